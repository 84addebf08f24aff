//! Copies symbols from one module to another, with only the types, constants and places that they use.

use std::sync::Arc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::{namesake, reserve};
use crate::{
    Body, Clause, ConstId, ConstantKind, Location, Module, Op, ParamAttrs, Piece, ScopeId,
    SourceLoc, SourceLocId, SourceVariableId, StructId, StructType, SymbolId, SymbolKind, Type,
    TypeId, Value,
};

/// What the ids of the source have become.
#[derive(Default)]
pub(super) struct Copies {
    pub(super) symbols: FxHashMap<SymbolId, SymbolId>,
    /// The definitions that gave way to one in the destination.
    pub(super) overridden: FxHashSet<SymbolId>,
    types: FxHashMap<TypeId, TypeId>,
    locations: FxHashMap<SourceLocId, SourceLocId>,
    scopes: FxHashMap<ScopeId, ScopeId>,
    variables: FxHashMap<SourceVariableId, SourceVariableId>,
    /// Where the source's units start among those of the destination.
    first_unit: Option<u32>,
}

/// A named struct: two that agree in this are one type.
type StructKey = (Box<str>, Option<StructType>);

/// Recursion is safe here: the verifier limits nesting, and rules out structs that contain themselves.
pub(super) struct Copier<'a> {
    from: &'a Module,
    pub(super) into: &'a mut Module,
    copies: &'a mut Copies,
    /// Not kept in `copies`, so that each round notices the symbols that it needs.
    constants: FxHashMap<ConstId, ConstId>,
    /// The named structs of the destination, once one is copied.
    structs: Option<FxHashMap<StructKey, StructId>>,
    /// The symbols that copied code or data refers to.
    pub(super) mentioned: Vec<SymbolId>,
    /// The symbols that `place_of` has reserved a place for.
    unfilled: FxHashSet<SymbolId>,
}

impl<'a> Copier<'a> {
    pub(super) fn new(from: &'a Module, into: &'a mut Module, copies: &'a mut Copies) -> Self {
        let (constants, unfilled) = Default::default();
        Self { from, into, copies, constants, structs: None, mentioned: Vec::new(), unfilled }
    }

    /// The id that a symbol has in the destination.
    pub(super) fn place_of(&mut self, id: SymbolId) -> SymbolId {
        let symbol = &self.from.symbols[id];
        *self.copies.symbols.entry(id).or_insert_with(|| match namesake(self.into, symbol) {
            Some(place) => {
                if !self.into.symbols[place].is_declaration() {
                    self.copies.overridden.insert(id);
                }
                place
            }
            None => {
                self.unfilled.insert(id);
                reserve(self.into, symbol)
            }
        })
    }

    pub(super) fn is_unfilled(&self, id: SymbolId) -> bool {
        self.unfilled.contains(&id)
    }

    /// Replaces what is in a symbol's place by a copy of it.
    pub(super) fn symbol(&mut self, id: SymbolId) {
        let source = &self.from.symbols[id];
        let place = self.place_of(id);
        self.copies.overridden.remove(&id);
        let mut kind = source.kind.clone();
        match &mut kind {
            SymbolKind::Function(function) => {
                function.signature = self.ty(function.signature);
                self.attributes(&mut function.attrs);
                function.personality = function.personality.map(|routine| self.constant(routine));
                if let Some(body) = &mut function.body {
                    self.body(body);
                }
            }
            SymbolKind::Variable(variable) => {
                variable.ty = self.ty(variable.ty);
                variable.initialiser = variable.initialiser.map(|value| self.constant(value));
            }
            SymbolKind::Alias { ty, target } | SymbolKind::IFunc { ty, resolver: target } => {
                (*ty, *target) = (self.ty(*ty), self.constant(*target));
            }
        }
        let loc = self.location(source.loc);
        let copy = &mut self.into.symbols[place];
        (copy.linkage, copy.loc, copy.kind) = (source.linkage, loc, kind);
    }

    /// A copied type whose size or field offsets changed, because the data layouts differ.
    pub(super) fn type_with_other_layout(&self) -> Option<TypeId> {
        let outline = |module: &Module, ty| {
            let fields = module.layout.fields(&module.types, ty);
            (module.layout.size(&module.types, ty), fields.offsets.clone())
        };
        let changed = self
            .copies
            .types
            .iter()
            .filter(|&(&old, &new)| outline(self.from, old) != outline(self.into, new));
        changed.map(|(&old, _)| old).min()
    }

    fn body(&mut self, body: &mut Body) {
        let placed = body.blocks.values().flat_map(|block| &block.insts);
        for &id in body.params.iter().chain(placed) {
            let inst = &mut body.insts[id];
            self.op(&mut inst.op);
            inst.ty = self.ty(inst.ty);
            inst.loc = self.location(inst.loc);
            inst.variable = inst.variable.map(|variable| self.variable(variable));
        }
    }

