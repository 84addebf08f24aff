//! Inputs and assumptions for Rust programs that symjit checks.
//!
//! ```ignore
//! let x: u32 = symjit::any!("x");
//! symjit::assume(x < 100);
//! assert!(x * x != 49);
//! ```
#![no_std]

use core::alloc::{GlobalAlloc, Layout};
use core::mem::{MaybeUninit, size_of};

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
    fn symjit_bool(name: Name) -> bool;
    fn symjit_char(name: Name) -> i8;
    fn symjit_uchar(name: Name) -> u8;
    fn symjit_short(name: Name) -> i16;
    fn symjit_ushort(name: Name) -> u16;
    fn symjit_int(name: Name) -> i32;
    fn symjit_uint(name: Name) -> u32;
    fn symjit_long(name: Name) -> i64;
    fn symjit_ulong(name: Name) -> u64;
    fn symjit_float(name: Name) -> f32;
    fn symjit_double(name: Name) -> f64;
    fn symjit_make_symbolic(target: *mut u8, size: usize, name: Name);
    fn symjit_assume(condition: i64);
    fn malloc(size: usize) -> *mut u8;
    fn free(pointer: *mut u8);
}
