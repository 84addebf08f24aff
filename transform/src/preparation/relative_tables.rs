//! Optimisers store tables of pointers as 32-bit distances from the table, which cannot hold an object id.
//! Each such table gets a twin with whole pointers.

use rustc_hash::FxHashMap;
use symjit_ir::{
    BinaryOp, CastOp, ConstId, ConstantKind, Module, Op, Rewrite, SymbolId, SymbolKind, TypeId,
    Value, rewrite,
};

use super::{callee_name, calls};

const INTRINSIC: &str = "llvm.load.relative.";

pub fn widen(module: &mut Module) {
    if !module.symbols.values().any(|symbol| symbol.name.starts_with(INTRINSIC)) {
        return;
    }
    let mut twins = FxHashMap::default();
    module.edit_bodies(|module, _, body| {
        rewrite(module, body, |b, id| {
            let (op, ty) = (&b.body.insts[id].op, b.body.insts[id].ty);
            let (Op::Call(call), true) =
                (op, callee_name(b.module, op).is_some_and(|name| name.starts_with(INTRINSIC)))
            else {
                return Rewrite::Keep;
            };
            let args = call.args.clone();
            if let [table, offset] = args[..]
                && b.module.types.int_width(b.type_of(offset)).is_some()
                && let Some(table) =
                    without_casts(b.module, table).and_then(|table| b.module.as_symbol(table))
                && let Some(twin) = *twins.entry(table).or_insert_with(|| twin(b.module, table))
            {
                // An entry had four bytes and now has eight.
                let (base, indices) = (Value::Const(b.module.address(twin)), vec![offset]);
                let entry = b.push(
                    Op::GetElementPtr { source: TypeId::I16, base, indices, inbounds: true },
                    TypeId::PTR,
                );
                return Rewrite::Replace(b.load(ty, entry));
            }
            calls::unsupported(b, ty, "`llvm.load.relative` on anything but a constant table")
        });
    });
}

fn without_casts(module: &Module, value: Value) -> Option<Value> {
    match module.constant_kind(value)? {
        ConstantKind::Expr(op) => match **op {
            Op::Cast { op: CastOp::Bitcast | CastOp::Trunc | CastOp::PtrToInt, value } => {
                without_casts(module, value)
            }
            _ => Some(value),
        },
        _ => Some(value),
    }
}

fn twin(module: &mut Module, table: SymbolId) -> Option<SymbolId> {
    let SymbolKind::Variable(variable) = &module.symbols[table].kind else { return None };
    let ConstantKind::Aggregate(entries) =
        &module.constants[variable.initialiser.filter(|_| variable.constant)?].kind
    else {
        return None;
    };
    let target = |&entry: &ConstId| {
        let ConstantKind::Expr(op) =
            module.constant_kind(without_casts(module, Value::Const(entry))?)?
        else {
            return None;
        };
        let Op::Binary { op: BinaryOp::Sub, lhs, rhs, .. } = **op else { return None };
        let Value::Const(target) = without_casts(module, lhs)? else { return None };
        let is_relative = module.as_symbol(without_casts(module, rhs)?) == Some(table);
        (is_relative
            && module.constants[entry].ty == TypeId::I32
            && module.constants[target].ty == TypeId::PTR)
            .then_some(target)
    };
    let targets: Box<[_]> = entries.iter().map(target).collect::<Option<_>>()?;
    let (ty, name) =
        (module.types.array(targets.len() as u64, TypeId::PTR), module.symbols[table].name.clone());
    let initialiser = module.constants.intern(ty, ConstantKind::Aggregate(targets));
    Some(module.add_variable(&name, initialiser, true))
}
