//! A certificate in the source's names. Its sums are over the integers, and do not wrap.

use crate::certificate::{Certificate, Fact, Meaning};
use crate::horn::{Parameter, Place, Predicate, Role, System};

/// What a proof says of one place.
pub struct Invariant {
    /// What kind of place it is.
    pub role: Role,
    /// The place, and then the calls that lead to it.
    pub stack: Vec<Place>,
    /// Each of these holds.
    pub facts: Vec<String>,
}

pub fn invariants(system: &System, certificate: &Certificate) -> Vec<Invariant> {
    let describe = |(predicate, meaning): (&Predicate, &Meaning)| {
        let words = |fact| in_words(fact, &predicate.parameters);
        let Some(first) = meaning.cases.first() else {
            return Invariant {
                role: predicate.role,
                stack: predicate.stack.clone(),
                facts: vec!["it is never reached".into()],
            };
        };
        let is_shared = |fact: &&Fact| meaning.cases.iter().all(|case| case.contains(fact));
        let mut facts: Vec<_> = first.iter().filter(is_shared).map(words).collect();
        let own = |case| {
            Vec::from_iter(<[Fact]>::iter(case).filter(|fact| !is_shared(fact)).map(words))
                .join(" && ")
        };
        let cases: Vec<_> = meaning.cases.iter().map(|case| own(case)).collect();
        facts.extend(cases.iter().all(|case| !case.is_empty()).then(|| cases.join(" || ")));
        Invariant { role: predicate.role, stack: predicate.stack.clone(), facts }
    };
    let mut all: Vec<_> = system.predicates.iter().zip(certificate).collect();
    let place = |predicate: &Predicate| {
        Vec::from_iter(predicate.stack.iter().rev().map(|it| (it.loc.unit, it.loc.line)))
    };
    // A loop head has a predicate for each way that objects can be, and many of those never come about.
    let reached: Vec<_> =
        all.iter().filter(|it| !it.1.cases.is_empty()).map(|it| (it.0.role, place(it.0))).collect();
    all.retain(|(predicate, meaning)| {
        !meaning.cases.is_empty() || !reached.contains(&(predicate.role, place(predicate)))
    });
    all.sort_by_key(|it| place(it.0));
    all.into_iter().map(describe).collect()
}

pub fn in_words(fact: &Fact, parameters: &[Parameter]) -> String {
    let sum = fact.sum();
    // Each side gets the terms that are positive there.
    let sign = if sum.terms.iter().all(|term| term.1 < 0) { -1 } else { 1 };
    let side = |wanted: i128| {
        let term = |&(unknown, factor): &(u32, i128)| match (
            factor.abs(),
            &parameters[unknown as usize].name,
        ) {
            (1, name) => name.clone(),
            (factor, name) => format!("{factor} * {name}"),
        };
        sum.terms
            .iter()
            .filter(|term| term.1.signum() == wanted)
            .map(term)
            .collect::<Vec<_>>()
            .join(" + ")
    };
    let (left, right, constant) = (side(sign), side(-sign), -sign * sum.constant);
    let right = match constant {
        _ if right.is_empty() => constant.to_string(),
        0 => right,
        ..0 => format!("{right} - {}", -constant),
        1.. => format!("{right} + {constant}"),
    };
    match fact {
        Fact::Nonnegative(_) => format!("{left} {} {right}", if sign > 0 { ">=" } else { "<=" }),
        Fact::Zero(_) => format!("{left} == {right}"),
        Fact::Multiple(_, modulus) => format!("{left} == {right} (mod {modulus})"),
    }
}
