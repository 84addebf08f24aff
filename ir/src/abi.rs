//! What compiled code and the runtime agree on: pointers, the object table and shadow tags.
//!
//! A pointer is an object id in its high half and an offset in its low half. The id is a slot of the
//! object table and a generation, so a pointer to a dead object never becomes valid again.
//!
//! ```text
//!   63     62 .. 41    40 .. 32     31 .. 0
//!  wild      slot     generation    offset
//! ```

use crate::interface::Service;
use crate::{Entity, InstId, Module, SymbolId, TypeId, Types};

/// The position of the slot in a pointer.
pub const SLOT_SHIFT: u32 = 41;
/// The size of the object table, which bounds the number of live objects.
pub const SLOTS: usize = 1 << 22;
/// What a pointer gains from one generation to the next.
pub const GENERATION: u64 = 1 << 32;
/// Set in a pointer that arithmetic took too far from its object to keep the id.
pub const WILD: u64 = 1 << 63;
/// An id covers the offsets from minus this up to this. Objects are smaller.
pub const REACH: u64 = 1 << 31;
/// A constant offset below this is added without a check. It would take millions of them, with no access in
/// between, to get to another id.
pub const UNCHECKED_STEP: u64 = 1 << 10;

/// On a 32-bit target, a pointer closer to null than this is a number that was never derived from an object.
pub const NUMBERS: u64 = 1 << (SLOT_SHIFT - 1);
/// On a 32-bit target, the address of each object is a multiple of this.
pub const NARROW_ALIGNMENT: u64 = 16;

/// The address of a function or global variable. Slot 0 belongs to the null pointer.
pub fn address_of(symbol: SymbolId) -> u64 {
    (symbol.index() as u64 + 1) << SLOT_SHIFT
}

/// The symbol that a pointer is into, if its slot is a symbol's.
pub fn symbol_at(pointer: u64) -> Option<SymbolId> {
    slot_of(pointer).checked_sub(1).map(SymbolId::new)
}

/// The slot that a pointer names.
pub fn slot_of(pointer: u64) -> usize {
    (pointer >> SLOT_SHIFT) as usize % SLOTS
}

/// The start of the object that a pointer was derived from, also when its offset is negative.
pub fn base_of(pointer: u64) -> u64 {
    pointer.wrapping_add(REACH) & !(GENERATION - 1)
}

/// `getelementptr inbounds`. However large the offset, the result never points into another object.
pub fn displace(pointer: u64, offset: u64) -> u64 {
    let moved = pointer.wrapping_add(offset);
    if base_of(moved) == base_of(pointer) { moved } else { pointer | WILD }
}

/// The shadow has one tag for each byte. A byte with no tag bits has not been touched.
pub mod tag {
    /// The byte's value is in the object's data.
    pub const CONCRETE: u8 = 0x80;
    /// The runtime knows that the byte has changed since the last snapshot.
    pub const WRITABLE: u8 = 0x40;
    /// A concrete byte of a pointer.
    pub const POINTER: u8 = 0x20;
    /// A byte of a frozen value.
    pub const FROZEN: u8 = 0x10;
    /// The runtime wants to hear of the next access to the byte.
    pub const WATCHED: u8 = 0x08;
    /// Which byte of a pointer or frozen value it is.
    pub const INDEX: u8 = 0x07;

    /// One tag for each of eight bytes.
    pub const fn repeated(tag: u8) -> u64 {
        u64::from_le_bytes([tag; 8])
    }

    /// The tags of a whole pointer.
    pub const WHOLE_POINTER: u64 =
        repeated(CONCRETE | POINTER) | u64::from_le_bytes([0, 1, 2, 3, 4, 5, 6, 7]);
}

/// What an access moves. Pointers are told apart so that the runtime can follow and rename them.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum Shape {
    /// An integer or float of this width.
    Bits(u8),
    /// A pointer.
    Pointer,
    /// A pointer of a 32-bit target. Memory holds its address, and only the runtime converts between the two.
    NarrowPointer,
}

/// No width has this code.
const NARROW_POINTER_CODE: u64 = 0x7f;

