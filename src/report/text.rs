//! A report as text, in the style of a compiler's diagnostics.

use std::fmt::{self, Display, Formatter};

use super::{
    HotSpot, Input, Invariant, Place, ProgramError, Reason, Report, Round, Turn, VariableValue,
    Verdict,
};
use crate::snippet::{self, printable};

/// Lists in the text are cut at these lengths. The JSON has them whole.
const MAX_INPUTS: usize = 64;
const MAX_CALLS: usize = 24;
const MAX_TURNS: usize = 64;
const MAX_REASONS: usize = 20;

impl Display for Verdict {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        f.write_str(match self {
            Self::Safe => "safe",
            Self::Unsafe => "unsafe",
            Self::Unknown => "unknown",
        })
    }
}

impl Display for Place {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}:{}", printable(&self.file), self.line)?;
        if self.column > 0 { write!(f, ":{}", self.column) } else { Ok(()) }
    }
}

fn count(number: u64, singular: &str, plural: &str) -> String {
    format!("{number} {}", if number == 1 { singular } else { plural })
}

fn write_place(f: &mut Formatter<'_>, place: Option<&Place>) -> fmt::Result {
    let Some(place) = place else { return Ok(()) };
    writeln!(f, "  --> {place}")?;
    place.text.iter().try_for_each(|text| {
        writeln!(f, "{}", snippet::render(text, place.line, place.character()))
    })
}

fn write_inputs(f: &mut Formatter<'_>, heading: &str, inputs: &[&Input]) -> fmt::Result {
    let array = |input: &Input| input.byte_of.as_ref().map(|(name, _)| name.clone());
    let mut lines = Vec::new();
    let mut count = 0;
    for group in inputs.chunk_by(|a, b| array(a).is_some() && array(a) == array(b)) {
        let first = group[0];
        count += first.fields.as_ref().map_or(1, Vec::len);
        match (&first.fields, array(first)) {
            _ if lines.len() >= MAX_INPUTS => {}
            (Some(fields), _) => lines
                .extend(fields.iter().map(|it| format!("{}: {} = {}", it.name, it.ty, it.value))),
            (None, None) => lines
                .push(format!("{}: {} = {} ({})", first.name, first.ty, first.decimal, first.hex)),
            (None, Some(name)) => {
                let bytes: Vec<_> =
                    group.iter().filter_map(|input| Some(input.byte_of.as_ref()?.1)).collect();
                lines.push(format!(
                    "{name}: [{}; {}] = \"{}\"",
                    first.ty,
                    bytes.len(),
                    bytes.escape_ascii()
                ));
            }
        }
    }
    if count > 0 {
        writeln!(f, "  {heading}:")?;
    }
    lines.iter().take(MAX_INPUTS).try_for_each(|line| writeln!(f, "    {}", printable(line)))?;
    if count > MAX_INPUTS {
        writeln!(f, "    … and {} more, which `--json` lists", count - MAX_INPUTS)?;
    }
    Ok(())
}

fn write_schedule(f: &mut Formatter<'_>, schedule: &[Turn]) -> fmt::Result {
    if !schedule.is_empty() {
        writeln!(f, "  schedule:")?;
    }
    let skipped = schedule.len().saturating_sub(MAX_TURNS);
    if skipped > 0 {
        writeln!(f, "    … {skipped} turns, which `--json` lists")?;
    }
    for Turn { thread, until } in &schedule[skipped..] {
        match until {
            Some(place) => writeln!(
                f,
                "    thread {thread} runs to {place} in {}",
                printable(&place.function)
            )?,
            None => writeln!(f, "    thread {thread} runs to its end")?,
        }
    }
    Ok(())
}

impl Display for ProgramError {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "error[{}]: {}",
            self.kind,
            self.message.lines().map(printable).collect::<Vec<_>>().join("\n    ")
        )?;
        write_place(f, self.location.as_ref())?;
        if let Some(place) = &self.allocated_at {
            writeln!(f, "  allocated at {place}")?;
        }
        if let Some(place) = &self.other_access {
            writeln!(f, "  the other access is at {place}")?;
        }
        if !self.stack.is_empty() {
            writeln!(f, "  call stack:")?;
        }
        for place in self.stack.iter().take(MAX_CALLS) {
            writeln!(f, "    {} at {place}", printable(&place.function))?;
        }
        match self.stack.len().saturating_sub(MAX_CALLS) + self.omitted_calls {
            0 => {}
            omitted => writeln!(f, "    … and {omitted} more")?,
        }
        write_schedule(f, &self.schedule)?;
        let (uninitialised, inputs): (Vec<_>, Vec<_>) =
            self.inputs.iter().partition(|input| input.uninitialised);
        write_inputs(f, "inputs", &inputs)?;
        write_inputs(f, "it depends on uninitialised values", &uninitialised)
    }
}

