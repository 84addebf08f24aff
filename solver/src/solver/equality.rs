//! Comparing the symbolic parts of states.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;
use xxhash_rust::xxh3::{Xxh3Default, xxh3_128};

use super::Solver;
use super::inclusion::{self, Source};
use crate::path::Path;
use crate::projection::{Gatherer, Part, Projection, Projector};
use crate::term::Term;
use crate::values::ValueSet;
use crate::view::View;

/// With fewer live terms than this, all get the normal form that lets `x` match `y + 1`.
const MANY_TERMS: usize = 8;
/// How many verdicts on inclusion are kept. More takes memory, and repeats fewer proofs.
const MAX_REMEMBERED: usize = 1 << 18;
/// The prover is replaced once it has this many terms. That frees memory, and loses what it has learnt.
const MAX_PROVER_TERMS: usize = 1 << 17;

/// What a solver keeps for comparing states.
#[derive(Default)]
pub(super) struct Equality {
    gatherer: Gatherer,
    /// The path version, live terms and limit of the graph. A state is often hashed, then projected.
    gathered: Option<(u64, SmallVec<[Term; 16]>, usize)>,
    projector: Projector,
    /// Answers the queries of subsumption, so that their terms stay out of the main arena.
    prover: Option<Box<Solver>>,
    /// By a hash of the parts compared.
    verdicts: FxHashMap<u128, Verdict>,
}

#[derive(Clone, Copy)]
enum Verdict {
    Known(bool),
    /// With the budget that was not enough.
    Open(u64),
}

impl Solver {
    /// A hash of the tuples of values that `live` can have on `path`: equal hashes mean equal sets
    /// of tuples. It ignores the names of variables, and facts that `live` does not depend on.
    ///
    /// Returns `None` if that takes visiting more than `limit` terms and facts.
    pub fn fingerprint(&mut self, path: &Path, live: &[Term], limit: usize) -> Option<u128> {
        let (rest, bytes) = self.set_lone_bytes_apart(path, live);
        let live = rest.as_deref().unwrap_or(live);
        if live.is_empty() {
            return Some(bytes);
        }
        self.gather(path, live, limit)?;
        self.scratch.work += 5 * self.equality.gatherer.graph.vertices.len() as u64;
        Some(self.equality.projector.fingerprint(&self.equality.gatherer.graph) ^ bytes)
    }

    /// Hashes the bytes among many terms that nothing relates to any other, such as the input that a parser has yet
    /// to read. They need no graph. Also gives the other terms, if there are any such bytes.
    fn set_lone_bytes_apart(&mut self, path: &Path, live: &[Term]) -> (Option<Vec<Term>>, u128) {
        let terms = &self.terms;
        let is_lone = |&term: &Term| {
            terms.width(term) == 8 && terms.is_variable(term) && path.user_count(term) == 0
        };
        let mut lone: Vec<_> = (0..)
            .zip(live)
            .filter(|_| live.len() >= MANY_TERMS)
            .filter(|it| is_lone(it.1))
            .collect();
        if lone.is_empty() {
            return (None, 0);
        }
        // A variable is in no other term if it is outside their spans, and is not there twice.
        let spans =
            live.iter().filter(|term| !is_lone(term)).map(|&term| terms.variable_span(term));
        let spans: SmallVec<[_; 8]> = spans.collect();
        let mut sorted: Vec<_> = lone.iter().map(|it| *it.1).collect();
        sorted.sort_unstable();
        let repeated: SmallVec<[_; 4]> =
            sorted.windows(2).filter(|pair| pair[0] == pair[1]).map(|pair| pair[0]).collect();
        lone.retain(|&(_, term)| {
            let is_inside = |span: &(u32, u32)| (span.0..=span.1).contains(&term.index().get());
            !spans.iter().any(is_inside) && repeated.binary_search(term).is_err()
        });
        self.scratch.work += (live.len() + lone.len() * spans.len() / 8) as u64;
        let mut encoding = Vec::with_capacity(8 * lone.len());
        for &(position, &term) in &lone {
            let runs = path
                .values(term)
                .filter(|values| !values.is_full())
                .map_or(&[][..], ValueSet::runs);
            encoding.extend([position, runs.len() as u32].map(u32::to_le_bytes).as_flattened());
            encoding.extend(runs.iter().flat_map(|run| [run.0 as u8, run.1 as u8]));
        }
        let mut taken = lone.iter().map(|it| it.0).peekable();
        let rest = (0..).zip(live).filter(|(position, _)| taken.next_if_eq(position).is_none());
        (Some(rest.map(|it| *it.1).collect()), xxh3_128(&encoding))
    }

