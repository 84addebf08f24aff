//! The test format of Test-Comp, version 1.1: one XML file for each test, and one of metadata.

use std::time::SystemTime;

use sha2::{Digest, Sha256};

use super::path_of;
use super::wide::{Whole, wholes};
use crate::testing::{Source, Suite, TestFile, TestInput};
use crate::{Program, compile};

/// Tells our files from those of other tools.
pub const SIGNATURE: &str = "<!-- Written by symjit. -->";

fn prologue(root: &str) -> String {
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\" standalone=\"no\"?>\n\
         <!DOCTYPE {root} PUBLIC \"+//IDN sosy-lab.org//DTD test-format {root} 1.1//EN\" \
         \"https://sosy-lab.org/test-format/{root}-1.1.dtd\">\n{SIGNATURE}\n"
    )
}

/// Text for an element or an attribute. XML has no way to write most control characters.
fn escaped(text: &str) -> String {
    let escape = |c: char| match c {
        '&' | '<' | '>' | '"' | '\'' => format!("&#{};", u32::from(c)),
        _ if c.is_control() || matches!(c, '\u{fffe}' | '\u{ffff}') => "\u{fffd}".into(),
        _ => c.into(),
    };
    text.chars().map(escape).collect()
}

/// The values that stand for an input, unless the format has no way to give it. It knows only the results of
/// `__VERIFIER_nondet_*`, and a validator fills memory with one such call for each byte.
fn values(program: &Program, input: &Whole) -> Option<Vec<String>> {
    match input.parts {
        _ if input.bytes().is_empty() => Some(Vec::new()),
        _ if input.source() != Source::Harness => None,
        _ if input.name == "__VERIFIER_nondet_memory" => {
            Some(input.bytes().iter().map(u8::to_string).collect())
        }
        [only] => only.is_scalar().then(|| vec![number(only)]),
        _ => input.decimal(program).map(|text| vec![text]),
    }
}

fn number(input: &TestInput) -> String {
    // A reader takes hexadecimal for a number, where a test file has the bits of a float.
    match (&*input.ty, input.bytes()) {
        ("float", bytes) if let Ok(bytes) = bytes[..].try_into() => {
            format!("{:?}", f32::from_le_bytes(bytes))
        }
        ("double", bytes) if let Ok(bytes) = bytes[..].try_into() => {
            format!("{:?}", f64::from_le_bytes(bytes))
        }
        _ if let Some(truth) = input.value.as_bool() => u8::from(truth).to_string(),
        _ => input.value.as_str().map_or_else(|| input.value.to_string(), String::from),
    }
}

/// What the format has no room for in this test.
pub fn omissions(program: &Program, test: &TestFile) -> Vec<&'static str> {
    let mut omitted = super::omissions(test);
    if !test.stdin.is_empty() || wholes(test).iter().any(|input| values(program, input).is_none()) {
        omitted.push("inputs that are not single numbers from a harness function");
    }
    omitted
}

pub fn test_case(program: &Program, test: &TestFile) -> String {
    let mut inputs = String::new();
    for input in wholes(test) {
        let name = escaped(input.name);
        for value in values(program, &input).unwrap_or_default() {
            inputs += &format!("  <input variable=\"{name}\">{}</input>\n", escaped(&value));
        }
    }
    let error = if test.reaches_error() { " coversError=\"true\"" } else { "" };
    format!("{}<testcase{error}>\n{inputs}</testcase>\n", prologue("testcase"))
}

pub fn metadata(program: &Program, suite: &Suite, entry: &str) -> String {
    // A validator compiles the source, so that is the file to name if it can be found.
    let own = suite.coverage.iter().find(|(mark, _)| &*mark.function == entry);
    // Debug information follows line markers, so for `x.i` it names the `x.c` that was preprocessed.
    let given = program.paths.get(own.map_or(0, |(mark, _)| mark.unit as usize));
    let candidates = (given.filter(|path| compile::is_source(path)).cloned().into_iter())
        .chain(own.map(|(mark, _)| path_of(program, mark)))
        .chain(program.paths.clone());
    let found = candidates
        .filter(|path| path.is_file())
        .find_map(|path| Some((std::fs::read(&path).ok()?, path)));
    let (bytes, path) = found.unwrap_or_else(|| (program.texts.concat().into(), "-".into()));
    let fields = [
        ("sourcecodelang", "C".into()),
        ("producer", concat!("symjit ", env!("CARGO_PKG_VERSION")).into()),
        ("specification", format!("COVER( init({entry}()), FQL(COVER EDGES(@DECISIONEDGE)) )")),
        ("programfile", path.display().to_string()),
        ("programhash", format!("{:x}", Sha256::digest(bytes))),
        ("entryfunction", entry.into()),
        ("architecture", "64bit".into()),
        ("creationtime", humantime::format_rfc3339_seconds(SystemTime::now()).to_string()),
    ];
    let elements =
        fields.map(|(name, text)| format!("  <{name}>{}</{name}>\n", escaped(&text))).concat();
    format!("{}<test-metadata>\n{elements}</test-metadata>\n", prologue("test-metadata"))
}
