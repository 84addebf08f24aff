//! A whole program: its functions and variables, and the tables they share.

use std::sync::Arc;

use rustc_hash::FxHashMap;

use crate::inst::keywords;
use crate::interface::Service;
use crate::{
    Arena, Body, ConstId, ConstantKind, Constants, DataLayout, DebugInfo, FunctionType, Location,
    Op, ParamAttrs, Type, TypeId, Types, Value, entity,
};

entity!(
    /// A function, global variable or alias.
    pub SymbolId, "@g"
);

keywords!(
    /// How a symbol combines with others of its name.
    Linkage {
        External = "external", Private = "private", Internal = "internal",
        AvailableExternally = "available_externally", LinkOnce = "linkonce", LinkOnceOdr = "linkonce_odr",
        Weak = "weak", WeakOdr = "weak_odr", Common = "common", Appending = "appending", ExternWeak = "extern_weak",
    }
);

/// A function, global variable or alias.
#[derive(Clone, Debug)]
pub struct Symbol {
    /// Unique in its module; change it with [`Module::rename`].
    pub name: Arc<str>,
    /// How it links.
    pub linkage: Linkage,
    /// The address space of its address.
    pub address_space: u32,
    /// Where it was defined.
    pub loc: Location,
    /// What it is.
    pub kind: SymbolKind,
}

/// What a symbol is.
#[derive(Clone, Debug)]
pub enum SymbolKind {
    /// Code.
    Function(Function),
    /// Data.
    Variable(Variable),
    /// Another name for an address.
    Alias {
        /// The type of what is there.
        ty: TypeId,
        /// The address.
        target: ConstId,
    },
    /// A function that a resolver picks when the program is loaded.
    IFunc {
        /// Its signature.
        ty: TypeId,
        /// The resolver.
        resolver: ConstId,
    },
}

/// A function definition or declaration.
#[derive(Clone, Debug)]
pub struct Function {
    /// A [`Type::Function`].
    pub signature: TypeId,
    /// By parameter. It may be shorter than the parameter list.
    pub attrs: Vec<ParamAttrs>,
    /// The personality routine of its landing pads.
    pub personality: Option<ConstId>,
    /// `None` for a declaration.
    pub body: Option<Body>,
}

/// A global variable.
#[derive(Clone, Debug)]
pub struct Variable {
    /// The type of its contents.
    pub ty: TypeId,
    /// `None` for a declaration.
    pub initialiser: Option<ConstId>,
    /// Whether it is read-only.
    pub constant: bool,
    /// Whether each thread has its own.
    pub thread_local: bool,
    /// Its alignment, if given.
    pub align: Option<u64>,
    /// Its section, if given. `.init_array` holds constructors.
    pub section: Option<Box<str>>,
}

/// A whole program.
#[derive(Clone, Default, Debug)]
pub struct Module {
    /// `source_filename`.
    pub source_name: Option<Box<str>>,
    /// `target triple`.
    pub triple: Option<Box<str>>,
    /// `target datalayout`, or that of x86-64.
    pub layout: DataLayout,
    /// Its types.
    pub types: Types,
    /// Its constants.
    pub constants: Constants,
    /// Its symbols. Add one with [`Module::add`].
    pub symbols: Arena<SymbolId, Symbol>,
    /// Its debug information.
    pub debug: DebugInfo,
    by_name: FxHashMap<Arc<str>, SymbolId>,
}

impl Symbol {
    /// An external symbol with no place in any file.
    pub fn new(name: &str, kind: SymbolKind) -> Self {
        Self {
            name: name.into(),
            linkage: Linkage::External,
            address_space: 0,
            loc: Location::default(),
            kind,
        }
    }

    /// Whether it is defined elsewhere.
    pub fn is_declaration(&self) -> bool {
        matches!(
            self.kind,
            SymbolKind::Function(Function { body: None, .. })
                | SymbolKind::Variable(Variable { initialiser: None, .. })
        )
    }
}

