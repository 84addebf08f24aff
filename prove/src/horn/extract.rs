//! Follows each path of core IR from one predicate to the next. Calls are followed too, unless they are recursive.
//!
//! The only memory is global scalars that are accessed by name. Any other access, and any service but the few that end
//! a path, counts as a fault, so a proof must show that it is not reached. The result of a float operation is arbitrary.

use indexmap::IndexMap;
use rustc_hash::FxHashMap;
use symjit_ir::interface::{Fault, START, Service};
use symjit_ir::{BinaryOp, BlockId, CastOp, InstId, Module, Op, SymbolId, TypeId, Value};
use symjit_runtime::operations;
use symjit_solver::semantics::{self, Comparison, mask, sign_bit};

use super::program::Program;
use super::{Application, Clause, Expr, Parameter, Place, Predicate, Role, System, signedness};
use crate::effort::{Meter, Result, Stop};

const MAX_CLAUSES: usize = 600;
const MAX_STEPS: usize = 200_000;
const MAX_PARAMETERS: usize = 48;
/// The integer reading of an expression is recursive.
const MAX_HEIGHT: u32 = 400;

/// A function, a block, and the position of the next instruction there.
type Point = (SymbolId, BlockId, usize);

#[derive(Clone)]
struct Frame {
    at: Point,
    values: FxHashMap<InstId, Expr>,
}

#[derive(Clone, Default)]
struct Path {
    frames: Vec<Frame>,
    globals: Vec<Expr>,
    /// In a recursive function, its arguments and the globals as they were at its start.
    inputs: Vec<Expr>,
    body: Vec<Application>,
    guards: Vec<Expr>,
}

#[derive(Clone, PartialEq, Eq, Hash)]
enum Key {
    Loop(Vec<Point>),
    Call(SymbolId),
    Return(SymbolId),
}

struct Extraction<'a> {
    program: Program<'a>,
    is_harmless: &'a dyn Fn(Fault) -> bool,
    system: System,
    keys: IndexMap<Key, ()>,
    pending: Vec<Path>,
}

/// What follows an instruction. A step that gives `None` is not understood.
enum Next {
    Continue,
    End,
}

pub fn extract(
    module: &Module,
    is_harmless: &dyn Fn(Fault) -> bool,
    meter: &Meter,
) -> Result<System> {
    meter.spend(module.bodies().map(|(_, body)| 20 * body.insts.len()).sum())?;
    let program = Program::new(module);
    let start = module
        .lookup(START)
        .filter(|start| program.functions.contains_key(start))
        .ok_or(Stop::TooLarge)?;
    let mut this = Extraction {
        program,
        is_harmless,
        system: System::default(),
        keys: IndexMap::new(),
        pending: Vec::new(),
    };
    let first = |global| {
        let (ty, value) = this.program.first_value(global)?;
        Some(this.system.exprs.constant(value, this.program.width(ty)?))
    };
    let globals = this
        .program
        .globals
        .clone()
        .into_iter()
        .map(first)
        .collect::<Option<_>>()
        .ok_or(Stop::TooLarge)?;
    let frame = Frame { at: (start, BlockId::ENTRY, 0), values: FxHashMap::default() };
    this.pending.push(Path { frames: vec![frame], globals, ..Path::default() });
    let mut steps = 0;
    while let Some(mut path) = this.pending.pop() {
        meter.spend(100)?;
        loop {
            meter.spend(8)?;
            steps += 1;
            let is_too_wide = this
                .system
                .predicates
                .last()
                .is_some_and(|last| last.parameters.len() > MAX_PARAMETERS);
            if steps > MAX_STEPS || this.system.clauses.len() > MAX_CLAUSES || is_too_wide {
                return Err(Stop::TooLarge);
            }
            match this.step(&mut path) {
                Some(Next::Continue) => continue,
                Some(Next::End) => {}
                None => this.conclude(&path, None),
            }
            break;
        }
    }
    signedness::infer(&mut this.system);
    Ok(this.system)
}

