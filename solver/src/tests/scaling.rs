//! Long paths of typical shapes stay cheap. Cost is counted in effort, not in time.

use super::embedded;
use crate::semantics::BinaryOp::*;
use crate::semantics::Comparison::*;
use crate::semantics::{Bits, Op};
use crate::{Bounds, Path, Solver, Term};

const STEPS: i64 = 100_000;

/// Runs `step` many times on one path, and returns the number of terms with a fact at the end.
fn long_path(mut step: impl FnMut(&mut Solver, &mut Path, i64)) -> usize {
    let (mut solver, mut path) = (embedded(), Path::default());
    for i in 0..STEPS {
        step(&mut solver, &mut path, i);
        assert!(
            solver.effort() < 1000 * (i as u64 + 100),
            "step {i} is slow: {:?}",
            solver.stats()
        );
    }
    assert_eq!(solver.stats().backend_answers(), 0);
    path.subjects().len()
}

#[test]
fn counting_up_to_an_input() {
    let facts = long_path(|s, path, i| {
        let (i, n) = (s.int(i), s.input(0));
        assert!(s.branch(path, i, Slt, n, true));
    });
    assert_eq!(facts, 1);
}

#[test]
fn counting_an_input_down() {
    for comparison in [Sgt, Ugt, Ne] {
        let facts = long_path(|s, path, i| {
            let (x, zero) = (s.input(0), s.int(0));
            let rest = s.plus(x, -i);
            assert!(s.branch(path, rest, comparison, zero, true));
        });
        assert_eq!(facts, 1);
    }
}

#[test]
fn counting_from_one_input_to_another() {
    for (comparison, step) in [(Slt, 1), (Ult, 1), (Sgt, -1), (Ne, 1)] {
        let facts = long_path(|s, path, i| {
            let (x, y) = (s.input(0), s.input(1));
            let counter = s.plus(x, i * step);
            assert!(s.branch(path, counter, comparison, y, true));
        });
        assert_eq!(facts, 3);
    }
}

#[test]
fn independent_inputs() {
    long_path(|s, path, i| {
        let (x, y) = (s.input(2 * i as u32), s.input(2 * i as u32 + 1));
        assert!(s.branch(path, x, Slt, y, i % 2 == 0));
    });
}

#[test]
fn searching_an_array_for_an_input() {
    long_path(|s, path, i| {
        let (wanted, element) = (s.input(0), s.input(i as u32 + 1));
        assert!(s.branch(path, element, Eq, wanted, false));
    });
}

#[test]
fn a_running_minimum() {
    long_path(|s, path, i| {
        let (least, element) = (s.input(i as u32), s.input(i as u32 + 1));
        assert!(s.branch(path, element, Slt, least, true));
    });
}

#[test]
fn sorting_needs_no_back_end() {
    fn sort(s: &mut Solver, path: Path, mut items: Vec<Term>, next: usize, at: usize) -> usize {
        if next == items.len() {
            assert!(!s.branch(&mut path.clone(), items[0], Sgt, items[next - 1], false));
            return 1;
        }
        if at == 0 {
            return sort(s, path, items, next + 1, next + 1);
        }
        let (mut stays, mut moves) = (path.clone(), path);
        s.branch(&mut stays, items[at - 1], Sgt, items[at], false);
        s.branch(&mut moves, items[at - 1], Sgt, items[at], true);
        let orders = sort(s, stays, items.clone(), next + 1, next + 1);
        items.swap(at - 1, at);
        orders + sort(s, moves, items, next, at - 1)
    }
    let mut solver = embedded();
    let items = (0..7).map(|i| solver.input(i)).collect();
    assert_eq!(sort(&mut solver, Path::default(), items, 1, 1), 5040);
    assert_eq!(solver.stats().backend_answers(), 0);
}

#[test]
fn deep_terms_need_no_stack() {
    let mut s = embedded();
    let inputs: Vec<Term> = (0..6).map(|i| s.terms_mut().variable(i, 2)).collect();
    let deep = (0..STEPS as usize)
        .fold(inputs[0], |term, i| s.op(term, [Xor, Add][i % 2], inputs[i % 5 + 1]));
    let mut path = Path::default();
    let wanted = Bits::new(3, 2);
    let constant = s.terms_mut().constant(wanted);
    assert!(s.branch(&mut path, deep, Eq, constant, true));
    assert_eq!(s.example(&path, deep), wanted);
    let goal =
        crate::fact::Fact { subject: inputs[0], values: crate::values::ValueSet::only(wanted) };
    assert_eq!(path.slice(s.terms(), &goal).len(), 2);
}

