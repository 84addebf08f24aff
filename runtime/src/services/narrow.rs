//! Pointers to addresses and back, on a 32-bit target. `memory/placement.rs` has the address space.
//!
//! An abstract pointer forks over its objects when it is converted, so each side is its base plus an offset.

use symjit_domains::semantics::{BinaryOp, Bits, Comparison};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::{self, Shape};
use symjit_ir::interface::Fault;

use crate::memory::{OutOfAddresses, Placement, is_number};
use crate::services::access::{Cells, Place};
use crate::services::tables::MAX_POINTERS;
use crate::stop::Step;
use crate::{Runtime, Stop};

impl From<OutOfAddresses> for Stop {
    fn from(_: OutOfAddresses) -> Self {
        let what =
            "more than 2 GiB of addresses on one path of a 32-bit program, freed ones included";
        Self::fault(Fault::Unsupported, Some(what.into()))
    }
}

/// Ends a path on which the program may compute with a wrong address.
pub(super) fn misled() -> Stop {
    let what = "a 32-bit program that uses addresses as numbers, and also stores a pointer that is far outside \
                its object or into one of unbounded size";
    Stop::fault(Fault::Unsupported, Some(what.into()))
}

fn address(bits: u32) -> Value {
    Value::Concrete(Bits::new(bits.into(), 32))
}

