//! The language of the generated programs. An instruction makes at most one access to shared memory, so it is
//! the unit in which threads interleave.

/// How many number variables a function has. The first is its parameter.
pub const VARIABLES: usize = 3;
/// How many more it has for counting loops, one for each level of nesting.
pub const COUNTERS: usize = 3;
/// The variable that counts the calls under way that may be recursive. It is passed to each callee.
pub const DEPTH: Variable = VARIABLES + COUNTERS;
/// How many cells with a scope a function has, one for each level of nesting.
pub const SCOPES: usize = COUNTERS;
/// How many pointer variables a function has. The first is its parameter.
pub const POINTERS: usize = 3;
pub const GLOBALS: usize = 2;
/// The length of the global array.
pub const ELEMENTS: usize = 4;
/// A cell has a link to another, and this many numbers.
pub const FIELDS: usize = 2;
pub const MUTEXES: usize = 2;

pub type Variable = usize;
pub type PointerVariable = usize;
/// The position of an instruction in its function.
pub type Label = usize;

pub struct Program {
    /// Every number is less than `1 << bits`.
    pub bits: u32,
    /// The width of the LLVM type that holds a number.
    pub width: u32,
    /// The last is `main`. A call of one that is not earlier is guarded by [`DEPTH`].
    pub functions: Vec<Vec<Instruction>>,
    pub has_threads: bool,
    /// Whether it has a loop that is not counted.
    pub may_not_end: bool,
}

#[derive(Clone, Copy)]
pub enum Operator {
    Add,
    Sub,
    Mul,
    And,
    Or,
    Xor,
}

/// An operator that can fault. It takes its operands to be `bits` wide.
#[derive(Clone, Copy)]
pub enum PartialOperator {
    SignedAdd,
    SignedSub,
    SignedMul,
    SignedDiv,
    UnsignedDiv,
    UnsignedRem,
}

/// How two addresses are compared.
#[derive(Clone, Copy)]
pub enum Comparison {
    Pointers,
    Integers,
    /// By subtracting the integers.
    Difference,
}

#[derive(Clone, Copy)]
pub enum Relation {
    Eq,
    Ne,
    Ult,
    Uge,
    Slt,
}

#[derive(Clone)]
pub enum Number {
    Constant(u8),
    Variable(Variable),
    Binary(Operator, Box<[Number; 2]>),
    Select(Box<Condition>, Box<[Number; 2]>),
}

#[derive(Clone)]
pub enum Condition {
    Compare(Relation, Number, Number),
    Differ(Comparison, Pointer, Pointer),
}

#[derive(Clone, Copy)]
pub enum Pointer {
    Null,
    Variable(PointerVariable),
    /// A variable, cast to an integer and back.
    RoundTrip(PointerVariable),
    GlobalCell,
}

/// Memory that holds a number. An index may be out of bounds.
#[derive(Clone)]
pub enum Place {
    Global(usize),
    Element(Number),
    Field(Pointer, Number),
}

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub enum Allocator {
    Malloc,
    Calloc,
    /// Only at the start of a function.
    Stack,
}

#[derive(Clone)]
pub enum Instruction {
    Set(Variable, Number),
    Input(Variable),
    /// Only at the start of a function.
    LeaveUninitialised(Variable),
    /// Ends the variable's lifetime and starts it again.
    Renew(Variable),
    Compute(Variable, PartialOperator, [Number; 2]),
    /// Sets the variable to whether the first address is the lower.
    IsBelow(Variable, Comparison, [Pointer; 2]),
    Load {
        to: Variable,
        from: Place,
        atomic: bool,
    },
    Store {
        to: Place,
        value: Number,
        atomic: bool,
    },
    FetchAdd {
        old: Variable,
        place: Place,
        value: Number,
    },
    CompareExchange {
        old: Variable,
        place: Place,
        expected: Number,
        new: Number,
    },
    /// The new cell's link is null.
    Allocate(PointerVariable, Allocator),
    /// Starts the lifetime of a scope's cell, which has the same address each time. Its link is null.
    EnterScope(usize, PointerVariable),
    LeaveScope(usize),
    Free(Pointer),
    SwapPointers([PointerVariable; 2]),
    SetPointer(PointerVariable, Pointer),
    SelectPointer(PointerVariable, Condition, [Pointer; 2]),
    LoadLink {
        to: PointerVariable,
        cell: Pointer,
        as_integer: bool,
    },
    StoreLink {
        cell: Pointer,
        value: Pointer,
        as_integer: bool,
    },
    /// Only without threads.
    CopyCell {
        to: Pointer,
        from: Pointer,
    },
    Jump(Label),
    /// Branches on an input that nothing else reads.
    JumpMaybe(Label),
    JumpUnless(Condition, Label),
    /// Jumps to the label at that position, if there is one.
    Switch(Number, Vec<Label>),
    Assume(Condition),
    /// An assertion on a pair of numbers. Which pairs it allows is settled after the oracle has seen them all.
    Observe([Number; 2]),
    Call {
        result: Variable,
        function: usize,
        number: Number,
        pointer: Pointer,
        depth: Number,
    },
    /// In `main`, only without threads.
    Return(Number),
    Exit(Number),
    Abort,
    Unreachable,
    /// Sets the variable to whether a `LongJump` has led here. Only a thread's first function has one.
    SetJump(Variable),
    LongJump,
    /// Starts the next thread. Only `main` does, and outside its branches and loops.
    Spawn {
        thread: usize,
        function: usize,
        pointer: Pointer,
    },
    Join(usize),
    Lock(usize),
    Unlock(usize),
    Destroy(usize),
    Atomic(bool),
}

impl Instruction {
    /// The labels that it names, if it ends a basic block.
    pub fn targets(&self) -> Option<&[Label]> {
        use Instruction::*;
        match self {
            Jump(target) | JumpMaybe(target) | JumpUnless(_, target) => {
                Some(std::slice::from_ref(target))
            }
            Switch(_, targets) => Some(targets),
            Observe(_) | Return(_) | Exit(_) | Abort | Unreachable | LongJump => Some(&[]),
            _ => None,
        }
    }
}

/// The function and the position of an `Observe`.
pub type Site = (usize, Label);

/// For each `Observe`, one bit for each pair of numbers.
pub type Pairs = std::collections::BTreeMap<Site, u64>;

/// What a program asserts.
pub enum Claim {
    /// Each `Observe` sees only these pairs.
    Only(Pairs),
    /// This one never sees this pair. It is written as two comparisons, which an abstract domain can follow.
    Never(Site, u32),
}
