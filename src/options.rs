//! The settings of a run.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use symjit_domains::Catalogue;
use symjit_explore::{Checks, Order, ReadSetMatching, Testing};
use symjit_transform::{EntryBounds, FileContents, Lift, MemoryModel, Surroundings};

use crate::Error;

const MAX_JOBS: usize = 1 << 10;
const MAX_SHARDS: u32 = 1 << 12;

/// What answers the queries that symjit's own shortcuts leave open.
#[derive(Clone, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Solver {
    /// An installed external solver for what the embedded one finds hard, or else the embedded one alone.
    #[default]
    Auto,
    /// The embedded solver, which has no floats.
    Embedded,
    /// The `z3` program.
    Z3,
    /// The `cvc5` program.
    Cvc5,
    /// The `bitwuzla` program.
    Bitwuzla,
    /// The `yices-smt2` program.
    Yices,
    /// A program that answers SMT-LIB 2 from its standard input, and its arguments.
    Command(Vec<String>),
}

/// Arbitrary command-line arguments for `main`.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct SymbolicArguments {
    /// The least number of them.
    pub min: u32,
    /// The greatest number of them.
    pub max: u32,
    /// The greatest length of each.
    pub len: u32,
}

/// One of several parts of a search, which can run on different machines.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct Shard {
    /// Which part, from 1.
    pub index: u32,
    /// How many parts there are.
    pub count: u32,
}

/// The settings of a run. Start from the default, and change its fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// What counts as an error.
    pub checks: Checks,
    /// The function to start in. Unless it is a usual `main`, its arguments are inputs.
    pub entry: String,
    /// The greatest length of the input that `LLVMFuzzerTestOneInput` gets.
    pub symbolic_bytes: u32,
    /// How many pointers in a row lead to an object, from a parameter of the entry.
    pub entry_depth: u32,
    /// The most elements that such a pointer leads to.
    pub entry_length: u32,
    /// The domain: `term`, `concolic`, `predicates`, another name in the catalogue, or several joined by `+`.
    pub domain: String,
    /// The domains that there are.
    pub catalogue: Arc<Catalogue>,
    /// Which values may become abstract. The default is inputs for `term` and `concolic`, and otherwise loops.
    pub lift: Option<Lift>,
    /// How many times a loop head's state may grow by a join before it is widened.
    pub widening_delay: u32,
    /// The values at which widening stops first. The default is the constants that the program compares with.
    pub thresholds: Option<Vec<i64>>,
    /// How many times a loop head's state may be narrowed.
    pub narrowings: u32,
    /// Whether to report what holds at each loop head.
    pub invariants: bool,
    /// Whether executions in which signed arithmetic overflows are left out.
    pub assume_no_overflow: bool,
    /// Whether executions are left out in which a thread wakes, or a weak compare-and-swap fails, for no reason.
    pub assume_no_spurious: bool,
    /// The order in which threads see each other's stores.
    pub memory_model: MemoryModel,
    /// How often a loop may go round, and a function call itself. A path that needs more is given up.
    pub unwind: Option<u32>,
    /// Whether [`crate::Report::proof`] is wanted.
    pub proof: bool,
    /// The bits of the inputs that a concolic run starts with, in order. Any that is missing is zero.
    pub seed_input: Vec<u64>,
    /// Whether a long search in the term domain has provers at its side.
    pub abstract_proofs: bool,
    /// How many cores to search on.
    pub jobs: usize,
    /// The part of the search to do, if not all of it.
    pub shard: Option<Shard>,
    /// The order of the search.
    pub order: Order,
    /// The seed of the search's random choices.
    pub seed: u64,
    /// Whether a path ends at a state that has been seen.
    pub state_matching: bool,
    /// When state matching compares only what is read afterwards.
    pub read_sets: ReadSetMatching,
    /// Whether paths are merged where that is likely to pay.
    pub merge_paths: bool,
    /// Whether steps of threads that cannot affect each other are tried in only one order.
    pub order_reduction: bool,
    /// The solver.
    pub solver: Solver,
    /// Where to write the solver's queries.
    pub smt_log: Option<PathBuf>,
    /// How long the run may take.
    pub timeout: Option<Duration>,
    /// The size of the process and its solvers at which the run stops, in bytes.
    pub max_memory: u64,
    /// Stops the run once it is set.
    pub interrupt: Arc<AtomicBool>,
    /// How many arbitrary bytes standard input has.
    pub symbolic_stdin: u32,
    /// Arbitrary arguments for `main`, which otherwise gets none.
    pub symbolic_arguments: Option<SymbolicArguments>,
    /// The files that the program finds, by name. Opening any other for reading rules out `safe`.
    pub files: Vec<(Vec<u8>, FileContents)>,
    /// Its environment variables, each with its value unless it is known to be unset.
    pub environment: Vec<(Vec<u8>, Option<Vec<u8>>)>,
    /// The seconds since 1970 at which the clocks start. Without this, each reading is an input.
    pub fixed_time: Option<i64>,
    /// Whether `rand` gives glibc's sequence for its seed, and not inputs.
    pub fixed_random: bool,
    /// Whether undefined functions and variables give arbitrary values, instead of ending the path.
    pub undefined_is_arbitrary: bool,
    /// Whether `malloc` and its kin may give null.
    pub malloc_may_fail: bool,
    /// Whether the search goes on after an error, to find each one that differs in its place or its kind.
    pub keep_going: bool,
    /// The inputs of more concolic runs, each of which gets a little time before the search.
    pub(crate) corpus: Vec<Vec<u64>>,
    /// Which paths get a test, if any.
    pub(crate) testing: Option<Testing>,
    /// Whether the states are recorded for a page.
    pub(crate) record: bool,
    /// The revision of tests that the program is built for, as they count its steps and inputs.
    pub(crate) revision: u32,
    /// Whether the process ends after this run.
    pub(crate) is_last: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            checks: Checks::default(),
            entry: "main".into(),
            symbolic_bytes: 16,
            entry_depth: 2,
            entry_length: 4,
            order: Order::default(),
            domain: "term".into(),
            catalogue: Arc::default(),
            lift: None,
            widening_delay: 2,
            thresholds: None,
            narrowings: 4,
            invariants: false,
            assume_no_overflow: false,
            assume_no_spurious: false,
            memory_model: MemoryModel::default(),
            unwind: None,
            proof: false,
            seed_input: Vec::new(),
            abstract_proofs: true,
            jobs: 1,
            shard: None,
            seed: 0,
            state_matching: true,
            read_sets: ReadSetMatching::default(),
            merge_paths: true,
            order_reduction: true,
            solver: Solver::default(),
            smt_log: None,
            timeout: None,
            max_memory: 4 << 30,
            interrupt: Arc::default(),
            symbolic_stdin: 0,
            symbolic_arguments: None,
            files: Vec::new(),
            environment: Vec::new(),
            fixed_time: None,
            fixed_random: false,
            corpus: Vec::new(),
            undefined_is_arbitrary: false,
            malloc_may_fail: false,
            keep_going: false,
            testing: None,
            record: false,
            revision: crate::testing::REVISION,
            is_last: false,
        }
    }
}

