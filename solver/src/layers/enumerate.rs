//! Trying values on a compiled slice.

use crate::program::Program;
use crate::values::ValueSet;

/// Running this many steps costs about as much as an easy call of the SAT solver,
const BASE_BUDGET: u64 = 20_000;
/// and each multiplier or divider makes that call dearer by this much.
const BUDGET_PER_HARD_STEP: u64 = 200_000;
/// The most steps for any query. More spares the SAT solver hard circuits, and delays those that it finds easy.
const MAX_BUDGET: u64 = 4_000_000;

/// How many steps trying every input takes.
pub(crate) fn cost(program: &Program, domains: &[ValueSet]) -> u64 {
    domains.iter().fold(program.size() as u64, |cost, set| cost.saturating_mul(set.count()))
}

/// Whether trying every input is likely to be quicker than a back end, and within `allowance`.
pub(crate) fn is_affordable(program: &Program, domains: &[ValueSet], allowance: u64) -> bool {
    let cost = cost(program, domains);
    cost / 2 <= allowance
        && cost <= MAX_BUDGET.min(BASE_BUDGET + BUDGET_PER_HARD_STEP * program.hard_steps() as u64)
}

/// The first inputs that `program` accepts, if there are any.
pub(crate) fn search(
    program: &Program,
    domains: &[ValueSet],
    effort: &mut u64,
) -> Option<Vec<u64>> {
    let first: Vec<u64> = domains.iter().map(|set| set.first_from(0)).collect::<Option<_>>()?;
    let (mut inputs, mut registers) = (first.clone(), Vec::new());
    while !program.accepts(&inputs, &mut registers) {
        *effort += 1 + registers.len() as u64 / 2;
        // Count like an odometer.
        let next = |i: usize| Some((i, domains[i].first_from(inputs[i].checked_add(1)?)?));
        let (position, value) = (0..inputs.len()).find_map(next)?;
        inputs[..position].copy_from_slice(&first[..position]);
        inputs[position] = value;
    }
    Some(inputs)
}

/// Makes accepted `inputs` smaller where that is easy: back ends return any model at all.
pub(crate) fn shrink(
    program: &Program,
    domains: &[ValueSet],
    inputs: &mut [u64],
    effort: &mut u64,
) {
    let mut registers = Vec::new();
    let affordable = BASE_BUDGET as usize / (4 * program.size());
    for (position, domain) in domains.iter().enumerate().take(affordable) {
        let found = inputs[position];
        let smaller =
            domain.simplest().into_iter().chain([found & 0xf, found & 0xff, found & 0xffff]);
        for value in smaller.chain([found]) {
            inputs[position] = value;
            *effort += program.size() as u64 / 2;
            if value == found || program.accepts(inputs, &mut registers) {
                break;
            }
        }
    }
}
