//! Passing over text without cutting it into tokens, and undoing escapes.

use std::borrow::Cow;
use std::fmt::Write;

/// How deep brackets may nest. It leaves room for the deepest constant of the deepest type.
pub(crate) const MAX_BRACKETS: u32 = 4 * symjit_ir::verify::MAX_NESTING;

/// The length of the white space and comments that `text` starts with.
#[inline]
pub(crate) fn blanks(text: &str) -> usize {
    let bytes = text.as_bytes();
    let mut len = 0;
    loop {
        match bytes.get(len) {
            Some(b' ' | b'\n' | b'\t' | b'\r' | b'\x0c') => len += 1,
            Some(b';' | b'/') => match comment(&text[len..]) {
                Some(comment) => len += comment,
                None => return len,
            },
            _ => return len,
        }
    }
}

/// The length of the comment that `text` starts with, if it does and the comment ends.
fn comment(text: &str) -> Option<usize> {
    match text.strip_prefix("/*") {
        Some(rest) => Some(rest.find("*/")? + "/**/".len()),
        None => text.starts_with(';').then(|| text.find('\n').unwrap_or(text.len())),
    }
}

/// Why brackets could not be passed over.
pub(crate) enum Unbalanced {
    Unclosed,
    TooDeep,
}

/// The length of the bracketed text that `text` starts with.
pub(crate) fn bracketed(text: &str) -> Result<usize, Unbalanced> {
    let bytes = text.as_bytes();
    let (open, close) = if text.starts_with('{') { (b'{', b'}') } else { (b'(', b')') };
    let (mut len, mut depth) = (0, 0);
    loop {
        let is_special =
            |&byte: &u8| matches!(byte, b'(' | b')' | b'{' | b'}' | b'"' | b';' | b'/');
        len += bytes[len..].iter().position(is_special).ok_or(Unbalanced::Unclosed)?;
        len += match bytes[len] {
            b'"' => text[len + 1..].find('"').ok_or(Unbalanced::Unclosed)? + 2,
            b';' | b'/' => comment(&text[len..]).ok_or(Unbalanced::Unclosed)?,
            byte if byte == open && depth == MAX_BRACKETS => return Err(Unbalanced::TooDeep),
            byte if byte == close && depth == 1 => return Ok(len + 1),
            byte => {
                depth = depth + u32::from(byte == open) - u32::from(byte == close);
                1
            }
        };
    }
}

/// The bytes that a quoted string stands for.
pub(crate) fn unescape(quoted: &str) -> Vec<u8> {
    let mut rest = quoted.trim_matches('"').as_bytes();
    let mut bytes = Vec::with_capacity(rest.len());
    let digit = |byte: u8| char::from(byte).to_digit(16);
    while let [first, tail @ ..] = rest {
        let (byte, after) = match (first, tail) {
            (b'\\', [b'\\', after @ ..]) => (b'\\', after),
            (b'\\', [high, low, after @ ..]) => match (digit(*high), digit(*low)) {
                (Some(high), Some(low)) => ((high * 16 + low) as u8, after),
                _ => (b'\\', tail),
            },
            _ => (*first, tail),
        };
        bytes.push(byte);
        rest = after;
    }
    bytes
}

/// The text that a quoted string stands for. Bytes that are not UTF-8 stay escaped, to keep names apart.
pub(crate) fn unquote(quoted: &str) -> Cow<'_, str> {
    if !quoted.contains('\\') {
        return quoted.trim_matches('"').into();
    }
    let mut text = String::new();
    for chunk in unescape(quoted).utf8_chunks() {
        text.push_str(chunk.valid());
        for byte in chunk.invalid() {
            let _ = write!(text, "\\{byte:02X}");
        }
    }
    text.into()
}
