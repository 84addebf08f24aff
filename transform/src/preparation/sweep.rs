//! Rebuilds a module from what its roots can reach, with aliases and casts that do nothing resolved.

use symjit_ir::{
    CastOp, Clause, ConstId, ConstantKind, Constants, Entity, Linkage, Module, Op, SideTable,
    Symbol, SymbolId, SymbolKind, TypeId, Value,
};

/// Keeps the symbols that `is_root` accepts and those they refer to. Once the program is `linked`, a weak
/// symbol that is still undefined is null.
pub fn sweep(module: &mut Module, is_root: impl Fn(&Module, &Symbol) -> bool, linked: bool) {
    let roots = module
        .symbols
        .iter()
        .filter(|(_, symbol)| is_root(module, symbol))
        .map(|(id, _)| id)
        .collect();
    let reached = mark(module, roots);
    let mut old = std::mem::take(module);
    let mut copier =
        Copier { old: &old.constants, symbols: SideTable::default(), copies: SideTable::default() };
    let mut kept = Vec::new();
    for (id, symbol) in old.symbols.iter().filter(|&(id, _)| reached[id]) {
        copier.symbols[id] = match symbol.kind {
            SymbolKind::Alias { target, .. } => Fate::Alias(target),
            _ if linked && symbol.linkage == Linkage::ExternWeak => Fate::Null,
            _ => {
                kept.push(id);
                Fate::Kept(SymbolId::new(kept.len() - 1))
            }
        };
    }
    for id in kept {
        let stand_in =
            Symbol::new("", SymbolKind::Alias { ty: TypeId::VOID, target: ConstId::new(0) });
        let mut symbol = std::mem::replace(&mut old.symbols[id], stand_in);
        for_each_constant(&mut symbol.kind, |constant| {
            *constant = copier.copy(*constant, &mut module.constants)
        });
        module.add(symbol);
    }
    (module.source_name, module.triple) = (old.source_name, old.triple);
    (module.layout, module.types, module.debug) = (old.layout, old.types, old.debug);
}

fn mark(module: &mut Module, mut pending: Vec<SymbolId>) -> SideTable<SymbolId, bool> {
    let mut reached = SideTable::<SymbolId, bool>::default();
    let mut seen = SideTable::<ConstId, bool>::default();
    let mut constants = Vec::new();
    while let Some(symbol) = pending.pop() {
        if std::mem::replace(&mut reached[symbol], true) {
            continue;
        }
        for_each_constant(&mut module.symbols[symbol].kind, |constant| constants.push(*constant));
        while let Some(id) = constants.pop() {
            if !std::mem::replace(&mut seen[id], true) {
                match module.constants[id].kind {
                    ConstantKind::Symbol(used) => pending.push(used),
                    _ => module.constants[id].for_each_part(|part| constants.push(part)),
                }
            }
        }
    }
    reached
}

fn for_each_constant(kind: &mut SymbolKind, mut visit: impl FnMut(&mut ConstId)) {
    match kind {
        SymbolKind::Variable(variable) => variable.initialiser.iter_mut().for_each(visit),
        SymbolKind::Alias { target, .. } | SymbolKind::IFunc { resolver: target, .. } => {
            visit(target)
        }
        SymbolKind::Function(function) => {
            function.personality.iter_mut().for_each(&mut visit);
            let Some(body) = &mut function.body else { return };
            body.for_each_placed_mut(|inst| {
                for_each_operand(&mut inst.op, &mut visit);
                match &mut inst.op {
                    Op::Switch { cases, .. } => {
                        cases.iter_mut().for_each(|(label, _)| visit(label))
                    }
                    Op::LandingPad { clauses, .. } => {
                        clauses
                            .iter_mut()
                            .for_each(|(Clause::Catch(id) | Clause::Filter(id))| visit(id));
                    }
                    _ => {}
                }
            });
        }
    }
}

fn for_each_operand(op: &mut Op, mut visit: impl FnMut(&mut ConstId)) {
    op.for_each_operand_mut(|operand| {
        if let Value::Const(id) = operand {
            visit(id);
        }
    });
}

/// What the address of a symbol becomes.
#[derive(Clone, Copy, Default)]
enum Fate {
    #[default]
    Null,
    Alias(ConstId),
    Kept(SymbolId),
}

struct Copier<'m> {
    old: &'m Constants,
    symbols: SideTable<SymbolId, Fate>,
    copies: SideTable<ConstId, Option<ConstId>>,
}

impl Copier<'_> {
    fn copy(&mut self, id: ConstId, new: &mut Constants) -> ConstId {
        // Chains of aliases can be long, so they are followed without recursion.
        let (mut source, mut chain) = (id, Vec::new());
        while let (None, Some(same)) = (self.copies[source], self.equivalent(source)) {
            chain.push(std::mem::replace(&mut source, same));
        }
        let copy = self.copies[source].unwrap_or_else(|| self.rebuild(source, new));
        chain.into_iter().chain([source]).for_each(|link| self.copies[link] = Some(copy));
        copy
    }

    /// A simpler constant with the same value.
    fn equivalent(&self, id: ConstId) -> Option<ConstId> {
        let is_zero = |index: &Value| matches!(index, Value::Const(index) if self.old[*index].kind == ConstantKind::Bits(0));
        let inner = match &self.old[id].kind {
            ConstantKind::Symbol(symbol) => match self.symbols[*symbol] {
                Fate::Alias(target) => return Some(target),
                _ => return None,
            },
            ConstantKind::Expr(op) => match &**op {
                Op::Cast { op: CastOp::Bitcast, value: Value::Const(inner) } => *inner,
                Op::GetElementPtr { base: Value::Const(inner), indices, .. }
                    if indices.iter().all(is_zero) =>
                {
                    *inner
                }
                _ => return None,
            },
            _ => return None,
        };
        (self.old[inner].ty == self.old[id].ty).then_some(inner)
    }

    fn rebuild(&mut self, id: ConstId, new: &mut Constants) -> ConstId {
        let mut kind = self.old[id].kind.clone();
        match &mut kind {
            ConstantKind::Symbol(symbol) => match self.symbols[*symbol] {
                Fate::Kept(kept) => *symbol = kept,
                _ => kind = ConstantKind::Bits(0),
            },
            ConstantKind::BlockAddress(_, block) => {
                kind = ConstantKind::Bits(super::expressions::block_address(*block))
            }
            ConstantKind::Aggregate(members) => {
                members.iter_mut().for_each(|member| *member = self.copy(*member, new))
            }
            ConstantKind::Expr(op) => for_each_operand(op, |part| *part = self.copy(*part, new)),
            _ => {}
        }
        new.intern(self.old[id].ty, kind)
    }
}
