use symjit_ir::FloatKind::{self, *};
use symjit_ir::host_float::HostFunction::{self, *};
use symjit_ir::host_float::Operation;

use super::evaluate;

fn run(function: HostFunction, from: FloatKind, to: FloatKind, operands: [u128; 3]) -> u128 {
    let part =
        |high| u128::from(evaluate(Operation { function, from, to, high }.encode(), operands));
    part(false) | part(true) << 64
}

fn apply(function: HostFunction, format: FloatKind, a: u128, b: u128) -> u128 {
    run(function, format, format, [a, b, 0])
}

const X87_ONE: u128 = 0x3fff_8000_0000_0000_0000;
const X87_TWO: u128 = 0x4000_8000_0000_0000_0000;
const X87_THREE: u128 = 0x4000_c000_0000_0000_0000;
const X87_DEFAULT_NAN: u128 = 0xffff_c000_0000_0000_0000;

#[test]
fn soft_doubles_agree_with_the_hardware() {
    type Native = fn(f64, f64, f64) -> f64;
    let cases: [(HostFunction, Native); 13] = [
        (Add, |a, b, _| a + b),
        (Sub, |a, b, _| a - b),
        (Mul, |a, b, _| a * b),
        (Div, |a, b, _| a / b),
        (Fmod, |a, b, _| a % b),
        (Fma, f64::mul_add),
        (Sqrt, |a, _, _| a.sqrt()),
        (Floor, |a, _, _| a.floor()),
        (Ceil, |a, _, _| a.ceil()),
        (Trunc, |a, _, _| a.trunc()),
        (Round, |a, _, _| a.round()),
        (RoundEven, |a, _, _| a.round_ties_even()),
        (Pow, |a, b, _| a.powf(b)),
    ];
    let mut rng = fastrand::Rng::with_seed(1);
    let mut pick = || match rng.u8(..5) {
        0 => [0.0, -0.0, 1.0, f64::INFINITY, f64::NAN, f64::MAX, f64::MIN][rng.usize(..7)],
        1 => f64::from(rng.i8(..)) / 4.0,
        2 => f64::from_bits(rng.u64(..) >> rng.u32(12..64)),
        3 => rng.f64() * 1e6,
        _ => f64::from_bits(rng.u64(..)),
    };
    for _ in 0..2000 {
        let operands @ [a, b, c] = [pick(), pick(), pick()];
        for (function, native) in cases {
            let bits = run(function, Double, Double, operands.map(|x| x.to_bits().into()));
            let (got, wanted) = (f64::from_bits(bits as u64), native(a, b, c));
            let same = got.to_bits() == wanted.to_bits() || (got.is_nan() && wanted.is_nan());
            assert!(same, "{function:?} of {operands:?} is {wanted:?}, not {got:?}");
        }
    }
}

#[test]
fn wide_formats_round_at_their_own_precision() {
    assert_eq!(apply(Div, X86Fp80, X87_ONE, X87_THREE), 0x3ffd_aaaa_aaaa_aaaa_aaab);
    assert_eq!(apply(Sqrt, X86Fp80, X87_TWO, 0), 0x3fff_b504_f333_f9de_6484);
    assert_eq!(apply(Sqrt, Fp128, 0x4000 << 112, 0), 0x3fff_6a09_e667_f3bc_c908_b2fb_1366_ea95);
    assert_eq!(run(Convert, X86Fp80, Half, [X87_THREE, 0, 0]), 0x4200);
    assert_eq!(apply(Exp, Half, 0x3c00, 0), 0x4170);
}

#[test]
fn nans_are_those_of_x86() {
    assert_eq!(apply(Div, X86Fp80, 0, 0), X87_DEFAULT_NAN);
    let (signalling, quiet) = (0x7fff_8000_0000_0000_0005, 0x7fff_c000_0000_0000_0001);
    assert_eq!(apply(Sub, X86Fp80, X87_ONE, signalling), 0x7fff_c000_0000_0000_0005);
    assert_eq!(apply(Add, X86Fp80, signalling, quiet), quiet);
    let lacks_leading_bit = 0x3fff_0000_0000_0000_0001;
    assert_eq!(apply(Add, X86Fp80, lacks_leading_bit, X87_ONE), X87_DEFAULT_NAN);
    assert_eq!(run(Convert, Float, X86Fp80, [0xff80_0001, 0, 0]), 0xffff_c000_0100_0000_0000);
}

#[test]
fn exponents_are_signed_integers() {
    let eighth = 0.125f64.to_bits().into();
    assert_eq!(apply(FrexpExponent, Double, eighth, 0) as i64, -2);
    assert_eq!(apply(Ilogb, Double, 0, 0) as i64, i32::MIN.into());
    assert_eq!(apply(Ldexp, Double, eighth, u64::MAX.into()), 0.0625f64.to_bits().into());
    assert_eq!(apply(Ldexp, Double, eighth, 1 << 40), f64::INFINITY.to_bits().into());
    assert_eq!(apply(Powi, Double, eighth, (-2i64) as u64 as u128), 64f64.to_bits().into());
}

#[test]
fn any_code_and_operands_give_a_result() {
    let mut rng = fastrand::Rng::with_seed(2);
    for _ in 0..20_000 {
        let code =
            u64::from(u32::from_le_bytes([rng.u8(..60), rng.u8(..8), rng.u8(..8), rng.u8(..2)]));
        let result = evaluate(code, [(); 3].map(|()| rng.u128(..) >> rng.u32(..128)));
        assert!(Operation::decode(code).is_some() || result == 0);
    }
}
