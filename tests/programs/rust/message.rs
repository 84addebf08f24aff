// RUN: run
// VERDICT: unsafe
// CHECK: assertion `left != right` failed: x is -42
// CHECK: Some(-42)
// CHECK: message.rs:

fn main() {
    let x: i32 = symjit::any!("x");
    assert_ne!(Some(x), Some(-42), "x is {x}");
}
