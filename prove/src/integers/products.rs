//! What follows, in linear arithmetic, from products of sums.
//!
//! Each product is multiplied out over the unknowns that no equation ties together, with a new unknown for each pair of
//! them. That proves the identities of polynomials. Bounds on the factors give McCormick's envelope (1976).

use std::collections::BTreeMap;

use super::{Formula, Linear, Polyhedron, Unknown, times};
use crate::effort::{Meter, Result, or_if_too_large};

/// An envelope at a larger bound would overflow the simplex method, and say little.
const MAX_CORNER: i128 = 1 << 20;

type Monomials = BTreeMap<[Unknown; 2], Linear>;

impl Polyhedron {
    pub(super) fn has_products(&self) -> bool {
        !self.products.is_empty()
    }

    /// Forgets the products, and gives their consequences.
    pub(super) fn take_products(&mut self, meter: &Meter) -> Result<Vec<Formula>> {
        let (mut monomials, mut consequences) = (Monomials::new(), Vec::new());
        for product in std::mem::take(&mut self.products) {
            meter.spend(self.size())?;
            let found = self.consequences(&product, &mut monomials, meter);
            consequences.extend(or_if_too_large(found, Vec::new())?);
        }
        Ok(consequences)
    }

    fn consequences(
        &mut self,
        [product, a, b]: &[Linear; 3],
        monomials: &mut Monomials,
        meter: &Meter,
    ) -> Result<Vec<Formula>> {
        let (a, b) = (self.reduce(a)?, self.reduce(b)?);
        let mut value = b.scaled(a.constant)?.plus(&a.offset(-a.constant)?, b.constant)?;
        for &(x, first) in &a.terms {
            for &(y, second) in &b.terms {
                let monomial =
                    monomials.entry([x.min(y), x.max(y)]).or_insert_with(|| self.fresh());
                value = value.plus(monomial, times(first, second)?)?;
            }
        }
        let mut found = vec![Formula::Zero(value.plus(product, -1)?)];
        if !a.terms.is_empty() && !b.terms.is_empty() && self.constrains(product) {
            found.extend(self.envelope(product, &a, &b, meter)?);
        }
        Ok(found)
    }

    fn envelope(
        &mut self,
        product: &Linear,
        a: &Linear,
        b: &Linear,
        meter: &Meter,
    ) -> Result<Vec<Formula>> {
        let (mut found, mut corners) = (Vec::new(), Vec::new());
        let (of_a, of_b) = (self.ends(a, meter)?, self.ends(b, meter)?);
        for &(first, x) in &of_a {
            for &(second, y) in &of_b {
                corners.push(times(x, y)?);
                if x.abs().max(y.abs()) <= MAX_CORNER {
                    // The sign of (a - x)(b - y) is known.
                    let expanded = product.plus(a, -y)?.plus(b, -x)?.offset(x * y)?;
                    found.push(Formula::Nonnegative(expanded.scaled(first * second)?));
                }
            }
        }
        if let &[w, x, y, z] = &corners[..] {
            found.push(Formula::between(product, w.min(x).min(y).min(z), w.max(x).max(y).max(z))?);
        }
        if a == b {
            found.extend([product.plus(a, -1)?, product.plus(a, 1)?].map(Formula::Nonnegative));
        }
        Ok(found)
    }

    /// The upper bound of a sum after 1, and its lower bound after -1, as far as it has them.
    fn ends(&mut self, sum: &Linear, meter: &Meter) -> Result<Vec<(i128, i128)>> {
        let mut ends = Vec::new();
        for side in [1, -1] {
            ends.extend(self.maximum(&sum.scaled(side)?, meter)?.map(|most| (side, side * most)));
        }
        Ok(ends)
    }
}
