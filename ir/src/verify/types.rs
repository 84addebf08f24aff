//! Which types exist, and where each may be used.

use super::{Check, MAX_INT_WIDTH, MAX_NESTING, MAX_VECTOR_LEN, Verifier, ensure};
use crate::{FunctionType, Type, TypeId};

/// What we know about a well-formed type.
#[derive(Clone, Copy)]
pub(super) struct Facts {
    height: u32,
    sized: bool,
    has_abstract: bool,
}

#[derive(Clone, Copy, Default)]
pub(super) enum Progress {
    #[default]
    Unseen,
    Open,
    Done(Facts),
}

impl<'a> Verifier<'a> {
    /// Checks that a type is well formed.
    pub(super) fn facts(&mut self, ty: TypeId) -> Check<Facts> {
        self.facts_at(ty, 0)
    }

    /// Checks that a value can have this type.
    pub(super) fn value_type(&mut self, ty: TypeId) -> Check<Facts> {
        let facts = self.facts(ty)?;
        ensure!(self.can_be_value(ty), "no value can have type {}", self.show(ty));
        Ok(facts)
    }

    /// Checks that a type has a size, and so does each of its parts.
    pub(super) fn sized_type(&mut self, ty: TypeId) -> Check<Facts> {
        let facts = self.facts(ty)?;
        ensure!(facts.sized, "expected a type with a size, found {}", self.show(ty));
        Ok(facts)
    }

    /// Checks that memory can hold this type. Abstract values go into the shadow instead.
    pub(super) fn memory_type(&mut self, ty: TypeId) -> Check {
        let facts = self.sized_type(ty)?;
        ensure!(!facts.has_abstract, "memory holds only concrete types, found {}", self.show(ty));
        Ok(())
    }

    pub(super) fn signature(&mut self, ty: TypeId) -> Check<&'a FunctionType> {
        self.facts(ty)?;
        match &self.module.types[ty] {
            Type::Function(signature) => Ok(signature),
            _ => Err(format!("expected a function type, found {}", self.show(ty))),
        }
    }

    fn can_be_value(&self, ty: TypeId) -> bool {
        !matches!(self.module.types[ty], Type::Void | Type::Function(_))
    }

    pub(super) fn is_scalar(&self, ty: TypeId) -> bool {
        matches!(self.module.types[ty], Type::Int(_) | Type::Float(_) | Type::Ptr { .. })
    }

    fn facts_at(&mut self, ty: TypeId, depth: u32) -> Check<Facts> {
        let too_deep = || format!("types nest deeper than the limit of {MAX_NESTING} levels");
        match self.types[ty] {
            Progress::Done(facts) => return Ok(facts),
            Progress::Open => return Err(format!("{} contains itself", self.show(ty))),
            Progress::Unseen if depth > MAX_NESTING => return Err(too_deep()),
            Progress::Unseen => self.types[ty] = Progress::Open,
        }
        let types = &self.module.types;
        let (sized, parts, result): (bool, &[TypeId], _) = match &types[ty] {
            Type::Void => (false, &[], None),
            Type::Int(_) | Type::Float(_) | Type::Ptr { .. } => (true, &[], None),
            Type::Foreign(text) => (!matches!(&**text, "token" | "metadata" | "label"), &[], None),
            Type::Array { element, .. }
            | Type::Vector { element, .. }
            | Type::Abstract(element) => (true, std::slice::from_ref(element), None),
            Type::Function(signature) => (false, &signature.params, Some(signature.result)),
            Type::Struct(_) | Type::Named(_) => match types.as_struct(ty) {
                Some(definition) => (true, &definition.fields, None),
                None => (false, &[], None),
            },
        };
        let mut facts = Facts { height: 0, sized, has_abstract: types.is_abstract(ty) };
        for part in parts.iter().copied().chain(result.filter(|&ty| ty != TypeId::VOID)) {
            let inner = self.facts_at(part, depth + 1)?;
            ensure!(self.can_be_value(part), "{} cannot be part of a type", self.show(part));
            facts.height = facts.height.max(inner.height + 1);
            facts.sized &= inner.sized;
            facts.has_abstract |= inner.has_abstract;
        }
        if facts.height > MAX_NESTING {
            return Err(too_deep());
        }
        self.own_rules(ty)?;
        self.types[ty] = Progress::Done(facts);
        Ok(facts)
    }

    fn own_rules(&self, ty: TypeId) -> Check {
        match self.module.types[ty] {
            Type::Int(width) => ensure!(
                (1..=MAX_INT_WIDTH).contains(&width),
                "an integer must have 1 to {MAX_INT_WIDTH} bits, found {width}"
            ),
            Type::Vector { len, element, .. } => {
                ensure!(
                    (1..=MAX_VECTOR_LEN).contains(&len),
                    "a vector must have 1 to {MAX_VECTOR_LEN} elements, found {len}"
                );
                ensure!(
                    self.is_scalar(element),
                    "a vector holds integers, floats or pointers, found {}",
                    self.show(element)
                );
            }
            Type::Abstract(inner) => ensure!(
                self.is_scalar(inner),
                "only an integer, float or pointer has an abstract twin, found {}",
                self.show(inner)
            ),
            _ => {}
        }
        Ok(())
    }
}
