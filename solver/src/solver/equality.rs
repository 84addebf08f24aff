//! Comparing the symbolic parts of states.

use std::hash::Hash;

use xxhash_rust::xxh3::Xxh3Default;

use super::Solver;
use crate::fact::Fact;
use crate::path::Path;
use crate::program::Program;
use crate::term::Term;
use crate::values::ValueSet;

/// Some live terms, with only the constraints that they depend on.
#[derive(Clone, Debug)]
pub struct Projection(u128);

impl Solver {
    /// A hash of the tuples of values that `live` can have on `path`. Equal hashes mean equal sets.
    /// Returns `None` if that takes more than `limit` nodes.
    pub fn fingerprint(&mut self, path: &Path, live: &[Term], limit: usize) -> Option<u128> {
        let whole = |&subject: &Term| Fact {
            subject,
            values: path
                .values(subject)
                .cloned()
                .unwrap_or(ValueSet::full(self.terms.width(subject))),
        };
        let mut facts: Vec<Fact> = live.iter().map(whole).collect();
        for i in 0..live.len() {
            let slice = path.slice(&self.terms, &facts[i]);
            facts.extend(slice);
            if facts.len() > limit {
                return None;
            }
        }
        let mut hasher = Xxh3Default::new();
        (live.len(), Program::compile(&self.terms, &facts, limit)?.0).hash(&mut hasher);
        Some(hasher.digest128())
    }

    /// What `path` says about `live`. Returns `None` if that takes more than `limit` nodes.
    pub fn project(&mut self, path: &Path, live: &[Term], limit: usize) -> Option<Projection> {
        self.fingerprint(path, live, limit).map(Projection)
    }

    /// True only if `old` allows every tuple of values that `new` does.
    pub fn subsumes(&mut self, old: &Projection, new: &Projection, _budget: u64) -> bool {
        old.0 == new.0
    }
}
