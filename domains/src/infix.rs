//! Expressions as text that reads like C.

use crate::Handle;
use crate::operation::with_outcome;
use crate::semantics::{BinaryOp, Bits, Comparison, FloatOp, Op, sign_bit};
use crate::view::View;

/// After this many operations the rest of an expression is shown as `…`.
const MAX_OPERATIONS: usize = 24;

/// The top of an expression.
pub(crate) enum Expression {
    Constant(Bits),
    Named(String),
    Apply(Op, Vec<Handle>),
}

/// How a constant is shown.
#[derive(Clone, Copy, PartialEq)]
enum Reading {
    Signed,
    Unsigned,
    Float,
}

pub(crate) fn number(bits: Bits, view: View) -> String {
    if view == View::Signed && bits.width() > 1 {
        bits.signed().to_string()
    } else {
        bits.value().to_string()
    }
}

pub(crate) fn expression(
    root: Handle,
    signed: bool,
    expand: &dyn Fn(Handle) -> Expression,
) -> String {
    let reading = if signed { Reading::Signed } else { Reading::Unsigned };
    Printer { expand, budget: MAX_OPERATIONS }.print(root, reading).text
}

/// An expression that can stand as an operand of any other.
pub(crate) fn bracketed(root: Handle, expand: &dyn Fn(Handle) -> Expression) -> String {
    Printer { expand, budget: MAX_OPERATIONS }.print(root, Reading::Signed).at_least(Level::Atom)
}

/// The conditions of a path, oldest first, split at each `&&` and without repeats.
pub(crate) fn conjuncts(
    newest_first: impl Iterator<Item = (Handle, bool)>,
    expand: &dyn Fn(Handle) -> Expression,
) -> Vec<String> {
    let mut pending: Vec<_> = newest_first.collect();
    let mut seen = rustc_hash::FxHashSet::default();
    let mut lines = Vec::new();
    while let Some((condition, holds)) = pending.pop() {
        if !seen.insert((condition, holds)) {
            continue;
        }
        match (expand(condition), holds) {
            (Expression::Apply(Op::Binary(BinaryOp::And), parts), true)
            | (Expression::Apply(Op::Binary(BinaryOp::Or), parts), false) => {
                pending.extend(parts.into_iter().rev().map(|part| (part, holds)));
            }
            (Expression::Constant(_), _) => {}
            _ => lines
                .push(Printer { expand, budget: MAX_OPERATIONS }.condition(condition, holds).text),
        }
    }
    lines
}

struct Printer<'a> {
    expand: &'a dyn Fn(Handle) -> Expression,
    budget: usize,
}

struct Text {
    text: String,
    level: Level,
}

/// How tightly the outermost operator binds. Those whose order in C few remember all get brackets.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Level {
    Other,
    Sum,
    Product,
    Atom,
}

impl Text {
    fn atom(text: String) -> Self {
        Self { text, level: Level::Atom }
    }

    fn at_least(self, level: Level) -> String {
        if self.level >= level { self.text } else { format!("({})", self.text) }
    }
}

