//! Invariants and rounds of refinement, at their places in the source.

use symjit_explore::Call;
use symjit_prove::{Judgement, Role};

use super::{Describer, Invariant, Round};

fn calls(stack: &[symjit_prove::Place]) -> Vec<Call> {
    stack.iter().map(|place| Call { function: place.function, loc: place.loc }).collect()
}

impl Describer<'_> {
    pub fn proved_invariant(&self, invariant: &symjit_prove::Invariant) -> Invariant {
        let of = match invariant.role {
            Role::Loop => None,
            Role::Call => Some("calls".into()),
            Role::Return => Some("returns".into()),
        };
        let stack =
            self.call_stack(&calls(&invariant.stack)).into_iter().map(|entry| entry.1).collect();
        Invariant { stack, of, facts: invariant.facts.clone(), steps: Vec::new() }
    }

    pub fn round(&self, round: &symjit_prove::Round) -> Round {
        let outcome = match round.judgement {
            Judgement::NoPath => "proved",
            Judgement::Spurious => "spurious",
            Judgement::Feasible | Judgement::Cut => "feasible",
            Judgement::Undecided => "undecided",
        };
        Round {
            states: round.states as u64,
            path: round.path.iter().filter_map(|stack| self.innermost(&calls(stack))).collect(),
            outcome: outcome.into(),
            predicates: round.predicates.iter().map(|it| self.proved_invariant(it)).collect(),
        }
    }
}
