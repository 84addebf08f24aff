//! What logs need of memory: the bytes that have been written, at the cost of those and not of the object's size.

use std::ops::Range;

use symjit_domains::Value;
use symjit_ir::abi::{self, tag};

use super::cells::{Byte, CHUNK, chunks};
use super::watch::Access;
use super::{Memory, Object, Tree};

/// Up to this many chunks are looked at one by one. That is quicker than asking which have been written.
const FEW_CHUNKS: usize = 16;

/// Neighbouring bytes of an object that all hold the same, which is not blank.
#[derive(Clone, Copy)]
pub struct Run {
    pub start: u32,
    pub end: u32,
    pub byte: Byte,
}

impl Byte {
    /// One byte of a number.
    pub fn of(value: Value, index: usize) -> Self {
        match value {
            Value::Concrete(bits) => Self::Plain(bits.value().to_le_bytes()[index]),
            Value::Abstract(handle) => Self::Frozen { handle, index: index as u8 },
        }
    }
}

impl Run {
    pub fn offsets(&self) -> Range<u64> {
        self.start.into()..self.end.into()
    }
}

impl Memory {
    /// Whether the blank bytes of the object at an address hold what its log says.
    pub fn has_log(&self, address: u64) -> bool {
        self.slots[abi::slot_of(address)].object.is_some_and(|object| object.has_log)
    }

    /// Whether a byte or mask is blank, whatever that stands for.
    pub fn is_blank(&self, address: u64) -> bool {
        self.slots[abi::slot_of(address)].cells.get(address as u32 as usize) == Byte::Blank
    }

    /// Whether some bytes each hold an abstract value of their own. This does not count as reading them.
    pub fn holds_abstract_bytes(&self, base: u64, offsets: Range<u64>) -> bool {
        let cells = &self.slots[abi::slot_of(base)].cells;
        offsets
            .into_iter()
            .all(|at| matches!(cells.get(at as usize), Byte::Frozen { index: 0, .. }))
    }

    /// The parts of some offsets of an object that may have been written, in order. They end at chunks.
    pub fn written(&self, base: u64, offsets: &Range<u64>) -> Vec<Range<u64>> {
        let (index, slot) = (abi::slot_of(base), &self.slots[abi::slot_of(base)]);
        let wanted =
            chunks(&(offsets.start as usize..slot.cells.capacity().min(offsets.end as usize)));
        let mut numbers: Vec<_> = if wanted.len() <= FEW_CHUNKS {
            wanted.collect()
        } else {
            let mut all: Vec<_> = slot.cells.dirty.iter().map(|&number| number as usize).collect();
            if let Some(saved) = self.saved.objects.get(index).filter(|_| !slot.renewed) {
                saved.chunks.diff(&Tree::default(), &mut |number, _, _| all.push(number));
            }
            all.retain(|number| wanted.contains(number));
            all
        };
        let tags = |number: usize| slot.cells.tags[number * CHUNK..][..CHUNK].iter();
        let is_filled = |tags: u8| tags & (tag::CONCRETE | tag::FROZEN) != 0;
        numbers.retain(|&number| is_filled(tags(number).fold(0, |all, tags| all | tags)));
        numbers.sort_unstable();
        numbers.dedup();
        let start = |number: usize| ((number * CHUNK) as u64).clamp(offsets.start, offsets.end);
        numbers.into_iter().map(|number| start(number)..start(number + 1)).collect()
    }

    /// The bytes at some offsets of an object, in order. What they leave out is blank.
    pub fn runs(&self, base: u64, offsets: &Range<u64>) -> Vec<Run> {
        let mut runs = Vec::<Run>::new();
        let written = self.written(base, offsets).into_iter().flatten();
        for offset in written.filter(|offset| !self.is_blank(base + offset)) {
            let (start, byte) = (offset as u32, self.byte(base + offset));
            match runs.last_mut() {
                Some(last) if last.end == start && last.byte == byte => last.end += 1,
                _ => runs.push(Run { start, end: start + 1, byte }),
            }
        }
        runs
    }

    /// Makes the blank bytes of an object stand for what a log says, and no longer for zeros or nothing.
    pub fn start_log(&mut self, base: u64) {
        let index = abi::slot_of(base);
        let Some(old) = self.slots[index].object else { return };
        let object = Object { has_log: true, zeroed: false, ..old };
        if !old.zeroed {
            self.touch(index).object = Some(object);
            return;
        }
        // The object will count as new, so reads of it will not be logged.
        self.log_whole(Access::Read, base);
        // Reads have left zeros in chunks that nothing keeps track of.
        let everything = 0..old.masks_end() as u64;
        let parts = self.written(base, &everything);
        let bytes = parts.iter().cloned().flatten().map(|offset| self.byte(base + offset));
        let mut bytes = bytes.collect::<Vec<_>>().into_iter();
        self.renew(index, Some(object));
        self.touch(index).renewed = true;
        for part in parts {
            let is_inside = |offset: u64| offset < old.size.into() || offset >= old.mask_offset();
            self.write(base + part.start, (part.end - part.start) as usize, |position| {
                let byte = bytes.next().filter(|_| is_inside(part.start + position as u64));
                byte.unwrap_or(Byte::Blank)
            });
        }
    }

    /// Makes every byte of a global variable blank. Its buffers stay, as compiled code knows where they are.
    pub(super) fn wipe(&mut self, index: usize) {
        let cells = &mut self.slots[index].cells;
        for (tags, data) in cells.tags.chunks_mut(CHUNK).zip(cells.data.chunks_mut(CHUNK)) {
            // A page that is only read stays free of cost.
            if tags.iter().fold(0, |all, tags| all | tags) != 0 {
                tags.fill(0);
                data.fill(0);
            }
        }
        cells.dirty.clear();
        self.effort += (cells.capacity() / CHUNK) as u64;
    }
}