    fn op(&mut self, op: &mut Op) {
        op.for_each_operand_mut(|operand| {
            if let Value::Const(id) = operand {
                *id = self.constant(*id);
            }
        });
        match op {
            Op::Alloca { element: ty, .. } | Op::GetElementPtr { source: ty, .. } => {
                *ty = self.ty(*ty)
            }
            Op::Call(call) | Op::Invoke { call, .. } => {
                call.signature = self.ty(call.signature);
                self.attributes(&mut call.attrs);
            }
            Op::LandingPad { clauses, .. } => {
                for Clause::Catch(id) | Clause::Filter(id) in clauses {
                    *id = self.constant(*id);
                }
            }
            Op::Switch { cases, .. } => {
                cases.iter_mut().for_each(|(case, _)| *case = self.constant(*case))
            }
            Op::Foreign(foreign) => {
                for piece in &mut foreign.pieces {
                    if let Piece::Type(ty) = piece {
                        *ty = self.ty(*ty);
                    }
                }
            }
            _ => {}
        }
    }

    fn attributes(&mut self, attrs: &mut [ParamAttrs]) {
        for pointee in attrs.iter_mut().flat_map(|attrs| [&mut attrs.byval, &mut attrs.sret]) {
            *pointee = pointee.map(|ty| self.ty(ty));
        }
    }

    fn constant(&mut self, id: ConstId) -> ConstId {
        if let Some(&known) = self.constants.get(&id) {
            return known;
        }
        let mut kind = self.from.constants[id].kind.clone();
        match &mut kind {
            ConstantKind::Aggregate(members) => {
                members.iter_mut().for_each(|member| *member = self.constant(*member))
            }
            ConstantKind::Expr(op) => self.op(op),
            ConstantKind::Symbol(symbol) | ConstantKind::BlockAddress(symbol, _) => {
                let source = *symbol;
                self.mentioned.push(source);
                *symbol = self.place_of(source);
                // The block is gone with its function. As in LLVM, the address is then 1.
                if matches!(kind, ConstantKind::BlockAddress(..))
                    && self.copies.overridden.contains(&source)
                {
                    kind = ConstantKind::Bits(1);
                }
            }
            _ => {}
        }
        let ty = self.ty(self.from.constants[id].ty);
        let copy = self.into.constants.intern(ty, kind);
        self.constants.insert(id, copy);
        copy
    }

    fn ty(&mut self, id: TypeId) -> TypeId {
        if let Some(&known) = self.copies.types.get(&id) {
            return known;
        }
        let mut ty = self.from.types[id].clone();
        match &mut ty {
            Type::Array { element, .. }
            | Type::Vector { element, .. }
            | Type::Abstract(element) => {
                *element = self.ty(*element);
            }
            Type::Struct(definition) => self.types(&mut definition.fields),
            Type::Function(signature) => {
                signature.result = self.ty(signature.result);
                self.types(&mut signature.params);
            }
            Type::Named(named) => *named = self.named_struct(*named),
            Type::Void | Type::Int(_) | Type::Float(_) | Type::Ptr { .. } | Type::Foreign(_) => {}
        }
        let copy = self.into.types.intern(ty);
        self.copies.types.insert(id, copy);
        copy
    }

    fn types(&mut self, types: &mut [TypeId]) {
        types.iter_mut().for_each(|ty| *ty = self.ty(*ty));
    }

    /// Structs that share only their name stay apart. The printer gives them different names.
    fn named_struct(&mut self, id: StructId) -> StructId {
        let mut key = self.from.types.named[id].clone();
        if let Some(definition) = &mut key.1 {
            self.types(&mut definition.fields);
        }
        let named = &mut self.into.types.named;
        let known = self
            .structs
            .get_or_insert_with(|| named.iter().map(|(id, key)| (key.clone(), id)).collect());
        *known.entry(key).or_insert_with_key(|key| named.push(key.clone()))
    }

    fn location(&mut self, loc: Location) -> Location {
        let first_unit = *self.copies.first_unit.get_or_insert_with(|| {
            let units = &mut self.into.debug.units;
            let first = units.len() as u32;
            units.extend(self.from.debug.units.iter().map(Arc::clone));
            first
        });
        let unit = if self.from.debug.units.is_empty() { 0 } else { first_unit + loc.unit };
        Location { unit, source: loc.source.map(|source| self.source_location(source)), ..loc }
    }

    fn source_location(&mut self, id: SourceLocId) -> SourceLocId {
        let (from, into, copies) = (&self.from.debug, &mut self.into.debug, &mut *self.copies);
        let chain = std::iter::successors(Some(id), |&id| from.locations[id].inlined_at);
        let uncopied: Vec<_> = chain.take_while(|id| !copies.locations.contains_key(id)).collect();
        for &id in uncopied.iter().rev() {
            let place = from.locations[id];
            let scope = copies
                .scopes
                .entry(place.scope)
                .or_insert_with(|| into.scopes.push(from.scopes[place.scope].clone()));
            let inlined_at = place.inlined_at.map(|caller| copies.locations[&caller]);
            copies
                .locations
                .insert(id, into.locations.push(SourceLoc { scope: *scope, inlined_at, ..place }));
        }
        copies.locations[&id]
    }

    fn variable(&mut self, id: SourceVariableId) -> SourceVariableId {
        let first_unit = self.location(Location::default()).unit;
        let copy = || {
            let mut variable = self.from.debug.variables[id].clone();
            variable.node.iter_mut().for_each(|node| node.unit += first_unit);
            self.into.debug.variables.push(variable)
        };
        *self.copies.variables.entry(id).or_insert_with(copy)
    }
}
