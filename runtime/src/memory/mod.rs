//! Guest memory: the objects of the current path.
//!
//! Compiled code works on one flat copy of each object. A snapshot is a persistent tree of the chunks that
//! were ever written, and the first write to a chunk after a snapshot comes through here to be noted.

mod buffer;
mod byte_set;
mod canonical;
mod cells;
mod contents;
mod difference;
mod footprint;
mod globals;
mod loader;
mod placement;
mod runs;
mod sharing;
mod snapshot;
mod tree;
mod watch;

use symjit_domains::{Handle, Value};
use symjit_ir::SymbolId;
use symjit_ir::abi::{self, Entry, Site};
use symjit_ir::interface::{Stage, Storage};

use buffer::Buffer;
pub use byte_set::ByteSet;
pub use canonical::{Describer, Fingerprint};
pub use cells::Byte;
use cells::{CHUNK, Cells};
pub use difference::JoinPolicy;
pub use footprint::{Checkpoint, Part};
pub use loader::{LoadError, load};
use placement::Placements;
pub use placement::{OutOfAddresses, Placement, is_number};
pub use runs::Run;
pub use snapshot::Image;
pub use tree::Tree;
pub use watch::Accesses;
use watch::Watch;

use crate::{Cut, Settings};

/// How much of a new object is set up at once. More saves slow first accesses, and costs time at each allocation.
const FIRST_CAPACITY: usize = 1 << 10;

/// What is known of an object apart from its bytes.
#[derive(Clone, Copy, PartialEq, Debug)]
pub struct Object {
    /// The pointer to its start.
    pub base: u64,
    /// Its size or, if that is abstract, a limit on it.
    pub size: u32,
    pub abstract_size: Option<Handle>,
    pub storage: Storage,
    pub live: bool,
    /// Whether it may be accessed. A stack object lives until its function returns, also outside its scope.
    pub in_scope: bool,
    /// Whether blank bytes are zero, and not uninitialised.
    pub zeroed: bool,
    /// Whether blank bytes are neither, but hold what a log says. See [`crate::logs`].
    pub has_log: bool,
    /// Whether the program may know its address as a number.
    pub exposed: bool,
    /// Whether an earlier object in its slot was exposed.
    follows_exposed: bool,
    /// Whether a pointer to it has been where another thread can find it.
    pub published: bool,
    /// The logarithm of the alignment that it was asked for with, if that has been noted.
    pub alignment: Option<u8>,
    /// For a stack object, its thread and its height, which decide when it is freed.
    stack_position: u64,
    /// How often it was made uninitialised again.
    pub epoch: u32,
    pub site: Option<Site>,
    /// The slot under it: on the stack while it lives, and in a free list after that.
    below: u32,
    /// On a 32-bit target, which placement has its addresses, from 1.
    placement: u32,
}

/// What a new object holds.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Contents {
    Uninitialised,
    Zeros,
}

impl Object {
    pub fn new(storage: Storage, size: u32, contents: Contents, site: Option<Site>) -> Self {
        Self {
            base: 0,
            size,
            abstract_size: None,
            storage,
            live: true,
            in_scope: true,
            zeroed: contents == Contents::Zeros,
            has_log: false,
            exposed: false,
            follows_exposed: false,
            published: false,
            alignment: None,
            stack_position: 0,
            epoch: 0,
            site,
            below: 0,
            placement: 0,
        }
    }

    /// Its size, which may be abstract.
    pub fn exact_size(&self) -> Value {
        self.abstract_size.map_or(Value::word(self.size.into()), Value::Abstract)
    }

    /// The thread on whose stack it is, if it is on one.
    pub fn owner(&self) -> Option<u32> {
        (self.storage == Storage::Stack).then_some((self.stack_position >> 32) as u32)
    }

    /// Whether what one thread does to it may matter to another.
    pub fn is_shared(&self) -> bool {
        self.storage != Storage::ReadOnly && (self.site.is_none() || self.exposed || self.published)
    }

