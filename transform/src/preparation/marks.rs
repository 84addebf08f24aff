//! Marks the functions, blocks, lines and branches of the user's code, for coverage and for traces.

use symjit_ir::interface::{Mark, MarkKind, Service, SourceLine};
use symjit_ir::{BlockId, Body, Builder, Location, Module, Op, Rewrite, SideTable, rewrite};

use super::stack;

/// Which code gets marks.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Density {
    /// Each block, and each source line.
    Blocks,
    /// For a trace: also a line that a call returns to and, without debug information, each line of LLVM text.
    Lines,
}

/// Inserts the marks, and gives them in the order of their numbers. This comes before anything is dropped,
/// so that code which never runs is counted too.
pub fn insert(module: &mut Module, density: Density) -> Vec<Mark> {
    let mut has_source = vec![false; module.debug.units.len()];
    for (_, body) in module.bodies() {
        for (_, inst) in body.placed().filter(|(_, inst)| inst.loc.source.is_some()) {
            has_source[inst.loc.unit as usize] = true;
        }
    }
    let mut marker = Marker { marks: Vec::new(), has_source, density, function: "".into() };
    module.edit_bodies(|module, function, body| {
        marker.function = module.symbols[function].name.clone();
        marker.mark_blocks(module, body);
        marker.mark_branches(module, body);
    });
    marker.marks
}

/// Whether a block reports what a sanitizer has tested, which is no branch of the source.
fn is_failed_check(module: &Module, body: &Body, block: BlockId) -> bool {
    let mut services =
        body.blocks[block].insts.iter().filter_map(|&id| module.service_call(&body.insts[id].op));
    services.any(|(service, _)| service == Service::Fail)
}

struct Marker {
    marks: Vec<Mark>,
    /// Whether each unit has debug information.
    has_source: Vec<bool>,
    density: Density,
    function: std::sync::Arc<str>,
}

impl Marker {
    /// In a unit with debug information, an instruction without any belongs to no line.
    fn line(&self, module: &Module, loc: Location) -> Option<SourceLine> {
        SourceLine::of(&module.debug, loc)
            .filter(|line| line.directory.is_some() || !self.has_source[loc.unit as usize])
    }

    fn mark(&mut self, b: &mut Builder, kind: MarkKind, line: SourceLine) {
        let args = [b.word(self.marks.len() as u64), b.word(kind.starts_block().into())];
        b.service(Service::Mark, &args);
        self.marks.push(Mark { kind, function: self.function.clone(), line, unit: b.loc.unit });
    }

    fn mark_blocks(&mut self, module: &mut Module, body: &mut Body) {
        let is_code = |module: &Module, op: &Op| {
            !matches!(op, Op::Phi(_) | Op::LandingPad { .. })
                && stack::lifetime_marker(module, op).is_none()
        };
        let mut first_lines = SideTable::<BlockId, Option<SourceLine>>::default();
        for (block, contents) in body.blocks.iter() {
            let code = contents.insts.iter().map(|&id| &body.insts[id]);
            first_lines[block] = code
                .filter(|inst| is_code(module, &inst.op) && !matches!(inst.op, Op::Alloca { .. }))
                .find_map(|inst| self.line(module, inst.loc));
        }
        let (mut latest, is_dense) = (None, self.density == Density::Lines);
        rewrite(module, body, |b, id| {
            let op = &b.body.insts[id].op;
            if !is_code(b.module, op) {
                return Rewrite::Keep;
            }
            // Later passes tell a call that does not return by the `unreachable` right after it.
            let does_nothing = matches!(op, Op::Unreachable | Op::Alloca { .. });
            let is_call = op.call().is_some();
            if let Some(line) = first_lines[b.block].take() {
                let is_entry = b.block == BlockId::ENTRY;
                // A trace shows the parameters between the start of a function and its first line.
                latest = Some((line.file.clone(), line.line)).filter(|_| !(is_entry && is_dense));
                self.mark(b, if is_entry { MarkKind::Function } else { MarkKind::Block }, line);
            }
            if let Some(line) = self.line(b.module, b.loc).filter(|_| !does_nothing)
                && latest != Some((line.file.clone(), line.line))
                && (line.directory.is_some() || is_dense)
            {
                latest = Some((line.file.clone(), line.line));
                self.mark(b, MarkKind::Line, line);
            }
            latest.take_if(|_| is_call && is_dense);
            Rewrite::Keep
        });
    }

    /// Gives each edge out of a branch a block of its own, with a mark.
    fn mark_branches(&mut self, module: &mut Module, body: &mut Body) {
        for block in body.blocks.ids() {
            let terminator = body.terminator(block);
            let (loc, mut targets) = (body.insts[terminator].loc, Vec::new());
            if matches!(body.insts[terminator].op, Op::CondBr { .. } | Op::Switch { .. }) {
                for target in body.successors(block) {
                    if !targets.contains(&target) && !is_failed_check(module, body, target) {
                        targets.push(target);
                    }
                }
            }
            let Some(line) = self.line(module, loc).filter(|_| targets.len() > 1) else { continue };
            let mut b = Builder { module, body, block, loc };
            for (side, target) in (0..).zip(targets) {
                let edge = b.new_block("edge");
                b.block = edge;
                self.mark(&mut b, MarkKind::Branch { side }, line.clone());
                b.effect(Op::Br(target));
                b.body.insts[terminator].op.for_each_successor_mut(|successor| {
                    *successor = if *successor == target { edge } else { *successor }
                });
                b.body.rename_predecessor(target, block, edge);
                // Several cases may have led to the target, and now one edge does.
                b.body.for_each_phi_mut(target, |incoming| {
                    let mut is_first = true;
                    incoming.retain(|entry| entry.0 != edge || std::mem::take(&mut is_first));
                });
            }
        }
    }
}
