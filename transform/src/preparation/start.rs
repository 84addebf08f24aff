//! The start function: constructors, the entry with its arguments, and `exit`.

use symjit_ir::interface::{Fault, START, Service};
use symjit_ir::{
    Builder, Call, CastOp, ConstId, ConstantKind, Module, Op, Origin, Seed, Signedness, SymbolId,
    SymbolKind, TypeId, Value,
};

use super::command_line::{Arguments, command_line};
use super::{Assumption, Error, Options, Purpose, threads};

/// The entry of a program for libFuzzer, which has no `main`.
pub const FUZZ_TARGET: &str = "LLVMFuzzerTestOneInput";

/// How much of what an entry other than `main` could be given is tried.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct EntryBounds {
    /// The greatest length of a fuzz target's input.
    pub bytes: u32,
    /// How many pointers in a row are followed from a parameter.
    pub depth: u32,
    /// The most elements that a pointer leads to.
    pub length: u32,
}

pub fn add(
    module: &mut Module,
    options: &Options,
    assumptions: &mut Vec<Assumption>,
) -> Result<(), Error> {
    let entry = find_entry(module, &options.entry)?;
    let params =
        module.signature(entry).map(|signature| signature.params.clone()).unwrap_or_default();
    let takes_command_line = options.entry == "main"
        && matches!(params[..], [count, TypeId::PTR, ..] if module.types.int_width(count).is_some());
    let seeds = if takes_command_line { Vec::new() } else { parameter_seeds(module, entry)? };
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
        let args = if takes_command_line {
            let [count, strings, environment] =
                early.unwrap_or_else(|| command_line(b, &options.arguments));
            let mut args = vec![b.resize(CastOp::ZExt, count, params[0]), strings];
            args.extend(params[2..].iter().map(|&ty| {
                if ty == TypeId::PTR { environment } else { Value::Const(b.module.zero(ty)) }
            }));
            args
        } else if options.purpose == Purpose::Execute {
            params.iter().map(|&ty| Value::Const(b.module.zero(ty))).collect()
        } else {
            seeds
                .into_iter()
                .zip(params)
                .map(|(seed, ty)| b.push(Op::LiftAny(Box::new(seed)), ty))
                .collect()
        };
        let result = b.call(entry, args);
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

fn find_entry(module: &Module, name: &str) -> Result<SymbolId, Error> {
    // C++ and Rust mangle names, but debug information has the one in the source.
    let is_called = |body: &symjit_ir::Body| {
        let mut places =
            body.placed().filter_map(|(_, inst)| Some(&module.debug.locations[inst.loc.source?]));
        places
            .find(|place| place.inlined_at.is_none())
            .is_some_and(|place| &*module.debug.scopes[place.scope].function == name)
    };
    if let Some(entry) = module.lookup(name).filter(|&symbol| module.body(symbol).is_some()) {
        return Ok(entry);
    }
    let mangled = format!("_Z{}{name}", name.len());
    let matches = module
        .bodies()
        .filter(|&(id, body)| module.symbols[id].name.starts_with(&mangled) || is_called(body));
    let matches: Vec<_> = matches.map(|(id, _)| id).collect();
    let list = |ids: &mut dyn Iterator<Item = SymbolId>| {
        ids.take(8)
            .map(|id| format!("`{}`", module.symbols[id].name))
            .collect::<Vec<_>>()
            .join(", ")
    };
    match matches[..] {
        [entry] => Ok(entry),
        [] if module.bodies().next().is_none() => Err(Error::new(format!(
            "there is no function `{name}`: the program defines no functions"
        ))),
        [] => {
            let defined = list(&mut module.bodies().map(|(id, _)| id));
            Err(Error::new(format!(
                "there is no function `{name}` to start in; name one with `--entry`, such as {defined}"
            )))
        }
        _ => Err(Error::new(format!(
            "`{name}` could be any of {}; name one with `--entry`",
            list(&mut matches.into_iter())
        ))),
    }
}

/// A seed for each parameter, named after the variable that holds it.
fn parameter_seeds(module: &Module, entry: SymbolId) -> Result<Vec<Seed>, Error> {
    let (Some(function), Some(body)) = (module.function(entry), module.body(entry)) else {
        return Ok(Vec::new());
    };
    let seed = |(index, &param): (usize, &symjit_ir::InstId)| {
        let inst = &body.insts[param];
        // Unoptimised code first stores a parameter in the variable's own memory.
        let home = body.placed().find_map(|(_, user)| match user.op {
            Op::Store { value, pointer: Value::Local(home), .. }
                if value == Value::Local(param) =>
            {
                body.insts[home].variable
            }
            _ => None,
        });
        let variable = inst.variable.or(home).map(|variable| &module.debug.variables[variable]);
        let name = variable.map(|variable| variable.name.clone()).or(inst.name.clone());
        let name = name.unwrap_or_else(|| format!("argument {}", index + 1).into());
        if module.types.is_pointer(inst.ty) || module.types.scalar_width(inst.ty).is_none() {
            let symbol = &module.symbols[entry];
            let message = format!(
                "`{}` cannot be the entry: its parameter `{name}` is not an integer or a float; write a `main` that \
                 sets up the memory, makes it symbolic and calls the function",
                symbol.name
            );
            return Err(Error::at(symbol, message));
        }
        let extension = function.attrs.get(index).and_then(|attrs| attrs.extension);
        let signedness = variable
            .and_then(|variable| variable.signedness)
            .or(extension)
            .unwrap_or(Signedness::Signed);
        Ok(Seed { origin: Origin::Input, name, signedness })
    };
    body.params.iter().enumerate().map(seed).collect()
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
