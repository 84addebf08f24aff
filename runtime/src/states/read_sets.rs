//! The runtime's part of comparing states on only what is read afterwards.

use symjit_domains::{Handle, Reasoner};

use crate::{Accesses, Describer, Runtime, Snapshot};

impl<D: Reasoner> Runtime<'_, D> {
    /// The fuel that [`Self::start_watching`] would burn.
    pub fn cost_of_watching(&self) -> u64 {
        self.memory.cost_of_watching()
    }

    /// Starts to log first accesses to memory. That stops by itself if there are too many.
    pub fn start_watching(&mut self) {
        self.memory.start_watching();
    }

    /// Stops that.
    pub fn stop_watching(&mut self) {
        self.memory.stop_watching();
    }

    /// Whether accesses are logged.
    pub fn is_watching(&self) -> bool {
        self.memory.is_watching()
    }

    /// The fuel that watching has burnt so far.
    pub fn watching_effort(&self) -> u64 {
        self.memory.watching_effort()
    }

    /// The accesses since the last call, if all were logged. Writes before a restore are left out.
    pub fn take_accesses(&mut self) -> Option<Accesses> {
        self.memory.take_accesses()
    }

    /// Leaves the writes so far out too.
    pub fn forget_writes(&mut self) {
        self.memory.forget_writes();
    }

    /// Does something that only mixes the bytes of one object. What it does must not depend on their values.
    pub(crate) fn mixing<T>(&mut self, work: impl FnOnce(&mut Self) -> T) -> T {
        let is_outermost = self.memory.start_mixing();
        let result = work(self);
        if is_outermost {
            self.memory.stop_mixing();
        }
        result
    }

    /// Starts to describe a state, with all that is not in its frames or in the bytes of its objects.
    pub fn partial_describer<'s>(&self, state: &'s Snapshot<D>) -> Describer<'s> {
        debug_assert!(!self.settings.check_leaks, "the leak check reads all memory");
        let mut describer = self.memory.partial_describer(&state.memory);
        state.progress.describe(&mut describer);
        if self.memory.has_exposed() {
            describer.exposed_objects();
        }
        describer.word(0);
        describer
    }

    /// Ends such a description with the logs that it calls for.
    pub fn describe_logs(state: &Snapshot<D>, describer: &mut Describer) {
        let objects = describer.logged().to_vec();
        state.progress.logs.describe(&objects, describer);
    }

    /// [`Reasoner::fingerprint`] in a state that need not be the current one.
    pub fn fingerprint_in(
        &mut self,
        state: &Snapshot<D>,
        values: &[Handle],
        limit: usize,
    ) -> Option<u128> {
        let current = self.domain.save();
        self.domain.restore(state.facts.clone());
        let hash = self.domain.fingerprint(values, limit);
        self.domain.restore(current);
        hash
    }
}
