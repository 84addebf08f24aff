// RUN: run
// VERDICT: unsafe
// CHECK: attempt to multiply with overflow
// CHECK: x: u8 = 128
// RUN: run -O2
// VERDICT: safe

fn main() {
    let x: u8 = symjit::any!("x");
    symjit::assume(x <= 128);
    println!("{}", x * 2);
}
