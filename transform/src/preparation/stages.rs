//! The order of preparation. Each stage says what it needs, and what it leaves true for those after it.
//!
//! One rule runs through all of them: a pass that removes code comes after each check that must see that code.

use symjit_ir::interface::{Mark, START};
use symjit_ir::{Module, Symbol, SymbolKind};
use tracing::{debug_span, info_span};

use super::variadic::Reads;
use super::{
    Assumption, Error, MemoryModel, Options, Purpose, addresses, admission, allocation, atomics,
    calls, cancellation, checks, dispatch, expressions, float_flags, harness, inline, legalise,
    library, marks, narrow, notes, promote, quiet, relative_tables, results, rounding, rounds,
    rust, scopes, stack, start, store_buffers, surroundings, sweep, threads, tidy, undefined,
    uninterpreted, unwind, variables, variadic,
};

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
    let _span = info_span!("prepare").entered();
    admission::admit(module)?;
    let mut program = Preparation { module, options, assumptions: Vec::new() };
    program.undo_compiler_idioms();
    let marks = program.mark_code();
    program.add_start()?;
    program.check_and_promote_users_code();
    program.replace_harness_and_output();
    program.link(link_library);
    program.make_control_flow_plain();
    program.legalise();
    program.promote_all();
    program.check_uninitialised();
    program.make_memory_explicit();
    program.add_scheduling_points();
    program.drop_what_is_unused();
    Ok((program.assumptions, marks))
}

struct Preparation<'a> {
    module: &'a mut Module,
    options: &'a Options,
    assumptions: Vec<Assumption>,
}

/// How far preparation has come, which decides what may still be needed though nothing refers to it.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Progress {
    Unlinked,
    Linked,
    Done,
}

