//! The C library, as LLVM text that is linked into the guest.
