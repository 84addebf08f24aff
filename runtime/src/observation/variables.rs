//! The values of source variables on the current path, for showing a state to people.

use std::rc::Rc;

use symjit_domains::semantics::Bits;
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::{self, Shape, Site};
use symjit_ir::interface::{FLOAT_NOTE, Storage};
use symjit_ir::{Entity, Signedness, SourceVariableId, SymbolId};

use crate::memory::{Object, Tree};
use crate::{List, Runtime, TraceEvent};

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

/// The latest values of the variables, by their numbers.
#[derive(Clone, Default)]
pub(crate) struct Assignments(Option<Rc<Vec<Scopes>>>);

/// Those of one thread.
#[derive(Clone, Default)]
struct Scopes {
    current: Tree<Assignment>,
    /// What they were when each call began that may share variables with another.
    outer: List<Tree<Assignment>>,
}

impl Assignments {
    fn of(&self, thread: u32) -> Option<&Tree<Assignment>> {
        Some(&self.0.as_ref()?.get(thread as usize)?.current)
    }

    fn of_mut(&mut self, thread: u32) -> &mut Scopes {
        let threads = Rc::make_mut(self.0.get_or_insert_default());
        threads.resize(threads.len().max(thread as usize + 1), Scopes::default());
        &mut threads[thread as usize]
    }

    pub fn scope(&mut self, thread: u32, enter: bool) {
        let scopes = self.of_mut(thread);
        if enter {
            scopes.outer.push(scopes.current.clone());
        } else if let Some(outer) = scopes.outer.top() {
            (scopes.current, scopes.outer) = (outer.clone(), scopes.outer.rest());
        }
    }

    /// Forgets the variables that another path without threads has other values for.
    pub fn forget_differences(&mut self, other: &Self) {
        let (Some(own), Some(other)) = (self.of(0).cloned(), other.of(0)) else { return };
        own.diff(other, &mut |variable, own, other| {
            if own.map(|it| it.value) != other.map(|it| it.value) {
                self.of_mut(0).current.set(variable, None);
            }
        });
    }
}

/// Bits as the program reads them.
pub(crate) fn number(bits: Bits, signedness: Option<Signedness>, is_float: bool) -> String {
    match bits.width() {
        32 if is_float => format!("{:?}", f32::from_bits(bits.value() as u32)),
        64 if is_float => format!("{:?}", f64::from_bits(bits.value())),
        2.. if signedness != Some(Signedness::Unsigned) => bits.signed().to_string(),
        _ => bits.value().to_string(),
    }
}

/// The shape of a note, and whether it is of a float.
fn decode(code: u64) -> (Shape, bool) {
    (Shape::from_code(code & !FLOAT_NOTE), code & FLOAT_NOTE != 0)
}

impl<D: Reasoner> Runtime<'_, D> {
    pub(crate) fn assign(
        &mut self,
        variable: u64,
        shape: u64,
        bits: Value,
        pointer: Value,
        site: Site,
    ) {
        let (variable, (shape, is_float)) =
            (SourceVariableId::new(variable as usize), decode(shape));
        let value =
            if shape == Shape::Pointer { pointer } else { self.resize(bits, shape.width()) };
        self.float_variables.extend(is_float.then_some(variable));
        if self.journal.is_some()
            && let Value::Concrete(bits) = value
        {
            let source = &self.module.debug.variables[variable];
            let text = match shape {
                Shape::Bits(_) => Some(number(bits, source.signedness, is_float)),
                Shape::Pointer | Shape::NarrowPointer => {
                    self.name_place(bits.value(), 0).map(|name| format!("&{name}"))
                }
            };
            text.into_iter().for_each(|text| self.trace_value(&source.name, &text));
        }
        self.note_assignment(Assignment { variable, function: site.function, shape, value });
    }

    /// Shows a store in a trace.
    pub(crate) fn note_store(&mut self, shape: u64, bits: Value, pointer: Value) {
        let (shape, is_float) = decode(shape);
        if let (Value::Concrete(bits), Value::Concrete(pointer)) = (bits, pointer)
            && let Some(object) =
                self.memory.object(pointer.value()).filter(|it| !self.is_temporary(it))
            && let Some(name) = self.name_place(pointer.value(), shape.bytes() as u64)
        {
            let signedness = self.declaration(object).1;
            let text = number(Bits::new(bits.value(), shape.width()), signedness, is_float);
            self.trace_value(&name, &text);
        }
    }

    /// Whether an object is one that a compiler or a pass has put on the stack.
    fn is_temporary(&self, object: &Object) -> bool {
        let inst =
            object.site.and_then(|site| Some(&self.module.body(site.function)?.insts[site.inst]));
        object.storage == Storage::Stack && inst.is_some_and(|inst| inst.variable.is_none())
    }

    fn trace_value(&mut self, name: &str, value: &str) {
        if let Some(tracer) = self.journal.as_mut().and_then(|journal| journal.tracer.as_mut()) {
            tracer(TraceEvent::Value { name, value });
        }
    }

    /// A name for `len` bytes of any live object, or for 0 bytes the place that a pointer is at.
    fn name_place(&self, address: u64, len: u64) -> Option<String> {
        let object = self.memory.object(address)?;
        let named = if len > 0 { self.name_at(address, len) } else { None };
        Some(named.unwrap_or_else(|| match address.wrapping_sub(object.base) as i64 {
            0 => self.label(object).into(),
            offset => format!("{}{offset:+}", self.label(object)),
        }))
    }

    /// Records the value of a variable.
    pub fn note_assignment(&mut self, assignment: Assignment) {
        let scopes = self.progress.assignments.of_mut(self.progress.threads.current);
        scopes.current.set(assignment.variable.index(), Some(assignment));
    }

    /// The latest value of each local variable of the current thread, if the program was prepared to note them.
    pub fn assignments(&self) -> Vec<Assignment> {
        let mut all = Vec::new();
        if let Some(assignments) = self.progress.assignments.of(self.current_thread()) {
            Tree::default().diff(assignments, &mut |_, _, assignment| all.extend(assignment));
        }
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
