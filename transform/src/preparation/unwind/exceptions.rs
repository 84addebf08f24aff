//! `invoke`, `landingpad` and `resume`.

use rustc_hash::FxHashMap;
use symjit_ir::interface::Fault;
use symjit_ir::{
    BinaryOp, BlockId, Body, Builder, Call, CastOp, Clause, ConstId, ConstantKind, InstId,
    IntPredicate, Module, Op, Rewrite, SymbolId, TypeId, Value, rewrite,
};

use super::{Record, at_entry, callee_name, place, variable};

// Offsets in `struct handler`.
const CLAUSES: u64 = 8;
const SELECTOR: u64 = 16;

const FILTER_SELECTOR: u64 = u64::MAX;

/// Turns each `invoke` that cannot reach its landing pad into a call.
pub fn simplify_invokes(
    module: &mut Module,
    body: &mut Body,
    may_throw: impl Fn(&Module, &Call) -> bool,
) {
    let mut changed = false;
    for block in body.blocks.ids() {
        let id = body.terminator(block);
        if let Op::Invoke { call, normal, unwind } = &body.insts[id].op
            && !(may_throw(module, call) && landing_pad(body, *unwind).is_some())
        {
            let (branch, loc) = (Op::Br(*normal), body.insts[id].loc);
            body.insts[id].op = Op::Call(call.clone());
            Builder { module, body, block, loc }.effect(branch);
            changed = true;
        }
    }
    if changed {
        body.remove_unreachable_blocks();
    }
}

fn landing_pad(body: &Body, block: BlockId) -> Option<InstId> {
    let first = *body.blocks[block].insts.get(body.phis(block).count())?;
    matches!(body.insts[first].op, Op::LandingPad { .. }).then_some(first)
}

/// Numbers the types that are caught, from 1. `None` stands for `catch (...)`.
#[derive(Default)]
pub struct Selectors(FxHashMap<Option<SymbolId>, u64>);

impl Selectors {
    fn of(&mut self, module: &Module, body: &Body, mut type_info: Value) -> u64 {
        // With typed pointers, it is cast to `i8*`.
        loop {
            let op = match (type_info, module.constant_kind(type_info)) {
                (Value::Local(id), _) => &body.insts[id].op,
                (_, Some(ConstantKind::Expr(op))) => op,
                _ => break,
            };
            let Op::Cast { value, .. } = op else { break };
            type_info = *value;
        }
        let next = self.0.len() as u64 + 1;
        *self.0.entry(module.as_symbol(type_info)).or_insert(next)
    }

    /// Replaces each `llvm.eh.typeid.for` with its number.
    pub fn replace_queries(&mut self, module: &mut Module, body: &mut Body) {
        let queried = |module: &Module, op: &Op| match op {
            Op::Call(call) if callee_name(module, call)?.starts_with("llvm.eh.typeid.for") => {
                call.args.first().copied()
            }
            _ => None,
        };
        if body.placed().all(|(_, inst)| queried(module, &inst.op).is_none()) {
            return;
        }
        rewrite(module, body, |builder, id| {
            let inst = &builder.body.insts[id];
            let Some(type_info) = queried(builder.module, &inst.op) else { return Rewrite::Keep };
            let (ty, selector) = (inst.ty, self.of(builder.module, builder.body, type_info));
            Rewrite::Replace(builder.bits(ty, selector))
        });
    }

    /// The library's list of `struct clause`.
    fn table(&mut self, module: &mut Module, body: &Body, clauses: &[Clause]) -> Value {
        let null = module.zero(TypeId::PTR);
        let selector_type = module.types.int(module.layout.pointer_width);
        let mut fields = Vec::new();
        for &clause in clauses {
            let (types, selector) = match clause {
                Clause::Catch(ty) => (ty, self.of(module, body, Value::Const(ty))),
                Clause::Filter(list) => {
                    let allowed = match &module.constants[list].kind {
                        ConstantKind::Aggregate(allowed) => [allowed, &[null][..]].concat(),
                        _ => vec![null],
                    };
                    (constant_record(module, allowed), FILTER_SELECTOR)
                }
            };
            fields.extend([types, module.bits(selector_type, selector)]);
        }
        fields.extend([null, module.zero(selector_type)]);
        Value::Const(constant_record(module, fields))
    }
}

