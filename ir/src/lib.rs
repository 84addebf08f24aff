//! The intermediate representation of symjit.
