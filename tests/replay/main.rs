//! Tests, replay, comparisons, and searches on several cores or machines, through the command line.

mod domains;
mod generating;
mod outputs;
mod recording;
mod replaying;
mod scratch;
mod sharing;
#[path = "../support/mod.rs"]
mod support;
