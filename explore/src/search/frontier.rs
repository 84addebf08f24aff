//! The states that wait to be explored, and the order in which they are.

use std::collections::{BTreeMap, VecDeque};

/// A search order.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Order {
    /// Shares the time between deep and wide search, so that every state gets its turn.
    #[default]
    Fair,
    /// Depth first, true branch first. It needs the least memory, but an endless path starves the rest.
    Dfs,
    /// Breadth first.
    Bfs,
    /// Any waiting state, at random.
    Random,
}

/// The fuel that a lane of the fair search burns before another may have a turn. Less is fairer, and spends more on
/// restoring states.
const TURN: u64 = 1 << 16;
/// Wide search needs memory, so its share of the time halves when this many states wait, and so on.
const CROWD: usize = 1 << 11;

/// The three searches that make up the fair one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lane {
    /// Depth first, and never gives up its path: for errors that lie very deep.
    Deep,
    /// Depth first, but starts again near the root now and then: for when the deep lane is lost in a loop.
    Restarting,
    /// Cheapest state first: for fairness.
    Wide,
}

/// A state, with how far from the start it is.
pub struct Waiting<T> {
    pub state: T,
    pub cost: u64,
}

pub struct Frontier<T> {
    order: Order,
    random: fastrand::Rng,
    /// The stacks of the two depth-first lanes. The plain orders use only the first.
    stacks: [Vec<Waiting<T>>; 2],
    by_cost: BTreeMap<u64, VecDeque<T>>,
    queued: usize,
    lane: Lane,
    /// The fuel that each lane has burnt, weighted by its share.
    charges: [u64; 3],
    turn_left: u64,
    spent: u64,
    next_restart: u64,
}

impl<T> Frontier<T> {
    pub fn new(order: Order, seed: u64) -> Self {
        Self {
            order,
            random: fastrand::Rng::with_seed(seed),
            stacks: Default::default(),
            by_cost: BTreeMap::new(),
            queued: 0,
            lane: if order == Order::Bfs { Lane::Wide } else { Lane::Deep },
            charges: [0; 3],
            turn_left: TURN,
            spent: 0,
            next_restart: 0,
        }
    }

    pub fn len(&self) -> usize {
        self.queued + self.stacks.iter().map(Vec::len).sum::<usize>()
    }

    pub fn clear(&mut self) {
        (self.stacks, self.by_cost, self.queued) = Default::default();
    }

    /// Which of `count` successors a depth-first search should try first.
    pub fn favourite(&mut self, count: usize) -> usize {
        if self.order == Order::Fair { self.random.usize(..count) } else { 0 }
    }

    /// Whether the state that would be pushed last now would also be popped next, so that it need not be saved.
    pub fn would_continue(&self) -> bool {
        self.len() == 0
            || self.order == Order::Dfs
            || self.order == Order::Fair && self.lane != Lane::Wide && self.turn_left > 0
    }

    pub fn push(&mut self, waiting: Waiting<T>) {
        match self.lane {
            Lane::Wide => self.enqueue(waiting),
            lane => self.stacks[lane as usize].push(waiting),
        }
    }

    /// Adds a state that does not come from the one that was popped last.
    pub fn enqueue_any(&mut self, waiting: Waiting<T>) {
        if self.order == Order::Fair { self.enqueue(waiting) } else { self.push(waiting) }
    }

    fn enqueue(&mut self, waiting: Waiting<T>) {
        self.by_cost.entry(waiting.cost).or_default().push_back(waiting.state);
        self.queued += 1;
    }

    fn dequeue(&mut self) -> Option<Waiting<T>> {
        let mut cheapest = self.by_cost.first_entry()?;
        let waiting = Waiting { cost: *cheapest.key(), state: cheapest.get_mut().pop_front()? };
        if cheapest.get().is_empty() {
            cheapest.remove();
        }
        self.queued -= 1;
        Some(waiting)
    }

    /// Accounts for work on the state that was popped last.
    pub fn charge(&mut self, fuel: u64) {
        let weight = match self.lane {
            Lane::Deep => 1,
            Lane::Restarting => 2,
            Lane::Wide => 2 + 2 * (self.queued / CROWD) as u64,
        };
        self.charges[self.lane as usize] += fuel * weight;
        self.turn_left = self.turn_left.saturating_sub(fuel);
        self.spent += fuel;
    }

    /// Accounts for turning to the state that was popped last. A new turn lasts long enough to be worth that.
    pub fn note_switch(&mut self, fuel: u64) {
        if self.turn_left == TURN && self.lane != Lane::Wide {
            self.turn_left += 16 * fuel;
        }
        self.charge(fuel);
    }

    pub fn pop(&mut self) -> Option<Waiting<T>> {
        match self.order {
            Order::Dfs => self.stacks[0].pop(),
            Order::Bfs => self.dequeue(),
            Order::Random if self.stacks[0].is_empty() => None,
            Order::Random => {
                Some(self.stacks[0].swap_remove(self.random.usize(..self.stacks[0].len())))
            }
            Order::Fair => self.pop_fairly(),
        }
    }

    fn pop_fairly(&mut self) -> Option<Waiting<T>> {
        if self.turn_left == 0 || !self.has_work(self.lane) {
            self.change_lane();
        }
        self.stacks.get_mut(self.lane as usize).and_then(Vec::pop).or_else(|| self.dequeue())
    }

    fn has_work(&self, lane: Lane) -> bool {
        self.queued > 0 || self.stacks.get(lane as usize).is_some_and(|stack| !stack.is_empty())
    }

    fn change_lane(&mut self) {
        if self.spent >= self.next_restart {
            self.next_restart = self.spent + self.spent / 4;
            let deepest = self.stacks[Lane::Deep as usize].pop();
            std::mem::take(&mut self.stacks)
                .into_iter()
                .flatten()
                .for_each(|waiting| self.enqueue(waiting));
            self.stacks[Lane::Deep as usize].extend(deepest);
        }
        let lanes = [Lane::Deep, Lane::Restarting, Lane::Wide];
        let due = lanes
            .into_iter()
            .filter(|&lane| self.has_work(lane))
            .min_by_key(|&lane| self.charges[lane as usize]);
        self.lane = due.unwrap_or(Lane::Deep);
        // A lane that had nothing to do does not save up time.
        let now = self.charges[self.lane as usize];
        self.charges.iter_mut().for_each(|charge| *charge = now.max(*charge));
        self.turn_left = TURN;
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    /// The nodes of an endless binary tree, numbered as in a heap, in the order in which they are visited.
    fn visits(order: Order, count: usize) -> Vec<u128> {
        let mut frontier = Frontier::new(order, 0);
        frontier.push(Waiting { state: 1u128, cost: 0 });
        let visit = |_| {
            let Waiting { state, cost } = frontier.pop().unwrap();
            frontier.charge(TURN / 8);
            for child in [1, 0] {
                frontier.push(Waiting {
                    state: state.saturating_mul(2).saturating_add(child),
                    cost: cost + 1,
                });
            }
            state
        };
        (0..count).map(visit).collect()
    }

    #[test]
    fn the_plain_orders_are_what_they_say() {
        assert_eq!(visits(Order::Dfs, 4), [1, 2, 4, 8]);
        assert_eq!(visits(Order::Bfs, 7), [1, 3, 2, 7, 6, 5, 4]);
    }

    #[test]
    fn the_fair_order_goes_deep_and_starves_nothing() {
        let visited = visits(Order::Fair, 2000);
        assert!((1..64).all(|node| visited.contains(&node)));
        assert!(visited.contains(&u128::MAX));
    }
}
