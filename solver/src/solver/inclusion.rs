//! Whether one part of an old projection allows all that a new projection does in its slots.
//!
//! That is: for all values of the new variables, are there values of the old ones that give the
//! same tuple? A *witness* is a term for each old variable, over the new ones. If every model of
//! the new side suits one of the witnesses, the answer is yes, wherever they came from.
//!
//! The loop is counterexample-guided synthesis (Solar-Lezama and others, *Combinatorial Sketching for Finite
//! Programs*, 2006), and its queries have no quantifier. Lauko, Ročkai and Barnat, *Symbolic Computation via
//! Program Transformation* (2018), leave the comparison of states to an SMT solver.

use std::cell::Cell;

use super::Solver;
use crate::path::Path;
use crate::projection::witness::Instance;
use crate::projection::{Edge, Part};
use crate::semantics::{BinaryOp, Bits};
use crate::term::{Term, Terms};

/// How many witnesses a proof may try. More matches more states, and spends longer on those that it cannot.
const MAX_WITNESSES: usize = 8;
/// The effort of looking at one vertex of an instance.
const STEP_EFFORT: u64 = 15;

/// Where the new projection gets the value of a slot.
#[derive(Clone, Copy)]
pub(super) struct Source<'a> {
    pub slot: usize,
    pub part: &'a Part,
    pub edge: Edge,
}

/// The answer, if it takes no query.
pub(super) fn without_query(old: &Part, sources: &[Source], effort: &mut u64) -> Option<bool> {
    let slots = &old.component.slots;
    let (new, first) = (sources[slots[0].0], slots[0].1);
    if new.part.hash == old.hash {
        return Some(true);
    }
    *effort += 4 + 2 * old.order.len() as u64;
    if slots.iter().any(|&(slot, edge)| sources[slot].edge.width != edge.width) {
        return Some(false);
    }
    if old.is_plain() && slots.len() == 1 {
        let fits = new.part.allowed(new.edge).is_subset(&old.allowed(first));
        if fits || new.part.is_plain() {
            return Some(fits);
        }
    }
    old.rejects(|slot| sources[slot].part.example(sources[slot].edge)).then_some(false)
}

/// The answer, unless it takes more than `budget`. Uses `prover` for all terms and queries.
pub(super) fn prove(
    prover: &mut Solver,
    old: &Part,
    sources: &[Source],
    budget: u64,
) -> Option<bool> {
    let limit = prover.effort().saturating_add(budget);
    let mut proof = Proof {
        prover,
        old,
        limit,
        uncovered: Path::default(),
        targets: Vec::new(),
        candidates: Vec::new(),
        variables: 0,
    };
    let mut choices = proof.state_new_side(sources)?;
    for round in 0..MAX_WITNESSES {
        let is_forced = Cell::new(true);
        let conditions = proof.witness(|terms, number, width| {
            is_forced.set(false);
            choices[number].unwrap_or_else(|| terms.constant(Bits::new(old.model[number], width)))
        })?;
        let Some((miss, open)) = proof.first_miss(&conditions)? else { return Some(true) };
        let Some(values) = proof.old_values_for(&miss)? else { return Some(false) };
        // A forced witness can still miss, where an operation has several inverses.
        if is_forced.get() {
            return None;
        }
        choices = values.into_iter().map(|v| Some(proof.generalise(&miss, v?, round))).collect();
        proof.cover(open)?;
    }
    None
}

struct Proof<'a> {
    prover: &'a mut Solver,
    old: &'a Part,
    limit: u64,
    /// The new side's constraints, less what the witnesses so far cover.
    uncovered: Path,
    /// The new side's term for each slot of `old`.
    targets: Vec<Term>,
    /// The terms that an old variable might stand for.
    candidates: Vec<Term>,
    /// How many variable numbers are taken.
    variables: u32,
}

