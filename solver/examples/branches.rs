//! Measures the cost of a branch on some typical paths.
//!
//! Run it with `cargo run --release -p symjit-solver --example branches`.

use std::time::Instant;

use symjit_solver::semantics::BinaryOp::{self, *};
use symjit_solver::semantics::Comparison::{self, *};
use symjit_solver::semantics::{Bits, Op};
use symjit_solver::{Backend, Config, Layer, Path, Solver, Term};

/// Drives a solver as the runtime does.
struct Guest {
    solver: Solver,
    branches: u64,
}

impl Guest {
    fn new() -> Self {
        let config = Config { backend: Backend::Embedded, ..Config::default() };
        Self { solver: Solver::new(config).expect("nothing can be missing"), branches: 0 }
    }

    fn int(&mut self, value: u32) -> Term {
        self.solver.terms_mut().constant(Bits::new(value.into(), 32))
    }

    fn input(&mut self, number: u32) -> Term {
        self.solver.terms_mut().variable(number, 32)
    }

    fn op(&mut self, path: &Path, a: Term, op: BinaryOp, b: Term) -> Term {
        self.solver.apply(path, Op::Binary(op), &[a, b])
    }

    /// The paths on which the comparison holds and fails.
    fn branch(
        &mut self,
        path: Path,
        a: Term,
        comparison: Comparison,
        b: Term,
    ) -> [Option<Path>; 2] {
        self.branches += 1;
        let condition = self.solver.apply(&path, Op::Compare(comparison), &[a, b]);
        let feasible =
            [true, false].map(|holds| self.solver.possible(&path, condition, holds) == Ok(true));
        [(path.clone(), true, feasible[0]), (path, false, feasible[1])].map(
            |(mut path, holds, feasible)| {
                (feasible && self.solver.assume(&mut path, condition, holds) == Ok(true))
                    .then_some(path)
            },
        )
    }

    /// Stays in a loop for `rounds`, with the two sides of its test given by `test`.
    fn repeat(&mut self, rounds: u32, test: impl Fn(&mut Self, &Path, u32) -> (Term, Term)) {
        (0..rounds).try_fold(Path::default(), |path, round| {
            let (a, b) = test(self, &path, round);
            let [stays, _] = self.branch(path, a, Slt, b);
            stays
        });
    }

    fn sort(&mut self, path: Path, mut items: Vec<Term>, next: usize, at: usize) {
        if next == items.len() {
            for pair in items.windows(2) {
                assert!(self.branch(path.clone(), pair[0], Sgt, pair[1])[0].is_none());
            }
        } else if at == 0 {
            self.sort(path, items, next + 1, next + 1);
        } else {
            let [moves, stays] = self.branch(path, items[at - 1], Sgt, items[at]);
            stays.into_iter().for_each(|path| self.sort(path, items.clone(), next + 1, next + 1));
            items.swap(at - 1, at);
            moves.into_iter().for_each(|path| self.sort(path, items.clone(), next, at - 1));
        }
    }

    fn classify_bytes(&mut self, path: Path, left: u32) {
        let Some(number) = left.checked_sub(1) else { return };
        let byte = self.solver.terms_mut().variable(number, 8);
        let character = self.solver.apply(&path, Op::SignExtend(32), &[byte]);
        let mut rest = Some(path);
        for limit in *b"09az" {
            let (Some(path), limit) = (rest, self.int(limit.into())) else { return };
            let [below, above] = self.branch(path, character, Slt, limit);
            below.into_iter().for_each(|path| self.classify_bytes(path, number));
            rest = above;
        }
    }

    fn count_bits(&mut self) {
        let (mut path, mut word) = (Some(Path::default()), self.input(0));
        let (zero, one) = (self.int(0), self.int(1));
        while let Some(current) = path {
            let less = self.op(&current, word, Sub, one);
            word = self.op(&current, word, And, less);
            [path, _] = self.branch(current, word, Ne, zero);
        }
    }
}

fn measure(name: &str, run: impl Fn(&mut Guest)) {
    let mut guest = Guest::new();
    let started = Instant::now();
    run(&mut guest);
    let (branches, stats) = (guest.branches, guest.solver.stats());
    let (time, effort) =
        (started.elapsed().as_nanos() as u64 / branches, guest.solver.effort() / branches);
    let answers = Layer::ALL.map(|layer| (layer.name(), stats.layer(layer).answers));
    let answers: Vec<_> = answers.into_iter().filter(|answer| answer.1 > 0).collect();
    println!("{name}: {branches} branches, {time} ns and {effort} effort each\n  {answers:?}");
}

/// Operations on a small set of terms, as when many paths run the same code.
fn measure_apply() {
    const ROUNDS: u32 = 100_000;
    let mut guest = Guest::new();
    let (x, y, three) = (guest.input(0), guest.input(1), guest.int(3));
    let [path, _] = guest.branch(Path::default(), x, Sgt, three);
    let (path, started) = (path.expect("an input can exceed 3"), Instant::now());
    for _ in 0..ROUNDS {
        let offset = guest.op(&path, x, Add, three);
        let mixed = guest.op(&path, offset, Xor, y);
        guest.op(&path, mixed, Add, x);
    }
    println!("apply: {:?} each", started.elapsed() / (3 * ROUNDS));
}

fn main() {
    measure_apply();
    measure("i < n", |g| g.repeat(1_000_000, |g, _, i| (g.int(i), g.input(0))));
    measure("x + i < y", |g| {
        g.repeat(200_000, |g, path, i| {
            let (x, i) = (g.input(0), g.int(i));
            (g.op(path, x, Add, i), g.input(1))
        });
    });
    measure("a[i] < a[i + 1]", |g| g.repeat(100_000, |g, _, i| (g.input(i), g.input(i + 1))));
    measure("i < x + y", |g| {
        g.repeat(100_000, |g, path, i| {
            let (x, y) = (g.input(0), g.input(1));
            (g.int(i), g.op(path, x, Add, y))
        });
    });
    measure("running sum < 1000", |g| {
        let sum = std::cell::Cell::new(g.int(0));
        g.repeat(2_000, |g, path, i| {
            let next = g.input(i);
            sum.set(g.op(path, sum.get(), Add, next));
            (sum.get(), g.int(1000))
        });
    });
    measure("classifying 9 bytes", |g| g.classify_bytes(Path::default(), 9));
    measure("sorting 8 inputs", |g| {
        let items = (0..8).map(|i| g.input(i)).collect();
        g.sort(Path::default(), items, 1, 1);
    });
    measure("x &= x - 1", Guest::count_bits);
}
