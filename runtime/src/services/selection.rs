//! The value at an abstract offset, as a tree of selections among the offsets that it may be.

use std::ops::Range;

use symjit_domains::semantics::{Bits, Comparison, Op};
use symjit_domains::{Reasoner, Value};

use crate::Runtime;
use crate::logs::Window;
use crate::memory::{Byte, Run};
use crate::stop::Step;

/// The host bytes for selecting one offset.
pub(crate) const SELECTION_COST: u64 = 256;
/// With more offsets than this for each run, the tree follows the runs and not the bits of the offset.
const SPARSE: u64 = 16;

/// The numbers `first`, `first + 2^step_bits`, ... `last`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) struct Offsets {
    pub first: u64,
    pub last: u64,
    pub step_bits: u8,
}

impl Offsets {
    /// How many there are after the first.
    pub fn steps(self) -> u64 {
        (self.last - self.first) >> self.step_bits
    }

    pub fn iter(self) -> impl Iterator<Item = u64> {
        (self.first..=self.last).step_by(1 << self.step_bits)
    }

    /// The offsets of `len` bytes from any of them.
    pub fn hull(self, len: u64) -> Range<u64> {
        self.first..self.last + len
    }

    /// The least that is at least `bound`, if they went on for ever.
    fn round_up(self, bound: u64) -> u64 {
        self.first + bound.saturating_sub(self.first).next_multiple_of(1 << self.step_bits)
    }

    /// Those below a bound, and the others. There must be some of each.
    fn split(self, bound: u64) -> [Self; 2] {
        let first = self.round_up(bound);
        [Self { last: first - (1 << self.step_bits), ..self }, Self { first, ..self }]
    }
}

/// The runs that have bytes at some offsets.
pub(crate) fn within<'r>(runs: &'r [Run], hull: &Range<u64>) -> &'r [Run] {
    let rest = &runs[runs.partition_point(|run| run.offsets().end <= hull.start)..];
    &rest[..rest.partition_point(|run| run.offsets().start < hull.end)]
}

/// Whether the runs that are [`within`] some offsets leave none of them out.
pub(crate) fn covers(runs: &[Run], hull: &Range<u64>) -> bool {
    runs.first().is_some_and(|run| run.offsets().start <= hull.start)
        && runs.last().is_some_and(|run| run.offsets().end >= hull.end)
        && runs.windows(2).all(|pair| pair[0].end == pair[1].start)
}

