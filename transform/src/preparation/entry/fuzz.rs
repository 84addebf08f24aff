//! Calls a fuzz target as libFuzzer does, on every input up to a length.

use symjit_ir::interface::{Service, Storage};
use symjit_ir::{
    Builder, CastOp, IntPredicate, Module, Op, Origin, Seed, Signedness, SymbolId, TypeId, Value,
};

use super::{FUZZ_DATA, input};
use crate::preparation::Options;
use crate::preparation::command_line::command_line;
use crate::preparation::start::call_library;

const INITIALISER: &str = "LLVMFuzzerInitialize";

pub fn check(module: &Module, entry: SymbolId) -> Result<(), String> {
    match module.signature(entry).map(|signature| &signature.params[..]) {
        Some(&[TypeId::PTR, size]) if matches!(module.types.int_width(size), Some(32 | 64)) => {
            Ok(())
        }
        _ => Err("a fuzz target takes a pointer and a size".into()),
    }
}

pub fn call(b: &mut Builder, entry: SymbolId, options: &Options) -> Value {
    if b.module.lookup(INITIALISER).is_some_and(|function| b.module.body(function).is_some()) {
        let [count, strings, _] = command_line(b, &options.arguments);
        let homes = [count, strings].map(|value| {
            let home = b.push(
                Op::Alloca { element: b.type_of(value), count: None, align: None },
                TypeId::PTR,
            );
            b.store(value, home);
            home
        });
        call_library(b, INITIALISER, TypeId::I32, homes.into());
    }
    let seed =
        Seed { origin: Origin::Input, name: "size".into(), signedness: Signedness::Unsigned };
    let size = input(b, seed, TypeId::I32, options);
    let args =
        [b.compare_with(IntPredicate::Ule, size, options.entry_bounds.bytes.into()), b.word(1)];
    b.service(Service::Assume, &args);
    // Each length gets a buffer of its own, whose bounds compiled code can check.
    let args = [b.word(32), size];
    let size = b.service(Service::Lower, &args);
    let storage = b.word(Storage::Global as u64);
    let args = [storage, size, b.word(0)];
    let data = b.service(Service::Allocate, &args);
    let args = [data, size, Value::Const(b.module.string(FUZZ_DATA))];
    b.service(Service::MakeSymbolic, &args);
    let size_type = b.module.signature(entry).map_or(TypeId::I64, |signature| signature.params[1]);
    let size = b.resize(CastOp::ZExt, size, size_type);
    b.call(entry, vec![data, size]);
    b.service(Service::Free, &[storage, data]);
    b.bits(TypeId::I32, 0)
}
