//! The reports of several domains, side by side.

use std::fmt::{self, Display, Formatter};

use super::text::write_premises;
use super::{Invariant, Place, Report, Verdict};
use crate::snippet::printable;

/// A longer line of a cell is wrapped.
const MAX_WIDTH: usize = 36;

/// Each domain that was asked for, with its report. It displays as a table.
pub struct Comparison<'a>(pub Vec<(&'a str, &'a Report)>);

/// A heading, and the lines of each domain's cell.
type Row = (String, Vec<Vec<String>>);

impl Comparison<'_> {
    pub fn to_json(&self) -> String {
        let runs = self
            .0
            .iter()
            .map(|(domain, report)| serde_json::json!({ "domain": domain, "report": report }));
        format!(
            "{:#}",
            serde_json::json!({ "version": super::FORMAT_VERSION, "runs": Vec::from_iter(runs) })
        )
    }

    fn row(&self, heading: String, cell: impl Fn(&str, &Report) -> Vec<String>) -> Row {
        (heading, self.0.iter().map(|(domain, report)| cell(domain, report)).collect())
    }

    fn rows(&self) -> Vec<Row> {
        let verdict = |domain: &str, report: &Report| {
            let means = (report.domain != domain).then(|| format!("(shown in {})", report.domain));
            [report.verdict.to_string()].into_iter().chain(means).collect()
        };
        let mut rows = vec![
            self.row(String::new(), |domain, _| vec![domain.into()]),
            self.row("verdict".into(), verdict),
        ];
        let invariants = || self.0.iter().flat_map(|(_, report)| &report.invariants);
        for stack in distinct(invariants().map(|invariant| &invariant.stack)) {
            let places: Vec<_> = stack.iter().map(short).collect();
            let facts = |_: &str, report: &Report| {
                let here = report.invariants.iter().filter(|invariant| invariant.stack == *stack);
                let states: Vec<_> = here.map(facts).collect();
                states.join(&"or".to_owned())
            };
            rows.push(self.row(format!("loop at {}", places.join(" from ")), facts));
        }
        let all = self.0.iter().flat_map(|(_, report)| findings(report));
        for place in distinct(all.map(|finding| finding.0)) {
            let heading = place.map_or("stopped".into(), |place| format!("at {}", short(place)));
            let here = |_: &str, report: &Report| {
                findings(report)
                    .filter(|finding| finding.0 == place)
                    .flat_map(|finding| finding.1)
                    .collect()
            };
            rows.push(self.row(heading, here));
        }
        rows
    }
}

fn distinct<T: PartialEq>(items: impl Iterator<Item = T>) -> Vec<T> {
    let mut seen = Vec::new();
    for item in items {
        if !seen.contains(&item) {
            seen.push(item);
        }
    }
    seen
}

fn short(place: &Place) -> String {
    format!("{}:{}", place.file.rsplit('/').next().unwrap_or_default(), place.line)
}

fn facts(invariant: &Invariant) -> Vec<String> {
    if invariant.facts.is_empty() {
        vec!["nothing is known".into()]
    } else {
        invariant.facts.clone()
    }
}

/// The errors and the reasons of a report, each with its place and its values. A limit has no place of its own.
fn findings(report: &Report) -> impl Iterator<Item = (Option<&Place>, Vec<String>)> {
    let errors = report.errors.iter().map(|error| {
        let inputs =
            error.inputs.iter().take(8).map(|input| format!("{} = {}", input.name, input.decimal));
        (
            error.location.as_ref(),
            [format!("error: {}", error.message)].into_iter().chain(inputs).collect(),
        )
    });
    errors.chain(report.reasons.iter().map(|reason| {
        let values = reason.values.iter().take(8).map(|it| format!("{}: {}", it.name, it.value));
        let is_limit = matches!(&*reason.kind, "timeout" | "interrupted" | "memory-limit");
        (
            reason.location.as_ref().filter(|_| !is_limit),
            [reason.message.clone()].into_iter().chain(values).collect(),
        )
    }))
}

/// Lines of at most [`MAX_WIDTH`] characters, unless one word is longer.
fn wrapped(text: &str) -> Vec<String> {
    let mut lines = Vec::<String>::new();
    for word in printable(text).split(' ') {
        match lines.last_mut() {
            Some(line) if line.chars().count() + word.chars().count() < MAX_WIDTH => {
                *line += &format!(" {word}")
            }
            Some(_) => lines.push(format!("  {word}")),
            None => lines.push(word.into()),
        }
    }
    lines
}

impl Display for Comparison<'_> {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        let cells = |(heading, cells): Row| -> Vec<Vec<String>> {
            let filled =
                cells.into_iter().map(|cell| if cell.is_empty() { vec!["-".into()] } else { cell });
            let all = [vec![heading]].into_iter().chain(filled);
            all.map(|cell| cell.iter().flat_map(|line| wrapped(line)).collect()).collect()
        };
        let table: Vec<_> = self.rows().into_iter().map(cells).collect();
        let width = |column: usize| {
            table.iter().flat_map(|row| &row[column]).map(|line| line.chars().count()).max()
        };
        let widths: Vec<_> = (0..=self.0.len()).map(|column| width(column).unwrap_or(0)).collect();
        let rule = widths.iter().map(|&width| "-".repeat(width)).collect::<Vec<_>>().join("-+-");
        for (number, row) in table.iter().enumerate() {
            if number > 0 {
                writeln!(f, "{rule}")?;
            }
            for line in 0..row.iter().map(Vec::len).max().unwrap_or(0) {
                let padded = |(cell, &width): (&Vec<String>, &usize)| {
                    format!("{:width$}", cell.get(line).map_or("", String::as_str))
                };
                writeln!(
                    f,
                    "{}",
                    row.iter().zip(&widths).map(padded).collect::<Vec<_>>().join(" | ").trim_end()
                )?;
            }
        }
        let safe =
            || self.0.iter().map(|run| run.1).filter(|report| report.verdict == Verdict::Safe);
        let assumptions = distinct(safe().flat_map(|report| &report.assumptions));
        write_premises(f, assumptions, safe().next().map_or(&[], |report| &report.checks_off))
    }
}
