//! The questions that can be asked about a path.

mod decide;
mod equality;
mod inclusion;
mod merge;
mod tabulate;

use smallvec::SmallVec;

use self::equality::Equality;
pub use self::tabulate::Tabulation;
use crate::backend::Backends;
use crate::config::{Config, SetupError, Undecided};
use crate::fact::Fact;
use crate::layers::cache::{Conflicts, Question, Recent, Slices};
use crate::layers::diagrams::Diagrams;
use crate::layers::difference::Inequality;
use crate::path::Path;
use crate::range::{Order, Range};
use crate::restate::Facts;
use crate::semantics::{BinaryOp, Bits, Op};
use crate::stats::{Layer, Stats};
use crate::term::{Operands, Term, Terms};
use crate::transfer::low_bits;
use crate::values::ValueSet;
use crate::view::{Scratch, View};

/// A fact may have this many runs of values, which is enough for any set of bytes. More keeps more conditions as
/// sets, and slows their intersection.
const MAX_RUNS: usize = 128;
/// A conjunction is split into at most this many facts. Each is simpler than the whole, but is decided separately.
const MAX_CONJUNCTS: usize = 32;

/// Unsigned limits on the values of a term.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Bounds {
    /// No value is less.
    pub min: u64,
    /// No value is greater.
    pub max: u64,
    /// This many low bits are the same in every value, and equal to those of `min`.
    pub known_low_bits: u8,
}

/// Decides which conditions can hold on a [`Path`]. It owns the terms.
pub struct Solver {
    terms: Terms,
    facts: Facts,
    scratch: Scratch,
    recent: Recent,
    slices: Slices,
    conflicts: Conflicts,
    pub(crate) diagrams: Diagrams,
    backends: Backends,
    equality: Equality,
    /// The effort that the random attempts of the repair layer may still spend.
    repair_credit: i64,
    stats: Stats,
    /// The last version given to a path.
    version: u64,
}

impl Solver {
    /// Checks that the back end is installed. No process starts until a query needs it.
    pub fn new(config: Config) -> Result<Self, SetupError> {
        Backends::new(config).map(Self::with_backends)
    }

    fn with_backends(backends: Backends) -> Self {
        Self {
            terms: Terms::default(),
            facts: Facts::default(),
            scratch: Scratch::new(),
            recent: Recent::default(),
            slices: Slices::default(),
            conflicts: Conflicts::default(),
            diagrams: Diagrams::default(),
            backends,
            equality: Equality::default(),
            repair_credit: decide::MAX_REPAIR_CREDIT,
            stats: Stats::default(),
            version: 0,
        }
    }

    /// The terms made so far.
    #[inline]
    pub fn terms(&self) -> &Terms {
        &self.terms
    }

    /// The terms, for making more.
    #[inline]
    pub fn terms_mut(&mut self) -> &mut Terms {
        &mut self.terms
    }

    /// Like [`Terms::apply`], but folds what the ranges on `path` decide. The result equals the
    /// operation only on `path` and its extensions.
    pub fn apply(&mut self, path: &Path, op: Op, operands: &[Term]) -> Term {
        self.scratch.work += 6;
        let mut view = self.view(path);
        let chosen = Operands::new(operands).map(|operand| view.chosen_arm(operand));
        let operands = &chosen[..operands.len()];
        let ranges = Operands::new(operands).map(|operand| view.range(operand));
        let ranges = &ranges[..operands.len()];
        if (matches!(op, Op::Compare(_) | Op::Extract { .. })
            || ranges.iter().all(|r| r.span() == 0))
            && let Some(bits) = Range::apply(op, ranges).single()
        {
            return self.terms.constant(bits);
        }
        let mut folded = [operands[0]; 3];
        for (i, &operand) in operands.iter().enumerate() {
            let pinned = ranges[i].single().filter(|_| self.terms.range(operand).span() > 0);
            folded[i] = pinned.map_or(operand, |bits| self.terms.constant(bits));
        }
        self.terms.apply(op, &folded[..operands.len()])
    }

    /// Whether `condition` can be `holds` on `path`.
    pub fn possible(
        &mut self,
        path: &Path,
        condition: Term,
        holds: bool,
    ) -> Result<bool, Undecided> {
        let goal = self.goal(path, condition, holds);
        let question = Question { version: path.version(), condition, holds };
        Ok(self.decide(path, &goal, question)?.is_some())
    }

    /// The same, but fails with [`Undecided::OverBudget`] once a back end has spent about `budget` on it, in the
    /// units of [`Solver::effort`].
    pub fn possible_within(
        &mut self,
        path: &Path,
        condition: Term,
        holds: bool,
        budget: u64,
    ) -> Result<bool, Undecided> {
        self.backends.budget = Some(budget);
        let answer = self.possible(path, condition, holds);
        self.backends.budget = None;
        answer
    }

    /// Adds to `path` that `condition` is `holds`. If that is impossible or undecided, the path
    /// stays as it was.
    pub fn assume(
        &mut self,
        path: &mut Path,
        condition: Term,
        holds: bool,
    ) -> Result<bool, Undecided> {
        let goal = self.goal(path, condition, holds);
        let question = Question { version: path.version(), condition, holds };
        let Some(changes) = self.decide(path, &goal, question)? else { return Ok(false) };
        // A known implication is worth keeping only where it tightens a fact that is there already.
        let is_implied = match path.values(goal.subject) {
            Some(known) => *known == goal.values,
            None if self.carries_its_range(goal.subject) => false,
            None => {
                matches!(self.recent.get(Question { holds: !holds, ..question }), Some(None))
                    || !self.view(path).may_be_in(goal.subject, &goal.values.complement())
            }
        };
        if !is_implied {
            self.change_model(path, &changes);
            self.record(path, goal);
        }
        Ok(true)
    }

