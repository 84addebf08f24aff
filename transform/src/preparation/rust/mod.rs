//! Fits what rustc emits to our runtime.
//!
//! If a module holds the standard library's code, only the parts that need an operating system are
//! replaced. Without it they are only declared, and the guest library (`runtime/libc/rust*.c`) stands in.

mod formatters;
mod names;
mod pointers;
mod stand_ins;
mod start;
mod threads;

use symjit_ir::{Linkage, Module, SideTable, SymbolId, SymbolKind, Value};

pub(super) use pointers::tests_low_bits;
pub use stand_ins::has_stand_in;

/// Makes panics faults, supplies the allocator, and skips the standard library's start-up.
/// It must run before the guest library is linked, and leaves other languages' modules alone.
pub fn adapt(module: &mut Module) {
    let is_standard = |name: &str| {
        names::parse(name).is_some_and(|name| {
            ["core::", "std::", "alloc::", "__rustc::"]
                .iter()
                .any(|root| name.path.starts_with(root))
        })
    };
    if !module.symbols.values().any(|symbol| is_standard(&symbol.name)) {
        return;
    }
    start::skip_set_up(module);
    stand_ins::install(module);
    threads::adapt(module);
    module.edit_bodies(|module, _, body| pointers::check_offsets(module, body));
    formatters::define_writer(module);
    let addressed = addressed_symbols(module);
    formatters::define_primitives(module, &addressed);
}

/// The symbols that the program uses other than by a direct call. LTO leaves much dead code, which does not count.
fn addressed_symbols(module: &Module) -> SideTable<SymbolId, bool> {
    // `--entry` may name any of the user's functions, and unlike the library's they are mangled the old way.
    let is_root = |&id: &SymbolId| {
        let symbol = &module.symbols[id];
        !matches!(symbol.linkage, Linkage::Internal | Linkage::Private)
            || symbol.name.starts_with("_ZN")
    };
    let [mut reached, mut addressed]: [SideTable<SymbolId, bool>; 2] = Default::default();
    let mut seen = SideTable::default();
    let mut symbols = Vec::from_iter(module.symbols.ids().filter(is_root));
    let mut constants = Vec::new();
    while let Some(id) = symbols.pop() {
        if std::mem::replace(&mut reached[id], true) {
            continue;
        }
        match &module.symbols[id].kind {
            SymbolKind::Variable(variable) => constants.extend(variable.initialiser),
            SymbolKind::Alias { target, .. } | SymbolKind::IFunc { resolver: target, .. } => {
                constants.push(*target)
            }
            SymbolKind::Function(function) => {
                constants.extend(function.personality);
                for (_, inst) in function.body.iter().flat_map(|body| body.placed()) {
                    let callee = inst.op.call().and_then(|call| module.as_symbol(call.callee));
                    symbols.extend(callee);
                    for operand in inst.op.operands().into_iter().skip(callee.is_some().into()) {
                        if let Value::Const(constant) = operand {
                            constants.push(constant);
                        }
                    }
                }
            }
        }
        while let Some(constant) = constants.pop() {
            if !std::mem::replace(&mut seen[constant], true) {
                module.constants[constant].for_each_part(|part| constants.push(part));
                if let Some(symbol) = module.as_symbol(Value::Const(constant)) {
                    addressed[symbol] = true;
                    symbols.push(symbol);
                }
            }
        }
    }
    addressed
}
