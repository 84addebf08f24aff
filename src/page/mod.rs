//! The report as one HTML file, and its graphs for Graphviz.
//!
//! The file is the assets and one JSON object. The scripts build the page from that object with DOM calls, so
//! no text of the program is ever read as markup.

mod code;
mod dot;
mod sources;

use serde::Serialize;

use crate::recording::{Page, RecordedRun};
use code::Stage;
pub use dot::dot;
use sources::Sources;

/// The most characters of one line of source or IR.
const MAX_LINE: usize = 400;

const STYLE: &str = include_str!("assets/page.css");
/// They share one scope, and the last starts the page.
const SCRIPTS: [&str; 8] = [
    include_str!("assets/dom.js"),
    include_str!("assets/code.js"),
    include_str!("assets/layout.js"),
    include_str!("assets/graph.js"),
    include_str!("assets/state.js"),
    include_str!("assets/paths.js"),
    include_str!("assets/loops.js"),
    include_str!("assets/main.js"),
];

/// What the scripts know as `data`.
#[derive(Serialize)]
struct Data<'a> {
    title: String,
    /// The names of the LLVM texts.
    units: Vec<&'a str>,
    sources: Vec<sources::File>,
    /// The program as it was read, and after each phase.
    stages: [Stage; 3],
    runs: Vec<Run<'a>>,
    /// What the caps left out of the code, one sentence each.
    left_out: Vec<String>,
}

#[derive(Serialize)]
struct Run<'a> {
    #[serde(flatten)]
    run: &'a RecordedRun,
    /// The report as the terminal shows it.
    text: String,
}

/// The page as one file that needs no server and no network.
pub fn html(page: &Page) -> String {
    let (program, visited) = (page.program, code::visited_lines(page.runs));
    let mut left_out = Vec::new();
    let sources = Sources::read(&program.module, &mut left_out);
    let stages =
        [("Original IR", &program.module), ("Phase 1", page.phase1), ("Phase 2", page.phase2)]
            .map(|(title, module)| Stage::new(title, module, &sources, &visited, &mut left_out));
    let names: Vec<_> =
        program.files().filter_map(|path| Some(path.file_name()?.to_string_lossy())).collect();
    let data = Data {
        title: if names.is_empty() {
            program.module.debug.units.join(", ")
        } else {
            names.join(", ")
        },
        units: program.module.debug.units.iter().map(|unit| &**unit).collect(),
        sources: sources.files,
        stages,
        runs: page.runs.iter().map(|run| Run { run, text: run.report.to_string() }).collect(),
        left_out,
    };
    // Only a `<` can end a script element, and JSON has that character nowhere but in strings.
    let json = serde_json::to_string(&data)
        .expect("the data has only string keys")
        .replace('<', "\\u003c");
    format!(
        include_str!("assets/page.html"),
        style = STYLE,
        data = json,
        script = SCRIPTS.join("\n")
    )
}

/// At most `limit` characters of a line, and `…` if there were more.
fn shortened(line: &str, limit: usize) -> String {
    match line.char_indices().nth(limit) {
        Some((end, _)) => format!("{}…", &line[..end]),
        None => line.into(),
    }
}
