//! Gives one form to the struct in which a function returns several results.

use symjit_ir::{Body, Builder, ConstantKind, Module, Op, Rewrite, Value, rewrite};

/// Afterwards each such struct is a call's result that is only taken apart, or is built from zero for one `ret`.
pub fn normalise(module: &mut Module, body: &mut Body) {
    rewrite(module, body, |b, id| match b.body.insts[id].op {
        Op::Ret(Some(results)) => {
            let ty = b.type_of(results);
            if let Some(count) = b.module.types.member_count(ty) {
                let fields: Vec<_> =
                    (0..count as u32).map(|index| field(b, results, index)).collect();
                b.body.insts[id].op = Op::Ret(Some(b.tuple(ty, &fields)));
            }
            Rewrite::Keep
        }
        Op::ExtractValue { aggregate, ref path } => Rewrite::Replace(field(b, aggregate, path[0])),
        _ => Rewrite::Keep,
    });
    body.remove_dead_code();
}

/// A field of a struct of results, without taking apart what was just put together.
pub fn field(b: &mut Builder, mut aggregate: Value, index: u32) -> Value {
    while let Value::Local(id) = aggregate
        && let Op::InsertValue { aggregate: rest, member, ref path } = b.body.insts[id].op
    {
        if path[0] == index {
            return member;
        }
        aggregate = rest;
    }
    match (
        b.module.constant_kind(aggregate),
        b.module.types.member(b.type_of(aggregate), index.into()),
    ) {
        (Some(ConstantKind::Aggregate(members)), _) => Value::Const(members[index as usize]),
        (Some(ConstantKind::Zero), Some(ty)) => Value::Const(b.module.zero(ty)),
        (Some(_), Some(ty)) => Value::Const(b.module.constants.intern(ty, ConstantKind::Undef)),
        _ => b.field(aggregate, index),
    }
}
