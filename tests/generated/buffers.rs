//! Programs that store, fill, copy and reallocate at sizes and offsets which depend on their input.
//!
//! The oracle runs each of the 64 inputs on sparse buffers, whose bytes are numbers or named garbage. The program
//! then asserts all that the oracle knows of each load: its value, and which of its bytes equal those of another.
//! The unsafe variant asserts one thing more, or one wrong, for a single input.

use std::collections::BTreeMap;
use std::fmt::Write;

use fastrand::Rng;
use symjit::{Check, Options, Program, Verdict};

const INPUTS: u64 = 64;
const BUFFERS: usize = 3;
/// The longest fill or copy.
const MAX_LENGTH: u64 = 400;

/// `start + stride * (input >> shift & mask)`.
#[derive(Clone, Copy)]
struct Number {
    start: u64,
    stride: u64,
    shift: u8,
    mask: u64,
}

impl Number {
    /// One that is never more than `most`.
    fn random(random: &mut Rng, most: u64) -> Self {
        let (shift, mask) = random.choice([(0, 0), (0, 7), (3, 7), (0, 63), (1, 3)]).unwrap();
        let strides = [1, 1, 3, 4, 4, 8, 8, 24, 40, 1 << 16].into_iter();
        let strides: Vec<_> = strides.filter(|stride| stride * mask <= most).collect();
        let stride = random.choice(strides).unwrap_or(0);
        // Small starts make accesses meet.
        let start =
            random.u64(..=(most - stride * mask).min(24)) & random.choice([!0, !7]).unwrap();
        Self { start, stride, shift, mask }
    }

    fn on(self, input: u64) -> u64 {
        self.start + self.stride * (input >> self.shift & self.mask)
    }

    fn most(self) -> u64 {
        self.on(INPUTS - 1)
    }
}

#[derive(Clone, Copy)]
struct Address(usize, Number);

#[derive(Clone, Copy)]
enum Action {
    Store { target: Address, len: u64, value: Number },
    Fill { target: Address, len: Number, byte: Number },
    Move { target: Address, source: Address, len: Number },
    Reallocate { buffer: usize, size: Number },
    Load { source: Address, len: u64 },
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Global,
    Stack,
    Malloc,
    Calloc,
}

struct Plan {
    buffers: [(Kind, Number); BUFFERS],
    /// Each with the bit of the input on which it depends, if any.
    actions: Vec<(Action, Option<u8>)>,
}

impl Plan {
    fn random(random: &mut Rng) -> Self {
        let buffers = [(); BUFFERS].map(|()| {
            let kind = random.choice([Kind::Global, Kind::Stack, Kind::Malloc, Kind::Calloc]);
            let start = random.choice([16, 48, 300, 300, 700, 1 << 20]).unwrap();
            let size = Number { start, ..Number::random(random, 100) };
            let is_heap = matches!(kind, Some(Kind::Malloc | Kind::Calloc));
            (kind.unwrap(), if is_heap { size } else { Number { stride: 0, ..size } })
        });
        let mut plan = Self { buffers, actions: Vec::new() };
        for _ in 0..random.usize(3..9) {
            let action = plan.action(random);
            let is_load = matches!(action, Action::Load { .. });
            plan.actions
                .push((action, Some(random.u8(..6)).filter(|_| !is_load && random.u8(..6) == 0)));
            if let Action::Move { target, source, .. } = action
                && random.bool()
            {
                plan.actions
                    .extend([target, source].map(|source| (Action::Load { source, len: 1 }, None)));
            }
        }
        for _ in 0..2 {
            let len = 1 << random.u8(..4);
            plan.actions.push((Action::Load { source: plan.address(random, len), len }, None));
        }
        plan
    }

    /// Where `len` bytes lie inside a buffer, whatever its size is. None is ever made smaller than at the start.
    fn address(&self, random: &mut Rng, len: u64) -> Address {
        let roomy = (0..BUFFERS).filter(|&buffer| self.buffers[buffer].1.start >= len);
        let buffer = random.choice(roomy.collect::<Vec<_>>()).unwrap();
        Address(buffer, Number::random(random, self.buffers[buffer].1.start - len))
    }

