//! `setjmp`, as a place that the function can branch back to.

use symjit_ir::interface::Fault;
use symjit_ir::{
    BlockId, Body, Builder, Call, CastOp, InstId, IntPredicate, Module, Op, Rewrite, TypeId, Value,
};

use super::{Record, at_entry, callee_name, variable};

// Offsets in `struct jump_frame`. `struct jump_buffer` has its site at the same offset.
const SITE: u64 = 8;
const VALUE: u64 = 16;

pub fn is_setjmp(module: &Module, call: &Call) -> bool {
    matches!(callee_name(module, call), Some("setjmp" | "_setjmp" | "sigsetjmp" | "__sigsetjmp"))
        && !call.args.is_empty()
}

pub fn has_setjmp(module: &Module, body: &Body) -> bool {
    body.placed().filter_map(|(_, inst)| inst.op.call()).any(|call| is_setjmp(module, call))
}

/// The state of a function that calls `setjmp`.
pub struct Jumps {
    pub frame: Record,
    /// The block that follows each call. Site numbers start from 1.
    sites: Vec<BlockId>,
}

impl Jumps {
    /// `None` if nothing can jump back into this function.
    pub fn prepare(module: &mut Module, body: &mut Body) -> Option<Self> {
        let chain =
            variable(module, "__symjit_jump_frames").filter(|_| has_setjmp(module, body))?;
        at_entry(module, body, |builder| {
            let frame = Record::new(builder, chain);
            frame.link(builder);
            Some(Self { frame, sites: Vec::new() })
        })
    }

    /// Fills the buffer, and starts the block that both returns of the call `id` lead to.
    pub fn lower_setjmp(&mut self, builder: &mut Builder, id: InstId, buffer: Value) -> Rewrite {
        let after = builder.new_block("setjmp");
        self.sites.push(after);
        let buffer = builder.reinterpret(buffer, TypeId::PTR);
        builder.store(self.frame.address, buffer);
        let (site, field) = (builder.word(self.sites.len() as u64), builder.offset(buffer, SITE));
        builder.store(site, field);
        let zero = builder.word(0);
        self.frame.set(builder, VALUE, zero);
        builder.effect(Op::Br(after));

        builder.block = after;
        let ty = builder.body.insts[id].ty;
        if ty == TypeId::VOID {
            return Rewrite::Remove;
        }
        let value = self.frame.get(builder, VALUE);
        Rewrite::Replace(builder.resize(CastOp::SExt, value, ty))
    }

    /// Goes back to a `setjmp` if `longjmp` has marked this frame. Otherwise the builder is ready to return.
    pub fn dispatch(&self, builder: &mut Builder, flag: Value) {
        let site = self.frame.get(builder, SITE);
        let condition = builder.compare_with(IntPredicate::Eq, site, 0);
        let [passing, arrived, corrupt] = ["", "longjmp", ""].map(|name| builder.new_block(name));
        builder.effect(Op::CondBr { condition, then: passing, otherwise: arrived });

        builder.block = arrived;
        let zero = builder.word(0);
        builder.store(zero, flag);
        self.frame.set(builder, SITE, zero);
        let numbered = (1..).zip(&self.sites);
        let cases =
            numbered.map(|(n, &block)| (builder.module.bits(TypeId::I64, n), block)).collect();
        builder.effect(Op::Switch { value: site, default: corrupt, cases });

        builder.block = corrupt;
        builder.fault(Fault::Memory, "longjmp through a damaged jmp_buf");
        builder.effect(Op::Unreachable);

        builder.block = passing;
        self.frame.unlink(builder);
    }
}
