//! Queries as SMT-LIB text.
//!
//! Every operation gets a name of its own, so the text is as large as the term's graph and is never
//! deeply nested. Comparisons and their connectives are formulas, because solvers simplify those
//! best. All other terms are bit-vectors, floats included.

mod float;

use std::fmt::Write;

use easy_smt::{Context, ContextBuilder, SExpr};
use rustc_hash::{FxHashMap, FxHashSet};
use symjit_limits::Limits;

use super::Query;
use crate::config::Undecided;
use crate::semantics::{BinaryOp, Bits, Comparison, FloatOp, Op, shift_mask};
use crate::term::{Node, Term, Terms};

/// A solver expands a definition at each use, so a chain of them takes quadratic time. At this
/// height a term is declared instead, and asserted to equal its definition.
const MAX_HEIGHT: u8 = 64;

/// The terms that a solver has names for, each with the height of the definitions below it.
pub(super) type Names = FxHashMap<Term, u8>;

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
    pub fn new(query: &Query, defined: &mut Names, limits: &Limits) -> Result<Self, Undecided> {
        // An easy-smt context never frees an expression, so each query gets its own.
        let context =
            ContextBuilder::new().build().map_err(|e| Undecided::Failed(e.to_string()))?;
        let mut writer = Writer { smt: &context, terms: query.terms, defined, text: String::new() };
        let (mut seen, mut assertions) = (FxHashSet::default(), Vec::new());
        for &root in query.variables.iter().chain(query.conditions) {
            let is_seen = |seen: &FxHashSet<Term>, term| seen.contains(&term);
            query.terms.walk(root, &mut seen, is_seen, |seen, term, node| {
                seen.insert(term);
                assertions.extend(writer.define(term, node));
                assertions.extend(writer.float_encoding(term, node));
                limits.check().map_err(Undecided::from)
            })?;
        }
        // The conditions go first: z3 uses the values they pin to simplify what follows.
        assertions.splice(..0, query.conditions.iter().map(|&condition| writer.formula(condition)));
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
    defined: &'a mut Names,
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

    fn is_formula(&self, term: Term) -> bool {
        use BinaryOp::{And, Or, Xor};
        match self.terms.as_apply(term) {
            Some((Op::Compare(_) | Op::Float(FloatOp::Compare { .. }), _)) => true,
            Some((Op::Binary(And | Or | Xor), _)) => self.terms.width(term) == 1,
            _ => false,
        }
    }

    /// `term` as a bit-vector.
    fn word(&self, term: Term) -> SExpr {
        match self.terms.as_constant(term) {
            Some(bits) => self.number(bits.value(), bits.width()),
            None if self.is_formula(term) => {
                self.smt.ite(self.formula(term), self.number(1, 1), self.number(0, 1))
            }
            None => self.smt.atom(term.to_string()),
        }
    }

    /// `condition` as a formula.
    fn formula(&self, condition: Term) -> SExpr {
        match self.is_formula(condition) {
            true => self.smt.atom(condition.to_string()),
            false => self.smt.eq(self.word(condition), self.number(1, 1)),
        }
    }

    fn extract(&self, word: SExpr, low: u8, width: u8) -> SExpr {
        self.smt.list(vec![self.indexed("extract", &[low + width - 1, low]), word])
    }

    fn command(&mut self, name: &str, arguments: &[SExpr]) {
        let command = self.call(name, arguments);
        writeln!(self.text, "{}", self.smt.display(command)).expect("a string takes any text");
    }

    fn sort(&self, term: Term) -> SExpr {
        match self.is_formula(term) {
            true => self.smt.bool_sort(),
            false => self.indexed("BitVec", &[self.terms.width(term)]),
        }
    }

    /// Declares a constant with the sort of `term`.
    fn declare(&mut self, name: SExpr, term: Term) {
        self.command("declare-fun", &[name, self.smt.list(vec![]), self.sort(term)]);
    }

    /// Names `term` unless it has a name. Returns what a query must assert for the name to fit.
    fn define(&mut self, term: Term, node: Node) -> Option<SExpr> {
        let height = match node {
            Node::Constant(_) => return None,
            Node::Variable { .. } => 0,
            Node::Apply(_, operands) => {
                (operands.iter().filter_map(|o| self.defined.get(o)).max().unwrap_or(&0) + 1)
                    % MAX_HEIGHT
            }
        };
        let (name, is_new) =
            (self.smt.atom(term.to_string()), self.defined.insert(term, height).is_none());
        if is_new && height == 0 {
            self.declare(name, term);
        }
        let Node::Apply(op, operands) = node else { return None };
        let defined = if height == 0 { self.smt.atom(format!("{term}.value")) } else { name };
        if is_new {
            let body = self.operation(term, op, &operands);
            self.command("define-fun", &[defined, self.smt.list(vec![]), self.sort(term), body]);
        }
        (height == 0).then(|| self.smt.eq(name, defined))
    }

    fn operation(&mut self, term: Term, op: Op, operands: &[Term]) -> SExpr {
        let names: Vec<SExpr> = operands.iter().map(|&operand| self.word(operand)).collect();
        let (a, width) = (names[0], self.terms.width(operands[0]));
        match op {
            Op::Binary(op @ (BinaryOp::Shl | BinaryOp::LShr | BinaryOp::AShr)) => {
                let amount = self.smt.bvand(names[1], self.number(shift_mask(width), width));
                self.call(binary_name(op), &[a, amount])
            }
            Op::Binary(op) if self.is_formula(term) => {
                let connective = binary_name(op).trim_start_matches("bv");
                self.call(connective, &[self.formula(operands[0]), self.formula(operands[1])])
            }
            Op::Binary(op) => self.call(binary_name(op), &names),
            Op::Compare(comparison) => self.call(comparison_name(comparison), &names),
            Op::ZeroExtend(to) => {
                self.smt.list(vec![self.indexed("zero_extend", &[to - width]), a])
            }
            Op::SignExtend(to) => {
                self.smt.list(vec![self.indexed("sign_extend", &[to - width]), a])
            }
            Op::Extract { low, width } => self.extract(a, low, width),
            Op::Concat => self.smt.concat(a, names[1]),
            Op::Select => self.smt.ite(self.formula(operands[0]), names[1], names[2]),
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
