//! The programs. A node has a value below 8 and a link. A thread has one value and two pointers.

use fastrand::Rng;

pub const GLOBALS: usize = 2;
pub const VALUES: u8 = 8;

#[derive(Clone, Copy)]
pub enum Node {
    Global(usize),
    /// The one that a pointer of the thread is to. The thread ends if that is null.
    At(usize),
}

#[derive(Clone, Copy)]
pub enum Step {
    Load(Node),
    /// A constant, or one more than the thread's value.
    Store(Node, Option<u8>),
    /// Atomically. The thread's value becomes the node's old one.
    Increment(Node),
    /// Ends the thread unless its value is this.
    Only(u8),
    Fence,
    Allocate(usize),
    Follow(Node, usize),
    Link(Node, usize),
    /// The new thread gets the first pointer.
    Spawn(usize),
    Join(usize),
    /// Starts such threads without end.
    Crowd(usize),
}

#[derive(Clone, Copy, PartialEq)]
pub enum Shape {
    Linked,
    /// Two threads that each store and then load, and then show what they saw.
    Litmus,
    Crowd,
}

/// The steps of each function. The first is `main`.
pub struct Plan(pub Vec<Vec<Step>>);

impl Plan {
    pub fn random(random: &mut Rng, shape: Shape) -> Self {
        let mut steps = |count: std::ops::Range<usize>| {
            let mut pointers = vec![0];
            let count = random.usize(count);
            (0..count).map(|_| step(random, shape, &mut pointers)).collect::<Vec<_>>()
        };
        Self(match shape {
            Shape::Linked => {
                let mut main =
                    [vec![Step::Allocate(0)], steps(0..2), vec![Step::Spawn(1)]].concat();
                let (first, second, after) = (steps(2..6), steps(2..6), steps(1..5));
                main.extend((after.len() % 2 == 0).then_some(Step::Allocate(0)));
                main.push(Step::Spawn(2));
                main.extend(after);
                if random.bool() {
                    main.insert(main.len() - random.usize(..2), Step::Join(random.usize(1..3)));
                }
                vec![main, first, second]
            }
            Shape::Litmus => {
                let mut thread = |own: usize| {
                    let (mine, other) = (Node::Global(own), Node::Global(1 - own));
                    let middle = [Step::Load(other), Step::Only(0)];
                    [&[Step::Store(mine, Some(1))], &steps(0..2)[..], &middle, &steps(1..3)]
                        .concat()
                };
                vec![[vec![Step::Allocate(0), Step::Spawn(1)], thread(0)].concat(), thread(1)]
            }
            Shape::Crowd => {
                vec![
                    [steps(0..2), vec![Step::Spawn(1), Step::Crowd(2)]].concat(),
                    steps(1..4),
                    steps(2..6),
                ]
            }
        })
    }
}

/// `pointers` are those that may have been set.
fn step(random: &mut Rng, shape: Shape, pointers: &mut Vec<usize>) -> Step {
    let pointer = pointers[random.usize(..pointers.len())];
    let is_global = shape == Shape::Crowd || random.u8(..3) == 0;
    let node = if is_global { Node::Global(random.usize(..GLOBALS)) } else { Node::At(pointer) };
    let holder = if random.bool() { Node::Global(0) } else { node };
    let kinds = if shape == Shape::Linked { 15 } else { 9 };
    let mut set = |random: &mut Rng| {
        pointers.push(random.usize(..2));
        pointers[pointers.len() - 1]
    };
    match random.u8(..kinds) {
        0..3 => Step::Load(node),
        3..6 => Step::Store(node, Some(random.u8(..4)).filter(|_| random.bool())),
        6 => Step::Increment(node),
        7 if shape == Shape::Litmus => Step::Fence,
        7 => Step::Only(random.u8(..3)),
        8 => Step::Increment(node),
        9 => Step::Allocate(set(random)),
        10..13 => Step::Follow(holder, set(random)),
        _ => Step::Link(holder, random.choice(pointers.iter()).copied().unwrap_or(pointer)),
    }
}
