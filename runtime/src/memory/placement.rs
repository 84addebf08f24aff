//! The 32-bit address space of a target with narrow pointers.
//!
//! A pointer in a register is an id and an offset on every target. Here it also has an *address*, which is what four
//! bytes of memory hold and what a cast gives. An object gets its range of addresses when one is first needed, and
//! none is used twice, so a stale address never becomes valid again. A pointer whose id is that of null is a *number*,
//! and its own address.

use symjit_ir::abi;
use xxhash_rust::xxh3::xxh3_64_with_seed;

use super::{Memory, Object};
use crate::List;

/// Far from where firmware expects its memory and devices, so that a fixed address is not taken for an object.
const FIRST_ADDRESS: u64 = 0x6a5c_0000;
/// Small negative numbers, such as `MAP_FAILED`, stay numbers.
const END_ADDRESS: u64 = 0xffff_0000;
/// How far before an object a pointer still has an address of that object's.
const LEAD: u64 = 64;
/// The least and the most that it may lie past the end. In between it is the object's size.
const TRAIL: (u64, u64) = (192, 1 << 16);
/// The addresses for an object of abstract size, as long as the program cannot tell that they are too few.
const ABSTRACT_ROOM: u64 = 1 << 24;

/// A range of addresses, and the pointers that they stand for.
#[derive(Clone, Copy)]
pub struct Placement {
    pub start: u64,
    pub len: u64,
    /// The pointer whose address is `start`.
    pub first: u64,
    /// Whether arithmetic on the addresses of this and all earlier placements is as on their pointers.
    is_faithful: bool,
    /// A hash of this and all earlier placements.
    history: u64,
}

impl Placement {
    /// The address of a pointer with this id. Outside the range, it is not one that leads back to the pointer.
    pub fn address_of(&self, pointer: u64) -> u32 {
        self.start.wrapping_add(pointer.wrapping_sub(self.first)) as u32
    }

    /// The pointer that an address at or after its start stands for.
    fn pointer_at(&self, address: u64) -> u64 {
        let position = address - self.start;
        if position < self.len { self.first.wrapping_add(position) } else { address }
    }

    fn holds(&self, pointer: u64) -> bool {
        pointer.wrapping_sub(self.first) < self.len
    }
}

/// The placements of a path, by address, which is also the order in which they were made.
#[derive(Default)]
pub struct Placements {
    sorted: Vec<Placement>,
    /// The same, for snapshots.
    pub(super) shared: List<Placement>,
    /// The addresses below this are those of symbols.
    pub(super) first_dynamic: u64,
}

/// No addresses are left.
#[derive(Debug)]
pub struct OutOfAddresses;

/// Whether a pointer is not derived from any object.
pub fn is_number(pointer: u64) -> bool {
    pointer.wrapping_add(abi::NUMBERS) < 2 * abi::NUMBERS
}

/// Two paths with the same hash have the same placements.
pub(super) fn history(placements: &List<Placement>) -> u64 {
    placements.top().map_or(0, |last| last.history)
}

/// [`Placements::pointer_at`] in a snapshot.
pub(super) fn pointer_among(placements: &List<Placement>, address: u64) -> u64 {
    let found = placements.iter().find(|placement| placement.start <= address);
    found.map_or(address, |placement| placement.pointer_at(address))
}

impl Placements {
    pub fn all(&self) -> &[Placement] {
        &self.sorted
    }

    /// The one that has an address.
    pub fn at(&self, address: u64) -> Option<&Placement> {
        let index = self.sorted.partition_point(|placement| placement.start <= address);
        self.sorted[..index].last().filter(|placement| address - placement.start < placement.len)
    }

    /// The pointer that an address stands for.
    pub fn pointer_at(&self, address: u64) -> u64 {
        self.at(address).map_or(address, |placement| placement.pointer_at(address))
    }

    pub(super) fn restore(&mut self, shared: List<Placement>) {
        let (mut missing, mut kept) = (Vec::new(), shared.len());
        for placement in shared.iter() {
            if self.sorted.get(kept - 1).is_some_and(|own| own.history == placement.history) {
                break;
            }
            missing.push(*placement);
            kept -= 1;
        }
        self.sorted.truncate(kept);
        self.sorted.extend(missing.into_iter().rev());
        self.shared = shared;
    }

