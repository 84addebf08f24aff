//! Logic gates as clauses of a SAT solver. Constants fold, and equal gates are made once.
//!
//! This is the encoding of Tseitin, *On the Complexity of Derivation in Propositional Calculus* (1968), with
//! structural hashing.

use rustc_hash::FxHashMap;
use symjit_limits::Limits;

/// A SAT variable, or its negation if negative.
pub(super) type Literal = i32;

pub(super) const TRUE: Literal = 1;
pub(super) const FALSE: Literal = -TRUE;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Gate {
    And(Literal, Literal),
    Xor(Literal, Literal),
    Choice(Literal, Literal, Literal),
    Majority(Literal, Literal, Literal),
}

/// Lets the SAT solver be stopped, and estimates its work from its polls and conflicts. The
/// weights are fitted to measured times.
pub(super) struct Watch {
    limits: Limits,
    /// The effort since this was last reset, and the effort at which to give up.
    pub effort: u64,
    pub allowance: u64,
    /// The size of the circuit, much of which is propagated again after each conflict.
    pub gates: u64,
}

impl cadical::Callbacks for Watch {
    fn terminate(&mut self) -> bool {
        self.effort += 100 + self.gates / 8;
        self.effort > self.allowance || self.limits.check().is_err()
    }

    fn max_length(&self) -> i32 {
        i32::MAX
    }

    fn learn(&mut self, _: &[i32]) {
        self.effort += 800 + self.gates * 3 / 4;
    }
}

pub(super) struct Circuit {
    pub sat: cadical::Solver<Watch>,
    gates: FxHashMap<Gate, Literal>,
    variables: i32,
}

impl Circuit {
    pub fn new(limits: &Limits) -> Self {
        let mut sat = cadical::Solver::new();
        sat.set_callbacks(Some(Watch {
            limits: limits.clone(),
            effort: 0,
            allowance: 0,
            gates: 0,
        }));
        sat.add_clause([TRUE]);
        Self { sat, gates: FxHashMap::default(), variables: TRUE }
    }

    /// The number of inputs and gates.
    pub fn size(&self) -> u64 {
        self.variables as u64
    }

    pub fn input(&mut self) -> Literal {
        self.variables += 1;
        // The solver tries true first, so negated inputs give models with few bits set.
        -self.variables
    }

    pub fn and(&mut self, a: Literal, b: Literal) -> Literal {
        match (a, b) {
            (FALSE, _) | (_, FALSE) => FALSE,
            (TRUE, other) | (other, TRUE) => other,
            _ if a == b => a,
            _ if a == -b => FALSE,
            _ => self.gate(Gate::And(a.min(b), a.max(b))),
        }
    }

    pub fn or(&mut self, a: Literal, b: Literal) -> Literal {
        -self.and(-a, -b)
    }

    pub fn xor(&mut self, a: Literal, b: Literal) -> Literal {
        let sign = a.signum() * b.signum();
        sign * match (a.abs().min(b.abs()), a.abs().max(b.abs())) {
            (a, b) if a == b => FALSE,
            (TRUE, other) => -other,
            (a, b) => self.gate(Gate::Xor(a, b)),
        }
    }

    pub fn choice(&mut self, condition: Literal, then: Literal, otherwise: Literal) -> Literal {
        match (condition, then, otherwise) {
            _ if condition < 0 => self.choice(-condition, otherwise, then),
            _ if condition == TRUE || then == otherwise => then,
            _ if then == -otherwise => self.xor(condition, otherwise),
            (_, TRUE, _) => self.or(condition, otherwise),
            (_, FALSE, _) => self.and(-condition, otherwise),
            (_, _, TRUE) => self.or(-condition, then),
            (_, _, FALSE) => self.and(condition, then),
            _ => self.gate(Gate::Choice(condition, then, otherwise)),
        }
    }

    /// True if at least two of the inputs are: the carry of an adder.
    pub fn majority(&mut self, mut inputs: [Literal; 3]) -> Literal {
        inputs.sort_unstable_by_key(|literal| literal.abs());
        match inputs {
            [a, b, _] | [_, a, b] if a == b => a,
            [a, b, other] | [other, a, b] if a == -b => other,
            [TRUE, a, b] => self.or(a, b),
            [FALSE, a, b] => self.and(a, b),
            [a, b, c] if a < 0 => -self.gate(Gate::Majority(-a, -b, -c)),
            [a, b, c] => self.gate(Gate::Majority(a, b, c)),
        }
    }

    fn gate(&mut self, gate: Gate) -> Literal {
        if let Some(&output) = self.gates.get(&gate) {
            return output;
        }
        let out = self.input();
        self.gates.insert(gate, out);
        let clauses: &[&[Literal]] = match gate {
            Gate::And(a, b) => &[&[-out, a], &[-out, b], &[out, -a, -b]],
            Gate::Xor(a, b) => &[&[-out, a, b], &[-out, -a, -b], &[out, -a, b], &[out, a, -b]],
            Gate::Choice(c, a, b) => {
                &[&[-out, -c, a], &[-out, c, b], &[out, -c, -a], &[out, c, -b]]
            }
            Gate::Majority(a, b, c) => &[
                &[-out, a, b],
                &[-out, a, c],
                &[-out, b, c],
                &[out, -a, -b],
                &[out, -a, -c],
                &[out, -b, -c],
            ],
        };
        for clause in clauses {
            self.sat.add_clause(clause.iter().copied());
        }
        out
    }
}
