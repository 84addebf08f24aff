//! The order in which the layers get a query.

use std::time::Instant;

use super::Solver;
use crate::backend::{Answer, Query};
use crate::config::Undecided;
use crate::fact::Fact;
use crate::layers::cache::Question;
use crate::layers::diagrams::{Attempt, DiagramAnswer};
use crate::layers::ordering::{self, OrderingAnswer};
use crate::layers::{arithmetic, cancel, enumerate, repair};
use crate::path::{Changes, Path};
use crate::program::Program;
use crate::stats::Layer;
use crate::term::Term;

/// The effort that random repair may save up. More lets it outlast a run of failures, and wastes more where it
/// never succeeds.
pub(super) const MAX_REPAIR_CREDIT: i64 = 200_000;
/// Trying every input takes no longer than linear arithmetic, up to this many steps.
const QUICK_ENUMERATION: u64 = 500;

/// The changes that make the model satisfy the goal too, or `None` if no model does.
type Decision = Result<Option<Changes>, Undecided>;

impl Solver {
    /// Decides `goal`, which includes what `path` already says about its subject.
    #[inline]
    pub(super) fn decide(&mut self, path: &Path, goal: &Fact, question: Question) -> Decision {
        self.stats.queries += 1;
        self.scratch.work += 5;
        let Some(simplest) = goal.values.simplest() else {
            self.recent.insert(question, None);
            return Ok(self.stats.credit(Layer::Ranges, None));
        };
        if goal.values.contains(self.view(path).value(goal.subject)) {
            return Ok(self.stats.credit(Layer::Model, Some(Changes::new())));
        }
        if self.terms.is_variable(goal.subject) && path.user_count(goal.subject) == 0 {
            let changes = Changes::from_slice(&[(goal.subject, simplest)]);
            return Ok(self.stats.credit(Layer::Ranges, Some(changes)));
        }
        if let Some(answer) = self.recent.get(question) {
            return Ok(self.stats.credit(Layer::Cache, answer.clone()));
        }
        let answer = if self.view(path).may_be_in(goal.subject, &goal.values) {
            self.search(path, goal)?
        } else {
            self.stats.credit(Layer::Ranges, None)
        };
        self.recent.insert(question, answer.clone());
        Ok(answer)
    }

    fn search(&mut self, path: &Path, goal: &Fact) -> Decision {
        self.scratch.work += 40;
        if self.conflicts.refute(path, goal) {
            return Ok(self.stats.credit(Layer::Cache, None));
        }
        let mut clock = Instant::now();
        if let Some(answer) = self.ask_diagrams(path, goal, Attempt::Quick, &mut clock) {
            return Ok(answer);
        }
        if self.terms.few_variables(goal.subject).is_none()
            && !goal.values.meets(self.view(path).deep_range(goal.subject))
        {
            return Ok(self.stats.credit(Layer::Ranges, None));
        }
        let outcome = ordering::decide(&mut self.view(path), goal);
        self.stats.charge(Layer::Ordering, &mut clock);
        let OrderingAnswer::Suggested(suggested) = outcome else {
            return Ok(self.stats.credit(Layer::Ordering, None));
        };
        let repaired = repair::greedily(&mut self.view(path), goal, &suggested)
            .or_else(|| self.repair_randomly(path, goal));
        self.stats.charge(Layer::Repair, &mut clock);
        if repaired.is_some() {
            return Ok(self.stats.credit(Layer::Repair, repaired));
        }
        if cancel::refutes(&mut self.view(path), goal) {
            return Ok(self.stats.credit(Layer::Ranges, None));
        }
        let before = self.effort();
        let answer = self.solve_slice(path, goal, clock);
        self.credit_repair((self.effort() - before) as i64 / 8);
        answer
    }

    fn ask_diagrams(
        &mut self,
        path: &Path,
        goal: &Fact,
        attempt: Attempt,
        clock: &mut Instant,
    ) -> Option<Option<Changes>> {
        if !self.terms.is_narrow(goal.subject) {
            return None;
        }
        let answer = match self.diagrams.decide(&self.terms, path, goal, attempt) {
            DiagramAnswer::Refuted => Some(None),
            DiagramAnswer::Satisfied(changes) => Some(Some(changes)),
            DiagramAnswer::Suggested(changes) => {
                repair::greedily(&mut self.view(path), goal, &changes).map(Some)
            }
            DiagramAnswer::Unknown => None,
        };
        self.stats.charge(Layer::Diagrams, clock);
        answer.map(|answer| self.stats.credit(Layer::Diagrams, answer))
    }

    /// Random attempts may cost a share of what the layers after them do, and more if they succeed.
    fn repair_randomly(&mut self, path: &Path, goal: &Fact) -> Option<Changes> {
        if self.repair_credit <= 0 {
            return None;
        }
        let before = self.effort();
        let repaired = repair::randomly(&mut self.view(path), goal);
        let cost = (self.effort() - before) as i64;
        self.credit_repair(if repaired.is_some() { 8 * cost } else { -cost });
        repaired
    }

