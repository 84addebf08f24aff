//! The state space search of symjit.
