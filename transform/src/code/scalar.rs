//! Values whose operators write instructions: `(a + b) >> 1` appends an `add` and an `lshr`.
//!
//! Constants are folded on the way. That is what makes the general expansions cheap in the usual
//! cases, such as a 128-bit product whose high limbs are zero.

use symjit_ir::{BinaryOp, CastOp, ConstantKind, IntPredicate, Op, TypeId, Value};

use super::cursor::Code;

/// An integer of any width, a `float`, a `double` or a `ptr`.
#[derive(Clone, Copy)]
pub struct Scalar<'c> {
    pub code: Code<'c>,
    pub value: Value,
    pub ty: TypeId,
    pub width: u32,
}

impl<'c> Code<'c> {
    pub fn scalar(self, value: Value) -> Scalar<'c> {
        let builder = self.builder();
        let ty = builder.type_of(value);
        Scalar { code: self, value, ty, width: builder.module.types.scalar_width(ty).unwrap_or(0) }
    }

    pub fn scalars(self, values: &[Value]) -> Vec<Scalar<'c>> {
        values.iter().map(|&value| self.scalar(value)).collect()
    }

    pub fn push(self, op: Op, ty: TypeId) -> Scalar<'c> {
        let value = self.builder().push(op, ty);
        self.scalar(value)
    }

    pub fn constant(self, ty: TypeId, bits: u64) -> Scalar<'c> {
        let value = self.builder().bits(ty, bits);
        self.scalar(value)
    }

    pub fn int(self, width: u32, bits: u64) -> Scalar<'c> {
        self.constant(self.int_type(width), bits)
    }

    pub fn poison(self, ty: TypeId) -> Scalar<'c> {
        let poison = self.builder().module.constants.intern(ty, ConstantKind::Poison);
        self.scalar(Value::Const(poison))
    }
}

pub fn values(scalars: &[Scalar]) -> Vec<Value> {
    scalars.iter().map(|scalar| scalar.value).collect()
}

macro_rules! operators {
    ($($operator:ident $method:ident $op:ident),*) => {$(
        impl std::ops::$operator for Scalar<'_> {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                self.binary(BinaryOp::$op, other)
            }
        }

        impl std::ops::$operator<u64> for Scalar<'_> {
            type Output = Self;
            fn $method(self, other: u64) -> Self {
                self.binary(BinaryOp::$op, self.like(other))
            }
        }
    )*};
}
operators!(
    Add add Add, Sub sub Sub, Mul mul Mul, BitAnd bitand And, BitOr bitor Or, BitXor bitxor Xor,
    Shl shl Shl, Shr shr LShr
);

impl std::ops::Not for Scalar<'_> {
    type Output = Self;
    fn not(self) -> Self {
        self ^ self.all_ones()
    }
}

impl<'c> Scalar<'c> {
    /// Its bits, if it is a constant below 2^64.
    pub fn known(self) -> Option<u64> {
        match self.code.builder().module.constant_kind(self.value)? {
            ConstantKind::Bits(bits) => Some(*bits),
            ConstantKind::Wide(limbs) => limbs[1..].iter().all(|&limb| limb == 0).then(|| limbs[0]),
            _ => None,
        }
    }

    /// A constant of the same type.
    pub fn like(self, bits: u64) -> Self {
        self.code.constant(self.ty, bits)
    }

    pub fn all_ones(self) -> Self {
        self.like(0) - 1
    }

    pub fn signed_min(self) -> Self {
        self.like(1) << u64::from(self.width - 1)
    }

    /// Makes `undef` one value, so that an expansion can use it more than once.
    pub fn fixed(self) -> Self {
        let is_undefined = matches!(
            self.code.builder().module.constant_kind(self.value),
            Some(ConstantKind::Undef | ConstantKind::Poison)
        );
        if is_undefined { self.code.push(Op::FixUndef(self.value), self.ty) } else { self }
    }

    pub fn binary(self, op: BinaryOp, other: Self) -> Self {
        self.simplified(op, other).unwrap_or_else(|| {
            let result = self.code.builder().binary(op, self.value, other.value);
            Self { value: result, ..self }
        })
    }

    fn simplified(self, op: BinaryOp, other: Self) -> Option<Self> {
        use BinaryOp::*;
        let (a, b) = (self.known(), other.known());
        if let (Some(a), Some(b), ..=64) = (a, b, self.width) {
            return Some(self.like(match op {
                Add => a.wrapping_add(b),
                Sub => a.wrapping_sub(b),
                Mul => a.wrapping_mul(b),
                And => a & b,
                Or => a | b,
                Xor => a ^ b,
                Shl if b < self.width.into() => a << b,
                LShr if b < self.width.into() => a >> b,
                AShr if b < self.width.into() => (self.as_signed(a) >> b) as u64,
                _ => return None,
            }));
        }
        match (op, a, b) {
            (Add | Sub | Or | Xor | Shl | LShr | AShr, _, Some(0))
            | (Mul | And | Shl | LShr | AShr, Some(0), _)
            | (Mul, _, Some(1)) => Some(self),
            (Add | Or | Xor, Some(0), _) | (Mul | And, _, Some(0)) | (Mul, Some(1), _) => {
                Some(other)
            }
            _ => None,
        }
    }

    fn as_signed(self, bits: u64) -> i64 {
        (bits << (64 - self.width)) as i64 >> (64 - self.width)
    }

