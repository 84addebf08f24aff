//! Parity: even or odd. Wrap-around is modulo an even number, so the rules from school hold.

use crate::semantics::Bits;
use crate::{Domain, Summary};

pub(crate) struct ParityDomain;

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(crate) enum Parity {
    Even,
    Odd,
    Any,
}

use Parity::{Any, Even, Odd};

impl Domain for ParityDomain {
    type Element = Parity;

    fn name(&self) -> &str {
        "parity"
    }

    fn description(&self) -> &str {
        "even or odd"
    }

    fn top(&self, _: u8) -> Parity {
        Any
    }

    fn lift(&self, value: Bits) -> Parity {
        if value.value() & 1 == 0 { Even } else { Odd }
    }

    fn contains(&self, a: &Parity, value: Bits) -> bool {
        *a == Any || *a == self.lift(value)
    }

    fn join(&self, a: &Parity, b: &Parity, _: u8) -> Parity {
        if a == b { *a } else { Any }
    }

    fn meet(&self, a: &Parity, b: &Parity, _: u8) -> Option<Parity> {
        match (*a, *b) {
            (Any, other) | (other, Any) => Some(other),
            _ => (a == b).then_some(*a),
        }
    }

    fn describe(&self, a: &Parity, _: bool, _: u8) -> String {
        format!("{a:?}").to_lowercase()
    }

    fn add(&self, a: &Parity, b: &Parity, _: u8) -> Parity {
        match (a, b) {
            (Any, _) | (_, Any) => Any,
            (Even, Even) | (Odd, Odd) => Even,
            _ => Odd,
        }
    }

    fn sub(&self, a: &Parity, b: &Parity, width: u8) -> Parity {
        self.add(a, b, width)
    }

    fn mul(&self, a: &Parity, b: &Parity, _: u8) -> Parity {
        match (a, b) {
            (Even, _) | (_, Even) => Even,
            (Odd, Odd) => Odd,
            _ => Any,
        }
    }

    /// The remainder is `a` less a multiple of `b`.
    fn urem(&self, a: &Parity, b: &Parity, _: u8) -> Parity {
        if *b == Even { *a } else { Any }
    }

    fn srem(&self, a: &Parity, b: &Parity, width: u8) -> Parity {
        self.urem(a, b, width)
    }

    fn and(&self, a: &Parity, b: &Parity, width: u8) -> Parity {
        self.mul(a, b, width)
    }

    fn or(&self, a: &Parity, b: &Parity, _: u8) -> Parity {
        match (a, b) {
            (Odd, _) | (_, Odd) => Odd,
            (Even, Even) => Even,
            _ => Any,
        }
    }

    fn xor(&self, a: &Parity, b: &Parity, width: u8) -> Parity {
        self.add(a, b, width)
    }

    /// An odd amount is not 0, except at width 1, where every amount is.
    fn shl(&self, a: &Parity, b: &Parity, width: u8) -> Parity {
        if *a == Even || (*b == Odd && width > 1) { Even } else { Any }
    }

    fn zero_extend(&self, a: &Parity, _: u8, _: u8) -> Parity {
        *a
    }

    fn sign_extend(&self, a: &Parity, _: u8, _: u8) -> Parity {
        *a
    }

    fn truncate(&self, a: &Parity, _: u8, _: u8) -> Parity {
        *a
    }

    fn summarise(&self, a: &Parity, width: u8) -> Summary {
        Summary::any(width).with_bits((*a == Even).into(), (*a == Odd).into())
    }

    fn approximate(&self, summary: &Summary, _: u8) -> Parity {
        match (summary.zeros() & 1, summary.ones() & 1) {
            (1, _) => Even,
            (_, 1) => Odd,
            _ => Any,
        }
    }
}
