//! The term domain, which is symbolic execution: operations build terms, and `assume` builds the path condition.

use symjit_solver::semantics::{Bits, Op};
use symjit_solver::{Bounds, Path, Solver, Term, Undecided};

use crate::{Domain, Handle, Value};

/// Terms over the inputs, decided by a solver. It loses no precision.
pub struct TermDomain {
    solver: Solver,
    facts: PathFacts,
}

/// What the term domain knows of a path.
#[derive(Clone, Default)]
pub struct PathFacts {
    condition: Path,
    /// Inputs are numbered along each path, so that paths which compute alike share their terms.
    inputs: u32,
}

impl TermDomain {
    /// The domain at the start of a program.
    pub fn new(solver: Solver) -> Self {
        Self { solver, facts: PathFacts::default() }
    }

    /// The solver, for its name and statistics.
    pub fn solver(&self) -> &Solver {
        &self.solver
    }
}

fn term(handle: Handle) -> Term {
    Term::from_index(handle.0)
}

fn handle(term: Term) -> Handle {
    Handle(term.index())
}

impl Domain for TermDomain {
    type Facts = PathFacts;

    fn save(&self) -> PathFacts {
        self.facts.clone()
    }

    fn restore(&mut self, facts: PathFacts) {
        self.facts = facts;
    }

    fn lift(&mut self, bits: Bits) -> Handle {
        handle(self.solver.terms_mut().constant(bits))
    }

    fn any(&mut self, width: u8) -> Handle {
        self.facts.inputs += 1;
        handle(self.solver.terms_mut().variable(self.facts.inputs - 1, width))
    }

    fn apply(&mut self, op: Op, operands: &[Handle]) -> Value {
        let terms: [Term; 3] =
            std::array::from_fn(|index| term(operands[index.min(operands.len() - 1)]));
        let result = self.solver.apply(&self.facts.condition, op, &terms[..operands.len()]);
        self.solver
            .terms()
            .as_constant(result)
            .map_or(Value::Abstract(handle(result)), Value::Concrete)
    }

    fn width(&self, value: Handle) -> u8 {
        self.solver.terms().width(term(value))
    }

    fn possible(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided> {
        self.solver.possible(&self.facts.condition, term(condition), holds)
    }

    fn assume(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided> {
        self.solver.assume(&mut self.facts.condition, term(condition), holds)
    }

    fn example(&mut self, value: Handle) -> Bits {
        self.solver.example(&self.facts.condition, term(value))
    }

    fn bounds(&mut self, value: Handle) -> Bounds {
        self.solver.bounds(&self.facts.condition, term(value))
    }

    fn constrained(&self) -> Vec<Handle> {
        self.solver.constrained_variables(&self.facts.condition).into_iter().map(handle).collect()
    }

    fn effort(&self) -> u64 {
        self.solver.effort()
    }
}
