//! Joins modules: whole files with [`link`], and only what is needed of a library with [`link_needed`].

mod archive;
mod copy;

use std::sync::Arc;

use rustc_hash::FxHashSet;

use crate::print::print_type;
use crate::verify::check_aliases;
use crate::{
    ConstId, ConstantKind, Linkage, Module, Symbol, SymbolId, SymbolKind, Type, TypeId, Variable,
};
pub use archive::{Archive, link_needed};
use copy::{Copier, Copies};

/// The most elements that an `appending` array may have if they are not written out.
const MAX_IMPLICIT_ELEMENTS: u64 = 1 << 16;

/// Why two modules cannot be joined.
#[derive(Clone, PartialEq, Eq, Debug, thiserror::Error)]
pub enum LinkError {
    /// Neither of two definitions may give way.
    #[error("@{name} is defined in both {first} and {second}")]
    Duplicate {
        /// The symbol.
        name: Arc<str>,
        /// The unit and line of the first definition.
        first: String,
        /// Those of the second.
        second: String,
    },
    /// The modules disagree in some other way.
    #[error("{first} and {second} cannot be linked: {reason}")]
    Incompatible {
        /// The first unit, and the line there if it matters.
        first: String,
        /// The second.
        second: String,
        /// What they disagree on.
        reason: String,
    },
}

/// What happens to a symbol that is linked in.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Fate {
    Copied,
    Dropped,
    Appended,
}

/// Adds `other` to `into`. Both must be verified, and then so is the result. `into` may be [`Module::default`].
///
/// A name keeps its strongest definition, or the first among equals. A declaration may have any type. A private
/// or internal symbol whose name is wanted gets another.
///
/// # Errors
/// If two definitions clash or the targets differ. Then `into` is half linked, and of no further use.
pub fn link(into: &mut Module, other: Module) -> Result<(), LinkError> {
    if into.symbols.is_empty() && into.debug.units.is_empty() {
        *into = other;
        return Ok(());
    }
    let units = [&*into, &other]
        .map(|module| module.debug.units.first().map_or("a module", |unit| unit).to_string());
    let incompatible = |reason| {
        let [first, second] = units.clone();
        LinkError::Incompatible { first, second, reason }
    };
    let target = |module: &Module| (module.layout.big_endian, module.layout.pointer_width);
    if target(into) != target(&other) {
        return Err(incompatible("they differ in byte order or pointer width".into()));
    }

    if let (Some(ours), Some(theirs)) = (&into.triple, &other.triple)
        && into.target().architecture != other.target().architecture
    {
        return Err(incompatible(format!("one is for {ours}, and the other for {theirs}")));
    }

    let mut copies = Copies::default();
    let fates = match_symbols(into, &other, &mut copies)?;
    let mut copier = Copier::new(&other, into, &mut copies);
    for (id, fate) in other.symbols.ids().zip(fates) {
        match fate {
            Fate::Dropped => {}
            Fate::Copied => copier.symbol(id),
            Fate::Appended => {
                let place = copier.place_of(id);
                let first = copier.into.symbols[place].kind.clone();
                copier.symbol(id);
                append(copier.into, place, &first).map_err(&incompatible)?;
            }
        }
    }
    if let Some(ty) = copier.type_with_other_layout() {
        let ty = print_type(&other.types, ty);
        return Err(incompatible(format!(
            "their data layouts disagree on `{ty}`; compile both alike"
        )));
    }
    check_aliases(into).map_err(|error| incompatible(error.message))
}

/// Gives each symbol of `other` its place in `into`, and decides what goes there.
fn match_symbols(
    into: &mut Module,
    other: &Module,
    copies: &mut Copies,
) -> Result<Vec<Fate>, LinkError> {
    let mut label_owners = None;
    let mut fates = Vec::with_capacity(other.symbols.len());
    for (id, theirs) in other.symbols.iter() {
        let Some(place) = namesake(into, theirs) else {
            copies.symbols.insert(id, reserve(into, theirs));
            fates.push(Fate::Copied);
            continue;
        };
        let ours = &into.symbols[place];
        let incompatible = |reason: &str| LinkError::Incompatible {
            first: origin(into, ours),
            second: origin(other, theirs),
            reason: format!("@{} {reason}", ours.name),
        };
        let fate = match (strength(into, ours), strength(other, theirs)) {
            _ if ours.address_space != theirs.address_space => {
                return Err(incompatible("is in two address spaces"));
            }
            (Strength::Appending, Strength::Appending) => Fate::Appended,
            (Strength::Appending | Strength::Strong, Strength::Appending | Strength::Strong) => {
                let (first, second) = (origin(into, ours), origin(other, theirs));
                return Err(LinkError::Duplicate { name: ours.name.clone(), first, second });
            }
            (ours, theirs) if ours < theirs => Fate::Copied,
            _ => Fate::Dropped,
        };
        if fate == Fate::Copied
            && into.body(place).is_some()
            && label_owners
                .get_or_insert_with(|| functions_with_label_addresses(into))
                .contains(&place)
        {
            return Err(incompatible(
                "cannot be overridden, as the address of one of its labels is taken",
            ));
        }
        if fate == Fate::Dropped {
            copies.overridden.insert(id);
        }
        copies.symbols.insert(id, place);
        fates.push(fate);
    }
    Ok(fates)
}

