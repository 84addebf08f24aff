//! The two ways to read bits as a number.

pub(crate) use symjit_solver::transfer::interval::Span;

use crate::semantics::{Bits, mask, sign_bit};

/// How bits are read as a number.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub(crate) enum View {
    Signed,
    Unsigned,
}

impl View {
    pub const BOTH: [Self; 2] = [Self::Signed, Self::Unsigned];

    pub fn new(signed: bool) -> Self {
        if signed { Self::Signed } else { Self::Unsigned }
    }

    pub fn other(self) -> Self {
        Self::new(self == Self::Unsigned)
    }

    pub fn read(self, bits: Bits) -> i128 {
        match self {
            Self::Signed => bits.signed().into(),
            Self::Unsigned => bits.value().into(),
        }
    }

    /// The numbers that a width can hold.
    pub fn limits(self, width: u8) -> Span {
        match self {
            Self::Signed => (-i128::from(sign_bit(width)), i128::from(sign_bit(width)) - 1),
            Self::Unsigned => (0, mask(width).into()),
        }
    }

    /// Whether a width holds all of `span` without wrapping around.
    pub fn fits(self, span: Span, width: u8) -> bool {
        let (min, max) = self.limits(width);
        min <= span.0 && span.1 <= max
    }
}
