//! Linear arithmetic over the integers, with a little on products. It may fail to see that there is no solution, but never denies one.

mod linear;
mod polyhedron;
mod products;
mod simplex;
#[cfg(test)]
mod tests;

use std::rc::Rc;

pub use linear::{Linear, Unknown, gcd, times};
pub use polyhedron::Polyhedron;

use crate::effort::{Meter, Result};

#[derive(Clone, Debug)]
pub enum Formula {
    Nonnegative(Linear),
    Zero(Linear),
    /// That the sum is a multiple of a positive number.
    Multiple(Linear, i128),
    /// That the first sum is the product of the other two.
    Product(Rc<[Linear; 3]>),
    All(Rc<[Formula]>),
    Any(Rc<[Formula]>),
}

impl Formula {
    pub fn all(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::All(parts.into_iter().collect())
    }

    pub fn any(parts: impl IntoIterator<Item = Self>) -> Self {
        Self::Any(parts.into_iter().collect())
    }

    pub fn at_least(sum: &Linear, least: i128) -> Result<Self> {
        sum.offset(-least).map(Self::Nonnegative)
    }

    pub fn at_most(sum: &Linear, most: i128) -> Result<Self> {
        sum.scaled(-1)?.offset(most).map(Self::Nonnegative)
    }

    pub fn between(sum: &Linear, least: i128, most: i128) -> Result<Self> {
        Ok(Self::all([Self::at_least(sum, least)?, Self::at_most(sum, most)?]))
    }

    pub fn equal(sum: &Linear, value: i128) -> Result<Self> {
        sum.offset(-value).map(Self::Zero)
    }
}

pub type Visit<'a> = &'a mut dyn FnMut(&mut Polyhedron) -> Result<bool>;

/// Visits polyhedra that together hold each point of `start` which satisfies all the formulas, while `visit` says
/// true. It tells whether that always did.
pub fn for_all_cases(
    mut start: Polyhedron,
    formulas: &[Formula],
    meter: &Meter,
    visit: Visit,
) -> Result<bool> {
    let (mut pending, mut choices): (Vec<_>, Vec<_>) =
        (formulas.iter().rev().collect(), Vec::new());
    meter.spend(start.size())?;
    while let Some(formula) = pending.pop() {
        match formula {
            Formula::All(parts) => pending.extend(parts.iter().rev()),
            Formula::Any(parts) if parts.len() == 1 => pending.push(&parts[0]),
            Formula::Any(_) => choices.push(formula.clone()),
            atom => start.add(atom, meter)?,
        }
    }
    if start.is_plainly_empty(meter)? {
        return Ok(true);
    }
    if choices.is_empty() {
        choices.extend(start.choice_of_laps(meter)?);
    }
    if choices.is_empty() && start.has_products() {
        let consequences = start.take_products(meter)?;
        return for_all_cases(start, &consequences, meter, visit);
    }
    let Some(Formula::Any(cases)) = choices.first().cloned() else {
        return if start.is_empty(meter)? { Ok(true) } else { visit(&mut start) };
    };
    for case in cases.iter() {
        choices[0] = case.clone();
        if !for_all_cases(start.clone(), &choices, meter, visit)? {
            return Ok(false);
        }
    }
    Ok(true)
}
