//! Instructions and their operands.
//!
//! An instruction on abstract types is the *abstract twin* of the same instruction on concrete ones.
#![allow(missing_docs, reason = "operations and their operands are named as in LLVM's reference")]

use std::cmp::Ordering;

use smallvec::SmallVec;

use crate::{BlockId, ConstId, Location, Signedness, SourceVariableId, TypeId, entity};

entity!(
    /// An instruction or parameter, and the value it defines.
    pub InstId, "%v"
);

/// An operand.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Value {
    Local(InstId),
    Const(ConstId),
}

/// An instruction or parameter.
#[derive(Clone, Debug)]
pub struct Inst {
    pub op: Op,
    /// The type of its result, which may be void.
    pub ty: TypeId,
    pub loc: Location,
    /// Its name in the text, unless that was a number. The printer makes names unique.
    pub name: Option<Box<str>>,
    /// The source variable that holds this value or, for an `alloca`, lives in it.
    pub variable: Option<SourceVariableId>,
}

impl Inst {
    /// An unnamed instruction.
    pub fn new(op: Op, ty: TypeId, loc: Location) -> Self {
        Self { op, ty, loc, name: None, variable: None }
    }
}

/// Declares an enum whose variants have a spelling in the text and a number in the runtime interface.
macro_rules! keywords {
    ($(#[$doc:meta])* $name:ident { $($variant:ident = $text:literal),* $(,)? }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
        #[allow(missing_docs)]
        pub enum $name { $($variant),* }

        impl $name {
            /// Every variant, so that `ALL[x as usize] == x`.
            pub const ALL: &[Self] = &[$(Self::$variant),*];

            /// Its spelling.
            pub fn keyword(self) -> &'static str {
                match self { $(Self::$variant => $text),* }
            }

            /// The variant with this spelling.
            pub fn from_keyword(text: &str) -> Option<Self> {
                match text { $($text => Some(Self::$variant),)* _ => None }
            }

            /// The variant with this number.
            pub fn from_code(code: u64) -> Option<Self> {
                Self::ALL.get(usize::try_from(code).ok()?).copied()
            }
        }
    };
}
pub(crate) use keywords;

keywords!(BinaryOp {
    Add = "add", Sub = "sub", Mul = "mul", UDiv = "udiv", SDiv = "sdiv", URem = "urem", SRem = "srem",
    And = "and", Or = "or", Xor = "xor", Shl = "shl", LShr = "lshr", AShr = "ashr",
    FAdd = "fadd", FSub = "fsub", FMul = "fmul", FDiv = "fdiv", FRem = "frem",
});

impl BinaryOp {
    pub fn is_float(self) -> bool {
        matches!(self, Self::FAdd | Self::FSub | Self::FMul | Self::FDiv | Self::FRem)
    }

    /// Whether it is an integer division or remainder, which can fault.
    pub fn is_division(self) -> bool {
        matches!(self, Self::UDiv | Self::SDiv | Self::URem | Self::SRem)
    }

    pub fn is_shift(self) -> bool {
        matches!(self, Self::Shl | Self::LShr | Self::AShr)
    }
}

keywords!(IntPredicate {
    Eq = "eq", Ne = "ne", Ult = "ult", Ule = "ule", Ugt = "ugt", Uge = "uge",
    Slt = "slt", Sle = "sle", Sgt = "sgt", Sge = "sge",
});

impl IntPredicate {
    pub fn is_signed(self) -> bool {
        matches!(self, Self::Slt | Self::Sle | Self::Sgt | Self::Sge)
    }

    /// Whether it holds of operands in this order, taken with its own signedness.
    pub fn accepts(self, order: Ordering) -> bool {
        match self {
            Self::Eq => order.is_eq(),
            Self::Ne => order.is_ne(),
            Self::Ult | Self::Slt => order.is_lt(),
            Self::Ule | Self::Sle => order.is_le(),
            Self::Ugt | Self::Sgt => order.is_gt(),
            Self::Uge | Self::Sge => order.is_ge(),
        }
    }
}

keywords!(
    /// The number of a predicate is the set of outcomes it accepts: 1 equal, 2 greater, 4 less, 8 unordered.
    FloatPredicate {
        False = "false", Oeq = "oeq", Ogt = "ogt", Oge = "oge", Olt = "olt", Ole = "ole", One = "one", Ord = "ord",
        Uno = "uno", Ueq = "ueq", Ugt = "ugt", Uge = "uge", Ult = "ult", Ule = "ule", Une = "une", True = "true",
    }
);

