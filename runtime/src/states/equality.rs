//! The runtime's part of state equality.

use symjit_domains::Reasoner;

use crate::memory::{Describer, Fingerprint};
use crate::runtime::Progress;
use crate::{Pending, Runtime};

impl<D: Reasoner> Runtime<'_, D> {
    /// Whether the path is between two operations. In the middle of one it may look like the state at its start.
    pub fn is_comparable(&self) -> bool {
        self.progress.decisions.is_empty()
    }

    /// Describes the state as of the last snapshot. `frames` adds those of all threads, and says which one runs.
    pub fn fingerprint(&self, frames: impl FnOnce(&mut Describer)) -> Fingerprint {
        let mut describer = self.memory.describer(self.settings.check_leaks);
        frames(&mut describer);
        self.progress.describe(&mut describer);
        describer.finish(
            |value| self.domain.width(value),
            |objects, describer| self.progress.logs.describe(objects, describer),
        )
    }
}

impl Progress {
    pub(super) fn describe(&self, describer: &mut Describer) {
        let threads = &self.threads;
        let of_threads = threads.atomic_depth << 1 | u32::from(threads.has_had_spurious);
        describer.word(u64::from(self.stdin_position) << 32 | u64::from(of_threads));
        // What a thread will do next follows from its frames.
        for (number, thread) in (0..).zip(threads.all.iter()) {
            let Some(thread) = thread else { continue };
            let has_started = number == u64::from(threads.current)
                || !matches!(thread.pending, Pending::Start(_));
            let stack =
                if number == u64::from(threads.current) { self.stack } else { thread.stack };
            for word in [
                number << 1 | u64::from(has_started),
                stack.height.into(),
                thread.locals.len() as u64,
            ] {
                describer.word(word);
            }
            for &(variable, copy) in thread.locals.iter() {
                describer.word(variable);
                describer.pointer(copy);
            }
        }
        describer.word(u64::MAX);
    }
}
