//! Tests: the arbitrary values of a concrete run, in a form that does not depend on how it was transformed.
//!
//! A [`crate::Script`] knows addresses and counts of steps, which differ between transformations and releases.
//! A run that follows a script therefore keeps a journal, which has only what the program itself can tell
//! apart. A later run can take its values from that.

use std::collections::{BTreeMap, VecDeque};
use std::sync::Arc;

use rustc_hash::FxHashMap;
use symjit_domains::Reasoner;
use symjit_domains::semantics::Bits;
use symjit_ir::interface::Storage;
use symjit_ir::{Origin, abi};

use crate::memory::Object;
use crate::services::inputs::Source;
use crate::stop::Step;
use crate::{InputValue, Runtime, Stop};

/// One lifetime of a variable or an allocation.
#[derive(Clone, PartialEq, Eq, PartialOrd, Ord, Hash, Debug)]
pub struct Lifetime {
    /// The symbol of the function that made it, which is empty for a global variable.
    pub function: Arc<str>,
    /// Its name.
    pub name: String,
    /// How many of that function and name came before it.
    pub instance: u64,
}

/// Uninitialised bytes, by their lifetime and offset. Any that is missing is zero.
pub type UninitialisedBytes = BTreeMap<(Lifetime, u32), u8>;

/// Why a test does not fit a run.
#[derive(Clone, Debug)]
pub enum Mismatch {
    /// The program asks for this input, and the test has no more.
    Exhausted(String),
    /// The program asks for an input of another size than the test's next.
    Size {
        /// What the program calls it.
        name: String,
        /// How many bytes the program asks for.
        wanted: u64,
        /// The position of the test's input.
        index: usize,
    },
    /// The program has gone on for as many blocks as the test covers.
    Length,
    /// This turn of the schedule is for a thread that cannot run.
    Turn(usize),
}

/// What a trace shows.
pub enum TraceEvent<'a> {
    /// A thread has come to a mark.
    Mark {
        /// The mark's number.
        mark: usize,
        /// The thread.
        thread: u32,
    },
    /// A variable or another place in memory has got a value.
    Value {
        /// Its name.
        name: &'a str,
        /// The value.
        value: &'a str,
    },
}

/// Hears of each step of a trace.
pub type Tracer = Box<dyn FnMut(TraceEvent)>;

/// What a concrete run has been given, and what it has covered.
#[derive(Default)]
pub struct Journal {
    /// The inputs that it has asked for, in order.
    pub inputs: Vec<InputValue>,
    /// The name of each input of no bytes, after the number of others that it had asked for before.
    pub empty_inputs: Vec<(usize, String)>,
    /// The uninitialised bytes that it has read, as far as they matter.
    pub uninitialised: UninitialisedBytes,
    /// How often it has passed each mark.
    pub counts: Vec<u64>,
    /// How many marked blocks it has entered.
    pub blocks: u64,
    /// Why it could not go on, if so.
    pub mismatch: Option<Mismatch>,
    /// How many marked blocks it may enter.
    pub max_blocks: Option<u64>,
    /// Who follows it step by step.
    pub tracer: Option<Tracer>,
    /// The test that the values come from, if they do not come from a script.
    test: Option<Test>,
    /// How many inputs of some bytes it has asked for.
    requests: usize,
    instances: FxHashMap<(Arc<str>, String), u64>,
    /// The lifetime of the object in each slot.
    lifetimes: FxHashMap<usize, Lifetime>,
}

struct Test {
    inputs: Vec<Vec<u8>>,
    used: usize,
    /// What is left of the input that the program is asking for.
    current: VecDeque<u8>,
    stdin: Vec<u8>,
    uninitialised: UninitialisedBytes,
}

impl Journal {
    /// The journal of a run that takes its values from a test. Each input is its bytes, lowest first.
    pub fn reading(
        inputs: Vec<Vec<u8>>,
        stdin: Vec<u8>,
        uninitialised: UninitialisedBytes,
    ) -> Self {
        let test = Test { inputs, used: 0, current: VecDeque::new(), stdin, uninitialised };
        Self { test: Some(test), ..Self::default() }
    }

    fn begin_lifetime(&mut self, function: Arc<str>, name: String) -> Lifetime {
        let count = self.instances.entry((function.clone(), name.clone())).or_default();
        *count += 1;
        Lifetime { function, name, instance: *count - 1 }
    }

    /// An uninitialised byte. `scripted` is the script's value for it, and whether the path depends on that.
    fn uninitialised_byte(&mut self, lifetime: &Lifetime, offset: u32, scripted: (u8, bool)) -> u8 {
        let key = (lifetime.clone(), offset);
        let (byte, matters) = match &self.test {
            Some(test) => test.uninitialised.get(&key).map_or((0, false), |&byte| (byte, true)),
            None => scripted,
        };
        if matters || byte != 0 {
            self.uninitialised.insert(key, byte);
        }
        byte
    }
}

