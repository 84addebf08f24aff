//! One path through the clauses as terms, for a solver to say whether it is feasible, and with which inputs.

use rustc_hash::FxHashMap;
use symjit_solver::semantics::{Bits, Comparison, Op};
use symjit_solver::{Path, Solver, Term};

use super::Suspect;
use crate::effort::{Meter, Result, Stop};
use crate::horn::{Expr, Exprs, Node};

/// The effort for one query: about 0.2 s.
const QUERY_BUDGET: u64 = 1 << 24;

/// The terms of the expressions in one use of a clause.
pub type Scope = FxHashMap<Expr, Term>;

#[derive(Clone, Default)]
pub struct Trace {
    path: Path,
    /// The inputs of each stretch, with the number of times that it is run if that is not 1.
    stretches: Vec<(Vec<Term>, Option<Term>)>,
}

impl Trace {
    pub fn add(&mut self, inputs: Vec<Term>, rounds: Option<Term>) {
        self.stretches.push((inputs, rounds));
    }

    pub fn counts(&self) -> impl Iterator<Item = Term> {
        self.stretches.iter().filter_map(|stretch| stretch.1)
    }

    pub fn has_inputs(&self) -> bool {
        self.stretches.iter().any(|stretch| !stretch.0.is_empty())
    }
}

pub struct Unfolder {
    solver: Solver,
    variables: u32,
}

impl Unfolder {
    pub fn new(solver: Solver) -> Self {
        Self { solver, variables: 0 }
    }

    pub fn solver(&self) -> &Solver {
        &self.solver
    }

    pub fn variable(&mut self, width: u8) -> Term {
        self.variables += 1;
        self.solver.terms_mut().variable(self.variables, width)
    }

    pub fn constant(&mut self, value: u64, width: u8) -> Term {
        self.solver.terms_mut().constant(Bits::new(value, width))
    }

    pub fn apply(&mut self, op: Op, operands: &[Term]) -> Term {
        self.solver.terms_mut().apply(op, operands)
    }

    pub fn compare(&mut self, comparison: Comparison, a: Term, b: Term) -> Term {
        self.apply(Op::Compare(comparison), &[a, b])
    }

    /// A variable that the scope lacks gets a new one.
    pub fn term(&mut self, exprs: &Exprs, scope: &mut Scope, expr: Expr) -> Term {
        if let Some(&known) = scope.get(&expr) {
            return known;
        }
        let term = match exprs[expr] {
            Node::Constant(bits) => self.solver.terms_mut().constant(bits),
            Node::Variable(_) => self.variable(exprs.width(expr)),
            Node::Apply(op, operands) => {
                let operands = operands.map(|operand| self.term(exprs, scope, operand));
                self.apply(op, &operands[..op.arity()])
            }
        };
        scope.insert(expr, term);
        term
    }

    pub fn terms(&mut self, exprs: &Exprs, scope: &mut Scope, all: &[Expr]) -> Vec<Term> {
        all.iter().map(|&expr| self.term(exprs, scope, expr)).collect()
    }

    /// Adds truths to a trace, and tells whether it is still feasible. A query that is too hard is [`Stop::TooLarge`].
    pub fn assume(&mut self, trace: &mut Trace, truths: &[Term], meter: &Meter) -> Result<bool> {
        for &truth in truths {
            let (solver, path) = (&mut self.solver, &mut trace.path);
            let before = solver.effort();
            let answer = solver
                .possible_within(path, truth, true, QUERY_BUDGET)
                .and_then(|can| Ok(can && solver.assume(path, truth, true)?));
            meter.spend(100 + (solver.effort() - before) as usize)?;
            if !answer.map_err(|_| Stop::TooLarge)? {
                return Ok(false);
            }
        }
        Ok(true)
    }

    /// A run along a feasible trace.
    pub fn suspect(&mut self, trace: &Trace) -> Suspect {
        let mut suspect = Suspect { inputs: Vec::new(), rounds: 0 };
        let mut value = |term| self.solver.example(&trace.path, term).value();
        for (inputs, rounds) in &trace.stretches {
            let (rounds, inputs) =
                (rounds.map_or(1, &mut value), Vec::from_iter(inputs.iter().map(|&it| value(it))));
            suspect.inputs.extend(inputs.repeat(rounds as usize));
            suspect.rounds += rounds;
        }
        suspect
    }
}
