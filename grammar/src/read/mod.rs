//! Builds a module from the pieces that the grammar recognises, and resolves names.
//!
//! A name may be used before it is defined, so its first mention gets a provisional id. Blocks are put into the
//! order of their definitions at the end of each function, and symbols at the end of the file.

mod attributes;
mod constants;
mod debug;
mod floats;
mod foreign;
mod function;
mod instructions;
mod metadata;
mod source_types;
mod symbols;
mod types;

use std::borrow::Cow;
use std::fmt;

use symjit_ir::{DataLayout, Location, Module, Op, SideTable, StructId, TypeId};

pub use self::source_types::TypeReader;
use crate::error::{Cursor, Offset, Problem, Result, excerpt, fail};
use crate::scan::unquote;
pub(crate) use attributes::{Attribute, Flags, seed};
pub(crate) use constants::{Brackets, Literal};
pub(crate) use foreign::Unwind;
pub(crate) use instructions::{Argument, Metadata, plain_call};
pub(crate) use symbols::{Header, Parameter};

/// An operation and the type of its result.
pub(crate) type Typed = (Op, TypeId);

/// Where each named struct is defined.
pub(crate) type StructDefinitions = SideTable<StructId, Offset>;

/// The module so far, and the names in it.
pub(crate) struct Reader<'a> {
    module: Module,
    cursor: Cursor<'a>,
    types: types::TypeNames<'a>,
    symbols: symbols::Symbols<'a>,
    /// The function being read. It is empty between functions.
    function: function::Locals<'a>,
    debug: debug::Notes<'a>,
    /// How many bytes short literals such as `splat` have grown into.
    expanded: u64,
}

impl<'a> Reader<'a> {
    pub(crate) fn new(unit_name: &str, cursor: Cursor<'a>) -> Self {
        let mut module = Module::default();
        module.debug.units.push(unit_name.into());
        Self {
            module,
            cursor,
            types: Default::default(),
            symbols: Default::default(),
            function: Default::default(),
            debug: Default::default(),
            expanded: 0,
        }
    }

    pub(crate) fn set_source_name(&mut self, quoted: &str) {
        self.module.source_name = Some(unquote(quoted).into());
    }

    pub(crate) fn set_triple(&mut self, quoted: &str) {
        self.module.triple = Some(unquote(quoted).into());
    }

    pub(crate) fn set_layout(&mut self, at: Offset, quoted: &str) -> Result {
        match DataLayout::parse(&unquote(quoted)) {
            Ok(layout) => self.module.layout = layout,
            Err(part) => fail!(at, "`{}` is not a valid part of a data layout", excerpt(part)),
        }
        Ok(())
    }

    /// Resolves what had to wait for the end of the file.
    pub(crate) fn finish(mut self) -> Result<(Module, StructDefinitions)> {
        let struct_definitions = self.types.finish(&self.module.types)?;
        self.symbols.finish(&mut self.module)?;
        self.debug.finish(&mut self.module)?;
        Ok((self.module, struct_definitions))
    }

    /// The place of an offset that is not before any asked about earlier.
    fn location(&mut self, at: Offset) -> Location {
        let (line, column) = self.cursor.advance_to(at);
        Location { unit: 0, line, column, source: None }
    }
}

/// A count, index or size.
pub(crate) fn number<T: std::str::FromStr>(at: Offset, digits: &str) -> Result<T> {
    digits.parse().map_err(|_| {
        let bits = 8 * size_of::<T>();
        Problem::new(
            at,
            format!("expected a number from 0 to 2^{bits}-1, found `{}`", excerpt(digits)),
        )
    })
}

/// A name without its sigil. `%1` and `%"1"` differ, but `%a` and `%"a"` do not.
#[derive(Clone, PartialEq, Eq, Hash)]
enum Name<'a> {
    Number(u32),
    Text(Cow<'a, str>),
}

impl<'a> Name<'a> {
    fn new(spelling: &'a str) -> Self {
        match spelling.as_bytes().first() {
            Some(b'"') => Self::Text(unquote(spelling)),
            Some(b'0'..=b'9') => spelling.parse().map_or(Self::Text(spelling.into()), Self::Number),
            _ => Self::Text(spelling.into()),
        }
    }

    /// What the module keeps of a local name.
    fn text(&self) -> Option<Box<str>> {
        match self {
            Self::Number(_) => None,
            Self::Text(text) => Some(text.as_ref().into()),
        }
    }
}

impl fmt::Display for Name<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Number(number) => number.fmt(f),
            Self::Text(text) => excerpt(text).fmt(f),
        }
    }
}
