//! Preparation: from any module to core IR with a start function. `stages.rs` has the order of its passes.

pub mod checks;
pub mod legalise;
mod rounds;
pub mod rust;
pub mod unwind;

mod addresses;
mod admission;
mod allocation;
mod atomics;
mod calls;
mod cancellation;
mod command_line;
mod conventions;
mod dispatch;
mod entry;
mod expressions;
mod float_flags;
mod harness;
mod ifuncs;
mod inline;
mod library;
mod marks;
mod narrow;
mod notes;
mod promote;
mod quiet;
mod relative_tables;
mod results;
mod rounding;
mod scopes;
mod stack;
mod stages;
mod start;
mod store_buffers;
mod surroundings;
mod sweep;
mod threads;
mod tidy;
mod undefined;
mod uninterpreted;
mod variables;
mod variadic;

use symjit_ir::{Location, Module, Symbol, Type, TypeId};

use addresses::constant_offset;
use checks::Checks;
pub use command_line::Arguments;
pub use entry::{EntryBounds, EntryParameters, FUZZ_DATA, FUZZ_TARGET, find as find_entry};
pub use quiet::constant_string;
use results::field;
use stack::lifetime_marker;
pub use stages::prepare;
pub use store_buffers::MemoryModel;
pub use surroundings::{FileContents, Model, Surroundings};
pub use undefined::is_verifiers;

/// What a program is prepared for.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Purpose {
    /// Exploring every execution. Output is thrown away.
    Explore,
    /// One concrete execution, in which uninitialised values are zero.
    Execute,
    /// Reading. It is as for exploring, but every function is kept, and the entry may be missing.
    Print,
}

/// How to prepare a program.
#[derive(Clone, Debug)]
pub struct Options {
    /// What for.
    pub purpose: Purpose,
    /// The function to start in.
    pub entry: String,
    /// What an entry other than `main` gets.
    pub entry_bounds: EntryBounds,
    /// The entry's parameters, if it is not `main` and they are known.
    pub entry_parameters: Option<EntryParameters>,
    /// Whether a small struct that the entry takes is an input for each field, and not one for each register.
    pub names_fields: bool,
    /// The files, the environment, the time and chance.
    pub surroundings: Surroundings,
    /// What `main` gets.
    pub arguments: Arguments,
    /// Whether executions with signed overflow are left out.
    pub assumes_no_overflow: bool,
    /// Whether a thread may wake, and a weak compare-and-swap fail, for no reason.
    pub has_spurious_events: bool,
    /// The order in which threads see each other's stores.
    pub memory_model: MemoryModel,
    /// Whether threads have no identity, so that an analysis can count them. What would tell them apart ends the path.
    pub counts_threads: bool,
    /// The revision of tests for which the library takes its inputs and steps.
    pub revision: u32,
    /// Whether a test for overflow should suit reasoning about integers, at some cost to a run.
    pub is_for_proof: bool,
    /// How often a loop may go round, and a function call itself.
    pub max_rounds: Option<u32>,
    /// Which optional checks are on.
    pub checks: Checks,
    /// Whether an allocation may give null.
    pub malloc_may_fail: bool,
    /// Whether a harness function or an undefined one makes the memory arbitrary in which it gives its result.
    pub fill_results: bool,
    /// Whether the runtime is told the values of source variables.
    pub note_variables: bool,
    /// Whether the user's code gets [`Mark`]s.
    pub mark_code: bool,
    /// Whether the runtime is told of every line and every store, however needless. It needs the two above.
    pub trace: bool,
    /// Whether a program that is prepared for exploring formats its output, because it will run on a test.
    pub keep_output: bool,
    /// Whether an undefined function returns an arbitrary value, instead of ending the path.
    pub arbitrary_undefined: bool,
}

/// Something that preparation took for granted, on which a verdict then rests.
#[derive(Clone, PartialEq, Eq, Debug)]
pub enum Assumption {
    /// `main` looks at its arguments, and they are fixed.
    FixedArguments,
    /// A fuzz target gets at most this many bytes.
    FuzzBytes(u32),
    /// The pointers that the entry gets lead to objects of these bounds.
    EntryObjects(EntryBounds),
    /// The program uses this part of the library.
    Library(Model),
    /// The clocks start at this second.
    FixedTime(i64),
    /// Signed arithmetic does not overflow.
    NoOverflow,
    /// `rand` follows its seed.
    FixedRandom,
    /// There are threads, which see memory in this order.
    Threads(MemoryModel),
    /// No thread wakes, and no weak compare-and-swap fails, for no reason.
    NothingSpurious,
    /// The program allocates, and that never fails.
    AllocationSucceeds,
    /// A product and a sum that the compiler allows to be fused are rounded separately.
    Unfused,
    /// This undefined function returns an arbitrary value and does nothing else.
    UndefinedFunction(String),
    /// This undefined variable starts with an arbitrary value.
    UndefinedVariable(String),
}

/// Why a program cannot be prepared.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{message}")]
pub struct Error {
    /// The cause.
    pub message: String,
    /// The symbol at fault, if there is one.
    pub loc: Option<Location>,
}

impl Error {
    fn new(message: String) -> Self {
        Self { message, loc: None }
    }

    fn at(symbol: &Symbol, message: String) -> Self {
        Self { message, loc: Some(symbol.loc) }
    }
}

/// Whether values of a type fit a register, so that every pass can handle them.
fn is_core_scalar(module: &Module, ty: TypeId) -> bool {
    matches!(ty, TypeId::PTR | TypeId::FLOAT | TypeId::DOUBLE)
        || matches!(module.types[ty], Type::Int(1..=64))
}

/// The name of the function that an instruction calls directly.
fn callee_name<'m>(module: &'m Module, op: &symjit_ir::Op) -> Option<&'m str> {
    Some(&module.symbols[module.as_symbol(op.call()?.callee)?].name)
}
