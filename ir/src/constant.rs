//! Interned constants.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::{BlockId, Entity, Op, SymbolId, TypeId, entity};

entity!(
    /// An interned [`Constant`]: equal constants have equal ids.
    pub ConstId, "const"
);

/// A typed constant.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub struct Constant {
    /// Its type.
    pub ty: TypeId,
    /// Its value.
    pub kind: ConstantKind,
}

/// The value of a constant.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
pub enum ConstantKind {
    /// An integer or float of up to 64 bits, zero-extended. The null pointer is `Bits(0)`.
    Bits(u64),
    /// A wider integer or float: all its 64-bit limbs, least significant first.
    Wide(Box<[u64]>),
    /// `zeroinitializer` of an aggregate or vector. Scalars use `Bits` or `Wide`.
    Zero,
    /// `undef`.
    Undef,
    /// `poison`.
    Poison,
    /// `c"..."`.
    Bytes(Box<[u8]>),
    /// The members of a struct, array or vector.
    Aggregate(Box<[ConstId]>),
    /// The address of a function, variable or alias.
    Symbol(SymbolId),
    /// `blockaddress`.
    BlockAddress(SymbolId, BlockId),
    /// A constant expression: an operation whose operands are all constants.
    Expr(Box<Op>),
    /// Inline assembly, as the callee of a call.
    InlineAsm {
        /// The instructions.
        template: Box<[u8]>,
        /// The operand constraints.
        constraints: Box<[u8]>,
    },
    /// A constant that we only carry, by its spelling: `none`, or a metadata argument.
    Foreign(Box<str>),
}

/// The constants of a module.
#[derive(Clone, Default, Debug)]
pub struct Constants(IndexSet<Constant, FxBuildHasher>);

impl Constants {
    /// The id of a constant.
    pub fn intern(&mut self, ty: TypeId, kind: ConstantKind) -> ConstId {
        ConstId::new(self.0.insert_full(Constant { ty, kind }).0)
    }

    /// Every constant so far. Its parts come before each.
    pub fn ids(&self) -> impl Iterator<Item = ConstId> + use<> {
        (0..self.0.len()).map(ConstId::new)
    }
}

impl std::ops::Index<ConstId> for Constants {
    type Output = Constant;
    fn index(&self, id: ConstId) -> &Constant {
        &self.0[id.index()]
    }
}

impl Constant {
    /// Calls `visit` on each constant that this one is made of.
    pub fn for_each_part(&self, mut visit: impl FnMut(ConstId)) {
        match &self.kind {
            ConstantKind::Aggregate(members) => members.iter().copied().for_each(visit),
            ConstantKind::Expr(op) => op.for_each_operand(|operand| {
                if let crate::Value::Const(part) = operand {
                    visit(part);
                }
            }),
            _ => {}
        }
    }
}
