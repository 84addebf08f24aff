//! Lifters, on concrete, abstract and mixed operands.
//!
//! Each operation gets a table of operands and results, and a function that checks one row. It is called with a
//! concrete row, and with an input that chooses between two.

use fastrand::Rng;
use symjit::{Options, Program, Report, Solver, Verdict};

use crate::operations::{self, Operands, Operation};

const PAIRS_OF_ROWS: usize = 12;

fn run(text: &str) -> Report {
    let mut options = Options::default();
    options.solver = Solver::Embedded;
    Program::parse("lifters.ll", text).unwrap().run(&options).unwrap()
}

/// Two rows that do not fault. An operand that they share stays concrete.
fn pair_of_rows(operation: &Operation, random: &mut Rng) -> [String; 2] {
    let row = |operands @ [a, b, c]: Operands| {
        let result = operation.expected(operands).ok()?;
        Some(format!("[4 x i64] [i64 {a}, i64 {b}, i64 {c}, i64 {result}]"))
    };
    loop {
        let (first, mut second) = (operation.sample(random), operation.sample(random));
        let shared = random.usize(..3);
        second[shared] = first[shared];
        if let (Some(first), Some(second)) = (row(first), row(second)) {
            return [first, second];
        }
    }
}

fn check(operations: &[Operation], random: &mut Rng) {
    let (mut text, mut calls) = (String::new(), String::new());
    for (number, operation) in operations.iter().enumerate() {
        let rows: Vec<_> =
            (0..PAIRS_OF_ROWS).flat_map(|_| pair_of_rows(operation, random)).collect();
        let name = format!("@\"{number}: {}\"", operation.instruction);
        text += &operation.declaration;
        text += &format!(
            "@table{number} = constant [{} x [4 x i64]] [{}]\n",
            rows.len(),
            rows.join(", ")
        );
        text += &format!("define void {name}(i64 %row) {{\n");
        for column in (0..operation.meaning.arity()).chain([3]) {
            text += &format!(
                "  %at{column} = getelementptr [4 x i64], ptr @table{number}, i64 %row, i64 {column}
                   %word{column} = load i64, ptr %at{column}\n"
            );
        }
        let result = operation.write(&mut text, "value", None);
        text += &format!(
            "  %agrees = icmp eq i64 {result}, %word3
               br i1 %agrees, label %right, label %wrong
             right:
               ret void
             wrong:
               unreachable
             }}\n"
        );
        calls += &format!("call void {name}(i64 %even)\ncall void {name}(i64 %either)\n");
    }
    text += &format!(
        "declare i1 @__VERIFIER_nondet_bool()
         define i32 @main() {{
         start:
           br label %loop
         loop:
           %even = phi i64 [0, %start], [%next, %loop]
           %is_odd = call i1 @__VERIFIER_nondet_bool()
           %step = zext i1 %is_odd to i64
           %either = add i64 %even, %step
           {calls}
           %next = add i64 %even, 2
           %goes_on = icmp ult i64 %next, {}
           br i1 %goes_on, label %loop, label %end
         end:
           ret i32 0
         }}",
        2 * PAIRS_OF_ROWS
    );
    let report = run(&text);
    assert_eq!((report.verdict, report.stats.paths), (Verdict::Safe, 1), "{report}");
}

#[test]
fn integers() {
    let random = &mut Rng::with_seed(3);
    for width in 1..=64 {
        check(&operations::on_integers(width, random), random);
    }
}

#[test]
fn floats() {
    let random = &mut Rng::with_seed(4);
    for width in [32, 64] {
        check(&operations::on_floats(width), random);
        check(&operations::float_functions(width), random);
    }
}

/// The inputs at which a division of two inputs faults, if its divisor is `relation` to zero.
fn division_fault(name: &str, width: u8, relation: &str) -> Option<(String, Vec<u64>)> {
    let report = run(&format!(
        "declare i{width} @__VERIFIER_nondet_ulong()
         define i32 @main() {{
           %dividend = call i{width} @__VERIFIER_nondet_ulong()
           %divisor = call i{width} @__VERIFIER_nondet_ulong()
           %divides = icmp {relation} i{width} %divisor, 0
           br i1 %divides, label %divide, label %end
         divide:
           %unused = {name} i{width} %dividend, %divisor
           br label %end
         end:
           ret i32 0
         }}"
    ));
    assert_ne!(report.verdict, Verdict::Unknown, "{report}");
    let error = report.errors.first()?;
    let inputs = error.inputs.iter().map(|input| input.decimal.parse().unwrap());
    Some((error.message.clone(), inputs.collect()))
}

#[test]
fn divisions_fault_exactly_where_they_are_undefined() {
    for width in [2, 7, 8, 31, 32, 33, 64] {
        for name in ["udiv", "urem", "sdiv", "srem"] {
            let (message, inputs) = division_fault(name, width, "eq").unwrap();
            assert_eq!((&*message, inputs[1]), ("division by zero", 0), "{name} i{width}");
            let operands = vec![1 << (width - 1), u64::MAX >> (64 - width)];
            let overflow =
                name.starts_with('s').then(|| ("signed division overflows".into(), operands));
            assert_eq!(division_fault(name, width, "ne"), overflow, "{name} i{width}");
        }
    }
}
