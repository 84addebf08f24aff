//! The result of a run. It displays as text, and [`Report::to_json`] gives the same as JSON.

mod comparison;
mod describe;
mod fields;
mod goals;
mod harnesses;
mod hot_spots;
mod inputs;
mod merge;
mod places;
mod proofs;
mod reasons;
mod states;
mod text;
mod times;

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

pub(crate) use comparison::Comparison;
pub(crate) use describe::{Describer, LARGE_ALLOCATIONS, assumption};
pub(crate) use harnesses::Summary;
pub(crate) use inputs::type_name;
pub(crate) use places::demangle;

/// The version of the JSON format. Fields may be added without a change of version.
pub const FORMAT_VERSION: u32 = 1;

/// The answer of a run.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Verdict {
    /// Every execution was explored, and none has an error.
    Safe,
    /// An error was reached, and a concrete replay reached it too.
    Unsafe,
    /// Neither could be shown.
    Unknown,
}

/// The result of a run.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// [`FORMAT_VERSION`].
    pub version: u32,
    /// The answer.
    pub verdict: Verdict,
    /// The errors that were found and confirmed.
    pub errors: Vec<ProgramError>,
    /// Why executions were left out.
    pub reasons: Vec<Reason>,
    /// What the verdict takes for granted.
    pub assumptions: Vec<String>,
    /// The names of the checks that were on.
    pub checks: Vec<String>,
    /// The names of the others.
    #[serde(default)]
    pub checks_off: Vec<String>,
    /// What holds at the loop heads, if that was asked for.
    pub invariants: Vec<Invariant>,
    /// In the domain `predicates`, each abstraction that was tried.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub rounds: Vec<Round>,
    /// If [`crate::Options::proof`] is set and invariants are why the program is safe, their obligations as SMT-LIB.
    #[serde(skip)]
    pub proof: Option<String>,
    /// The conditions of which the program has asked whether they can hold.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub goals: Vec<Goal>,
    /// The result of each Rust harness, if this is that of them all.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub harnesses: Vec<HarnessReport>,
    /// The domain that the verdict comes from.
    pub domain: String,
    /// Which part of the search this is, if not all of it. The verdict is then that of the part.
    pub shard: Option<ShardOfSearch>,
    /// The solver that was used.
    pub solver: String,
    /// The work done.
    pub stats: Stats,
}

impl Report {
    /// The report as one JSON object.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report has only string keys")
    }

    /// Adds what follows from the other fields, and limits the verdict.
    fn qualify(&mut self) {
        let names = crate::Check::ALL.iter().map(|check| check.name().to_owned());
        self.checks_off = names.filter(|name| !self.checks.contains(name)).collect();
        self.warn_if_vacuous();
    }

    /// Says so if the program is safe only because its assumptions have ended every path that ends.
    fn warn_if_vacuous(&mut self) {
        let Stats { paths, paths_ruled_out, ref states_matched, .. } = self.stats;
        if self.verdict != Verdict::Safe
            || self.shard.is_some()
            || paths > 0
            || paths_ruled_out == 0
        {
            return;
        }
        // A matched state or a loop invariant may stand for an execution that goes round for ever.
        let is_search = matches!(&*self.domain, "term" | "concolic");
        let is_certain = is_search && states_matched.values().all(|&count| count == 0);
        let exception = if is_certain { "" } else { ", unless it never ends" };
        self.assumptions.push(format!(
            "the program's own assumptions, which no execution satisfies{exception}"
        ));
    }
}

/// A condition of `cover!`.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Goal {
    /// Its text, or its message.
    pub message: String,
    /// Where it is.
    pub location: Option<Place>,
    /// `satisfied` if it holds in some execution, `unsatisfiable` if in none, and otherwise `unknown`.
    pub status: String,
}

/// The result of one harness.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct HarnessReport {
    /// Its path.
    pub name: String,
    /// What its run has found.
    pub report: Report,
}

/// An error in the program, with the inputs that lead to it.
#[derive(Clone, Default, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ProgramError {
    /// The name of the check that it violates.
    pub kind: String,
    /// What happened.
    pub message: String,
    /// The innermost place in the user's code.
    pub location: Option<Place>,
    /// The calls under way, innermost first.
    pub stack: Vec<Place>,
    /// How many outer calls `stack` leaves out.
    pub omitted_calls: usize,
    /// Where the object concerned was allocated.
    pub allocated_at: Option<Place>,
    /// In a race, the other thread's access.
    pub other_access: Option<Place>,
    /// Which thread ran when. It is empty if there was only one.
    pub schedule: Vec<Turn>,
    /// The inputs in the order in which the program got them, and the uninitialised values that matter.
    pub inputs: Vec<Input>,
    /// Whether the error needs certain values in uninitialised memory.
    pub depends_on_uninitialised: bool,
}

impl ProgramError {
    /// What tells errors of one kind apart. All leaks show at the program's end, so theirs is the allocation.
    pub(crate) fn place(&self) -> Option<&Place> {
        self.allocated_at.as_ref().filter(|_| self.kind == "leak").or(self.location.as_ref())
    }
}

/// A stretch in which one thread runs.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Turn {
    /// The thread. `main` is 0, and a new thread gets the lowest number that is free.
    pub thread: u32,
    /// Where it stops, unless that is its end.
    pub until: Option<Place>,
}

