//! Facts as boolean functions of the bits of their variables.
//!
//! A term becomes a circuit first, and only the gates that a fact needs get a diagram. So the low bits of a hash are
//! cheap, though its high bits are not.

use std::num::NonZeroU32;

use rustc_hash::FxHashMap;

use super::bdd::{Bdd, Function};
use crate::circuit::{Blaster, FALSE, Gate, Literal};
use crate::config::Undecided;
use crate::fact::Fact;
use crate::term::{NARROW_WIDTH, Term, Terms};

/// The effort of adding a term to the circuit, and of each of its gates.
const BUILDING_EFFORT: (u64, u64) = (30, 3);

pub(super) struct Functions {
    pub bdd: Bdd,
    blaster: Blaster,
    /// By the number of each gate, the function of its positive literal, once that is known.
    gates: Vec<Option<Function>>,
    facts: FxHashMap<Fact, Literal>,
}

/// Older variables come first, as a parser learns from earlier bytes what later ones mean.
fn level(variable: Term, bit: usize) -> Option<u32> {
    Some(variable.index().get().checked_mul(NARROW_WIDTH.into())? + bit as u32)
}

/// The variable and the bit at a level.
pub(super) fn input_at(level: u32) -> Option<(Term, u32)> {
    let width = u32::from(NARROW_WIDTH);
    Some((Term::from_index(NonZeroU32::new(level / width)?), level % width))
}

impl Functions {
    pub fn new(effort: u64) -> Self {
        let gates = vec![None, Some(Function::TRUE)];
        Self {
            bdd: Bdd::new(effort),
            blaster: Blaster::default(),
            gates,
            facts: FxHashMap::default(),
        }
    }

    /// A measure of the memory that it takes, in nodes.
    pub fn size(&self) -> usize {
        self.bdd.size() + 4 * self.gates.len()
    }

    /// The function that is true exactly where a fact on narrow variables holds. `None` if the limit is reached.
    pub fn of_fact(&mut self, terms: &Terms, fact: &Fact) -> Option<Function> {
        self.bdd.effort += 5;
        if let Some(&literal) = self.facts.get(fact) {
            return self.of_literal(literal);
        }
        self.build(terms, fact.subject)?;
        let literal = self.blaster.membership(fact.subject, &fact.values);
        self.bdd.effort += fact.values.runs().len() as u64 * u64::from(fact.values.width());
        self.gates.resize(self.blaster.circuit.size() as usize + 1, None);
        self.facts.insert(fact.clone(), literal);
        self.of_literal(literal)
    }

    fn build(&mut self, terms: &Terms, term: Term) -> Option<()> {
        let (mut variables, mut size) = (Vec::new(), self.blaster.circuit.size());
        let built = self.blaster.build(terms, term, |circuit, part| {
            let added = circuit.size() - std::mem::replace(&mut size, circuit.size());
            self.bdd.effort += BUILDING_EFFORT.0 + BUILDING_EFFORT.1 * added;
            if self.bdd.effort > self.bdd.limit {
                return Err(Undecided::Stopped);
            }
            variables.extend(terms.is_variable(part).then_some(part));
            Ok(())
        });
        let is_built = built.is_ok();
        self.gates.resize(self.blaster.circuit.size() as usize + 1, None);
        for variable in variables {
            for (bit, &literal) in self.blaster.word(variable).iter().enumerate() {
                let input = level(variable, bit).map(|level| self.bdd.input(level));
                self.gates[literal.unsigned_abs() as usize] =
                    input.map(|it| it.negated_if(literal < 0));
            }
        }
        is_built.then_some(())
    }

    /// The function of a literal, or else the literal, which is yet to get one.
    fn known(&self, literal: Literal) -> Result<Function, Literal> {
        let function = self.gates[literal.unsigned_abs() as usize].ok_or(literal)?;
        Ok(function.negated_if(literal < 0))
    }

    fn of_literal(&mut self, root: Literal) -> Option<Function> {
        let mut stack = Vec::from_iter(self.known(root).err());
        while let Some(&literal) = stack.last() {
            self.bdd.effort += 1;
            match self.of_gate(self.blaster.circuit.gate_of(literal)) {
                Ok(output) => {
                    self.gates[literal.unsigned_abs() as usize] = Some(!output?);
                    stack.pop();
                }
                Err(operand) => stack.push(operand),
            }
        }
        self.known(root).ok()
    }

    /// The output of a gate unless the limit is reached, or else an operand that is needed first.
    fn of_gate(&mut self, gate: Gate) -> Result<Option<Function>, Literal> {
        let [condition, then, otherwise] = match gate {
            Gate::Input => return Ok(None),
            Gate::And(a, b) => [a, b, FALSE],
            Gate::Xor(a, b) => [a, -b, b],
            Gate::Choice(condition, then, otherwise) => [condition, then, otherwise],
            Gate::Majority(a, b, c) => {
                let [a, b, c] = [self.known(a)?, self.known(b)?, self.known(c)?];
                let (either, both) = (self.bdd.and(!b, !c), self.bdd.and(b, c));
                return Ok(either
                    .zip(both)
                    .and_then(|(neither, both)| self.bdd.choice(a, !neither, both)));
            }
        };
        Ok(match self.known(condition)? {
            Function::TRUE => Some(self.known(then)?),
            Function::FALSE => Some(self.known(otherwise)?),
            condition => self.bdd.choice(condition, self.known(then)?, self.known(otherwise)?),
        })
    }
}
