//! The values of terms in a model, remembered for as long as they stay right.
//!
//! A loop that reads an input in each round changes the model each time, but only for the newest
//! variable. Terms over older variables keep their values, so a running sum is not added up again.

use crate::semantics::{Bits, evaluate};
use crate::term::{Node, Term, Terms};

/// How many changes of models are remembered. More takes memory, and lets values outlast a switch to an older path.
const LINEAGE_SIZE: usize = 1024;
/// How many changes are followed to relate two models. More keeps more values, and slows each switch.
const MAX_HOPS: usize = 8;

/// Values of terms, each with the time when it was worked out.
#[derive(Default)]
pub(crate) struct Evaluator {
    known: Vec<(u64, u64)>,
    /// A variable's index, and the last time that one so old changed. Both increase.
    changes: Vec<(u32, u64)>,
    now: u64,
    pub steps: u64,
}

impl Evaluator {
    /// Forgets the values that may depend on a variable whose index is `oldest` or more.
    pub fn forget_from(&mut self, oldest: u32) {
        self.now += 1;
        while self.changes.pop_if(|change| change.0 >= oldest).is_some() {}
        self.changes.push((oldest, self.now));
    }

    #[inline]
    fn is_known(&self, terms: &Terms, term: Term) -> bool {
        let time = self.known[term.position()].0;
        if time > self.now || time == 0 {
            return time > 0;
        }
        let newest = terms.newest_variable(term);
        let relevant = match self.changes.last() {
            Some(last) if last.0 <= newest => return false,
            _ => self.changes.partition_point(|change| change.0 <= newest),
        };
        relevant.checked_sub(1).is_none_or(|last| time > self.changes[last].1)
    }

    /// The value of `root`. `given` has the values of all variables, and may have others.
    #[inline]
    pub fn value(
        &mut self,
        terms: &Terms,
        root: Term,
        mut given: impl FnMut(Term) -> Option<u64>,
    ) -> u64 {
        if let Some(value) = given(root) {
            return value;
        }
        if self.known.len() <= root.position() {
            self.known.resize(root.position() + 1, (0, 0));
        }
        let mut stack = smallvec::SmallVec::<[Term; 32]>::from_slice(&[root]);
        let mut value = 0;
        while let Some(&term) = stack.last() {
            let height = stack.len();
            let mut operand = |term: Term| {
                let found = terms
                    .as_constant(term)
                    .map(Bits::value)
                    .or_else(|| self.is_known(terms, term).then(|| self.known[term.position()].1));
                found.or_else(|| given(term))
            };
            value = match (operand(term), terms.node(term)) {
                (None, Node::Apply(op, operands)) => {
                    let values = operands.map(|term| {
                        let value = operand(term);
                        stack.extend(value.is_none().then_some(term));
                        Bits::new(value.unwrap_or(0), terms.width(term))
                    });
                    if stack.len() > height {
                        continue;
                    }
                    self.steps += 1;
                    evaluate(op, &values[..operands.len()]).value()
                }
                (value, _) => value.unwrap_or(0),
            };
            self.known[term.position()] = (self.now + 1, value);
            stack.pop();
        }
        value
    }
}

/// A model that differs from its parent only in variables whose index is `oldest` or more.
#[derive(Clone, Copy, Default)]
struct Descent {
    version: u64,
    parent: u64,
    oldest: u32,
}

/// How recent models came from each other.
pub(crate) struct Lineage(Vec<Descent>);

impl Lineage {
    pub fn new() -> Self {
        Self(vec![Descent::default(); LINEAGE_SIZE])
    }

    /// Notes that `version` is `parent` with `changes`. It must be the greater number.
    pub fn record(&mut self, version: u64, parent: u64, changes: &[(Term, u64)]) {
        if let Some(oldest) = changes.iter().map(|change| change.0.index().get()).min() {
            self.0[version as usize % LINEAGE_SIZE] = Descent { version, parent, oldest };
        }
    }

    /// An index below which all variables have the same value in both models.
    pub fn agree_below(&self, mut a: u64, mut b: u64) -> u32 {
        let mut oldest = u32::MAX;
        for _ in 0..MAX_HOPS {
            let descent = self.0[a.max(b) as usize % LINEAGE_SIZE];
            if a == b {
                return oldest;
            } else if descent.version != a.max(b) {
                break;
            }
            (a, b, oldest) = (descent.parent, a.min(b), oldest.min(descent.oldest));
        }
        0
    }
}
