//! The guest memory and C library of symjit.
