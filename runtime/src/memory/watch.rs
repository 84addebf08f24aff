//! Finds out which bytes a stretch of a path reads before it writes them.
//!
//! Under watch, each byte that the stretch has not accessed has the tag `WATCHED`, or is blank and not writable.
//! Either sends compiled code to the runtime, which logs the access and takes the tag away. So only the first access
//! to a byte is slow.
//! Constants are not watched, and neither are objects that are new since the last snapshot.
//!
//! A copy within an object, or a store at an abstract offset, only *mixes* bytes: they count as read if one of them
//! is read later. So a decoder can forget the output that it only refers back to.

use std::cell::RefCell;
use std::ops::Range;

use symjit_ir::abi::{self, tag};
use symjit_ir::interface::Storage;

use super::byte_set::{ByteSet, Bytes};
use super::cells::{CHUNK, chunks};
use super::{Memory, Slot};

/// The watch ends if a stretch has more first accesses than this. Such a path costs too much to describe.
const MAX_LOGGED: usize = 1 << 15;
/// It ends too if a new object has more bytes than this, as watching them would touch them all.
const MAX_NEW_BYTES: usize = 1 << 18;
/// The fuel for one logged access: the call of the runtime, sorting it, and watching its chunk again.
const ACCESS_FUEL: u64 = 24;

/// What a stretch of a path has done first to each byte.
#[derive(Default)]
pub struct Accesses {
    /// The bytes that it has read, and not written before.
    read: ByteSet,
    /// Bytes that it has surely written.
    written: ByteSet,
    /// Bytes that may have gone into others among these, of the same object.
    mixed: ByteSet,
}

impl Accesses {
    /// What is read from the start of the stretch on, if `later` is from its end on.
    pub fn before(self, mut later: ByteSet) -> ByteSet {
        let needed = self.mixed.of_objects_meeting([&later, &self.read]);
        later.remove(&self.written);
        later.add(self.read);
        later.add(needed);
        later
    }
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Access {
    Read,
    Write,
    Mix,
}

#[derive(Default)]
pub(super) struct Watch {
    pub is_on: bool,
    /// Whether it has ever been on, so that tags may be left.
    has_tagged: bool,
    /// By the kind of access. Reading memory needs no right to change it.
    logs: RefCell<[Vec<Bytes>; 3]>,
    /// While every access counts as mixing, how long that log was before.
    mixing: Option<usize>,
    /// How many entries of the log of reads have had their chunks watched again.
    rewatched: usize,
    effort: u64,
}

impl Watch {
    /// The tag of a byte that has not been accessed.
    pub fn tag(&self) -> u8 {
        if self.is_on { tag::WATCHED } else { 0 }
    }

    fn kind_of(&self, access: Access) -> Access {
        if self.mixing.is_some() { Access::Mix } else { access }
    }

    fn log(&self, access: Access, bytes: Bytes) {
        let log = &mut self.logs.borrow_mut()[access as usize];
        let fresh = match access {
            Access::Read => self.rewatched,
            Access::Write => 0,
            Access::Mix => self.mixing.unwrap_or(0),
        };
        match log[fresh..].last_mut() {
            Some(last) if last.chunk == bytes.chunk => last.mask |= bytes.mask,
            _ => log.push(bytes),
        }
    }
}

impl Slot {
    /// The address of its object, if that is to be watched.
    pub(super) fn watched_base(&self) -> Option<u64> {
        let object = self.object.as_ref()?;
        (!self.renewed && object.storage != Storage::ReadOnly).then_some(object.base)
    }

    fn watch_again(&mut self, bytes: Bytes) {
        let start = bytes.offset() as usize;
        if self.watched_base().is_some() && start < self.cells.capacity() {
            let (first, after) =
                (bytes.mask.trailing_zeros(), u64::BITS - bytes.mask.leading_zeros());
            self.cells.watch(start + first as usize..start + after as usize);
        }
    }
}

impl Memory {
    /// The fuel that [`Self::start_watching`] would burn.
    pub fn cost_of_watching(&self) -> u64 {
        let watched = self.slots.iter().filter(|slot| slot.watched_base().is_some());
        (self.slots.len() + watched.map(|slot| slot.cells.capacity() / 16).sum::<usize>()) as u64
    }

    pub fn start_watching(&mut self) {
        let effort = self.watch.effort + self.cost_of_watching();
        self.watch = Watch { is_on: true, has_tagged: true, effort, ..Watch::default() };
        let watched = self.slots.iter_mut().filter(|slot| slot.watched_base().is_some());
        watched.for_each(|slot| slot.cells.watch(0..slot.cells.capacity()));
    }

    pub fn stop_watching(&mut self) {
        self.watch = Watch { is_on: false, ..std::mem::take(&mut self.watch) };
        (*self.watch.logs.get_mut(), self.watch.rewatched, self.watch.mixing) = Default::default();
    }

    pub fn is_watching(&self) -> bool {
        self.watch.is_on
    }

