//! The arguments and the environment that `main` gets.

use symjit_ir::interface::Service;
use symjit_ir::{
    BinaryOp, Builder, ConstantKind, IntPredicate, Module, Op, Origin, Seed, Signedness, SymbolId,
    TypeId, Value,
};

use super::surroundings::ENVIRONMENT;

/// The command line that `main` gets.
#[derive(Clone, Debug)]
pub enum Arguments {
    /// These strings, the first of which is the program's name.
    Fixed(Vec<Vec<u8>>),
    /// After the program's name, `min` to `max` arbitrary strings of up to `len` bytes.
    Arbitrary {
        /// The least number of them.
        min: u32,
        /// The greatest number of them.
        max: u32,
        /// The greatest length of each.
        len: u32,
    },
}

/// `argc`, `argv`, and the environment, which is filled in once the library is linked.
pub fn command_line(b: &mut Builder, arguments: &Arguments) -> [Value; 3] {
    let null = b.bits(TypeId::PTR, 0);
    let (count, mut strings) = match arguments {
        Arguments::Fixed(strings) => (
            b.bits(TypeId::I32, strings.len() as u64),
            strings.iter().map(|text| string(b, "argument", text)).collect(),
        ),
        Arguments::Arbitrary { min, max, len } => {
            let seed =
                Seed { origin: Origin::Input, name: "argc".into(), signedness: Signedness::Signed };
            let count = b.push(Op::LiftAny(Box::new(seed)), TypeId::I32);
            let extra = b.binary_with(BinaryOp::Sub, count, u64::from(*min) + 1);
            let (in_range, holds) =
                (b.compare_with(IntPredicate::Ule, extra, (max - min).into()), b.word(1));
            b.service(Service::Assume, &[in_range, holds]);
            let mut strings = vec![string(b, "argument", b"program")];
            for index in 1..=*max {
                let text = string(b, "argument", &vec![0; *len as usize]);
                let args = [
                    text,
                    b.word((*len).into()),
                    Value::Const(b.module.string(&format!("argv[{index}]"))),
                ];
                b.service(Service::MakeSymbolic, &args);
                let present = b.compare_with(IntPredicate::Ugt, count, index.into());
                strings.push(if index <= *min { text } else { b.select(present, text, null) });
            }
            (count, strings)
        }
    };
    strings.push(null);
    let environment = b.module.lookup(ENVIRONMENT).unwrap_or_else(|| {
        let empty = b.module.zero(TypeId::PTR);
        b.module.add_variable(ENVIRONMENT, empty, false)
    });
    [count, table(b, "argv", &strings), Value::Const(b.module.address(environment))]
}

/// A writable C string.
pub fn string_variable(module: &mut Module, name: &str, text: &[u8]) -> SymbolId {
    let ty = module.types.array(text.len() as u64 + 1, TypeId::I8);
    let bytes =
        module.constants.intern(ty, ConstantKind::Bytes(text.iter().copied().chain([0]).collect()));
    module.add_variable(name, bytes, false)
}

fn string(b: &mut Builder, name: &str, text: &[u8]) -> Value {
    let variable = string_variable(b.module, name, text);
    Value::Const(b.module.address(variable))
}

fn table(b: &mut Builder, name: &str, pointers: &[Value]) -> Value {
    let ty = b.module.types.array(pointers.len() as u64, TypeId::PTR);
    let zeros = b.module.zero(ty);
    let variable = b.module.add_variable(name, zeros, false);
    let table = Value::Const(b.module.address(variable));
    for (offset, &pointer) in
        (0..).step_by(b.module.layout.pointer_width as usize / 8).zip(pointers)
    {
        let place = b.offset(table, offset);
        b.store(pointer, place);
    }
    table
}