    fn action(&self, random: &mut Rng) -> Action {
        let (width, buffer) = (1 << random.u8(..4), random.usize(..BUFFERS));
        let (kind, size) = self.buffers[buffer];
        let (len, value) =
            (Number::random(random, MAX_LENGTH.min(size.start / 2)), Number::random(random, 255));
        let room = len.most().max(1);
        match random.u8(..9) {
            0 | 1 => Action::Fill { target: self.address(random, room), len, byte: value },
            2..=4 => Action::Move {
                target: self.address(random, room),
                source: self.address(random, room),
                len,
            },
            5 if matches!(kind, Kind::Malloc | Kind::Calloc) => {
                Action::Reallocate { buffer, size: Number { start: size.start, ..value } }
            }
            6 => Action::Load { source: self.address(random, width), len: width },
            _ => {
                let value = Number { start: random.u64(..1 << 62), ..value };
                Action::Store { target: self.address(random, width), len: width, value }
            }
        }
    }

    /// The bytes of each load.
    fn run(&self, input: u64) -> Vec<Vec<Byte>> {
        let mut memory: [_; BUFFERS] = Default::default();
        let get = |memory: &[BTreeMap<u64, Byte>], Address(buffer, offset), len| -> Vec<_> {
            let is_zeroed = matches!(self.buffers[buffer].0, Kind::Global | Kind::Calloc);
            let blank = |at| if is_zeroed { Byte::Known(0) } else { Byte::Garbage(buffer, at) };
            let offsets = offset.on(input)..offset.on(input) + len;
            offsets.map(|at| memory[buffer].get(&at).copied().unwrap_or(blank(at))).collect()
        };
        let mut loads = Vec::new();
        for &(action, _) in
            self.actions.iter().filter(|it| it.1.is_none_or(|bit| input >> bit & 1 == 1))
        {
            let (Address(buffer, offset), bytes) = match action {
                Action::Store { target, len, value } => (
                    target,
                    value.on(input).to_le_bytes().map(Byte::Known)[..len as usize].to_vec(),
                ),
                Action::Fill { target, len, byte } => {
                    (target, vec![Byte::Known(byte.on(input) as u8); len.on(input) as usize])
                }
                Action::Move { target, source, len } => {
                    (target, get(&memory, source, len.on(input)))
                }
                Action::Reallocate { .. } => continue,
                Action::Load { source, len } => {
                    loads.push(get(&memory, source, len));
                    continue;
                }
            };
            memory[buffer].extend((offset.on(input)..).zip(bytes));
        }
        loads
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Byte {
    Known(u8),
    /// What a buffer started with at an offset.
    Garbage(usize, u64),
}

/// For each input, `(load ^ other) & mask == value`. Without another load, that is 0.
struct Claim {
    load: usize,
    other: Option<usize>,
    masks: Vec<u64>,
    values: Vec<u64>,
}

/// All that is true of each load, and with `pairs` of each and the one before it.
fn claims(plan: &Plan, pairs: bool) -> Vec<Claim> {
    let runs: Vec<_> = (0..INPUTS).map(|input| plan.run(input)).collect();
    let claim = |(load, other): (usize, Option<usize>)| {
        let on = |loads: &Vec<Vec<Byte>>| {
            let byte = |load: Option<usize>, index| {
                load.and_then(|load| loads[load].get(index).copied()).unwrap_or(Byte::Known(0))
            };
            let known = (0..8).map(|index| match (byte(Some(load), index), byte(other, index)) {
                (Byte::Known(a), Byte::Known(b)) => (u8::MAX, a ^ b),
                (a, b) => (if a == b { u8::MAX } else { 0 }, 0),
            });
            let word = |(mask, value): (u64, u64), byte: (u8, u8)| {
                (mask << 8 | u64::from(byte.0), value << 8 | u64::from(byte.1))
            };
            known.rev().fold((0, 0), word)
        };
        let (masks, values) = runs.iter().map(on).unzip();
        Claim { load, other, masks, values }
    };
    let alone = (0..runs[0].len()).map(|load| (load, None));
    let together = (1..runs[0].len()).filter(|_| pairs).map(|load| (load, Some(load - 1)));
    alone.chain(together).map(claim).collect()
}

/// Makes a claim false for one input.
fn falsify(claims: &mut [Claim], random: &mut Rng) {
    let claim = &mut claims[random.usize(..claims.len())];
    let (input, bit) = (random.usize(..INPUTS as usize), 1 << random.u8(..8));
    claim.masks[input] |= bit;
    claim.values[input] ^= bit;
}

#[derive(Default)]
struct Text {
    globals: String,
    body: String,
    names: usize,
    loads: Vec<String>,
}

impl Text {
    fn effect(&mut self, line: &str) {
        writeln!(self.body, "  {line}").unwrap();
    }

    fn value(&mut self, operation: &str) -> String {
        self.names += 1;
        self.effect(&format!("%v{} = {operation}", self.names));
        format!("%v{}", self.names)
    }

    fn number(&mut self, Number { start, stride, shift, mask }: Number) -> String {
        if stride * mask == 0 {
            return start.to_string();
        }
        let steps = [("lshr", shift.into()), ("and", mask), ("mul", stride), ("add", start)];
        let step = |last, (op, operand)| self.value(&format!("{op} i64 {last}, {operand}"));
        steps.into_iter().fold("%input".into(), step)
    }

    fn address(&mut self, Address(buffer, offset): Address) -> String {
        let (base, offset) =
            (self.value(&format!("load ptr, ptr %buffer{buffer}")), self.number(offset));
        self.value(&format!("getelementptr inbounds i8, ptr {base}, i64 {offset}"))
    }

    fn narrowed(&mut self, number: Number, width: u64) -> String {
        let word = self.number(number);
        if width == 64 { word } else { self.value(&format!("trunc i64 {word} to i{width}")) }
    }

    fn buffer(&mut self, buffer: usize, (kind, size): (Kind, Number)) {
        let size = self.number(size);
        let base = match kind {
            Kind::Global => {
                writeln!(self.globals, "@global{buffer} = global [{size} x i8] zeroinitializer")
                    .unwrap();
                format!("@global{buffer}")
            }
            Kind::Stack => self.value(&format!("alloca [{size} x i8]")),
            Kind::Malloc => self.value(&format!("call ptr @malloc(i64 {size})")),
            Kind::Calloc => self.value(&format!("call ptr @calloc(i64 {size}, i64 1)")),
        };
        self.effect(&format!(
            "%buffer{buffer} = alloca ptr\n  store ptr {base}, ptr %buffer{buffer}"
        ));
    }

    fn action(&mut self, action: Action) {
        let line = match action {
            Action::Store { target, len, value } => {
                format!(
                    "store i{} {}, ptr {}",
                    8 * len,
                    self.narrowed(value, 8 * len),
                    self.address(target)
                )
            }
            Action::Fill { target, len, byte } => {
                let (target, byte, len) =
                    (self.address(target), self.narrowed(byte, 32), self.number(len));
                format!("call ptr @memset(ptr {target}, i32 {byte}, i64 {len})")
            }
            Action::Move { target, source, len } => {
                let (target, source, len) =
                    (self.address(target), self.address(source), self.number(len));
                format!("call ptr @memmove(ptr {target}, ptr {source}, i64 {len})")
            }
            Action::Reallocate { buffer, size } => {
                let (old, size) =
                    (self.value(&format!("load ptr, ptr %buffer{buffer}")), self.number(size));
                let new = self.value(&format!("call ptr @realloc(ptr {old}, i64 {size})"));
                format!("store ptr {new}, ptr %buffer{buffer}")
            }
            Action::Load { source, len } => {
                let (source, width) = (self.address(source), 8 * len);
                let loaded = self.value(&format!("load i{width}, ptr {source}"));
                let cast = if width == 64 { "bitcast" } else { "zext" };
                let word = self.value(&format!("{cast} i{width} {loaded} to i64"));
                return self.loads.push(word);
            }
        };
        self.effect(&line);
    }

    fn action_if(&mut self, action: Action, bit: u8) {
        let holds = self.narrowed(Number { start: 0, stride: 1, shift: bit, mask: 1 }, 1);
        let label = self.names;
        self.effect(&format!(
            "br i1 {holds}, label %then{label}, label %after{label}\nthen{label}:"
        ));
        self.action(action);
        self.effect(&format!("br label %after{label}\nafter{label}:"));
    }

    /// The entry for the input in a constant table.
    fn look_up(&mut self, table: &[u64]) -> String {
        let entries: Vec<_> = table.iter().map(|entry| format!("i64 {entry}")).collect();
        let (name, entries) = (format!("@table{}", self.names), entries.join(", "));
        writeln!(self.globals, "{name} = constant [{INPUTS} x i64] [{entries}]").unwrap();
        let entry = self.value(&format!("getelementptr inbounds i64, ptr {name}, i64 %input"));
        self.value(&format!("load i64, ptr {entry}"))
    }

    fn claim(&mut self, claim: &Claim) {
        let other = claim.other.map_or("0", |other| &self.loads[other]);
        let difference = self.value(&format!("xor i64 {}, {other}", self.loads[claim.load]));
        let (mask, value) = (self.look_up(&claim.masks), self.look_up(&claim.values));
        let found = self.value(&format!("and i64 {difference}, {mask}"));
        let holds = self.value(&format!("icmp eq i64 {found}, {value}"));
        self.effect(&format!(
            "br i1 {holds}, label %holds{0}, label %fails\nholds{0}:",
            self.names
        ));
    }
}

fn text(plan: &Plan, claims: &[Claim]) -> String {
    let mut text = Text::default();
    plan.buffers.into_iter().enumerate().for_each(|(number, buffer)| text.buffer(number, buffer));
    for &(action, bit) in &plan.actions {
        match bit {
            Some(bit) => text.action_if(action, bit),
            None => text.action(action),
        }
    }
    claims.iter().for_each(|claim| text.claim(claim));
    let Text { globals, body, .. } = text;
    format!(
        "{globals}
define i32 @main() {{
  %any = call i64 @__VERIFIER_nondet_ulong()
  %input = and i64 %any, 63
{body}  ret i32 0
fails:
  call void @reach_error()
  unreachable
}}

declare i64 @__VERIFIER_nondet_ulong()
declare void @reach_error()
declare ptr @malloc(i64)
declare ptr @calloc(i64, i64)
declare ptr @realloc(ptr, i64)
declare ptr @memset(ptr, i32, i64)
declare ptr @memmove(ptr, ptr, i64)
"
    )
}

/// What is wrong with the verdict on the program of a seed, if anything.
fn objection(seed: u64) -> Option<String> {
    let (random, mut options) = (&mut Rng::with_seed(seed), Options::default());
    (options.merge_paths, options.state_matching) = (random.u8(..4) != 0, random.u8(..4) != 0);
    let (plan, has_masks, is_safe) = (Plan::random(random), random.u8(..4) == 0, random.bool());
    if has_masks {
        options.checks = [Check::Assert, Check::Memory, Check::Uninit].into_iter().collect();
    } else if random.u8(..6) == 0 {
        options.domain = "concolic".into();
    }
    // To compare two uninitialised bytes is an error under that check.
    let mut claims = claims(&plan, !has_masks);
    if !is_safe {
        falsify(&mut claims, random);
    }
    let text = text(&plan, &claims);
    let report = Program::parse("buffers.ll", &text).unwrap().run(&options).unwrap();
    // Only a branch may fork: a size or an offset that did would show that no log was used.
    let branches = plan.actions.iter().filter(|(_, bit)| bit.is_some()).count();
    let is_right = match report.verdict {
        Verdict::Safe => {
            is_safe && (report.stats.paths <= 1 << branches || report.domain != "term")
        }
        Verdict::Unsafe => !is_safe,
        Verdict::Unknown => false,
    };
    (!is_right).then(|| {
        let path = format!("{}/buffers-{seed}.ll", env!("CARGO_TARGET_TMPDIR"));
        std::fs::write(&path, text).unwrap();
        format!("{path} (safe: {is_safe}, masks: {has_masks})\n{report}")
    })
}

#[test]
fn sizes_and_offsets() {
    let (first, count) = (crate::setting("SYMJIT_SEED", 0), crate::setting("SYMJIT_PROGRAMS", 150));
    let objections: Vec<_> = (first..first + count).filter_map(objection).collect();
    assert!(objections.is_empty(), "{}", objections.join("\n"));
}
