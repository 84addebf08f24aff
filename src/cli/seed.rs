//! Reads the file or the folder of `--seed-input`.

use std::path::Path;

use crate::testing::TestFile;
use crate::{Error, Options, Report};

/// The most bytes in a file of a corpus. Each is an input of its own.
const MAX_CORPUS_FILE: u64 = 1 << 16;

/// Makes a concolic search start from each file of a fuzzer's corpus, the shortest first, and allows their lengths.
pub fn read_corpus(folder: &Path, options: &mut Options) -> Result<(), Error> {
    let failed = |path: &Path, cause: &dyn std::fmt::Display| {
        Error::new(format!("cannot start from {}: {cause}", path.display()))
    };
    if !options.is_search() || options.jobs > 1 || options.shard.is_some() {
        return Err(failed(
            folder,
            &"a corpus seeds one concolic search, with no other domain, jobs or shards",
        ));
    }
    let mut files = Vec::new();
    for entry in std::fs::read_dir(folder).map_err(|error| failed(folder, &error))? {
        let path = entry.map_err(|error| failed(folder, &error))?.path();
        match path.metadata() {
            Ok(about) if !about.is_file() => {}
            Ok(about) if about.len() > MAX_CORPUS_FILE => {
                return Err(failed(&path, &"it has over 64 KiB"));
            }
            _ => files.push(std::fs::read(&path).map_err(|error| failed(&path, &error))?),
        }
    }
    files.sort_unstable_by(|a, b| (a.len(), a).cmp(&(b.len(), b)));
    files.dedup();
    let seed = |file: &Vec<u8>| {
        [file.len() as u64].into_iter().chain(file.iter().map(|&byte| byte.into())).collect()
    };
    options.corpus = files.iter().map(seed).collect();
    options.seed_input = options.corpus.first().cloned().unwrap_or_default();
    options.symbolic_bytes =
        options.symbolic_bytes.max(files.last().map_or(0, |file| file.len() as u32));
    options.domain = "concolic".into();
    Ok(())
}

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
