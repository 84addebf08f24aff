//! The nodes that handles name. A node says how a value was computed, and is the same on every path.

use std::num::NonZeroU32;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use smallvec::SmallVec;

use crate::Handle;
use crate::semantics::{BinaryOp, Bits, Comparison, Op};

/// The place of a lattice among those that the run has used.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub(super) struct LatticeId(pub u32);

pub(super) type Operands = SmallVec<[Handle; 3]>;

/// How a value is defined: one node of the graph.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub(super) enum ValueDef {
    Constant(Bits),
    /// A value of the term domain.
    Term(Handle),
    /// A value that was not computed. `initial` is the place of what was known of it when it was made.
    Leaf {
        number: u32,
        initial: u32,
    },
    /// The same value as its operand, in another domain.
    Convert(Handle),
    Apply(Op, Operands),
}

#[derive(Clone, PartialEq, Eq, Hash)]
struct Record {
    node: ValueDef,
    width: u8,
    lattice: Option<LatticeId>,
}

/// Keeps one copy of each node, so that a value that is computed again keeps what was learnt about it.
#[derive(Default)]
pub(super) struct Graph(IndexSet<Record, FxBuildHasher>);

fn handle_at(place: usize) -> Handle {
    let number = u32::try_from(place + 1).ok().and_then(NonZeroU32::new);
    Handle(number.expect("memory runs out long before handles do"))
}

impl Graph {
    fn record(&self, value: Handle) -> &Record {
        &self.0[value.0.get() as usize - 1]
    }

    pub fn node(&self, value: Handle) -> &ValueDef {
        &self.record(value).node
    }

    pub fn width(&self, value: Handle) -> u8 {
        self.record(value).width
    }

    /// `None` for constants and terms.
    pub fn lattice(&self, value: Handle) -> Option<LatticeId> {
        self.record(value).lattice
    }

    pub fn operands(&self, value: Handle) -> &[Handle] {
        match self.node(value) {
            ValueDef::Convert(operand) => std::slice::from_ref(operand),
            ValueDef::Apply(_, operands) => operands,
            _ => &[],
        }
    }

    pub fn operation(&self, value: Handle) -> Option<(Op, &[Handle])> {
        if let ValueDef::Apply(op, operands) = self.node(value) {
            Some((*op, operands))
        } else {
            None
        }
    }

    pub fn as_constant(&self, value: Handle) -> Option<Bits> {
        if let ValueDef::Constant(bits) = self.node(value) { Some(*bits) } else { None }
    }

    pub fn as_term(&self, value: Handle) -> Option<Handle> {
        if let ValueDef::Term(term) = self.node(value) { Some(*term) } else { None }
    }

    pub fn find_term(&self, term: Handle, width: u8) -> Option<Handle> {
        self.0
            .get_index_of(&Record { node: ValueDef::Term(term), width, lattice: None })
            .map(handle_at)
    }

    pub fn insert(&mut self, node: ValueDef, width: u8, lattice: Option<LatticeId>) -> Handle {
        handle_at(self.0.insert_full(Record { node, width, lattice }).0)
    }

    pub fn constant(&mut self, bits: Bits) -> Handle {
        self.insert(ValueDef::Constant(bits), bits.width(), None)
    }

    /// Splits a value into `base + offset`.
    pub fn split_offset(&self, value: Handle) -> (Handle, u64) {
        match self.operation(value) {
            Some((Op::Binary(BinaryOp::Add), &[base, offset]))
                if let Some(offset) = self.as_constant(offset) =>
            {
                (base, offset.value())
            }
            _ => (value, 0),
        }
    }

    /// The node for an operation. It undoes what address arithmetic and memory do to a value, which no lattice
    /// could see through: adding and then subtracting a base, or cutting into bytes and joining them again.
    pub fn apply(&mut self, op: Op, operands: &[Handle], lattice: LatticeId) -> Handle {
        self.simplify(op, operands, lattice).unwrap_or_else(|| self.plain(op, operands, lattice))
    }

    fn plain(&mut self, op: Op, operands: &[Handle], lattice: LatticeId) -> Handle {
        let width = op.result_width(|position| self.width(operands[position]));
        self.insert(ValueDef::Apply(op, operands.into()), width, Some(lattice))
    }

    fn simplify(&mut self, op: Op, operands: &[Handle], lattice: LatticeId) -> Option<Handle> {
        use BinaryOp::{Add, And, Mul, Or, Sub, Xor};
        let width = self.width(operands[0]);
        let constant = |value| self.as_constant(value).map(Bits::value);
        Some(match (op, operands) {
            (Op::Binary(Add), &[a, b] | &[b, a]) if let Some(offset) = constant(b) => {
                self.offset(a, offset, lattice)
            }
            (Op::Binary(Sub), &[a, b]) if let Some(offset) = constant(b) => {
                self.offset(a, offset.wrapping_neg(), lattice)
            }
            (Op::Binary(Mul), &[a, b] | &[b, a]) if constant(b) == Some(1) => a,
            (Op::Binary(And | Or), &[a, b]) | (Op::Select, &[_, a, b]) if a == b => a,
            (Op::Binary(Sub | Xor), &[a, b]) if a == b => self.constant(Bits::new(0, width)),
            (Op::Compare(comparison), &[a, b]) if a == b => {
                self.constant(Comparison::evaluate(comparison, true.into(), true.into()).into())
            }
            (Op::ZeroExtend(to) | Op::SignExtend(to), &[a]) if to == width => a,
            (Op::Extract { low, width }, &[a]) => self.extract(a, low, width, lattice),
            (Op::Concat, &[high, low]) => match (self.as_slice(high), self.as_slice(low)) {
                ((whole, start), (same, first))
                    if whole == same && start == first + self.width(low) =>
                {
                    self.extract(whole, first, width + self.width(low), lattice)
                }
                _ => return None,
            },
            _ => return None,
        })
    }

    fn offset(&mut self, value: Handle, offset: u64, lattice: LatticeId) -> Handle {
        let (base, earlier) = self.split_offset(value);
        let total = Bits::new(earlier.wrapping_add(offset), self.width(value));
        if total.value() == 0 {
            return base;
        }
        let total = self.constant(total);
        self.plain(Op::Binary(BinaryOp::Add), &[base, total], lattice)
    }

    /// The value that this one is a run of bits of, and where the run starts.
    fn as_slice(&self, value: Handle) -> (Handle, u8) {
        match self.operation(value) {
            Some((Op::Extract { low, .. }, &[whole])) => (whole, low),
            _ => (value, 0),
        }
    }

    fn extract(&mut self, whole: Handle, low: u8, width: u8, lattice: LatticeId) -> Handle {
        if let Some(bits) = self.as_constant(whole) {
            return self.constant(Bits::new(bits.value() >> low, width));
        }
        let (part, start) = match self.operation(whole) {
            _ if width == self.width(whole) => return whole,
            Some((Op::Extract { low: skipped, .. }, &[inner])) => (inner, low + skipped),
            Some((Op::ZeroExtend(_) | Op::SignExtend(_) | Op::Concat, &[.., inner]))
                if low + width <= self.width(inner) =>
            {
                (inner, low)
            }
            Some((Op::Concat, &[high, rest])) if low >= self.width(rest) => {
                (high, low - self.width(rest))
            }
            _ => return self.plain(Op::Extract { low, width }, &[whole], lattice),
        };
        self.extract(part, start, width, lattice)
    }
}
