//! Reads the file of `--seed-input`.

use std::path::Path;

use crate::testing::TestFile;
use crate::{Error, Report};

/// The bits of each input in order: from numbers between spaces, commas or lines, from a test, or from the first
/// counterexample in the JSON of a run.
pub fn read(path: &Path) -> Result<Vec<u64>, Error> {
    let (name, text) = (path.display().to_string(), super::read_text(path)?);
    if TestFile::is_test(&text) {
        return Ok(TestFile::parse(&name, &text)?.seed());
    }
    if text.trim_start().starts_with('{') {
        let report = Report::from_json(&text)
            .map_err(|error| Error::new(format!("{name}: {}", error.message)))?;
        let error = report
            .errors
            .first()
            .ok_or_else(|| Error::new(format!("{name} has no counterexample to start from")))?;
        let inputs = error.inputs.iter().filter(|input| !input.uninitialised);
        return inputs
            .map(|input| {
                number(&input.hex)
                    .ok_or_else(|| Error::new(format!("{name}: `{}` is not a number", input.hex)))
            })
            .collect();
    }
    let mut values = Vec::new();
    for (line, contents) in (1..).zip(text.lines()) {
        let code = contents.split('#').next().unwrap_or_default();
        for word in code.split([' ', '\t', ',']).filter(|word| !word.is_empty()) {
            let column = contents[..word.as_ptr().addr() - contents.as_ptr().addr()].chars().count()
                as u32
                + 1;
            let expected = || {
                format!(
                    "found `{word}`, expected an integer of up to 64 bits, in decimal or with `0x`"
                )
            };
            values.push(
                number(word).ok_or_else(|| Error::at(expected(), &name, &text, line, column))?,
            );
        }
    }
    Ok(values)
}

fn number(word: &str) -> Option<u64> {
    match word.strip_prefix("0x").or(word.strip_prefix("0X")) {
        Some(digits) => u64::from_str_radix(digits, 16).ok(),
        None => word.parse().ok().or(word.parse::<i64>().ok().map(|signed| signed as u64)),
    }
}
