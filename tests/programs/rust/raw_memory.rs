// RUN: run
// VERDICT: unsafe
// CHECK: harness alignment ... unsafe
// CHECK: harness before_the_start ... unsafe
// CHECK: harness past_the_end ... unsafe
// CHECK: harness size ... unsafe
// CHECK: harness size_of_reallocation ... unsafe
// CHECK: harness within_the_rules ... safe
// CHECK: another alignment than it was allocated with
// CHECK: pointer arithmetic leaves its object
// CHECK: steps: u8 = 5
// CHECK: another size than it was allocated with

use std::alloc::{Layout, alloc, dealloc, realloc};

#[symjit::harness]
fn size() {
    unsafe { dealloc(alloc(Layout::new::<[u8; 8]>()), Layout::new::<u8>()) }
}

#[symjit::harness]
fn alignment() {
    unsafe { dealloc(alloc(Layout::new::<u64>()), Layout::new::<[u8; 8]>()) }
}

#[symjit::harness]
fn size_of_reallocation() {
    unsafe { realloc(alloc(Layout::new::<[u8; 8]>()), Layout::new::<u8>(), 16) };
}

#[symjit::harness]
fn past_the_end() {
    let (array, steps): ([u32; 4], u8) = ([0; 4], symjit::any!("steps"));
    symjit::assume(steps <= 5);
    std::hint::black_box(unsafe { array.as_ptr().add(steps.into()) });
}

#[symjit::harness]
fn before_the_start() {
    let mut vector = vec![1u8];
    std::hint::black_box(unsafe { vector.as_mut_ptr().sub(1) });
}

#[symjit::harness]
fn within_the_rules() {
    let array = [0u32; 4];
    unsafe {
        assert_eq!(array.as_ptr().add(4).sub(4), array.as_ptr().wrapping_add(9).wrapping_sub(9));
        assert!(std::ptr::null::<u8>().add(0).is_null());
        let grown = realloc(alloc(Layout::new::<u64>()), Layout::new::<u64>(), 16);
        dealloc(grown, Layout::new::<[u64; 2]>());
    }
}
