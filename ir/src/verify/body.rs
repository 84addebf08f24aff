//! The shape of a function: blocks, edges, phis, and definitions before uses.

use super::{Check, Verifier, ensure};
use crate::cfg::{self, Dominators, Predecessors};
use crate::print::mnemonic;
use crate::{
    BlockId, Body, ConstantKind, Entity, Function, Inst, InstId, Location, Op, SideTable, TypeId,
    Value,
};

/// Where a value is defined.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Home {
    Nowhere,
    Param,
    Block { block: BlockId, position: usize },
}

/// The control flow of a function whose blocks are well formed.
struct Flow<'a> {
    body: &'a Body,
    homes: Vec<Home>,
    predecessors: Predecessors,
    dominators: Dominators,
    /// For each block, the one predecessor that every path to it first comes through, if there is one.
    gates: SideTable<BlockId, Option<BlockId>>,
}

impl Verifier<'_> {
    pub(super) fn body(
        &mut self,
        function: &Function,
        body: &Body,
        start: Location,
    ) -> Result<(), (Location, String)> {
        let at = |inst: &Inst| if inst.loc.line == 0 { start } else { inst.loc };
        let mut homes = vec![Home::Nowhere; body.insts.len()];
        self.outline(function, body, &mut homes).map_err(|message| (start, message))?;
        for (block, contents) in body.blocks.iter() {
            for (position, &id) in contents.insts.iter().enumerate() {
                let inst = &body.insts[id];
                let earlier =
                    std::mem::replace(&mut homes[id.index()], Home::Block { block, position });
                placement(body, block, position, earlier)
                    .and_then(|()| self.result_type(inst))
                    .map_err(|message| (at(inst), message))?;
            }
        }
        let flow = Flow::new(body, homes);
        for (block, contents) in body.blocks.iter() {
            for (position, &id) in contents.insts.iter().enumerate() {
                let inst = &body.insts[id];
                flow.uses(&inst.op, block, position)
                    .and_then(|()| flow.edges(&inst.op, block))
                    .and_then(|()| self.instruction(function, body, inst))
                    .map_err(|message| (at(inst), message))?;
            }
        }
        Ok(())
    }

    /// The parameters match the signature, and each block holds instructions that exist.
    fn outline(&self, function: &Function, body: &Body, homes: &mut [Home]) -> Check {
        let expected = &self.module.types.signature(function.signature).params;
        ensure!(
            body.params.len() == expected.len(),
            "the signature has {} parameters, the body {}",
            expected.len(),
            body.params.len()
        );
        for (&id, &ty) in body.params.iter().zip(expected) {
            let is_new = homes.get(id.index()) == Some(&Home::Nowhere);
            ensure!(is_new && body.insts[id].op == Op::Param, "{id} cannot be a parameter");
            self.same("a parameter", body.insts[id].ty, ty)?;
            homes[id.index()] = Home::Param;
        }
        ensure!(!body.blocks.is_empty(), "a definition needs at least one block");
        for (id, block) in body.blocks.iter() {
            ensure!(!block.insts.is_empty(), "{} is empty", block_name(body, id));
            let exist = block.insts.iter().all(|inst| inst.index() < homes.len());
            ensure!(exist, "{} holds an instruction of another function", block_name(body, id));
        }
        Ok(())
    }

    fn result_type(&mut self, inst: &Inst) -> Check {
        if inst.ty == TypeId::VOID { Ok(()) } else { self.value_type(inst.ty).map(drop) }
    }

    fn instruction(&mut self, function: &Function, body: &Body, inst: &Inst) -> Check {
        let module = self.module;
        let is_callbr = matches!(&inst.op, Op::Foreign(foreign) if foreign.opcode == "callbr");
        let mut is_callee = inst.op.call().is_some() || is_callbr;
        let mut outcome = Ok(());
        inst.op.for_each_operand(|operand| {
            let may_be_asm = std::mem::take(&mut is_callee);
            if let Value::Const(id) = operand
                && outcome.is_ok()
                && !(may_be_asm
                    && matches!(module.constants[id].kind, ConstantKind::InlineAsm { .. }))
            {
                outcome = self.constant(id);
            }
        });
        outcome?;
        let type_of = |value| module.type_of(body, value);
        self.operation(&inst.op, inst.ty, &type_of)?;
        match inst.op {
            Op::Ret(value) => {
                let expected = module.types.signature(function.signature).result;
                self.same("the returned value", value.map_or(TypeId::VOID, type_of), expected)?;
            }
            Op::LandingPad { .. } => ensure!(
                function.personality.is_some(),
                "a function with a `landingpad` needs a `personality`"
            ),
            _ => {}
        }
        Ok(())
    }
}

/// An instruction stands where its kind may, and names blocks that exist.
fn placement(body: &Body, block: BlockId, position: usize, earlier: Home) -> Check {
    let insts = &body.blocks[block].insts;
    let op = &body.insts[insts[position]].op;
    ensure!(earlier == Home::Nowhere, "this `{}` stands in two places", mnemonic(op));
    if position + 1 < insts.len() {
        ensure!(!op.is_terminator(), "`{}` must be the last in its block", mnemonic(op));
    } else {
        ensure!(op.is_terminator(), "{} does not end in a terminator", block_name(body, block));
        for target in op.successors() {
            ensure!(target.index() < body.blocks.len(), "there is no block {target}");
            ensure!(target != BlockId::ENTRY, "no branch may lead to the entry block");
        }
    }
    if matches!(op, Op::Phi(_) | Op::LandingPad { .. }) && position > 0 {
        let follows_phi = matches!(body.insts[insts[position - 1]].op, Op::Phi(_));
        ensure!(follows_phi, "only phis may come before `{}` in a block", mnemonic(op));
    }
    Ok(())
}

