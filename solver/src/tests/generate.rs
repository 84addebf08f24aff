//! Random values and expressions.

use fastrand::Rng;

use crate::semantics::{BinaryOp, Bits, Comparison, FloatOp, Op, evaluate, sign_bit};
use crate::{Term, Terms};

/// A value that is often at an edge.
pub fn value(rng: &mut Rng, width: u8) -> Bits {
    let base = match rng.u8(..6) {
        0 | 1 => 0,
        2 => sign_bit(width),
        3 => 1 << rng.u8(..width),
        _ => rng.u64(..),
    };
    let nudge = if rng.bool() { 0 } else { rng.i64(-3..=3) };
    Bits::new(base.wrapping_add(nudge as u64), width)
}

/// The bits of `number`, dealt out to inputs of `widths`.
pub fn inputs(mut number: u64, widths: &[u8]) -> Vec<Bits> {
    let input = |&width: &u8| {
        let value = Bits::new(number, width);
        number >>= width;
        value
    };
    widths.iter().map(input).collect()
}

pub fn float(rng: &mut Rng, width: u8) -> Bits {
    let edges =
        [0.0, 0.5, 1.0, 1.5, 2.5, 7.25, 128.0, 256.0, 2f64.powi(31), 2f64.powi(63), f64::INFINITY];
    let number = Bits::new(edges[rng.usize(..edges.len())].to_bits(), 64);
    let bits = evaluate(Op::Float(FloatOp::Convert(width)), &[number]).value();
    let bits = match rng.u8(..6) {
        0 => rng.u64(..),
        1 => bits.wrapping_add(rng.i64(-1..=1) as u64),
        2 => rng.u64(..) >> 1 | u64::MAX << crate::semantics::fraction_width(width),
        _ => bits,
    };
    Bits::new(bits ^ if rng.bool() { sign_bit(width) } else { 0 }, width)
}

/// Every integer operation at `width`, with the widths of its operands.
pub fn integer_operations(rng: &mut Rng, width: u8) -> Vec<(Op, Vec<u8>)> {
    let pairs = BinaryOp::ALL.map(Op::Binary).into_iter().chain(Comparison::ALL.map(Op::Compare));
    let (wider, low) = (rng.u8(width..=64), rng.u8(..width));
    let mut operations: Vec<_> = pairs.map(|op| (op, vec![width; 2])).collect();
    operations.extend([
        (Op::ZeroExtend(wider), vec![width]),
        (Op::SignExtend(wider), vec![width]),
        (Op::Extract { low, width: rng.u8(1..=width - low) }, vec![width]),
        (Op::Select, vec![1, width, width]),
    ]);
    operations.extend((low > 0).then(|| (Op::Concat, vec![low, width - low])));
    operations
}

#[derive(Clone, Debug)]
pub enum Line {
    Input(usize),
    Constant(Bits),
    Apply(Op, Vec<usize>),
}

/// Expressions as a list of lines that refer to earlier ones. Nothing here is simplified.
#[derive(Debug, Default)]
pub struct Listing {
    pub lines: Vec<Line>,
    widths: Vec<u8>,
}

impl Listing {
    pub fn new(input_widths: &[u8]) -> Self {
        Self {
            lines: (0..input_widths.len()).map(Line::Input).collect(),
            widths: input_widths.into(),
        }
    }

    /// The value of each line.
    pub fn run(&self, inputs: &[Bits]) -> Vec<Bits> {
        let mut values: Vec<Bits> = Vec::with_capacity(self.lines.len());
        for line in &self.lines {
            values.push(match line {
                Line::Input(position) => inputs[*position],
                Line::Constant(bits) => *bits,
                Line::Apply(op, operands) => {
                    let operands: smallvec::SmallVec<[Bits; 3]> =
                        operands.iter().map(|&i| values[i]).collect();
                    evaluate(*op, &operands)
                }
            });
        }
        values
    }

    /// The term of each line, with variables numbered from `first`.
    pub fn terms(&self, arena: &mut Terms, first: u32) -> Vec<Term> {
        let mut terms = Vec::new();
        for line in &self.lines {
            terms.push(match line {
                Line::Input(n) => arena.variable(first + *n as u32, self.widths[*n]),
                Line::Constant(bits) => arena.constant(*bits),
                Line::Apply(op, lines) => {
                    arena.apply(*op, &lines.iter().map(|&i| terms[i]).collect::<Vec<_>>())
                }
            });
        }
        terms
    }

    fn apply(&mut self, op: Op, operands: &[usize]) -> usize {
        self.widths.push(op.result_width(|i| self.widths[operands[i]]));
        self.lines.push(Line::Apply(op, operands.into()));
        self.lines.len() - 1
    }

    fn constant(&mut self, bits: Bits) -> usize {
        self.widths.push(bits.width());
        self.lines.push(Line::Constant(bits));
        self.lines.len() - 1
    }

    /// An earlier line, usually a recent one.
    fn pick(&self, rng: &mut Rng) -> usize {
        let start = if rng.bool() { self.lines.len().saturating_sub(4) } else { 0 };
        rng.usize(start..self.lines.len())
    }

