//! New bodies for the standard library's panics, allocator and printing.

use symjit_ir::interface::{Fault, Service};
use symjit_ir::{
    Block, BlockId, Body, Builder, Inst, Linkage, Location, Module, Op, SymbolId, TypeId, Value,
};

use super::formatters::OPAQUE;
use super::names::{self, Name};
use crate::preparation::start::call_library;

const PTR: TypeId = TypeId::PTR;
const WORD: TypeId = TypeId::I64;
const BYTE: TypeId = TypeId::I8;

/// An argument for the guest library.
#[derive(Clone, Copy)]
enum Arg {
    Param(usize),
    Null,
    Byte(u8),
}

/// What a function does in place of its own code.
enum StandIn {
    /// Calls this function of the guest library, and returns what it does.
    Library(&'static str, Vec<Arg>),
    /// Panics with a fixed message. The place is its last parameter, if `located`.
    Panic {
        message: String,
        located: bool,
    },
    Abort,
    Nothing,
}

pub fn install(module: &mut Module) {
    for id in module.symbols.ids() {
        let symbol = module.symbols[id].name.clone();
        let (Some(signature), Some(name)) = (module.signature(id).cloned(), names::parse(&symbol))
        else {
            continue;
        };
        let (params, defined) = (signature.params.as_slice(), module.body(id).is_some());
        let stand_in = if defined { replacement(&name, params) } else { definition(&name, params) };
        if let Some(stand_in) = stand_in {
            let body = write(module, params, signature.result, stand_in);
            if let Some(function) = module.function_mut(id) {
                function.body = Some(body);
            }
            if !defined {
                module.symbols[id].linkage = Linkage::Internal;
            }
        } else if matches!(name.path.as_str(), "std::io::stdio::_print" | "std::io::stdio::_eprint")
            && (params, signature.result) == (&[PTR, PTR], TypeId::VOID)
        {
            skip_unread_prints(module, id);
        }
    }
}

/// Whether the code of a function is replaced whatever its parameters are, and so need not be read.
pub fn has_stand_in(symbol: &str) -> bool {
    let is_replaced = |name: Name| {
        matches!(replacement(&name, &[BYTE]), Some(StandIn::Panic { .. } | StandIn::Abort))
    };
    names::parse(symbol).is_some_and(is_replaced)
}

fn library(function: &'static str, params: impl IntoIterator<Item = usize>) -> StandIn {
    StandIn::Library(function, params.into_iter().map(Arg::Param).collect())
}

fn panic(message: &str, located: bool) -> StandIn {
    StandIn::Panic { message: message.into(), located }
}

/// For a function whose code is there. An optimiser may have dropped some parameters, so they are checked.
fn replacement(name: &Name, params: &[TypeId]) -> Option<StandIn> {
    Some(match (name.path.as_str(), params) {
        // Its own code spins first, which gives a hundred times the states and no other behaviour.
        ("std::sys::sync::mutex::futex", [PTR])
            if name.rest.ends_with("5Mutex14lock_contended") =>
        {
            library("__symjit_rust_lock", [0])
        }
        _ if name.is_method => return None,
        // Its own code subtracts the addresses, which would make states differ by them.
        ("core::ub_checks::maybe_is_nonoverlapping::runtime", [PTR, PTR, WORD, WORD]) => {
            library("__symjit_rust_are_apart", 0..4)
        }
        ("__rustc::__rdl_alloc", [WORD, WORD]) => library("__symjit_rust_alloc", 0..2),
        ("__rustc::__rdl_alloc_zeroed", [WORD, WORD]) => {
            library("__symjit_rust_alloc_zeroed", 0..2)
        }
        ("__rustc::__rdl_dealloc", [PTR, WORD, WORD]) => library("__symjit_rust_dealloc", 0..3),
        ("__rustc::__rdl_realloc", [PTR, WORD, WORD, WORD]) => {
            library("__symjit_rust_realloc", 0..4)
        }
        ("core::panicking::panic_fmt", [PTR, PTR, PTR]) => {
            library("__symjit_rust_panic_formatted", 0..3)
        }
        ("core::panicking::panic_nounwind_fmt", [PTR, PTR, TypeId::I1, PTR]) => {
            library("__symjit_rust_panic_formatted", [0, 1, 3])
        }
        (
            "std::panicking::panic_with_hook" | "std::panicking::rust_panic_with_hook",
            [PTR, PTR, PTR, TypeId::I1, TypeId::I1],
        ) => library("__symjit_rust_panic_payload", 0..3),
        (
            "core::panicking::panic_fmt"
            | "core::panicking::panic_nounwind_fmt"
            | "std::panicking::panic_with_hook"
            | "std::panicking::rust_panic_with_hook"
            | "std::panicking::resume_unwind"
            | "__rustc::rust_begin_unwind",
            _,
        ) => panic("no message is available", false),
        // Its counterpart sets nothing up, as the start-up code that would ask for it is skipped.
        ("std::sys::pal::unix::stack_overflow::imp::drop_handler", _) => StandIn::Nothing,
        ("std::process::abort" | "alloc::alloc::handle_alloc_error", _) => StandIn::Abort,
        (path, [])
            if path.starts_with("std::sys::random::")
                && path.ends_with("::hashmap_random_keys") =>
        {
            library("__symjit_rust_fix_hash_keys", [])
        }
        _ => return None,
    })
}

/// For a function that is only declared.
fn definition(name: &Name, params: &[TypeId]) -> Option<StandIn> {
    let located = params.last() == Some(&PTR);
    let (module, function) = name.path.rsplit_once("::").filter(|_| !name.is_method)?;
    Some(match (module, function, params) {
        (
            "__rustc",
            "__rust_alloc" | "__rust_alloc_zeroed" | "__rust_dealloc" | "__rust_realloc",
            _,
        ) => {
            let path = name.path.replace("__rust_", "__rdl_");
            return replacement(&Name { path, ..*name }, params);
        }
        ("__rustc", _, []) if function.starts_with("__rust_no_alloc_shim") => StandIn::Nothing,

        ("std::rt", "lang_start_internal", [PTR, PTR, ..]) => library("__symjit_rust_start", 0..2),
        ("std::process", "exit", [TypeId::I32]) => library("exit", [0]),
        ("std::io::stdio", "_print", [PTR, PTR]) => library("__symjit_rust_print", 0..2),
        ("std::io::stdio", "_eprint", [PTR, PTR]) => library("__symjit_rust_eprint", 0..2),

        ("core::panicking", "panic", [PTR, WORD, PTR])
        | ("core::option", "expect_failed", [PTR, WORD, PTR]) => {
            library("__symjit_rust_panic", 0..3)
        }
        ("core::panicking", "panic_nounwind" | "panic_nounwind_nobacktrace", [PTR, WORD]) => {
            StandIn::Library("__symjit_rust_panic", vec![Arg::Param(0), Arg::Param(1), Arg::Null])
        }
        ("core::panicking", "panic_bounds_check", [WORD, WORD, PTR]) => {
            library("__symjit_rust_panic_bounds", 0..3)
        }
        ("core::slice::index", "slice_index_fail", [WORD, WORD, WORD, PTR]) => {
            library("__symjit_rust_panic_range", 0..4)
        }
        ("core::result", "unwrap_failed", [PTR, WORD, PTR, PTR, PTR]) => {
            library("__symjit_rust_panic_result", 0..5)
        }
        ("core::panicking", "assert_failed_inner", [BYTE, PTR, PTR, PTR, PTR, PTR, PTR, PTR]) => {
            library("__symjit_rust_panic_dyn_comparison", 0..8)
        }
        ("core::panicking", "assert_failed", [BYTE, PTR, PTR, PTR, PTR, PTR]) => {
            let letter = match name.rest.as_bytes() {
                [left, right, b'E', ..] if left == right => *left,
                _ => OPAQUE,
            };
            let args = [Arg::Byte(letter)].into_iter().chain((0..6).map(Arg::Param));
            StandIn::Library("__symjit_rust_panic_comparison", args.collect())
        }
        ("core::panicking", "panic_fmt" | "panic_nounwind_fmt", _) => {
            return replacement(name, params);
        }
        _ => match fixed_message(module, function) {
            Some(message) => panic(&message, located),
            None => return replacement(name, params),
        },
    })
}

/// What a function says that does nothing but panic.
fn fixed_message(module: &str, function: &str) -> Option<String> {
    let words = |name: &str| name.replace('_', " ");
    Some(match (module, function) {
        ("core::panicking::panic_const", _) => match function.strip_prefix("panic_const_")? {
            "div_by_zero" => "attempt to divide by zero".into(),
            "rem_by_zero" => "attempt to calculate the remainder with a divisor of zero".into(),
            other => {
                let verb = match other.strip_suffix("_overflow") {
                    Some("add") => "add",
                    Some("sub") => "subtract",
                    Some("mul") => "multiply",
                    Some("div") => "divide",
                    Some("rem") => "calculate the remainder",
                    Some("neg") => "negate",
                    Some("shl") => "shift left",
                    Some("shr") => "shift right",
                    _ => return Some(words(other)),
                };
                format!("attempt to {verb} with overflow")
            }
        },
        ("core::option", "unwrap_failed") => "called `Option::unwrap()` on a `None` value".into(),
        ("core::str", "slice_error_fail") => {
            "the range is not within the string, or splits a character".into()
        }
        ("alloc::raw_vec", "capacity_overflow" | "handle_error") => "capacity overflow".into(),
        ("core::panicking", _) => words(function.trim_start_matches("panic_")),
        _ if ["core::", "alloc::", "std::"].iter().any(|root| module.starts_with(root))
            && !module.starts_with("std::panic") =>
        {
            let what = function.strip_prefix("panic_").or_else(|| function.strip_suffix("_fail"));
            words(what.or_else(|| (function == "assert_failed").then_some("index out of bounds"))?)
        }
        _ => return None,
    })
}

fn write(module: &mut Module, params: &[TypeId], result: TypeId, stand_in: StandIn) -> Body {
    let (mut body, loc) = (Body::default(), Location::default());
    body.params = params.iter().map(|&ty| body.insts.push(Inst::new(Op::Param, ty, loc))).collect();
    let block = body.blocks.push(Block::default());
    let builder = &mut Builder { module, body: &mut body, block, loc };
    let value_of = |builder: &mut Builder, arg| match arg {
        Arg::Param(index) => Value::Local(builder.body.params[index]),
        Arg::Null => builder.bits(PTR, 0),
        Arg::Byte(byte) => builder.bits(BYTE, byte.into()),
    };
    let mut returned = None;
    match stand_in {
        StandIn::Library(function, args) => {
            let args = args.into_iter().map(|arg| value_of(builder, arg)).collect();
            let is_scalar = builder.module.types.scalar_width(result).is_some();
            let value = call_library(
                builder,
                function,
                if is_scalar { result } else { TypeId::VOID },
                args,
            );
            returned = is_scalar.then_some(value);
        }
        StandIn::Panic { message, located } => {
            let place =
                value_of(builder, if located { Arg::Param(params.len() - 1) } else { Arg::Null });
            let text = Value::Const(builder.module.string(&message));
            let args = vec![text, builder.word(message.len() as u64), place];
            call_library(builder, "__symjit_rust_panic", TypeId::VOID, args);
        }
        StandIn::Abort => {
            let args = [builder.word(Fault::Abort as u64), builder.bits(PTR, 0)];
            builder.service(Service::Fail, &args);
        }
        StandIn::Nothing => {}
    }
    let returned = returned
        .or_else(|| (result != TypeId::VOID).then(|| Value::Const(builder.module.zero(result))));
    builder.effect(Op::Ret(returned));
    body
}

/// Makes `print` return at once whenever the guest library says that it can be left out.
fn skip_unread_prints(module: &mut Module, print: SymbolId) {
    module.edit_body(print, |module, body| {
        let old_entry = std::mem::take(&mut body.blocks[BlockId::ENTRY].insts);
        let (allocas, code) = old_entry
            .into_iter()
            .partition(|&id| matches!(body.insts[id].op, Op::Alloca { count: None, .. }));
        body.blocks[BlockId::ENTRY].insts = allocas;
        let otherwise = body.blocks.push(Block { name: None, insts: code });
        for successor in body.successors(otherwise) {
            body.for_each_phi_mut(successor, |incoming| {
                incoming
                    .iter_mut()
                    .filter(|(from, _)| *from == BlockId::ENTRY)
                    .for_each(|(from, _)| *from = otherwise)
            });
        }
        let args = body.params.iter().copied().map(Value::Local).collect();
        let builder =
            &mut Builder { module, body, block: BlockId::ENTRY, loc: Location::default() };
        let condition = call_library(builder, "__symjit_rust_skips_print", TypeId::I1, args);
        let then = builder.new_block("unread");
        builder.effect(Op::CondBr { condition, then, otherwise });
        builder.block = then;
        builder.effect(Op::Ret(None));
    });
}
