//! Functions, variables and aliases, and their names.

use indexmap::{IndexMap, IndexSet};
use rustc_hash::{FxBuildHasher, FxHashMap};
use symjit_ir::{
    BlockId, Body, ConstId, ConstantKind, Constants, Entity, Function, Linkage, Module, ParamAttrs,
    Symbol, SymbolId, SymbolKind, Type, TypeId, Variable,
};

use super::attributes::trimmed;
use super::instructions::annotation;
use super::{Attribute, Name, Reader};
use crate::error::{Offset, Result, fail};
use crate::scan::unquote;

/// What follows `define` or `declare`.
pub(crate) struct Header<'a> {
    pub(crate) name: &'a str,
    pub(crate) result: TypeId,
    pub(crate) params: Vec<Parameter<'a>>,
    pub(crate) variadic: bool,
    pub(crate) attributes: Vec<Attribute<'a>>,
}

pub(crate) struct Parameter<'a> {
    pub(crate) at: Offset,
    pub(crate) ty: TypeId,
    pub(crate) attrs: ParamAttrs,
    pub(crate) name: Option<&'a str>,
}

/// The symbols so far. Until the end of the file, constants name one by its position in `mentions`.
#[derive(Default)]
pub(super) struct Symbols<'a> {
    mentions: IndexMap<Name<'a>, Mention, FxBuildHasher>,
    /// In their final order.
    definitions: Vec<Definition<'a>>,
    /// The labels in block addresses, which name one by its position here.
    labels: IndexSet<Name<'a>, FxBuildHasher>,
}

struct Mention {
    first: Offset,
    definition: Option<SymbolId>,
    /// The signature that it is first called with, if it is an intrinsic. Those need no declaration.
    called_as: Option<TypeId>,
}

struct Definition<'a> {
    name: Name<'a>,
    symbol: Symbol,
    /// The label of each block.
    labels: Vec<Name<'a>>,
}

impl<'a> Symbols<'a> {
    /// The provisional id of a symbol.
    pub(super) fn mention(&mut self, at: Offset, spelling: &'a str) -> SymbolId {
        let entry = self.mentions.entry(Name::new(spelling));
        let id = SymbolId::new(entry.index());
        entry.or_insert(Mention { first: at, definition: None, called_as: None });
        id
    }

    pub(super) fn call_intrinsic(&mut self, at: Offset, spelling: &'a str, signature: TypeId) {
        let id = self.mention(at, spelling);
        self.mentions[id.index()].called_as.get_or_insert(signature);
    }

    pub(super) fn block_address(
        &mut self,
        at: Offset,
        function: &'a str,
        label: &'a str,
    ) -> ConstantKind {
        let label = BlockId::new(self.labels.insert_full(Name::new(label)).0);
        ConstantKind::BlockAddress(self.mention(at, function), label)
    }

    /// Gives the function that was defined last its code.
    pub(super) fn set_body(&mut self, body: Body, labels: Vec<Name<'a>>) {
        if let Some(definition) = self.definitions.last_mut()
            && let SymbolKind::Function(function) = &mut definition.symbol.kind
        {
            function.body = Some(body);
            definition.labels = labels;
        }
    }

    /// Moves the symbols into the module, and gives its constants their final ids.
    pub(super) fn finish(mut self, module: &mut Module) -> Result {
        let mut final_ids = Vec::with_capacity(self.mentions.len());
        for (name, mention) in &self.mentions {
            final_ids.push(match (mention.definition, mention.called_as) {
                (Some(id), _) => id,
                (None, Some(signature)) => {
                    let function =
                        Function { signature, attrs: Vec::new(), personality: None, body: None };
                    let symbol = Symbol::new("", SymbolKind::Function(function));
                    self.definitions.push(Definition {
                        name: name.clone(),
                        symbol,
                        labels: Vec::new(),
                    });
                    SymbolId::new(self.definitions.len() - 1)
                }
                (None, None) => fail!(mention.first, "@{name} is neither defined nor declared"),
            });
        }
        module.constants = self.renumber(&module.constants, &final_ids)?;
        for Definition { name, mut symbol, .. } in self.definitions {
            symbol.name = match name {
                Name::Text(text) if !text.is_empty() => text.into(),
                _ => {
                    // No other file can refer to it, whatever its linkage.
                    if !symbol.is_declaration() && symbol.linkage != Linkage::Appending {
                        symbol.linkage = Linkage::Private;
                    }
                    let mut made_up = format!("unnamed.{name}");
                    while self.mentions.contains_key(&Name::Text(made_up.as_str().into())) {
                        made_up.push('_');
                    }
                    made_up.into()
                }
            };
            module.add(symbol);
        }
        Ok(())
    }

