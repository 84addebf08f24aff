//! The command line's grammar.

use std::ffi::OsString;
use std::path::PathBuf;
use std::time::Duration;

use clap::{Args, Parser, Subcommand, ValueEnum};

use crate::{Check, Checks, Lift, Options, Order, Shard, Solver, SymbolicArguments, compile};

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
    /// List the abstract domains, or test one
    Domains {
        #[command(subcommand)]
        action: Option<DomainsAction>,
    },
    /// Combine the JSON results of a search's shards into one verdict
    Merge {
        /// The output of `symjit run --shard I/N --json`, for each I
        #[arg(required = true, value_name = "FILE")]
        files: Vec<PathBuf>,
        /// Print the result as one JSON object
        #[arg(long)]
        json: bool,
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
#[command(next_help_heading = "Domains")]
pub struct Domains {
    /// The abstract domain, or several joined by `+`; `symjit domains` lists them
    #[arg(long, value_name = "NAME", default_value = "term")]
    domain: String,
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
    /// Print what holds at each loop head
    #[arg(long)]
    invariants: bool,
    /// The inputs that a concolic run starts with: numbers in order, or the JSON of a counterexample
    #[arg(long, value_name = "FILE")]
    pub seed_input: Option<PathBuf>,
    /// Do not try proofs with intervals and zones beside a long search in the term domain
    #[arg(long)]
    no_abstract_proofs: bool,
}

/// `None` for those of the program.
#[derive(Clone)]
struct Thresholds(Option<Vec<i64>>);

impl Domains {
    fn add_to(&self, options: Options) -> Options {
        Options {
            domain: self.domain.clone(),
            lift: self.lift.map(Lift::from),
            widening_delay: self.widening_delay,
            thresholds: self.thresholds.0.clone(),
            narrowings: self.narrowings,
            invariants: self.invariants,
            abstract_proofs: !self.no_abstract_proofs,
            ..options
        }
    }
}

#[derive(Args)]
pub struct Run {
    #[command(flatten)]
    pub subject: Subject,
    /// Print the result as one JSON object
    #[arg(long)]
    pub json: bool,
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
    /// Search on this many cores; with more than one, the counterexample may differ between runs
    #[arg(long, value_name = "N", default_value_t = 1)]
    jobs: usize,
    /// Explore only part I of N, for `symjit merge`
    #[arg(long, value_name = "I/N", value_parser = shard)]
    shard: Option<Shard>,
    #[command(flatten)]
    pub domains: Domains,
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

#[derive(Clone, Copy, ValueEnum)]
enum Seeds {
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
        let order = match self.search {
            Search::Fair => Order::Fair,
            Search::Dfs => Order::Dfs,
            Search::Bfs => Order::Bfs,
            Search::Random => Order::Random,
        };
        let shared = self
            .domains
            .add_to(self.limits.add_to(self.environment.add_to(self.subject.options())));
        Options {
            order,
            seed: self.seed,
            jobs: self.jobs,
            shard: self.shard,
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
            lift: Some(self.lift.into()),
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

fn shard(text: &str) -> Result<Shard, String> {
    let numbers =
        text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
    numbers
        .map(|(index, count)| Shard { index, count })
        .ok_or_else(|| "expected two numbers, such as 1/4".into())
}

fn thresholds(text: &str) -> Result<Thresholds, String> {
    let number =
        |word: &str| word.trim().parse().map_err(|_| format!("`{word}` is not a 64-bit integer"));
    match text {
        "auto" => Ok(Thresholds(None)),
        "none" => Ok(Thresholds(Some(Vec::new()))),
        _ => {
            text.split(',').map(number).collect::<Result<_, _>>().map(|list| Thresholds(Some(list)))
        }
    }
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
