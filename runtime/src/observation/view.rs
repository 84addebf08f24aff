//! The current state in words. Looking at it changes nothing.

use rustc_hash::FxHashMap;
use symjit_domains::semantics::{Bits, Comparison, Op};
use symjit_domains::{Handle, Reasoner, Value};
use symjit_ir::abi::{self, Shape};
use symjit_ir::{Signedness, SymbolId, TypeId};

use crate::memory::{Byte, Object};
use crate::observation::variables::number;
use crate::{Question, Runtime};

/// The most elements of an array that is shown.
const MAX_ELEMENTS: u64 = 16;
/// The most variables, conditions and inputs that are shown. Of conditions and inputs they are the latest.
const MAX_SHOWN: usize = 48;

/// Something in words, and the abstract value that it is.
#[derive(Clone, Debug)]
pub struct Shown {
    /// The words.
    pub text: String,
    /// The value, if it is abstract.
    pub handle: Option<Handle>,
}

/// A state as people read it.
#[derive(Clone, Default, Debug)]
pub struct View {
    /// Each variable's function unless it is global, its name and its value.
    pub variables: Vec<(Option<SymbolId>, String, Shown)>,
    /// The path condition, oldest first.
    pub conditions: Vec<Shown>,
    /// The name of each input, and a value that leads here.
    pub example: Vec<(String, String)>,
    /// The names of the arbitrary values.
    pub names: FxHashMap<Handle, String>,
    /// Whether any of the lists is cut short.
    pub is_partial: bool,
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Describes the state, with the local variables of these functions.
    pub fn view(&mut self, functions: &[SymbolId]) -> View {
        let mut view = View::default();
        self.view_inputs(&mut view);
        self.view_variables(functions, &mut view);
        let names = |handle| view.names.get(&handle).cloned();
        let mut texts = self.domain.describe_path(&names);
        view.is_partial |= view.variables.len().max(texts.len()) > MAX_SHOWN;
        texts.drain(..texts.len().saturating_sub(MAX_SHOWN));
        let assumed = self.progress.assumed.iter().take(2 * MAX_SHOWN);
        let handles: FxHashMap<_, _> = assumed
            .map(|&literal| (self.domain.describe(Value::Abstract(literal), true, &names), literal))
            .collect();
        let shown = |text| Shown { handle: handles.get(&text).copied(), text };
        view.conditions = texts.into_iter().map(shown).collect();
        view.variables.truncate(MAX_SHOWN);
        view
    }

    /// A condition with an outcome, in the names of a view.
    pub fn phrase(&mut self, question: Question, holds: bool, view: &View) -> String {
        let names = |handle| view.names.get(&handle).cloned();
        match question {
            Question::Open(condition) => match self.literal(condition, holds) {
                Value::Concrete(_) if !holds => {
                    format!("!({})", self.domain.describe(condition, true, &names))
                }
                literal => self.domain.describe(literal, true, &names),
            },
            Question::Settled(op, operands) => {
                let (symbols, is_signed) = match op {
                    Op::Compare(comparison) => symbols(comparison),
                    _ => (["?", "?"], true),
                };
                let [lhs, rhs] = operands.map(|it| self.domain.describe(it, is_signed, &names));
                format!("{lhs} {} {rhs}", symbols[usize::from(!holds)])
            }
        }
    }

    /// Inputs of one name are told apart as `x`, `x#2` and so on.
    fn view_inputs(&mut self, view: &mut View) {
        let mut counts = FxHashMap::<String, usize>::default();
        let inputs: Vec<_> = self.progress.inputs.iter().cloned().collect();
        for input in inputs.into_iter().rev() {
            let bits = self.domain.example(input.handle);
            let value = self.input_value(&input.source, bits, true);
            let suffix = value.index.map(|index| format!("[{index}]")).unwrap_or_default();
            let count = counts.entry(format!("{}{suffix}", value.name)).or_default();
            *count += 1;
            let name = match count {
                1 => format!("{}{suffix}", value.name),
                _ => format!("{}#{count}{suffix}", value.name),
            };
            if self.example(input.guard).value() != 0 {
                let is_float = matches!(value.ty, Some(TypeId::FLOAT | TypeId::DOUBLE));
                view.example.push((name.clone(), number(bits, Some(value.signedness), is_float)));
            }
            view.names.entry(input.handle).or_insert(name);
        }
        view.is_partial |= view.example.len() > MAX_SHOWN;
        view.example.drain(..view.example.len().saturating_sub(MAX_SHOWN));
    }

