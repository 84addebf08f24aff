//! Where a function can be suspended, and what it saves there. All its versions share this.

use std::collections::BTreeSet;
use std::ops::Range;

use rustc_hash::FxHashMap;
use symjit_ir::interface::{Control, Kind, LIFTER_PREFIX, Service, pair_contents};
use symjit_ir::{
    BlockId, Body, InstId, Module, Op, SideTable, SymbolId, TypeId, Types, Value, cfg, liveness,
};

use crate::Pause;
use crate::cases::CaseTable;

/// With more values live at a loop head, those that are not its phis stay in memory.
const MAX_LOOP_VARIABLES: usize = 10;

/// A place where a function can stop.
pub struct Point {
    pub pause: Pause,
    pub block: BlockId,
    pub inst: InstId,
    /// The values that are needed after it, in ascending order.
    pub live: Box<[InstId]>,
    /// The slots of their scalars.
    pub slots: Box<[u32]>,
}

/// The points and slots of a function.
#[derive(Default)]
pub struct Plan {
    /// The blocks in reverse postorder.
    pub order: Vec<BlockId>,
    /// Point `n` is at index `n - 1`.
    pub points: Vec<Point>,
    /// The point of each instruction that can stop.
    pub point_at: SideTable<InstId, u32>,
    /// The point of each block that checks the fuel: loop heads, and one that comes before all calls.
    pub poll_at: SideTable<BlockId, u32>,
    /// The slots of each value that outlives a block or a point.
    pub slots: SideTable<InstId, Range<u32>>,
    /// For each slot, whether it holds a handle.
    pub is_handle: Vec<bool>,
    /// For each slot, whether even optimised code keeps it in memory.
    pub is_resident: Vec<bool>,
    /// The blocks that end by looking up their successor.
    pub case_tables: FxHashMap<BlockId, CaseTable>,
}

/// What a call leads to.
pub enum Callee<'m> {
    Service(Service),
    Lifter(&'m Body),
    Function(SymbolId),
}

impl<'m> Callee<'m> {
    /// The target of a direct call to something that exists.
    pub fn of(module: &'m Module, op: &Op) -> Option<Self> {
        let symbol = module.as_symbol(op.call()?.callee)?;
        match module.body(symbol) {
            Some(body) if module.symbols[symbol].name.starts_with(LIFTER_PREFIX) => {
                Some(Self::Lifter(body))
            }
            Some(_) => Some(Self::Function(symbol)),
            None => Service::of(module, symbol).map(Self::Service),
        }
    }
}

/// How many scalars a value has.
pub fn scalar_count(types: &Types, ty: TypeId) -> usize {
    match types.as_struct(ty) {
        Some(definition) => definition.fields.iter().map(|&field| scalar_count(types, field)).sum(),
        None => usize::from(ty != TypeId::VOID),
    }
}

/// Appends, for each scalar of a value, whether it is a handle.
pub fn mark_handles(types: &Types, ty: TypeId, is_handle: &mut Vec<bool>) {
    match types.as_struct(ty) {
        Some(_) if pair_contents(types, ty).is_some() => is_handle.extend([false, true]),
        Some(definition) => {
            definition.fields.iter().for_each(|&field| mark_handles(types, field, is_handle))
        }
        None => is_handle.extend((ty != TypeId::VOID).then_some(false)),
    }
}

/// Whether a service can give a handle although it was given none.
pub fn makes_handles(service: Service) -> bool {
    service.control() > Control::Returns && service.result().is_some_and(Kind::is_abstract)
}

/// How a call of a service can end. Concrete code must be able to leave before one that makes handles.
fn control_of(service: Service) -> Control {
    if makes_handles(service) { Control::Suspends } else { service.control() }
}

/// Remembers how calls of each function can end.
#[derive(Default)]
pub struct Controls(SideTable<SymbolId, Option<Control>>);

