//! In a program that cancels threads, marks the places where a thread may act on that.
//!
//! The library's own waits are such places by themselves. See `runtime/libc/threads/cancel.c`.

use symjit_ir::{BlockId, Body, Builder, InstId, Module, Op, SideTable, TypeId, cfg};

use super::callee_name;
use super::start::call_library;

/// Of the functions that POSIX makes cancellation points, those that our library has and that wait for no thread.
const POINTS: [&str; 18] = [
    "sem_timedwait",
    "sem_clockwait",
    "sleep",
    "usleep",
    "nanosleep",
    "clock_nanosleep",
    "thrd_sleep",
    "read",
    "pread",
    "write",
    "pwrite",
    "readv",
    "writev",
    "open",
    "openat",
    "creat",
    "close",
    "fsync",
];
/// Those that glibc makes one whenever they have to read or write.
const POSSIBLE_POINTS: [&str; 26] = [
    "printf",
    "fprintf",
    "vprintf",
    "vfprintf",
    "dprintf",
    "puts",
    "fputs",
    "putchar",
    "putc",
    "fputc",
    "fwrite",
    "fflush",
    "perror",
    "scanf",
    "fscanf",
    "__isoc99_scanf",
    "__isoc99_fscanf",
    "getchar",
    "getc",
    "fgetc",
    "fgets",
    "fread",
    "getline",
    "fopen",
    "fclose",
    "fseek",
];

fn is_declared(module: &Module, name: &str) -> bool {
    module.lookup(name).is_some_and(|symbol| module.symbols[symbol].is_declaration())
}

/// Whether the library must keep track of which threads can be cancelled.
pub fn is_mentioned(module: &Module) -> bool {
    ["pthread_cancel", "pthread_setcancelstate", "pthread_setcanceltype"]
        .into_iter()
        .any(|name| is_declared(module, name))
}

pub fn insert_points(module: &mut Module) {
    if !is_declared(module, "pthread_cancel") {
        return;
    }
    let may_be_asynchronous = is_declared(module, "pthread_setcanceltype");
    module.edit_bodies(|module, function, body| {
        if !module.debug.is_users(module.symbols[function].loc) {
            return;
        }
        let is_head = cfg::loop_heads(body, &cfg::reverse_postorder(body));
        let mut places = Vec::new();
        for (block, contents) in body.blocks.iter() {
            for &id in contents.insts.iter().rev() {
                let op = &body.insts[id].op;
                let callee = callee_name(module, op).filter(|&name| is_declared(module, name));
                let is_visible = matches!(
                    op,
                    Op::Load { .. } | Op::Store { .. } | Op::AtomicRmw { .. } | Op::CmpXchg { .. }
                ) || op.call().is_some()
                    && !callee.is_some_and(|name| {
                        name.starts_with("llvm.") && !name.starts_with("llvm.mem")
                    })
                    || op.is_terminator() && is_head[block];
                let test = match callee {
                    Some(name) if POINTS.contains(&name) => "pthread_testcancel",
                    Some(name) if POSSIBLE_POINTS.contains(&name) => {
                        "__symjit_possible_cancellation_point"
                    }
                    _ if may_be_asynchronous && is_visible => "__symjit_test_asynchronous_cancel",
                    _ => continue,
                };
                places.push((block, id, test));
            }
        }
        places.into_iter().for_each(|(block, id, test)| call_before(module, body, block, id, test));
    });
}

/// Puts a call before an instruction. If that is an `invoke`, the call unwinds to the same place.
fn call_before(module: &mut Module, body: &mut Body, block: BlockId, id: InstId, function: &str) {
    let position =
        body.blocks[block].insts.iter().position(|&it| it == id).expect("later ones come first");
    let rest = body.blocks[block].insts.split_off(position);
    let b = &mut Builder { loc: body.insts[id].loc, module, body, block };
    call_library(b, function, TypeId::VOID, Vec::new());
    let Op::Invoke { unwind, .. } = b.body.insts[id].op else {
        return b.body.blocks[block].insts.extend(rest);
    };
    let normal = b.new_block("");
    b.body.blocks[normal].insts = rest;
    let mut is_renamed = SideTable::<BlockId, bool>::default();
    for successor in b.body.successors(normal) {
        if !std::mem::replace(&mut is_renamed[successor], true) {
            b.body.rename_predecessor(successor, block, normal);
        }
    }
    b.body.for_each_phi_mut(unwind, |incoming| {
        let copy = incoming.iter().find(|entry| entry.0 == normal).map(|entry| (block, entry.1));
        incoming.extend(copy);
    });
    let test = b.body.blocks[block].insts[position];
    if let Op::Call(call) = b.body.insts[test].op.clone() {
        b.body.insts[test].op = Op::Invoke { call, normal, unwind };
    }
}
