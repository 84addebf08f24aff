//! The bytes of one object, with their shadow.

use std::num::NonZeroU32;
use std::ops::Range;

use symjit_domains::Handle;
use symjit_ir::abi::{PADDING, tag};

use super::buffer::Buffer;

/// Changes are tracked, and snapshots shared, in runs of this many bytes. Longer ones make smaller trees, and copy
/// more for each write.
pub const CHUNK: usize = 64;

/// A byte that has neither of these tags is blank.
const FILLED: u8 = tag::CONCRETE | tag::FROZEN;

type Handles = Option<Box<[u32; CHUNK]>>;

/// What a byte holds.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Byte {
    /// Nothing yet.
    Blank,
    Plain(u8),
    /// Byte `index` of an aligned pointer.
    Pointer {
        bits: u8,
        index: u8,
    },
    /// Byte `index` of an abstract value.
    Frozen {
        handle: Handle,
        index: u8,
    },
}

/// A chunk in a snapshot. Its tags are never writable or watched.
pub struct Chunk {
    pub data: [u8; CHUNK],
    pub tags: [u8; CHUNK],
    pub handles: Handles,
}

/// The working copy of an object's bytes. It may cover only the start of the object: the rest is blank.
#[derive(Default)]
pub struct Cells {
    /// Zero wherever a byte is not concrete.
    pub data: Buffer,
    pub tags: Buffer,
    handles: Vec<Handles>,
    /// The chunks whose tags are writable.
    pub dirty: Vec<u32>,
}

fn span(chunk: usize) -> Range<usize> {
    chunk * CHUNK..(chunk + 1) * CHUNK
}

/// The chunks that a range of bytes touches.
pub fn chunks(bytes: &Range<usize>) -> Range<usize> {
    if bytes.is_empty() { 0..0 } else { bytes.start / CHUNK..bytes.end.div_ceil(CHUNK) }
}

/// The number that up to eight bytes make up.
pub fn little_endian(bytes: &[u8]) -> u64 {
    match bytes.try_into() {
        Ok(word) => u64::from_le_bytes(word),
        Err(_) => bytes.iter().rev().fold(0, |word, &byte| word << 8 | u64::from(byte)),
    }
}

/// Reads a byte from the parts that [`Cells`] and [`Chunk`] both have.
fn decode(bits: u8, tags: u8, handle: impl FnOnce() -> Option<u32>) -> Byte {
    let index = tags & tag::INDEX;
    if tags & tag::POINTER != 0 {
        Byte::Pointer { bits, index }
    } else if tags & tag::CONCRETE != 0 {
        Byte::Plain(bits)
    } else if tags & tag::FROZEN != 0 {
        handle()
            .and_then(NonZeroU32::new)
            .map_or(Byte::Blank, |handle| Byte::Frozen { handle: Handle(handle), index })
    } else {
        Byte::Blank
    }
}

impl Cells {
    /// How many bytes it covers.
    pub fn capacity(&self) -> usize {
        self.tags.len().saturating_sub(PADDING)
    }

    /// Covers at least `bytes`. The buffers may move.
    pub fn grow(&mut self, bytes: usize) {
        let len = bytes.next_multiple_of(CHUNK) + PADDING;
        self.data.grow(len);
        self.tags.grow(len);
    }

    /// Makes every byte blank.
    pub fn clear(&mut self) {
        self.data.clear();
        self.tags.clear();
        self.handles.clear();
        self.dirty.clear();
    }

    pub fn get(&self, at: usize) -> Byte {
        let Some(&tags) = self.tags.get(at) else { return Byte::Blank };
        decode(self.data[at], tags, || Some(self.handles.get(at / CHUNK)?.as_ref()?[at % CHUNK]))
    }

