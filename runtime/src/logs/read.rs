//! Resolves a log to the value of a few bytes.

use std::ops::Range;

use rustc_hash::FxHashMap;
use symjit_domains::semantics::{BinaryOp, Bits, Comparison, Op};
use symjit_domains::{Handle, Reasoner, Value};

use super::{Data, Entry, Extent, Ground, Log, Write};
use crate::Runtime;
use crate::memory::Run;
use crate::services::selection::{covers, within};
use crate::stop::Step;

/// At most eight bytes to read.
#[derive(Clone)]
pub(crate) struct Window {
    pub offset: Value,
    pub len: u64,
    /// The offsets that they lie within. If they do not, nothing depends on their value.
    pub hull: Range<u64>,
}

impl Window {
    pub fn at(offset: u64, len: u64) -> Self {
        Self { offset: Value::word(offset), len, hull: offset..offset + len }
    }

    pub fn zero(&self) -> Value {
        Value::Concrete(Bits::new(0, self.width()))
    }

    fn width(&self) -> u8 {
        self.len as u8 * 8
    }
}

/// How a write lies to a window.
enum Overlap {
    None,
    /// It covers all of the window if this holds, and otherwise none of it.
    Whole(Value),
    /// It may cover a part.
    Partial,
}

/// An entry that may hide older ones.
enum Cover<'l> {
    Runs(&'l [Run]),
    Value { condition: Value, value: Value },
}

/// What one read has found in each copy. Without it, a chain of `memmove`s would take exponential time.
type Found = FxHashMap<(*const Write, Result<Bits, Handle>, u64), Value>;