impl Display for Reason {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        writeln!(
            f,
            "incomplete[{}]: {} ({})",
            self.kind,
            printable(&self.message),
            count(self.paths, "path", "paths")
        )?;
        write_place(f, self.location.as_ref())?;
        if !self.values.is_empty() {
            writeln!(f, "  with the values:")?;
        }
        for VariableValue { function, name, value } in self.values.iter().take(MAX_INPUTS) {
            writeln!(f, "    {}", printable(&format!("{name}: {value} (in {function})")))?;
        }
        if !self.hot_spots.is_empty() {
            writeln!(f, "  where the time went:")?;
        }
        for HotSpot { kind, location, percent } in &self.hot_spots {
            writeln!(
                f,
                "    {percent:3}% in the {} at {location} in {}",
                printable(kind),
                printable(&location.function)
            )?;
        }
        writeln!(f, "  help: {}", self.hint)
    }
}

impl Display for Invariant {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "invariant")?;
        self.of.iter().try_for_each(|of| write!(f, " of the {}", printable(of)))?;
        for (depth, place) in self.stack.iter().take(MAX_CALLS).enumerate() {
            write!(
                f,
                "{} {place} in {}",
                if depth == 0 { " at" } else { ", called from" },
                printable(&place.function)
            )?;
        }
        let steps: Vec<_> = self.steps.iter().map(|step| &*step.kind).collect();
        if !steps.is_empty() {
            write!(f, " ({})", printable(&steps.join(", ")))?;
        }
        writeln!(f, ":")?;
        if self.facts.is_empty() {
            writeln!(f, "    nothing is {}", if steps.is_empty() { "needed" } else { "known" })?;
        }
        self.facts.iter().try_for_each(|fact| writeln!(f, "    {}", printable(fact)))
    }
}

impl Display for Round {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        write!(f, "{}, ", count(self.states, "abstract state", "abstract states"))?;
        match &*self.outcome {
            "proved" => return writeln!(f, "and no path to a fault"),
            outcome => writeln!(f, "and a path to a fault that is {}", printable(outcome))?,
        }
        let stop = |visits: &[Place]| match visits {
            [only] => only.to_string(),
            _ => format!("{} ({} times)", visits[0], visits.len()),
        };
        writeln!(
            f,
            "  path: {}",
            Vec::from_iter(self.path.chunk_by(Place::eq).map(stop)).join(", ")
        )?;
        for Invariant { stack, of, facts, .. } in &self.predicates {
            write!(f, "  new predicates")?;
            of.iter().try_for_each(|of| write!(f, " of the {}", printable(of)))?;
            stack.first().iter().try_for_each(|place| write!(f, " at {place}"))?;
            writeln!(f, ": {}", printable(&facts.join(", ")))?;
        }
        Ok(())
    }
}

/// What a verdict takes for granted, and what it is not about.
pub(super) fn write_premises<'a>(
    f: &mut Formatter<'_>,
    assumptions: impl IntoIterator<Item = &'a String>,
    checks_off: &[String],
) -> fmt::Result {
    assumptions
        .into_iter()
        .try_for_each(|assumption| writeln!(f, "assuming: {}", printable(assumption)))?;
    if !checks_off.is_empty() {
        writeln!(f, "checks that were off: {}", printable(&checks_off.join(", ")))?;
    }
    Ok(())
}

impl Report {
    pub(super) fn write_findings(&self, f: &mut Formatter<'_>) -> fmt::Result {
        (1..)
            .zip(&self.rounds)
            .try_for_each(|(number, round)| writeln!(f, "round {number}: {round}"))?;
        self.invariants.iter().try_for_each(|invariant| writeln!(f, "{invariant}"))?;
        self.errors.iter().try_for_each(|error| writeln!(f, "{error}"))?;
        self.reasons.iter().take(MAX_REASONS).try_for_each(|reason| writeln!(f, "{reason}"))?;
        if self.reasons.len() > MAX_REASONS {
            writeln!(
                f,
                "… and {} more reasons, which `--json` lists\n",
                self.reasons.len() - MAX_REASONS
            )?;
        }
        self.goals.iter().try_for_each(|goal| writeln!(f, "{goal}"))?;
        if self.goals.is_empty() { Ok(()) } else { writeln!(f) }
    }
}

impl Display for Report {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        self.write_findings(f)?;
        let checks_off = if self.verdict == Verdict::Safe { &self.checks_off[..] } else { &[] };
        write_premises(f, &self.assumptions, checks_off)?;
        let stats = &self.stats;
        let (paths, queries) =
            (count(stats.paths, "path", "paths"), count(stats.queries, "query", "queries"));
        write!(f, "{paths}, ")?;
        let matched = stats.states_matched.values().sum();
        for (number, what) in [(matched, "matched"), (stats.states_merged, "merged")]
            .into_iter()
            .filter(|entry| entry.0 > 0)
        {
            write!(f, "{} {what}, ", count(number, "state", "states"))?;
        }
        writeln!(
            f,
            "{queries}, {:.3} s, domain: {}, solver: {}",
            stats.seconds,
            printable(&self.domain),
            printable(&self.solver)
        )?;
        write!(f, "verdict: {}", self.verdict)?;
        match &self.shard {
            Some(shard) => writeln!(f, " (for shard {} of {} alone)", shard.index, shard.count),
            None => writeln!(f),
        }
    }
}
