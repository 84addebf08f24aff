//! Writes a module as LLVM text.
