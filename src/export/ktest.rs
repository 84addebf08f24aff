//! KLEE's `.ktest`, version 3: a command line, and then named objects. Numbers are 32 bits, big-endian.

use super::wide::wholes;
use crate::testing::{Source, TestFile};

pub const MAGIC: &[u8] = b"KTEST";
const VERSION: usize = 3;

/// One object for each input, which is what KLEE's replay library takes for each `klee_make_symbolic`, and last
/// one for standard input.
pub fn ktest(test: &TestFile) -> Vec<u8> {
    fn number(file: &mut Vec<u8>, number: usize) {
        file.extend((number as u32).to_be_bytes());
    }
    fn block(file: &mut Vec<u8>, bytes: &[u8]) {
        number(file, bytes.len());
        file.extend(bytes);
    }
    let mut inputs = wholes(test);
    inputs.retain(|input| input.source() != Source::Model);
    // The replay library hands objects out in order, so those that it is never asked for come last.
    inputs.sort_by_key(|input| input.source() != Source::Harness);
    let mut objects: Vec<_> = inputs.iter().map(|input| (input.name, input.bytes())).collect();
    objects.extend((!test.stdin.is_empty()).then(|| ("stdin", test.stdin_bytes())));

    let mut file = MAGIC.to_vec();
    number(&mut file, VERSION);
    // The command line is the program's name, which `ktest-tool` takes to be ASCII.
    let program = test.program.first().map_or("program", String::as_str);
    number(&mut file, 1);
    block(&mut file, program.replace(|c: char| !c.is_ascii(), "?").as_bytes());
    // The number and the length of symbolic arguments, which KLEE itself leaves at 0.
    [0, 0, objects.len()].into_iter().for_each(|count| number(&mut file, count));
    for (name, bytes) in objects {
        block(&mut file, name.as_bytes());
        block(&mut file, &bytes);
    }
    file
}
