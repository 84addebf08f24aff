//! The global variables of a memory, apart from the rest.

use std::ops::Range;

use super::cells::{Byte, CHUNK, Chunk};
use super::snapshot::SavedObject;
use super::{Image, Memory};

impl Memory {
    /// Turns each global variable back into what it is in `start`, and gives the bytes that have differed. `None` if
    /// more than bytes has.
    pub fn take_globals(&mut self, start: &Image) -> Option<Vec<(u64, Byte)>> {
        let (now, mut bytes, mut is_plain) = (self.snapshot(), Vec::new(), true);
        let mut reset = now.clone();
        let globals: Range<usize> = 0..self.first_dynamic;
        start.objects.diff(&now.objects, &mut |slot, old, new| {
            let (Some(old), Some(new), true) = (old, new, globals.contains(&slot)) else { return };
            is_plain &= old.object == new.object;
            let byte = |chunk: Option<&Chunk>, at| match chunk.map_or(Byte::Blank, |it| it.get(at))
            {
                Byte::Blank if old.object.zeroed => Byte::Plain(0),
                byte => byte,
            };
            old.chunks.diff(&new.chunks, &mut |number, before, after| {
                let address = |at| old.object.base + (number * CHUNK + at) as u64;
                let changed = (0..CHUNK).filter(|&at| byte(before, at) != byte(after, at));
                bytes.extend(changed.map(|at| (address(at), byte(after, at))));
            });
            reset
                .objects
                .set(slot, Some(SavedObject { object: old.object, chunks: old.chunks.clone() }));
        });
        self.restore(reset);
        bytes.sort_unstable_by_key(|&(address, _)| address);
        is_plain.then_some(bytes)
    }
}
