//! Logic gates. Constants fold, and equal gates are made once, which is structural hashing.

use rustc_hash::FxHashMap;

/// The number of a gate, or its negation if negative.
pub(crate) type Literal = i32;

pub(crate) const TRUE: Literal = 1;
pub(crate) const FALSE: Literal = -TRUE;

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(crate) enum Gate {
    Input,
    And(Literal, Literal),
    Xor(Literal, Literal),
    Choice(Literal, Literal, Literal),
    Majority(Literal, Literal, Literal),
}

#[derive(Default)]
pub(crate) struct Circuit {
    /// The gates that come after `TRUE`. Each comes after its operands.
    gates: Vec<Gate>,
    outputs: FxHashMap<Gate, Literal>,
}

impl Circuit {
    /// The number of gates, with the inputs and `TRUE`.
    pub fn size(&self) -> u64 {
        self.gates.len() as u64 + 1
    }

    /// The gate of a literal that is not constant. Its output is the negative literal.
    pub fn gate_of(&self, literal: Literal) -> Gate {
        self.gates[literal.unsigned_abs() as usize - 2]
    }

    pub fn input(&mut self) -> Literal {
        self.gates.push(Gate::Input);
        // A SAT solver tries true first, so negated outputs give models with few bits set.
        -(self.size() as Literal)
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
        *self.outputs.entry(gate).or_insert_with(|| {
            self.gates.push(gate);
            -(self.gates.len() as Literal + 1)
        })
    }
}