impl Shape {
    /// The shape of a load or store of a scalar of at most 64 bits.
    pub fn in_memory(module: &Module, ty: TypeId) -> Self {
        match Self::of(&module.types, ty) {
            Self::Pointer if module.layout.pointer_width == 32 => Self::NarrowPointer,
            shape => shape,
        }
    }

    /// The shape of a scalar of at most 64 bits.
    pub fn of(types: &Types, ty: TypeId) -> Self {
        match types.scalar_width(ty) {
            Some(width) if !types.is_pointer(types.concrete(ty)) => Self::Bits(width as u8),
            _ => Self::Pointer,
        }
    }

    /// Its number in a service call.
    pub fn code(self) -> u64 {
        match self {
            Self::Bits(width) => width.into(),
            Self::Pointer => 0,
            Self::NarrowPointer => NARROW_POINTER_CODE,
        }
    }

    /// The shape with this number.
    pub fn from_code(code: u64) -> Self {
        match code {
            0 => Self::Pointer,
            NARROW_POINTER_CODE => Self::NarrowPointer,
            width => Self::Bits(width as u8),
        }
    }

    /// Whether it is a pointer, on any target.
    pub fn is_pointer(self) -> bool {
        !matches!(self, Self::Bits(_))
    }

    /// Its width in bits.
    pub fn width(self) -> u8 {
        match self {
            Self::Bits(width) => width,
            Self::Pointer | Self::NarrowPointer => 64,
        }
    }

    /// Its size in memory.
    pub fn bytes(self) -> usize {
        if self == Self::NarrowPointer { 4 } else { usize::from(self.width()).div_ceil(8) }
    }
}

/// An entry of the object table, as words: see the constants for their order.
pub type Entry = [usize; 4];
/// The pointer to the start of the object.
pub const ENTRY_BASE: usize = 0;
/// How many bytes compiled code may reach by itself.
pub const ENTRY_LIMIT: usize = 1;
/// The host address of the object's data.
pub const ENTRY_DATA: usize = 2;
/// The host address of the object's tags.
pub const ENTRY_TAGS: usize = 3;
/// How far past the limit an access can read tags.
pub const PADDING: usize = 8;

/// The instruction that calls a service.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct Site {
    /// Its function.
    pub function: SymbolId,
    /// The instruction. For a call inside a lifter, the call of the lifter.
    pub inst: InstId,
}

/// The most words that a service's arguments take.
pub const MAX_SERVICE_WORDS: usize = 8;

/// A call of a service.
pub struct Request<'a> {
    /// Which one.
    pub service: Service,
    /// Its arguments, one word for each scalar, then unspecified words.
    pub args: &'a [u64; MAX_SERVICE_WORDS],
    /// Who calls.
    pub site: Site,
    /// What is left of the time slice. The service may use some up.
    pub fuel: &'a mut i64,
}

/// What compiled code runs on.
///
/// # Safety
/// Compiled code accesses memory on the word of these methods:
/// - [`Host::objects`] is the address of [`SLOTS`] entries, which stays valid while the host lives.
/// - Whenever no method of the host is running, the data and the tags of each entry with a non-zero limit are
///   valid for reads and writes of `limit + PADDING` bytes, and no reference to them exists.
/// - An entry that [`Host::fixed`] gives stays valid in that way while the host lives.
#[allow(unsafe_code, reason = "this is the boundary between compiled code and the runtime")]
pub unsafe trait Host {
    /// The host address of the object table.
    fn objects(&self) -> usize;

    /// The entry of a global variable, if it never changes.
    fn fixed(&self, symbol: SymbolId) -> Option<Entry>;

    /// Carries out a service, and gives the words of its result. `None` suspends the program.
    fn serve(&mut self, request: Request<'_>) -> Option<[u64; 2]>;
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn displacement_never_reaches_another_object() {
        let start = address_of(SymbolId::new(3));
        assert_eq!(displace(displace(start, 4u64.wrapping_neg()), 8), start + 4);
        for offset in [REACH, GENERATION, 1 << SLOT_SHIFT, (REACH + 1).wrapping_neg()] {
            assert_eq!(displace(start, offset), start | WILD);
        }
    }
}
