//! `std` as Kani has it, in which what `assert_eq!` compares need not be `Debug`.
//!
//! symjit uses it only for harnesses that do not compile otherwise, since it cannot show the two values.
#![no_std]

extern crate std as real;

pub use real::*;

#[doc(hidden)]
#[macro_export]
macro_rules! assert_that {
    ($operator:tt, $left:expr, $right:expr $(, $($message:tt)*)?) => {
        ::core::assert!($left $operator $right $(, $($message)*)?)
    };
}

#[macro_export]
macro_rules! assert_eq {
    ($($arguments:tt)*) => { $crate::assert_that!(==, $($arguments)*) };
}

#[macro_export]
macro_rules! assert_ne {
    ($($arguments:tt)*) => { $crate::assert_that!(!=, $($arguments)*) };
}

#[macro_export]
macro_rules! debug_assert_eq {
    ($($arguments:tt)*) => { $crate::assert_that!(==, $($arguments)*) };
}

#[macro_export]
macro_rules! debug_assert_ne {
    ($($arguments:tt)*) => { $crate::assert_that!(!=, $($arguments)*) };
}

macro_rules! preludes {
    ($($edition:ident)*) => {$(
        pub mod $edition {
            pub use real::prelude::$edition::*;

            pub use crate::{assert_eq, assert_ne, debug_assert_eq, debug_assert_ne};
        }
    )*};
}

pub mod prelude {
    preludes!(v1 rust_2015 rust_2018 rust_2021 rust_2024);
}
