//! Abstract interpretation of Horn clauses: widening and then narrowing, for one cycle of predicates after another.
//!
//! An invariant is a union of cells. States share a cell if they have come the same way, as in Mauborgne and Rival's
//! trace partitioning (2005), and are on the same side of each of some conditions.

use std::collections::BTreeSet;

use indexmap::IndexMap;

use super::{History, Strategy};
use crate::certificate::{Certificate, Fact, Meaning, Split, conjunction};
use crate::effort::{Meter, Result, Stop};
use crate::guess::cell::{Cell, Templates};
use crate::guess::hints::Hints;
use crate::horn::{Call, Rule, System};
use crate::integers::{Formula, Linear, Polyhedron, for_all_cases};

const MAX_CELLS: usize = 160;
const NARROWINGS: u32 = 2;

/// The way that a state has come, and then its side of each split.
type Key = Vec<usize>;
type Cells = IndexMap<Key, Cell>;

pub struct Fixpoint<'a> {
    rules: &'a [Rule],
    strategy: Strategy,
    templates: Vec<Templates>,
    meanings: Certificate,
    hints: &'a mut [Hints],
    meter: &'a Meter<'a>,
}

impl<'a> Fixpoint<'a> {
    pub fn new(
        system: &System,
        rules: &'a [Rule],
        strategy: Strategy,
        hints: &'a mut [Hints],
        meter: &'a Meter,
    ) -> Result<Self> {
        let templates = system
            .predicates
            .iter()
            .zip(&*hints)
            .map(|(it, hints)| Templates::new(it, hints, strategy.terms));
        let meanings = hints
            .iter()
            .map(|hints| Meaning { cases: Vec::new(), splits: strategy.splits(hints) })
            .collect();
        Ok(Self {
            rules,
            strategy,
            templates: templates.collect::<Result<_>>()?,
            meanings,
            hints,
            meter,
        })
    }

    pub fn solve(mut self) -> Result<Certificate> {
        for cycle in cycles(self.rules, self.meanings.len()) {
            self.widen(&cycle)?;
            for &predicate in (0..NARROWINGS).flat_map(|_| &cycle) {
                self.narrow(predicate, &cycle)?;
            }
        }
        Ok(self.meanings)
    }

    fn rules_into(&self, predicates: &[usize]) -> Vec<(usize, &'a Rule, &'a Call)> {
        let heads = self
            .rules
            .iter()
            .enumerate()
            .filter_map(|(number, rule)| Some((number, rule, rule.head.as_ref()?)));
        heads.filter(|(_, _, head)| predicates.contains(&head.predicate)).collect()
    }

    fn widen(&mut self, cycle: &[usize]) -> Result<()> {
        let (rules, mut cells) = (self.rules_into(cycle), vec![Cells::new(); self.meanings.len()]);
        let is_inside = |call: &Call| cycle.contains(&call.predicate);
        // Each job is a rule, and unless that enters the cycle, the position in its body of a case that has changed.
        let mut jobs: BTreeSet<_> = (0..rules.len())
            .filter(|&it| !rules[it].1.body.iter().any(is_inside))
            .map(|it| (it, None))
            .collect();
        while !jobs.is_empty() {
            for (index, changed) in std::mem::take(&mut jobs) {
                let (number, rule, &Call { predicate, .. }) = rules[index];
                let delay = if changed.is_some() { self.strategy.delay } else { u32::MAX };
                for case in self.step(number, rule, changed, cycle, delay, &mut cells[predicate])? {
                    let (cell, cases) =
                        (&cells[predicate][case], &mut self.meanings[predicate].cases);
                    cases.resize(cases.len().max(case + 1), Vec::new());
                    cases[case] = cell.facts(&self.templates[predicate])?;
                    cell.equations().for_each(|sum| self.hints[predicate].note_steady(&sum));
                    for (index, (_, rule, _)) in rules.iter().enumerate() {
                        let uses = rule
                            .body
                            .iter()
                            .enumerate()
                            .filter(|(_, call)| call.predicate == predicate);
                        jobs.extend(uses.map(|(position, _)| (index, Some((position, case)))));
                    }
                }
            }
        }
        Ok(())
    }

