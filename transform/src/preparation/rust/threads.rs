//! Takes out of the standard library's threads what multiplies their states and changes no behaviour.

use symjit_ir::interface::{Service, is_system_source};
use symjit_ir::{
    BinaryOp, Body, CastOp, ConstantKind, DebugInfo, Location, Module, Op, Rewrite, SideTable,
    SymbolId, SymbolKind, TypeId, Value, rewrite,
};

use super::pointers::is_in;

/// The default size, plus one, which is how the library remembers it.
const KNOWN_STACK_SIZE: u64 = (2 << 20) + 1;

pub fn adapt(module: &mut Module) {
    fix_stack_size(module);
    let mut strong = SideTable::default();
    for function in module.symbols.ids() {
        module.edit_body(function, |module, body| {
            simplify_channels(module, body);
            strengthen_swaps(module, body, is_librarys_own, &mut strong);
        });
    }
}

fn simplify_channels(module: &mut Module, body: &mut Body) {
    const BACKING_OFF: [(&str, &str); 2] =
        [("spin_light", "/mpmc/utils.rs"), ("spin_heavy", "/mpmc/utils.rs")];
    const NAMING: [(&str, &str); 2] =
        [("hook", "/mpmc/select.rs"), ("{closure#0}", "/mpmc/waker.rs")];
    /// Smaller names have other meanings.
    const FIRST_NAME: u64 = 8;
    rewrite(module, body, |b, id| {
        let (debug, inst) = (&b.module.debug, &b.body.insts[id]);
        match inst.op {
            // The count by which a spin loop waits ever longer stays zero, so that the loop comes back to one state.
            Op::Binary { op: BinaryOp::Add, lhs, .. }
                if is_in(debug, inst.loc, &BACKING_OFF)
                    && debug
                        .scopes_at(inst.loc)
                        .next()
                        .is_some_and(|it| it.function.starts_with("spin_")) =>
            {
                Rewrite::Replace(lhs)
            }
            // A thread and its one operation are named by addresses, which would make states differ by them.
            Op::Cast { op: CastOp::PtrToInt, .. }
                if inst.ty == TypeId::I64 && is_in(debug, inst.loc, &NAMING) =>
            {
                let thread = b.service(Service::ThreadSelf, &[]);
                Rewrite::Replace(b.binary_with(BinaryOp::Add, thread, FIRST_NAME))
            }
            _ => Rewrite::Keep,
        }
    });
}

fn is_of_atomics(file: &str) -> bool {
    is_system_source(file) && file.ends_with("/sync/atomic.rs")
}

/// Whether an atomic operation here is one that the library does for itself.
fn is_librarys_own(debug: &DebugInfo, loc: Location) -> bool {
    debug
        .scopes_at(loc)
        .find(|it| !is_of_atomics(&it.file))
        .is_some_and(|it| is_system_source(&it.file))
}

/// After a spurious failure the library tries again, so its own weak swaps can be strong. The functions that it calls
/// for them serve the program too, so it gets copies, which `strong` remembers.
fn strengthen_swaps(
    module: &mut Module,
    body: &mut Body,
    is_meant: fn(&DebugInfo, Location) -> bool,
    strong: &mut SideTable<SymbolId, Option<SymbolId>>,
) {
    body.for_each_placed_mut(|inst| {
        if let Op::CmpXchg { weak, .. } = &mut inst.op {
            *weak &= !is_meant(&module.debug, inst.loc);
        } else if let Op::Call(call) | Op::Invoke { call, .. } = &mut inst.op
            && let Some(callee) = module.as_symbol(call.callee)
            && module.body(callee).is_some()
            && module.symbols[callee].name.contains("4sync6atomic")
            && module.symbols[callee].name.contains("compare_exchange_weak")
            && is_meant(&module.debug, inst.loc)
        {
            let copy = strong[callee].unwrap_or_else(|| {
                let mut symbol = module.symbols[callee].clone();
                symbol.name = format!("{}.strong", symbol.name).into();
                let copy = *strong[callee].insert(module.add(symbol));
                module.edit_body(copy, |module, body| {
                    strengthen_swaps(module, body, |_, _| true, strong)
                });
                copy
            });
            call.callee = Value::Const(module.address(copy));
        }
    });
}

/// The size of a stack changes nothing here, so the library need not ask the system about it.
fn fix_stack_size(module: &mut Module) {
    if let Some(lookup) = module.lookup("dlsym").filter(|&it| module.symbols[it].is_declaration()) {
        module.rename(lookup, "__symjit_rust_dlsym");
    }
    for id in module.symbols.ids() {
        let name = module.symbols[id].name.clone();
        if let SymbolKind::Variable(variable) = &module.symbols[id].kind
            && name.contains("3std6thread")
            && name.contains("spawn_unchecked")
            && name.contains("3MIN")
            && module.layout.size(&module.types, variable.ty) == 8
        {
            let ty = module.types.array(8, TypeId::I8);
            let size = module
                .constants
                .intern(ty, ConstantKind::Bytes(KNOWN_STACK_SIZE.to_le_bytes().into()));
            if let SymbolKind::Variable(variable) = &mut module.symbols[id].kind {
                (variable.ty, variable.initialiser) = (ty, Some(size));
            }
        }
    }
}
