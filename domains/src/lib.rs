//! The abstract domains of symjit.
