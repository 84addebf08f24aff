//! The flags that several commands share.

use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, ValueEnum};
use symjit_explore::Testing;

use super::parsers::{Thresholds, checks, seconds, size, thresholds};
use super::sources::Sources;
use crate::{Checks, Error, Lift, Options};

/// What decides how a program is transformed.
#[derive(Args)]
pub struct Subject {
    #[command(flatten)]
    pub sources: Sources,
    /// What counts as an error: a list of assert, abort, memory, div, unreachable, deadlock (these are
    /// `default`), overflow, leak, race, bounds, uninit, alignment, conversion, mutex; or `all`
    #[arg(long, value_name = "LIST", value_parser = checks)]
    check: Option<Checks>,
    /// The function to start in; its arguments are inputs
    #[arg(long, value_name = "FUNCTION", default_value = "main")]
    entry: String,
    /// How many pointers in a row lead to an object, from an argument of the entry
    #[arg(long, value_name = "N", default_value_t = Options::default().entry_depth)]
    entry_depth: u32,
    /// How many numbers or characters such a pointer leads to
    #[arg(long, value_name = "N", default_value_t = Options::default().entry_length)]
    entry_length: u32,
    /// Give LLVMFuzzerTestOneInput up to N arbitrary bytes
    #[arg(long, value_name = "N", default_value_t = Options::default().symbolic_bytes)]
    sym_bytes: u32,
}

#[derive(Args)]
#[command(next_help_heading = "Limits")]
pub struct Limits {
    /// Stop after this many seconds
    #[arg(long, value_name = "SECONDS", value_parser = seconds)]
    timeout: Option<Duration>,
    /// Stop when the process has grown to this size: megabytes, or a number with K, M, G or T
    #[arg(long, value_name = "SIZE", default_value = "4G", value_parser = size)]
    max_memory: u64,
}

#[derive(Args)]
#[command(next_help_heading = "Domains")]
pub struct Domains {
    /// The abstract domain, or several joined by `+`; `symjit domains` lists them
    #[arg(long, value_name = "NAME", default_value = "term")]
    domain: String,
    #[command(flatten)]
    widening: Widening,
    /// Print what holds at each loop head
    #[arg(long)]
    invariants: bool,
    /// Write a proof by invariants as SMT-LIB, for any solver to confirm
    #[arg(long, value_name = "FILE")]
    pub proof: Option<PathBuf>,
    /// The inputs that a concolic run starts with: numbers in order, a test, or the JSON of a counterexample; or
    /// a folder with a fuzzer's corpus, which picks that domain by itself
    #[arg(long, value_name = "PATH")]
    pub seed_input: Option<PathBuf>,
    /// Do not look for invariants beside a long search in the term domain
    #[arg(long)]
    no_abstract_proofs: bool,
}

#[derive(Args)]
#[command(next_help_heading = "Domains")]
pub struct Widening {
    /// Which values become abstract [default: inputs for term and concolic, else loops]
    #[arg(long, value_name = "WHAT")]
    lift: Option<Seeds>,
    /// Join this many times at a loop head before widening
    #[arg(long, value_name = "N", default_value_t = Options::default().widening_delay)]
    widening_delay: u32,
    /// Where widening stops first: `auto` (the constants that the program compares with), `none`, or numbers
    #[arg(long, value_name = "LIST", default_value = "auto", value_parser = thresholds, allow_hyphen_values = true)]
    thresholds: Thresholds,
    /// Narrow at most this many times at a loop head
    #[arg(long, value_name = "N", default_value_t = Options::default().narrowings)]
    narrowings: u32,
}

impl Domains {
    pub fn add_to(&self, options: Options) -> Options {
        Options {
            domain: self.domain.clone(),
            invariants: self.invariants,
            proof: self.proof.is_some(),
            abstract_proofs: !self.no_abstract_proofs,
            ..self.widening.add_to(options)
        }
    }
}

impl Widening {
    pub fn add_to(&self, options: Options) -> Options {
        Options {
            lift: self.lift.map(Lift::from),
            widening_delay: self.widening_delay,
            thresholds: self.thresholds.0.clone(),
            narrowings: self.narrowings,
            ..options
        }
    }
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Seeds {
    /// What depends on inputs; a loop on concrete values is unrolled
    Inputs,
    /// Also what a loop changes
    Loops,
    /// Also each constant that is given to a variable or a function
    All,
}

impl From<Seeds> for Lift {
    fn from(seeds: Seeds) -> Self {
        match seeds {
            Seeds::Inputs => Self::Inputs,
            Seeds::Loops => Self::Loops,
            Seeds::All => Self::All,
        }
    }
}

impl Subject {
    pub fn options(&self) -> Options {
        Options {
            checks: self.check.unwrap_or_default(),
            entry: self.entry.clone(),
            entry_depth: self.entry_depth,
            entry_length: self.entry_length,
            symbolic_bytes: self.sym_bytes,
            ..Options::default()
        }
    }

    /// A task's property decides the checks, unless the user has.
    pub fn open_task(&mut self) -> Result<(), Error> {
        if let Some(task) = self.sources.open_task()?.filter(|_| self.check.is_none()) {
            self.check = Some(task.checks?);
        }
        Ok(())
    }
}

impl Limits {
    pub fn add_to(&self, options: Options) -> Options {
        Options { timeout: self.timeout, max_memory: self.max_memory, ..options }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Pictures")]
pub struct Pictures {
    /// Write one HTML file that shows the two phases and the states, for any browser
    #[arg(long, value_name = "FILE")]
    pub report: Option<PathBuf>,
    /// Write the control flow and the states for Graphviz
    #[arg(long, value_name = "FILE")]
    pub dot: Option<PathBuf>,
}

impl Pictures {
    pub fn add_to(&self, options: Options) -> Options {
        Options { record: self.report.is_some() || self.dot.is_some(), ..options }
    }
}

#[derive(Args)]
#[command(next_help_heading = "Tests")]
pub struct Tests {
    /// Go on after an error, and report each that differs in its place or its kind
    #[arg(long)]
    keep_going: bool,
    /// Write a test for each path that covers something new, in place of earlier ones; this keeps going
    #[arg(long, value_name = "DIR")]
    pub tests: Option<PathBuf>,
    /// Write a test for every path; this turns state matching and merging off
    #[arg(long, requires = "tests")]
    all_paths: bool,
    /// Write each test in these formats too
    #[arg(long, value_name = "LIST", value_delimiter = ',', requires = "tests")]
    pub export: Vec<Format>,
    /// Write what the tests cover as an lcov tracefile; this keeps going
    #[arg(long, value_name = "FILE")]
    pub lcov: Option<PathBuf>,
    /// Write the errors as a SARIF log
    #[arg(long, value_name = "FILE")]
    pub sarif: Option<PathBuf>,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Format {
    /// A C file that defines the harness functions, for a native build
    C,
    /// KLEE's .ktest
    Ktest,
    /// Test-Comp's XML
    TestComp,
    /// The bytes that a fuzz target gets, or else standard input, as a fuzzer's corpus has them
    Raw,
    /// A `#[test]` that runs a Rust harness natively
    Rust,
}

impl Tests {
    pub fn add_to(&self, options: Options) -> Options {
        let paths = if self.all_paths { Testing::AllPaths } else { Testing::NewCoverage };
        let testing = (self.tests.is_some() || self.lcov.is_some()).then_some(paths);
        Options {
            keep_going: self.keep_going || testing.is_some(),
            state_matching: options.state_matching && !self.all_paths,
            merge_paths: options.merge_paths && !self.all_paths,
            testing,
            ..options
        }
    }
}
