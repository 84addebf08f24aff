//! Sorts out the flat lists of flags and attributes. Those that do not change what a program does are dropped.

use symjit_ir::{
    Access, AtomicOrdering, ConstId, Origin, ParamAttrs, RmwOp, Seed, Signedness, TypeId, Value,
    WrapFlags,
};

use crate::error::{Offset, Problem, Result, excerpt, fail};
use crate::scan::unquote;

/// Something said about a symbol, parameter or `alloca`.
#[derive(Clone, Copy)]
pub(crate) enum Attribute<'a> {
    Word(&'a str),
    Align(u64),
    ByVal(TypeId),
    StructResult(TypeId),
    AddressSpace(u32),
    Section(&'a str),
    Personality(ConstId),
    /// A name such as `!dbg`, and its node.
    Metadata(&'a str, &'a str),
    /// How many elements an `alloca` has.
    Count(Value),
    Other,
}

impl Attribute<'_> {
    pub(crate) fn add_to(self, mut attrs: ParamAttrs) -> ParamAttrs {
        match self {
            Self::Word("signext") => attrs.extension = Some(Signedness::Signed),
            Self::Word("zeroext") => attrs.extension = Some(Signedness::Unsigned),
            Self::Align(align) => attrs.align = Some(align),
            Self::ByVal(ty) => attrs.byval = Some(ty),
            Self::StructResult(ty) => attrs.sret = Some(ty),
            _ => {}
        }
        attrs
    }
}

/// The attributes of each parameter or argument, without the empty ones at the end.
pub(super) fn trimmed(
    attrs: impl DoubleEndedIterator<Item = ParamAttrs> + ExactSizeIterator + Clone,
) -> Vec<ParamAttrs> {
    let last = attrs.clone().rposition(|attrs| attrs != ParamAttrs::default());
    attrs.take(last.map_or(0, |last| last + 1)).collect()
}

/// A run of words in an instruction.
#[derive(Clone, Copy, Default)]
pub(crate) struct Flags<'a> {
    pub(super) wrap: WrapFlags,
    pub(super) inbounds: bool,
    pub(crate) weak: bool,
    volatile: bool,
    atomic: bool,
    /// The first one given. That of a failed `cmpxchg` comes second.
    ordering: Option<AtomicOrdering>,
    /// Where a predicate or operation stands.
    last: &'a str,
}

impl<'a> Flags<'a> {
    pub(crate) fn with(mut self, word: &'a str) -> Self {
        match word {
            "nsw" => self.wrap.nsw = true,
            "nuw" => self.wrap.nuw = true,
            "inbounds" => self.inbounds = true,
            "weak" => self.weak = true,
            "volatile" => self.volatile = true,
            "atomic" => self.atomic = true,
            _ => self.ordering = self.ordering.or(AtomicOrdering::from_keyword(word)),
        }
        Self { last: word, ..self }
    }

    /// How memory is accessed, from the words before the operands and those after them.
    pub(crate) fn access(self, at: Offset, after: Self, align: Option<u64>) -> Result<Access> {
        if !self.atomic && !after.last.is_empty() {
            fail!(
                at,
                "found `{}` after the operands of an access that is not `atomic`",
                excerpt(after.last)
            );
        }
        let ordering = self.atomic.then(|| after.ordering(at)).transpose()?;
        Ok(Access { align, volatile: self.volatile, ordering })
    }

    pub(crate) fn ordering(self, at: Offset) -> Result<AtomicOrdering> {
        self.keyword(at, "an ordering such as `seq_cst`", |_| self.ordering)
    }

    pub(crate) fn rmw_op(self, at: Offset) -> Result<RmwOp> {
        self.keyword(at, "an operation such as `xchg` or `add`", RmwOp::from_keyword)
    }

    /// What the last word means.
    pub(super) fn keyword<T>(
        self,
        at: Offset,
        expected: &str,
        meaning: impl Fn(&str) -> Option<T>,
    ) -> Result<T> {
        meaning(self.last).ok_or_else(|| {
            let found = if self.last.is_empty() {
                "none".into()
            } else {
                format!("`{}`", excerpt(self.last))
            };
            Problem::new(at, format!("expected {expected}, found {found}"))
        })
    }
}

/// `input signed "x"`.
pub(crate) fn seed(at: Offset, origin: &str, signedness: &str, name: &str) -> Result<Box<Seed>> {
    let Some(origin) = Origin::from_keyword(origin) else {
        fail!(at, "expected `input` or `uninit`, found `{}`", excerpt(origin))
    };
    let signedness = match signedness {
        "signed" => Signedness::Signed,
        "unsigned" => Signedness::Unsigned,
        other => fail!(at, "expected `signed` or `unsigned`, found `{}`", excerpt(other)),
    };
    Ok(Box::new(Seed { origin, name: unquote(name).into(), signedness }))
}
