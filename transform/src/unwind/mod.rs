//! Turns exceptions and `longjmp` into ordinary control flow.

use symjit_ir::Module;

/// Leaves no `invoke`, `landingpad`, `resume`, `setjmp` or `longjmp`. Not written yet.
pub fn lower_unwinding(_module: &mut Module) {}
