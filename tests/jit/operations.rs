//! Each operation as LLVM text, with its meaning and operands that are worth trying.

use fastrand::Rng;
use symjit_ir::interface::Fault;
use symjit_solver::semantics::{BinaryOp, Bits, Comparison, FloatOp, Op, evaluate, mask, sign_bit};

/// What any NaN result is replaced by, because its payload is left open.
const ANY_NAN: u64 = u64::MAX;

#[derive(Clone, Copy, PartialEq)]
pub enum Scalar {
    Int(u8),
    Float(u8),
}

pub type Operands = [u64; 3];

pub struct Operation {
    /// With `$0`, `$1` and `$2` for its operands.
    pub instruction: String,
    /// The declaration of the intrinsic that it calls, if any.
    pub declaration: String,
    pub meaning: Op,
    operand: Scalar,
    result: Scalar,
}

impl Scalar {
    fn width(self) -> u8 {
        let (Self::Int(width) | Self::Float(width)) = self;
        width
    }

    /// A value that is mostly at or next to an edge.
    fn sample(self, random: &mut Rng) -> u64 {
        let (width, bit) = (self.width(), 1u64 << random.u8(..self.width()));
        let edge = match self {
            _ if random.u8(..5) == 0 => random.u64(..),
            Self::Int(_) => {
                random.choice([0, u64::MAX, sign_bit(width), bit, width.into()]).unwrap()
            }
            Self::Float(_) => {
                let (power, half) =
                    (2f64.powi(random.i32(0..=64)), f64::from(random.u8(..9)) / 2.0);
                let size =
                    random.choice([0.0, half, power, power, f64::INFINITY, f64::NAN]).unwrap();
                let value = if random.bool() { size } else { -size };
                if width == 32 { (value as f32).to_bits().into() } else { value.to_bits() }
            }
        };
        edge.wrapping_add_signed(random.choice([-1, 0, 0, 0, 1]).unwrap()) & mask(width)
    }
}

impl std::fmt::Display for Scalar {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        match self {
            Self::Int(width) => write!(f, "i{width}"),
            Self::Float(32) => f.write_str("float"),
            Self::Float(_) => f.write_str("double"),
        }
    }
}

impl Operation {
    fn new(instruction: String, meaning: Op, operand: Scalar, result: Scalar) -> Self {
        Self { instruction, declaration: String::new(), meaning, operand, result }
    }

    fn cast(name: &str, meaning: Op, from: Scalar, to: Scalar) -> Self {
        Self::new(format!("{name} {from} $0 to {to}"), meaning, from, to)
    }

    fn operand(&self, position: usize) -> Scalar {
        if self.meaning == Op::Select && position == 0 { Scalar::Int(1) } else { self.operand }
    }

    pub fn has_floats(&self) -> bool {
        matches!(self.meaning, Op::Float(_))
    }

    pub fn divides(&self) -> bool {
        use BinaryOp::*;
        matches!(self.meaning, Op::Binary(UDiv | SDiv | URem | SRem))
    }

    pub fn sample(&self, random: &mut Rng) -> Operands {
        let [first, second, third] =
            [0, 1, 2].map(|position| self.operand(position).sample(random));
        [first, if random.u8(..8) == 0 { first } else { second }, third]
    }

    /// The operands at which a division faults.
    pub fn edges(&self) -> [Operands; 2] {
        let width = self.operand.width();
        [[1, 0, 0], [sign_bit(width), mask(width), 0]]
    }

    pub fn expected(&self, operands: Operands) -> Result<u64, Fault> {
        let is_signed = matches!(self.meaning, Op::Binary(BinaryOp::SDiv | BinaryOp::SRem));
        if self.divides() && operands[1] == 0 {
            return Err(Fault::DivisionByZero);
        }
        if is_signed && operands[..2] == self.edges()[1][..2] {
            return Err(Fault::DivisionOverflow);
        }
        let bits =
            [0, 1, 2].map(|position| Bits::new(operands[position], self.operand(position).width()));
        let result = evaluate(self.meaning, &bits[..self.meaning.arity()]).value();
        let is_nan = match self.result {
            Scalar::Int(_) => false,
            Scalar::Float(32) => f32::from_bits(result as u32).is_nan(),
            Scalar::Float(_) => f64::from_bits(result).is_nan(),
        };
        Ok(if is_nan { ANY_NAN } else { result })
    }

