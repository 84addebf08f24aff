//! Drops output that nothing can observe.
//!
//! Formatting an abstract number forks on its digits. When a search throws the text away and the program
//! ignores the count, all that is left of `printf` is that it reads its strings, and that the checks see its
//! arguments used. A call whose arguments do not fit its format stays, and fails as it reads them.

use symjit_ir::interface::Service;
use symjit_ir::{
    Body, Call, ConstantKind, FloatKind, Module, Op, Rewrite, SymbolId, SymbolKind, System, Type,
    Value, Variable, rewrite,
};

use super::start::call_library;
use super::variables;

/// The text of a constant C string.
pub fn constant_string(module: &Module, pointer: Value) -> Option<&[u8]> {
    let SymbolKind::Variable(Variable { constant: true, initialiser: Some(contents), .. }) =
        module.symbols[module.as_symbol(pointer)?].kind
    else {
        return None;
    };
    let ConstantKind::Bytes(bytes) = &module.constants[contents].kind else { return None };
    Some(&bytes[..bytes.iter().position(|&byte| byte == 0)?])
}

pub fn drop_output(module: &mut Module) {
    // The program's own `strlen` may do anything, and a stream that has been opened again may lead to a file.
    if ["freopen", "freopen64", "dup2", "dup3"].iter().any(|name| module.lookup(name).is_some())
        || module.lookup("strlen").is_some_and(|strlen| !module.symbols[strlen].is_declaration())
    {
        return;
    }
    let streams = standard_streams(module);
    module.edit_bodies(|module, _, body| {
        let used = body.used_values();
        rewrite(module, body, |b, id| {
            let Op::Call(call) = &b.body.insts[id].op else { return Rewrite::Keep };
            let Some(printed) = printed(b.module, b.body, call, &streams).filter(|_| !used[id])
            else {
                return Rewrite::Keep;
            };
            for item in printed {
                match item {
                    Printed::Number(value) => _ = b.service(Service::Observe, &[value]),
                    Printed::String(string) if constant_string(b.module, string).is_some() => {}
                    Printed::String(string) => {
                        let size = b.module.types.int(b.module.layout.pointer_width);
                        call_library(b, "strlen", size, vec![string]);
                    }
                }
            }
            Rewrite::Remove
        });
    });
}

/// The variables `stdout` and `stderr`, as far as the program only reads them.
fn standard_streams(module: &Module) -> Vec<SymbolId> {
    let names = ["stdout", "stderr", "__stdoutp", "__stderrp"];
    let mut streams: Vec<_> = names.iter().filter_map(|name| module.lookup(name)).collect();
    if !streams.is_empty() {
        let taken = variables::address_taken(module);
        streams.retain(|&stream| module.symbols[stream].is_declaration() && !taken[stream]);
        for (_, inst) in module.bodies().flat_map(|(_, body)| body.placed()) {
            if let Op::Store { pointer, .. } = inst.op {
                streams.retain(|&stream| module.as_symbol(pointer) != Some(stream));
            }
        }
    }
    streams
}

enum Printed {
    Number(Value),
    String(Value),
}

/// What a call prints, if it does nothing else but write to a standard stream.
fn printed(
    module: &Module,
    body: &Body,
    call: &Call,
    streams: &[SymbolId],
) -> Option<Vec<Printed>> {
    let callee = &module.symbols[module.as_symbol(call.callee)?];
    let is_standard = |stream: Value| {
        let Value::Local(id) = stream else { return false };
        let Op::Load { pointer, .. } = body.insts[id].op else { return false };
        module.as_symbol(pointer).is_some_and(|symbol| streams.contains(&symbol))
    };
    let (format, args): (&[u8], _) = match (&*callee.name, &call.args[..]) {
        _ if !callee.is_declaration() => return None,
        ("putchar", args @ [_]) => (b"%c", args),
        ("puts", args @ [_]) => (b"%s", args),
        ("printf", [format, args @ ..]) => (constant_string(module, *format)?, args),
        ("fprintf", [stream, format, args @ ..]) if is_standard(*stream) => {
            (constant_string(module, *format)?, args)
        }
        _ => return None,
    };
    formatted(
        module,
        format,
        args.iter().map(|&arg| (arg, &module.types[module.type_of(body, arg)])),
    )
}

/// The arguments of a format's conversions, unless it has anything unusual or they do not fit it.
fn formatted<'t>(
    module: &Module,
    format: &[u8],
    mut args: impl Iterator<Item = (Value, &'t Type)>,
) -> Option<Vec<Printed>> {
    let (mut bytes, mut printed) = (format.iter(), Vec::new());
    let pointer_width = module.layout.pointer_width;
    let long_width = if module.target().system == System::Windows { 32 } else { pointer_width };
    while bytes.any(|&byte| byte == b'%') {
        let (mut has_precision, mut length) = (false, None);
        let conversion = loop {
            match *bytes.next()? {
                b'-' | b'+' | b' ' | b'#' | b'0'..=b'9' => {}
                b'.' => has_precision = true,
                b'l' if length == Some(b'l') => length = Some(b'j'),
                letter @ (b'h' | b'l' | b'j' | b'z' | b't' | b'L') => length = Some(letter),
                conversion => break conversion,
            }
        };
        if conversion == b'%' {
            continue;
        }
        let (value, ty) = args.next()?;
        let (is_integer, is_float) =
            (b"diouxX".contains(&conversion), b"fFeEgGaA".contains(&conversion));
        let width = match ty {
            Type::Int(width) => *width,
            Type::Ptr { .. } => pointer_width,
            _ => 0,
        };
        let fits = match (ty, length) {
            (Type::Ptr { .. }, None) if conversion == b's' => !has_precision,
            (Type::Int(32), None) if conversion == b'c' => true,
            (_, None) if conversion == b'p' => width == pointer_width,
            (_, None | Some(b'h')) if is_integer => width == 32,
            (_, Some(b'l')) if is_integer => width == long_width,
            (_, Some(b'z' | b't')) => is_integer && width == pointer_width,
            (_, Some(b'j')) => is_integer && width == 64,
            (Type::Float(FloatKind::Double), None | Some(b'l')) => is_float,
            (&Type::Float(kind), Some(b'L')) => {
                is_float && module.target().long_double() == Some(kind)
            }
            _ => false,
        };
        if !fits {
            return None;
        }
        printed.push(if conversion == b's' {
            Printed::String(value)
        } else {
            Printed::Number(value)
        });
    }
    Some(printed)
}
