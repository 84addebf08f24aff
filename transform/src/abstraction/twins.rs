//! Makes each instruction that an abstract value can reach its abstract twin, and inserts `lift`, `lower`, `freeze`,
//! `thaw`, `choose` and `assume` where the two kinds of value meet.

use indexmap::IndexMap;
use symjit_ir::interface::{Kind, Service};
use symjit_ir::{
    BinaryOp, BlockId, Body, Builder, ConstantKind, InstId, IntPredicate, Module, Op, Rewrite,
    SideTable, SymbolId, Type, TypeId, Types, Value, rewrite,
};

use super::propagation::Propagation;

/// Rewrites every function, given the values that may be abstract.
pub fn insert(module: &mut Module, propagation: &Propagation) {
    for function in module.symbols.ids() {
        if let Some(signature) = abstract_signature(module, function, propagation)
            && let Some(function) = module.function_mut(function)
        {
            function.signature = signature;
        }
    }
    module.edit_bodies(|module, function, body| {
        let mut reached = SideTable::<InstId, bool>::default();
        for id in body.insts.ids().filter(|&id| propagation.value(function, id)) {
            let ty = body.insts[id].ty;
            body.insts[id].ty = twin(&mut module.types, ty, ty != TypeId::VOID);
            reached[id] = true;
        }
        expand_switches(module, body);
        lift_phi_operands(module, body);
        let result = module.signature(function).map_or(TypeId::VOID, |signature| signature.result);
        rewrite(module, body, |b, id| make_twin(b, id, reached[id], result));
        insert_choices(module, body);
    });
}

/// `α(ty)` if `is_abstract`, and otherwise `ty`.
fn twin(types: &mut Types, ty: TypeId, is_abstract: bool) -> TypeId {
    if is_abstract { types.intern(Type::Abstract(ty)) } else { ty }
}

/// The signature of a service between the phases.
fn service_signature(types: &mut Types, service: Service) -> TypeId {
    let mut type_of = |kind: Kind| twin(types, kind.ty(), kind.is_abstract());
    let (result, params) = (
        service.result().map_or(TypeId::VOID, &mut type_of),
        service.params().iter().copied().map(type_of).collect(),
    );
    types.function(result, params)
}

fn abstract_signature(
    module: &mut Module,
    function: SymbolId,
    propagation: &Propagation,
) -> Option<TypeId> {
    if let Some(service) = Service::of(module, function) {
        return Some(service_signature(&mut module.types, service));
    }
    let abstract_params: Vec<_> = module
        .body(function)?
        .params
        .iter()
        .map(|&param| propagation.value(function, param))
        .collect();
    let old = module.signature(function)?.clone();
    let types = &mut module.types;
    let params = old
        .params
        .into_iter()
        .zip(abstract_params)
        .map(|(ty, is_abstract)| twin(types, ty, is_abstract))
        .collect();
    let result = match types.as_struct(old.result).cloned() {
        Some(results) => {
            let fields = (0..)
                .zip(results.fields)
                .map(|(index, ty)| twin(types, ty, propagation.result(function, index)))
                .collect();
            types.tuple(fields)
        }
        None => twin(types, old.result, propagation.result(function, 0)),
    };
    Some(types.function(result, params))
}

fn is_abstract(b: &Builder, value: Value) -> bool {
    b.module.types.is_abstract(b.type_of(value))
}

fn lift(b: &mut Builder, value: Value) -> Value {
    if is_abstract(b, value) {
        return value;
    }
    let ty = b.type_of(value);
    let ty = twin(&mut b.module.types, ty, true);
    b.push(Op::Lift(value), ty)
}

/// Lifts or lowers a value to the type that its user wants.
fn convert(b: &mut Builder, value: Value, ty: TypeId) -> Value {
    match (is_abstract(b, value), b.module.types.is_abstract(ty)) {
        (false, true) => lift(b, value),
        (true, false) => b.push(Op::Lower(value), ty),
        _ => value,
    }
}

fn lift_phi_operands(module: &mut Module, body: &mut Body) {
    let mut wanted = SideTable::<BlockId, Vec<(InstId, usize, Value)>>::default();
    for (phi, incoming) in body.blocks.ids().flat_map(|block| body.phis(block)) {
        for (position, &(from, value)) in incoming.iter().enumerate() {
            if module.type_of(body, value) != body.insts[phi].ty {
                wanted[from].push((phi, position, value));
            }
        }
    }
    for block in body.blocks.ids().filter(|&block| !wanted[block].is_empty()) {
        before_terminator(module, body, block, |b| {
            for &(phi, position, value) in &wanted[block] {
                let lifted = lift(b, value);
                if let Op::Phi(incoming) = &mut b.body.insts[phi].op {
                    incoming[position].1 = lifted;
                }
            }
        });
    }
}

fn before_terminator<T>(
    module: &mut Module,
    body: &mut Body,
    block: BlockId,
    write: impl FnOnce(&mut Builder) -> T,
) -> T {
    let terminator = body.terminator(block);
    body.blocks[block].insts.pop();
    let result = write(&mut Builder { loc: body.insts[terminator].loc, module, body, block });
    body.blocks[block].insts.push(terminator);
    result
}