keywords!(CastOp {
    Trunc = "trunc", ZExt = "zext", SExt = "sext", FpTrunc = "fptrunc", FpExt = "fpext",
    FpToUi = "fptoui", FpToSi = "fptosi", UiToFp = "uitofp", SiToFp = "sitofp",
    PtrToInt = "ptrtoint", IntToPtr = "inttoptr", Bitcast = "bitcast", AddrSpaceCast = "addrspacecast",
});

keywords!(AtomicOrdering {
    Unordered = "unordered", Monotonic = "monotonic", Acquire = "acquire", Release = "release",
    AcqRel = "acq_rel", SeqCst = "seq_cst",
});

keywords!(RmwOp {
    Xchg = "xchg", Add = "add", Sub = "sub", And = "and", Nand = "nand", Or = "or", Xor = "xor",
    Max = "max", Min = "min", UMax = "umax", UMin = "umin", FAdd = "fadd", FSub = "fsub", FMax = "fmax", FMin = "fmin",
    FMaximum = "fmaximum", FMinimum = "fminimum", UIncWrap = "uinc_wrap", UDecWrap = "udec_wrap",
    USubCond = "usub_cond", USubSat = "usub_sat",
});

keywords!(
    /// Why a value is arbitrary.
    Origin { Input = "input", Uninitialised = "uninit" }
);

/// Promises that an operation does not overflow.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
pub struct WrapFlags {
    pub nsw: bool,
    pub nuw: bool,
}

/// How memory is accessed.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
pub struct Access {
    pub align: Option<u64>,
    pub volatile: bool,
    pub ordering: Option<AtomicOrdering>,
}

/// The attributes of a parameter or argument that change what a call does.
#[derive(Clone, Copy, Default, PartialEq, Eq, Hash, Debug)]
pub struct ParamAttrs {
    /// The callee gets its own copy of the pointee, which has this type.
    pub byval: Option<TypeId>,
    /// The callee returns its result in the pointee, which has this type.
    pub sret: Option<TypeId>,
    pub align: Option<u64>,
    /// `signext` or `zeroext`.
    pub extension: Option<Signedness>,
}

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct Call {
    pub callee: Value,
    /// The function type that the caller assumes. C lets it differ from the callee's.
    pub signature: TypeId,
    pub args: Vec<Value>,
    /// By argument. It may be shorter than `args`.
    pub attrs: Vec<ParamAttrs>,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Clause {
    Catch(ConstId),
    Filter(ConstId),
}

/// What a counterexample calls an arbitrary value.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct Seed {
    pub origin: Origin,
    pub name: Box<str>,
    pub signedness: Signedness,
}

