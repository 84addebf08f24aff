//! The values of a term that depends on few bytes.

use super::Solver;
use crate::path::Path;
use crate::term::Term;
use crate::values::ValueSet;

/// The most combinations of values of the bytes other than the last.
const MAX_COMBINATIONS: u64 = 1 << 15;

/// A term as a function of bytes. `T` is the name of one.
pub enum Tabulation<T> {
    /// Only this one is still open. Each row has a value of it and the term's, in order. Some rows may be impossible.
    Rows(T, Vec<(u64, u64)>),
    /// Several are, and this one came first.
    Needs(T),
}

impl Solver {
    /// `None` unless `term` depends on few bytes, which can have few values on `path`.
    pub fn tabulate(&mut self, path: &Path, term: Term) -> Option<Tabulation<Term>> {
        let mut open = Vec::new();
        for &variable in self.terms.few_variables(term)? {
            let full = ValueSet::full(self.terms.width(variable));
            let values = path.values(variable).cloned().unwrap_or(full);
            open.extend((values.single().is_none()).then_some((variable, values)));
        }
        open.sort_by_key(|(variable, _)| *variable);
        let ((last, values), others) = open.split_last()?;
        if open.iter().any(|(_, values)| values.width() > 8)
            || others.iter().map(|(_, values)| values.count()).product::<u64>() > MAX_COMBINATIONS
        {
            return None;
        } else if let Some(&(first, _)) = others.first() {
            return Some(Tabulation::Needs(first));
        }
        let (mut view, oldest) = (self.view(path), last.index().get());
        view.scratch.trial.forget_from(0);
        let row = |input| {
            view.scratch.trial.forget_from(oldest);
            (input, view.trial_value(term, |variable| (variable == *last).then_some(input), oldest))
        };
        let inputs = values.runs().iter().flat_map(|&(first, last)| first..=last);
        Some(Tabulation::Rows(*last, inputs.map(row).collect()))
    }
}
