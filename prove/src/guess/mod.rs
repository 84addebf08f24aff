//! The provers. Nothing here is trusted: invariants go to the checker, and inputs to a concrete run.

mod acceleration;
mod cell;
mod grid;
mod hints;
mod refinement;
mod templates;
mod unfolding;

use std::cell::OnceCell;
use std::rc::Rc;

use symjit_ir::Module;
use symjit_solver::Solver;

use self::acceleration::Acceleration;
pub use self::refinement::{Judgement, Refinement, Round};
use self::templates::Templates;
use crate::effort::{Meter, Result, Stop};
use crate::horn::{Problem, Variant};
use crate::{Leniency, Proof};

/// One way to settle whether a program has a fault.
pub trait Prover {
    /// Works on, up to the next thing that it has to say.
    ///
    /// # Errors
    /// If the meter stops it, or the program is too large for it.
    fn step(&mut self, meter: &Meter) -> Result<Step>;

    /// What its next step may well cost, if that is much.
    fn likely_effort(&self) -> u64 {
        0
    }
}

/// What a prover has to say.
pub enum Step {
    /// The program has no fault.
    Proves(Proof),
    /// A run may reach one. If it does not, the prover can go on.
    Suspects(Suspect),
    /// Nothing yet.
    GoesOn,
    /// It has nothing more to try.
    GivesUp,
}

/// A run that may reach a fault.
pub struct Suspect {
    /// Its arbitrary values, in order.
    pub inputs: Vec<u64>,
    /// How many loop heads and recursive calls it passes.
    pub rounds: u64,
}

/// A prepared program that is to be proved.
pub struct Task<'a> {
    module: &'a Module,
    leniency: Leniency,
    plain: OnceCell<Result<Rc<Problem>>>,
}

impl<'a> Task<'a> {
    /// No work is done before a prover needs it.
    pub fn new(module: &'a Module, leniency: Leniency) -> Self {
        Self { module, leniency, plain: OnceCell::new() }
    }

    /// If the plain variant is too large, so is each.
    fn problem(&self, variant: Variant, meter: &Meter) -> Result<Rc<Problem>> {
        let make = |variant| Problem::new(self.module, &self.leniency, variant, meter).map(Rc::new);
        let plain = self.plain.get_or_init(|| make(Variant::Plain)).clone()?;
        if variant == Variant::Plain { Ok(plain) } else { make(variant) }
    }
}

/// The provers that run beside a search. The one that is furthest behind its share takes the next step.
pub struct Team<'a>(Vec<Member<'a>>);

struct Member<'a> {
    prover: Box<dyn Prover + 'a>,
    /// Its effort counts this many times.
    weight: u64,
    spent: u64,
}

impl<'a> Team<'a> {
    /// The solver is for paths to a fault.
    pub fn new(task: &'a Task<'a>, solver: Solver) -> Self {
        let templates = |variant| Box::new(Templates::new(task, variant));
        let provers: [(Box<dyn Prover>, _); _] = [
            (templates(Variant::Plain), 1),
            (Box::new(Acceleration::new(task, solver)), 4),
            (templates(Variant::TailLoops), 2),
            (templates(Variant::Counters), 2),
            (templates(Variant::Products), 2),
        ];
        Self(
            provers
                .map(|(prover, weight)| Member { prover, weight, spent: HANDICAP * (weight - 1) })
                .into(),
        )
    }
}

/// Most proofs are plain, and take less than this effort. The other provers start after it.
const HANDICAP: u64 = 1 << 19;

impl Prover for Team<'_> {
    fn step(&mut self, meter: &Meter) -> Result<Step> {
        let lead = |member: &Member| member.weight * (member.spent + member.prover.likely_effort());
        let Some(next) = (0..self.0.len()).min_by_key(|&at| lead(&self.0[at])) else {
            return Ok(Step::GivesUp);
        };
        let (member, before) = (&mut self.0[next], meter.spent());
        let step = member.prover.step(meter);
        member.spent += meter.spent() - before;
        if let Ok(Step::GivesUp) | Err(Stop::TooLarge | Stop::OverBudget) = step {
            self.0.remove(next);
            return Ok(Step::GoesOn);
        }
        step
    }
}
