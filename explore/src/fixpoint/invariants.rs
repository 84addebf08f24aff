//! Says what holds at each loop head, in the program's own names.

use symjit_domains::{Invariant, Value};
use symjit_ir::Signedness;

use super::Analysis;
use super::tuples::Layout;
use crate::Call;

/// A step on the way to a fixpoint.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Change {
    /// The first state came in.
    Start,
    /// A new state was joined in.
    Join,
    /// The state was widened.
    Widen,
    /// The state was narrowed.
    Narrow,
}

/// What holds whenever a loop head is reached under one call stack.
#[derive(Debug)]
pub struct LoopInvariant {
    /// The loop head, and the calls that lead to it.
    pub stack: Vec<Call>,
    /// One fact a line.
    pub facts: Vec<String>,
    /// Each step, with the facts after it.
    pub history: Vec<(Change, Vec<String>)>,
}

impl Analysis<'_, '_> {
    pub(super) fn invariants(&mut self) -> Vec<LoopInvariant> {
        let mut invariants = Vec::new();
        for node in &mut self.nodes[1..] {
            let Some(state) = node.state.clone() else { continue };
            self.machine.load(state);
            let history = std::mem::take(&mut node.history);
            let facts = history.last().map(|(_, facts)| facts.clone()).unwrap_or_default();
            invariants.push(LoopInvariant { stack: self.machine.stack(), facts, history });
        }
        invariants
    }

    /// The facts of the current state, which was instantiated from `tuple`.
    pub(super) fn describe(&mut self, layout: &Layout, tuple: &Invariant) -> Vec<String> {
        let machine = &mut self.machine;
        let Some(top) = machine.stacks.current.top() else { return Vec::new() };
        let (module, function) = (machine.module, top.function());
        let name = |value| {
            let inst = &module.body(function)?.insts[value];
            let variable = inst.variable.map(|variable| &module.debug.variables[variable]);
            let name = variable
                .map(|variable| variable.name.to_string())
                .or_else(|| Some(inst.name.as_ref()?.to_string()));
            let is_signed =
                variable.and_then(|variable| variable.signedness) != Some(Signedness::Unsigned);
            Some((name.unwrap_or_else(|| format!("(value of line {})", inst.loc.line)), is_signed))
        };
        let in_registers = layout.registers.iter().map(|&(depth, register)| {
            name(register.value).filter(|_| depth == 0 && !register.is_pointer)
        });
        let in_memory = layout.cells.iter().map(|cell| {
            Some((machine.jit.host().name_at(cell.start, cell.end - cell.start)?, true))
        });
        let mut facts = machine
            .jit
            .host()
            .domain()
            .describe_invariant(tuple, &in_registers.chain(in_memory).collect::<Vec<_>>());

        for register in machine.layouts.of(module, top, machine.jit.live_values(top)).iter() {
            if let (Value::Concrete(bits), Some((name, is_signed))) =
                (register.value(top), name(register.value))
                && !register.may_be_abstract
                && !register.is_pointer
                && module
                    .body(function)
                    .is_some_and(|body| body.insts[register.value].variable.is_some())
            {
                facts.push(if is_signed {
                    format!("{name} = {}", bits.signed())
                } else {
                    format!("{name} = {}", bits.value())
                });
            }
        }
        facts
    }
}
