//! Runs a function that has run too little to be worth compiling.
//!
//! It is called, suspended and resumed as compiled code is, with the same frames. It leaves every access to the host.

mod arithmetic;
mod instructions;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use symjit_ir::interface::{Fault, Service};
use symjit_ir::{BlockId, Body, CastOp, InstId, Module, Op, SymbolId, Value};

use crate::context::{Context, FUEL, STACK_LIMIT};
use crate::plan::{Callee, Plan, scalar_count};
use crate::{Error, Frame, Pause, not_core};

/// The scalars of a value.
type Words = SmallVec<[u64; 2]>;
type Locals = FxHashMap<InstId, Words>;

/// What to run.
pub struct Job<'a> {
    pub module: &'a Module,
    pub function: SymbolId,
    pub body: &'a Body,
    pub plan: &'a Plan,
    /// At this heat it suspends at a loop head, so that compiled code takes over.
    pub max_heat: u64,
}

/// Why a call has not returned.
enum Halt {
    /// It is suspended at this point.
    At(u32),
    Failed(Error),
}

impl From<Error> for Halt {
    fn from(error: Error) -> Self {
        Self::Failed(error)
    }
}

/// How a block ends.
enum Flow {
    Jump(BlockId),
    Return(Words),
}

struct Interpreter<'a> {
    job: &'a Job<'a>,
    context: Context,
    /// The function's instruction that is being run.
    current: InstId,
}

/// Whether a body, with the lifters that it calls, can be interpreted. Only compiled code computes with floats, so
/// that their results do not depend on what Rust makes of a NaN.
pub fn supports(module: &Module, body: &Body) -> bool {
    use CastOp::*;
    body.placed().all(|(_, inst)| match &inst.op {
        Op::Binary { op, .. } => !op.is_float(),
        Op::FNeg(_) | Op::FCmp { .. } => false,
        Op::Cast { op, .. } => !matches!(op, FpExt | FpTrunc | UiToFp | SiToFp | FpToUi | FpToSi),
        op => match Callee::of(module, op) {
            Some(Callee::Lifter(lifter)) => supports(module, lifter),
            _ => true,
        },
    })
}

/// Runs a call from `point`, with the `words` of its frame, or for point 0 with the arguments in the buffer. It gives
/// the frame if the call is suspended, and otherwise leaves the results in the buffer.
pub fn run(job: &Job, context: Context, point: u32, words: &[u64]) -> Result<Option<Frame>, Error> {
    let mut interpreter =
        Interpreter { job, context, current: job.body.terminator(BlockId::ENTRY) };
    let mut locals = Locals::default();
    match interpreter.function(&mut locals, point, words) {
        Ok(()) => Ok(None),
        Err(Halt::At(point)) => {
            let live = job.plan.point(point).live.iter();
            let words = live.flat_map(|value| &locals[value]).copied().collect();
            Ok(Some(Frame { function: job.function, point, words }))
        }
        Err(Halt::Failed(error)) => Err(error),
    }
}

