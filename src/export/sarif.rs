//! A report as a SARIF 2.1.0 log: each error is a result, and each reason for `unknown` a notification.

use std::collections::BTreeSet;

use serde_json::{Value as Json, json};

use crate::report::{Place, ProgramError};
use crate::{Check, Report};

const SCHEMA: &str =
    "https://docs.oasis-open.org/sarif/sarif/v2.1.0/errata01/os/schemas/sarif-schema-2.1.0.json";
const SIGNATURE: &str = r#""writtenBy": "symjit""#;
/// How many inputs a message lists, and how many a result's properties do.
const MAX_INPUTS: usize = 16;
const MAX_PROPERTIES: usize = 1024;

/// Whether a text is a log that we wrote, or the start of a very long one.
pub fn is_ours(text: &str) -> bool {
    let log: Json = match serde_json::from_str(text) {
        Ok(log) => log,
        Err(error) => {
            return error.is_eof() && text.lines().take(8).any(|line| line.trim() == SIGNATURE);
        }
    };
    log["runs"]
        .as_array()
        .is_some_and(|runs| runs.len() == 1 && runs[0]["tool"]["driver"]["name"] == "symjit")
}

pub fn sarif(report: &Report) -> String {
    let kinds: BTreeSet<_> = report.errors.iter().map(|error| &error.kind).collect();
    let notifications = report.reasons.iter().map(|reason| {
        json!({
            "level": "warning",
            "descriptor": { "id": reason.kind },
            "message": message(&format!("{} ({})", reason.message, reason.hint)),
            "locations": Vec::from_iter(reason.location.iter().map(location)),
        })
    });
    let log = json!({
        "$schema": SCHEMA,
        "properties": { "writtenBy": "symjit" },
        "version": "2.1.0",
        "runs": [{
            "tool": { "driver": {
                "name": "symjit",
                "version": env!("CARGO_PKG_VERSION"),
                "rules": Vec::from_iter(kinds.into_iter().map(rule)),
            } },
            "invocations": [{
                "executionSuccessful": true,
                "toolExecutionNotifications": Vec::from_iter(notifications),
            }],
            "columnKind": "unicodeCodePoints",
            "results": Vec::from_iter(report.errors.iter().map(result)),
            "properties": { "verdict": report.verdict, "assumptions": report.assumptions },
        }],
    });
    format!("{log:#}\n")
}

fn rule(kind: &String) -> Json {
    let check = Check::ALL.iter().find(|check| check.name() == kind);
    let what = check.map_or("The program has an error.", |check| check.description());
    let help = format!(
        "symjit has run the program on the inputs that the result lists, and reached this error. \
         `symjit run --check {kind} --tests DIR` writes them as a test, and `symjit replay --trace` \
         shows that run line by line."
    );
    json!({
        "id": kind,
        "shortDescription": message(&format!("The `{kind}` check fails.")),
        "fullDescription": message(what),
        "help": message(&help),
        "defaultConfiguration": { "level": "error" },
    })
}

fn result(error: &ProgramError) -> Json {
    let inputs = error.inputs.iter().take(MAX_INPUTS);
    let inputs: Vec<_> =
        inputs.map(|input| format!("{} = {}", input.name, input.decimal)).collect();
    let more = if error.inputs.len() > MAX_INPUTS { ", …" } else { "" };
    let with = if inputs.is_empty() {
        String::new()
    } else {
        format!(", with {}{more}", inputs.join(", "))
    };
    let others =
        [(&error.allocated_at, "allocated here"), (&error.other_access, "the other access")];
    let related = others.into_iter().filter_map(|(place, text)| {
        let mut related = location(place.as_ref()?);
        related["message"] = message(text);
        Some(related)
    });
    let (listed, omitted) = error.inputs.split_at(error.inputs.len().min(MAX_PROPERTIES));
    let frames = error.stack.iter().map(|place| json!({ "location": location(place) }));
    json!({
        "ruleId": error.kind,
        "level": "error",
        "message": message(&format!("{}{with}", error.message)),
        "locations": Vec::from_iter(error.place().map(location)),
        "relatedLocations": Vec::from_iter(related),
        "stacks": [{ "frames": Vec::from_iter(frames) }],
        "properties": { "inputs": listed, "omittedInputs": omitted.len() },
    })
}

/// Braces would be placeholders, and `[text](target)` a link.
fn message(text: &str) -> Json {
    json!({ "text": text.replace('{', "{{").replace('}', "}}").replace("](", "] (") })
}

fn location(place: &Place) -> Json {
    let mut region = json!({ "startLine": place.line.max(1) });
    if place.column > 0 {
        region["startColumn"] = place.character().into();
    }
    json!({
        "physicalLocation": { "artifactLocation": { "uri": uri(&place.file) }, "region": region },
        "logicalLocations": [{ "name": place.function, "kind": "function" }],
    })
}

fn uri(path: &str) -> String {
    let encode = |byte: u8| match byte {
        _ if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) => char::from(byte).into(),
        _ => format!("%{byte:02X}"),
    };
    let scheme = if path.starts_with('/') { "file://" } else { "" };
    scheme.to_owned() + &path.bytes().map(encode).collect::<String>()
}
