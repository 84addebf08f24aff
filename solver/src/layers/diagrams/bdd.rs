//! Reduced ordered binary decision diagrams, with work that can be limited and counted.
//!
//! See Brace, Rudell and Bryant, *Efficient Implementation of a BDD Package* (1990): one table of unique nodes,
//! complement edges, and a lossy cache for if-then-else. No node is freed until all are.

use std::ops::Not;

/// The effort of an if-then-else that the cache does not have.
const STEP_EFFORT: u64 = 14;
/// An operation fails if it has to go through more levels than this, which bounds the stack.
const MAX_DEPTH: u32 = 2048;
/// The cache grows with the nodes, within these sizes.
const CACHE_SIZES: (usize, usize) = (1 << 10, 1 << 18);

/// A boolean function: twice the index of a node, and one more if it is negated.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Default, Debug)]
pub(super) struct Function(u32);

impl Function {
    pub const TRUE: Self = Self(0);
    pub const FALSE: Self = Self(1);

    fn is_negated(self) -> bool {
        self.0 & 1 == 1
    }

    pub fn negated_if(self, negate: bool) -> Self {
        Self(self.0 ^ u32::from(negate))
    }
}

impl Not for Function {
    type Output = Self;

    fn not(self) -> Self {
        self.negated_if(true)
    }
}

/// A test of one input. Lower levels are nearer the root, and `high` is never negated.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Node {
    level: u32,
    low: Function,
    high: Function,
}

pub(super) struct Bdd {
    nodes: Vec<Node>,
    /// The indices of the nodes by their hashes, with linear probing. At least half of it is 0, which is empty.
    unique: Vec<u32>,
    /// Three operands, and their result.
    cache: Vec<[Function; 4]>,
    pub effort: u64,
    /// The effort at which operations fail.
    pub limit: u64,
}

fn hash(words: [u32; 3]) -> u64 {
    let mixed = words.iter().fold(0, |hash: u64, &word| {
        (hash.rotate_left(23) ^ u64::from(word)).wrapping_mul(0x9e37_79b9_7f4a_7c15)
    });
    mixed ^ mixed >> 32
}

impl Node {
    fn hash(self) -> u64 {
        hash([self.level, self.low.0, self.high.0])
    }
}

impl Bdd {
    pub fn new(effort: u64) -> Self {
        let leaf = Node { level: u32::MAX, low: Function::TRUE, high: Function::TRUE };
        let cache = vec![[Function::TRUE; 4]; CACHE_SIZES.0];
        Self { nodes: vec![leaf], unique: vec![0; 2 * CACHE_SIZES.0], cache, effort, limit: effort }
    }

    pub fn size(&self) -> usize {
        self.nodes.len()
    }

    pub fn input(&mut self, level: u32) -> Function {
        self.node(level, Function::FALSE, Function::TRUE)
    }

    /// The level of the first input that a function tests, and what it is if that is false and if it is true.
    pub fn top(&self, function: Function) -> (u32, [Function; 2]) {
        let Node { level, low, high } = self.nodes[function.0 as usize / 2];
        (level, [low, high].map(|side| side.negated_if(function.is_negated())))
    }

    fn node(&mut self, level: u32, low: Function, high: Function) -> Function {
        if low == high {
            return low;
        }
        let negate = high.is_negated();
        let node = Node { level, low: low.negated_if(negate), high: high.negated_if(negate) };
        let place = self.place(node);
        if self.unique[place] == 0 {
            self.unique[place] = self.nodes.len() as u32;
            self.nodes.push(node);
        }
        let function = Function(2 * self.unique[place]).negated_if(negate);
        if 2 * self.nodes.len() > self.unique.len() {
            self.grow();
        }
        function
    }

    /// Where a node is in the table, or would be.
    fn place(&self, node: Node) -> usize {
        let mut place = node.hash() as usize;
        loop {
            place &= self.unique.len() - 1;
            match self.unique[place] as usize {
                index if index == 0 || self.nodes[index] == node => return place,
                _ => place += 1,
            }
        }
    }

