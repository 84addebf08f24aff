//! The memory of the `uninit` check: for each byte, a mask of the bits that are uninitialised.
//!
//! The masks lie in the object itself, past its end, so snapshots, state equality and joins cover them like any
//! other bytes. Preparation computes them; see `transform/src/preparation/checks/uninit`.

use symjit_domains::semantics::BinaryOp;
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Shape;

use crate::Runtime;
use crate::memory::Byte;
use crate::services::access::{Intent, Place};
use crate::services::bulk::CONCRETE_COST;
use crate::stop::Step;

impl<D: Reasoner> Runtime<'_, D> {
    /// Where some bytes are, and how far after them their masks.
    fn masks_at(&mut self, pointer: Value, size: u64) -> Step<(Place, u64)> {
        let place = self.place(pointer, size, Intent::Read)?;
        Ok((place, self.memory.mask_of(place.anchor()) - place.anchor()))
    }

    pub(crate) fn load_mask(&mut self, size: u64, pointer: Value) -> Step<Value> {
        let (place, skip) = self.masks_at(pointer, size)?;
        let mask = self.read_place(place, skip, Shape::Bits(size as u8 * 8))?;
        Ok(self.resize(mask, 64))
    }

    pub(crate) fn store_mask(&mut self, size: u64, pointer: Value, mask: Value) -> Step<()> {
        let (place, skip) = self.masks_at(pointer, size)?;
        let mask = self.resize(mask, size as u8 * 8);
        self.write_place(place, skip, mask)
    }

    /// The address of `size` bytes, of which there must be some.
    fn lower_range(&mut self, pointer: Value, size: u64) -> Step<u64> {
        let object = self.check(pointer, Value::word(size), Intent::Read)?;
        self.afford(size, CONCRETE_COST)?;
        self.lower_within(&object, pointer, size)
    }

    pub(crate) fn copy_masks(&mut self, target: Value, source: Value, size: Value) -> Step<()> {
        match self.check_all([(target, Intent::Read), (source, Intent::Read)], size)? {
            Some([to, from]) => self.copy_checked(to.masks(), from.masks(), size),
            None => Ok(()),
        }
    }

    pub(crate) fn fill_masks(&mut self, target: Value, mask: Value, size: Value) -> Step<()> {
        match self.check_all([(target, Intent::Read)], size)? {
            Some([to]) => self.fill_checked(to.masks(), mask, size),
            None => Ok(()),
        }
    }

    pub(crate) fn unite_masks(&mut self, source: Value, size: Value) -> Step<Value> {
        let (size, mut union) = (self.lower(size)?, Value::word(0));
        if size > 0 {
            let source = self.lower_range(source, size)?;
            let masks = self.memory.mask_of(source);
            self.settle(masks, size as usize)?;
            for address in masks..masks + size {
                if self.memory.byte(address) != Byte::Plain(0) {
                    let mask = self.read(address, Shape::Bits(8))?;
                    let mask = self.resize(mask, 64);
                    union = self.binary(BinaryOp::Or, union, mask);
                }
            }
        }
        Ok(union)
    }
}
