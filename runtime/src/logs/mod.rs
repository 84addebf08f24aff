//! Contents as a log of stores, fills and copies, so that an access costs the same whatever the object's size.
//!
//! A log says what the *blank* bytes of its object hold. Whatever is written at a concrete offset goes to the
//! object's own bytes as usual, where it hides the log, and so does whatever is read there: compiled code then
//! gets to both by itself. A write at an abstract offset first moves the bytes that it may hit into the log.
//!
//! A read resolves the log to selections, newest entry first. That is the read-over-write rule of the theory of
//! arrays, with ranges as in Falke, Sinz and Merz, *A Theory of Arrays with set and copy Operations* (2012). Reads
//! that reach uninitialised memory are kept consistent by Ackermann's reduction. So a domain never sees an array.
//!
//! Only an exact domain gets logs. A lattice could not tell that two offsets are the same, nor join logs at a loop head.

mod describe;
mod origin;
mod read;
mod write;

use std::ops::Range;

use symjit_domains::{Handle, Reasoner, Value};
use symjit_ir::abi;
use symjit_ir::interface::Storage;

use crate::memory::{Byte, Object, Run, Tree};
use crate::stop::Step;
use crate::{List, Runtime};

use origin::Origin;
pub(crate) use read::Window;

/// Up to this many bytes or cells, selections in the object itself are better than a log: compiled code can reach
/// what they leave concrete, and states that hold the same stay comparable.
pub(crate) const MAX_SMALL: u64 = 64;
/// Reading from this many bytes gives an object a log in any case, so that they need not all be noted as read.
const MAX_UNLOGGED_READ: u64 = 1 << 18;

/// All the logs of a path.
#[derive(Clone, Default)]
pub(crate) struct Logs {
    /// The log of the object in each slot, if that [has one](Object::has_log).
    by_slot: Tree<Log>,
    origins: Tree<Origin>,
    origin_count: usize,
    /// How often any of it has changed.
    changes: u64,
    /// The abstract sizes of fills and copies, which a counterexample should keep small.
    pub sizes: List<Handle>,
}

/// The contents of an object at some moment. It never changes, so a copy can hold on to that of its source.
#[derive(Clone)]
pub(crate) struct Log {
    /// Newest first.
    entries: List<Entry>,
    ground: Ground,
    /// The longest chain of copies of copies.
    depth: u32,
}

/// What the bytes hold that no entry covers.
#[derive(Clone, Copy)]
enum Ground {
    Zeros,
    /// Those of the [`Origin`] with this number.
    Uninitialised(usize),
    /// Those of that origin which have never been read.
    Unread(usize),
}

enum Entry {
    /// Bytes at concrete offsets.
    Runs(Vec<Run>),
    Write(Write),
}

/// Bytes of an object at any offset and of any number.
#[derive(Clone)]
pub(crate) struct Extent {
    pub start: Value,
    pub size: Value,
    /// The offsets that they lie within.
    pub hull: Range<u64>,
}

pub(crate) struct Write {
    pub extent: Extent,
    pub data: Data,
}

/// What a [`Write`] puts in its bytes.
pub(crate) enum Data {
    /// A value of just that size.
    Stored(Value),
    /// One byte in each.
    Filled(Value),
    /// Those of a log.
    Copied(Log, Extent),
}

impl Logs {
    /// Whether the path has never had a log.
    pub fn is_empty(&self) -> bool {
        self.changes == 0
    }

    /// Whether nothing has happened to them since they were `earlier`.
    pub fn is_unchanged_since(&self, earlier: &Self) -> bool {
        self.changes == earlier.changes
    }

    fn of(&self, base: u64) -> &Log {
        self.by_slot.get(abi::slot_of(base)).expect("the object has a log")
    }

    fn set(&mut self, base: u64, log: Log) {
        self.by_slot.set(abi::slot_of(base), Some(log));
        self.changes += 1;
    }

