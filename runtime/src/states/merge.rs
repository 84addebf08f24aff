//! Joins two paths that forked from one state into a single path, whose values select between theirs.

use std::ops::Range;

use symjit_domains::semantics::BinaryOp;
use symjit_domains::{Handle, Reasoner, Value};
use symjit_ir::abi::Shape;

use crate::memory::{Image, JoinPolicy};
use crate::{Input, List, Runtime, Snapshot};

/// With more cells that differ, the selections would cost more than the path that they save.
const MAX_CELLS: usize = 64;

/// The conditions that a path has assumed since its region began, with their outcomes.
pub(crate) type Trail = Vec<(Handle, bool)>;

impl<D: Reasoner> Snapshot<D> {
    /// Starts to record what the path assumes, which [`Runtime::merge`] needs.
    pub fn start_trail(&mut self) {
        self.progress.trail = Some(Vec::new());
    }

    /// Stops that.
    pub fn end_trail(&mut self) {
        self.progress.trail = None;
    }

    /// The cells of memory that an abstract join of states must replace, if they can be joined.
    pub fn cells_to_join(states: &[&Self], policy: JoinPolicy) -> Option<Vec<Range<u64>>> {
        let images: Vec<_> = states.iter().map(|state| &state.memory).collect();
        let outline = |state: &&Self| (state.progress.stdin_position, state.progress.stack.height);
        let is_alike = states
            .iter()
            .all(|state| outline(state) == outline(&states[0]) && state.progress.logs.is_empty());
        Some(Image::difference(&images, policy).filter(|_| is_alike)?.cells)
    }

    /// Whether two states can be joined.
    pub fn can_join(&self, other: &Self, policy: JoinPolicy) -> bool {
        Self::cells_to_join(&[self, other], policy).is_some()
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Turns to the merge of two paths that have recorded their assumptions since `origin`, and are at the same
    /// place. `registers` has pairs of values from their frames, and gets the merge of each in its first half.
    ///
    /// If they cannot be merged, this gives `false` and leaves the runtime in any state.
    pub fn merge(
        &mut self,
        origin: &Snapshot<D>,
        sides: [&Snapshot<D>; 2],
        registers: &mut [[Value; 2]],
    ) -> bool {
        let Some(difference) =
            Image::difference(&sides.map(|side| &side.memory), JoinPolicy::Numbers)
        else {
            return false;
        };
        if difference.cells.len() > MAX_CELLS
            || sides[0].progress.stdin_position != sides[1].progress.stdin_position
        {
            return false;
        }
        // Reading gives a value to what one side left uninitialised, so it comes before the facts are merged.
        let [first, second] = sides.map(|side| {
            self.restore(side.clone());
            let mut cells = difference.cells.iter();
            cells
                .try_for_each(|cell| self.settle(cell.start, (cell.end - cell.start) as usize))
                .ok()?;
            let values = self.read_cells(&difference.cells);
            let keeps_logs = self.progress.logs.is_unchanged_since(&origin.progress.logs);
            keeps_logs.then(|| (values, self.domain.save(), self.progress.clone()))
        });
        let (Some(first), Some(second)) = (first, second) else { return false };
        let [Some(first_trail), Some(second_trail)] = [&first.2.trail, &second.2.trail] else {
            return false;
        };
        let Some(merge) =
            self.domain.merge(&origin.facts, [(&first.1, first_trail), (&second.1, second_trail)])
        else {
            return false;
        };
        let is_first = Value::Abstract(merge.is_first);

        difference.exposed.into_iter().for_each(|base| self.memory.expose(base));
        for (cell, (&then, &otherwise)) in
            difference.cells.iter().zip(first.0.iter().zip(&second.0))
        {
            let merged = self.select(is_first, then, otherwise);
            self.write(cell.start, merged);
        }
        for pair in registers {
            pair[0] = self.select(is_first, pair[0], pair[1]);
        }
        let is_second = self.binary_with(BinaryOp::Xor, is_first, 1);
        self.progress.inputs = origin.progress.inputs.clone();
        self.add_inputs(&first.2.inputs, origin, is_first);
        self.add_inputs(&second.2.inputs, origin, is_second);
        self.progress.trail = Some(vec![(merge.is_either, true)]);
        true
    }

    /// The values in some cells of memory, which no log stands in for.
    pub fn read_cells(&mut self, cells: &[Range<u64>]) -> Vec<Value> {
        cells
            .iter()
            .map(|cell| {
                self.read_settled(cell.start, Shape::Bits((cell.end - cell.start) as u8 * 8))
            })
            .collect()
    }

    /// Makes the current state one that stands for many paths, with these values in these cells.
    pub fn start_afresh(&mut self, cells: &[Range<u64>], values: &[Value]) {
        cells.iter().zip(values).for_each(|(cell, &value)| self.write(cell.start, value));
        (self.progress.inputs, self.progress.assignments) = Default::default();
    }

    /// Adds the inputs that one side has had since `origin`. They exist only where `guard` holds.
    fn add_inputs(&mut self, inputs: &List<Input>, origin: &Snapshot<D>, guard: Value) {
        let added: Vec<_> =
            inputs.iter().take(inputs.len() - origin.progress.inputs.len()).cloned().collect();
        for mut input in added.into_iter().rev() {
            input.guard = self.select(guard, input.guard, Value::truth(false));
            self.progress.inputs.push(input);
        }
    }
}