/// What an instruction does. Its result type is in [`Inst::ty`].
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Op {
    /// A parameter. It stands in no block.
    Param,
    Binary {
        op: BinaryOp,
        flags: WrapFlags,
        lhs: Value,
        rhs: Value,
    },
    FNeg(Value),
    ICmp {
        predicate: IntPredicate,
        lhs: Value,
        rhs: Value,
    },
    FCmp {
        predicate: FloatPredicate,
        lhs: Value,
        rhs: Value,
    },
    Cast {
        op: CastOp,
        value: Value,
    },
    Select {
        condition: Value,
        then: Value,
        otherwise: Value,
    },
    /// One entry for each distinct predecessor. (LLVM's text repeats it for each edge.)
    Phi(Vec<(BlockId, Value)>),
    /// LLVM's `freeze`, which fixes an undefined value. It has nothing to do with [`Op::Freeze`].
    FixUndef(Value),

    Alloca {
        element: TypeId,
        count: Option<Value>,
        align: Option<u64>,
    },
    Load {
        pointer: Value,
        access: Access,
    },
    Store {
        value: Value,
        pointer: Value,
        access: Access,
    },
    GetElementPtr {
        source: TypeId,
        base: Value,
        indices: Vec<Value>,
        inbounds: bool,
    },
    CmpXchg {
        pointer: Value,
        expected: Value,
        new: Value,
        weak: bool,
        access: Access,
    },
    AtomicRmw {
        op: RmwOp,
        pointer: Value,
        value: Value,
        access: Access,
    },
    Fence(AtomicOrdering),

    ExtractValue {
        aggregate: Value,
        path: SmallVec<[u32; 2]>,
    },
    InsertValue {
        aggregate: Value,
        member: Value,
        path: SmallVec<[u32; 2]>,
    },
    ExtractElement {
        vector: Value,
        index: Value,
    },
    InsertElement {
        vector: Value,
        element: Value,
        index: Value,
    },
    ShuffleVector {
        first: Value,
        second: Value,
        mask: Value,
    },

    Call(Box<Call>),
    VaArg(Value),
    LandingPad {
        cleanup: bool,
        clauses: Vec<Clause>,
    },

    /// `%a = abs.lift i32 %x`: concrete to abstract.
    Lift(Value),
    /// `%a = abs.lift i32 *, input signed "x"`: an arbitrary value.
    LiftAny(Box<Seed>),
    /// `%x = abs.lower abstract<i32> %a`: abstract to concrete, forking over the possible values.
    Lower(Value),
    /// `abs.freeze abstract<i32> %a, ptr %p`: a store through the shadow. `%p` may be abstract.
    Freeze {
        value: Value,
        pointer: Value,
    },
    /// `%a = abs.thaw abstract<i32>, ptr %p`: a load through the shadow. `%p` may be abstract.
    Thaw {
        pointer: Value,
    },
    /// `%c = abs.choose abstract<i1> %a`: any outcome that the condition may have.
    Choose(Value),
    /// `abs.assume abstract<i1> %a, true`: records the outcome of a condition.
    Assume {
        condition: Value,
        holds: bool,
    },

    Ret(Option<Value>),
    Br(BlockId),
    CondBr {
        condition: Value,
        then: BlockId,
        otherwise: BlockId,
    },
    Switch {
        value: Value,
        default: BlockId,
        cases: Vec<(ConstId, BlockId)>,
    },
    IndirectBr {
        address: Value,
        targets: Vec<BlockId>,
    },
    Invoke {
        call: Box<Call>,
        normal: BlockId,
        unwind: BlockId,
    },
    Resume(Value),
    Unreachable,

    /// An instruction that we read and print but cannot run.
    Foreign(Box<Foreign>),
}

/// An instruction such as `callbr` or `catchswitch`, as text with holes.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct Foreign {
    pub opcode: &'static str,
    /// What follows the opcode.
    pub pieces: Vec<Piece>,
    pub is_terminator: bool,
}

/// A part of a [`Foreign`] instruction.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Piece {
    Text(Box<str>),
    Type(TypeId),
    Value(Value),
    Successor(BlockId),
}

/// One walk over operands, for both shared and mutable references.
macro_rules! walk_operands {
    ($op:expr, $visit:ident, $iter:ident $(, $mutable:tt)?) => {
        match $op {
            Op::Param | Op::Fence(_) | Op::LandingPad { .. } | Op::LiftAny(_) | Op::Br(_) | Op::Unreachable => {}
            Op::FNeg(a) | Op::Cast { value: a, .. } | Op::FixUndef(a) | Op::Load { pointer: a, .. }
            | Op::ExtractValue { aggregate: a, .. } | Op::VaArg(a) | Op::Lift(a) | Op::Lower(a)
            | Op::Thaw { pointer: a } | Op::Choose(a) | Op::Assume { condition: a, .. }
            | Op::CondBr { condition: a, .. } | Op::Switch { value: a, .. } | Op::IndirectBr { address: a, .. }
            | Op::Resume(a) => $visit(a),
            Op::Binary { lhs: a, rhs: b, .. } | Op::ICmp { lhs: a, rhs: b, .. } | Op::FCmp { lhs: a, rhs: b, .. }
            | Op::Store { value: a, pointer: b, .. } | Op::AtomicRmw { pointer: a, value: b, .. }
            | Op::InsertValue { aggregate: a, member: b, .. } | Op::ExtractElement { vector: a, index: b }
            | Op::Freeze { value: a, pointer: b } => [a, b].into_iter().for_each($visit),
            Op::Select { condition: a, then: b, otherwise: c } | Op::CmpXchg { pointer: a, expected: b, new: c, .. }
            | Op::InsertElement { vector: a, element: b, index: c }
            | Op::ShuffleVector { first: a, second: b, mask: c } => [a, b, c].into_iter().for_each($visit),
            Op::Alloca { count: optional, .. } | Op::Ret(optional) => optional.$iter().for_each($visit),
            Op::Phi(incoming) => incoming.$iter().for_each(|(_, value)| $visit(value)),
            Op::GetElementPtr { base, indices, .. } => std::iter::once(base).chain(indices).for_each($visit),
            Op::Call(call) | Op::Invoke { call, .. } => {
                $visit(&$($mutable)? call.callee);
                call.args.$iter().for_each($visit);
            }
            Op::Foreign(foreign) => {
                for piece in foreign.pieces.$iter() {
                    if let Piece::Value(value) = piece {
                        $visit(value);
                    }
                }
            }
        }
    };
}