impl Controls {
    /// How a call of a function or lifter can end.
    pub fn of_function(&mut self, module: &Module, function: SymbolId) -> Control {
        if let Some(known) = self.0[function] {
            return known;
        }
        let control = module.body(function).map_or(Control::Stops, |body| {
            let order = cfg::reverse_postorder(body);
            let heads = cfg::loop_heads(body, &order);
            if calls_a_function(module, body) || order.iter().any(|&block| heads[block]) {
                return Control::Suspends;
            }
            body.placed()
                .map(|(_, inst)| self.of_inst(module, &inst.op))
                .max()
                .unwrap_or(Control::Returns)
        });
        *self.0[function].insert(control)
    }

    fn of_inst(&mut self, module: &Module, op: &Op) -> Control {
        match op {
            Op::Load { .. } | Op::Store { .. } | Op::Alloca { .. } | Op::Unreachable => {
                Control::Stops
            }
            Op::Binary { op, .. } if op.is_division() => Control::Stops,
            Op::Call(call) => module.as_symbol(call.callee).map_or(Control::Stops, |callee| {
                Service::of(module, callee)
                    .map_or_else(|| self.of_function(module, callee), control_of)
            }),
            _ => Control::Returns,
        }
    }
}

fn calls_a_function(module: &Module, body: &Body) -> bool {
    body.placed().any(|(_, inst)| matches!(Callee::of(module, &inst.op), Some(Callee::Function(_))))
}

/// The block in which a function that calls checks its fuel and its stack. It is as late as is simple to find,
/// so that the base case of a recursion pays nothing.
fn before_calls(
    module: &Module,
    body: &Body,
    order: &[BlockId],
    heads: &SideTable<BlockId, bool>,
) -> Option<BlockId> {
    calls_a_function(module, body).then_some(())?;
    let is_call =
        |&id: &InstId| matches!(Callee::of(module, &body.insts[id].op), Some(Callee::Function(_)));
    let calls = |block: BlockId| body.blocks[block].insts.iter().any(is_call);
    let mut is_harmless = SideTable::<BlockId, bool>::default();
    for &block in order.iter().rev() {
        is_harmless[block] =
            !calls(block) && body.successors(block).iter().all(|&next| is_harmless[next]);
    }
    let mut block = BlockId::ENTRY;
    loop {
        let onward: Vec<_> =
            body.successors(block).into_iter().filter(|&next| !is_harmless[next]).collect();
        match onward[..] {
            [next] if !calls(block) && !heads[next] => block = next,
            _ => return Some(block),
        }
    }
}

impl Plan {
    pub fn new(module: &Module, body: &Body, controls: &mut Controls) -> Self {
        let mut plan = Self { order: cfg::reverse_postorder(body), ..Self::default() };
        let heads = cfg::loop_heads(body, &plan.order);
        let before_calls = before_calls(module, body, &plan.order, &heads);
        let live_out = liveness::live_out(body);
        for &param in &body.params {
            plan.give_slots(module, body, param);
        }
        for block in plan.order.clone() {
            for &value in &live_out[block] {
                plan.give_slots(module, body, value);
            }
            let mut live: BTreeSet<_> = live_out[block].iter().copied().collect();
            let (phis, rest) = body.blocks[block].insts.split_at(body.phis(block).count());
            for &id in rest.iter().rev() {
                let op = &body.insts[id].op;
                let control = controls.of_inst(module, op);
                let continues = matches!(Callee::of(module, op), Some(Callee::Function(_)));
                live.remove(&id);
                if control == Control::Suspends && continues {
                    plan.point_at[id] =
                        plan.add_point(module, body, Pause::Call, (block, id), &live);
                }
                op.for_each_operand(|operand| {
                    if let Value::Local(used) = operand {
                        live.insert(used);
                    }
                });
                if control == Control::Suspends && !continues {
                    let is_join = matches!(module.service_call(op), Some((Service::Join, _)));
                    let pause = if is_join { Pause::Join } else { Pause::Service };
                    plan.point_at[id] = plan.add_point(module, body, pause, (block, id), &live);
                } else if control == Control::Stops {
                    plan.point_at[id] =
                        plan.add_point(module, body, Pause::Fault, (block, id), &BTreeSet::new());
                }
            }
            for &phi in phis {
                plan.give_slots(module, body, phi);
            }
            if heads[block] {
                plan.poll_at[block] =
                    plan.add_point(module, body, Pause::LoopHead, (block, rest[0]), &live);
            } else if Some(block) == before_calls {
                plan.poll_at[block] =
                    plan.add_point(module, body, Pause::Entry, (block, rest[0]), &live);
            }
        }
        plan.choose_residents(body);
        plan.make_case_tables(module, body);
        plan
    }

