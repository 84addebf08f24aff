//! Types and their names.

use rustc_hash::FxHashMap;
use symjit_ir::print::print_type;
use symjit_ir::verify::MAX_INT_WIDTH;
use symjit_ir::{FunctionType, Type, TypeId, Types};

use super::{Name, Reader, StructDefinitions, number};
use crate::error::{Offset, Result, excerpt, fail};

/// How many parts a type may have if it gets a name but is no struct. Such a name is spelled out at each use,
/// so a chain of them could grow exponentially.
const MAX_SYNONYM_PARTS: usize = 1024;

#[derive(Default)]
pub(super) struct TypeNames<'a>(FxHashMap<Name<'a>, NamedType>);

struct NamedType {
    ty: TypeId,
    /// Its definition, or until then its first use.
    at: Offset,
    defined: bool,
}

impl TypeNames<'_> {
    pub(super) fn finish(&self, types: &Types) -> Result<StructDefinitions> {
        let undefined = self.0.iter().filter(|(_, named)| !named.defined);
        if let Some((name, named)) = undefined.min_by_key(|(_, named)| named.at) {
            fail!(named.at, "the type %{name} is not defined");
        }
        let mut definitions = StructDefinitions::default();
        for named in self.0.values() {
            if let Type::Named(id) = types[named.ty] {
                definitions[id] = definitions[id].max(named.at);
            }
        }
        Ok(definitions)
    }
}

impl<'a> Reader<'a> {
    pub(crate) fn intern(&mut self, ty: Type) -> TypeId {
        self.module.types.intern(ty)
    }

    pub(crate) fn int_type(&mut self, at: Offset, digits: &str) -> Result<TypeId> {
        Ok(match digits.parse() {
            Ok(1) => TypeId::I1,
            Ok(8) => TypeId::I8,
            Ok(32) => TypeId::I32,
            Ok(64) => TypeId::I64,
            Ok(width @ 1..=MAX_INT_WIDTH) => self.module.types.int(width),
            _ => fail!(
                at,
                "an integer must have 1 to {MAX_INT_WIDTH} bits, found {}",
                excerpt(digits)
            ),
        })
    }

    pub(crate) fn foreign_type(&mut self, spelling: &str) -> TypeId {
        self.intern(Type::Foreign(spelling.into()))
    }

    /// `α(ty)`.
    pub(crate) fn twin(&mut self, ty: TypeId) -> TypeId {
        self.intern(Type::Abstract(ty))
    }

    /// A number, or the letter under which the data layout gives one.
    pub(crate) fn address_space(&self, at: Offset, spelling: &str) -> Result<u32> {
        let Some(letter @ ("A" | "G" | "P")) =
            spelling.strip_prefix('"').and_then(|rest| rest.strip_suffix('"'))
        else {
            return number(at, spelling);
        };
        let mut parts = self.module.layout.text.as_deref().unwrap_or("").split('-');
        number(at, parts.find_map(|part| part.strip_prefix(letter)).unwrap_or("0"))
    }

    pub(crate) fn pointer_type(&mut self, at: Offset, space: &str) -> Result<TypeId> {
        Ok(self.pointer_in(self.address_space(at, space)?))
    }

    pub(super) fn pointer_in(&mut self, address_space: u32) -> TypeId {
        if address_space == 0 { TypeId::PTR } else { self.intern(Type::Ptr { address_space }) }
    }

    pub(crate) fn function_type(
        &mut self,
        at: Offset,
        result: TypeId,
        params: Vec<TypeId>,
        variadic: bool,
    ) -> Result<TypeId> {
        // The one way to nest types without nesting brackets, whose depth is limited.
        if matches!(self.module.types[result], Type::Function(_)) {
            fail!(at, "a function cannot return a function");
        }
        Ok(self.intern(Type::Function(FunctionType { result, params, variadic })))
    }

    pub(crate) fn named_type(&mut self, at: Offset, spelling: &'a str) -> TypeId {
        let types = &mut self.module.types;
        let named = self.types.0.entry(Name::new(spelling)).or_insert_with_key(|name| {
            let name = name.text().unwrap_or_else(|| format!("unnamed.{name}").into());
            let id = types.named.push((name, None));
            NamedType { ty: types.intern(Type::Named(id)), at, defined: false }
        });
        named.ty
    }

    /// `%name = type ...`. An opaque struct has no definition.
    pub(crate) fn define_type(
        &mut self,
        at: Offset,
        spelling: &'a str,
        definition: Option<TypeId>,
    ) -> Result {
        let name = Name::new(spelling);
        let earlier = self.types.0.get(&name);
        if earlier.is_some_and(|named| named.defined) {
            fail!(at, "the type %{name} is defined twice");
        }
        let ty = match definition {
            Some(ty) if !matches!(self.module.types[ty], Type::Struct(_)) => {
                if earlier.is_some() {
                    fail!(at, "%{name} is not a struct, so it must be defined before it is used");
                }
                if !is_small(&self.module.types, ty) {
                    fail!(
                        at,
                        "%{name} is not a struct, and has more than the limit of {MAX_SYNONYM_PARTS} parts"
                    );
                }
                ty
            }
            _ => {
                let ty = self.named_type(at, spelling);
                let types = &mut self.module.types;
                if let Type::Named(id) = types[ty] {
                    types.named[id].1 =
                        definition.and_then(|fields| types.as_struct(fields)).cloned();
                }
                ty
            }
        };
        self.types.0.insert(name, NamedType { ty, at, defined: true });
        Ok(())
    }

    /// A type as a message shows it.
    pub(super) fn show(&self, ty: TypeId) -> String {
        format!("`{}`", excerpt(&print_type(&self.module.types, ty)))
    }
}

fn is_small(types: &Types, ty: TypeId) -> bool {
    let mut pending = vec![ty];
    for _ in 0..=MAX_SYNONYM_PARTS {
        let Some(ty) = pending.pop() else { return true };
        match &types[ty] {
            Type::Array { element, .. }
            | Type::Vector { element, .. }
            | Type::Abstract(element) => {
                pending.push(*element);
            }
            Type::Struct(definition) => pending.extend(&definition.fields),
            Type::Function(signature) => {
                pending.extend(signature.params.iter().chain([&signature.result]))
            }
            _ => {}
        }
    }
    false
}
