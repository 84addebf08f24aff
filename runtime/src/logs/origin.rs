//! The uninitialised bytes that an object with a log started with.
//!
//! They get their values as they are read: those of an earlier read where that overlaps, and else new arbitrary ones.

use std::ops::Range;
use std::rc::Rc;

use symjit_domains::{Reasoner, Value};

use super::{Data, Entry, Extent, Ground, Log, Window, Write};
use crate::memory::{Byte, Object, Run, Tree};
use crate::stop::Step;
use crate::{List, Runtime};

/// What has been read of those bytes. Where two reads overlap, they agree.
#[derive(Clone)]
pub(super) struct Origin {
    pub object: Rc<Object>,
    /// The reads at abstract offsets, as stores.
    reads: List<Entry>,
    /// Those at concrete offsets, which need not be compared with each other.
    bytes: Tree<Byte>,
}

impl Origin {
    pub fn of(object: &Object) -> Self {
        Self { object: Rc::new(*object), reads: List::default(), bytes: Tree::default() }
    }

    /// The reads that may have bytes at some offsets, over a ground of those that have not been read.
    pub fn log(&self, number: usize, hull: &Range<u64>) -> Log {
        let mut runs = Vec::new();
        let mut add = |offset: usize, byte: Option<&Byte>| {
            runs.extend(byte.map(|&byte| Run {
                start: offset as u32,
                end: offset as u32 + 1,
                byte,
            }))
        };
        if hull.end - hull.start <= 8 {
            hull.clone().for_each(|offset| add(offset as usize, self.bytes.get(offset as usize)));
        } else {
            self.bytes.diff(&Tree::default(), &mut |offset, byte, _| add(offset, byte));
        }
        runs.sort_unstable_by_key(|run| run.start);
        Log { entries: self.reads.clone(), ..Log::new(Ground::Unread(number)) }.with_runs(runs)
    }

    /// The result of a read with the very same abstract offset.
    fn repeated_read(&self, window: &Window) -> Option<Value> {
        self.reads.iter().find_map(|read| match read {
            Entry::Write(Write { extent, data: Data::Stored(value) }) => {
                (extent.start == window.offset && extent.size == Value::word(window.len))
                    .then_some(*value)
            }
            _ => None,
        })
    }

    fn note(&mut self, Window { offset, len, hull }: Window, value: Value) {
        if let Value::Concrete(_) = offset {
            for (index, offset) in (0..).zip(hull) {
                self.bytes.set(offset as usize, Some(Byte::of(value, index)));
            }
        } else {
            let extent = Extent { start: offset, size: Value::word(len), hull };
            self.reads.push(Entry::Write(Write { extent, data: Data::Stored(value) }));
        }
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    pub(super) fn read_origin(&mut self, number: usize, window: &Window) -> Step<Value> {
        let mut origin = self.progress.logs.origin(number).clone();
        let (first, last) = self.bounds_of(window.offset);
        if let Some(value) = origin.repeated_read(window) {
            return Ok(value);
        } else if matches!(window.offset, Value::Concrete(_)) && first >= origin.object.size.into()
        {
            return Ok(window.zero());
        }
        // Later reads rely on this one even where it lies outside its hull.
        let hull = last.checked_add(window.len).map_or(0..u64::MAX, |end| first..end);
        let (window, inputs) = (Window { hull, ..*window }, self.progress.inputs.len());
        let value = self.resolve(&origin.log(number, &window.hull), &window)?;
        if self.progress.inputs.len() > inputs {
            origin.note(window, value);
            self.progress.logs.set_origin(number, origin);
        }
        Ok(value)
    }
}
