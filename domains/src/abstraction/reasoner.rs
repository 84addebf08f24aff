//! [`Abstraction`] as a [`Reasoner`]: each question goes to the term domain or to the lattices.

use rustc_hash::FxHashSet;

use super::equality::Projection;
use super::estimate::Estimate;
use super::graph::{Operands, ValueDef};
use super::{Abstraction, Path};
use crate::infix::{self, Expression};
use crate::semantics::{Bits, Op};
use crate::term::PathFacts;
use crate::view::View;
use crate::{Bounds, Handle, Merge, Names, Reasoner, Undecided, Value, catalogue};

/// What an [`Abstraction`] knows of a path.
#[derive(Clone)]
pub struct Facts(PathFacts, Path);

impl Abstraction {
    /// The name of a variable of the term domain, which callers know by our handle for it.
    fn term_name(&self, term: Handle, names: Names) -> Option<String> {
        names(self.graph.find_term(term, self.terms.width(term))?)
    }

    fn expand(&self, mut value: Handle, names: Names) -> Expression {
        loop {
            return match self.graph.node(value) {
                ValueDef::Constant(bits) => Expression::Constant(*bits),
                ValueDef::Apply(op, operands) => Expression::Apply(*op, operands.to_vec()),
                ValueDef::Leaf { number, .. } => {
                    Expression::Named(names(value).unwrap_or_else(|| format!("a{number}")))
                }
                ValueDef::Term(term) => {
                    let expand =
                        |term| self.terms.expand(term, &|term| self.term_name(term, names));
                    Expression::Named(infix::bracketed(*term, &expand))
                }
                ValueDef::Convert(operand) => {
                    value = *operand;
                    continue;
                }
            };
        }
    }
}

impl Reasoner for Abstraction {
    type Facts = Facts;
    type Projection = Projection;

    const NEVER_APPROXIMATES: bool = false;

    fn save(&self) -> Facts {
        Facts(self.terms.save(), self.path.clone())
    }

    fn restore(&mut self, Facts(terms, path): Facts) {
        self.terms.restore(terms);
        self.path = path;
    }

    fn lift(&mut self, bits: Bits) -> Handle {
        self.graph.constant(bits)
    }

    fn any(&mut self, width: u8, is_input: bool) -> Handle {
        match self.default {
            Some(lattice) => self.leaf(Estimate::top(self.lattice(lattice), width), lattice),
            None => {
                let term = self.fresh_term(width, is_input);
                self.wrap_term(term)
            }
        }
    }

    fn apply(&mut self, op: Op, operands: &[Handle]) -> Value {
        if let Some(lattice) = self.common_lattice(operands) {
            let operands: Operands =
                operands.iter().map(|&operand| self.operand_in(operand, lattice)).collect();
            return self.apply_in(lattice, op, &operands);
        }
        let terms: Operands = operands.iter().map(|&operand| self.term_for(operand)).collect();
        match self.terms.apply(op, &terms) {
            Value::Abstract(term) => Value::Abstract(self.wrap_term(term)),
            concrete => concrete,
        }
    }

    fn width(&self, value: Handle) -> u8 {
        self.graph.width(value)
    }

    fn possible(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided> {
        if let Some(term) = self.graph.as_term(condition) {
            return self.terms.possible(term, holds);
        }
        // Refreshing first keeps that work for the other outcome and for `assume`.
        self.current(condition);
        Ok(self.supposing(condition, holds, |_| ()).is_some())
    }

    fn assume(&mut self, condition: Handle, holds: bool) -> Result<bool, Undecided> {
        if let Some(term) = self.graph.as_term(condition) {
            return self.terms.assume(term, holds);
        }
        if let Some(outcome) = self.current(condition).constant() {
            return Ok(outcome == holds.into() && !self.path.is_contradictory);
        }
        let before = self.path.clone();
        if self.suppose(condition, holds).is_none() {
            self.path = before;
            return Ok(false);
        }
        self.path.assumed.push((condition, holds));
        self.path.is_approximate = true;
        Ok(true)
    }

    fn example(&mut self, value: Handle) -> Bits {
        match self.graph.as_term(value) {
            Some(term) => self.terms.example(term),
            None => self.sample(value),
        }
    }

    fn bounds(&mut self, value: Handle) -> Bounds {
        if let Some(term) = self.graph.as_term(value) {
            return self.terms.bounds(term);
        }
        let outline = self.outline(value);
        let (min, max) = outline.unsigned();
        Bounds { min, max, known_low_bits: outline.bits().known().trailing_ones() as u8 }
    }

    fn constrained(&self) -> Vec<Handle> {
        let variables = self.terms.constrained().into_iter();
        let mut found: Vec<_> = variables
            .filter_map(|term| self.graph.find_term(term, self.terms.width(term)))
            .collect();
        let mut seen: FxHashSet<_> = found.iter().copied().collect();
        let mut stack: Vec<_> = self.path.assumed.iter().map(|&(condition, _)| condition).collect();
        while let Some(value) = stack.pop() {
            if seen.insert(value) {
                stack.extend(self.graph.operands(value));
                found.extend(
                    matches!(self.graph.node(value), ValueDef::Leaf { .. }).then_some(value),
                );
            }
        }
        found
    }

    fn fingerprint(&mut self, values: &[Handle], limit: usize) -> Option<u128> {
        let skeleton = self.skeleton(values, limit)?;
        Some(skeleton.hash ^ self.terms.fingerprint(&skeleton.terms, limit)?)
    }

    fn project(&mut self, values: &[Handle], limit: usize) -> Option<Projection> {
        self.projection(values, limit)
    }

    fn subsumes(&mut self, old: &Projection, new: &Projection, effort: u64) -> bool {
        old.subsumes(new, &mut self.terms, effort)
    }

    /// A join loses precision, so paths are joined only where a fixpoint needs it.
    fn merge(&mut self, _: &Facts, _: [(&Facts, &[(Handle, bool)]); 2]) -> Option<Merge> {
        None
    }

    fn effort(&self) -> u64 {
        self.terms.effort() + self.work
    }

    fn convert(&mut self, value: Value, domain: &str) -> Option<Handle> {
        let lattice =
            if domain == catalogue::TERM { None } else { Some(self.lattice_named(domain)?) };
        let value = match value {
            Value::Concrete(bits) => self.lift(bits),
            Value::Abstract(handle) => handle,
        };
        Some(match (lattice, self.graph.as_constant(value)) {
            (Some(lattice), Some(bits)) => self.lift_into(bits, lattice),
            (Some(lattice), None) => self.operand_in(value, lattice),
            (None, _) => {
                let term = self.term_for(value);
                self.wrap_term(term)
            }
        })
    }

    fn is_exact(&self) -> bool {
        !self.path.is_approximate
    }

    fn describe(&mut self, value: Value, signed: bool, names: Names) -> String {
        match value {
            Value::Concrete(bits) => infix::number(bits, View::new(signed)),
            Value::Abstract(handle) => match self.graph.as_term(handle) {
                Some(term) => infix::expression(term, signed, &|term| {
                    self.terms.expand(term, &|term| self.term_name(term, names))
                }),
                None => self.current(handle).describe(signed),
            },
        }
    }

    fn describe_path(&mut self, names: Names) -> Vec<String> {
        let mut lines = self.terms.conjuncts(&|term| self.term_name(term, names));
        lines.extend(infix::conjuncts(self.path.assumed.iter().copied(), &|value| {
            self.expand(value, names)
        }));
        lines
    }
}
