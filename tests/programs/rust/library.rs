// RUN: run --entry halve
// VERDICT: unsafe
// CHECK: called `Option::unwrap()` on a `None` value

#[no_mangle]
pub extern "C" fn halve(by: u32) -> u32 {
    1u32.checked_shr(by).unwrap()
}
