//! The term domain, which is symbolic execution: operations build terms, and `assume` builds the path condition.

use symjit_solver::semantics::{BinaryOp, Bits, Op};
use symjit_solver::{Bounds, Path, Projection, Solver, Term, Undecided};

use crate::{Handle, Merge, Reasoner, Value};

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

fn terms(handles: &[Handle]) -> Vec<Term> {
    handles.iter().copied().map(term).collect()
}

fn handle(term: Term) -> Handle {
    Handle(term.index())
}

impl Reasoner for TermDomain {
    type Facts = PathFacts;
    type Projection = Projection;

    fn save(&self) -> PathFacts {
        self.facts.clone()
    }

    fn restore(&mut self, facts: PathFacts) {
        self.facts = facts;
    }

    fn lift(&mut self, bits: Bits) -> Handle {
        handle(self.solver.terms_mut().constant(bits))
    }

    fn any(&mut self, width: u8, _is_input: bool) -> Handle {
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

    fn fingerprint(&mut self, values: &[Handle], limit: usize) -> Option<u128> {
        self.solver.fingerprint(&self.facts.condition, &terms(values), limit)
    }

    fn project(&mut self, values: &[Handle], limit: usize) -> Option<Projection> {
        self.solver.project(&self.facts.condition, &terms(values), limit)
    }

    fn subsumes(&mut self, old: &Projection, new: &Projection, effort: u64) -> bool {
        self.solver.subsumes(old, new, effort)
    }

    fn merge(
        &mut self,
        origin: &PathFacts,
        sides: [(&PathFacts, &[(Handle, bool)]); 2],
    ) -> Option<Merge> {
        let added = sides.map(|(_, trail)| {
            trail.iter().map(|&(condition, holds)| (term(condition), holds)).collect::<Vec<_>>()
        });
        let (condition, is_first) =
            self.solver.merge(&origin.condition, [&added[0], &added[1]]).ok()?;
        // The two sides exclude each other, so they can share the variables of their inputs.
        self.facts = PathFacts { condition, inputs: sides[0].0.inputs.max(sides[1].0.inputs) };
        let terms = self.solver.terms_mut();
        let [first, second] = added.map(|trail| {
            trail.into_iter().fold(terms.constant(Bits::new(1, 1)), |all, (condition, holds)| {
                let literal = if holds { condition } else { terms.not(condition) };
                terms.apply(Op::Binary(BinaryOp::And), &[all, literal])
            })
        });
        Some(Merge {
            is_first: handle(is_first),
            is_either: handle(terms.apply(Op::Binary(BinaryOp::Or), &[first, second])),
        })
    }

    fn effort(&self) -> u64 {
        self.solver.effort()
    }
}
