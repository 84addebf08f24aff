//! Quoting names and strings, and making names unique.

use std::borrow::Cow;
use std::fmt::{Display, Write, from_fn};

use rustc_hash::FxHashSet;

use crate::{BlockId, Body, InstId, SideTable, TypeId};

/// A string in quotes, with LLVM's `\XX` escapes.
pub(super) fn quoted(bytes: &[u8]) -> impl Display {
    from_fn(move |f| {
        f.write_char('"')?;
        for &byte in bytes {
            match byte {
                b' '..=b'~' if byte != b'"' && byte != b'\\' => f.write_char(byte.into())?,
                _ => write!(f, "\\{byte:02X}")?,
            }
        }
        f.write_char('"')
    })
}

/// A name without its sigil, in quotes if it needs them.
pub(super) fn identifier(name: &str) -> impl Display {
    let is_bare = name.bytes().next().is_some_and(|first| !first.is_ascii_digit())
        && name.bytes().all(|byte| byte.is_ascii_alphanumeric() || b"-$._".contains(&byte));
    from_fn(move |f| if is_bare { f.write_str(name) } else { quoted(name.as_bytes()).fmt(f) })
}

/// Hands out each name once.
#[derive(Default)]
pub(super) struct UniqueNames<'a> {
    taken: FxHashSet<Cow<'a, str>>,
    suffix: usize,
}

impl<'a> UniqueNames<'a> {
    pub(super) fn claim(&mut self, wanted: &'a str) -> Cow<'a, str> {
        let mut name = Cow::Borrowed(wanted);
        while !self.taken.insert(name.clone()) {
            self.suffix += 1;
            name = format!("{wanted}.{}", self.suffix).into();
        }
        name
    }
}

/// What a value or block is called.
#[derive(Default)]
pub(super) enum LocalName<'a> {
    /// It is not in the function. Only a broken module shows this.
    #[default]
    Missing,
    Number(usize),
    Text(Cow<'a, str>),
}

impl Display for LocalName<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Missing => f.write_str("<missing>"),
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => identifier(text).fmt(f),
        }
    }
}

/// The names in one function. What has none is numbered in order, as LLVM demands.
#[derive(Default)]
pub(super) struct LocalNames<'a> {
    pub(super) values: SideTable<InstId, LocalName<'a>>,
    pub(super) blocks: SideTable<BlockId, LocalName<'a>>,
}

impl<'a> LocalNames<'a> {
    pub(super) fn new(body: &'a Body) -> Self {
        let mut unique = UniqueNames::default();
        let mut numbered = 0;
        let mut name = |wanted: &'a Option<Box<str>>| match wanted.as_deref() {
            None | Some("") => {
                numbered += 1;
                LocalName::Number(numbered - 1)
            }
            Some(text) => LocalName::Text(unique.claim(text)),
        };
        let mut names = Self::default();
        for &param in &body.params {
            names.values[param] = name(&body.insts[param].name);
        }
        for (id, block) in body.blocks.iter() {
            names.blocks[id] = name(&block.name);
            for &inst in block.insts.iter().filter(|&&inst| body.insts[inst].ty != TypeId::VOID) {
                names.values[inst] = name(&body.insts[inst].name);
            }
        }
        names
    }
}
