//! What a path says about a term without any search: its value in the model, and its range.

use std::cell::Cell;

use rustc_hash::FxHashMap;

use crate::evaluator::{Evaluator, Lineage};
use crate::path::Path;
use crate::range::{Order, Range};
use crate::semantics::{Bits, Op};
use crate::term::{Node, Term, Terms};
use crate::values::ValueSet;

/// How far below a term the path's facts are looked for. Deeper gives tighter ranges, at a cost on every branch.
const RANGE_DEPTH: u8 = 5;
/// How many terms a deep range may visit. More bounds longer sums, and takes longer where it does not help.
const MAX_DEEP_VISITS: u64 = 1 << 14;
/// How many ranges are cached. A new fact outdates them all, so there need only be room for one query.
const RANGE_CACHE_SIZE: usize = 256;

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
    /// The version of the model that `model` last evaluated in.
    model_version: u64,
    pub lineage: Lineage,
    ranges: Vec<Option<CachedRange>>,
    /// Evaluates in models that are being tried out, without disturbing the path's.
    pub trial: Evaluator,
    pub work: u64,
}

impl Scratch {
    pub fn new() -> Self {
        let ranges = vec![None; RANGE_CACHE_SIZE];
        Self {
            model: Evaluator::default(),
            ranges,
            trial: Evaluator::default(),
            model_version: 0,
            lineage: Lineage::new(),
            work: 0,
        }
    }

    pub fn effort(&self) -> u64 {
        self.work + 3 * (self.model.steps + self.trial.steps)
    }
}

/// Terms, seen from one path.
pub(crate) struct View<'a> {
    pub terms: &'a Terms,
    pub path: &'a Path,
    pub scratch: &'a mut Scratch,
}

#[inline]
fn model_value(evaluator: &mut Evaluator, terms: &Terms, path: &Path, term: Term) -> u64 {
    evaluator.value(terms, term, |term| terms.is_variable(term).then(|| path.model(term)))
}

impl View<'_> {
    /// The value of `term` in the path's model.
    #[inline]
    pub fn value(&mut self, term: Term) -> u64 {
        if self.terms.is_variable(term) {
            return self.path.model(term);
        }
        self.follow_model();
        model_value(&mut self.scratch.model, self.terms, self.path, term)
    }

    /// The value of `term` in the path's model with some variables `changed`, none of them with an
    /// index below `oldest`. The caller must tell `scratch.trial` of each change.
    pub fn trial_value(
        &mut self,
        term: Term,
        changed: impl Fn(Term) -> Option<u64>,
        oldest: u32,
    ) -> u64 {
        self.follow_model();
        let (terms, path, Scratch { model, trial, .. }) =
            (self.terms, self.path, &mut *self.scratch);
        trial.value(terms, term, |term| {
            if terms.is_variable(term) {
                return Some(changed(term).unwrap_or_else(|| path.model(term)));
            }
            (terms.newest_variable(term) < oldest).then(|| model_value(model, terms, path, term))
        })
    }

    #[inline]
    fn follow_model(&mut self) {
        let version = self.path.model_version();
        let last = std::mem::replace(&mut self.scratch.model_version, version);
        if last != version {
            self.scratch.model.forget_from(self.scratch.lineage.agree_below(last, version));
        }
    }

    /// A range with every value that `term` takes on the path.
    #[inline]
    pub fn range(&mut self, term: Term) -> Range {
        self.range_within(term, RANGE_DEPTH)
    }

    /// The arm of `term` that the path takes, if it is a choice and the ranges tell. Else `term`.
    #[inline]
    pub fn chosen_arm(&mut self, mut term: Term) -> Term {
        while let Some((Op::Select, [condition, then, otherwise])) = self.terms.as_apply(term)
            && let Some(holds) = self.range(condition).single()
        {
            term = if holds.value() == 1 { then } else { otherwise };
        }
        term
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
        values.meets(self.range(term))
    }

    /// Like [`Self::range`], but goes on down through terms with many variables, until it comes to
    /// one with a fact. The path keeps such a term's range in its fact.
    pub fn deep_range(&mut self, root: Term) -> Range {
        let (terms, path) = (self.terms, self.path);
        let mut ranges = FxHashMap::<Term, Range>::default();
        let visits = Cell::new(0);
        let is_done = |ranges: &FxHashMap<Term, Range>, term| {
            visits.set(visits.get() + 1);
            ranges.contains_key(&term)
                || terms.few_variables(term).is_some()
                || term != root && path.values(term).is_some_and(|values| !values.is_full())
                || visits.get() > MAX_DEEP_VISITS
        };
        let _ = terms.walk(root, &mut ranges, is_done, |ranges, term, node| {
            let Node::Apply(op, operands) = node else { return Err(()) };
            let known = operands.map(|o| ranges.get(&o).copied().unwrap_or_else(|| self.range(o)));
            ranges.insert(term, Range::apply(op, &known[..operands.len()]));
            Ok(())
        });
        self.scratch.work += 2 * visits.get();
        let shallow = self.range(root);
        ranges.get(&root).map_or(shallow, |deep| deep.meet(shallow))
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
