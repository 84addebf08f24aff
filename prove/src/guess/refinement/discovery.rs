//! Finds a few predicates that rule a spurious path out.
//!
//! An interpolant often just counts the rounds of the path. So we choose among candidates, of which the most general come
//! first: the program's own conditions, then what holds each time that the path passes a place, and then what holds once.

use indexmap::IndexSet;

use super::Predicates;
use super::abstraction::{Derivation, implied};
use crate::certificate::{Fact, Split, conjunction};
use crate::effort::{Meter, Result, Stop};
use crate::guess::cell::{Cell, Templates};
use crate::guess::hints::Hints;
use crate::horn::{Call, Problem, Rule};
use crate::integers::{Formula, Linear, Polyhedron, for_all_cases};

/// The most cases that are kept apart at one link.
const MAX_CASES: usize = 64;

/// A fact, and the number of the predicate that it is about.
type Candidate = (usize, Fact);

/// New predicates with which the path is refuted, none of which can be spared. There are none if it cannot be.
pub fn refuting(
    problem: &Problem,
    hints: &[Hints],
    known: &Predicates,
    path: &Derivation,
    meter: &Meter,
) -> Result<Vec<Candidate>> {
    let mut candidates = candidates(problem, hints, path, meter)?;
    candidates.retain(|(predicate, fact)| !known[*predicate].contains(fact));
    let suffice = |chosen: &[Candidate], more: &[Candidate]| {
        let mut all = known.to_vec();
        chosen
            .iter()
            .chain(more)
            .for_each(|(predicate, fact)| _ = all[*predicate].insert(fact.clone()));
        is_refuted(&problem.rules, path, meter, |head, states| {
            implied(states, &all[head.predicate], &head.arguments, meter)
        })
    };
    if !suffice(&[], &candidates)? {
        return Ok(Vec::new());
    }
    // The shortest start of the list that suffices needs its last candidate.
    let mut chosen = Vec::new();
    while !suffice(&chosen, &[])? && !candidates.is_empty() {
        let (mut too_few, mut enough) = (0, candidates.len());
        while too_few + 1 < enough {
            let middle = (too_few + enough) / 2;
            *(if suffice(&chosen, &candidates[..middle])? { &mut enough } else { &mut too_few }) =
                middle;
        }
        candidates.truncate(enough);
        chosen.splice(..0, candidates.pop());
    }
    Ok(chosen)
}

/// Follows a path, keeping at each link only what `describe` says, and tells whether that misses the fault.
fn is_refuted(
    rules: &[Rule],
    path: &Derivation,
    meter: &Meter,
    mut describe: impl FnMut(&Call, &mut Polyhedron) -> Result<Vec<Fact>>,
) -> Result<bool> {
    let mut labels = Vec::<IndexSet<Vec<Fact>>>::new();
    for link in path {
        let (rule, mut premises, mut cases) = (&rules[link.clause], Vec::new(), IndexSet::new());
        for (call, &premise) in rule.body.iter().zip(&link.premises) {
            let cases = labels[premise].iter().map(|facts| conjunction(facts, &call.arguments));
            premises.push(Formula::Any(cases.collect::<Result<_>>()?));
        }
        premises.push(rule.condition.clone());
        let goes_on = for_all_cases(rule.space(), &premises, meter, &mut |states| {
            let Some(head) = &rule.head else { return Ok(false) };
            cases.insert(describe(head, states)?);
            if cases.len() <= MAX_CASES { Ok(true) } else { Err(Stop::TooLarge) }
        })?;
        if !goes_on || cases.is_empty() {
            return Ok(goes_on);
        }
        labels.push(cases);
    }
    Ok(false)
}

fn candidates(
    problem: &Problem,
    hints: &[Hints],
    path: &Derivation,
    meter: &Meter,
) -> Result<Vec<Candidate>> {
    let templates =
        problem.system.predicates.iter().zip(hints).map(|(it, hints)| Templates::new(it, hints, 2));
    let (templates, mut joins, mut exact) =
        (templates.collect::<Result<Vec<_>>>()?, vec![None; hints.len()], Vec::new());
    is_refuted(&problem.rules, path, meter, |head, states| {
        let image: Vec<_> =
            head.arguments.iter().map(|sum| states.reduce(sum)).collect::<Result<_>>()?;
        let (templates, mut cell) =
            (&templates[head.predicate], Cell::empty(&image, &templates[head.predicate]));
        joins[head.predicate]
            .get_or_insert_with(|| cell.clone())
            .include(states, &image, templates, 0, meter)?;
        cell.include(states, &image, templates, 0, meter)?;
        let facts = cell.facts(templates)?;
        exact.extend(facts.iter().map(|fact| (head.predicate, fact.clone())));
        Ok(facts)
    })?;
    let (mut own, mut general) = (Vec::new(), Vec::new());
    for (predicate, join) in
        joins.iter().enumerate().filter_map(|(at, join)| Some((at, join.as_ref()?)))
    {
        for test in &hints[predicate].tests {
            own.extend(sides(test)?.into_iter().map(|fact| (predicate, fact)));
        }
        general
            .extend(join.facts(&templates[predicate])?.into_iter().map(|fact| (predicate, fact)));
    }
    Ok(IndexSet::<_>::from_iter(own.into_iter().chain(general).chain(exact)).into_iter().collect())
}

/// The outcomes of a condition. A loop that runs while `i < n` keeps `i <= n`, so the weaker ones are there too.
fn sides(test: &Split) -> Result<Vec<Fact>> {
    let bound =
        |sum: &Linear, sign, offset| Ok(Fact::Nonnegative(sum.scaled(sign)?.offset(offset)?));
    match test {
        Split::Sign(sum) => [(-1, 0), (1, 1), (1, 0), (-1, -1)]
            .into_iter()
            .map(|(sign, offset)| bound(sum, sign, offset))
            .collect(),
        Split::Residue(sum, modulus) => {
            (0..*modulus).map(|rest| Ok(Fact::Multiple(sum.offset(-rest)?, *modulus))).collect()
        }
        Split::Value(..) => Ok(Vec::new()),
    }
}
