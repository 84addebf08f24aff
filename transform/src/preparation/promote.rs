//! Promotes local variables from memory to SSA values.
//!
//! An `alloca` qualifies if it is only loaded from and stored to, at constant offsets, as scalars that do not
//! partly overlap. Each such scalar becomes a variable, and phis go to the iterated dominance frontier of its
//! stores (Cytron, Ferrante, Rosen, Wegman and Zadeck, 1991), but only for variables that cross a block, as in
//! semi-pruned SSA. A variable starts as one `lift(*)`, so that every read before a write sees the same arbitrary value.
//! One that may be accessed outside its scope stays in memory, where that is a fault.

use std::collections::BTreeMap;

use symjit_ir::cfg::{self, Dominators};
use symjit_ir::{
    BlockId, Body, Entity, Inst, InstId, Module, Op, Origin, Seed, SideTable, Signedness, TypeId,
    Value, entity,
};

use super::{Options, Purpose, addresses, callee_name, is_core_scalar, scopes, stack};

entity!(VariableId, "variable");

/// An alloca, and an offset into it.
type Address = (InstId, u64);

struct Variable {
    address: Address,
    ty: TypeId,
    /// The blocks that give it a value.
    definitions: Vec<BlockId>,
    /// Whether some block reads a value that it did not write itself.
    crosses_blocks: bool,
}

/// What an instruction does to the variables.
enum Effect {
    Read(VariableId),
    Write(VariableId, Value),
    /// Those of this alloca become uninitialised.
    Reset(InstId),
    /// It computes an address that is no longer needed.
    Address,
}

/// Whether a function can return from a call twice. Its variables then need their memory until that is lowered.
pub fn calls_setjmp(module: &Module, body: &Body) -> bool {
    body.placed()
        .any(|(_, inst)| callee_name(module, &inst.op).is_some_and(|name| name.contains("setjmp")))
}

/// The function must have no unreachable blocks.
pub fn promote(module: &mut Module, body: &mut Body, options: &Options) {
    if !body.placed().any(|(_, inst)| matches!(inst.op, Op::Alloca { count: None, .. })) {
        return;
    }
    let predecessors = cfg::predecessors(body);
    let dominators = Dominators::new(body, &predecessors);
    let mut promotion =
        Promotion::find(module, body, &dominators.order, &predecessors, options.checks.leak);
    promotion.place_phis(module, body, &dominators.frontiers(&predecessors));
    let is_zeroed = options.purpose == Purpose::Execute && !options.checks.uninit;
    promotion.rename(module, body, &dominators, is_zeroed);
    body.remove_dead_code();
}

struct Promotion {
    addresses: SideTable<InstId, Option<Address>>,
    by_address: BTreeMap<Address, VariableId>,
    variables: symjit_ir::Arena<VariableId, Variable>,
    phis: SideTable<BlockId, Vec<(VariableId, InstId)>>,
}

