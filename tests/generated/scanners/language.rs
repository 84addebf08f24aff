//! Scanners: a loop acts on each byte of an input, and what it leaves behind is looked at in the end.

use fastrand::Rng;

/// How many bytes the input has. Only the low two bits of each are used.
pub const INPUT: usize = 5;
/// How many bytes each of the two buffers has.
pub const BUFFER: u8 = 8;

pub struct Scanner {
    /// What is done for each value of a byte.
    pub arms: [Vec<Action>; 4],
    pub observed: [Number; 2],
}

/// A byte of one of the two buffers. The index is taken modulo four.
pub struct Place {
    pub buffer: usize,
    pub start: u8,
    pub index: Option<Box<Number>>,
}

pub enum Number {
    Constant(u8),
    /// How many bytes have been consumed.
    Position,
    /// A byte of the input, mostly an old one. The index is taken modulo its length.
    Input(Box<Number>),
    Load(Place),
    /// The sum of two neighbours, which are loaded as one word.
    LoadPair(Place),
    Sum(Box<[Number; 2]>),
}

pub enum Action {
    Store(Place, Number),
    /// To, from, and how many bytes.
    Move(Place, Place, u8),
    Clear(Place, u8),
    SwapBuffers,
    /// Makes a buffer a new heap object, which is a copy of the old one or zero.
    Renew {
        buffer: usize,
        copies: bool,
    },
    IfOdd(Number, Box<Action>),
    Stop,
}

/// A place with room for `len` bytes.
fn place(random: &mut Rng, len: u8, depth: u8) -> Place {
    let index = (depth > 0 && random.u8(..6) == 0).then(|| Box::new(number(random, depth - 1)));
    let last = BUFFER - len - if index.is_some() { 3 } else { 0 };
    Place { buffer: random.usize(..2), start: random.u8(..=last.min(3)), index }
}

fn number(random: &mut Rng, depth: u8) -> Number {
    match random.u8(..if depth == 0 { 6 } else { 11 }) {
        0 | 1 => Number::Constant(random.u8(..5)),
        2 => Number::Position,
        3 | 4 => Number::Load(place(random, 1, depth)),
        5 => Number::LoadPair(place(random, 2, depth)),
        6..9 => Number::Input(Box::new(number(random, depth - 1))),
        _ => Number::Sum(Box::new([(); 2].map(|()| number(random, depth - 1)))),
    }
}

fn action(random: &mut Rng) -> Action {
    let len = random.u8(1..5);
    match random.u8(..20) {
        0..8 => Action::Store(place(random, 1, 2), number(random, 2)),
        8..11 => Action::Move(place(random, len, 2), place(random, len, 2), len),
        11 => Action::Clear(place(random, len, 2), len),
        12 | 13 => Action::SwapBuffers,
        14 => Action::Renew { buffer: random.usize(..2), copies: random.bool() },
        15..19 => Action::IfOdd(number(random, 2), Box::new(action(random))),
        _ => Action::Stop,
    }
}

impl Scanner {
    pub fn random(random: &mut Rng) -> Self {
        let arms = [(); 4].map(|()| (0..random.u8(..4)).map(|_| action(random)).collect());
        Self { arms, observed: [Number::Load(place(random, 1, 1)), number(random, 2)] }
    }

    /// What is observed in the end.
    pub fn run(&self, input: [u8; INPUT]) -> [u8; 2] {
        let mut machine = Machine { input, position: 0, buffers: Default::default() };
        while let Some(&byte) = input.get(usize::from(machine.position))
            && self.arms[usize::from(byte)].iter().all(|action| machine.act(action))
        {
            machine.position += 1;
        }
        self.observed.each_ref().map(|number| machine.value(number))
    }
}

struct Machine {
    input: [u8; INPUT],
    position: u8,
    buffers: [[u8; BUFFER as usize]; 2],
}

impl Machine {
    fn bytes(&mut self, place: &Place, len: u8) -> &mut [u8] {
        let start = place.start + place.index.as_ref().map_or(0, |index| self.value(index) % 4);
        &mut self.buffers[place.buffer][start.into()..][..len.into()]
    }

    fn value(&mut self, number: &Number) -> u8 {
        match number {
            Number::Constant(value) => *value,
            Number::Position => self.position,
            Number::Input(index) => self.input[usize::from(self.value(index)) % INPUT],
            Number::Load(place) => self.bytes(place, 1)[0],
            Number::LoadPair(place) => {
                self.bytes(place, 2).iter().fold(0, |sum, &it| it.wrapping_add(sum))
            }
            Number::Sum(parts) => self.value(&parts[0]).wrapping_add(self.value(&parts[1])),
        }
    }

    /// Whether the scanner goes on.
    fn act(&mut self, action: &Action) -> bool {
        match action {
            Action::Store(place, number) => {
                let value = self.value(number);
                self.bytes(place, 1)[0] = value;
            }
            Action::Move(to, from, len) => {
                let moved = self.bytes(from, *len).to_vec();
                self.bytes(to, *len).copy_from_slice(&moved);
            }
            Action::Clear(place, len) => self.bytes(place, *len).fill(0),
            Action::SwapBuffers => self.buffers.swap(0, 1),
            Action::Renew { copies: true, .. } => {}
            Action::Renew { buffer, copies: false } => self.buffers[*buffer].fill(0),
            Action::IfOdd(number, action) => {
                return self.value(number).is_multiple_of(2) || self.act(action);
            }
            Action::Stop => return false,
        }
        true
    }
}
