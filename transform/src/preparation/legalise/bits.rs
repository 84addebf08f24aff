//! Counting and moving the bits of an integer of any width, without branches.

use symjit_ir::{BinaryOp, TypeId};

use crate::code::{Scalar, concatenate, repack};

/// The group sizes 1, 2, 4 and so on below `width`, each with the mask of every other group.
fn groups(width: u32) -> impl Iterator<Item = (u64, u64)> {
    let sizes = (0..6).map(|log| 1 << log).take_while(move |&size| size < u64::from(width));
    sizes.map(|size| (size, u64::MAX / ((1 << size) + 1)))
}

pub fn count_ones<'c>(value: Scalar<'c>) -> Scalar<'c> {
    // Each round adds the counts of neighbouring groups.
    let count_limb = |limb: Scalar<'c>| {
        groups(limb.width)
            .fold(limb, |counts, (size, mask)| (counts & mask) + ((counts >> size) & mask))
    };
    let zero = value.code.int(value.width.min(64), 0);
    let add_limb = |sum, limb| sum + count_limb(limb).resize(zero.width);
    value.limbs().into_iter().fold(zero, add_limb).resize(value.width)
}

/// Shifts a value that is not 0 left until its top bit is set. Also gives the distance, as an `i32`.
pub fn normalise(mut value: Scalar) -> (Scalar, Scalar) {
    let mut distance = value.code.int(32, 0);
    for step in (0..value.width.next_power_of_two().ilog2()).rev().map(|log| 1 << log) {
        let has_room = (value >> (u64::from(value.width) - step)).is(0);
        value = has_room.select(value << step, value);
        distance = distance | has_room.select(distance.like(step), distance.like(0));
    }
    (value, distance)
}

pub fn swap_bytes(value: Scalar) -> Scalar {
    let mut bytes = repack(&[value], &vec![TypeId::I8; value.width as usize / 8]);
    bytes.reverse();
    repack(&bytes, &[value.ty])[0]
}

pub fn reverse<'c>(value: Scalar<'c>) -> Scalar<'c> {
    // Each round swaps neighbouring groups.
    let reverse_limb = |limb: Scalar<'c>| {
        let room = limb.width.next_power_of_two();
        let swap =
            |bits: Scalar<'c>, (size, mask)| ((bits & mask) << size) | ((bits >> size) & mask);
        groups(room).fold(limb.resize(room), swap).slice(room - limb.width, limb.width)
    };
    concatenate(&value.limbs().into_iter().rev().map(reverse_limb).collect::<Vec<_>>())
}

/// Shifts `high` and `low` as one number, and gives the half that the bits move into.
pub fn funnel_shift<'c>(
    left: bool,
    high: Scalar<'c>,
    low: Scalar<'c>,
    amount: Scalar<'c>,
) -> Scalar<'c> {
    let width = u64::from(high.width);
    let amount = match amount.known() {
        Some(amount) => high.like(amount % width),
        None if width.is_power_of_two() => amount & (width - 1),
        None => amount.binary(BinaryOp::URem, amount.like(width)),
    };
    let rest = amount.like(width) - amount;
    let (up, down, unmoved) = if left { (amount, rest, high) } else { (rest, amount, low) };
    amount.is(0).select(unmoved, (high << up) | (low >> down))
}
