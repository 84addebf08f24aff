// A pointer to a variable whose block has ended dangles, even if it is only printed.
// RUN: run
// VERDICT: unsafe
// CHECK: out of scope
fn main() {
    let pointer: *const u32;
    {
        let inner = 7u32;
        pointer = &raw const inner;
    }
    println!("{}", unsafe { &*pointer });
}