/// Gives an instruction operands of the types that it needs now. `result` is the function's result type.
fn make_twin(b: &mut Builder, id: InstId, is_reached: bool, result: TypeId) -> Rewrite {
    let (mut op, ty) = (b.body.insts[id].op.clone(), b.body.insts[id].ty);
    let is_twin = b.module.types.is_abstract(ty);
    match &mut op {
        Op::Phi(_) | Op::Lift(_) | Op::ExtractValue { .. } => {}
        Op::Load { pointer, .. } if is_twin => op = Op::Thaw { pointer: *pointer },
        Op::Store { value, pointer, .. }
            if is_reached || is_abstract(b, *value) || is_abstract(b, *pointer) =>
        {
            op = Op::Freeze { value: lift(b, *value), pointer: *pointer };
        }
        Op::Select { condition, then, otherwise } if is_twin && !is_abstract(b, *condition) => {
            (*then, *otherwise) = (lift(b, *then), lift(b, *otherwise));
        }
        Op::Ret(Some(value)) => {
            *value = match b.module.constant_kind(*value) {
                Some(ConstantKind::Zero) => Value::Const(b.module.zero(result)),
                _ => convert(b, *value, result),
            };
        }
        Op::InsertValue { aggregate, member, path } => {
            if let Value::Const(_) = aggregate {
                *aggregate = Value::Const(b.module.zero(result));
            }
            *member = convert(
                b,
                *member,
                b.module.types.member(result, path[0].into()).unwrap_or(TypeId::VOID),
            );
            b.body.insts[id].ty = result;
        }
        Op::Call(call) => {
            let Some(callee) =
                b.module.as_symbol(call.callee).and_then(|callee| b.module.function(callee))
            else {
                return Rewrite::Keep;
            };
            call.signature = callee.signature;
            let signature = b.module.types.signature(call.signature).clone();
            call.args
                .iter_mut()
                .zip(signature.params)
                .for_each(|(arg, param)| *arg = convert(b, *arg, param));
            if b.module.types.is_abstract(signature.result) && !is_twin {
                // A service whose result is abstract only if its arguments are.
                let value = b.push(op, signature.result);
                b.body.insts[id].op = Op::Lower(value);
                return Rewrite::Keep;
            }
            b.body.insts[id].ty = signature.result;
        }
        _ if is_twin => op.for_each_operand_mut(|operand| *operand = lift(b, *operand)),
        _ => {}
    }
    b.body.insts[id].op = op;
    Rewrite::Keep
}

/// Turns each `switch` on an abstract value into a chain of branches, one for each distinct target.
fn expand_switches(module: &mut Module, body: &mut Body) {
    for block in body.blocks.ids() {
        let terminator = body.terminator(block);
        let Op::Switch { value, default, ref cases } = body.insts[terminator].op else { continue };
        if !module.types.is_abstract(module.type_of(body, value)) {
            continue;
        }
        let mut labels = IndexMap::<BlockId, Vec<Value>>::new();
        for &(label, target) in cases.iter().filter(|case| case.1 != default) {
            labels.entry(target).or_default().push(Value::Const(label));
        }
        body.blocks[block].insts.pop();
        let condition_type = twin(&mut module.types, TypeId::I1, true);
        let mut b = Builder { loc: body.insts[terminator].loc, module, body, block };
        for (then, labels) in labels {
            let tests = labels.into_iter().map(|rhs| {
                b.push(Op::ICmp { predicate: IntPredicate::Eq, lhs: value, rhs }, condition_type)
            });
            let tests: Vec<_> = tests.collect();
            let condition =
                tests[1..].iter().fold(tests[0], |any, &test| b.binary(BinaryOp::Or, any, test));
            let otherwise = b.new_block("");
            b.effect(Op::CondBr { condition, then, otherwise });
            b.body.rename_predecessor(then, block, b.block);
            b.block = otherwise;
        }
        b.effect(Op::Br(default));
        b.body.rename_predecessor(default, block, b.block);
    }
}

/// Makes each branch on an abstract condition a `choose`, with an `assume` on both outgoing edges.
fn insert_choices(module: &mut Module, body: &mut Body) {
    for block in body.blocks.ids() {
        let terminator = body.terminator(block);
        let Op::CondBr { condition, then, otherwise } = body.insts[terminator].op else { continue };
        if !module.types.is_abstract(module.type_of(body, condition)) {
            continue;
        }
        body.insts[terminator].op = before_terminator(module, body, block, |b| {
            let choice = b.push(Op::Choose(condition), TypeId::I1);
            let [then, otherwise] = [(then, true), (otherwise, false)].map(|(target, holds)| {
                b.block = b.new_block(if holds { "assume.true" } else { "assume.false" });
                b.effect(Op::Assume { condition, holds });
                b.effect(Op::Br(target));
                b.body.rename_predecessor(target, block, b.block);
                b.block
            });
            Op::CondBr { condition: choice, then, otherwise }
        });
    }
}
