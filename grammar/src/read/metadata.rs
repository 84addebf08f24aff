//! Looks into the metadata nodes that the lexer passed over. Few are ever opened.

use rustc_hash::FxHashMap;

use crate::scan;

/// The text of a node such as `!DILocation(line: 3, scope: !7)`.
#[derive(Clone, Copy)]
pub(super) struct Node<'a>(&'a str);

/// The numbered nodes of a file.
#[derive(Default)]
pub(super) struct Nodes<'a>(FxHashMap<u32, Node<'a>>);

impl<'a> Nodes<'a> {
    pub(super) fn define(&mut self, name: &str, text: &'a str) {
        if let Ok(number) = name[1..].parse() {
            self.0.insert(number, Node(text));
        }
    }

    /// The node that is written here, or whose number is. Text that was cut from a larger file may lack it.
    pub(super) fn get(&self, reference: &'a str) -> Option<Node<'a>> {
        match reference.strip_prefix('!')?.parse() {
            Ok(number) => self.0.get(&number).copied(),
            Err(_) => Some(Node(reference)),
        }
    }
}

impl<'a> Node<'a> {
    /// What tells this node from every other: where its text is.
    pub(super) fn identity(self) -> usize {
        self.0.as_ptr().addr()
    }

    pub(super) fn is(self, kind: &str) -> bool {
        self.0[1..].strip_prefix(kind).is_some_and(|rest| rest.starts_with(['(', ' ']))
    }

    /// What is between its parentheses.
    pub(super) fn contents(self) -> &'a str {
        let inside = self.0.split_once('(').and_then(|(_, rest)| rest.strip_suffix(')'));
        inside.unwrap_or("").trim_ascii()
    }

    /// The value of each of these fields. One that is missing is empty.
    pub(super) fn fields<const N: usize>(self, keys: [&str; N]) -> [&'a str; N] {
        let mut values = [""; N];
        let mut missing = N;
        let mut rest = self.contents();
        while missing > 0
            && let Some(colon) = rest.bytes().position(|byte| byte == b':')
        {
            let key = rest[scan::blanks(&rest[..colon])..colon].trim_ascii_end();
            rest = &rest[colon + 1..];
            rest = &rest[scan::blanks(rest)..];
            let (value, after) = rest.split_at(value_len(rest));
            if let Some(index) = keys.iter().position(|&wanted| wanted == key) {
                values[index] = value.trim_ascii_end();
                missing -= 1;
            }
            rest = &after[scan::blanks(after)..];
            rest = rest.strip_prefix(',').unwrap_or(rest);
            rest = &rest[scan::blanks(rest)..];
        }
        values
    }
}

/// The length of the field value that `text` starts with.
fn value_len(text: &str) -> usize {
    let mut len = 0;
    while let Some(byte) = text.as_bytes().get(len) {
        let skipped = match byte {
            b',' | b';' | b'/' => break,
            b'"' => text[len + 1..].find('"').map(|inner| inner + 2),
            b'(' | b'{' => scan::bracketed(&text[len..]).ok(),
            _ => Some(1),
        };
        len = skipped.map_or(text.len(), |skipped| len + skipped);
    }
    len
}
