//! The files of a program, and how they are compiled.

use std::ffi::OsString;
use std::path::PathBuf;

use clap::Args;

use crate::project::task::{self, Task};
use crate::{Checks, Error, compile};

#[derive(Args)]
pub struct Sources {
    /// LLVM text (`-` for standard input), .c, .cpp or .rs files, bitcode (.bc, .o, .a), a Cargo.toml, a
    /// compile_commands.json or an SV-COMP task's .yml; several are linked
    #[arg(required = true, value_name = "FILE")]
    pub files: Vec<PathBuf>,
    /// Define a macro for the compiler
    #[arg(short = 'D', value_name = "NAME[=VALUE]", help_heading = "Compiling sources")]
    defines: Vec<String>,
    /// Undefine a macro
    #[arg(short = 'U', value_name = "NAME", help_heading = "Compiling sources")]
    undefines: Vec<String>,
    /// Add a directory to the compiler's include path
    #[arg(short = 'I', value_name = "DIR", help_heading = "Compiling sources")]
    include_dirs: Vec<PathBuf>,
    /// The compiler's optimisation level [default: 0]
    #[arg(short = 'O', value_name = "LEVEL", help_heading = "Compiling sources")]
    opt_level: Option<String>,
    /// More flags for clang, as a shell would split them; -std=, -include, -m32 and -m64 also work by themselves
    #[arg(long, value_name = "FLAGS", allow_hyphen_values = true, value_parser = words, help_heading = "Compiling sources")]
    cflags: Vec<Words>,
    /// The machine to compile for, such as i386-linux-gnu or thumbv7m-none-eabi [default: this one]
    #[arg(long, value_name = "TRIPLE", help_heading = "Compiling sources")]
    target: Option<String>,
    #[command(flatten)]
    cargo: compile::cargo::Selection,
}

#[derive(Clone)]
struct Words(Vec<String>);

fn words(text: &str) -> Result<Words, &'static str> {
    shlex::split(text).map(Words).ok_or("a quote is not closed")
}

/// Rewrites clang's flags that have one dash and a long name, which clap cannot read, to `--cflags`.
pub fn respell(arguments: impl IntoIterator<Item = OsString>) -> Vec<OsString> {
    let (mut arguments, mut respelt) = (arguments.into_iter().peekable(), Vec::new());
    while let Some(argument) = arguments.next() {
        let mut flags = Vec::new();
        match argument.to_str().unwrap_or_default() {
            "--" => return respelt.into_iter().chain([argument]).chain(arguments).collect(),
            "--cflags" => {
                respelt.extend([argument].into_iter().chain(arguments.next()));
                continue;
            }
            "-include" if let Some(file) = arguments.next_if(|next| next.to_str().is_some()) => {
                flags.extend(["-include".to_owned(), file.to_string_lossy().into()])
            }
            flag if flag.starts_with("-std=") || matches!(flag, "-m32" | "-m64") => {
                flags.push(flag.into())
            }
            _ => {}
        }
        match shlex::try_join(flags.iter().map(String::as_str)) {
            Ok(text) if !flags.is_empty() => respelt.push(format!("--cflags={text}").into()),
            _ => respelt.push(argument),
        }
    }
    respelt
}

impl Sources {
    pub fn compile_options(&self, checks: Option<Checks>) -> compile::Options {
        let undefines =
            self.undefines.iter().filter(|name| !name.is_empty()).map(|name| format!("-U{name}"));
        compile::Options {
            defines: self.defines.clone(),
            include_dirs: self.include_dirs.clone(),
            opt_level: self.opt_level.clone(),
            flags: self.cflags.iter().flat_map(|words| words.0.clone()).chain(undefines).collect(),
            target: self.target.clone(),
            checks,
            purpose: compile::Purpose::Main,
            cargo: self.cargo.clone(),
            may_wrap_rustc: true,
        }
    }

    /// Whether the user has said which machine to compile for.
    pub fn has_target(&self) -> bool {
        let picks = |flag: &String| {
            matches!(&**flag, "-m32" | "-m64" | "-target") || flag.starts_with("--target")
        };
        self.target.is_some() || self.cflags.iter().flat_map(|words| &words.0).any(picks)
    }

    /// Puts the files and the target of an SV-COMP task in the place of its definition, and gives the task.
    pub fn open_task(&mut self) -> Result<Option<Task>, Error> {
        let Some(position) = self.files.iter().position(|path| task::is_task(path)) else {
            return Ok(None);
        };
        let task = task::read(&self.files[position])?;
        self.files.splice(position..=position, task.files.iter().cloned());
        if self.files.iter().any(|path| task::is_task(path)) {
            return Err(Error::new("a run checks one task, but several are given"));
        }
        if !self.has_target() {
            self.target = Some(task.target.clone()?.into());
        }
        Ok(Some(task))
    }
}
