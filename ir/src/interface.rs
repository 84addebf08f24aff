//! The runtime interface: every function that a transformed program may call without defining it.
//!
//! Declarations and the runtime's dispatch both come from the one table here.

use std::sync::Arc;

use crate::inst::keywords;
use crate::{DebugInfo, Location, Module, Seed, SymbolId, Type, TypeId, Types};

/// What a service takes or gives.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Kind {
    /// A concrete `i64`. Phase 1 lowers an abstract argument.
    Word,
    /// A concrete `ptr`. Phase 1 lowers an abstract argument.
    Address,
    /// An `i64` that may be abstract. After phase 2 it is its bits and a handle.
    AnyWord,
    /// A `ptr` that may be abstract. After phase 2 it is its bits and a handle.
    AnyAddress,
}

impl Kind {
    /// Its type before phase 1.
    pub fn ty(self) -> TypeId {
        match self {
            Self::Word | Self::AnyWord => TypeId::I64,
            Self::Address | Self::AnyAddress => TypeId::PTR,
        }
    }

    /// Whether it may be abstract.
    pub fn is_abstract(self) -> bool {
        matches!(self, Self::AnyWord | Self::AnyAddress)
    }
}

/// How a call to a service can end, apart from returning.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Control {
    /// It always returns.
    Returns,
    /// It may end the path.
    Stops,
    /// It may suspend the program, which makes the same call again when it is resumed.
    Suspends,
}

