//! What a program suggests for each predicate: the conditions to split it by, and the sums to bound.

use indexmap::IndexSet;

use crate::certificate::Split;
use crate::horn::{Call, Rule, System};
use crate::integers::Linear;

/// A sum with a larger factor is taken to be an accident.
const MAX_FACTOR: i128 = 1 << 20;
const MAX_TESTS: usize = 40;

#[derive(Clone, Default)]
pub struct Hints {
    /// The program's own conditions, the nearest first.
    pub tests: IndexSet<Split>,
    /// Sums that some step leaves as they are, or that have been constant for a while.
    pub steady: IndexSet<Linear>,
}

/// The one sum with no constant and no common factor that points along this one or against it.
pub fn direction(sum: &Linear) -> Option<Linear> {
    let sum = Linear { constant: 0, ..sum.scaled(sum.terms.first()?.1.signum()).ok()? }
        .divided(sum.content());
    sum.terms.iter().all(|term| term.1.abs() <= MAX_FACTOR).then_some(sum)
}

impl Hints {
    pub fn note_steady(&mut self, sum: &Linear) {
        self.steady.extend(direction(sum).filter(|sum| sum.terms.len() > 1));
    }

    fn note_test(&mut self, test: &Split, call: &Call) -> Option<()> {
        let test = match test {
            Split::Sign(sum) => {
                let sum = in_parameters(sum, call)?;
                let sum = if sum.terms.first()?.1 < 0 {
                    sum.scaled(-1).ok()?.offset(-1).ok()?
                } else {
                    sum
                };
                direction(&sum).map(|_| Split::Sign(sum.clone().divided(sum.content())))?
            }
            Split::Residue(sum, modulus) => {
                Split::Residue(direction(&in_parameters(sum, call)?)?, *modulus)
            }
        };
        (self.tests.len() < MAX_TESTS).then(|| _ = self.tests.insert(test))
    }
}

/// A sum of a rule's unknowns as one of a call's parameters, if each of those unknowns is passed.
fn in_parameters(sum: &Linear, call: &Call) -> Option<Linear> {
    sum.terms.iter().try_fold(Linear::constant(sum.constant), |total, &(unknown, factor)| {
        let (parameter, argument) =
            (0..).zip(&call.unwrapped).find(|(_, argument)| argument.terms == [(unknown, 1)])?;
        total
            .plus(&Linear { constant: -argument.constant, ..Linear::unknown(parameter) }, factor)
            .ok()
    })
}

pub fn gather(system: &System, rules: &[Rule]) -> Vec<Hints> {
    let mut hints = vec![Hints::default(); system.predicates.len()];
    let is_cycle = |rule: &Rule| {
        rule.head
            .as_ref()
            .is_some_and(|head| rule.body.iter().any(|it| it.predicate == head.predicate))
    };
    let (cycles, others): (Vec<_>, Vec<_>) = rules.iter().partition(|rule| is_cycle(rule));
    for rule in cycles.iter().chain(&others) {
        for (test, call) in rule
            .tests
            .iter()
            .flat_map(|test| rule.body.iter().take(1).map(move |call| (test, call)))
        {
            hints[call.predicate].note_test(test, call);
        }
    }
    // A condition matters wherever its variables go, and wherever they come from.
    for rule in others.iter().rev().chain(&others).chain(others.iter().rev()) {
        let mut tests = rule.tests.clone();
        for call in rule.head.iter().chain(&rule.body) {
            tests.extend(hints[call.predicate].tests.iter().filter_map(|test| match test {
                Split::Sign(sum) => sum.of(&call.unwrapped).ok().map(Split::Sign),
                Split::Residue(sum, modulus) => {
                    Some(Split::Residue(sum.of(&call.unwrapped).ok()?, *modulus))
                }
            }));
        }
        for call in rule.body.iter().chain(&rule.head) {
            tests.iter().for_each(|test| _ = hints[call.predicate].note_test(test, call));
        }
    }
    for (rule, head) in cycles.iter().filter_map(|rule| Some((rule, rule.head.as_ref()?))) {
        let before = rule
            .body
            .iter()
            .find(|call| call.predicate == head.predicate)
            .map_or(&[][..], |call| &call.unwrapped);
        let step = |(after, before): (&Linear, &Linear)| {
            after.plus(before, -1).ok()?.as_constant().filter(|&step| step != 0)
        };
        let steps: Vec<_> = (0..)
            .zip(head.unwrapped.iter().zip(before).map(step))
            .filter_map(|(it, step)| Some((it, step?)))
            .collect();
        for (index, &(first, a)) in steps.iter().enumerate() {
            for &(second, b) in &steps[index + 1..] {
                hints[head.predicate]
                    .note_steady(&Linear { terms: vec![(first, b), (second, -a)], constant: 0 });
            }
        }
    }
    hints
}
