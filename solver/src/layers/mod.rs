//! The ways to answer a query that need some search, but no SAT solver.

pub(crate) mod arithmetic;
pub(crate) mod cache;
pub(crate) mod cancel;
pub(crate) mod diagrams;
pub(crate) mod difference;
pub(crate) mod enumerate;
mod invert;
pub(crate) mod ordering;
pub(crate) mod repair;
