//! Drops the facts and cases that a proof does not need. Each step is checked, so it stays a proof.

use indexmap::IndexSet;

use crate::certificate::{Certificate, Fact, conjunction};
use crate::check::is_proof;
use crate::effort::{Meter, Result, or_if_too_large};
use crate::horn::Rule;
use crate::integers::{Formula, Linear, Polyhedron, for_all_cases};

/// Some seconds, after which the rest stays as it is.
const BUDGET: u64 = 1 << 28;

pub fn shrink(rules: &[Rule], certificate: &mut Certificate, meter: &Meter) {
    let size = |certificate: &Certificate| {
        certificate.iter().flat_map(|it| &it.cases).map(|facts| facts.len() + 1).sum()
    };
    let _ = meter.attempt(BUDGET, || {
        let mut plain = certificate.clone();
        plain
            .iter_mut()
            .flat_map(|meaning| &mut meaning.cases)
            .try_for_each(|facts| drop_implied(facts, meter))?;
        if is_proof(rules, &plain, meter)? {
            *certificate = plain;
        }
        drop_everywhere(certificate, &|candidate| is_proof(rules, candidate, meter))?;
        loop {
            let before: usize = size(certificate);
            // What a later loop does not need, an earlier one need not supply.
            for predicate in (0..certificate.len()).rev() {
                shrink_one(certificate, predicate, &|candidate| is_proof(rules, candidate, meter))?;
            }
            if size(certificate) == before {
                return Ok(());
            }
        }
    });
}

/// Drops the inequalities that follow from the other facts of their case.
fn drop_implied(facts: &mut Vec<Fact>, meter: &Meter) -> Result<()> {
    let count =
        facts.iter().flat_map(|fact| &fact.sum().terms).map(|term| term.0 + 1).max().unwrap_or(0);
    let parameters: Vec<_> = (0..count).map(Linear::unknown).collect();
    for position in (0..facts.len()).rev() {
        let Fact::Nonnegative(sum) = facts[position].clone() else { continue };
        let fact = facts.remove(position);
        let failure = [conjunction(facts, &parameters)?, Formula::at_most(&sum, -1)?];
        if !or_if_too_large(
            for_all_cases(Polyhedron::new(count), &failure, meter, &mut |_| Ok(false)),
            false,
        )? {
            facts.insert(position, fact);
        }
    }
    Ok(())
}

/// Drops a sum from all the cases of all predicates at once, as each may need it only to hand it on.
fn drop_everywhere(
    certificate: &mut Certificate,
    is_proof: &dyn Fn(&Certificate) -> Result<bool>,
) -> Result<()> {
    let sums = certificate
        .iter()
        .flat_map(|meaning| &meaning.cases)
        .flatten()
        .map(|fact| fact.sum().terms.clone());
    for terms in sums.collect::<IndexSet<_>>().into_iter().rev() {
        let mut candidate = certificate.clone();
        candidate
            .iter_mut()
            .flat_map(|meaning| &mut meaning.cases)
            .for_each(|facts| facts.retain(|it| it.sum().terms != terms));
        if is_proof(&candidate)? {
            *certificate = candidate;
        }
    }
    Ok(())
}

fn shrink_one(
    certificate: &mut Certificate,
    predicate: usize,
    is_proof: &dyn Fn(&Certificate) -> Result<bool>,
) -> Result<()> {
    for case in (0..certificate[predicate].cases.len()).rev() {
        let try_change = |certificate: &mut Certificate, change: &dyn Fn(&mut Vec<Vec<Fact>>)| {
            let mut candidate = certificate.clone();
            change(&mut candidate[predicate].cases);
            let is_kept = is_proof(&candidate)?;
            if is_kept {
                *certificate = candidate;
            }
            Ok(is_kept)
        };
        if try_change(certificate, &|cases| drop(cases.remove(case)))? {
            continue;
        }
        // The last facts are the hardest to read. Many go at once while that works.
        let (mut end, mut step) = (certificate[predicate].cases[case].len(), 1);
        while end > 0 {
            let start = end.saturating_sub(step);
            match try_change(certificate, &|cases| drop(cases[case].drain(start..end)))? {
                true => (end, step) = (start, 2 * step),
                false if step > 1 => step = 1,
                false => end -= 1,
            }
        }
    }
    Ok(())
}
