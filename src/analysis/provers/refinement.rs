//! `--domain predicates`: the one prover that runs by itself, and shows its work.

use symjit_explore::{Cause, Findings, Reason};
use symjit_limits::Stage;
use symjit_prove::{Judgement, Meter, Refinement, Stop};

use super::clauses::Setting;
use super::paced::SLICE;
use crate::Error;
use crate::analysis::{Analysed, Run, solvers};
use crate::pipeline::Transformed;

impl Run<'_> {
    pub(in crate::analysis) fn refinement(
        &self,
        transformed: &Transformed,
    ) -> Result<Analysed, Error> {
        let limits = &self.session.limits;
        let (setting, solver) =
            (Setting::new(*self, transformed)?, solvers::chosen_solver(self, limits)?);
        let _stage = limits.enter(Stage::Execution);
        let ask = || limits.check().ok().map(|()| SLICE);
        let (meter, domain) = (Meter::new(&ask), self.options.domain.clone());
        let mut outcome = Analysed {
            findings: Findings::default(),
            domain,
            solver: solver.name(),
            addendum: None,
            queries: Vec::new(),
        };
        let mut prover = Refinement::new(&setting.task(), solver, &meter);
        let result =
            prover.as_mut().map_err(|stop| *stop).and_then(|prover| setting.drive(prover, &meter));
        let rounds = prover.as_ref().map_or(&[][..], Refinement::rounds);
        match result {
            Ok(Some(conclusion)) => conclusion.settle(&mut outcome),
            failure => {
                let why = obstacle(failure.err(), rounds.last().map(|round| round.judgement));
                let cause = limits.check().err().map_or(Cause::Unrefined(why), Cause::from);
                outcome.findings.reasons.push(Reason::new(cause, Vec::new()));
            }
        }
        outcome.domain.clone_from(&self.options.domain);
        outcome.queries.extend(prover.iter().map(|prover| prover.solver().stats()));
        outcome.addendum.get_or_insert_default().rounds =
            rounds.iter().map(|round| setting.describer().round(round)).collect();
        Ok(outcome)
    }
}

fn obstacle(stop: Option<Stop>, last: Option<Judgement>) -> &'static str {
    match (stop, last) {
        (Some(_), _) | (_, None) => "the program has too many paths, variables or abstract states",
        (_, Some(Judgement::NoPath)) => "the checker could not confirm the last round's invariants",
        (_, Some(Judgement::Spurious)) => "each round needs further predicates",
        (_, Some(Judgement::Cut)) => "a path reaches an operation that predicates cannot follow",
        (_, Some(Judgement::Feasible | Judgement::Undecided)) => {
            "no predicate rules out a path to a fault, and no run confirms it"
        }
    }
}
