//! Reads at an abstract offset that can do better than a fresh selection: of constants, and of pointers.

use std::num::NonZeroU32;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use symjit_domains::semantics::{BinaryOp, Comparison, Op};
use symjit_domains::{Handle, Reasoner, Tabulation, Value};
use symjit_ir::abi::{self, Shape};
use symjit_ir::interface::Storage;

use crate::logs::Window;
use crate::memory::{Byte, Run};
use crate::services::access::{Cells, Place};
use crate::services::bulk::CONCRETE_COST;
use crate::services::selection::{Offsets, within};
use crate::stop::Step;
use crate::{Runtime, Stop};

/// The most cells of a table of pointers that a read forks over. Each side looks at all of them again.
pub(crate) const MAX_POINTERS: u64 = 1 << 12;

/// With more runs than this to select among, a read of a constant table goes by the input bytes in its offset.
const MAX_RUNS: usize = 1 << 11;

/// What all paths share about read-only objects.
pub(crate) struct Constants<Facts> {
    /// What is known at the start. A term that is built under these facts holds on every path.
    start: Facts,
    /// The bytes of each object. Those that they leave out are zero, as are all masks.
    runs: FxHashMap<u64, Rc<[Run]>>,
    /// The value of some bytes of an object, at an abstract offset that is known to be one of some.
    selections: FxHashMap<(u64, Handle, Offsets, u64), Value>,
}

impl<Facts> Constants<Facts> {
    pub fn new(start: Facts) -> Self {
        Self { start, runs: FxHashMap::default(), selections: FxHashMap::default() }
    }
}

/// The offsets of cells that hold the same.
type Group = Vec<u64>;

