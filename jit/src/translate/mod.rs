//! Translates one function to Cranelift IR.
//!
//! Every scalar is a zero-extended 64-bit word, and a struct is the list of its scalars.

mod arithmetic;
mod bulk;
mod calls;
mod control;
mod memory;
mod places;
mod values;

use cranelift_codegen::entity::SecondaryMap;
use cranelift_codegen::ir::{self as clif, InstBuilder, StackSlotData, StackSlotKind, types::I64};
use cranelift_codegen::isa::TargetFrontendConfig;
use cranelift_frontend::{FunctionBuilder, Variable};
use smallvec::{SmallVec, smallvec};
use symjit_ir::abi::Host;
use symjit_ir::interface::{Fault, Service};
use symjit_ir::{BlockId, Body, Inst, InstId, Module, Op, SideTable, SymbolId, Value};

use crate::compiler::{Tier, detour_signature, word_signature};
use crate::context::{Callbacks, ContextLayout};
use crate::plan::Plan;
use crate::scalars::member;
use crate::{Error, not_core};
pub use calls::detour;
use places::Derivation;

/// With more slots, a frame might not fit on the native stack.
const MAX_SLOTS: u32 = 1 << 19;

/// What to translate, and for which engine.
pub struct Job<'a> {
    pub module: &'a Module,
    pub function: SymbolId,
    pub body: &'a Body,
    pub plan: &'a Plan,
    pub tier: Tier,
    pub layout: ContextLayout,
    pub callbacks: Callbacks,
    /// The address of the [`detour`], for code that keeps values in registers.
    pub detour: Option<*const u8>,
    pub host: &'a dyn Host,
}

/// A scalar. Constants are kept apart, so that a lifter's tests on concrete operands vanish.
#[derive(Clone, Copy, PartialEq, Debug)]
enum Word {
    Known(u64),
    Computed(clif::Value),
}

/// Why optimised code is left.
#[derive(Clone, Copy, PartialEq)]
enum Leaving {
    Suspend,
    FallBack,
}

/// The scalars of a value.
type Words = SmallVec<[Word; 2]>;

struct Translator<'a, 'f> {
    job: &'a Job<'a>,
    b: &'a mut FunctionBuilder<'f>,
    context: clif::Value,
    /// The signatures of functions of two and of three words.
    signatures: [clif::SigRef; 2],
    detour_signature: clif::SigRef,
    slots: clif::StackSlot,
    /// In optimised code, the variable that stands for each slot.
    variables: Vec<Variable>,
    /// The words of the values that are at hand, each with the region in which it is valid.
    at_hand: SideTable<InstId, (u32, Words)>,
    /// How each result of a `getelementptr` came about.
    derivations: SecondaryMap<clif::Value, Option<Derivation>>,
    /// Counts the places that control can reach from elsewhere.
    region: u32,
    blocks: SideTable<BlockId, Option<clif::Block>>,
    /// Saves the frame at the point in its parameter, and returns.
    suspend: clif::Block,
    /// The blocks that leave optimised code at a point, to be filled in last.
    exits: Vec<(u32, Leaving, clif::Block)>,
    /// Where resuming each point goes on.
    resumes: Vec<(u32, clif::Block)>,
    /// How many of the instructions that were translated are not yet counted in the heat.
    uncounted: usize,
    /// The function's instruction that is being translated.
    current: InstId,
}

/// Writes the code of a function.
pub fn function<'a>(
    job: &'a Job<'a>,
    b: &'a mut FunctionBuilder,
    target: TargetFrontendConfig,
) -> Result<(), Error> {
    let slot_count = job.plan.is_handle.len() as u32;
    if slot_count > MAX_SLOTS {
        return Err(Error(format!("it keeps {slot_count} values, and the limit is {MAX_SLOTS}")));
    }
    let entry = b.create_block();
    b.append_block_params_for_function_params(entry);
    b.switch_to_block(entry);
    b.seal_block(entry);
    let (context, entry_point) = (b.block_params(entry)[0], b.block_params(entry)[1]);
    let suspend = b.create_block();
    b.append_block_param(suspend, I64);
    let variable_count = if job.tier == Tier::Baseline { 0 } else { slot_count };
    let mut translator = Translator {
        job,
        context,
        signatures: [2, 3].map(|params| b.import_signature(word_signature(target, params))),
        detour_signature: b.import_signature(detour_signature()),
        slots: b.create_sized_stack_slot(StackSlotData::new(
            StackSlotKind::ExplicitSlot,
            slot_count.max(1) * 8,
            3,
        )),
        variables: (0..variable_count).map(|_| b.declare_var(I64)).collect(),
        at_hand: SideTable::default(),
        derivations: SecondaryMap::new(),
        region: 1,
        blocks: SideTable::default(),
        suspend,
        exits: Vec::new(),
        resumes: Vec::new(),
        uncounted: 0,
        current: job.body.terminator(BlockId::ENTRY),
        b,
    };
    translator.function(entry_point)
}