/// The address of a read-only struct.
fn constant_record(module: &mut Module, fields: Vec<ConstId>) -> ConstId {
    let ty = module.types.tuple(fields.iter().map(|&field| module.constants[field].ty).collect());
    let contents = module.constants.intern(ty, ConstantKind::Aggregate(fields.into()));
    let symbol = module.add_variable("symjit.clauses", contents, true);
    module.address(symbol)
}

/// A landing pad with clauses.
#[derive(Clone, Copy)]
struct Catcher {
    handler: Record,
    table: Value,
    /// Whether it also runs for an exception that it does not catch.
    cleanup: bool,
}

/// The state of a function in a program that throws.
pub struct Exceptions {
    flag: Value,
    in_flight: Value,
    throw: SymbolId,
    /// By the landing pad's block.
    catchers: FxHashMap<BlockId, Catcher>,
}

impl Exceptions {
    pub fn are_possible(module: &Module) -> bool {
        let defined =
            |name| module.lookup(name).is_some_and(|id| !module.symbols[id].is_declaration());
        ["__symjit_throw", "__symjit_handlers", "__symjit_in_flight"].into_iter().all(defined)
    }

    /// `None` if the program never throws.
    pub fn prepare(
        module: &mut Module,
        body: &mut Body,
        flag: Value,
        selectors: &mut Selectors,
    ) -> Option<Self> {
        let throw = module.lookup("__symjit_throw").filter(|&id| module.body(id).is_some())?;
        let chain = variable(module, "__symjit_handlers")?;
        let in_flight = variable(module, "__symjit_in_flight")?;
        let mut shared_handler = None;
        let mut catchers = FxHashMap::default();
        for block in body.blocks.ids() {
            if let Some(id) = landing_pad(body, block)
                && let Op::LandingPad { cleanup, clauses } = body.insts[id].op.clone()
                && !clauses.is_empty()
            {
                let handler = *shared_handler.get_or_insert_with(|| {
                    at_entry(module, body, |builder| Record::new(builder, chain))
                });
                let table = selectors.table(module, body, &clauses);
                catchers.insert(block, Catcher { handler, table, cleanup });
            }
        }
        Some(Self { flag, in_flight, throw, catchers })
    }

    /// Places a call with the clauses of `pad` in force. Gives 0 if it returned, and
    /// [`super::THROWING`] exactly if the pad is to run.
    pub fn call_guarded(&self, builder: &mut Builder, call: InstId, pad: BlockId) -> Value {
        let Some(&Catcher { handler, table, cleanup }) = self.catchers.get(&pad) else {
            place(builder, call);
            return builder.load(TypeId::I64, self.flag);
        };
        handler.set(builder, CLAUSES, table);
        handler.link(builder);
        place(builder, call);
        handler.unlink(builder);
        let reason = builder.load(TypeId::I64, self.flag);
        if cleanup {
            return reason;
        }
        let selector = handler.get(builder, SELECTOR);
        let passes = builder.compare_with(IntPredicate::Eq, selector, 0);
        let never_throwing = builder.binary_with(BinaryOp::Shl, reason, 1);
        builder.select(passes, never_throwing, reason)
    }

    /// Stops unwinding, and gives the value of the `landingpad` instruction `id`.
    pub fn land(&self, builder: &mut Builder, id: InstId) -> Value {
        let zero = builder.word(0);
        builder.store(zero, self.flag);
        let catcher = self.catchers.get(&builder.block);
        let selector = catcher.map_or(zero, |catcher| catcher.handler.get(builder, SELECTOR));
        let ty = builder.body.insts[id].ty;
        if ty != landed_type(builder.module) {
            builder.fault(Fault::Unsupported, "a landing pad whose type is not { ptr, i32 }");
            return Value::Const(builder.module.zero(ty));
        }
        let fields = [
            builder.load(TypeId::PTR, self.in_flight),
            builder.cast(CastOp::Trunc, selector, TypeId::I32),
        ];
        builder.tuple(ty, &fields)
    }

    /// Throws on the exception that a landing pad received.
    pub fn resume(&self, builder: &mut Builder, landed: Value) {
        if builder.type_of(landed) == landed_type(builder.module) {
            let exception = builder.field(landed, 0);
            builder.call(self.throw, vec![exception]);
        } else {
            builder.fault(Fault::Unsupported, "a resume whose type is not { ptr, i32 }");
        }
    }
}

fn landed_type(module: &mut Module) -> TypeId {
    module.types.tuple(vec![TypeId::PTR, TypeId::I32])
}