impl<'a> Flow<'a> {
    fn new(body: &'a Body, homes: Vec<Home>) -> Self {
        let predecessors = cfg::predecessors(body);
        let dominators = Dominators::new(body, &predecessors);
        let mut gates = SideTable::default();
        for block in body.blocks.ids() {
            let mut outside =
                predecessors[block].iter().filter(|&&from| !dominators.dominates(block, from));
            gates[block] = outside.next().copied().filter(|_| outside.next().is_none());
        }
        Self { body, homes, predecessors, dominators, gates }
    }

    /// Each operand is defined on every path to its use.
    fn uses(&self, op: &Op, block: BlockId, position: usize) -> Check {
        if let Op::Phi(incoming) = op {
            self.entries(incoming, block)?;
            return incoming.iter().try_for_each(|&(from, value)| {
                self.available(value, from, usize::MAX, Some(block))
            });
        }
        let mut outcome = Ok(());
        op.for_each_operand(|operand| {
            if outcome.is_ok() {
                outcome = self.available(operand, block, position, None);
            }
        });
        outcome
    }

    /// Checks a use at a position in `block`, or on the edge from there to `towards`.
    fn available(
        &self,
        value: Value,
        block: BlockId,
        position: usize,
        towards: Option<BlockId>,
    ) -> Check {
        let Value::Local(id) = value else { return Ok(()) };
        let (home, defined_at) = match self.homes.get(id.index()) {
            None | Some(Home::Nowhere) => {
                return Err(format!("{id} is used but stands in no block"));
            }
            Some(Home::Param) => return Ok(()),
            Some(&Home::Block { block, position }) => (block, position),
        };
        let definition = &self.body.insts[id];
        ensure!(definition.ty != TypeId::VOID, "{} has no value", value_name(self.body, id));
        let dominates = match definition.op {
            _ if !self.dominators.is_reachable(block) => true,
            // The result of an invoke exists only along its normal edge.
            Op::Invoke { normal, .. } => {
                (block, towards) == (home, Some(normal))
                    || self.gates[normal] == Some(home) && self.dominators.dominates(normal, block)
            }
            _ if home == block => defined_at < position,
            _ => self.dominators.dominates(home, block),
        };
        ensure!(
            dominates,
            "{} is not defined on every path to this use",
            value_name(self.body, id)
        );
        Ok(())
    }

    /// A phi has one entry for each predecessor.
    fn entries(&self, incoming: &[(BlockId, Value)], block: BlockId) -> Check {
        let predecessors = &self.predecessors[block];
        let mut listed = smallvec::SmallVec::<[bool; 16]>::from_elem(false, predecessors.len());
        for &(from, _) in incoming {
            ensure!(from.index() < self.body.blocks.len(), "there is no block {from}");
            let name = || block_name(self.body, from);
            let Ok(index) = predecessors.binary_search(&from) else {
                return Err(format!(
                    "this phi has an entry for {}, which does not lead here",
                    name()
                ));
            };
            ensure!(!listed[index], "this phi has two entries for {}", name());
            listed[index] = true;
        }
        match listed.iter().position(|&listed| !listed) {
            Some(index) => Err(format!(
                "this phi has no entry for {}",
                block_name(self.body, predecessors[index])
            )),
            None => Ok(()),
        }
    }

    /// Unwind edges, and only they, lead to landing pads.
    fn edges(&self, op: &Op, block: BlockId) -> Check {
        match op {
            Op::LandingPad { .. } => {
                ensure!(block != BlockId::ENTRY, "the entry block cannot be a landing pad");
                for &from in &self.predecessors[block] {
                    ensure!(
                        matches!(self.body.insts[self.body.terminator(from)].op,
                            Op::Invoke { normal, .. } if normal != block),
                        "only unwinding may lead to a landing pad, but {} branches here",
                        block_name(self.body, from)
                    );
                }
            }
            Op::Invoke { unwind, .. } => {
                let insts = &self.body.blocks[*unwind].insts;
                let op_of = |id: &InstId| &self.body.insts[*id].op;
                let first = insts.partition_point(|id| matches!(op_of(id), Op::Phi(_)));
                ensure!(
                    matches!(
                        insts.get(first).map(op_of),
                        Some(Op::LandingPad { .. } | Op::Foreign(_))
                    ),
                    "this `invoke` unwinds to {}, which does not start with `landingpad`",
                    block_name(self.body, *unwind)
                );
            }
            _ => {}
        }
        Ok(())
    }
}

/// The numbers of the text are not kept, so what has no name goes by its line.
fn block_name(body: &Body, id: BlockId) -> String {
    let block = &body.blocks[id];
    let first = block.insts.first().filter(|first| first.index() < body.insts.len());
    match (&block.name, first.map(|&first| body.insts[first].loc.line)) {
        (Some(name), _) => format!("block %{name}"),
        (None, Some(line @ 1..)) => format!("the block at line {line}"),
        _ => format!("block {id}"),
    }
}

fn value_name(body: &Body, id: InstId) -> String {
    let inst = &body.insts[id];
    match (&inst.name, inst.loc.line) {
        (Some(name), _) => format!("%{name}"),
        (None, 0) => format!("the `{}` {id}", mnemonic(&inst.op)),
        (None, line) => format!("the `{}` at line {line}", mnemonic(&inst.op)),
    }
}
