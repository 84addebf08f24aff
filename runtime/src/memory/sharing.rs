//! Which stack and heap objects another thread can reach. Only an access to one of those is a scheduling point.
//!
//! An object is shared from when a pointer to it is stored in one that is, is handed to a thread, or becomes a number.
//! Then so is all that it leads to. It never becomes private again.

use symjit_ir::abi::{self, tag};

use super::Memory;
use super::cells::little_endian;

impl Memory {
    /// Notes that other threads may get hold of a pointer.
    pub fn publish(&mut self, pointer: u64) {
        self.publish_all(vec![pointer]);
    }

    /// The same for the pointers in up to `size` bytes.
    pub fn publish_contents(&mut self, start: u64, size: u64) {
        self.publish_all(self.pointers_in(start, size));
    }

    /// Whether any path so far has shared a stack or heap object.
    pub fn has_published(&self) -> bool {
        self.has_published
    }

    fn publish_all(&mut self, mut pending: Vec<u64>) {
        while let Some(pointer) = pending.pop() {
            let base = abi::base_of(pointer & !abi::WILD);
            if self.mark(base, |object| &mut object.published) {
                self.has_published = true;
                pending.extend(self.pointers_in(base, u64::MAX));
            }
        }
    }

    fn pointers_in(&self, start: u64, size: u64) -> Vec<u64> {
        let Some(object) = self.object(start) else { return Vec::new() };
        let (cells, word) = (&self.slots[abi::slot_of(object.base)].cells, self.word() as usize);
        let first = start.wrapping_sub(object.base);
        let end = first.saturating_add(size).min(cells.capacity() as u64) as usize;
        let words = (first as usize / word * word..end).step_by(word);
        let pointer = |at: usize| self.stored_pointer(little_endian(&cells.data[at..at + word]));
        words.filter(|&at| cells.tags[at] & tag::POINTER != 0).map(pointer).collect()
    }
}
