//! A test as a `#[test]`, which runs a Rust harness natively.

use crate::snippet::printable;
use crate::testing::{Source, TestFile};
use crate::{Error, harnesses};

/// How such a file starts.
pub const SIGNATURE: &str = "// A test from symjit";

/// The crate that the harness takes its inputs from, and its name in its module.
fn harness(entry: &str) -> Result<(&'static str, &str), Error> {
    let (library, path) = match harnesses::parse(entry) {
        Some(harness) => harness,
        None if entry == "main" => ("symjit", entry),
        None => {
            let entry = printable(entry);
            return Err(Error::new(format!(
                "a `#[test]` can run a harness or `main`, but not `{entry}`"
            )));
        }
    };
    let name = path.rsplit("::").next().unwrap_or(path);
    let is_identifier =
        name.trim_start_matches("r#").chars().all(|c| c == '_' || c.is_alphanumeric());
    is_identifier
        .then_some((library, name))
        .ok_or_else(|| Error::new(format!("`{}` is not the name of a function", printable(name))))
}

pub fn test_function(test: &TestFile) -> Result<String, Error> {
    let (library, name) = harness(&test.options.entry)?;
    if test.inputs.iter().any(|input| input.source == Source::Parameter) {
        return Err(Error::new(format!("a `#[test]` cannot run `{name}`, which takes arguments")));
    }
    let outcome = test.outcome.iter().map(|it| format!(": {}", printable(&it.to_string())));
    let (mut lines, mut hash) = (String::new(), 0u32);
    for input in test.inputs.iter().filter(|it| it.source == Source::Harness && !it.is_empty()) {
        let bytes = input.bytes();
        hash = bytes.iter().fold(hash, |hash, &byte| hash.wrapping_mul(31) ^ u32::from(byte));
        let meaning = printable(&format!("{}: {} = {}", input.name, input.ty, input.value));
        lines += &format!("        &{bytes:?}, // {meaning}\n");
    }
    Ok(format!(
        "{SIGNATURE}{}.\n// Put it beside `{name}`.\n\
         {}#[test]\n\
         fn {}_{hash:08x}() {{\n    \
             let inputs: &[&[u8]] = &[\n{lines}    ];\n    \
             {library}::replay(inputs, {name});\n\
         }}\n",
        String::from_iter(outcome),
        if library == "kani" { "#[cfg(kani)]\n" } else { "" },
        name.trim_start_matches("r#"),
    ))
}

/// What the native run cannot be made to repeat.
pub fn omissions(test: &TestFile) -> Vec<&'static str> {
    let mut omissions = super::omissions(test);
    if !test.stdin.is_empty() || test.inputs.iter().any(|input| input.source != Source::Harness) {
        omissions.push("inputs from the system");
    }
    omissions
}
