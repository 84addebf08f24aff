//! When it is better to fork over an abstract offset than to select by it. Both are exact.
//!
//! A selection by a parser's place in its input gets into its next place, so terms nest ever deeper. One by the
//! bucket of a hash table gets into every pointer in the table. After a fork those are concrete, and paths that come
//! to the same place can match.

use symjit_domains::semantics::BinaryOp;
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Shape;
use symjit_ir::interface::Storage;

use crate::Runtime;
use crate::memory::Object;
use crate::services::access::{Intent, Place};
use crate::stop::Step;

/// An offset with more values than this is no cursor. Each value costs a path and a few queries.
const MAX_PLACES: u64 = 256;

impl<D: Reasoner> Runtime<'_, D> {
    /// [`Self::place`] for a load or a store, which forks over the offsets if they look like those of a cursor.
    pub(crate) fn place_of(&mut self, shape: Shape, pointer: Value, intent: Intent) -> Step<Place> {
        let size = shape.bytes() as u64;
        let object = self.check(pointer, Value::word(size), intent)?;
        let may_be = matches!(pointer, Value::Abstract(_))
            && D::NEVER_APPROXIMATES
            && object.storage != Storage::ReadOnly;
        if may_be && self.remember(|this| Ok(this.is_cursor(&object, shape, pointer).into()))? != 0
        {
            return self.lower_within(&object, pointer, size).map(Place::At);
        }
        self.place_in(&object, pointer, size)
    }

    /// Whether bytes of the input pick a place among more of them, or a pointer in a table on the heap.
    fn is_cursor(&mut self, object: &Object, shape: Shape, pointer: Value) -> bool {
        let (offset, size) =
            (self.binary_with(BinaryOp::Sub, pointer, object.base), shape.bytes() as u64);
        if !matches!(offset, Value::Abstract(handle) if self.domain.is_made_of_bytes(handle)) {
            return false;
        }
        self.offsets_within(offset, size, &(0..object.size.into())).is_some_and(|offsets| {
            (1..=MAX_PLACES).contains(&offsets.steps())
                && (shape.is_pointer() && object.is_heap()
                    || self.memory.holds_abstract_bytes(object.base, offsets.hull(size)))
        })
    }
}
