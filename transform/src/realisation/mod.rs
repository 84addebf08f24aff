//! Phase 2 of Lauko, Ročkai and Barnat: each abstract type becomes a pair of bits and a handle, and each abstract
//! instruction a call of its lifter.
//!
//! The paper links a domain's code into the program. Here a lifter calls the runtime, so one realised program runs in
//! any domain.

mod lifters;

use symjit_ir::interface::SeedSite;
use symjit_ir::{
    Builder, Call, ConstantKind, FunctionType, InstId, Module, Op, Rewrite, SideTable, StructType,
    SymbolId, Type, TypeId, Types, Value, rewrite,
};

use lifters::pair_type;

/// Runs phase 2. The result lists the `lift(*)`s, which the realised program knows by number.
pub fn realise(module: &mut Module) -> Vec<SeedSite> {
    let _span = tracing::info_span!("phase 2").entered();
    let mut realised = SideTable::<TypeId, Option<TypeId>>::default();
    for ty in module.types.ids() {
        realised[ty] = realise_type(&mut module.types, ty, &realised);
    }
    let realise = |ty: TypeId| realised[ty].unwrap_or(ty);
    for symbol in module.symbols.ids() {
        module
            .function_mut(symbol)
            .into_iter()
            .for_each(|function| function.signature = realise(function.signature));
    }

    let mut seeds = Vec::new();
    module.edit_bodies(|module, function, body| {
        body.insts.values_mut().for_each(|inst| inst.ty = realise(inst.ty));
        rewrite(module, body, |b, id| {
            let mut op = std::mem::replace(&mut b.body.insts[id].op, Op::Unreachable);
            op.for_each_operand_mut(|operand| {
                if b.module.constant_kind(*operand) == Some(&ConstantKind::Zero) {
                    *operand = Value::Const(b.module.zero(realise(b.type_of(*operand))));
                }
            });
            if let Op::Call(call) = &mut op {
                call.signature = realise(call.signature);
            }
            realise_inst(b, id, op, function, &mut seeds)
        });
    });
    seeds
}

/// `ρ(ty)`, if that differs from `ty`. Its parts have been realised.
fn realise_type(
    types: &mut Types,
    ty: TypeId,
    realised: &SideTable<TypeId, Option<TypeId>>,
) -> Option<TypeId> {
    let part = |&ty: &TypeId| realised[ty].unwrap_or(ty);
    let new = match &types[ty] {
        &Type::Abstract(inner) => return Some(pair_type(types, inner)),
        Type::Struct(old) => {
            Type::Struct(StructType { fields: old.fields.iter().map(part).collect(), ..*old })
        }
        Type::Function(old) => Type::Function(FunctionType {
            result: part(&old.result),
            params: old.params.iter().map(part).collect(),
            ..*old
        }),
        _ => return None,
    };
    Some(types.intern(new))
}

fn realise_inst(
    b: &mut Builder,
    id: InstId,
    op: Op,
    function: SymbolId,
    seeds: &mut Vec<SeedSite>,
) -> Rewrite {
    let ty = b.body.insts[id].ty;
    let (lifter, args) = match op {
        Op::Lift(value) => return Rewrite::Replace(lifters::concrete_pair(b, value)),
        Op::LiftAny(seed) => {
            let contents = lifters::contents(&b.module.types, ty);
            let number = b.word(seeds.len() as u64);
            seeds.push(SeedSite { seed: *seed, ty: contents, function, loc: b.loc });
            (lifters::any(b.module, contents), vec![number])
        }
        _ => {
            let types: Vec<_> =
                op.operands().into_iter().map(|operand| b.type_of(operand)).collect();
            let Some(lifter) = lifters::of(b.module, &op, &types, ty) else {
                b.body.insts[id].op = op;
                return Rewrite::Keep;
            };
            (lifter, op.operands().to_vec())
        }
    };
    let signature = b.module.function(lifter).map_or(TypeId::VOID, |function| function.signature);
    let callee = Value::Const(b.module.address(lifter));
    b.body.insts[id].op = Op::Call(Box::new(Call { callee, signature, args, attrs: Vec::new() }));
    Rewrite::Keep
}
