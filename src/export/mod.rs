//! Tests, coverage and errors in the formats that other tools read.

pub mod c;
pub mod ktest;
pub mod lcov;
pub mod sarif;
pub mod test_comp;
mod wide;

use std::path::{Path, PathBuf};

use symjit_ir::interface::Mark;

use crate::Program;

/// Where the file of a mark is. The program may have been compiled elsewhere, and its source moved along with it.
pub fn path_of(program: &Program, mark: &Mark) -> PathBuf {
    let file = Path::new(&*mark.line.file);
    let Some(directory) = &mark.line.directory else { return file.into() };
    let unit = Path::new(&*program.module.debug.units[mark.unit as usize]);
    let compiled = Path::new(&**directory).join(file);
    let moved = file.file_name().map(|name| unit.with_file_name(name));
    moved.filter(|moved| !compiled.is_file() && moved.is_file()).unwrap_or(compiled)
}