impl Extraction<'_> {
    fn conclude(&mut self, path: &Path, head: Option<Application>) {
        self.system.clauses.push(Clause {
            body: path.body.clone(),
            guards: path.guards.clone(),
            head,
        });
    }

    fn value(&mut self, path: &Path, value: Value) -> Option<Expr> {
        match value {
            Value::Local(id) => path.frames.last()?.values.get(&id).copied(),
            Value::Const(id) => {
                let width = self.program.width(self.program.module.constants[id].ty)?;
                Some(self.system.exprs.constant(self.program.constant(value)?, width))
            }
        }
    }

    /// Narrows a path, and tells whether anything may be left of it.
    fn assume(&mut self, path: &mut Path, truth: Expr) -> bool {
        if let Some(bit) = self.system.exprs.as_constant(truth) {
            return bit.value() != 0;
        }
        if !path.guards.contains(&truth) {
            path.guards.push(truth);
        }
        !path.guards.contains(&self.system.exprs.not(truth))
    }

    /// The path on which a truth holds, if any. `path` goes on as the one on which it does not, if the second result is true.
    fn fork(&mut self, path: &mut Path, truth: Expr) -> (Option<Path>, bool) {
        let mut side = path.clone();
        let (may_hold, negation) = (self.assume(&mut side, truth), self.system.exprs.not(truth));
        (may_hold.then_some(side), self.assume(path, negation))
    }

    fn step(&mut self, path: &mut Path) -> Option<Next> {
        let (function, block, position) = path.frames.last()?.at;
        let (module, body) = (self.program.module, self.program.functions[&function].body);
        let id = body.blocks[block].insts[position];
        let inst = &body.insts[id];
        path.frames.last_mut()?.at.2 += 1;
        let width = self.program.width(inst.ty);
        let result = match inst.op {
            Op::Binary { op, .. } if op.is_float() => self.system.exprs.variable(width?),
            Op::LiftAny(_) | Op::FNeg(_) | Op::FCmp { .. } => self.system.exprs.variable(width?),
            Op::Binary { op, lhs, rhs, .. } => {
                let operands = [self.value(path, lhs)?, self.value(path, rhs)?];
                if op.is_division() && !self.check_division(path, op, operands) {
                    return Some(Next::End);
                }
                self.system.exprs.apply(operations::binary(op), &operands)
            }
            Op::ICmp { predicate, lhs, rhs } => {
                let operands = [self.value(path, lhs)?, self.value(path, rhs)?];
                self.system.exprs.apply(operations::comparison(predicate), &operands)
            }
            Op::Select { condition, then, otherwise } => {
                let operands = [
                    self.value(path, condition)?,
                    self.value(path, then)?,
                    self.value(path, otherwise)?,
                ];
                self.system.exprs.apply(semantics::Op::Select, &operands)
            }
            Op::Cast { op, value } => {
                let (value, width) = (self.value(path, value)?, width?);
                match op {
                    CastOp::Trunc => {
                        self.system.exprs.apply(semantics::Op::Extract { low: 0, width }, &[value])
                    }
                    CastOp::ZExt => {
                        self.system.exprs.apply(semantics::Op::ZeroExtend(width), &[value])
                    }
                    CastOp::SExt => {
                        self.system.exprs.apply(semantics::Op::SignExtend(width), &[value])
                    }
                    CastOp::Bitcast => value,
                    CastOp::PtrToInt | CastOp::IntToPtr | CastOp::AddrSpaceCast => return None,
                    _ => self.system.exprs.variable(width),
                }
            }
            Op::Load { pointer, .. } => {
                let (global, first) = self.program.scalar_at(pointer, inst.ty)?;
                match self.program.globals.iter().position(|&it| it == global) {
                    Some(index) => path.globals[index],
                    None => self.system.exprs.constant(first, width?),
                }
            }
            Op::Store { value, pointer, .. } => {
                let (global, _) = self.program.scalar_at(pointer, module.type_of(body, value))?;
                let index = self.program.globals.iter().position(|&it| it == global)?;
                path.globals[index] = self.value(path, value)?;
                return Some(Next::Continue);
            }
            Op::Call(ref call) => {
                if let Some((service, args)) = module.service_call(&inst.op) {
                    return self.serve(path, service, args);
                }
                let arguments =
                    call.args.iter().map(|&arg| self.value(path, arg)).collect::<Option<_>>()?;
                return self.call(path, id, module.as_symbol(call.callee)?, arguments);
            }
            Op::Ret(value) => {
                let value = value.map_or(Some(None), |value| self.value(path, value).map(Some))?;
                return self.leave(path, value);
            }
            Op::Br(target) => return self.jump(path, target),
            Op::CondBr { condition, then, otherwise } => {
                let truth = self.value(path, condition)?;
                return self.branch(path, vec![(truth, then)], otherwise);
            }
            Op::Switch { value, default, ref cases } => {
                let value = self.value(path, value)?;
                let case = |&(case, target)| {
                    let case = self.program.constant(Value::Const(case))?;
                    Some((self.system.exprs.compare_with(Comparison::Eq, value, case), target))
                };
                let cases = cases.iter().map(case).collect::<Option<_>>()?;
                return self.branch(path, cases, default);
            }
            _ => return None,
        };
        (self.system.exprs.height(result) <= MAX_HEIGHT).then_some(())?;
        path.frames.last_mut()?.values.insert(id, result);
        Some(Next::Continue)
    }

    /// Tells whether the division may succeed.
    fn check_division(
        &mut self,
        path: &mut Path,
        op: BinaryOp,
        [dividend, divisor]: [Expr; 2],
    ) -> bool {
        let exprs = &mut self.system.exprs;
        let width = exprs.width(divisor);
        let mut faults = vec![exprs.compare_with(Comparison::Eq, divisor, 0)];
        let is_minus_one = exprs.compare_with(Comparison::Eq, divisor, mask(width));
        if matches!(op, BinaryOp::SDiv | BinaryOp::SRem)
            && exprs.as_constant(is_minus_one).is_none_or(|bit| bit.value() != 0)
        {
            let is_least = exprs.compare_with(Comparison::Eq, dividend, sign_bit(width));
            faults.push(
                exprs.apply(
                    semantics::Op::Binary(semantics::BinaryOp::And),
                    &[is_minus_one, is_least],
                ),
            );
        }
        faults.into_iter().all(|fault| {
            let (faulty, goes_on) = self.fork(path, fault);
            faulty.iter().for_each(|faulty| self.conclude(faulty, None));
            goes_on
        })
    }

    fn serve(&mut self, path: &mut Path, service: Service, args: &[Value]) -> Option<Next> {
        match service {
            Service::Assume => {
                let test = if self.program.constant(args[1])? != 0 {
                    Comparison::Ne
                } else {
                    Comparison::Eq
                };
                let condition = self.value(path, args[0])?;
                let truth = self.system.exprs.compare_with(test, condition, 0);
                Some(if self.assume(path, truth) { Next::Continue } else { Next::End })
            }
            Service::Exit => Some(Next::End),
            Service::Fail => (self.is_harmless)(Fault::from_code(self.program.constant(args[0])?)?)
                .then_some(Next::End),
            _ => None,
        }
    }

    fn branch(
        &mut self,
        path: &mut Path,
        cases: Vec<(Expr, BlockId)>,
        default: BlockId,
    ) -> Option<Next> {
        for (truth, target) in cases {
            let (side, goes_on) = self.fork(path, truth);
            if let Some(mut side) = side {
                match self.jump(&mut side, target) {
                    Some(Next::Continue) => self.pending.push(side),
                    Some(Next::End) => {}
                    None => self.conclude(&side, None),
                }
            }
            if !goes_on {
                return Some(Next::End);
            }
        }
        self.jump(path, default)
    }

    fn jump(&mut self, path: &mut Path, target: BlockId) -> Option<Next> {
        let (function, from, _) = path.frames.last()?.at;
        let body = self.program.functions[&function].body;
        let incoming = |(id, incoming): (InstId, &[(BlockId, Value)])| {
            Some((id, self.value(path, incoming.iter().find(|entry| entry.0 == from)?.1)?))
        };
        let phis: Vec<_> = body.phis(target).map(incoming).collect::<Option<_>>()?;
        let frame = path.frames.last_mut()?;
        frame.at = (function, target, phis.len());
        frame.values.extend(phis);
        if !self.program.functions[&function].is_loop_head[target] {
            return Some(Next::Continue);
        }
        self.reach_loop_head(path)
    }

    fn reach_loop_head(&mut self, path: &Path) -> Option<Next> {
        let (mut state, mut names) =
            (path.inputs.clone(), self.input_names(path.frames[0].at.0, "old "));
        let mut live = Vec::new();
        for (depth, Frame { at: (function, block, position), values }) in
            path.frames.iter().enumerate()
        {
            let own = &self.program.functions[function];
            // The result of a call that is under way is not there yet.
            let awaited = (depth + 1 < path.frames.len())
                .then(|| own.body.blocks[*block].insts[position - 1]);
            for id in own.live_at(*block, *position).into_iter().filter(|&id| Some(id) != awaited) {
                let prefix = if awaited.is_some() {
                    format!("{}::", self.program.module.symbols[*function].name)
                } else {
                    String::new()
                };
                state.push(*values.get(&id)?);
                names.push(prefix + &self.name_of(*function, id));
                live.push((depth, id));
            }
        }
        state.extend(&path.globals);
        names.extend(self.global_names(""));
        let place = |(depth, frame): (usize, &Frame)| {
            let (function, block, position) = frame.at;
            let body = self.program.functions[&function].body;
            let id = if depth + 1 < path.frames.len() {
                body.blocks[block].insts[position - 1]
            } else {
                body.terminator(block)
            };
            Place { function, loc: body.insts[id].loc }
        };
        let stack = path.frames.iter().enumerate().rev().map(place).collect();
        let key = Key::Loop(path.frames.iter().map(|frame| frame.at).collect());
        let (head, start) = self.apply(key, Role::Loop, stack, names, state);
        if let Some(start) = start {
            let mut variables = start.arguments.iter().copied();
            let inputs = variables.by_ref().take(path.inputs.len()).collect();
            let mut frames: Vec<_> = path
                .frames
                .iter()
                .map(|frame| Frame { at: frame.at, values: FxHashMap::default() })
                .collect();
            live.into_iter().for_each(|(depth, id)| {
                frames[depth].values.extend(variables.next().map(|it| (id, it)))
            });
            let globals = variables.collect();
            self.pending.push(Path {
                frames,
                globals,
                inputs,
                body: vec![start],
                guards: Vec::new(),
            });
        }
        self.conclude(path, Some(head));
        Some(Next::End)
    }

    /// Applies a predicate. If it is new, the second application is to new variables.
    fn apply(
        &mut self,
        key: Key,
        role: Role,
        stack: Vec<Place>,
        names: Vec<String>,
        arguments: Vec<Expr>,
    ) -> (Application, Option<Application>) {
        let (predicate, known) = self.keys.insert_full(key, ());
        let start = known.is_none().then(|| {
            let exprs = &mut self.system.exprs;
            let mut parameters = Vec::<Parameter>::new();
            for (mut name, &argument) in names.into_iter().zip(&arguments) {
                // An earlier value of a variable may still be in use.
                while parameters.iter().any(|earlier| earlier.name == name) {
                    name.push('\'');
                }
                parameters.push(Parameter { name, width: exprs.width(argument), is_signed: true });
            }
            let arguments =
                parameters.iter().map(|parameter| exprs.variable(parameter.width)).collect();
            self.system.predicates.push(Predicate { role, stack, parameters });
            Application { predicate, arguments }
        });
        (Application { predicate, arguments }, start)
    }

    fn call(
        &mut self,
        path: &mut Path,
        id: InstId,
        callee: SymbolId,
        mut arguments: Vec<Expr>,
    ) -> Option<Next> {
        let function = self
            .program
            .functions
            .get(&callee)
            .filter(|it| it.body.params.len() == arguments.len())?;
        let (parameters, count) = (&function.body.params, arguments.len());
        let frame = |arguments: &[Expr]| Frame {
            at: (callee, BlockId::ENTRY, 0),
            values: parameters.iter().copied().zip(arguments.iter().copied()).collect(),
        };
        if !function.is_recursive {
            path.frames.push(frame(&arguments));
            return Some(Next::Continue);
        }
        let result = match self.program.module.signature(callee)?.result {
            TypeId::VOID => None,
            ty => Some(self.system.exprs.variable(self.program.width(ty)?)),
        };
        arguments.extend(&path.globals);
        let (stack, names) = (self.start_of(callee), self.input_names(callee, ""));
        let (head, start) =
            self.apply(Key::Call(callee), Role::Call, stack, names, arguments.clone());
        if let Some(start) = start {
            let inputs = start.arguments.clone();
            let (frames, globals) = (vec![frame(&inputs)], inputs[count..].into());
            self.pending.push(Path {
                frames,
                globals,
                inputs,
                body: vec![start],
                guards: Vec::new(),
            });
        }
        self.conclude(path, Some(head));
        path.globals.iter_mut().for_each(|global| {
            *global = self.system.exprs.variable(self.system.exprs.width(*global))
        });
        path.frames.last_mut()?.values.extend(result.map(|result| (id, result)));
        let summary = self.summary(callee, arguments, result, &path.globals);
        path.body.push(summary);
        Some(Next::Continue)
    }

    fn summary(
        &mut self,
        function: SymbolId,
        mut inputs: Vec<Expr>,
        result: Option<Expr>,
        globals: &[Expr],
    ) -> Application {
        let mut names = self.input_names(function, "");
        names.extend(result.map(|_| "result".into()).into_iter().chain(self.global_names("new ")));
        inputs.extend(result.iter().chain(globals));
        self.apply(Key::Return(function), Role::Return, self.start_of(function), names, inputs).0
    }

    fn leave(&mut self, path: &mut Path, result: Option<Expr>) -> Option<Next> {
        let function = path.frames.pop()?.at.0;
        let Some(Frame { at: (caller, block, position), values }) = path.frames.last_mut() else {
            self.program.functions[&function].is_recursive.then_some(())?;
            let summary = self.summary(function, path.inputs.clone(), result, &path.globals);
            self.conclude(path, Some(summary));
            return Some(Next::End);
        };
        let call = self.program.functions[caller].body.blocks[*block].insts[*position - 1];
        values.extend(result.map(|result| (call, result)));
        Some(Next::Continue)
    }

    fn start_of(&self, function: SymbolId) -> Vec<Place> {
        vec![Place { function, loc: self.program.module.symbols[function].loc }]
    }

    fn name_of(&self, function: SymbolId, id: InstId) -> String {
        let inst = &self.program.functions[&function].body.insts[id];
        match (inst.variable, &inst.op, &inst.name) {
            (Some(variable), ..) => self.program.module.debug.variables[variable].name.to_string(),
            (_, Op::LiftAny(seed), _) => seed.name.to_string(),
            (.., Some(name)) => name.trim_end_matches(".addr").into(),
            _ => id.to_string(),
        }
    }

    fn global_names(&self, prefix: &str) -> Vec<String> {
        self.program
            .globals
            .iter()
            .map(|&id| format!("{prefix}{}", self.program.module.symbols[id].name))
            .collect()
    }

    /// Those of [`Path::inputs`], which only a recursive function has.
    fn input_names(&self, function: SymbolId, prefix: &str) -> Vec<String> {
        let own = &self.program.functions[&function];
        let parameters =
            own.body.params.iter().map(|&id| format!("{prefix}{}", self.name_of(function, id)));
        parameters.chain(self.global_names(prefix)).filter(|_| own.is_recursive).collect()
    }
}
