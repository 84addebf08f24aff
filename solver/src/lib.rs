//! The terms and SMT solvers of symjit.

pub mod semantics;
