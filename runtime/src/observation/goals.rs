//! The conditions of which a program asks whether they can hold.

use rustc_hash::FxHashSet;
use symjit_domains::semantics::Comparison;
use symjit_domains::{Reasoner, Value};
use symjit_ir::abi::Site;

use crate::Runtime;

/// What all paths so far have shown of them.
#[derive(Clone, Default, Debug)]
pub struct Goals {
    met: FxHashSet<Site>,
    /// Those that a path may have met.
    doubtful: FxHashSet<Site>,
}

impl Goals {
    /// Whether some path has met the goal at a site, if that is known.
    pub fn is_met(&self, site: Site) -> Option<bool> {
        let is_met = self.met.contains(&site);
        (is_met || !self.doubtful.contains(&site)).then_some(is_met)
    }

    /// Adds what other paths have shown.
    pub fn absorb(&mut self, other: Self) {
        self.met.extend(other.met);
        self.doubtful.extend(other.doubtful);
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    /// What is known of the program's goals.
    pub fn goals(&self) -> &Goals {
        &self.goals
    }

    pub(crate) fn cover(&mut self, condition: Value, site: Site) {
        if self.goals.met.contains(&site) {
            return;
        }
        let is_possible = match self.compare_with(Comparison::Ne, condition, 0) {
            Value::Concrete(bit) => Ok(bit.value() != 0),
            Value::Abstract(handle) => self.domain.possible(handle, true),
        };
        match is_possible {
            Ok(false) => {}
            Ok(true) if D::NEVER_APPROXIMATES => _ = self.goals.met.insert(site),
            _ => _ = self.goals.doubtful.insert(site),
        }
    }
}