/// One walk over successors, for both shared and mutable references.
macro_rules! walk_successors {
    ($op:expr, $visit:ident, $iter:ident) => {
        match $op {
            Op::Br(target) => $visit(target),
            Op::CondBr { then: a, otherwise: b, .. } | Op::Invoke { normal: a, unwind: b, .. } => {
                [a, b].into_iter().for_each($visit)
            }
            Op::Switch { default, cases, .. } => {
                $visit(default);
                cases.$iter().for_each(|(_, target)| $visit(target));
            }
            Op::IndirectBr { targets, .. } => targets.$iter().for_each($visit),
            Op::Foreign(foreign) => {
                for piece in foreign.pieces.$iter() {
                    if let Piece::Successor(target) = piece {
                        $visit(target);
                    }
                }
            }
            _ => {}
        }
    };
}

impl Op {
    /// Calls `visit` on each operand. Case labels and landing pad clauses are not operands.
    pub fn for_each_operand(&self, mut visit: impl FnMut(Value)) {
        let mut visit = |value: &Value| visit(*value);
        walk_operands!(self, visit, iter);
    }

    /// Lets `visit` change each operand.
    pub fn for_each_operand_mut(&mut self, mut visit: impl FnMut(&mut Value)) {
        walk_operands!(self, visit, iter_mut, mut);
    }

    /// The operands, in the order of [`Op::for_each_operand`].
    pub fn operands(&self) -> SmallVec<[Value; 4]> {
        let mut operands = SmallVec::new();
        self.for_each_operand(|value| operands.push(value));
        operands
    }

    /// The target of each outgoing edge. A block may be named more than once.
    #[inline]
    pub fn successors(&self) -> SmallVec<[BlockId; 2]> {
        match *self {
            Op::Br(target) => return SmallVec::from_buf_and_len([target; 2], 1),
            Op::CondBr { then, otherwise, .. } => return SmallVec::from_buf([then, otherwise]),
            _ => {}
        }
        let mut successors = SmallVec::new();
        let mut visit = |block: &BlockId| successors.push(*block);
        walk_successors!(self, visit, iter);
        successors
    }

    /// Lets `visit` change the target of each outgoing edge.
    pub fn for_each_successor_mut(&mut self, mut visit: impl FnMut(&mut BlockId)) {
        walk_successors!(self, visit, iter_mut);
    }

    /// Whether it ends a block.
    pub fn is_terminator(&self) -> bool {
        match self {
            Op::Ret(_)
            | Op::Br(_)
            | Op::CondBr { .. }
            | Op::Switch { .. }
            | Op::IndirectBr { .. } => true,
            Op::Invoke { .. } | Op::Resume(_) | Op::Unreachable => true,
            Op::Foreign(foreign) => foreign.is_terminator,
            _ => false,
        }
    }

    /// Whether it can neither fault nor change anything, so that only its result matters.
    pub fn is_pure(&self) -> bool {
        match self {
            Op::Binary { op, .. } => !op.is_division(),
            Op::FNeg(_)
            | Op::ICmp { .. }
            | Op::FCmp { .. }
            | Op::Cast { .. }
            | Op::Select { .. }
            | Op::Phi(_) => true,
            Op::FixUndef(_)
            | Op::GetElementPtr { .. }
            | Op::ExtractValue { .. }
            | Op::InsertValue { .. } => true,
            Op::ExtractElement { .. }
            | Op::InsertElement { .. }
            | Op::ShuffleVector { .. }
            | Op::Lift(_) => true,
            // An input stays even if unused: a test must list every value that the program asks for.
            Op::LiftAny(seed) => seed.origin == Origin::Uninitialised,
            _ => false,
        }
    }

    /// The call that a `call` or `invoke` makes.
    pub fn call(&self) -> Option<&Call> {
        match self {
            Op::Call(call) | Op::Invoke { call, .. } => Some(call),
            _ => None,
        }
    }
}
