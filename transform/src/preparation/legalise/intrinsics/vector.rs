//! Intrinsics that work across the lanes of a vector.

use symjit_ir::{BinaryOp, Op, TypeId};

use super::integer::Integer;
use crate::code::Scalar;
use crate::preparation::legalise::float::Float;
use crate::preparation::legalise::float::maths::Maths;
use crate::preparation::legalise::operands::{malformed, matches};
use crate::preparation::legalise::split::{Operand, Site};
use crate::preparation::legalise::{Result, unsupported};

/// A function of whole vectors.
#[derive(Clone, Copy)]
pub enum Vector {
    Reduce(Integer),
    ReduceFloats(Maths),
    /// Adds or multiplies the lanes into a start value, in order.
    Accumulate(BinaryOp),
    Load(Addressing),
    Store(Addressing),
    Reverse,
    Extract,
    Insert,
    Interleave,
    Deinterleave(usize),
    Steps,
    ActiveLanes,
    FirstSetLane,
    LastActiveLane,
}

/// Where the lanes of a masked access are.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Addressing {
    /// Side by side.
    Contiguous,
    /// Side by side, with no room for those that are masked out.
    Compressed,
    /// Each at an address of its own.
    Scattered,
}

impl Vector {
    pub fn named(name: &str) -> Option<Self> {
        Some(match name {
            "masked.load" => Self::Load(Addressing::Contiguous),
            "masked.expandload" => Self::Load(Addressing::Compressed),
            "masked.gather" => Self::Load(Addressing::Scattered),
            "masked.store" => Self::Store(Addressing::Contiguous),
            "masked.compressstore" => Self::Store(Addressing::Compressed),
            "masked.scatter" => Self::Store(Addressing::Scattered),
            "vector.reverse" => Self::Reverse,
            "vector.extract" => Self::Extract,
            "vector.extract.last.active" => Self::LastActiveLane,
            "vector.insert" => Self::Insert,
            "vector.interleave2" | "vector.interleave3" | "vector.interleave4" => Self::Interleave,
            "vector.deinterleave2" => Self::Deinterleave(2),
            "vector.deinterleave3" => Self::Deinterleave(3),
            "vector.deinterleave4" => Self::Deinterleave(4),
            "stepvector" => Self::Steps,
            "get.active.lane.mask" => Self::ActiveLanes,
            "cttz.elts" => Self::FirstSetLane,
            _ => return None,
        })
    }

