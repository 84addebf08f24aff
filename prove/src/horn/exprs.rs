//! Bit-vector expressions. Unlike the solver's terms they keep their shape, from which their integer reading follows.

use std::collections::BTreeSet;
use std::fmt;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use symjit_solver::semantics::{BinaryOp, Bits, Comparison, Op, evaluate};

/// An expression comes after its operands.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Expr(pub(super) u32);

impl fmt::Display for Expr {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "e{}", self.0)
    }
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum Node {
    Constant(Bits),
    /// With a number of its own.
    Variable(u32),
    /// The operands that it does not have repeat the first.
    Apply(Op, [Expr; 3]),
}

#[derive(Default)]
pub struct Exprs {
    nodes: IndexSet<Node, FxBuildHasher>,
    /// The width of each, and the length of its longest chain of operands.
    shapes: Vec<(u8, u32)>,
}

impl std::ops::Index<Expr> for Exprs {
    type Output = Node;

    fn index(&self, expr: Expr) -> &Node {
        &self.nodes[expr.0 as usize]
    }
}

impl Exprs {
    pub fn len(&self) -> usize {
        self.shapes.len()
    }

    pub fn width(&self, expr: Expr) -> u8 {
        self.shapes[expr.0 as usize].0
    }

    pub fn height(&self, expr: Expr) -> u32 {
        self.shapes[expr.0 as usize].1
    }

    pub fn as_constant(&self, expr: Expr) -> Option<Bits> {
        if let Node::Constant(bits) = self[expr] { Some(bits) } else { None }
    }

    fn intern(&mut self, node: Node, shape: (u8, u32)) -> Expr {
        let (index, is_new) = self.nodes.insert_full(node);
        self.shapes.extend(is_new.then_some(shape));
        Expr(index as u32)
    }

    pub fn constant(&mut self, value: u64, width: u8) -> Expr {
        self.intern(Node::Constant(Bits::new(value, width)), (width, 0))
    }

    pub fn variable(&mut self, width: u8) -> Expr {
        self.intern(Node::Variable(self.len() as u32), (width, 0))
    }

    pub fn compare_with(&mut self, comparison: Comparison, expr: Expr, value: u64) -> Expr {
        let value = self.constant(value, self.width(expr));
        self.apply(Op::Compare(comparison), &[expr, value])
    }

    pub fn not(&mut self, truth: Expr) -> Expr {
        let one = self.constant(1, 1);
        self.apply(Op::Binary(BinaryOp::Xor), &[truth, one])
    }

    pub fn apply(&mut self, op: Op, operands: &[Expr]) -> Expr {
        if let Some(bits) =
            operands.iter().map(|&it| self.as_constant(it)).collect::<Option<Vec<_>>>()
        {
            let result = evaluate(op, &bits);
            return self.constant(result.value(), result.width());
        }
        let all = std::array::from_fn(|index| *operands.get(index).unwrap_or(&operands[0]));
        let [a, b, c] = all;
        let second = self.as_constant(b).map(Bits::value);
        match (op, self[a], second) {
            (Op::Select, Node::Constant(bit), _) => return if bit.value() != 0 { b } else { c },
            (Op::Select, ..) if b == c => return b,
            (Op::Compare(test @ (Comparison::Eq | Comparison::Ne)), ..) if a == b => {
                return self.constant((test == Comparison::Eq).into(), 1);
            }
            // C keeps a truth as an `int`.
            (
                Op::Compare(test @ (Comparison::Eq | Comparison::Ne)),
                Node::Apply(Op::ZeroExtend(_), [inner, ..]),
                Some(0),
            ) => {
                return self.compare_with(test, inner, 0);
            }
            (Op::Compare(Comparison::Ne), _, Some(0)) if self.width(a) == 1 => return a,
            (Op::Compare(Comparison::Eq), _, Some(0)) if self.width(a) == 1 => return self.not(a),
            (
                Op::Binary(BinaryOp::Xor),
                Node::Apply(Op::Binary(BinaryOp::Xor), [inner, again, _]),
                _,
            ) if again == b => return inner,
            (
                Op::Extract { low: 0, width },
                Node::Apply(Op::ZeroExtend(_) | Op::SignExtend(_), [inner, ..]),
                _,
            ) if self.width(inner) == width => {
                return inner;
            }
            _ => {}
        }
        let height = all.iter().map(|&operand| self.height(operand)).max().unwrap_or(0) + 1;
        self.intern(Node::Apply(op, all), (op.result_width(|index| self.width(all[index])), height))
    }

    /// Some expressions, and all that they are made of.
    pub fn below(&self, roots: impl Iterator<Item = Expr>) -> BTreeSet<Expr> {
        let (mut pending, mut found) = (Vec::from_iter(roots), BTreeSet::new());
        while let Some(expr) = pending.pop() {
            if let (true, Node::Apply(_, operands)) = (found.insert(expr), self[expr]) {
                pending.extend(operands);
            }
        }
        found
    }
}
