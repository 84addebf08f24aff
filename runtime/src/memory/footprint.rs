//! Describes just some bytes of a memory, in a way that applies to other memories too.
//!
//! A *footprint* is a list of parts. Each names an object as the canonical description does: by the order in which
//! pointers have led to it, here only those in registers and in earlier parts. So the same list can be read off any
//! state, and if two states give one hash, they agree on those bytes up to the names of objects.

use symjit_domains::Handle;
use symjit_ir::abi::{self, tag};
use xxhash_rust::xxh3::xxh3_128;

use super::byte_set::{ADDRESS, ByteSet, Bytes, WHOLE};
use super::canonical::Describer;
use super::cells::{Byte, CHUNK, Chunk, little_endian};
use super::snapshot::SavedObject;

/// Some bytes of one chunk, or the address or the whole of an object.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Part {
    object: Name,
    offset: u32,
    mask: u64,
}

#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
enum Name {
    /// The id of a global variable or of an exposed object, whose address is the same in all equal states.
    Fixed(u32),
    /// The object's position among those that pointers have led to.
    Reached(u32),
}

/// The part that stands for where objects will be placed.
const ALLOCATOR: Part = Part { object: Name::Fixed(0), offset: ADDRESS, mask: 1 };

/// A point in a description, to come back to.
#[derive(Clone, Copy)]
pub struct Checkpoint {
    /// A hash of everything concrete so far, which later checkpoints build on.
    pub hash: u128,
    names: usize,
    reached: usize,
    logged: usize,
    values: usize,
}

impl<'a> Describer<'a> {
    /// Adds the objects that a number may point to, without their contents.
    pub fn exposed_objects(&mut self) {
        let objects = &self.image.objects;
        objects.summary(&|slot, saved| self.summarise_object(slot, saved));
        objects.for_each_special(&mut |slot, saved| {
            if slot >= self.first_dynamic {
                self.word(saved.object.base);
                self.outline(saved);
                self.all_addresses();
            }
        });
    }

    /// Ends what has been added since `last`, with the sizes and kinds of the objects that it has led to.
    pub fn checkpoint(&mut self, last: Option<Checkpoint>) -> Checkpoint {
        for position in last.map_or(0, |last| last.reached)..self.reached.len() {
            self.outline(self.reached[position]);
        }
        self.hash(last.map_or(0, |last| last.hash));
        let hash = xxh3_128(&self.bytes);
        self.hashed_bytes += self.bytes.len() as u64;
        self.bytes.clear();
        let (names, reached, values) = (self.names.len(), self.reached.len(), self.values.len());
        Checkpoint { hash, names, reached, logged: self.logged.len(), values }
    }

    /// Forgets what has been added since a checkpoint.
    pub fn rewind(&mut self, to: Checkpoint) {
        self.bytes.clear();
        self.names.truncate(to.names);
        self.reached.truncate(to.reached);
        self.logged.truncate(to.logged);
        self.values.truncate(to.values);
    }

    /// The objects that have been added as a whole, and have a log.
    pub fn logged(&self) -> &[u64] {
        &self.logged
    }

    /// The abstract values so far.
    pub fn values(&self) -> &[Handle] {
        &self.values
    }

    /// The fuel that the checkpoints have burnt.
    pub fn effort(&self) -> u64 {
        60 + self.hashed_bytes + 40 * self.hashed_chunks.get()
    }

