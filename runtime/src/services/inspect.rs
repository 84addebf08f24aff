//! What a harness may ask about a pointer without accessing it.

use symjit_domains::semantics::{BinaryOp, Comparison, Op};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi;
use symjit_ir::interface::{Property, Storage};

use crate::Runtime;
use crate::services::access::Intent;
use crate::stop::Step;

impl<D: Reasoner> Runtime<'_, D> {
    pub(crate) fn inspect(&mut self, property: Property, pointer: Value) -> Step<Value> {
        let none = Value::word(u64::MAX);
        let Some(object) = self.pointee(pointer)? else {
            if property != Property::Offset {
                return Ok(none);
            }
            let pointer = self.lower(pointer)?;
            return Ok(Value::word(pointer.wrapping_sub(abi::base_of(pointer))));
        };
        if object.storage == Storage::Undefined {
            return Err(self.bad_access(object.base, 0, Intent::Read));
        }
        let (size, offset) =
            (object.exact_size(), self.binary_with(BinaryOp::Sub, pointer, object.base));
        Ok(match property {
            Property::Offset => offset,
            Property::Size => size,
            Property::IsHeap => Value::word(object.is_heap().into()),
            Property::Alignment => {
                object.alignment.map_or(none, |log| Value::word(1 << (log % 64)))
            }
            Property::IsShared => Value::word(object.is_shared().into()),
            Property::Readable if !Intent::Read.is_allowed_in(&object) => none,
            Property::Writable if !Intent::Write.is_allowed_in(&object) => none,
            Property::Readable | Property::Writable => {
                let is_inside = self.apply(Op::Compare(Comparison::Ule), &[offset, size]);
                let rest = self.binary(BinaryOp::Sub, size, offset);
                self.select(is_inside, rest, none)
            }
        })
    }
}
