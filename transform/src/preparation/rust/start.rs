//! Skips what the standard library does before `main`: checking descriptors, and setting up signals and a stack guard.
//!
//! An optimiser may have inlined that code into C's `main`, so it is found by where it ends.

use symjit_ir::{Block, BlockId, Body, Call, InstId, Module, Op, SideTable, SymbolKind, Value};

use super::names::function_path;

pub fn skip_set_up(module: &mut Module) {
    for id in module.symbols.ids() {
        let name = module.symbols[id].name.clone();
        // It is told the arguments before `main`, and then again by the code that is kept.
        if let SymbolKind::Variable(variable) = &mut module.symbols[id].kind
            && function_path(&name).is_some_and(|path| {
                path.starts_with("std::") && path.ends_with("::ARGV_INIT_ARRAY")
            })
        {
            variable.section = None;
        }
        let is_whole = function_path(&name).as_deref() == Some("std::rt::lang_start_internal");
        if is_whole || &*name == "main" {
            module.edit_body(id, |module, body| {
                let runs_main = |call: &Call| match module.as_symbol(call.callee) {
                    Some(callee) => {
                        function_path(&module.symbols[callee].name).is_some_and(|path| {
                            path.starts_with("std::")
                                && (path.ends_with("::__rust_begin_short_backtrace")
                                    || path.starts_with("std::rt::lang_start::"))
                        })
                    }
                    None => {
                        is_whole
                            && call.args.first().copied()
                                == body.params.first().copied().map(Value::Local)
                    }
                };
                let found = body.blocks.iter().find(|(_, block)| {
                    block.insts.iter().any(|&id| body.insts[id].op.call().is_some_and(runs_main))
                });
                if let Some(shorter) = found.and_then(|(block, _)| starting_at(module, body, block))
                {
                    *body = shorter;
                }
            });
        }
    }
}

/// A copy of `body` that starts at `block`, unless that needs a value that only the skipped code can give.
fn starting_at(module: &Module, body: &Body, block: BlockId) -> Option<Body> {
    if block == BlockId::ENTRY || body.phis(block).next().is_some() {
        return None;
    }
    let mut shorter = body.clone();
    let jump = body.terminator(BlockId::ENTRY);
    shorter.insts[jump].op = Op::Br(block);
    shorter.blocks[BlockId::ENTRY] = Block { name: None, insts: vec![jump] };
    shorter.remove_unreachable_blocks();

    let mut available = SideTable::<InstId, bool>::default();
    shorter
        .placed()
        .map(|(id, _)| id)
        .chain(body.params.iter().copied())
        .for_each(|id| available[id] = true);
    let mut pending = Vec::from_iter(shorter.placed().flat_map(|(_, inst)| inst.op.operands()));
    let mut moved = Vec::new();
    while let Some(value) = pending.pop() {
        if let Value::Local(id) = value
            && !std::mem::replace(&mut available[id], true)
        {
            if !is_movable(module, &body.insts[id].op) {
                return None;
            }
            moved.push(id);
            pending.extend(body.insts[id].op.operands());
        }
    }
    // In reverse postorder a definition comes before its uses.
    let order = symjit_ir::cfg::reverse_postorder(body);
    let in_order =
        order.iter().flat_map(|&block| &body.blocks[block].insts).filter(|id| moved.contains(id));
    shorter.blocks[BlockId::ENTRY].insts = in_order.copied().chain([jump]).collect();
    Some(shorter)
}

fn is_movable(module: &Module, op: &Op) -> bool {
    match op {
        Op::Phi(_) => false,
        Op::Alloca { .. } => true,
        Op::Call(call) => module.as_symbol(call.callee).is_some_and(|callee| {
            let name = &module.symbols[callee].name;
            name.starts_with("llvm.threadlocal.address") || &**name == "__errno_location"
        }),
        _ => op.is_pure(),
    }
}
