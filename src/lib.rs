//! Symbolic execution of LLVM IR by program transformation and JIT compilation.
