//! What is not defined: functions that are only declared, `undef` and `poison`.

use symjit_ir::interface::{Fault, Service};
use symjit_ir::{
    Body, Builder, ConstantKind, InstId, Module, Op, Origin, Rewrite, Seed, SideTable, Signedness,
    SymbolId, SymbolKind, TypeId, Value, rewrite,
};

use super::{Assumption, Purpose, stack};
use crate::code::replace_operands;

/// How the names start that verifiers give a meaning to.
const VERIFIERS: [&str; 17] = [
    "__CPROVER_",
    "__CBMC_",
    "__VERIFIER_",
    "__ESBMC_",
    "__SMACK_",
    "__llbmc_",
    "__SEA_",
    "sea_",
    "verifier.",
    "klee_",
    "symjit_",
    "kani_",
    "crucible_",
    "crux_",
    "Frama_C_",
    "__ikos_",
    "__CRAB_",
];

/// The name in the source of a C++ function that is in no namespace.
pub fn unmangled(name: &str) -> &str {
    let plain = name.strip_prefix("_Z").and_then(|rest| {
        let text = rest.trim_start_matches(|c: char| c.is_ascii_digit());
        text.get(..rest[..rest.len() - text.len()].parse().ok()?)
    });
    plain.unwrap_or(name)
}

/// Whether a function may be an assertion, an assumption or the like, so that a call of it must never be ignored.
pub fn is_verifiers(name: &str) -> bool {
    let name = unmangled(name);
    VERIFIERS.iter().any(|start| name.starts_with(start))
        || matches!(name, "assert" | "assume" | "sassert")
}

/// A call of an undefined function ends its path or, if `arbitrary`, gives an arbitrary result.
pub fn replace_calls(module: &mut Module, arbitrary: bool, assumptions: &mut Vec<Assumption>) {
    let mut noted = SideTable::<SymbolId, bool>::default();
    module.edit_bodies(|module, _, body| {
        let mut is_last = SideTable::<InstId, bool>::default();
        for block in body.blocks.values() {
            if let [.., last, end] = block.insts[..] {
                is_last[last] = body.insts[end].op == Op::Unreachable;
            }
        }
        rewrite(module, body, |b, id| {
            let (op, ty) = (&b.body.insts[id].op, b.body.insts[id].ty);
            let callee = op.call().and_then(|call| b.module.as_symbol(call.callee));
            let Some(callee) = callee
                .filter(|&f| b.module.body(f).is_none() && Service::of(b.module, f).is_none())
            else {
                return Rewrite::Keep;
            };
            if stack::lifetime_marker(b.module, op).is_some() {
                return Rewrite::Keep;
            }
            let name = b.module.symbols[callee].name.clone();
            let arbitrary = arbitrary && !is_verifiers(&name);
            if !arbitrary {
                b.fault(Fault::Undefined, &name);
            } else if !std::mem::replace(&mut noted[callee], true) {
                assumptions.push(Assumption::UndefinedFunction(name.to_string()));
            }
            if arbitrary && is_last[id] {
                // The compiler knew that it does not return.
                let status = b.word(0);
                b.service(Service::Exit, &[status]);
            }
            match ty {
                TypeId::VOID => Rewrite::Remove,
                _ => Rewrite::Replace(arbitrary_value(b, Origin::Input, &format!("{name}()"), ty)),
            }
        });
    });
}

/// The parameter through which a function returns a struct, and the size of that.
pub fn struct_result(module: &Module, function: SymbolId) -> Option<(usize, u64)> {
    let mut attrs = module.function(function)?.attrs.iter().enumerate();
    attrs.find_map(|(index, attrs)| Some((index, module.layout.size(&module.types, attrs.sret?))))
}

/// Makes each struct arbitrary that an undefined function returns in memory. Calls must be direct.
pub fn fill_results(module: &mut Module) {
    module.edit_bodies(|module, _, body| {
        rewrite(module, body, |b, id| {
            if let Some(call) = b.body.insts[id].op.call()
                && let Some(callee) = b
                    .module
                    .as_symbol(call.callee)
                    .filter(|&callee| b.module.body(callee).is_none())
                && let Some((index, size)) = struct_result(b.module, callee)
                && let Some(&target) = call.args.get(index)
            {
                let name = format!("{}()", b.module.symbols[callee].name);
                let args = [target, b.word(size), Value::Const(b.module.string(&name))];
                b.service(Service::MakeSymbolic, &args);
            }
            Rewrite::Keep
        });
    });
}

pub fn note_variables(module: &Module, assumptions: &mut Vec<Assumption>) {
    let variables =
        module.symbols.values().filter(|symbol| matches!(symbol.kind, SymbolKind::Variable(_)));
    let undefined = variables.filter(|symbol| symbol.is_declaration());
    assumptions
        .extend(undefined.map(|symbol| Assumption::UndefinedVariable(symbol.name.to_string())));
}

fn arbitrary_value(b: &mut Builder, origin: Origin, name: &str, ty: TypeId) -> Value {
    if let Some(results) = b.module.types.as_struct(ty).cloned() {
        let fields: Vec<_> = results
            .fields
            .into_iter()
            .map(|field| arbitrary_value(b, origin, name, field))
            .collect();
        return b.tuple(ty, &fields);
    }
    b.push(
        Op::LiftAny(Box::new(Seed { origin, name: name.into(), signedness: Signedness::Signed })),
        ty,
    )
}

/// For each function, which of its parameters it never uses.
pub fn ignored_params(module: &Module) -> SideTable<SymbolId, Vec<bool>> {
    let mut ignored = SideTable::default();
    for (function, body) in module.bodies() {
        let used = body.used_values();
        ignored[function] = body.params.iter().map(|&param| !used[param]).collect();
    }
    ignored
}

/// Makes each use of `undef` or `poison` an arbitrary value. That value is fixed, so LLVM's `freeze` can go.
pub fn replace_values(
    module: &mut Module,
    body: &mut Body,
    purpose: Purpose,
    ignored: &SideTable<SymbolId, Vec<bool>>,
) {
    let is_undefined = |module: &Module, value| {
        matches!(module.constant_kind(value), Some(ConstantKind::Undef | ConstantKind::Poison))
    };
    // Optimisers pass `poison` for dead parameters, which is no reason to make a call abstract.
    let is_irrelevant = |module: &Module, user: &Op, position: usize| {
        let callee = user.call().and_then(|call| module.as_symbol(call.callee));
        purpose == Purpose::Execute
            || callee
                .is_some_and(|callee| ignored[callee].get(position.wrapping_sub(1)) == Some(&true))
    };
    replace_operands(
        module,
        body,
        |module, user, position, value| {
            is_undefined(module, value) && is_irrelevant(module, user, position)
        },
        |b, value| Value::Const(b.module.zero(b.type_of(value))),
    );
    replace_operands(
        module,
        body,
        |module, _, _, value| is_undefined(module, value),
        |b, value| arbitrary_value(b, Origin::Uninitialised, "undef", b.type_of(value)),
    );
    rewrite(module, body, |b, id| match b.body.insts[id].op {
        Op::FixUndef(value) => Rewrite::Replace(value),
        _ => Rewrite::Keep,
    });
}
