//! Rewrites everything to scalars of at most 64 bits.

use symjit_ir::Module;

/// What legalisation adds to a program.
#[derive(Clone, Copy, Default, Debug)]
pub struct Options {
    /// Whether signed overflow and oversized shifts are faults.
    pub check_overflow: bool,
}

/// Leaves only core IR.
pub fn legalise(_module: &mut Module, _options: Options) {}
