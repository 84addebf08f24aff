//! The back ends, asked directly so that no cheaper layer answers for them.

use std::io::Write;
use std::sync::atomic::Ordering;

use super::{cases, embedded, generate, is_installed};
use crate::backend::{Answer, Backends, Query};
use crate::semantics::{BinaryOp, Bits, Comparison, FloatOp, Op, evaluate};
use crate::{Backend, Config, Layer, Path, Solver, Stats, Term, Terms, Undecided};

/// Pins the operands of each case, and checks that the back end finds the results of `evaluate`
/// and no others.
fn check(
    backends: &mut Backends,
    terms: &mut Terms,
    cases: &[(Op, Vec<Bits>)],
    constant_last: bool,
) {
    let (mut conditions, mut results, mut number) = (Vec::new(), Vec::new(), 0..);
    let equal = |terms: &mut Terms, a, b| terms.intern(Op::Compare(Comparison::Eq), &[a, b]);
    let mut any_differs = terms.constant(false.into());
    for (op, values) in cases {
        let mut operands: Vec<Term> = values.iter().map(|&value| terms.constant(value)).collect();
        for operand in operands.iter_mut().rev().skip(constant_last.into()) {
            let variable = terms.variable(number.next().unwrap(), terms.width(*operand));
            conditions.push(equal(terms, variable, *operand));
            *operand = variable;
        }
        let (term, expected) =
            (terms.intern(*op, &operands), terms.constant(evaluate(*op, values)));
        results.push(terms.variable(number.next().unwrap(), terms.width(term)));
        conditions.push(equal(terms, results[results.len() - 1], term));
        let differs = terms.intern(Op::Compare(Comparison::Ne), &[term, expected]);
        any_differs = terms.binary(BinaryOp::Or, any_differs, differs);
    }
    let has_floats = matches!(cases[0].0, Op::Float(_));
    let mut solve = |conditions: &[Term]| {
        let query = Query { terms, conditions, variables: &results, has_floats };
        backends.solve(&query, |_| true, &mut Stats::default()).unwrap()
    };
    let Answer::Satisfiable(found) = solve(&conditions) else { panic!("no result for {cases:?}") };
    for ((op, values), found) in cases.iter().zip(found) {
        assert_eq!(found, evaluate(*op, values).value(), "{op:?} {values:?}");
    }
    conditions.push(any_differs);
    assert!(matches!(solve(&conditions), Answer::Unsatisfiable(_)), "two results for {cases:?}");
}

fn start(backend: Backend) -> Option<(Backends, Terms)> {
    let config = is_installed(&backend).then(|| Config { backend, ..Config::default() })?;
    Some((Backends::new(config).unwrap(), Terms::default()))
}

fn check_integers(backend: Backend, rounds: u64) {
    let Some((mut backends, mut terms)) = start(backend.clone()) else { return };
    for (seed, mut rng) in cases(64 * rounds) {
        let operations = generate::integer_operations(&mut rng, (seed % 64) as u8 + 1);
        let case = |(op, widths): (Op, Vec<u8>)| {
            (op, widths.into_iter().map(|width| generate::value(&mut rng, width)).collect())
        };
        let cases: Vec<_> = operations.into_iter().map(case).collect();
        check(&mut backends, &mut terms, &cases, seed / 64 % 2 == 1);
    }
}

fn check_floats(backend: Backend) {
    use FloatOp::*;
    for (seed, mut rng) in cases(2) {
        let Some((mut backends, mut terms)) = start(backend.clone()) else { return };
        let (width, integer) = ([32, 64][seed as usize % 2], [8, 32, 64, 1, 17][seed as usize % 5]);
        let mut operations =
            vec![Add, Sub, Mul, Div, Rem, Sqrt, Fma, Floor, Ceil, Trunc, Round, RoundEven];
        operations.extend([Convert(96 - width), ToSigned(integer), ToUnsigned(integer)]);
        operations.extend([FromSigned(width), FromUnsigned(width)]);
        operations.extend((0..4).map(|i| Compare {
            less: i == 0,
            equal: i == 1,
            greater: i == 2,
            unordered: i == 3,
        }));
        for op in operations {
            let mut operand = || match op {
                FromSigned(_) | FromUnsigned(_) => generate::value(&mut rng, integer),
                _ => generate::float(&mut rng, width),
            };
            let op = Op::Float(op);
            let cases: Vec<_> =
                (0..4).map(|_| (op, (0..op.arity()).map(|_| operand()).collect())).collect();
            check(&mut backends, &mut terms, &cases, false);
        }
    }
}

#[test]
fn embedded_computes_integers() {
    check_integers(Backend::Embedded, 2);
}

#[test]
fn z3_computes_integers() {
    check_integers(Backend::Z3, 1);
}

#[test]
fn cvc5_computes_integers() {
    check_integers(Backend::Cvc5, 1);
}

#[test]
fn z3_computes_floats() {
    check_floats(Backend::Z3);
}

#[test]
fn cvc5_computes_floats() {
    check_floats(Backend::Cvc5);
}

/// `(x & y) + (x | y) == x + y + offset`, which only a back end can refute.
pub fn identity(s: &mut Solver, offset: i64) -> Term {
    let (x, y) = (s.input(0), s.input(1));
    let [and, or, sum] = [BinaryOp::And, BinaryOp::Or, BinaryOp::Add].map(|op| s.op(x, op, y));
    let (left, right) = (s.op(and, BinaryOp::Add, or), s.plus(sum, offset));
    s.terms_mut().compare(Comparison::Eq, left, right)
}

