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
/// One fact may take a sixteenth of the solver's effort so far, within these limits.
const FACT_EFFORT: (u64, u64) = (50_000, 2_000_000);
/// What an answer is taken to save, at the least.
const REWARD: i64 = 1_500;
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

/// Groups, with the newest variables on top.
type Groups = List<Group>;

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
    /// The effort that one fact may take now.
    allowance: u64,
    /// It works only while this is not negative, so it takes little more than the layers after it do.
    credit: i64,
}

impl Diagrams {
    pub fn effort(&self) -> u64 {
        self.functions.as_ref().map_or(0, |functions| functions.bdd.effort)
    }

    #[cfg(test)]
    pub fn turn_off(&mut self) {
        self.credit = i64::MIN;
    }

    /// Accounts for what the other layers have spent on a query.
    pub fn earn(&mut self, effort: u64) {
        self.credit = MAX_CREDIT.min(self.credit + effort as i64);
    }

    /// Decides a goal on narrow variables. `spent` is the solver's effort so far.
    pub fn decide(&mut self, terms: &Terms, path: &Path, goal: &Fact, spent: u64) -> DiagramAnswer {
        if self.credit < 0 {
            return DiagramAnswer::Unknown;
        }
        let before = self.effort();
        if self.functions.as_ref().is_none_or(|functions| functions.size() > MAX_SIZE) {
            (self.functions, self.generation) = (Some(Functions::new(before)), self.generation + 1);
        }
        self.allowance = (spent / 16).clamp(FACT_EFFORT.0, FACT_EFFORT.1);
        let answer = self.answer(terms, path, goal).unwrap_or(DiagramAnswer::Unknown);
        self.credit -= (self.effort() - before) as i64;
        if matches!(answer, DiagramAnswer::Refuted | DiagramAnswer::Satisfied(_)) {
            self.earn(REWARD as u64);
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

    /// The diagrams, with a new allowance.
    fn functions(&mut self) -> Option<&mut Functions> {
        let functions = self.functions.as_mut()?;
        functions.bdd.limit = functions.bdd.effort + self.allowance;
        Some(functions)
    }

    fn function(&mut self, terms: &Terms, fact: &Fact) -> Option<Function> {
        if self.hard.get(&fact.subject).is_some_and(|&tried| self.allowance < 4 * tried) {
            return None;
        }
        let function = self.functions()?.of_fact(terms, fact);
        if function.is_none() {
            self.hard.insert(fact.subject, self.allowance);
        }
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
            let (ours, theirs) = (new.variables, group.variables);
            new.variables = (ours.0.min(theirs.0), ours.1.max(theirs.1));
            new.is_exact &= group.is_exact;
        }
        Some(Group { allowed: bdd.and(allowed, new.allowed)?, ..new })
    }

    /// What some facts allow. Each fact remembers that for itself and the older ones. `None` if catching up takes
    /// too long for now.
    fn groups(&mut self, terms: &Terms, facts: &List<NarrowFact>) -> Option<Groups> {
        let (mut pending, mut groups) = (Vec::new(), Groups::default());
        for fact in facts.iter() {
            match &*fact.allowed.borrow() {
                Some((generation, known)) if *generation == self.generation => {
                    groups = known.clone();
                    break;
                }
                _ => pending.push(fact),
            }
        }
        let limit = self.effort() + 2 * self.allowance;
        for NarrowFact { fact, allowed } in pending.into_iter().rev() {
            (self.effort() < limit).then_some(())?;
            self.add(terms, &mut groups, fact);
            allowed.replace(Some((self.generation, groups.clone())));
        }
        Some(groups)
    }

    fn add(&mut self, terms: &Terms, groups: &mut Groups, fact: &Fact) {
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
        let joined = joined.or_else(|| self.join(related(), group(Function::TRUE, false)));
        // Failing all else, the group covers those variables and says nothing about them.
        groups.push(joined.unwrap_or_else(|| Group {
            variables:
                related().fold(variables, |all, it| {
                    (all.0.min(it.variables.0), all.1.max(it.variables.1))
                }),
            ..group(Function::TRUE, false)
        }));
        lifted[..newer].iter().rev().for_each(|&group| groups.push(group));
        self.functions
            .iter_mut()
            .for_each(|functions| functions.bdd.effort += 4 * lifted.len() as u64);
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
