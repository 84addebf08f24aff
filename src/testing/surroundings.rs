//! The files and the environment variables of a test. Each string has one character for each byte.

use serde::{Deserialize, Serialize};

use super::values::{bytes_to_text, text_to_bytes};
use crate::FileContents;

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct GivenFile {
    name: String,
    #[serde(flatten)]
    contents: Contents,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
#[serde(tag = "kind", rename_all = "lowercase")]
enum Contents {
    Bytes {
        value: String,
    },
    /// Its bytes are among the inputs, if the program opens it.
    Input {
        size: u32,
    },
    Absent,
    Folder,
}

#[derive(Clone, Debug, Serialize, Deserialize)]
pub struct Variable {
    name: String,
    /// Null if it is unset.
    value: Option<String>,
}

fn text(bytes: &[u8]) -> String {
    bytes_to_text(bytes.iter().copied())
}

impl GivenFile {
    pub fn new((name, contents): &(Vec<u8>, FileContents)) -> Self {
        let contents = match contents {
            FileContents::Bytes(bytes) => Contents::Bytes { value: text(bytes) },
            &FileContents::Arbitrary(size) => Contents::Input { size },
            FileContents::Folder => Contents::Folder,
            _ => Contents::Absent,
        };
        Self { name: text(name), contents }
    }

    pub fn read(&self) -> Result<(Vec<u8>, FileContents), String> {
        let contents = match &self.contents {
            Contents::Bytes { value } => FileContents::Bytes(text_to_bytes(value)?.into()),
            &Contents::Input { size } => FileContents::Arbitrary(size),
            Contents::Absent => FileContents::Absent,
            Contents::Folder => FileContents::Folder,
        };
        Ok((text_to_bytes(&self.name)?, contents))
    }
}

impl Variable {
    pub fn new((name, value): &(Vec<u8>, Option<Vec<u8>>)) -> Self {
        Self { name: text(name), value: value.as_deref().map(text) }
    }

    pub fn read(&self) -> Result<(Vec<u8>, Option<Vec<u8>>), String> {
        Ok((text_to_bytes(&self.name)?, self.value.as_deref().map(text_to_bytes).transpose()?))
    }
}