impl<D: Reasoner> Runtime<'_, D> {
    /// Starts or ends a journal, and gives the one that was being kept. The run must follow a script.
    pub fn keep_journal(&mut self, journal: Option<Journal>) -> Option<Journal> {
        std::mem::replace(&mut self.journal, journal.map(Box::new)).map(|journal| *journal)
    }

    /// Notes that the program asks for an input of `size` bytes. It stops the run if there is none to give.
    pub(crate) fn ask_for_input(&mut self, name: &str, size: u64) -> Step<()> {
        let (Some(journal), Some(script)) = (&mut self.journal, &self.script) else {
            return Ok(());
        };
        if size == 0 {
            journal.empty_inputs.push((journal.requests, name.into()));
            return Ok(());
        }
        journal.requests += 1;
        // A test need not list its empty inputs.
        if let Some(test) = &mut journal.test {
            test.used += test.inputs[test.used..].iter().take_while(|it| it.is_empty()).count();
        }
        journal.mismatch = match &mut journal.test {
            None => script.is_exhausted().then(|| Mismatch::Exhausted(name.into())),
            Some(test) => match test.inputs.get(test.used) {
                None => Some(Mismatch::Exhausted(name.into())),
                Some(bytes) if bytes.len() as u64 != size => {
                    Some(Mismatch::Size { name: name.into(), wanted: size, index: test.used })
                }
                Some(bytes) => {
                    (test.current, test.used) = (bytes.clone().into(), test.used + 1);
                    None
                }
            },
        };
        if journal.mismatch.is_some() { Err(Stop::Infeasible) } else { Ok(()) }
    }

    /// The concrete value for an arbitrary one, given the script's and whether the path depends on that.
    pub(crate) fn play(&mut self, width: u8, source: &Source, scripted: (u64, bool)) -> Bits {
        let Some(journal) = &mut self.journal else { return Bits::new(scripted.0, width) };
        let mut word = scripted.0.to_le_bytes();
        let bytes = &mut word[..usize::from(width.div_ceil(8))];
        if let &Source::Seed(number) = source
            && let site = &self.seeds[number as usize]
            && site.seed.origin == Origin::Uninitialised
        {
            let function = self.module.symbols[site.function].name.clone();
            let lifetime = journal.begin_lifetime(function, site.seed.name.to_string());
            for (offset, byte) in (0..).zip(bytes) {
                *byte = journal.uninitialised_byte(&lifetime, offset, (*byte, scripted.1));
            }
            return Bits::new(u64::from_le_bytes(word), width);
        }
        match (&mut journal.test, source) {
            (None, _) => {}
            (Some(test), &Source::Stdin(position)) => {
                bytes[0] = test.stdin.get(position as usize).copied().unwrap_or(0)
            }
            (Some(test), _) => bytes.fill_with(|| test.current.pop_front().unwrap_or(0)),
        }
        let bits = Bits::new(u64::from_le_bytes(word), width);
        let value = self.input_value(source, bits, true);
        self.journal.iter_mut().for_each(|journal| journal.inputs.push(value.clone()));
        bits
    }

    /// The same for a byte of memory that is read before it is written.
    pub(crate) fn play_uninitialised(&mut self, object: &Object, address: u64) -> u8 {
        let scripted =
            self.script.as_ref().map(|script| script.uninitialised_byte(address, object.epoch));
        let scripted = scripted.unwrap_or_default();
        if self.journal.is_none() {
            return scripted.0;
        }
        let global = Lifetime { function: "".into(), name: self.label(object).into(), instance: 0 };
        self.journal.as_mut().map_or(0, |journal| {
            let known = journal.lifetimes.get(&abi::slot_of(address)).cloned();
            journal.uninitialised_byte(
                &known.unwrap_or(global),
                (address - object.base) as u32,
                scripted,
            )
        })
    }

    /// The offsets in a heap object of the uninitialised bytes that the script or the test has values for.
    pub(crate) fn scripted_offsets(&self, object: &Object) -> Vec<u64> {
        let mut offsets: Vec<_> =
            self.script.iter().flat_map(|script| script.offsets_in(object)).collect();
        if let Some(Journal { test: Some(test), lifetimes, .. }) = self.journal.as_deref()
            && let Some(lifetime) = lifetimes.get(&abi::slot_of(object.base))
        {
            let bytes =
                test.uninitialised.range((lifetime.clone(), 0)..(lifetime.clone(), object.size));
            offsets.extend(bytes.map(|((_, offset), _)| u64::from(*offset)));
        }
        offsets
    }

    /// Notes that an object has been made, or made uninitialised again. It gives the pointer back.
    pub(crate) fn note_lifetime(&mut self, pointer: u64) -> u64 {
        if self.journal.is_some()
            && let Some(object) = self.memory.object(pointer)
            && let Some(site) = object.site
        {
            let name = self.label(object).to_owned();
            let function = self.module.symbols[site.function].name.clone();
            if let Some(journal) = &mut self.journal {
                let lifetime = journal.begin_lifetime(function, name);
                journal.lifetimes.insert(abi::slot_of(pointer), lifetime);
            }
        }
        pointer
    }

    /// The name of an object, or else its kind.
    pub(crate) fn label(&self, object: &Object) -> &str {
        let kind = if object.storage == Storage::Stack { "stack object" } else { "heap object" };
        self.object_name(object).unwrap_or(kind)
    }
}
