//! A stack whose copies share their tails.

use std::rc::Rc;

use smallvec::SmallVec;

/// A persistent stack. Cloning it takes constant time.
pub struct List<T>(Option<Rc<Link<T>>>);

struct Link<T> {
    item: T,
    /// With 32 bits, a link that holds a term takes two words.
    len: u32,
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
    #[inline]
    pub fn len(&self) -> usize {
        self.0.as_ref().map_or(0, |link| link.len as usize)
    }

    /// Whether there are none.
    pub fn is_empty(&self) -> bool {
        self.0.is_none()
    }

    /// Puts an item on top.
    pub fn push(&mut self, item: T) {
        let rest = std::mem::take(self);
        self.0 = Some(Rc::new(Link { item, len: rest.len() as u32 + 1, rest }));
    }

    /// The item on top.
    pub fn top(&self) -> Option<&T> {
        self.0.as_ref().map(|link| &link.item)
    }

    /// Everything under the top item.
    pub fn rest(&self) -> Self {
        self.0.as_ref().map(|link| link.rest.clone()).unwrap_or_default()
    }

    /// Whether two are copies of one list, which takes constant time.
    pub fn is_same(&self, other: &Self) -> bool {
        self.0.as_ref().map(Rc::as_ptr) == other.0.as_ref().map(Rc::as_ptr)
    }

    /// The items, from the top down.
    #[inline]
    pub fn iter(&self) -> impl Iterator<Item = &T> {
        std::iter::successors(self.0.as_deref(), |link| link.rest.0.as_deref())
            .map(|link| &link.item)
    }
}

impl<T: Copy + PartialEq> List<T> {
    /// Removes `item` if it is among the top `reach` items. Those above it are copied.
    pub(crate) fn remove_recent(&mut self, item: T, reach: usize) {
        let Some(position) = self.iter().take(reach).position(|&other| other == item) else {
            return;
        };
        let newer: SmallVec<[T; 8]> = self.iter().take(position).copied().collect();
        for _ in 0..=position {
            *self = self.rest();
        }
        newer.into_iter().rev().for_each(|item| self.push(item));
    }
}

impl<T> Drop for List<T> {
    // Lists get millions long, and the derived drop would recurse.
    #[inline]
    fn drop(&mut self) {
        while let Some(mut link) = self.0.take().and_then(Rc::into_inner) {
            self.0 = link.rest.0.take();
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
