//! The runtime interface: every function that a transformed program may call without defining it.
//!
//! Declarations and the decoding of calls both come from the one table in `services.rs`.

mod services;
mod table;

use std::sync::Arc;

pub use services::{
    LifterCall, MaskCall, MergeCall, NarrowCall, NativeCall, NoteCall, ProgramCall, Service,
    ServiceCall, ThreadCall,
};
pub use table::{Control, Kind, Pair};

use crate::inst::keywords;
use crate::{DebugInfo, Location, Seed, SymbolId, Type, TypeId, Types};

keywords!(
    /// Why a program stops before its end. The C library knows these by number, so add new ones last.
    Fault {
        Assertion = "assertion failed", Abort = "abort was called", Memory = "invalid memory access",
        DivisionByZero = "division by zero", DivisionOverflow = "signed division overflows",
        Unreachable = "unreachable code was reached", Overflow = "arithmetic overflow",
        Unsupported = "unsupported construct", Undefined = "undefined function", Panic = "panic",
        Leak = "memory leak", Deadlock = "deadlock", Race = "data race",
        Bounds = "out of bounds", Uninitialised = "uninitialised value", Alignment = "misaligned access",
        Conversion = "invalid conversion", Mutex = "misuse of a lock",
        Division = "division by zero, or of the smallest integer by -1", Rounds = "too many rounds",
    }
);

keywords!(
    /// Where a stack object is in a lifetime that markers delimit. It may be accessed only once it has started.
    Stage { Pending = "pending", Started = "started", Ended = "ended" }
);

/// The name of the stack object that holds the variable arguments of a call. Its type is a struct of them.
pub const VARIABLE_ARGUMENTS: &str = "variable arguments";

/// How a variable argument is read.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub struct ArgumentType {
    /// Whether it would come from a vector register, and not from a general one.
    pub is_float: bool,
    /// How many bytes are read.
    pub size: u8,
    /// Whether they may be only a part of the argument, as an optimiser reads a member of a struct.
    pub may_be_part: bool,
}

impl ArgumentType {
    /// Its number in a service call.
    pub fn code(self) -> u64 {
        u64::from(self.size) << 2 | u64::from(self.may_be_part) << 1 | u64::from(self.is_float)
    }

    /// The type with this number.
    pub fn from_code(code: u64) -> Self {
        Self { is_float: code & 1 != 0, may_be_part: code & 2 != 0, size: (code >> 2) as u8 }
    }
}

/// The section of a library variable that the real library does not guard with a lock, so that threads race on it.
pub const UNGUARDED_SECTION: &str = "symjit.unguarded";

keywords!(
    /// What made an object. The C library knows these by number, so add new ones last.
    Storage {
        Malloc = "malloc", New = "new", NewArray = "new[]", Stack = "stack", Global = "global",
        ReadOnly = "constant", Function = "function", Undefined = "undefined", Protected = "read-only",
    }
);

keywords!(
    /// What a harness may ask about a pointer. The C library knows these by number, so add new ones last.
    Property {
        Readable = "readable bytes", Writable = "writable bytes", Offset = "offset", Size = "size", IsHeap = "is heap",
        Alignment = "alignment", IsShared = "is shared",
    }
);

keywords!(
    /// The float functions that a domain can compute exactly.
    FloatFunction {
        Sqrt = "sqrt", Fma = "fma", Floor = "floor", Ceil = "ceil", Trunc = "trunc", Round = "round",
        RoundEven = "roundeven", Rint = "rint",
    }
);

/// The prefix of a lifter's name. A lifter has no loops or phis and calls only services. It is compiled
/// inline, and starts again from its beginning if one of them suspends.
pub const LIFTER_PREFIX: &str = "symjit.lifter.";

/// The prefix of the name of `ρ(α(t))`, the struct of a value's concrete bits and its handle.
/// The handle is 0 for a concrete value, and the bits are 0 for an abstract one.
pub const PAIR_PREFIX: &str = "symjit.maybe.";

/// The type `t`, if `ty` is `ρ(α(t))`.
pub fn pair_contents(types: &Types, ty: TypeId) -> Option<TypeId> {
    let Type::Named(id) = types[ty] else { return None };
    types.member(ty, 0).filter(|_| types.named[id].0.starts_with(PAIR_PREFIX))
}

