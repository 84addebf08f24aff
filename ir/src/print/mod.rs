//! Writes a module as LLVM text.
//!
//! The text depends only on what the module means, never on the order of its tables, so printing what was
//! parsed from it gives the same text again.

mod constant;
mod debug;
mod function;
mod instruction;
mod listing;
mod names;
mod types;

use std::cell::RefCell;
use std::fmt::{self, Display, Write, from_fn};

use rustc_hash::FxHashMap;

use crate::{ConstId, Linkage, Module, Symbol, SymbolId, SymbolKind, TypeId, Types, Variable};
use debug::Metadata;
pub use instruction::mnemonic;
pub use listing::{ListedBlock, Lister, Listing};
use names::{LocalNames, identifier, quoted};
use types::TypeNames;

/// The text of a module. LLVM accepts it unless it holds abstract types or instructions.
pub fn print(module: &Module) -> String {
    from_fn(|f| Printer::new(module).write_module(f)).to_string()
}

/// The text of one function, or of any other symbol, without debug information.
pub fn print_function(module: &Module, id: SymbolId) -> String {
    from_fn(|f| Printer::new(module).write_symbol(f, &module.symbols[id], None)).to_string()
}

/// The spelling of a type.
pub fn print_type(types: &Types, ty: TypeId) -> String {
    TypeNames::as_given(types).spell(ty).to_string()
}

/// The spelling of a constant, without its type.
pub fn print_constant(module: &Module, id: ConstId) -> String {
    let types = TypeNames::as_given(&module.types);
    Printer { module, types, label_owners: RefCell::default() }.constant(id).to_string()
}

struct Printer<'a> {
    module: &'a Module,
    types: TypeNames<'a>,
    /// The names in the functions that a `blockaddress` has referred to.
    label_owners: RefCell<FxHashMap<SymbolId, LocalNames<'a>>>,
}

impl<'a> Printer<'a> {
    fn new(module: &'a Module) -> Self {
        Self { module, types: TypeNames::unique(&module.types), label_owners: RefCell::default() }
    }

    fn ty(&self, ty: TypeId) -> impl Display {
        self.types.spell(ty)
    }

    fn write_module(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let module = self.module;
        let mut out = Paragraphs { f, started: false, wants_gap: false };
        for (key, text) in [
            ("source_filename", &module.source_name),
            ("target datalayout", &module.layout.text),
            ("target triple", &module.triple),
        ] {
            if let Some(text) = text {
                writeln!(out, "{key} = {}", quoted(text.as_bytes()))?;
            }
        }
        out.gap();
        write!(out, "{}", self.types.definitions())?;
        out.gap();

        let is_function = |symbol: &&Symbol| matches!(symbol.kind, SymbolKind::Function(_));
        for symbol in module.symbols.values().filter(|symbol| !is_function(symbol)) {
            self.write_symbol(&mut out, symbol, None)?;
        }
        let mut metadata = Metadata::new(&module.debug);
        for symbol in module.symbols.values().filter(is_function) {
            out.gap();
            self.write_symbol(&mut out, symbol, Some(&mut metadata))?;
        }
        out.gap();
        metadata.write(&mut out)
    }

    fn write_symbol(
        &self,
        out: &mut dyn Write,
        symbol: &Symbol,
        metadata: Option<&mut Metadata>,
    ) -> fmt::Result {
        let (keyword, ty, target) = match &symbol.kind {
            SymbolKind::Function(function) => {
                return self.write_function(out, symbol, function, metadata);
            }
            SymbolKind::Variable(variable) => return self.write_variable(out, symbol, variable),
            SymbolKind::Alias { ty, target } => ("alias", *ty, *target),
            SymbolKind::IFunc { ty, resolver } => ("ifunc", *ty, *resolver),
        };
        let (name, linkage) = (identifier(&symbol.name), linkage(symbol));
        writeln!(out, "@{name} = {linkage}{keyword} {}, {}", self.ty(ty), self.typed(target))
    }

    fn write_variable(
        &self,
        out: &mut dyn Write,
        symbol: &Symbol,
        variable: &Variable,
    ) -> fmt::Result {
        write!(out, "@{} = {}", identifier(&symbol.name), linkage(symbol))?;
        if variable.thread_local {
            out.write_str("thread_local ")?;
        }
        if symbol.address_space != 0 {
            write!(out, "addrspace({}) ", symbol.address_space)?;
        }
        let keyword = if variable.constant { "constant" } else { "global" };
        write!(out, "{keyword} {}", self.ty(variable.ty))?;
        if let Some(initialiser) = variable.initialiser {
            write!(out, " {}", self.constant(initialiser))?;
        }
        if let Some(section) = &variable.section {
            write!(out, ", section {}", quoted(section.as_bytes()))?;
        }
        writeln!(out, "{}", alignment(variable.align))
    }
}

/// The linkage keyword and a space, unless it goes without saying.
fn linkage(symbol: &Symbol) -> impl Display {
    from_fn(|f| match (symbol.linkage, symbol.is_declaration(), &symbol.kind) {
        (Linkage::ExternWeak, true, _) => f.write_str("extern_weak "),
        (_, true, SymbolKind::Variable(_)) => f.write_str("external "),
        (_, true, _) | (Linkage::External | Linkage::ExternWeak, ..) => Ok(()),
        (linkage, ..) => write!(f, "{} ", linkage.keyword()),
    })
}

fn alignment(align: Option<u64>) -> impl Display {
    from_fn(move |f| align.map_or(Ok(()), |align| write!(f, ", align {align}")))
}

/// The items with commas between them.
fn list<T: Display>(items: impl Iterator<Item = T> + Clone) -> impl Display {
    from_fn(move |f| {
        for (index, item) in items.clone().enumerate() {
            if index > 0 {
                f.write_str(", ")?;
            }
            item.fmt(f)?;
        }
        Ok(())
    })
}

/// `text` if `condition` holds, and nothing otherwise.
fn when(condition: bool, text: &str) -> &str {
    if condition { text } else { "" }
}

/// A writer that puts one empty line between the groups of lines that are not empty.
struct Paragraphs<'a, 'b> {
    f: &'a mut fmt::Formatter<'b>,
    started: bool,
    wants_gap: bool,
}

impl Paragraphs<'_, '_> {
    fn gap(&mut self) {
        self.wants_gap = self.started;
    }
}

impl Write for Paragraphs<'_, '_> {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        if std::mem::take(&mut self.wants_gap) {
            self.f.write_char('\n')?;
        }
        self.started = true;
        self.f.write_str(text)
    }
}
