//! Arbitrary values: making them, recording them, and playing a counterexample's back.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashSet;
use symjit_domains::semantics::{Bits, Comparison};
use symjit_domains::{Handle, Reasoner, Value};
use symjit_ir::abi::{self, Site};
use symjit_ir::interface::SeedSite;
use symjit_ir::{
    Location, Op, Origin, Seed, Signedness, SourceVariableId, SymbolId, SymbolKind, Type, TypeId,
};

use crate::Runtime;
use crate::memory::{Byte, Object};
use crate::services::access::Intent;
use crate::stop::Step;
use crate::threads::Switch;

/// The host bytes for a byte that is an input of its own.
const INPUT_COST: u64 = 200;
/// How many inputs of one buffer are made between two looks at the limits.
const INPUTS_PER_CHECK: u64 = 1 << 12;
/// The limits that a counterexample tries to keep the size of a fill or copy within, best first.
const SMALL_SIZES: [u64; 4] = [1 << 6, 1 << 12, 1 << 18, 1 << 24];
/// For how many of the latest it tries. Each costs a few queries.
const MAX_NARROWED_SIZES: usize = 32;

/// One arbitrary value of a path.
#[derive(Clone)]
pub struct Input {
    pub(crate) source: Source,
    pub(crate) handle: Handle,
    /// After a merge, whether the path really asks for it.
    pub(crate) guard: Value,
}

#[derive(Clone)]
pub(crate) enum Source {
    Seed(u32),
    Stdin(u32),
    /// An element of a buffer that was made symbolic.
    Buffer(Rc<Buffer>, Option<u32>),
    /// Uninitialised bytes of an object, from an offset. Any that an earlier input has too are that one's.
    Memory(Rc<Object>, Value),
}

pub(crate) struct Buffer {
    name: String,
    element: TypeId,
    signedness: Signedness,
    home: Option<(Home, u64)>,
}

/// The variable that an input has been put in.
#[derive(Clone, Copy, Debug)]
#[allow(missing_docs, reason = "the names say it")]
pub enum Home {
    Local(SourceVariableId),
    Global(SymbolId),
}

/// Which of a program's arbitrary values one is.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
pub enum InputPlace {
    /// The next that the program asks for.
    Next,
    /// Bytes that were read before they were written.
    Memory {
        /// The pointer to the first.
        address: u64,
        /// How often their object's lifetime had started or ended.
        epoch: u32,
    },
}

/// One value of a counterexample.
#[derive(Clone, Debug)]
pub struct InputValue {
    /// Its name, which need not be unique.
    pub name: String,
    /// Its position, if it is an element of an array of that name.
    pub index: Option<u32>,
    /// Whether it is an input, or was never initialised.
    pub origin: Origin,
    /// Its scalar type, unless it is a run of bytes.
    pub ty: Option<TypeId>,
    /// How to read it, if it is an integer.
    pub signedness: Signedness,
    /// Its bits.
    pub bits: Bits,
    /// The function and place where the program asked for it, or allocated it.
    pub call: Option<(SymbolId, Location)>,
    /// The variable of which it is an element, and the offset of the first element there.
    pub home: Option<(Home, u64)>,
    /// Whether the path depends on it.
    pub matters: bool,
    /// How a replay finds it.
    pub place: InputPlace,
}

/// The values that a concrete run takes for arbitrary ones. Any that is missing is zero.
#[derive(Default)]
pub struct Script {
    /// Each value comes with whether the path depends on it.
    sequence: std::vec::IntoIter<(u64, bool)>,
    memory: BTreeMap<(u64, u32), (u8, bool)>,
    /// The switches still to come, the next one last. Without a schedule, threads take turns.
    schedule: Option<Vec<Switch>>,
    /// Whether a thread yields before every step.
    is_stepwise: bool,
}

impl Script {
    /// The script that plays these values and this schedule back.
    fn new(values: &[InputValue], schedule: Vec<Switch>) -> Self {
        let (mut sequence, mut memory) = (Vec::new(), BTreeMap::new());
        for value in values {
            match value.place {
                InputPlace::Next => sequence.push((value.bits.value(), value.matters)),
                InputPlace::Memory { address, epoch } => {
                    let bytes = value
                        .bits
                        .value()
                        .to_le_bytes()
                        .into_iter()
                        .take(usize::from(value.bits.width() / 8));
                    memory.extend(
                        (address..)
                            .zip(bytes)
                            .map(|(address, byte)| ((address, epoch), (byte, value.matters))),
                    );
                }
            }
        }
        Self {
            sequence: sequence.into_iter(),
            memory,
            schedule: Some(schedule),
            is_stepwise: false,
        }
    }