    /// Code that takes its operands from the `i64`s `%word0` to `%word2`, and gives the name of its result as an
    /// `i64`. An integer operand may be a `constant` instead. Its own names start with `prefix`.
    pub fn write(&self, text: &mut String, prefix: &str, constant: Option<(usize, u64)>) -> String {
        let mut names = 0..;
        let mut value = |instruction: String| {
            let name = format!("%{prefix}.{}", names.next().unwrap());
            *text += &format!("  {name} = {instruction}\n");
            name
        };
        let mut instruction = self.instruction.clone();
        for position in 0..self.meaning.arity() {
            let (scalar, mut operand) = (self.operand(position), format!("%word{position}"));
            let width = scalar.width();
            match constant {
                Some((at, bits)) if at == position => operand = bits.to_string(),
                _ if width < 64 => operand = value(format!("trunc i64 {operand} to i{width}")),
                _ => {}
            }
            if let Scalar::Float(_) = scalar {
                operand = value(format!("bitcast i{width} {operand} to {scalar}"));
            }
            instruction = instruction.replace(&format!("${position}"), &operand);
        }
        let (mut result, scalar, width) = (value(instruction), self.result, self.result.width());
        let mut is_nan = None;
        if let Scalar::Float(_) = scalar {
            is_nan = Some(value(format!("fcmp uno {scalar} {result}, {result}")));
            result = value(format!("bitcast {scalar} {result} to i{width}"));
        }
        if width < 64 {
            result = value(format!("zext i{width} {result} to i64"));
        }
        match is_nan {
            Some(is_nan) => value(format!("select i1 {is_nan}, i64 {ANY_NAN}, i64 {result}")),
            None => result,
        }
    }
}

/// The operations on integers of one width. The casts go to the machine's widths and to a random one.
pub fn on_integers(width: u8, random: &mut Rng) -> Vec<Operation> {
    let int = Scalar::Int(width);
    let keyword = |name: &dyn std::fmt::Debug| format!("{name:?}").to_lowercase();
    let mut all =
        vec![Operation::new(format!("select i1 $0, {int} $1, {int} $2"), Op::Select, int, int)];
    all.extend(BinaryOp::ALL.map(|op| {
        Operation::new(format!("{} {int} $0, $1", keyword(&op)), Op::Binary(op), int, int)
    }));
    all.extend(Comparison::ALL.map(|comparison| {
        let instruction = format!("icmp {} {int} $0, $1", keyword(&comparison));
        Operation::new(instruction, Op::Compare(comparison), int, Scalar::Int(1))
    }));
    for other in [1, 8, 32, 64, random.u8(1..=64)] {
        let cast = |name, meaning| Operation::cast(name, meaning, int, Scalar::Int(other));
        if other < width {
            all.push(cast("trunc", Op::Extract { low: 0, width: other }));
        } else if other > width {
            all.extend([cast("zext", Op::ZeroExtend(other)), cast("sext", Op::SignExtend(other))]);
        }
    }
    for size in [32, 64] {
        let float = Scalar::Float(size);
        all.extend([
            Operation::cast("sitofp", Op::Float(FloatOp::FromSigned(size)), int, float),
            Operation::cast("uitofp", Op::Float(FloatOp::FromUnsigned(size)), int, float),
            Operation::cast("fptosi", Op::Float(FloatOp::ToSigned(width)), float, int),
            Operation::cast("fptoui", Op::Float(FloatOp::ToUnsigned(width)), float, int),
        ]);
    }
    all
}

/// The operations on floats of one width that are compiled to machine instructions.
pub fn on_floats(width: u8) -> Vec<Operation> {
    use FloatOp::*;
    let (float, other) = (Scalar::Float(width), 96 - width);
    let resize = if width < other { "fpext" } else { "fptrunc" };
    let mut all =
        vec![Operation::cast(resize, Op::Float(Convert(other)), float, Scalar::Float(other))];
    all.extend([("fadd", Add), ("fsub", Sub), ("fmul", Mul), ("fdiv", Div)].map(|(name, op)| {
        Operation::new(format!("{name} {float} $0, $1"), Op::Float(op), float, float)
    }));
    // In this order, the bits of a predicate's number are the outcomes for which it holds.
    let predicates = "false oeq ogt oge olt ole one ord uno ueq ugt uge ult ule une true";
    all.extend(predicates.split(' ').enumerate().map(|(number, name)| {
        let [equal, greater, less, unordered] = [1, 2, 4, 8].map(|bit| number & bit != 0);
        let meaning = Op::Float(Compare { less, equal, greater, unordered });
        Operation::new(format!("fcmp {name} {float} $0, $1"), meaning, float, Scalar::Int(1))
    }));
    all
}

/// The operations on floats of one width that the runtime computes.
pub fn float_functions(width: u8) -> Vec<Operation> {
    use FloatOp::*;
    let float = Scalar::Float(width);
    let intrinsic = |op| {
        let name = format!("{float} @llvm.{}.f{width}", format!("{op:?}").to_lowercase());
        let arguments: Vec<_> =
            (0..Op::Float(op).arity()).map(|at| format!("{float} ${at}")).collect();
        let call = format!("call {name}({})", arguments.join(", "));
        let declaration = format!("declare {name}({})\n", arguments.join(", ").replace('$', "%a"));
        Operation { declaration, ..Operation::new(call, Op::Float(op), float, float) }
    };
    let remainder = Operation::new(format!("frem {float} $0, $1"), Op::Float(Rem), float, float);
    [Sqrt, Fma, Floor, Ceil, Trunc, Round, RoundEven]
        .map(intrinsic)
        .into_iter()
        .chain([remainder])
        .collect()
}
