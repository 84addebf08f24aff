//! Tables for a choice among constants that are close together but not consecutive: the labels of a computed `goto`,
//! or the functions that an indirect call may reach.

use symjit_ir::{
    BlockId, Body, ConstantKind, InstId, IntPredicate, Module, Op, SideTable, Value, abi,
};

/// With fewer labels, comparisons are as quick.
const MIN_LABELS: usize = 8;
/// The most entries that a table may have for each label.
const MAX_SPREAD: u64 = 256;

/// Numbers the target of each value in a range. A jump table over the range itself would be slow to compile.
pub struct CaseTable {
    /// What decides.
    pub value: Value,
    /// How far to rotate it to the right. Every label ends in this many zeros.
    pub rotation: u32,
    /// The first label, after that.
    pub first: u64,
    /// For each value an index into `targets`. Compiled code reads this, so it must not move or change.
    pub numbers: Box<[u16]>,
    /// The default, and then the other targets.
    pub targets: Vec<BlockId>,
}

/// A branch on whether a value equals a constant.
struct Test {
    comparison: InstId,
    value: Value,
    label: u64,
    then: BlockId,
    otherwise: BlockId,
}

impl CaseTable {
    /// The table for the `switch` that ends a block, if it is worth having.
    pub fn of_switch(module: &Module, body: &Body, block: BlockId) -> Option<Self> {
        let Op::Switch { value, default, cases } = &body.insts[body.terminator(block)].op else {
            return None;
        };
        let cases = cases.iter().map(|&(case, to)| Some((label(module, Value::Const(case))?, to)));
        Self::new(*value, *default, &cases.collect::<Option<Vec<_>>>()?)
    }

    /// The table for the chain of tests of one value that starts at the end of a block, if it is worth having.
    /// `can_skip` tells whether nothing else needs a comparison and the block that holds it. Those are noted in
    /// `is_link`, also when there is no table.
    pub fn of_chain(
        module: &Module,
        body: &Body,
        block: BlockId,
        can_skip: impl Fn(BlockId, InstId) -> bool,
        is_link: &mut SideTable<BlockId, bool>,
    ) -> Option<Self> {
        let Test { value, label, then, mut otherwise, .. } = Test::ending(module, body, block)?;
        let mut cases = vec![(label, then)];
        while let Some(next) = Test::ending(module, body, otherwise)
            && next.value == value
            && body.blocks[otherwise].insts[..] == [next.comparison, body.terminator(otherwise)]
            && can_skip(otherwise, next.comparison)
            && !std::mem::replace(&mut is_link[otherwise], true)
        {
            cases.push((next.label, next.then));
            otherwise = next.otherwise;
        }
        Self::new(value, otherwise, &cases)
    }

    fn new(value: Value, default: BlockId, cases: &[(u64, BlockId)]) -> Option<Self> {
        (MIN_LABELS..usize::from(u16::MAX)).contains(&cases.len()).then_some(())?;
        let rotation = cases.iter().fold(0, |all, case| all | case.0).trailing_zeros() % 64;
        let labels = || cases.iter().map(|&(label, _)| label >> rotation);
        let first = labels().min()?;
        let span = labels().max()? - first;
        (span / MAX_SPREAD < cases.len() as u64).then_some(())?;

        let mut targets: Vec<_> = cases.iter().map(|&(_, to)| to).collect();
        targets.sort_unstable();
        targets.dedup();
        let mut numbers = vec![0; span as usize + 1];
        // The first of two equal labels counts.
        for (label, &(_, to)) in labels().zip(cases).rev() {
            numbers[(label - first) as usize] =
                targets.partition_point(|&other| other <= to) as u16;
        }
        targets.insert(0, default);
        Some(Self { value, rotation, first, numbers: numbers.into(), targets })
    }
}

impl Test {
    /// The test that ends a block, if it does not matter to either target where control comes from.
    fn ending(module: &Module, body: &Body, block: BlockId) -> Option<Self> {
        let Op::CondBr { condition: Value::Local(comparison), then, otherwise } =
            body.insts[body.terminator(block)].op
        else {
            return None;
        };
        let Op::ICmp { predicate: IntPredicate::Eq, lhs, rhs, .. } = body.insts[comparison].op
        else {
            return None;
        };
        let is_plain = |to| body.phis(to).next().is_none();
        (body.blocks[block].insts.iter().rev().nth(1) == Some(&comparison)
            && is_plain(then)
            && is_plain(otherwise))
        .then_some(Self { comparison, value: lhs, label: label(module, rhs)?, then, otherwise })
    }
}

fn label(module: &Module, constant: Value) -> Option<u64> {
    match module.constant_kind(constant)? {
        ConstantKind::Symbol(symbol) => Some(abi::address_of(*symbol)),
        _ => module.as_bits(constant),
    }
}
