//! The test files, and what must hold of any text that parses.

use std::path::Path;

use symjit_grammar::{Error, parse};
use symjit_ir::print::print;

/// The name and text of each file in a folder of `tests/`.
pub fn files(folder: &str) -> Vec<(String, String)> {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(folder);
    let paths = folder.read_dir().unwrap().map(|entry| entry.unwrap().path());
    let mut files: Vec<_> = paths
        .map(|path| (path.display().to_string(), std::fs::read_to_string(path).unwrap()))
        .collect();
    assert!(!files.is_empty());
    files.sort();
    files
}

/// Parses and prints. Panics unless the output reads back and prints the same.
pub fn reprint(text: &str) -> Result<String, Error> {
    let printed = print(&parse("input.ll", text)?);
    match parse("printed.ll", &printed) {
        Ok(module) => assert_eq!(print(&module), printed, "printing is no fixpoint for:\n{text}"),
        Err(error) => panic!("{error} in:\n{printed}\nwhich was printed from:\n{text}"),
    }
    Ok(printed)
}