impl Preparation<'_> {
    /// Needs the compiler's own output. Leaves the control flow of the source, plain names, Rust's runtime routed to
    /// our library, and a fault in place of each trap whose check is on.
    fn undo_compiler_idioms(&mut self) {
        let (_span, module) = (debug_span!("undo compiler idioms").entered(), &mut *self.module);
        admission::drop_assembler_names(module);
        relative_tables::widen(module);
        rust::adapt(module);
        module.edit_bodies(|module, _, body| scopes::straighten(module, body));
        checks::traps::replace(module, self.options.checks);
    }

    /// Needs all of the user's code, so that what never runs is counted too. Leaves its marks, if they are wanted.
    fn mark_code(&mut self) -> Vec<Mark> {
        let density =
            if self.options.trace { marks::Density::Lines } else { marks::Density::Blocks };
        if self.options.mark_code { marks::insert(self.module, density) } else { Vec::new() }
    }

    /// Needs the lists of constructors, which nothing refers to. Leaves a start function, only what that can reach,
    /// and no aliases.
    fn add_start(&mut self) -> Result<(), Error> {
        let _span = debug_span!("add start").entered();
        if self.options.purpose != Purpose::Print
            || [&self.options.entry, super::FUZZ_TARGET]
                .iter()
                .any(|name| self.module.lookup(name).is_some())
        {
            start::add(self.module, self.options, &mut self.assumptions)?;
        }
        self.sweep(Progress::Unlinked);
        Ok(())
    }

    /// Needs each access and each variable as the compiler left it. Leaves alignment and variable arguments checked,
    /// and variables as SSA values, unless a later check or `setjmp` still needs them in memory.
    fn check_and_promote_users_code(&mut self) {
        let (_span, options) = (debug_span!("check and promote").entered(), self.options);
        self.module.edit_bodies(|module, _, body| {
            expressions::expand(module, body);
            body.remove_unreachable_blocks();
            variadic::check_reads(module, body, |module, body| {
                if legalise::has_plain_variable(module, body) { Reads::Whole } else { Reads::Parts }
            });
            if options.checks.alignment {
                checks::alignment::insert(module, body, options.checks);
            }
            if options.note_variables {
                notes::note_assignments(module, body);
            }
            // Promotion drops unused arithmetic, which these checks must see first.
            if !options.checks.overflow
                && !options.assumes_no_overflow
                && !options.checks.conversion
                && !promote::calls_setjmp(module, body)
            {
                promote::promote(module, body, options);
            }
        });
    }

    /// Needs the library's functions to be declarations still. Leaves a `lift(*)` for each input, and an `observe` for
    /// each number whose output is dropped. What is left decides how much of the library is needed.
    fn replace_harness_and_output(&mut self) {
        let _span = debug_span!("replace harness and output").entered();
        cancellation::insert_points(self.module);
        harness::replace(self.module, self.options);
        uninterpreted::replace(self.module);
        if self.options.purpose == Purpose::Explore && !self.options.keep_output {
            quiet::drop_output(self.module);
        }
        self.sweep(Progress::Unlinked);
    }

    /// Leaves the whole program, with no constant expressions in its code. What is only declared now is undefined.
    fn link(&mut self, link_library: impl FnOnce(&mut Module)) {
        let _span = debug_span!("link library").entered();
        if self.options.malloc_may_fail {
            allocation::declare(self.module);
        }
        if self.options.memory_model == MemoryModel::Tso {
            store_buffers::declare(self.module);
        }
        library::link(self.module, self.options, link_library);
        self.sweep(Progress::Linked);
        surroundings::describe(self.module, &self.options.surroundings, &mut self.assumptions);
        self.module.edit_bodies(|module, _, body| expressions::expand(module, body));
        if self.has_store_buffers() {
            self.module.edit_bodies(|module, _, body| store_buffers::replace_fences(module, body));
        }
        if self.module.symbols.values().any(|symbol| symbol.name.starts_with("llvm.fmuladd.")) {
            self.assumptions.push(Assumption::Unfused);
        }
    }

    /// Needs the whole program. Leaves no unwinding, and only direct calls that match their callees and have no
    /// attributes. So `sret` is read before that, and allocators are found after it.
    fn make_control_flow_plain(&mut self) {
        let (_span, module) = (debug_span!("make control flow plain").entered(), &mut *self.module);
        unwind::lower_unwinding(module);
        dispatch::replace_indirect_calls(module);
        if self.options.arbitrary_undefined && self.options.fill_results {
            undefined::fill_results(module);
        }
        calls::simplify(module);
        if self.options.malloc_may_fail {
            allocation::let_fail(module);
        } else if allocation::is_used(module) {
            self.assumptions.push(Assumption::AllocationSucceeds);
        }
    }

    /// Needs direct calls. Leaves core IR with overflow and conversions checked, in which each callee is defined, is
    /// a service, or is a lifetime marker.
    fn legalise(&mut self) {
        let (_span, checks) = (debug_span!("legalise").entered(), self.options.checks);
        let is_spurious =
            self.options.has_spurious_events && self.options.purpose != Purpose::Execute;
        if !self.options.has_spurious_events
            && (self.module.starts_threads() || atomics::has_weak_swap(self.module))
        {
            self.assumptions.push(Assumption::NothingSpurious);
        }
        self.module
            .edit_bodies(|module, _, body| atomics::expand(module, body, checks, is_spurious));
        let options = legalise::Options {
            check_overflow: checks.overflow,
            check_conversions: checks.conversion,
            assume_no_overflow: self.options.assumes_no_overflow,
            test_widely: self.options.is_for_proof,
        };
        self.assumptions.extend(options.assume_no_overflow.then_some(Assumption::NoOverflow));
        float_flags::track(self.module);
        let mode = rounding::mode_variable(self.module);
        if let Some(mode) = mode {
            self.module.edit_bodies(|module, function, body| {
                rounding::guard(module, function, body, mode)
            });
        }
        legalise::legalise(self.module, options);
        if let Some(mode) = mode {
            self.module.edit_bodies(|module, _, body| rounding::follow(module, body, mode));
        }
        undefined::replace_calls(
            self.module,
            self.options.arbitrary_undefined,
            &mut self.assumptions,
        );
    }

    /// Needs core IR. Leaves each allocation a site of its own, thread-local variables looked up, every variable
    /// that can be one an SSA value, and results in their one form.
    fn promote_all(&mut self) {
        let _span = debug_span!("promote").entered();
        self.options.max_rounds.into_iter().for_each(|most| rounds::limit(self.module, most));
        let (wrappers, has_threads) =
            (inline::Wrappers::find(self.module), self.module.starts_threads());
        self.module.edit_bodies(|module, _, body| {
            wrappers.inline(module, body);
            expressions::expand(module, body);
            if has_threads {
                threads::localise(module, body);
            }
            tidy::tidy(module, body);
            promote::promote(module, body, self.options);
            results::normalise(module, body);
        });
    }

    /// Needs `undef`, LLVM's `freeze` and each `observe` still in place. This is the last check.
    fn check_uninitialised(&mut self) {
        if self.options.checks.uninit {
            debug_span!("check uninit").in_scope(|| checks::uninit::insert(self.module));
        }
    }

    /// Needs every check in place. Leaves no `undef` and no `observe`, and a service wherever an object's life
    /// starts or ends or its address becomes a number.
    fn make_memory_explicit(&mut self) {
        let (_span, options) = (debug_span!("make memory explicit").entered(), self.options);
        let ignored = undefined::ignored_params(self.module);
        let is_narrow = self.module.target().is_narrow;
        self.module.edit_bodies(|module, _, body| {
            checks::drop_observations(module, body);
            undefined::replace_values(module, body, options.purpose, &ignored);
            if is_narrow {
                narrow::convert_addresses(module, body);
            } else {
                addresses::note_exposures(module, body);
            }
            addresses::simplify(module, body);
            stack::manage(module, body, options);
            tidy::tidy(module, body);
            if options.trace {
                notes::note_stores(module, body);
            } else if options.note_variables {
                notes::drop_needless(module, body);
                notes::note_phis(module, body);
            }
        });
        if options.note_variables && !options.trace {
            let has_threads = self.module.starts_threads();
            notes::note_scopes(self.module, has_threads);
        }
    }

    /// Needs every access and service in its final place. Leaves a step before each that another thread may see.
    fn add_scheduling_points(&mut self) {
        if self.options.counts_threads {
            variables::remove_unobserved(self.module);
        }
        if self.module.starts_threads() {
            let _span = debug_span!("add scheduling points").entered();
            self.assumptions.push(Assumption::Threads(self.options.memory_model));
            threads::insert_steps(self.module);
            threads::mark_atomic_functions(self.module);
            if self.has_store_buffers() {
                store_buffers::insert(self.module);
            }
        }
        self.module.edit_bodies(|_, _, body| threads::drop_orderings(body));
    }

    /// Leaves only what the start function can reach. A variable that no code depends on goes too, unless another
    /// thread could race on it or the leak check could find a pointer in it.
    fn drop_what_is_unused(&mut self) {
        let _span = debug_span!("drop what is unused").entered();
        if self.options.purpose == Purpose::Explore
            && !self.module.starts_threads()
            && !self.options.checks.leak
        {
            variables::remove_unobserved(self.module);
        }
        self.sweep(Progress::Done);
        if self.options.arbitrary_undefined {
            undefined::note_variables(self.module, &mut self.assumptions);
        }
    }

    fn has_store_buffers(&self) -> bool {
        self.options.memory_model == MemoryModel::Tso && self.module.starts_threads()
    }

    fn sweep(&mut self, progress: Progress) {
        let is_root = |module: &Module, symbol: &Symbol| {
            let is_users_function =
                matches!(symbol.kind, SymbolKind::Function(_)) && module.debug.is_users(symbol.loc);
            &*symbol.name == START
                || progress == Progress::Unlinked && library::is_own_allocator(symbol)
                // Later passes add calls of these.
                || progress != Progress::Done && symbol.name.starts_with("__symjit_")
                || self.options.purpose == Purpose::Print && is_users_function && !symbol.is_declaration()
        };
        sweep::sweep(self.module, is_root, progress != Progress::Unlinked);
    }
}
