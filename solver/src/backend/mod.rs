//! The solvers behind the cheap layers, and the choice between them.

mod embedded;
mod external;
mod log;
mod process;
mod reply;
mod sat;
mod smtlib;

use std::time::Instant;

use symjit_limits::{Limits, Stage};

use self::embedded::Embedded;
pub(crate) use self::external::External;
use self::log::Log;
use crate::config::{Backend, Config, SetupError, Undecided};
use crate::stats::{Layer, Stats};
use crate::term::{Term, Terms};

/// With an external solver at hand, the embedded one passes a query on after this many conflicts. More saves trips
/// through the pipe, and delays the hard queries.
const CONFLICT_BUDGET: i32 = 30_000;

/// Asks whether all `conditions` can hold at once.
pub(crate) struct Query<'a> {
    pub terms: &'a Terms,
    pub conditions: &'a [Term],
    /// The variables whose values are wanted.
    pub variables: &'a [Term],
    pub has_floats: bool,
}

#[derive(Debug, PartialEq, Eq)]
pub(crate) enum Answer {
    /// With a value for each of the query's variables.
    Satisfiable(Vec<u64>),
    /// With the positions of some conditions that contradict each other.
    Unsatisfiable(Vec<usize>),
}

/// The embedded solver, an external one, or both.
pub(crate) struct Backends {
    embedded: Option<Embedded>,
    external: Option<External>,
    pub conflict_budget: i32,
    /// The effort after which the embedded solver gives up on a query.
    pub allowance: u64,
    /// The effort after which a query is set aside, if it may be.
    pub budget: Option<u64>,
    log: Option<Log>,
    limits: Limits,
}

impl Backends {
    pub fn new(config: Config) -> Result<Self, SetupError> {
        let embedded = matches!(config.backend, Backend::Auto | Backend::Embedded);
        Ok(Self {
            embedded: embedded.then(Embedded::default),
            external: External::find(&config.backend)?,
            conflict_budget: CONFLICT_BUDGET,
            allowance: u64::MAX,
            budget: None,
            log: config.log.map(Log::new).transpose()?,
            limits: config.limits,
        })
    }

    /// A new embedded solver that stops when this does, and writes no log.
    pub fn only_embedded(&self) -> Self {
        Self {
            embedded: Some(Embedded::default()),
            external: None,
            log: None,
            limits: self.limits.clone(),
            ..*self
        }
    }

    pub fn name(&self) -> String {
        match (&self.external, &self.embedded) {
            (Some(external), Some(_)) => format!("{} + embedded", external.name()),
            (Some(external), None) => external.name().into(),
            (None, _) => "embedded".into(),
        }
    }

    pub fn effort(&self) -> u64 {
        self.embedded.as_ref().map_or(0, |embedded| embedded.effort)
            + self.external.as_ref().map_or(0, |external| external.effort)
    }

    /// Answers `query`. A model is believed only if `is_model` agrees.
    pub fn solve(
        &mut self,
        query: &Query,
        is_model: impl Fn(&[u64]) -> bool,
        stats: &mut Stats,
    ) -> Result<Answer, Undecided> {
        self.limits.check()?;
        let _stage = self.limits.enter(Stage::Solver);
        if let Some(log) = &mut self.log {
            log.query(query, &self.limits)?;
        }
        let answer = self.dispatch(query, stats).and_then(|(layer, answer)| match answer {
            Answer::Satisfiable(values) if !is_model(&values) => {
                let name = self.external.as_ref().filter(|_| layer == Layer::External);
                let name = name.map_or("the embedded solver", External::name);
                Err(Undecided::Failed(format!(
                    "{name} gave a model that does not satisfy the query"
                )))
            }
            answer => Ok(stats.credit(layer, answer)),
        });
        if let Some(log) = &mut self.log {
            log.answer(&answer)?;
        }
        answer
    }

    fn dispatch(&mut self, query: &Query, stats: &mut Stats) -> Result<(Layer, Answer), Undecided> {
        let mut clock = Instant::now();
        if let Some(embedded) = self.embedded.as_mut().filter(|_| !query.has_floats) {
            let _span = tracing::debug_span!("sat", conditions = query.conditions.len()).entered();
            let conflicts = self.external.as_ref().map(|_| self.conflict_budget);
            let (before, allowance) = (embedded.effort, self.budget.unwrap_or(self.allowance));
            let answer = embedded.solve(query, conflicts, allowance, &self.limits);
            stats.charge(Layer::Embedded, &mut clock);
            let is_spent = self.budget.is_some_and(|budget| embedded.effort - before >= budget / 2);
            match (answer, &mut self.external) {
                (Err(Undecided::GaveUp(_)), _) if is_spent => return Err(Undecided::OverBudget),
                (Err(Undecided::GaveUp(_)), Some(external)) => external.isolate_next_query(),
                (answer, _) => return Ok((Layer::Embedded, answer?)),
            }
        }
        let external = self.external.as_mut().ok_or(Undecided::NeedsFloatSolver)?;
        let _span = tracing::debug_span!(
            "smt",
            solver = external.name(),
            conditions = query.conditions.len()
        )
        .entered();
        let answer = external.solve(query, self.budget, &self.limits);
        stats.charge(Layer::External, &mut clock);
        Ok((Layer::External, answer?))
    }
}