impl Interpreter<'_> {
    fn function(&mut self, locals: &mut Locals, point: u32, words: &[u64]) -> Result<(), Halt> {
        let (mut block, mut first) =
            if point == 0 { self.start(locals)? } else { self.resume(locals, point, words) };
        let body = self.job.body;
        loop {
            let insts = &body.blocks[block].insts[first..];
            let heat = self.context.layout.heat(self.job.function);
            self.context.set(heat, self.context.get(heat) + insts.len() as u64);
            for &id in &insts[..insts.len() - 1] {
                self.current = id;
                self.step(body, locals, id)?;
            }
            self.current = body.terminator(block);
            match self.terminator(body, locals, block)? {
                Flow::Jump(to) => (block, first) = (to, self.enter(locals, block, to)?),
                Flow::Return(words) => {
                    self.context.write_buffer(&words);
                    return Ok(());
                }
            }
        }
    }

    /// Takes the arguments, and gives the block and the position in it at which to go on.
    fn start(&mut self, locals: &mut Locals) -> Result<(BlockId, usize), Halt> {
        self.distribute(locals, &self.job.body.params, self.context.buffer());
        self.poll(BlockId::ENTRY)?;
        Ok((BlockId::ENTRY, 0))
    }

    /// The same for the words of a frame.
    fn resume(&mut self, locals: &mut Locals, point: u32, words: &[u64]) -> (BlockId, usize) {
        let point = self.job.plan.point(point);
        self.distribute(locals, &point.live, words.iter().copied());
        if point.pause == Pause::Call {
            self.distribute(locals, &[point.inst], self.context.buffer());
        }
        let insts = &self.job.body.blocks[point.block].insts;
        let position = insts.iter().take_while(|&&id| id != point.inst).count();
        (point.block, position + usize::from(matches!(point.pause, Pause::Call | Pause::Join)))
    }

    fn distribute(
        &self,
        locals: &mut Locals,
        ids: &[InstId],
        mut words: impl Iterator<Item = u64>,
    ) {
        for &id in ids {
            let count = scalar_count(&self.job.module.types, self.job.body.insts[id].ty);
            locals.insert(id, words.by_ref().take(count).collect());
        }
    }

    /// Sets the phis of `to`, all at once, and gives their number.
    fn enter(&mut self, locals: &mut Locals, from: BlockId, to: BlockId) -> Result<usize, Halt> {
        let mut moves = Vec::new();
        for (phi, incoming) in self.job.body.phis(to) {
            let (_, value) =
                incoming.iter().find(|entry| entry.0 == from).ok_or_else(|| not_core(&incoming))?;
            moves.push((phi, self.operand(locals, *value)?));
        }
        let count = moves.len();
        locals.extend(moves);
        self.poll(to)?;
        Ok(count)
    }

    /// Suspends where compiled code would check its fuel, for the same reasons or to be replaced by it.
    fn poll(&mut self, block: BlockId) -> Result<(), Halt> {
        let point = self.job.plan.poll_at[block];
        if point == 0 {
            return Ok(());
        }
        let fuel = self.context.get(FUEL).wrapping_sub(1);
        self.context.set(FUEL, fuel);
        let must_leave = if self.job.plan.is_loop_head(block) {
            self.context.get(self.context.layout.heat(self.job.function)) >= self.job.max_heat
        } else {
            ((&raw const fuel).addr() as u64) < self.context.get(STACK_LIMIT)
        };
        if must_leave || (fuel as i64) < 0 { Err(Halt::At(point)) } else { Ok(()) }
    }

    /// Runs a lifter as a part of the current instruction.
    fn lifter(&mut self, lifter: &Body, args: &[Words]) -> Result<Words, Halt> {
        let mut locals = Locals::with_capacity_and_hasher(lifter.insts.len(), Default::default());
        locals.extend(lifter.params.iter().copied().zip(args.iter().cloned()));
        let mut block = BlockId::ENTRY;
        loop {
            let insts = &lifter.blocks[block].insts;
            insts[..insts.len() - 1]
                .iter()
                .try_for_each(|&id| self.step(lifter, &mut locals, id))?;
            match self.terminator(lifter, &locals, block)? {
                Flow::Jump(to) => block = to,
                Flow::Return(words) => return Ok(words),
            }
        }
    }

    fn terminator(&mut self, body: &Body, locals: &Locals, block: BlockId) -> Result<Flow, Halt> {
        Ok(match &body.insts[body.terminator(block)].op {
            Op::Ret(None) => Flow::Return(Words::new()),
            Op::Ret(Some(value)) => Flow::Return(self.operand(locals, *value)?),
            Op::Br(to) => Flow::Jump(*to),
            &Op::CondBr { condition, then, otherwise } => {
                Flow::Jump(if self.operand(locals, condition)?[0] != 0 { then } else { otherwise })
            }
            Op::Switch { value, default, cases } => {
                let bits = Some(self.operand(locals, *value)?[0]);
                let is_taken =
                    |case: &&(_, _)| self.job.module.as_bits(Value::Const(case.0)) == bits;
                Flow::Jump(cases.iter().find(is_taken).map_or(*default, |case| case.1))
            }
            Op::Unreachable => return Err(self.trap(Fault::Unreachable)),
            other => return Err(not_core(other).into()),
        })
    }

    fn trap(&mut self, fault: Fault) -> Halt {
        _ = self.serve(Service::Trap, &[fault as u64], 0);
        self.suspension()
    }

    fn suspension(&self) -> Halt {
        match self.job.plan.point_at[self.current] {
            // Only an error of the engine's stops an instruction that has no point, and that one is reported.
            0 => Halt::Failed(not_core(&"an instruction that cannot be suspended")),
            point => Halt::At(point),
        }
    }
}
