//! `memcpy`, `memmove` and `memset`.

use symjit_domains::semantics::{BinaryOp, Comparison, Op};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Shape;
use symjit_ir::interface::Fault;

use crate::access::Intent;
use crate::memory::Byte;
use crate::stop::Step;
use crate::{Cut, Runtime, Stop};

/// Up to this many bytes, an abstract pointer stays abstract. Beyond, the operation forks over its values.
const MAX_SELECTED_BYTES: u64 = 256;
/// The host bytes for a concrete guest byte: its data and its tag, in the working copy and in a snapshot.
pub(crate) const CONCRETE_COST: u64 = 5;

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
            let pieces: Vec<_> = skips
                .clone()
                .map(|skip| self.read_place(from, skip, Shape::Bits(step as u8 * 8)))
                .collect();
            skips.zip(pieces).for_each(|(skip, piece)| self.write_place(to, skip, piece));
            return Ok(());
        }
        let (target, source) =
            (self.lower_within(&to, target, size)?, self.lower_within(&from, source, size)?);
        let has_blanks = self.memory.has_blanks(source, size as usize);
        self.afford(size, if has_blanks { 8 * CONCRETE_COST } else { CONCRETE_COST })?;
        // The copy of an uninitialised byte must equal the original, so it gets its value now.
        self.initialise(source, size as usize);
        self.memory.copy(target, source, size as usize);
        Ok(())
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
            (0..size).step_by(step as usize).for_each(|skip| self.write_place(place, skip, piece));
            return Ok(());
        }
        let target = self.lower_within(&object, target, size)?;
        match byte {
            Value::Concrete(bits) => {
                self.afford(size, CONCRETE_COST)?;
                self.memory.fill(target, size as usize, bits.value() as u8);
            }
            Value::Abstract(handle) => {
                self.afford(size, 3 * CONCRETE_COST)?;
                self.memory.write(target, size as usize, |_| Byte::Frozen { handle, index: 0 });
            }
        }
        Ok(())
    }
}
