//! Where memories differ, for joining them.

use std::collections::BTreeSet;
use std::ops::Range;

use symjit_ir::abi::{self, tag};

use super::cells::{Byte, CHUNK, Chunk};
use super::placement;
use super::snapshot::SavedObject;
use super::tree::Tree;
use super::{Image, Object};

/// Concrete bytes that differ are joined as aligned units of this size, which is most often an `int`.
const UNIT: usize = 4;

/// Which differences a join may cover.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum JoinPolicy {
    /// Any difference between numbers.
    Numbers,
    /// Only a difference in which an abstract value takes part. Every abstract value counts as a difference.
    Abstract,
    /// As for `Abstract`, and also any between numbers, or between 64-bit pointers into one object.
    Everything,
}

/// What it takes to join memories.
#[derive(Default)]
pub struct Difference {
    /// Address ranges of at most eight bytes, which cover all that differs.
    pub cells: Vec<Range<u64>>,
    /// The objects that are exposed in only some.
    pub exposed: Vec<u64>,
}

impl Image {
    /// `None` if the memories have other objects, or a difference that the policy rules out.
    pub fn difference(images: &[&Self], policy: JoinPolicy) -> Option<Difference> {
        let (blank, first) = (Tree::default(), &images.first()?.objects);
        let placed = |image: &Self| placement::history(&image.placements);
        if images.iter().any(|image| placed(image) != placed(images[0])) {
            return None;
        }
        let is_narrow = !images[0].placements.is_empty();
        let mut slots = BTreeSet::new();
        let others = images[1..]
            .iter()
            .map(|image| &image.objects)
            .chain((policy != JoinPolicy::Numbers).then_some(&blank));
        others.for_each(|other| first.diff(other, &mut |slot, _, _| _ = slots.insert(slot)));

        let mut difference = Difference::default();
        for slot in slots {
            let live = images
                .iter()
                .filter_map(|image| image.objects.get(slot))
                .filter(|saved| saved.object.live);
            let versions: Vec<_> = live.collect();
            let Some(&SavedObject { object, .. }) = versions.first().copied() else { continue };
            let is_alike = |saved: &&SavedObject| {
                object
                    == Object {
                        exposed: object.exposed,
                        epoch: object.epoch,
                        follows_exposed: object.follows_exposed,
                        ..saved.object
                    }
            };
            if versions.len() < images.len() || !versions.iter().all(is_alike) {
                return None;
            }
            difference.exposed.extend(
                versions
                    .iter()
                    .any(|saved| saved.object.exposed != object.exposed)
                    .then_some(object.base),
            );
            for number in chunks_to_compare(&versions, policy) {
                let chunks: Vec<_> =
                    versions.iter().map(|saved| saved.chunks.get(number)).collect();
                add_cells(&object, number, &chunks, policy, is_narrow, &mut difference.cells)?;
            }
        }
        Some(difference)
    }
}

fn chunks_to_compare(versions: &[&SavedObject], policy: JoinPolicy) -> BTreeSet<usize> {
    let (mut numbers, first) = (BTreeSet::new(), &versions[0].chunks);
    versions[1..].iter().for_each(|other| {
        first.diff(&other.chunks, &mut |number, _, _| _ = numbers.insert(number))
    });
    if policy != JoinPolicy::Numbers {
        first.diff(&Tree::default(), &mut |number, chunk, _| {
            numbers.extend(chunk.filter(|chunk| chunk.has(tag::FROZEN)).map(|_| number))
        });
    }
    numbers
}

fn add_cells(
    object: &Object,
    number: usize,
    chunks: &[Option<&Chunk>],
    policy: JoinPolicy,
    is_narrow: bool,
    cells: &mut Vec<Range<u64>>,
) -> Option<()> {
    let start = number * CHUNK;
    let end = if start < object.size as usize { object.size as usize } else { object.masks_end() };
    let size = end.saturating_sub(start).min(CHUNK);
    let byte = |chunk: Option<&Chunk>, at| match chunk.map_or(Byte::Blank, |chunk| chunk.get(at)) {
        Byte::Blank if object.zeroed => Byte::Plain(0),
        byte => byte,
    };
    let index_at = |chunk, at| match byte(chunk, at) {
        Byte::Frozen { index, .. } | Byte::Pointer { index, .. } => Some(usize::from(index)),
        Byte::Plain(_) | Byte::Blank => None,
    };
    let mut at = 0;
    while at < size {
        // A cell follows the values that are there, so that none is cut up or glued to its neighbour.
        let extent = |&chunk| {
            (at..size).take_while(|&next| index_at(chunk, next) == Some(next - at)).count()
        };
        let next_value = (at + 1..size).find(|&next| {
            next % UNIT == 0 || chunks.iter().any(|&chunk| index_at(chunk, next) == Some(0))
        });
        let cell = at..chunks
            .iter()
            .map(extent)
            .max()
            .filter(|&len| len > 0)
            .map_or(next_value.unwrap_or(size), |len| at + len);
        at = cell.end;

        let bytes = || chunks.iter().flat_map(|&chunk| cell.clone().map(move |at| byte(chunk, at)));
        let differs = cell
            .clone()
            .any(|at| chunks.iter().any(|&chunk| byte(chunk, at) != byte(chunks[0], at)));
        let is_abstract = bytes().any(|byte| matches!(byte, Byte::Frozen { .. }));
        if !(differs || is_abstract && policy != JoinPolicy::Numbers) {
            continue;
        }
        let has_pointer = bytes().any(|byte| matches!(byte, Byte::Pointer { .. }));
        let target = |chunk: &Option<&Chunk>| {
            let word = chunk.map_or(0, |chunk| {
                u64::from_le_bytes(std::array::from_fn(|offset| {
                    chunk.data[(cell.start & !7) + offset]
                }))
            });
            abi::base_of(word)
        };
        let can_join = match policy {
            JoinPolicy::Numbers => !has_pointer,
            JoinPolicy::Abstract => is_abstract || bytes().any(|byte| byte == Byte::Blank),
            JoinPolicy::Everything => {
                is_abstract
                    || !has_pointer
                    || !is_narrow && chunks.iter().all(|chunk| target(chunk) == target(&chunks[0]))
            }
        };
        can_join.then_some(())?;
        cells.push(
            object.base + (start + cell.start) as u64..object.base + (start + cell.end) as u64,
        );
    }
    Some(())
}
