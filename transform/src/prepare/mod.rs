//! Preparation: from any module to core IR with a start function.

mod addresses;
mod allocation;
mod atomics;
mod calls;
mod dispatch;
mod expressions;
mod harness;
mod inline;
mod library;
mod marks;
mod notes;
mod promote;
mod quiet;
mod relative_tables;
mod results;
mod scopes;
mod stack;
mod start;
mod sweep;
mod threads;
mod tidy;
mod undefined;
mod variables;
mod variadic;

use symjit_ir::interface::{self, Mark, START};
use symjit_ir::{Body, Location, Module, Symbol, SymbolKind, Type, TypeId};

pub(crate) use addresses::constant_offset;
pub(crate) use expressions::replace_operands;
pub(crate) use results::field;
pub(crate) use stack::lifetime_marker;
pub use start::Arguments;

use crate::checks::{self, Checks};
use crate::{legalise, rust, unwind};

/// What a program is prepared for.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Purpose {
    /// Exploring every execution. Output is thrown away.
    Explore,
    /// One concrete execution, in which uninitialised values are zero.
    Execute,
    /// Reading. It is as for exploring, but every function is kept, and the entry may be missing.
    Print,
}

/// How to prepare a program.
#[derive(Clone, Debug)]
pub struct Options {
    /// What for.
    pub purpose: Purpose,
    /// The function to start in.
    pub entry: String,
    /// What `main` gets.
    pub arguments: Arguments,
    /// Which optional checks are on.
    pub checks: Checks,
    /// Whether an allocation may give null.
    pub malloc_may_fail: bool,
    /// Whether a harness function or an undefined one makes the memory arbitrary in which it gives its result.
    pub fill_results: bool,
    /// Whether the runtime is told the values of source variables.
    pub note_variables: bool,
    /// Whether the user's code gets [`Mark`]s.
    pub mark_code: bool,
    /// Whether the runtime is told of every line and every store, however needless. It needs the two above.
    pub trace: bool,
    /// Whether a program that is prepared for exploring formats its output, because it will run on a test.
    pub keep_output: bool,
    /// Whether an undefined function returns an arbitrary value, instead of ending the path.
    pub arbitrary_undefined: bool,
}

/// Something that preparation took for granted, on which a verdict then rests.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Assumption {
    /// `main` looks at its arguments, and they are fixed.
    FixedArguments,
    /// There are threads, which see memory in one order and meet no spurious failure or wake-up.
    Threads,
    /// The program allocates, and that never fails.
    AllocationSucceeds,
    /// A product and a sum that the compiler allows to be fused are rounded separately.
    Unfused,
    /// This undefined function returns an arbitrary value and does nothing else.
    UndefinedFunction(String),
    /// This undefined variable starts with an arbitrary value.
    UndefinedVariable(String),
}

/// Why a program cannot be prepared.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    /// The cause.
    pub message: String,
    /// The symbol at fault, if there is one.
    pub loc: Option<Location>,
}

impl Error {
    fn new(message: String) -> Self {
        Self { message, loc: None }
    }

    fn at(symbol: &Symbol, message: String) -> Self {
        Self { message, loc: Some(symbol.loc) }
    }
}

/// Prepares a module. `link_library` should define what it can of the symbols that are only declared.
/// It gives what was taken for granted, and the marks in the order of their numbers.
///
/// # Errors
/// If the module is for a target that we cannot run, was transformed already, or has no usable entry.
pub fn prepare(
    module: &mut Module,
    options: &Options,
    link_library: impl FnOnce(&mut Module),
) -> Result<(Vec<Assumption>, Vec<Mark>), Error> {
    admit(module)?;
    let mut assumptions = Vec::new();
    let has_entry = module.lookup(&options.entry).is_some();
    drop_assembler_names(module);
    relative_tables::widen(module);
    rust::adapt(module);
    module.edit_bodies(|module, _, body| scopes::straighten(module, body));
    checks::traps::replace(module, options.checks);
    let density = if options.trace { marks::Density::Lines } else { marks::Density::Blocks };
    let marks = if options.mark_code { marks::insert(module, density) } else { Vec::new() };
    if has_entry || options.purpose != Purpose::Print {
        start::add(module, options, &mut assumptions)?;
    }

    // The user's code comes first: what is left of it decides how much of the library is needed.
    sweep(module, options, Stage::Unlinked);
    module.edit_bodies(|module, _, body| prepare_users_code(module, body, options));
    harness::replace(module, options);
    if options.purpose == Purpose::Explore && !options.keep_output {
        quiet::drop_output(module);
    }
    sweep(module, options, Stage::Unlinked);
    if options.malloc_may_fail {
        allocation::declare(module);
    }
    library::link(module, options, link_library);
    sweep(module, options, Stage::Linked);
    module.edit_bodies(|module, function, body| {
        expressions::expand(module, body);
        if !module.debug.is_users(module.symbols[function].loc) {
            variadic::check_reads(module, body, variadic::Reads::Whole);
        }
    });
    if module.symbols.values().any(|symbol| symbol.name.starts_with("llvm.fmuladd.")) {
        assumptions.push(Assumption::Unfused);
    }

    unwind::lower_unwinding(module);
    dispatch::replace_indirect_calls(module);
    if options.arbitrary_undefined && options.fill_results {
        undefined::fill_results(module);
    }
    calls::simplify(module);
    if options.malloc_may_fail {
        allocation::let_fail(module);
    } else if allocation::is_used(module) {
        assumptions.push(Assumption::AllocationSucceeds);
    }
    module.edit_bodies(|module, _, body| atomics::expand(module, body, options.checks));
    let Checks { overflow: check_overflow, conversion: check_conversions, .. } = options.checks;
    legalise::legalise(module, legalise::Options { check_overflow, check_conversions });
    undefined::replace_calls(module, options.arbitrary_undefined, &mut assumptions);

    let has_threads = threads::starts_threads(module);
    let wrappers = inline::Wrappers::find(module);
    let ignored = undefined::ignored_params(module);
    module.edit_bodies(|module, _, body| {
        wrappers.inline(module, body);
        expressions::expand(module, body);
        if has_threads {
            threads::localise(module, body);
        }
        tidy::tidy(module, body);
        promote::promote(module, body, options);
        results::normalise(module, body);
    });
    if options.checks.uninit {
        checks::uninit::insert(module);
    }
    module.edit_bodies(|module, _, body| {
        checks::drop_observations(module, body);
        undefined::replace_values(module, body, options.purpose, &ignored);
        addresses::simplify(module, body);
        stack::manage(module, body);
        tidy::tidy(module, body);
        if options.trace {
            notes::note_stores(module, body);
        } else if options.note_variables {
            notes::drop_needless(module, body);
            notes::note_phis(module, body);
        }
    });
    if options.note_variables && !options.trace {
        notes::note_scopes(module, has_threads);
    }
    if has_threads {
        assumptions.push(Assumption::Threads);
        threads::insert_steps(module);
        threads::mark_atomic_functions(module);
    } else if options.purpose == Purpose::Explore && !options.checks.leak {
        variables::remove_unobserved(module);
    }
    module.edit_bodies(|_, _, body| threads::drop_orderings(body));
    sweep(module, options, Stage::Done);
    if options.arbitrary_undefined {
        undefined::note_variables(module, &mut assumptions);
    }
    Ok((assumptions, marks))
}

