//! Total store order as a transformation, after Štill and Barnat, *Model Checking of C++ Programs Under the x86-TSO
//! Memory Model* (2018).
//!
//! Before each access the library says where it really goes: to memory, or to an entry of the thread's buffer.
//! `runtime/libc/threads/store_buffer.c` has the buffers.

use symjit_ir::interface::Service;
use symjit_ir::{
    Access, AtomicOrdering, Body, Builder, ConstantKind, InstId, Module, Op, Rewrite, TypeId,
    Value, rewrite,
};

use super::atomics::READ_MODIFY_WRITE;
use super::callee_name;
use super::start::call_library;

/// The order in which threads see each other's stores.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
#[non_exhaustive]
pub enum MemoryModel {
    /// Sequential consistency: all threads see a store at once.
    #[default]
    Sequential,
    /// Total store order, as on x86: a store waits in its thread's buffer, and later loads may pass it.
    Tso,
}

const LOAD: &str = "__symjit_buffered_source";
const STORE: &str = "__symjit_buffered_target";
const UPDATE: &str = "__symjit_buffered_update";
const FENCE: &str = "__symjit_buffered_fence";

/// Asks for the buffers, before the library is linked.
pub fn declare(module: &mut Module) {
    let access = module.types.function(TypeId::PTR, vec![TypeId::PTR, TypeId::I64]);
    for name in [LOAD, STORE, UPDATE] {
        module.declare(name, access);
    }
    let fence = module.types.function(TypeId::VOID, Vec::new());
    module.declare(FENCE, fence);
}

fn fence(b: &mut Builder) {
    call_library(b, FENCE, TypeId::VOID, Vec::new());
}

/// A weaker fence orders nothing that this model does not.
pub fn replace_fences(module: &mut Module, body: &mut Body) {
    rewrite(module, body, |b, id| {
        let op = &b.body.insts[id].op;
        let is_assembly = |callee| matches!(b.module.constant_kind(callee), Some(ConstantKind::InlineAsm { template, .. }) if String::from_utf8_lossy(template).contains("mfence"));
        if matches!(op, Op::Fence(AtomicOrdering::SeqCst))
            || callee_name(b.module, op) == Some("__symjit_x86_sse2_mfence")
            || op.call().is_some_and(|call| is_assembly(call.callee))
        {
            fence(b);
        }
        Rewrite::Keep
    });
}

/// Needs the scheduling points in place, so that none comes between the library's answer and the access.
pub fn insert(module: &mut Module) {
    module.edit_bodies(|module, function, body| {
        let loc = module.symbols[function].loc;
        if !module.debug.is_in_thread_library(loc) {
            rewrite(module, body, redirect);
        } else if !module.debug.units[loc.unit as usize].contains("store_buffer") {
            // This code goes to memory directly: in each step, and to what it is given.
            let mut is_due = body.params.iter().any(|&param| body.insts[param].ty == TypeId::PTR)
                && &*module.symbols[function].name != "pthread_setspecific";
            rewrite(module, body, |b, id| {
                use Service::*;
                let service = b.module.service_of(&b.body.insts[id].op);
                if std::mem::take(&mut is_due)
                    || matches!(service, Some(Access | Await | AwaitUnless | Switch))
                {
                    fence(b);
                }
                Rewrite::Keep
            });
        }
    });
}

fn redirect(b: &mut Builder, id: InstId) -> Rewrite {
    let mut op = b.body.insts[id].op.clone();
    let ask = |b: &mut Builder, function, pointer: &mut Value, size| {
        *pointer = call_library(b, function, TypeId::PTR, vec![*pointer, size]);
    };
    let size_of = |b: &mut Builder, ty| b.word(b.module.layout.store_size(&b.module.types, ty));
    let service = b.module.service_of(&op);
    match &mut op {
        Op::Load { pointer, access } => {
            let size = size_of(b, b.body.insts[id].ty);
            ask(b, if access.ordering == READ_MODIFY_WRITE { UPDATE } else { LOAD }, pointer, size);
        }
        Op::Store { access, .. } if access.ordering == READ_MODIFY_WRITE => {}
        Op::Store { pointer, value, access: Access { ordering, .. } } => {
            let size = size_of(b, b.type_of(*value));
            ask(
                b,
                if *ordering == Some(AtomicOrdering::SeqCst) { UPDATE } else { STORE },
                pointer,
                size,
            );
        }
        Op::Call(call) => match (service, &mut call.args[..]) {
            (Some(Service::Copy), [target, source, size, _]) => {
                ask(b, LOAD, source, *size);
                ask(b, STORE, target, *size);
            }
            (Some(Service::Fill), [target, _, size])
            | (Some(Service::MakeSymbolic), [target, size, _]) => ask(b, STORE, target, *size),
            (Some(Service::Write), [_, source, size]) => ask(b, LOAD, source, *size),
            (Some(Service::Atomic | Service::Reallocate | Service::Await), _) => fence(b),
            _ => {}
        },
        _ => {}
    }
    b.body.insts[id].op = op;
    Rewrite::Keep
}