impl Module {
    /// Adds a symbol. If its name is taken, it gets a numeric suffix.
    pub fn add(&mut self, mut symbol: Symbol) -> SymbolId {
        symbol.name = self.unused_name(symbol.name);
        let name = symbol.name.clone();
        let id = self.symbols.push(symbol);
        self.by_name.insert(name, id);
        id
    }

    /// Renames a symbol. If the name is taken, it gets a numeric suffix.
    pub fn rename(&mut self, id: SymbolId, name: &str) {
        self.by_name.remove(&self.symbols[id].name);
        self.symbols[id].name = self.unused_name(name.into());
        self.by_name.insert(self.symbols[id].name.clone(), id);
    }

    fn unused_name(&self, wanted: Arc<str>) -> Arc<str> {
        let mut name = wanted.clone();
        // Starting from the symbol count keeps many clashes on one name linear.
        let mut suffix = self.symbols.len();
        while self.by_name.contains_key(&name) {
            name = format!("{wanted}.{suffix}").into();
            suffix += 1;
        }
        name
    }

    /// The symbol with this name.
    pub fn lookup(&self, name: &str) -> Option<SymbolId> {
        self.by_name.get(name).copied()
    }

    /// The function with this name, which is declared with `signature` if it is missing.
    pub fn declare(&mut self, name: &str, signature: TypeId) -> SymbolId {
        self.lookup(name).unwrap_or_else(|| self.add_function(name, signature, None))
    }

    /// Adds a function. One with a body is internal.
    pub fn add_function(&mut self, name: &str, signature: TypeId, body: Option<Body>) -> SymbolId {
        let linkage = if body.is_some() { Linkage::Internal } else { Linkage::External };
        let function = Function { signature, attrs: Vec::new(), personality: None, body };
        self.add(Symbol { linkage, ..Symbol::new(name, SymbolKind::Function(function)) })
    }

    /// Adds a private variable.
    pub fn add_variable(&mut self, name: &str, initialiser: ConstId, constant: bool) -> SymbolId {
        let ty = self.constants[initialiser].ty;
        let variable = Variable {
            ty,
            initialiser: Some(initialiser),
            constant,
            thread_local: false,
            align: None,
            section: None,
        };
        self.add(Symbol {
            linkage: Linkage::Private,
            ..Symbol::new(name, SymbolKind::Variable(variable))
        })
    }

    /// The function that a symbol is, if it is one.
    pub fn function(&self, id: SymbolId) -> Option<&Function> {
        match &self.symbols[id].kind {
            SymbolKind::Function(function) => Some(function),
            _ => None,
        }
    }

    /// The function that a symbol is, to change.
    pub fn function_mut(&mut self, id: SymbolId) -> Option<&mut Function> {
        match &mut self.symbols[id].kind {
            SymbolKind::Function(function) => Some(function),
            _ => None,
        }
    }

    /// The signature of a function.
    pub fn signature(&self, id: SymbolId) -> Option<&FunctionType> {
        Some(self.types.signature(self.function(id)?.signature))
    }

    /// The code of a defined function.
    pub fn body(&self, id: SymbolId) -> Option<&Body> {
        self.function(id)?.body.as_ref()
    }

    /// Each defined function.
    pub fn bodies(&self) -> impl Iterator<Item = (SymbolId, &Body)> {
        self.symbols.ids().filter_map(|id| Some((id, self.body(id)?)))
    }

    /// Lets `edit` change a defined function together with the module. Meanwhile an empty body stands in for it.
    pub fn edit_body(&mut self, id: SymbolId, edit: impl FnOnce(&mut Module, &mut Body)) {
        let Some(Function { body: Some(place), .. }) = self.function_mut(id) else { return };
        let mut body = std::mem::take(place);
        edit(self, &mut body);
        if let Some(function) = self.function_mut(id) {
            function.body = Some(body);
        }
    }

