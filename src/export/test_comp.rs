//! The test format of Test-Comp, version 1.1: one XML file for each test, and one of metadata.

use std::time::SystemTime;

use sha2::{Digest, Sha256};

use super::path_of;
use crate::Program;
use crate::testing::{Source, Suite, TestFile, TestInput};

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

fn is_expressible(input: &TestInput) -> bool {
    input.source == Source::Harness && input.is_scalar()
}

/// What the format has no room for in this test. It knows only the results of `__VERIFIER_nondet_*`.
pub fn omissions(test: &TestFile) -> Vec<&'static str> {
    let mut omitted = super::c::omissions(test);
    if !test.stdin.is_empty() || !test.inputs.iter().all(is_expressible) {
        omitted.push("inputs that are not single numbers from a harness function");
    }
    omitted
}

pub fn test_case(test: &TestFile) -> String {
    let element = |input: &TestInput| {
        let text = input.value.as_str().map_or_else(|| input.value.to_string(), String::from);
        // A reader takes hexadecimal for a number, where a test file has the bits of a float.
        let value = match (&*input.ty, input.bytes()) {
            ("float", bytes) if let Ok(bytes) = bytes[..].try_into() => {
                format!("{:?}", f32::from_le_bytes(bytes))
            }
            ("double", bytes) if let Ok(bytes) = bytes[..].try_into() => {
                format!("{:?}", f64::from_le_bytes(bytes))
            }
            _ => input.value.as_bool().map_or(text, |truth| u8::from(truth).to_string()),
        };
        format!("  <input variable=\"{}\">{}</input>\n", escaped(&input.name), escaped(&value))
    };
    let inputs: String =
        test.inputs.iter().filter(|input| is_expressible(input)).map(element).collect();
    let error = if test.reaches_error() { " coversError=\"true\"" } else { "" };
    format!("{}<testcase{error}>\n{inputs}</testcase>\n", prologue("testcase"))
}

pub fn metadata(program: &Program, suite: &Suite, entry: &str) -> String {
    // A validator compiles the source, so that is the file to name if it can be found.
    let own = suite.coverage.iter().find(|(mark, _)| &*mark.function == entry);
    let candidates =
        own.map(|(mark, _)| path_of(program, mark)).into_iter().chain(program.paths.clone());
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
