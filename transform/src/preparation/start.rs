//! The start function: constructors, the entry with its arguments, and `exit`.

use symjit_ir::interface::{Fault, START, Service};
use symjit_ir::{
    Builder, Call, CastOp, ConstId, ConstantKind, Module, Op, SymbolId, SymbolKind, TypeId, Value,
};

use super::command_line::{Arguments, command_line};
use super::entry::{self, Plan};
use super::{Assumption, Error, Options, ifuncs, threads};

pub fn add(
    module: &mut Module,
    options: &Options,
    assumptions: &mut Vec<Assumption>,
) -> Result<(), Error> {
    let entry = entry::find(module, &options.entry)?;
    let params =
        module.signature(entry).map(|signature| signature.params.clone()).unwrap_or_default();
    let takes_command_line = &*module.symbols[entry].name == "main"
        && matches!(params[..], [count, TypeId::PTR, ..] if module.types.int_width(count).is_some());
    let plan = (!takes_command_line)
        .then(|| Plan::new(module, entry, options, assumptions))
        .transpose()?;
    let resolvers = ifuncs::replace(module);
    let constructors = [
        structors(module, None, &[".preinit_array"]),
        structors(
            module,
            Some("llvm.global_ctors"),
            &[".init_array", ".ctors", "__DATA,__mod_init_func"],
        ),
    ]
    .concat();
    let destructors = structors(
        module,
        Some("llvm.global_dtors"),
        &[".fini_array", ".dtors", "__DATA,__mod_term_func"],
    );
    // glibc passes constructors what it passes `main`.
    let functions =
        constructors.iter().filter_map(|&constructor| module.as_symbol(Value::Const(constructor)));
    let readers: Vec<_> = functions.filter(|&function| uses_params(module, function)).collect();
    if matches!(options.arguments, Arguments::Fixed(_))
        && (takes_command_line && uses_params(module, entry) || !readers.is_empty())
    {
        assumptions.push(Assumption::FixedArguments);
    }

    let inlined = threads::inlined_atomic_function(module)
        .map(|function| module.symbols[function].name.clone());

    module.synthesise(START, TypeId::VOID, &[], |b, _| {
        if let Some(name) = inlined {
            b.fault(
                Fault::Unsupported,
                &format!(
                    "the atomic function `{name}`, which was inlined (compile with -fno-inline)"
                ),
            );
        }
        if b.module.lookup("__cpu_model").is_some_and(|id| b.module.symbols[id].is_declaration()) {
            call_library(b, "__cpu_indicator_init", TypeId::VOID, Vec::new());
        }
        ifuncs::resolve(b, &resolvers);
        // Handlers run in reverse, so registering them first runs them last, as a real start-up does.
        for destructor in destructors {
            call_library(b, "atexit", TypeId::I32, vec![Value::Const(destructor)]);
        }
        let early = (!readers.is_empty()).then(|| command_line(b, &options.arguments));
        for constructor in constructors {
            let args = early.map_or(Vec::new(), Vec::from);
            let params = args.iter().map(|&arg| b.type_of(arg)).collect();
            let signature = b.module.types.function(TypeId::VOID, params);
            call(b, Value::Const(constructor), signature, args);
        }
        b.loc = b.module.symbols[entry].loc;
        let result = match plan {
            Some(plan) => plan.call(b, entry, options),
            None => {
                let [count, strings, environment] =
                    early.unwrap_or_else(|| command_line(b, &options.arguments));
                let mut args = vec![b.resize(CastOp::ZExt, count, params[0]), strings];
                args.extend(params[2..].iter().map(|&ty| {
                    if ty == TypeId::PTR { environment } else { Value::Const(b.module.zero(ty)) }
                }));
                b.call(entry, args)
            }
        };
        let status = match b.module.types.int_width(b.type_of(result)) {
            Some(_) => b.resize(CastOp::ZExt, result, TypeId::I32),
            None => b.bits(TypeId::I32, 0),
        };
        // A program may have an `exit` of its own that is something else.
        if b.module.lookup("exit").is_none_or(|exit| b.module.symbols[exit].is_declaration()) {
            call_library(b, "exit", TypeId::VOID, vec![status]);
        }
        b.service(Service::Exit, &[status]);
        b.effect(Op::Unreachable);
    });
    Ok(())
}

/// Whether a function does more with a parameter than store it in a variable that is never read.
fn uses_params(module: &Module, function: SymbolId) -> bool {
    let Some(body) = module.body(function) else { return false };
    let mut holders: Vec<_> = body.params.iter().copied().map(Value::Local).collect();
    body.placed().any(|(_, inst)| match inst.op {
        Op::Store { value, pointer: Value::Local(home), .. }
            if holders.contains(&value)
                && matches!(body.insts[home].op, Op::Alloca { .. })
                && holders.len() < 8 =>
        {
            holders.push(Value::Local(home));
            false
        }
        _ => inst.op.operands().iter().any(|operand| holders.contains(operand)),
    })
}

/// The functions in an `llvm.global_ctors`-like list and in some sections, by priority.
fn structors(module: &Module, list: Option<&str>, sections: &[&str]) -> Vec<ConstId> {
    let members = |id: ConstId| match &module.constants[id].kind {
        ConstantKind::Aggregate(members) => members.to_vec(),
        _ => vec![id],
    };
    let mut found = Vec::new();
    for symbol in module.symbols.values() {
        let SymbolKind::Variable(variable) = &symbol.kind else { continue };
        let Some(initialiser) = variable.initialiser else { continue };
        if Some(&*symbol.name) == list {
            found.extend(members(initialiser).into_iter().filter_map(|entry| {
                match members(entry)[..] {
                    [priority, function, ..] => {
                        Some((module.as_bits(Value::Const(priority))?, function))
                    }
                    _ => None,
                }
            }));
        } else if let Some(name) = variable.section.as_deref()
            && let Some(suffix) = sections.iter().find_map(|section| name.strip_prefix(section))
        {
            let number = suffix.trim_start_matches('.').parse::<u16>().ok();
            let mut functions = members(initialiser);
            // The linker turns the old sections into the new ones, which count and run the other way.
            let is_old = name.starts_with(".ctors") || name.starts_with(".dtors");
            if is_old {
                functions.reverse();
            }
            let priority =
                number.map_or(u16::MAX, |number| if is_old { u16::MAX - number } else { number });
            found.extend(functions.into_iter().map(|function| (priority.into(), function)));
        }
    }
    found.retain(|&(_, function)| {
        module.constants[function].ty == TypeId::PTR
            && module.as_bits(Value::Const(function)).is_none()
    });
    found.sort_by_key(|&(priority, _)| priority);
    found.into_iter().map(|(_, function)| function).collect()
}

fn call(b: &mut Builder, callee: Value, signature: TypeId, args: Vec<Value>) -> Value {
    let result = b.module.types.signature(signature).result;
    b.push(Op::Call(Box::new(Call { callee, signature, args, attrs: Vec::new() })), result)
}

/// Calls a function of the C library, however the program has declared it.
pub fn call_library(b: &mut Builder, name: &str, result: TypeId, args: Vec<Value>) -> Value {
    let params = args.iter().map(|&arg| b.type_of(arg)).collect();
    let signature = b.module.types.function(result, params);
    let function = b.module.declare(name, signature);
    let callee = Value::Const(b.module.address(function));
    call(b, callee, signature, args)
}
