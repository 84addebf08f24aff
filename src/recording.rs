//! What a run records for `--report` and `--dot`: plain data, with every name and value already put into words.

use serde::Serialize;
use symjit_ir::Module;

use crate::{Program, Report};

/// All that a page shows.
pub struct Page<'a> {
    /// The program as it was read, with its LLVM text.
    pub program: &'a Program,
    /// The program after phase 1, as the first run transformed it.
    pub phase1: &'a Module,
    /// The same after phase 2.
    pub phase2: &'a Module,
    /// One run, or one for each domain that is compared.
    pub runs: &'a [RecordedRun],
}

/// A run, and what it recorded.
#[derive(Clone, Debug, Serialize)]
pub struct RecordedRun {
    /// The domain that was asked for. The verdict may come from another, which the report names.
    pub domain: String,
    /// The verdict, with errors, reasons and each loop head's joins and widenings.
    pub report: Report,
    /// The states. A fixpoint analysis has invariants instead, and states only if a search confirmed its alarm.
    pub recording: Recording,
}

/// The execution tree. With the [`RecordedState::link`]s it is the state graph.
#[derive(Clone, Default, Debug, Serialize)]
pub struct Recording {
    /// The root is first, and a parent comes before its children.
    pub nodes: Vec<RecordedState>,
    /// The term graph that all nodes share. Operands come before their users.
    pub terms: Vec<Term>,
    /// What the caps left out, one sentence each. It is empty if the recording is complete.
    pub left_out: Vec<String>,
}

/// A state at which something happened.
#[derive(Clone, Debug, Serialize)]
pub struct RecordedState {
    /// What happened.
    pub kind: NodeKind,
    /// The same in words. Every leaf gives its reason here, such as `exits with 0`.
    pub summary: String,
    /// The index of the node before it. Only the root has none.
    pub parent: Option<usize>,
    /// What leads here from the parent: a condition such as `x > 5`, `thread 1`, or nothing.
    pub edge: String,
    /// A second edge, from this node to another: see [`NodeKind::Matched`] and [`NodeKind::Merged`].
    pub link: Option<usize>,
    /// For [`NodeKind::Error`], its index in the report's errors.
    pub error: Option<usize>,
    /// The thread that is running. `main` is 0.
    pub thread: u32,
    /// The calls under way in the user's program, innermost first.
    pub stack: Vec<Frame>,
    /// The local variables of the innermost calls, and then the global ones.
    pub variables: Vec<Variable>,
    /// The path condition, oldest first.
    pub path_condition: Vec<Condition>,
    /// Values of the inputs so far that lead here.
    pub example: Vec<ExampleInput>,
}

/// The kinds of node. Those from `Infeasible` on are leaves.
#[derive(Clone, Copy, PartialEq, Eq, Debug, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum NodeKind {
    /// The program's start.
    Start,
    /// A branch on an abstract condition, of which both sides are possible.
    Fork,
    /// A branch on an abstract condition, of which one side is an `Infeasible` child.
    Branch,
    /// A point at which any of several threads may go on.
    Schedule,
    /// A loop head at which the state was stored for matching.
    Loop,
    /// The join of several paths. Its parent is on one of them, and each other ends in a `Merged` that links here.
    Merge,
    /// A side of a branch, or an assumption, that no input satisfies.
    Infeasible,
    /// The state has been seen. The link leads to where, if that node was kept.
    Matched,
    /// The path goes on in the `Merge` that the link leads to.
    Merged,
    /// The program ends without an error.
    Exit,
    /// A confirmed error.
    Error,
    /// The path was given up, or reached an error that may not be real.
    Unknown,
    /// The search ended before it got here, or the recording left out what follows.
    Unexplored,
}

/// A call that is under way.
#[derive(Clone, PartialEq, Eq, Debug, Serialize)]
pub struct Frame {
    /// The function, demangled.
    pub function: String,
    /// The source file or, without debug information, the LLVM text.
    pub file: String,
    /// The line in `file`, from 1.
    pub line: u32,
    /// The column, from 1, or 0 if unknown.
    pub column: u32,
    /// Which of the program's LLVM texts the instruction is in.
    pub unit: u32,
    /// Its line there, from 1. The instructions that both phases make of it carry the same unit and line.
    pub ll_line: u32,
}

/// A source variable, or an element of a small array such as `table[2]`.
#[derive(Clone, Debug, Serialize)]
pub struct Variable {
    /// The function that it belongs to, unless it is global.
    pub function: Option<String>,
    /// Its name.
    pub name: String,
    /// Its value: `7`, `x + 1`, `[0, 9]`.
    pub value: String,
    /// Whether that is an abstract value.
    pub is_abstract: bool,
    /// Its index in [`Recording::terms`], if it is a term that was kept.
    pub term: Option<usize>,
}

/// One conjunct of a path condition.
#[derive(Clone, Debug, Serialize)]
pub struct Condition {
    /// In infix, such as `x + 1 < y`.
    pub text: String,
    /// Its index in [`Recording::terms`], if it was kept.
    pub term: Option<usize>,
}

/// An input, and one value for it.
#[derive(Clone, Debug, Serialize)]
pub struct ExampleInput {
    /// The name that conditions and terms use.
    pub name: String,
    /// In decimal.
    pub value: String,
}

/// A node of the term graph.
#[derive(Clone, Debug, Serialize)]
pub struct Term {
    /// An operator such as `+`, an input's name, a number, or `…` where a large term is cut short.
    pub label: String,
    /// Its width in bits.
    pub width: u8,
    /// Indices in [`Recording::terms`].
    pub operands: Vec<usize>,
}