impl Promotion {
    fn find(
        module: &Module,
        body: &Body,
        order: &[BlockId],
        predecessors: &cfg::Predecessors,
        keep_pointers: bool,
    ) -> Self {
        let mut addresses = SideTable::<InstId, Option<Address>>::default();
        let mut escaped = SideTable::<InstId, bool>::default();
        let mut scalars = BTreeMap::<Address, TypeId>::new();
        let insts = || {
            order
                .iter()
                .flat_map(|&block| &body.blocks[block].insts)
                .map(|&id| (id, &body.insts[id]))
        };
        for (id, inst) in insts() {
            addresses[id] = match inst.op {
                Op::Alloca { count: None, .. } => Some((id, 0)),
                Op::GetElementPtr { base: Value::Local(base), .. } if inst.ty == TypeId::PTR => {
                    addresses[base].and_then(|(alloca, offset)| {
                        Some((
                            alloca,
                            offset.wrapping_add(addresses::constant_offset(module, &inst.op)?),
                        ))
                    })
                }
                _ => None,
            };
        }
        let address = |value| if let Value::Local(id) = value { addresses[id] } else { None };
        for (id, inst) in insts() {
            let mut escape =
                |value| address(value).into_iter().for_each(|(alloca, _)| escaped[alloca] = true);
            let (pointer, ty) = match inst.op {
                Op::Load { pointer, access } if !access.volatile => (pointer, inst.ty),
                Op::Store { value, pointer, access } if !access.volatile => {
                    escape(value);
                    (pointer, module.type_of(body, value))
                }
                _ if addresses[id].is_some() => continue,
                _ if stack::lifetime_marker(module, &inst.op)
                    .and_then(address)
                    .is_some_and(|(_, offset)| offset == 0) =>
                {
                    continue;
                }
                _ => {
                    inst.op.for_each_operand(escape);
                    continue;
                }
            };
            let promotable = is_core_scalar(module, ty) && !(keep_pointers && ty == TypeId::PTR);
            if address(pointer)
                .is_some_and(|at| !promotable || *scalars.entry(at).or_insert(ty) != ty)
            {
                escape(pointer);
            }
        }

        let variable_at =
            |pointer| address(pointer).map(|(alloca, _)| alloca).filter(|&alloca| !escaped[alloca]);
        for alloca in scopes::accessed_outside(module, body, predecessors, variable_at) {
            escaped[alloca] = true;
        }

        let mut previous_end = None;
        for (&(alloca, offset), &ty) in &scalars {
            let Op::Alloca { element, .. } = body.insts[alloca].op else { continue };
            let end = offset.saturating_add(module.layout.store_size(&module.types, ty));
            let overlaps = previous_end.replace((alloca, end)) > Some((alloca, offset));
            escaped[alloca] |= overlaps || end > module.layout.size(&module.types, element);
        }
        for (id, _) in insts() {
            addresses[id] = addresses[id].filter(|&(alloca, _)| !escaped[alloca]);
        }
        let mut variables = symjit_ir::Arena::default();
        let kept = scalars.into_iter().filter(|&((alloca, _), _)| !escaped[alloca]);
        let variable = |(address, ty)| {
            (
                address,
                variables.push(Variable {
                    address,
                    ty,
                    definitions: Vec::new(),
                    crosses_blocks: false,
                }),
            )
        };
        Self {
            by_address: kept.map(variable).collect(),
            addresses,
            variables,
            phis: SideTable::default(),
        }
    }

    fn effect(&self, module: &Module, id: InstId, op: &Op) -> Option<Effect> {
        let address = |value| if let Value::Local(id) = value { self.addresses[id] } else { None };
        Some(match *op {
            Op::Load { pointer, .. } => Effect::Read(self.by_address[&address(pointer)?]),
            Op::Store { value, pointer, .. } => {
                Effect::Write(self.by_address[&address(pointer)?], value)
            }
            Op::Alloca { .. } => Effect::Reset(self.addresses[id]?.0),
            Op::GetElementPtr { .. } => self.addresses[id].map(|_| Effect::Address)?,
            _ => Effect::Reset(address(stack::lifetime_marker(module, op)?)?.0),
        })
    }

    fn variables_of(&self, alloca: InstId) -> Vec<VariableId> {
        self.by_address
            .range((alloca, 0)..=(alloca, u64::MAX))
            .map(|(_, &variable)| variable)
            .collect()
    }

    fn place_phis(
        &mut self,
        module: &Module,
        body: &mut Body,
        frontiers: &SideTable<BlockId, Vec<BlockId>>,
    ) {
        for (block, contents) in body.blocks.iter() {
            for &id in &contents.insts {
                match self.effect(module, id, &body.insts[id].op) {
                    Some(Effect::Read(variable)) => {
                        let variable = &mut self.variables[variable];
                        variable.crosses_blocks |= variable.definitions.last() != Some(&block);
                    }
                    Some(Effect::Write(variable, _)) => {
                        self.variables[variable].definitions.push(block)
                    }
                    Some(Effect::Reset(alloca)) => {
                        self.variables_of(alloca)
                            .into_iter()
                            .for_each(|variable| self.variables[variable].definitions.push(block));
                    }
                    Some(Effect::Address) | None => {}
                }
            }
        }
        for id in self.variables.ids() {
            let variable = &mut self.variables[id];
            while let Some(block) = variable.definitions.pop().filter(|_| variable.crosses_blocks) {
                for &join in &frontiers[block] {
                    if self.phis[join].last().is_none_or(|&(last, _)| last != id) {
                        let loc = body.insts[body.blocks[join].insts[0]].loc;
                        let phi = Inst {
                            op: Op::Phi(Vec::new()),
                            ty: variable.ty,
                            loc,
                            ..body.insts[variable.address.0].clone()
                        };
                        self.phis[join].push((id, body.insts.push(phi)));
                        variable.definitions.push(join);
                    }
                }
            }
        }
    }

