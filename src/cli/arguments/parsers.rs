//! Reads the values of flags.

use std::time::Duration;

use crate::{Check, Checks, Shard, Solver};

/// `None` for those of the program.
#[derive(Clone)]
pub struct Thresholds(pub Option<Vec<i64>>);

pub fn checks(list: &str) -> Result<Checks, String> {
    let mut checks = Vec::new();
    for name in list.split(',').map(str::trim) {
        match name {
            "default" => checks.extend(Checks::default().iter()),
            "all" => checks.extend(Check::ALL),
            _ => checks.push(*Check::ALL.iter().find(|check| check.name() == name).ok_or_else(
                || {
                    let known: Vec<_> = Check::ALL.iter().map(|check| check.name()).collect();
                    format!(
                        "`{name}` is not a check; there are {}, `default` and `all`",
                        known.join(", ")
                    )
                },
            )?),
        }
    }
    Ok(checks.into_iter().collect())
}

pub fn solver(text: &str) -> Result<Solver, String> {
    Ok(match text {
        "auto" => Solver::Auto,
        "embedded" => Solver::Embedded,
        "z3" => Solver::Z3,
        "cvc5" => Solver::Cvc5,
        "bitwuzla" => Solver::Bitwuzla,
        "yices" => Solver::Yices,
        _ => Solver::Command(shlex::split(text).ok_or("a quotation mark is not closed")?),
    })
}

pub fn shard(text: &str) -> Result<Shard, String> {
    let numbers =
        text.split_once('/').and_then(|(index, count)| index.parse().ok().zip(count.parse().ok()));
    numbers
        .map(|(index, count)| Shard { index, count })
        .ok_or_else(|| "expected two numbers, such as 1/4".into())
}

pub fn thresholds(text: &str) -> Result<Thresholds, String> {
    let number =
        |word: &str| word.trim().parse().map_err(|_| format!("`{word}` is not a 64-bit integer"));
    match text {
        "auto" => Ok(Thresholds(None)),
        "none" => Ok(Thresholds(Some(Vec::new()))),
        _ => {
            text.split(',').map(number).collect::<Result<_, _>>().map(|list| Thresholds(Some(list)))
        }
    }
}

pub fn seconds(text: &str) -> Result<Duration, String> {
    let seconds = text.parse().ok().filter(|&seconds: &f64| seconds > 0.0);
    seconds
        .and_then(|seconds| Duration::try_from_secs_f64(seconds).ok())
        .ok_or_else(|| "expected a positive number of seconds".into())
}

pub fn size(text: &str) -> Result<u64, String> {
    let (number, unit) =
        text.split_at(text.find(|c: char| c.is_ascii_alphabetic()).unwrap_or(text.len()));
    let shift = match unit.to_ascii_uppercase().as_str() {
        "K" | "KB" | "KIB" => Some(10),
        "" | "M" | "MB" | "MIB" => Some(20),
        "G" | "GB" | "GIB" => Some(30),
        "T" | "TB" | "TIB" => Some(40),
        _ => None,
    };
    let bytes = shift
        .zip(number.trim().parse::<f64>().ok())
        .map(|(shift, number)| (number * (1u64 << shift) as f64) as u64);
    bytes.filter(|&bytes| bytes > 0).ok_or_else(|| "expected a size such as 512M or 4G".into())
}
