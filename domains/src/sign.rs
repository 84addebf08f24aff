//! Signs: any set of negative, zero and positive.
//!
//! The rules from school do not survive wrap-around: the sum of two positive numbers can be negative, and their
//! product can be anything.

use crate::semantics::Bits;
use crate::{Domain, Refined, Summary};

pub(crate) struct SignDomain;

/// A set of signs, one bit each. The bits are in the signed order.
type Signs = u8;

const NEGATIVE: Signs = 1;
const ZERO: Signs = 2;
const POSITIVE: Signs = 4;
const ANY: Signs = NEGATIVE | ZERO | POSITIVE;

fn each(signs: Signs) -> impl Iterator<Item = Signs> {
    [NEGATIVE, ZERO, POSITIVE].into_iter().filter(move |sign| signs & sign != 0)
}

fn pairs(a: Signs, b: Signs) -> impl Iterator<Item = (Signs, Signs)> {
    each(a).flat_map(move |a| each(b).map(move |b| (a, b)))
}

/// Extends a rule for single signs to sets.
fn by_cases(a: &Signs, b: &Signs, rule: impl Fn(Signs, Signs) -> Signs) -> Signs {
    pairs(*a, *b).fold(0, |all, (a, b)| all | rule(a, b))
}

/// Keeps the signs that occur in some pair for which a comparison can hold.
fn keep(a: &Signs, b: &Signs, can_hold: impl Fn(Signs, Signs) -> bool) -> Refined<Signs> {
    pairs(*a, *b).filter(|&(a, b)| can_hold(a, b)).reduce(|x, y| (x.0 | y.0, x.1 | y.1))
}

/// The place of a sign in the unsigned order, where negative numbers are the greatest.
fn unsigned_rank(sign: Signs) -> u8 {
    if sign == NEGATIVE { u8::MAX } else { sign }
}

impl Domain for SignDomain {
    type Element = Signs;

    fn name(&self) -> &str {
        "sign"
    }

    fn description(&self) -> &str {
        "negative, zero or positive, and their unions"
    }

    fn top(&self, _: u8) -> Signs {
        ANY
    }

    fn lift(&self, value: Bits) -> Signs {
        match value.signed() {
            ..0 => NEGATIVE,
            0 => ZERO,
            1.. => POSITIVE,
        }
    }

    fn contains(&self, a: &Signs, value: Bits) -> bool {
        a & self.lift(value) != 0
    }

    fn join(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        a | b
    }

    fn meet(&self, a: &Signs, b: &Signs, _: u8) -> Option<Signs> {
        (a & b != 0).then_some(a & b)
    }

    fn describe(&self, a: &Signs, signed: bool, _: u8) -> String {
        let names = [
            "nothing",
            "negative",
            "zero",
            "non-positive",
            "positive",
            "non-zero",
            "non-negative",
            "any",
        ];
        let reading = if signed || a & NEGATIVE == (a & POSITIVE) >> 2 { "" } else { " if signed" };
        format!("{}{reading}", names[usize::from(*a)])
    }

    fn add(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        by_cases(a, b, |a, b| match (a, b) {
            (ZERO, other) | (other, ZERO) => other,
            (POSITIVE, POSITIVE) => POSITIVE | NEGATIVE,
            _ => ANY,
        })
    }

    /// The least number is its own negation.
    fn sub(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        by_cases(a, b, |a, b| match (a, b) {
            (_, ZERO) => a,
            (ZERO, POSITIVE) => NEGATIVE,
            _ if a != b => POSITIVE | NEGATIVE,
            _ => ANY,
        })
    }

    fn mul(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        if *a == ZERO || *b == ZERO { ZERO } else { ANY }
    }

    fn udiv(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        by_cases(a, b, |a, b| match (a, b) {
            (_, ZERO) => NEGATIVE,
            (ZERO, _) | (POSITIVE, NEGATIVE) => ZERO,
            (NEGATIVE, POSITIVE) => POSITIVE | NEGATIVE,
            _ if a == NEGATIVE => ANY,
            _ => ZERO | POSITIVE,
        })
    }

