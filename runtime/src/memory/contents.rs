//! Reading and writing the bytes of objects. Addresses here have been checked.

use std::ops::Range;

use symjit_ir::abi::{self, tag};

use super::cells::{Byte, CHUNK, Cells, chunks, little_endian};
use super::watch::Access;
use super::{Memory, Slot};

/// The slot and the offsets of `len` bytes at an address.
fn locate(address: u64, len: usize) -> (usize, Range<usize>) {
    let start = address as u32 as usize;
    (abi::slot_of(address), start..start + len)
}

impl Memory {
    /// What one byte or mask holds. A blank byte of a zeroed object is zero, and a blank mask tells whether the
    /// object started uninitialised.
    pub fn byte(&self, address: u64) -> Byte {
        let (slot, bytes) = locate(address, 1);
        let slot = &self.slots[slot];
        self.note_glance(slot, bytes.start);
        match (slot.cells.get(bytes.start), &slot.object) {
            (Byte::Blank, Some(object)) if object.zeroed => Byte::Plain(0),
            // A variable that is only declared is arbitrary, but has been initialised elsewhere.
            (Byte::Blank, Some(object)) if bytes.start as u64 >= object.mask_offset() => {
                Byte::Plain(if object.site.is_some() { u8::MAX } else { 0 })
            }
            (byte, _) => byte,
        }
    }

    /// The address of the mask of a byte.
    pub fn mask_of(&self, address: u64) -> u64 {
        address + self.slots[abi::slot_of(address)].object.map_or(0, |object| object.mask_offset())
    }

    /// Does to the masks what [`Self::copy`] does to the bytes.
    pub fn copy_masks(&mut self, target: u64, source: u64, len: usize) {
        self.copy(self.mask_of(target), self.mask_of(source), len);
    }

    /// Lets compiled code read these bytes by itself from now on, if they are plain.
    pub fn prepare_to_read(&mut self, address: u64, len: usize) {
        let (index, bytes) = locate(address, len);
        self.cover(index, bytes.end);
        // Only a blank byte needs the zeros, and it is the rare case.
        let slot = &mut self.slots[index];
        if let Some(object) = slot.object.as_ref().filter(|object| object.zeroed)
            && slot.cells.has_blanks(bytes.clone())
        {
            let (size, extra) =
                (object.size as usize, slot.watched_base().map_or(0, |_| self.watch.tag()));
            chunks(&bytes).for_each(|chunk| slot.cells.fill_with_zeros(chunk, size, extra));
        }
        self.note_access(Access::Read, index, &bytes);
    }

    /// Notes that these bytes are about to change, and breaks up any pointer of which they are only a part.
    fn prepare_to_write(&mut self, address: u64, len: usize) -> &mut Cells {
        let (index, bytes) = locate(address, len);
        self.cover(index, bytes.end);
        let extra = self.slots[index].watched_base().map_or(0, |_| self.watch.tag());
        let slot = self.touch(index);
        for chunk in chunks(&bytes) {
            if !slot.cells.is_dirty(chunk) {
                slot.cells.make_dirty(chunk, extra);
                if let Some(object) = slot.object.filter(|object| object.zeroed) {
                    slot.cells.fill_with_zeros(chunk, object.size as usize, extra);
                }
            }
        }
        for edge in [bytes.start, bytes.end] {
            let word = self.word_around(edge);
            if len > 0
                && edge != word.start
                && self.slots[index].cells.tags[edge] & tag::POINTER != 0
            {
                self.note_access(Access::Read, index, &word);
                self.reveal_pointers(index, edge..edge + 1);
                self.slots[index].cells.tags[word].fill(tag::CONCRETE | tag::WRITABLE);
            }
        }
        self.note_access(Access::Write, index, &bytes);
        &mut self.slots[index].cells
    }

    /// Notes that any pointers among these bytes are being read as numbers.
    pub fn reveal_contents(&mut self, address: u64, len: usize) {
        let (index, bytes) = locate(address, len);
        self.reveal_pointers(index, bytes);
    }

    fn reveal_pointers(&mut self, index: usize, bytes: Range<usize>) {
        let end = bytes.end.min(self.slots[index].cells.capacity());
        for start in (self.word_around(bytes.start).start..end).step_by(self.word) {
            let cells = &self.slots[index].cells;
            if cells.tags[start] & tag::POINTER != 0 {
                self.reveal_stored(little_endian(&cells.data[start..start + self.word]));
            }
        }
    }