#[test]
fn the_path_bounds_an_offset_and_pins_a_value() {
    let (mut s, mut path) = (embedded(), Path::default());
    let (index, two, ten) = (s.input(0), s.int(2), s.int(10));
    s.branch(&mut path, index, Sge, two, true);
    s.branch(&mut path, index, Slt, ten, true);
    let wide = s.apply(&path, Op::SignExtend(64), &[index]);
    let size = s.terms_mut().constant(Bits::new(8, 64));
    let offset = s.apply(&path, Op::Binary(Mul), &[wide, size]);
    assert_eq!(s.bounds(&path, offset), Bounds { min: 16, max: 72, known_low_bits: 3 });
    s.branch(&mut path, index, Sgt, two, false);
    assert_eq!(s.apply(&path, Op::Binary(Mul), &[index, ten]), s.int(20));
}

#[test]
fn an_implied_condition_is_not_kept() {
    let (mut s, mut path) = (embedded(), Path::default());
    let [x, y, z] = [0, 1, 2].map(|i| s.input(i));
    s.branch(&mut path, x, Slt, y, true);
    s.branch(&mut path, y, Slt, z, true);
    let before = path.subjects();
    assert!(!s.branch(&mut path, x, Slt, z, true));
    assert_eq!(path.subjects(), before);
}

#[test]
fn a_running_sum_of_inputs() {
    let (mut sum, s, path) = (None, &mut embedded(), &mut Path::default());
    for i in 0..STEPS / 10 {
        assert!(s.effort() < 4000 * (i as u64 + 100), "step {i} is slow: {:?}", s.stats());
        let [zero, large, limit] = [0, 1 << 30, 2 * STEPS].map(|n| s.int(n));
        let input = s.input(i as u32);
        s.branch(path, input, Sgt, zero, true);
        s.branch(path, input, Slt, large, true);
        let total = *sum.insert(s.op(sum.unwrap_or(zero), Add, input));
        assert!(s.branch(path, total, Slt, limit, true));
        let count = s.int(i);
        let is_more = s.apply(path, Op::Compare(Sgt), &[total, count]);
        assert_eq!(s.possible(path, is_more, false), Ok(false));
    }
}

#[test]
fn stepping_by_a_small_input() {
    let facts = long_path(|s, path, i| {
        let (step, [zero, ten, i, steps]) = (s.input(0), [0, 10, i, STEPS].map(|n| s.int(n)));
        s.branch(path, step, Sgt, zero, true);
        s.branch(path, step, Slt, ten, true);
        let (position, end) = (s.op(step, Mul, i), s.op(step, Mul, steps));
        assert!(!s.branch(path, position, Slt, end, true));
    });
    assert_eq!(facts, 1);
}

#[test]
fn linear_conditions_need_no_back_end() {
    let (mut s, mut path) = (embedded(), Path::default());
    let [start, size, count, x] = [0, 1, 2, 3].map(|number| s.input(number));
    let [zero, one, three, million] = [0, 1, 3, 1_000_000].map(|n| s.int(n));
    for input in [start, size, count] {
        s.branch(&mut path, input, Sgt, zero, true);
        s.branch(&mut path, input, Slt, million, true);
    }
    let (room, needed) = (s.op(size, Sub, start), s.op(count, Add, count));
    assert!(s.branch(&mut path, room, Sge, needed, true));
    for i in 0..100 {
        let (index, last) = (s.int(i), s.plus(start, 2 * i + 1));
        assert!(s.branch(&mut path, index, Slt, count, true) || i == 0);
        assert!(!s.branch(&mut path, last, Slt, size, true));
    }
    // The sum cannot wrap around, because neither of the last two values is 1 modulo 3.
    let later = s.plus(x, 2);
    let (before, after) = (s.op(x, URem, three), s.op(later, URem, three));
    s.branch(&mut path, before, Eq, one, true);
    assert!(!s.branch(&mut path, after, Eq, zero, true));
    assert_eq!(s.stats().backend_answers(), 0);
}

#[test]
fn inputs_that_all_differ_need_no_back_end() {
    let (mut s, mut path) = (embedded(), Path::default());
    for (a, b) in (0..60).flat_map(|a| (a + 1..60).map(move |b| (a, b))) {
        let (a, b) = (s.input(a), s.input(b));
        let differ = s.terms_mut().compare(Ne, a, b);
        assert_eq!(s.assume(&mut path, differ, true), Ok(true));
    }
    assert_eq!(s.stats().backend_answers(), 0);
}
