//! Decides facts on a few bytes with binary decision diagrams.
//!
//! A parser asks many questions about the same few bytes, through table lookups, shifts and hashes. Each path keeps
//! the set of inputs that it allows as a diagram, and each condition gets a diagram once for all paths. A query is
//! then one conjunction. Wide variables are left out: a comparison of two would take exponential room.
//!
//! A fact that is too hard is left out too. That only adds inputs, so an empty set still refutes a goal.

mod bdd;
mod functions;

use std::cell::RefCell;

use rustc_hash::FxHashMap;

use self::bdd::Function;
use self::functions::{Functions, input_at};
use crate::fact::Fact;
use crate::list::List;
use crate::path::{Changes, Path};
use crate::term::{Term, Terms};

/// All diagrams are dropped when they have this many nodes, which take about 50 MB. More would miss the processor's
/// caches more often.
const MAX_SIZE: usize = 1 << 21;
/// The effort of a quick attempt, which is about what the cheap layers would take.
const QUICK_EFFORT: u64 = 3_000;
/// The most quick attempts that are left out after one that has failed.
const MAX_PAUSE: u32 = 64;
/// In a thorough attempt, one fact may take a sixteenth of the solver's effort so far, within these limits.
const FACT_EFFORT: (u64, u64) = (50_000, 2_000_000);
/// What the answer of a thorough attempt is taken to save, which is an easy call of the SAT solver.
const REWARD: u64 = 30_000;
/// The most credit that can be saved up. More outlasts a longer run of hard queries.
const MAX_CREDIT: i64 = 1 << 23;

/// A fact on narrow variables, as a path lists it.
pub(crate) struct NarrowFact {
    fact: Fact,
    /// What this fact and the older ones allow, and the generation of the diagrams that say so.
    allowed: RefCell<Option<(u32, Groups)>>,
}

impl NarrowFact {
    pub fn new(fact: Fact) -> Self {
        Self { fact, allowed: RefCell::new(None) }
    }
}

/// What a path allows for a range of variables, which no fact relates to any other.
#[derive(Clone, Copy)]
struct Group {
    /// The indices of the first and the last.
    variables: (u32, u32),
    allowed: Function,
    /// Whether no fact is left out.
    is_exact: bool,
}

impl Group {
    /// The same, with the variables of another, and what that leaves out.
    fn widened_to(self, other: &Self) -> Self {
        let variables =
            (self.variables.0.min(other.variables.0), self.variables.1.max(other.variables.1));
        Self { variables, is_exact: self.is_exact && other.is_exact, ..self }
    }
}

/// Groups, with the newest variables on top.
type Groups = List<Group>;

/// How hard to try. What an attempt has built helps the next one, even if it fails.
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub(crate) enum Attempt {
    /// Before the other layers, for what is small or has mostly been built.
    #[default]
    Quick,
    /// In place of a back end, when the solver has spent this much effort. Facts that are too hard are left out.
    Thorough { spent: u64 },
}

impl Attempt {
    /// The effort that one fact may take, in a thorough attempt.
    fn allowance(self) -> Option<u64> {
        let Self::Thorough { spent } = self else { return None };
        Some((spent / 16).clamp(FACT_EFFORT.0, FACT_EFFORT.1))
    }

    pub fn fits(self, budget: u64) -> bool {
        self.allowance().is_none_or(|allowance| allowance <= budget)
    }
}

pub(crate) enum DiagramAnswer {
    Refuted,
    /// With these changes the model satisfies the goal and the path.
    Satisfied(Changes),
    /// With these it satisfies the goal and the facts that have diagrams.
    Suggested(Changes),
    Unknown,
}

#[derive(Default)]
pub(crate) struct Diagrams {
    functions: Option<Functions>,
    generation: u32,
    /// The terms whose diagrams were given up, with the effort that was not enough.
    hard: FxHashMap<Term, u64>,
    attempt: Attempt,
    /// Thorough attempts are made only while this is not negative, so they take little more than the back ends do.
    credit: i64,
    /// How many quick attempts have failed in a row, and how many are to be left out for that.
    failures: u32,
    pause: u32,
    #[cfg(test)]
    pub is_off: bool,
}

impl Diagrams {
    pub fn effort(&self) -> u64 {
        self.functions.as_ref().map_or(0, |functions| functions.bdd.effort)
    }

    /// Accounts for what enumeration or a back end has spent on a query.
    pub fn earn(&mut self, effort: u64) {
        self.credit = MAX_CREDIT.min(self.credit + effort as i64);
    }

    /// Decides a goal on narrow variables.
    pub fn decide(
        &mut self,
        terms: &Terms,
        path: &Path,
        goal: &Fact,
        attempt: Attempt,
    ) -> DiagramAnswer {
        #[cfg(test)]
        if self.is_off {
            return DiagramAnswer::Unknown;
        }
        if attempt == Attempt::Quick && self.pause > 0 {
            self.pause -= 1;
            return DiagramAnswer::Unknown;
        } else if attempt != Attempt::Quick && self.credit < 0 {
            return DiagramAnswer::Unknown;
        }
        let before = self.effort();
        if self.functions.take_if(|functions| functions.size() > MAX_SIZE).is_some() {
            self.generation += 1;
        }
        self.functions.get_or_insert_with(|| Functions::new(before)).bdd.limit =
            before + QUICK_EFFORT;
        self.attempt = attempt;
        let answer = self.answer(terms, path, goal).unwrap_or(DiagramAnswer::Unknown);
        let is_answered = matches!(answer, DiagramAnswer::Refuted | DiagramAnswer::Satisfied(_));
        if attempt == Attempt::Quick {
            self.failures = if is_answered { 0 } else { self.failures.saturating_add(1) };
            self.pause = MAX_PAUSE.min(self.failures / 2);
        } else {
            self.credit -= (self.effort() - before) as i64;
            self.earn(if is_answered { REWARD } else { 0 });
        }
        answer
    }

