//! Allocating and freeing objects.

use symjit_domains::semantics::{Comparison, Op};
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::{self, Site};
use symjit_ir::interface::Storage;

use crate::memory::{Contents, Object};
use crate::services::bulk::{CONCRETE_COST, MAX_EAGER_BYTES, Start};
use crate::stop::Step;
use crate::{Cut, Runtime};

impl<D: Reasoner> Runtime<'_, D> {
    /// Whether an allocation has given null on any path so far, because no object can be that large.
    pub fn has_refused_allocation(&self) -> bool {
        self.has_refused
    }

    fn is_below(&mut self, size: Value, limit: u64) -> Step<bool> {
        match size {
            Value::Concrete(bits) => Ok(bits.value() < limit),
            Value::Abstract(_) => self.decide_that(size, Comparison::Ult, limit),
        }
    }

    /// A new object. An abstract size stays abstract.
    ///
    /// `malloc` gives null for more than the machine model can hold. `new` and `alloca` have no such result. Nor
    /// has a size that is too large only for the masks, as a check must not change what the program does.
    pub(crate) fn allocate(
        &mut self,
        storage: Storage,
        size: Value,
        contents: Contents,
        site: Site,
    ) -> Step<u64> {
        let limit = self.settings.max_object_size();
        if !self.is_below(size, limit)? {
            if storage != Storage::Malloc || self.is_below(size, abi::REACH)? {
                return Err(Cut::ObjectTooLarge(limit).into());
            }
            (self.progress.refused_size, self.has_refused) = (Some(size), true);
            return Ok(0);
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

    /// If it gives null, the old object stays.
    pub(crate) fn reallocate(&mut self, pointer: Value, size: Value, site: Site) -> Step<u64> {
        let old = self.owned(Storage::Malloc, pointer)?;
        let is_lazy = old.has_log
            || D::NEVER_APPROXIMATES
                && (old.abstract_size.is_some() || self.is_too_large_to_move(&old));
        let old_size =
            if is_lazy { old.exact_size() } else { Value::word(self.lower(old.exact_size())?) };
        let base = self.allocate(Storage::Malloc, size, Contents::Uninitialised, site)?;
        let Some(&new) = self.memory.object(base) else { return Ok(base) };
        match old_size {
            // Bytes past an abstract new size can never be read, so moving too many does no harm.
            Value::Concrete(old_size) if !is_lazy => {
                self.move_contents(&new, &old, old_size.value().min(old.size.min(new.size).into()))?
            }
            _ => {
                let grows = self.apply(Op::Compare(Comparison::Ult), &[old_size, size]);
                let (to, from, kept) =
                    (Start::of(new), Start::of(old), self.select(grows, old_size, size));
                self.copy_lazily(to, from, kept)?;
                if self.settings.has_masks {
                    self.copy_lazily(to.masks(), from.masks(), kept)?;
                }
            }
        }
        self.memory.free(old.base);
        Ok(base)
    }

    fn is_too_large_to_move(&self, object: &Object) -> bool {
        u64::from(object.size) > MAX_EAGER_BYTES.max(self.settings.max_memory / CONCRETE_COST)
    }

    /// Moves the first bytes of an object that is about to die. Those that are blank stay so.
    fn move_contents(&mut self, new: &Object, old: &Object, size: u64) -> Step<()> {
        self.afford(size, CONCRETE_COST)?;
        // The path that is being replayed may have read them only after they moved.
        for offset in self.scripted_offsets(old) {
            self.initialise(old.base + offset, 1);
        }
        self.move_bytes(new.base, old.base, size)?;
        if self.settings.has_masks {
            self.memory.copy_masks(new.base, old.base, size as usize);
        }
        Ok(())
    }

    /// The object that `pointer` may free: a live one of that storage class, at whose start it is.
    fn owned(&mut self, storage: Storage, pointer: Value) -> Step<Object> {
        if let Some(object) = self.pointee(pointer)?
            && (object.storage == storage
                || (object.storage, storage) == (Storage::Protected, Storage::Global))
            && self.decide_that(pointer, Comparison::Eq, object.base)?
        {
            return Ok(object);
        }
        let pointer = self.example(pointer).value();
        Err(self.bad_free(storage, pointer))
    }
}
