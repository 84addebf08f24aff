//! Adds to a log.

use std::ops::Range;

use symjit_domains::{Reasoner, Value};

use super::read::Window;
use super::{Extent, MAX_SMALL, Write};
use crate::memory::Byte;
use crate::stop::Step;
use crate::{Cut, Runtime};

/// The longest chain of copies of copies. Reading and dropping one take native stack for each.
const MAX_DEPTH: u32 = 1 << 11;

impl<D: Reasoner> Runtime<'_, D> {
    /// Carries out a write that has been checked. It never forks.
    pub(crate) fn write_lazily(&mut self, base: u64, write: Write) -> Step<()> {
        self.mixing(|this| this.add_write(base, write))
    }

    fn add_write(&mut self, base: u64, write: Write) -> Step<()> {
        let object = *self.memory.object(base).expect("the access has been checked");
        let Extent { size, hull, .. } = write.extent.clone();
        if hull.end - hull.start <= MAX_SMALL && !object.has_log {
            return self.write_out(base, write);
        }
        let log = self.log_of(&object);
        let runs = self.runs_for_log(base, &hull)?;
        let mut neighbours = runs.chunk_by(|run, next| run.end == next.start);
        while let Some([first, .., last] | [first @ last]) = neighbours.next() {
            let len = (last.end - first.start) as usize;
            self.memory.write(base + u64::from(first.start), len, |_| Byte::Blank);
        }
        let log = log.with_runs(runs).with_write(write);
        if log.depth > MAX_DEPTH {
            return Err(Cut::TooManyCopies(MAX_DEPTH).into());
        }
        self.progress.logs.set(base, log);
        if let Value::Abstract(size) = size {
            self.progress.logs.sizes.push(size);
        }
        Ok(())
    }

    /// Puts a selection in each cell that a write may hit, so that the object needs no log.
    fn write_out(&mut self, base: u64, write: Write) -> Step<()> {
        let Extent { start, size, hull: Range { start: first, end } } = write.extent;
        let divides_all = |&unit: &u64| {
            (first | end).is_multiple_of(unit)
                && self.is_multiple_of(start, unit)
                && self.is_multiple_of(size, unit)
        };
        let unit = [8, 4, 2].into_iter().find(divides_all).unwrap_or(1);
        let log = self.contents(base, &(first..end))?.with_write(write);
        for offset in (first..end).step_by(unit as usize) {
            let value = self.resolve(&log, &Window::at(offset, unit))?;
            self.write(base + offset, value);
        }
        Ok(())
    }
}
