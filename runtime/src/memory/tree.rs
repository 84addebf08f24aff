//! A persistent map from small numbers, whose versions can be compared in the time of their differences.
//!
//! It is a radix tree with path copying. Each node caches a summary of its leaves, as in a Merkle tree, but the
//! hashes are added up, so that the height of the tree does not show.

use std::cell::OnceCell;
use std::rc::Rc;

/// The bits of a key for each level. More make a lookup shorter, and each copied branch larger.
const BITS: u32 = 3;
const FANOUT: usize = 1 << BITS;

/// A radix tree. Copies share every node that neither has changed.
pub struct Tree<T> {
    root: Link<T>,
    /// The levels of branches above the leaves.
    height: u32,
}

enum Link<T> {
    Empty,
    Leaf(Rc<Leaf<T>>),
    Branch(Rc<Branch<T>>),
}

struct Branch<T> {
    children: [Link<T>; FANOUT],
    summary: OnceCell<Summary>,
}

struct Leaf<T> {
    value: T,
    summary: OnceCell<Summary>,
}

/// What state equality needs to know of a subtree. It is computed once for each node.
#[derive(Clone, Copy, Default)]
pub struct Summary {
    /// The sum of the leaves' hashes, each of which covers its key.
    pub hash: u128,
    /// Whether some leaf has more to it than its hash.
    pub is_special: bool,
    pub heap_objects: u32,
    /// Like `hash`, of where objects lie and in which order their slots will be used again.
    pub layout: u64,
}

impl<T> Clone for Link<T> {
    fn clone(&self) -> Self {
        match self {
            Self::Empty => Self::Empty,
            Self::Leaf(leaf) => Self::Leaf(leaf.clone()),
            Self::Branch(branch) => Self::Branch(branch.clone()),
        }
    }
}

impl<T> Clone for Branch<T> {
    fn clone(&self) -> Self {
        Self { children: self.children.clone(), summary: OnceCell::new() }
    }
}

impl<T> Default for Branch<T> {
    fn default() -> Self {
        Self { children: [const { Link::Empty }; FANOUT], summary: OnceCell::new() }
    }
}

impl<T> Default for Tree<T> {
    fn default() -> Self {
        Self { root: Link::Empty, height: 0 }
    }
}

impl<T> Clone for Tree<T> {
    fn clone(&self) -> Self {
        Self { root: self.root.clone(), height: self.height }
    }
}

fn digit(key: usize, level: u32) -> usize {
    (key >> (level * BITS)) % FANOUT
}

impl<T> Link<T> {
    fn leaf(&self) -> Option<&T> {
        match self {
            Self::Leaf(leaf) => Some(&leaf.value),
            _ => None,
        }
    }

    fn summary(&self, key: usize, summarise: &impl Fn(usize, &T) -> Summary) -> Summary {
        match self {
            Self::Empty => Summary::default(),
            Self::Leaf(leaf) => *leaf.summary.get_or_init(|| summarise(key, &leaf.value)),
            Self::Branch(branch) => *branch.summary.get_or_init(|| {
                let children = branch.children.iter().enumerate();
                children.map(|(index, child)| child.summary(key << BITS | index, summarise)).fold(
                    Summary::default(),
                    |sum, part| Summary {
                        hash: sum.hash.wrapping_add(part.hash),
                        is_special: sum.is_special || part.is_special,
                        heap_objects: sum.heap_objects + part.heap_objects,
                        layout: sum.layout.wrapping_add(part.layout),
                    },
                )
            }),
        }
    }

    fn for_each_special<'t>(&'t self, key: usize, visit: &mut impl FnMut(usize, &'t T)) {
        let is_special = |summary: &OnceCell<Summary>| {
            summary.get().expect("the tree was summarised").is_special
        };
        match self {
            Self::Leaf(leaf) if is_special(&leaf.summary) => visit(key, &leaf.value),
            Self::Branch(branch) if is_special(&branch.summary) => {
                branch
                    .children
                    .iter()
                    .enumerate()
                    .for_each(|(index, child)| child.for_each_special(key << BITS | index, visit));
            }
            _ => {}
        }
    }

    fn child(&self, index: usize) -> Option<&Self> {
        match self {
            Self::Branch(branch) => Some(&branch.children[index]),
            _ => None,
        }
    }
}