    /// Walks the dominator tree, with the value that each variable has there.
    fn rename(
        &self,
        module: &mut Module,
        body: &mut Body,
        dominators: &Dominators,
        is_zeroed: bool,
    ) {
        enum Visit {
            Enter(BlockId),
            /// Undoes the assignments after this many.
            Leave(usize),
        }
        let mut children = SideTable::<BlockId, Vec<BlockId>>::default();
        for &block in &dominators.order {
            dominators.parent(block).into_iter().for_each(|parent| children[parent].push(block));
        }
        // Where the alloca has not run, only phis that nothing uses can ask for a value.
        let mut current: Vec<_> = self
            .variables
            .values()
            .map(|variable| Value::Const(module.zero(variable.ty)))
            .collect();
        let mut undo = Vec::new();
        let mut replacements = SideTable::default();
        let mut pending = vec![Visit::Enter(BlockId::ENTRY)];
        while let Some(visit) = pending.pop() {
            let block = match visit {
                Visit::Enter(block) => block,
                Visit::Leave(kept) => {
                    undo.drain(kept..)
                        .rev()
                        .for_each(|(variable, old): (usize, _)| current[variable] = old);
                    continue;
                }
            };
            pending.push(Visit::Leave(undo.len()));
            pending.extend(children[block].iter().copied().map(Visit::Enter));
            let mut assign = |current: &mut Vec<Value>, variable: VariableId, value| {
                undo.push((
                    variable.index(),
                    std::mem::replace(&mut current[variable.index()], value),
                ));
            };

            let mut insts = Vec::new();
            for &(variable, phi) in &self.phis[block] {
                insts.push(phi);
                assign(&mut current, variable, Value::Local(phi));
            }
            for id in std::mem::take(&mut body.blocks[block].insts) {
                match self.effect(module, id, &body.insts[id].op) {
                    None => insts.push(id),
                    Some(Effect::Address) => {}
                    Some(Effect::Read(variable)) => {
                        replacements[id] = Some(current[variable.index()])
                    }
                    Some(Effect::Write(variable, value)) => {
                        self.pass_on_name(module, body, variable, value);
                        assign(&mut current, variable, value);
                    }
                    Some(Effect::Reset(alloca)) => {
                        for variable in self.variables_of(alloca) {
                            let value = if is_zeroed {
                                Value::Const(module.zero(self.variables[variable].ty))
                            } else {
                                insts.push(
                                    body.insts.push(self.uninitialised(module, body, variable)),
                                );
                                Value::Local(insts[insts.len() - 1])
                            };
                            assign(&mut current, variable, value);
                        }
                    }
                }
            }
            body.blocks[block].insts = insts;

            for successor in body.successors(block) {
                for &(variable, phi) in &self.phis[successor] {
                    if let Op::Phi(incoming) = &mut body.insts[phi].op
                        && incoming.last().is_none_or(|&(from, _)| from != block)
                    {
                        incoming.push((block, current[variable.index()]));
                    }
                }
            }
        }
        body.substitute(&replacements);
    }

    /// Names a value after the variable that it is stored in, if that is a whole source variable.
    fn pass_on_name(&self, module: &Module, body: &mut Body, variable: VariableId, value: Value) {
        let Variable { address: (alloca, _), ty, .. } = self.variables[variable];
        let Inst { op: Op::Alloca { element, .. }, variable: source, ref name, .. } =
            body.insts[alloca]
        else {
            return;
        };
        let Value::Local(value) = value else { return };
        if module.layout.size(&module.types, element) == module.layout.size(&module.types, ty) {
            let name = name.clone();
            let inst = &mut body.insts[value];
            inst.variable = inst.variable.or(source);
            if name.is_some() && matches!(inst.op, Op::Call(_) | Op::Cast { .. }) {
                inst.name = name;
            }
        }
    }

    fn uninitialised(&self, module: &Module, body: &Body, variable: VariableId) -> Inst {
        let Variable { address: (alloca, offset), ty, .. } = self.variables[variable];
        let inst = &body.insts[alloca];
        let source = inst.variable.map(|source| &module.debug.variables[source]);
        let name =
            source.map(|source| &*source.name).or(inst.name.as_deref()).unwrap_or("local variable");
        let name = if offset == 0 { name.into() } else { format!("{name}+{offset}").into() };
        let signedness = source.and_then(|source| source.signedness).unwrap_or(Signedness::Signed);
        Inst {
            op: Op::LiftAny(Box::new(Seed { origin: Origin::Uninitialised, name, signedness })),
            ty,
            ..inst.clone()
        }
    }
}
