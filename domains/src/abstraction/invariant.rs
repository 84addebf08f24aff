//! Abstract tuples, which a fixpoint joins, widens and starts new paths from.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::estimate::{Estimate, Lattice};
use super::{Abstraction, Path};
use crate::semantics::Bits;
use crate::term::PathFacts;
use crate::view::View;
use crate::zone::{Difference, Zone};
use crate::{Handle, Reasoner, Value};

/// Zones relate the first this many positions that are not constant. More gives stronger invariants, and a join
/// looks at each pair.
const MAX_RELATED: usize = 20;

/// Two positions and how both are read.
type Pair = (usize, usize, View);

/// A set of tuples of values. It belongs to no path.
#[derive(Clone)]
pub struct Invariant {
    estimates: Vec<Estimate>,
    /// Bounds on `left - right`, between positions that are not constant. Those that the estimates imply are here
    /// too, so that they outlast the widening of the estimates. Nothing tightens them afterwards: a bound that
    /// widening has dropped would come back, and the chain might never end.
    differences: BTreeMap<Pair, i128>,
}

/// The invariant that a path started from.
pub(super) struct Origin {
    invariant: Invariant,
    positions: FxHashMap<Handle, usize>,
    pub differences: Vec<Difference>,
}

impl Invariant {
    /// Relates the positions by `bound`, which gives `None` for no bound.
    fn new(estimates: Vec<Estimate>, mut bound: impl FnMut(Pair) -> Option<i128>) -> Self {
        let is_related = |&i: &usize| {
            estimates[i].width() > 1
                && estimates[i].lattice().is_some_and(|lattice| lattice.is_relational)
        };
        let related: Vec<_> = (0..estimates.len()).filter(is_related).take(MAX_RELATED).collect();
        let mut differences = BTreeMap::new();
        for view in View::BOTH {
            for (&i, &j) in related
                .iter()
                .flat_map(|i| related.iter().map(move |j| (i, j)))
                .filter(|(i, j)| i != j)
            {
                let trivial =
                    view.limits(estimates[i].width()).1 - view.limits(estimates[j].width()).0;
                differences.extend(
                    bound((i, j, view)).filter(|&c| c < trivial).map(|c| ((i, j, view), c)),
                );
            }
        }
        Self { estimates, differences }
    }

    /// The bound that the estimates imply.
    fn implied(&self, (i, j, view): Pair) -> i128 {
        self.estimates[i].summary().hull(view).1 - self.estimates[j].summary().hull(view).0
    }

    fn bound(&self, pair: Pair) -> i128 {
        self.differences
            .get(&pair)
            .map_or(self.implied(pair), |&stored| stored.min(self.implied(pair)))
    }

    fn has_the_shape_of(&self, other: &Self) -> bool {
        self.estimates.iter().map(Estimate::width).eq(other.estimates.iter().map(Estimate::width))
    }
}

impl Abstraction {
    /// What the current path knows about some values. Terms are converted to the default domain, or to intervals if
    /// that is `term`.
    ///
    /// Until a path assumes something, the values from [`Self::instantiate`] give back exactly what the invariant
    /// said of them, in whichever order and company they are captured.
    pub fn capture(&mut self, values: &[Value]) -> Invariant {
        let origin = self.path.origin.clone().filter(|_| self.path.assumed.is_empty());
        let handles: Vec<_> = values
            .iter()
            .map(|&value| match value {
                Value::Concrete(bits) => self.lift(bits),
                Value::Abstract(handle) => handle,
            })
            .collect();
        let source = |i: usize| {
            origin.as_ref().and_then(|o| Some((&o.invariant, *o.positions.get(&handles[i])?)))
        };
        let estimates = (0..values.len()).map(|i| match source(i) {
            Some((invariant, position)) => invariant.estimates[position].clone(),
            None => self.current(handles[i]),
        });
        let invariant =
            Invariant::new(estimates.collect(), |(i, j, view)| match (source(i), source(j)) {
                (Some((invariant, x)), Some((_, y))) if x != y => {
                    invariant.differences.get(&(x, y, view)).copied()
                }
                _ => Some(self.difference_bound(handles[i], handles[j], view)),
            });
        self.work += 100 * invariant.differences.len() as u64;
        invariant
    }

    /// Whether `big` surely allows every tuple that `small` does.
    pub fn includes(&self, big: &Invariant, small: &Invariant) -> bool {
        big.has_the_shape_of(small)
            && big.estimates.iter().zip(&small.estimates).all(|(big, small)| big.includes(small))
            && big.differences.iter().all(|(&pair, &bound)| small.bound(pair) <= bound)
    }

    /// An upper bound of both. A position whose two sides are in different domains goes to their product, and one
    /// with two constants to the default domain.
    ///
    /// # Panics
    /// If the two differ in length or in the width of a position.
    pub fn join(&self, a: &Invariant, b: &Invariant) -> Invariant {
        Invariant::new(self.combine(a, b, Estimate::join), |pair| {
            Some(a.bound(pair).max(b.bound(pair)))
        })
    }