    fn narrow(&mut self, predicate: usize, cycle: &[usize]) -> Result<()> {
        let mut cells = Cells::new();
        for (number, rule, _) in self.rules_into(&[predicate]) {
            self.step(number, rule, None, cycle, u32::MAX, &mut cells)?;
        }
        let cases = cells.values().map(|cell| cell.facts(&self.templates[predicate]));
        self.meanings[predicate].cases = cases.collect::<Result<_>>()?;
        Ok(())
    }

    /// Adds what a rule leads to, and gives the cells that have grown. With `only`, one call takes just one case.
    fn step(
        &self,
        number: usize,
        rule: &Rule,
        only: Option<(usize, usize)>,
        cycle: &[usize],
        delay: u32,
        cells: &mut Cells,
    ) -> Result<BTreeSet<usize>> {
        let (mut premises, mut grown) = (Vec::new(), BTreeSet::new());
        let Some(head) = &rule.head else { return Ok(grown) };
        for (position, call) in rule.body.iter().enumerate() {
            let cases: &[Vec<Fact>] = &self.meanings[call.predicate].cases;
            let cases = only
                .filter(|only| only.0 == position)
                .map_or(cases, |(_, case)| &cases[case..=case]);
            premises.push(Formula::Any(
                cases
                    .iter()
                    .map(|facts| conjunction(facts, &call.arguments))
                    .collect::<Result<_>>()?,
            ));
        }
        premises.push(rule.condition.clone());
        let way = match self.strategy.history {
            History::None => 0,
            History::Entry => [&[head.predicate], cycle]
                .iter()
                .filter(|from| rule.body.iter().any(|call| from.contains(&call.predicate)))
                .count(),
            History::Path => number,
        };
        let (templates, splits) =
            (&self.templates[head.predicate], &self.meanings[head.predicate].splits);
        let mut include = |key: &Key, states: &mut Polyhedron| {
            let image: Vec<_> =
                head.arguments.iter().map(|sum| states.reduce(sum)).collect::<Result<_>>()?;
            let entry = cells.entry(key.clone());
            let (case, is_new) = (entry.index(), matches!(entry, indexmap::map::Entry::Vacant(_)));
            let has_grown = entry
                .or_insert_with(|| Cell::empty(&image, templates))
                .include(states, &image, templates, delay, self.meter)?;
            grown.extend((has_grown || is_new).then_some(case));
            if case < MAX_CELLS { Ok(()) } else { Err(Stop::TooLarge) }
        };
        for_all_cases(rule.space(), &premises, self.meter, &mut |states| {
            for_all_sides(states, splits, &head.arguments, &mut vec![way], self.meter, &mut include)
        })?;
        Ok(grown)
    }
}

fn for_all_sides(
    states: &mut Polyhedron,
    splits: &[Split],
    arguments: &[Linear],
    key: &mut Key,
    meter: &Meter,
    visit: &mut dyn FnMut(&Key, &mut Polyhedron) -> Result<()>,
) -> Result<bool> {
    let [split, rest @ ..] = splits else { return visit(key, states).map(|()| true) };
    for (index, side) in split.sides(arguments)?.into_iter().enumerate() {
        key.push(index);
        for_all_cases(states.clone(), &[side], meter, &mut |part| {
            for_all_sides(part, rest, arguments, key, meter, visit)
        })?;
        key.pop();
    }
    Ok(true)
}

/// The strongly connected sets of predicates, each after those that it depends on.
fn cycles(rules: &[Rule], count: usize) -> Vec<Vec<usize>> {
    let edges = rules.iter().flat_map(|rule| {
        rule.head
            .iter()
            .flat_map(|head| rule.body.iter().map(|call| (call.predicate, head.predicate)))
    });
    let edges: BTreeSet<_> = edges.collect();
    let sources_of = |predicate| {
        let (mut found, mut pending) = (BTreeSet::from([predicate]), vec![predicate]);
        while let Some(next) = pending.pop() {
            pending.extend(
                edges
                    .iter()
                    .filter(|edge| edge.1 == next && found.insert(edge.0))
                    .map(|edge| edge.0),
            );
        }
        (found.len(), found, predicate)
    };
    let mut all: Vec<_> = (0..count).map(sources_of).collect();
    all.sort();
    all.chunk_by(|a, b| a.1 == b.1)
        .map(|cycle| cycle.iter().map(|member| member.2).collect())
        .collect()
}
