//! Allocating and freeing objects.

use symjit_domains::semantics::Comparison;
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Site;
use symjit_ir::interface::Storage;

use crate::memory::{Contents, Object};
use crate::services::bulk::CONCRETE_COST;
use crate::stop::Step;
use crate::{Cut, Runtime};

impl<D: Reasoner> Runtime<'_, D> {
    /// A new object. An abstract size stays abstract.
    pub(crate) fn allocate(
        &mut self,
        storage: Storage,
        size: Value,
        contents: Contents,
        site: Site,
    ) -> Step<u64> {
        let limit = self.settings.max_object_size();
        let fits = match size {
            Value::Concrete(bits) => bits.value() < limit,
            Value::Abstract(_) => self.decide_that(size, Comparison::Ult, limit)?,
        };
        if !fits {
            return Err(Cut::ObjectTooLarge(limit).into());
        }
        let (least, most) = self.bounds_of(size);
        let mut object = Object::new(storage, most.min(limit - 1) as u32, contents, Some(site));
        if let Value::Abstract(handle) = size
            && least < most
        {
            object.abstract_size = Some(handle);
        }
        self.burnt += 16;
        Ok(self.memory.allocate(object, &mut self.progress.stack)?)
    }

    pub(crate) fn free(&mut self, storage: Storage, pointer: Value) -> Step<()> {
        if !self.decide_that(pointer, Comparison::Eq, 0)? {
            let object = self.owned(storage, pointer)?;
            self.memory.free(object.base);
        }
        Ok(())
    }

    pub(crate) fn reallocate(&mut self, pointer: Value, size: Value, site: Site) -> Step<u64> {
        let old = self.owned(Storage::Malloc, pointer)?;
        let old_size = old.abstract_size.map_or(Value::word(old.size.into()), Value::Abstract);
        let kept = match (old_size, size) {
            (Value::Abstract(_), _) => {
                let old_size = self.lower(old_size)?;
                old_size.min(old.size.into()).min(self.bounds_of(size).1)
            }
            // Bytes past an abstract new size can never be read, so copying too many does no harm.
            _ => u64::from(old.size).min(self.bounds_of(size).1),
        };
        self.afford(kept, CONCRETE_COST)?;
        let new = self.allocate(Storage::Malloc, size, Contents::Uninitialised, site)?;
        let kept = kept.min(self.memory.object(new).map_or(0, |object| object.size.into()));
        self.move_bytes(new, old.base, kept)?;
        if self.settings.has_masks {
            self.memory.copy_masks(new, old.base, kept as usize);
        }
        self.memory.free(old.base);
        Ok(new)
    }

    /// The object that `pointer` may free: a live one of that storage class, at whose start it is.
    fn owned(&mut self, storage: Storage, pointer: Value) -> Step<Object> {
        if let Some(object) = self.pointee(pointer)?
            && object.storage == storage
            && self.decide_that(pointer, Comparison::Eq, object.base)?
        {
            return Ok(object);
        }
        let pointer = self.example(pointer).value();
        Err(self.bad_free(storage, pointer))
    }
}
