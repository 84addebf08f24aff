//! Schoolbook arithmetic on numbers whose limbs all have 64 bits.
//!
//! Loops here run a fixed number of times, so they do not fork a path.

use symjit_ir::BinaryOp;

use super::Number;
use crate::code::Scalar;

/// A product, a shift by the one limb of `b`, or for `udiv` the quotient and then the remainder.
pub fn long<'c>(op: BinaryOp, a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Number<'c> {
    match op {
        BinaryOp::Mul => multiply(a, b),
        BinaryOp::UDiv => divide(a, b),
        _ => shift(op, a, b[0]),
    }
}

/// The limb that extends a number.
pub fn fill<'c>(a: &[Scalar<'c>], signed: bool) -> Scalar<'c> {
    let top = a[a.len() - 1];
    if signed { top.binary(BinaryOp::AShr, top.like(63)) } else { top.like(0) }
}

pub fn add<'c>(a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Number<'c> {
    let mut carry = a[0].code.int(1, 0);
    let limb = |(&a, &b): (&Scalar<'c>, &Scalar<'c>)| {
        let partial = a + b;
        let sum = partial + carry.resize(64);
        carry = partial.below(a) | sum.below(partial);
        sum
    };
    a.iter().zip(b).map(limb).collect()
}

/// The difference, and whether `a < b`.
pub fn subtract<'c>(a: &[Scalar<'c>], b: &[Scalar<'c>]) -> (Number<'c>, Scalar<'c>) {
    let mut borrow = a[0].code.int(1, 0);
    let limb = |(&a, &b): (&Scalar<'c>, &Scalar<'c>)| {
        let (partial, owed) = (a - b, borrow.resize(64));
        borrow = a.below(b) | partial.below(owed);
        partial - owed
    };
    (a.iter().zip(b).map(limb).collect(), borrow)
}

pub fn negated_if<'c>(condition: Scalar<'c>, a: &[Scalar<'c>]) -> Number<'c> {
    select(condition, &subtract(&zero(a), a).0, a)
}

fn zero<'c>(like: &[Scalar<'c>]) -> Number<'c> {
    vec![like[0].like(0); like.len()]
}

fn select<'c>(condition: Scalar<'c>, a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Number<'c> {
    a.iter().zip(b).map(|(&a, &b)| condition.select(a, b)).collect()
}

/// The amount is taken modulo the width, rounded up to a power of two.
fn shift<'c>(op: BinaryOp, a: &[Scalar<'c>], amount: Scalar<'c>) -> Number<'c> {
    let fill = fill(a, op == BinaryOp::AShr);
    // The limb whose bits arrive at `index` when they move `distance` limbs.
    let source = |limbs: &[Scalar<'c>], index: usize, distance: usize| {
        let from =
            if op == BinaryOp::Shl { index.checked_sub(distance) } else { Some(index + distance) };
        from.and_then(|from| limbs.get(from).copied()).unwrap_or(fill)
    };
    let mut limbs = a.to_vec();
    for distance in (0..).map(|bit| 1 << bit).take_while(|&distance| distance < a.len()) {
        let moved: Number = (0..a.len()).map(|index| source(&limbs, index, distance)).collect();
        limbs = select((amount & (64 * distance as u64)).is_not(0), &moved, &limbs);
    }
    let (forth, back) = match op {
        BinaryOp::Shl => (BinaryOp::Shl, BinaryOp::LShr),
        _ => (BinaryOp::LShr, BinaryOp::Shl),
    };
    let bits = amount & 63;
    let spill = |neighbour: Scalar<'c>| match bits.known() {
        Some(0) => bits,
        Some(bits) => neighbour.binary(back, neighbour.like(64 - bits)),
        // In two steps, because a limb cannot be shifted by 64.
        None => neighbour.binary(back, bits.like(1)).binary(back, bits ^ 63),
    };
    (0..a.len()).map(|i| limbs[i].binary(forth, bits) | spill(source(&limbs, i, 1))).collect()
}

/// The high limb of a product, from the products of 32-bit halves.
fn multiply_high<'c>(a: Scalar<'c>, b: Scalar<'c>) -> Scalar<'c> {
    const LOW: u64 = u32::MAX as u64;
    let (a_low, a_high, b_low, b_high) = (a & LOW, a >> 32, b & LOW, b >> 32);
    let first = a_high * b_low + ((a_low * b_low) >> 32);
    let second = a_low * b_high + (first & LOW);
    a_high * b_high + (first >> 32) + (second >> 32)
}

/// Multiplies by 2^64.
fn up_one_limb<'c>(a: &[Scalar<'c>]) -> Number<'c> {
    [&[a[0].like(0)], &a[..a.len() - 1]].concat()
}

/// Horner's rule, from the highest limb of `b`.
fn multiply<'c>(a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Number<'c> {
    let count = a.len();
    let step = |state: &[Scalar<'c>]| {
        let (product, rest) = state.split_at(count);
        let factor = rest[count - 1];
        let lows: Number = a.iter().map(|&limb| limb * factor).collect();
        let highs: Number = a.iter().map(|&limb| multiply_high(limb, factor)).collect();
        [add(&up_one_limb(&add(product, &highs)), &lows), up_one_limb(rest)].concat()
    };
    let start = [&zero(a), b].concat();
    let mut state = match count {
        ..=4 => (0..count).fold(start, |state, _| step(&state)),
        _ => a[0].code.repeat(a[0].like(count as u64), &start, step),
    };
    state.truncate(count);
    state
}

/// The quotient and then the remainder. `b` must not be 0.
fn divide<'c>(a: &[Scalar<'c>], b: &[Scalar<'c>]) -> Number<'c> {
    let (code, count) = (a[0].code, a.len());
    // Bits of the dividend move into the remainder, and bits of the quotient take their place.
    let step = |state: &[Scalar<'c>]| {
        let mut state = shift(BinaryOp::Shl, state, a[0].like(1));
        let remainder = state.split_off(count);
        let (reduced, too_small) = subtract(&remainder, b);
        state[0] = state[0] | (!too_small).resize(64);
        [state, select(too_small, &remainder, &reduced)].concat()
    };
    let bit_by_bit = || code.repeat(a[0].like(64 * count as u64), &[a, &zero(a)].concat(), step);

    // Small operands are common, and one division is worth a fork to both a CPU and a solver.
    let is_large =
        a[1..].iter().chain(&b[1..]).fold(a[0].like(0), |all, &limb| all | limb).is_not(0);
    let mut small = [zero(a), zero(a)].concat();
    let divide_small = || [BinaryOp::UDiv, BinaryOp::URem].map(|op| a[0].binary(op, b[0])).to_vec();
    let results = code.when(!is_large, divide_small, &small[..2]);
    (small[0], small[count]) = (results[0], results[1]);
    code.when(is_large, bit_by_bit, &small)
}