    /// Distinct constants stay distinct, so each keeps its own id.
    fn renumber(&self, provisional: &Constants, final_ids: &[SymbolId]) -> Result<Constants> {
        let mut blocks_by_label = FxHashMap::<SymbolId, FxHashMap<&Name, BlockId>>::default();
        let mut constants = Constants::default();
        for id in provisional.ids() {
            let kind = match provisional[id].kind {
                ConstantKind::Symbol(mention) => ConstantKind::Symbol(final_ids[mention.index()]),
                ConstantKind::BlockAddress(mention, label) => {
                    let (function, label) =
                        (final_ids[mention.index()], &self.labels[label.index()]);
                    let definition = &self.definitions[function.index()];
                    let blocks = blocks_by_label.entry(function).or_insert_with(|| {
                        definition.labels.iter().zip((0..).map(BlockId::new)).collect()
                    });
                    let Some(&block) = blocks.get(label) else {
                        let at = self.mentions[mention.index()].first;
                        fail!(
                            at,
                            "a `blockaddress` names %{label}, which is no block of @{}",
                            definition.name
                        )
                    };
                    ConstantKind::BlockAddress(function, block)
                }
                ref other => other.clone(),
            };
            constants.intern(provisional[id].ty, kind);
        }
        Ok(constants)
    }
}

impl<'a> Reader<'a> {
    pub(crate) fn define_variable(
        &mut self,
        at: Offset,
        name: &'a str,
        attributes: Vec<Attribute<'a>>,
        constant: bool,
        ty: TypeId,
        initialiser: Option<ConstId>,
    ) -> Result {
        let mut variable =
            Variable { ty, initialiser, constant, thread_local: false, align: None, section: None };
        let mut is_external = false;
        for attribute in &attributes {
            match *attribute {
                Attribute::Word("thread_local") => variable.thread_local = true,
                Attribute::Word("external" | "extern_weak") => is_external = true,
                Attribute::Align(align) => variable.align = Some(align),
                Attribute::Section(quoted) => variable.section = Some(unquote(quoted).into()),
                _ => {}
            }
        }
        match (is_external, initialiser) {
            (true, Some(_)) => fail!(at, "an external variable cannot have an initialiser"),
            (false, None) => {
                fail!(at, "expected an initialiser after the type, or `external` before it")
            }
            _ => self.define(at, name, &attributes, SymbolKind::Variable(variable)).map(drop),
        }
    }

    pub(crate) fn define_alias(
        &mut self,
        at: Offset,
        name: &'a str,
        mut attributes: Vec<Attribute<'a>>,
        is_ifunc: bool,
        ty: TypeId,
        target: ConstId,
    ) -> Result {
        if let Type::Ptr { address_space } = self.module.types[self.module.constants[target].ty] {
            attributes.push(Attribute::AddressSpace(address_space));
        }
        let kind = if is_ifunc {
            SymbolKind::IFunc { ty, resolver: target }
        } else {
            SymbolKind::Alias { ty, target }
        };
        self.define(at, name, &attributes, kind).map(drop)
    }

    pub(crate) fn declare_function(&mut self, at: Offset, header: Header<'a>) -> Result {
        match annotation(header.name) {
            Some(_) => Ok(()),
            None => self.function_symbol(at, &header).map(drop),
        }
    }

    /// Adds a function with no code yet.
    pub(super) fn function_symbol(&mut self, at: Offset, header: &Header<'a>) -> Result<SymbolId> {
        let params = header.params.iter().map(|param| param.ty).collect();
        let function = Function {
            signature: self.function_type(at, header.result, params, header.variadic)?,
            attrs: trimmed(header.params.iter().map(|param| param.attrs)),
            personality: header.attributes.iter().find_map(|attribute| match attribute {
                Attribute::Personality(routine) => Some(*routine),
                _ => None,
            }),
            body: None,
        };
        self.define(at, header.name, &header.attributes, SymbolKind::Function(function))
    }

    /// Adds a symbol, and gives its final id.
    fn define(
        &mut self,
        at: Offset,
        spelling: &'a str,
        attributes: &[Attribute],
        kind: SymbolKind,
    ) -> Result<SymbolId> {
        let name = Name::new(spelling);
        if annotation(spelling).is_some() {
            fail!(at, "@{name} is an intrinsic, and can only be declared");
        }
        let mut symbol = Symbol { loc: self.location(at), ..Symbol::new("", kind) };
        for attribute in attributes {
            match *attribute {
                Attribute::Word(word) => {
                    symbol.linkage = Linkage::from_keyword(word).unwrap_or(symbol.linkage)
                }
                Attribute::AddressSpace(space) => symbol.address_space = space,
                _ => {}
            }
        }
        let symbols = &mut self.symbols;
        let (mention, id) =
            (symbols.mention(at, spelling), SymbolId::new(symbols.definitions.len()));
        if let Some(earlier) = symbols.mentions[mention.index()].definition.replace(id) {
            let line = symbols.definitions[earlier.index()].symbol.loc.line;
            fail!(at, "@{name} is already defined or declared, on line {line}");
        }
        symbols.definitions.push(Definition { name, symbol, labels: Vec::new() });
        Ok(id)
    }
}
