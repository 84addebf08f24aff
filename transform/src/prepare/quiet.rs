//! Drops output that nothing can observe.
//!
//! Formatting an abstract number forks on its digits. When a search throws the text away and the program
//! ignores the count, all that is left of `printf` is that it reads its strings.

use symjit_ir::{
    Body, Call, ConstantKind, Module, Op, Rewrite, SymbolKind, TypeId, Value, Variable, rewrite,
};

use super::start::call_library;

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
    // The program's own `strlen` may do anything.
    if module.lookup("strlen").is_some_and(|strlen| !module.symbols[strlen].is_declaration()) {
        return;
    }
    module.edit_bodies(|module, _, body| {
        let used = body.used_values();
        rewrite(module, body, |b, id| {
            let Op::Call(call) = &b.body.insts[id].op else { return Rewrite::Keep };
            let Some(strings) = strings_read(b.module, b.body, call).filter(|_| !used[id]) else {
                return Rewrite::Keep;
            };
            for string in strings {
                if constant_string(b.module, string).is_none() {
                    call_library(b, "strlen", TypeId::I64, vec![string]);
                }
            }
            Rewrite::Remove
        });
    });
}

/// The strings that a call reads, if it does nothing else but write to a standard stream.
fn strings_read(module: &Module, body: &Body, call: &Call) -> Option<Vec<Value>> {
    let callee = &module.symbols[module.as_symbol(call.callee)?];
    let is_standard = |stream: Value| {
        let Value::Local(id) = stream else { return false };
        let Op::Load { pointer, .. } = body.insts[id].op else { return false };
        module.as_symbol(pointer).map(|symbol| &module.symbols[symbol]).is_some_and(|symbol| {
            symbol.is_declaration()
                && matches!(&*symbol.name, "stdout" | "stderr" | "__stdoutp" | "__stderrp")
        })
    };
    let strings = match (&*callee.name, &call.args[..]) {
        _ if !callee.is_declaration() => return None,
        ("putchar", [_]) => Vec::new(),
        ("puts", [text]) => vec![*text],
        ("printf", [format, args @ ..]) => {
            formatted_strings(constant_string(module, *format)?, args)?
        }
        ("fprintf", [stream, format, args @ ..]) if is_standard(*stream) => {
            formatted_strings(constant_string(module, *format)?, args)?
        }
        _ => return None,
    };
    strings.iter().all(|&string| module.type_of(body, string) == TypeId::PTR).then_some(strings)
}

/// The arguments of the `%s` conversions, unless the format has anything unusual or lacks an argument.
fn formatted_strings(format: &[u8], args: &[Value]) -> Option<Vec<Value>> {
    let (mut bytes, mut args) = (format.iter(), args.iter());
    let mut strings = Vec::new();
    while bytes.any(|&byte| byte == b'%') {
        let mut plain = true;
        let conversion = loop {
            match bytes.next()? {
                b'-' | b'+' | b' ' | b'#' | b'0'..=b'9' => {}
                b'.' | b'h' | b'l' | b'j' | b'z' | b't' | b'L' => plain = false,
                conversion => break conversion,
            }
        };
        match conversion {
            b'%' => {}
            b's' if plain => strings.push(*args.next()?),
            _ if b"diouxXcpfFeEgGaA".contains(conversion) => _ = args.next()?,
            _ => return None,
        }
    }
    Some(strings)
}