/// A place in the source program or, without debug information, in its LLVM text.
#[derive(Clone, PartialEq, Eq, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Place {
    /// The function, demangled.
    pub function: String,
    /// The file.
    pub file: String,
    /// From 1.
    pub line: u32,
    /// From 1, or 0 if unknown. In a source file it counts bytes, as compilers do.
    pub column: u32,
    /// The column in characters, if the file was read and that differs.
    #[serde(skip)]
    character: Option<u32>,
    /// The text of that line, if it could be read.
    #[serde(skip)]
    text: Option<String>,
}

/// One value of a counterexample.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Input {
    /// Its name, which is unique in the counterexample.
    pub name: String,
    /// `bool`, `i8` to `i64`, `u8` to `u64`, `float`, `double` or `ptr`.
    #[serde(rename = "type")]
    pub ty: String,
    /// Its value as a JSON number, or `null` for an infinity or a NaN.
    value: Option<serde_json::Number>,
    /// Its value in decimal, exactly.
    pub decimal: String,
    /// Its bits, such as `0x0000002a`.
    pub hex: String,
    /// Whether it is no input, but what uninitialised memory held.
    pub uninitialised: bool,
    /// Where the program asked for it or allocated it.
    pub location: Option<Place>,
    /// If it starts a struct or an enum, that as the source has it. The later inputs of the same one have no fields.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub fields: Option<Vec<Field>>,
    /// The array that it is a byte of, and the byte.
    #[serde(skip)]
    byte_of: Option<(String, u8)>,
}

/// A part of an input, in the source's own terms.
#[derive(Clone, PartialEq, Eq, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Field {
    /// Such as `person.age`.
    pub name: String,
    /// Such as `unsigned int` or `char[8]`.
    #[serde(rename = "type")]
    pub ty: String,
    /// A number, an enumerator, a character or a string in quotes, or a list in braces.
    pub value: String,
}

/// Why some executions were left out.
#[derive(Clone, Default, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Reason {
    /// A fixed word, such as `timeout` or `unsupported`.
    pub kind: String,
    /// What happened.
    pub message: String,
    /// Where it first did.
    pub location: Option<Place>,
    /// For an alarm, the values that allowed the error.
    pub values: Vec<VariableValue>,
    /// For a limit, where most of the time went, the most first.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub hot_spots: Vec<HotSpot>,
    /// What to try.
    pub hint: String,
    /// How many paths it ended.
    pub paths: u64,
}

/// A place where a search has spent much of its time.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct HotSpot {
    /// `loop`, `recursion` or `line`.
    pub kind: String,
    /// Where it is.
    pub location: Place,
    /// Its share of the time.
    pub percent: u32,
}

/// A source variable, and what is known of its value.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct VariableValue {
    /// The function that it belongs to.
    pub function: String,
    /// Its name.
    pub name: String,
    /// Its value, as the domain puts it.
    pub value: String,
}

/// What holds whenever a loop head is reached under one call stack.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Invariant {
    /// The loop head, and then the calls that lead to it.
    pub stack: Vec<Place>,
    /// `calls` or `returns` if it is about those of a recursive function, and not about a loop head.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub of: Option<String>,
    /// One fact each.
    pub facts: Vec<String>,
    /// How it came about.
    pub steps: Vec<FixpointStep>,
}

/// A change of the state at a loop head.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct FixpointStep {
    /// `start`, `join`, `widen` or `narrow`.
    pub kind: String,
    /// What was known afterwards.
    pub facts: Vec<String>,
}

/// One round of refinement.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Round {
    /// How many abstract states the predicates so far gave.
    pub states: u64,
    /// The loop heads and recursive calls on an abstract path to a fault, and then that fault.
    pub path: Vec<Place>,
    /// `proved` if there is no such path, and otherwise `spurious`, `feasible` or `undecided`.
    pub outcome: String,
    /// The new predicates, which rule a spurious path out.
    pub predicates: Vec<Invariant>,
}

/// Which part of which search a report covers.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ShardOfSearch {
    /// From 1.
    pub index: u32,
    /// How many parts there are.
    pub count: u32,
    /// Equal for the parts of one search.
    pub search: String,
}

/// The work of a run.
#[derive(Clone, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stats {
    /// The wall time.
    pub seconds: f64,
    /// Where the time went: `compiler`, `reading`, `transformation`, `code_generation`, `queries`, `matching`,
    /// `execution` and `other`. With one job they add up to `seconds`.
    #[serde(default)]
    pub seconds_by_stage: BTreeMap<String, f64>,
    /// Paths followed to their end.
    pub paths: u64,
    /// Paths that one of the program's own assumptions has ended.
    #[serde(default)]
    pub paths_ruled_out: u64,
    /// Branches at which both sides were possible.
    pub forks: u64,
    /// States stored for state matching.
    pub states_stored: u64,
    /// States that had been seen, by the layer that found out: `concrete`, `renaming`, `subsumption` or `reads`.
    pub states_matched: BTreeMap<String, u64>,
    /// States that were merged into another.
    pub states_merged: u64,
    /// Functions compiled.
    pub functions_compiled: u64,
    /// Functions compiled again, with optimisation.
    pub functions_optimised: u64,
    /// The time that compiling took.
    pub compile_seconds: f64,
    /// Questions about feasibility.
    pub queries: u64,
    /// Which layer answered them.
    pub query_layers: BTreeMap<String, LayerStats>,
}

/// The work of one way to answer queries.
#[derive(Clone, Default, Debug, Serialize, Deserialize)]
#[non_exhaustive]
pub struct LayerStats {
    /// The queries that it decided.
    pub answers: u64,
    /// The time spent in it.
    pub seconds: f64,
}
