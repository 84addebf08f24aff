//! `--malloc-may-fail`: each call of one of the library's allocators may give null.

use symjit_ir::{
    BinaryOp, IntPredicate, Module, Op, Origin, Rewrite, Seed, Signedness, SymbolId, TypeId, Value,
    rewrite,
};

/// The library function that sets `errno` and gives null.
const OUT_OF_MEMORY: &str = "__symjit_out_of_memory";

/// Whether the library's function of this name reports failure by giving null. `operator new` would throw.
fn can_give_null(name: &str) -> bool {
    matches!(name, "malloc" | "calloc" | "realloc" | "aligned_alloc" | "memalign")
        || (name.starts_with("_Znw") || name.starts_with("_Zna")) && name.ends_with("nothrow_t")
}

fn is_allocator(module: &Module, function: SymbolId) -> bool {
    let symbol = &module.symbols[function];
    can_give_null(&symbol.name) && !symbol.is_declaration() && !module.debug.is_users(symbol.loc)
}

/// Whether a linked program has an allocation that could fail.
pub fn is_used(module: &Module) -> bool {
    module.symbols.ids().any(|function| is_allocator(module, function))
}

/// Asks for what [`let_fail`] needs of the library, before that is linked.
pub fn declare(module: &mut Module) {
    let signature = module.types.function(TypeId::PTR, Vec::new());
    module.declare(OUT_OF_MEMORY, signature);
}

/// The choice is made at each call, and not in the allocator, so that each stays an allocation site of its own.
/// Calls must be direct and match their callees.
pub fn let_fail(module: &mut Module) {
    let Some(out_of_memory) = module.lookup(OUT_OF_MEMORY) else { return };
    module.edit_bodies(|module, _, body| {
        rewrite(module, body, |b, id| {
            let Op::Call(call) = b.body.insts[id].op.clone() else { return Rewrite::Keep };
            let Some(callee) =
                b.module.as_symbol(call.callee).filter(|&callee| is_allocator(b.module, callee))
            else {
                return Rewrite::Keep;
            };
            let seed = Seed {
                origin: Origin::Input,
                name: "malloc fails".into(),
                signedness: Signedness::Unsigned,
            };
            let mut condition = b.push(Op::LiftAny(Box::new(seed)), TypeId::I1);
            // A `realloc` to no bytes frees, which cannot fail.
            if let ("realloc", &[_, size]) = (&*b.module.symbols[callee].name, &call.args[..]) {
                let allocates = b.compare_with(IntPredicate::Ne, size, 0);
                condition = b.binary(BinaryOp::And, condition, allocates);
            }
            let [then, otherwise, after] = [(); 3].map(|()| b.new_block(""));
            b.effect(Op::CondBr { condition, then, otherwise });
            let outcomes = [(then, out_of_memory, Vec::new()), (otherwise, callee, call.args)];
            let incoming: [(_, Value); 2] = outcomes.map(|(block, function, args)| {
                b.block = block;
                let result = b.call(function, args);
                b.effect(Op::Br(after));
                (block, result)
            });
            b.block = after;
            Rewrite::Replace(b.push(Op::Phi(incoming.into()), TypeId::PTR))
        });
    });
}
