//! What a row of the table of services means, and the code that is made from it.

use std::slice::Iter;

use super::{AccessMode, ArgumentType, Fault, FloatFunction, Property, Stage, Storage};
use crate::abi::Shape;
use crate::{BinaryOp, CastOp, FloatPredicate, IntPredicate, TypeId};

/// What a service takes or gives.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Kind {
    /// A concrete `i64`. Phase 1 lowers an abstract argument.
    Word,
    /// A concrete `ptr`. Phase 1 lowers an abstract argument.
    Address,
    /// An `i64` that may be abstract. After phase 2 it is its bits and a handle.
    AnyWord,
    /// A `ptr` that may be abstract. After phase 2 it is its bits and a handle.
    AnyAddress,
}

impl Kind {
    /// Its type before phase 1.
    pub fn ty(self) -> TypeId {
        match self {
            Self::Word | Self::AnyWord => TypeId::I64,
            Self::Address | Self::AnyAddress => TypeId::PTR,
        }
    }

    /// Whether it may be abstract.
    pub fn is_abstract(self) -> bool {
        matches!(self, Self::AnyWord | Self::AnyAddress)
    }
}

/// How a call to a service can end, apart from returning.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Debug)]
pub enum Control {
    /// It always returns.
    Returns,
    /// It may end the path.
    Stops,
    /// It may suspend the program, which makes the same call again when it is resumed.
    Suspends,
}

/// An argument that may be abstract, as it arrives after phase 2.
#[derive(Clone, Copy, Debug)]
pub struct Pair {
    /// Its value, if it is concrete.
    pub bits: u64,
    /// 0 if it is concrete.
    pub handle: u32,
}

/// What an argument is read as.
pub(super) trait Decode {
    fn decode(words: &mut Iter<u64>) -> Self;
}

impl Decode for Pair {
    #[inline]
    fn decode(words: &mut Iter<u64>) -> Self {
        Self { bits: u64::decode(words), handle: u32::decode(words) }
    }
}

/// Only our own code calls services, so each number is valid.
macro_rules! decode_from_word {
    ($($ty:ty = $decode:expr;)*) => {$(
        impl Decode for $ty {
            #[inline]
            fn decode(words: &mut Iter<u64>) -> Self {
                let decode: fn(u64) -> Self = $decode;
                decode(words.next().copied().unwrap_or(0))
            }
        }
    )*};
}

decode_from_word! {
    u64 = |word| word;
    u32 = |word| word as u32;
    u8 = |word| word as u8;
    usize = |word| word as usize;
    bool = |word| word != 0;
    Shape = Shape::from_code;
    AccessMode = AccessMode::from_code;
    ArgumentType = ArgumentType::from_code;
    BinaryOp = |word| BinaryOp::ALL[word as usize];
    CastOp = |word| CastOp::ALL[word as usize];
    IntPredicate = |word| IntPredicate::ALL[word as usize];
    FloatPredicate = |word| FloatPredicate::ALL[word as usize];
    FloatFunction = |word| FloatFunction::ALL[word as usize];
    Fault = |word| Fault::ALL[word as usize];
    Storage = |word| Storage::ALL[word as usize];
    Property = |word| Property::ALL[word as usize];
    Stage = |word| Stage::ALL[word as usize];
}

/// The type that the runtime gets an argument as.
macro_rules! decoded {
    (Word) => {
        u64
    };
    (Address) => {
        u64
    };
    (AnyWord) => {
        Pair
    };
    (AnyAddress) => {
        Pair
    };
    (Word as $ty:ty) => {
        $ty
    };
}

/// A row is `Control Variant = symbol(parameter: Kind, ...) -> Kind`. `Word as T` has the runtime get a `T`.
macro_rules! services {
    ($($(#[$group_doc:meta])* $group:ident($calls:ident) {
        $($(#[$doc:meta])* $control:ident $variant:ident
            = $name:ident($($param:ident: $kind:ident $(as $ty:ty)?),*) $(-> $result:ident)?;)*
    })*) => {
        /// A function of the runtime.
        #[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
        pub enum Service {
            $($($(#[$doc])* #[doc = concat!("\n\nArguments: `(", stringify!($($param),*), ")`.")] $variant,)*)*
        }

        /// A call of a service, with its arguments by name.
        #[derive(Clone, Copy, Debug)]
        pub enum ServiceCall {
            $($(#[$group_doc])* $group($calls),)*
        }

        $(
            $(#[$group_doc])*
            #[derive(Clone, Copy, Debug)]
            #[allow(missing_docs, reason = "each is documented as a `Service`")]
            pub enum $calls {
                $($variant { $($param: decoded!($kind $(as $ty)?)),* },)*
            }
        )*

        impl Service {
            /// Every service, so that `ALL[x as usize] == x`.
            pub const ALL: &[Self] = &[$($(Self::$variant,)*)*];

            /// Its symbol.
            pub fn name(self) -> &'static str {
                match self { $($(Self::$variant => concat!("__symjit_", stringify!($name)),)*)* }
            }

            /// The service with this symbol.
            pub fn from_name(name: &str) -> Option<Self> {
                match name.strip_prefix("__symjit_")? { $($(stringify!($name) => Some(Self::$variant),)*)* _ => None }
            }

            /// What it takes.
            pub fn params(self) -> &'static [Kind] {
                match self { $($(Self::$variant => &[$(Kind::$kind),*],)*)* }
            }

            /// What it gives.
            pub fn result(self) -> Option<Kind> {
                match self { $($(Self::$variant => None$(.or(Some(Kind::$result)))?,)*)* }
            }

            /// How a call can end.
            pub fn control(self) -> Control {
                match self { $($(Self::$variant => Control::$control,)*)* }
            }

            /// Its call with these words as arguments.
            #[inline]
            pub fn decode(self, words: &[u64]) -> ServiceCall {
                let words = &mut words.iter();
                match self {
                    $($(Self::$variant => ServiceCall::$group($calls::$variant { $($param: Decode::decode(words)),* }),)*)*
                }
            }
        }
    };
}

pub(super) use {decoded, services};
