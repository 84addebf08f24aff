//! Constant propagation: one known value, or any. This is the flat lattice.
//!
//! See Kildall, *A Unified Approach to Global Program Optimization* (1973).

use crate::semantics::{BinaryOp, Bits, Comparison, mask};
use crate::view::View;
use crate::{Domain, Refined, Summary};

pub(crate) struct ConstantDomain;

/// `None` is top.
type Constant = Option<Bits>;

fn fold(op: BinaryOp, a: &Constant, b: &Constant) -> Constant {
    Some(op.evaluate((*a)?, (*b)?))
}

/// The operand that equals `value`, for operations where it decides the result alone.
fn absorbing(value: u64, a: &Constant, b: &Constant) -> Constant {
    a.iter().chain(b).copied().find(|operand| operand.value() == value)
}

fn test(comparison: Comparison, a: &Constant, b: &Constant) -> Refined<Constant> {
    a.zip(*b).is_none_or(|(a, b)| comparison.evaluate(a, b)).then_some((*a, *b))
}

/// Operations that are known only if both operands are.
macro_rules! folded {
    ($($method:ident: $op:ident),+) => {$(
        fn $method(&self, a: &Constant, b: &Constant, _: u8) -> Constant {
            fold(BinaryOp::$op, a, b)
        }
    )+};
}

/// Comparisons that are decided only if both operands are known.
macro_rules! tested {
    ($($method:ident: $comparison:ident),+) => {$(
        fn $method(&self, a: &Constant, b: &Constant, _: u8) -> Refined<Constant> {
            test(Comparison::$comparison, a, b)
        }
    )+};
}

impl Domain for ConstantDomain {
    type Element = Constant;

    fn name(&self) -> &str {
        "constant"
    }

    fn description(&self) -> &str {
        "one known value, or any"
    }

    fn top(&self, _: u8) -> Constant {
        None
    }

    fn lift(&self, value: Bits) -> Constant {
        Some(value)
    }

    fn contains(&self, a: &Constant, value: Bits) -> bool {
        a.is_none_or(|known| known == value)
    }

    fn join(&self, a: &Constant, b: &Constant, _: u8) -> Constant {
        a.filter(|_| a == b)
    }

    fn meet(&self, a: &Constant, b: &Constant, _: u8) -> Option<Constant> {
        test(Comparison::Eq, a, b).map(|_| a.or(*b))
    }

    fn describe(&self, a: &Constant, signed: bool, _: u8) -> String {
        a.map_or("any".into(), |known| View::new(signed).read(known).to_string())
    }

    folded!(add: Add, sub: Sub, udiv: UDiv, sdiv: SDiv, urem: URem, srem: SRem);
    folded!(xor: Xor, shl: Shl, lshr: LShr, ashr: AShr);

    fn mul(&self, a: &Constant, b: &Constant, _: u8) -> Constant {
        fold(BinaryOp::Mul, a, b).or(absorbing(0, a, b))
    }

    fn and(&self, a: &Constant, b: &Constant, _: u8) -> Constant {
        fold(BinaryOp::And, a, b).or(absorbing(0, a, b))
    }

    fn or(&self, a: &Constant, b: &Constant, width: u8) -> Constant {
        fold(BinaryOp::Or, a, b).or(absorbing(mask(width), a, b))
    }

    fn zero_extend(&self, a: &Constant, _: u8, to: u8) -> Constant {
        a.map(|known| Bits::new(known.value(), to))
    }

    fn sign_extend(&self, a: &Constant, _: u8, to: u8) -> Constant {
        a.map(|known| Bits::new(known.signed() as u64, to))
    }

    fn truncate(&self, a: &Constant, _: u8, to: u8) -> Constant {
        a.map(|known| Bits::new(known.value(), to))
    }

    tested!(refine_ne: Ne, refine_ult: Ult, refine_ule: Ule, refine_slt: Slt, refine_sle: Sle);

    fn summarise(&self, a: &Constant, width: u8) -> Summary {
        a.map_or(Summary::any(width), Summary::exactly)
    }
}
