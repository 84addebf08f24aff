//! Inlines the library's thin wrappers around services.
//!
//! That makes each call of `malloc` an allocation site of its own, for the points-to analysis and for reports.

use symjit_ir::{BlockId, Body, InstId, Module, Op, Rewrite, SideTable, SymbolId, Value, rewrite};

/// The largest wrapper. A larger one would make each call site longer to compile, for little.
const MAX_INSTS: usize = 16;

pub struct Wrappers(SideTable<SymbolId, Option<Body>>);

impl Wrappers {
    pub fn find(module: &Module) -> Self {
        let is_simple = |op: &Op| match op {
            Op::Call(_) => module.service_of(op).is_some(),
            op => op.is_pure() || matches!(op, Op::Ret(_) | Op::Unreachable),
        };
        let mut wrappers = SideTable::default();
        for (function, body) in module.bodies() {
            let loc = module.symbols[function].loc;
            if !module.debug.is_users(loc)
                && !module.debug.is_in_thread_library(loc)
                && body.blocks.len() == 1
                && body.placed().count() <= MAX_INSTS
                && body.placed().all(|(_, inst)| is_simple(&inst.op))
            {
                wrappers[function] = Some(body.clone());
            }
        }
        Self(wrappers)
    }

    pub fn inline(&self, module: &mut Module, body: &mut Body) {
        rewrite(module, body, |b, id| {
            let Op::Call(call) = &b.body.insts[id].op else { return Rewrite::Keep };
            let Some(wrapper) =
                b.module.as_symbol(call.callee).and_then(|callee| self.0[callee].as_ref())
            else {
                return Rewrite::Keep;
            };
            let mut copies = SideTable::<InstId, Option<Value>>::default();
            wrapper
                .params
                .iter()
                .zip(&call.args)
                .for_each(|(&param, &arg)| copies[param] = Some(arg));
            for &original in &wrapper.blocks[BlockId::ENTRY].insts {
                let mut op = wrapper.insts[original].op.clone();
                op.for_each_operand_mut(|operand| {
                    if let Value::Local(local) = *operand {
                        *operand = copies[local].unwrap_or(*operand);
                    }
                });
                match op {
                    Op::Ret(result) => return result.map_or(Rewrite::Remove, Rewrite::Replace),
                    Op::Unreachable => break,
                    op => copies[original] = Some(b.push(op, wrapper.insts[original].ty)),
                }
            }
            // The service before this does not return, and tidying drops the call.
            Rewrite::Keep
        });
    }
}
