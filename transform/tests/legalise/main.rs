//! Tests of legalisation. Programs that use it from end to end are in `tests/programs/legalise`.

mod differential;
mod refusals;
mod snapshots;

use symjit_ir::print::print;
use symjit_ir::verify::verify;
use symjit_ir::{Module, Op, Type, TypeId};
use symjit_transform::legalise::{Options, legalise};

fn parse(text: &str) -> Module {
    symjit_grammar::parse("test.ll", text).unwrap_or_else(|error| panic!("{error}"))
}

/// Legalises a module, and checks that the result is valid core IR.
fn legalised(mut module: Module, options: Options) -> Module {
    legalise(&mut module, options);
    verify(&module).unwrap_or_else(|error| panic!("{error:?} in\n{}", print(&module)));
    assert_core(&module);
    module
}

fn assert_core(module: &Module) {
    let is_core = |&ty: &TypeId| {
        matches!(module.types[ty], Type::Int(..=64) | Type::Void)
            || [TypeId::PTR, TypeId::FLOAT, TypeId::DOUBLE].contains(&ty)
    };
    let is_results =
        |ty| matches!(&module.types[ty], Type::Struct(all) if all.fields.iter().all(is_core));
    for (id, body) in module.bodies() {
        let name = &module.symbols[id].name;
        assert!(body.params.iter().all(|&param| is_core(&body.insts[param].ty)), "{name}");
        for (_, inst) in body.placed() {
            let takes_results =
                matches!(inst.op, Op::InsertValue { .. } | Op::ExtractValue { .. } | Op::Ret(_));
            let gives_results = matches!(inst.op, Op::InsertValue { .. } | Op::Call(_));
            assert!(
                is_core(&inst.ty) || (gives_results && is_results(inst.ty)),
                "{name}: {inst:?}"
            );
            inst.op.for_each_operand(|operand| {
                let ty = module.type_of(body, operand);
                assert!(is_core(&ty) || (takes_results && is_results(ty)), "{name}: {inst:?}");
            });
            if let Some(callee) = inst.op.call().and_then(|call| module.as_symbol(call.callee)) {
                let callee = &module.symbols[callee].name;
                assert!(
                    !callee.starts_with("llvm.") || callee.starts_with("llvm.lifetime."),
                    "{callee}"
                );
            }
        }
    }
}
