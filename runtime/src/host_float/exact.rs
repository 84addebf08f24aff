//! The operations that have one right answer, in any format.

use rustc_apfloat::{Float, FloatConvert, Round as Rounding};
use symjit_ir::host_float::HostFunction;

/// The width of the x87 format, the only one that stores its leading bit.
const X87: usize = 80;

fn quiet_bit<F: Float>() -> u128 {
    1 << (F::PRECISION - 2)
}

/// What x86 gives for an invalid operation.
fn default_nan<F: Float>() -> u128 {
    (-F::INFINITY).to_bits() | quiet_bit::<F>()
}

/// Reads a float. x87 takes a number that lacks its leading bit for an invalid operand.
fn read<F: Float>(bits: u128) -> F {
    let bits = bits & (u128::MAX >> (128 - F::BITS));
    match (F::BITS, bits >> 64 & 0x7fff, bits >> 63 & 1) {
        (X87, 1.., 0) => F::from_bits(default_nan::<F>()),
        (X87, 0, 1) => F::from_bits(bits | 1 << 64),
        _ => F::from_bits(bits),
    }
}

pub fn convert<From: FloatConvert<To>, To: Float>(bits: u128, mode: Rounding) -> u128 {
    let value = read::<From>(bits);
    if !value.is_nan() {
        return value.convert_r(mode, &mut false).value.to_bits();
    }
    // The sign and the top of the payload survive.
    let payload = value.to_bits() << (129 - From::PRECISION) >> (129 - To::PRECISION);
    let infinity = if value.is_negative() { -To::INFINITY } else { To::INFINITY };
    infinity.to_bits() | quiet_bit::<To>() | payload
}

pub fn compute<F: Float>(function: HostFunction, operands: [u128; 3], mode: Rounding) -> u128 {
    use HostFunction::*;
    let floats @ [a, b, c] = operands.map(read::<F>);
    let integer = operands[1] as i64;
    let integer_result = |value: i32| i64::from(value) as u64 as u128;
    let whole = |rounding| a.round_to_integral(rounding).value;
    let (result, arity) = match function {
        Add => (a.add_r(b, mode).value, 2),
        Sub => (a.sub_r(b, mode).value, 2),
        Mul => (a.mul_r(b, mode).value, 2),
        Div => (a.div_r(b, mode).value, 2),
        Fmod => (a.c_fmod(b).value, 2),
        Remainder => (a.ieee_rem(b).value, 2),
        NextAfter => (next_after(a, b), 2),
        Fma => (a.mul_add_r(b, c, mode).value, 3),
        Sqrt => (square_root(a, mode), 1),
        Rint => (whole(mode), 1),
        FromSigned => (F::from_i128_r((operands[0] as i64).into(), mode).value, 0),
        FromUnsigned => (F::from_u128_r(operands[0], mode).value, 0),
        Floor => (whole(Rounding::TowardNegative), 1),
        Ceil => (whole(Rounding::TowardPositive), 1),
        Trunc => (whole(Rounding::TowardZero), 1),
        Round => (whole(Rounding::NearestTiesToAway), 1),
        RoundEven => (whole(Rounding::NearestTiesToEven), 1),
        Ldexp => (a.scalbn(integer.clamp(i32::MIN.into(), i32::MAX.into()) as i32), 1),
        Powi => (integer_power(a, integer), 1),
        FrexpFraction => (a.frexp(&mut 0), 1),
        Logb if a.is_finite_non_zero() => (F::from_i128(a.ilogb().into()).value, 1),
        Logb => (if a.is_zero() { -F::INFINITY } else { a.abs() }, 1),
        FrexpExponent => {
            return integer_result(if a.is_finite_non_zero() { a.ilogb() + 1 } else { 0 });
        }
        Ilogb => return integer_result(if a.is_zero() { i32::MIN } else { a.ilogb() }),
        _ => return 0,
    };
    if !result.is_nan() {
        return result.to_bits();
    }
    // Of several NaNs, SSE keeps the first. x87 keeps the greatest payload, then the positive one.
    let mut nans = floats[..arity].iter().filter(|x| x.is_nan()).map(|nan| nan.to_bits());
    let nan = if F::BITS == X87 { nans.max_by_key(|&nan| (nan as u64, !nan)) } else { nans.next() };
    nan.map_or(default_nan::<F>(), |nan| nan | quiet_bit::<F>())
}

fn next_after<F: Float>(from: F, towards: F) -> F {
    match from.partial_cmp(&towards) {
        Some(std::cmp::Ordering::Less) => from.next_up().value,
        Some(std::cmp::Ordering::Greater) => from.next_down().value,
        Some(std::cmp::Ordering::Equal) => towards,
        None => F::NAN,
    }
}

/// By repeated squaring, which rounds at the same steps as the compilers' support libraries.
fn integer_power<F: Float>(mut base: F, exponent: i64) -> F {
    let one = F::from_u128(1).value;
    let (mut power, mut left) = (one, exponent.unsigned_abs());
    while left > 0 {
        if left & 1 == 1 {
            power = (power * base).value;
        }
        (base, left) = ((base * base).value, left >> 1);
    }
    if exponent < 0 { (one / power).value } else { power }
}

/// Digit by digit, in base 2.
fn square_root<F: Float>(x: F, mode: Rounding) -> F {
    if x.is_negative() && !x.is_zero() {
        return F::NAN;
    }
    if !x.is_finite_non_zero() {
        return x;
    }
    // x is m * 4^half with m in [1, 4), and the top two bits of `digits` are the whole part of m.
    let half = x.ilogb().div_euclid(2);
    let precision = F::PRECISION as i32;
    let scaled = x.scalbn(precision - 1 - 2 * half).to_u128(128).value;
    let mut digits = scaled << (127 - precision);
    let (mut root, mut remainder) = (0u128, 0u128);
    for _ in 0..precision + 2 {
        (remainder, digits) = (remainder << 2 | digits >> 126, digits << 2);
        let trial = root << 2 | 1;
        let fits = remainder >= trial;
        remainder -= if fits { trial } else { 0 };
        root = root << 1 | u128::from(fits);
    }
    // The last bit records whether anything is left, so that the conversion rounds correctly.
    F::from_u128_r(root | u128::from(remainder != 0), mode).value.scalbn(half - precision - 1)
}
