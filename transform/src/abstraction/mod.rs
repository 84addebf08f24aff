//! Phase 1 of Lauko, Ročkai and Barnat: finds the values that may be abstract, and gives them abstract types.
//!
//! The paper follows values through memory with a separate alias analysis, and forks at every abstract branch. Here
//! the points-to analysis need not be sound, as a plain load notices an abstract value, and some branches are merged.

mod merging;
mod nodes;
mod points_to;
mod propagation;
mod seeds;
mod twins;

use symjit_ir::Module;

use propagation::Propagation;
pub use propagation::Seeds;
pub use seeds::Lift;

/// Runs phase 1 on a prepared module. If `merge`, it also picks the branches whose paths are merged.
pub fn make_abstract(module: &mut Module, seeds: Seeds, lift: Lift, merge: bool) {
    let _span = tracing::info_span!("phase 1").entered();
    if merge {
        module.edit_bodies(|module, _, body| merging::short_circuits::join(module, body));
    }
    let mut more_seeds = seeds::seeds(module, lift);
    let mut propagation = Propagation::new(module, seeds, &more_seeds);
    if merge && let Some(merged) = merging::mark(module, &propagation, seeds) {
        more_seeds.extend(merged);
        propagation = Propagation::new(module, seeds, &more_seeds);
    }
    twins::insert(module, &propagation);
}