    fn live_object(&self, base: u64) -> Option<&'a SavedObject> {
        let saved = self.image.objects.get(abi::slot_of(base))?;
        (saved.object.live && saved.object.base == base).then_some(saved)
    }

    fn object(&self, name: Name) -> Option<&'a SavedObject> {
        match name {
            Name::Fixed(id) => self.live_object(u64::from(id) << 32),
            Name::Reached(position) => self.reached.get(position as usize).copied(),
        }
    }

    /// Adds a part. `None` if this memory has no such object.
    pub fn part(&mut self, part: Part) -> Option<()> {
        if part == ALLOCATOR {
            self.allocator();
            let bases: Vec<_> = self.names.iter().copied().collect();
            bases.into_iter().for_each(|base| self.word(base));
            return Some(());
        }
        let saved = self.object(part.object)?;
        self.word(match part.object {
            Name::Fixed(id) => u64::from(id) << 32 | u64::from(part.offset),
            Name::Reached(position) => u64::from(position) << 32 | u64::from(part.offset) | 1,
        });
        self.word(part.mask);
        if part.offset == ADDRESS {
            self.word(saved.object.base);
            self.all_addresses();
            return Some(());
        }
        self.bytes.extend([saved.object.has_log, saved.object.zeroed].map(u8::from));
        if part.offset == WHOLE {
            self.contents(saved);
            return Some(());
        }
        let chunk = saved.chunks.get(part.offset as usize / CHUNK).unwrap_or(&Chunk::BLANK);
        let size = self.pointer_size();
        for start in (0..CHUNK).step_by(size) {
            let mask = (part.mask >> start) as u8 & u8::MAX >> (8 - size);
            if mask != 0 {
                self.masked_word(chunk, start, mask, saved.object.zeroed);
            }
        }
        Some(())
    }

    /// Adds the bytes of an aligned word that `mask` has a bit for.
    fn masked_word(&mut self, chunk: &Chunk, start: usize, mask: u8, zeroed: bool) {
        let size = self.pointer_size();
        let word = |bytes: &[u8; CHUNK]| little_endian(&bytes[start..start + size]);
        let kept = u64::from_le_bytes(std::array::from_fn(|bit| (mask >> bit & 1) * u8::MAX));
        let (data, mut tags) = (word(&chunk.data), word(&chunk.tags));
        if let Some(pointer) = self.dynamic_pointer(chunk, start) {
            // Whoever reads only some of a pointer reads its address too.
            self.bytes.push(0);
            return self.pointer(pointer);
        } else if tags == tag::WHOLE_POINTER & u64::MAX >> (64 - 8 * size) {
            tags = tag::repeated(tag::CONCRETE);
        }
        let frozen = tags & kept & tag::repeated(tag::FROZEN);
        if zeroed {
            tags |= (!tags & tag::repeated(tag::FROZEN)) * u64::from(tag::CONCRETE / tag::FROZEN);
        }
        self.bytes.push(1);
        self.word(data & kept);
        self.word(tags & kept);
        let mut last = None;
        for at in (0..8).filter(|at| (frozen >> (8 * at)) as u8 != 0) {
            if let Byte::Frozen { handle, index } = chunk.get(start + at) {
                let is_new = last.replace(handle) != Some(handle) || index == 0;
                self.handle(is_new.then_some(handle));
            }
        }
    }

    /// The footprint of those of `bytes` that are in this memory. `None` if no pointer among them or in a register
    /// leads to one of their objects. The description must be rewound afterwards.
    pub fn footprint(&mut self, bytes: &ByteSet) -> Option<Vec<Part>> {
        let mut parts = Vec::with_capacity(bytes.chunk_count());
        let mut add = |this: &mut Self, object, chunks: &[Bytes]| {
            for bytes in chunks {
                parts.push(Part { object, offset: bytes.offset(), mask: bytes.mask });
                this.part(parts[parts.len() - 1]);
            }
        };
        let (mut unnamed, mut needs_allocator) = (0, false);
        for chunks in bytes.chunks().chunk_by(|a, b| a.base() == b.base()) {
            let base = chunks[0].base();
            match self.live_object(base) {
                None => needs_allocator |= chunks.iter().any(|bytes| bytes.offset() == ADDRESS),
                Some(saved) if abi::slot_of(base) < self.first_dynamic || saved.object.exposed => {
                    add(self, Name::Fixed((base >> 32) as u32), chunks)
                }
                Some(_) => unnamed += 1,
            }
        }
        let mut position = 0;
        while let Some(saved) = self.reached.get(position) {
            let chunks = bytes.of_object(saved.object.base);
            unnamed -= usize::from(!chunks.is_empty());
            add(self, Name::Reached(position as u32), chunks);
            position += 1;
        }
        parts.extend(needs_allocator.then_some(ALLOCATOR));
        self.hashed_bytes += self.bytes.len() as u64;
        (unnamed == 0).then_some(parts)
    }

    /// The bytes that some parts, which have been added, stand for in this memory.
    pub fn bytes_of(&self, parts: impl Iterator<Item = Part>) -> ByteSet {
        let bytes = |part: Part| {
            let base = self.object(part.object).map_or(0, |saved| saved.object.base);
            Bytes { chunk: base + u64::from(part.offset), mask: part.mask }
        };
        ByteSet::new(parts.map(bytes).collect())
    }
}
