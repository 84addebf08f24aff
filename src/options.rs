//! The settings of a run.

use std::path::PathBuf;
use std::sync::Arc;
use std::sync::atomic::AtomicBool;
use std::time::Duration;

use symjit_explore::{Checks, Order};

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

/// The settings of a run. Start from the default, and change its fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// What counts as an error.
    pub checks: Checks,
    /// The function to start in. Unless it is a usual `main`, its arguments are inputs.
    pub entry: String,
    /// The order of the search.
    pub order: Order,
    /// The seed of the search's random choices.
    pub seed: u64,
    /// Whether a path ends at a state that has been seen.
    pub state_matching: bool,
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
    /// The size of the process at which the run stops, in bytes.
    pub max_memory: u64,
    /// Stops the run once it is set.
    pub interrupt: Arc<AtomicBool>,
    /// How many arbitrary bytes standard input has.
    pub symbolic_stdin: u32,
    /// Arbitrary arguments for `main`, which otherwise gets none.
    pub symbolic_arguments: Option<SymbolicArguments>,
    /// Whether undefined functions and variables give arbitrary values, instead of ending the path.
    pub undefined_is_arbitrary: bool,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            checks: Checks::default(),
            entry: "main".into(),
            order: Order::default(),
            seed: 0,
            state_matching: true,
            merge_paths: true,
            order_reduction: true,
            solver: Solver::default(),
            smt_log: None,
            timeout: None,
            max_memory: 4 << 30,
            interrupt: Arc::default(),
            symbolic_stdin: 0,
            symbolic_arguments: None,
            undefined_is_arbitrary: false,
        }
    }
}
