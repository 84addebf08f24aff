//! What the tests cover, as an lcov tracefile.

use std::collections::{BTreeMap, HashMap};
use std::fmt::{self, Display, Formatter};
use std::path::PathBuf;

use symjit_ir::interface::MarkKind;

use super::path_of;
use crate::Program;
use crate::snippet::printable;
use crate::testing::Suite;

/// How each record starts.
pub const SIGNATURE: &str = "TN:symjit\n";

/// The coverage of each source file. It displays as a tracefile.
pub struct Coverage(BTreeMap<PathBuf, FileCoverage>);

#[derive(Default)]
struct FileCoverage {
    /// The first line and the count of each function.
    functions: BTreeMap<String, (u32, u64)>,
    lines: BTreeMap<u32, u64>,
    /// The line of each branch, and the count of each side.
    branches: Vec<(u32, Vec<u64>)>,
}

/// How many things are covered, and how many there are.
type Ratio = (usize, usize);

fn ratio(counts: impl Iterator<Item = u64>) -> Ratio {
    counts.fold((0, 0), |(hit, all), count| (hit + usize::from(count > 0), all + 1))
}

impl Coverage {
    pub fn new(program: &Program, suite: &Suite) -> Self {
        let (mut files, mut paths) = (BTreeMap::<_, FileCoverage>::new(), HashMap::new());
        for &(ref mark, count) in &suite.coverage {
            let path = paths.entry((&mark.line.file, mark.unit)).or_insert_with(|| {
                let path = path_of(program, mark);
                std::path::absolute(&path).unwrap_or(path)
            });
            let (file, line) = (files.entry(path.clone()).or_default(), mark.line.line);
            // A line has run as often as its busiest part.
            file.lines.entry(line).and_modify(|most| *most = count.max(*most)).or_insert(count);
            match (mark.kind, file.branches.last_mut()) {
                (MarkKind::Function, _) => {
                    file.functions
                        .insert(printable(&mark.function).replace(',', "_"), (line, count));
                }
                (MarkKind::Branch { side: 1.. }, Some((_, sides))) => sides.push(count),
                (MarkKind::Branch { .. }, _) => file.branches.push((line, vec![count])),
                (MarkKind::Block | MarkKind::Line, _) => {}
            }
        }
        Self(files)
    }

    pub fn lines(&self) -> Ratio {
        ratio(self.0.values().flat_map(|file| file.lines.values().copied()))
    }

    pub fn branches(&self) -> Ratio {
        ratio(self.0.values().flat_map(FileCoverage::sides))
    }
}

impl FileCoverage {
    fn sides(&self) -> impl Iterator<Item = u64> {
        self.branches.iter().flat_map(|(_, sides)| sides).copied()
    }
}

impl Display for Coverage {
    fn fmt(&self, f: &mut Formatter<'_>) -> fmt::Result {
        for (path, file) in &self.0 {
            writeln!(f, "{SIGNATURE}SF:{}", printable(&path.display().to_string()))?;
            file.functions
                .iter()
                .try_for_each(|(name, (line, _))| writeln!(f, "FN:{line},{name}"))?;
            file.functions
                .iter()
                .try_for_each(|(name, (_, count))| writeln!(f, "FNDA:{count},{name}"))?;
            let (hit, all) = ratio(file.functions.values().map(|function| function.1));
            writeln!(f, "FNF:{all}\nFNH:{hit}")?;
            for (block, (line, sides)) in file.branches.iter().enumerate() {
                let is_reached = sides.iter().any(|&count| count > 0);
                for (side, count) in sides.iter().enumerate() {
                    let taken = if is_reached { count.to_string() } else { "-".into() };
                    writeln!(f, "BRDA:{line},{block},{side},{taken}")?;
                }
            }
            let (hit, all) = ratio(file.sides());
            writeln!(f, "BRF:{all}\nBRH:{hit}")?;
            file.lines.iter().try_for_each(|(line, count)| writeln!(f, "DA:{line},{count}"))?;
            let (hit, all) = ratio(file.lines.values().copied());
            writeln!(f, "LF:{all}\nLH:{hit}\nend_of_record")?;
        }
        Ok(())
    }
}