    fn grow(&mut self) {
        self.unique = vec![0; 4 * self.unique.len()];
        for (index, node) in self.nodes.iter().enumerate().skip(1) {
            let mut place = node.hash() as usize & (self.unique.len() - 1);
            while self.unique[place] != 0 {
                place = (place + 1) & (self.unique.len() - 1);
            }
            self.unique[place] = index as u32;
        }
        if self.cache.len() < CACHE_SIZES.1 {
            self.cache = vec![[Function::TRUE; 4]; 4 * self.cache.len()];
        }
    }

    pub fn and(&mut self, a: Function, b: Function) -> Option<Function> {
        self.choice(a, b, Function::FALSE)
    }

    /// If-then-else. `None` if the limit is reached.
    pub fn choice(
        &mut self,
        condition: Function,
        then: Function,
        otherwise: Function,
    ) -> Option<Function> {
        self.choice_at([condition, then, otherwise], 0)
    }

    fn choice_at(&mut self, [mut f, mut g, mut h]: [Function; 3], depth: u32) -> Option<Function> {
        const TRUE: Function = Function::TRUE;
        const FALSE: Function = Function::FALSE;
        g = if g == f {
            TRUE
        } else if g == !f {
            FALSE
        } else {
            g
        };
        h = if h == f {
            FALSE
        } else if h == !f {
            TRUE
        } else {
            h
        };
        match (f, g, h) {
            (TRUE, ..) => return Some(g),
            (FALSE, ..) => return Some(h),
            _ if g == h => return Some(g),
            (_, TRUE, FALSE) => return Some(f),
            (_, FALSE, TRUE) => return Some(!f),
            // One form for each operation, so that the cache finds it.
            (_, _, FALSE) if g < f => (f, g) = (g, f),
            (_, TRUE, _) if h < f => (f, h) = (h, f),
            _ => {}
        }
        if f.is_negated() {
            (f, g, h) = (!f, h, g);
        }
        let negate = g.is_negated();
        let operands = [f, g.negated_if(negate), h.negated_if(negate)];
        let hash = hash(operands.map(|operand| operand.0)) as usize;
        let [cached @ .., result] = self.cache[hash & (self.cache.len() - 1)];
        if cached == operands {
            return Some(result.negated_if(negate));
        }
        self.effort += STEP_EFFORT;
        if self.effort > self.limit || depth == MAX_DEPTH {
            return None;
        }
        let tops = operands.map(|operand| self.top(operand));
        let level = tops[0].0.min(tops[1].0).min(tops[2].0);
        let side = |side: usize| {
            std::array::from_fn(|i| if tops[i].0 == level { tops[i].1[side] } else { operands[i] })
        };
        let (low, high) =
            (self.choice_at(side(0), depth + 1)?, self.choice_at(side(1), depth + 1)?);
        let result = self.node(level, low, high);
        let place = hash & (self.cache.len() - 1);
        self.cache[place] = [operands[0], operands[1], operands[2], result];
        Some(result.negated_if(negate))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn equal_truth_tables_are_equal_functions() {
        let (mut bdd, mut random) = (Bdd::new(0), fastrand::Rng::with_seed(1));
        bdd.limit = u64::MAX;
        let table = |level| (0..16u16).fold(0, |table, row| table | (row >> level & 1) << row);
        let mut known: Vec<_> = (0..4).map(|level| (bdd.input(level), table(level))).collect();
        known.push((Function::TRUE, u16::MAX));
        for _ in 0..600 {
            let [f, g, h] = [(); 3].map(|()| {
                let (function, table) = known[random.usize(..known.len())];
                if random.bool() { (function, table) } else { (!function, !table) }
            });
            let new = (bdd.choice(f.0, g.0, h.0).unwrap(), f.1 & g.1 | !f.1 & h.1);
            assert!(known.iter().all(|old| (old.0 == new.0) == (old.1 == new.1)));
            known.push(new);
        }
    }
}
