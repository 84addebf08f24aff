//! Fits what rustc emits to our runtime.

use symjit_ir::Module;

/// Replaces the parts of Rust's standard library that need an operating system. Not written yet.
pub fn adapt(_module: &mut Module) {}
