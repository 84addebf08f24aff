//! The conditions of `cover!`, and whether they can hold.

use std::fmt::{self, Display, Formatter};

use symjit_explore::Call;
use symjit_ir::abi::Site;
use symjit_ir::interface::Service;
use symjit_runtime::Goals;
use symjit_transform::constant_string;

use super::{Describer, Goal, Report};
use crate::snippet::printable;

/// From the least to the most that two searches together can say.
const STATUSES: [&str; 3] = ["unsatisfiable", "unknown", "satisfied"];

impl Describer<'_> {
    /// `is_complete` if the search has seen every execution.
    pub(super) fn goals(&self, found: &Goals, is_complete: bool) -> Vec<Goal> {
        let (module, mut goals) = (self.module, Vec::new());
        for (function, body) in
            module.bodies().filter(|_| module.lookup(Service::Cover.name()).is_some())
        {
            for (id, inst) in body.placed() {
                let Some((Service::Cover, [.., message])) = module.service_call(&inst.op) else {
                    continue;
                };
                let status = match found.is_met(Site { function, inst: id }) {
                    Some(true) => STATUSES[2],
                    Some(false) if is_complete => STATUSES[0],
                    _ => STATUSES[1],
                };
                let message = constant_string(module, *message).unwrap_or_default();
                let goal = Goal {
                    message: String::from_utf8_lossy(message).into(),
                    location: self.innermost(&[Call { function, loc: inst.loc }]),
                    status: status.into(),
                };
                add(&mut goals, goal);
            }
        }
        goals.sort_by_key(|goal| {
            goal.location.as_ref().map(|it| (it.file.clone(), it.line, it.column))
        });
        goals
    }
}

impl Report {
    pub(super) fn absorb_goals(&mut self, goals: Vec<Goal>) {
        goals.into_iter().for_each(|goal| add(&mut self.goals, goal));
    }
}

fn add(goals: &mut Vec<Goal>, new: Goal) {
    let rank = |goal: &Goal| STATUSES.iter().position(|&status| status == goal.status);
    let key = |goal: &Goal| (goal.message.clone(), goal.location.as_ref().map(ToString::to_string));
    match goals.iter_mut().find(|old| key(old) == key(&new)) {
        Some(old) if rank(old) < rank(&new) => *old = new,
        Some(_) => {}
        None => goals.push(new),
    }
}

impl Display for Goal {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "cover[{}]: {}", printable(&self.status), printable(&self.message))?;
        self.location.iter().try_for_each(|place| write!(f, " at {place}"))
    }
}
