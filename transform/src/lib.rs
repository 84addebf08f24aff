//! The program transformations of symjit.