    /// How far after each byte its mask lies. Compiled code relies on the blank bytes in between.
    pub fn mask_offset(&self) -> u64 {
        (self.size as usize + abi::PADDING).next_multiple_of(CHUNK) as u64
    }

    /// The offset at which the masks end.
    fn masks_end(&self) -> usize {
        self.mask_offset() as usize + self.size as usize
    }

    pub fn is_heap(&self) -> bool {
        matches!(self.storage, Storage::Malloc | Storage::New | Storage::NewArray)
    }
}

/// The stack objects of a thread.
#[derive(Clone, Copy, Default, Debug)]
pub struct Stack {
    top: u32,
    pub height: u32,
    thread: u32,
}

impl Stack {
    pub fn of_thread(thread: u32) -> Self {
        Self { thread, ..Self::default() }
    }
}

/// Which slots are to be had.
#[derive(Clone, Copy, Default)]
struct Vacancies {
    /// The first slot that was never used.
    fresh: u32,
    /// The last freed heap slot and stack slot. They are kept apart so that a stale pointer tells which it was.
    freed: [u32; 2],
}

#[derive(Default)]
struct Slot {
    object: Option<Object>,
    cells: Cells,
    /// Whether it has changed since the last snapshot.
    touched: bool,
    /// Whether its bytes have nothing to do with those in the last snapshot.
    renewed: bool,
}

pub struct Memory {
    /// An [`Entry`] for each slot.
    table: Buffer,
    slots: Vec<Slot>,
    /// The slots below this are the null pointer's and the symbols'.
    first_dynamic: usize,
    vacancies: Vacancies,
    /// The size of a pointer.
    word: usize,
    placements: Placements,
    touched: Vec<u32>,
    /// The last snapshot taken or restored.
    saved: Image,
    effort: u64,
    /// Whether any path so far has exposed a stack or heap object.
    has_exposed: bool,
    /// Whether the program starts any.
    has_threads: bool,
    /// Whether any path has shared a stack or heap object.
    has_published: bool,
    /// Whether any path so far may have learnt where one lies.
    has_revealed: bool,
    watch: Watch,
}

impl Memory {
    /// A memory with one object for each symbol.
    pub fn new(symbols: impl Iterator<Item = Object>, word: usize, settings: &Settings) -> Self {
        let mut memory = Self {
            table: Buffer::zeroed(abi::SLOTS * size_of::<Entry>()),
            slots: vec![Slot::default()],
            first_dynamic: 0,
            vacancies: Vacancies::default(),
            word,
            placements: Placements::default(),
            touched: Vec::new(),
            saved: Image::default(),
            effort: 0,
            has_exposed: false,
            has_published: false,
            has_threads: false,
            has_revealed: false,
            watch: Watch::default(),
        };
        for object in symbols {
            let slot = memory.slots.len();
            let object = Object { base: (slot as u64) << abi::SLOT_SHIFT, ..object };
            memory.slots.push(Slot { object: Some(object), ..Slot::default() });
            if object.size > 0 {
                memory.cover(
                    slot,
                    if settings.has_masks { object.masks_end() } else { object.size as usize },
                );
                memory.touch(slot);
            }
        }
        memory.first_dynamic = memory.slots.len();
        memory.vacancies.fresh = memory.first_dynamic as u32;
        memory
    }

    pub fn table_address(&self) -> usize {
        self.table.as_ptr().expose_provenance()
    }

    pub fn fixed_entry(&self, symbol: SymbolId) -> Option<Entry> {
        let slot = abi::slot_of(abi::address_of(symbol));
        (slot < self.first_dynamic).then(|| bytemuck::cast_slice(&self.table)[slot])
    }

    /// The size of a pointer.
    pub fn word(&self) -> u64 {
        self.word as u64
    }

    pub fn effort(&self) -> u64 {
        self.effort
    }

    /// The latest object in a pointer's slot, which need not be the one that it points to.
    pub fn occupant(&self, pointer: u64) -> Option<&Object> {
        self.slots.get(abi::slot_of(abi::base_of(pointer)))?.object.as_ref()
    }

