//! Tables for a `switch` whose labels are close together but not consecutive, as those of a computed `goto` are.

use symjit_ir::{BlockId, ConstId, Module, Value};

/// With fewer labels, a binary search is as quick.
const MIN_LABELS: usize = 8;
/// The most entries that a table may have for each label.
const MAX_SPREAD: u64 = 256;

/// Numbers the target of each value in a range. A jump table over the range itself would be slow to compile.
pub struct CaseTable {
    /// The first value.
    pub first: u64,
    /// For each value an index into `targets`. Compiled code reads this, so it must not move or change.
    pub numbers: Box<[u16]>,
    /// The default, and then the other targets.
    pub targets: Vec<BlockId>,
}

impl CaseTable {
    /// The table for a `switch`, if it is worth having.
    pub fn new(module: &Module, default: BlockId, cases: &[(ConstId, BlockId)]) -> Option<Self> {
        let labelled = |&(label, to): &(_, BlockId)| Some((module.as_bits(Value::Const(label))?, to));
        let cases: Vec<_> = cases.iter().map(labelled).collect::<Option<_>>()?;
        let labels = || cases.iter().map(|&(label, _)| label);
        let (first, count) = (labels().min()?, cases.len());
        let span = labels().max()? - first;
        let has_gaps = span >= count as u64;
        if !(MIN_LABELS..usize::from(u16::MAX)).contains(&count)
            || !has_gaps
            || span / MAX_SPREAD >= count as u64
        {
            return None;
        }
        let mut targets: Vec<_> = cases.iter().map(|&(_, to)| to).collect();
        targets.sort_unstable();
        targets.dedup();
        let mut numbers = vec![0; span as usize + 1];
        // The first of two equal labels counts.
        for &(label, to) in cases.iter().rev() {
            numbers[(label - first) as usize] = targets.partition_point(|&other| other <= to) as u16;
        }
        targets.insert(0, default);
        Some(Self { first, numbers: numbers.into(), targets })
    }
}