    fn view_variables(&mut self, functions: &[SymbolId], view: &mut View) {
        let module = self.module;
        let is_shown =
            |object: &&Object| object.site.is_some_and(|site| functions.contains(&site.function));
        let on_stack = self.memory.stack_objects(self.progress.stack, 0).take(4 * MAX_SHOWN);
        let mut objects: Vec<_> = on_stack.filter(is_shown).copied().collect();
        // Of a recursive function's variables, only those of the innermost call are shown.
        let mut sites = rustc_hash::FxHashSet::default();
        objects.retain(|object| sites.insert(object.site));
        objects.reverse();
        let is_users = |object: &&Object| {
            object.storage == symjit_ir::interface::Storage::Global
                && object.site.is_none()
                && abi::symbol_at(object.base)
                    .is_some_and(|id| module.debug.is_users(module.symbols[id].loc))
        };
        objects.extend(self.memory.objects().filter(is_users).take(MAX_SHOWN + 1));

        let mut in_memory = Vec::new();
        objects.iter().for_each(|object| self.view_object(object, view, &mut in_memory));
        for assignment in self.assignments() {
            let variable = &module.debug.variables[assignment.variable];
            let function = Some(assignment.function);
            if assignment.shape != Shape::Pointer
                && functions.contains(&assignment.function)
                && !in_memory.iter().any(|it| (it.0, &*it.1) == (function, &*variable.name))
            {
                let is_float = self.float_variables.contains(&assignment.variable);
                let shown = self.show(assignment.value, variable.signedness, is_float, view);
                view.variables.push((function, variable.name.to_string(), shown));
            }
        }
        view.variables.extend(in_memory);
        let depth = |function| functions.iter().position(|&other| Some(other) == function);
        view.variables.sort_by_key(|variable| depth(variable.0).unwrap_or(usize::MAX));
    }

    /// Adds a named number, or the elements of a small array of numbers.
    fn view_object(
        &mut self,
        object: &Object,
        view: &View,
        variables: &mut Vec<(Option<SymbolId>, String, Shown)>,
    ) {
        let (types, (Some(ty), signedness)) = (&self.module.types, self.declaration(object)) else {
            return;
        };
        let Some(name) = self.object_name(object).map(String::from) else { return };
        if ty == TypeId::PTR || types.scalar_width(ty).is_none_or(|width| width > 64) {
            return;
        }
        let step = self.module.layout.size(types, ty);
        let count = u64::from(object.size) / step;
        for index in (0..count).filter(|_| count <= MAX_ELEMENTS) {
            let shown = match self.peek(object.base + index * step, step as u8) {
                Ok(value) => {
                    self.show(value, signedness, matches!(ty, TypeId::FLOAT | TypeId::DOUBLE), view)
                }
                Err(text) => Shown { text: text.into(), handle: None },
            };
            let name = if count == 1 { name.clone() } else { format!("{name}[{index}]") };
            variables.push((object.site.map(|site| site.function), name, shown));
        }
    }

    /// The value in some bytes if they hold a single one, and otherwise what they hold. Unlike a read, this
    /// leaves uninitialised bytes as they are.
    fn peek(&self, address: u64, len: u8) -> Result<Value, &'static str> {
        let bytes = || (0..len).map(|index| (index, self.memory.byte(address + u64::from(index))));
        if let Byte::Frozen { handle, .. } = self.memory.byte(address)
            && self.domain.width(handle) == 8 * len
            && bytes().all(|(index, byte)| byte == Byte::Frozen { handle, index })
        {
            return Ok(Value::Abstract(handle));
        }
        let word = bytes().map(|(index, byte)| match byte {
            Byte::Plain(bits) | Byte::Pointer { bits, .. } => Ok(u64::from(bits) << (8 * index)),
            Byte::Blank if self.memory.has_log(address) => Err("parts of abstract values"),
            Byte::Blank => Err("uninitialised"),
            Byte::Frozen { .. } => Err("parts of abstract values"),
        });
        word.sum::<Result<u64, _>>().map(|word| Value::Concrete(Bits::new(word, 8 * len)))
    }

    fn show(
        &mut self,
        value: Value,
        signedness: Option<Signedness>,
        is_float: bool,
        view: &View,
    ) -> Shown {
        match value {
            Value::Concrete(bits) => {
                Shown { text: number(bits, signedness, is_float), handle: None }
            }
            Value::Abstract(handle) => {
                let names = |handle| view.names.get(&handle).cloned();
                let is_signed = signedness != Some(Signedness::Unsigned);
                Shown { text: self.domain.describe(value, is_signed, &names), handle: Some(handle) }
            }
        }
    }
}

/// The symbol of a comparison, that of its negation, and whether it reads signs.
fn symbols(comparison: Comparison) -> ([&'static str; 2], bool) {
    match comparison {
        Comparison::Eq => (["==", "!="], true),
        Comparison::Ne => (["!=", "=="], true),
        Comparison::Slt => (["<", ">="], true),
        Comparison::Sle => (["<=", ">"], true),
        Comparison::Sgt => ([">", "<="], true),
        Comparison::Sge => ([">=", "<"], true),
        Comparison::Ult => (["<u", ">=u"], false),
        Comparison::Ule => (["<=u", ">u"], false),
        Comparison::Ugt => ([">u", "<=u"], false),
        Comparison::Uge => ([">=u", "<u"], false),
    }
}
