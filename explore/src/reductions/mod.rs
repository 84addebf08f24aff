//! The ways in which the search leaves paths out. Each says when it is sound, can be turned off, and is compared
//! with brute force in `tests/generated`.

pub mod matching;
pub mod merging;
pub mod partial_order;
pub mod read_sets;
pub mod sleep_sets;
