// RUN: run
// VERDICT: unsafe
// CHECK: a digit
// CHECK: = 65
// RUN: run -O2
// VERDICT: unsafe
// CHECK: = 65

#![no_std]
#![no_main]

extern crate alloc;

#[global_allocator]
static HEAP: symjit::Heap = symjit::Heap;

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {}
}

#[no_mangle]
extern "C" fn main() -> i32 {
    let digit: char = symjit::any!("digit");
    symjit::assume(digit.is_ascii_alphanumeric() & (digit < 'B'));
    let boxed = alloc::boxed::Box::new(digit);
    boxed.to_digit(10).expect("a digit") as i32
}
