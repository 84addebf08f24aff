//! Compiles Rust, with its standard library.

use std::process::Command;

use super::tools::{Workshop, operand};
use super::{CompileError, Options};
use crate::sanitizers;

const RUST_CRATE: &str = include_str!("../../include/symjit.rs");

pub fn compile(
    options: &Options,
    opt_level: &str,
    workshop: &Workshop,
) -> Result<(), CompileError> {
    Rustc { options, opt_level, workshop }.rust()
}

struct Rustc<'a> {
    options: &'a Options,
    opt_level: &'a str,
    workshop: &'a Workshop<'a>,
}

impl Rustc<'_> {
    fn rust(&self) -> Result<(), CompileError> {
        let harness = self.workshop.write("symjit.rs", RUST_CRATE)?;
        self.workshop.run(
            self.rustc("rlib")?.arg("--out-dir").arg(self.workshop.directory()).arg(harness),
        )?;
        match self.rust_program("bin") {
            // There is no `main`, so it is a library whose exported functions are for `--entry`.
            Err(CompileError::Rejected { output, .. }) if output.contains("E0601") => {
                self.rust_program("cdylib")
            }
            done => done,
        }
    }

    fn rustc(&self, crate_type: &str) -> Result<Command, CompileError> {
        let mut rustc = self.workshop.command("rustc", "Rust")?;
        rustc.args(["--edition=2021", "--cap-lints=allow", "--crate-type", crate_type]);
        rustc.args(["-Cpanic=abort", "-Cdebuginfo=line-tables-only", "-Ccodegen-units=1"]);
        rustc.args(self.options.target.iter().map(|target| format!("--target={target}")));
        if self.options.checks.is_some() && self.opt_level == "0" {
            rustc.args(sanitizers::RUSTC_SCOPES);
        } else {
            rustc.arg(format!("-Copt-level={}", self.opt_level));
        }
        Ok(rustc)
    }

    /// rustc brings in the standard library's code only if it is to link, so `true` stands in for the linker.
    fn rust_program(&self, crate_type: &str) -> Result<(), CompileError> {
        let mut rustc = self.rustc(crate_type)?;
        rustc.args(["--crate-name=program", "--emit=llvm-ir,link", "-Clto=fat", "-Clinker=true"]);
        rustc
            .arg("--out-dir")
            .arg(self.workshop.directory())
            .arg("-L")
            .arg(self.workshop.directory())
            .args(["--extern", "symjit"]);
        for define in &self.options.defines {
            rustc.arg(match define.split_once('=') {
                Some((name, value)) => format!("--cfg={name}={value:?}"),
                None => format!("--cfg={define}"),
            });
        }
        self.workshop.run(rustc.arg(operand(self.workshop.path)))
    }
}