    /// The value of `term` in the model of `path`. Variables that the path does not mention are 0.
    pub fn example(&mut self, path: &Path, term: Term) -> Bits {
        Bits::new(self.view(path).value(term), self.terms.width(term))
    }

    /// Limits on the values of `term` on `path`, from ranges alone. They need not be reached.
    pub fn bounds(&mut self, path: &Path, term: Term) -> Bounds {
        let mut view = self.view(path);
        let (range, (min, max)) = (view.range(term), view.limits(term, Order::Unsigned));
        let (known, ones) = (low_bits(range.known_low_bits().into()), range.certain_ones());
        let min = min + (ones.wrapping_sub(min) & known);
        let max = max - (max.wrapping_sub(ones) & known);
        let known_low_bits = if min == max { range.width() } else { range.known_low_bits() };
        Bounds { min, max, known_low_bits }
    }

    /// The variables that the condition of `path` mentions, in the order they were made.
    pub fn constrained_variables(&self, path: &Path) -> Vec<Term> {
        path.subjects().into_iter().filter(|&term| self.terms.is_variable(term)).collect()
    }

    /// The back end, such as `embedded`, `cvc5` or `z3 + embedded`.
    pub fn name(&self) -> String {
        self.backends.name()
    }

    /// How many queries there were, and which layers answered them.
    pub fn stats(&self) -> Stats {
        self.stats.with_time(Layer::Ranges, self.facts.time)
    }

    /// A running count of work that is the same on every run. One unit is roughly 10 ns.
    pub fn effort(&self) -> u64 {
        self.scratch.effort()
            + self.facts.effort()
            + self.diagrams.effort()
            + self.backends.effort()
    }

    #[inline]
    fn view<'a>(&'a mut self, path: &'a Path) -> View<'a> {
        View { terms: &self.terms, path, scratch: &mut self.scratch }
    }

    fn next_version(&mut self) -> u64 {
        self.version += 1;
        self.version
    }

    /// Whether a fact about `term` also states its range, which spares a walk down a long sum.
    fn carries_its_range(&self, term: Term) -> bool {
        self.terms.few_variables(term).is_none() && self.terms.width(term) > 1
    }

    fn change_model(&mut self, path: &mut Path, changes: &[(Term, u64)]) {
        let version = self.next_version();
        self.scratch.lineage.record(version, path.model_version(), changes);
        path.change_model(&self.terms, changes, version);
    }

    /// The fact that `path` would have about a subject once `condition` is `holds`.
    #[inline]
    fn goal(&mut self, path: &Path, condition: Term, holds: bool) -> Fact {
        let within_path = |fact: Fact| match path.values(fact.subject) {
            Some(known) => Fact { values: fact.values.intersection(known), ..fact },
            None => fact,
        };
        let fact = self.facts.of(&mut self.terms, condition, holds);
        let goal = within_path(fact.narrowed(&mut self.view(path)).unwrap_or(fact));
        if goal.values.runs().len() <= MAX_RUNS {
            goal
        } else {
            within_path(Fact::literal(condition, holds))
        }
    }

    /// Adds a fact that holds in the model, in the form that tells the cheap layers most.
    fn record(&mut self, path: &mut Path, fact: Fact) {
        let mut conjuncts = SmallVec::<[(Term, bool); 4]>::new();
        let mut next = Some(fact);
        let mut splits = 0;
        while let Some(fact) = next {
            self.scratch.work += 30;
            match (self.terms.as_apply(fact.subject), fact.values.single()) {
                (Some((Op::Binary(op), [a, b, _])), Some(value))
                    if fact.values.width() == 1
                        && matches!((op, value), (BinaryOp::And, 1) | (BinaryOp::Or, 0))
                        && splits < MAX_CONJUNCTS =>
                {
                    splits += 1;
                    conjuncts.extend([(a, value == 1), (b, value == 1)]);
                }
                _ => self.record_atom(path, &fact),
            }
            next = conjuncts.pop().map(|(part, holds)| self.goal(path, part, holds));
        }
    }

    fn record_atom(&mut self, path: &mut Path, fact: &Fact) {
        if let Some(inequality) = Inequality::of(&self.terms, fact.subject, &fact.values) {
            for bound in inequality.implied_bounds(&mut self.view(path)) {
                let version = self.next_version();
                path.add(&self.terms, &bound, version);
            }
            if let Some(weaker) = inequality.supersedes(&mut self.view(path)) {
                let version = self.next_version();
                path.forget(&self.terms, weaker, version);
            }
        }
        let version = self.next_version();
        if self.carries_its_range(fact.subject) {
            let on_arc = ValueSet::on_arc(self.view(path).deep_range(fact.subject));
            let values = fact.values.intersection(&on_arc);
            path.add(&self.terms, &Fact { subject: fact.subject, values }, version);
        } else {
            path.add(&self.terms, fact, version);
        }
    }
}
