//! Describes a memory so that neither the order of allocation nor unreachable objects show.
//!
//! This is heap canonicalisation (Iosif, *Exploiting Heap Symmetries in Explicit-State Model Checking of Software*,
//! 2001), computed for each state and never applied to the memory itself.
//!
//! Stack and heap objects are numbered in the order in which pointers lead to them. An object whose address the
//! domain holds as a number keeps that address, and always counts as reachable.
//!
//! Renaming is sound as long as no path from the state learns an address. Once some path has, the description
//! includes every address and the allocator's own state, and the search forgets what it has matched.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use symjit_domains::Handle;
use symjit_ir::abi::{self, tag};
use xxhash_rust::xxh3::{xxh3_64, xxh3_128, xxh3_128_with_seed};

use super::cells::{Byte, CHUNK, Chunk, little_endian};
use super::placement::{self, Placements};
use super::snapshot::SavedObject;
use super::tree::Summary;
use super::{Image, Memory, Vacancies};

/// A state, split into what is compared as bits and what is compared by meaning.
pub struct Fingerprint {
    /// A hash of everything concrete, including where the abstract values are.
    pub shape: u128,
    /// The abstract values, in an order that equal shapes share.
    pub values: Vec<Handle>,
    /// The fuel that it took to compute.
    pub effort: u64,
}

/// Builds a [`Fingerprint`].
pub struct Describer<'a> {
    pub(super) image: &'a Image,
    pub(super) first_dynamic: usize,
    /// On a 32-bit target, the least address that is not a symbol's.
    first_dynamic_address: Option<u64>,
    /// The image's placements in order, if they are at hand.
    placements: Option<&'a Placements>,
    keeps_addresses: bool,
    /// Whether a stack object counts even if nothing points to it, as it may keep a heap object alive.
    leaks_matter: bool,
    pub(super) bytes: Vec<u8>,
    pub(super) values: Vec<Handle>,
    /// The objects that pointers have led to. Their positions are their names.
    pub(super) names: IndexSet<u64, FxBuildHasher>,
    /// Those that are live, in that order.
    pub(super) reached: Vec<&'a SavedObject>,
    /// The objects so far that have a log.
    pub(super) logged: Vec<u64>,
    pub(super) hashed_chunks: std::cell::Cell<u64>,
    pub(super) hashed_bytes: u64,
}

impl Memory {
    /// Starts to describe the memory as of the last snapshot. `leaks_matter` must never change.
    pub fn describer(&self, leaks_matter: bool) -> Describer<'_> {
        let keeps_addresses = self.has_revealed;
        let placements = Some(&self.placements);
        Describer {
            placements,
            keeps_addresses,
            leaks_matter,
            ..self.partial_describer(&self.saved)
        }
    }

    /// Starts to describe the parts of an image that will be asked for. Leaks must not matter.
    pub fn partial_describer<'a>(&self, image: &'a Image) -> Describer<'a> {
        Describer {
            image,
            first_dynamic: self.first_dynamic,
            first_dynamic_address: self.is_narrow().then_some(self.placements.first_dynamic),
            placements: None,
            keeps_addresses: false,
            leaks_matter: false,
            bytes: Vec::with_capacity(512),
            values: Vec::new(),
            names: IndexSet::default(),
            reached: Vec::new(),
            logged: Vec::new(),
            hashed_chunks: 0.into(),
            hashed_bytes: 0,
        }
    }
}

impl<'a> Describer<'a> {
    /// Adds concrete bits.
    pub fn word(&mut self, word: u64) {
        self.bytes.extend(word.to_le_bytes());
    }

    pub(super) fn hash(&mut self, hash: u128) {
        self.bytes.extend(hash.to_le_bytes());
    }

    /// Adds an abstract value, or the fact that there is none.
    pub fn handle(&mut self, handle: Option<Handle>) {
        self.bytes.push(handle.is_some().into());
        self.values.extend(handle);
    }

