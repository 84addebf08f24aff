//! A stack whose copies share their tails.

use std::rc::Rc;

/// A persistent stack. Cloning it takes constant time.
pub struct List<T>(Option<Rc<Node<T>>>);

struct Node<T> {
    item: T,
    len: usize,
    rest: List<T>,
}

impl<T> Default for List<T> {
    fn default() -> Self {
        Self(None)
    }
}

impl<T> Clone for List<T> {
    fn clone(&self) -> Self {
        Self(self.0.clone())
    }
}

impl<T> List<T> {
    /// How many items there are.
    pub fn len(&self) -> usize {
        self.0.as_ref().map_or(0, |node| node.len)
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Puts an item on top.
    pub fn push(&mut self, item: T) {
        let rest = std::mem::take(self);
        self.0 = Some(Rc::new(Node { item, len: rest.len() + 1, rest }));
    }

    /// The item on top.
    pub fn top(&self) -> Option<&T> {
        self.0.as_ref().map(|node| &node.item)
    }

    /// Everything under the top item.
    pub fn rest(&self) -> Self {
        self.0.as_ref().map(|node| node.rest.clone()).unwrap_or_default()
    }

    /// Whether two are copies of one list, which takes constant time.
    pub fn is_same(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }

    /// The items, from the top down.
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        std::iter::successors(self.0.as_deref(), |node| node.rest.0.as_deref())
            .map(|node| &node.item)
    }
}

impl<T> Drop for List<T> {
    // Lists get millions long, and the derived drop would recurse.
    fn drop(&mut self) {
        while let Some(mut node) = self.0.take().and_then(Rc::into_inner) {
            self.0 = node.rest.0.take();
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn copies_share_a_long_tail_and_drop_without_recursion() {
        let mut long = List::default();
        (0..1_000_000).for_each(|item| long.push(item));
        let mut other = long.rest();
        other.push(-1);
        drop(long);
        assert_eq!(
            (other.len(), other.iter().take(2).collect::<Vec<_>>()),
            (1_000_000, vec![&-1, &999_998])
        );
    }
}