    /// The script that gives these values in order.
    pub fn of_sequence(values: &[u64]) -> Self {
        let sequence: Vec<_> = values.iter().map(|&value| (value, true)).collect();
        Self { sequence: sequence.into_iter(), ..Self::default() }
    }

    /// The same script, under which a thread yields before every step, so that the caller can count them.
    pub fn stepwise(self) -> Self {
        Self { is_stepwise: true, ..self }
    }

    pub(crate) fn is_exhausted(&self) -> bool {
        self.sequence.len() == 0
    }

    pub(crate) fn uninitialised_byte(&self, address: u64, epoch: u32) -> (u8, bool) {
        self.memory.get(&(address, epoch)).copied().unwrap_or_default()
    }

    /// The offsets in an object that it has values for.
    pub(crate) fn offsets_in(&self, object: &Object) -> impl Iterator<Item = u64> {
        let Object { base, size, .. } = *object;
        self.memory
            .range((base, 0)..(base + u64::from(size), 0))
            .map(move |(place, _)| place.0 - base)
    }

    /// Whether another thread takes over at a step, if there is a schedule.
    pub(crate) fn switches_at(&self, step: u64) -> Option<bool> {
        if self.is_stepwise {
            return Some(true);
        }
        Some(self.schedule.as_ref()?.last().is_some_and(|switch| switch.0 == step))
    }

    pub(crate) fn take_switch(&mut self, step: u64) -> Option<u32> {
        Some(self.schedule.as_mut()?.pop_if(|switch| switch.0 == step)?.1)
    }
}

/// The parts of an uninitialised value that lie inside its object and have not been `given` yet, with their offsets.
fn new_bytes(
    object: &Object,
    offset: u64,
    bits: Bits,
    given: &mut FxHashSet<(u64, u32)>,
) -> Vec<(u64, Bits)> {
    let len = bits.width() / 8;
    let byte =
        |index: u8| (offset.wrapping_add(index.into()), Bits::new(bits.value() >> (8 * index), 8));
    let is_new = |&(offset, _): &(u64, Bits)| {
        offset < object.size.into() && given.insert((object.base + offset, object.epoch))
    };
    let bytes: Vec<_> = (0..len).map(byte).filter(is_new).collect();
    if bytes.len() == len.into() { vec![(offset, bits)] } else { bytes }
}

