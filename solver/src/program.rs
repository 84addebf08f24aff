//! Facts compiled to straight-line code that tests values of their variables.

use std::convert::Infallible;

use rustc_hash::FxHashMap;

use crate::fact::Fact;
use crate::semantics::{BinaryOp, Bits, Op, evaluate};
use crate::term::{Node, Term, Terms};
use crate::values::ValueSet;

/// One instruction. Its result goes to the register with its own number.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Step {
    Constant(Bits),
    Input { position: u32, width: u8 },
    Apply(Op, [u32; 3]),
}

/// A test of some facts. It names no term, and numbers variables in order of appearance, so facts
/// that differ only in the names of their variables give equal programs.
#[derive(PartialEq, Eq, Hash)]
pub(crate) struct Program {
    steps: Vec<Step>,
    /// For each fact, a register and the values that it must have.
    checks: Vec<(u32, ValueSet)>,
}

impl Program {
    /// The program, and the variable behind each of its inputs.
    pub fn compile(terms: &Terms, facts: &[Fact]) -> (Self, Vec<Term>) {
        let mut program = Self { steps: Vec::new(), checks: Vec::with_capacity(facts.len()) };
        let mut variables = Vec::new();
        let mut registers = FxHashMap::<Term, u32>::default();
        for fact in facts {
            let is_done = |registers: &FxHashMap<Term, u32>, term| registers.contains_key(&term);
            let emit = |registers: &mut FxHashMap<Term, u32>, term, node| {
                let step = match node {
                    Node::Constant(bits) => Step::Constant(bits),
                    Node::Variable { width, .. } => {
                        variables.push(term);
                        Step::Input { position: variables.len() as u32 - 1, width }
                    }
                    Node::Apply(op, operands) => Step::Apply(op, operands.map(|o| registers[&o])),
                };
                registers.insert(term, program.steps.len() as u32);
                program.steps.push(step);
                Ok::<_, Infallible>(())
            };
            let Ok(()) = terms.walk(fact.subject, &mut registers, is_done, emit);
            program.checks.push((registers[&fact.subject], fact.values.clone()));
        }
        (program, variables)
    }

    /// The number of steps and checks.
    pub fn size(&self) -> usize {
        self.steps.len() + self.checks.len()
    }

    fn operations(&self) -> impl Iterator<Item = Op> {
        self.steps.iter().filter_map(|step| match step {
            Step::Apply(op, _) => Some(*op),
            _ => None,
        })
    }

    pub fn has_floats(&self) -> bool {
        self.operations().any(|op| matches!(op, Op::Float(_)))
    }

    /// The number of steps that are quick to run but make large circuits.
    pub fn hard_steps(&self) -> usize {
        use BinaryOp::*;
        let is_hard =
            |op: &Op| matches!(op, Op::Float(_) | Op::Binary(Mul | UDiv | SDiv | URem | SRem));
        self.operations().filter(is_hard).count()
    }

    /// For each input, the values that the facts about the variable itself allow.
    pub fn domains(&self) -> Vec<ValueSet> {
        let full = |step: &Step| match *step {
            Step::Input { width, .. } => Some(ValueSet::full(width)),
            _ => None,
        };
        let mut domains: Vec<_> = self.steps.iter().filter_map(full).collect();
        for (register, values) in &self.checks {
            if let Step::Input { position, .. } = self.steps[*register as usize] {
                domains[position as usize] = domains[position as usize].intersection(values);
            }
        }
        domains
    }

    /// Whether all facts hold for `inputs`. `registers` is scratch space.
    pub fn accepts(&self, inputs: &[u64], registers: &mut Vec<Bits>) -> bool {
        registers.clear();
        self.checks.iter().all(|(checked, values)| {
            while registers.len() <= *checked as usize {
                registers.push(match self.steps[registers.len()] {
                    Step::Constant(bits) => bits,
                    Step::Input { position, width } => Bits::new(inputs[position as usize], width),
                    Step::Apply(op, operands) => {
                        evaluate(op, &operands.map(|r| registers[r as usize])[..op.arity()])
                    }
                });
            }
            values.contains(registers[*checked as usize].value())
        })
    }
}
