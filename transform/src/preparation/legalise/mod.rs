//! Rewrites a program to *core IR*, so that later passes and domains meet few kinds of things.
//!
//! In core IR each value is an integer of at most 64 bits, a `float`, a `double` or a `ptr`. A
//! function with several results returns a flat struct of those, which is built just before `ret`
//! and taken apart just after the call. No intrinsic is called but `llvm.lifetime.*`.
//!
//! A function gets there in three steps:
//!
//! 1. `lanes` splits vectors and aggregates into scalars, expands intrinsics and `math.h`, and
//!    turns the other float formats into integers. Integers may still have any width.
//! 2. `overflow` adds its checks, if they are wanted.
//! 3. `limbs` splits wide integers.
//!
//! Expansions use `select` where they can, because a branch on a symbolic value forks the path.

mod address_spaces;
mod bits;
mod float;
mod intrinsics;
mod lanes;
mod limbs;
mod operands;
mod overflow;
mod shape;
mod split;

use symjit_ir::{Body, Module};

pub(crate) use self::overflow::has_plain_variable;

use self::intrinsics::Builtins;
use self::lanes::Lanes;
use self::limbs::Limbs;
use self::shape::{Decompositions, Level};
use self::split::split;

/// What legalisation adds to a program.
#[derive(Clone, Copy, Default, Debug)]
pub struct Options {
    /// Whether signed overflow and oversized shifts are faults.
    pub check_overflow: bool,
    /// Whether it is a fault to convert a float to an integer type that cannot hold it.
    pub check_conversions: bool,
    /// Whether a path ends without a fault where signed arithmetic overflows.
    pub assume_no_overflow: bool,
    /// Whether overflow is found by computing with twice the bits, where there are that many.
    pub test_widely: bool,
}

/// Leaves only core IR. What cannot be expressed becomes a fault at its place.
///
/// Calls must be direct, and aliases, unwinding, atomic updates and constant expressions must be gone.
pub fn legalise(module: &mut Module, options: Options) {
    let builtins = Builtins::find(module);
    let (mut lane_shapes, mut limb_shapes) =
        (Decompositions::new(Level::Lanes), Decompositions::new(Level::Limbs));
    let mut limbs = Limbs::default();
    module.edit_bodies(|module, _, body| {
        let checks = overflow::Checks::plan(module, body, options);
        let mut lanes = Lanes::new(&builtins);
        let changed = split(module, body, &mut lane_shapes, &mut lanes);
        if let Some(checks) = checks {
            checks.insert(module, body, &lanes.arithmetic);
        }
        if has_wide_integers(module, body) {
            split(module, body, &mut limb_shapes, &mut limbs);
            body.remove_dead_code();
        } else if changed {
            body.remove_dead_code();
        }
    });

    address_spaces::merge(module);
    for id in module.symbols.ids() {
        let Some(old) = module.function(id).map(|function| function.signature) else { continue };
        // LLVM fixes the signature of an intrinsic, even one that is no longer called.
        if builtins.is_intrinsic(id) {
            continue;
        }
        let new = lane_shapes.signature(module, old);
        let new = limb_shapes.signature(module, new);
        if let Some(function) = module.function_mut(id).filter(|_| new != old) {
            function.signature = new;
            function.attrs.clear();
        }
    }
}

/// Whether the limb step has work to do. A core struct of results is none of its business.
fn has_wide_integers(module: &Module, body: &Body) -> bool {
    let is_wide = |ty| module.types.int_width(ty).is_some_and(|width| width > 64);
    split::mentions_type(module, body, |ty| match module.types.as_struct(ty) {
        Some(results) => results.fields.iter().copied().any(is_wide),
        None => is_wide(ty),
    })
}

/// The name of something that cannot be run.
#[derive(Clone, Debug)]
struct Unsupported(String);

type Result<T> = std::result::Result<T, Unsupported>;

fn unsupported<T>(what: impl Into<String>) -> Result<T> {
    Err(Unsupported(what.into()))
}
