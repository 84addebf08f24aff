//! Conditions restated as "this term has one of these values".
//!
//! `x + 1 < 10`, `x != 3` and `(long) x * 4 >= 8` all become sets of values of `x`, so that the path
//! can intersect them and keep a single fact.

mod columns;
mod narrow;

use std::time::{Duration, Instant};

use rustc_hash::FxHashMap;

use self::columns::Columns;
use crate::fact::Fact;
use crate::range::Order;
use crate::semantics::{BinaryOp, Bits, Comparison, Op, mask};
use crate::term::{Term, Terms};
use crate::values::ValueSet;

/// How many levels of `and` and `or` are searched for a common subject. Each level may double the work.
const MAX_CONNECTIVES: u8 = 3;
/// A condition on one variable this narrow is tried on each of its values. Each further bit doubles the cost.
const MAX_TABULATED_WIDTH: u8 = 8;

/// Turns conditions into facts.
#[derive(Default)]
pub(crate) struct Facts {
    /// For conditions on one narrow variable, the values that make them true.
    tables: FxHashMap<Term, Option<ValueSet>>,
    /// The last condition with its fact: each branch asks about the same one several times.
    last: Option<(Term, Fact)>,
    columns: Columns,
    /// The time that tabulating has taken.
    pub time: Duration,
}

impl Facts {
    pub fn effort(&self) -> u64 {
        self.columns.effort
    }

    /// A fact that is true exactly when `condition` is `holds`.
    #[inline]
    pub fn of(&mut self, terms: &mut Terms, condition: Term, holds: bool) -> Fact {
        let fact = match &self.last {
            Some((last, fact)) if *last == condition => fact,
            _ => {
                let fact = restate(terms, condition, MAX_CONNECTIVES);
                let fact = self.tabulate(terms, condition, fact.subject).unwrap_or(fact);
                &self.last.insert((condition, fact)).1
            }
        };
        let values = if holds { fact.values.clone() } else { fact.values.complement() };
        Fact { subject: fact.subject, values }
    }

    fn tabulate(&mut self, terms: &Terms, condition: Term, subject: Term) -> Option<Fact> {
        let &[variable] = terms.few_variables(subject)? else { return None };
        let width = terms.width(variable);
        if variable == subject || width > MAX_TABULATED_WIDTH {
            return None;
        }
        let table = self.tables.entry(condition).or_insert_with(|| {
            let is_alone = terms.few_variables(condition) == Some(&[variable]);
            let started = Instant::now();
            let table = self.columns.satisfying(terms, is_alone.then_some(condition)?, width);
            self.time += started.elapsed();
            table
        });
        Some(Fact { subject: variable, values: table.clone()? })
    }
}

/// A fact that is true exactly when `condition` is.
fn restate(terms: &mut Terms, condition: Term, connectives: u8) -> Fact {
    let (condition, holds) = match terms.with_constant(condition, BinaryOp::Xor) {
        Some((positive, 1)) => (positive, false),
        _ => (condition, true),
    };
    let fact = match terms.as_apply(condition) {
        Some((Op::Compare(comparison), [a, b, _])) => restate_comparison(terms, comparison, a, b),
        Some((Op::Binary(op @ (BinaryOp::And | BinaryOp::Or)), [a, b, _])) if connectives > 0 => {
            let [a, b] = [a, b].map(|operand| restate(terms, operand, connectives - 1));
            let combine =
                if op == BinaryOp::And { ValueSet::intersection } else { ValueSet::union };
            (a.subject == b.subject).then(|| Fact { values: combine(&a.values, &b.values), ..a })
        }
        _ => None,
    };
    let fact = fact.unwrap_or_else(|| Fact::literal(condition, true));
    if holds { fact } else { Fact { values: fact.values.complement(), ..fact } }
}

fn restate_comparison(terms: &mut Terms, comparison: Comparison, a: Term, b: Term) -> Option<Fact> {
    let width = terms.width(a);
    let order = match comparison {
        Comparison::Ult => Order::Unsigned,
        Comparison::Slt => Order::Signed,
        Comparison::Eq => {
            let (subject, value) = match terms.as_constant(b) {
                Some(value) => (a, value),
                None => (terms.binary(BinaryOp::Sub, a, b), Bits::new(0, width)),
            };
            return Some(Fact { subject, values: ValueSet::only(value) }.peeled(terms));
        }
        _ => return None,
    };
    let rank = |term| Some(terms.as_constant(term)?.value() ^ order.bias(width));
    let (subject, excluded) = match (rank(a), rank(b)) {
        (_, Some(bound)) => (a, ValueSet::ranked(bound, mask(width), order, width)),
        (Some(bound), _) => (b, ValueSet::ranked(0, bound, order, width)),
        _ => return None,
    };
    Some(Fact { subject, values: excluded.complement() }.peeled(terms))
}