    fn origin(&self, number: usize) -> &Origin {
        self.origins.get(number).expect("an origin is never forgotten")
    }

    fn set_origin(&mut self, number: usize, origin: Origin) {
        self.origins.set(number, Some(origin));
        self.changes += 1;
    }
}

impl Log {
    fn new(ground: Ground) -> Self {
        Self { entries: List::default(), ground, depth: 0 }
    }

    /// The log with the masks that an object starts with, as [`Memory::byte`](crate::memory::Memory::byte) has them.
    fn with_masks_of(self, object: &Object) -> Self {
        let start = object.mask_offset() as u32;
        let mask = if object.site.is_some() && !object.zeroed { u8::MAX } else { 0 };
        self.with_runs(vec![Run { start, end: start + object.size, byte: Byte::Plain(mask) }])
    }

    fn with_runs(mut self, runs: Vec<Run>) -> Self {
        if !runs.is_empty() {
            self.entries.push(Entry::Runs(runs));
        }
        self
    }

    fn with_write(mut self, write: Write) -> Self {
        if let Data::Copied(source, _) = &write.data {
            self.depth = self.depth.max(source.depth + 1);
        }
        self.entries.push(Entry::Write(write));
        self
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Whether an access to one of `cells` cells should go by a log. Reading a long one costs more than selecting.
    pub(crate) fn is_cheaper_by_log(&self, base: u64, cells: u64) -> bool {
        if self.memory.has_log(base) {
            self.progress.logs.of(base).entries.len() as u64 <= 2 * cells.max(MAX_SMALL)
        } else {
            cells >= MAX_SMALL && D::NEVER_APPROXIMATES
        }
    }

    /// The log of an object, which it gets now if it has none.
    fn log_of(&mut self, object: &Object) -> Log {
        if self.memory.has_log(object.base) {
            return self.progress.logs.of(object.base).clone();
        }
        let logs = &mut self.progress.logs;
        let ground = if object.zeroed {
            Ground::Zeros
        } else {
            logs.set_origin(logs.origin_count, Origin::of(object));
            logs.origin_count += 1;
            Ground::Uninitialised(logs.origin_count - 1)
        };
        let log = self.new_log(object, ground);
        self.progress.logs.set(object.base, log.clone());
        self.memory.start_log(object.base);
        log
    }

    fn new_log(&self, object: &Object, ground: Ground) -> Log {
        let log = Log::new(ground);
        if self.settings.has_masks { log.with_masks_of(object) } else { log }
    }

    /// What some offsets of an object hold now.
    pub(crate) fn contents(&mut self, base: u64, hull: &Range<u64>) -> Step<Log> {
        let object = *self.memory.object(base).expect("the access has been checked");
        let (address, len) = (base + hull.start, hull.end - hull.start);
        if len <= MAX_SMALL && !object.has_log {
            self.initialise(address, len as usize);
        }
        let needs_log = object.has_log
            || len > MAX_UNLOGGED_READ && object.storage != Storage::ReadOnly
            || self.memory.has_blanks(address, len as usize);
        let log = if needs_log {
            self.memory.note_whole(base);
            self.log_of(&object)
        } else {
            if object.storage != Storage::ReadOnly {
                self.memory.prepare_to_read(address, len as usize);
            }
            self.new_log(&object, Ground::Zeros)
        };
        Ok(log.with_runs(self.runs_for_log(base, hull)?))
    }

    /// The bytes at some offsets of an object. Pointers become numbers, as nothing follows them through a log.
    fn runs_for_log(&mut self, base: u64, hull: &Range<u64>) -> Step<Vec<Run>> {
        let written = self.memory.written(base, hull);
        let count = written.iter().map(|part| part.end - part.start).sum();
        self.afford(count, size_of::<Run>() as u64)?;
        for part in written {
            self.pace()?;
            self.reveal_contents(base + part.start, (part.end - part.start) as usize);
        }
        Ok(self.memory.runs(base, hull))
    }
}
