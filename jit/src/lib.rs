//! Compiles concrete IR to machine code, and runs it.
//!
//! This crate must not know of terms or domains. It takes core IR (scalars of at most 64 bits, structs of
//! them, direct calls) and reaches everything else through a [`symjit_ir::abi::Host`].
//!
//! Functions call each other natively. When the host suspends the program or its time slice runs out, each
//! function saves its live values as a [`Frame`] and returns, so a stopped program is plain data. A function
//! is interpreted at first, then compiled quickly, and again with optimisation once it is hot. Of the values
//! that phase 2 makes, all that it knows is that a handle is usually 0.
#![allow(unsafe_code, reason = "this crate runs the code that it generates")]

mod cases;
mod compiler;
mod context;
mod engine;
mod frame;
mod interpret;
mod plan;
mod scalars;
mod translate;

pub use engine::{Jit, RunEnd, Statistics};
pub use frame::{Frame, Pause};

/// Why a program cannot be compiled.
#[derive(Clone, Debug, thiserror::Error)]
#[error("{0}")]
pub struct Error(String);

fn not_core(what: &impl std::fmt::Debug) -> Error {
    Error(format!("{what:?} should have been rewritten before compilation"))
}