    /// The live object that a pointer was derived from.
    pub fn object(&self, pointer: u64) -> Option<&Object> {
        self.occupant(pointer).filter(|object| object.live && object.base == abi::base_of(pointer))
    }

    /// Every live object.
    pub fn objects(&self) -> impl Iterator<Item = &Object> {
        let used = &self.slots[..self.vacancies.fresh as usize];
        used.iter().filter_map(|slot| slot.object.as_ref()).filter(|object| object.live)
    }

    /// Places a new object, and gives the pointer to it.
    pub fn allocate(&mut self, mut object: Object, stack: &mut Stack) -> Result<u64, Cut> {
        let on_stack = object.storage == Storage::Stack;
        let freed = &mut self.vacancies.freed[usize::from(on_stack)];
        if let Some(last) = &self.slots[*freed as usize].object {
            object.base = last.base + abi::GENERATION;
            object.follows_exposed = last.exposed || last.follows_exposed;
            *freed = last.below;
        } else if self.vacancies.fresh as usize == abi::SLOTS {
            return Err(Cut::TooManyObjects(abi::SLOTS));
        } else {
            object.base = u64::from(self.vacancies.fresh) << abi::SLOT_SHIFT;
            self.vacancies.fresh += 1;
        }
        let slot = abi::slot_of(object.base);
        if on_stack {
            object.below = std::mem::replace(&mut stack.top, slot as u32);
            stack.height += 1;
            object.stack_position = u64::from(stack.thread) << 32 | u64::from(stack.height);
        }
        self.renew(slot, Some(object));
        self.touch(slot).renewed = true;
        Ok(object.base)
    }

    /// Ends the life of a heap object, or of the top stack object.
    pub fn free(&mut self, base: u64) {
        let slot = abi::slot_of(base);
        let Some(mut object) = self.slots[slot].object else { return };
        object.live = false;
        // A slot whose generations are used up is never used again.
        if abi::slot_of(base + abi::GENERATION) == slot {
            let freed = &mut self.vacancies.freed[usize::from(object.storage == Storage::Stack)];
            object.below = std::mem::replace(freed, slot as u32);
        }
        self.renew(slot, Some(object));
        self.touch(slot).renewed = true;
    }

    /// The objects of a stack that lie above a height.
    pub fn stack_objects(&self, stack: Stack, height: u64) -> impl Iterator<Item = &Object> {
        let at = |slot: u32| self.slots[slot as usize].object.as_ref();
        std::iter::successors(at(stack.top), move |object| at(object.below))
            .take(u64::from(stack.height).saturating_sub(height) as usize)
    }

    /// Frees stack objects until `height` are left.
    pub fn pop_stack(&mut self, stack: &mut Stack, height: u64) {
        while u64::from(stack.height) > height
            && let Some(top) = self.slots[stack.top as usize].object
        {
            *stack = Stack { top: top.below, height: stack.height - 1, ..*stack };
            self.free(top.base);
        }
    }

    /// Makes a stack object uninitialised, as it comes into or goes out of scope.
    pub fn set_stage(&mut self, base: u64, stage: Stage) {
        if let Some(&object) = self
            .object(base)
            .filter(|object| object.storage == Storage::Stack && object.base == base)
        {
            let (slot, in_scope) = (abi::slot_of(base), stage == Stage::Started);
            self.renew(
                slot,
                Some(Object {
                    epoch: object.epoch.wrapping_add(1),
                    in_scope,
                    has_log: false,
                    ..object
                }),
            );
            self.touch(slot).renewed = true;
        }
    }

    pub fn note_alignment(&mut self, base: u64, alignment: u64) {
        if let Some(&object) = self.object(base) {
            let alignment = Some(alignment.trailing_zeros() as u8);
            self.touch(abi::slot_of(base)).object = Some(Object { alignment, ..object });
        }
    }

    /// Makes an object read-only. Its tags may say that it is writable, so compiled code no longer gets at it.
    pub fn protect(&mut self, base: u64) {
        if let Some(&object) = self.object(base) {
            let slot = abi::slot_of(base);
            self.touch(slot).object = Some(Object { storage: Storage::Protected, ..object });
            bytemuck::cast_slice_mut::<_, Entry>(&mut self.table)[slot][abi::ENTRY_LIMIT] = 0;
        }
    }