/// How memory is about to be accessed.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
pub struct AccessMode {
    /// Whether it changes.
    pub write: bool,
    /// Whether the access is atomic, so that it cannot race with another that is.
    pub atomic: bool,
    /// Whether it is to a global whose address is never taken, so that every access to it is evident.
    pub private: bool,
}

impl AccessMode {
    /// Its number in a service call.
    pub fn code(self) -> u64 {
        u64::from(self.write) | u64::from(self.atomic) << 1 | u64::from(self.private) << 2
    }

    /// The mode with this number.
    pub fn from_code(code: u64) -> Self {
        Self { write: code & 1 != 0, atomic: code & 2 != 0, private: code & 4 != 0 }
    }
}

/// The library function in which each new thread starts.
pub const THREAD_MAIN: &str = "__symjit_thread_main";

/// A `lift(*)` of a realised program.
#[derive(Clone, Debug)]
pub struct SeedSite {
    /// What it stands for.
    pub seed: Seed,
    /// Its scalar type.
    pub ty: TypeId,
    /// Its function.
    pub function: SymbolId,
    /// Where it is.
    pub loc: Location,
}

/// Added to the shape of a note if its bits are those of a float.
pub const FLOAT_NOTE: u64 = 1 << 32;

/// A line of the user's own code: in the source, or without debug information in the LLVM text.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct SourceLine {
    /// The file.
    pub file: Arc<str>,
    /// What a source file is relative to. LLVM text has `None`.
    pub directory: Option<Arc<str>>,
    /// From 1.
    pub line: u32,
    /// From 1, or 0 if unknown.
    pub column: u32,
}

impl SourceLine {
    /// The line of an instruction. Library code that was inlined has that of its call, and any other has none.
    pub fn of(debug: &DebugInfo, loc: Location) -> Option<Self> {
        let file = debug.units.get(loc.unit as usize).filter(|_| debug.is_users(loc))?.clone();
        if loc.source.is_none() {
            return Some(Self { file, directory: None, line: loc.line, column: loc.column });
        }
        let chain = std::iter::successors(loc.source, |&id| debug.locations[id].inlined_at);
        chain.map(|id| debug.locations[id]).find_map(|source| {
            let scope = &debug.scopes[source.scope];
            (source.line > 0 && !is_system_source(&scope.file)).then(|| Self {
                file: scope.file.clone(),
                directory: Some(scope.directory.clone()),
                line: source.line,
                column: source.column,
            })
        })
    }
}

/// Whether a source file belongs to the standard library of C, C++ or Rust.
pub fn is_system_source(file: &str) -> bool {
    let roots =
        ["/rustc/", "/rust/deps/", "/usr/include/", "/usr/lib", "/usr/bin/", "/usr/local/include/"];
    roots.iter().any(|root| file.starts_with(root))
        || file.starts_with("library/") && file.ends_with(".rs")
}

/// A place in the user's code that a test can cover.
#[derive(Clone, Debug)]
pub struct Mark {
    /// What starts there.
    pub kind: MarkKind,
    /// The symbol of its function.
    pub function: Arc<str>,
    /// Its line.
    pub line: SourceLine,
    /// The unit of LLVM text that it is in.
    pub unit: u32,
}

/// What starts at a mark.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum MarkKind {
    /// A function.
    Function,
    /// Any other basic block.
    Block,
    /// A further line of a block.
    Line,
    /// An edge out of a branch. The edges of one branch have consecutive marks.
    Branch {
        /// Which edge, from 0.
        side: u32,
    },
}

impl MarkKind {
    /// Whether a basic block of the original program starts there.
    pub fn starts_block(self) -> bool {
        matches!(self, Self::Function | Self::Block)
    }
}

/// The function that a run starts in. It takes nothing, and ends the program instead of returning.
pub const START: &str = "symjit.start";

/// Whether a name belongs to symjit, so that a program may not use it.
pub fn is_reserved(name: &str) -> bool {
    name.starts_with("symjit.") || name.starts_with("__symjit_")
}
