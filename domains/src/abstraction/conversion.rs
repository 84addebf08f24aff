//! Values that cross from one domain to another.

use symjit_solver::transfer::low_bits;

use super::Abstraction;
use super::estimate::Estimate;
use super::graph::{LatticeId, ValueDef};
use crate::semantics::{BinaryOp, Bits, Comparison, Op, sign_bit};
use crate::view::View;
use crate::{Handle, Reasoner, Summary, Value};

impl Abstraction {
    pub(super) fn lattice_named(&mut self, spec: &str) -> Option<LatticeId> {
        if let Some(&id) = self.by_name.get(spec) {
            return Some(id);
        }
        let id = self.intern(&self.catalogue.product(spec).ok()?);
        self.by_name.insert(spec.into(), id);
        Some(id)
    }

    /// Where lattices meet, the operation is done in their product. `None` if there are only terms and constants.
    pub(super) fn common_lattice(&mut self, operands: &[Handle]) -> Option<LatticeId> {
        let mut common = None;
        for &operand in operands {
            common = match (common, self.graph.lattice(operand)) {
                (Some(a), Some(b)) if a != b => {
                    Some(self.intern(&self.lattice(a).times(self.lattice(b))))
                }
                (a, b) => a.or(b),
            };
        }
        common
    }

    /// An operand for an operation in a lattice. Constants stay as they are.
    pub(super) fn operand_in(&mut self, value: Handle, lattice: LatticeId) -> Handle {
        if self.graph.lattice(value) == Some(lattice) || self.graph.as_constant(value).is_some() {
            return value;
        }
        self.graph.insert(ValueDef::Convert(value), self.graph.width(value), Some(lattice))
    }

    /// A constant, of which only as much is kept as the lattice can express.
    pub(super) fn lift_into(&mut self, bits: Bits, id: LatticeId) -> Handle {
        let lattice = self.lattice(id);
        let lifted = Estimate::new(lattice, lattice.lift(bits), bits.width());
        self.leaf(lifted.unwrap_or(Estimate::Constant(bits)), id)
    }

    pub(super) fn wrap_term(&mut self, term: Handle) -> Handle {
        self.graph.insert(ValueDef::Term(term), self.terms.width(term), None)
    }

    pub(super) fn fresh_term(&mut self, width: u8, is_input: bool) -> Handle {
        let term = self.terms.any(width, is_input);
        self.variables = self.variables.max(self.terms.save().variables());
        term
    }

    /// The term for a value. One from a lattice becomes a fresh variable within its summary.
    pub(super) fn term_for(&mut self, value: Handle) -> Handle {
        if let Some(term) = self.graph.as_term(value) {
            return term;
        }
        let summary = self.current(value).summary();
        if let Some(bits) = summary.single() {
            return self.terms.lift(bits);
        }
        self.path.is_approximate = true;
        let variable = self.fresh_term(summary.width(), false);
        let (unsigned, signed) = (summary.unsigned(), summary.signed());
        let known = self.with_constant(Op::Binary(BinaryOp::And), variable, summary.bits().known());
        for (subject, comparison, limit) in [
            (variable, Comparison::Uge, unsigned.0),
            (variable, Comparison::Ule, unsigned.1),
            (variable, Comparison::Sge, signed.0 as u64),
            (variable, Comparison::Sle, signed.1 as u64),
            (known, Comparison::Eq, summary.ones()),
        ] {
            let condition = self.with_constant(Op::Compare(comparison), subject, limit);
            // A limit that the solver cannot take is left out, which only allows more values.
            self.terms.assume(condition, true).ok();
        }
        variable
    }

    fn with_constant(&mut self, op: Op, term: Handle, constant: u64) -> Handle {
        let constant = self.terms.lift(Bits::new(constant, self.terms.width(term)));
        match self.terms.apply(op, &[term, constant]) {
            Value::Concrete(bits) => self.terms.lift(bits),
            Value::Abstract(result) => result,
        }
    }

    /// What the solver knows of a term without a query.
    pub(super) fn summarise_term(&mut self, term: Handle) -> Summary {
        let width = self.terms.width(term);
        let bounds = self.terms.bounds(term);
        let known = low_bits(bounds.known_low_bits.into());
        // Adding the sign bit turns the signed order into the unsigned one.
        let biased = self.with_constant(Op::Binary(BinaryOp::Add), term, sign_bit(width));
        let (biased, bias) = (self.terms.bounds(biased), i128::from(sign_bit(width)));
        Summary::any(width)
            .with_unsigned(bounds.min, bounds.max)
            .with_bits(!bounds.min & known, bounds.min & known)
            .within((i128::from(biased.min) - bias, i128::from(biased.max) - bias), View::Signed)
    }
}
