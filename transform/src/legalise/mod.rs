//! Rewrites everything to scalars of at most 64 bits.
