//! Abstract interpretation along one path, with any domains of a [`Catalogue`].
//!
//! A handle names a node of the [`graph`], and the path maps nodes to estimates. Registers and memory hold only
//! handles, so refining a node refines each copy of the value. Operations compute estimates [`forward`], `assume`
//! carries them [`backward`], and zones add [`relations`] between nodes.

mod backward;
mod conversion;
mod equality;
mod estimate;
mod forward;
mod graph;
mod invariant;
mod reasoner;
mod relations;

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};
use symjit_solver::Solver;

use self::estimate::{Estimate, Lattice};
use self::graph::{Graph, LatticeId, ValueDef};
pub use self::invariant::Invariant;
use self::invariant::Origin;
use crate::product::Product;
use crate::zone::Zone;
use crate::{Catalogue, Handle, List, PersistentMap, TermDomain, UnknownDomain, catalogue};

/// Values in any of the domains of a [`Catalogue`], their products, and terms, all in one run.
pub struct Abstraction {
    catalogue: Catalogue,
    terms: TermDomain,
    graph: Graph,
    /// The first is for the values of invariants that name no lattice themselves.
    lattices: Vec<Lattice>,
    by_name: FxHashMap<String, LatticeId>,
    /// The domain of inputs. `None` is the term domain.
    default: Option<LatticeId>,
    /// What was known of the leaves when they were made.
    initials: IndexSet<Estimate, FxBuildHasher>,
    leaves: u32,
    /// No path has made more variables of the term domain.
    variables: u32,
    path: Path,
    work: u64,
}

/// What a path knows, apart from its terms.
#[derive(Clone, Default)]
struct Path {
    known: PersistentMap<Known>,
    /// Counts refinements. An estimate from an earlier epoch is sound, but its operands may allow a better one.
    epoch: u32,
    zone: Rc<Zone>,
    /// The conditions that the path has assumed and did not know already, newest first.
    assumed: List<(Handle, bool)>,
    /// The invariant that the path started from, if any.
    origin: Option<Rc<Origin>>,
    is_approximate: bool,
    /// Whether some value has turned out to have no possible value at all.
    is_contradictory: bool,
}

#[derive(Clone)]
struct Known {
    estimate: Estimate,
    epoch: u32,
}

impl Abstraction {
    /// Starts with `spec` as the domain of inputs: `term`, or a name or product of the catalogue.
    ///
    /// # Errors
    /// If `spec` is none of these.
    pub fn new(
        catalogue: &Catalogue,
        spec: &str,
        terms: TermDomain,
    ) -> Result<Self, UnknownDomain> {
        let default = (spec != catalogue::TERM).then(|| catalogue.product(spec)).transpose()?;
        Ok(Self::with_default(catalogue.clone(), default, terms))
    }

    pub(crate) fn with_default(
        catalogue: Catalogue,
        default: Option<Product<'static>>,
        terms: TermDomain,
    ) -> Self {
        Self {
            catalogue,
            terms,
            graph: Graph::default(),
            default: default.is_some().then_some(LatticeId(0)),
            lattices: vec![Rc::new(default.unwrap_or_else(catalogue::intervals))],
            by_name: FxHashMap::default(),
            initials: IndexSet::default(),
            leaves: 0,
            variables: 0,
            path: Path::default(),
            work: 0,
        }
    }

    /// The solver of the term domain, for its name and statistics.
    pub fn solver(&self) -> &Solver {
        self.terms.solver()
    }

    fn lattice(&self, id: LatticeId) -> &Lattice {
        &self.lattices[id.0 as usize]
    }

    /// The lattice of a node, or the fallback for a constant or a term.
    fn lattice_of(&self, value: Handle) -> &Lattice {
        self.lattice(self.graph.lattice(value).unwrap_or(LatticeId(0)))
    }

    fn intern(&mut self, product: &Product<'static>) -> LatticeId {
        let place =
            self.lattices.iter().position(|lattice| **lattice == *product).unwrap_or_else(|| {
                self.lattices.push(Rc::new(product.clone()));
                self.lattices.len() - 1
            });
        LatticeId(place as u32)
    }

    fn leaf(&mut self, initial: Estimate, lattice: LatticeId) -> Handle {
        let width = initial.width();
        self.leaves += 1;
        let node = ValueDef::Leaf {
            number: self.leaves,
            initial: self.initials.insert_full(initial).0 as u32,
        };
        self.graph.insert(node, width, Some(lattice))
    }

    /// What the path last found out about a value.
    fn stored(&self, value: Handle) -> Estimate {
        match (self.graph.node(value), self.path.known.get(&value)) {
            (ValueDef::Constant(bits), _) => Estimate::Constant(*bits),
            (_, Some(known)) => known.estimate.clone(),
            (ValueDef::Leaf { initial, .. }, None) => self.initials[*initial as usize].clone(),
            _ => Estimate::top(self.lattice_of(value), self.graph.width(value)),
        }
    }

    fn store(&mut self, value: Handle, estimate: Estimate) {
        self.path.known.insert_mut(value, Known { estimate, epoch: self.path.epoch });
    }
}