    /// Gives addresses to `len` pointers from `first` on, of which the one at `LEAD` is aligned.
    fn add(&mut self, first: u64, len: u64, align: u64, is_faithful: bool) -> Placed {
        let last = self.sorted.last();
        let free = last.map_or(FIRST_ADDRESS, |last| last.start + last.len);
        let start = (free + LEAD).checked_next_multiple_of(align).ok_or(OutOfAddresses)? - LEAD;
        if start.saturating_add(len) > END_ADDRESS {
            return Err(OutOfAddresses);
        }
        let words = [start, len, first].map(u64::to_le_bytes);
        let placement = Placement {
            start,
            len,
            first,
            is_faithful: is_faithful && last.is_none_or(|last| last.is_faithful),
            history: xxh3_64_with_seed(words.as_flattened(), history(&self.shared)),
        };
        self.sorted.push(placement);
        self.shared.push(placement);
        Ok(placement)
    }
}

type Placed = Result<Placement, OutOfAddresses>;

impl Memory {
    /// Whether a pointer takes four bytes.
    pub fn is_narrow(&self) -> bool {
        self.word == 4
    }

    pub fn placements(&self) -> &Placements {
        &self.placements
    }

    /// Whether the program may have seen an address that is not the one that arithmetic would give.
    pub fn has_misled(&self) -> bool {
        self.has_revealed && self.placements.sorted.last().is_some_and(|last| !last.is_faithful)
    }

    /// Ends the placing of symbols.
    pub(super) fn close_symbols(&mut self) {
        let last = self.placements.sorted.last();
        self.placements.first_dynamic = last.map_or(FIRST_ADDRESS, |last| last.start + last.len);
    }

    /// The addresses of the object that starts at `base`, live or not. If it has none yet, they are aligned so.
    pub fn place(&mut self, base: u64, align: u64) -> Placed {
        let first = base.wrapping_sub(LEAD);
        let Some(object) = self.occupant(base).copied().filter(|object| object.base == base) else {
            // Its slot has been used again, so only the placements remember it.
            return match self.search(|placement| placement.first == first && placement.len > 1) {
                Some(placement) => Ok(placement),
                None => self.placements.add(first, LEAD + TRAIL.0, abi::NARROW_ALIGNMENT, true),
            };
        };
        if let Some(index) = object.placement.checked_sub(1) {
            return Ok(self.placements.sorted[index as usize]);
        }
        let size = u64::from(object.size);
        let may_skimp = object.abstract_size.is_some() && !self.has_revealed;
        let room = if may_skimp { size.min(ABSTRACT_ROOM) } else { size };
        let len = LEAD + room + room.clamp(TRAIL.0, TRAIL.1);
        let align = align.max(abi::NARROW_ALIGNMENT);
        let placed = self.placements.add(first, len, align, room == size)?;
        let placement = self.placements.sorted.len() as u32;
        self.touch(abi::slot_of(base)).object = Some(Object { placement, ..object });
        Ok(placed)
    }

    /// An address that leads back to a pointer. One that lies far outside its object gets an address of its own.
    pub fn address_for(&mut self, pointer: u64) -> Result<u32, OutOfAddresses> {
        if is_number(pointer) {
            return Ok(pointer as u32);
        }
        let home = self.place(abi::base_of(pointer & !abi::WILD), 0)?;
        let placement = match Some(home).filter(|home| home.holds(pointer)) {
            Some(home) => home,
            None => match self.search(|placement| placement.holds(pointer)) {
                Some(stray) => stray,
                None => self.placements.add(pointer, 1, 1, false)?,
            },
        };
        Ok(placement.address_of(pointer))
    }

    fn search(&mut self, is_wanted: impl Fn(&Placement) -> bool) -> Option<Placement> {
        let sorted = &self.placements.sorted;
        let position = sorted.iter().rposition(is_wanted);
        self.effort += (sorted.len() - position.unwrap_or(0)) as u64;
        position.map(|position| sorted[position])
    }

    /// Notes that the program sees an address in this range as a number.
    pub fn reveal_addresses(&mut self, min: u64, max: u64) {
        let end = self.placements.sorted.last().map_or(0, |last| last.start + last.len);
        self.has_revealed |= max >= self.placements.first_dynamic && min < end;
    }
}
