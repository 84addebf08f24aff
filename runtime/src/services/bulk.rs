//! `memcpy`, `memmove` and `memset`.

use std::ops::Range;

use symjit_domains::semantics::{BinaryOp, Comparison, Op};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Shape;
use symjit_ir::interface::Fault;

use crate::logs::{Data, Extent, MAX_SMALL, Write};
use crate::memory::{Byte, Object};
use crate::services::access::Intent;
use crate::stop::Step;
use crate::{Cut, Runtime, Stop};

/// Up to this many bytes go through an abstract pointer piece by piece. More go by a log, or else fork over its values.
const MAX_SELECTED_BYTES: u64 = 256;
/// Up to this many bytes, a concrete operation never goes by a log, which slows the first access to each word.
pub(crate) const MAX_EAGER_BYTES: u64 = 1 << 24;
/// The host bytes for a concrete guest byte: its data and its tag, in the working copy and in a snapshot.
pub(crate) const CONCRETE_COST: u64 = 5;
/// A long operation looks at the limits after this many bytes. Each look reads the clock.
const STRETCH: u64 = 1 << 16;

/// It also looks after this many small steps, such as making a selection.
const PACES_PER_CHECK: u32 = 1 << 12;

/// Where the bytes of an operation start, once they have been checked.
#[derive(Clone, Copy)]
pub(crate) struct Start {
    pub object: Object,
    pub pointer: Value,
    /// How far past that they really are: their masks lie after them.
    pub skip: u64,
}

impl Start {
    pub fn of(object: Object) -> Self {
        Self { object, pointer: Value::word(object.base), skip: 0 }
    }

    pub fn masks(self) -> Self {
        Self { skip: self.object.mask_offset(), ..self }
    }

