//! Where a search spends its time, by samples of the call stack.

use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;
use symjit_ir::abi::Site;
use symjit_ir::{InstId, Module, SymbolId, cfg};

use crate::Call;

/// The least time between two samples.
const PERIOD: Duration = Duration::from_millis(2);
/// How many of the innermost calls a sample has.
const MAX_CALLS: usize = 32;

/// What kind of code has taken the time.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub enum SpotKind {
    /// A loop, with what it calls, but without the user's loops and recursion in there.
    Loop,
    /// A function that calls itself.
    Recursion,
    /// A line outside those, with the library code that it calls.
    Line,
}

/// A place in the user's code, and the time spent there.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the names say it")]
pub struct HotSpot {
    pub kind: SpotKind,
    pub place: Call,
    pub time: Duration,
}

pub struct Profile {
    latest: Instant,
    /// By stack, innermost call first.
    times: FxHashMap<Vec<Site>, Duration>,
}

impl Profile {
    pub fn new() -> Self {
        Self { latest: Instant::now(), times: FxHashMap::default() }
    }

    /// If a sample is due, puts the time since the last one down to this stack.
    pub fn sample(&mut self, stack: impl Iterator<Item = Site>) {
        let elapsed = self.latest.elapsed();
        if elapsed >= PERIOD {
            *self.times.entry(stack.take(MAX_CALLS).collect()).or_default() += elapsed;
            self.latest += elapsed;
        }
    }

    /// One for each stack that has any of the user's code.
    pub fn hot_spots(&self, module: &Module) -> Vec<HotSpot> {
        let mut heads = FxHashMap::default();
        let mut blame = |stack: &[Site]| {
            let at = |function, inst| {
                Some(Call { function, loc: module.body(function)?.insts[inst].loc })
            };
            let is_users = |site: &&Site| module.debug.is_users(module.symbols[site.function].loc);
            let repeated = stack.iter().filter(is_users).find_map(|&Site { function, inst }| {
                let heads = heads.entry(function).or_insert_with(|| loop_heads(module, function));
                match heads.get(&inst) {
                    Some(&head) => Some((SpotKind::Loop, at(function, head)?)),
                    None => (stack.iter().filter(|site| site.function == function).count() > 1)
                        .then(|| {
                            (
                                SpotKind::Recursion,
                                Call { function, loc: module.symbols[function].loc },
                            )
                        }),
                }
            });
            repeated.or_else(|| {
                stack
                    .iter()
                    .find(is_users)
                    .and_then(|site| Some((SpotKind::Line, at(site.function, site.inst)?)))
            })
        };
        self.times
            .iter()
            .filter_map(|(stack, &time)| {
                blame(stack).map(|(kind, place)| HotSpot { kind, place, time })
            })
            .collect()
    }
}

/// For each instruction in a loop, the end of the innermost loop's head.
fn loop_heads(module: &Module, function: SymbolId) -> FxHashMap<InstId, InstId> {
    let mut heads = FxHashMap::default();
    let Some(body) = module.body(function) else { return heads };
    for (head, blocks) in cfg::loops(body, &cfg::reverse_postorder(body)) {
        let insts = blocks.iter().flat_map(|&block| &body.blocks[block].insts);
        heads.extend(insts.map(|&inst| (inst, body.terminator(head))));
    }
    heads
}
