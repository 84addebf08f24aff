//! The LLVM text parser of symjit.
