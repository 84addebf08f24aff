//! Sums of multiples of unknowns.

use crate::effort::{Result, Stop};

pub type Unknown = u32;

/// No number in it is further from 0 than this, so that negating one or adding a few cannot overflow.
const LIMIT: u128 = 1 << 124;

#[derive(Clone, Default, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Linear {
    /// In order, and with no factor of 0.
    pub terms: Vec<(Unknown, i128)>,
    pub constant: i128,
}

pub(super) fn within_limit(value: i128) -> Result<i128> {
    if value.unsigned_abs() <= LIMIT { Ok(value) } else { Err(Stop::TooLarge) }
}

#[inline]
pub fn times(a: i128, b: i128) -> Result<i128> {
    match (i64::try_from(a), i32::try_from(b)) {
        (Ok(a), Ok(b)) => Ok(i128::from(a) * i128::from(b)),
        _ => within_limit(a.checked_mul(b).ok_or(Stop::TooLarge)?),
    }
}

pub fn gcd(a: i128, b: i128) -> i128 {
    let (mut a, mut b) = (a.unsigned_abs(), b.unsigned_abs());
    while a > 1 {
        (a, b) = match (u64::try_from(a), u64::try_from(b)) {
            (Ok(a), Ok(b)) => ((b % a).into(), a.into()),
            _ => (b % a, a),
        };
    }
    (if a == 1 { 1 } else { b }) as i128
}

impl Linear {
    pub fn constant(constant: i128) -> Self {
        Self { terms: Vec::new(), constant }
    }

    pub fn unknown(unknown: Unknown) -> Self {
        Self { terms: vec![(unknown, 1)], constant: 0 }
    }

    pub fn as_constant(&self) -> Option<i128> {
        self.terms.is_empty().then_some(self.constant)
    }

    pub fn factor(&self, unknown: Unknown) -> i128 {
        self.terms.iter().find(|term| term.0 == unknown).map_or(0, |term| term.1)
    }

    /// `self + scale · other`.
    pub fn plus(&self, other: &Self, scale: i128) -> Result<Self> {
        let (mut terms, mut own) =
            (Vec::with_capacity(self.terms.len() + other.terms.len()), &self.terms[..]);
        for &(unknown, factor) in &other.terms {
            let mut sum = times(factor, scale)?;
            while let [first, rest @ ..] = own
                && first.0 <= unknown
            {
                if first.0 == unknown {
                    sum += first.1
                } else {
                    terms.push(*first)
                }
                own = rest;
            }
            if sum != 0 {
                terms.push((unknown, within_limit(sum)?));
            }
        }
        terms.extend(own);
        Ok(Self { terms, constant: within_limit(self.constant + times(other.constant, scale)?)? })
    }

    pub fn scaled(&self, scale: i128) -> Result<Self> {
        Self::default().plus(self, scale)
    }

    pub fn offset(&self, by: i128) -> Result<Self> {
        self.plus(&Self::constant(by), 1)
    }

    /// The sum with a value in place of each unknown.
    pub fn of(&self, values: &[Self]) -> Result<Self> {
        let add = |sum: Self, &(unknown, factor): &(Unknown, i128)| {
            sum.plus(&values[unknown as usize], factor)
        };
        self.terms.iter().try_fold(Self::constant(self.constant), add)
    }

    /// The greatest common divisor of the factors.
    pub fn content(&self) -> i128 {
        self.terms.iter().fold(0, |divisor, term| gcd(divisor, term.1))
    }

    /// Divided by a divisor of its factors, with the constant rounded down.
    pub fn divided(mut self, divisor: i128) -> Self {
        if divisor > 1 {
            self.terms.iter_mut().for_each(|term| term.1 /= divisor);
            self.constant = self.constant.div_euclid(divisor);
        }
        self
    }

    /// The sum with the smallest numbers that has the same remainder.
    pub fn modulo(mut self, modulus: i128) -> Self {
        let nearest =
            |value: i128| (value + (modulus - 1) / 2).rem_euclid(modulus) - (modulus - 1) / 2;
        self.terms.iter_mut().for_each(|term| term.1 = nearest(term.1));
        self.terms.retain(|term| term.1 != 0);
        Self { constant: nearest(self.constant), ..self }
    }

    /// The least and the greatest value, given those of each unknown.
    pub fn range(&self, range_of: impl Fn(Unknown) -> (i128, i128)) -> Result<(i128, i128)> {
        self.terms.iter().try_fold(
            (self.constant, self.constant),
            |(least, most), &(unknown, factor)| {
                let (low, high) = range_of(unknown);
                let (a, b) = (times(low, factor)?, times(high, factor)?);
                Ok((within_limit(least + a.min(b))?, within_limit(most + a.max(b))?))
            },
        )
    }
}
