//! Finds faults that lie many rounds deep, by taking any number of rounds of a loop in one step.
//!
//! This follows Kroening, Lewis and Weissenbacher, *Under-Approximating Loops in C Programs for Fast Counterexample
//! Detection* (2013). They state each round's guard with a quantifier. We state those of the first and the last round,
//! which is the same while the guards are convex, and leave the rest to a concrete run.

mod leap;

use std::collections::VecDeque;
use std::rc::Rc;

use symjit_solver::semantics::Comparison;
use symjit_solver::{Solver, Term};

use self::leap::{COUNT_WIDTH, Leap};
use super::unfolding::{Scope, Trace, Unfolder};
use super::{Prover, Step, Suspect, Task};
use crate::effort::{Meter, Result, or_if_too_large};
use crate::horn::{Clause, Problem, Variant};

/// How many clauses a path may take, how many paths are extended, and how many are run.
const MAX_DEPTH: usize = 12;
const MAX_PATHS: usize = 400;
const MAX_SUSPECTS: usize = 3;
/// The limits on the rounds of a leap that are tried, as powers of 2. A fault within the first is left to the search.
const LIMITS: [u32; 7] = [6, 10, 16, 20, 24, 28, 31];

#[derive(Clone, Default)]
struct State {
    /// `None` at the start of the program.
    predicate: Option<usize>,
    arguments: Vec<Term>,
    trace: Trace,
    /// The clauses that have led to it.
    history: Vec<usize>,
}

pub struct Acceleration<'a> {
    task: &'a Task<'a>,
    unfolder: Unfolder,
    /// From the first step on, the leap of each clause that has one.
    leaps: Option<Rc<[Option<Leap>]>>,
    /// Each with a clause to take from it.
    pending: VecDeque<(State, usize)>,
    paths: usize,
    suspects: usize,
}

impl<'a> Acceleration<'a> {
    pub fn new(task: &'a Task<'a>, solver: Solver) -> Self {
        Self {
            task,
            unfolder: Unfolder::new(solver),
            leaps: None,
            pending: VecDeque::new(),
            paths: 0,
            suspects: 0,
        }
    }

    fn enqueue(&mut self, clauses: &[Clause], leaps: &[Option<Leap>], state: &State) {
        // A leap has stood for any number of rounds, but the last may have wrapped around.
        let is_futile =
            |number: usize| leaps[number].is_some() && state.history.ends_with(&[number, number]);
        for (number, clause) in clauses.iter().enumerate() {
            let starts_here = clause.body.iter().map(|it| it.predicate).eq(state.predicate);
            if starts_here
                && !clause.is_cut
                && !is_futile(number)
                && state.history.len() < MAX_DEPTH
            {
                self.pending.push_back((state.clone(), number));
            }
        }
    }

    /// Takes a clause once, and tells whether that is feasible.
    fn walk(
        &mut self,
        problem: &Problem,
        clause: &Clause,
        state: &mut State,
        meter: &Meter,
    ) -> Result<bool> {
        let (exprs, unfolder) = (&problem.system.exprs, &mut self.unfolder);
        let parameters = clause.body.iter().flat_map(|it| &it.arguments).copied();
        let mut scope: Scope = parameters.zip(state.arguments.iter().copied()).collect();
        state.trace.add(
            clause.inputs.iter().map(|input| unfolder.term(exprs, &mut scope, input.0)).collect(),
            None,
        );
        state.arguments = clause
            .head
            .iter()
            .flat_map(|head| unfolder.terms(exprs, &mut scope, &head.arguments))
            .collect();
        let guards = unfolder.terms(exprs, &mut scope, &clause.guards);
        unfolder.assume(&mut state.trace, &guards, meter)
    }

    /// About the shortest run along a trace, if that is long.
    fn shortest_run(&mut self, trace: &Trace, meter: &Meter) -> Result<Option<Suspect>> {
        let unfolder = &mut self.unfolder;
        for limit in LIMITS {
            let (mut bounded, most) = (trace.clone(), unfolder.constant(1 << limit, COUNT_WIDTH));
            let bounds: Vec<_> = trace
                .counts()
                .map(|count| unfolder.compare(Comparison::Ule, count, most))
                .collect();
            if unfolder.assume(&mut bounded, &bounds, meter)? {
                return Ok((limit > LIMITS[0]).then(|| unfolder.suspect(&bounded)));
            }
        }
        Ok(Some(unfolder.suspect(trace)))
    }
}

impl Prover for Acceleration<'_> {
    fn step(&mut self, meter: &Meter) -> Result<Step> {
        let problem = self.task.problem(Variant::Plain, meter)?;
        let Some(leaps) = self.leaps.clone() else {
            let leaps: Rc<[_]> = problem
                .system
                .clauses
                .iter()
                .map(|clause| Leap::of(&problem.system, clause))
                .collect();
            if leaps.iter().any(Option::is_some) {
                self.enqueue(&problem.system.clauses, &leaps, &State::default());
            }
            self.leaps = Some(leaps);
            return Ok(Step::GoesOn);
        };
        self.paths += 1;
        let next = self
            .pending
            .pop_front()
            .filter(|_| self.paths <= MAX_PATHS && self.suspects < MAX_SUSPECTS);
        let Some((mut state, number)) = next else { return Ok(Step::GivesUp) };
        let clause = &problem.system.clauses[number];
        let is_feasible = match &leaps[number] {
            Some(leap) => leap.take(
                &problem.system,
                clause,
                &mut self.unfolder,
                &mut state.arguments,
                &mut state.trace,
                meter,
            ),
            None => self.walk(&problem, clause, &mut state, meter),
        };
        if !or_if_too_large(is_feasible, false)? {
            return Ok(Step::GoesOn);
        }
        if let Some(head) = &clause.head {
            state.predicate = Some(head.predicate);
            state.history.push(number);
            self.enqueue(&problem.system.clauses, &leaps, &state);
            return Ok(Step::GoesOn);
        }
        // Without an input, the search is already doing that very run.
        let suspect = if state.trace.has_inputs() {
            or_if_too_large(self.shortest_run(&state.trace, meter), None)?
        } else {
            None
        };
        self.suspects += usize::from(suspect.is_some());
        Ok(suspect.map_or(Step::GoesOn, Step::Suspects))
    }
}