    /// The fuel that watching has burnt so far.
    pub fn watching_effort(&self) -> u64 {
        self.watch.effort
    }

    /// Ends a stretch and begins the next. `None` if it was not watched to its end.
    pub fn take_accesses(&mut self) -> Option<Accesses> {
        self.watch.is_on.then_some(())?;
        let written = ByteSet::new(self.watch.logs.get_mut()[Access::Write as usize].clone());
        self.forget_writes();
        let [read, _, mixed] = self.watch.logs.take().map(ByteSet::new);
        self.watch.rewatched = 0;
        Some(Accesses { read, written, mixed })
    }

    /// Counts the accesses from now on as mixing, and says whether that is a change. They must be to one object.
    pub fn start_mixing(&mut self) -> bool {
        let starts = self.watch.is_on && self.watch.mixing.is_none();
        if starts {
            self.watch.mixing = Some(self.watch.logs.get_mut()[Access::Mix as usize].len());
        }
        starts
    }

    /// Ends that. The next access to each byte that was mixed will be logged.
    pub fn stop_mixing(&mut self) {
        let Some(start) = self.watch.mixing.take() else { return };
        for bytes in &self.watch.logs.get_mut()[Access::Mix as usize][start..] {
            self.slots[abi::slot_of(bytes.chunk)].watch_again(*bytes);
        }
    }

    /// Lets the stretch go on along another path, which need not have made the writes so far.
    pub fn forget_writes(&mut self) {
        let [read, written, _] = self.watch.logs.get_mut();
        for bytes in read[self.watch.rewatched..].iter().copied().chain(written.drain(..)) {
            self.slots[abi::slot_of(bytes.chunk)].watch_again(Bytes { mask: u64::MAX, ..bytes });
            self.watch.effort += ACCESS_FUEL;
        }
        self.watch.rewatched = read.len();
    }

    /// Watches an object that was new, now that a snapshot has it.
    pub(super) fn watch_new_object(&mut self, index: usize) {
        let cells = &mut self.slots[index].cells;
        match cells.capacity() {
            size @ ..=MAX_NEW_BYTES => cells.watch(0..size),
            _ => self.stop_watching(),
        }
    }

    /// Logs an access to bytes that the working copy covers, and lets compiled code make the next ones.
    #[inline]
    pub(super) fn note_access(&mut self, access: Access, index: usize, bytes: &Range<usize>) {
        if self.watch.has_tagged {
            self.log_access(access, index, bytes);
        }
    }

    fn log_access(&mut self, access: Access, index: usize, bytes: &Range<usize>) {
        let (slot, access) = (&mut self.slots[index], self.watch.kind_of(access));
        let base = slot.watched_base().filter(|_| self.watch.is_on);
        for start in chunks(bytes).map(|chunk| chunk * CHUNK) {
            let Some(base) = base else {
                slot.cells.unwatch(start..start + CHUNK);
                continue;
            };
            let part = start.max(bytes.start)..bytes.end.min(start + CHUNK);
            let counts = |&at: &usize| access == Access::Mix || slot.cells.is_unseen(at);
            let mask = part.clone().filter(counts).fold(0, |mask, at| mask | 1 << (at - start));
            if mask != 0 {
                slot.cells.unwatch(part);
                self.watch.log(access, Bytes { chunk: base + start as u64, mask });
                self.watch.effort += ACCESS_FUEL;
            }
        }
        if self.watch.logs.get_mut()[access as usize].len() > MAX_LOGGED {
            self.stop_watching();
        }
    }

    /// Logs that the runtime looks at one byte.
    #[inline]
    pub(super) fn note_glance(&self, slot: &Slot, at: usize) {
        if self.watch.is_on
            && slot.cells.is_unseen(at)
            && let Some(base) = slot.watched_base()
        {
            let chunk = base + (at - at % CHUNK) as u64;
            self.watch
                .log(self.watch.kind_of(Access::Read), Bytes { chunk, mask: 1 << (at % CHUNK) });
        }
    }

    /// Logs that the runtime looks at an object in some way other than byte by byte.
    pub fn note_whole(&mut self, base: u64) {
        self.log_whole(self.watch.kind_of(Access::Read), base);
    }

    pub(super) fn log_whole(&mut self, access: Access, base: u64) {
        let object = self.slots[abi::slot_of(base)].object;
        if self.watch.is_on && object.is_some_and(|object| object.storage != Storage::ReadOnly) {
            self.watch.log(access, Bytes::whole(abi::base_of(base)));
        }
    }

    /// Logs that a pointer into a stack or heap object becomes a number. That matters only in a program that can
    /// tell addresses apart.
    pub(super) fn note_exposure(&mut self, pointer: u64) {
        if self.watch.is_on && self.has_revealed {
            self.watch.log(Access::Read, Bytes::address_of(abi::base_of(pointer & !abi::WILD)));
        }
    }
}
