//! Notices when a program learns where a stack or heap object lies.
//!
//! State matching renames objects, and order reduction reorders allocations. Both are sound only for a program
//! that cannot tell. It can tell once it casts a pointer to an integer, orders or subtracts pointers into two
//! objects, or reads the bytes of a pointer as a number. A pointer that it forges from a number which never was
//! one is outside this model.

use symjit_domains::semantics::{BinaryOp, Comparison};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi;

use crate::memory::Byte;
use crate::services::access::Place;
use crate::stop::Step;
use crate::{Runtime, Stop};

impl<D: Reasoner> Runtime<'_, D> {
    /// Whether any path so far may have learnt the address of a stack or heap object.
    pub fn has_revealed_address(&self) -> bool {
        self.memory.has_revealed()
    }

    /// Whether an execution has been left out for having several spurious events.
    pub fn has_bounded_spurious(&self) -> bool {
        self.has_bounded_spurious
    }

    /// Where addresses count, each retry has new ones for its variables and no state repeats. So a path gets one.
    pub(crate) fn note_spurious(&mut self) -> Step<()> {
        let is_counted = self.has_revealed_address() && self.script.is_none();
        if is_counted && std::mem::replace(&mut self.progress.threads.has_had_spurious, true) {
            self.has_bounded_spurious = true;
            return Err(Stop::Infeasible);
        }
        Ok(())
    }

    pub(crate) fn reveal(&mut self, pointer: Value) {
        match pointer {
            // What memory holds for a pointer of a 32-bit target.
            address if self.width(address) == 32 => {
                let (min, max) = self.bounds_of(address);
                self.memory.reveal_addresses(min, max);
                if min == max {
                    self.memory.expose(self.memory.stored_pointer(min));
                }
            }
            Value::Concrete(pointer) => self.memory.reveal(pointer.value()),
            Value::Abstract(_) if self.has_revealed_address() => {}
            Value::Abstract(_) => {
                let (_, max) = self.bounds_of(pointer);
                self.memory.reveal_up_to(max);
            }
        }
    }

    /// Notes that two pointers are ordered or subtracted. Within one object, that reveals nothing.
    pub(crate) fn relate(&mut self, pointers: [Value; 2]) {
        let [first, second] = pointers.map(|pointer| {
            let (min, max) = self.bounds_of(pointer);
            Some(abi::base_of(min))
                .filter(|&base| base == abi::base_of(max) && max - min < abi::GENERATION)
        });
        if first.is_none() || first != second {
            pointers.into_iter().for_each(|pointer| self.reveal(pointer));
        }
    }

    /// How far `to` lies after `from` in one object, or else the greatest number. That reveals neither address.
    pub(crate) fn distance(&mut self, from: Value, to: Value) -> Value {
        let distance = self.binary(BinaryOp::Sub, to, from);
        let is_near = self.compare_with(Comparison::Ult, distance, abi::REACH);
        self.select(is_near, distance, Value::word(u64::MAX))
    }

    /// Notes that a pointer goes to memory as a frozen value, where no tag says that it is one.
    pub(crate) fn note_frozen_pointer(&mut self, place: Place, pointer: Value) {
        match (place, pointer) {
            (Place::At(address), Value::Abstract(handle))
                if address.is_multiple_of(self.memory.word()) =>
            {
                self.frozen_pointers.insert(handle);
            }
            // It becomes part of selections, which are not followed.
            _ => self.reveal(pointer),
        }
    }

    /// Notes that any pointers among these bytes are being read as numbers.
    pub(crate) fn reveal_contents(&mut self, address: u64, len: usize) {
        self.memory.reveal_contents(address, len);
        if self.frozen_pointers.is_empty() {
            return;
        }
        for address in address..address + len as u64 {
            if let Byte::Frozen { handle, .. } = self.memory.byte(address)
                && self.frozen_pointers.contains(&handle)
            {
                self.reveal(Value::Abstract(handle));
            }
        }
    }
}
