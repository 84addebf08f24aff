//! `--unwind`: gives up each path on which one of the user's loops goes round too often, or a function is under way too
//! many times.

use symjit_ir::interface::Fault;
use symjit_ir::{
    BinaryOp, BlockId, Body, Builder, IntPredicate, Module, Op, Rewrite, SideTable, SymbolKind,
    TypeId, Value, cfg, rewrite,
};

/// Needs direct calls and no unwinding. Its counters are variables, which are still to be promoted.
pub fn limit(module: &mut Module, most: u32) {
    let recursive = cfg::recursive_functions(module);
    module.edit_bodies(|module, function, body| {
        if module.debug.is_users(module.symbols[function].loc) {
            limit_loops(module, body, most);
            if recursive[function] {
                limit_depth(module, body, most);
            }
        }
    });
}

fn count(b: &mut Builder, counter: Value, most: u32, what: &str) {
    let earlier = b.load(TypeId::I64, counter);
    let is_spent = b.compare_with(IntPredicate::Ugt, earlier, most.into());
    b.fault_if(
        is_spent,
        Fault::Rounds,
        &format!("no error within {most} rounds of this {what}, which can go on"),
    );
    let next = b.binary_with(BinaryOp::Add, earlier, 1);
    b.store(next, counter);
}

fn limit_loops(module: &mut Module, body: &mut Body, most: u32) {
    let order = cfg::reverse_postorder(body);
    let is_head = cfg::loop_heads(body, &order);
    let (mut seen, mut entered, mut first) = (
        SideTable::<BlockId, bool>::default(),
        SideTable::<_, Vec<_>>::default(),
        SideTable::default(),
    );
    for &block in &order {
        seen[block] = true;
        entered[body.terminator(block)] =
            body.successors(block).into_iter().filter(|&it| is_head[it] && !seen[it]).collect();
        let start = body.blocks[block].insts[body.phis(block).count()];
        first[start] = is_head[block].then_some(block);
    }
    let mut counters: Option<SideTable<BlockId, Option<Value>>> = None;
    rewrite(module, body, |b, id| {
        let counters = counters.get_or_insert_with(|| {
            let mut counters = SideTable::default();
            for &head in order.iter().filter(|&&block| is_head[block]) {
                counters[head] = Some(b.push(
                    Op::Alloca { element: TypeId::I64, count: None, align: None },
                    TypeId::PTR,
                ));
            }
            counters
        });
        first[id]
            .and_then(|head| counters[head])
            .into_iter()
            .for_each(|counter| count(b, counter, most, "loop"));
        for counter in entered[id].iter().filter_map(|&head| counters[head]) {
            let zero = b.word(0);
            b.store(zero, counter);
        }
        Rewrite::Keep
    });
}

fn limit_depth(module: &mut Module, body: &mut Body, most: u32) {
    let zero = module.zero(TypeId::I64);
    let variable = module.add_variable("symjit.depth", zero, false);
    if let SymbolKind::Variable(variable) = &mut module.symbols[variable].kind {
        variable.thread_local = true;
    }
    let counter = Value::Const(module.address(variable));
    let start = body.blocks[BlockId::ENTRY]
        .insts
        .iter()
        .rposition(|&id| matches!(body.insts[id].op, Op::Alloca { .. }));
    let start = body.blocks[BlockId::ENTRY].insts[start.map_or(0, |last| last + 1)];
    rewrite(module, body, |b, id| {
        if id == start {
            count(b, counter, most, "recursion");
        }
        if matches!(b.body.insts[id].op, Op::Ret(_)) {
            let depth = b.load(TypeId::I64, counter);
            let outer = b.binary_with(BinaryOp::Sub, depth, 1);
            b.store(outer, counter);
        }
        Rewrite::Keep
    });
}