impl Printer<'_> {
    fn condition(&mut self, condition: Handle, holds: bool) -> Text {
        match (self.expand)(condition) {
            Expression::Apply(Op::Compare(comparison), operands) => {
                self.apply(Op::Compare(with_outcome(comparison, holds)), &operands, Reading::Signed)
            }
            Expression::Apply(Op::Binary(BinaryOp::Xor), operands)
                if self.constant(operands[1]) == Some(true.into()) && self.budget > 0 =>
            {
                self.budget -= 1;
                self.condition(operands[0], !holds)
            }
            _ if holds => self.print(condition, Reading::Unsigned),
            _ => Text::atom(format!(
                "!{}",
                self.print(condition, Reading::Unsigned).at_least(Level::Atom)
            )),
        }
    }

    fn constant(&self, value: Handle) -> Option<Bits> {
        if let Expression::Constant(bits) = (self.expand)(value) { Some(bits) } else { None }
    }

    fn print(&mut self, value: Handle, reading: Reading) -> Text {
        Text::atom(match (self.expand)(value) {
            Expression::Constant(bits) => match (reading, bits.width()) {
                (Reading::Float, 32) => format!("{:?}", f32::from_bits(bits.value() as u32)),
                (Reading::Float, 64) => format!("{:?}", f64::from_bits(bits.value())),
                _ => number(bits, View::new(reading == Reading::Signed)),
            },
            Expression::Named(name) => name,
            Expression::Apply(op, operands) => return self.apply(op, &operands, reading),
        })
    }

    fn apply(&mut self, op: Op, operands: &[Handle], reading: Reading) -> Text {
        if self.budget == 0 {
            return Text::atom("…".into());
        }
        self.budget -= 1;
        match op {
            Op::Binary(op) => self.binary(op, operands, reading),
            Op::Compare(comparison) => {
                let (symbol, reading) = comparison_symbol(comparison);
                self.infix(symbol, Level::Other, operands, reading)
            }
            Op::ZeroExtend(_) => self.call("zext", operands, Reading::Unsigned),
            Op::SignExtend(_) => self.call("sext", operands, Reading::Signed),
            Op::Extract { low, width } => {
                let whole = self.print(operands[0], reading).at_least(Level::Atom);
                Text::atom(format!("{whole}[{}:{low}]", low + width - 1))
            }
            Op::Concat => self.call("concat", operands, Reading::Unsigned),
            Op::Select => {
                let [condition, then, otherwise] =
                    [0, 1, 2].map(|i| self.print(operands[i], reading).at_least(Level::Sum));
                Text { text: format!("{condition} ? {then} : {otherwise}"), level: Level::Other }
            }
            Op::Float(op) => self.float(op, operands),
        }
    }

    fn binary(&mut self, op: BinaryOp, operands: &[Handle], reading: Reading) -> Text {
        match (op, self.constant(operands[1])) {
            (BinaryOp::Xor, Some(bits)) if bits == true.into() => {
                return self.condition(operands[0], false);
            }
            (BinaryOp::Add, Some(bits)) if bits.value() > sign_bit(bits.width()) => {
                let left = self.print(operands[0], reading).at_least(Level::Sum);
                return Text { text: format!("{left} - {}", -bits.signed()), level: Level::Sum };
            }
            _ => {}
        }
        let (symbol, level, reading) = match op {
            BinaryOp::Add => ("+", Level::Sum, reading),
            BinaryOp::Sub => ("-", Level::Sum, reading),
            BinaryOp::Mul => ("*", Level::Product, reading),
            BinaryOp::UDiv => ("/u", Level::Product, Reading::Unsigned),
            BinaryOp::SDiv => ("/", Level::Product, Reading::Signed),
            BinaryOp::URem => ("%u", Level::Product, Reading::Unsigned),
            BinaryOp::SRem => ("%", Level::Product, Reading::Signed),
            BinaryOp::And => ("&", Level::Other, Reading::Unsigned),
            BinaryOp::Or => ("|", Level::Other, Reading::Unsigned),
            BinaryOp::Xor => ("^", Level::Other, Reading::Unsigned),
            BinaryOp::Shl => ("<<", Level::Other, reading),
            BinaryOp::LShr => (">>u", Level::Other, Reading::Unsigned),
            BinaryOp::AShr => (">>", Level::Other, Reading::Signed),
        };
        self.infix(symbol, level, operands, reading)
    }

    fn float(&mut self, op: FloatOp, operands: &[Handle]) -> Text {
        let (symbol, level) = match op {
            FloatOp::Add => ("+", Level::Sum),
            FloatOp::Sub => ("-", Level::Sum),
            FloatOp::Mul => ("*", Level::Product),
            FloatOp::Div => ("/", Level::Product),
            FloatOp::Compare { less, equal, greater, unordered } => {
                // A comparison that accepts NaN is the negation of one that does not.
                let outcomes =
                    [less, equal, greater].map(|accepts| usize::from(accepts != unordered));
                let symbols = ["never", ">", "==", ">=", "<", "<>", "<=", "<=>"];
                let symbol = symbols[outcomes[0] << 2 | outcomes[1] << 1 | outcomes[2]];
                let ordered = self.infix(symbol, Level::Other, operands, Reading::Float);
                return if unordered {
                    Text::atom(format!("!({})", ordered.text))
                } else {
                    ordered
                };
            }
            FloatOp::Convert(to) => return self.call(&format!("f{to}"), operands, Reading::Float),
            FloatOp::ToSigned(to) => return self.call(&format!("i{to}"), operands, Reading::Float),
            FloatOp::ToUnsigned(to) => {
                return self.call(&format!("u{to}"), operands, Reading::Float);
            }
            FloatOp::FromSigned(to) => {
                return self.call(&format!("f{to}"), operands, Reading::Signed);
            }
            FloatOp::FromUnsigned(to) => {
                return self.call(&format!("f{to}"), operands, Reading::Unsigned);
            }
            _ => return self.call(&format!("{op:?}").to_lowercase(), operands, Reading::Float),
        };
        self.infix(symbol, level, operands, Reading::Float)
    }

    fn infix(&mut self, symbol: &str, level: Level, operands: &[Handle], reading: Reading) -> Text {
        let (on_left, on_right) = match level {
            Level::Other => (Level::Sum, Level::Sum),
            Level::Sum => (Level::Sum, Level::Product),
            _ => (Level::Product, Level::Atom),
        };
        let left = self.print(operands[0], reading).at_least(on_left);
        let right = self.print(operands[1], reading).at_least(on_right);
        Text { text: format!("{left} {symbol} {right}"), level }
    }

    fn call(&mut self, name: &str, operands: &[Handle], reading: Reading) -> Text {
        let arguments: Vec<_> =
            operands.iter().map(|&operand| self.print(operand, reading).text).collect();
        Text::atom(format!("{name}({})", arguments.join(", ")))
    }
}

fn comparison_symbol(comparison: Comparison) -> (&'static str, Reading) {
    match comparison {
        Comparison::Eq => ("==", Reading::Signed),
        Comparison::Ne => ("!=", Reading::Signed),
        Comparison::Ult => ("<u", Reading::Unsigned),
        Comparison::Ule => ("<=u", Reading::Unsigned),
        Comparison::Ugt => (">u", Reading::Unsigned),
        Comparison::Uge => (">=u", Reading::Unsigned),
        Comparison::Slt => ("<", Reading::Signed),
        Comparison::Sle => ("<=", Reading::Signed),
        Comparison::Sgt => (">", Reading::Signed),
        Comparison::Sge => (">=", Reading::Signed),
    }
}