/// What must see the user's code as the compiler left it, and then the promotion of its variables.
fn prepare_users_code(module: &mut Module, body: &mut Body, options: &Options) {
    expressions::expand(module, body);
    body.remove_unreachable_blocks();
    let is_unoptimised = legalise::has_plain_variable(module, body);
    variadic::check_reads(
        module,
        body,
        if is_unoptimised { variadic::Reads::Whole } else { variadic::Reads::Parts },
    );
    if options.checks.alignment {
        checks::alignment::insert(module, body, options.checks);
    }
    if options.note_variables {
        notes::note_assignments(module, body);
    }
    // Promotion drops unused arithmetic, which these checks must see first.
    if !options.checks.overflow
        && !options.checks.conversion
        && !promote::calls_setjmp(module, body)
    {
        promote::promote(module, body, options);
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Stage {
    Unlinked,
    Linked,
    Done,
}

fn sweep(module: &mut Module, options: &Options, stage: Stage) {
    let is_root = |module: &Module, symbol: &Symbol| {
        let is_users_function =
            matches!(symbol.kind, SymbolKind::Function(_)) && module.debug.is_users(symbol.loc);
        &*symbol.name == START
            || stage == Stage::Unlinked && library::is_own_allocator(symbol)
            // Later passes add calls of these.
            || stage != Stage::Done && symbol.name.starts_with("__symjit_")
            || options.purpose == Purpose::Print && is_users_function && !symbol.is_declaration()
    };
    sweep::sweep(module, is_root, stage != Stage::Unlinked);
}

/// Gives macOS's `"\01_fputs$UNIX2003"` and the like their plain names.
fn drop_assembler_names(module: &mut Module) {
    for id in module.symbols.ids() {
        let symbol = &module.symbols[id];
        let plain = symbol
            .name
            .strip_prefix("\u{1}_")
            .and_then(|name| name.split('$').next())
            .map(String::from);
        if let Some(plain) = plain.filter(|plain| {
            symbol.is_declaration()
                && module.lookup(plain).is_none()
                && !interface::is_reserved(plain)
        }) {
            module.rename(id, &plain);
        }
    }
}

/// Refuses what no pass could make sense of.
fn admit(module: &Module) -> Result<(), Error> {
    let target = module.triple.as_deref().unwrap_or("this target");
    if module.layout.big_endian || module.layout.pointer_width != 64 {
        let trait_name = if module.layout.big_endian {
            "is big-endian".into()
        } else {
            format!("has {}-bit pointers", module.layout.pointer_width)
        };
        return Err(Error::new(format!(
            "{target} {trait_name}; compile for a 64-bit little-endian target such as x86_64-linux-gnu"
        )));
    }
    let advice = "give symjit the original program, and not what `symjit transform` printed";
    if let Some(symbol) =
        module.symbols.values().find(|symbol| interface::is_reserved(&symbol.name))
    {
        return Err(Error::at(symbol, format!("the name `{}` is reserved; {advice}", symbol.name)));
    }
    let is_ours =
        |ty| module.types.is_abstract(ty) || interface::pair_contents(&module.types, ty).is_some();
    if module.types.ids().any(is_ours) {
        return Err(Error::new(format!("this program has abstract types; {advice}")));
    }
    Ok(())
}

/// Whether values of a type fit a register, so that every pass can handle them.
fn is_core_scalar(module: &Module, ty: TypeId) -> bool {
    matches!(ty, TypeId::PTR | TypeId::FLOAT | TypeId::DOUBLE)
        || matches!(module.types[ty], Type::Int(1..=64))
}

/// The name of the function that an instruction calls directly.
pub(crate) fn callee_name<'m>(module: &'m Module, op: &symjit_ir::Op) -> Option<&'m str> {
    Some(&module.symbols[module.as_symbol(op.call()?.callee)?].name)
}
