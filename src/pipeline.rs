//! From a parsed program to one that can be run: preparation and the two phases.

use std::sync::OnceLock;

use symjit_explore::Check;
use symjit_ir::Module;
use symjit_ir::interface::{Mark, SeedSite, Service};
use symjit_limits::{Limits, Stage};
use symjit_runtime::LoadError;
use symjit_transform::{Arguments, Assumption, Lift, Purpose, Seeds};

use crate::report::{self, Describer};
use crate::{
    Checks, Error, Options, Program, SymbolicArguments, library, sanitizers, source_types,
};

/// The most arbitrary arguments, and the most bytes in each.
const MAX_SYMBOLIC_ARGUMENT: u32 = 1 << 12;

/// How to transform a program.
#[derive(Clone)]
pub struct Recipe {
    pub preparation: symjit_transform::Options,
    pub seeds: Seeds,
    pub lift: Lift,
    pub merge: bool,
}

/// A program after some of the transformations.
pub struct Transformed {
    pub module: Module,
    assumptions: Vec<Assumption>,
    /// The places that a test can cover, if they were asked for.
    pub marks: Vec<Mark>,
    /// Empty before phase 2.
    seeds: Vec<SeedSite>,
    premises: OnceLock<Vec<String>>,
}

impl Recipe {
    /// The recipe for a search with these options.
    pub fn new(options: &Options) -> Result<Self, Error> {
        let arguments = match options.symbolic_arguments {
            None => Arguments::Fixed(vec![b"program".to_vec()]),
            Some(SymbolicArguments { min, max, len })
                if min <= max && max.max(len) <= MAX_SYMBOLIC_ARGUMENT =>
            {
                Arguments::Arbitrary { min, max, len }
            }
            Some(_) => {
                let rule =
                    format!("MIN <= MAX, and MAX and LEN of at most {MAX_SYMBOLIC_ARGUMENT}");
                return Err(Error::new(format!("`--sym-args MIN MAX LEN` needs {rule}")));
            }
        };
        let preparation = symjit_transform::Options {
            purpose: Purpose::Explore,
            entry: options.entry.clone(),
            entry_bounds: options.entry_bounds(),
            entry_parameters: None,
            names_fields: options.revision > 2,
            surroundings: options.surroundings(),
            arguments,
            checks: symjit_transform::Checks {
                overflow: options.checks.contains(Check::Overflow),
                leak: options.checks.contains(Check::Leak),
                bounds: options.checks.contains(Check::Bounds),
                uninit: options.checks.contains(Check::Uninit),
                alignment: options.checks.contains(Check::Alignment),
                casts_are_evident: false,
                conversion: options.checks.contains(Check::Conversion),
                mutex: options.checks.contains(Check::Mutex),
            },
            assumes_no_overflow: options.assume_no_overflow,
            has_spurious_events: !options.assume_no_spurious && options.revision > 3,
            memory_model: options.memory_model,
            revision: options.revision,
            counts_threads: false,
            is_for_proof: false,
            max_rounds: options.unwind,
            malloc_may_fail: options.malloc_may_fail,
            fill_results: options.revision > 1,
            note_variables: options.record,
            mark_code: options.testing.is_some(),
            trace: false,
            keep_output: false,
            arbitrary_undefined: options.undefined_is_arbitrary,
        };
        Ok(Self {
            preparation,
            seeds: Seeds::Uninitialised,
            lift: Lift::Inputs,
            merge: options.merge_paths,
        })
    }

    /// Preparation alone.
    pub fn prepare(&self, program: &Program) -> Result<Transformed, Error> {
        let mut module = program.module.clone();
        let mut preparation = self.preparation.clone();
        preparation.checks.casts_are_evident =
            preparation.checks.alignment && sanitizers::has_evident_casts(program);
        preparation.entry_parameters = source_types::entry_parameters(program, &preparation.entry);
        let (assumptions, marks) =
            symjit_transform::prepare(&mut module, &preparation, library::link)
                .map_err(|error| program.error_at(error.loc, error.message))?;
        check_our_work(&module, "preparation");
        Ok(Transformed { module, assumptions, marks, seeds: Vec::new(), premises: OnceLock::new() })
    }

    /// Preparation and phase 1.
    pub fn make_abstract(&self, program: &Program, limits: &Limits) -> Result<Transformed, Error> {
        let mut transformed = self.prepare(program)?;
        limits.check()?;
        symjit_transform::make_abstract(&mut transformed.module, self.seeds, self.lift, self.merge);
        check_our_work(&transformed.module, "phase 1");
        Ok(transformed)
    }

    /// Preparation and both phases.
    pub fn realise(&self, program: &Program, limits: &Limits) -> Result<Transformed, Error> {
        let _stage = limits.enter(Stage::Transformation);
        let mut transformed = self.make_abstract(program, limits)?;
        limits.check()?;
        transformed.seeds = symjit_transform::realise(&mut transformed.module);
        check_our_work(&transformed.module, "phase 2");
        Ok(transformed)
    }
}

impl Transformed {
    /// The realised program, to run.
    pub fn runnable(&self) -> symjit_explore::Program<'_> {
        symjit_explore::Program { module: &self.module, seeds: &self.seeds }
    }

    pub fn describer<'a>(&'a self, program: &'a Program) -> Describer<'a> {
        Describer { module: &self.module, texts: &program.texts }
    }

    /// What a verdict on the realised program takes for granted, whichever paths there are. `program` and `checks`
    /// are those that it was transformed from.
    pub fn premises(&self, program: &Program, checks: Checks) -> Vec<String> {
        let find = || {
            let gaps = sanitizers::gaps(program, checks, &self.module, &self.seeds);
            self.assumptions
                .iter()
                .map(report::assumption)
                .chain(gaps)
                .chain(program.notes.clone())
                .collect()
        };
        self.premises.get_or_init(find).clone()
    }

    /// Whether the program asks which of its conditions can hold, which only a search can tell.
    pub fn has_goals(&self) -> bool {
        self.module.lookup(Service::Cover.name()).is_some()
    }

    pub fn has_threads(&self) -> bool {
        self.module.starts_threads()
    }
}

/// In tests, every pass is held to the verifier.
fn check_our_work(module: &Module, pass: &str) {
    if cfg!(debug_assertions)
        && let Err(error) = symjit_ir::verify::verify(module)
    {
        panic!("{pass} made invalid IR: {error}");
    }
}

pub fn unloadable(program: &Program, error: LoadError) -> Error {
    program.error_at(None, format!("symjit cannot load {}", error.0))
}
