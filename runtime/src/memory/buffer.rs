//! Zeroed bytes that, if there are many, cost nothing until they are touched.

use std::ops::{Deref, DerefMut};

use memmap2::MmapMut;

/// From this size on the bytes come straight from the system. An allocator might clear them all.
const LARGE: usize = 1 << 21;
const PAGE: usize = 1 << 12;

pub enum Buffer {
    Small(Vec<u8>),
    Large(MmapMut),
}

impl Default for Buffer {
    fn default() -> Self {
        Self::Small(Vec::new())
    }
}

impl Buffer {
    /// A large one is aligned to a page.
    pub fn zeroed(len: usize) -> Self {
        let mapped = (len >= LARGE).then(|| MmapMut::map_anon(len).ok()).flatten();
        mapped.map_or_else(|| Self::Small(vec![0; len]), Self::Large)
    }

    /// Appends zeros up to `len`. The bytes may move.
    pub fn grow(&mut self, len: usize) {
        match self {
            Self::Small(bytes) if len < LARGE => bytes.resize(len.max(bytes.len()), 0),
            _ => {
                let old = std::mem::replace(self, Self::zeroed(len));
                // A page that has never been written stays free of cost.
                for (new, old) in self.chunks_mut(PAGE).zip(old.chunks(PAGE)) {
                    if old != &[0; PAGE][..old.len()] {
                        new[..old.len()].copy_from_slice(old);
                    }
                }
            }
        }
    }

    /// Makes it empty. A little room is kept for the next use.
    pub fn clear(&mut self) {
        match self {
            Self::Small(bytes) if bytes.capacity() <= 1 << 12 => bytes.clear(),
            _ => *self = Self::default(),
        }
    }
}

impl Deref for Buffer {
    type Target = [u8];

    #[inline]
    fn deref(&self) -> &[u8] {
        match self {
            Self::Small(bytes) => bytes,
            Self::Large(bytes) => bytes,
        }
    }
}

impl DerefMut for Buffer {
    #[inline]
    fn deref_mut(&mut self) -> &mut [u8] {
        match self {
            Self::Small(bytes) => bytes,
            Self::Large(bytes) => bytes,
        }
    }
}
