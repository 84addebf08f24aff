//! The command line's grammar.

mod environment;
mod examples;
mod groups;
mod parsers;
mod sources;

use std::ffi::OsString;
use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use environment::{Environment, Fixed};
use groups::{Domains, Limits, Seeds, Subject, Tests, Widening};
pub use groups::{Format, Pictures};
use parsers::{shard, solver};
pub use sources::{Sources, respell};

use crate::{Error, Options, Order, ReadSetMatching, Shard, Solver, course};

/// Symbolic execution of LLVM IR by program transformation and JIT compilation.
#[derive(Parser)]
#[command(name = "symjit", version, after_help = examples::ALL)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
    /// Log each stage and its time on standard error; twice also logs each pass, function and solver call
    #[arg(short, long, global = true, action = clap::ArgAction::Count)]
    pub verbose: u8,
}

#[derive(Subcommand)]
pub enum Command {
    /// Explore every execution, and answer safe, unsafe or unknown
    #[command(after_help = examples::RUN)]
    Run(Box<Run>),
    /// Run the program on a test that `run --tests` wrote
    #[command(after_help = examples::REPLAY)]
    Replay(Replay),
    /// Print a test in another tool's format
    #[command(after_help = examples::EXPORT)]
    Export(Export),
    /// Run in several domains, and show the verdicts and invariants side by side
    #[command(after_help = examples::COMPARE)]
    Compare(Compare),
    /// Run the program once, with its own input, output and exit code
    #[command(after_help = examples::EXEC)]
    Exec(Exec),
    /// Print the program after one of the two phases
    #[command(after_help = examples::TRANSFORM)]
    Transform(Transform),
    /// Parse, verify and print the program
    #[command(after_help = examples::FMT)]
    Fmt(Sources),
    /// List the abstract domains, or test one
    #[command(after_help = examples::DOMAINS)]
    Domains {
        #[command(subcommand)]
        action: Option<DomainsAction>,
    },
    /// Combine the JSON results of a search's shards into one verdict
    #[command(after_help = examples::MERGE)]
    Merge {
        /// The output of `symjit run --shard I/N --json`, for each I
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Print the result as one JSON object
        #[arg(long)]
        json: bool,
    },
    /// List the lessons and their programs, or write them out
    #[command(after_help = examples::EXAMPLES)]
    Examples(course::Args),
    /// Print the completion script for a shell
    #[command(after_help = examples::COMPLETIONS)]
    Completions {
        /// The shell
        shell: clap_complete::Shell,
    },
}

#[derive(Subcommand)]
pub enum DomainsAction {
    /// Test a domain exhaustively on small widths: is each operation sound, and how precise?
    Check {
        /// The domain, or several joined by `+`
        name: String,
    },
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub subject: Subject,
    /// Print the result as one JSON object
    #[arg(long)]
    pub json: bool,
    /// Check the Rust harness of this name or, if there is none, those whose paths contain it
    #[arg(long, value_name = "NAME", conflicts_with = "entry")]
    pub harness: Vec<String>,
    /// auto, embedded, z3, cvc5, bitwuzla, yices, or the command line of an SMT-LIB solver
    #[arg(long, default_value = "auto", value_parser = solver)]
    solver: Solver,
    /// Write the solver's queries as a script that a solver can rerun
    #[arg(long, value_name = "FILE")]
    smt_log: Option<PathBuf>,
    /// The order in which paths are explored
    #[arg(long, value_name = "ORDER", default_value = "fair")]
    search: Search,
    /// The seed of the search's random choices
    #[arg(long, value_name = "N", default_value_t = 0)]
    seed: u64,
    /// Explore a state again that has been seen, as plain symbolic execution does
    #[arg(long)]
    no_state_matching: bool,
    /// When states are compared on only the bytes that are read afterwards
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    read_sets: ReadSets,
    /// Try every order of the threads' visible steps, even of those that cannot affect each other
    #[arg(long)]
    no_order_reduction: bool,
    /// Whether paths that meet again are merged
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    merge: Merge,
    /// Search on this many cores; with more than one, the counterexample may differ between runs
    #[arg(long, value_name = "N", default_value_t = 1)]
    jobs: usize,
    /// Explore only part I of N, for `symjit merge`
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<Shard>,
    #[command(flatten)]
    pub tests: Tests,
    #[command(flatten)]
    pub pictures: Pictures,
    #[command(flatten)]
    pub domains: Domains,
    #[command(flatten)]
    environment: Environment,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Args)]
pub struct Compare {
    #[command(flatten)]
    pub subject: Subject,
    /// The domains to compare; `symjit domains` lists them
    #[arg(long, value_name = "LIST", value_delimiter = ',', default_value = "sign,interval,term")]
    pub domains: Vec<String>,
    /// Print the results as one JSON object
    #[arg(long)]
    pub json: bool,
    /// auto, embedded, z3, cvc5, bitwuzla, yices, or the command line of an SMT-LIB solver
    #[arg(long, default_value = "auto", value_parser = solver)]
    solver: Solver,
    #[command(flatten)]
    pub pictures: Pictures,
    #[command(flatten)]
    widening: Widening,
    #[command(flatten)]
    environment: Environment,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Args)]
