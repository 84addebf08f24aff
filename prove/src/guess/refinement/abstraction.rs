//! The states that some predicates can tell apart. Each is the set of those that are sure to hold, which is the
//! Cartesian abstraction of Ball, Podelski and Rajamani (2001). They are found breadth first, so a path is short.

use std::collections::BTreeSet;

use indexmap::IndexSet;

use super::Predicates;
use crate::certificate::{Certificate, Fact, Meaning, conjunction};
use crate::effort::{Meter, Result, Stop};
use crate::horn::Rule;
use crate::integers::{Linear, Polyhedron, for_all_cases};

const MAX_STATES: usize = 2000;

/// One use of a clause.
#[derive(Clone)]
pub struct Link {
    pub clause: usize,
    /// For each call in its body, the position of the link that supplies it.
    pub premises: Vec<usize>,
}

/// A way to a fault, which is its last link. Each link comes after its premises.
pub type Derivation = Vec<Link>;

pub enum Reached {
    Fixpoint(Certificate),
    Fault(Derivation),
}

struct State {
    predicate: usize,
    facts: Vec<Fact>,
    /// Its premises are states.
    link: Link,
}

/// Those of some facts that hold of the arguments in all of a polyhedron.
pub fn implied(
    states: &mut Polyhedron,
    facts: &IndexSet<Fact>,
    arguments: &[Linear],
    meter: &Meter,
) -> Result<Vec<Fact>> {
    let mut found = Vec::new();
    for fact in facts {
        let sum = states.reduce(&fact.sum().of(arguments)?)?;
        let mut never_has_sign =
            |sign| Ok(states.maximum(&sum.scaled(sign)?, meter)?.is_some_and(|most| most <= 0));
        let holds = match *fact {
            Fact::Nonnegative(_) => never_has_sign(-1)?,
            Fact::Zero(_) => never_has_sign(-1)? && never_has_sign(1)?,
            Fact::Multiple(_, modulus) => sum.clone().modulo(modulus) == Linear::default(),
        };
        found.extend(holds.then(|| fact.clone()));
    }
    Ok(found)
}

struct Exploration<'a> {
    rules: &'a [Rule],
    predicates: &'a Predicates,
    states: Vec<State>,
    fault: Option<Link>,
    meter: &'a Meter<'a>,
}

/// Also gives the number of states.
pub fn explore(rules: &[Rule], predicates: &Predicates, meter: &Meter) -> Result<(usize, Reached)> {
    let mut this = Exploration { rules, predicates, states: Vec::new(), fault: None, meter };
    let mut latest = None;
    while latest < Some(this.states.len()) {
        this.apply_rules(latest)?;
        if let Some(fault) = this.fault.take() {
            return Ok((this.states.len(), Reached::Fault(this.derivation(fault))));
        }
        latest = Some(latest.map_or(0, |done| done + 1));
    }
    let (count, mut certificate) = (this.states.len(), vec![Meaning::default(); predicates.len()]);
    this.states.into_iter().for_each(|state| certificate[state.predicate].cases.push(state.facts));
    Ok((count, Reached::Fixpoint(certificate)))
}

impl Exploration<'_> {
    /// Applies each rule in all the ways in which this state is the latest premise, or those that have none.
    fn apply_rules(&mut self, latest: Option<usize>) -> Result<()> {
        let wanted = latest.map(|state| self.states[state].predicate);
        for (clause, rule) in self.rules.iter().enumerate() {
            if wanted.map_or(rule.body.is_empty(), |wanted| {
                rule.body.iter().any(|call| call.predicate == wanted)
            }) {
                let mut link = Link { clause, premises: Vec::new() };
                if !self.complete(&mut link, latest, &rule.space())? {
                    break;
                }
            }
        }
        Ok(())
    }

    /// Tries each state as the next premise of a link. It tells whether there has been no fault.
    fn complete(
        &mut self,
        link: &mut Link,
        latest: Option<usize>,
        known: &Polyhedron,
    ) -> Result<bool> {
        let (rule, meter) = (&self.rules[link.clause], self.meter);
        let Some(call) = rule.body.get(link.premises.len()) else {
            let is_new = latest.is_none_or(|latest| link.premises.contains(&latest));
            let condition = std::slice::from_ref(&rule.condition);
            return Ok(!is_new
                || for_all_cases(known.clone(), condition, meter, &mut |states| {
                    self.conclude(link, states)
                })?);
        };
        for state in 0..latest.map_or(0, |latest| latest + 1) {
            if self.states[state].predicate == call.predicate {
                let facts = [conjunction(&self.states[state].facts, &call.arguments)?];
                link.premises.push(state);
                let is_safe = for_all_cases(known.clone(), &facts, meter, &mut |known| {
                    self.complete(link, latest, known)
                })?;
                link.premises.pop();
                if !is_safe {
                    return Ok(false);
                }
            }
        }
        Ok(true)
    }

    fn conclude(&mut self, link: &Link, states: &mut Polyhedron) -> Result<bool> {
        let Some(head) = &self.rules[link.clause].head else {
            self.fault = Some(link.clone());
            return Ok(false);
        };
        let facts = implied(states, &self.predicates[head.predicate], &head.arguments, self.meter)?;
        let covers = |old: &State| {
            old.predicate == head.predicate && old.facts.iter().all(|fact| facts.contains(fact))
        };
        if !self.states.iter().any(covers) {
            self.states.push(State { predicate: head.predicate, facts, link: link.clone() });
        }
        if self.states.len() < MAX_STATES { Ok(true) } else { Err(Stop::TooLarge) }
    }

    fn derivation(&self, fault: Link) -> Derivation {
        let (mut needed, mut pending) = (BTreeSet::new(), fault.premises.clone());
        while let Some(state) = pending.pop() {
            if needed.insert(state) {
                pending.extend(&self.states[state].link.premises);
            }
        }
        let renumber = |link: &Link| Link {
            clause: link.clause,
            premises: link.premises.iter().map(|state| needed.range(..state).count()).collect(),
        };
        needed.iter().map(|&state| &self.states[state].link).chain([&fault]).map(renumber).collect()
    }
}
