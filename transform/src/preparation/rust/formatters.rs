//! Tells the guest library which of the program's functions format what. See `runtime/libc/rust/rust.h`.

use symjit_ir::{
    Body, ConstId, ConstantKind, Linkage, Module, Op, SideTable, SymbolId, TypeId, Value,
};

use super::names;

/// The types without parts, each with its letter in the v0 mangling scheme.
#[rustfmt::skip]
const TYPES: [(&str, u8); 17] = [
    ("i8", b'a'), ("i16", b's'), ("i32", b'l'), ("i64", b'x'), ("i128", b'n'), ("isize", b'i'),
    ("u8", b'h'), ("u16", b't'), ("u32", b'm'), ("u64", b'y'), ("u128", b'o'), ("usize", b'j'),
    ("f32", b'f'), ("f64", b'd'), ("bool", b'b'), ("char", b'c'), ("str", b'e'),
];

/// The letter for a value that only its own formatter can show.
pub const OPAQUE: u8 = b'?';

/// A formatting function of the standard library that runs none of the user's code.
#[derive(Clone, Copy)]
struct Primitive {
    letter: u8,
    references: u8,
    debug: bool,
}

impl Primitive {
    fn new(letter: u8, references: u8, trait_name: &str) -> Option<Self> {
        let letter = match trait_name {
            "Display" | "Debug" => letter,
            "LowerHex" | "UpperHex" | "Octal" | "Binary" => OPAQUE,
            _ => return None,
        };
        Some(Self { letter, references, debug: trait_name == "Debug" })
    }

    fn by_name(symbol: &str) -> Option<Self> {
        let name = names::parse(symbol)?;
        if name.is_method {
            let ty = name.rest.trim_start_matches('R');
            let references = u8::try_from(name.rest.len() - ty.len()).ok()?;
            let (head, _) = ty.rsplit_once("3fmt")?;
            let trait_name = &head[head.rfind(|c: char| c.is_ascii_digit())? + 1..];
            let letter = *ty.as_bytes().first()?;
            return if name.path.starts_with("core::fmt") && TYPES.iter().any(|ty| ty.1 == letter) {
                Self::new(letter, references, trait_name)
            } else if name.path == "alloc::string" && ty.contains("_6StringNt") {
                Self::new(OPAQUE, references, trait_name)
            } else {
                None
            };
        }
        let (head, tail) = name.path.strip_suffix("$GT$::fmt")?.split_once("core..fmt..")?;
        match tail.split_once("$u20$for$u20$") {
            Some((trait_name, ty)) if head.starts_with("core::fmt") => {
                Self::new(TYPES.iter().find(|known| known.0 == ty)?.1, 0, trait_name)
            }
            None if head == "_$LT$alloc..string..String$u20$as$u20$" => Self::new(OPAQUE, 0, tail),
            _ => None,
        }
    }

    /// The old mangling scheme hides the `T` of `<&T as Display>::fmt`, but its one call gives it away.
    fn of(module: &Module, mut function: SymbolId) -> Option<Self> {
        const MOST_REFERENCES: u8 = 4;
        for references in 0..MOST_REFERENCES {
            let name = &module.symbols[function].name;
            if let Some(primitive) = Self::by_name(name) {
                return Some(Self {
                    references: primitive.references.checked_add(references)?,
                    ..primitive
                });
            }
            names::function_path(name)
                .filter(|path| path.starts_with("_$LT$$RF$T$u20$as$u20$core..fmt.."))?;
            function = forwarded_to(module, module.body(function)?)?;
        }
        None
    }
}

/// The function to which a body passes what its first parameter points to, if it does nothing else.
/// An optimiser may have inlined a formatter of the user's into it, so the name is not enough.
fn forwarded_to(module: &Module, body: &Body) -> Option<SymbolId> {
    let op_of = |value| match value {
        Value::Local(id) => Some(&body.insts[id].op),
        Value::Const(_) => None,
    };
    let mut calls = body.placed().filter_map(|(_, inst)| inst.op.call());
    let call = calls.next().filter(|_| body.blocks.len() == 1)?;
    let Op::Load { pointer, .. } = op_of(*call.args.first()?)? else { return None };
    let forwards = *pointer == Value::Local(*body.params.first()?) && calls.next().is_none();
    module.as_symbol(call.callee).filter(|_| forwards)
}

/// Defines `__symjit_rust_primitives`, for the formatters whose address the program takes.
pub fn define_primitives(module: &mut Module, addressed: &SideTable<SymbolId, bool>) {
    let found = module
        .symbols
        .ids()
        .filter(|&id| addressed[id])
        .filter_map(|id| Some((id, Primitive::of(module, id)?)));
    let found = Vec::from_iter(found);
    let entry = module.types.tuple(vec![TypeId::PTR, TypeId::I8, TypeId::I8, TypeId::I8]);
    let mut entries = Vec::new();
    for (function, Primitive { letter, references, debug }) in found {
        let mut fields = vec![module.address(function)];
        fields.extend(
            [letter, references, debug.into()].map(|byte| module.bits(TypeId::I8, byte.into())),
        );
        entries.push(module.constants.intern(entry, ConstantKind::Aggregate(fields.into())));
    }
    entries.push(module.zero(entry));
    let ty = module.types.array(entries.len() as u64, entry);
    let table = module.constants.intern(ty, ConstantKind::Aggregate(entries.into()));
    export(module, "__symjit_rust_primitives", table);
}

/// Defines `__symjit_rust_write`.
pub fn define_writer(module: &mut Module) {
    let signature = module.types.function(TypeId::I1, vec![TypeId::PTR; 4]);
    let write = module.bodies().map(|(id, _)| id).find(|&id| {
        module.function(id).is_some_and(|function| function.signature == signature)
            && names::function_path(&module.symbols[id].name).as_deref() == Some("core::fmt::write")
    });
    let address = match write {
        Some(write) => module.address(write),
        None => module.zero(TypeId::PTR),
    };
    export(module, "__symjit_rust_write", address);
}

fn export(module: &mut Module, name: &str, contents: ConstId) {
    let symbol = module.add_variable(name, contents, true);
    module.symbols[symbol].linkage = Linkage::External;
}