impl Translator<'_, '_> {
    /// Translates an instruction that does not end a block. `args` has the words of its operands.
    fn inst(&mut self, body: &Body, inst: &Inst, args: &[Words]) -> Result<Words, Error> {
        let module = self.job.module;
        let type_of = |value: &Value| module.type_of(body, *value);
        let word = match &inst.op {
            Op::Binary { op, .. } => self.binary(*op, inst.ty, args[0][0], args[1][0])?,
            Op::FNeg(_) => self.negate_float(inst.ty, args[0][0])?,
            Op::ICmp { predicate, lhs, .. } => {
                self.compare(*predicate, type_of(lhs), args[0][0], args[1][0])?
            }
            Op::FCmp { predicate, lhs, .. } => {
                self.compare_floats(*predicate, type_of(lhs), args[0][0], args[1][0])?
            }
            Op::Cast { op, value } => self.cast(*op, type_of(value), inst.ty, args[0][0])?,
            Op::Select { .. } => {
                let arms = args[1].iter().zip(&args[2]);
                return Ok(arms
                    .map(|(&then, &otherwise)| self.select(args[0][0], then, otherwise))
                    .collect());
            }
            Op::GetElementPtr { source, indices, inbounds, .. } if indices.len() == 1 => {
                let stride = module.layout.size(&module.types, *source);
                self.displace(args[0][0], args[1][0], stride, *inbounds)
            }
            Op::Alloca { element, count: None, .. } => {
                let size = Word::Known(module.layout.size(&module.types, *element));
                self.serve(Service::Alloca, &[size], 1)[0]
            }
            Op::Load { .. } => self.load(Service::Load, self.shape(inst.ty)?, &args[0])[0],
            Op::Store { value, .. } => {
                self.store(Service::Store, self.shape(type_of(value))?, &args[1], &args[0]);
                return Ok(Words::new());
            }
            Op::ExtractValue { aggregate, path } => {
                return Ok(args[0][member(&module.types, type_of(aggregate), path)?].into());
            }
            Op::InsertValue { path, .. } => {
                let mut words = args[0].clone();
                words[member(&module.types, inst.ty, path)?].copy_from_slice(&args[1]);
                return Ok(words);
            }
            Op::Call(_) => return self.call(inst, &args[1..]),
            other => return Err(not_core(other)),
        };
        Ok(smallvec![word])
    }

    /// Ends the block with a fault.
    fn trap(&mut self, fault: Fault) {
        self.request(Service::Trap, &[Word::Known(fault as u64)]);
        let exit = self.exit();
        self.b.ins().jump(exit.0, &exit.1);
    }

    /// Faults if `condition` is not zero.
    fn trap_if(&mut self, condition: clif::Value, fault: Fault) {
        let (bad, good) = (self.cold_block(), self.b.create_block());
        self.b.ins().brif(condition, bad, &[], good, &[]);
        self.enter(bad);
        self.trap(fault);
        self.enter(good);
    }

    /// Goes to `otherwise` if `condition` is zero.
    fn require(&mut self, condition: clif::Value, otherwise: clif::Block) {
        let next = self.next_block();
        self.b.ins().brif(condition, next, &[], otherwise, &[]);
        self.enter(next);
    }

    /// Goes to `otherwise` unless `condition` is zero.
    fn refuse(&mut self, condition: clif::Value, otherwise: clif::Block) {
        let next = self.next_block();
        self.b.ins().brif(condition, otherwise, &[], next, &[]);
        self.enter(next);
    }

    /// Starts a block to which every branch has been made. Saying so saves Cranelift a parameter for each variable.
    fn enter(&mut self, block: clif::Block) {
        self.b.switch_to_block(block);
        self.b.seal_block(block);
    }

    /// A block that goes on from the current one, and is as seldom run.
    fn next_block(&mut self) -> clif::Block {
        let is_cold = self.b.current_block().is_some_and(|block| self.b.func.layout.is_cold(block));
        if is_cold { self.cold_block() } else { self.b.create_block() }
    }

    fn cold_block(&mut self) -> clif::Block {
        let block = self.b.create_block();
        self.b.set_cold_block(block);
        block
    }
}
