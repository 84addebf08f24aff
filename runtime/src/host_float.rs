//! Float operations on concrete values.
