//! In a program that starts threads, marks each place where another thread may take over.

use symjit_ir::interface::{AccessMode, Service, Stage};
use symjit_ir::{
    Access, BlockId, Body, Builder, InstId, Module, Op, Rewrite, SideTable, SymbolId, SymbolKind,
    TypeId, Value, cfg, rewrite,
};

use super::atomics::READ_MODIFY_WRITE;
use super::variables;
use crate::code::replace_operands;

const ATOMIC_PREFIX: &str = "__VERIFIER_atomic_";

/// An atomic function that an optimiser has inlined, which leaves no trace of where its section was.
pub fn inlined_atomic_function(module: &Module) -> Option<SymbolId> {
    module.lookup("pthread_create")?;
    // Unoptimised code stores each parameter in a variable, and a thread's routine has a parameter.
    let keeps_param = |body: &Body, &param| {
        body.placed().any(
            |(_, inst)| matches!(inst.op, Op::Store { value, .. } if value == Value::Local(param)),
        )
    };
    let is_pointer = |body: &Body, param: &&InstId| body.insts[**param].ty == TypeId::PTR;
    let is_optimised = module.bodies().any(|(_, body)| {
        !body
            .params
            .iter()
            .filter(|param| is_pointer(body, param))
            .all(|param| keeps_param(body, param))
    });
    let mut used = SideTable::<SymbolId, bool>::default();
    for (_, inst) in module.bodies().flat_map(|(_, body)| body.placed()) {
        inst.op.for_each_operand(|operand| {
            module.as_symbol(operand).into_iter().for_each(|symbol| used[symbol] = true)
        });
    }
    let is_atomic = |function: SymbolId| module.symbols[function].name.contains(ATOMIC_PREFIX);
    module
        .bodies()
        .map(|(function, _)| function)
        .find(|&function| is_optimised && is_atomic(function) && !used[function])
}

/// Gives each thread its own copy of the thread-local variables.
pub fn localise(module: &mut Module, body: &mut Body) {
    let is_local = |module: &Module, value| {
        let kind = module.as_symbol(value).map(|symbol| &module.symbols[symbol].kind);
        matches!(kind, Some(SymbolKind::Variable(variable)) if variable.thread_local)
    };
    replace_operands(
        module,
        body,
        |module, _, _, value| is_local(module, value),
        |b, variable| b.service(Service::ThreadLocal, &[variable]),
    );
}

pub fn insert_steps(module: &mut Module) {
    let address_taken = variables::address_taken(module);
    module.edit_bodies(|module, function, body| {
        if !module.debug.is_in_thread_library(module.symbols[function].loc) {
            insert_steps_in(module, body, &address_taken);
        }
    });
}

/// Makes each function named `__VERIFIER_atomic_*` an atomic section.
pub fn mark_atomic_functions(module: &mut Module) {
    module.edit_bodies(|module, function, body| {
        let symbol = &module.symbols[function];
        if !symbol.name.contains(ATOMIC_PREFIX) || !module.debug.is_users(symbol.loc) {
            return;
        }
        // A program may give the markers empty bodies, so that it links.
        let (begins, ends) =
            (symbol.name.ends_with("_atomic_begin"), symbol.name.ends_with("_atomic_end"));
        let mut is_first = !ends;
        rewrite(module, body, |b, id| {
            if std::mem::take(&mut is_first) {
                b.service(Service::Switch, &[]);
                let enter = b.word(1);
                b.service(Service::Atomic, &[enter]);
            }
            if matches!(b.body.insts[id].op, Op::Ret(_)) && !begins {
                let enter = b.word(0);
                b.service(Service::Atomic, &[enter]);
            }
            Rewrite::Keep
        });
    });
}

fn insert_steps_in(
    module: &mut Module,
    body: &mut Body,
    address_taken: &SideTable<SymbolId, bool>,
) {
    let mut heads: SideTable<BlockId, bool> = cfg::loop_heads(body, &cfg::reverse_postorder(body));
    rewrite(module, body, |b, id| {
        let op = b.body.insts[id].op.clone();
        if !matches!(op, Op::Phi(_)) && std::mem::take(&mut heads[b.block]) {
            b.service(Service::Iterate, &[]);
        }
        let access = |b: &mut Builder, pointer, size, mode| {
            let variable = variables::evident_variable(b.module, b.body, pointer);
            let private = variable.is_some_and(|variable| !address_taken[variable]);
            let variable = variable.map_or(b.bits(TypeId::PTR, 0), |variable| {
                Value::Const(b.module.address(variable))
            });
            let mode = b.word(AccessMode { private, ..mode }.code());
            b.service(Service::Access, &[pointer, size, mode, variable]);
        };
        let scalar = |b: &mut Builder, pointer, ty, write, how: Access| {
            let size = b.word(b.module.layout.store_size(&b.module.types, ty));
            access(
                b,
                pointer,
                size,
                AccessMode { write, atomic: how.ordering.is_some(), private: false },
            );
        };
        let (read, write) =
            (AccessMode::default(), AccessMode { write: true, ..AccessMode::default() });
        match op {
            Op::Load { pointer, access } => scalar(
                b,
                pointer,
                b.body.insts[id].ty,
                access.ordering == READ_MODIFY_WRITE,
                access,
            ),
            Op::Store { value, pointer, access } => {
                if access.ordering != READ_MODIFY_WRITE {
                    scalar(b, pointer, b.type_of(value), true, access);
                }
                if b.type_of(value) == TypeId::PTR && matches!(value, Value::Local(_)) {
                    b.service(Service::PublishStored, &[pointer, value]);
                }
            }
            _ => match b.module.service_call(&op) {
                Some((Service::Copy, &[target, source, size, _])) => {
                    access(b, source, size, read);
                    access(b, target, size, write);
                    // The copy itself touches both, which neither step above can say.
                    b.service(Service::BeforeCopy, &[target, source, size]);
                }
                Some(
                    (Service::Fill, &[target, _, size])
                    | (Service::MakeSymbolic, &[target, size, _]),
                ) => access(b, target, size, write),
                Some((Service::Write, &[_, source, size])) => access(b, source, size, read),
                Some((Service::Lifetime, &[_, stage]))
                    if b.module.as_bits(stage) == Some(Stage::Pending as u64) => {}
                Some(
                    (Service::Free, &[_, object])
                    | (Service::Reallocate, &[object, _])
                    | (Service::Lifetime, &[object, _]),
                ) => {
                    let size = b.word(1);
                    access(b, object, size, write);
                }
                Some((Service::StackRestore, &[height])) => {
                    _ = b.service(Service::Release, &[height])
                }
                // Another thread may free the object.
                Some((Service::Inspect, _)) => _ = b.service(Service::Switch, &[]),
                // What ends a path must not hide the steps before it from the other threads.
                Some((Service::Assume | Service::Exit | Service::Fail | Service::ReadByte, _)) => {
                    _ = b.service(Service::Switch, &[])
                }
                _ => {}
            },
        }
        Rewrite::Keep
    });
}

/// Memory is sequentially consistent, so orderings have no further meaning.
pub fn drop_orderings(body: &mut Body) {
    body.for_each_placed_mut(|inst| {
        if let Op::Load { access, .. } | Op::Store { access, .. } = &mut inst.op {
            access.ordering = None;
        }
    });
}
