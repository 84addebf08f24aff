//! Where each target's calling convention puts variable arguments that do not fit its registers.

use symjit_ir::{Architecture, Module, System, Type, TypeId};

/// What a `va_list` is.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum List {
    /// A pointer to the next argument, which is passed on by value.
    Cursor,
    /// The struct of x86-64 System V, which is passed on by address.
    SystemV,
    /// The struct of AAPCS64, of which the address of a copy is passed on.
    Aapcs64,
    /// One that we do not know. The guest's library then has a cursor for its own use.
    Unknown,
}

#[derive(Clone, Copy)]
pub struct Convention {
    pub list: List,
    /// Each argument takes a multiple of this many bytes.
    pub slot: u64,
    /// No argument is aligned to more, unless the call states it.
    max_align: u64,
    /// Whether a `byval` struct is passed as the address of a copy.
    pub points_to_structs: bool,
}

impl Convention {
    pub fn of(module: &Module) -> Self {
        use Architecture::*;
        let target = module.target();
        let slot = if target.is_narrow { 4 } else { 8 };
        let (list, max_align) = match (target.architecture, target.system) {
            (X86_64 | Aarch64, System::Windows) | (X86, _) => (List::Cursor, slot),
            (X86_64, _) => (List::SystemV, u64::MAX),
            (Aarch64, System::Apple) => (List::Cursor, 16),
            (Wasm, _) if target.is_narrow => (List::Cursor, 16),
            (Aarch64, _) => (List::Aapcs64, 16),
            (Arm | RiscV, _) => (List::Cursor, 2 * slot),
            (Wasm | Other, _) => (List::Unknown, slot),
        };
        Self { list, slot, max_align, points_to_structs: target.architecture == Wasm }
    }

    /// How an argument is aligned. `stated` is what the call says of a struct.
    pub fn alignment(self, module: &Module, ty: TypeId, stated: Option<u64>) -> u64 {
        let natural = match module.types[ty] {
            // Older layouts give it 8, which no convention follows.
            Type::Int(128) => 16,
            Type::Vector { .. } if module.target().architecture == Architecture::X86 => {
                return module.layout.align(&module.types, ty).max(self.slot);
            }
            _ => module.layout.align(&module.types, ty),
        };
        stated.unwrap_or(natural.min(self.max_align)).max(self.slot)
    }

    /// Whether a value is passed as the address of a copy, where the compiler has not said so.
    pub fn points_to(self, module: &Module, ty: TypeId) -> bool {
        let (target, size) = (module.target(), module.layout.size(&module.types, ty));
        match (target.architecture, target.system) {
            (Architecture::RiscV, _) => size > 2 * self.slot,
            (Architecture::X86_64, System::Windows) => size > self.slot,
            _ => false,
        }
    }

    /// Whether a function that takes a `va_list` gets the cursor itself.
    pub fn passes_cursor(self) -> bool {
        self.list == List::Cursor
    }

    /// Where a `va_list` has the pointer to the next argument on the stack.
    pub fn cursor_offset(self) -> u64 {
        if self.list == List::SystemV { 8 } else { 0 }
    }

    pub fn list_size(self, module: &Module) -> u64 {
        match self.list {
            List::SystemV => 24,
            List::Aapcs64 => 32,
            List::Cursor | List::Unknown => module.layout.size(&module.types, TypeId::PTR),
        }
    }

    /// The other fields of a `va_list` in which no register is left: their offsets, types and values.
    pub fn used_up_registers(self) -> &'static [(u64, TypeId, u64)] {
        const I32: TypeId = TypeId::I32;
        const PTR: TypeId = TypeId::PTR;
        match self.list {
            List::SystemV => &[(0, I32, 48), (4, I32, 176), (16, PTR, 0)],
            List::Aapcs64 => &[(8, PTR, 0), (16, PTR, 0), (24, I32, 0), (28, I32, 0)],
            List::Cursor | List::Unknown => &[],
        }
    }
}
