//! A test as a file of a fuzzer's corpus: the bytes that the fuzz target gets, or else standard input.

use sha2::{Digest, Sha256};
use symjit_transform::{FUZZ_DATA, FUZZ_TARGET};

use crate::testing::{Source, TestFile};

/// Where a fuzz target's size and data are among the inputs.
fn fuzz_inputs(test: &TestFile) -> std::ops::Range<usize> {
    let size = test.inputs.iter().position(|input| input.source == Source::Parameter);
    let Some(size) = size.filter(|_| test.options.entry == FUZZ_TARGET) else { return 0..0 };
    size..size
        + 1
        + usize::from(test.inputs.get(size + 1).is_some_and(|data| data.name == FUZZ_DATA))
}

pub fn bytes(test: &TestFile) -> Vec<u8> {
    match &test.inputs[fuzz_inputs(test)] {
        [] => test.stdin_bytes(),
        [_, data] => data.bytes(),
        _ => Vec::new(),
    }
}

pub fn name(bytes: &[u8]) -> String {
    format!("{:.40x}", Sha256::digest(bytes))
}

pub fn omissions(test: &TestFile) -> Vec<&'static str> {
    let (mut omitted, held) = (super::omissions(test), fuzz_inputs(test).len());
    let has_more = test.inputs.len() > held || held > 0 && !test.stdin.is_empty();
    omitted.extend(has_more.then_some("other inputs"));
    omitted
}
