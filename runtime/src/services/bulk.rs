//! `memcpy`, `memmove` and `memset`.

use std::ops::Range;

use symjit_domains::semantics::{BinaryOp, Comparison, Op};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Shape;
use symjit_ir::interface::Fault;

use crate::memory::Byte;
use crate::services::access::Intent;
use crate::stop::Step;
use crate::{Cut, Runtime, Stop};

/// Up to this many bytes, an abstract pointer stays abstract. Beyond, the operation forks over its values.
const MAX_SELECTED_BYTES: u64 = 256;
/// The host bytes for a concrete guest byte: its data and its tag, in the working copy and in a snapshot.
pub(crate) const CONCRETE_COST: u64 = 5;
/// A long operation looks at the limits after this many bytes. Each look reads the clock.
const STRETCH: u64 = 1 << 16;

/// Divides `size` bytes at an address so that no aligned word is cut. The ranges count from that address.
fn stretches(address: u64, size: u64) -> impl DoubleEndedIterator<Item = Range<u64>> {
    let end = address + size;
    (address / STRETCH..end.div_ceil(STRETCH)).map(move |number| {
        (number * STRETCH).max(address) - address..((number + 1) * STRETCH).min(end) - address
    })
}

/// The size of the pieces in which `size` bytes are moved through an abstract pointer.
fn piece_size(size: u64) -> u64 {
    1 << size.trailing_zeros().min(3)
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Accounts for an operation on `size` bytes that takes `cost` host bytes for each.
    pub(crate) fn afford(&mut self, size: u64, cost: u64) -> Step<()> {
        self.burnt += size * cost / 32;
        if size * cost > self.settings.max_memory { Err(Cut::Memory.into()) } else { Ok(()) }
    }

    /// Stops in the middle of an operation if a limit is reached. That ends the whole run, so nothing goes on
    /// from the state that is left.
    pub(crate) fn heed_limits(&self) -> Step<()> {
        self.settings.limits.check().map_err(|spent| Cut::Undecided(spent.into()).into())
    }

    /// Does `work` on each stretch, and heeds the limits between two.
    fn bit_by_bit<T>(
        &mut self,
        stretches: impl Iterator<Item = T>,
        mut work: impl FnMut(&mut Self, T),
    ) -> Step<()> {
        for (number, stretch) in stretches.enumerate() {
            if number > 0 {
                self.heed_limits()?;
            }
            work(self, stretch);
        }
        Ok(())
    }

    /// Lets an object's buffers grow once for a long operation, and not again with each stretch.
    fn make_room(&mut self, address: u64, size: u64) {
        if size > STRETCH {
            self.memory.prepare_to_read(address + size - 1, 1);
        }
    }

    fn is_zero(&mut self, size: Value) -> Step<bool> {
        match size {
            Value::Concrete(bits) => Ok(bits.value() == 0),
            Value::Abstract(_) => self.decide_that(size, Comparison::Eq, 0),
        }
    }

    pub(crate) fn copy(
        &mut self,
        target: Value,
        source: Value,
        size: Value,
        may_overlap: bool,
    ) -> Step<()> {
        if self.is_zero(size)? {
            return Ok(());
        }
        let from = self.check(source, size, Intent::Read)?;
        let to = self.check(target, size, Intent::Write)?;
        if !may_overlap && from.base == to.base && self.overlap(target, source, size)? {
            return Err(Stop::fault(
                Fault::Memory,
                Some("`memcpy` between ranges that overlap".into()),
            ));
        }
        let size = self.lower(size)?;
        if size <= MAX_SELECTED_BYTES
            && !matches!((target, source), (Value::Concrete(_), Value::Concrete(_)))
        {
            let (from, to) =
                (self.place(source, size, Intent::Read)?, self.place(target, size, Intent::Write)?);
            let step = piece_size(size);
            let skips = (0..size).step_by(step as usize);
            let mut pieces = Vec::new();
            self.bit_by_bit(skips.clone(), |this, skip| {
                pieces.push(this.read_place(from, skip, Shape::Bits(step as u8 * 8)))
            })?;
            return self.bit_by_bit(skips.zip(pieces), |this, (skip, piece)| {
                this.write_place(to, skip, piece)
            });
        }
        let (target, source) =
            (self.lower_within(&to, target, size)?, self.lower_within(&from, source, size)?);
        let has_blanks = self.memory.has_blanks(source, size as usize);
        self.afford(size, if has_blanks { 8 * CONCRETE_COST } else { CONCRETE_COST })?;
        // The copy of an uninitialised byte must equal the original, so it gets its value now.
        if has_blanks {
            self.bit_by_bit(stretches(source, size), |this, Range { start, end }| {
                this.initialise(source + start, (end - start) as usize)
            })?;
        }
        self.move_bytes(target, source, size)
    }

    /// [`Memory::copy`](crate::memory::Memory::copy), within the limits.
    pub(crate) fn move_bytes(&mut self, target: u64, source: u64, size: u64) -> Step<()> {
        [target, source].into_iter().for_each(|address| self.make_room(address, size));
        let copy = |this: &mut Self, Range { start, end }| {
            this.memory.copy(target + start, source + start, (end - start) as usize)
        };
        if target > source {
            self.bit_by_bit(stretches(source, size).rev(), copy)
        } else {
            self.bit_by_bit(stretches(source, size), copy)
        }
    }

    /// Whether two ranges overlap without being the same, which compilers allow.
    fn overlap(&mut self, first: Value, second: Value, size: Value) -> Step<bool> {
        let [ahead, behind] = [(first, second), (second, first)].map(|(a, b)| {
            let distance = self.binary(BinaryOp::Sub, a, b);
            self.apply(Op::Compare(Comparison::Ult), &[distance, size])
        });
        let overlap = self.binary(BinaryOp::Xor, ahead, behind);
        self.decide(overlap)
    }

    pub(crate) fn fill(&mut self, target: Value, byte: Value, size: Value) -> Step<()> {
        if self.is_zero(size)? {
            return Ok(());
        }
        let object = self.check(target, size, Intent::Write)?;
        let (size, byte) = (self.lower(size)?, self.resize(byte, 8));
        if size <= MAX_SELECTED_BYTES && matches!(target, Value::Abstract(_)) {
            let (place, step) = (self.place(target, size, Intent::Write)?, piece_size(size));
            let piece = (1..step).fold(byte, |piece, _| self.apply(Op::Concat, &[byte, piece]));
            let skips = (0..size).step_by(step as usize);
            return self.bit_by_bit(skips, |this, skip| this.write_place(place, skip, piece));
        }
        let target = self.lower_within(&object, target, size)?;
        let copies = if matches!(byte, Value::Concrete(_)) { 1 } else { 3 };
        self.afford(size, copies * CONCRETE_COST)?;
        self.make_room(target, size);
        self.bit_by_bit(stretches(target, size), |this, Range { start, end }| {
            let (address, len) = (target + start, (end - start) as usize);
            match byte {
                Value::Concrete(bits) => this.memory.fill(address, len, bits.value() as u8),
                Value::Abstract(handle) => {
                    this.memory.write(address, len, |_| Byte::Frozen { handle, index: 0 })
                }
            }
        })
    }
}
