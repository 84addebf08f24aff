//! Checks that a variable argument is read as the type that it was passed as.

use symjit_domains::{Reasoner, Value};
use symjit_ir::interface::{ArgumentType, Fault, VARIABLE_ARGUMENTS};
use symjit_ir::{Op, Type, TypeId};

use crate::services::diagnose::bytes;
use crate::stop::Step;
use crate::{Runtime, Stop};

fn describe(is_float: bool, size: u64) -> String {
    format!("{} of {}", if is_float { "a float" } else { "an integer or pointer" }, bytes(size))
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Integers and pointers of one size pass for each other, as `NULL` is an integer in C++.
    pub(crate) fn check_argument(&mut self, pointer: Value, read: ArgumentType) -> Step<()> {
        let pointer = self.lower(pointer)?;
        let Some(passed) = self.argument_at(pointer) else { return Ok(()) };
        let (types, wanted) = (&self.module.types, u64::from(read.size));
        let is_float = match types[passed] {
            Type::Float(_) | Type::Vector { .. } => true,
            Type::Int(_) | Type::Ptr { .. } => false,
            // A struct in memory, whose members may be of any type.
            _ => return Ok(()),
        };
        let size = self.module.layout.store_size(types, passed);
        if is_float == read.is_float && (wanted == size || read.may_be_part && wanted < size) {
            return Ok(());
        }
        let (passed, read) = (describe(is_float, size), describe(read.is_float, wanted));
        let detail = format!("a variable argument is passed as {passed}, and read as {read}");
        Err(Stop::fault(Fault::Memory, Some(detail)))
    }

    /// The type of the variable argument that starts at an address.
    fn argument_at(&self, pointer: u64) -> Option<TypeId> {
        let (object, module) = (self.memory.object(pointer)?, self.module);
        let site = object.site?;
        let inst = &module.body(site.function)?.insts[site.inst];
        let Op::Alloca { element, .. } = inst.op else { return None };
        let count = module
            .types
            .member_count(element)
            .filter(|_| inst.name.as_deref() == Some(VARIABLE_ARGUMENTS))?;
        let starts_here = |&index: &u64| {
            object.base + module.layout.member_offset(&module.types, element, index) == pointer
        };
        module.types.member(element, (0..count).rev().find(starts_here)?)
    }
}
