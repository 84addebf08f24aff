//! Bad usage and bad input.

use std::fmt;

use symjit_limits::Spent;

use crate::snippet::{self, printable};

/// Why a program could not be read or started. It displays as a diagnostic.
#[derive(Clone, Debug)]
pub struct Error {
    pub(crate) message: String,
    pub(crate) place: Option<ErrorPlace>,
    /// Set if nothing is wrong but that a limit broke the work off. It becomes a report before a user sees it.
    pub(crate) spent: Option<Spent>,
}

#[derive(Clone, Debug)]
pub(crate) struct ErrorPlace {
    pub file: String,
    pub line: u32,
    pub column: u32,
    /// The text of that line.
    pub text: Option<String>,
}

impl Error {
    pub(crate) fn new(message: impl fmt::Display) -> Self {
        Self { message: message.to_string(), place: None, spent: None }
    }

    /// An error at a line and column of `text`, which is the contents of `file`.
    pub(crate) fn at(message: String, file: &str, text: &str, line: u32, column: u32) -> Self {
        Self {
            message,
            spent: None,
            place: Some(ErrorPlace {
                file: file.into(),
                line,
                column,
                text: snippet::line(text, line),
            }),
        }
    }
}

impl From<Spent> for Error {
    fn from(spent: Spent) -> Self {
        Self { spent: Some(spent), ..Self::new("a limit was reached") }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let message = self.message.lines().map(printable).collect::<Vec<_>>().join("\n");
        let Some(ErrorPlace { file, line, column, text }) = &self.place else {
            return write!(f, "error: {message}");
        };
        write!(f, "{}:{line}:{column}: error: {message}", printable(file))?;
        text.iter().try_for_each(|text| write!(f, "\n{}", snippet::render(text, *line, *column)))
    }
}

impl std::error::Error for Error {}
