//! Inputs and assumptions for Rust programs that symjit checks.
//!
//! ```ignore
//! let x: u32 = symjit::any!("x");
//! symjit::assume(x < 100);
//! assert!(x * x != 49);
//! ```
#![no_std]

use core::alloc::{GlobalAlloc, Layout};
use core::mem::{size_of, MaybeUninit};

#[cfg(feature = "macros")]
pub use symjit_macros::harness;
#[cfg(all(feature = "replay", not(symjit)))]
pub use system::replay;
use system::*;

/// A new input that may have any value of its type. A counterexample shows it under the name.
#[macro_export]
macro_rules! any {
    ($name:literal) => {
        $crate::Input::named($crate::Name::from_terminated(concat!($name, "\0")))
    };
}

/// Leaves out every execution in which the condition is false.
#[inline(always)]
pub fn assume(condition: bool) {
    // SAFETY: it has no preconditions.
    unsafe { symjit_assume(condition as i64) }
}

/// Asks whether some execution gets here with a condition true. The answer does not change the verdict.
#[macro_export]
macro_rules! cover {
    ($condition:expr) => {
        $crate::cover_named(
            $condition,
            $crate::Name::from_terminated(concat!(stringify!($condition), "\0")),
        )
    };
}

#[doc(hidden)]
#[inline(always)]
pub fn cover_named(condition: bool, name: Name) {
    // SAFETY: `name` is a C string.
    unsafe { symjit_cover(condition as i64, name) }
}

/// Ends the path, and rules out the verdict `safe`.
#[doc(hidden)]
#[inline(always)]
pub fn give_up(unsupported: Name) {
    // SAFETY: it is a C string.
    unsafe { symjit_give_up(unsupported) }
}

/// A C string, as [`any!`] makes it.
#[derive(Clone, Copy)]
#[repr(transparent)]
pub struct Name(*const u8);

impl Name {
    #[doc(hidden)]
    #[inline(always)]
    pub const fn from_terminated(text: &'static str) -> Self {
        Self(text.as_ptr())
    }
}

/// A type that [`any!`] can give. Implement it for your own types by making each field an input.
pub trait Input: Sized {
    /// A new input.
    fn named(name: Name) -> Self;

    /// An array of new inputs.
    #[inline(always)]
    fn array<const N: usize>(name: Name) -> [Self; N] {
        core::array::from_fn(|_| Self::named(name))
    }
}

/// # Safety
/// Any bytes must be a valid `T`.
#[inline(always)]
unsafe fn from_any_bytes<T>(name: Name) -> T {
    let mut value = MaybeUninit::<T>::uninit();
    // SAFETY: the call fills all of `value`.
    unsafe {
        symjit_make_symbolic(value.as_mut_ptr().cast(), size_of::<T>(), name);
        value.assume_init()
    }
}

// These are inlined even in a debug build, so that symjit sees a constant name and can show the input with its type.
macro_rules! numbers {
    ($($ty:ty: $make:ident),*) => {$(
        impl Input for $ty {
            #[inline(always)]
            fn named(name: Name) -> Self {
                // SAFETY: `name` is a C string, and any bytes are a number.
                unsafe { $make(name) }
            }

            #[inline(always)]
            fn array<const N: usize>(name: Name) -> [Self; N] {
                // SAFETY: any bytes are numbers.
                unsafe { from_any_bytes(name) }
            }
        }
    )*};
}

numbers!(i8: symjit_char, i16: symjit_short, i32: symjit_int, i64: symjit_long, i128: from_any_bytes, isize: any_isize);
numbers!(u8: symjit_uchar, u16: symjit_ushort, u32: symjit_uint, u64: symjit_ulong, u128: from_any_bytes, usize: any_usize);
numbers!(f32: symjit_float, f64: symjit_double);

#[inline(always)]
unsafe fn any_isize(name: Name) -> isize {
    i64::named(name) as isize
}

#[inline(always)]
unsafe fn any_usize(name: Name) -> usize {
    u64::named(name) as usize
}

impl Input for bool {
    #[inline(always)]
    fn named(name: Name) -> Self {
        // SAFETY: `name` is a C string.
        unsafe { symjit_bool(name) }
    }
}

impl Input for char {
    #[inline(always)]
    fn named(name: Name) -> Self {
        let code = u32::named(name);
        assume((code < 0xd800) | (0xdfff < code) & (code <= 0x10_ffff));
        // SAFETY: those are the Unicode scalar values.
        unsafe { char::from_u32_unchecked(code) }
    }
}