fn intersection(a: &Range<u64>, b: &Range<u64>) -> Range<u64> {
    a.start.max(b.start)..a.end.min(b.end)
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Writes what the log says into the blank ones of some bytes, if their object has a log.
    pub(crate) fn settle(&mut self, address: u64, len: usize) -> Step<()> {
        if !self.memory.has_log(address) {
            return Ok(());
        }
        let log = self.progress.logs.of(address).clone();
        let (mut start, end) = (address, address + len as u64);
        while start < end {
            let blanks = (start..end.min(start + 8)).take_while(|&at| self.memory.is_blank(at));
            let len = blanks.count() as u64;
            if len > 0 {
                self.memory.note_whole(address);
                let value = self.resolve(&log, &Window::at((start as u32).into(), len))?;
                self.write(start, value);
            }
            start += len.max(1);
        }
        Ok(())
    }

    /// The value in a window. This never forks.
    pub(crate) fn resolve(&mut self, log: &Log, window: &Window) -> Step<Value> {
        self.resolve_below(log, 0, window, &mut Found::default())
    }

    /// The same without the newest `skipped` entries.
    fn resolve_below(
        &mut self,
        log: &Log,
        skipped: usize,
        window: &Window,
        found: &mut Found,
    ) -> Step<Value> {
        let (mut covers_above, mut entries) =
            (Vec::new(), log.entries.iter().enumerate().skip(skipped));
        let bottom = loop {
            self.pace()?;
            match entries.next() {
                None => break self.ground(log.ground, window)?,
                Some((_, Entry::Runs(runs))) => match within(runs, &window.hull) {
                    [] => {}
                    runs if covers(runs, &window.hull) => {
                        break self.select_in_runs(runs, window, window.zero())?;
                    }
                    runs => covers_above.push(Cover::Runs(runs)),
                },
                Some((position, Entry::Write(write))) => match self.overlap_of(write, window) {
                    Overlap::None => {}
                    Overlap::Partial => break self.resolve_halves(log, position, window, found)?,
                    Overlap::Whole(condition) => {
                        let value = self.written(write, window, found)?;
                        if condition == Value::truth(true) {
                            break value;
                        }
                        covers_above.push(Cover::Value { condition, value });
                    }
                },
            }
        };
        covers_above.into_iter().rev().try_fold(bottom, |below, cover| match cover {
            Cover::Runs(runs) => self.select_in_runs(runs, window, below),
            Cover::Value { condition, value } => Ok(self.select(condition, value, below)),
        })
    }

    fn resolve_halves(
        &mut self,
        log: &Log,
        skipped: usize,
        window: &Window,
        found: &mut Found,
    ) -> Step<Value> {
        let Window { offset, len, hull: Range { start, end } } = *window;
        let half = len.next_power_of_two() / 2;
        let low = Window { offset, len: half, hull: start..end - (len - half) };
        let offset = self.binary_with(BinaryOp::Add, offset, half);
        let high = Window { offset, len: len - half, hull: start + half..end };
        let low = self.resolve_below(log, skipped, &low, found)?;
        let high = self.resolve_below(log, skipped, &high, found)?;
        Ok(self.apply(Op::Concat, &[high, low]))
    }

    fn overlap_of(&mut self, write: &Write, window: &Window) -> Overlap {
        let (Extent { start, size, hull }, len) = (&write.extent, window.len);
        if intersection(hull, &window.hull).is_empty() {
            return Overlap::None;
        }
        let distance = self.binary(BinaryOp::Sub, window.offset, *start);
        let ((nearest, farthest), (least, most)) =
            (self.bounds_of(distance), self.bounds_of(*size));
        if most <= nearest && farthest <= len.wrapping_neg() {
            return Overlap::None;
        } else if farthest.saturating_add(len) <= least {
            return Overlap::Whole(Value::truth(true));
        } else if !(self.is_multiple_of(distance, len) && self.is_multiple_of(*size, len)) {
            return Overlap::Partial;
        }
        let is_inside = if *size == Value::word(len) {
            self.apply(Op::Compare(Comparison::Eq), &[window.offset, *start])
        } else {
            self.apply(Op::Compare(Comparison::Ult), &[distance, *size])
        };
        if is_inside == Value::truth(false) { Overlap::None } else { Overlap::Whole(is_inside) }
    }

    /// What a write puts in a window, if it covers that.
    fn written(&mut self, write: &Write, window: &Window, found: &mut Found) -> Step<Value> {
        let distance = self.binary(BinaryOp::Sub, window.offset, write.extent.start);
        match &write.data {
            &Data::Stored(value) if self.width(value) == window.width() => Ok(value),
            &Data::Stored(value) => {
                let bytes = self.resize(distance, self.width(value));
                let bits = self.binary_with(BinaryOp::Mul, bytes, 8);
                let shifted = self.binary(BinaryOp::LShr, value, bits);
                Ok(self.resize(shifted, window.width()))
            }
            &Data::Filled(byte) => Ok(self.repeated(byte, window.len)),
            Data::Copied(log, source) => {
                let offset = self.binary(BinaryOp::Add, source.start, distance);
                let name = match offset {
                    Value::Concrete(bits) => Ok(bits),
                    Value::Abstract(handle) => Err(handle),
                };
                let key = (std::ptr::from_ref(write), name, window.len);
                if let Some(&value) = found.get(&key) {
                    return Ok(value);
                }
                let (first, last) = self.bounds_of(offset);
                let hull = intersection(&source.hull, &(first..last.saturating_add(window.len)));
                let value = if hull.end.saturating_sub(hull.start) < window.len {
                    window.zero()
                } else {
                    self.resolve_below(log, 0, &Window { offset, hull, ..*window }, found)?
                };
                found.insert(key, value);
                Ok(value)
            }
        }
    }

    fn ground(&mut self, ground: Ground, window: &Window) -> Step<Value> {
        match ground {
            Ground::Zeros => Ok(window.zero()),
            Ground::Uninitialised(number) => self.read_origin(number, window),
            Ground::Unread(number) => {
                let object = self.progress.logs.origin(number).object.clone();
                Ok(self.uninitialised(&object, window.offset, window.len))
            }
        }
    }

    /// Offsets that include one in each word to which something other than a fill has been written.
    pub(crate) fn written_offsets(&mut self, log: &Log) -> Step<Vec<Value>> {
        let mut offsets = Vec::new();
        for entry in log.entries.iter() {
            self.pace()?;
            match entry {
                Entry::Runs(runs) => {
                    let mut words: Vec<_> = runs
                        .iter()
                        .map(|run| run.start & !(self.memory.word() as u32 - 1))
                        .collect();
                    words.dedup();
                    offsets.extend(words.into_iter().map(|word| Value::word(word.into())));
                }
                Entry::Write(Write { data: Data::Filled(_), .. }) => {}
                Entry::Write(Write { extent, data: Data::Stored(_) }) => offsets.push(extent.start),
                Entry::Write(Write { extent, data: Data::Copied(log, source) }) => {
                    let shift = self.binary(BinaryOp::Sub, extent.start, source.start);
                    for offset in self.written_offsets(log)? {
                        offsets.push(self.binary(BinaryOp::Add, offset, shift));
                    }
                    self.afford(offsets.len() as u64, size_of::<Value>() as u64)?;
                }
            }
        }
        Ok(offsets)
    }
}
