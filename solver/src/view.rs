//! What a path says about a term without any search: its value in the model, and its range.

use std::convert::Infallible;

use crate::path::Path;
use crate::range::{Order, Range};
use crate::semantics::{Bits, evaluate};
use crate::term::{Node, Term, Terms};
use crate::values::ValueSet;

/// How far below a term the path's facts are looked for.
const RANGE_DEPTH: u8 = 5;
const RANGE_CACHE_SIZE: usize = 256;

/// Evaluates terms, and remembers the results for as long as the model stays the same.
#[derive(Default)]
pub(crate) struct Evaluator {
    /// For each term, a model version plus one, and the term's value in that model.
    known: Vec<(u64, u64)>,
    pub steps: u64,
}

impl Evaluator {
    /// The value of `root` when variables have the values of `model`, which `version` identifies.
    pub fn value(
        &mut self,
        terms: &Terms,
        root: Term,
        version: u64,
        model: impl Fn(Term) -> u64,
    ) -> u64 {
        if terms.is_variable(root) {
            return model(root);
        }
        if self.known.len() <= root.position() {
            self.known.resize(root.position() + 1, (0, 0));
        }
        let is_known = |this: &Self, term: Term| this.known[term.position()].0 == version + 1;
        let Ok(()) = terms.walk::<_, Infallible>(root, self, is_known, |this, term, node| {
            let value = match node {
                Node::Constant(bits) => bits.value(),
                Node::Variable { .. } => model(term),
                Node::Apply(op, operands) => {
                    let values =
                        operands.map(|o| Bits::new(this.known[o.position()].1, terms.width(o)));
                    evaluate(op, &values[..operands.len()]).value()
                }
            };
            this.known[term.position()] = (version + 1, value);
            this.steps += 1;
            Ok(())
        });
        self.known[root.position()].1
    }
}

#[derive(Clone, Copy)]
struct CachedRange {
    term: Term,
    version: u64,
    depth: u8,
    range: Range,
}

/// The results that views keep from one query to the next.
pub(crate) struct Scratch {
    model: Evaluator,
    ranges: Vec<Option<CachedRange>>,
    /// Evaluates in models that are being tried out, without disturbing the path's.
    pub trial: Evaluator,
    pub trial_version: u64,
    pub work: u64,
}

impl Scratch {
    pub fn new() -> Self {
        let ranges = vec![None; RANGE_CACHE_SIZE];
        Self {
            model: Evaluator::default(),
            ranges,
            trial: Evaluator::default(),
            trial_version: 0,
            work: 0,
        }
    }

    pub fn effort(&self) -> u64 {
        self.work + 2 * (self.model.steps + self.trial.steps)
    }
}

/// Terms, seen from one path.
pub(crate) struct View<'a> {
    pub terms: &'a Terms,
    pub path: &'a Path,
    pub scratch: &'a mut Scratch,
}

impl View<'_> {
    /// The value of `term` in the path's model.
    #[inline]
    pub fn value(&mut self, term: Term) -> u64 {
        let path = self.path;
        self.scratch.model.value(self.terms, term, path.model_version(), |v| path.model(v))
    }

    /// A range with every value that `term` takes on the path.
    #[inline]
    pub fn range(&mut self, term: Term) -> Range {
        self.range_within(term, RANGE_DEPTH)
    }

    /// The lowest and highest rank that `term` can have on the path.
    pub fn limits(&mut self, term: Term, order: Order) -> (u64, u64) {
        let stated = self.path.values(term).and_then(|values| values.limits(order));
        let (low, high) = match stated {
            Some(limits) if self.terms.is_variable(term) => return limits,
            _ => self.range(term).limits(order),
        };
        stated.map_or((low, high), |stated| (low.max(stated.0), high.min(stated.1)))
    }

    /// Whether the range of `term` leaves room for one of `values`.
    pub fn may_be_in(&mut self, term: Term, values: &ValueSet) -> bool {
        let range = self.range(term);
        let on_arc = values.intersection(&ValueSet::on_arc(range));
        on_arc.runs().iter().any(|&(first, last)| first != last || range.contains(first))
    }

    #[inline]
    fn range_within(&mut self, term: Term, depth: u8) -> Range {
        let anywhere = self.terms.range(term);
        if anywhere.span() == 0 || self.path.version() == 0 {
            return anywhere;
        }
        match &self.scratch.ranges[term.position() % RANGE_CACHE_SIZE] {
            Some(c) if c.term == term && c.version == self.path.version() && c.depth >= depth => {
                c.range
            }
            _ => self.compute_range(term, depth, anywhere),
        }
    }

    fn compute_range(&mut self, term: Term, depth: u8, anywhere: Range) -> Range {
        self.scratch.work += 3;
        let mut range = match self.terms.node(term) {
            Node::Apply(op, operands) if depth > 0 => {
                let ranges = operands.map(|operand| self.range_within(operand, depth - 1));
                Range::apply(op, &ranges[..operands.len()]).meet(anywhere)
            }
            Node::Apply(..) if self.is_pinned(term) => {
                Range::exact(Bits::new(self.value(term), anywhere.width()))
            }
            _ => anywhere,
        };
        if let Some(values) = self.path.values(term) {
            range = range.meet(values.hull());
        }
        let cached = CachedRange { term, version: self.path.version(), depth, range };
        self.scratch.ranges[term.position() % RANGE_CACHE_SIZE] = Some(cached);
        range
    }

    /// Whether each variable in `term` has only one value left.
    fn is_pinned(&self, term: Term) -> bool {
        let has_one_value =
            |&v: &Term| self.path.values(v).is_some_and(|set| set.single().is_some());
        self.terms.few_variables(term).is_some_and(|variables| variables.iter().all(has_one_value))
    }

    /// A term that every fact mentioning `term` is likely to be a user of.
    pub fn anchor(&self, term: Term) -> Term {
        let variables = self.terms.few_variables(term).unwrap_or_default();
        match variables {
            [only] => *only,
            _ => variables.iter().copied().min_by_key(|&v| self.path.user_count(v)).unwrap_or(term),
        }
    }

    /// A measure of how many facts a change of `term` could break.
    pub fn entanglement(&self, term: Term) -> usize {
        self.path.user_count(self.anchor(term))
    }
}