impl<T: Input, const N: usize> Input for [T; N] {
    #[inline(always)]
    fn named(name: Name) -> Self {
        T::array(name)
    }
}

/// A `#[global_allocator]` for `no_std` programs.
pub struct Heap;

// SAFETY: symjit's `malloc` always succeeds, and aligns each object to 2^32.
unsafe impl GlobalAlloc for Heap {
    #[inline]
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        // SAFETY: it has no preconditions.
        unsafe { malloc(layout.size()) }
    }

    #[inline]
    unsafe fn dealloc(&self, pointer: *mut u8, _: Layout) {
        // SAFETY: the caller passes what `alloc` gave.
        unsafe { free(pointer) }
    }
}

unsafe extern "C" {
    fn malloc(size: usize) -> *mut u8;
    fn free(pointer: *mut u8);
}

#[cfg(not(all(feature = "replay", not(symjit))))]
mod system {
    use crate::Name;

    unsafe extern "C" {
        pub fn symjit_bool(name: Name) -> bool;
        pub fn symjit_char(name: Name) -> i8;
        pub fn symjit_uchar(name: Name) -> u8;
        pub fn symjit_short(name: Name) -> i16;
        pub fn symjit_ushort(name: Name) -> u16;
        pub fn symjit_int(name: Name) -> i32;
        pub fn symjit_uint(name: Name) -> u32;
        pub fn symjit_long(name: Name) -> i64;
        pub fn symjit_ulong(name: Name) -> u64;
        pub fn symjit_float(name: Name) -> f32;
        pub fn symjit_double(name: Name) -> f64;
        pub fn symjit_make_symbolic(target: *mut u8, size: usize, name: Name);
        pub fn symjit_assume(condition: i64);
        pub fn symjit_cover(condition: i64, name: Name);
        pub fn symjit_give_up(unsupported: Name);
    }
}

/// In a native build, the inputs come from a test.
#[cfg(all(feature = "replay", not(symjit)))]
mod system {
    extern crate std;

    use std::boxed::Box;
    use std::cell::RefCell;
    use std::panic::{self, AssertUnwindSafe};
    use std::vec::Vec;

    use crate::Name;

    std::thread_local! {
        /// The inputs that are left, the next one last.
        static INPUTS: RefCell<Vec<Vec<u8>>> = const { RefCell::new(Vec::new()) };
    }

    /// What unwinds a harness whose assumption does not hold.
    struct RuledOut;

    /// Runs a harness on the bytes of each input, as `symjit export --format rust` gives them. If one of its
    /// assumptions rules them out, it just returns.
    pub fn replay<T>(inputs: &[&[u8]], harness: impl FnOnce() -> T) {
        INPUTS.set(inputs.iter().rev().map(|input| input.to_vec()).collect());
        match panic::catch_unwind(AssertUnwindSafe(harness)) {
            Err(cause) if !cause.is::<RuledOut>() => panic::resume_unwind(cause),
            _ => {}
        }
    }

    /// The next input. Past the last one, each is zero.
    fn next(size: usize) -> Vec<u8> {
        let input = INPUTS.with_borrow_mut(Vec::pop).unwrap_or_else(|| std::vec![0; size]);
        assert_eq!(input.len(), size, "the harness asks for other inputs than the test has");
        input
    }

    macro_rules! numbers {
        ($($function:ident: $ty:ty),*) => {$(
            pub unsafe fn $function(_: Name) -> $ty {
                let bytes = next(size_of::<$ty>());
                <$ty>::from_le_bytes(core::array::from_fn(|index| bytes[index]))
            }
        )*};
    }

    numbers!(symjit_char: i8, symjit_short: i16, symjit_int: i32, symjit_long: i64, symjit_float: f32);
    numbers!(symjit_uchar: u8, symjit_ushort: u16, symjit_uint: u32, symjit_ulong: u64, symjit_double: f64);

    pub unsafe fn symjit_bool(_: Name) -> bool {
        next(1) != [0]
    }

    pub unsafe fn symjit_make_symbolic(target: *mut u8, size: usize, _: Name) {
        if size > 0 {
            // SAFETY: the caller has that much room, and the input is as long.
            unsafe { target.copy_from(next(size).as_ptr(), size) }
        }
    }

    pub unsafe fn symjit_assume(condition: i64) {
        if condition == 0 {
            panic::resume_unwind(Box::new(RuledOut));
        }
    }

    pub unsafe fn symjit_cover(_: i64, _: Name) {}

    pub unsafe fn symjit_give_up(_: Name) {}
}
