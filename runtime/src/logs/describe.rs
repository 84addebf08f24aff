//! The part that logs have in state equality. Two are equal if they have the same entries, in the same order.

use rustc_hash::FxHashMap;
use symjit_domains::Value;

use super::{Data, Entry, Extent, Ground, Log, Logs, Write};
use crate::memory::{Byte, Describer, Run};

/// What comes next in a description.
enum Mark {
    /// An entry that has been described, with all under it.
    Shared,
    Runs,
    Stored,
    Filled,
    Copied,
    Zeros,
    Uninitialised,
    Unread,
}

struct Walk<'w, 'm> {
    describer: &'w mut Describer<'m>,
    /// The number of each entry so far.
    entries: FxHashMap<*const Entry, usize>,
    /// The origins so far. Their positions are their names.
    origins: Vec<usize>,
}

impl Logs {
    /// Adds the logs of some objects, and what has been read of the uninitialised bytes in those.
    pub fn describe(&self, objects: &[u64], describer: &mut Describer) {
        let mut walk = Walk { describer, entries: FxHashMap::default(), origins: Vec::new() };
        objects.iter().for_each(|&base| walk.log(self.of(base)));
        // All are kept until the end, as entries are known by their addresses.
        let reads = |&number: &usize| self.origin(number).log(number, &(0..u64::MAX));
        let reads: Vec<_> = walk.origins.iter().map(reads).collect();
        reads.iter().for_each(|log| walk.log(log));
    }
}

impl Walk<'_, '_> {
    fn mark(&mut self, mark: Mark, number: usize) {
        self.describer.word((number as u64) << 8 | mark as u64);
    }

    fn log(&mut self, log: &Log) {
        for entry in log.entries.iter() {
            let count = self.entries.len();
            match *self.entries.entry(entry).or_insert(count) {
                number if number < count => return self.mark(Mark::Shared, number),
                _ => self.entry(entry),
            }
        }
        match log.ground {
            Ground::Zeros => self.mark(Mark::Zeros, 0),
            Ground::Unread(_) => self.mark(Mark::Unread, 0),
            Ground::Uninitialised(number) => {
                let known = self.origins.iter().position(|&other| other == number);
                self.mark(Mark::Uninitialised, known.unwrap_or(self.origins.len()));
                self.origins.extend(known.is_none().then_some(number));
            }
        }
    }

    fn entry(&mut self, entry: &Entry) {
        match entry {
            Entry::Runs(runs) => {
                self.mark(Mark::Runs, runs.len());
                runs.iter().for_each(|run| self.run(run));
            }
            Entry::Write(write) => self.write(write),
        }
    }

    fn run(&mut self, run: &Run) {
        self.describer.word(u64::from(run.start) << 32 | u64::from(run.end));
        let (handle, bits) = match run.byte {
            Byte::Frozen { handle, index } => (Some(handle), index),
            Byte::Plain(bits) | Byte::Pointer { bits, .. } => (None, bits),
            Byte::Blank => unreachable!("a run is never blank"),
        };
        self.describer.handle(handle);
        self.describer.word(bits.into());
    }

    fn write(&mut self, write: &Write) {
        let (mark, value) = match &write.data {
            Data::Stored(value) => (Mark::Stored, value),
            Data::Filled(byte) => (Mark::Filled, byte),
            Data::Copied(_, source) => (Mark::Copied, &source.start),
        };
        self.mark(mark, 0);
        let Extent { start, size, .. } = write.extent;
        [start, size, *value].into_iter().for_each(|value| self.value(value));
        if let Data::Copied(source, _) = &write.data {
            self.log(source);
        }
    }

    fn value(&mut self, value: Value) {
        match value {
            Value::Abstract(handle) => self.describer.handle(Some(handle)),
            Value::Concrete(bits) => {
                self.describer.handle(None);
                self.describer.word(bits.value());
            }
        }
    }
}
