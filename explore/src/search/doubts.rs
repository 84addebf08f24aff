//! Sides of forks that are set aside, because the solver could not soon tell whether they are possible.
//!
//! One hard query must not keep the search from the cheap paths. Each gets budgets that grow, on a share of the
//! effort. None is dropped, and the last one left gets all the time there is.

use std::collections::{BTreeMap, VecDeque};

use symjit_domains::{Handle, Reasoner, Undecided};
use symjit_runtime::FUEL_PER_EFFORT;

use super::frontier::Waiting;
use super::{Branch, Flow, Search};
use crate::machine::State;

/// The effort that a query gets at first, about 50 ms.
const FIRST_BUDGET: u64 = 5_000_000;
/// What it gets on a path that was picked from many for being new, about 1 ms.
const GLANCE: u64 = 100_000;
/// While other states wait, the doubts get one unit of fuel for this many of the whole search.
const SHARE: u64 = 5;

/// A state that is real only if a condition can have an outcome.
struct Doubt<D: Reasoner> {
    waiting: Waiting<Branch<D>>,
    condition: Handle,
    holds: bool,
}

pub(super) struct Doubts<D: Reasoner> {
    /// By the budget that was not enough.
    open: BTreeMap<u64, VecDeque<Doubt<D>>>,
    len: usize,
    /// The fuel that further attempts have burnt.
    spent: u64,
}

impl<D: Reasoner> Default for Doubts<D> {
    fn default() -> Self {
        Self { open: BTreeMap::new(), len: 0, spent: 0 }
    }
}

impl<D: Reasoner> Doubts<D> {
    pub fn len(&self) -> usize {
        self.len
    }

    fn push(&mut self, budget: u64, doubt: Doubt<D>) {
        self.open.entry(budget).or_default().push_back(doubt);
        self.len += 1;
    }

    fn pop(&mut self) -> Option<(u64, Doubt<D>)> {
        let mut least = self.open.first_entry()?;
        let popped = (*least.key(), least.get_mut().pop_front()?);
        if least.get().is_empty() {
            least.remove();
        }
        self.len -= 1;
        Some(popped)
    }
}

impl<D: Reasoner> Search<'_, D> {
    /// The effort for the first attempt at a query. A long search can afford more.
    fn query_budget(&self) -> u64 {
        if self.frontier.is_seeking_novelty() {
            return GLANCE;
        }
        FIRST_BUDGET.max(self.effort / FUEL_PER_EFFORT / 32)
    }

    /// Lets the forks of the current path leave doubts. Those of a common start could not be shared out.
    pub(super) fn limit_queries(&mut self) {
        let budget = self.query_budget();
        if self.is_divided {
            self.machine.runtime().limit_queries(budget);
        }
    }

    /// A side of the latest fork, unless that is in doubt. Then it is set aside.
    pub(super) fn sure_side(&mut self, origin: &State<D>, holds: bool) -> Option<State<D>> {
        let mut state = origin.clone().decided(holds);
        let Some(condition) = self.machine.runtime().doubt(holds) else { return Some(state) };
        state.world.end_trail();
        self.machine.runtime().forget_writes();
        let waiting = self.set_aside(state, 1);
        self.doubts.push(self.query_budget(), Doubt { waiting, condition, holds });
        None
    }

    /// Tries the doubts again while they are due, and gives the state of one that turns out to be possible.
    pub(super) fn settle_doubts(&mut self) -> Flow<Option<Waiting<Branch<D>>>> {
        while (self.frontier.len() == 0 || self.doubts.spent < self.effort / SHARE)
            && let Some((tried, doubt)) = self.doubts.pop()
        {
            let budget = match (self.frontier.len(), self.doubts.len()) {
                (0, 0) => u64::MAX,
                (0, _) => tried.saturating_mul(16),
                _ => tried.saturating_mul(4),
            };
            // An attempt must not take more than its share at once.
            if self.frontier.len() > 0
                && self.doubts.spent.saturating_add(budget.saturating_mul(FUEL_PER_EFFORT))
                    > self.effort / SHARE
            {
                self.doubts.push(tried, doubt);
                break;
            }
            self.machine.load(doubt.waiting.state.state.clone());
            let domain = self.machine.runtime().domain_mut();
            let before = domain.effort();
            let answer = match budget {
                u64::MAX => domain.possible(doubt.condition, doubt.holds),
                _ => domain.possible_within(doubt.condition, doubt.holds, budget),
            };
            let burnt = (domain.effort() - before) * FUEL_PER_EFFORT;
            (self.doubts.spent, self.effort) = (self.doubts.spent + burnt, self.effort + burnt);
            tracing::debug!(budget, ?answer, "a query that was set aside is tried again");
            match answer {
                Err(Undecided::OverBudget) => self.doubts.push(budget, doubt),
                // The path itself finds out what else there is to say, when it assumes the outcome.
                _ => return Flow::Continue(Some(doubt.waiting)),
            }
            self.check_budget()?;
        }
        Flow::Continue(None)
    }
}
