//! Predicate abstraction with counterexample-guided refinement, after Clarke et al. (2000) and Ball and Rajamani (2001).
//!
//! Each round finds all states that some predicates can tell apart. If they reach a fault, the path there is replayed
//! with terms. One that is spurious gives the next round's predicates.

mod abstraction;
mod discovery;
mod replay;

use std::rc::Rc;

use indexmap::IndexSet;
use symjit_solver::Solver;

use self::abstraction::{Derivation, Reached};
use super::hints::{self, Hints};
use super::unfolding::Unfolder;
use super::{Prover, Step, Task};
use crate::Proof;
use crate::certificate::Fact;
use crate::describe::{Invariant, in_words};
use crate::effort::{Meter, Result, or_if_too_large};
use crate::horn::{Place, Problem, Variant};

/// A refinement that takes more rounds is most likely counting those of a loop.
const MAX_ROUNDS: usize = 48;

/// The facts that are kept at each loop head, and of each recursive function.
type Predicates = [IndexSet<Fact>];

/// One abstraction, and what came of it.
pub struct Round {
    /// How many abstract states it found.
    pub states: usize,
    /// The loop heads and calls on its path to a fault, and then that fault, each with the calls that lead to it.
    pub path: Vec<Vec<Place>>,
    /// What became of that path.
    pub judgement: Judgement,
    /// What the next round also keeps.
    pub predicates: Vec<Invariant>,
}

/// What became of a round's path.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Judgement {
    /// There was none.
    NoPath,
    /// The new predicates rule it out.
    Spurious,
    /// It has inputs.
    Feasible,
    /// It has inputs, and ends in something that is not understood.
    Cut,
    /// Neither inputs nor predicates were found for it.
    Undecided,
}

/// The prover, which keeps its rounds for a report.
pub struct Refinement {
    problem: Rc<Problem>,
    hints: Vec<Hints>,
    unfolder: Unfolder,
    predicates: Vec<IndexSet<Fact>>,
    /// The latest round's path, while it is still to be refuted.
    path: Option<Derivation>,
    rounds: Vec<Round>,
}

impl Refinement {
    /// It starts with no predicates.
    ///
    /// # Errors
    /// If the meter stops it, or the program is too large.
    pub fn new(task: &Task, solver: Solver, meter: &Meter) -> Result<Self> {
        let problem = task.problem(Variant::Plain, meter)?;
        let hints = hints::gather(&problem.system, &problem.rules);
        let predicates = vec![IndexSet::new(); hints.len()];
        Ok(Self {
            problem,
            hints,
            unfolder: Unfolder::new(solver),
            predicates,
            path: None,
            rounds: Vec::new(),
        })
    }

    /// The rounds so far.
    pub fn rounds(&self) -> &[Round] {
        &self.rounds
    }

    /// The solver, for its name and statistics.
    pub fn solver(&self) -> &Solver {
        self.unfolder.solver()
    }

    fn abstract_and_replay(&mut self, meter: &Meter) -> Result<Step> {
        let (system, rules) = (&self.problem.system, &self.problem.rules);
        let (states, reached) = abstraction::explore(rules, &self.predicates, meter)?;
        let mut round = Round {
            states,
            path: Vec::new(),
            judgement: Judgement::NoPath,
            predicates: Vec::new(),
        };
        let step = match reached {
            Reached::Fixpoint(certificate) => Proof::confirm(&self.problem, certificate, meter)?
                .map_or(Step::GivesUp, Step::Proves),
            Reached::Fault(path) => {
                let clauses = || path.iter().map(|link| &system.clauses[link.clause]);
                let end = |clause: &crate::horn::Clause| {
                    clause
                        .head
                        .as_ref()
                        .map_or(&clause.stack, |head| &system.predicates[head.predicate].stack)
                        .clone()
                };
                let suspect = or_if_too_large(
                    replay::inputs(system, &path, &mut self.unfolder, meter),
                    None,
                )?;
                round.path = clauses().map(end).collect();
                round.judgement = match suspect {
                    None => Judgement::Undecided,
                    Some(_) if clauses().any(|clause| clause.is_cut) => Judgement::Cut,
                    Some(_) => Judgement::Feasible,
                };
                self.path = Some(path);
                suspect.map_or(Step::GoesOn, Step::Suspects)
            }
        };
        self.rounds.push(round);
        Ok(step)
    }

    fn refine(&mut self, path: &Derivation, meter: &Meter) -> Result<Step> {
        let found = discovery::refuting(&self.problem, &self.hints, &self.predicates, path, meter);
        let found = or_if_too_large(found, Vec::new())?;
        let Some(round) = self.rounds.last_mut().filter(|_| !found.is_empty()) else {
            return Ok(Step::GivesUp);
        };
        round.judgement = Judgement::Spurious;
        for (number, predicate) in self.problem.system.predicates.iter().enumerate() {
            let own = || found.iter().filter(|it| it.0 == number).map(|it| &it.1);
            let facts: Vec<_> = own().map(|fact| in_words(fact, &predicate.parameters)).collect();
            round.predicates.extend((!facts.is_empty()).then(|| Invariant {
                role: predicate.role,
                stack: predicate.stack.clone(),
                facts,
            }));
            self.predicates[number].extend(own().cloned());
        }
        Ok(if self.rounds.len() < MAX_ROUNDS { Step::GoesOn } else { Step::GivesUp })
    }
}

impl Prover for Refinement {
    fn step(&mut self, meter: &Meter) -> Result<Step> {
        match self.path.take() {
            Some(path) => self.refine(&path, meter),
            None => self.abstract_and_replay(meter),
        }
    }
}