    /// Notes that the program sees as a number what memory holds for a pointer.
    fn reveal_stored(&mut self, bits: u64) {
        if self.is_narrow() {
            self.reveal_addresses(bits, bits);
        }
        self.reveal(self.stored_pointer(bits));
    }

    /// The pointer for which memory holds these bits.
    pub fn stored_pointer(&self, bits: u64) -> u64 {
        if self.is_narrow() { self.placements.pointer_at(bits) } else { bits }
    }

    /// The offsets of the aligned pointer that would have this one.
    fn word_around(&self, offset: usize) -> Range<usize> {
        offset & !(self.word - 1)..(offset | (self.word - 1)) + 1
    }

    /// Writes `len` bytes, asking `byte` for each by its position.
    pub fn write(&mut self, address: u64, len: usize, mut byte: impl FnMut(usize) -> Byte) {
        let start = address as u32 as usize;
        let cells = self.prepare_to_write(address, len);
        (0..len).for_each(|position| cells.set(start + position, byte(position)));
    }

    /// Writes the bits of a concrete pointer, which on a 32-bit target are its address. One that is not aligned is
    /// kept as a number.
    pub fn write_pointer(&mut self, address: u64, bits: u64) {
        let bytes = bits.to_le_bytes();
        if address & (self.word() - 1) == 0 {
            self.write(address, self.word, |index| Byte::Pointer {
                bits: bytes[index],
                index: index as u8,
            });
        } else {
            self.reveal_stored(bits);
            self.write(address, self.word, |index| Byte::Plain(bytes[index]));
        }
    }

    /// Writes one plain byte many times.
    pub fn fill(&mut self, address: u64, len: usize, bits: u8) {
        let (_, bytes) = locate(address, len);
        let cells = self.prepare_to_write(address, len);
        cells.data[bytes.clone()].fill(bits);
        cells.tags[bytes].fill(tag::CONCRETE | tag::WRITABLE);
    }

    /// Whether any of these bytes is uninitialised.
    pub fn has_blanks(&self, address: u64, len: usize) -> bool {
        let (index, bytes) = locate(address, len);
        let Slot { object, cells, .. } = &self.slots[index];
        object.is_some_and(|object| !object.zeroed && (bytes.start as u64) < object.mask_offset())
            && cells.has_blanks(bytes)
    }

    /// `memmove`. Blank bytes stay blank, so the source must have none unless it is about to die.
    pub fn copy(&mut self, target: u64, source: u64, len: usize) {
        let backwards = target > source;
        let last = self.word - 1;
        let keeps_pointers = (target ^ source) as usize & last == 0;
        // Pieces end at the source's chunks, so that none cuts a pointer in two.
        let (_, bytes) = locate(source, len);
        let mut pieces = chunks(&bytes)
            .map(|chunk| (chunk * CHUNK).max(bytes.start)..((chunk + 1) * CHUNK).min(bytes.end));
        let is_whole =
            |at: usize| keeps_pointers && bytes.start <= at & !last && (at | last) < bytes.end;
        let base = source - bytes.start as u64;
        self.prepare_to_read(source, len);
        while let Some(piece) = if backwards { pieces.next_back() } else { pieces.next() } {
            let to = target + (piece.start - bytes.start) as u64;
            let cells = &self.slots[abi::slot_of(source)].cells;
            if cells.tags[piece.clone()].iter().all(|tags| tags & !tag::WRITABLE == tag::CONCRETE) {
                let mut data = [0; CHUNK];
                data[..piece.len()].copy_from_slice(&cells.data[piece.clone()]);
                let (cells, written) =
                    (self.prepare_to_write(to, piece.len()), locate(to, piece.len()).1);
                cells.data[written.clone()].copy_from_slice(&data[..piece.len()]);
                cells.tags[written].fill(tag::CONCRETE | tag::WRITABLE);
                continue;
            }
            let mut moved = [Byte::Blank; CHUNK];
            for (byte, at) in moved.iter_mut().zip(piece.clone()) {
                *byte = self.byte(base + at as u64);
                if let Byte::Pointer { bits, .. } = *byte
                    && !is_whole(at)
                {
                    self.reveal_contents(base + at as u64, 1);
                    *byte = Byte::Plain(bits);
                }
            }
            self.write(to, piece.len(), |position| moved[position]);
        }
    }
}
