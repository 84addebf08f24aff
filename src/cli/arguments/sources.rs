//! The files of a program, and how they are compiled.

use std::path::PathBuf;

use clap::Args;

use crate::{Checks, compile};

#[derive(Args)]
pub struct Sources {
    /// LLVM text (`-` for standard input), or .c, .cpp, .rs or .bc files; several are linked
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Define a macro for the compiler
    #[arg(short = 'D', value_name = "NAME[=VALUE]", help_heading = "Compiling sources")]
    defines: Vec<String>,
    /// Add a directory to the compiler's include path
    #[arg(short = 'I', value_name = "DIR", help_heading = "Compiling sources")]
    include_dirs: Vec<PathBuf>,
    /// The compiler's optimisation level [default: 0]
    #[arg(short = 'O', value_name = "LEVEL", help_heading = "Compiling sources")]
    opt_level: Option<String>,
}

impl Sources {
    pub fn compile_options(&self, checks: Option<Checks>) -> compile::Options {
        compile::Options {
            defines: self.defines.clone(),
            include_dirs: self.include_dirs.clone(),
            opt_level: self.opt_level.clone(),
            checks,
        }
    }
}