impl<D: Reasoner> Runtime<'_, D> {
    fn arbitrary(&mut self, width: u8, source: Source) -> Value {
        if let Some(script) = &mut self.script {
            let scripted = script.sequence.next().unwrap_or_default();
            return Value::Concrete(self.play(width, &source, scripted));
        }
        let is_input = match source {
            Source::Seed(number) => self.seeds[number as usize].seed.origin == Origin::Input,
            Source::Stdin(_) | Source::Buffer(..) => true,
            Source::Memory(..) => false,
        };
        let handle = self.domain.any(width, is_input);
        self.progress.inputs.push(Input { source, handle, guard: Value::truth(true) });
        self.burnt += 24;
        Value::Abstract(handle)
    }

    /// `lift(*)`.
    pub(crate) fn seed(&mut self, number: u32) -> Step<Value> {
        let SeedSite { seed, ty, .. } = &self.seeds[number as usize];
        let width = self.module.types.scalar_width(*ty).unwrap_or(64);
        if seed.origin == Origin::Input {
            self.ask_for_input(&seed.name, width.div_ceil(8).into())?;
        }
        Ok(self.arbitrary(width as u8, Source::Seed(number)))
    }

    pub(crate) fn stdin_byte(&mut self, position: u32) -> Value {
        self.arbitrary(8, Source::Stdin(position))
    }

    /// A value for at most eight bytes that are read for the first time, and were never written.
    pub(crate) fn uninitialised(&mut self, object: &Rc<Object>, offset: Value, len: u64) -> Value {
        if self.script.is_none() {
            return self.arbitrary(len as u8 * 8, Source::Memory(object.clone(), offset));
        }
        let start = object.base + self.example(offset).value();
        let byte = |index| u64::from(self.play_uninitialised(object, start + index)) << (8 * index);
        Value::Concrete(Bits::new((0..len).map(byte).sum(), len as u8 * 8))
    }

    /// Gives the blank bytes of a range their arbitrary values.
    pub(crate) fn initialise(&mut self, address: u64, len: usize) {
        let Some(&object) =
            self.memory.object(address).filter(|_| self.memory.has_blanks(address, len))
        else {
            return;
        };
        let shared = Rc::new(object);
        let (mut start, end) = (address, address + len as u64);
        while start < end {
            let run = (start..end.min(start + 8))
                .take_while(|&byte| self.memory.byte(byte) == Byte::Blank)
                .count();
            if run > 0 {
                let value =
                    self.uninitialised(&shared, Value::word(start - object.base), run as u64);
                self.write(start, value);
            }
            start += run.max(1) as u64;
        }
    }

    /// Fills memory with inputs: one for each element if its type is known, and otherwise one for each byte.
    pub(crate) fn make_symbolic(&mut self, target: Value, size: u64, name: u64) -> Step<()> {
        if size == 0 {
            // Only a test takes note of it.
            let name = self.journal.is_some().then(|| self.input_name(name));
            return name.map_or(Ok(()), |name| self.ask_for_input(&name, 0));
        }
        let object = self.check(target, Value::word(size), Intent::Write)?;
        let target = self.lower_within(&object, target, size)?;
        self.afford(size, INPUT_COST)?;
        let (types, layout) = (&self.module.types, &self.module.layout);
        let (declared, signedness) = self.declaration(&object);
        let is_whole = |ty: &TypeId| {
            let bytes = layout.size(types, *ty);
            types.scalar_width(*ty) == Some(bytes as u32 * 8)
                && bytes <= 8
                && (target | size).is_multiple_of(bytes)
        };
        let element = declared.filter(is_whole).unwrap_or(TypeId::I8);
        let signedness = signedness.unwrap_or(if element == TypeId::I8 {
            Signedness::Unsigned
        } else {
            Signedness::Signed
        });
        let step = layout.size(types, element);
        let home = match object.site {
            Some(site) => self.module.body(site.function).and_then(|body| {
                let inst = &body.insts[site.inst];
                inst.variable.filter(|_| matches!(inst.op, Op::Alloca { .. })).map(Home::Local)
            }),
            None => abi::symbol_at(object.base).map(Home::Global),
        };
        let home = home.map(|home| (home, target - object.base));
        let buffer = Rc::new(Buffer { name: self.input_name(name), element, signedness, home });
        self.ask_for_input(&buffer.name, size)?;
        for index in 0..size / step {
            if (index + 1).is_multiple_of(INPUTS_PER_CHECK) {
                self.heed_limits()?;
            }
            let value = self.arbitrary(
                step as u8 * 8,
                Source::Buffer(buffer.clone(), (size > step).then_some(index as u32)),
            );
            self.write(target + index * step, value);
        }
        Ok(())
    }

    fn input_name(&mut self, name: u64) -> String {
        self.c_string(name).unwrap_or_else(|| "unnamed".into())
    }

    /// The type of a variable, or of its elements if it is an array, and its signedness.
    pub(crate) fn declaration(&self, object: &Object) -> (Option<TypeId>, Option<Signedness>) {
        let module = self.module;
        let (mut ty, variable) = match object.site {
            Some(site) => match module.body(site.function).map(|body| &body.insts[site.inst]) {
                Some(symjit_ir::Inst { op: Op::Alloca { element, .. }, variable, .. }) => {
                    (*element, *variable)
                }
                _ => return (None, None),
            },
            None => match abi::symbol_at(object.base).map(|symbol| &module.symbols[symbol].kind) {
                Some(SymbolKind::Variable(variable)) => (variable.ty, None),
                _ => return (None, None),
            },
        };
        while let Type::Array { element, .. } = module.types[ty] {
            ty = element;
        }
        (Some(ty), variable.and_then(|variable| module.debug.variables[variable].signedness))
    }

    /// Where an instruction is.
    pub fn location(&self, site: Site) -> Location {
        self.module.body(site.function).map(|body| body.insts[site.inst].loc).unwrap_or_default()
    }

    /// Values for all the arbitrary values so far that lead down the current path, oldest first, and the script
    /// that replays the path.
    pub fn counterexample(&mut self) -> (Vec<InputValue>, Script) {
        let constrained: FxHashSet<_> = self.domain.constrained().into_iter().collect();
        let facts = self.domain.save();
        self.prefer_small_sizes();
        let inputs: Vec<_> = self.progress.inputs.iter().cloned().collect();
        let (mut values, mut given) = (Vec::new(), FxHashSet::default());
        for input in inputs.iter().rev() {
            if self.example(input.guard).value() == 0 {
                continue;
            }
            let (bits, matters) =
                (self.domain.example(input.handle), constrained.contains(&input.handle));
            match &input.source {
                Source::Memory(object, offset) => {
                    let offset = self.example(*offset).value();
                    for (offset, bits) in new_bytes(object, offset, bits, &mut given) {
                        let source = Source::Memory(object.clone(), Value::word(offset));
                        values.push(self.input_value(&source, bits, matters));
                    }
                }
                source => values.push(self.input_value(source, bits, matters)),
            }
        }
        self.domain.restore(facts);
        let script = Script::new(&values, self.progress.threads.schedule.iter().copied().collect());
        (values, script)
    }

    /// The names of the inputs in memory that the current path depends on or, if it depends on none yet, of all.
    pub fn deciding_inputs(&mut self) -> FxHashSet<String> {
        let constrained: FxHashSet<_> = self.domain.constrained().into_iter().collect();
        let inputs = self.progress.inputs.iter();
        let deciding =
            inputs.filter(|input| constrained.is_empty() || constrained.contains(&input.handle));
        let name = |input: &Input| match &input.source {
            Source::Buffer(buffer, None) => Some(buffer.name.clone()),
            _ => None,
        };
        deciding.filter_map(name).collect()
    }

    /// Narrows the path to small fills and copies where it can, which makes a replay quick and a report plain.
    fn prefer_small_sizes(&mut self) {
        let sizes = self.progress.logs.sizes.clone();
        let is_large = |this: &mut Self, size| this.domain.example(size).value() > SMALL_SIZES[1];
        if !sizes.iter().any(|&size| is_large(self, size)) {
            return;
        }
        for &size in sizes.iter().take(MAX_NARROWED_SIZES) {
            for limit in SMALL_SIZES {
                let facts = self.domain.save();
                match self.compare_with(Comparison::Ule, Value::Abstract(size), limit) {
                    Value::Abstract(is_small)
                        if matches!(self.domain.assume(is_small, true), Ok(true)) =>
                    {
                        break;
                    }
                    _ => self.domain.restore(facts),
                }
            }
        }
    }

    pub(crate) fn input_value(&mut self, source: &Source, bits: Bits, matters: bool) -> InputValue {
        let plain = InputValue {
            name: String::new(),
            index: None,
            origin: Origin::Input,
            ty: None,
            signedness: Signedness::Unsigned,
            bits,
            call: None,
            home: None,
            matters,
            place: InputPlace::Next,
        };
        match source {
            Source::Seed(number) => {
                let SeedSite { seed: Seed { origin, name, signedness }, ty, function, loc } =
                    &self.seeds[*number as usize];
                let (origin, signedness) = (*origin, *signedness);
                InputValue {
                    name: name.to_string(),
                    origin,
                    ty: Some(*ty),
                    signedness,
                    call: Some((*function, *loc)),
                    ..plain
                }
            }
            Source::Stdin(position) => {
                InputValue { name: "stdin".into(), index: Some(*position), ..plain }
            }
            Source::Buffer(buffer, index) => {
                let Buffer { name, element, signedness, home } = &**buffer;
                InputValue {
                    name: name.clone(),
                    index: *index,
                    home: *home,
                    ty: Some(*element),
                    signedness: *signedness,
                    ..plain
                }
            }
            Source::Memory(object, offset) => {
                let offset = self.example(*offset).value();
                let mut name = self.label(object).to_owned();
                if u32::from(plain.bits.width() / 8) < object.size {
                    name += &format!("+{offset}");
                }
                InputValue {
                    name,
                    origin: Origin::Uninitialised,
                    call: object.site.map(|site| (site.function, self.location(site))),
                    place: InputPlace::Memory {
                        address: object.base.wrapping_add(offset),
                        epoch: object.epoch,
                    },
                    ..plain
                }
            }
        }
    }
}
