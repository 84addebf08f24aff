//! The values of terms with one variable of at most a byte, for each value of that.

use rustc_hash::FxHashMap;

use crate::semantics::{Bits, evaluate, mask};
use crate::term::{Node, Term, Terms};
use crate::values::ValueSet;

/// A term with more new parts is not tabulated: the table would cost more than the queries that it saves.
const MAX_NEW_COLUMNS: usize = 2048;
/// The columns are dropped when there are this many, which take 32 MB.
const MAX_COLUMNS: usize = 1 << 14;

/// Conditions that differ only at the top share the columns of their parts.
#[derive(Default)]
pub(super) struct Columns {
    columns: FxHashMap<Term, Box<[u64]>>,
    pub effort: u64,
}

impl Columns {
    /// The values of its one variable, which has `width` bits, that make a condition true.
    pub fn satisfying(&mut self, terms: &Terms, condition: Term, width: u8) -> Option<ValueSet> {
        if self.columns.len() > MAX_COLUMNS {
            self.columns.clear();
        }
        let (limit, visits) = (self.columns.len() + MAX_NEW_COLUMNS, std::cell::Cell::new(0));
        // Counting on the way down too stops the walk early in a deep term.
        let is_spent = || visits.get() > 8 * MAX_NEW_COLUMNS;
        let is_done = |this: &Self, term| {
            visits.set(visits.get() + 1);
            is_spent() || terms.as_constant(term).is_some() || this.columns.contains_key(&term)
        };
        let add = |this: &mut Self, term, node| {
            if is_spent() || this.columns.len() == limit {
                return Err(());
            }
            this.effort += 10 + mask(width) / 4;
            let column = this.column(terms, node, width);
            this.columns.insert(term, column);
            Ok(())
        };
        terms.walk(condition, self, is_done, add).ok()?;
        let holds = self.columns.get(&condition)?.iter().zip(0..).filter(|row| *row.0 == 1);
        Some(ValueSet::from_runs(holds.map(|(_, value)| (value, value)), width))
    }

    fn column(&self, terms: &Terms, node: Node, width: u8) -> Box<[u64]> {
        let Node::Apply(op, operands) = node else { return (0..=mask(width)).collect() };
        let parts = operands.map(|operand| match terms.as_constant(operand) {
            Some(bits) => (&[][..], bits),
            None => (&self.columns[&operand][..], Bits::new(0, terms.width(operand))),
        });
        let row = |row: usize| {
            let values = parts.map(|(column, constant)| {
                column.get(row).map_or(constant, |&value| Bits::new(value, constant.width()))
            });
            evaluate(op, &values[..operands.len()]).value()
        };
        (0..=mask(width) as usize).map(row).collect()
    }
}
