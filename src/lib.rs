//! Symbolic execution of LLVM IR by program transformation and JIT compilation.
//!
//! ```
//! use symjit::{Options, Program, Verdict};
//!
//! let text = r#"
//!     declare i32 @__VERIFIER_nondet_int()
//!     define i32 @main() {
//!       %x = call i32 @__VERIFIER_nondet_int()
//!       %divisor = sub i32 %x, 7
//!       %quotient = udiv i32 100, %divisor
//!       ret i32 %quotient
//!     }"#;
//! let report = Program::parse("example.ll", text)?.run(&Options::default())?;
//! assert_eq!(report.verdict, Verdict::Unsafe);
//! assert_eq!((&*report.errors[0].inputs[0].name, &*report.errors[0].inputs[0].decimal), ("x", "7"));
//! # Ok::<(), symjit::Error>(())
//! ```

mod analysis;
mod aside;
mod cli;
mod compile;
mod course;
mod error;
mod export;
mod harnesses;
mod library;
mod options;
mod page;
mod pipeline;
mod program;
mod project;
mod recording;
pub mod report;
mod sanitizers;
mod snippet;
mod source_types;
mod testing;

/// Writing an abstract domain of your own. See `docs/domains.md`.
pub mod domain {
    pub use symjit_domains::api::*;
}

pub use cli::{main, main_with};
pub use error::Error;
pub use options::{Options, Shard, Solver, SymbolicArguments};
pub use program::Program;
pub use report::{Report, Verdict};
pub use symjit_explore::{Check, Checks, Order, ReadSetMatching};
pub use symjit_transform::{FileContents, Lift, MemoryModel};
