//! The terms and SMT solvers of symjit.
