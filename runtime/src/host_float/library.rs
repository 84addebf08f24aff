//! The host's maths library, which is also what the program would call if it ran natively.
//!
//! Rust's `std` lacks some of these functions and has its own formulas for others.
#![allow(unsafe_code, reason = "the boundary with the C library; each function is pure and total")]

use std::ffi::c_int;

use symjit_ir::host_float::HostFunction;

/// Defines `$name`, which applies a function to the bits of one or two `$float`s.
macro_rules! library {
    ($name:ident, $float:ty, $bits:ty, $suffix:literal, $width:literal) => {
        library!(
            $name, $float, $bits, $suffix, $width,
            [Sin sin, Cos cos, Tan tan, Asin asin, Acos acos, Atan atan, Sinh sinh, Cosh cosh,
             Tanh tanh, Asinh asinh, Acosh acosh, Atanh atanh, Exp exp, Exp2 exp2, Expm1 expm1,
             Log log, Log2 log2, Log10 log10, Log1p log1p, Erf erf, Erfc erfc,
             Tgamma tgamma],
            [Atan2 atan2, Pow pow, Hypot hypot]
        );
    };
    ($name:ident, $float:ty, $bits:ty, $suffix:literal, $width:literal,
     [$($Unary:ident $unary:ident),*], [$($Binary:ident $binary:ident),*]) => {
        pub fn $name(function: HostFunction, a: $bits, b: $bits) -> $bits {
            unsafe extern "C" {
                $(#[link_name = concat!(stringify!($unary), $suffix)]
                safe fn $unary(x: $float) -> $float;)*
                $(#[link_name = concat!(stringify!($binary), $suffix)]
                safe fn $binary(x: $float, y: $float) -> $float;)*
                #[cfg_attr(target_vendor = "apple", link_name = concat!("__exp10", $suffix))]
                #[cfg_attr(not(target_vendor = "apple"), link_name = concat!("exp10", $suffix))]
                safe fn exp10(x: $float) -> $float;
                // Rust links its own `cbrt`, which rounds differently, so glibc's needs its other name.
                #[cfg_attr(target_env = "gnu", link_name = concat!("cbrtf", $width))]
                #[cfg_attr(not(target_env = "gnu"), link_name = concat!("cbrt", $suffix))]
                safe fn cbrt(x: $float) -> $float;
                // Plain `lgamma` writes the sign to a global.
                #[link_name = concat!("lgamma", $suffix, "_r")]
                safe fn lgamma(x: $float, sign: &mut c_int) -> $float;
                #[link_name = concat!("remquo", $suffix)]
                safe fn remquo(x: $float, y: $float, quotient: &mut c_int) -> $float;
            }
            let (x, y, mut integer) = (<$float>::from_bits(a), <$float>::from_bits(b), 0);
            match function {
                $(HostFunction::$Unary => $unary(x).to_bits(),)*
                $(HostFunction::$Binary => $binary(x, y).to_bits(),)*
                HostFunction::Cbrt => cbrt(x).to_bits(),
                HostFunction::Exp10 => exp10(x).to_bits(),
                HostFunction::Lgamma => lgamma(x, &mut integer).to_bits(),
                HostFunction::RemquoQuotient => {
                    remquo(x, y, &mut integer);
                    integer as $bits
                }
                _ => 0,
            }
        }
    };
}

library!(single, f32, u32, "f", "32");
library!(double, f64, u64, "", "64");
