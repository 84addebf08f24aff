//! Errors, and the places they point to.

/// What is wrong with a file, and where.
#[derive(Clone, PartialEq, Eq, Debug, thiserror::Error)]
#[error("{line}:{column}: {message}")]
pub struct Error {
    /// From 1.
    pub line: u32,
    /// From 1, in characters.
    pub column: u32,
    /// What was found, and what was expected.
    pub message: String,
}

/// A position in the text, in bytes. The limit on file size keeps it small.
pub(crate) type Offset = u32;

/// An [`Error`] whose line has not been counted yet.
#[derive(Debug)]
pub(crate) struct Problem {
    at: Offset,
    message: Box<str>,
}

pub(crate) type Result<T = (), E = Problem> = std::result::Result<T, E>;

impl Problem {
    #[cold]
    pub(crate) fn new(at: Offset, message: impl Into<Box<str>>) -> Self {
        Self { at, message: message.into() }
    }

    pub(crate) fn locate(self, text: &str) -> Error {
        let (line, column) = Cursor::new(text).advance_to(self.at);
        Error { line, column, message: self.message.into() }
    }
}

/// Returns a [`Problem`] at an offset.
macro_rules! fail {
    ($at:expr, $($message:tt)+) => {
        return Err($crate::error::Problem::new($at, format!($($message)+)))
    };
}
pub(crate) use fail;

/// The start of some input, short and printable enough for a message.
pub(crate) fn excerpt(text: &str) -> String {
    let mut shown: String = text.chars().take_while(|c| !c.is_control()).take(60).collect();
    if shown.len() < text.len() {
        shown.push_str("...");
    }
    shown
}

/// Counts lines and columns in one pass, for offsets that come in order.
pub(crate) struct Cursor<'a> {
    text: &'a [u8],
    offset: usize,
    line: u32,
    column: u32,
}

impl<'a> Cursor<'a> {
    pub(crate) fn new(text: &'a str) -> Self {
        Self { text: text.as_bytes(), offset: 0, line: 1, column: 1 }
    }

    pub(crate) fn advance_to(&mut self, offset: Offset) -> (u32, u32) {
        let mut passed = &self.text[self.offset..offset as usize];
        self.offset = offset as usize;
        if let Some(last) = passed.iter().rposition(|&byte| byte == b'\n') {
            self.line += passed.iter().map(|&byte| u32::from(byte == b'\n')).sum::<u32>();
            self.column = 1;
            passed = &passed[last + 1..];
        }
        let starts_character = |byte: &&u8| **byte & 0xc0 != 0x80;
        self.column += passed.iter().filter(starts_character).count() as u32;
        (self.line, self.column)
    }
}
