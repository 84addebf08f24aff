//! Puts a syntax error into words.

use lalrpop_util::ParseError;

use crate::error::{Offset, Problem, excerpt};
use crate::token::Token;

/// A phrase that stands for many terminals.
struct Phrase {
    words: &'static str,
    /// The terminal that is expected only where the phrase is.
    sign: &'static str,
    /// The other terminals worth naming beside it.
    beside: &'static [&'static str],
}

const CLOSERS: &[&str] = &[")", "]", "}", ">"];

/// The first that applies is used.
const PHRASES: &[Phrase] = &[
    Phrase { words: "a value", sign: "undef", beside: &[] },
    Phrase { words: "an instruction", sign: "unreachable", beside: &[",", "}"] },
    Phrase { words: "a definition or declaration", sign: "define", beside: &[","] },
    Phrase { words: "a type", sign: "IntType", beside: &["label", "align", "opaque"] },
];

/// The terminals that may nearly always come next, and so say nothing.
const NOISE: &[&str] = &[
    "*",
    "AddrSpace",
    "AddrSpaceStar",
    "Word",
    "AttributeGroup",
    "Attachment",
    "MetadataName",
    "Prefix",
    "byval",
    "sret",
    "cc",
    "section",
    "personality",
];

/// Says what was found and what was expected. `previous` is the word just before the place.
pub(crate) fn explain(
    error: ParseError<Offset, Token, Problem>,
    text: &str,
    previous: Option<&str>,
) -> Problem {
    let spelling =
        |start: Offset, end: Offset| format!("`{}`", excerpt(&text[start as usize..end as usize]));
    match error {
        ParseError::User { error } => error,
        ParseError::UnrecognizedEof { location, expected } => Problem::new(
            location,
            format!("expected {}, found the end of the file", describe(&expected)),
        ),
        ParseError::UnrecognizedToken { token: (start, _, end), expected } => {
            let wants_value = expected.iter().any(|terminal| terminal == "\"undef\"");
            let after = match previous.map(excerpt) {
                Some(word) if !word.starts_with('%') => format!(" after `{word}`"),
                Some(name) if wants_value => format!(" after the type `{name}`"),
                _ => String::new(),
            };
            Problem::new(
                start,
                format!("expected {}{after}, found {}", describe(&expected), spelling(start, end)),
            )
        }
        ParseError::ExtraToken { token: (start, _, end) } => Problem::new(
            start,
            format!("expected the end of the file, found {}", spelling(start, end)),
        ),
        ParseError::InvalidToken { location } => Problem::new(location, "unexpected text"),
    }
}

fn describe(expected: &[String]) -> String {
    let mut terminals: Vec<_> =
        expected.iter().map(|terminal| terminal.trim_matches('"')).collect();
    let has = |terminal| expected.iter().any(|other| other.trim_matches('"') == terminal);
    let phrase = PHRASES.iter().find(|phrase| has(phrase.sign));
    let is_noise = |terminal: &&str| {
        NOISE.contains(terminal)
            // These continue a type, and a list of attributes.
            || *terminal == "(" && has("AddrSpaceStar")
            || matches!(*terminal, "Text" | "align") && has("byval")
    };
    if !terminals.iter().all(is_noise) {
        terminals.retain(|terminal| !is_noise(terminal));
    }
    if let Some(phrase) = phrase {
        terminals.retain(|terminal| phrase.beside.contains(terminal) || CLOSERS.contains(terminal));
    }
    let mut options: Vec<_> = phrase.map(|phrase| phrase.words.to_string()).into_iter().collect();
    options.extend(terminals.into_iter().map(name));
    match options.as_slice() {
        [] => "something else".into(),
        [only] => only.clone(),
        [most @ .., last] => format!("{} or {last}", most.join(", ")),
    }
}

fn name(terminal: &str) -> String {
    match terminal {
        "LocalName" => "a `%name`",
        "GlobalName" => "an `@name`",
        "Integer" => "a number",
        "Text" => "a string",
        "Node" => "metadata",
        "Word" => "a keyword",
        literal => return format!("`{literal}`"),
    }
    .into()
}
