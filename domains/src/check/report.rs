//! What the checker found.

use std::fmt;

/// The findings of [`check`](crate::check()). Its `Display` is a table with a row for each law and operation.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct CheckReport {
    pub(super) domain: String,
    /// Each small width, with the number of its elements and whether they are all that there are.
    pub(super) widths: Vec<(u8, usize, bool)>,
    pub(super) rows: Vec<Row>,
}

#[derive(Clone, Debug, Default)]
pub(super) struct Row {
    name: String,
    cases: u64,
    /// The cases whose precision was judged, and those among them where no better answer exists.
    judged: u64,
    best: u64,
    counterexample: Option<String>,
}

impl Row {
    /// Counts a case, and keeps the first that fails. Small widths and elements come first.
    pub fn require(&mut self, holds: bool, counterexample: impl FnOnce() -> String) {
        self.cases += 1;
        if !holds && self.counterexample.is_none() {
            self.counterexample = Some(counterexample());
        }
    }

    pub fn judge(&mut self, is_best: bool) {
        self.judged += 1;
        self.best += u64::from(is_best);
    }
}

impl CheckReport {
    /// Whether no law and no operation has a counterexample.
    pub fn is_sound(&self) -> bool {
        self.rows.iter().all(|row| row.counterexample.is_none())
    }

    pub(super) fn row(&mut self, name: &str) -> &mut Row {
        let place = self.rows.iter().position(|row| row.name == name).unwrap_or_else(|| {
            self.rows.push(Row { name: name.into(), ..Row::default() });
            self.rows.len() - 1
        });
        &mut self.rows[place]
    }
}

impl fmt::Display for CheckReport {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let widths = self.widths.iter().map(|(width, count, is_complete)| {
            format!("{}{count} of i{width}", if *is_complete { "" } else { "the first " })
        });
        writeln!(f, "elements: {}; samples of wider ones", widths.collect::<Vec<_>>().join(", "))?;
        for Row { name, cases, judged, best, counterexample } in &self.rows {
            write!(f, "  {name:<16}")?;
            match counterexample {
                Some(text) => writeln!(f, "UNSOUND  {text}")?,
                None if *judged == 0 => writeln!(f, "ok  {cases:>8} cases")?,
                // Rounded down, so that 100% means always.
                None => writeln!(
                    f,
                    "ok  {cases:>8} cases, most precise in {:>3}%",
                    100 * best / judged
                )?,
            }
        }
        write!(
            f,
            "{}: {}",
            self.domain,
            if self.is_sound() { "no counterexample found" } else { "unsound" }
        )
    }
}
