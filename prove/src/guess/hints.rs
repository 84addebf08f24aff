//! What a program suggests for each predicate: the conditions to split it by, and the sums to bound.

use indexmap::IndexSet;

use crate::certificate::Split;
use crate::horn::{Call, Predicate, Rule, System};
use crate::integers::Linear;

/// A sum with a larger factor is taken to be an accident.
const MAX_FACTOR: i128 = 1 << 20;
/// A larger limit on an index is that of any object, and not the program's own.
const MAX_LIMIT: i128 = 1 << 27;
const MAX_TESTS: usize = 40;
/// A parameter that is compared with a larger constant has too many values for a case each.
const MAX_VALUES: i128 = 64;

#[derive(Clone, Default)]
pub struct Hints {
    /// How many parameters are no products. No hint has any other.
    pub parameters: u32,
    /// The program's own conditions, the nearest first.
    pub tests: IndexSet<Split>,
    /// Sums that some step leaves as they are, or that have been constant for a while.
    pub steady: IndexSet<Linear>,
    /// The conditions on the index that stands for all.
    pub segments: IndexSet<Split>,
    /// Those on the elements there.
    pub elements: Vec<Split>,
}

/// The one sum with no constant and no common factor that points along this one or against it.
pub fn direction(sum: &Linear) -> Option<Linear> {
    let sum = Linear { constant: 0, ..sum.scaled(sum.terms.first()?.1.signum()).ok()? }
        .divided(sum.content());
    sum.terms.iter().all(|term| term.1.abs() <= MAX_FACTOR).then_some(sum)
}

/// The one sum whose first factor is positive and whose sign tells the same.
fn normalised(sum: &Linear) -> Option<Linear> {
    let sum =
        if sum.terms.first()?.1 < 0 { sum.scaled(-1).ok()?.offset(-1).ok()? } else { sum.clone() };
    direction(&sum).map(|_| sum.clone().divided(sum.content()))
}

impl Hints {
    pub fn note_steady(&mut self, sum: &Linear) {
        let sum = direction(sum).filter(|sum| sum.terms.len() > 1 && self.is_linear(sum));
        self.steady.extend(sum);
    }

    fn is_linear(&self, sum: &Linear) -> bool {
        sum.terms.iter().all(|term| term.0 < self.parameters)
    }

    /// A case for each value of the parameters that are compared with a few constants close together.
    pub fn values(&self) -> Vec<Split> {
        let split = |parameter| {
            let own = self.signs().filter(|sum| sum.terms == [(parameter, 1)]);
            let edges = own.map(|sum| -sum.constant).filter(|edge| edge.abs() <= MAX_VALUES);
            let (first, end) =
                edges.fold((0, 0), |(first, end), edge| (edge.min(first), edge.max(end)));
            (end - first > 2).then(|| Split::Value(Linear::unknown(parameter), first, end))
        };
        (0..self.parameters).filter_map(split).take(2).collect()
    }

    pub fn signs(&self) -> impl Iterator<Item = &Linear> {
        self.tests.iter().filter_map(Split::as_sign)
    }

    /// Adds each sum of two things that a round changes in proportion.
    fn note_balances(&mut self, rule: &Rule, head: &Call) -> Option<()> {
        let before = &rule.body.iter().find(|call| call.predicate == head.predicate)?.unwrapped;
        let sums: IndexSet<_> = (0..self.parameters)
            .map(Linear::unknown)
            .chain(self.signs().filter_map(direction))
            .collect();
        let steps_of = |sum: &Linear| {
            let change = sum.of(&head.unwrapped).ok()?.plus(&sum.of(before).ok()?, -1).ok()?;
            let (least, most) = change.range(|unknown| rule.ranges[unknown as usize]).ok()?;
            Some([least, most].into_iter().filter(|step| (1..=MAX_FACTOR).contains(&step.abs())))
        };
        let steps: IndexSet<_> = sums
            .iter()
            .flat_map(|sum| steps_of(sum).into_iter().flatten().map(move |step| (sum, step)))
            .collect();
        for (index, (second, b)) in steps.iter().enumerate() {
            for (first, a) in steps.iter().take(index) {
                self.note_steady(&first.scaled(*b).ok()?.plus(second, -a).ok()?);
            }
        }
        Some(())
    }

    /// Collects where the segments of arrays may end: at the indices in use, and at what those are compared with.
    fn note_segments(&mut self, index: u32) {
        let is_plain = |sum: &Linear| sum.terms.len() <= 2 && sum.constant.abs() < MAX_LIMIT;
        let (own, others): (Vec<_>, Vec<_>) = self
            .signs()
            .filter(|sum| is_plain(sum))
            .cloned()
            .partition(|sum| sum.factor(index) != 0);
        let limit = |(own, other): (&Linear, &Linear)| {
            let &(shared, factor) =
                own.terms.iter().find(|term| term.0 != index && other.factor(term.0).abs() == 1)?;
            normalised(&own.plus(other, -factor * other.factor(shared)).ok()?).filter(is_plain)
        };
        let mut limits = others
            .iter()
            .flat_map(|other| own.iter().map(move |own| (own, other)))
            .filter_map(limit);
        let is_on_element = |sum: &&Linear| sum.terms.iter().any(|term| term.0 > index);
        self.elements = others.iter().filter(is_on_element).cloned().map(Split::Sign).collect();
        // The first condition is that of the loop.
        let first: Vec<_> = own.iter().take(2).cloned().chain(limits.by_ref().take(2)).collect();
        self.segments =
            first.into_iter().chain(own.iter().cloned()).chain(limits).map(Split::Sign).collect();
    }

    fn note_test(&mut self, test: &Split, call: &Call) -> Option<()> {
        let own = |sum| in_parameters(sum, call).filter(|sum| self.is_linear(sum));
        let test = match test {
            Split::Sign(sum) => Split::Sign(normalised(&own(sum)?)?),
            Split::Residue(sum, modulus) => Split::Residue(direction(&own(sum)?)?, *modulus),
            Split::Value(..) => return None,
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
    let new = |it: &Predicate| Hints {
        parameters: (it.parameters.len() - it.products) as u32,
        ..Hints::default()
    };
    let mut hints: Vec<_> = system.predicates.iter().map(new).collect();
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
    // A further call of the first predicate is about the elements that the path reads.
    for rule in &cycles {
        for call in rule
            .body
            .iter()
            .skip(1)
            .filter(|call| system.predicates[call.predicate].index.is_some())
        {
            rule.tests.iter().for_each(|test| _ = hints[call.predicate].note_test(test, call));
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
                Split::Value(..) => None,
            }));
        }
        for call in rule.body.iter().chain(&rule.head) {
            tests.iter().for_each(|test| _ = hints[call.predicate].note_test(test, call));
        }
    }
    for (hints, predicate) in hints.iter_mut().zip(&system.predicates) {
        predicate.index.into_iter().for_each(|index| hints.note_segments(index as u32));
    }
    for (rule, head) in cycles.iter().filter_map(|rule| Some((rule, rule.head.as_ref()?))) {
        hints[head.predicate].note_balances(rule, head);
    }
    hints
}
