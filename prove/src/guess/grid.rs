//! Linear equations and congruences: Karr's domain (1976), as Granger extended it (1991).

use crate::certificate::Fact;
use crate::effort::Result;
use crate::integers::{Linear, Unknown, gcd, times};

/// Sums, each with the number that it is a multiple of. For 0, that is an equation.
#[derive(Clone, PartialEq, Eq)]
pub struct Grid(Vec<(Linear, i128)>);

impl Grid {
    pub fn point(values: impl Iterator<Item = i128>) -> Self {
        Self(
            (0..)
                .zip(values)
                .map(|(unknown, value)| {
                    (Linear { constant: -value, ..Linear::unknown(unknown) }, 0)
                })
                .collect(),
        )
    }

    pub fn facts(&self) -> impl Iterator<Item = Fact> {
        self.0.iter().cloned().map(|(sum, modulus)| {
            if modulus == 0 { Fact::Zero(sum) } else { Fact::Multiple(sum, modulus) }
        })
    }

    /// Grows to hold the point that these sums make, whatever their unknowns are.
    pub fn include(&mut self, image: &[Linear]) -> Result<()> {
        self.add_generator(&Vec::from_iter(image.iter().map(|sum| sum.constant)), 1)?;
        directions(image).iter().try_for_each(|direction| self.add_generator(direction, 0))
    }

    /// `weight` is 1 for a point, and 0 for a direction.
    fn add_generator(&mut self, generator: &[i128], weight: i128) -> Result<()> {
        let value = |sum: &Linear| {
            sum.range(|unknown| (generator[unknown as usize], generator[unknown as usize]))
        };
        let mut broken = Vec::new();
        for (sum, modulus) in std::mem::take(&mut self.0) {
            let value = value(&sum)?.0 - (1 - weight) * sum.constant;
            match if modulus == 0 { value } else { value.rem_euclid(modulus) } {
                0 => self.0.push((sum, modulus)),
                value => broken.push((sum, modulus, value)),
            }
        }
        // One of the broken rows cancels the generator out of the others, and is then weakened to hold for it.
        broken.sort_by_key(|row| (row.1 == 0, std::cmp::Reverse((row.0.terms.len(), row.2.abs()))));
        let Some((mut pivot, mut modulus, mut value)) = broken.pop() else { return Ok(()) };
        for (sum, own, theirs) in broken {
            if modulus == 0 {
                self.push(sum.scaled(value)?.plus(&pivot, -theirs)?, times(own, value.abs())?);
                continue;
            }
            let common = times(modulus / gcd(modulus, own), own)?;
            let (mut a, mut b) = (
                (pivot.scaled(common / modulus)?, value * (common / modulus)),
                (sum.scaled(common / own)?, theirs * (common / own)),
            );
            while b.1 != 0 {
                let steps = a.1 / b.1;
                (a, b) = (b.clone(), (a.0.plus(&b.0, -steps)?.modulo(common), a.1 % b.1));
            }
            self.push(b.0, common);
            (pivot, modulus, value) = (a.0, common, a.1);
        }
        self.push(pivot, gcd(modulus, value));
        Ok(())
    }

    fn push(&mut self, sum: Linear, modulus: i128) {
        let sum = if modulus > 0 { sum.modulo(modulus) } else { sum };
        let divisor = gcd(gcd(sum.content(), sum.constant), modulus);
        if !sum.terms.is_empty() {
            self.0.push((sum.divided(divisor), modulus / divisor));
        }
    }
}

/// How the point that some sums make moves with each of their unknowns.
pub fn directions(image: &[Linear]) -> Vec<Vec<i128>> {
    let mut unknowns: Vec<Unknown> =
        image.iter().flat_map(|sum| &sum.terms).map(|term| term.0).collect();
    unknowns.sort_unstable();
    unknowns.dedup();
    unknowns
        .into_iter()
        .map(|unknown| image.iter().map(|sum| sum.factor(unknown)).collect())
        .collect()
}
