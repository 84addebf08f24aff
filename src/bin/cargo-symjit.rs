//! `cargo symjit`, which is `symjit run` on the package that the current directory is in.

use std::ffi::OsString;
use std::path::PathBuf;
use std::process::{Command, ExitCode};
use std::{env, io};

const BAD_INPUT: u8 = 2;

fn main() -> ExitCode {
    let mut arguments: Vec<_> = env::args_os().skip(1).collect();
    if arguments.first().is_some_and(|first| first == "symjit") {
        arguments.remove(0);
    }
    let is_help = arguments.iter().any(|argument| argument == "--help" || argument == "-h");
    let manifest = take_manifest(&mut arguments).or_else(nearest_manifest);
    if manifest.is_none() && !is_help {
        eprintln!(
            "error: there is no Cargo.toml in this directory or above it; name one with `--manifest-path`"
        );
        return BAD_INPUT.into();
    }
    let program = env::current_exe()
        .unwrap_or_default()
        .with_file_name(format!("symjit{}", env::consts::EXE_SUFFIX));
    let mut symjit = Command::new(&program);
    symjit.arg("run").args(manifest.map(|path| PathBuf::from(".").join(path))).args(arguments);
    run(&mut symjit).unwrap_or_else(|error| {
        eprintln!("error: cannot run {}: {error}", program.display());
        BAD_INPUT.into()
    })
}

/// Takes `--manifest-path` and its value out of the arguments.
fn take_manifest(arguments: &mut Vec<OsString>) -> Option<PathBuf> {
    let value_in =
        |argument: &OsString| Some(argument.to_str()?.strip_prefix("--manifest-path=")?.into());
    let at = arguments.iter().position(|it| it == "--manifest-path" || value_in(it).is_some())?;
    let manifest = value_in(&arguments[at])
        .or_else(|| (at + 1 < arguments.len()).then(|| arguments.remove(at + 1).into()))?;
    arguments.remove(at);
    Some(manifest)
}

fn nearest_manifest() -> Option<PathBuf> {
    env::current_dir().ok()?.ancestors().map(|it| it.join("Cargo.toml")).find(|it| it.is_file())
}

/// symjit takes the place of this process, so that an interrupt reaches it alone.
#[cfg(unix)]
fn run(command: &mut Command) -> io::Result<ExitCode> {
    Err(std::os::unix::process::CommandExt::exec(command))
}

#[cfg(not(unix))]
fn run(command: &mut Command) -> io::Result<ExitCode> {
    Ok(command.status()?.code().map_or(BAD_INPUT, |code| code as u8).into())
}
