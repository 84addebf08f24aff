// RUN: exec
// STDIN: four
// EXIT: 3
// CHECK:    2 Point { x: 0.30000000000000004, name: "p" }
// CHECK: 1 argument, 5 bytes
// RUN: exec -O2
// EXIT: 3
// CHECK: 1 argument, 0 bytes
// RUN: run
// VERDICT: safe
// CHECK: the random keys of a `HashMap` or `HashSet` are zero

#[derive(Debug)]
struct Point {
    x: f64,
    name: String,
}

fn main() -> std::process::ExitCode {
    let mut counts = std::collections::HashMap::new();
    for word in "a b a".split(' ') {
        *counts.entry(word).or_insert(0) += 1;
    }
    println!("{:>4} {:?}", counts["a"], Point { x: 0.1 + 0.2, name: "p".into() });
    print!("{} argument, {} bytes", std::env::args().count(), std::io::read_to_string(std::io::stdin()).unwrap().len());
    3.into()
}