    /// A loop head is also an entry, so each variable that is live there is a parameter of its block. If there are
    /// too many for the registers, each round would copy them from one spill slot to another.
    fn choose_residents(&mut self, body: &Body) {
        self.is_resident = vec![false; self.is_handle.len()];
        let mut head_of = SideTable::<InstId, Option<BlockId>>::default();
        for &block in &self.order {
            if !self.is_loop_head(block) {
                continue;
            }
            let live = &self.points[self.poll_at[block] as usize - 1].live;
            body.phis(block).for_each(|(phi, _)| head_of[phi] = Some(block));
            for &value in live.iter().filter(|_| live.len() > MAX_LOOP_VARIABLES) {
                if head_of[value] != Some(block) {
                    self.slots[value]
                        .clone()
                        .for_each(|slot| self.is_resident[slot as usize] = true);
                }
            }
        }
    }

    /// Also drops from [`Self::order`] the blocks that the tables make needless.
    fn make_case_tables(&mut self, module: &Module, body: &Body) {
        let mut is_link = SideTable::default();
        let mut is_reached = SideTable::<BlockId, bool>::default();
        is_reached[BlockId::ENTRY] = true;
        for block in std::mem::take(&mut self.order) {
            // A link is no loop head, so all its predecessors have been seen.
            if is_link[block] && !is_reached[block] {
                continue;
            }
            let can_skip =
                |link, comparison| self.poll_at[link] == 0 && self.slots[comparison].is_empty();
            let table = CaseTable::of_switch(module, body, block).or_else(|| {
                (!is_link[block]).then_some(())?;
                CaseTable::of_chain(module, body, block, can_skip, &mut is_link)
            });
            match &table {
                Some(table) => table.targets.iter().for_each(|&to| is_reached[to] = true),
                None => body.successors(block).iter().for_each(|&to| is_reached[to] = true),
            }
            self.case_tables.extend(table.map(|table| (block, table)));
            self.order.push(block);
        }
    }

    /// How many words optimised code has to store, over all the points.
    pub fn saves(&self) -> usize {
        let slots = self.points.iter().flat_map(|point| &point.slots);
        slots.filter(|&&slot| !self.is_resident[slot as usize]).count()
    }

    /// Whether a block can be reached from one that comes later in [`Self::order`].
    pub fn is_loop_head(&self, block: BlockId) -> bool {
        self.poll_at[block] != 0 && self.point(self.poll_at[block]).pause == Pause::LoopHead
    }

    /// The point with this number.
    pub fn point(&self, number: u32) -> &Point {
        &self.points[number as usize - 1]
    }

    fn add_point(
        &mut self,
        module: &Module,
        body: &Body,
        pause: Pause,
        (block, inst): (BlockId, InstId),
        live: &BTreeSet<InstId>,
    ) -> u32 {
        let slots = live.iter().flat_map(|&value| self.give_slots(module, body, value)).collect();
        self.points.push(Point { pause, block, inst, live: live.iter().copied().collect(), slots });
        self.points.len() as u32
    }

    fn give_slots(&mut self, module: &Module, body: &Body, value: InstId) -> Range<u32> {
        if self.slots[value].is_empty() {
            let start = self.is_handle.len() as u32;
            mark_handles(&module.types, body.insts[value].ty, &mut self.is_handle);
            self.slots[value] = start..self.is_handle.len() as u32;
        }
        self.slots[value].clone()
    }
}
