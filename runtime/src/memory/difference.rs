//! Where two memories differ, for merging them.

use std::ops::Range;

use super::cells::{Byte, CHUNK, Chunk};
use super::{Image, Object};

/// Concrete bytes that differ are merged as aligned units of this size, which is most often an `int`.
const UNIT: usize = 4;

/// Whether two objects differ at most in what the program has learnt of their address.
fn are_alike(first: &Object, second: &Object) -> bool {
    *first == Object { exposed: first.exposed, ..*second }
}

fn byte(chunk: Option<&Chunk>, at: usize, object: &Object) -> Byte {
    match chunk.map_or(Byte::Blank, |chunk| chunk.get(at)) {
        Byte::Blank if object.zeroed => Byte::Plain(0),
        byte => byte,
    }
}

/// What it takes to merge two memories.
#[derive(Default)]
pub struct Difference {
    /// Address ranges of at most eight bytes, which cover all that differs.
    pub cells: Vec<Range<u64>>,
    /// The objects that are exposed in just one.
    pub exposed: Vec<u64>,
}

impl Image {
    /// `None` if the two have other objects or other pointers, which no abstract value can bridge cheaply.
    pub fn difference(&self, other: &Self) -> Option<Difference> {
        let (mut difference, mut mergeable) = (Difference::default(), true);
        self.objects.diff(&other.objects, &mut |_, first, second| {
            let Some((first, second)) =
                first.zip(second).filter(|(a, b)| are_alike(&a.object, &b.object))
            else {
                return mergeable = false;
            };
            let object = &first.object;
            difference
                .exposed
                .extend((object.exposed != second.object.exposed).then_some(object.base));
            first.chunks.diff(&second.chunks, &mut |number, a, b| {
                let (start, size) =
                    (number * CHUNK, (object.size as usize - number * CHUNK).min(CHUNK));
                let bytes = |at| [a, b].map(|chunk| byte(chunk, at, object));
                let mut at = 0;
                while at < size {
                    let is_wide = at % 8 == 0
                        && at + 8 <= size
                        && bytes(at + 7)
                            .iter()
                            .any(|byte| matches!(byte, Byte::Frozen { index: 7, .. }));
                    let unit = at..size.min(at + if is_wide { 8 } else { UNIT });
                    if unit.clone().map(bytes).any(|[first, second]| first != second) {
                        mergeable &= !unit
                            .clone()
                            .flat_map(bytes)
                            .any(|byte| matches!(byte, Byte::Pointer { .. }));
                        let address = |at| object.base + (start + at) as u64;
                        difference.cells.push(address(unit.start)..address(unit.end));
                    }
                    at = unit.end;
                }
            });
        });
        mergeable.then_some(difference)
    }
}
