//! The control flow graphs and the state graphs, for Graphviz.

use std::fmt::{self, Display, Formatter, from_fn};

use symjit_ir::print::{ListedBlock, Lister};
use symjit_ir::{Body, Entity, Module, Op};

use super::shortened;
use super::sources::Sources;
use crate::recording::{NodeKind, Page, RecordedRun};
use crate::report::demangle;
use crate::snippet::printable;

/// Graphviz takes minutes over many more blocks, and refuses a much longer label.
const MAX_BLOCKS: usize = 1_000;
const MAX_BLOCK_LINES: usize = 24;
const MAX_LINE: usize = 100;

/// One graph, with a cluster for each of the user's functions after phase 1, and one for each run's states.
pub fn dot(page: &Page) -> String {
    from_fn(|f| {
        writeln!(f, "digraph symjit {{")?;
        writeln!(f, "  graph [fontname=Helvetica, labeljust=l];")?;
        writeln!(f, "  node [shape=box, fontname=Courier, fontsize=10];")?;
        writeln!(f, "  edge [fontname=Courier, fontsize=10];")?;
        write_functions(f, page.phase1, &Sources::read(&page.program.module, &mut Vec::new()))?;
        for (index, run) in page.runs.iter().enumerate() {
            write_states(f, index, run)?;
        }
        writeln!(f, "}}")
    })
    .to_string()
}

fn write_functions(f: &mut Formatter, module: &Module, sources: &Sources) -> fmt::Result {
    let lister = Lister::new(module);
    let (mut room, mut left_out) = (MAX_BLOCKS, 0);
    for (id, body) in module
        .bodies()
        .filter(|&(id, body)| sources.is_own(&module.debug, &module.symbols[id], body))
    {
        let Some(listing) = (body.blocks.len() <= room).then(|| lister.function(id)).flatten()
        else {
            left_out += 1;
            continue;
        };
        room -= body.blocks.len();
        let function = id.index();
        writeln!(f, "  subgraph cluster_function{function} {{")?;
        writeln!(f, "    label=\"{}\";", escaped(&demangle(&module.symbols[id].name)))?;
        for (block, listed) in listing.blocks.iter() {
            writeln!(f, "    f{function}b{} [label=\"{}\"];", block.index(), block_label(listed))?;
        }
        write_jumps(f, function, body)?;
        writeln!(f, "  }}")?;
    }
    if left_out > 0 {
        writeln!(
            f,
            "  left_out [shape=note, label=\"Functions left out, to stay within {MAX_BLOCKS} blocks: {left_out}\"];"
        )?;
    }
    Ok(())
}

fn block_label(block: &ListedBlock) -> impl Display {
    from_fn(move |f| {
        write!(f, "{}:\\l", escaped(&block.label))?;
        for (_, line) in block.lines.iter().take(MAX_BLOCK_LINES) {
            write!(f, "  {}\\l", escaped(line))?;
        }
        match block.lines.len().saturating_sub(MAX_BLOCK_LINES) {
            0 => Ok(()),
            more => write!(f, "  … and {more} more\\l"),
        }
    })
}

fn write_jumps(f: &mut Formatter, function: usize, body: &Body) -> fmt::Result {
    for from in body.blocks.ids() {
        let is_conditional = matches!(body.insts[body.terminator(from)].op, Op::CondBr { .. });
        for (side, to) in body.successors(from).into_iter().enumerate() {
            let label = if is_conditional { [" [label=true]", " [label=false]"][side] } else { "" };
            writeln!(f, "    f{function}b{} -> f{function}b{}{label};", from.index(), to.index())?;
        }
    }
    Ok(())
}

fn write_states(f: &mut Formatter, run: usize, recorded: &RecordedRun) -> fmt::Result {
    let recording = &recorded.recording;
    writeln!(f, "  subgraph cluster_states{run} {{")?;
    writeln!(f, "    label=\"states in the domain {}\";", escaped(&recorded.domain))?;
    for (index, node) in recording.nodes.iter().enumerate() {
        let place =
            node.stack.first().map(|frame| format!("\\n{}:{}", escaped(&frame.file), frame.line));
        let (summary, place) = (escaped(&node.summary), place.unwrap_or_default());
        writeln!(f, "    r{run}s{index} [label=\"{summary}{place}\", {}];", look(node.kind))?;
        if let Some(parent) = node.parent {
            writeln!(
                f,
                "    r{run}s{parent} -> r{run}s{index} [label=\" {}\"];",
                escaped(&node.edge)
            )?;
        }
        if let Some(link) = node.link {
            writeln!(f, "    r{run}s{index} -> r{run}s{link} [style=dashed, constraint=false];")?;
        }
    }
    for (index, sentence) in recording.left_out.iter().enumerate() {
        writeln!(f, "    r{run}note{index} [shape=note, label=\"{}\"];", escape(sentence))?;
    }
    writeln!(f, "  }}")
}

fn look(kind: NodeKind) -> &'static str {
    match kind {
        NodeKind::Error => "style=\"rounded,filled\", fillcolor=lightpink",
        NodeKind::Exit => "style=\"rounded,filled\", fillcolor=palegreen",
        NodeKind::Unknown => "style=\"rounded,filled\", fillcolor=khaki",
        NodeKind::Matched | NodeKind::Merged => "style=\"rounded,filled\", fillcolor=lightblue",
        NodeKind::Infeasible | NodeKind::Unexplored => "style=\"rounded,dashed\", fontcolor=gray40",
        _ => "style=rounded",
    }
}

/// One line of a label, cut short.
fn escaped(text: &str) -> String {
    escape(&shortened(text, MAX_LINE))
}

/// Graphviz reads both backslashes and HTML entities in a quoted string.
fn escape(text: &str) -> String {
    printable(text).replace('\\', "\\\\").replace('"', "\\\"").replace('&', "&amp;")
}