impl<D: Reasoner> Runtime<'_, D> {
    /// The values that an offset may have, of those at which `len` bytes lie within a hull.
    pub(crate) fn offsets_within(
        &mut self,
        offset: Value,
        len: u64,
        hull: &Range<u64>,
    ) -> Option<Offsets> {
        let (min, max) = self.bounds_of(offset);
        let step_bits = match offset {
            Value::Abstract(handle) => self.domain.bounds(handle).known_low_bits.min(32),
            Value::Concrete(_) => 0,
        };
        let first = Offsets { first: min, last: max, step_bits }.round_up(hull.start);
        let steps = max.min(hull.end.checked_sub(len)?).checked_sub(first)? >> step_bits;
        Some(Offsets { first, last: first + (steps << step_bits), step_bits })
    }

    /// Whether cheap bounds show a value to be a multiple of `unit`.
    pub(crate) fn is_multiple_of(&mut self, value: Value, unit: u64) -> bool {
        match value {
            _ if unit == 1 => true,
            _ if !unit.is_power_of_two() => false,
            Value::Concrete(bits) => bits.value().is_multiple_of(unit),
            Value::Abstract(handle) => {
                let bounds = self.domain.bounds(handle);
                u32::from(bounds.known_low_bits) >= unit.ilog2() && bounds.min.is_multiple_of(unit)
            }
        }
    }

    /// Selects by one bit of the offset at a time, so that a run of equal values costs one term.
    pub(crate) fn select_by_bits(
        &mut self,
        offset: Value,
        offsets: Offsets,
        value_at: &mut impl FnMut(&mut Self, u64) -> Step<Value>,
    ) -> Step<Value> {
        if offsets.steps() == 0 {
            self.pace()?;
            return value_at(self, offsets.first);
        }
        self.select_halves(offset, offsets, |this, half| {
            this.select_by_bits(offset, half, value_at)
        })
    }

    /// Selects by the highest bit in which some offsets differ.
    fn select_halves(
        &mut self,
        offset: Value,
        offsets: Offsets,
        mut value_among: impl FnMut(&mut Self, Offsets) -> Step<Value>,
    ) -> Step<Value> {
        let bit = (offsets.first ^ offsets.last).ilog2();
        let [lower, upper] = offsets.split(offsets.last >> bit << bit);
        let (lower, upper) = (value_among(self, lower)?, value_among(self, upper)?);
        if lower == upper {
            return Ok(lower);
        }
        let is_upper = self.apply(Op::Extract { low: bit as u8, width: 1 }, &[offset]);
        Ok(self.select(is_upper, upper, lower))
    }

    /// The value in a window of some runs. `below` is the value that it has without them.
    pub(crate) fn select_in_runs(
        &mut self,
        runs: &[Run],
        window: &Window,
        below: Value,
    ) -> Step<Value> {
        let Some(offsets) = self.offsets_within(window.offset, window.len, &window.hull) else {
            return Ok(below);
        };
        self.afford(offsets.steps().min(runs.len() as u64), SELECTION_COST)?;
        self.select_among_runs(runs, window, offsets, below)
    }

    /// The same for a window at one of some offsets.
    pub(crate) fn select_among_runs(
        &mut self,
        runs: &[Run],
        window: &Window,
        offsets: Offsets,
        below: Value,
    ) -> Step<Value> {
        self.pace()?;
        let hull = offsets.hull(window.len);
        let runs = within(runs, &hull);
        if runs.is_empty() {
            return Ok(below);
        } else if offsets.steps() == 0 || runs.len() == 1 && covers(runs, &hull) {
            let byte = |at| within(runs, &(at..at + 1)).first().map_or(Byte::Blank, |run| run.byte);
            let bytes: [_; 8] = std::array::from_fn(|index| byte(offsets.first + index as u64));
            return Ok(self.join_bytes(&bytes[..window.len as usize], Some(below)));
        }
        let mut among = |this: &mut Self, part| this.select_among_runs(runs, window, part, below);
        if offsets.steps() <= SPARSE * runs.len() as u64 {
            return self.select_halves(window.offset, offsets, &mut among);
        }
        // The windows that reach over an edge of the middle run are set apart from those on either side of it.
        let middle = runs[runs.len() / 2].offsets();
        let edge = if middle.start > offsets.first { middle.start } else { middle.end };
        let bound = if edge <= offsets.last { edge } else { edge - window.len + 1 };
        let [lower, upper] = offsets.split(bound.clamp(offsets.first + 1, offsets.last));
        let is_lower = self.compare_with(Comparison::Ult, window.offset, upper.first);
        let (lower, upper) = (among(self, lower)?, among(self, upper)?);
        Ok(self.select(is_lower, lower, upper))
    }

    /// The value that some bytes make up. Those that are blank come from `below`.
    pub(crate) fn join_bytes(&mut self, bytes: &[Byte], below: Option<Value>) -> Value {
        let (mut joined, mut position) = (None, 0);
        for piece in bytes.chunk_by(|&byte, &next| is_continued_by(byte, next)) {
            let width = piece.len() as u8 * 8;
            let value = match piece[0] {
                Byte::Frozen { handle, index } => self.slice(Value::Abstract(handle), index, width),
                Byte::Blank => self.slice(below.expect("a read fills blanks"), position, width),
                Byte::Plain(_) | Byte::Pointer { .. } => {
                    let word = piece.iter().rev().fold(0, |word, byte| match *byte {
                        Byte::Plain(bits) | Byte::Pointer { bits, .. } => {
                            word << 8 | u64::from(bits)
                        }
                        Byte::Frozen { .. } | Byte::Blank => word,
                    });
                    Value::Concrete(Bits::new(word, width))
                }
            };
            joined = Some(joined.map_or(value, |low| self.apply(Op::Concat, &[value, low])));
            position += piece.len() as u8;
        }
        joined.expect("an access has at least one byte")
    }

    /// `width` bits of a value, from the byte `index` on.
    fn slice(&mut self, value: Value, index: u8, width: u8) -> Value {
        if self.width(value) == width {
            return value;
        }
        self.apply(Op::Extract { low: index * 8, width }, &[value])
    }

    /// A value with one byte `count` times.
    pub(crate) fn repeated(&mut self, byte: Value, count: u64) -> Value {
        (1..count).fold(byte, |low, _| self.apply(Op::Concat, &[byte, low]))
    }
}

/// Whether two neighbours are both concrete, both blank, or of one frozen value.
fn is_continued_by(byte: Byte, next: Byte) -> bool {
    match byte {
        Byte::Blank => next == Byte::Blank,
        Byte::Frozen { handle, index } => next == Byte::Frozen { handle, index: index + 1 },
        Byte::Plain(_) | Byte::Pointer { .. } => {
            matches!(next, Byte::Plain(_) | Byte::Pointer { .. })
        }
    }
}