impl Proof<'_> {
    /// The effort left, if there is any. Also tells the back end.
    fn allowance(&mut self) -> Option<u64> {
        let left = self.limit.checked_sub(self.prover.effort())?;
        self.prover.backends.allowance = left;
        Some(left)
    }

    fn assume(&mut self, path: &mut Path, condition: Term, holds: bool) -> Option<bool> {
        self.allowance()?;
        self.prover.assume(path, condition, holds).ok()
    }

    /// Fills in the new side. Returns, for each vertex of `old`, a first guess at its counterpart.
    fn state_new_side(&mut self, sources: &[Source]) -> Option<Vec<Option<Term>>> {
        let mut instances: Vec<(&Part, Instance)> = Vec::new();
        let mut counterparts = vec![None; self.old.order.len()];
        for &(slot, _) in &self.old.component.slots {
            let Source { part, edge, .. } = sources[slot];
            let position = instances.iter().position(|(known, _)| known.hash == part.hash);
            if position.is_none() {
                instances.push((part, self.state(part, &mut counterparts)?));
            }
            let instance = &instances[position.unwrap_or(instances.len() - 1)].1;
            self.targets.push(instance.slot(&mut self.prover.terms, edge));
        }
        self.candidates.extend(&self.targets);
        Some(counterparts)
    }

    /// Adds the constraints of `part`, on fresh variables. Its model makes that need no query.
    fn state<'p>(
        &mut self,
        part: &'p Part,
        counterparts: &mut [Option<Term>],
    ) -> Option<Instance<'p>> {
        let cost = 3 * STEP_EFFORT * part.order.len() as u64;
        self.allowance().filter(|&left| left >= cost)?;
        self.prover.scratch.work += cost;
        let mut model = Vec::new();
        let instance = Instance::new(&mut self.prover.terms, part, |terms, number, width| {
            self.variables += 1;
            let variable = terms.variable(self.variables, width);
            model.push((variable, part.model[number]));
            if self.old.component.vertices.get(number).is_some_and(|old| old.width() == width) {
                counterparts[number].get_or_insert(variable);
            }
            variable
        });
        self.candidates.extend(model.iter().map(|entry| entry.0));
        self.prover.change_model(&mut self.uncovered, &model);
        for fact in instance.facts() {
            let fact = fact.peeled(&self.prover.terms);
            let value = self.prover.example(&self.uncovered, fact.subject).value();
            fact.values.contains(value).then_some(())?;
            if self.prover.terms.as_constant(fact.subject).is_none() {
                self.prover.record(&mut self.uncovered, fact);
            }
        }
        Some(instance)
    }

    /// The conditions under which a witness suits a model of the new side.
    fn witness(&mut self, choose: impl FnMut(&mut Terms, usize, u8) -> Term) -> Option<Vec<Term>> {
        let left = self.allowance()?;
        let terms = &mut self.prover.terms;
        let instance = Instance::solve(terms, self.old, &self.targets, left / STEP_EFFORT, choose);
        self.prover.scratch.work += instance.as_ref().map_or(left, |i| STEP_EFFORT * i.steps);
        Some(instance?.conditions(terms, &self.targets))
    }

    /// An uncovered path where one of `conditions` fails, if there is any, and the conditions from
    /// that one on. Taking one at a time suits the cheap layers best.
    fn first_miss<'c>(&mut self, conditions: &'c [Term]) -> Option<Option<(Path, &'c [Term])>> {
        let mut path = self.uncovered.clone();
        for (position, &condition) in conditions.iter().enumerate() {
            if self.assume(&mut path, condition, false)? {
                return Some(Some((path, &conditions[position..])));
            }
        }
        Some(None)
    }

    /// Leaves uncovered only where some of `conditions` fail.
    fn cover(&mut self, conditions: &[Term]) -> Option<()> {
        let terms = &mut self.prover.terms;
        let all = conditions
            .iter()
            .copied()
            .reduce(|all, next| terms.binary(BinaryOp::And, all, next))?;
        let mut path = self.uncovered.clone();
        self.assume(&mut path, all, false)?.then(|| self.uncovered = path)
    }

    /// Values for the free vertices of `old` that give the tuple in the model of `miss`, if any do.
    fn old_values_for(&mut self, miss: &Path) -> Option<Option<Vec<Option<Bits>>>> {
        let mut tuple = self.targets.clone();
        for term in &mut tuple {
            let value = self.prover.example(miss, *term);
            *term = self.prover.terms.constant(value);
        }
        let mut variables = vec![None; self.old.order.len()];
        let instance = Instance::new(&mut self.prover.terms, self.old, |terms, number, width| {
            *variables[number].insert(terms.variable(self.variables + 1 + number as u32, width))
        });
        self.prover.scratch.work += 3 * STEP_EFFORT * instance.steps;
        let mut path = Path::default();
        // The equations come last, and pin the most.
        for condition in instance.conditions(&mut self.prover.terms, &tuple).into_iter().rev() {
            if !self.assume(&mut path, condition, true)? {
                return Some(None);
            }
        }
        Some(Some(variables.into_iter().map(|v| Some(self.prover.example(&path, v?))).collect()))
    }

    /// A term that has `value` in the model of `miss`. Constants cover a variable with few values,
    /// and terms cover one that follows the new side, so the rounds try each in turn.
    fn generalise(&mut self, miss: &Path, value: Bits, round: usize) -> Term {
        let prover = &mut *self.prover;
        let distances = self.candidates.iter().filter_map(|&term| {
            let now = prover.example(miss, term);
            let distance = Bits::new(value.value().wrapping_sub(now.value()), value.width());
            (now.width() == value.width()).then_some((distance.signed(), term))
        });
        match distances.min_by_key(|(distance, _)| distance.unsigned_abs()) {
            Some((distance, term)) if round % 2 == 1 => {
                prover.terms.binary_constant(BinaryOp::Add, term, distance as u64)
            }
            _ => prover.terms.constant(value),
        }
    }
}
