//! Between states and the tuples of values that a domain joins and widens.

use std::ops::Range;

use symjit_domains::{Abstraction, Invariant, Value};
use symjit_ir::Entity;
use symjit_ir::abi::{self, Shape};
use symjit_jit::Frame;
use symjit_runtime::{Assignment, List, Snapshot};

use super::Analysis;
use crate::Cause;
use crate::machine::State;
use crate::machine::registers::Register;

/// The fuel for each value of a tuple.
const VALUE_FUEL: u64 = 100;

/// Where the values of a tuple are: first in registers, then in memory.
pub struct Layout {
    /// The depth of each register's frame, from the top, and the register.
    pub registers: Vec<(usize, Register)>,
    pub cells: Vec<Range<u64>>,
}

impl Analysis<'_, '_> {
    /// Every register of the current state, with the depth of its frame and its value.
    fn registers(&mut self) -> Vec<(usize, Register, Value)> {
        let machine = &mut self.machine;
        let mut all = Vec::new();
        for (depth, frame) in machine.stacks.current.iter().enumerate() {
            let layout = machine.layouts.of(machine.module, frame, machine.jit.live_values(frame));
            all.extend(layout.iter().map(|&register| (depth, register, register.value(frame))));
        }
        all
    }

    /// What the frames of two states must share for them to be joined.
    pub(super) fn skeleton(&mut self) -> Vec<u64> {
        let places = self
            .machine
            .stacks
            .current
            .iter()
            .map(|frame| (frame.function().index() as u64) << 32 | u64::from(frame.point()));
        let mut skeleton: Vec<_> = places.collect();
        for (_, register, value) in self.registers() {
            let is_joined = register.may_be_abstract && self.strategy.joins_concrete_values;
            match value {
                Value::Concrete(bits) if !is_joined => skeleton.extend([0, bits.value()]),
                // Pointers into different objects are kept apart: their join would point anywhere in between.
                _ if register.is_pointer => {
                    let (least, most) = self.machine.runtime().bounds_of(value);
                    skeleton.extend([
                        1,
                        if abi::base_of(least) == abi::base_of(most) {
                            abi::base_of(least)
                        } else {
                            u64::MAX
                        },
                    ]);
                }
                _ => skeleton.push(2),
            }
        }
        skeleton
    }

    /// The tuples of some states of one node, in one layout. The machine is left in the last state.
    pub(super) fn capture(
        &mut self,
        states: &[State<Abstraction>],
    ) -> Result<(Layout, Vec<Invariant>), Cause> {
        let worlds: Vec<_> = states.iter().map(|state| &state.world).collect();
        // Each of them fits the node's sample, which is nearly but not quite the same as fitting each other.
        let cells = Snapshot::cells_to_join(&worlds, self.policy())
            .ok_or(Cause::NoFixpoint("a loop changes the shape of memory"))?;
        let mut layout = Layout { registers: Vec::new(), cells };
        let mut tuples = Vec::new();
        for state in states {
            self.machine.load(state.clone());
            let loose =
                self.registers().into_iter().filter(|(_, register, _)| register.may_be_abstract);
            let (registers, mut values): (_, Vec<_>) =
                loose.map(|(depth, register, value)| ((depth, register), value)).unzip();
            layout.registers = registers;
            values.extend(self.machine.runtime().read_cells(&layout.cells));
            tuples.push(self.machine.runtime().domain_mut().capture(&values));
            self.spend(VALUE_FUEL * (4 + values.len() as u64))?;
        }
        Ok((layout, tuples))
    }

    /// The state that is like `base`, but knows just `tuple` of the values in a layout. The machine is left in it.
    pub(super) fn instantiate(
        &mut self,
        base: &State<Abstraction>,
        layout: &Layout,
        tuple: &Invariant,
    ) -> State<Abstraction> {
        self.machine.load(base.clone());
        let values = self.machine.runtime().domain_mut().instantiate(tuple);
        let (in_registers, in_memory) = values.split_at(layout.registers.len());
        self.machine.runtime().start_afresh(&layout.cells, in_memory);

        let mut frames: Vec<Frame> = self.machine.stacks.current.iter().cloned().collect();
        for (&(depth, register), &value) in layout.registers.iter().zip(in_registers) {
            register.set(&mut frames[depth], value);
        }
        self.machine.stacks.current = List::default();
        frames.iter().rev().for_each(|frame| self.machine.stacks.current.push(frame.clone()));
        for (depth, register, value) in self.registers() {
            let function = frames[depth].function();
            if let Some(variable) = self
                .machine
                .module
                .body(function)
                .and_then(|body| body.insts[register.value].variable)
            {
                let shape =
                    if register.is_pointer { Shape::Pointer } else { Shape::Bits(register.width) };
                self.machine.runtime().note_assignment(Assignment {
                    variable,
                    function,
                    shape,
                    value,
                });
            }
        }
        self.machine.save()
    }
}
