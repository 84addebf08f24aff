//! Follows each path of core IR from one predicate to the next. Calls are followed too, unless they are recursive.
//!
//! What is not understood counts as a fault, so a proof must show that it is not reached. The result of a float
//! operation is arbitrary.

mod memory;
mod predicates;
mod program;

use indexmap::IndexSet;
use rustc_hash::FxHashMap;
use symjit_ir::interface::{Fault, START, Service};
use symjit_ir::{BinaryOp, BlockId, CastOp, InstId, Module, Op, SymbolId, Value};
use symjit_runtime::operations;
use symjit_solver::semantics::{self, Comparison, mask, sign_bit};

use self::memory::{Memory, Pointer};
use self::predicates::Key;
use self::program::Program;
use super::{Application, Clause, Expr, Place, System, Variant, signedness};
use crate::Leniency;
use crate::effort::{Meter, Result, Stop};

const MAX_CLAUSES: usize = 600;
const MAX_STEPS: usize = 200_000;
const MAX_PARAMETERS: usize = 48;
/// The integer reading of an expression is recursive.
const MAX_HEIGHT: u32 = 400;

/// A function, a block, and the position of the next instruction there.
type Point = (SymbolId, BlockId, usize);

/// What a register holds. With `()` for `E`, this is the part that a predicate fixes.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Slot<E = Expr> {
    Bits(E),
    Pointer(Pointer<E>),
    /// How many stack objects there have been.
    Height(usize),
}

#[derive(Clone)]
struct Frame {
    at: Point,
    values: FxHashMap<InstId, Slot>,
}

#[derive(Clone, Default)]
struct Path {
    frames: Vec<Frame>,
    globals: Vec<Expr>,
    memory: Memory,
    /// In a recursive function, its arguments and the globals as they were at its start.
    inputs: Vec<Expr>,
    /// The first is the predicate that it starts from.
    body: Vec<Application>,
    guards: Vec<Expr>,
    /// See [`Clause::inputs`].
    asked: Vec<(Expr, usize)>,
}

struct Extraction<'a> {
    program: Program<'a>,
    leniency: &'a Leniency,
    variant: Variant,
    system: System,
    keys: IndexSet<Key>,
    pending: Vec<Path>,
}

/// Why a path goes no further.
#[derive(PartialEq, Eq)]
enum End {
    /// It has its clause, or needs none.
    Done,
    Fault,
    NotUnderstood,
}

type Step<T = ()> = std::result::Result<T, End>;

/// What is missing is not understood.
fn known<T>(value: Option<T>) -> Step<T> {
    value.ok_or(End::NotUnderstood)
}

fn expect(is_understood: bool) -> Step {
    known(is_understood.then_some(()))
}

pub fn extract(
    module: &Module,
    leniency: &Leniency,
    variant: Variant,
    meter: &Meter,
) -> Result<System> {
    meter.spend(module.bodies().map(|(_, body)| 20 * body.insts.len()).sum())?;
    let program = Program::new(module, matches!(variant, Variant::TailLoops | Variant::Products));
    let start = module
        .lookup(START)
        .filter(|start| program.functions.contains_key(start))
        .ok_or(Stop::TooLarge)?;
    let mut system = System::default();
    let globals = program
        .globals
        .iter()
        .map(|global| system.exprs.constant(global.first, global.width))
        .collect();
    let frames = vec![Frame { at: (start, BlockId::ENTRY, 0), values: FxHashMap::default() }];
    let pending = vec![Path { frames, globals, ..Path::default() }];
    let (mut this, mut steps) =
        (Extraction { program, leniency, variant, system, keys: IndexSet::new(), pending }, 0);
    while let Some(mut path) = this.pending.pop() {
        meter.spend(100)?;
        let end = loop {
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
            if let Err(end) = this.step(&mut path) {
                break end;
            }
        };
        this.finish(&path, end);
    }
    signedness::infer(&mut this.system);
    Ok(this.system)
}

impl Path {
    fn frame(&mut self) -> &mut Frame {
        self.frames.last_mut().expect("a path ends with its last frame")
    }

    fn clause(&self) -> Clause {
        Clause {
            body: self.body.clone(),
            guards: self.guards.clone(),
            inputs: self.asked.clone(),
            ..Clause::default()
        }
    }
}

