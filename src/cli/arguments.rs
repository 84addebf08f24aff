//! The command line's grammar.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::{Check, Checks, Options, Order, Solver, SymbolicArguments, compile};

const EXAMPLES: &str = "\
Examples:
  symjit run prog.ll                       look for an input that makes the program fail
  symjit run prog.c --check default,leak   compile with clang first, and look for leaks too
  symjit run lib.ll --entry parse_digit    start in a function, with arbitrary arguments
  symjit exec prog.ll -- first second      run once, with memory checks
  symjit transform prog.ll --phase abstract

Exit codes of `run`: 0 safe, 1 unsafe, 2 bad usage or input, 3 unknown.";

/// Symbolic execution of LLVM IR by program transformation and JIT compilation.
#[derive(Parser)]
#[command(name = "symjit", version, after_help = EXAMPLES)]
pub struct Cli {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// Explore every execution, and answer safe, unsafe or unknown
    Run(Run),
    /// Run the program once, with its own input, output and exit code
    Exec(Exec),
    /// Print the program after one of the two phases
    Transform(Transform),
    /// Parse, verify and print the program
    Fmt(Sources),
}

#[derive(Args)]
pub struct Sources {
    /// LLVM text (`-` for standard input), or .c, .cpp, .rs or .bc files; several are linked
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Define a macro for the compiler
    #[arg(short = 'D', value_name = "NAME[=VALUE]", help_heading = "Compiling sources")]
    defines: Vec<String>,
    /// Add a directory to the compiler's include path
    #[arg(short = 'I', value_name = "DIR", help_heading = "Compiling sources")]
    include_dirs: Vec<PathBuf>,
    /// The compiler's optimisation level [default: 0]
    #[arg(short = 'O', value_name = "LEVEL", help_heading = "Compiling sources")]
    opt_level: Option<String>,
}

impl Sources {
    pub fn compile_options(&self) -> compile::Options {
        compile::Options {
            defines: self.defines.clone(),
            include_dirs: self.include_dirs.clone(),
            opt_level: self.opt_level.clone(),
        }
    }
}

/// What decides how a program is transformed.
#[derive(Args)]
pub struct Subject {
    #[command(flatten)]
    pub sources: Sources,
    /// What counts as an error: a list of assert, abort, memory, div, unreachable, deadlock (these are
    /// `default`), overflow, leak, race; or `all`
    #[arg(long, value_name = "LIST", default_value = "default", value_parser = checks)]
    check: Checks,
    /// The function to start in; its integer and float arguments are inputs
    #[arg(long, value_name = "FUNCTION", default_value = "main")]
    entry: String,
}