    /// Calls [`Module::edit_body`] on each function that is defined now.
    pub fn edit_bodies(&mut self, mut edit: impl FnMut(&mut Module, SymbolId, &mut Body)) {
        for id in self.symbols.ids() {
            self.edit_body(id, |module, body| edit(module, id, body));
        }
    }

    /// The type of an operand in `body`.
    pub fn type_of(&self, body: &Body, value: Value) -> TypeId {
        match value {
            Value::Local(id) => body.insts[id].ty,
            Value::Const(id) => self.constants[id].ty,
        }
    }

    /// A scalar constant with these bits, cut or zero-extended to its width.
    pub fn bits(&mut self, ty: TypeId, bits: u64) -> ConstId {
        let width = self.types.scalar_width(ty).unwrap_or(64);
        let kind = if width <= 64 {
            ConstantKind::Bits(bits & (u64::MAX >> (64 - width)))
        } else {
            ConstantKind::Wide(
                (0..width.div_ceil(64)).map(|limb| if limb == 0 { bits } else { 0 }).collect(),
            )
        };
        self.constants.intern(ty, kind)
    }

    /// The constant of any type whose bits are all zero.
    pub fn zero(&mut self, ty: TypeId) -> ConstId {
        match self.types.scalar_width(ty) {
            Some(_) => self.bits(ty, 0),
            None => self.constants.intern(ty, ConstantKind::Zero),
        }
    }

    /// The address of a symbol.
    pub fn address(&mut self, symbol: SymbolId) -> ConstId {
        let ty = self.types.intern(Type::Ptr { address_space: self.symbols[symbol].address_space });
        self.constants.intern(ty, ConstantKind::Symbol(symbol))
    }

    /// The address of a read-only C string that holds `text`.
    pub fn string(&mut self, text: &str) -> ConstId {
        let name = format!("symjit.text.{}", text.escape_default());
        let bytes: Box<[u8]> = text.bytes().chain([0]).collect();
        let ty = self.types.array(bytes.len() as u64, TypeId::I8);
        let initialiser = self.constants.intern(ty, ConstantKind::Bytes(bytes));
        let holds_text = |id: &SymbolId| matches!(&self.symbols[*id].kind, SymbolKind::Variable(held) if held.initialiser == Some(initialiser));
        let symbol = self.lookup(&name).filter(holds_text);
        let symbol = symbol.unwrap_or_else(|| self.add_variable(&name, initialiser, true));
        self.address(symbol)
    }

    /// What an operand is, if it is a constant.
    pub fn constant_kind(&self, value: Value) -> Option<&ConstantKind> {
        match value {
            Value::Const(id) => Some(&self.constants[id].kind),
            Value::Local(_) => None,
        }
    }

    /// The bits of a scalar constant of up to 64 bits.
    pub fn as_bits(&self, value: Value) -> Option<u64> {
        match self.constant_kind(value)? {
            ConstantKind::Bits(bits) => Some(*bits),
            _ => None,
        }
    }

    /// The service that an instruction calls, with its arguments.
    pub fn service_call<'o>(&self, op: &'o Op) -> Option<(Service, &'o [Value])> {
        let call = op.call()?;
        Some((Service::of(self, self.as_symbol(call.callee)?)?, &call.args))
    }

    /// The service that an instruction calls.
    pub fn service_of(&self, op: &Op) -> Option<Service> {
        self.service_call(op).map(|(service, _)| service)
    }

    /// Whether a program that is linked with the guest library can start a thread.
    pub fn starts_threads(&self) -> bool {
        self.lookup(Service::Spawn.name()).is_some()
    }

    /// The symbol whose address an operand is.
    pub fn as_symbol(&self, value: Value) -> Option<SymbolId> {
        match self.constant_kind(value)? {
            ConstantKind::Symbol(symbol) => Some(*symbol),
            _ => None,
        }
    }
}
