//! The values of source variables on the current path, for showing a state to people.

use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::{self, Shape, Site};
use symjit_ir::{Entity, SourceVariableId, SymbolId};

use crate::Runtime;
use crate::memory::Tree;

/// The latest value that a source variable got.
#[derive(Clone, Copy, Debug)]
pub struct Assignment {
    /// The variable.
    pub variable: SourceVariableId,
    /// The function that it belongs to.
    pub function: SymbolId,
    /// Whether it is a number, and how wide, or a pointer.
    pub shape: Shape,
    /// Its value.
    pub value: Value,
}

pub(crate) type Assignments = Tree<Assignment>;

impl<D: Reasoner> Runtime<'_, D> {
    pub(crate) fn assign(
        &mut self,
        variable: u64,
        shape: Shape,
        bits: Value,
        pointer: Value,
        site: Site,
    ) {
        let value =
            if shape == Shape::Pointer { pointer } else { self.resize(bits, shape.width()) };
        self.note_assignment(Assignment {
            variable: SourceVariableId::new(variable as usize),
            function: site.function,
            shape,
            value,
        });
    }

    /// Records the value of a variable.
    pub fn note_assignment(&mut self, assignment: Assignment) {
        self.progress.assignments.set(assignment.variable.index(), Some(assignment));
    }

    /// The latest value of each local variable that has had one, if the program was prepared to note them.
    pub fn assignments(&self) -> Vec<Assignment> {
        let mut all = Vec::new();
        Tree::default()
            .diff(&self.progress.assignments, &mut |_, _, assignment| all.extend(assignment));
        all
    }

    /// What the program calls the `len` bytes at an address: `count`, or `table[3]` if they are one of several.
    pub fn name_at(&self, address: u64, len: u64) -> Option<String> {
        let object = self.memory.object(address)?;
        let is_ours = object.site.is_none()
            && abi::symbol_at(address)
                .is_some_and(|id| !self.module.debug.is_users(self.module.symbols[id].loc));
        let name = self.object_name(object).filter(|_| !is_ours)?;
        let offset = address - object.base;
        Some(match u64::from(object.size) {
            size if size == len => name.into(),
            _ if offset.is_multiple_of(len) => format!("{name}[{}]", offset / len),
            _ => format!("{name}+{offset}"),
        })
    }
}