    /// Adds a concrete pointer, and in the end what it leads to.
    pub fn pointer(&mut self, pointer: u64) {
        self.bytes.push((pointer & abi::WILD != 0).into());
        let pointer = pointer & !abi::WILD;
        let base = abi::base_of(pointer);
        let slot = abi::slot_of(base);
        let occupant = self
            .image
            .objects
            .get(slot)
            .filter(|saved| slot >= self.first_dynamic && base <= saved.object.base);
        let target = occupant.filter(|saved| saved.object.live && saved.object.base == base);
        let is_exposed = |saved: &SavedObject| {
            saved.object.exposed || target.is_none() && saved.object.follows_exposed
        };
        if occupant.is_none_or(is_exposed) {
            self.bytes.push(0);
            return self.word(pointer);
        }
        let (name, is_new) = self.names.insert_full(base);
        self.reached.extend(target.filter(|_| is_new));
        self.bytes.push(if target.is_some() { 1 } else { 2 });
        self.word(if self.keeps_addresses {
            pointer
        } else {
            (name as u64) << 32 | u64::from(pointer as u32)
        });
    }

    pub(super) fn pointer_size(&self) -> usize {
        if self.first_dynamic_address.is_some() { 4 } else { 8 }
    }

    /// The pointer in a word of a chunk, if it may be to a stack or heap object.
    pub(super) fn dynamic_pointer(&self, chunk: &Chunk, start: usize) -> Option<u64> {
        if chunk.tags[start] & tag::POINTER == 0 {
            return None;
        }
        let bits = little_endian(&chunk.data[start..start + self.pointer_size()]);
        if let Some(first) = self.first_dynamic_address {
            return (bits >= first).then(|| match self.placements {
                Some(placements) => placements.pointer_at(bits),
                None => placement::pointer_among(&self.image.placements, bits),
            });
        }
        (abi::slot_of(abi::base_of(bits)) >= self.first_dynamic).then_some(bits)
    }

    /// Hashes a chunk, except for what [`Self::special_contents`] adds.
    fn summarise_chunk(&self, number: usize, chunk: &Chunk) -> Summary {
        let mut bytes = [0; 2 * CHUNK];
        let (data, tags) = bytes.split_at_mut(CHUNK);
        data.copy_from_slice(&chunk.data);
        tags.copy_from_slice(&chunk.tags);
        let mut is_special = chunk.has(tag::FROZEN);
        for start in (0..CHUNK)
            .step_by(self.pointer_size())
            .filter(|&start| chunk.tags[start] & tag::POINTER != 0)
        {
            if self.dynamic_pointer(chunk, start).is_some() {
                data[start..start + self.pointer_size()].fill(0);
                is_special = true;
            } else {
                tags[start..start + self.pointer_size()].fill(tag::CONCRETE);
            }
        }
        self.hashed_chunks.set(self.hashed_chunks.get() + 1);
        Summary {
            hash: xxh3_128_with_seed(&bytes, number as u64),
            is_special,
            ..Summary::default()
        }
    }

    fn summarise_contents(&self, saved: &SavedObject) -> Summary {
        saved.chunks.summary(&|number, chunk| self.summarise_chunk(number, chunk))
    }

    /// Hashes a global variable. The special objects are the roots from which the others are found.
    pub(super) fn summarise_object(&self, slot: usize, saved: &SavedObject) -> Summary {
        let object = &saved.object;
        if slot >= self.first_dynamic {
            let heap_objects = (object.live && object.is_heap()).into();
            let place = [object.base, u64::from(object.below) << 1 | u64::from(object.live)];
            let layout = xxh3_64(place.map(u64::to_le_bytes).as_flattened());
            let is_root = object.exposed || self.leaks_matter && !object.is_heap();
            return Summary { hash: 0, is_special: object.live && is_root, heap_objects, layout };
        }
        let contents = self.summarise_contents(saved);
        let hash = xxh3_128_with_seed(&contents.hash.to_le_bytes(), slot as u64);
        Summary { hash, is_special: contents.is_special || object.has_log, ..contents }
    }

    /// Adds the pointers and abstract values in an object, and in the end its log.
    fn special_contents(&mut self, saved: &'a SavedObject) {
        self.bytes.push(saved.object.has_log.into());
        self.logged.extend(saved.object.has_log.then_some(saved.object.base));
        saved.chunks.for_each_special(&mut |_, chunk| {
            let mut previous = Byte::Blank;
            for at in 0..CHUNK {
                let byte = chunk.get(at);
                match (previous, byte) {
                    (_, Byte::Pointer { index: 0, .. }) => {
                        self.dynamic_pointer(chunk, at).into_iter().for_each(|p| self.pointer(p))
                    }
                    (Byte::Frozen { handle: last, .. }, Byte::Frozen { handle, index })
                        if last == handle && index > 0 => {}
                    (_, Byte::Frozen { handle, .. }) => {
                        self.bytes.push(at as u8);
                        self.values.push(handle);
                    }
                    _ => {}
                }
                previous = byte;
            }
            self.bytes.push(u8::MAX);
        });
    }

