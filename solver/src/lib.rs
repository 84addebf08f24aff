//! Bit-vector terms, path conditions, and the layers that decide whether a branch is feasible.
//!
//! This crate knows nothing about LLVM or the program being run. [`semantics`] defines what each
//! operation means, [`Terms`] builds expressions, and a [`Solver`] answers questions about a [`Path`].
//!
//! ```
//! use symjit_solver::semantics::{BinaryOp, Bits, Comparison, Op};
//! use symjit_solver::{Config, Path, Solver};
//!
//! let mut solver = Solver::new(Config::default())?;
//! let terms = solver.terms_mut();
//! let x = terms.variable(0, 32);
//! let [three, answer] = [3, 42].map(|n| terms.constant(Bits::new(n, 32)));
//! let product = terms.apply(Op::Binary(BinaryOp::Mul), &[x, three]);
//! let condition = terms.apply(Op::Compare(Comparison::Eq), &[product, answer]);
//!
//! let mut path = Path::default();
//! assert!(solver.assume(&mut path, condition, true)?);
//! assert_eq!(solver.example(&path, x).value(), 14);
//! assert!(!solver.possible(&path, condition, false)?);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

pub mod semantics;
pub mod transfer;

mod backend;
mod circuit;
mod config;
mod evaluator;
mod fact;
mod layers;
mod list;
mod path;
mod program;
mod projection;
mod range;
mod restate;
mod rewrite;
mod solver;
mod stats;
mod term;
#[cfg(test)]
mod tests;
mod values;
mod view;

pub use config::{Backend, Config, SetupError, Undecided};
pub use list::List;
pub use path::Path;
pub use projection::Projection;
pub use solver::{Bounds, Solver, Tabulation};
pub use stats::{Layer, LayerStats, Stats};
pub use term::{Node, Operands, Term, Terms};
