//! A module as lines that know where they came from.

use std::collections::HashSet;

use serde::Serialize;
use symjit_ir::interface::{LIFTER_PREFIX, pair_contents};
use symjit_ir::print::{Lister, Listing};
use symjit_ir::{Body, Inst, Location, Module, Op, SymbolId, TypeId};

use super::sources::Sources;
use super::{MAX_LINE, shortened};
use crate::recording::RecordedRun;
use crate::report::demangle;

/// The most lines of one stage, and of one function in it.
const MAX_LINES: usize = 12_000;
const MAX_FUNCTION_LINES: usize = 4_000;
const MAX_GLOBALS: usize = 200;

/// A unit, and a line of its LLVM text.
type TextLine = (u32, u32);

/// The program at one point of the pipeline.
#[derive(Serialize)]
pub struct Stage {
    title: &'static str,
    globals: Vec<Line>,
    functions: Vec<Function>,
}

#[derive(Serialize)]
struct Function {
    /// As a call spells it.
    symbol: String,
    /// Demangled.
    name: String,
    group: Group,
    /// The names of its abstract values.
    abstract_values: Vec<String>,
    lines: Vec<Line>,
}

/// Who wrote a function. The page folds all but the first away, and the caps drop the last first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "lowercase")]
enum Group {
    Own,
    Lifter,
    Library,
}

#[derive(Default, Serialize)]
struct Line {
    text: String,
    /// What it was made from. Lines of different stages with the same origin are counterparts.
    #[serde(skip_serializing_if = "Option::is_none")]
    origin: Option<TextLine>,
    /// An index into the sources, and a line there.
    #[serde(skip_serializing_if = "Option::is_none")]
    source: Option<(usize, u32)>,
    #[serde(skip_serializing_if = "Option::is_none")]
    mark: Option<&'static str>,
}

/// The lines at which some recorded call stands.
pub fn visited_lines(runs: &[RecordedRun]) -> HashSet<TextLine> {
    let frames = runs.iter().flat_map(|run| &run.recording.nodes).flat_map(|node| &node.stack);
    frames.map(|frame| (frame.unit, frame.ll_line)).collect()
}

impl Stage {
    pub fn new(
        title: &'static str,
        module: &Module,
        sources: &Sources,
        visited: &HashSet<TextLine>,
        left_out: &mut Vec<String>,
    ) -> Self {
        let writer = Writer { module, sources, lister: Lister::new(module) };
        // If not all functions fit, those that the paths go through come first.
        let mut bodies: Vec<_> = module.bodies().collect();
        bodies.sort_by_cached_key(|&(id, body)| {
            let is_visited =
                body.placed().any(|(_, inst)| visited.contains(&(inst.loc.unit, inst.loc.line)));
            (group(module, sources, id, body), !is_visited)
        });
        let (mut functions, mut room) = (Vec::new(), MAX_LINES);
        for &(id, body) in &bodies {
            let Some(listing) = (room > 0).then(|| writer.lister.function(id)).flatten() else {
                break;
            };
            let mut function = writer.function(id, body, listing);
            let (all, kept) = (function.lines.len(), room.min(MAX_FUNCTION_LINES));
            if all > kept {
                function.lines.truncate(kept);
                let name = &function.name;
                left_out.push(format!(
                    "{title}: of the {all} lines of {name}, the first {kept} are shown."
                ));
            }
            room -= function.lines.len();
            functions.push((id, function));
        }
        functions.sort_by_key(|&(id, _)| id);

        let is_global = |&id: &SymbolId| {
            module.function(id).is_none() && module.debug.is_users(module.symbols[id].loc)
        };
        let globals: Vec<_> = module.symbols.ids().filter(is_global).collect();
        for (what, all, kept) in
            [("functions", bodies.len(), functions.len()), ("globals", globals.len(), MAX_GLOBALS)]
        {
            if all > kept {
                left_out.push(format!("{title}: {kept} of {all} {what} are shown."));
            }
        }
        let global = |&id| writer.line(&writer.lister.declaration(id), module.symbols[id].loc);
        Self {
            title,
            globals: globals.iter().take(MAX_GLOBALS).map(global).collect(),
            functions: functions.into_iter().map(|(_, function)| function).collect(),
        }
    }
}

struct Writer<'a> {
    module: &'a Module,
    sources: &'a Sources,
    lister: Lister<'a>,
}

impl Writer<'_> {
    fn function(&self, id: SymbolId, body: &Body, listing: Listing) -> Function {
        let (module, symbol) = (self.module, &self.module.symbols[id]);
        let plain = |text: &str| self.line(text, Location::default());
        let mut lines = vec![self.line(&format!("{} {{", listing.header), symbol.loc)];
        for block in listing.blocks.values() {
            lines.push(plain(&format!("{}:", block.label)));
            lines.extend(block.lines.iter().map(|(id, text)| {
                let inst = &body.insts[*id];
                Line { mark: mark(module, inst), ..self.line(&format!("  {text}"), inst.loc) }
            }));
        }
        lines.push(plain("}"));
        let abstract_values =
            listing.names.into_iter().filter(|&(id, _)| is_abstract(module, body.insts[id].ty));
        Function {
            symbol: listing.name,
            name: shortened(&demangle(&symbol.name), MAX_LINE),
            group: group(module, self.sources, id, body),
            abstract_values: abstract_values
                .map(|(_, name)| name)
                .take(2 * MAX_FUNCTION_LINES)
                .collect(),
            lines,
        }
    }

    fn line(&self, text: &str, loc: Location) -> Line {
        let debug = &self.module.debug;
        Line {
            text: shortened(text, MAX_LINE),
            origin: debug.is_users(loc).then_some((loc.unit, loc.line)),
            source: self.sources.place(debug, loc),
            mark: None,
        }
    }
}

fn group(module: &Module, sources: &Sources, id: SymbolId, body: &Body) -> Group {
    let symbol = &module.symbols[id];
    if symbol.name.starts_with(LIFTER_PREFIX) {
        Group::Lifter
    } else if sources.is_own(&module.debug, symbol, body) {
        Group::Own
    } else {
        Group::Library
    }
}

/// Whether this is `α(t)` or, after phase 2, its representation.
fn is_abstract(module: &Module, ty: TypeId) -> bool {
    module.types.is_abstract(ty) || pair_contents(&module.types, ty).is_some()
}

/// Which of the method's operations an instruction is, or has been made from.
fn mark(module: &Module, inst: &Inst) -> Option<&'static str> {
    match &inst.op {
        Op::Lift(_) | Op::LiftAny(_) => Some("lift"),
        Op::Lower(_) => Some("lower"),
        Op::Freeze { .. } => Some("freeze"),
        Op::Thaw { .. } => Some("thaw"),
        Op::Choose(_) => Some("choose"),
        Op::Assume { .. } => Some("assume"),
        // Concrete bits beside a handle of 0.
        Op::InsertValue { aggregate, path, .. }
            if is_abstract(module, inst.ty)
                && path[..] == [0]
                && module.constant_kind(*aggregate).is_some() =>
        {
            Some("lift")
        }
        Op::Call(call) => {
            let lifter =
                module.symbols[module.as_symbol(call.callee)?].name.strip_prefix(LIFTER_PREFIX)?;
            match lifter.split('.').next()? {
                "any" => Some("lift"),
                name => ["lower", "freeze", "thaw", "choose", "assume"]
                    .into_iter()
                    .find(|&mark| mark == name),
            }
        }
        _ => None,
    }
}
