//! What a guesser hands to the checker. In each sum here, unknown `i` is parameter `i` of a predicate.

use crate::effort::Result;
use crate::integers::{Formula, Linear};

/// A meaning for each predicate.
pub type Certificate = Vec<Meaning>;

#[derive(Clone, Default)]
pub struct Meaning {
    /// The predicate holds if all the facts of some case do.
    pub cases: Vec<Vec<Fact>>,
    /// A hint: once states are split in these ways, each part lies within one case.
    pub splits: Vec<Split>,
}

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Fact {
    Nonnegative(Linear),
    Zero(Linear),
    Multiple(Linear, i128),
}

#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum Split {
    /// By whether the sum is negative.
    Sign(Linear),
    /// By its remainder.
    Residue(Linear, i128),
    /// By its value from the first number to the second, and otherwise by the side that it is on.
    Value(Linear, i128, i128),
}

impl Fact {
    pub fn sum(&self) -> &Linear {
        let (Self::Nonnegative(sum) | Self::Zero(sum) | Self::Multiple(sum, _)) = self;
        sum
    }

    pub fn of(&self, arguments: &[Linear]) -> Result<Formula> {
        let sum = self.sum().of(arguments)?;
        Ok(match *self {
            Self::Nonnegative(_) => Formula::Nonnegative(sum),
            Self::Zero(_) => Formula::Zero(sum),
            Self::Multiple(_, modulus) => Formula::Multiple(sum, modulus),
        })
    }
}

pub fn conjunction(facts: &[Fact], arguments: &[Linear]) -> Result<Formula> {
    facts.iter().map(|fact| fact.of(arguments)).collect::<Result<_>>().map(Formula::All)
}

impl Split {
    pub fn as_sign(&self) -> Option<&Linear> {
        if let Self::Sign(sum) = self { Some(sum) } else { None }
    }

    /// Formulas of which one always holds.
    pub fn sides(&self, arguments: &[Linear]) -> Result<Vec<Formula>> {
        match self {
            Self::Sign(sum) => {
                let sum = sum.of(arguments)?;
                Ok(vec![Formula::at_most(&sum, -1)?, Formula::Nonnegative(sum)])
            }
            &Self::Residue(ref sum, modulus) => {
                let sum = sum.of(arguments)?;
                (0..modulus.max(1))
                    .map(|rest| Ok(Formula::Multiple(sum.offset(-rest)?, modulus.max(1))))
                    .collect()
            }
            &Self::Value(ref sum, first, last) => {
                let sum = sum.of(arguments)?;
                let outside =
                    [Formula::at_most(&sum, first - 1), Formula::at_least(&sum, last + 1)];
                (first..=last).map(|value| Formula::equal(&sum, value)).chain(outside).collect()
            }
        }
    }
}
