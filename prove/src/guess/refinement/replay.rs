//! Replays an abstract path with terms.

use symjit_solver::Term;
use symjit_solver::semantics::Comparison;

use super::abstraction::Derivation;
use crate::effort::{Meter, Result, Stop};
use crate::guess::Suspect;
use crate::guess::unfolding::{Scope, Trace, Unfolder};
use crate::horn::{Role, System};

/// A summary may be used twice at each level of a recursion, so a path can be much longer than its derivation.
const MAX_LINKS: usize = 1000;

struct Replay<'a> {
    system: &'a System,
    path: &'a Derivation,
    unfolder: &'a mut Unfolder,
    trace: Trace,
    truths: Vec<Term>,
    links: usize,
}

/// Inputs for a path, unless it is spurious. Any element of an array but the one that stands for all is arbitrary here.
pub fn inputs(
    system: &System,
    path: &Derivation,
    unfolder: &mut Unfolder,
    meter: &Meter,
) -> Result<Option<Suspect>> {
    let mut replay =
        Replay { system, path, unfolder, trace: Trace::default(), truths: Vec::new(), links: 0 };
    replay.unfold(path.len() - 1, None)?;
    let Replay { unfolder, mut trace, truths, .. } = replay;
    Ok(unfolder.assume(&mut trace, &truths, meter)?.then(|| unfolder.suspect(&trace)))
}

impl Replay<'_> {
    /// Gives the arguments of a link's head. Inside a call that returns, `call` starts with that call's arguments, and
    /// takes the place of whatever first led to the function.
    fn unfold(&mut self, link: usize, call: Option<&[Term]>) -> Result<Vec<Term>> {
        self.links += 1;
        if self.links > MAX_LINKS {
            return Err(Stop::TooLarge);
        }
        let (System { exprs, predicates, clauses, .. }, link) = (self.system, &self.path[link]);
        let (clause, mut scope) = (&clauses[link.clause], Scope::default());
        for position in 0..=clause.body.len() {
            let asked = clause.inputs.iter().filter(|input| input.1 == position);
            let asked = asked.map(|input| self.unfolder.term(exprs, &mut scope, input.0)).collect();
            self.trace.add(asked, None);
            let Some(application) = clause.body.get(position) else { break };
            let (premise, arguments) = (link.premises[position], &application.arguments);
            match (predicates[application.predicate].role, call) {
                (Role::Return, _) => {
                    let ours = self.unfolder.terms(exprs, &mut scope, arguments);
                    for (&ours, theirs) in ours.iter().zip(self.unfold(premise, Some(&ours))?) {
                        self.truths.push(self.unfolder.compare(Comparison::Eq, ours, theirs));
                    }
                }
                _ if position > 0 => {}
                (Role::Call, Some(call)) => {
                    scope.extend(arguments.iter().copied().zip(call.iter().copied()))
                }
                _ => scope.extend(arguments.iter().copied().zip(self.unfold(premise, call)?)),
            }
        }
        self.truths.extend(self.unfolder.terms(exprs, &mut scope, &clause.guards));
        Ok(clause
            .head
            .iter()
            .flat_map(|head| self.unfolder.terms(exprs, &mut scope, &head.arguments))
            .collect())
    }
}
