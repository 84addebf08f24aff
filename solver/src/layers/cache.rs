//! Answers kept from earlier queries. Each store has a bounded size.
//!
//! The idea is the counterexample cache of Cadar, Dunbar and Engler, *KLEE* (2008). Ours matches slices up to
//! renaming, and a conflict by inclusion of sets of values, where KLEE looks for the same constraints.

use rustc_hash::FxHashMap;

use crate::fact::Fact;
use crate::path::{Changes, Path};
use crate::program::Program;
use crate::term::Term;

/// An answer need only last from `possible` to `assume`. More slots let more paths take turns in between.
const RECENT_ANSWERS: usize = 1024;
/// The stored slices are dropped when they have this many steps. More takes memory, and repeats fewer queries.
const MAX_STORED_STEPS: usize = 1 << 20;
/// The same for the facts of the stored conflicts.
const MAX_STORED_FACTS: usize = 1 << 18;
/// A look-up tries each conflict of its subject, so more refutes more goals and slows every miss.
const CONFLICTS_PER_SUBJECT: usize = 16;

/// The latest answers for exactly this path and condition, so that `assume` need not repeat the
/// work of `possible`.
#[derive(Default)]
pub(crate) struct Recent {
    slots: Vec<Option<(Question, Option<Changes>)>>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) struct Question {
    pub version: u64,
    pub condition: Term,
    pub holds: bool,
}

impl Question {
    fn slot(self) -> usize {
        let mixed =
            (self.version as usize).wrapping_mul(31).wrapping_add(self.condition.position());
        (mixed % (RECENT_ANSWERS / 2)) * 2 + usize::from(self.holds)
    }
}

impl Recent {
    #[inline]
    pub fn get(&self, question: Question) -> Option<&Option<Changes>> {
        let (asked, answer) = self.slots.get(question.slot())?.as_ref()?;
        (*asked == question).then_some(answer)
    }

    pub fn insert(&mut self, question: Question, answer: Option<Changes>) {
        self.slots.resize(RECENT_ANSWERS, None);
        self.slots[question.slot()] = Some((question, answer));
    }
}

/// Answers for whole slices, up to the names of their variables.
#[derive(Default)]
pub(crate) struct Slices {
    answers: FxHashMap<Program, Option<Vec<u64>>>,
    steps: usize,
}

impl Slices {
    pub fn get(&self, program: &Program) -> Option<&Option<Vec<u64>>> {
        self.answers.get(program)
    }

    pub fn insert(&mut self, program: Program, inputs: Option<Vec<u64>>) {
        if self.steps > MAX_STORED_STEPS {
            *self = Self::default();
        }
        self.steps += program.size();
        self.answers.insert(program, inputs);
    }
}

/// Sets of facts that cannot all hold. One refutes a goal on every path that implies its facts,
/// whatever else the path has.
#[derive(Default)]
pub(crate) struct Conflicts {
    by_goal: FxHashMap<Term, Vec<Vec<Fact>>>,
    facts: usize,
}

impl Conflicts {
    pub fn refute(&self, path: &Path, goal: &Fact) -> bool {
        let is_implied = |fact: &Fact| {
            let known = if fact.subject == goal.subject {
                Some(&goal.values)
            } else {
                path.values(fact.subject)
            };
            known.is_some_and(|known| known.is_subset(&fact.values))
        };
        let conflicts = self.by_goal.get(&goal.subject);
        conflicts.is_some_and(|all| all.iter().any(|conflict| conflict.iter().all(is_implied)))
    }

    pub fn insert(&mut self, goal: Term, conflict: Vec<Fact>) {
        if self.facts > MAX_STORED_FACTS {
            *self = Self::default();
        }
        self.facts += conflict.len();
        let conflicts = self.by_goal.entry(goal).or_default();
        conflicts.truncate(CONFLICTS_PER_SUBJECT - 1);
        conflicts.insert(0, conflict);
    }
}