    /// Adds what there is to a stack or heap object apart from its bytes.
    pub(super) fn outline(&mut self, saved: &SavedObject) {
        let object = &saved.object;
        self.word(object.size.into());
        self.word(object.stack_position);
        self.bytes.extend([
            object.storage as u8,
            object.zeroed.into(),
            object.published.into(),
            object.in_scope.into(),
            object.alignment.unwrap_or(u8::MAX),
        ]);
        self.handle(object.abstract_size);
    }

    /// Adds where the objects lie, and where the next ones will.
    pub(super) fn allocator(&mut self) {
        let whole = self.image.objects.summary(&|slot, saved| self.summarise_object(slot, saved));
        let Vacancies { fresh, freed: [heap, stack] } = self.image.vacancies;
        for word in [whole.layout, fresh.into(), heap.into(), stack.into()] {
            self.word(word);
        }
        self.all_addresses();
    }

    /// Adds the addresses that a 32-bit target has given out.
    pub(super) fn all_addresses(&mut self) {
        if self.first_dynamic_address.is_some() {
            self.word(placement::history(&self.image.placements));
        }
    }

    fn dynamic_object(&mut self, saved: &'a SavedObject) {
        self.outline(saved);
        self.contents(saved);
    }

    pub(super) fn contents(&mut self, saved: &'a SavedObject) {
        self.hash(self.summarise_contents(saved).hash);
        self.special_contents(saved);
    }

    /// Adds the pointers in the global variables and in the objects whose addresses are known.
    pub fn common_roots(&mut self) {
        let objects = &self.image.objects;
        objects.summary(&|slot, saved| self.summarise_object(slot, saved));
        objects.for_each_special(&mut |_, saved| {
            self.summarise_contents(saved);
            self.special_contents(saved);
        });
    }

    /// The stack and heap objects that the pointers so far lead to, apart from those whose addresses are known.
    pub fn into_reached(mut self) -> IndexSet<u64, FxBuildHasher> {
        let mut next = 0;
        while let Some(&saved) = self.reached.get(next) {
            self.summarise_contents(saved);
            self.special_contents(saved);
            next += 1;
        }
        self.names
    }

    /// Adds the global variables and all that is reachable, and whether anything is lost if leaks matter.
    /// `width` gives the width of an abstract value, and `logs` adds those of some objects.
    pub fn finish(
        mut self,
        width: impl Fn(Handle) -> u8,
        logs: impl FnOnce(&[u64], &mut Self),
    ) -> Fingerprint {
        let objects = &self.image.objects;
        let whole = objects.summary(&|slot, saved| self.summarise_object(slot, saved));
        self.hash(whole.hash);
        if self.keeps_addresses {
            self.allocator();
        }
        let (mut heap_objects, mut leak_roots) = (0, Vec::new());
        objects.for_each_special(&mut |slot, saved| {
            let object = &saved.object;
            if slot < self.first_dynamic {
                self.word(object.base);
                self.special_contents(saved);
            } else if object.exposed {
                self.word(object.base);
                if let Some((placements, index)) =
                    self.placements.zip(object.placement.checked_sub(1))
                {
                    self.word(placements.all()[index as usize].start);
                }
                heap_objects += u32::from(object.is_heap());
                self.dynamic_object(saved);
            } else {
                leak_roots.push((object.stack_position, object.base));
            }
        });
        self.word(0);
        leak_roots.sort_unstable();
        self.word(leak_roots.len() as u64);
        leak_roots.into_iter().for_each(|(_, base)| self.pointer(base));
        let mut next = 0;
        while let Some(&saved) = self.reached.get(next) {
            heap_objects += u32::from(saved.object.is_heap());
            self.dynamic_object(saved);
            next += 1;
        }
        logs(&std::mem::take(&mut self.logged), &mut self);
        self.bytes.push((self.leaks_matter && heap_objects < whole.heap_objects).into());
        self.bytes.extend(self.values.iter().map(|&value| width(value)));
        let effort = 60
            + self.bytes.len() as u64 / 2
            + 16 * self.values.len() as u64
            + 40 * self.hashed_chunks.get();
        Fingerprint { shape: xxh3_128(&self.bytes), values: self.values, effort }
    }
}
