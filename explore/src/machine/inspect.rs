//! Describes the current state in the program's own names.

use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Shape;
use symjit_ir::{Signedness, SymbolId};

use crate::machine::Machine;

/// A source variable, and what is known of its value.
#[derive(Clone, Debug)]
pub struct Variable {
    /// The function that it belongs to.
    pub function: SymbolId,
    /// Its name.
    pub name: String,
    /// Its value, as the domain puts it.
    pub value: String,
}

/// How many of the innermost calls have their variables shown.
const MAX_CALLS: usize = 4;

impl<D: Reasoner> Machine<'_, D> {
    /// The numeric local variables of the innermost calls, if the program was prepared to note them.
    pub fn variables(&mut self) -> Vec<Variable> {
        let debug = &self.module.debug;
        let functions: Vec<_> = self
            .stack()
            .iter()
            .filter(|call| debug.is_users(call.loc))
            .take(MAX_CALLS)
            .map(|call| call.function)
            .collect();
        let mut assignments = self.runtime().assignments();
        assignments.retain(|assignment| {
            assignment.shape != Shape::Pointer && functions.contains(&assignment.function)
        });
        let describe = |assignment: symjit_runtime::Assignment| {
            let variable = &debug.variables[assignment.variable];
            let is_signed = variable.signedness != Some(Signedness::Unsigned);
            let value = match assignment.value {
                Value::Concrete(bits) if is_signed => bits.signed().to_string(),
                Value::Concrete(bits) => bits.value().to_string(),
                value => self.runtime().domain_mut().describe(value, is_signed, &|_| None),
            };
            Variable { function: assignment.function, name: variable.name.to_string(), value }
        };
        assignments.into_iter().map(describe).collect()
    }
}
