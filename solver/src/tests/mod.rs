//! Tests that hold each layer to [`crate::semantics::evaluate`]. All randomness is seeded.
//!
//! `SYMJIT_TEST_SCALE=100` runs a hundred times as many random cases.

mod backends;
mod equality;
mod generate;
mod merging;
mod paths;
mod rewriting;
mod scaling;
mod semantics;
mod sets;
#[cfg(unix)]
mod unruly;

use crate::semantics::{BinaryOp, Bits, Comparison, Op};
use crate::{Backend, Config, Path, SetupError, Solver, Term};

/// One generator for each case, with its seed.
fn cases(count: u64) -> impl Iterator<Item = (u64, fastrand::Rng)> {
    let scale = std::env::var("SYMJIT_TEST_SCALE").map_or(1, |scale| scale.parse().unwrap());
    (0..count * scale).map(|seed| (seed, fastrand::Rng::with_seed(seed)))
}

fn embedded() -> Solver {
    Solver::new(Config { backend: Backend::Embedded, ..Config::default() }).unwrap()
}

/// Whether a test that needs `backend` can run. It must, in CI.
fn is_installed(backend: &Backend) -> bool {
    let solver = Solver::new(Config { backend: backend.clone(), ..Config::default() });
    let missing = matches!(solver, Err(SetupError::NotInstalled(_)));
    if missing {
        assert!(std::env::var("CI").as_deref() != Ok("true"), "{backend:?} is not installed");
        // Written directly, because the test harness hides what a passing test prints.
        let note = format!("skipped: {backend:?} is not installed\n");
        std::io::Write::write_all(&mut std::io::stderr(), note.as_bytes()).unwrap();
    }
    !missing
}

/// Shorthands for writing small programs.
impl Solver {
    fn int(&mut self, value: i64) -> Term {
        self.terms_mut().constant(Bits::new(value as u64, 32))
    }

    fn input(&mut self, number: u32) -> Term {
        self.terms_mut().variable(number, 32)
    }

    fn op(&mut self, a: Term, op: BinaryOp, b: Term) -> Term {
        self.terms_mut().binary(op, a, b)
    }

    fn plus(&mut self, a: Term, amount: i64) -> Term {
        let amount = self.int(amount);
        self.op(a, BinaryOp::Add, amount)
    }

    /// Branches on `a comparison b` as the runtime does, and follows the side where it is `taken`.
    /// Returns whether the other side was feasible too.
    fn branch(
        &mut self,
        path: &mut Path,
        a: Term,
        comparison: Comparison,
        b: Term,
        taken: bool,
    ) -> bool {
        let condition = self.apply(path, Op::Compare(comparison), &[a, b]);
        assert!(self.possible(path, condition, taken).unwrap());
        let forks = self.possible(path, condition, !taken).unwrap();
        assert_eq!(self.assume(&mut path.clone(), condition, !taken), Ok(forks));
        assert_eq!(self.assume(path, condition, taken), Ok(true));
        forks
    }
}
