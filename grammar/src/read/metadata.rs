//! Looks into the metadata nodes that the lexer passed over. Few are ever opened.

use rustc_hash::FxHashMap;
use symjit_ir::{Arena, entity};

use crate::scan;

entity!(
    /// What tells a node from every other.
    pub(super) NodeId, "!"
);

/// A node such as `!DILocation(line: 3, scope: !7)`.
#[derive(Clone, Copy)]
pub(super) struct MetadataNode<'a> {
    pub(super) id: NodeId,
    /// Unless it is written where it is used.
    pub(super) number: Option<u32>,
    text: &'a str,
}

/// The nodes of a file.
#[derive(Default)]
pub(super) struct Nodes<'a> {
    texts: Arena<NodeId, &'a str>,
    /// By number. Compilers count up from zero, and a hash table would miss the cache for each instruction.
    dense: Vec<Option<NodeId>>,
    /// Those whose numbers are far ahead of the rest.
    sparse: FxHashMap<usize, NodeId>,
    /// Those that are written where they are used, by the address of their text.
    unnumbered: FxHashMap<usize, NodeId>,
}

impl<'a> Nodes<'a> {
    pub(super) fn define(&mut self, name: &str, text: &'a str) {
        let Ok(number) = name[1..].parse::<usize>() else { return };
        let id = self.texts.push(text);
        if number <= 2 * self.texts.len() {
            self.dense.resize(self.dense.len().max(number + 1), None);
            self.dense[number] = Some(id);
        } else {
            self.sparse.insert(number, id);
        }
    }

    /// The node that is written here, or whose number is. Text that was cut from a larger file may lack it.
    pub(super) fn get(&mut self, reference: &'a str) -> Option<MetadataNode<'a>> {
        if let Ok(number) = reference.strip_prefix('!')?.parse() {
            return self.numbered(number);
        }
        let entry = self.unnumbered.entry(reference.as_ptr().addr());
        let id = *entry.or_insert_with(|| self.texts.push(reference));
        Some(MetadataNode { id, number: None, text: self.texts[id] })
    }

    pub(super) fn numbered(&self, number: usize) -> Option<MetadataNode<'a>> {
        let dense = self.dense.get(number).copied().flatten();
        let id = dense.or_else(|| self.sparse.get(&number).copied())?;
        Some(MetadataNode { id, number: number.try_into().ok(), text: self.texts[id] })
    }

    /// Each node, without its number.
    pub(super) fn all(&self) -> impl Iterator<Item = MetadataNode<'a>> {
        self.texts.iter().map(|(id, &text)| MetadataNode { id, number: None, text })
    }
}

impl<'a> MetadataNode<'a> {
    pub(super) fn is(self, kind: &str) -> bool {
        self.text[1..].strip_prefix(kind).is_some_and(|rest| rest.starts_with(['(', ' ']))
    }

    /// The members of a list such as `!{!3, null}`.
    pub(super) fn items(self) -> impl Iterator<Item = &'a str> {
        let inside = self.text.strip_prefix("!{").and_then(|rest| rest.strip_suffix('}'));
        let mut rest = inside.unwrap_or("").trim_ascii();
        std::iter::from_fn(move || {
            let (item, after) = rest.split_at(Some(value_len(rest)).filter(|&len| len > 0)?);
            rest = after.strip_prefix(',').unwrap_or(after).trim_ascii_start();
            Some(item.trim_ascii_end())
        })
    }

    /// What is between its parentheses.
    pub(super) fn contents(self) -> &'a str {
        let inside = self.text.split_once('(').and_then(|(_, rest)| rest.strip_suffix(')'));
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
