//! Sets of bytes of guest memory.

use std::cmp::Ordering;

use symjit_ir::abi::GENERATION;

use super::cells::CHUNK;

/// The offset that stands for an object's address, beyond any of its bytes and masks.
pub(super) const ADDRESS: u32 = u32::MAX - (CHUNK as u32 - 1);
/// The offset that stands for all of its bytes, and its log.
pub(super) const WHOLE: u32 = ADDRESS - CHUNK as u32;

/// Some bytes of one chunk.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub(super) struct Bytes {
    /// The address of the chunk.
    pub chunk: u64,
    /// A bit for each byte.
    pub mask: u64,
}

impl Bytes {
    /// What a path reads when it learns where an object lies. For null, it is where new objects will.
    pub fn address_of(base: u64) -> Self {
        Self { chunk: base + u64::from(ADDRESS), mask: 1 }
    }

    pub fn whole(base: u64) -> Self {
        Self { chunk: base + u64::from(WHOLE), mask: 1 }
    }

    pub fn base(self) -> u64 {
        self.chunk & !(GENERATION - 1)
    }

    pub fn offset(self) -> u32 {
        self.chunk as u32
    }
}

/// A set of bytes, sorted by address.
#[derive(Clone, Default, Debug)]
pub struct ByteSet(Vec<Bytes>);

impl ByteSet {
    pub(super) fn new(mut bytes: Vec<Bytes>) -> Self {
        bytes.sort_unstable_by_key(|bytes| bytes.chunk);
        bytes.dedup_by(|next, kept| {
            kept.mask |= if next.chunk == kept.chunk { next.mask } else { 0 };
            next.chunk == kept.chunk
        });
        Self(bytes)
    }

    pub(super) fn chunks(&self) -> &[Bytes] {
        &self.0
    }

    /// Those of one object.
    pub(super) fn of_object(&self, base: u64) -> &[Bytes] {
        let rest = &self.0[self.0.partition_point(|bytes| bytes.chunk < base)..];
        &rest[..rest.partition_point(|bytes| bytes.base() == base)]
    }

    /// Its bytes of each object in which it has a byte in common with one of `others`.
    pub(super) fn of_objects_meeting(&self, others: [&Self; 2]) -> Self {
        let is_in = |other: &Self, bytes: &Bytes| {
            let found = other.0.binary_search_by_key(&bytes.chunk, |bytes| bytes.chunk);
            found.is_ok_and(|position| other.0[position].mask & bytes.mask != 0)
        };
        let meets = |object: &&[Bytes]| {
            object.iter().any(|bytes| others.iter().any(|other| is_in(other, bytes)))
        };
        Self(
            self.0.chunk_by(|a, b| a.base() == b.base()).filter(meets).flatten().copied().collect(),
        )
    }

    /// How many chunks it has bytes of.
    pub fn chunk_count(&self) -> usize {
        self.0.len()
    }

    /// Adds the bytes of `other`.
    pub fn add(&mut self, other: Self) {
        if self.0.is_empty() {
            *self = other;
        } else if !other.0.is_empty() {
            *self = self.combine(&other, |ours, theirs| ours | theirs);
        }
    }

    /// Takes the bytes of `other` out.
    pub(super) fn remove(&mut self, other: &Self) {
        if !other.0.is_empty() {
            *self = self.combine(other, |ours, theirs| ours & !theirs);
        }
    }

    fn combine(&self, other: &Self, masks: impl Fn(u64, u64) -> u64) -> Self {
        let mut combined = Vec::with_capacity(self.0.len().max(other.0.len()) + 4);
        let (mut ours, mut theirs) = (self.0.iter().peekable(), other.0.iter().peekable());
        loop {
            let (chunk, order) = match (ours.peek(), theirs.peek()) {
                (Some(a), Some(b)) => (a.chunk.min(b.chunk), a.chunk.cmp(&b.chunk)),
                (Some(a), None) => (a.chunk, Ordering::Less),
                (None, Some(b)) => (b.chunk, Ordering::Greater),
                (None, None) => return Self(combined),
            };
            let our_mask = ours.next_if(|_| order.is_le()).map_or(0, |bytes| bytes.mask);
            let their_mask = theirs.next_if(|_| order.is_ge()).map_or(0, |bytes| bytes.mask);
            let mask = masks(our_mask, their_mask);
            combined.extend((mask != 0).then_some(Bytes { chunk, mask }));
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeSet;

    use super::*;

    fn addresses(set: &ByteSet) -> BTreeSet<u64> {
        let each = |&Bytes { chunk, mask }| {
            (0..64).filter(move |bit| mask >> bit & 1 == 1).map(move |bit| chunk + bit)
        };
        set.chunks().iter().flat_map(each).collect()
    }

    #[test]
    fn it_is_a_set() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut any = || {
            let count = random.usize(..6);
            let bytes = |_| Bytes { chunk: 64 * random.u64(..5), mask: random.u64(1..8) };
            ByteSet::new((0..count).map(bytes).collect())
        };
        for _ in 0..200 {
            let (first, second) = (any(), any());
            let (mut union, mut difference) = (first.clone(), first.clone());
            union.add(second.clone());
            difference.remove(&second);
            assert_eq!(addresses(&union), &addresses(&first) | &addresses(&second));
            assert_eq!(addresses(&difference), &addresses(&first) - &addresses(&second));
        }
    }
}
