//! Where a path ends in a predicate, and another starts from it: at loop heads, and around recursive calls.

use symjit_ir::{BlockId, InstId, Op, SymbolId, TypeId};

use super::memory::{Memory, Shape};
use super::{End, Extraction, Frame, Path, Point, Slot, Step, expect, known};
use crate::horn::{Application, Expr, Parameter, Place, Predicate, Role, Variant};

/// How many counters of earlier loops [`Variant::Counters`] keeps.
const MAX_COUNTERS: usize = 1;

#[derive(Clone, PartialEq, Eq, Hash)]
pub enum Key {
    /// Each way that pointers and objects can be at a loop head has a predicate of its own.
    Loop(Vec<Point>, Vec<(usize, InstId, Slot<()>)>, Vec<Shape>),
    Call(SymbolId),
    Return(SymbolId),
}

/// The arguments of a predicate, with the names of its parameters.
pub type Named = Vec<(String, Expr)>;

impl Extraction<'_> {
    pub(super) fn reach_loop_head(&mut self, path: &mut Path) -> Step {
        let names = self.input_names(path.frames[0].at.0, "old ");
        let mut state: Named = names.into_iter().zip(path.inputs.iter().copied()).collect();
        let (mut live, mut stack) = (Vec::new(), Vec::new());
        for (depth, &Frame { at: (function, block, position), ref values }) in
            path.frames.iter().enumerate()
        {
            let own = &self.program.functions[&function];
            // The result of a call that is under way is not there yet.
            let awaited =
                (depth + 1 < path.frames.len()).then(|| own.body.blocks[block].insts[position - 1]);
            let prefix = awaited.map_or(String::new(), |_| {
                format!("{}::", self.program.module.symbols[function].name)
            });
            let mut ids = own.live_at(block, position);
            if self.variant == Variant::Counters {
                let is_over = |id: &&InstId| {
                    !ids.contains(id) && matches!(values.get(id), Some(Slot::Bits(_)))
                };
                let earlier: Vec<_> =
                    own.counters.iter().rev().filter(is_over).take(MAX_COUNTERS).collect();
                self.system.is_varied |= !earlier.is_empty() && path.memory.has_arrays();
                ids.extend(earlier);
            }
            for id in ids.into_iter().filter(|&id| Some(id) != awaited) {
                let (slot, name) =
                    (*known(values.get(&id))?, format!("{prefix}{}", self.name_of(function, id)));
                let name =
                    if let Slot::Pointer(_) = slot { format!("index of {name}") } else { name };
                live.push((depth, id, slot.map(|expr| state.push((name, expr)))));
            }
            stack.insert(
                0,
                Place {
                    function,
                    loc: own.body.insts[awaited.unwrap_or(own.body.terminator(block))].loc,
                },
            );
        }
        state.extend(self.global_names("").zip(path.globals.iter().copied()));
        let (memory_start, shapes) =
            (state.len(), path.memory.describe(&mut state, &self.system.exprs));
        let points = path.frames.iter().map(|frame| frame.at).collect();
        let key = Key::Loop(points, live.clone(), shapes);
        let (head, start) = self.apply(key, Role::Loop, stack, state);
        if let Some(start) = start {
            let mut variables = start.arguments.iter().copied();
            let inputs = variables.by_ref().take(path.inputs.len()).collect();
            let mut frames: Vec<_> = path
                .frames
                .iter()
                .map(|frame| Frame { at: frame.at, values: Default::default() })
                .collect();
            for (depth, id, shape) in live {
                frames[depth]
                    .values
                    .insert(id, shape.map(|()| variables.next().expect("it has been counted")));
            }
            let globals = variables.take(path.globals.len()).collect();
            let memory = path.memory.restart(&start.arguments, memory_start, &self.system.exprs);
            self.system.predicates[start.predicate].index = memory.index_position();
            self.pending.push(Path {
                frames,
                globals,
                memory,
                inputs,
                body: vec![start],
                ..Path::default()
            });
        }
        self.conclude(path, head);
        Err(End::Done)
    }

    /// Applies a predicate. If it is new, the second application is to new variables.
    fn apply(
        &mut self,
        key: Key,
        role: Role,
        stack: Vec<Place>,
        state: Named,
    ) -> (Application, Option<Application>) {
        let (predicate, is_new) = self.keys.insert_full(key);
        let arguments = state.iter().map(|entry| entry.1).collect();
        let start = is_new.then(|| {
            let (exprs, mut parameters) = (&mut self.system.exprs, Vec::<Parameter>::new());
            for (mut name, argument) in state {
                // An earlier value of a variable may still be in use.
                while parameters.iter().any(|earlier| earlier.name == name) {
                    name.push('\'');
                }
                parameters.push(Parameter { name, width: exprs.width(argument), is_signed: true });
            }
            let arguments =
                parameters.iter().map(|parameter| exprs.variable(parameter.width)).collect();
            self.system.predicates.push(Predicate {
                role,
                stack,
                parameters,
                index: None,
                products: 0,
            });
            Application { predicate, arguments }
        });
        (Application { predicate, arguments }, start)
    }

    /// The callee gets no pointer and may not use a global array, so the caller's objects stay as they are.
    pub(super) fn call_by_summary(
        &mut self,
        path: &mut Path,
        id: InstId,
        callee: SymbolId,
        arguments: Vec<Slot>,
    ) -> Step {
        let mut inputs: Vec<_> = arguments.into_iter().map(Slot::bits).collect::<Step<_>>()?;
        let result = match known(self.program.module.signature(callee))?.result {
            TypeId::VOID => None,
            ty => Some(self.system.exprs.variable(known(self.program.width(ty))?)),
        };
        // The callee's end of the program would not see these.
        expect(
            self.leniency.harmless.contains(&symjit_ir::interface::Fault::Leak)
                || !path.memory.has_heap(),
        )?;
        inputs.extend(&path.globals);
        let state = self.input_names(callee, "").into_iter().zip(inputs.iter().copied()).collect();
        let (head, start) = self.apply(Key::Call(callee), Role::Call, self.start_of(callee), state);
        if let Some(start) = start {
            let (parameters, inputs) =
                (&self.program.functions[&callee].body.params, start.arguments.clone());
            let values =
                parameters.iter().copied().zip(inputs.iter().copied().map(Slot::Bits)).collect();
            let (frames, globals) = (
                vec![Frame { at: (callee, BlockId::ENTRY, 0), values }],
                inputs[parameters.len()..].into(),
            );
            self.pending.push(Path {
                frames,
                globals,
                memory: Memory::default(),
                inputs,
                body: vec![start],
                ..Path::default()
            });
        }
        self.conclude(path, head);
        path.globals.iter_mut().for_each(|global| {
            *global = self.system.exprs.variable(self.system.exprs.width(*global))
        });
        path.frame().values.extend(result.map(|result| (id, Slot::Bits(result))));
        let summary = self.summary(callee, &inputs, result, &path.globals);
        path.body.push(summary);
        Ok(())
    }

    pub(super) fn return_by_summary(
        &mut self,
        path: &mut Path,
        function: SymbolId,
        result: Option<Slot>,
    ) -> Step {
        expect(self.program.functions[&function].is_recursive && !path.memory.has_heap())?;
        let summary = self.summary(
            function,
            &path.inputs,
            result.map(Slot::bits).transpose()?,
            &path.globals,
        );
        self.conclude(path, summary);
        Err(End::Done)
    }

    fn summary(
        &mut self,
        function: SymbolId,
        inputs: &[Expr],
        result: Option<Expr>,
        globals: &[Expr],
    ) -> Application {
        let mut state: Named =
            self.input_names(function, "").into_iter().zip(inputs.iter().copied()).collect();
        state.extend(result.map(|result| ("result".into(), result)));
        state.extend(self.global_names("new ").zip(globals.iter().copied()));
        self.apply(Key::Return(function), Role::Return, self.start_of(function), state).0
    }

    fn start_of(&self, function: SymbolId) -> Vec<Place> {
        vec![Place { function, loc: self.program.module.symbols[function].loc }]
    }

    pub(super) fn name_of(&self, function: SymbolId, id: InstId) -> String {
        let inst = &self.program.functions[&function].body.insts[id];
        match (inst.variable, &inst.op, &inst.name) {
            (Some(variable), ..) => self.program.module.debug.variables[variable].name.to_string(),
            (_, Op::LiftAny(seed), _) => seed.name.to_string(),
            (.., Some(name)) => name.trim_end_matches(".addr").into(),
            _ => id.to_string(),
        }
    }

    fn global_names(&self, prefix: &str) -> impl Iterator<Item = String> {
        self.program.globals.iter().map(move |global| {
            format!("{prefix}{}", self.program.module.symbols[global.symbol].name)
        })
    }

    /// Those of [`Path::inputs`], which only a recursive function has.
    fn input_names(&self, function: SymbolId, prefix: &str) -> Vec<String> {
        let own = &self.program.functions[&function];
        let parameters =
            own.body.params.iter().map(|&id| format!("{prefix}{}", self.name_of(function, id)));
        parameters.chain(self.global_names(prefix)).filter(|_| own.is_recursive).collect()
    }
}

impl<E> Slot<E> {
    fn map<F>(self, change: impl FnOnce(E) -> F) -> Slot<F> {
        match self {
            Self::Bits(bits) => Slot::Bits(change(bits)),
            Self::Pointer(pointer) => Slot::Pointer(pointer.map(change)),
            Self::Height(height) => Slot::Height(height),
        }
    }

    fn bits(self) -> Step<E> {
        if let Self::Bits(bits) = self { Ok(bits) } else { Err(End::NotUnderstood) }
    }
}