    pub fn compute<'c>(self, site: &Site<'_, 'c>, args: &[Operand<'c>]) -> Result<Vec<Scalar<'c>>> {
        let count = site.results.len();
        let same_length = |a: &Operand, b: &Operand| a.parts.len() == b.parts.len();
        let window = |start: &Operand, len: usize, whole: &Operand| {
            let start = usize::try_from(start.parts[0].known()?).ok()?;
            Some(start..start.checked_add(len).filter(|&end| end <= whole.parts.len())?)
        };
        Ok(match (self, args) {
            (Self::Reduce(op), [vector]) if matches(args, "i") => {
                let step = |all, lane: &Scalar<'c>| Ok(op.compute(&[all, lane.fixed()], 0)?[0]);
                vec![vector.parts[1..].iter().try_fold(vector.parts[0].fixed(), step)?]
            }
            (Self::ReduceFloats(op), [vector]) if matches(args, "f") => {
                vec![reduce_floats(op, Float::lane(vector, 0)?, &vector.parts[1..])?]
            }
            (Self::Accumulate(op), [start, vector]) if matches(args, "ff") => {
                vec![reduce_floats(Maths::Binary(op), Float::lane(start, 0)?, &vector.parts)?]
            }
            // Until LLVM 21, an alignment follows the address.
            (Self::Load(addressing), [address, .., mask, others]) if same_length(mask, others) => {
                masked(addressing, address, mask, others, |at, lane| at.load(lane.ty))?
            }
            (Self::Store(addressing), [vector, address, .., mask]) if same_length(mask, vector) => {
                masked(addressing, address, mask, vector, |at, lane| {
                    at.store(lane);
                    lane
                })?;
                Vec::new()
            }
            (Self::Reverse, [vector]) => vector.parts.iter().rev().copied().collect(),
            (Self::Extract, [vector, start]) if matches(args, "?n") => {
                let Some(window) = window(start, count, vector) else { return malformed() };
                vector.parts[window].to_vec()
            }
            (Self::Insert, [vector, new, start]) if matches(args, "??n") => {
                let Some(window) = window(start, new.parts.len(), vector) else {
                    return malformed();
                };
                [&vector.parts[..window.start], &new.parts, &vector.parts[window.end..]].concat()
            }
            (Self::Interleave, [first, rest @ ..])
                if rest.iter().all(|arg| same_length(first, arg)) =>
            {
                (0..first.parts.len())
                    .flat_map(|i| args.iter().map(move |arg| arg.parts[i]))
                    .collect()
            }
            (Self::Deinterleave(ways), [vector]) => (0..ways)
                .flat_map(|way| vector.parts.iter().skip(way).step_by(ways))
                .copied()
                .collect(),
            (Self::Steps, []) => {
                (0..).zip(site.results).map(|(i, &ty)| site.code.constant(ty, i)).collect()
            }
            (Self::ActiveLanes, [base, end]) if matches(args, "ii") => {
                let (base, end) = (base.parts[0].fixed(), end.parts[0].fixed());
                let left =
                    base.below(end).select(end - base, end.like(0)).resize(end.width.max(32));
                (0..count as u64).map(|lane| left.like(lane).below(left)).collect()
            }
            (Self::FirstSetLane, [vector, _]) if matches(args, "nb") && count == 1 => {
                let none = site.code.constant(site.results[0], vector.parts.len() as u64);
                let lanes = vector.parts.iter().enumerate().rev();
                vec![
                    lanes.fold(none, |later, (i, lane)| {
                        lane.is(0).select(later, none.like(i as u64))
                    }),
                ]
            }
            (Self::LastActiveLane, [vector, mask, none])
                if matches(args, "?b?") && vector.element == none.element =>
            {
                let lanes = mask.parts.iter().zip(&vector.parts);
                vec![
                    lanes.fold(none.parts[0], |earlier, (active, &lane)| {
                        active.select(lane, earlier)
                    }),
                ]
            }
            _ => return malformed(),
        })
    }
}

fn reduce_floats<'c>(op: Maths, start: Float<'c>, lanes: &[Scalar<'c>]) -> Result<Scalar<'c>> {
    lanes
        .iter()
        .try_fold(start.value, |all, lane| Ok(op.compute(start.with(all), &[lane.fixed()], 0)?[0]))
}

/// The address a variable number of bytes further on.
pub fn displace<'c>(base: Scalar<'c>, bytes: Scalar<'c>) -> Scalar<'c> {
    let indices = vec![bytes.value];
    let op = Op::GetElementPtr { source: TypeId::I8, base: base.value, indices, inbounds: true };
    base.code.push(op, TypeId::PTR)
}

/// Replaces each active lane by what `access` gives for its address and value. This takes
/// branches, because the address of another lane may be invalid.
fn masked<'c>(
    addressing: Addressing,
    address: &Operand<'c>,
    mask: &Operand<'c>,
    vector: &Operand<'c>,
    access: impl Fn(Scalar<'c>, Scalar<'c>) -> Scalar<'c>,
) -> Result<Vec<Scalar<'c>>> {
    let is = |operand, pattern| matches(std::slice::from_ref(operand), pattern);
    let addresses = if addressing == Addressing::Scattered { vector.parts.len() } else { 1 };
    if !(is(address, "p") && is(mask, "b") && is(vector, "?")) || address.parts.len() != addresses {
        return malformed();
    }
    let (code, width) = (vector.parts[0].code, vector.parts[0].width);
    if !width.is_multiple_of(8) && addressing != Addressing::Scattered {
        return unsupported("its lanes are not whole bytes");
    }
    let mut offset = code.int(64, 0);
    let lane = |(index, &lane): (usize, &Scalar<'c>)| {
        let (active, base) = (mask.parts[index].fixed(), address.lane(index));
        let at = if offset.known() == Some(0) { base } else { displace(base, offset) };
        offset = match addressing {
            Addressing::Contiguous => offset + u64::from(width / 8),
            Addressing::Compressed => active.select(offset + u64::from(width / 8), offset),
            Addressing::Scattered => offset,
        };
        code.when(active, || vec![access(at, lane)], &[lane])[0]
    };
    Ok(vector.parts.iter().enumerate().map(lane).collect())
}