/// How firmly a symbol holds on to its name, from the least.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Strength {
    WeakDeclaration,
    Declaration,
    AvailableExternally,
    LinkOnce,
    Weak,
    Common { size: u64 },
    Strong,
    Appending,
}

fn strength(module: &Module, symbol: &Symbol) -> Strength {
    match (symbol.linkage, &symbol.kind) {
        (Linkage::ExternWeak, _) if symbol.is_declaration() => Strength::WeakDeclaration,
        _ if symbol.is_declaration() => Strength::Declaration,
        (Linkage::AvailableExternally, _) => Strength::AvailableExternally,
        (Linkage::LinkOnce | Linkage::LinkOnceOdr, _) => Strength::LinkOnce,
        (Linkage::Weak | Linkage::WeakOdr, _) => Strength::Weak,
        (Linkage::Common, SymbolKind::Variable(variable)) => {
            Strength::Common { size: module.layout.size(&module.types, variable.ty) }
        }
        (Linkage::Appending, _) => Strength::Appending,
        _ => Strength::Strong,
    }
}

/// Whether other modules cannot see it.
fn is_local(symbol: &Symbol) -> bool {
    matches!(symbol.linkage, Linkage::Private | Linkage::Internal)
}

/// The symbol of `into` that is the same as one from another module.
fn namesake(into: &Module, symbol: &Symbol) -> Option<SymbolId> {
    into.lookup(&symbol.name).filter(|&id| !is_local(symbol) && !is_local(&into.symbols[id]))
}

/// Adds a declaration for a symbol that has no namesake, to be filled in later.
fn reserve(into: &mut Module, symbol: &Symbol) -> SymbolId {
    if let Some(local) = into.lookup(&symbol.name).filter(|_| !is_local(symbol)) {
        into.rename(local, &format!("{}.local", symbol.name));
    }
    let nothing = Variable {
        ty: TypeId::I8,
        initialiser: None,
        constant: false,
        thread_local: false,
        align: None,
        section: None,
    };
    let (linkage, address_space) = (symbol.linkage, symbol.address_space);
    into.add(Symbol {
        linkage,
        address_space,
        ..Symbol::new(&symbol.name, SymbolKind::Variable(nothing))
    })
}

fn origin(module: &Module, symbol: &Symbol) -> String {
    match module.debug.units.get(symbol.loc.unit as usize) {
        Some(unit) if symbol.loc.line > 0 => format!("{unit}:{}", symbol.loc.line),
        _ => "generated code".into(),
    }
}

fn functions_with_label_addresses(module: &Module) -> FxHashSet<SymbolId> {
    let owner = |id| match module.constants[id].kind {
        ConstantKind::BlockAddress(function, _) => Some(function),
        _ => None,
    };
    module.constants.ids().filter_map(owner).collect()
}

/// Puts the elements of `first` before those of the array that is now at `place`.
fn append(module: &mut Module, place: SymbolId, first: &SymbolKind) -> Result<(), String> {
    let second = module.symbols[place].kind.clone();
    let (members, element) = match (elements(module, first), elements(module, &second)) {
        (Some((first, ours)), Some((second, theirs))) if ours == theirs => {
            ([first, second].concat(), ours)
        }
        _ => {
            return Err(format!(
                "the parts of @{} are not lists of one type",
                module.symbols[place].name
            ));
        }
    };
    let ty = module.types.array(members.len() as u64, element);
    let initialiser = module.constants.intern(ty, ConstantKind::Aggregate(members.into()));
    if let SymbolKind::Variable(variable) = &mut module.symbols[place].kind {
        (variable.ty, variable.initialiser) = (ty, Some(initialiser));
    }
    Ok(())
}

/// The elements of an array variable, and their type.
fn elements(module: &mut Module, array: &SymbolKind) -> Option<(Vec<ConstId>, TypeId)> {
    let SymbolKind::Variable(variable) = array else { return None };
    let Type::Array { len, element } = module.types[variable.ty] else { return None };
    let members = match module.constants[variable.initialiser?].kind.clone() {
        ConstantKind::Aggregate(members) => members.into(),
        ConstantKind::Bytes(bytes) => {
            bytes.iter().map(|&byte| module.bits(element, byte.into())).collect()
        }
        _ if len > MAX_IMPLICIT_ELEMENTS => return None,
        ConstantKind::Zero => vec![module.zero(element); len as usize],
        unspecified @ (ConstantKind::Undef | ConstantKind::Poison) => {
            vec![module.constants.intern(element, unspecified); len as usize]
        }
        _ => return None,
    };
    Some((members, element))
}