    pub fn compare(self, predicate: IntPredicate, other: Self) -> Self {
        use IntPredicate::*;
        let order = match (self.known(), other.known()) {
            _ if self.value == other.value => Some(std::cmp::Ordering::Equal),
            (Some(a), Some(b)) if predicate.is_signed() && self.width <= 64 => {
                Some(self.as_signed(a).cmp(&self.as_signed(b)))
            }
            (Some(a), Some(b)) if !predicate.is_signed() => Some(a.cmp(&b)),
            (_, Some(0)) if predicate == Ult => return self.code.int(1, 0),
            _ => None,
        };
        let Some(order) = order else {
            let op = Op::ICmp { predicate, lhs: self.value, rhs: other.value };
            return self.code.push(op, TypeId::I1);
        };
        self.code.int(1, predicate.accepts(order).into())
    }

    pub fn equals(self, other: Self) -> Self {
        self.compare(IntPredicate::Eq, other)
    }

    pub fn differs(self, other: Self) -> Self {
        self.compare(IntPredicate::Ne, other)
    }

    pub fn is(self, bits: u64) -> Self {
        self.equals(self.like(bits))
    }

    pub fn is_not(self, bits: u64) -> Self {
        self.differs(self.like(bits))
    }

    /// Unsigned `<`.
    pub fn below(self, other: Self) -> Self {
        self.compare(IntPredicate::Ult, other)
    }

    pub fn less(self, signed: bool, other: Self) -> Self {
        self.compare(if signed { IntPredicate::Slt } else { IntPredicate::Ult }, other)
    }

    pub fn is_negative(self) -> Self {
        self.less(true, self.like(0))
    }

    pub fn negated_if(self, condition: Self) -> Self {
        condition.select(self.like(0) - self, self)
    }

    pub fn select(self, then: Self, otherwise: Self) -> Self {
        match self.known() {
            Some(0) => otherwise,
            Some(_) => then,
            None if then.value == otherwise.value => then,
            None => {
                let value = self.code.builder().select(self.value, then.value, otherwise.value);
                Self { value, ..then }
            }
        }
    }

    pub fn cast(self, op: CastOp, to: TypeId) -> Self {
        let value = self.code.builder().cast(op, self.value, to);
        self.code.scalar(value)
    }

    /// Truncates an integer, or extends it.
    pub fn extend(self, signed: bool, width: u32) -> Self {
        match self.known() {
            Some(bits) if !signed || width <= self.width => self.code.int(width, bits),
            Some(bits) if width <= 64 => self.code.int(width, self.as_signed(bits) as u64),
            _ if width < self.width => self.cast(CastOp::Trunc, self.code.int_type(width)),
            _ if signed => self.cast(CastOp::SExt, self.code.int_type(width)),
            _ => self.cast(CastOp::ZExt, self.code.int_type(width)),
        }
    }

    /// Truncates an integer, or extends it with zeros.
    pub fn resize(self, width: u32) -> Self {
        self.extend(false, width)
    }

    /// The same bits as another type, cut or zero-extended.
    pub fn reinterpret(self, to: TypeId) -> Self {
        let value = self.code.builder().reinterpret(self.value, to);
        self.code.scalar(value)
    }

    /// The same bits as an integer.
    pub fn bits(self) -> Self {
        self.reinterpret(self.code.int_type(self.width))
    }

    /// `width` bits of an integer, from bit `low` up.
    pub fn slice(self, low: u32, width: u32) -> Self {
        (self >> u64::from(low)).resize(width)
    }

    /// An integer in pieces of at most 64 bits, least significant first.
    pub fn limbs(self) -> Vec<Self> {
        (0..).step_by(64).zip(limb_widths(self.width)).map(|(low, n)| self.slice(low, n)).collect()
    }

    /// The address `bytes` further on.
    pub fn offset(self, bytes: u64) -> Self {
        let value = self.code.builder().offset(self.value, bytes);
        Self { value, ..self }
    }

    pub fn load(self, ty: TypeId) -> Self {
        let value = self.code.builder().load(ty, self.value);
        self.code.scalar(value)
    }

    pub fn store(self, stored: Self) {
        self.code.builder().store(stored.value, self.value);
    }
}

/// The widths of the limbs of an integer: 64, except that the last has what is left.
pub fn limb_widths(width: u32) -> impl Iterator<Item = u32> {
    (0..width).step_by(64).map(move |low| (width - low).min(64))
}

/// One integer made of `pieces`, least significant first. There must be at least one.
pub fn concatenate<'c>(pieces: &[Scalar<'c>]) -> Scalar<'c> {
    let width = pieces.iter().map(|piece| piece.width).sum();
    let (mut whole, mut low) = (pieces[0].code.int(width, 0), 0);
    for piece in pieces {
        whole = whole | (piece.resize(width) << low);
        low += u64::from(piece.width);
    }
    whole
}

/// The bits of `sources`, least significant first, dealt out to scalars of the types `targets`.
/// Both must have the same number of bits.
pub fn repack<'c>(sources: &[Scalar<'c>], targets: &[TypeId]) -> Vec<Scalar<'c>> {
    let Some(code) = sources.first().map(|source| source.code) else { return Vec::new() };
    if sources.len() == targets.len() {
        return sources.iter().zip(targets).map(|(source, &ty)| source.reinterpret(ty)).collect();
    }
    // Going by way of limbs keeps the shifts narrow.
    let limbs: Vec<_> = sources.iter().flat_map(|source| source.bits().limbs()).collect();
    let (mut index, mut used) = (0, 0);
    let mut take = |mut wanted: u32| {
        let mut pieces = Vec::new();
        while wanted > 0 {
            let width = wanted.min(limbs[index].width - used);
            pieces.push(limbs[index].slice(used, width));
            (wanted, used) = (wanted - width, used + width);
            if used == limbs[index].width {
                (index, used) = (index + 1, 0);
            }
        }
        concatenate(&pieces)
    };
    let deal = |&ty: &TypeId| {
        concatenate(&limb_widths(code.width_of(ty)).map(&mut take).collect::<Vec<_>>())
            .reinterpret(ty)
    };
    targets.iter().map(deal).collect()
}
