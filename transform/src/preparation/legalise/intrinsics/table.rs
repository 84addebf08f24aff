//! The families of intrinsics, by name.

use symjit_ir::host_float::HostFunction;
use symjit_ir::{BinaryOp, CastOp};

use super::integer::Integer;
use super::operator;
use super::vector::Vector;
use crate::preparation::legalise::float::maths::Maths;

/// What a family of intrinsics does.
#[derive(Clone, Copy)]
pub enum Intrinsic {
    Unknown,
    /// Does nothing, and gives this if it gives anything.
    Constant(u64),
    /// Gives its first operand.
    Identity,
    IsConstant,
    ObjectSize,
    Trap,
    Assume,
    Copy {
        may_overlap: bool,
    },
    Fill,
    FillPattern,
    StackSave,
    StackRestore,
    PointerMask,
    LoadRelative,
    Integer(Integer),
    Maths(Maths),
    Convert(CastOp),
    IsClass,
    FloatCompare,
    Vector(Vector),
}

/// No family's name has more words.
const MAX_WORDS: usize = 5;

impl Intrinsic {
    /// The family of `llvm.<name>`. Names end in types, whose spelling differs between releases,
    /// and a family often starts out as `experimental`.
    pub fn named(name: &str) -> Self {
        let name = name.strip_prefix("experimental.").unwrap_or(name);
        let words: Vec<_> = name.split('.').take(MAX_WORDS).collect();
        let mut longest_first = (1..=words.len()).rev().map(|count| words[..count].join("."));
        longest_first.find_map(|family| Self::family(&family)).unwrap_or(Self::Unknown)
    }

    fn family(name: &str) -> Option<Self> {
        if let Some(name) = name.strip_prefix("constrained.") {
            return Self::constrained(name);
        }
        if let Some(name) = name.strip_prefix("vector.reduce.") {
            return Self::reduction(name).map(Self::Vector);
        }
        Some(match name {
            "dbg"
            | "donothing"
            | "sideeffect"
            | "pseudoprobe"
            | "fake.use"
            | "prefetch"
            | "clear_cache"
            | "noalias.scope.decl"
            | "invariant.start"
            | "invariant.end"
            | "var.annotation"
            | "codeview.annotation"
            | "x86.sse2.pause"
            | "aarch64.hint"
            | "aarch64.isb" => Self::Constant(0),
            // 1 is true, and also the number of rounding to nearest.
            "allow.runtime.check" | "allow.ubsan.check" | "get.rounding" | "flt.rounds" => {
                Self::Constant(1)
            }
            "expect"
            | "annotation"
            | "ptr.annotation"
            | "launder.invariant.group"
            | "strip.invariant.group"
            | "threadlocal.address"
            | "ssa.copy"
            | "arithmetic.fence" => Self::Identity,
            "is.constant" => Self::IsConstant,
            "objectsize" => Self::ObjectSize,
            "trap" | "debugtrap" | "ubsantrap" => Self::Trap,
            "assume" => Self::Assume,
            "memcpy" => Self::Copy { may_overlap: false },
            "memmove" => Self::Copy { may_overlap: true },
            "memset" => Self::Fill,
            "memset.pattern" => Self::FillPattern,
            "stacksave" => Self::StackSave,
            "stackrestore" => Self::StackRestore,
            "ptrmask" => Self::PointerMask,
            "load.relative" => Self::LoadRelative,
            "fptosi.sat" => Self::Convert(CastOp::FpToSi),
            "fptoui.sat" => Self::Convert(CastOp::FpToUi),
            "is.fpclass" => Self::IsClass,
            _ => (Integer::named(name).map(Self::Integer))
                .or_else(|| maths(name).map(Self::Maths))
                .or_else(|| Vector::named(name).map(Self::Vector))?,
        })
    }

    fn constrained(name: &str) -> Option<Self> {
        if matches!(name, "fcmp" | "fcmps") {
            return Some(Self::FloatCompare);
        }
        let arithmetic = operator(name).filter(|op| op.is_float()).map(Maths::Binary);
        let maths = arithmetic.or_else(|| maths(name)).map(Self::Maths);
        maths.or_else(|| CastOp::from_keyword(name).map(Self::Convert))
    }

    fn reduction(name: &str) -> Option<Vector> {
        Some(match (operator(name), Integer::named(name), Maths::named(name)) {
            (Some(op @ (BinaryOp::FAdd | BinaryOp::FMul)), ..) => Vector::Accumulate(op),
            (Some(op), ..) if !op.is_float() => Vector::Reduce(Integer::Binary(op)),
            (_, Some(extreme @ Integer::Extreme { .. }), _) => Vector::Reduce(extreme),
            (.., Some(extreme @ Maths::Extreme { .. })) => Vector::ReduceFloats(extreme),
            _ => return None,
        })
    }
}

fn maths(name: &str) -> Option<Maths> {
    match name {
        "fmuladd" => Some(Maths::MulAdd),
        "canonicalize" => Some(Maths::Canonicalise),
        "powi" => Some(Maths::Apply(HostFunction::Powi)),
        "minnum" | "minimumnum" => Maths::named("fmin"),
        "maxnum" | "maximumnum" => Maths::named("fmax"),
        "minimum" => Maths::named("fminimum"),
        "maximum" => Maths::named("fmaximum"),
        _ => Maths::named(name),
    }
}
