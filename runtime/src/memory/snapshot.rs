//! Saving the working memory, and turning it into a saved one.

use symjit_ir::abi::tag;

use super::cells::{CHUNK, Chunk};
use super::tree::Tree;
use super::{Memory, Object, Placement, Vacancies};
use crate::List;

/// The fuel for copying a chunk or an object's description.
const COPY_FUEL: u64 = 40;

/// A saved memory.
#[derive(Clone, Default)]
pub struct Image {
    pub(super) objects: Tree<SavedObject>,
    pub(super) vacancies: Vacancies,
    pub(super) placements: List<Placement>,
}

pub(super) struct SavedObject {
    pub object: Object,
    /// The chunks that are not as they were when the object was new.
    pub chunks: Tree<Chunk>,
}

/// Whether one object's working copy can serve for the other, once the chunks that differ are loaded.
fn fits(old: &Object, new: &Object) -> bool {
    let shape = |object: &Object| {
        (
            object.base,
            object.size,
            object.abstract_size,
            object.storage,
            object.live,
            object.in_scope,
            object.zeroed,
        )
    };
    shape(old) == shape(new)
}

impl Memory {
    pub fn snapshot(&mut self) -> Image {
        while let Some(index) = self.touched.pop().map(|index| index as usize) {
            if self.watch.is_on && self.slots[index].renewed {
                self.watch_new_object(index);
            }
            let slot = &mut self.slots[index];
            let earlier = self.saved.objects.get(index).filter(|_| !slot.renewed);
            let mut chunks = earlier.map(|saved| saved.chunks.clone()).unwrap_or_default();
            (slot.touched, slot.renewed) = (false, false);
            let Some(object) = slot.object else { continue };
            self.effort += COPY_FUEL * (1 + slot.cells.dirty.len() as u64);
            while let Some(number) = slot.cells.dirty.pop() {
                let chunk = slot.cells.save(number as usize);
                let as_new = object.zeroed && chunk.data == [0; CHUNK] && !chunk.has(tag::FROZEN);
                chunks.set(number as usize, (!as_new).then_some(chunk));
            }
            self.saved.objects.set(index, Some(SavedObject { object, chunks }));
        }
        self.saved.vacancies = self.vacancies;
        self.saved.placements = self.placements.shared.clone();
        self.saved.clone()
    }

    pub fn restore(&mut self, image: Image) {
        self.forget_writes();
        let saved = std::mem::take(&mut self.saved);
        while let Some(index) = self.touched.pop() {
            self.revert(index as usize, saved.objects.get(index as usize));
        }
        saved.objects.diff(&image.objects, &mut |index, old, new| self.replace(index, old, new));
        self.vacancies = image.vacancies;
        self.placements.restore(image.placements.clone());
        self.saved = image;
    }

    /// Undoes what happened to a slot since it was saved.
    fn revert(&mut self, index: usize, saved: Option<&SavedObject>) {
        let slot = &mut self.slots[index];
        slot.touched = false;
        match saved {
            Some(saved) if !std::mem::take(&mut slot.renewed) => {
                slot.object = Some(saved.object);
                self.effort += COPY_FUEL * slot.cells.dirty.len() as u64;
                while let Some(number) = slot.cells.dirty.pop() {
                    let chunk = saved.chunks.get(number as usize);
                    slot.cells.load(number as usize, chunk, self.watch.tag());
                }
            }
            _ => {
                slot.renewed = false;
                self.replace(index, None, saved);
            }
        }
    }

    /// Turns a slot that holds `old`, or anything if that is `None`, into `new`.
    fn replace(&mut self, index: usize, old: Option<&SavedObject>, new: Option<&SavedObject>) {
        self.effort += COPY_FUEL;
        let blank = Tree::default();
        let present = match (old, new) {
            (Some(old), Some(new)) if fits(&old.object, &new.object) => {
                self.slots[index].object = Some(new.object);
                &old.chunks
            }
            _ => {
                self.renew(index, new.map(|new| new.object));
                &blank
            }
        };
        present.diff(new.map_or(&blank, |new| &new.chunks), &mut |number, _, chunk| {
            self.effort += COPY_FUEL;
            self.cover(index, (number + 1) * CHUNK);
            self.slots[index].cells.load(number, chunk, self.watch.tag());
        });
    }
}
