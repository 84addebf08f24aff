//! The first level: vector operations become one scalar operation for each lane.

use rustc_hash::FxHashSet;
use symjit_ir::{Body, CastOp, Inst, InstId, Module, Op, Type, Value};

use super::float::{self, Float};
use super::intrinsics::Builtins;
use super::split::{Expander, Operand, Site};
use super::{Result, unsupported};
use crate::code::{Scalar, repack};

/// Expands the instructions of one function.
pub struct Lanes<'b> {
    builtins: &'b Builtins,
    /// The lanes of the program's own arithmetic, as opposed to that of our expansions.
    pub arithmetic: FxHashSet<InstId>,
}

impl<'b> Lanes<'b> {
    pub fn new(builtins: &'b Builtins) -> Self {
        Self { builtins, arithmetic: FxHashSet::default() }
    }

    fn lane<'c>(&mut self, site: &Site<'_, 'c>, index: usize) -> Result<Scalar<'c>> {
        let float = |operand: usize| Float::lane(&site.operands[operand], index);
        let copy = || site.copy(site.results[index], |operand| operand.lane(index));
        Ok(match *site.op {
            Op::Binary { op, .. } if op.is_float() => float(0)?.binary(op, float(1)?)?.value,
            Op::FNeg(_) => float(0)?.negated().value,
            Op::FCmp { predicate, .. } => float(0)?.compare(predicate, float(1)?),
            Op::Cast { op: CastOp::AddrSpaceCast, .. } => site.operands[0].lane(index),
            Op::Cast { op, .. } if converts_float(op) => {
                self.note(float::convert(op, &site.operands[0], index, site.element)?)
            }
            Op::Binary { .. } => self.note(copy()),
            _ => copy(),
        })
    }

    fn note<'c>(&mut self, result: Scalar<'c>) -> Scalar<'c> {
        if let Value::Local(id) = result.value {
            self.arithmetic.insert(id);
        }
        result
    }
}

impl Expander for Lanes<'_> {
    fn claims(&self, module: &Module, body: &Body, inst: &Inst) -> bool {
        let is_wide = |ty| matches!(module.types[ty], Type::Int(65..));
        match &inst.op {
            Op::Call(call) => self.builtins.expands(module, call),
            Op::Cast { op, value } => {
                converts_float(*op) && (is_wide(inst.ty) || is_wide(module.type_of(body, *value)))
            }
            Op::Foreign(_) => true,
            _ => false,
        }
    }

    fn expand<'c>(&mut self, site: &Site<'_, 'c>) -> Result<Vec<Scalar<'c>>> {
        match (site.op, site.operands) {
            (Op::Call(call), _) => self.builtins.expand(site, call),
            (Op::Foreign(foreign), _) => unsupported(format!("the instruction {}", foreign.opcode)),
            (Op::Cast { op: CastOp::Bitcast, .. }, [source]) => {
                Ok(repack(&source.parts, site.results))
            }
            (Op::ExtractElement { .. }, [vector, index]) => {
                Ok(vec![pick(&vector.parts, index.parts[0].fixed())])
            }
            (Op::InsertElement { .. }, [vector, element, index]) => {
                let index = index.parts[0].fixed();
                let lane = |(lane, &old)| is_lane(index, lane).select(element.parts[0], old);
                Ok(vector.parts.iter().enumerate().map(lane).collect())
            }
            (Op::ShuffleVector { .. }, [first, second, mask]) => Ok(shuffle(first, second, mask)),
            (
                Op::Binary { .. }
                | Op::FNeg(_)
                | Op::ICmp { .. }
                | Op::FCmp { .. }
                | Op::Cast { .. }
                | Op::GetElementPtr { .. }
                | Op::Alloca { .. },
                _,
            ) => (0..site.results.len()).map(|index| self.lane(site, index)).collect(),
            _ => unsupported("an instruction on values that are not plain scalars"),
        }
    }
}

fn converts_float(op: CastOp) -> bool {
    use CastOp::*;
    matches!(op, FpTrunc | FpExt | FpToUi | FpToSi | UiToFp | SiToFp)
}

fn is_lane(index: Scalar, lane: usize) -> Scalar {
    // A narrow index cannot name every lane.
    index.resize(index.width.max(32)).is(lane as u64)
}

/// The lane at `index`, or poison if there is none.
fn pick<'c>(lanes: &[Scalar<'c>], index: Scalar<'c>) -> Scalar<'c> {
    let poison = index.code.poison(lanes[0].ty);
    match index.known() {
        Some(index) => lanes.get(index as usize).copied().unwrap_or(poison),
        None => {
            (0..).zip(lanes).fold(poison, |rest, (i, &lane)| is_lane(index, i).select(lane, rest))
        }
    }
}

fn shuffle<'c>(first: &Operand<'c>, second: &Operand<'c>, mask: &Operand<'c>) -> Vec<Scalar<'c>> {
    let lanes = [first.parts.as_slice(), &second.parts].concat();
    let lane = |&index: &Scalar<'c>| match index.known() {
        Some(_) => pick(&lanes, index),
        None => index.code.poison(lanes[0].ty),
    };
    mask.parts.iter().map(lane).collect()
}
