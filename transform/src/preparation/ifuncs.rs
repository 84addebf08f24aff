//! Indirect functions. Each resolver runs once at the start, as under the dynamic linker.

use symjit_ir::{
    Builder, Call, ConstId, Function, Module, Op, SymbolId, SymbolKind, Type, TypeId, Value,
};

/// Makes each a function that calls through a variable, and gives those variables with their resolvers. One with
/// variable arguments cannot pass them on, and becomes undefined.
pub fn replace(module: &mut Module) -> Vec<(SymbolId, ConstId)> {
    let mut resolvers = Vec::new();
    for id in module.symbols.ids() {
        let SymbolKind::IFunc { ty: signature, resolver } = module.symbols[id].kind else {
            continue;
        };
        let Type::Function(own) = module.types[signature].clone() else { continue };
        let null = module.zero(TypeId::PTR);
        let variable = module.add_variable("symjit.resolved", null, false);
        // The callers know how each argument is passed.
        let calls = module
            .bodies()
            .flat_map(|(_, body)| body.placed())
            .filter_map(|(_, inst)| inst.op.call());
        let attrs = calls
            .filter(|call| module.as_symbol(call.callee) == Some(id))
            .map(|call| call.attrs.clone())
            .next();
        let attrs = attrs.unwrap_or_default();
        let body = (!own.variadic).then(|| {
            module.write_body(&own.params, |b, args| {
                let address = Value::Const(b.module.address(variable));
                let callee = b.load(TypeId::PTR, address);
                let call = Call { callee, signature, args: args.into(), attrs: attrs.clone() };
                let result = b.push(Op::Call(Box::new(call)), own.result);
                b.effect(Op::Ret((own.result != TypeId::VOID).then_some(result)));
            })
        });
        module.symbols[id].kind =
            SymbolKind::Function(Function { signature, attrs, personality: None, body });
        resolvers.push((variable, resolver));
    }
    resolvers
}

pub fn resolve(b: &mut Builder, resolvers: &[(SymbolId, ConstId)]) {
    for &(variable, resolver) in resolvers {
        let signature = b.module.types.function(TypeId::PTR, Vec::new());
        let call =
            Call { callee: Value::Const(resolver), signature, args: Vec::new(), attrs: Vec::new() };
        let (function, variable) =
            (b.push(Op::Call(Box::new(call)), TypeId::PTR), b.module.address(variable));
        b.store(function, Value::Const(variable));
    }
}