impl<T> Tree<T> {
    pub fn get(&self, key: usize) -> Option<&T> {
        if key >> (self.height * BITS) != 0 {
            return None;
        }
        (0..self.height)
            .rev()
            .try_fold(&self.root, |link, level| link.child(digit(key, level)))?
            .leaf()
    }

    pub fn set(&mut self, key: usize, value: Option<T>) {
        if value.is_none() && self.get(key).is_none() {
            return;
        }
        while key >> (self.height * BITS) != 0 {
            self.grow();
        }
        let mut link = &mut self.root;
        for level in (0..self.height).rev() {
            if !matches!(link, Link::Branch(_)) {
                *link = Link::Branch(Rc::default());
            }
            let Link::Branch(branch) = link else { unreachable!("it was just made one") };
            let branch = Rc::make_mut(branch);
            branch.summary.take();
            link = &mut branch.children[digit(key, level)];
        }
        *link = value.map_or(Link::Empty, |value| {
            Link::Leaf(Rc::new(Leaf { value, summary: OnceCell::new() }))
        });
    }

    /// The summary of all leaves. `summarise` must always give the same for the same leaf.
    pub fn summary(&self, summarise: &impl Fn(usize, &T) -> Summary) -> Summary {
        self.root.summary(0, summarise)
    }

    /// Visits the special leaves of a tree that has been summarised, in order.
    pub fn for_each_special<'t>(&'t self, visit: &mut impl FnMut(usize, &'t T)) {
        self.root.for_each_special(0, visit);
    }

    fn grow(&mut self) {
        if !matches!(self.root, Link::Empty) {
            let mut branch = Branch::default();
            branch.children[0] = std::mem::replace(&mut self.root, Link::Empty);
            self.root = Link::Branch(Rc::new(branch));
        }
        self.height += 1;
    }

    /// Calls `visit` with each key whose value is not shared, and its values here and in `new`.
    pub fn diff(&self, new: &Self, visit: &mut impl FnMut(usize, Option<&T>, Option<&T>)) {
        if self.height == new.height {
            return diff(&self.root, &new.root, 0, visit);
        }
        let (mut old, mut new) = (self.clone(), new.clone());
        while old.height != new.height {
            if old.height < new.height { old.grow() } else { new.grow() }
        }
        diff(&old.root, &new.root, 0, visit);
    }
}

fn diff<T>(
    old: &Link<T>,
    new: &Link<T>,
    prefix: usize,
    visit: &mut impl FnMut(usize, Option<&T>, Option<&T>),
) {
    match (old, new) {
        (Link::Empty, Link::Empty) => {}
        (Link::Leaf(old), Link::Leaf(new)) if Rc::ptr_eq(old, new) => {}
        (Link::Branch(old), Link::Branch(new)) if Rc::ptr_eq(old, new) => {}
        (Link::Leaf(_), _) | (_, Link::Leaf(_)) => visit(prefix, old.leaf(), new.leaf()),
        _ => {
            for index in 0..FANOUT {
                let (old, new) = (old.child(index).unwrap_or(old), new.child(index).unwrap_or(new));
                diff(old, new, prefix << BITS | index, visit);
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use std::collections::BTreeMap;

    use super::*;

    #[test]
    fn a_diff_turns_any_version_into_any_other() {
        let mut random = fastrand::Rng::with_seed(1);
        let mut versions = vec![(Tree::default(), BTreeMap::new())];
        for step in 0..500 {
            let (mut tree, mut model) = versions[random.usize(..versions.len())].clone();
            let magnitude = random.u32(..12);
            let (key, value) = (random.usize(..1 << magnitude), random.bool().then_some(step));
            tree.set(key, value);
            assert_eq!(tree.get(key), value.as_ref());
            model.insert(key, value);
            model.retain(|_, value| value.is_some());

            let (other, mut patched) = versions[random.usize(..versions.len())].clone();
            other.diff(&tree, &mut |key, old, new| {
                assert_eq!(patched.insert(key, new.copied()).flatten(), old.copied())
            });
            patched.retain(|_, value| value.is_some());
            assert_eq!(patched, model);
            versions.push((tree, model));
        }
    }
}
