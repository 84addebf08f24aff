//! Tests: the file format, making tests of a search's paths, and running one again.

mod file;
mod refit;
mod replay;
mod suite;
mod surroundings;
mod values;

pub use file::{REVISION, Source, TestFile, TestInput};
pub use replay::{Replayed, Shows, replay};
pub use suite::Suite;
