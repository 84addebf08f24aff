//! Damaged files get an error or read back, and never cause a panic.
//!
//! For a longer search, set `MUTATIONS` to a count, `MUTATION_SEED` to any number, and `MUTATION_SAMPLES` to
//! the absolute path of a folder with more files.

use fastrand::Rng;
use symjit_grammar::{decode, parse};
use symjit_ir::link::link;
use symjit_ir::verify::verify;

use crate::common::{files, reprint};

const EXTREMES: &[&str] = &[
    "0",
    "-1",
    "1",
    "65",
    "4294967295",
    "4294967296",
    "18446744073709551616",
    "\"\"",
    "void",
    "é",
];

fn setting(name: &str, default: u64) -> u64 {
    std::env::var(name).map_or(default, |value| value.parse().unwrap())
}

/// Cuts text into words, line ends and other single characters.
fn pieces(text: &str) -> Vec<&str> {
    let in_word = |c: char| c.is_ascii_alphanumeric() || "%@!._".contains(c);
    let split = text.split_inclusive(|c| !in_word(c)).flat_map(|piece| {
        let (word, rest) = piece.split_at(piece.trim_end_matches(|c| !in_word(c)).len());
        [word, rest]
    });
    split.filter(|piece| !piece.is_empty()).collect()
}

fn mutate(rng: &mut Rng, samples: &[Vec<&str>]) -> Vec<u8> {
    let mut text = rng.choice(samples).unwrap().clone();
    for _ in 0..rng.usize(1..=3) {
        let donor = if rng.bool() { rng.choice(samples).unwrap().clone() } else { text.clone() };
        let (at, from) = (rng.usize(..text.len()), rng.usize(..donor.len()));
        let line = |text: &[&str], at: usize| {
            let start =
                text[..at].iter().rposition(|&piece| piece == "\n").map_or(0, |end| end + 1);
            start
                ..text[at..]
                    .iter()
                    .position(|&piece| piece == "\n")
                    .map_or(text.len(), |len| at + len)
        };
        match rng.u8(..10) {
            0 => text[at] = "",
            1 => text[at] = rng.choice(EXTREMES).unwrap(),
            2 => drop(text.splice(at..at, donor[from..].iter().copied().take(rng.usize(1..12)))),
            3 => drop(text.splice(line(&text, at), [""])),
            4 => {
                let start = line(&text, at).start;
                text.splice(start..start, donor[line(&donor, from)].iter().copied().chain(["\n"]));
            }
            // A word of the same kind gets past the parser, and on to the verifier.
            _ => {
                let kind = |piece: &str| {
                    piece
                        .bytes()
                        .next()
                        .map(|first| if first.is_ascii_digit() { b'0' } else { first })
                };
                let alike = donor[from..]
                    .iter()
                    .find(|&&piece| piece != text[at] && kind(piece) == kind(text[at]));
                text[at] = alike.unwrap_or(&text[at]);
            }
        }
    }
    let mut bytes = text.concat().into_bytes();
    if rng.u8(..8) == 0 && !bytes.is_empty() {
        let at = rng.usize(..bytes.len());
        if rng.bool() { bytes[at] = rng.u8(..) } else { bytes.truncate(at) }
    }
    bytes
}

#[test]
fn damaged_files_are_refused_or_read_back() {
    let more = std::env::var("MUTATION_SAMPLES").map_or(Vec::new(), |folder| files(&folder));
    let texts = [files("accepted"), files("refused"), more].concat();
    let cases = texts.iter().flat_map(|(name, text)| {
        // The valid files are few, and get further.
        let weight = if name.contains("refused") { 1 } else { 30 };
        text.split("; ---\n").flat_map(move |case| std::iter::repeat_n(case, weight))
    });
    // The widest integer would take most of the time.
    let code = |case: &str| {
        case.lines()
            .filter(|line| !line.starts_with(';') && !line.contains("i8388608"))
            .collect::<Vec<_>>()
            .join("\n")
    };
    let cases: Vec<_> = cases.map(code).collect();
    let samples: Vec<_> = cases.iter().map(|case| pieces(case)).collect();

    let mut rng = Rng::with_seed(setting("MUTATION_SEED", 1));
    let (count, mut accepted) = (setting("MUTATIONS", 10_000), 0);
    let mut previous = String::new();
    for _ in 0..count {
        let bytes = mutate(&mut rng, &samples);
        let Ok(text) = decode(&bytes) else { continue };
        match reprint(&text) {
            Err(error) => {
                let is_inside = (1..=text.split('\n').count()).contains(&(error.line as usize));
                assert!(is_inside && error.column > 0, "{error} in:\n{text}");
            }
            Ok(printed) => {
                accepted += 1;
                let mut linked = parse("first.ll", &previous).unwrap();
                if link(&mut linked, parse("second.ll", &text).unwrap()).is_ok() {
                    verify(&linked).unwrap_or_else(|error| {
                        panic!("{error} after linking:\n{previous}\n{text}")
                    });
                }
                previous = printed;
            }
        }
    }
    assert!(accepted > count / 20, "only {accepted} of {count} inputs got past the verifier");
}
