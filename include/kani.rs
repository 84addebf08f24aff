//! The interface that Kani's harnesses are written against, on top of the crate `symjit`.
//!
//! Each function is generic or inline, so that a harness needs no code from here.
#![no_std]

#[cfg(not(target_os = "none"))]
extern crate std;

use core::marker::{PhantomData, PhantomPinned};
use core::mem::MaybeUninit;
use core::num::NonZero;
use core::ops::{Bound, Range, RangeFrom, RangeInclusive, RangeTo, RangeToInclusive};
use core::time::Duration;

pub use symjit::assume;
#[cfg(all(feature = "replay", not(symjit)))]
pub use symjit::replay;
pub use symjit_macros::{proof, proof_for_contract, should_panic, solver, unwind, Arbitrary};
pub use symjit_macros::{
    unsupported as ensures, unsupported as modifies, unsupported as recursion,
    unsupported as requires, unsupported as stub, unsupported as stub_verified,
};

const NAME: symjit::Name = symjit::Name::from_terminated("any\0");

/// A type whose values can be inputs.
pub trait Arbitrary: Sized {
    /// A new input, which may be any valid value.
    fn any() -> Self;

    /// An array of new inputs.
    #[inline(always)]
    fn any_array<const N: usize>() -> [Self; N] {
        core::array::from_fn(|_| Self::any())
    }
}

/// A type whose safe values are fewer than its valid ones.
pub trait Invariant: Sized {
    /// Whether this is one of them.
    fn is_safe(&self) -> bool;
}

/// A new input, which may be any valid value.
#[inline(always)]
pub fn any<T: Arbitrary>() -> T {
    T::any()
}

/// A new input that satisfies a condition.
#[inline(always)]
pub fn any_where<T: Arbitrary, F: FnOnce(&T) -> bool>(condition: F) -> T {
    let value = T::any();
    assume(condition(&value));
    value
}

/// Panics with a message unless the condition holds.
#[inline]
#[track_caller]
pub const fn assert(condition: bool, message: &'static str) {
    assert!(condition, "{}", message);
}

/// Asks whether some execution gets here with a condition true. The answer does not change the verdict.
#[macro_export]
macro_rules! cover {
    () => {
        $crate::cover!(true, "this place")
    };
    ($condition:expr $(,)?) => {
        $crate::cover!($condition, ::core::stringify!($condition))
    };
    ($condition:expr, $message:expr $(,)?) => {
        $crate::cover_named(
            $condition,
            $crate::Name::from_terminated(::core::concat!($message, "\0")),
        )
    };
}

#[doc(hidden)]
pub use symjit::{cover_named, Name};

/// [`cover!`] as a function. A report names it by its place.
#[inline(always)]
pub fn cover(condition: bool, _message: &'static str) {
    cover!(condition, "this condition");
}

/// Whether the first condition implies the second.
#[macro_export]
macro_rules! implies {
    ($premise:expr => $conclusion:expr) => {
        !($premise) || ($conclusion)
    };
}

#[doc(hidden)]
#[inline(always)]
pub fn unsupported() {
    symjit::give_up(Name::from_terminated("Kani's stubs, contracts and schedules\0"));
}

macro_rules! inputs {
    ($($ty:ty),*) => {$(
        impl Arbitrary for $ty {
            #[inline(always)]
            fn any() -> Self {
                symjit::Input::named(NAME)
            }

            #[inline(always)]
            fn any_array<const N: usize>() -> [Self; N] {
                symjit::Input::array(NAME)
            }
        }
    )*};
}

/// Implements `Arbitrary` by an expression. The type parameters are in brackets.
macro_rules! arbitrary {
    ($([$($generics:tt)*] $ty:ty = $value:expr;)*) => {$(
        impl<$($generics)*> Arbitrary for $ty {
            #[inline]
            fn any() -> Self {
                $value
            }
        }
    )*};
}

macro_rules! integers {
    ($($ty:ty),*) => {
        inputs!($($ty),*);
        arbitrary!($([] NonZero<$ty> = Self::new(any_where(|&it| it != 0)).expect("it is not 0");)*);
    };
}

macro_rules! tuples {
    () => {};
    ($first:ident $($rest:ident)*) => {
        arbitrary!([$first: Arbitrary, $($rest: Arbitrary),*] ($first, $($rest),*) = (any(), $($rest::any()),*););
        tuples!($($rest)*);
    };
}

inputs!(bool, char, f32, f64);
integers!(i8, i16, i32, i64, i128, isize, u8, u16, u32, u64, u128, usize);
tuples!(A B C D E F G H I J K L);

arbitrary! {
    [] () = {};
    [] PhantomPinned = Self;
    [T: ?Sized] PhantomData<T> = Self;
    [] Duration = Self::new(any(), any_where(|&nanoseconds| nanoseconds < 1_000_000_000));
    [T: Arbitrary, const N: usize] [T; N] = T::any_array();
    [T: Arbitrary] Option<T> = any::<bool>().then(any);
    [T: Arbitrary, E: Arbitrary] Result<T, E> = if any() { Ok(any()) } else { Err(any()) };
    [T: Arbitrary] MaybeUninit<T> = if any() { Self::new(any()) } else { Self::uninit() };
    [T: Arbitrary] Range<T> = any()..any();
    [T: Arbitrary] RangeFrom<T> = any()..;
    [T: Arbitrary] RangeInclusive<T> = any()..=any();
    [T: Arbitrary] RangeTo<T> = ..any();
    [T: Arbitrary] RangeToInclusive<T> = ..=any();
    [T: Arbitrary] Bound<T> = match any::<u8>() {
        0 => Self::Included(any()),
        1 => Self::Excluded(any()),
        _ => Self::Unbounded,
    };
}

#[cfg(not(target_os = "none"))]
arbitrary!([T: Arbitrary] std::boxed::Box<T> = Self::new(any()););

/// Slices whose bounds are inputs.
pub mod slice {
    use core::ops::Range;

    #[inline]
    fn any_range(len: usize) -> Range<usize> {
        crate::any_where(|range: &Range<usize>| (range.start <= range.end) & (range.end <= len))
    }

    /// Any part of an array.
    pub fn any_slice_of_array<T, const N: usize>(array: &[T; N]) -> &[T] {
        &array[any_range(N)]
    }

    /// Any part of an array, to change.
    pub fn any_slice_of_array_mut<T, const N: usize>(array: &mut [T; N]) -> &mut [T] {
        &mut array[any_range(N)]
    }
}

/// Vectors of inputs.
#[cfg(not(target_os = "none"))]
pub mod vec {
    use std::vec::Vec;

    use crate::{any, any_where, Arbitrary};

    /// A vector of at most `N` inputs, with no room to spare.
    pub fn any_vec<T: Arbitrary, const N: usize>() -> Vec<T> {
        let len = any_where(|&len: &usize| len <= N);
        let mut vector = exact_vec::<T, N>();
        vector.truncate(len);
        vector.shrink_to_fit();
        vector
    }

    /// A vector of `N` inputs.
    pub fn exact_vec<T: Arbitrary, const N: usize>() -> Vec<T> {
        any::<[T; N]>().into()
    }
}