    /// Whether a word is a pointer to a stack or heap object, live or not.
    fn is_dynamic(&self, word: u64) -> bool {
        abi::slot_of(abi::base_of(word)) >= self.first_dynamic && self.occupant(word).is_some()
    }

    /// Notes that a word, if it is a pointer into a stack or heap object, is now held as a number.
    pub fn expose(&mut self, word: u64) {
        if self.is_dynamic(word) {
            self.has_exposed = true;
            self.note_exposure(word);
        }
        self.mark(word, |object| &mut object.exposed);
        if self.has_threads {
            self.publish(word);
        }
    }

    /// Notes that the program itself, and not only the domain, gets to see a word as a number.
    pub fn reveal(&mut self, word: u64) {
        self.has_revealed |= self.is_dynamic(word);
        self.expose(word);
    }

    /// The same for an abstract word of at most `max`. It can only be into an object that has been exposed.
    pub fn reveal_up_to(&mut self, max: u64) {
        let first = (self.first_dynamic as u64) << abi::SLOT_SHIFT;
        self.has_revealed |= self.has_exposed && max >= first - abi::REACH;
    }

    pub fn has_exposed(&self) -> bool {
        self.has_exposed
    }

    pub fn has_revealed(&self) -> bool {
        self.has_revealed
    }

    /// Sets a flag of a stack or heap object, and tells whether that is news.
    fn mark(&mut self, pointer: u64, flag: impl Fn(&mut Object) -> &mut bool) -> bool {
        let slot = abi::slot_of(abi::base_of(pointer));
        if slot >= self.first_dynamic
            && let Some(mut object) = self.object(pointer).copied()
            && !std::mem::replace(flag(&mut object), true)
        {
            self.touch(slot).object = Some(object);
            return true;
        }
        false
    }

    fn touch(&mut self, index: usize) -> &mut Slot {
        let slot = &mut self.slots[index];
        if !std::mem::replace(&mut slot.touched, true) {
            self.touched.push(index as u32);
        }
        slot
    }

    /// Puts a blank object, or none, in a slot.
    fn renew(&mut self, index: usize, object: Option<Object>) {
        if index < self.first_dynamic {
            self.slots[index].object = object;
            return self.wipe(index);
        }
        if index >= self.slots.len() {
            self.slots.resize_with(index + 1, Slot::default);
        }
        let slot = &mut self.slots[index];
        slot.object = object;
        slot.cells.clear();
        bytemuck::cast_slice_mut(&mut self.table)[index] = Entry::default();
        if let Some(object) = object.filter(|object| object.live && object.in_scope) {
            self.cover(index, FIRST_CAPACITY.min(object.size as usize));
        }
    }

    /// Makes sure that the working copy of an object has its first `bytes`.
    fn cover(&mut self, index: usize, bytes: usize) {
        let Slot { object: Some(object), cells, .. } = &mut self.slots[index] else { return };
        if bytes <= cells.capacity() {
            return;
        }
        let end = if bytes as u64 > object.mask_offset() {
            object.masks_end()
        } else {
            object.size as usize
        };
        cells.grow(bytes.max((cells.capacity() * 2).min(end)));
        let entry: &mut Entry = &mut bytemuck::cast_slice_mut(&mut self.table)[index];
        entry[abi::ENTRY_BASE] = object.base as usize;
        // Only the domain can tell what is inside an object of abstract size.
        let is_plain = object.abstract_size.is_none()
            && object.in_scope
            && object.storage != Storage::Protected;
        entry[abi::ENTRY_LIMIT] =
            if is_plain { cells.capacity().min(object.size as usize) } else { 0 };
        entry[abi::ENTRY_DATA] = cells.data.as_mut_ptr().expose_provenance();
        entry[abi::ENTRY_TAGS] = cells.tags.as_mut_ptr().expose_provenance();
    }
}
