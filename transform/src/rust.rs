//! Fits what rustc emits to our runtime.
//!
//! With LTO a module holds the standard library's code, and only the parts that need an operating system are
//! replaced. Without it they are only declared, and the guest library (`runtime/libc/rust*.c`) stands in.

mod formatters;
mod names;
mod stand_ins;
mod start;

use symjit_ir::{Linkage, Module, SideTable, SymbolId, SymbolKind, Value};

/// Makes panics faults, supplies the allocator, and skips the standard library's start-up.
/// It must run before the guest library is linked, and leaves other languages' modules alone.
pub fn adapt(module: &mut Module) {
    let is_standard = |name: &str| {
        names::parse(name).is_some_and(|name| {
            ["core::", "std::", "alloc::", "__rustc::"]
                .iter()
                .any(|root| name.path.starts_with(root))
        })
    };
    if !module.symbols.values().any(|symbol| is_standard(&symbol.name)) {
        return;
    }
    start::skip_set_up(module);
    stand_ins::install(module);
    formatters::define_writer(module);
    let uses = Uses::find(module);
    formatters::define_primitives(module, &uses.addressed);

    // LTO leaves most of the standard library behind, and it would draw in the C functions that it calls.
    for id in module.symbols.ids().filter(|&id| !uses.reached[id]) {
        if is_local(module, id) {
            match &mut module.symbols[id].kind {
                SymbolKind::Function(function) => {
                    (function.body, function.personality) = (None, None)
                }
                SymbolKind::Variable(variable) => variable.initialiser = None,
                _ => continue,
            }
            module.symbols[id].linkage = Linkage::External;
        }
    }
}

fn is_local(module: &Module, id: SymbolId) -> bool {
    matches!(module.symbols[id].linkage, Linkage::Internal | Linkage::Private)
}

/// What the program's exported symbols lead to.
#[derive(Default)]
struct Uses {
    reached: SideTable<SymbolId, bool>,
    /// Used other than by a direct call.
    addressed: SideTable<SymbolId, bool>,
}

impl Uses {
    fn find(module: &Module) -> Self {
        let is_root = |&id: &SymbolId| match &module.symbols[id].kind {
            SymbolKind::Variable(variable) if variable.section.is_some() => true,
            // `--entry` may name any of the user's functions.
            SymbolKind::Function(_) if module.symbols[id].name.starts_with("_ZN") => true,
            SymbolKind::Function(_) | SymbolKind::Variable(_) => !is_local(module, id),
            _ => true,
        };
        let mut uses = Self::default();
        let mut seen = SideTable::default();
        let mut symbols = Vec::from_iter(module.symbols.ids().filter(is_root));
        let mut constants = Vec::new();
        while let Some(id) = symbols.pop() {
            if std::mem::replace(&mut uses.reached[id], true) {
                continue;
            }
            match &module.symbols[id].kind {
                SymbolKind::Variable(variable) => constants.extend(variable.initialiser),
                SymbolKind::Alias { target, .. } | SymbolKind::IFunc { resolver: target, .. } => {
                    constants.push(*target)
                }
                SymbolKind::Function(function) => {
                    constants.extend(function.personality);
                    for (_, inst) in function.body.iter().flat_map(|body| body.placed()) {
                        let callee = inst.op.call().and_then(|call| module.as_symbol(call.callee));
                        symbols.extend(callee);
                        for operand in inst.op.operands().into_iter().skip(callee.is_some().into())
                        {
                            if let Value::Const(constant) = operand {
                                constants.push(constant);
                            }
                        }
                    }
                }
            }
            while let Some(constant) = constants.pop() {
                if !std::mem::replace(&mut seen[constant], true) {
                    module.constants[constant].for_each_part(|part| constants.push(part));
                    if let Some(symbol) = module.as_symbol(Value::Const(constant)) {
                        uses.addressed[symbol] = true;
                        symbols.push(symbol);
                    }
                }
            }
        }
        uses
    }
}