    fn sdiv(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        by_cases(a, b, |a, b| match (a, b) {
            (NEGATIVE, ZERO) => POSITIVE | NEGATIVE,
            (_, ZERO) => NEGATIVE,
            (ZERO, _) => ZERO,
            (POSITIVE, POSITIVE) => ZERO | POSITIVE,
            (NEGATIVE, NEGATIVE) => ANY,
            _ => ZERO | NEGATIVE,
        })
    }

    fn urem(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        by_cases(a, b, |a, b| match (a, b) {
            (_, ZERO) | (ZERO, _) | (POSITIVE, NEGATIVE) => a,
            (_, POSITIVE) => ZERO | POSITIVE,
            _ => ANY,
        })
    }

    fn srem(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        if *b == ZERO { *a } else { a | ZERO }
    }

    fn and(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        by_cases(a, b, |a, b| match (a, b) {
            (ZERO, _) | (_, ZERO) => ZERO,
            (NEGATIVE, NEGATIVE) => NEGATIVE,
            _ => ZERO | POSITIVE,
        })
    }

    fn or(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        by_cases(a, b, |a, b| match (a, b) {
            (NEGATIVE, _) | (_, NEGATIVE) => NEGATIVE,
            (ZERO, ZERO) => ZERO,
            _ => POSITIVE,
        })
    }

    fn xor(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        by_cases(a, b, |a, b| match (a, b) {
            (ZERO, other) | (other, ZERO) => other,
            _ if a == b => ZERO | POSITIVE,
            _ => NEGATIVE,
        })
    }

    fn shl(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        if *a == ZERO || *b == ZERO { *a } else { ANY }
    }

    fn lshr(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        if *a == ZERO || *b == ZERO { *a } else { a | ZERO | POSITIVE }
    }

    fn ashr(&self, a: &Signs, b: &Signs, _: u8) -> Signs {
        if a & POSITIVE == 0 || *b == ZERO { *a } else { a | ZERO }
    }

    fn zero_extend(&self, a: &Signs, _: u8, _: u8) -> Signs {
        if a & NEGATIVE == 0 { *a } else { a & ZERO | POSITIVE }
    }

    fn sign_extend(&self, a: &Signs, _: u8, _: u8) -> Signs {
        *a
    }

    fn truncate(&self, a: &Signs, _: u8, _: u8) -> Signs {
        if *a == ZERO { ZERO } else { ANY }
    }

    fn refine_ne(&self, a: &Signs, b: &Signs, _: u8) -> Refined<Signs> {
        keep(a, b, |a, b| (a, b) != (ZERO, ZERO))
    }

    fn refine_ult(&self, a: &Signs, b: &Signs, _: u8) -> Refined<Signs> {
        keep(a, b, |a, b| unsigned_rank(a) <= unsigned_rank(b) && b != ZERO)
    }

    fn refine_ule(&self, a: &Signs, b: &Signs, _: u8) -> Refined<Signs> {
        keep(a, b, |a, b| unsigned_rank(a) <= unsigned_rank(b))
    }

    fn refine_slt(&self, a: &Signs, b: &Signs, _: u8) -> Refined<Signs> {
        keep(a, b, |a, b| a <= b && (a, b) != (ZERO, ZERO))
    }

    fn refine_sle(&self, a: &Signs, b: &Signs, _: u8) -> Refined<Signs> {
        keep(a, b, |a, b| a <= b)
    }

    fn summarise(&self, a: &Signs, width: u8) -> Summary {
        let zero_is_out = i64::from(a & ZERO == 0);
        let min = if a & NEGATIVE == 0 { zero_is_out } else { i64::MIN };
        let max = if a & POSITIVE == 0 { -zero_is_out } else { i64::MAX };
        Summary::any(width).with_signed(min, max).with_unsigned(zero_is_out as u64, u64::MAX)
    }

    fn approximate(&self, summary: &Summary, _: u8) -> Signs {
        let (min, max) = summary.signed();
        let only_if = |is_possible, sign| if is_possible { sign } else { 0 };
        only_if(min < 0, NEGATIVE)
            | only_if(summary.unsigned().0 == 0, ZERO)
            | only_if(max > 0, POSITIVE)
    }
}
