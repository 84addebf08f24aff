//! Which threads can get at a stack or heap object now.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;
use symjit_domains::Reasoner;
use symjit_ir::abi;

use crate::{Describer, Runtime};

/// Some stack and heap objects.
pub struct Reach(IndexSet<u64, FxBuildHasher>);

impl Reach {
    /// Whether a pointer is into one of them.
    pub fn has(&self, pointer: u64) -> bool {
        self.0.contains(&abi::base_of(pointer))
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Whether a pointer is into a live stack or heap object that a thread can get at only by following pointers,
    /// and which thread's stack that is on.
    pub fn guarded_object(&self, pointer: u64) -> Option<Option<u32>> {
        let object = self.memory.object(pointer)?;
        (object.site.is_some() && !object.exposed && self.progress.logs.is_empty())
            .then(|| object.owner())
    }

    /// What any thread can reach, as of the last snapshot.
    pub fn common_reach(&self) -> Reach {
        let mut describer = self.memory.describer(false);
        describer.common_roots();
        Reach(describer.into_reached())
    }

    /// What a thread can reach from its variables, and from the frames that `frames` adds.
    pub fn reach_of(&self, thread: u32, frames: impl FnOnce(&mut Describer)) -> Reach {
        let mut describer = self.memory.describer(false);
        frames(&mut describer);
        let locals =
            self.progress.threads.all[thread as usize].iter().flat_map(|it| it.locals.iter());
        locals.for_each(|&(_, copy)| describer.pointer(copy));
        Reach(describer.into_reached())
    }
}
