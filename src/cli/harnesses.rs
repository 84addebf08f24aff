//! `run` on Rust harnesses: each is checked by itself, with the whole time limit.

use std::sync::{Mutex, PoisonError};
use std::time::Instant;

use symjit_limits::Spent;

use super::arguments::Run;
use super::run::{Ending, Search};
use super::watchdog::Watchdog;
use super::{conclude, exit_code, print};
use crate::analysis::Session;
use crate::harnesses::{self, Harness};
use crate::report::{HarnessReport, Summary};
use crate::snippet::printable;
use crate::{Error, Options, Program, Report};

/// How many harnesses a message lists.
const MAX_LISTED: usize = 12;

pub struct Selection<'p> {
    chosen: Vec<(&'p Program, Harness)>,
    /// How many others there are.
    left_out: usize,
}

/// The harnesses that some names pick, or all. `None` for a single program with an entry.
pub fn select<'p>(
    programs: &'p [Program],
    names: &[String],
    entry: &str,
) -> Result<Option<Selection<'p>>, Error> {
    let of = |program: &'p Program| harnesses::of(program).into_iter().map(move |it| (program, it));
    let mut all: Vec<_> = programs.iter().flat_map(of).filter(|_| entry == "main").collect();
    if all.is_empty() && programs.len() > 1 {
        all.extend(programs.iter().map(|program| (program, Harness::entry_of(program, entry))));
    }
    if all.is_empty() && names.is_empty() {
        return Ok(None);
    }
    let mut is_chosen = vec![names.is_empty(); all.len()];
    for name in names {
        let is_exact = all.iter().any(|(_, harness)| harness.is_called(name));
        let picks =
            |it: &Harness| if is_exact { it.is_called(name) } else { it.path.contains(name) };
        if !all.iter().any(|(_, harness)| picks(harness)) {
            return Err(Error::new(format!("no harness is called `{name}`; {}", list(&all))));
        }
        is_chosen.iter_mut().zip(&all).for_each(|(is_chosen, it)| *is_chosen |= picks(&it.1));
    }
    let count = all.len();
    let chosen: Vec<_> = all.into_iter().zip(is_chosen).filter(|it| it.1).map(|it| it.0).collect();
    Ok(Some(Selection { left_out: count - chosen.len(), chosen }))
}

fn list(all: &[(&Program, Harness)]) -> String {
    let paths: Vec<_> = all.iter().take(MAX_LISTED).map(|it| format!("`{}`", it.1.path)).collect();
    match all.len() {
        0 => "mark a Rust function with `#[symjit::harness]` or `#[kani::proof]`".into(),
        1..=MAX_LISTED => format!("there are {}", paths.join(", ")),
        count => format!("there are {} and {} more", paths.join(", "), count - MAX_LISTED),
    }
}

impl Selection<'_> {
    pub fn run(
        &self,
        args: &Run,
        given: &Options,
        watchdog: &Watchdog,
        started: Instant,
    ) -> Result<u8, Error> {
        let count = self.chosen.len();
        if count > 1
            && let Some(flag) = flag_for_one_run(args, given)
        {
            let all = list(&self.chosen);
            return Err(Error::new(format!(
                "`{flag}` is for one harness, which `--harness` picks; {all}"
            )));
        }
        let say = |text: &str| if args.json { Ok(()) } else { print(text) };
        say(&format!("running {count} harness{}\n", if count == 1 { "" } else { "es" }))?;
        let results = Mutex::new(Vec::<HarnessReport>::new());
        let mut status = 0;
        for (number, (program, harness)) in (1..).zip(&self.chosen) {
            let options = Options {
                entry: harness.symbol.clone(),
                unwind: given.unwind.or(harness.unwind),
                // A panic that is wanted must not hide another error.
                keep_going: given.keep_going || harness.should_panic,
                is_last: number == count,
                ..given.clone()
            };
            let begun = Instant::now();
            let watchdog = watchdog.renewed(options.limits(begun).deadline);
            let note = |report: &Report, ending| {
                let mut results = results.lock().unwrap_or_else(PoisonError::into_inner);
                let report = if harness.should_panic {
                    report.clone().expecting_panic()
                } else {
                    report.clone()
                };
                say(&format!("harness {} ... {}\n", printable(&harness.path), report.verdict))?;
                let own_status = exit_code(report.verdict);
                results.push(HarnessReport { name: harness.path.clone(), report });
                if number < count && ending == Ending::Orderly {
                    return Ok(own_status);
                }
                for (_, harness) in &self.chosen[number..] {
                    let idle =
                        Session::new(&options, watchdog.limits.renewed(None), Instant::now());
                    let report =
                        idle.broken_off(&options, Spent::Interrupt)?.report.never_started();
                    results.push(HarnessReport { name: harness.path.clone(), report });
                }
                let whole = Report::of_harnesses(std::mem::take(&mut results), started.elapsed());
                say(&Summary { whole: &whole, left_out: self.left_out }.to_string())?;
                if args.json { conclude(&whole, true) } else { Ok(exit_code(whole.verdict)) }
            };
            let folder = harness.path.replace("::", "-").replace(['/', '\\', '.'], "_");
            let search = Search::new(args, &options, &watchdog, begun, &note);
            status = search.run(program, options.clone(), (count > 1).then_some(&folder))?;
        }
        Ok(status)
    }
}

/// A flag that is given, and whose meaning is about a single search.
fn flag_for_one_run(args: &Run, options: &Options) -> Option<&'static str> {
    let flags = [
        ("--report", args.pictures.report.is_some()),
        ("--dot", args.pictures.dot.is_some()),
        ("--lcov", args.tests.lcov.is_some()),
        ("--sarif", args.tests.sarif.is_some()),
        ("--proof", options.proof),
        ("--smt-log", options.smt_log.is_some()),
        ("--shard", options.shard.is_some()),
        ("--seed-input", args.domains.seed_input.is_some()),
    ];
    flags.into_iter().find(|flag| flag.1).map(|flag| flag.0)
}
