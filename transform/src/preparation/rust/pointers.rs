//! What the standard library does with raw pointers, as its debug information tells.

use symjit_ir::interface::is_system_source;
use symjit_ir::{Body, DebugInfo, Location, Module, Op, Rewrite, Scope, TypeId, Value, rewrite};

use crate::preparation::start::call_library;

const FILES: [&str; 3] = ["/ptr/const_ptr.rs", "/ptr/mut_ptr.rs", "/ptr/non_null.rs"];

/// The name of a function, without its type arguments.
fn name(scope: &Scope) -> &str {
    scope.function.split('<').next().unwrap_or_default()
}

fn is_users_offset(debug: &DebugInfo, loc: Location) -> bool {
    let mut scopes = debug.scopes_at(loc);
    let is_of_pointers =
        |file: &str| is_system_source(file) && FILES.iter().any(|it| file.ends_with(it));
    scopes.next().is_some_and(|scope| {
        is_of_pointers(&scope.file) && matches!(name(scope), "offset" | "add" | "sub")
    }) && scopes.find(|it| !is_of_pointers(&it.file)).is_none_or(|it| !is_system_source(&it.file))
}

/// Whether a location is in one of some functions of the library, or in `addr` as one of them calls it. Each comes with
/// the end of the name of its file.
pub fn is_in(debug: &DebugInfo, loc: Location, functions: &[(&str, &str)]) -> bool {
    let mut scopes = debug.scopes_at(loc).take(2).filter(|it| is_system_source(&it.file));
    scopes.any(|scope| functions.iter().any(|it| name(scope) == it.0 && scope.file.ends_with(it.1)))
}

/// Whether an address becomes a number here only for its alignment, or for the tag of a `fmt::Arguments`. Either is the
/// same at every address.
pub fn tests_low_bits(debug: &DebugInfo, loc: Location) -> bool {
    is_in(
        debug,
        loc,
        &[
            ("is_aligned_to", "_ptr.rs"),
            ("align_offset", "/ptr/mod.rs"),
            ("as_str", "/core/src/fmt/mod.rs"),
        ],
    )
}

/// Checks that `offset`, `add` and `sub` stay within the object, as Rust demands. The library's own uses are trusted.
pub fn check_offsets(module: &mut Module, body: &mut Body) {
    rewrite(module, body, |b, id| match b.body.insts[id].op {
        Op::GetElementPtr { base, inbounds: true, .. }
            if b.body.insts[id].ty == TypeId::PTR
                && is_users_offset(&b.module.debug, b.body.insts[id].loc) =>
        {
            b.body.blocks[b.block].insts.push(id);
            call_library(
                b,
                "__symjit_rust_check_offset",
                TypeId::VOID,
                vec![base, Value::Local(id)],
            );
            // It has been put back above.
            Rewrite::Remove
        }
        _ => Rewrite::Keep,
    });
}
