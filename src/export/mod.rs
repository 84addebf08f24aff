//! Tests, coverage and errors in the formats that other tools read.

pub mod c;
pub mod ktest;
pub mod lcov;
pub mod raw;
pub mod rust;
pub mod sarif;
pub mod test_comp;
mod wide;

use std::path::{Path, PathBuf};

use symjit_ir::interface::Mark;

use crate::Program;
use crate::testing::TestFile;

const FAILING_ALLOCATION: &str = "an allocation that fails";

/// The parts of a test that are no inputs which the program asks for.
pub fn omissions(test: &TestFile) -> Vec<&'static str> {
    let parts = [
        (test.schedule.len() > 1, "a schedule"),
        (!test.uninitialised.is_empty(), "uninitialised values"),
        (!test.files.is_empty(), "files"),
        (!test.environment.is_empty(), "environment variables"),
        (test.options.fixed_time.is_some() || test.options.fixed_random, "a fixed time or seed"),
        (test.has_failing_allocation(), FAILING_ALLOCATION),
    ];
    parts.into_iter().filter_map(|(is_there, what)| is_there.then_some(what)).collect()
}

/// Where the file of a mark is. The program may have been compiled elsewhere, and its source moved along with it.
pub fn path_of(program: &Program, mark: &Mark) -> PathBuf {
    let file = Path::new(&*mark.line.file);
    let Some(directory) = &mark.line.directory else { return file.into() };
    let unit = Path::new(&*program.module.debug.units[mark.unit as usize]);
    let compiled = Path::new(&**directory).join(file);
    let moved = file.file_name().map(|name| unit.with_file_name(name));
    moved.filter(|moved| !compiled.is_file() && moved.is_file()).unwrap_or(compiled)
}