/// What the program's surroundings may do.
#[derive(Args)]
#[command(next_help_heading = "Environment")]
pub struct Environment {
    /// Give standard input N arbitrary bytes
    #[arg(long, value_name = "N", default_value_t = 0)]
    sym_stdin: u32,
    /// Give `main` MIN to MAX arbitrary arguments of up to LEN bytes
    #[arg(long, num_args = 3, value_names = ["MIN", "MAX", "LEN"], action = clap::ArgAction::Set)]
    sym_args: Option<Vec<u32>>,
    /// What an undefined function or variable does
    #[arg(long, value_name = "ACTION", default_value = "stop")]
    undefined: Undefined,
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
pub struct Run {
    #[command(flatten)]
    pub subject: Subject,
    /// Print the result as one JSON object
    #[arg(long)]
    pub json: bool,
    /// The abstract domain
    #[arg(long, default_value = "term")]
    domain: Domain,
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
    /// Try every order of the threads' visible steps, even of those that cannot affect each other
    #[arg(long)]
    no_order_reduction: bool,
    /// Whether paths that meet again are merged
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    merge: Merge,
    #[command(flatten)]
    environment: Environment,
    #[command(flatten)]
    limits: Limits,
}

#[derive(Args)]
pub struct Exec {
    #[command(flatten)]
    pub subject: Subject,
    /// The program's own arguments
    #[arg(last = true, value_name = "ARGS")]
    pub args: Vec<OsString>,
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

#[derive(Clone, Copy, ValueEnum)]
enum Domain {
    /// Symbolic execution
    Term,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Undefined {
    /// End the path, so that the verdict cannot be safe
    Stop,
    /// Give an arbitrary value, and state that as an assumption
    Nondet,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Merge {
    /// Where it is likely to pay
    Auto,
    /// Never
    Off,
}

#[derive(Clone, Copy, ValueEnum)]
enum Search {
    /// Deep and wide in turn, so that no path starves another
    Fair,
    /// Depth first
    Dfs,
    /// Breadth first
    Bfs,
    /// Any waiting state
    Random,
}

impl Subject {
    fn options(&self) -> Options {
        Options { checks: self.check, entry: self.entry.clone(), ..Options::default() }
    }
}

impl Environment {
    fn add_to(&self, options: Options) -> Options {
        let arguments = self.sym_args.as_ref().map(|args| SymbolicArguments {
            min: args[0],
            max: args[1],
            len: args[2],
        });
        let undefined_is_arbitrary = self.undefined == Undefined::Nondet;
        Options {
            symbolic_stdin: self.sym_stdin,
            symbolic_arguments: arguments,
            undefined_is_arbitrary,
            ..options
        }
    }
}

impl Limits {
    fn add_to(&self, options: Options) -> Options {
        Options { timeout: self.timeout, max_memory: self.max_memory, ..options }
    }
}

impl Run {
    pub fn options(&self) -> Options {
        let Domain::Term = self.domain;
        let order = match self.search {
            Search::Fair => Order::Fair,
            Search::Dfs => Order::Dfs,
            Search::Bfs => Order::Bfs,
            Search::Random => Order::Random,
        };
        let shared = self.limits.add_to(self.environment.add_to(self.subject.options()));
        Options {
            order,
            seed: self.seed,
            state_matching: !self.no_state_matching,
            order_reduction: !self.no_order_reduction,
            merge_paths: self.merge == Merge::Auto,
            solver: self.solver.clone(),
            smt_log: self.smt_log.clone(),
            ..shared
        }
    }
}

impl Exec {
    pub fn options(&self) -> Options {
        self.limits.add_to(self.subject.options())
    }
}

impl Transform {
    pub fn options(&self) -> Options {
        Options {
            merge_paths: self.merge == Merge::Auto,
            ..self.environment.add_to(self.subject.options())
        }
    }
}

fn checks(list: &str) -> Result<Checks, String> {
    let mut checks = Vec::new();
    for name in list.split(',').map(str::trim) {
        match name {
            "default" => checks.extend(Checks::default().iter()),
            "all" => checks.extend(Check::ALL),
            _ => checks.push(*Check::ALL.iter().find(|check| check.name() == name).ok_or_else(
                || {
                    let known: Vec<_> = Check::ALL.iter().map(|check| check.name()).collect();
                    format!(
                        "`{name}` is not a check; there are {}, `default` and `all`",
                        known.join(", ")
                    )
                },
            )?),
        }
    }
    Ok(checks.into_iter().collect())
}

fn solver(text: &str) -> Result<Solver, String> {
    Ok(match text {
        "auto" => Solver::Auto,
        "embedded" => Solver::Embedded,
        "z3" => Solver::Z3,
        "cvc5" => Solver::Cvc5,
        "bitwuzla" => Solver::Bitwuzla,
        "yices" => Solver::Yices,
        _ => Solver::Command(shlex::split(text).ok_or("a quotation mark is not closed")?),
    })
}

fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or_else(|| "expected a positive number of seconds".into())
}

fn size(text: &str) -> Result<u64, String> {
    let (number, unit) =
        text.split_at(text.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(text.len()));
    let shift = match unit.to_ascii_uppercase().as_str() {
        "K" | "KB" | "KIB" => Some(10),
        "" | "M" | "MB" | "MIB" => Some(20),
        "G" | "GB" | "GIB" => Some(30),
        "T" | "TB" | "TIB" => Some(40),
        _ => None,
    };
    let bytes = shift
        .zip(number.trim().parse::<f64>().ok())
        .map(|(shift, number)| (number * (1u64 << shift) as f64) as u64);
    bytes.filter(|&bytes| bytes > 0).ok_or_else(|| "expected a size such as 512M or 4G".into())
}