    /// What `path` says about `live`, for [`Solver::subsumes`]. Returns `None` if that takes
    /// visiting more than `limit` terms and facts.
    pub fn project(&mut self, path: &Path, live: &[Term], limit: usize) -> Option<Projection> {
        self.gather(path, live, limit)?;
        let Equality { gatherer, projector, .. } = &mut self.equality;
        self.scratch.work += 10 * gatherer.graph.vertices.len() as u64;
        let mut view = View { terms: &self.terms, path, scratch: &mut self.scratch };
        Some(projector.project(&gatherer.graph, &mut view))
    }

    fn gather(&mut self, path: &Path, live: &[Term], limit: usize) -> Option<()> {
        let Equality { gatherer, gathered, .. } = &mut self.equality;
        if gathered
            .as_ref()
            .is_some_and(|last| (last.0, &last.1[..], last.2) == (path.version(), live, limit))
        {
            return Some(());
        }
        *gathered = None;
        gatherer.gather(
            (&mut self.terms, &mut self.facts, &mut self.scratch),
            path,
            live,
            limit,
        )?;
        self.scratch.work += gatherer.graph.eliminate();
        *gathered = Some((path.version(), SmallVec::from_slice(live), limit));
        Some(())
    }

    /// True only if `old` allows every tuple of values that `new` does. False if it does not, or
    /// if showing it takes much more than `budget`, in the units of [`Solver::effort`].
    ///
    /// Only the embedded solver is used, so the answer does not depend on what is installed.
    pub fn subsumes(&mut self, old: &Projection, new: &Projection, budget: u64) -> bool {
        let count = new.len();
        self.scratch.work += 3 + 2 * count as u64;
        if old.len() != count {
            return false;
        }
        let mut sources: SmallVec<[Source; 16]> = SmallVec::with_capacity(count);
        for part in &new.parts {
            sources.extend(part.component.slots.iter().map(|&(slot, edge)| Source {
                slot,
                part,
                edge,
            }));
        }
        sources.sort_unstable_by_key(|source| source.slot);
        // The parts of `old` are independent, so each needs to allow only its own slots' values.
        let mut open = SmallVec::<[&Part; 4]>::new();
        for part in &old.parts {
            match inclusion::without_query(part, &sources, &mut self.scratch.work) {
                Some(true) => {}
                Some(false) => return false,
                None => open.push(part),
            }
        }
        open.sort_by_key(|part| part.order.len());
        let limit = self.effort().saturating_add(budget);
        open.into_iter()
            .all(|part| self.includes(part, &sources, limit.saturating_sub(self.effort())))
    }

    fn includes(&mut self, old: &Part, sources: &[Source], budget: u64) -> bool {
        let mut hasher = Xxh3Default::new();
        hasher.update(&old.hash.to_le_bytes());
        for &(slot, _) in &old.component.slots {
            hasher.update(&sources[slot].part.hash.to_le_bytes());
        }
        let key = hasher.digest128();
        self.scratch.work += 10;
        let Equality { prover, verdicts, .. } = &mut self.equality;
        match verdicts.get(&key) {
            Some(&Verdict::Known(verdict)) => return verdict,
            Some(&Verdict::Open(tried)) if budget / 2 <= tried => return false,
            _ => {}
        }
        prover.take_if(|prover| prover.terms.count() > MAX_PROVER_TERMS);
        let prover = prover
            .get_or_insert_with(|| Box::new(Self::with_backends(self.backends.only_embedded())));
        let before = prover.effort();
        let verdict = inclusion::prove(prover, old, sources, budget);
        self.scratch.work += prover.effort() - before;
        if verdicts.len() == MAX_REMEMBERED {
            verdicts.clear();
        }
        verdicts.insert(key, verdict.map_or(Verdict::Open(budget), Verdict::Known));
        verdict == Some(true)
    }
}
