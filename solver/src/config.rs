//! How a solver is set up, and how it fails.

use std::io::Write;

use symjit_limits::{Limits, Spent};

/// What answers the queries that the cheap layers leave open.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub enum Backend {
    /// The embedded solver, and an installed external one for hard queries and floats.
    #[default]
    Auto,
    /// Bit-blasting onto CaDiCaL. It has no floats.
    Embedded,
    /// The `z3` program.
    Z3,
    /// The `cvc5` program.
    Cvc5,
    /// The `bitwuzla` program.
    Bitwuzla,
    /// The `yices-smt2` program. It has no floats.
    Yices,
    /// A program and its arguments. It must answer SMT-LIB 2 from its standard input, incrementally.
    Command(Vec<String>),
}

/// The settings of a [`Solver`](crate::Solver).
#[derive(Default)]
pub struct Config {
    /// What answers hard queries.
    pub backend: Backend,
    /// Receives an SMT-LIB script of the queries that reach the back end, with their answers.
    pub log: Option<Box<dyn Write + Send>>,
    /// When the back end must stop.
    pub limits: Limits,
}

/// Why a solver could not be set up.
#[derive(Debug, thiserror::Error)]
pub enum SetupError {
    /// The solver's program was not found, or is not executable.
    #[error("the solver `{0}` is not installed, or is not executable")]
    NotInstalled(String),
    /// [`Backend::Command`] had no words.
    #[error("the solver's command line is empty")]
    EmptyCommand,
    /// The log could not be written.
    #[error("cannot write the SMT log: {0}")]
    Log(#[from] std::io::Error),
}

/// Why a query got no answer.
#[derive(Clone, Debug, PartialEq, Eq, Hash, thiserror::Error)]
pub enum Undecided {
    /// One of the limits is reached.
    #[error("the solver was stopped")]
    Stopped,
    /// The query has floats, and the back end does not.
    #[error("symbolic floats need an external solver that has them: z3, cvc5 or bitwuzla")]
    NeedsFloatSolver,
    /// The back end works, but the query is too much for it.
    #[error("the solver gave up: {0}")]
    GaveUp(String),
    /// The query needs more than it was given this time.
    #[error("the query was set aside")]
    OverBudget,
    /// The back end died, hung or answered nonsense, or the log could not be written.
    #[error("the solver failed: {0}")]
    Failed(String),
}

impl From<Spent> for Undecided {
    fn from(_: Spent) -> Self {
        Self::Stopped
    }
}