impl<D: Reasoner> Runtime<'_, D> {
    /// Whether a selection among some cells is the same on every path. In a lattice, what a path knows matters.
    pub(crate) fn is_constant(&self, cells: Cells) -> bool {
        let object = self.memory.object(cells.base);
        object.is_some_and(|object| object.storage == Storage::ReadOnly) && D::NEVER_APPROXIMATES
    }

    /// Reads from a constant table.
    pub(crate) fn look_up(&mut self, cells: Cells, skip: u64, shape: Shape) -> Step<Value> {
        let Cells { base, offset, offsets } = self.skipping(cells, skip);
        let len = shape.bytes() as u64;
        let Value::Abstract(handle) = offset else { return self.read(base + offsets.first, shape) };
        let key = (base, handle, offsets, len);
        if let Some(&value) = self.constants.selections.get(&key) {
            return Ok(value);
        }
        let (runs, facts) = (self.constant_runs(base)?, self.domain.save());
        self.domain.restore(self.constants.start.clone());
        let window = Window { offset, len, hull: offsets.hull(len) };
        let value = self.select_among_runs(&runs, &window, offsets, window.zero());
        self.domain.restore(facts);
        value.inspect(|&value| _ = self.constants.selections.insert(key, value))
    }

    /// Reads from a large constant table at an offset that depends on few bytes. It forks over all but the last of
    /// those, and selects by that one. So a table of indices into another table costs at most 256 selections.
    pub(crate) fn read_by_input(
        &mut self,
        pointer: Value,
        place: Place,
        shape: Shape,
    ) -> Step<Option<Value>> {
        let Value::Abstract(handle) = pointer else { return Ok(None) };
        if self.remember(|this| this.is_large_table(place).map(u64::from))? == 0 {
            return Ok(None);
        }
        loop {
            let mut tabulation = None;
            let needed = self.remember(|this| {
                tabulation = this.domain.tabulate(handle);
                Ok(if let Some(Tabulation::Needs(input)) = tabulation {
                    input.0.get().into()
                } else {
                    0
                })
            })?;
            match (NonZeroU32::new(needed as u32), tabulation) {
                (Some(input), _) => _ = self.lower(Value::Abstract(Handle(input)))?,
                (None, Some(Tabulation::Rows(input, mut rows))) => {
                    let Some(&object) = self.memory.object(place.anchor()) else { return Ok(None) };
                    // The access has been checked, so no execution has any other row.
                    let last = u64::from(object.size) - shape.bytes() as u64;
                    rows.retain(|&(_, address)| address.wrapping_sub(object.base) <= last);
                    return self.select_row(Value::Abstract(input), &rows, shape).map(Some);
                }
                (None, _) => return Ok(None),
            }
        }
    }

    fn is_large_table(&mut self, place: Place) -> Step<bool> {
        match place {
            Place::Logged(cells) if self.is_constant(cells) => {
                let runs = self.constant_runs(cells.base)?;
                Ok(cells.offsets.steps() >= MAX_RUNS as u64 / 2
                    && within(&runs, &cells.offsets.hull(1)).len() > MAX_RUNS)
            }
            _ => Ok(false),
        }
    }

    /// Each row has a value of an input, and the address that is read then.
    fn select_row(&mut self, input: Value, rows: &[(u64, u64)], shape: Shape) -> Step<Value> {
        let bit = match rows {
            [] => return Err(Stop::Infeasible),
            &[(_, address)] => return self.read(address, shape),
            [(first, _), .., (last, _)] => (first ^ last).ilog2(),
        };
        let (lower, upper) = rows.split_at(rows.partition_point(|row| row.0 >> bit & 1 == 0));
        let (lower, upper) =
            (self.select_row(input, lower, shape)?, self.select_row(input, upper, shape)?);
        if lower == upper {
            return Ok(lower);
        }
        let is_upper = self.apply(Op::Extract { low: bit as u8, width: 1 }, &[input]);
        Ok(self.select(is_upper, upper, lower))
    }

    fn constant_runs(&mut self, base: u64) -> Step<Rc<[Run]>> {
        if let Some(runs) = self.constants.runs.get(&base) {
            return Ok(runs.clone());
        }
        let size = self.memory.object(base).map_or(0, |object| object.size.into());
        let written = self.memory.written(base, &(0..size));
        self.afford(written.iter().map(|part| part.end - part.start).sum(), CONCRETE_COST)?;
        let runs: Rc<[Run]> = self.memory.runs(base, &(0..size)).into();
        self.constants.runs.insert(base, runs.clone());
        Ok(runs)
    }

    /// Forks over what a table of pointers holds at a place, if using that would fork anyway. The pointer is then
    /// concrete, which spares each use of it a search for its object and a selection there.
    pub(crate) fn split_by_pointer(&mut self, pointer: Value, place: Place) -> Step<Place> {
        if matches!(pointer, Value::Concrete(_)) {
            return Ok(place);
        }
        // A repeated call finds fewer cells, or just one, but must ask the same questions.
        let table = match place {
            Place::Among(cells) | Place::Logged(cells) => Some(cells),
            Place::At(_) => None,
        };
        let packed = self.remember(|this| {
            let table = table.filter(|&cells| this.leads_to_several_objects(cells));
            Ok(table.map_or(0, |cells| cells.offsets.first << 32 | cells.offsets.last))
        })?;
        if packed == 0 {
            return Ok(place);
        }
        let step_bits = self.remember(|_| Ok(table.map_or(0, |it| it.offsets.step_bits.into())))?;
        let offsets =
            Offsets { first: packed >> 32, last: packed as u32 as u64, step_bits: step_bits as u8 };
        let base = abi::base_of(place.anchor());
        let cells = Cells { base, offset: self.binary_with(BinaryOp::Sub, pointer, base), offsets };
        let groups = self.groups(cells);
        let mut groups = &groups[..];
        while groups.len() > 1 {
            let shared = groups.partition_point(|group| group.len() > 1);
            let middle =
                if (1..groups.len()).contains(&shared) { shared } else { groups.len() / 2 };
            let (first, second) = groups.split_at(middle);
            let is_first = self.is_in_first(cells, first, second)?;
            groups = if self.decide(is_first)? { first } else { second };
        }
        Ok(Place::At(base + groups[0][0]))
    }

    /// The pointer at an address, if it is concrete.
    pub(crate) fn concrete_word(&self, address: u64) -> Option<u64> {
        let byte = |index| match self.memory.byte(address + index) {
            Byte::Plain(bits) | Byte::Pointer { bits, .. } => Some(u64::from(bits) << (8 * index)),
            Byte::Blank | Byte::Frozen { .. } => None,
        };
        let bits: Option<u64> = (0..self.memory.word()).map(byte).sum();
        bits.map(|bits| self.memory.stored_pointer(bits))
    }

    /// A table of constant texts does not count: those are often passed on and never looked at.
    fn leads_to_several_objects(&self, Cells { base, offsets, .. }: Cells) -> bool {
        if offsets.steps() >= MAX_POINTERS || 1 << offsets.step_bits < self.memory.word() {
            return false;
        }
        let words: Vec<_> = offsets.iter().filter_map(|at| self.concrete_word(base + at)).collect();
        let is_worth_it = |&word: &u64| {
            self.memory.object(word).is_some_and(|object| object.storage != Storage::ReadOnly)
        };
        2 * words.len() as u64 > offsets.steps()
            && words.iter().any(is_worth_it)
            && words.iter().any(|&word| abi::base_of(word) != abi::base_of(words[0]))
    }

    /// The groups of several cells come first. A cell that is not concrete is a group of its own.
    fn groups(&mut self, Cells { base, offsets, .. }: Cells) -> Vec<Group> {
        let (mut groups, mut positions) = (Vec::<Group>::new(), FxHashMap::default());
        for offset in offsets.iter() {
            let word = self.concrete_word(base + offset);
            match word.map(|word| *positions.entry(word).or_insert(groups.len())) {
                Some(position) if position < groups.len() => groups[position].push(offset),
                _ => groups.push(vec![offset]),
            }
        }
        self.burnt += 8 * offsets.steps();
        groups.sort_by_key(|group| group.len() == 1);
        groups
    }

    /// Whether an offset is in one of the `first` groups, given that it is in the `second` otherwise.
    fn is_in_first(&mut self, cells: Cells, first: &[Group], second: &[Group]) -> Step<Value> {
        let mut firsts = first.concat();
        firsts.sort_unstable();
        let bound = second.iter().map(|group| group[0]).min().unwrap_or(u64::MAX);
        if firsts.last().is_some_and(|&last| last < bound) {
            return Ok(self.compare_with(Comparison::Ult, cells.offset, bound));
        }
        let mut is_first = |_: &mut Self, at| Ok(Value::truth(firsts.binary_search(&at).is_ok()));
        self.select_by_bits(cells.offset, cells.offsets, &mut is_first)
    }
}
