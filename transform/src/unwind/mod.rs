//! Turns exceptions and `longjmp` into ordinary control flow.
