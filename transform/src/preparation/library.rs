//! What the program and the guest library must know of each other.

use symjit_ir::{
    Architecture, FloatKind, Linkage, Module, Op, Rewrite, Symbol, SymbolKind, TypeId, rewrite,
};

use super::conventions::Convention;
use super::start::call_library;
use super::{Options, Purpose, callee_name, cancellation, tidy};

/// What lets a program change its environment.
const CHANGING_ENVIRONMENT: [&str; 5] = ["environ", "setenv", "putenv", "unsetenv", "clearenv"];

/// Whether a symbol is an allocator of the program's own, which the library calls as it would when linked natively.
pub fn is_own_allocator(symbol: &Symbol) -> bool {
    let is_operator =
        ["_Znw", "_Zna", "_Zdl", "_Zda"].iter().any(|prefix| symbol.name.starts_with(prefix));
    (is_operator || matches!(&*symbol.name, "malloc" | "realloc" | "memalign" | "free"))
        && !symbol.is_declaration()
        && matches!(symbol.linkage, Linkage::External | Linkage::Weak)
}

/// Links the library, and tells it of the program and the options.
pub fn link(module: &mut Module, options: &Options, link_library: impl FnOnce(&mut Module)) {
    let has_own_malloc =
        module.lookup("malloc").is_some_and(|malloc| is_own_allocator(&module.symbols[malloc]));
    let passes_cursor = Convention::of(module).passes_cursor();
    let long_double = module.target().long_double();
    let has_environment = !options.surroundings.environment.is_empty()
        || CHANGING_ENVIRONMENT.iter().any(|name| module.lookup(name).is_some());
    let architecture = module.target().architecture;
    let has_cancellation = cancellation::is_mentioned(module);
    let is_about_buffers = |name: &str| {
        ["basic_streambuf", "basic_stringbuf", "stringstream"].iter().any(|it| name.contains(it))
    };
    let has_stream_buffers =
        module.symbols.values().any(|it| it.is_declaration() && is_about_buffers(&it.name));
    unwind_at_thread_exit(module);
    link_with_intrinsics(module, link_library);
    let [has_files, has_clock] = ["__symjit_set_descriptor", "__symjit_steady_clock"]
        .map(|name| module.lookup(name).is_some());
    let has_threads = module.starts_threads();
    set_concrete(module, options.purpose == Purpose::Execute);
    if options.keep_output {
        let_print(module);
    }
    fold_settings(
        module,
        &[
            ("__symjit_checks_overflow", options.checks.overflow),
            ("__symjit_checks_mutex", options.checks.mutex),
            ("__symjit_has_own_malloc", has_own_malloc),
            ("__symjit_has_files", has_files),
            ("__symjit_has_environment", has_environment),
            ("__symjit_has_threads", has_threads),
            ("__symjit_has_clock", has_clock),
            ("__symjit_is_x86", matches!(architecture, Architecture::X86 | Architecture::X86_64)),
            ("__symjit_is_arm", matches!(architecture, Architecture::Arm | Architecture::Aarch64)),
            ("__symjit_fixes_time", options.surroundings.time.is_some()),
            ("__symjit_threads_are_anonymous", options.counts_threads),
            ("__symjit_has_cancellation", has_cancellation),
            ("__symjit_has_stream_buffers", has_stream_buffers),
            ("__symjit_has_spurious_events", options.has_spurious_events),
            ("__symjit_since_revision_4", options.revision >= 4),
            ("__symjit_fixes_random", options.surroundings.fixes_random),
            ("__symjit_passes_cursor", passes_cursor),
            ("__symjit_long_double_is_x87", long_double == Some(FloatKind::X86Fp80)),
            ("__symjit_long_double_is_double", long_double == Some(FloatKind::Double)),
        ],
    );
}

/// The library defines intrinsics of x86 under other names, as no function can have theirs.
fn link_with_intrinsics(module: &mut Module, link_library: impl FnOnce(&mut Module)) {
    let mut renamed = Vec::new();
    for id in module.symbols.ids() {
        let name = module.symbols[id].name.clone();
        if let Some(rest) = name.strip_prefix("llvm.x86.") {
            module.rename(id, &format!("__symjit_x86_{}", rest.replace('.', "_")));
            renamed.push((id, name));
        }
    }
    link_library(module);
    for (id, name) in renamed {
        if module.symbols[id].is_declaration() {
            module.rename(id, &name);
        }
    }
}

/// Makes `pthread_exit` and cancellation run destructors. A program that has none is spared the cost of unwinding.
fn unwind_at_thread_exit(module: &mut Module) {
    let has_landing_pad = |module: &Module| {
        module
            .bodies()
            .flat_map(|(_, body)| body.placed())
            .any(|(_, inst)| matches!(inst.op, Op::LandingPad { .. }))
    };
    let is_declared =
        |name| module.lookup(name).is_some_and(|it| module.symbols[it].is_declaration());
    if ["pthread_exit", "thrd_exit", "pthread_cancel"].into_iter().any(is_declared)
        && has_landing_pad(module)
    {
        let leave = module.synthesise(
            "__symjit_thread_leave",
            TypeId::VOID,
            &[TypeId::PTR],
            |b, result| {
                call_library(b, "__symjit_pthread_exit_unwinding", TypeId::VOID, result.to_vec());
                b.effect(Op::Ret(None));
            },
        );
        module.symbols[leave].linkage = Linkage::External;
        let signature = module.types.function(TypeId::VOID, Vec::new());
        module.declare(crate::preparation::unwind::THREAD_UNWOUND, signature);
    }
}

/// Sets the variable from which the library learns whether it has inputs.
fn set_concrete(module: &mut Module, is_concrete: bool) {
    let value = module.bits(TypeId::I32, is_concrete.into());
    if let Some(symbol) = module.lookup("__symjit_concrete")
        && let SymbolKind::Variable(variable) = &mut module.symbols[symbol].kind
    {
        variable.initialiser = Some(value);
    }
}

/// Lets the streams of C++ and Rust format numbers as in a concrete run, while `rand` and the like stay inputs.
fn let_print(module: &mut Module) {
    let flag = module.lookup("__symjit_concrete");
    module.edit_bodies(|module, function, body| {
        let unit = module.debug.units.get(module.symbols[function].loc.unit as usize);
        if unit.is_some_and(|unit| matches!(&**unit, "<libc cxx_ostream>" | "<libc rust_format>")) {
            rewrite(module, body, |b, id| match b.body.insts[id].op {
                Op::Load { pointer, .. }
                    if flag.is_some() && b.module.as_symbol(pointer) == flag =>
                {
                    Rewrite::Replace(b.bits(TypeId::I32, 1))
                }
                _ => Rewrite::Keep,
            });
        }
    });
}

/// Replaces the calls of these functions by their values, and drops the code that is then not needed.
fn fold_settings(module: &mut Module, settings: &[(&str, bool)]) {
    if settings.iter().all(|(name, _)| module.lookup(name).is_none()) {
        return;
    }
    let setting = |module: &Module, op: &Op| {
        let name = callee_name(module, op)?;
        settings.iter().find(|setting| setting.0 == name).map(|setting| setting.1)
    };
    module.edit_bodies(|module, _, body| {
        if body.placed().any(|(_, inst)| setting(module, &inst.op).is_some()) {
            rewrite(module, body, |b, id| match setting(b.module, &b.body.insts[id].op) {
                Some(value) => Rewrite::Replace(b.bits(TypeId::I1, value.into())),
                None => Rewrite::Keep,
            });
            tidy::tidy(module, body);
        }
    });
}
