//! Decides whether a certificate is a proof: whether each rule, with those meanings, is true of all machine integers.
//!
//! Together the rules say that the invariants hold at the start, are preserved, and rule out each fault.

use std::rc::Rc;

use crate::certificate::{Certificate, Fact, conjunction};
use crate::effort::{Meter, Result, or_if_too_large};
use crate::horn::{Problem, Rule};
use crate::integers::{Formula, Linear, Polyhedron, for_all_cases};

/// A checked proof that a program has no fault.
pub struct Proof {
    problem: Rc<Problem>,
    certificate: Certificate,
}

impl Proof {
    /// The only way to make one.
    pub(crate) fn confirm(
        problem: &Rc<Problem>,
        certificate: Certificate,
        meter: &Meter,
    ) -> Result<Option<Self>> {
        let is_proof = is_proof(&problem.rules, &certificate, meter)?;
        Ok(is_proof.then(|| Self { problem: problem.clone(), certificate }))
    }

    pub(crate) fn problem(&self) -> &Rc<Problem> {
        &self.problem
    }

    pub(crate) fn certificate(&self) -> &Certificate {
        &self.certificate
    }
}

pub fn is_proof(rules: &[Rule], certificate: &Certificate, meter: &Meter) -> Result<bool> {
    // Faults are the likeliest to refute it.
    let (faults, steps): (Vec<_>, Vec<_>) =
        rules.iter().enumerate().partition(|(_, rule)| rule.head.is_none());
    for (clause, rule) in faults.into_iter().chain(steps) {
        if !or_if_too_large(holds(rule, certificate, meter), false)? {
            tracing::trace!(clause, "not proved");
            return Ok(false);
        }
    }
    Ok(true)
}

fn holds(rule: &Rule, certificate: &Certificate, meter: &Meter) -> Result<bool> {
    let mut premises = Vec::new();
    for call in &rule.body {
        let cases = certificate[call.predicate]
            .cases
            .iter()
            .map(|facts| conjunction(facts, &call.arguments));
        premises.push(Formula::Any(cases.collect::<Result<_>>()?));
    }
    premises.push(rule.condition.clone());
    for_all_cases(rule.space(), &premises, meter, &mut |states| {
        let Some(head) = &rule.head else { return Ok(false) };
        let meaning = &certificate[head.predicate];
        let splits =
            meaning.splits.iter().map(|split| split.sides(&head.arguments).map(Formula::any));
        for_all_cases(states.clone(), &splits.collect::<Result<Vec<_>>>()?, meter, &mut |part| {
            // The quick way nearly always finds the case.
            for is_thorough in [false, true] {
                for facts in &meaning.cases {
                    if lies_within(part, facts, &head.arguments, is_thorough, meter)? {
                        return Ok(true);
                    }
                }
            }
            Ok(false)
        })
    })
}

fn lies_within(
    part: &mut Polyhedron,
    facts: &[Fact],
    arguments: &[Linear],
    is_thorough: bool,
    meter: &Meter,
) -> Result<bool> {
    for fact in facts {
        let sum = part.reduce(&fact.sum().of(arguments)?)?;
        let is_evident = match *fact {
            Fact::Nonnegative(_) => {
                part.maximum(&sum.scaled(-1)?, meter)?.is_some_and(|most| most <= 0)
            }
            Fact::Zero(_) => sum.as_constant() == Some(0),
            Fact::Multiple(_, modulus) => {
                sum.content() % modulus == 0 && sum.constant % modulus == 0
            }
        };
        if !(is_evident || is_thorough && cannot_fail(part, fact, &sum, meter)?) {
            return Ok(false);
        }
    }
    Ok(true)
}

fn cannot_fail(part: &Polyhedron, fact: &Fact, sum: &Linear, meter: &Meter) -> Result<bool> {
    let failure = match fact {
        Fact::Nonnegative(_) => Formula::at_most(sum, -1)?,
        Fact::Zero(_) | Fact::Multiple(..) => {
            Formula::any([Formula::at_most(sum, -1)?, Formula::at_least(sum, 1)?])
        }
    };
    for_all_cases(part.clone(), &[failure], meter, &mut |_| Ok(false))
}