    /// Like [`Self::join`], but a chain of widenings is finite. A bound that grows stops at the next of the
    /// `thresholds`, which are sign-extended constants.
    ///
    /// # Panics
    /// If the two differ in length or in the width of a position.
    pub fn widen(&self, old: &Invariant, new: &Invariant, thresholds: &[u64]) -> Invariant {
        let estimates = self.combine(old, new, |old, new, lattice| {
            let cut =
                thresholds.iter().map(|&threshold| (threshold, Bits::new(threshold, old.width())));
            let fitting =
                cut.filter(|&(whole, cut)| cut.value() == whole || cut.signed() == whole as i64);
            old.widen(new, lattice, &fitting.map(|(_, cut)| cut).collect::<Vec<_>>())
        });
        let stops = thresholds.iter().map(|&threshold| i128::from(threshold as i64)).chain([0, 1]);
        Invariant::new(estimates, |pair @ (i, j, _)| {
            let was_constant =
                old.estimates[i].constant().or(old.estimates[j].constant()).is_some();
            let before =
                if was_constant { old.implied(pair) } else { *old.differences.get(&pair)? };
            match new.bound(pair) {
                after if after <= before => Some(before),
                after => {
                    stops.clone().flat_map(|stop| [stop, -stop]).filter(|&stop| stop >= after).min()
                }
            }
        })
    }

    fn combine(
        &self,
        a: &Invariant,
        b: &Invariant,
        by: impl Fn(&Estimate, &Estimate, &Lattice) -> Estimate,
    ) -> Vec<Estimate> {
        assert!(a.has_the_shape_of(b), "invariants of different shapes have no upper bound");
        let combined =
            a.estimates.iter().zip(&b.estimates).map(|(a, b)| match (a.lattice(), b.lattice()) {
                (Some(x), Some(y)) if x != y => by(a, b, &Rc::new(x.times(y))),
                (x, y) => by(a, b, x.or(y).unwrap_or(&self.lattices[0])),
            });
        combined.collect()
    }

    /// Turns to a fresh path that knows only the invariant, and gives a value for each position.
    pub fn instantiate(&mut self, invariant: &Invariant) -> Vec<Value> {
        let mut positions = FxHashMap::default();
        let mut values = Vec::new();
        for estimate in &invariant.estimates {
            values.push(match estimate {
                Estimate::Constant(bits) => Value::Concrete(*bits),
                Estimate::Element(element) => {
                    let lattice = self.intern(&element.lattice);
                    let leaf = self.leaf(estimate.clone(), lattice);
                    positions.insert(leaf, values.len());
                    Value::Abstract(leaf)
                }
            });
        }
        let informative =
            invariant.differences.iter().filter(|&(&pair, &bound)| bound < invariant.implied(pair));
        let differences: Vec<_> = informative
            .filter_map(|(&(i, j, view), &bound)| match (values[i], values[j]) {
                (Value::Abstract(left), Value::Abstract(right)) => {
                    Some(Difference { left, right, view, bound })
                }
                _ => None,
            })
            .collect();
        let mut zone = Zone::default();
        let is_contradictory = differences.iter().any(|&difference| zone.add(difference).is_none());
        self.work += 20 * values.len() as u64 + 50 * differences.len() as u64;
        // Terms from earlier paths may still be about, so their variables are not used again.
        self.terms.restore(PathFacts::default().with_variables(self.variables));
        self.path = Path {
            zone: Rc::new(zone),
            origin: Some(Rc::new(Origin { invariant: invariant.clone(), positions, differences })),
            is_approximate: true,
            is_contradictory,
            ..Path::default()
        };
        values
    }

    /// One fact a line, such as `i ∈ [0, 10]` or `i - n ≤ 0`. `names` has the name of each position that should be
    /// shown, and whether it is signed.
    pub fn describe_invariant(
        &self,
        invariant: &Invariant,
        names: &[Option<(String, bool)>],
    ) -> Vec<String> {
        let name = |position: usize| names.get(position)?.as_ref();
        let mut lines = Vec::new();
        for (position, estimate) in invariant.estimates.iter().enumerate() {
            let Some((name, signed)) = name(position) else { continue };
            match estimate {
                Estimate::Constant(_) => {
                    lines.push(format!("{name} = {}", estimate.describe(*signed)))
                }
                Estimate::Element(element) => {
                    for fact in element.lattice.facts(&element.tuple, *signed, estimate.width()) {
                        lines.push(format!(
                            "{name} {} {fact}",
                            if fact.starts_with(['[', '{']) { "∈" } else { "is" }
                        ));
                    }
                }
            }
        }
        for (&(i, j, view), &bound) in &invariant.differences {
            let (Some((left, left_is_signed)), Some((right, right_is_signed))) = (name(i), name(j))
            else {
                continue;
            };
            let reads_alike = |position: usize, signed| {
                View::new(signed) == view || invariant.estimates[position].summary().signed().0 >= 0
            };
            let is_readable =
                view == View::new(*left_is_signed) && reads_alike(j, *right_is_signed);
            if !is_readable || bound >= invariant.implied((i, j, view)) {
                continue;
            }
            lines.extend(match invariant.differences.get(&(j, i, view)) == Some(&-bound) {
                true if i > j => None,
                true if bound == 0 => Some(format!("{left} = {right}")),
                true => Some(format!("{left} - {right} = {bound}")),
                false => Some(format!("{left} - {right} ≤ {bound}")),
            });
        }
        lines
    }
}