/// `x * y == product` for factors of `width` bits.
fn factoring(s: &mut Solver, product: u64, width: u8) -> Term {
    let terms = s.terms_mut();
    let [x, y] = [0, 1].map(|number| {
        let factor = terms.variable(number, width);
        terms.apply(Op::ZeroExtend(2 * width), &[factor])
    });
    let found = terms.binary(BinaryOp::Mul, x, y);
    terms.compare_constant(Comparison::Eq, found, product)
}

/// `floor(x) > x`, which never holds.
fn floor_is_greater(s: &mut Solver) -> Term {
    let x = s.input(0);
    let floor = s.terms_mut().apply(Op::Float(FloatOp::Floor), &[x]);
    let greater = FloatOp::Compare { less: false, equal: false, greater: true, unordered: false };
    s.terms_mut().apply(Op::Float(greater), &[floor, x])
}

#[test]
fn auto_hands_a_hard_query_over() {
    if !is_installed(&Backend::Z3) {
        return;
    }
    let (mut s, mut stats) = (embedded(), Stats::default());
    let mut backends = Backends::new(Config::default()).unwrap();
    backends.conflict_budget = 1;
    let holds = identity(&mut s, 0);
    let conditions = [s.terms_mut().not(holds)];
    let query =
        Query { terms: s.terms(), conditions: &conditions, variables: &[], has_floats: false };
    for _ in 0..2 {
        assert_eq!(
            backends.solve(&query, |_| false, &mut stats),
            Ok(Answer::Unsatisfiable(vec![0]))
        );
    }
    assert_eq!(stats.layer(Layer::External).answers, 2);
}

#[test]
fn a_tall_term_means_the_same_in_each_query() {
    for backend in [Backend::Embedded, Backend::Z3, Backend::Cvc5] {
        let Some((mut backends, mut terms)) = start(backend) else { continue };
        let variables = [0, 1].map(|number| terms.variable(number, 8));
        let ops = || [BinaryOp::Xor, BinaryOp::Add].into_iter().cycle().take(301);
        let tall = ops().fold(variables[0], |term, op| terms.binary(op, term, variables[1]));
        for (x, y) in [(5, 77), (200, 3)] {
            let result = ops().fold(Bits::new(x, 8), |bits, op| op.evaluate(bits, Bits::new(y, 8)));
            let conditions = [(tall, result.value()), (variables[1], y)]
                .map(|(term, value)| terms.compare_constant(Comparison::Eq, term, value));
            let query = Query {
                terms: &terms,
                conditions: &conditions,
                variables: &variables,
                has_floats: false,
            };
            let answer = backends.solve(&query, |_| true, &mut Stats::default());
            assert_eq!(answer, Ok(Answer::Satisfiable(vec![x, y])));
        }
    }
}

#[test]
fn the_embedded_solver_names_floats_as_its_limit() {
    let mut solver = embedded();
    let condition = floor_is_greater(&mut solver);
    assert_eq!(solver.possible(&Path::default(), condition, false), Ok(true));
    assert_eq!(
        solver.possible(&Path::default(), condition, true),
        Err(Undecided::NeedsFloatSolver)
    );
}

#[test]
fn the_embedded_solver_can_be_interrupted() {
    let config = Config { backend: Backend::Embedded, ..Config::default() };
    let interrupt = config.limits.interrupt.clone();
    let mut solver = Solver::new(config).unwrap();
    let hard = factoring(&mut solver, 3_037_000_493 * 2_860_486_313, 32);
    std::thread::spawn(move || {
        std::thread::sleep(std::time::Duration::from_millis(50));
        interrupt.store(true, Ordering::Relaxed);
    });
    assert_eq!(solver.possible(&Path::default(), hard, true), Err(Undecided::Stopped));
}

#[test]
fn auto_keeps_easy_queries_and_its_log_can_be_rerun() {
    if !is_installed(&Backend::Z3) || !is_installed(&Backend::Cvc5) {
        return;
    }
    let file = tempfile::Builder::new().suffix(".smt2").tempfile().unwrap();
    let log = Box::new(file.reopen().unwrap());
    let mut s = Solver::new(Config { log: Some(log), ..Config::default() }).unwrap();
    assert!(s.name().ends_with(" + embedded"));
    let conditions =
        [identity(&mut s, 2), floor_is_greater(&mut s), factoring(&mut s, 3001 * 4001, 12)];
    let answers =
        conditions.map(|condition| s.possible(&Path::default(), condition, true).unwrap());
    assert_eq!(answers, [false, false, true]);
    assert_eq!(
        [Layer::Embedded, Layer::External].map(|layer| s.stats().layer(layer).answers),
        [2, 1]
    );

    let script = std::fs::read_to_string(file.path()).unwrap();
    let comments: Vec<&str> =
        script.lines().skip(1).filter_map(|line| line.strip_prefix("; ")).collect();
    assert_eq!(comments, ["unsat", "unsat", "sat"]);
    for program in ["z3", "cvc5"] {
        let output = std::process::Command::new(program).arg(file.path()).output().unwrap();
        assert_eq!(String::from_utf8_lossy(&output.stdout), "unsat\nunsat\nsat\n", "{program}");
    }
}

#[test]
fn a_log_that_cannot_be_written_is_an_error() {
    let with_room = |bytes| {
        let log: Box<dyn Write + Send> =
            Box::new(std::io::Cursor::new(vec![0; bytes].into_boxed_slice()));
        Solver::new(Config { backend: Backend::Embedded, log: Some(log), ..Config::default() })
    };
    assert!(matches!(with_room(0), Err(crate::SetupError::Log(_))));
    let mut solver = with_room(200).unwrap();
    let condition = identity(&mut solver, 2);
    let error = solver.possible(&Path::default(), condition, true).unwrap_err();
    assert!(error.to_string().contains("cannot write the SMT log"), "{error}");
}
