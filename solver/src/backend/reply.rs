//! Reading what an external solver prints. None of it is trusted.

use crate::semantics::mask;
use crate::term::{Term, Terms};

/// Cuts a stream of bytes into replies: single words, or balanced lists.
#[derive(Default)]
pub(super) struct Splitter {
    reply: Vec<u8>,
    depth: usize,
    /// The byte that ends the string, quoted symbol or comment being read.
    closer: Option<u8>,
}

impl Splitter {
    /// Takes the next byte, and returns the reply if that completes it.
    pub fn push(&mut self, byte: u8) -> Option<String> {
        match (self.closer, byte) {
            (Some(b'\n'), b'\n') => self.closer = None,
            (Some(b'\n'), _) => return None,
            (Some(closer), _) if byte == closer => self.closer = None,
            (Some(_), _) => {}
            (None, b';') => {
                self.closer = Some(b'\n');
                return None;
            }
            (None, b'"' | b'|') => self.closer = Some(byte),
            (None, b'(') => self.depth += 1,
            (None, b')') => self.depth = self.depth.saturating_sub(1),
            (None, _) => {}
        }
        self.reply.push(byte);
        if self.depth > 0 || self.closer.is_some() || !matches!(byte, b')' | b'\n') {
            return None;
        }
        let reply = self.unfinished();
        self.reply.clear();
        (!reply.is_empty()).then_some(reply)
    }

    /// What has been read of the next reply.
    pub fn unfinished(&self) -> String {
        String::from_utf8_lossy(&self.reply).trim().into()
    }
}

/// The values in a reply to `get-value`, if it gives just those of `variables`, in order.
pub(super) fn parse_values(reply: &str, variables: &[Term], terms: &Terms) -> Option<Vec<u64>> {
    let mut words =
        reply.split(|c: char| c.is_whitespace() || "()".contains(c)).filter(|w| !w.is_empty());
    let value = |&variable: &Term| {
        words.next().filter(|name| name.trim_matches('|') == variable.to_string())?;
        let value = match words.next()? {
            "_" => (words.next()?.strip_prefix("bv")?.parse().ok()?, words.next()?).0,
            word => match word.split_at_checked(2)? {
                ("#b", digits) => u64::from_str_radix(digits, 2).ok()?,
                ("#x", digits) => u64::from_str_radix(digits, 16).ok()?,
                _ => return None,
            },
        };
        (value <= mask(terms.width(variable))).then_some(value)
    };
    let values = variables.iter().map(value).collect();
    if words.next().is_some() { None } else { values }
}

/// The start of a solver's `text`, safe to show on one line.
pub(super) fn excerpt(text: &str) -> String {
    const MAX_CHARACTERS: usize = 200;
    let mut characters = text.trim().chars().map(|c| if c.is_control() { ' ' } else { c });
    let shown: String = characters.by_ref().take(MAX_CHARACTERS).collect();
    if characters.next().is_some() { format!("`{shown}...`") } else { format!("`{shown}`") }
}
