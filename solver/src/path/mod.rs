//! The path condition.
//!
//! A query takes only the facts that share variables with it. That is the constraint independence of Cadar, Ganesh,
//! Pawlowski, Dill and Engler, *EXE* (2006), except that a variable with one value left connects nothing.

mod map;

use std::fmt;

use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use self::map::TermMap;
use crate::fact::Fact;
use crate::layers::diagrams::NarrowFact;
use crate::list::List;
use crate::term::{Ingredients, Term, Terms};
use crate::values::ValueSet;

/// A fact is checked against this many of the newest facts on its variables, to replace them. More keeps paths
/// shorter, and slows each `assume`.
pub(crate) const RECENT_FACTS: usize = 8;

/// New values for some variables of a path's model.
pub(crate) type Changes = SmallVec<[(Term, u64); 2]>;

/// A satisfiable path condition, with a model of it. Cloning takes constant time.
///
/// A path means something only to the [`Solver`](crate::Solver) that extended it.
#[derive(Clone, Default)]
pub struct Path {
    /// The condition is that each term here has one of its entry's values.
    entries: TermMap<Entry>,
    /// Paths with one version have the same condition and model. The empty path has version 0.
    version: u64,
    /// Paths with one model version have the same model.
    model_version: u64,
    /// Each fact that has been added and has only narrow variables, newest first.
    narrow_facts: List<NarrowFact>,
    /// Whether some other fact has a narrow variable too.
    has_mixed_facts: bool,
}

#[derive(Clone)]
struct Entry {
    values: ValueSet,
    /// For a variable, its value in the model.
    model: u64,
    /// The terms with an entry that have this one among their [`Terms::sources`].
    users: List<Term>,
}

impl Path {
    #[inline]
    pub(crate) fn version(&self) -> u64 {
        self.version
    }

    #[inline]
    pub(crate) fn model_version(&self) -> u64 {
        self.model_version
    }

    pub(crate) fn narrow_facts(&self) -> &List<NarrowFact> {
        &self.narrow_facts
    }

    pub(crate) fn has_mixed_facts(&self) -> bool {
        self.has_mixed_facts
    }

    /// The values that the fact about `term` allows, if there is one.
    #[inline]
    pub(crate) fn values(&self, term: Term) -> Option<&ValueSet> {
        self.entries.get(term).map(|entry| &entry.values)
    }

    #[inline]
    pub(crate) fn model(&self, variable: Term) -> u64 {
        self.entries.get(variable).map_or(0, |entry| entry.model)
    }

    /// The terms that depend directly on `term`, newest first. Some may have lost their fact.
    pub(crate) fn users(&self, term: Term) -> impl Iterator<Item = Term> {
        self.entries.get(term).into_iter().flat_map(|entry| entry.users.iter().copied())
    }

    #[inline]
    pub(crate) fn user_count(&self, term: Term) -> usize {
        self.entries.get(term).map_or(0, |entry| entry.users.len())
    }

    /// Every term with an entry, in the order they were made.
    pub(crate) fn subjects(&self) -> Vec<Term> {
        let mut subjects = self.entries.keys();
        subjects.sort_unstable();
        subjects
    }

    /// `goal` and the facts that share variables with it, even indirectly. The rest of the model
    /// stays valid whatever values those variables get.
    pub(crate) fn slice(&self, terms: &Terms, goal: &Fact) -> Vec<Fact> {
        let mut facts = vec![goal.clone()];
        let mut seen = FxHashSet::from_iter([goal.subject]);
        let mut queue = std::collections::VecDeque::from([goal.subject]);
        while let Some(term) = queue.pop_front() {
            let values = self.values(term);
            if let Some(values) = values.filter(|values| term != goal.subject && !values.is_full())
            {
                facts.push(Fact { subject: term, values: values.clone() });
            }
            // A variable with one value left is as good as a constant, and connects nothing.
            if terms.is_variable(term) && values.is_some_and(|values| values.single().is_some()) {
                continue;
            }
            let users = self.users(term).filter(|&user| self.values(user).is_some());
            queue.extend(terms.sources(term).into_iter().chain(users).filter(|&t| seen.insert(t)));
        }
        facts
    }

    /// Adds `fact`, which must hold in the model, and gives the path the unused `version`.
    pub(crate) fn add(&mut self, terms: &Terms, fact: &Fact, version: u64) {
        self.version = version;
        if !terms.is_variable(fact.subject) && self.entries.get(fact.subject).is_none() {
            self.link(terms, fact.subject);
        }
        match terms.ingredients(fact.subject) {
            Ingredients::NARROW => self.narrow_facts.push(NarrowFact::new(fact.clone())),
            ingredients => self.has_mixed_facts |= ingredients.narrow,
        }
        let entry = self.entry(terms, fact.subject);
        entry.values = entry.values.intersection(&fact.values);
    }

    /// Drops the fact about `subject`, which the other facts must imply.
    pub(crate) fn forget(&mut self, terms: &Terms, subject: Term, version: u64) {
        if self.user_count(subject) > 0 {
            return;
        }
        self.version = version;
        self.entries.remove(subject);
        for source in terms.sources(subject) {
            self.entry(terms, source).users.remove_recent(subject, RECENT_FACTS + 1);
        }
    }

    pub(crate) fn change_model(&mut self, terms: &Terms, changes: &[(Term, u64)], version: u64) {
        for &(variable, value) in changes {
            self.entry(terms, variable).model = value;
            (self.version, self.model_version) = (version, version);
        }
    }

    /// Makes `subject` reachable from its variables. Parts that are linked already cost nothing.
    fn link(&mut self, terms: &Terms, subject: Term) {
        let mut pending = SmallVec::<[Term; 4]>::from_slice(&[subject]);
        while let Some(user) = pending.pop() {
            for source in terms.sources(user) {
                if !terms.is_variable(source) && self.entries.get(source).is_none() {
                    pending.push(source);
                }
                self.entry(terms, source).users.push(user);
            }
        }
    }

    fn entry(&mut self, terms: &Terms, term: Term) -> &mut Entry {
        self.entries.get_or_insert_with(term, || Entry {
            values: ValueSet::full(terms.width(term)),
            model: 0,
            users: List::default(),
        })
    }
}

impl fmt::Debug for Path {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let fact = |subject| Some((subject, self.values(subject)?.runs()));
        f.debug_map().entries(self.subjects().into_iter().filter_map(fact)).finish()
    }
}
