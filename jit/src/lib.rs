//! The Cranelift back end of symjit.