macro_rules! services {
    ($($(#[$doc:meta])* $control:ident $variant:ident = $name:ident($($param:ident: $kind:ident),*) $(-> $result:ident)?;)*) => {
        /// A function of the runtime.
        #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
        pub enum Service {
            $($(#[$doc])* #[doc = concat!("\n\nArguments: `(", stringify!($($param),*), ")`.")] $variant),*
        }

        impl Service {
            /// Every service, so that `ALL[x as usize] == x`.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its symbol.
            pub fn name(self) -> &'static str {
                match self { $(Self::$variant => concat!("__symjit_", stringify!($name))),* }
            }

            /// The service with this symbol.
            pub fn from_name(name: &str) -> Option<Self> {
                match name.strip_prefix("__symjit_")? { $(stringify!($name) => Some(Self::$variant),)* _ => None }
            }

            /// What it takes.
            pub fn params(self) -> &'static [Kind] {
                match self { $(Self::$variant => &[$(Kind::$kind),*]),* }
            }

            /// What it gives.
            pub fn result(self) -> Option<Kind> {
                match self { $(Self::$variant => None$(.or(Some(Kind::$result)))?),* }
            }

            /// How a call can end.
            pub fn control(self) -> Control {
                match self { $(Self::$variant => Control::$control),* }
            }
        }
    };
}

services! {
    // What lifters call. A narrower scalar travels zero-extended, with its width
    // or [`crate::abi::Shape`] beside it.

    /// `lift(*)`. `seed` numbers the seeds of the program.
    Stops Any = any(seed: Word) -> AnyWord;
    /// A [`crate::BinaryOp`] that is a division, with its checks.
    Suspends Divide = divide(op: Word, width: Word, lhs: AnyWord, rhs: AnyWord) -> AnyWord;
    /// A [`crate::BinaryOp`] that is not a division.
    Returns Arithmetic = arithmetic(op: Word, width: Word, lhs: AnyWord, rhs: AnyWord) -> AnyWord;
    /// An [`crate::IntPredicate`].
    Returns Compare = compare(predicate: Word, width: Word, lhs: AnyWord, rhs: AnyWord) -> AnyWord;
    /// A [`crate::FloatPredicate`].
    Returns FloatCompare = float_compare(predicate: Word, width: Word, lhs: AnyWord, rhs: AnyWord) -> AnyWord;
    /// A [`crate::CastOp`].
    Returns Cast = cast(op: Word, from: Word, to: Word, value: AnyWord) -> AnyWord;
    /// `select`.
    Returns Select = select(width: Word, condition: AnyWord, then: AnyWord, otherwise: AnyWord) -> AnyWord;
    /// `getelementptr`: `base + index * stride`, which if `inbounds` is [`crate::abi::displace`].
    Returns Displace = displace(stride: Word, inbounds: Word, base: AnyWord, index: AnyWord) -> AnyWord;
    /// `lower`.
    Suspends Lower = lower(width: Word, value: AnyWord) -> Word;
    /// `choose`.
    Suspends Choose = choose(condition: AnyWord) -> Word;
    /// `assume`. The path ends if the condition cannot have that outcome.
    Stops Assume = assume(condition: AnyWord, holds: Word);
    /// `thaw`. Compiled code reads plain bytes through a concrete pointer by itself.
    Suspends Thaw = thaw(shape: Word, pointer: AnyWord) -> AnyWord;
    /// `freeze`. Compiled code writes plain bytes through a concrete pointer by itself.
    Suspends Freeze = freeze(shape: Word, pointer: AnyWord, value: AnyWord);

    // What compiled code calls for plain instructions.

    /// The slow path of `load`.
    Stops Load = load(shape: Word, pointer: Word) -> Word;
    /// The slow path of `store`.
    Stops Store = store(shape: Word, pointer: Word, value: Word);
    /// An `alloca` of a fixed size.
    Stops Alloca = alloca(size: Word) -> Address;
    /// Ends the path with a [`Fault`].
    Stops Trap = trap(fault: Word);
    /// `frem`, for which there is no machine instruction.
    Returns FloatRemainder = float_remainder(width: Word, lhs: Word, rhs: Word) -> Word;

    // What preparation and the C library call.

    /// A new object of a [`Storage`] class, uninitialised unless `zeroed`.
    Suspends Allocate = allocate(storage: Word, size: AnyWord, zeroed: Word) -> Address;
    /// Frees a heap object of that [`Storage`] class. Null is ignored.
    Suspends Free = free(storage: Word, pointer: AnyAddress);
    /// `realloc`, which always moves the object.
    Suspends Reallocate = reallocate(pointer: AnyAddress, size: AnyWord) -> Address;
    /// How many stack objects there are.
    Returns StackSave = stack_save() -> Word;
    /// Frees stack objects until that many are left.
    Returns StackRestore = stack_restore(height: Word);
    /// Brings a stack object to a [`Stage`] of its lifetime, which makes it uninitialised.
    Returns Lifetime = lifetime(object: Address, stage: Word);
    /// Notes that the address of an object is now known as an integer.
    Returns Expose = expose(pointer: AnyAddress);
    /// Exposes two pointers that are ordered or subtracted, unless they are into the same object.
    Returns Relate = relate(first: AnyAddress, second: AnyAddress);
    /// How many bytes `to` lies after `from`. It is the greatest number if it lies before, or in another object.
    Returns Distance = distance(from: AnyAddress, to: AnyAddress) -> AnyWord;
    /// Checks that the variable argument at `pointer` may be read as the [`ArgumentType`] says.
    Suspends Argument = argument(pointer: AnyAddress, ty: Word);
    /// Stands for output that is left out, so that the checks see a use. Preparation removes it after them.
    Returns Observe = observe(value: AnyWord);
    /// `memmove`, or `memcpy` unless `may_overlap`.
    Suspends Copy = copy(target: AnyAddress, source: AnyAddress, size: AnyWord, may_overlap: Word);
    /// `memset`.
    Suspends Fill = fill(target: AnyAddress, byte: AnyWord, size: AnyWord);
    /// Makes memory an input, called by the C string `name`.
    Suspends MakeSymbolic = make_symbolic(target: AnyAddress, size: Word, name: Address);
    /// Ends the path with a [`Fault`]. `message` is a C string or null.
    Stops Fail = fail(fault: Word, message: Address);
    /// Ends a path that called `target`, which is no function of the right type.
    Suspends BadCall = bad_call(target: AnyAddress);
    /// Ends the program.
    Stops Exit = exit(status: AnyWord);
    /// Writes to standard output (1) or standard error (2).
    Suspends Write = write(stream: Word, source: AnyAddress, size: Word);
    /// The next byte of standard input, or -1 at its end.
    Stops ReadByte = read_byte() -> AnyWord;
    /// A [`FloatFunction`] of `float` or `double` bits. Unused operands are 0.
    Returns FloatApply = float_apply(function: Word, width: Word, a: AnyWord, b: AnyWord, c: AnyWord) -> AnyWord;
    /// Any other float operation, on concrete operands of up to 128 bits. See [`crate::host_float`].
    Returns HostFloat = host_float(operation: Word, a_low: Word, a_high: Word, b_low: Word, b_high: Word, c_low: Word, c_high: Word) -> Word;
    /// 1 in a concrete run or the replay of a counterexample, else 0.
    Returns Replaying = replaying() -> Word;
    /// The low `width` bits of a value in the domain that a C string names, or for null in the run's own.
    Stops Convert = convert(width: Word, value: AnyWord, domain: Address) -> AnyWord;

    // The `uninit` check. Each byte of memory has a mask, in which a bit is set if its own is uninitialised.

    /// The mask of the `size` bytes at `pointer`.
    Suspends LoadMask = load_mask(size: Word, pointer: AnyAddress) -> AnyWord;
    /// Sets it.
    Suspends StoreMask = store_mask(size: Word, pointer: AnyAddress, mask: AnyWord);
    /// Follows a `copy`.
    Suspends CopyMasks = copy_masks(target: AnyAddress, source: AnyAddress, size: AnyWord);
    /// Gives each byte one mask.
    Suspends FillMasks = fill_masks(target: AnyAddress, mask: AnyWord, size: AnyWord);
    /// The union of the masks of some bytes.
    Suspends UniteMasks = unite_masks(source: AnyAddress, size: AnyWord) -> AnyWord;

    // What shows a run to people. None of it changes what a program computes.

    /// Notes the value of a source variable, which by its shape is either `bits` or `pointer`. See [`FLOAT_NOTE`].
    Returns Assign = assign(variable: Word, shape: Word, bits: AnyWord, pointer: AnyAddress);
    /// Notes that a call starts or ends, whose variables may be those of another call too.
    Returns Scope = scope(enter: Word);
    /// Notes for a trace that a number was stored in memory. See [`FLOAT_NOTE`].
    Returns Stored = stored(shape: Word, bits: AnyWord, pointer: AnyAddress);
    /// Notes that a [`Mark`] is passed. It ends the run of a test that covers no further block.
    Stops Mark = mark(number: Word, starts_block: Word);

    // Threads. All that may suspend are points at which another thread may take over.

    /// Comes before an access with an [`AccessMode`]. `variable` is the global that it is to, if that is evident.
    Suspends Access = access(pointer: AnyAddress, size: AnyWord, mode: Word, variable: Address);
    /// Waits until the `int` at `pointer` is `value` or, unless `equal`, is not. The `int`s with the indices
    /// `holders..holders_end` from there name the threads that must act first: each is 0, or has in its low half
    /// a thread's number plus one.
    Suspends Await = await(pointer: AnyAddress, value: Word, equal: Word, holders: Word, holders_end: Word);
    /// Comes before something that may matter to any other thread.
    Suspends Switch = switch();
    /// Comes at each loop head.
    Suspends Iterate = iterate();
    /// Comes before `stack_restore`.
    Suspends Release = release(height: Word);
    /// Notes that a pointer goes to memory, where another thread may find it.
    Returns Publish = publish(pointer: AnyAddress);
    /// Enters or leaves an atomic section.
    Returns Atomic = atomic(enter: Word);
    /// Starts the thread with an unused number in a function that takes nothing.
    Returns Spawn = spawn(number: Word, entry: Address);
    /// The number of the current thread.
    Returns ThreadSelf = thread_self() -> Word;
    /// Ends the current thread.
    Suspends ThreadExit = thread_exit();
    /// The current thread's copy of a thread-local variable.
    Stops ThreadLocal = thread_local(variable: Address) -> Address;

    // Path merging. These are marks for the search, which compiled code never passes on to the runtime.

    /// The `choose` that ends this block starts a region whose paths are worth merging.
    Returns Split = split(region: Word);
    /// Where the paths of a region meet. The program is suspended here if it has no fuel left.
    Suspends Join = join(region: Word);
}

impl Service {
    /// Declares it with the signature that it has before phase 1.
    pub fn declare(self, module: &mut Module) -> SymbolId {
        module.lookup(self.name()).unwrap_or_else(|| {
            let signature = self.signature(module);
            module.add_function(self.name(), signature, None)
        })
    }

    /// The signature that it has before phase 1.
    pub fn signature(self, module: &mut Module) -> TypeId {
        let params = self.params().iter().map(|kind| kind.ty()).collect();
        module.types.function(self.result().map_or(TypeId::VOID, Kind::ty), params)
    }

    /// The service that a symbol declares.
    pub fn of(module: &Module, symbol: SymbolId) -> Option<Self> {
        Self::from_name(&module.symbols[symbol].name)
    }
}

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
        Division = "division by zero, or of the smallest integer by -1",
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
        ReadOnly = "constant", Function = "function", Undefined = "undefined",
    }
);

keywords!(
    /// The float functions that a domain can compute exactly.
    FloatFunction {
        Sqrt = "sqrt", Fma = "fma", Floor = "floor", Ceil = "ceil", Trunc = "trunc", Round = "round",
        RoundEven = "roundeven",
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
