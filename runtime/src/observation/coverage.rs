//! Which marks a path has passed that no test covers yet.

use symjit_domains::Reasoner;

use crate::memory::Tree;
use crate::observation::journal::{Mismatch, TraceEvent};
use crate::stop::Step;
use crate::{Runtime, Snapshot, Stop};

/// What one path has passed.
#[derive(Clone, Default)]
pub(crate) struct Passed {
    /// The marks that had no test when it came to them.
    marks: Tree<()>,
    /// How many marked blocks it has entered.
    blocks: u64,
}

impl Passed {
    /// What every execution of the merge of two paths has passed, if both came from `self`.
    pub fn merged(&self, sides: [&Self; 2]) -> Self {
        Self { marks: self.marks.clone(), blocks: sides[0].blocks.max(sides[1].blocks) }
    }
}

impl<D: Reasoner> Snapshot<D> {
    /// How many marked blocks the path has entered.
    pub fn blocks(&self) -> u64 {
        self.progress.passed.blocks
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    pub(crate) fn mark(&mut self, mark: usize, starts_block: bool) -> Step<()> {
        let thread = self.current_thread();
        if let Some(journal) = &mut self.journal {
            if starts_block && journal.max_blocks == Some(journal.blocks) {
                journal.mismatch = Some(Mismatch::Length);
                return Err(Stop::Infeasible);
            }
            journal.blocks += u64::from(starts_block);
            journal.counts.resize(journal.counts.len().max(mark + 1), 0);
            journal.counts[mark] += 1;
            journal.tracer.iter_mut().for_each(|tracer| tracer(TraceEvent::Mark { mark, thread }));
        } else {
            let is_tested = self.is_tested(mark);
            let passed = &mut self.progress.passed;
            passed.blocks += u64::from(starts_block);
            if !is_tested && passed.marks.get(mark).is_none() {
                passed.marks.set(mark, Some(()));
            }
        }
        Ok(())
    }

    fn is_tested(&self, mark: usize) -> bool {
        self.tested.get(mark) == Some(&true)
    }

    /// Notes that a test covers a mark, and says whether it is the first that does.
    pub fn note_tested(&mut self, mark: usize) -> bool {
        self.tested.resize(self.tested.len().max(mark + 1), false);
        !std::mem::replace(&mut self.tested[mark], true)
    }

    /// Whether a path has passed a mark that no test covers and another path has not. This costs what they do not share.
    pub fn has_more_untested(&self, state: &Snapshot<D>, other: &Snapshot<D>) -> bool {
        let mut has_more = false;
        other.progress.passed.marks.diff(&state.progress.passed.marks, &mut |mark, theirs, _| {
            has_more |= theirs.is_none() && !self.is_tested(mark)
        });
        has_more
    }

    /// The marks that a path has passed and no test covers. For `None` it is the current path.
    pub fn untested(&self, state: Option<&Snapshot<D>>) -> Vec<usize> {
        let (progress, mut marks) = (state.map_or(&self.progress, |it| &it.progress), Vec::new());
        Tree::default().diff(&progress.passed.marks, &mut |mark, _, _| marks.push(mark));
        marks.retain(|&mark| !self.is_tested(mark));
        marks
    }
}
