//! Puts memory faults into words.

use symjit_domains::semantics::{BinaryOp, Comparison};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::{self, Site};
use symjit_ir::interface::{AccessMode, Fault, Storage, UNGUARDED_SECTION};
use symjit_ir::{Symbol, SymbolKind};

use crate::memory::{Byte, Object};
use crate::services::access::Intent;
use crate::stop::Step;
use crate::{Failure, Runtime, Stop};

/// How much of a C string goes into a message or a name.
const MAX_TEXT: usize = 1 << 12;

pub(crate) fn bytes(count: u64) -> String {
    if count == 1 { "1 byte".into() } else { format!("{count} bytes") }
}

fn memory_fault(detail: String, object: Option<&Object>) -> Stop {
    let allocated_at = object.and_then(|object| object.site);
    Stop::Failure(Box::new(Failure { allocated_at, ..Failure::new(Fault::Memory, Some(detail)) }))
}

impl<D: Reasoner> Runtime<'_, D> {
    /// The name of the symbol or variable that an object is.
    pub(crate) fn object_name(&self, object: &Object) -> Option<&str> {
        let Some(site) = object.site else {
            return Some(&self.module.symbols[abi::symbol_at(object.base)?].name);
        };
        let inst =
            &self.module.body(site.function).filter(|_| object.storage == Storage::Stack)?.insts
                [site.inst];
        inst.variable
            .map(|variable| &*self.module.debug.variables[variable].name)
            .or(inst.name.as_deref())
    }

    pub(crate) fn describe(&self, object: &Object) -> String {
        let class = if object.is_heap() { "heap" } else { object.storage.keyword() };
        match self.object_name(object) {
            Some(name) if object.storage == Storage::Function => format!("function `{name}`"),
            Some(name) => format!("{class} object `{name}` of {}", bytes(object.size.into())),
            None => format!("a {class} object of {}", bytes(object.size.into())),
        }
    }

    /// What a pointer to no live object is, and the object that it once pointed to if that is still known.
    fn stray(&self, pointer: u64) -> (String, Option<&Object>) {
        let base = abi::base_of(pointer);
        if let Some(origin) =
            self.memory.object(pointer ^ abi::WILD).filter(|_| pointer & abi::WILD != 0)
        {
            return (format!("a pointer far outside {}", self.describe(origin)), Some(origin));
        }
        match self
            .memory
            .occupant(pointer)
            .filter(|occupant| occupant.site.is_some() && base <= occupant.base)
        {
            Some(occupant) => {
                let what = match occupant.storage {
                    _ if occupant.is_heap() => "a freed heap object",
                    Storage::Stack => "a stack object that no longer exists",
                    _ => "an object that has been closed, unmapped or freed",
                };
                (
                    format!("a pointer to {what}"),
                    Some(occupant).filter(|occupant| occupant.base == base),
                )
            }
            None if pointer < 1 << 16 => ("a null pointer".into(), None),
            None => (format!("the invalid pointer {pointer:#x}"), None),
        }
    }

    pub(crate) fn bad_access(&self, pointer: u64, size: u64, intent: Intent) -> Stop {
        let access =
            format!("{} of {}", if intent == Intent::Read { "read" } else { "write" }, bytes(size));
        let Some(object) = self.memory.object(pointer) else {
            let (what, object) = self.stray(pointer);
            return memory_fault(format!("{access} through {what}"), object);
        };
        let detail = match object.storage {
            Storage::Undefined => {
                return Stop::fault(Fault::Undefined, self.object_name(object).map(String::from));
            }
            Storage::Function => format!("{access} in the code of {}", self.describe(object)),
            Storage::ReadOnly | Storage::Protected if intent == Intent::Write => {
                format!("{access} to {}", self.describe(object))
            }
            _ if !object.in_scope => {
                format!("{access} in {}, which is out of scope", self.describe(object))
            }
            _ => {
                let offset = pointer.wrapping_sub(object.base) as i64;
                format!("out-of-bounds {access} at offset {offset} of {}", self.describe(object))
            }
        };
        memory_fault(detail, Some(object))
    }

    pub(crate) fn bad_free(&self, storage: Storage, pointer: u64) -> Stop {
        let verb = match storage {
            Storage::New => "`delete`",
            Storage::NewArray => "`delete[]`",
            _ => "`free`",
        };
        let Some(object) = self.memory.object(pointer) else {
            let (what, object) = self.stray(pointer);
            return memory_fault(format!("{verb} of {what}"), object);
        };
        let what = self.describe(object);
        let detail = match pointer.wrapping_sub(object.base) as i64 {
            0 if object.is_heap() => {
                format!("{verb} of {what} that came from `{}`", object.storage.keyword())
            }
            0 => format!("{verb} of {what}"),
            offset => format!("{verb} of a pointer to offset {offset} of {what}"),
        };
        memory_fault(detail, Some(object))
    }

    /// The fault of two threads' conflicting accesses, unless they are to state that the real library locks.
    pub(crate) fn race(
        &mut self,
        pointer: Value,
        threads: [(u32, AccessMode); 2],
        other: Site,
    ) -> Option<Stop> {
        let pointer = self.example(pointer).value();
        let object = self.memory.object(pointer)?;
        let symbol = abi::symbol_at(object.base)
            .filter(|_| object.site.is_none())
            .map(|id| &self.module.symbols[id]);
        let is_guarded = |symbol: &Symbol| {
            let is_library = symbol.loc.line != 0 && !self.module.debug.is_users(symbol.loc);
            matches!(&symbol.kind, SymbolKind::Variable(variable)
                if is_library && variable.section.as_deref() != Some(UNGUARDED_SECTION))
        };
        if symbol.is_some_and(is_guarded) {
            return None;
        }
        let [first, second] = threads.map(|(number, mode)| {
            format!("thread {number} {}", if mode.write { "writes" } else { "reads" })
        });
        let detail = Some(format!("{first} {} while {second} it", self.describe(object)));
        Some(Stop::Failure(Box::new(Failure {
            allocated_at: object.site,
            other_access: Some(other),
            ..Failure::new(Fault::Race, detail)
        })))
    }

    /// The fault of a call that matched no function whose address is taken and whose type fits.
    pub(crate) fn bad_call(&mut self, target: Value) -> Step<Stop> {
        if let Some(object) =
            self.pointee(target)?.filter(|object| object.storage == Storage::Function)
        {
            let offset = self.binary_with(BinaryOp::Sub, target, object.base);
            if self.decide_that(offset, Comparison::Eq, 0)? {
                let detail = format!(
                    "a call of {} through a pointer of another type",
                    self.describe(&object)
                );
                return Ok(Stop::fault(Fault::Unsupported, Some(detail)));
            }
        }
        let target = self.example(target).value();
        let (what, object) = match self.memory.object(target) {
            Some(object) => (format!("a pointer into {}", self.describe(object)), Some(object)),
            None => self.stray(target),
        };
        Ok(memory_fault(format!("call through {what}"), object))
    }

    /// The text at a pointer, as far as it is readable. Abstract bytes are shown by example.
    pub(crate) fn c_string(&mut self, pointer: u64) -> Option<String> {
        let object = *self.memory.object(pointer).filter(|object| pointer >= object.base)?;
        let mut text = Vec::new();
        for address in (pointer..object.base + u64::from(object.size)).take(MAX_TEXT) {
            match self.memory.byte(address) {
                Byte::Blank | Byte::Plain(0) => break,
                Byte::Plain(bits) | Byte::Pointer { bits, .. } => text.push(bits),
                Byte::Frozen { handle, index } => {
                    text.push(self.domain.example(handle).value().to_le_bytes()[usize::from(index)])
                }
            }
        }
        Some(String::from_utf8_lossy(&text).into_owned())
    }
}