    /// Changes a byte of a dirty chunk.
    pub fn set(&mut self, at: usize, byte: Byte) {
        let (bits, tags) = match byte {
            Byte::Blank => (0, 0),
            Byte::Plain(bits) => (bits, tag::CONCRETE),
            Byte::Pointer { bits, index } => (bits, tag::CONCRETE | tag::POINTER | index),
            Byte::Frozen { handle, index } => {
                self.handles_mut(at / CHUNK).get_or_insert_with(|| Box::new([0; CHUNK]))
                    [at % CHUNK] = handle.0.get();
                (0, tag::FROZEN | index)
            }
        };
        self.data[at] = bits;
        self.tags[at] = tags | tag::WRITABLE;
    }

    fn handles_mut(&mut self, chunk: usize) -> &mut Handles {
        if self.handles.len() <= chunk {
            self.handles.resize(chunk + 1, None);
        }
        &mut self.handles[chunk]
    }

    /// Turns the blank bytes of a chunk into zeros, up to `size`, and gives them `extra` tags.
    pub fn fill_with_zeros(&mut self, chunk: usize, size: usize, extra: u8) {
        let Range { start, end } = span(chunk);
        for tags in &mut self.tags[start..size.clamp(start, end)] {
            *tags |= if *tags & FILLED == 0 { tag::CONCRETE | extra } else { 0 };
        }
    }

    pub fn has_blanks(&self, bytes: Range<usize>) -> bool {
        self.tags.get(bytes).is_none_or(|tags| tags.iter().any(|tags| tags & FILLED == 0))
    }

    pub fn watch(&mut self, bytes: Range<usize>) {
        self.tags[bytes].iter_mut().for_each(|tags| *tags |= tag::WATCHED);
    }

    pub fn unwatch(&mut self, bytes: Range<usize>) {
        self.tags[bytes].iter_mut().for_each(|tags| *tags &= !tag::WATCHED);
    }

    /// Whether a byte is blank or watched.
    #[inline]
    pub fn is_unseen(&self, at: usize) -> bool {
        self.tags.get(at).is_none_or(|tags| tags & FILLED == 0 || tags & tag::WATCHED != 0)
    }

    pub fn is_dirty(&self, chunk: usize) -> bool {
        self.tags[chunk * CHUNK] & tag::WRITABLE != 0
    }

    /// Lets compiled code write a chunk. That includes its blank bytes, which get `extra` tags.
    pub fn make_dirty(&mut self, chunk: usize, extra: u8) {
        for tags in &mut self.tags[span(chunk)] {
            *tags |= tag::WRITABLE | if *tags & FILLED == 0 { extra } else { 0 };
        }
        self.dirty.push(chunk as u32);
    }

    /// Copies a chunk for a snapshot, and makes the next write to it known again.
    pub fn save(&mut self, chunk: usize) -> Chunk {
        self.tags[span(chunk)].iter_mut().for_each(|tags| *tags &= !tag::WRITABLE);
        let mut saved = Chunk::BLANK;
        saved.data.copy_from_slice(&self.data[span(chunk)]);
        saved.tags.copy_from_slice(&self.tags[span(chunk)]);
        saved.tags.iter_mut().for_each(|tags| *tags &= !tag::WATCHED);
        if saved.has(tag::FROZEN) {
            saved.handles.clone_from(&self.handles[chunk]);
        }
        saved
    }

    /// Replaces a chunk with one from a snapshot, or with blanks, and gives it `extra` tags.
    pub fn load(&mut self, chunk: usize, saved: Option<&Chunk>, extra: u8) {
        let saved = saved.unwrap_or(&Chunk::BLANK);
        self.data[span(chunk)].copy_from_slice(&saved.data);
        self.tags[span(chunk)].copy_from_slice(&saved.tags.map(|tags| tags | extra));
        if saved.handles.is_some() {
            self.handles_mut(chunk).clone_from(&saved.handles);
        }
    }
}

impl Chunk {
    pub const BLANK: Self = Self { data: [0; CHUNK], tags: [0; CHUNK], handles: None };

    pub fn get(&self, at: usize) -> Byte {
        decode(self.data[at], self.tags[at], || Some(self.handles.as_ref()?[at]))
    }

    /// Whether any byte has one of these tag bits.
    pub fn has(&self, bits: u8) -> bool {
        self.tags.iter().fold(0, |all, tags| all | tags) & bits != 0
    }
}
