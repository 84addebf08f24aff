//! The term domain, which is symbolic execution: operations build terms, and `assume` builds the path condition.
//!
//! See Lauko, Ročkai and Barnat, *Symbolic Computation via Program Transformation* (2018). There the terms live in
//! the memory of the transformed program. Here they live in the solver's arena, and the program holds handles.

use symjit_solver::semantics::{BinaryOp, Bits, Op};
use symjit_solver::{Bounds, Node, Path, Projection, Solver, Tabulation, Term, Undecided};

use crate::infix::{self, Expression};
use crate::view::View;
use crate::{Handle, List, Merge, Names, Reasoner, Value};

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
    /// The conditions as they were assumed, newest first. The solver keeps them only in a digested form.
    assumed: List<(Handle, bool)>,
}

impl PathFacts {
    /// How many variables the path has made.
    pub(crate) fn variables(&self) -> u32 {
        self.inputs
    }

    /// The same condition, on a path whose next variable has this number.
    pub(crate) fn with_variables(self, inputs: u32) -> Self {
        Self { inputs, ..self }
    }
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

    pub(crate) fn node(&self, value: Handle) -> Node {
        self.solver.terms().node(term(value))
    }

    pub(crate) fn conjuncts(&self, names: Names) -> Vec<String> {
        infix::conjuncts(self.facts.assumed.iter().copied(), &|value| self.expand(value, names))
    }

    pub(crate) fn expand(&self, value: Handle, names: Names) -> Expression {
        match self.node(value) {
            Node::Constant(bits) => Expression::Constant(bits),
            Node::Variable { number, .. } => {
                Expression::Named(names(value).unwrap_or_else(|| format!("v{number}")))
            }
            Node::Apply(op, operands) => {
                Expression::Apply(op, operands.iter().copied().map(handle).collect())
            }
        }
    }
}

fn term(handle: Handle) -> Term {
    Term::from_index(handle.0)
}

fn terms(handles: &[Handle]) -> Vec<Term> {
    handles.iter().copied().map(term).collect()
}

pub(crate) fn handle(term: Term) -> Handle {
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

    fn possible_within(
        &mut self,
        condition: Handle,
        holds: bool,
        budget: u64,
    ) -> Result<bool, Undecided> {
        self.solver.possible_within(&self.facts.condition, term(condition), holds, budget)
    }

    fn assume(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided> {
        let is_feasible = self.solver.assume(&mut self.facts.condition, term(condition), holds)?;
        if is_feasible && self.facts.assumed.top() != Some(&(condition, holds)) {
            self.facts.assumed.push((condition, holds));
        }
        Ok(is_feasible)
    }

    fn example(&mut self, value: Handle) -> Bits {
        self.solver.example(&self.facts.condition, term(value))
    }

    fn bounds(&mut self, value: Handle) -> Bounds {
        self.solver.bounds(&self.facts.condition, term(value))
    }

    fn tabulate(&mut self, value: Handle) -> Option<Tabulation<Handle>> {
        Some(match self.solver.tabulate(&self.facts.condition, term(value))? {
            Tabulation::Rows(input, rows) => Tabulation::Rows(handle(input), rows),
            Tabulation::Needs(input) => Tabulation::Needs(handle(input)),
        })
    }

    fn constrained(&self) -> Vec<Handle> {
        self.solver.constrained_variables(&self.facts.condition).into_iter().map(handle).collect()
    }

    fn is_made_of_bytes(&self, value: Handle) -> bool {
        self.solver.terms().is_narrow(term(value))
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
        let terms = self.solver.terms_mut();
        let [first, second] = added.map(|trail| {
            trail.into_iter().fold(terms.constant(Bits::new(1, 1)), |all, (condition, holds)| {
                let literal = if holds { condition } else { terms.not(condition) };
                terms.apply(Op::Binary(BinaryOp::And), &[all, literal])
            })
        });
        let is_either = handle(terms.apply(Op::Binary(BinaryOp::Or), &[first, second]));
        // The two sides exclude each other, so they can share the variables of their inputs.
        let inputs = sides[0].0.inputs.max(sides[1].0.inputs);
        let mut assumed = origin.assumed.clone();
        assumed.push((is_either, true));
        self.facts = PathFacts { condition, inputs, assumed };
        Some(Merge { is_first: handle(is_first), is_either })
    }

    fn effort(&self) -> u64 {
        self.solver.effort()
    }

    fn describe(&mut self, value: Value, signed: bool, names: Names) -> String {
        match value {
            Value::Concrete(bits) => infix::number(bits, View::new(signed)),
            Value::Abstract(root) => {
                infix::expression(root, signed, &|value| self.expand(value, names))
            }
        }
    }

    fn describe_path(&mut self, names: Names) -> Vec<String> {
        self.conjuncts(names)
    }
}
