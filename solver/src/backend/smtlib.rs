//! Queries as SMT-LIB text.
//!
//! Every term is a bit-vector, conditions and floats included, and every operation gets a name of
//! its own. So the text is as large as the term's graph, and is never deeply nested.

mod float;

use std::fmt::Write;

use easy_smt::{Context, ContextBuilder, SExpr};
use rustc_hash::FxHashSet;

use super::Query;
use crate::config::{Stop, Undecided};
use crate::semantics::{BinaryOp, Bits, Comparison, Op, shift_mask};
use crate::term::{Node, Term, Terms};

/// The commands that start a conversation.
pub(super) fn preamble(has_floats: bool) -> String {
    let logic = if has_floats { "QF_BVFP" } else { "QF_BV" };
    format!("(set-option :produce-models true)\n(set-logic {logic})\n")
}

/// A query in two parts.
pub(super) struct Script {
    /// Names for the terms that had none. They constrain nothing, so they can outlive the query.
    pub definitions: String,
    /// The assertions, and `check-sat`.
    pub check: String,
}

impl Script {
    /// Writes `query`, and adds the terms that it names to `defined`.
    pub fn new(
        query: &Query,
        defined: &mut FxHashSet<Term>,
        stop: &Stop,
    ) -> Result<Self, Undecided> {
        // An easy-smt context never frees an expression, so each query gets its own.
        let context =
            ContextBuilder::new().build().map_err(|e| Undecided::Failed(e.to_string()))?;
        let mut writer = Writer { smt: &context, terms: query.terms, text: String::new() };
        let (mut seen, mut assertions) = (FxHashSet::default(), Vec::new());
        for &condition in query.conditions {
            let is_seen = |seen: &FxHashSet<Term>, term| seen.contains(&term);
            query.terms.walk(condition, &mut seen, is_seen, |seen, term, node| {
                seen.insert(term);
                if defined.insert(term) {
                    writer.define(term, node);
                }
                assertions.extend(writer.float_encoding(term, node));
                stop.check()
            })?;
            assertions.push(writer.is_true(writer.name(condition)));
        }
        for &variable in query.variables.iter().filter(|&&variable| defined.insert(variable)) {
            writer.define(variable, query.terms.node(variable));
        }
        let definitions = std::mem::take(&mut writer.text);
        for assertion in assertions {
            writer.command("assert", &[assertion]);
        }
        writer.command("check-sat", &[]);
        Ok(Self { definitions, check: writer.text })
    }
}

struct Writer<'a> {
    smt: &'a Context,
    terms: &'a Terms,
    text: String,
}

impl Writer<'_> {
    fn call(&self, function: &str, arguments: &[SExpr]) -> SExpr {
        self.smt.list([&[self.smt.atom(function)], arguments].concat())
    }

    /// A name with numeric parameters, such as `(_ extract 7 0)`.
    fn indexed(&self, name: &str, indices: &[u8]) -> SExpr {
        let indices = indices.iter().map(|&index| self.smt.numeral(index));
        self.call("_", &std::iter::once(self.smt.atom(name)).chain(indices).collect::<Vec<_>>())
    }

    fn number(&self, value: u64, width: u8) -> SExpr {
        self.indexed(&format!("bv{}", Bits::new(value, width).value()), &[width])
    }

    fn name(&self, term: Term) -> SExpr {
        match self.terms.as_constant(term) {
            Some(bits) => self.number(bits.value(), bits.width()),
            None => self.smt.atom(term.to_string()),
        }
    }

    fn is_true(&self, bit: SExpr) -> SExpr {
        self.smt.eq(bit, self.number(1, 1))
    }

    fn bit_of(&self, formula: SExpr) -> SExpr {
        self.smt.ite(formula, self.number(1, 1), self.number(0, 1))
    }

    fn extract(&self, word: SExpr, low: u8, width: u8) -> SExpr {
        self.smt.list(vec![self.indexed("extract", &[low + width - 1, low]), word])
    }

    fn command(&mut self, name: &str, arguments: &[SExpr]) {
        let command = self.call(name, arguments);
        writeln!(self.text, "{}", self.smt.display(command)).expect("a string takes any text");
    }

    fn declare(&mut self, name: SExpr, width: u8) {
        self.command(
            "declare-fun",
            &[name, self.smt.list(vec![]), self.indexed("BitVec", &[width])],
        );
    }

    fn define(&mut self, term: Term, node: Node) {
        let body = match node {
            Node::Constant(_) => return,
            Node::Variable { width, .. } => return self.declare(self.name(term), width),
            Node::Apply(op, operands) => self.operation(term, op, &operands),
        };
        let sort = self.indexed("BitVec", &[self.terms.width(term)]);
        self.command("define-fun", &[self.name(term), self.smt.list(vec![]), sort, body]);
    }

    fn operation(&mut self, term: Term, op: Op, operands: &[Term]) -> SExpr {
        let names: Vec<SExpr> = operands.iter().map(|&operand| self.name(operand)).collect();
        let (a, width) = (names[0], self.terms.width(operands[0]));
        match op {
            Op::Binary(op @ (BinaryOp::Shl | BinaryOp::LShr | BinaryOp::AShr)) => {
                let amount = self.smt.bvand(names[1], self.number(shift_mask(width), width));
                self.call(binary_name(op), &[a, amount])
            }
            Op::Binary(op) => self.call(binary_name(op), &names),
            Op::Compare(comparison) => self.bit_of(self.call(comparison_name(comparison), &names)),
            Op::ZeroExtend(to) => {
                self.smt.list(vec![self.indexed("zero_extend", &[to - width]), a])
            }
            Op::SignExtend(to) => {
                self.smt.list(vec![self.indexed("sign_extend", &[to - width]), a])
            }
            Op::Extract { low, width } => self.extract(a, low, width),
            Op::Concat => self.smt.concat(a, names[1]),
            Op::Select => self.smt.ite(self.is_true(a), names[1], names[2]),
            Op::Float(op) => self.float_operation(term, op, operands),
        }
    }
}

fn binary_name(op: BinaryOp) -> &'static str {
    match op {
        BinaryOp::Add => "bvadd",
        BinaryOp::Sub => "bvsub",
        BinaryOp::Mul => "bvmul",
        BinaryOp::UDiv => "bvudiv",
        BinaryOp::SDiv => "bvsdiv",
        BinaryOp::URem => "bvurem",
        BinaryOp::SRem => "bvsrem",
        BinaryOp::And => "bvand",
        BinaryOp::Or => "bvor",
        BinaryOp::Xor => "bvxor",
        BinaryOp::Shl => "bvshl",
        BinaryOp::LShr => "bvlshr",
        BinaryOp::AShr => "bvashr",
    }
}

fn comparison_name(comparison: Comparison) -> &'static str {
    match comparison {
        Comparison::Eq => "=",
        Comparison::Ne => "distinct",
        Comparison::Ult => "bvult",
        Comparison::Ule => "bvule",
        Comparison::Ugt => "bvugt",
        Comparison::Uge => "bvuge",
        Comparison::Slt => "bvslt",
        Comparison::Sle => "bvsle",
        Comparison::Sgt => "bvsgt",
        Comparison::Sge => "bvsge",
    }
}
