//! From the bytes of a file to its text.

use std::borrow::Cow;
use std::fmt::Write;

use crate::error::Problem;
use crate::{Error, MAX_FILE_SIZE};

const BITCODE: &str = "this is LLVM bitcode, not text; convert it with `llvm-dis FILE.bc`, \
                       or compile with `clang -S -emit-llvm` or `rustc --emit=llvm-ir`";
const MACHINE_CODE: &str = "this is compiled machine code, not LLVM text; \
                            compile the source with `clang -flto`, `clang -S -emit-llvm` or `rustc --emit=llvm-ir`";
const COMPRESSED: &str = "this is a compressed file, not LLVM text; unpack it first";
const UTF_32: &str = "this is UTF-32 text; save it as UTF-8";

/// How the files start that get mistaken for LLVM text.
const SIGNATURES: &[(&[u8], &str)] = &[
    (b"BC\xc0\xde", BITCODE),
    (b"\xde\xc0\x17\x0b", BITCODE),
    (b"\x7fELF", MACHINE_CODE),
    (b"\xcf\xfa\xed\xfe", MACHINE_CODE),
    (b"\xca\xfe\xba\xbe", MACHINE_CODE),
    (b"MZ\x90\0", MACHINE_CODE),
    (b"!<arch>\n", MACHINE_CODE),
    (b"\0asm", MACHINE_CODE),
    (b"\x1f\x8b", COMPRESSED),
    (b"PK\x03\x04", COMPRESSED),
    (b"\xfd7zXZ\0", COMPRESSED),
    (b"\x28\xb5\x2f\xfd", COMPRESSED),
    (b"\xff\xfe\0\0", UTF_32),
    (b"\0\0\xfe\xff", UTF_32),
];

/// How much of a file shows whether it is text.
const SAMPLE: usize = 1024;

/// The text of a file in UTF-8 or UTF-16, with no byte-order mark and with `\n` for each line end.
///
/// A byte that is not UTF-8 becomes its `\XX` escape, so a string keeps exactly the bytes it had.
///
/// # Errors
/// If the file is too large, or is not text.
pub fn decode(bytes: &[u8]) -> Result<Cow<'_, str>, Error> {
    check_size(bytes.len())?;
    if let Some((_, message)) = SIGNATURES.iter().find(|(start, _)| bytes.starts_with(start)) {
        return Err(at_start(message));
    }
    let text = match bytes {
        [0xef, 0xbb, 0xbf, rest @ ..] => utf8(rest),
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes)?.into(),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes)?.into(),
        // LLVM text starts with an ASCII character, whose other byte is zero.
        [b'\t'..=b'~', 0, ..] => utf16(bytes, u16::from_le_bytes)?.into(),
        [0, b'\t'..=b'~', ..] => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => utf8(bytes),
    };
    if looks_binary(&text) {
        return Err(at_start("this is a binary file, not LLVM text in UTF-8 or UTF-16"));
    }
    Ok(match (text.contains('\r'), text.contains('\n')) {
        (false, _) => text,
        (true, true) => text.replace("\r\n", "\n").into(),
        (true, false) => text.replace('\r', "\n").into(),
    })
}

pub(crate) fn check_size(size: usize) -> Result<(), Error> {
    if size > MAX_FILE_SIZE {
        let limit = MAX_FILE_SIZE >> 20;
        return Err(at_start(&format!(
            "the file has {size} bytes, more than the limit of {limit} MiB"
        )));
    }
    Ok(())
}

fn at_start(message: &str) -> Error {
    Error { line: 1, column: 1, message: message.into() }
}

/// Whether there are control characters early on, outside comments and strings.
fn looks_binary(text: &str) -> bool {
    let mut closer = None;
    text.bytes().take(SAMPLE).any(|byte| {
        match (closer, byte) {
            (Some(end), _) if byte == end => closer = None,
            (None, b';') => closer = Some(b'\n'),
            (None, b'"') => closer = Some(b'"'),
            _ => {}
        }
        closer.is_none() && byte < b'\t'
    })
}

fn utf8(bytes: &[u8]) -> Cow<'_, str> {
    if let Ok(text) = str::from_utf8(bytes) {
        return text.into();
    }
    let mut text = String::with_capacity(bytes.len());
    for chunk in bytes.utf8_chunks() {
        text.push_str(chunk.valid());
        // A lone backslash stands for itself, and must not pair up with that of our escape.
        let backslashes = chunk.valid().bytes().rev().take_while(|&byte| byte == b'\\').count();
        if backslashes % 2 == 1 && !chunk.invalid().is_empty() {
            text.push('\\');
        }
        for byte in chunk.invalid() {
            let _ = write!(text, "\\{byte:02X}");
        }
    }
    text.into()
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String, Error> {
    let (pairs, odd_byte) = bytes.as_chunks();
    let mut text = String::with_capacity(pairs.len());
    let damaged = |text: &str, how| Problem::new(text.len() as u32, how).locate(text);
    for character in char::decode_utf16(pairs.iter().map(|&pair| unit(pair))) {
        match character {
            Ok(character) => text.push(character),
            Err(_) => {
                return Err(damaged(&text, "this is not valid UTF-16; save the file as UTF-8"));
            }
        }
    }
    match odd_byte {
        // Tools that work on bytes add this to a file that seems to lack it.
        [] | [b'\n'] => Ok(text),
        _ => Err(damaged(&text, "this UTF-16 file ends in the middle of a character")),
    }
}
