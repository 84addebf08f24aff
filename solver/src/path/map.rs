//! A map whose copies share their memory.
//!
//! It is specialised to terms as keys, because every branch of the guest goes through it: it needs
//! no hashing, and changes in place what no copy shares.

use std::rc::Rc;

use crate::term::Term;

/// Wider digits make look-ups shorter, and the nodes that a change copies larger.
const DIGIT_BITS: u32 = 3;
const FAN_OUT: usize = 1 << DIGIT_BITS;

/// A trie on the digits of a term's index, lowest first. It is at most 11 levels deep.
#[derive(Clone, Default)]
pub(super) enum TermMap<V> {
    #[default]
    Empty,
    Leaf(Term, Rc<V>),
    Branch(Rc<[TermMap<V>; FAN_OUT]>),
}

#[inline]
fn digit(key: Term, level: u32) -> usize {
    (key.index().get() >> (level * DIGIT_BITS)) as usize % FAN_OUT
}

impl<V: Clone> TermMap<V> {
    #[inline]
    pub fn get(&self, key: Term) -> Option<&V> {
        let (mut node, mut level) = (self, 0);
        loop {
            match node {
                Self::Empty => return None,
                Self::Leaf(found, value) => return (*found == key).then_some(value),
                Self::Branch(children) => node = &children[digit(key, level)],
            }
            level += 1;
        }
    }

    /// The place for `key`, shared with no copy: either its leaf, or empty.
    fn place(&mut self, key: Term) -> &mut Self {
        let (mut node, mut level) = (self, 0);
        loop {
            if let Self::Leaf(other, _) = *node
                && other != key
            {
                let mut children: [Self; FAN_OUT] = std::array::from_fn(|_| Self::Empty);
                children[digit(other, level)] = std::mem::replace(node, Self::Empty);
                *node = Self::Branch(Rc::new(children));
            }
            match node {
                Self::Branch(children) => node = &mut Rc::make_mut(children)[digit(key, level)],
                _ => return node,
            }
            level += 1;
        }
    }

    pub fn get_or_insert_with(&mut self, key: Term, make: impl FnOnce() -> V) -> &mut V {
        let place = self.place(key);
        if let Self::Empty = place {
            *place = Self::Leaf(key, Rc::new(make()));
        }
        match place {
            Self::Leaf(_, value) => Rc::make_mut(value),
            _ => unreachable!("a place is a leaf or empty"),
        }
    }

    pub fn remove(&mut self, key: Term) {
        *self.place(key) = Self::Empty;
    }

    pub fn keys(&self) -> Vec<Term> {
        let (mut keys, mut pending) = (Vec::new(), vec![self]);
        while let Some(node) = pending.pop() {
            match node {
                Self::Empty => {}
                Self::Leaf(key, _) => keys.push(*key),
                Self::Branch(children) => pending.extend(children.iter()),
            }
        }
        keys
    }
}