    fn credit_repair(&mut self, effort: i64) {
        self.repair_credit = MAX_REPAIR_CREDIT.min(self.repair_credit + effort);
    }

    fn solve_slice(&mut self, path: &Path, goal: &Fact, mut clock: Instant) -> Decision {
        let facts = path.slice(&self.terms, goal);
        let (program, variables) = Program::compile(&self.terms, &facts);
        self.scratch.work += 10 * program.size() as u64;
        let changes = |inputs: &Vec<u64>| {
            let values = variables.iter().copied().zip(inputs.iter().copied());
            values.filter(|&(variable, value)| path.model(variable) != value).collect()
        };
        let cached = self.slices.get(&program);
        self.stats.charge(Layer::Cache, &mut clock);
        if let Some(inputs) = cached {
            return Ok(self.stats.credit(Layer::Cache, inputs.as_ref().map(changes)));
        }
        let linear = (enumerate::cost(&program, &program.domains()) > QUICK_ENUMERATION)
            .then(|| self.ask_arithmetic(path, &facts, &program, &variables));
        self.stats.charge(Layer::Arithmetic, &mut clock);
        // The diagrams give up on a fact for good, which a small budget must not make them do.
        let thorough = Attempt::Thorough { spent: self.effort() };
        let is_worth_it =
            linear.is_some() && self.backends.budget.is_none_or(|budget| thorough.fits(budget));
        let inputs = if let Some(inputs) = linear.flatten() {
            self.stats.credit(Layer::Arithmetic, inputs)
        } else if is_worth_it
            && let Some(answer) = self.ask_diagrams(path, goal, thorough, &mut clock)
        {
            return Ok(answer);
        } else {
            let before = self.effort();
            let inputs = self.search_slice(&facts, &program, &variables, clock);
            self.diagrams.earn(self.effort() - before);
            inputs?
        };
        let answer = inputs.as_ref().map(changes);
        self.slices.insert(program, inputs);
        Ok(answer)
    }

    /// The answer of [`Self::ask_backend`], from enumeration if that is likely to be quicker.
    fn search_slice(
        &mut self,
        facts: &[Fact],
        program: &Program,
        variables: &[Term],
        mut clock: Instant,
    ) -> Result<Option<Vec<u64>>, Undecided> {
        let domains = program.domains();
        if enumerate::is_affordable(program, &domains, self.backends.allowance) {
            let inputs = enumerate::search(program, &domains, &mut self.scratch.work);
            self.stats.charge(Layer::Enumeration, &mut clock);
            return Ok(self.stats.credit(Layer::Enumeration, inputs));
        }
        let mut inputs = self.ask_backend(facts, program, variables)?;
        if let Some(inputs) = &mut inputs {
            let mut clock = Instant::now();
            enumerate::shrink(program, &domains, inputs, &mut self.scratch.work);
            self.stats.charge(Layer::Enumeration, &mut clock);
        }
        Ok(inputs)
    }

    /// The answer of [`Self::ask_backend`], if linear arithmetic finds it.
    fn ask_arithmetic(
        &mut self,
        path: &Path,
        facts: &[Fact],
        program: &Program,
        variables: &[Term],
    ) -> Option<Option<Vec<u64>>> {
        let changes = match arithmetic::decide(&mut self.view(path), facts) {
            arithmetic::LinearAnswer::Refuted => return Some(None),
            arithmetic::LinearAnswer::Suggested(changes) => changes,
            arithmetic::LinearAnswer::Unknown => return None,
        };
        let value = |&variable: &Term| {
            let changed = changes.iter().find(|change| change.0 == variable);
            changed.map_or_else(|| path.model(variable), |change| change.1)
        };
        let inputs: Vec<u64> = variables.iter().map(value).collect();
        program.accepts(&inputs, &mut Vec::new()).then_some(Some(inputs))
    }

    /// Values of `variables` that satisfy `facts`, of which the first is the goal.
    fn ask_backend(
        &mut self,
        facts: &[Fact],
        program: &Program,
        variables: &[Term],
    ) -> Result<Option<Vec<u64>>, Undecided> {
        let (clauses, conditions): (Vec<Fact>, Vec<Term>) =
            facts.iter().flat_map(|fact| fact.clauses(&mut self.terms)).unzip();
        let query = Query {
            terms: &self.terms,
            conditions: &conditions,
            variables,
            has_floats: program.has_floats(),
        };
        let is_model = |inputs: &[u64]| program.accepts(inputs, &mut Vec::new());
        match self.backends.solve(&query, is_model, &mut self.stats)? {
            Answer::Satisfiable(inputs) => Ok(Some(inputs)),
            Answer::Unsatisfiable(core) => {
                let conflict = core.into_iter().map(|position| clauses[position].clone()).collect();
                self.conflicts.insert(facts[0].subject, conflict);
                Ok(None)
            }
        }
    }
}