impl<D: Reasoner> Runtime<'_, D> {
    pub(crate) fn align(&mut self, object: u64, alignment: u64) -> Step<()> {
        if self.memory.object(object).is_some() && alignment.is_power_of_two() {
            self.memory.place(object, alignment)?;
        }
        Ok(())
    }

    /// The 32 bits that memory holds for a pointer.
    pub(crate) fn narrow(&mut self, pointer: Value) -> Step<Value> {
        if matches!(pointer, Value::Abstract(_)) {
            let Some(base) = self.base_unless_number(pointer)? else {
                return Ok(self.resize(pointer, 32));
            };
            let home = self.memory.place(base, 0)?;
            let position = self.binary_with(BinaryOp::Sub, pointer, home.first);
            if self.decide_that(position, Comparison::Ult, home.len)? {
                return Ok(self.address_in(home, pointer));
            }
        }
        let pointer = self.lower(pointer)?;
        Ok(address(self.memory.address_for(pointer)?))
    }

    /// `ptrtoint`, zero-extended.
    pub(crate) fn address_of(&mut self, pointer: Value) -> Step<Value> {
        let address = match self.base_unless_number(pointer)? {
            Some(base) => {
                self.memory.reveal(base);
                let home = self.memory.place(base, 0)?;
                self.memory.reveal_addresses(home.start, home.start);
                self.address_in(home, pointer)
            }
            None => self.resize(pointer, 32),
        };
        Ok(self.resize(address, 64))
    }

    /// Reads a pointer. Among concrete ones it selects, so that only a use of it forks.
    pub(crate) fn read_narrow_pointer(&mut self, place: Place) -> Step<Value> {
        let cells = match place {
            Place::Among(cells) | Place::Logged(cells) => Some(cells),
            Place::At(_) => None,
        };
        let is_table =
            |this: &mut Self| Ok(cells.is_some_and(|it| this.is_concrete_table(it)).into());
        if let (1, Some(Cells { base, offset, offsets })) = (self.remember(is_table)?, cells) {
            return self.select_by_bits(offset, offsets, &mut |this, at| {
                let address = this.read(base + at, Shape::NarrowPointer)?;
                this.widen(address)
            });
        }
        let address = self.read_place(place, 0, Shape::NarrowPointer)?;
        self.widen(address)
    }

    fn is_concrete_table(&self, Cells { base, offsets, .. }: Cells) -> bool {
        offsets.steps() < MAX_POINTERS
            && offsets.iter().all(|at| self.concrete_word(base + at).is_some())
    }

    /// The pointer that 32 bits stand for.
    pub(crate) fn widen(&mut self, address: Value) -> Step<Value> {
        let number = self.resize(address, 64);
        if let Value::Concrete(bits) = number {
            return Ok(Value::word(self.memory.placements().pointer_at(bits.value())));
        }
        // Such a word is no selection among pointers, and is not worth a path for each object. As a number it still
        // compares as it should. An access through it is an error, which counts only if the replay confirms it.
        if self.remember(|this| Ok(this.is_arbitrary(address).into()))? != 0 {
            return Ok(number);
        }
        let mut tried = Vec::new();
        loop {
            let witness = self.witness(address)?;
            let likely = self.memory.placements().at(witness).copied();
            let Some(placement) = likely.filter(|likely| !tried.contains(&likely.start)) else {
                break;
            };
            if let Some(pointer) = self.widen_within(address, placement)? {
                return Ok(pointer);
            }
            tried.push(placement.start);
        }
        let count = self.memory.placements().all().len();
        Ok(self.widen_among(address, 0..count)?.unwrap_or(number))
    }

    /// Whether a word may be the address just before all placements, which no pointer has.
    fn is_arbitrary(&mut self, address: Value) -> bool {
        let Some(first) = self.memory.placements().all().first() else { return true };
        let is_other = self.compare_with(Comparison::Ne, address, first.start - 1);
        !self.is_plainly_true(is_other)
    }

    /// Rules out half of some placements at a time.
    fn widen_among(
        &mut self,
        address: Value,
        range: std::ops::Range<usize>,
    ) -> Step<Option<Value>> {
        let (first, last) = match self.memory.placements().all()[range.clone()] {
            [] => return Ok(None),
            [only] => return self.widen_within(address, only),
            [first, .., last] => (first, last),
        };
        let position = self.binary_with(BinaryOp::Sub, address, first.start);
        if !self.decide_that(position, Comparison::Ult, last.start + last.len - first.start)? {
            return Ok(None);
        }
        let middle = range.start.midpoint(range.end);
        match self.widen_among(address, range.start..middle)? {
            None => self.widen_among(address, middle..range.end),
            found => Ok(found),
        }
    }

    fn widen_within(&mut self, address: Value, placement: Placement) -> Step<Option<Value>> {
        let position = self.binary_with(BinaryOp::Sub, address, placement.start);
        if !self.decide_that(position, Comparison::Ult, placement.len)? {
            return Ok(None);
        }
        let position = self.resize(position, 64);
        let pointer = self.binary_with(BinaryOp::Add, position, placement.first);
        self.pin_if_unique(pointer).map(Some)
    }

    /// A signed number that is zero if two pointers are equal. If `is_exact`, it is the difference of their addresses.
    pub(crate) fn difference(&mut self, lhs: Value, rhs: Value, is_exact: bool) -> Step<Value> {
        let direct = self.binary(BinaryOp::Sub, lhs, rhs);
        let (left, right) = (self.is_nonnull_number(lhs), self.is_nonnull_number(rhs));
        let either = self.binary(BinaryOp::Or, left, right);
        if !self.decide(either)? {
            if !is_exact {
                return Ok(direct);
            }
            let [left, right] = [lhs, rhs].map(|pointer| self.base(pointer));
            let apart = self.binary(BinaryOp::Xor, left, right);
            if self.decide_that(apart, Comparison::Eq, 0)? {
                return Ok(direct);
            }
        }
        let (lhs, rhs) = (self.address_of(lhs)?, self.address_of(rhs)?);
        Ok(self.binary(BinaryOp::Sub, lhs, rhs))
    }

    /// Whether an address is one of an object's.
    pub(crate) fn is_address_in(&mut self, address: Value, base: u64) -> Step<Value> {
        let home = self.memory.place(base, 0)?;
        let position = self.binary_with(BinaryOp::Sub, address, home.start);
        Ok(self.compare_with(Comparison::Ult, position, home.len))
    }

    fn address_in(&mut self, home: Placement, pointer: Value) -> Value {
        let offset = self.resize(pointer, 32);
        self.binary_with(BinaryOp::Add, offset, home.address_of(0).into())
    }

    /// The twin of [`abi::base_of`].
    fn base(&mut self, pointer: Value) -> Value {
        let centred = self.binary_with(BinaryOp::Add, pointer, abi::REACH);
        self.binary_with(BinaryOp::And, centred, !(abi::GENERATION - 1))
    }

    /// The twin of [`is_number`].
    fn is_number(&mut self, pointer: Value) -> Value {
        let shifted = self.binary_with(BinaryOp::Add, pointer, abi::NUMBERS);
        self.compare_with(Comparison::Ult, shifted, 2 * abi::NUMBERS)
    }

    fn is_nonnull_number(&mut self, pointer: Value) -> Value {
        let is_number = self.is_number(pointer);
        let is_set = self.compare_with(Comparison::Ne, pointer, 0);
        self.binary(BinaryOp::And, is_number, is_set)
    }

    /// The start of the object, live or not, that a pointer was derived from.
    fn base_unless_number(&mut self, pointer: Value) -> Step<Option<u64>> {
        let tame = self.binary_with(BinaryOp::And, pointer, !abi::WILD);
        if let Value::Concrete(bits) = pointer {
            let base = abi::base_of(bits.value() & !abi::WILD);
            return Ok(Some(base).filter(|&base| !is_number(bits.value()) && !is_number(base)));
        }
        let [plain, wild] = [pointer, tame].map(|pointer| self.is_number(pointer));
        let is_number = self.binary(BinaryOp::Or, plain, wild);
        if self.decide(is_number)? {
            return Ok(None);
        }
        let base = self.base(tame);
        let base = self.lower(base)?;
        // The result will have this object's address in it as a constant.
        self.memory.expose(base);
        Ok(Some(base))
    }
}
