//! Checks that a module is well formed.
//!
//! Whatever takes a verified module may index without checks, and may recurse over its types and constants.
//! Constants that nothing uses are not checked: passes leave them behind.

mod body;
mod constant;
mod operation;
mod types;

use std::fmt;

use crate::print::print_type;
use crate::{
    ConstId, Function, Linkage, Location, Module, ParamAttrs, SideTable, StructId, Symbol,
    SymbolKind, Type, TypeId,
};
pub(crate) use constant::check_aliases;

/// How deep types, constants and aliases may nest.
pub const MAX_NESTING: u32 = 256;
/// The widest integer type, as in LLVM.
pub const MAX_INT_WIDTH: u32 = 1 << 23;
/// The most elements that a vector type may have.
pub const MAX_VECTOR_LEN: u32 = 1 << 16;

/// What is wrong with a module.
#[derive(Clone, Debug)]
pub struct VerifyError {
    /// The rule that is broken.
    pub message: String,
    /// The function that breaks it, if one does.
    pub function: Option<String>,
    /// The instruction or symbol that breaks it.
    pub loc: Location,
    /// The struct whose definition breaks it, if no symbol uses that struct.
    pub unused_struct: Option<StructId>,
}

impl fmt::Display for VerifyError {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(function) = &self.function {
            write!(f, "in @{function}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for VerifyError {}

impl VerifyError {
    fn new(symbol: &Symbol, loc: Location, message: String) -> Self {
        let is_function = matches!(symbol.kind, SymbolKind::Function(_));
        let function = is_function.then(|| symbol.name.to_string());
        Self { message, function, loc, unused_struct: None }
    }
}

/// Checks a module.
///
/// # Errors
/// The first thing that is wrong.
pub fn verify(module: &Module) -> Result<(), VerifyError> {
    let mut verifier =
        Verifier { module, types: SideTable::default(), heights: SideTable::default() };
    for symbol in module.symbols.values() {
        verifier.symbol(symbol).map_err(|message| VerifyError::new(symbol, symbol.loc, message))?;
        if let SymbolKind::Function(function @ Function { body: Some(body), .. }) = &symbol.kind {
            let located = |(loc, message)| VerifyError::new(symbol, loc, message);
            verifier.body(function, body, symbol.loc).map_err(located)?;
        }
    }
    for ty in module.types.ids() {
        if let Type::Named(id) = module.types[ty] {
            verifier.facts(ty).map_err(|message| VerifyError {
                message,
                function: None,
                loc: Location::default(),
                unused_struct: Some(id),
            })?;
        }
    }
    check_aliases(module)
}

/// The outcome of one check. The caller knows the place.
type Check<T = ()> = Result<T, String>;

/// Fails with a message unless a condition holds.
macro_rules! ensure {
    ($condition:expr, $($message:tt)+) => {
        if !$condition {
            return Err(format!($($message)+));
        }
    };
}
use ensure;

struct Verifier<'a> {
    module: &'a Module,
    types: SideTable<TypeId, types::Progress>,
    /// How deep each checked constant is. 0 for the others.
    heights: SideTable<ConstId, u32>,
}

impl Verifier<'_> {
    fn symbol(&mut self, symbol: &Symbol) -> Check {
        let name = &symbol.name;
        let is_array_variable = matches!(&symbol.kind, SymbolKind::Variable(variable)
            if matches!(self.module.types[variable.ty], Type::Array { .. }));
        ensure!(
            symbol.linkage != Linkage::Appending || is_array_variable,
            "only an array variable can be `appending`, and @{name} is not one"
        );
        match &symbol.kind {
            SymbolKind::Function(function) => {
                let signature = self.signature(function.signature)?;
                self.attributes(&function.attrs, signature.params.iter().copied())?;
                function.personality.map_or(Ok(()), |routine| self.constant(routine))
            }
            SymbolKind::Variable(variable) => {
                check_alignment(variable.align)?;
                let Some(initialiser) = variable.initialiser else {
                    return self.value_type(variable.ty).map(drop);
                };
                self.memory_type(variable.ty)?;
                self.constant(initialiser)?;
                self.same("the initialiser", self.module.constants[initialiser].ty, variable.ty)
            }
            SymbolKind::Alias { ty, target } | SymbolKind::IFunc { ty, resolver: target } => {
                self.facts(*ty)?;
                self.constant(*target)?;
                self.pointer(self.module.constants[*target].ty)
            }
        }
    }

    fn attributes(&mut self, attrs: &[ParamAttrs], types: impl Iterator<Item = TypeId>) -> Check {
        for (attrs, ty) in attrs.iter().zip(types) {
            check_alignment(attrs.align)?;
            for (name, pointee) in [("byval", attrs.byval), ("sret", attrs.sret)] {
                let Some(pointee) = pointee else { continue };
                self.memory_type(pointee)?;
                let is_pointer = self.module.types.is_pointer(self.module.types.concrete(ty));
                ensure!(is_pointer, "`{name}` needs a pointer, found {}", self.show(ty));
            }
        }
        Ok(())
    }

    fn show(&self, ty: TypeId) -> String {
        format!("`{}`", print_type(&self.module.types, ty))
    }

    fn same(&self, what: &str, found: TypeId, expected: TypeId) -> Check {
        ensure!(
            found == expected,
            "{what} has type {}, expected {}",
            self.show(found),
            self.show(expected)
        );
        Ok(())
    }

    fn pointer(&self, ty: TypeId) -> Check {
        ensure!(self.module.types.is_pointer(ty), "expected a pointer, found {}", self.show(ty));
        Ok(())
    }
}

fn check_alignment(align: Option<u64>) -> Check {
    let align = align.unwrap_or(1);
    ensure!(
        align.is_power_of_two() && align <= 1 << 32,
        "an alignment must be a power of two up to 2^32, found {align}"
    );
    Ok(())
}
