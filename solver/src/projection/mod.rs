//! What a path says about some live terms, and nothing else.
//!
//! [`gather`] copies the terms and the facts that they depend on into a [`Graph`], [`eliminate`]
//! removes what only dead variables contribute, and [`canonical`] splits the rest into independent
//! components with names that do not depend on the path. Each step keeps the set of tuples that
//! the live terms can have exactly as it was.

mod canonical;
mod eliminate;
mod gather;
mod graph;
mod image;
mod part;
mod sums;
pub(crate) mod witness;

use std::hash::{Hash, Hasher};
use std::rc::Rc;

use xxhash_rust::xxh3::xxh3_128;

use self::canonical::Namer;
pub(crate) use self::gather::Gatherer;
pub(crate) use self::graph::{Edge, Graph};
pub(crate) use self::part::Part;
use crate::view::View;

/// Projections share a part if it is among about this many recent ones. More saves copies, but keeps unused parts
/// alive.
const SHARED_PARTS: usize = 1 << 14;

/// Some live terms, with only the constraints that they depend on.
///
/// It refers to no path and no term. Projections made close in time share their equal parts.
#[derive(Clone, Debug)]
pub struct Projection {
    /// Independent of each other, in the order of their first slots.
    pub(crate) parts: Box<[Rc<Part>]>,
}

impl Projection {
    /// Roughly how many bytes this takes, beside what it shares with other projections.
    pub fn bytes(&self) -> usize {
        // The table of recent parts holds one reference.
        let own = self.parts.iter().filter(|part| Rc::strong_count(part) <= 2);
        size_of_val(&*self.parts) + own.map(|part| part.bytes()).sum::<usize>()
    }

    /// The number of live terms.
    pub(crate) fn len(&self) -> usize {
        self.parts.iter().map(|part| part.component.slots.len()).sum()
    }
}

/// Turns graphs into fingerprints and projections, reusing its memory.
#[derive(Default)]
pub(crate) struct Projector {
    namer: Namer,
    encoding: Encoding,
    recent: Vec<Option<Rc<Part>>>,
}

impl Projector {
    pub fn fingerprint(&mut self, graph: &Graph) -> u128 {
        self.encoding.0.clear();
        self.namer.components(graph, |component, _| component.hash(&mut self.encoding));
        xxh3_128(&self.encoding.0)
    }

    pub fn project(&mut self, graph: &Graph, view: &mut View) -> Projection {
        self.recent.resize(SHARED_PARTS, None);
        let mut parts = Vec::new();
        self.namer.components(graph, |component, sources| {
            self.encoding.0.clear();
            component.hash(&mut self.encoding);
            let hash = xxh3_128(&self.encoding.0);
            let place = &mut self.recent[hash as usize % SHARED_PARTS];
            place.take_if(|part| part.hash != hash);
            let part = place.get_or_insert_with(|| {
                Rc::new(Part::new(hash, component.clone(), |number| {
                    let (vertex, shift) = sources[number];
                    view.value(graph.origins[vertex]).wrapping_add(shift)
                }))
            });
            parts.push(Rc::clone(part));
        });
        Projection { parts: parts.into() }
    }
}

/// The bytes that `Hash` feeds a hasher. Derived implementations give different values different
/// bytes, and no value's bytes are the start of another's.
#[derive(Default)]
struct Encoding(Vec<u8>);

impl Hasher for Encoding {
    #[inline]
    fn write(&mut self, bytes: &[u8]) {
        self.0.extend_from_slice(bytes);
    }

    fn finish(&self) -> u64 {
        xxh3_128(&self.0) as u64
    }
}
