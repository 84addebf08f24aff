//! Merging: the regions that phase 1 has marked, and the join of two states at the end of one.
//!
//! This is static state merging over regions without loops, as in veritesting (Avgerinos, Rebert, Cha and Brumley,
//! 2014). They build one formula for a region; here its paths run as compiled code, and are joined two at a time.
//!
//! A merge is sound if the two states differ in nothing but the values that it selects between. So they must be in
//! the very call that forked, and have the same objects. A path that leaves a region for code which never returns
//! can call the region's function again, and then comes to the same join under other callers.

use rustc_hash::FxHashMap;
use symjit_domains::Reasoner;
use symjit_ir::Module;
use symjit_ir::abi::{Shape, Site};
use symjit_ir::interface::Service;
use symjit_runtime::Assignment;

use crate::machine::{Machine, State};

/// For each instruction that can fork at the start of a region, the `join` at its end.
pub fn regions(module: &Module) -> FxHashMap<Site, Site> {
    let (mut splits, mut joins) = (Vec::new(), FxHashMap::default());
    for (function, body) in
        module.bodies().filter(|_| module.lookup(Service::Split.name()).is_some())
    {
        for block in body.blocks.values() {
            for (position, &inst) in block.insts.iter().enumerate() {
                match module.service_call(&body.insts[inst].op) {
                    Some((Service::Split, &[region])) => {
                        splits.extend(
                            block.insts[position + 1..]
                                .iter()
                                .map(|&inst| (Site { function, inst }, region)),
                        );
                    }
                    Some((Service::Join, &[region])) => {
                        _ = joins.insert(region, Site { function, inst })
                    }
                    _ => {}
                }
            }
        }
    }
    splits.into_iter().filter_map(|(split, region)| Some((split, *joins.get(&region)?))).collect()
}

impl<D: Reasoner> Machine<'_, D> {
    /// One state for two that came from `origin` and wait at the same join, if they can be merged. Only their
    /// top frames differ. The machine is left in any state.
    pub fn merge(
        &mut self,
        origin: &State<D>,
        first: &State<D>,
        second: &State<D>,
    ) -> Option<State<D>> {
        debug_assert!(
            [first, second].iter().all(|side| side.stacks.has_callers_of(&origin.stacks)),
            "states of different call stacks are merged"
        );
        let frames = [first.stacks.current.top()?, second.stacks.current.top()?];
        let layout =
            self.layouts.of(self.module, frames[0], self.jit.live_values(frames[0])).clone();
        let differing: Vec<_> = layout
            .iter()
            .copied()
            .filter(|&register| register.value(frames[0]) != register.value(frames[1]))
            .collect();
        if differing.iter().any(|register| !register.may_be_abstract) {
            return None;
        }
        let mut values: Vec<_> =
            differing.iter().map(|&register| frames.map(|frame| register.value(frame))).collect();
        self.runtime()
            .merge(&origin.world, [&first.world, &second.world], &mut values)
            .then_some(())?;

        self.runtime().note_merge(&origin.world, [&first.world, &second.world]);

        let (mut frame, function) = (frames[0].clone(), frames[0].function());
        for (register, [merged, _]) in differing.into_iter().zip(values) {
            register.set(&mut frame, merged);
            if let Some(variable) = self.module.body(function)?.insts[register.value].variable
                && !register.is_pointer
                && self.trace.is_some()
            {
                let shape = Shape::Bits(register.width);
                self.runtime().note_assignment(Assignment {
                    variable,
                    function,
                    shape,
                    value: merged,
                });
            }
        }
        self.trace = first.trace.clone();
        self.stacks.current = first.stacks.current.rest();
        self.stacks.current.push(frame);
        Some(self.save())
    }
}
