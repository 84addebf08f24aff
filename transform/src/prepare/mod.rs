//! Preparation: from any module to core IR with a start function.

mod addresses;
mod atomics;
mod calls;
mod dispatch;
mod expressions;
mod harness;
mod inline;
mod marks;
mod notes;
mod promote;
mod quiet;
mod relative_tables;
mod results;
mod stack;
mod start;
mod sweep;
mod threads;
mod tidy;
mod undefined;
mod variables;
mod variadic;

use symjit_ir::interface::{self, Mark, START};
use symjit_ir::{
    Linkage, Location, Module, Op, Rewrite, Symbol, SymbolKind, Type, TypeId, rewrite,
};

pub(crate) use expressions::replace_operands;
pub use start::Arguments;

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
    /// Whether signed overflow and oversized shifts fault.
    pub check_overflow: bool,
    /// Whether local pointers stay in memory, where the leak check sees them.
    pub check_leaks: bool,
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
    let density = if options.trace { marks::Density::Lines } else { marks::Density::Blocks };
    let marks = if options.mark_code { marks::insert(module, density) } else { Vec::new() };
    if has_entry || options.purpose != Purpose::Print {
        start::add(module, options, &mut assumptions)?;
    }

    // The user's code comes first: what is left of it decides how much of the library is needed.
    sweep(module, options, Stage::Unlinked);
    module.edit_bodies(|module, _, body| {
        expressions::expand(module, body);
        body.remove_unreachable_blocks();
        if options.note_variables {
            notes::note_assignments(module, body);
        }
        // Promotion drops unused arithmetic, which the overflow check must see first.
        if !options.check_overflow && !promote::calls_setjmp(module, body) {
            promote::promote(module, body, options);
        }
    });
    harness::replace(module, options.purpose);
    if options.purpose == Purpose::Explore && !options.keep_output {
        quiet::drop_output(module);
    }
    sweep(module, options, Stage::Unlinked);
    link_library(module);
    tell_library(module, options.purpose);
    if options.keep_output {
        let_library_print(module);
    }
    sweep(module, options, Stage::Linked);
    module.edit_bodies(|module, _, body| expressions::expand(module, body));

    unwind::lower_unwinding(module);
    dispatch::replace_indirect_calls(module);
    calls::simplify(module);
    module.edit_bodies(|module, _, body| atomics::expand(module, body));
    legalise::legalise(module, legalise::Options { check_overflow: options.check_overflow });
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
    } else if options.purpose == Purpose::Explore && !options.check_leaks {
        variables::remove_unobserved(module);
    }
    module.edit_bodies(|_, _, body| threads::drop_orderings(body));
    sweep(module, options, Stage::Done);
    if options.arbitrary_undefined {
        undefined::note_variables(module, &mut assumptions);
    }
    Ok((assumptions, marks))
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
            // The library calls a program's own allocator, as it would when linked natively.
            || stage == Stage::Unlinked && is_allocator(symbol)
            // Later passes add calls of these.
            || stage != Stage::Done && symbol.name.starts_with("__symjit_")
            || options.purpose == Purpose::Print && is_users_function && !symbol.is_declaration()
    };
    sweep::sweep(module, is_root, stage != Stage::Unlinked);
}

fn is_allocator(symbol: &Symbol) -> bool {
    let is_operator =
        ["_Znw", "_Zna", "_Zdl", "_Zda"].iter().any(|prefix| symbol.name.starts_with(prefix));
    is_operator && !symbol.is_declaration() && symbol.linkage == Linkage::External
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

/// Sets the variable from which the library learns whether it has inputs.
fn tell_library(module: &mut Module, purpose: Purpose) {
    let value = module.bits(TypeId::I32, (purpose == Purpose::Execute).into());
    if let Some(symbol) = module.lookup("__symjit_concrete")
        && let SymbolKind::Variable(variable) = &mut module.symbols[symbol].kind
    {
        variable.initialiser = Some(value);
    }
}

/// Lets the streams of C++ and Rust format numbers as in a concrete run, while `rand` and the like stay inputs.
fn let_library_print(module: &mut Module) {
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

/// Whether values of a type fit a register, so that every pass can handle them.
fn is_core_scalar(module: &Module, ty: TypeId) -> bool {
    matches!(ty, TypeId::PTR | TypeId::FLOAT | TypeId::DOUBLE)
        || matches!(module.types[ty], Type::Int(1..=64))
}

/// The name of the function that an instruction calls directly.
fn callee_name<'m>(module: &'m Module, op: &symjit_ir::Op) -> Option<&'m str> {
    Some(&module.symbols[module.as_symbol(op.call()?.callee)?].name)
}