    /// A constant, or an earlier line cut or extended to `width`.
    pub fn operand(&mut self, rng: &mut Rng, width: u8) -> usize {
        if rng.u8(..3) == 0 {
            return self.constant(value(rng, width));
        }
        let line = self.pick(rng);
        match self.widths[line] {
            found if found == width => line,
            found if found > width => {
                let low = if rng.bool() { 0 } else { rng.u8(..=found - width) };
                self.apply(Op::Extract { low, width }, &[line])
            }
            _ if rng.bool() => self.apply(Op::ZeroExtend(width), &[line]),
            _ => self.apply(Op::SignExtend(width), &[line]),
        }
    }

    /// Adds any integer operation.
    pub fn grow(&mut self, rng: &mut Rng) -> usize {
        use BinaryOp::*;
        let width = if rng.u8(..6) == 0 { rng.u8(1..=64) } else { self.widths[self.pick(rng)] };
        match rng.u8(..24) {
            0 => return self.conditional_step(rng, width),
            1 => return self.merged_operands(rng, width),
            _ => {}
        }
        let (op, widths) = match rng.u8(..6) {
            0 | 1 => (Op::Binary([Add, Add, Sub, Mul, Or, Shl][rng.usize(..6)]), vec![width; 2]),
            2 if width <= 32 => (Op::Concat, vec![width, width]),
            3 if rng.bool() => (Op::Select, vec![1, width, width]),
            _ => {
                let operations = integer_operations(rng, width);
                rng.choice(operations).unwrap()
            }
        };
        let operands: Vec<usize> = widths.iter().map(|&width| self.operand(rng, width)).collect();
        self.apply(op, &operands)
    }

    /// Adds an operation on choices that share their condition.
    fn merged_operands(&mut self, rng: &mut Rng, width: u8) -> usize {
        let (operations, condition) = (integer_operations(rng, width), self.operand(rng, 1));
        let (op, widths) = rng.choice(operations).unwrap();
        let choice = |&width: &u8| {
            let arms = [self.constant(value(rng, width)), self.operand(rng, width)];
            self.apply(Op::Select, &[condition, arms[0], arms[1]])
        };
        let operands: Vec<usize> = widths.iter().map(choice).collect();
        self.apply(op, &operands)
    }

    /// Adds `c ? n + k : n`.
    fn conditional_step(&mut self, rng: &mut Rng, width: u8) -> usize {
        let (condition, total) = (self.operand(rng, 1), self.operand(rng, width));
        let step = self.constant(value(rng, width));
        let more = self.apply(Op::Binary(BinaryOp::Add), &[total, step]);
        self.apply(Op::Select, &[condition, more, total])
    }

    /// Adds a comparison of anything, or a connective of two.
    pub fn any_condition(&mut self, rng: &mut Rng) -> usize {
        if rng.u8(..5) == 0 {
            let parts = [self.any_condition(rng), self.any_condition(rng)];
            return self
                .apply(Op::Binary(if rng.bool() { BinaryOp::And } else { BinaryOp::Or }), &parts);
        }
        let left = if rng.bool() { self.grow(rng) } else { self.pick(rng) };
        let right = self.operand(rng, self.widths[left]);
        self.apply(Op::Compare(rng.choice(Comparison::ALL).unwrap()), &[left, right])
    }

    /// Adds a comparison of sums of multiples of the first `inputs` lines, which have one width.
    pub fn linear_condition(&mut self, rng: &mut Rng, inputs: usize) -> usize {
        use BinaryOp::*;
        let width = self.widths[0];
        let wider = if rng.u8(..4) == 0 { rng.u8(width..=64) } else { width };
        let sides = [0, 1].map(|_| {
            let mut sum = self.constant(value(rng, width));
            for _ in 0..rng.usize(..3) {
                let factor = self.constant(Bits::new(rng.i64(-3..=5) as u64, width));
                let multiple = self.apply(Op::Binary(Mul), &[rng.usize(..inputs), factor]);
                sum = self.apply(Op::Binary(Add), &[sum, multiple]);
            }
            if rng.u8(..4) == 0 {
                let amount = self.constant(Bits::new(rng.u64(1..6), width));
                let op = rng.choice([UDiv, URem, SDiv, SRem, LShr, AShr]).unwrap();
                sum = self.apply(Op::Binary(op), &[sum, amount]);
            }
            let extend = if rng.bool() { Op::ZeroExtend } else { Op::SignExtend };
            self.apply(extend(wider), &[sum])
        });
        self.apply(Op::Compare(rng.choice(Comparison::ALL).unwrap()), &sides)
    }

    /// Adds a comparison of inputs with offsets, of the kind that the ordering layer reads. The
    /// first `inputs` lines must have one width.
    pub fn ordering_condition(
        &mut self,
        rng: &mut Rng,
        inputs: usize,
        kinds: &[Comparison],
    ) -> usize {
        let width = self.widths[0];
        let sides = [0, 1].map(|side| {
            let input = rng.usize(..inputs);
            match rng.u8(..12) {
                0..3 if side == 1 => self.constant(value(rng, width)),
                3..7 => {
                    let offset = self.constant(Bits::new(rng.i64(-2..=3) as u64, width));
                    self.apply(Op::Binary(BinaryOp::Add), &[input, offset])
                }
                7 => self.apply(Op::Binary(BinaryOp::Sub), &[input, rng.usize(..inputs)]),
                _ => input,
            }
        });
        self.apply(Op::Compare(*rng.choice(kinds).unwrap()), &sides)
    }
}