impl Extraction<'_> {
    fn conclude(&mut self, path: &Path, head: Application) {
        self.system.clauses.push(Clause { head: Some(head), ..path.clause() });
    }

    fn finish(&mut self, path: &Path, end: End) {
        let place = |&Frame { at: (function, block, position), .. }: &Frame| {
            let body = self.program.functions[&function].body;
            Place {
                function,
                loc: body.insts[body.blocks[block].insts[position.saturating_sub(1)]].loc,
            }
        };
        if end != End::Done {
            let (stack, is_cut) =
                (path.frames.iter().rev().map(place).collect(), end == End::NotUnderstood);
            self.system.clauses.push(Clause { stack, is_cut, ..path.clause() });
        }
    }

    fn slot(&mut self, path: &mut Path, value: Value) -> Step<Slot> {
        let id = match value {
            Value::Local(id) => return known(path.frame().values.get(&id).copied()),
            Value::Const(id) => id,
        };
        if let Some(pointer) = self.pointer_to_global(value) {
            return Ok(Slot::Pointer(pointer));
        }
        let width = known(self.program.width(self.program.module.constants[id].ty))?;
        Ok(Slot::Bits(self.system.exprs.constant(known(self.program.constant(value))?, width)))
    }

    fn bits(&mut self, path: &mut Path, value: Value) -> Step<Expr> {
        if let Slot::Bits(bits) = self.slot(path, value)? {
            Ok(bits)
        } else {
            Err(End::NotUnderstood)
        }
    }

    fn assume(&mut self, path: &mut Path, truth: Expr) -> Step {
        let is_false = match self.system.exprs.as_constant(truth) {
            Some(bit) => bit.value() == 0,
            None => {
                if !path.guards.contains(&truth) {
                    path.guards.push(truth);
                }
                path.guards.contains(&self.system.exprs.not(truth))
            }
        };
        if is_false { Err(End::Done) } else { Ok(()) }
    }

    /// Lets a copy of the path do something where a truth holds. The path itself goes on where it does not.
    fn fork(
        &mut self,
        path: &mut Path,
        truth: Expr,
        then: impl FnOnce(&mut Self, &mut Path) -> Step,
    ) -> Step {
        if self.system.exprs.as_constant(truth).is_none_or(|bit| bit.value() != 0) {
            let mut side = path.clone();
            match self.assume(&mut side, truth).and_then(|()| then(self, &mut side)) {
                Ok(()) => self.pending.push(side),
                Err(end) => self.finish(&side, end),
            }
        }
        let negation = self.system.exprs.not(truth);
        self.assume(path, negation)
    }

    fn fault_if(&mut self, path: &mut Path, truth: Expr) -> Step {
        self.fork(path, truth, |_, _| Err(End::Fault))
    }

    fn step(&mut self, path: &mut Path) -> Step {
        let (function, block, position) = path.frame().at;
        let (module, body) = (self.program.module, self.program.functions[&function].body);
        let id = body.blocks[block].insts[position];
        let (inst, width) = (&body.insts[id], self.program.width(body.insts[id].ty));
        path.frame().at.2 += 1;
        let result = match inst.op {
            Op::Alloca { element, count: None, .. } => self.alloca(path, id, element)?,
            Op::GetElementPtr { source, base, ref indices, .. } => {
                self.displace(path, base, source, indices)?
            }
            Op::Load { pointer, .. } => Slot::Bits(self.load(path, pointer, known(width)?)?),
            Op::Store { value, pointer, .. } => return self.store(path, pointer, value),
            Op::Call(ref call) => match module.service_call(&inst.op) {
                Some((service, args)) => return self.serve(path, id, service, args),
                None => {
                    let arguments =
                        call.args.iter().map(|&arg| self.slot(path, arg)).collect::<Step<_>>()?;
                    return self.call(path, id, known(module.as_symbol(call.callee))?, arguments);
                }
            },
            Op::Ret(value) => {
                let value = value.map(|value| self.slot(path, value)).transpose()?;
                return self.leave(path, value);
            }
            Op::Br(target) => return self.jump(path, target),
            Op::CondBr { condition, then, otherwise } => {
                let truth = self.bits(path, condition)?;
                self.fork(path, truth, |this, side| this.jump(side, then))?;
                return self.jump(path, otherwise);
            }
            Op::Switch { value, default, ref cases } => {
                let value = self.bits(path, value)?;
                for &(case, target) in cases {
                    let case = known(self.program.constant(Value::Const(case)))?;
                    let truth = self.system.exprs.compare_with(Comparison::Eq, value, case);
                    self.fork(path, truth, |this, side| this.jump(side, target))?;
                }
                return self.jump(path, default);
            }
            Op::Cast { op: CastOp::PtrToInt | CastOp::IntToPtr, value } => {
                known(Some(self.slot(path, value)?).filter(|slot| matches!(slot, Slot::Height(_))))?
            }
            ref op => {
                let bits = self.compute(path, op, known(width)?)?;
                expect(self.system.exprs.height(bits) <= MAX_HEIGHT)?;
                Slot::Bits(bits)
            }
        };
        path.frame().values.insert(id, result);
        Ok(())
    }

    fn compute(&mut self, path: &mut Path, op: &Op, width: u8) -> Step<Expr> {
        let (op, operands) = match *op {
            Op::Binary { op, lhs, rhs, .. } if !op.is_float() => {
                let operands = [self.bits(path, lhs)?, self.bits(path, rhs)?];
                if op.is_division() {
                    self.check_division(path, op, operands)?;
                }
                (operations::binary(op), operands.into())
            }
            Op::ICmp { predicate, lhs, rhs } => {
                let operands = [self.slot(path, lhs)?, self.slot(path, rhs)?];
                (operations::comparison(predicate), self.comparable(predicate, operands)?.into())
            }
            Op::Select { condition, then, otherwise } => (
                semantics::Op::Select,
                vec![
                    self.bits(path, condition)?,
                    self.bits(path, then)?,
                    self.bits(path, otherwise)?,
                ],
            ),
            Op::Cast { op: CastOp::Bitcast, value } => return self.bits(path, value),
            Op::Cast { op: CastOp::Trunc, value } => {
                (semantics::Op::Extract { low: 0, width }, vec![self.bits(path, value)?])
            }
            Op::Cast { op: CastOp::ZExt, value } => {
                (semantics::Op::ZeroExtend(width), vec![self.bits(path, value)?])
            }
            Op::Cast { op: CastOp::SExt, value } => {
                (semantics::Op::SignExtend(width), vec![self.bits(path, value)?])
            }
            Op::Cast { op: CastOp::AddrSpaceCast, .. } => return Err(End::NotUnderstood),
            Op::LiftAny(_) => {
                let input = self.system.exprs.variable(width);
                path.asked.push((input, path.body.len()));
                return Ok(input);
            }
            Op::Binary { .. } | Op::Cast { .. } | Op::FNeg(_) | Op::FCmp { .. } => {
                return Ok(self.system.exprs.variable(width));
            }
            _ => return Err(End::NotUnderstood),
        };
        Ok(self.system.exprs.apply(op, &operands))
    }

    fn check_division(
        &mut self,
        path: &mut Path,
        op: BinaryOp,
        [dividend, divisor]: [Expr; 2],
    ) -> Step {
        let exprs = &mut self.system.exprs;
        let width = exprs.width(divisor);
        let [is_zero, is_minus_one] =
            [0, mask(width)].map(|value| exprs.compare_with(Comparison::Eq, divisor, value));
        if matches!(op, BinaryOp::SDiv | BinaryOp::SRem)
            && exprs.as_constant(is_minus_one).is_none_or(|bit| bit.value() != 0)
        {
            let is_least = exprs.compare_with(Comparison::Eq, dividend, sign_bit(width));
            let overflows = exprs
                .apply(semantics::Op::Binary(semantics::BinaryOp::And), &[is_minus_one, is_least]);
            self.fault_if(path, overflows)?;
        }
        self.fault_if(path, is_zero)
    }

    fn serve(&mut self, path: &mut Path, id: InstId, service: Service, args: &[Value]) -> Step {
        match service {
            Service::Assume => {
                let test = if known(self.program.constant(args[1]))? != 0 {
                    Comparison::Ne
                } else {
                    Comparison::Eq
                };
                let condition = self.bits(path, args[0])?;
                let truth = self.system.exprs.compare_with(test, condition, 0);
                self.assume(path, truth)
            }
            Service::Spurious => Ok(()),
            Service::Exit => {
                expect(self.leniency.harmless.contains(&Fault::Leak) || !path.memory.has_heap())?;
                Err(End::Done)
            }
            Service::Fail => {
                let fault = known(self.program.constant(args[0]).and_then(Fault::from_code))?;
                Err(if self.leniency.harmless.contains(&fault) { End::Done } else { End::Fault })
            }
            _ => self.serve_memory(path, id, service, args),
        }
    }

    fn jump(&mut self, path: &mut Path, target: BlockId) -> Step {
        let (function, from, _) = path.frame().at;
        let body = self.program.functions[&function].body;
        let incoming = |(id, incoming): (InstId, &[(BlockId, Value)])| {
            Ok((id, self.slot(path, known(incoming.iter().find(|entry| entry.0 == from))?.1)?))
        };
        let phis: Vec<_> = body.phis(target).map(incoming).collect::<Step<_>>()?;
        path.frame().at = (function, target, phis.len());
        path.frame().values.extend(phis);
        if self.program.functions[&function].is_loop_head[target] {
            self.reach_loop_head(path)
        } else {
            Ok(())
        }
    }

    fn call(
        &mut self,
        path: &mut Path,
        id: InstId,
        callee: SymbolId,
        arguments: Vec<Slot>,
    ) -> Step {
        let function = known(self.program.functions.get(&callee))?;
        expect(function.body.params.len() == arguments.len())?;
        self.system.has_recursion |= function.is_recursive || function.is_loop;
        if function.is_recursive {
            return self.call_by_summary(path, id, callee, arguments);
        }
        let values = function.body.params.iter().copied().zip(arguments).collect();
        if !function.is_loop {
            path.frames.push(Frame { at: (callee, BlockId::ENTRY, 0), values });
            return Ok(());
        }
        path.frames.pop_if(|caller| caller.at.0 == callee);
        path.frames.push(Frame { at: (callee, BlockId::ENTRY, 0), values });
        self.system.is_varied = true;
        self.reach_loop_head(path)
    }

    fn leave(&mut self, path: &mut Path, result: Option<Slot>) -> Step {
        let function = known(path.frames.pop())?.at.0;
        let Some(Frame { at: (caller, block, position), values }) = path.frames.last_mut() else {
            return self.return_by_summary(path, function, result);
        };
        let call = self.program.functions[caller].body.blocks[*block].insts[*position - 1];
        values.extend(result.map(|result| (call, result)));
        Ok(())
    }
}
