// RUN: run
// VERDICT: unsafe
// CHECK: the len is 3 but the index is 3
// RUN: run -O2
// VERDICT: unsafe
// CHECK: the len is 3 but the index is 3

fn main() {
    let index: usize = symjit::any!("index");
    symjit::assume(index <= 3);
    std::process::exit(vec![0, 0, 0][index]);
}
