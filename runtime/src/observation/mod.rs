//! What shows a run to people, or keeps it as a test. None of it changes what a program computes.

pub(crate) mod coverage;
pub(crate) mod goals;
pub(crate) mod journal;
pub(crate) mod variables;
pub(crate) mod view;
pub(crate) mod watch;