pub struct Replay {
    #[command(flatten)]
    pub sources: Sources,
    /// The test, which has the options that it needs
    #[arg(required = true, value_name = "TEST")]
    pub test: PathBuf,
    /// Show each line as it runs, and the values that it changes
    #[arg(long)]
    pub trace: bool,
    /// Throw the program's own output away, as `run` does
    #[arg(long)]
    pub quiet: bool,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Args)]
pub struct Export {
    #[command(flatten)]
    pub sources: Sources,
    /// The test
    #[arg(required = true, value_name = "TEST")]
    pub test: PathBuf,
    /// The format
    #[arg(long, default_value = "c")]
    pub format: Format,
}

#[derive(Args)]
pub struct Exec {
    #[command(flatten)]
    pub subject: Subject,
    /// The program's own arguments
    #[arg(last = true, value_name = "ARGS")]
    pub args: Vec<OsString>,
    #[command(flatten)]
    fixed: Fixed,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Args)]
pub struct Transform {
    #[command(flatten)]
    pub subject: Subject,
    /// The last phase to run
    #[arg(long, default_value = "abstract")]
    pub phase: Phase,
    /// Which values become abstract
    #[arg(long, value_name = "WHAT", default_value = "inputs")]
    lift: Seeds,
    /// Whether to prepare for merging paths, as `run` does
    #[arg(long, value_name = "WHEN", default_value = "off")]
    merge: Merge,
    #[command(flatten)]
    environment: Environment,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Phase {
    /// Phase 1: abstract types and instructions
    Abstract,
    /// Phase 2: plain LLVM IR with lifters
    #[value(alias = "realize")]
    Realise,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Merge {
    /// Where it is likely to pay
    Auto,
    /// Never
    Off,
}

#[derive(Clone, Copy, ValueEnum)]
enum ReadSets {
    /// In a long search, while that pays
    Auto,
    /// From the first fork on
    Always,
    /// Never
    Off,
}

#[derive(Clone, Copy, ValueEnum)]
enum Search {
    /// Deep, wide and towards new code in turn, so that no path starves another
    Fair,
    /// Depth first
    Dfs,
    /// Breadth first
    Bfs,
    /// Any waiting state
    Random,
}

impl Command {
    /// Replaces an SV-COMP task by what it stands for.
    pub fn open_task(&mut self) -> Result<(), Error> {
        match self {
            Self::Run(run) => run.subject.open_task(),
            Self::Compare(Compare { subject, .. })
            | Self::Exec(Exec { subject, .. })
            | Self::Transform(Transform { subject, .. }) => subject.open_task(),
            Self::Replay(Replay { sources, .. })
            | Self::Export(Export { sources, .. })
            | Self::Fmt(sources) => sources.open_task().map(drop),
            Self::Domains { .. }
            | Self::Merge { .. }
            | Self::Examples(_)
            | Self::Completions { .. } => Ok(()),
        }
    }
}

impl Run {
    pub fn options(&self) -> Result<Options, Error> {
        let order = match self.search {
            Search::Fair => Order::Fair,
            Search::Dfs => Order::Dfs,
            Search::Bfs => Order::Bfs,
            Search::Random => Order::Random,
        };
        let shared = self
            .domains
            .add_to(self.limits.add_to(self.environment.add_to(self.subject.options())?));
        let options = Options {
            order,
            seed: self.seed,
            jobs: self.jobs,
            shard: self.shard,
            state_matching: !self.no_state_matching,
            read_sets: match self.read_sets {
                ReadSets::Auto => ReadSetMatching::Auto,
                ReadSets::Always => ReadSetMatching::Always,
                ReadSets::Off => ReadSetMatching::Off,
            },
            order_reduction: !self.no_order_reduction,
            merge_paths: self.merge == Merge::Auto,
            solver: self.solver.clone(),
            smt_log: self.smt_log.clone(),
            ..shared
        };
        Ok(self.tests.add_to(self.pictures.add_to(options)))
    }
}

impl Compare {
    pub fn options(&self) -> Result<Options, Error> {
        let shared = self.limits.add_to(self.environment.add_to(self.subject.options())?);
        let options = self.pictures.add_to(self.widening.add_to(shared));
        Ok(Options { solver: self.solver.clone(), ..options })
    }
}

impl Replay {
    pub fn options(&self) -> Options {
        self.limits.add_to(Options::default())
    }
}

impl Exec {
    pub fn options(&self) -> Result<Options, Error> {
        self.fixed.add_to(self.limits.add_to(self.subject.options()))
    }
}

impl Transform {
    pub fn options(&self) -> Result<Options, Error> {
        Ok(Options {
            lift: Some(self.lift.into()),
            merge_paths: self.merge == Merge::Auto,
            ..self.environment.add_to(self.subject.options())?
        })
    }
}
