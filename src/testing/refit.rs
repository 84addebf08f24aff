//! Fits the schedule of an older test to today's library.
//!
//! A turn ends at a numbered step of a line, and the steps inside a library call count. So a release that changes the
//! library moves the ends of turns on the lines that call it. The test's outcome tells when they are back in place.

use std::collections::HashSet;

use symjit_explore::PlannedTurn;
use symjit_ir::Module;
use symjit_ir::interface::SourceLine;

/// How many steps a call may have gained or lost.
const MAX_SHIFT: i64 = 128;
/// Of this many turns, each subset is moved together. Later ones move with the last of them.
const MAX_TURNS: usize = 4;

/// The schedules to try, the nearest first.
pub fn alternatives<'a>(
    module: &Module,
    schedule: &'a [PlannedTurn],
) -> impl Iterator<Item = Vec<PlannedTurn>> + 'a {
    let calls_library = |inst: &&symjit_ir::Inst| {
        let callee = inst
            .op
            .call()
            .and_then(|call| module.as_symbol(call.callee))
            .map(|id| &module.symbols[id]);
        let is_unchanged = |name: &str| {
            ["llvm.", "pthread_", "sem_", "__assert"].iter().any(|start| name.starts_with(start))
        };
        callee.is_some_and(|callee| callee.is_declaration() && !is_unchanged(&callee.name))
    };
    let calls = module
        .bodies()
        .flat_map(|(_, body)| body.placed())
        .map(|(_, inst)| inst)
        .filter(calls_library);
    let lines: HashSet<_> =
        calls.filter_map(|inst| Some(SourceLine::of(&module.debug, inst.loc)?.line)).collect();
    let is_movable =
        |&turn: &usize| schedule[turn].until.is_some_and(|(line, _)| lines.contains(&line));
    let movable: Vec<_> = (0..schedule.len()).filter(is_movable).collect();
    let subsets = 1..1_u32 << movable.len().min(MAX_TURNS);
    let shifts = (1..=MAX_SHIFT).flat_map(|shift| [shift, -shift]);
    shifts.flat_map(move |shift| subsets.clone().map(move |subset| (shift, subset))).filter_map(
        move |(shift, subset)| {
            let mut moved = schedule.to_vec();
            for (_, &turn) in movable
                .iter()
                .enumerate()
                .filter(|(index, _)| subset >> index.min(&(MAX_TURNS - 1)) & 1 != 0)
            {
                let (_, step) = moved[turn].until.as_mut()?;
                *step = step.checked_add_signed(shift).filter(|&step| step > 0)?;
            }
            Some(moved)
        },
    )
}