    fn is_abstract(&self) -> bool {
        matches!(self.pointer, Value::Abstract(_))
    }
}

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

    /// Counts a small step of an operation that may take very many.
    pub(crate) fn pace(&mut self) -> Step<()> {
        (self.burnt, self.paces) = (self.burnt + 1, self.paces.wrapping_add(1));
        if self.paces.is_multiple_of(PACES_PER_CHECK) { self.heed_limits() } else { Ok(()) }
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

    /// Checks `size` bytes at each of some pointers. `None` if there are no bytes: then any pointer will do.
    pub(crate) fn check_all<const N: usize>(
        &mut self,
        accesses: [(Value, Intent); N],
        size: Value,
    ) -> Step<Option<[Start; N]>> {
        let is_empty = match size {
            Value::Concrete(bits) => bits.value() == 0,
            // Most often it makes no difference, which saves a fork.
            Value::Abstract(_) => {
                let fit =
                    |this: &mut Self| accesses.iter().all(|&access| this.surely_fits(access, size));
                self.remember(|this| Ok(fit(this).into()))? == 0
                    && self.decide_that(size, Comparison::Eq, 0)?
            }
        };
        if is_empty {
            return Ok(None);
        }
        let mut starts = [None; N];
        for (start, (pointer, intent)) in starts.iter_mut().zip(accesses) {
            *start = Some(Start { object: self.check(pointer, size, intent)?, pointer, skip: 0 });
        }
        Ok(Some(starts.map(|start| start.expect("each has been checked"))))
    }

    fn surely_fits(&mut self, (pointer, intent): (Value, Intent), size: Value) -> bool {
        let example = self.example(pointer).value();
        let object = self.memory.object(example).filter(|object| intent.is_allowed_in(object));
        object.copied().is_some_and(|object| {
            self.conditions_to_fit(&object, pointer, size)
                .into_iter()
                .all(|it| self.is_plainly_true(it))
        })
    }

    /// The bytes of an operation, with the offsets that they may have.
    fn extent(&mut self, Start { object, pointer, skip }: Start, size: Value) -> Extent {
        let offset = self.binary_with(BinaryOp::Sub, pointer, object.base);
        let ((first, last), (_, most)) = (self.bounds_of(offset), self.bounds_of(size));
        let end = last.saturating_add(most).min(object.size.into());
        let start = self.binary_with(BinaryOp::Add, offset, skip);
        Extent { start, size, hull: skip + first.min(end)..skip + end }
    }

    /// Whether an operation should leave its size and pointers as they are, and go by a log.
    fn is_lazy(&mut self, target: Start, source: Option<Start>, size: Value) -> Step<bool> {
        let is_roundabout = |start: Start| start.is_abstract() || start.object.has_log;
        if !D::NEVER_APPROXIMATES {
            return Ok(false);
        } else if let Value::Concrete(size) = size
            && !target.is_abstract()
            && !source.is_some_and(is_roundabout)
        {
            return Ok(size.value() > MAX_EAGER_BYTES && self.is_wasteful(source, size.value()));
        }
        let (least, most) = self.bounds_of(size);
        let is_dear = if target.object.has_log {
            target.is_abstract() || source.is_some_and(|source| source.is_abstract())
        } else {
            let hull = self.extent(target, size).hull;
            target.is_abstract() && hull.end - hull.start > MAX_SMALL
        };
        Ok(self.remember(|_| Ok((is_dear || least < most || most > MAX_SELECTED_BYTES).into()))?
            != 0)
    }

    /// Whether a long concrete operation would go over the memory limit, or make up a value for each byte.
    fn is_wasteful(&self, source: Option<Start>, size: u64) -> bool {
        let has_blanks = |start: Start| match start.pointer {
            Value::Concrete(bits) => {
                self.memory.has_blanks(bits.value() + start.skip, size as usize)
            }
            Value::Abstract(_) => false,
        };
        size * CONCRETE_COST > self.settings.max_memory || source.is_some_and(has_blanks)
    }

    pub(crate) fn copy(
        &mut self,
        target: Value,
        source: Value,
        size: Value,
        may_overlap: bool,
    ) -> Step<()> {
        let accesses = [(source, Intent::Read), (target, Intent::Write)];
        let Some([from, to]) = self.check_all(accesses, size)? else { return Ok(()) };
        if !may_overlap
            && from.object.base == to.object.base
            && self.overlap(target, source, size)?
        {
            return Err(Stop::fault(
                Fault::Memory,
                Some("`memcpy` between ranges that overlap".into()),
            ));
        }
        if from.object.base == to.object.base {
            return self.mixing(|this| this.copy_checked(to, from, size));
        }
        self.copy_checked(to, from, size)
    }

    pub(crate) fn copy_checked(&mut self, to: Start, from: Start, size: Value) -> Step<()> {
        if self.is_lazy(to, Some(from), size)? {
            return self.copy_lazily(to, from, size);
        }
        match self.lower(size)? {
            0 => Ok(()),
            size @ ..=MAX_SELECTED_BYTES if to.is_abstract() || from.is_abstract() => {
                self.copy_in_pieces(to, from, size)
            }
            size => {
                let target = self.lower_within(&to.object, to.pointer, size)? + to.skip;
                let source = self.lower_within(&from.object, from.pointer, size)? + from.skip;
                self.copy_bytes(target, source, size)
            }
        }
    }

    /// This never forks.
    pub(crate) fn copy_lazily(&mut self, to: Start, from: Start, size: Value) -> Step<()> {
        let (extent, source) = (self.extent(to, size), self.extent(from, size));
        let data = Data::Copied(self.contents(from.object.base, &source.hull)?, source);
        self.write_lazily(to.object.base, Write { extent, data })
    }

    fn copy_in_pieces(&mut self, to: Start, from: Start, size: u64) -> Step<()> {
        let source = self.place_in(&from.object, from.pointer, size)?;
        let target = self.place_in(&to.object, to.pointer, size)?;
        let step = piece_size(size);
        let (skips, shape) = ((0..size).step_by(step as usize), Shape::Bits(step as u8 * 8));
        let pieces = skips.clone().map(|skip| self.read_place(source, from.skip + skip, shape));
        for (skip, piece) in skips.zip(pieces.collect::<Step<Vec<_>>>()?) {
            self.heed_limits()?;
            self.write_place(target, to.skip + skip, piece)?;
        }
        Ok(())
    }

    fn copy_bytes(&mut self, target: u64, source: u64, size: u64) -> Step<()> {
        self.settle(source, size as usize)?;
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
        match self.check_all([(target, Intent::Write)], size)? {
            Some([to]) => self.fill_checked(to, byte, size),
            None => Ok(()),
        }
    }

    pub(crate) fn fill_checked(&mut self, to: Start, byte: Value, size: Value) -> Step<()> {
        let byte = self.resize(byte, 8);
        if self.is_lazy(to, None, size)? {
            let extent = self.extent(to, size);
            return self.write_lazily(to.object.base, Write { extent, data: Data::Filled(byte) });
        }
        match self.lower(size)? {
            0 => Ok(()),
            size @ ..=MAX_SELECTED_BYTES if to.is_abstract() => {
                let (place, step) =
                    (self.place_in(&to.object, to.pointer, size)?, piece_size(size));
                let piece = self.repeated(byte, step);
                (0..size).step_by(step as usize).try_for_each(|skip| {
                    self.heed_limits()?;
                    self.write_place(place, to.skip + skip, piece)
                })
            }
            size => {
                let target = self.lower_within(&to.object, to.pointer, size)? + to.skip;
                self.fill_bytes(target, byte, size)
            }
        }
    }

    fn fill_bytes(&mut self, target: u64, byte: Value, size: u64) -> Step<()> {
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
