//! What the runtime does for a recording of the search: it keeps the conditions that a path assumes, and stops
//! at branches that can go only one way. None of this changes what a path computes.

use rustc_hash::FxHashMap;
use symjit_domains::semantics::{BinaryOp, Op};
use symjit_domains::{Handle, Reasoner, Value};
use symjit_ir::abi::Site;

use crate::stop::Step;
use crate::{Runtime, Snapshot, Stop};

/// How often one branch is shown to go only one way. A loop would fill the recording with them.
const MAX_STOPS: u32 = 16;

/// The condition of a branch.
#[derive(Clone, Copy, Debug)]
pub enum Question {
    /// An abstract value.
    Open(Value),
    /// A comparison that the domain decided as soon as it was made.
    Settled(Op, [Value; 2]),
}

#[derive(Default)]
pub(crate) struct Watch {
    stops_at_branches: bool,
    keeps_comparisons: bool,
    stops: FxHashMap<Site, u32>,
    /// For each outcome, the latest comparison that was settled so, and the abstract value that stands for it.
    settled: [Option<(Handle, Question)>; 2],
    /// The branch at which the path has stopped, and its only outcome.
    forced: Option<(Question, bool)>,
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Starts to keep what a recording needs, and to stop paths at branches with only one side.
    pub fn watch_branches(&mut self) {
        self.watch.get_or_insert_default().stops_at_branches = true;
    }

    /// Lets paths pass those branches again.
    pub fn pass_branches(&mut self) {
        self.watch.get_or_insert_default().stops_at_branches = false;
    }

    /// Also shows the branches on comparisons that the domain decides at once. For that their results are lifted,
    /// so the domain must lose nothing by lifting, as terms do not.
    pub fn watch_comparisons(&mut self) {
        self.watch.get_or_insert_default().keeps_comparisons = true;
    }

    /// Whether some branch went only one way more often than the path stopped for it.
    pub fn has_skipped_branches(&self) -> bool {
        self.watch.iter().flat_map(|watch| watch.stops.values()).any(|&stops| stops > MAX_STOPS)
    }

    /// After a [`Stop::Fork`], the condition that can go both ways.
    pub fn fork_question(&self) -> Question {
        Question::Open(self.forked_on.unwrap_or(Value::truth(true)))
    }

    /// After a [`Stop::Fork`], the condition and its outcome, if it has only one. The path then just goes on.
    pub fn take_forced_branch(&mut self) -> Option<(Question, bool)> {
        let forced = self.watch.as_mut()?.forced.take()?;
        self.progress.decisions.push(forced.1.into());
        Some(forced)
    }

    fn is_watched(&self, site: Site) -> bool {
        self.watch.as_ref().is_some_and(|watch| watch.stops_at_branches)
            && self.script.is_none()
            && self.module.debug.is_users(self.location(site))
    }

    /// A comparison. Compiled code branches on a concrete result by itself, so under watch it stays abstract.
    pub(crate) fn watched_comparison(&mut self, op: Op, operands: [Value; 2], site: Site) -> Value {
        match self.apply(op, &operands) {
            Value::Concrete(outcome)
                if self.watch.as_ref().is_some_and(|watch| watch.keeps_comparisons)
                    && self.is_watched(site) =>
            {
                let handle = self.domain.lift(outcome);
                let entry = Some((handle, Question::Settled(op, operands)));
                self.watch.iter_mut().for_each(|it| it.settled[outcome.value() as usize] = entry);
                Value::Abstract(handle)
            }
            result => result,
        }
    }

    /// The concrete value of a condition that [`Self::watched_comparison`] has kept abstract.
    pub(crate) fn unwatched(&self, condition: Value) -> Value {
        self.settled(condition).map_or(condition, |(_, outcome)| Value::truth(outcome))
    }

    fn settled(&self, condition: Value) -> Option<(Question, bool)> {
        self.watch.as_ref()?.settled.iter().zip([false, true]).find_map(|(entry, outcome)| {
            let (handle, question) = (*entry)?;
            (condition == Value::Abstract(handle)).then_some((question, outcome))
        })
    }

    /// `choose` at a branch of the program.
    pub(crate) fn watched_choice(&mut self, condition: Value, site: Site) -> Step<bool> {
        if !self.is_watched(site) || !self.progress.decisions.is_empty() {
            return self.choose(self.unwatched(condition));
        }
        let outcome = self.choose(self.unwatched(condition))?;
        let question = self.settled(condition).map_or(Question::Open(condition), |it| it.0);
        if let Some(watch) = &mut self.watch {
            let stops = watch.stops.entry(site).or_default();
            *stops = stops.saturating_add(1);
            if *stops <= MAX_STOPS {
                watch.forced = Some((question, outcome));
                self.progress.decisions.clear();
                return Err(Stop::Fork);
            }
        }
        Ok(outcome)
    }

    /// The value that is true if a condition has this outcome.
    pub(crate) fn literal(&mut self, condition: Value, holds: bool) -> Value {
        if holds { condition } else { self.binary_with(BinaryOp::Xor, condition, 1) }
    }

    /// Keeps a condition that is about to be assumed.
    pub(crate) fn note_assumption(&mut self, condition: Value, holds: bool) {
        if self.watch.is_some()
            && let Value::Abstract(literal) = self.literal(condition, holds)
        {
            self.progress.assumed.push(literal);
        }
    }

    /// Makes what is kept about the current path true of all of it, now that it is the merge of two.
    pub fn note_merge(&mut self, origin: &Snapshot<D>, sides: [&Snapshot<D>; 2]) {
        let progress = &mut self.progress;
        progress.passed = origin.progress.passed.merged(sides.map(|side| &side.progress.passed));
        progress.assignments.forget_differences(&sides[0].progress.assignments);
        if self.watch.is_some() {
            progress.assumed = origin.progress.assumed.clone();
            progress.trail.iter().flatten().for_each(|&(either, _)| progress.assumed.push(either));
        }
    }
}