    fn answer(&mut self, terms: &Terms, path: &Path, goal: &Fact) -> Option<DiagramAnswer> {
        let wanted = self.function(terms, goal)?;
        let groups = self.groups(terms, path.narrow_facts())?;
        let (first, last) = terms.variable_span(goal.subject);
        let related = groups.iter().skip_while(|group| group.variables.0 > last);
        let related = related.take_while(|group| group.variables.1 >= first);
        let group = self
            .join(related, Group { variables: (first, last), allowed: wanted, is_exact: true })?;
        if group.allowed == Function::FALSE {
            return Some(DiagramAnswer::Refuted);
        }
        let changes = self.nearest_model(path, group.allowed)?;
        Some(match group.is_exact && !path.has_mixed_facts() {
            true => DiagramAnswer::Satisfied(changes),
            false => DiagramAnswer::Suggested(changes),
        })
    }

    /// The diagrams, with a new allowance in a thorough attempt.
    fn functions(&mut self) -> Option<&mut Functions> {
        let (allowance, functions) = (self.attempt.allowance(), self.functions.as_mut()?);
        let bdd = &mut functions.bdd;
        bdd.limit = allowance.map_or(bdd.limit, |allowance| bdd.effort + allowance);
        Some(functions)
    }

    fn function(&mut self, terms: &Terms, fact: &Fact) -> Option<Function> {
        let allowance = self.attempt.allowance();
        if self.hard.get(&fact.subject).is_some_and(|&tried| allowance.unwrap_or(0) < 4 * tried) {
            return None;
        }
        let function = self.functions()?.of_fact(terms, fact);
        self.hard
            .extend(allowance.filter(|_| function.is_none()).map(|tried| (fact.subject, tried)));
        function
    }

    /// The conjunction of `new` and some groups, newest first.
    fn join<'a>(
        &mut self,
        groups: impl Iterator<Item = &'a Group>,
        mut new: Group,
    ) -> Option<Group> {
        let (bdd, mut allowed) = (&mut self.functions()?.bdd, Function::TRUE);
        for group in groups {
            allowed = bdd.and(group.allowed, allowed)?;
            new = new.widened_to(group);
        }
        Some(Group { allowed: bdd.and(allowed, new.allowed)?, ..new })
    }

    /// What some facts allow. Each fact remembers that for itself and the older ones. `None` if catching up takes
    /// too long for now.
    fn groups(&mut self, terms: &Terms, facts: &List<NarrowFact>) -> Option<Groups> {
        let (mut pending, mut groups) = (Vec::new(), Groups::default());
        let effort = self.attempt.allowance().map_or(QUICK_EFFORT, |allowance| 2 * allowance);
        for fact in facts.iter() {
            match &*fact.allowed.borrow() {
                Some((generation, known)) if *generation == self.generation => {
                    groups = known.clone();
                    break;
                }
                _ if pending.len() as u64 == effort => return None,
                _ => pending.push(fact),
            }
        }
        let limit = self.effort() + effort;
        for NarrowFact { fact, allowed } in pending.into_iter().rev() {
            (self.effort() < limit).then_some(())?;
            self.add(terms, &mut groups, fact)?;
            allowed.replace(Some((self.generation, groups.clone())));
        }
        Some(groups)
    }

    fn add(&mut self, terms: &Terms, groups: &mut Groups, fact: &Fact) -> Option<()> {
        let variables @ (first, last) = terms.variable_span(fact.subject);
        let mut lifted = Vec::new();
        while let Some(&group) = groups.top().filter(|group| group.variables.1 >= first) {
            lifted.push(group);
            *groups = groups.rest();
        }
        let newer = lifted.partition_point(|group| group.variables.0 > last);
        let group = |allowed, is_exact| Group { variables, allowed, is_exact };
        let related = || lifted[newer..].iter();
        let joined =
            self.function(terms, fact).and_then(|it| self.join(related(), group(it, true)));
        if joined.is_none()
            && self.attempt == Attempt::Quick
            && !self.hard.contains_key(&fact.subject)
        {
            return None;
        }
        let joined = joined.or_else(|| self.join(related(), group(Function::TRUE, false)));
        // Failing all else, the group covers those variables and says nothing about them.
        let ignorant = |all: Group, old: &Group| all.widened_to(old);
        groups
            .push(joined.unwrap_or_else(|| related().fold(group(Function::TRUE, false), ignorant)));
        lifted[..newer].iter().rev().for_each(|&group| groups.push(group));
        self.functions.as_mut()?.bdd.effort += 4 * lifted.len() as u64;
        Some(())
    }

    /// Changes to the path's model that make a function true. Each bit stays as it is if it can.
    fn nearest_model(&self, path: &Path, mut function: Function) -> Option<Changes> {
        let (bdd, mut changes) = (&self.functions.as_ref()?.bdd, Changes::new());
        while function != Function::TRUE {
            let (level, sides) = bdd.top(function);
            let (variable, bit) = input_at(level)?;
            let changed = changes.last_mut().filter(|change| change.0 == variable);
            let value = changed.as_ref().map_or_else(|| path.model(variable), |change| change.1);
            let side = (value >> bit & 1) as usize;
            function = sides[side];
            if function == Function::FALSE {
                function = sides[1 - side];
                match changed {
                    Some(change) => change.1 ^= 1 << bit,
                    None => changes.push((variable, value ^ 1 << bit)),
                }
            }
        }
        Some(changes)
    }
}