impl Options {
    /// Whether the domain is explored path by path, and not with fixpoints.
    pub(crate) fn is_search(&self) -> bool {
        matches!(&*self.domain, "term" | "concolic")
    }

    pub(crate) fn is_refinement(&self) -> bool {
        self.catalogue.is_refinement(&self.domain)
    }

    pub(crate) fn entry_bounds(&self) -> EntryBounds {
        EntryBounds {
            bytes: self.symbolic_bytes,
            depth: self.entry_depth,
            length: self.entry_length,
        }
    }

    pub(crate) fn surroundings(&self) -> Surroundings {
        Surroundings {
            files: self.files.clone(),
            environment: self.environment.clone(),
            time: self.fixed_time,
            fixes_random: self.fixed_random,
        }
    }

    /// The checks for which source files are compiled.
    pub(crate) fn compiler_checks(&self) -> Option<Checks> {
        (self.revision > 1).then_some(self.checks)
    }

    /// Whether proofs are tried beside the search. One would end it before it has made its tests.
    pub(crate) fn may_prove(&self) -> bool {
        self.domain == "term"
            && self.state_matching
            && self.abstract_proofs
            && self.testing.is_none()
    }

    /// Refuses settings that do not go together.
    pub(crate) fn validate(&self) -> Result<(), Error> {
        self.catalogue.validate(&self.domain).map_err(Error::new)?;
        const PROOFS: &str =
            "the domain `term` with no tests, and with state matching and abstract proofs on";
        let is_search = self.is_search();
        let is_misnumbered =
            |shard: Shard| !(1..=shard.count).contains(&shard.index) || shard.count > MAX_SHARDS;
        let problem = if !(1..=MAX_JOBS).contains(&self.jobs) {
            format!("`--jobs` must be from 1 to {MAX_JOBS}")
        } else if self.shard.is_some_and(is_misnumbered) {
            format!("`--shard I/N` needs 1 <= I <= N <= {MAX_SHARDS}")
        } else if self.shard.is_some() && !is_search {
            "`--shard` divides a search, so it needs the domain `term` or `concolic`".into()
        } else if self.jobs > 1 && self.smt_log.is_some() {
            "`--smt-log` records one solver, so it needs `--jobs 1`".into()
        } else if self.jobs > 1 && self.record {
            "`--report` and `--dot` record one search, so they need `--jobs 1`".into()
        } else if self.testing.is_some() && !is_search {
            "`--tests` and `--lcov` follow paths, so they need the domain `term` or `concolic`"
                .into()
        } else if self.invariants && is_search && !self.may_prove() {
            format!(
                "`--invariants` needs a domain with fixpoints, such as `--domain interval`, or {PROOFS}"
            )
        } else if self.proof && !self.may_prove() && !self.is_refinement() {
            format!("`--proof` needs `--domain predicates`, or {PROOFS}")
        } else if self.assume_no_overflow && self.checks.contains(crate::Check::Overflow) {
            "`--assume no-overflow` leaves out what the check `overflow` looks for; drop one of them".into()
        } else if self.memory_model == MemoryModel::Tso
            && self.checks.contains(crate::Check::Uninit)
        {
            "the check `uninit` does not follow values through store buffers; drop it or `--memory-model tso`".into()
        } else if !self.seed_input.is_empty() && self.domain != "concolic" {
            "`--seed-input` needs `--domain concolic`".into()
        } else if self.fixed_time.is_some_and(|time| !(0..=i32::MAX.into()).contains(&time)) {
            "`--fixed-time` must be from 0 to 2147483647".into()
        } else {
            return Ok(());
        };
        Err(Error::new(problem))
    }
}
