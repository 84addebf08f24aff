//! The states that wait to be explored, and the order in which they are.

use std::collections::{BTreeMap, VecDeque};

use super::novelty::{Novelty, Route};

/// A search order.
#[derive(Clone, Copy, Default, PartialEq, Eq, Debug)]
#[non_exhaustive]
pub enum Order {
    /// Shares the time between deep search, wide search and the least travelled ways, so that every state gets
    /// its turn.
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

/// With this many states waiting, the novel lane need not wait for the solver.
const CHOICE: usize = 64;
/// The share of the novel lane halves once each turn has been taken this often, and then whenever that doubles.
const PATIENCE: u32 = 64;
/// The same in a search that makes tests, whose point is to cover code.
const PATIENCE_FOR_TESTS: u32 = 512;
/// The fuel for picking a state in that lane.
const PICK_FUEL: u64 = 1_000;
/// A turn counts as taken once more for this much fuel, so that dear ones do not use up the lane's time.
const STEP: u64 = 50_000;
/// The lane follows its path while that goes a way which has been gone less often than this.
const FRESH: u8 = 2;

/// The searches that make up the fair one.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Lane {
    /// Depth first, and never gives up its path: for errors that lie very deep.
    Deep,
    /// Depth first, but starts again near the root now and then: for when the deep lane is lost in a loop.
    Restarting,
    /// One path at a time, from the fork that has had the least effort: for code that has not run.
    Novel,
    /// Cheapest state first: for fairness.
    Wide,
}

/// A state, with how far from the start it is, and how it got there.
pub struct Waiting<T> {
    pub state: T,
    pub cost: u64,
    pub route: Route,
}

/// Names a waiting state. Several lanes may hold it, and it names nothing once one has taken the state.
#[derive(Clone, Copy)]
struct Ticket {
    place: u32,
    serial: u32,
}

/// The waiting states, each with the serial number of its ticket.
struct Room<T> {
    places: Vec<(u32, Option<Waiting<T>>)>,
    vacant: Vec<u32>,
}

impl<T> Room<T> {
    fn add(&mut self, waiting: Waiting<T>) -> Ticket {
        let place = self.vacant.pop().unwrap_or_else(|| {
            self.places.push((0, None));
            self.places.len() as u32 - 1
        });
        let (serial, state) = &mut self.places[place as usize];
        *state = Some(waiting);
        Ticket { place, serial: *serial }
    }

    fn get(&self, ticket: Ticket) -> Option<&Waiting<T>> {
        let (serial, state) = &self.places[ticket.place as usize];
        state.as_ref().filter(|_| *serial == ticket.serial)
    }

    fn take(&mut self, ticket: Ticket) -> Option<Waiting<T>> {
        self.get(ticket)?;
        self.vacant.push(ticket.place);
        let (serial, state) = &mut self.places[ticket.place as usize];
        *serial = serial.wrapping_add(1);
        state.take()
    }
}

pub struct Frontier<T> {
    order: Order,
    random: fastrand::Rng,
    room: Room<T>,
    /// The stacks of the two depth-first lanes. The plain orders use only the first. Each state is in one of these or
    /// in the queue.
    stacks: [Vec<Ticket>; 2],
    by_cost: BTreeMap<u64, VecDeque<Ticket>>,
    queued: usize,
    /// How many more states the wide lane has added than it has taken, if only those count against it.
    own_crowd: Option<usize>,
    novelty: Novelty<Ticket>,
    /// The state with which the novel lane's path goes on.
    sequel: Option<Ticket>,
    /// That of the state that was popped last.
    route: Route,
    /// How often its share has been halved.
    boredom: u32,
    patience: u32,
    lane: Lane,
    /// The fuel that each lane has burnt, weighted by its share.
    charges: [u64; 4],
    turn_left: u64,
    spent: u64,
    next_restart: u64,
}

impl<T> Frontier<T> {
    pub fn new(order: Order, seed: u64) -> Self {
        Self {
            order,
            random: fastrand::Rng::with_seed(seed),
            room: Room { places: Vec::new(), vacant: Vec::new() },
            stacks: Default::default(),
            by_cost: BTreeMap::new(),
            queued: 0,
            own_crowd: None,
            novelty: Novelty::new(),
            sequel: None,
            route: Route::default(),
            boredom: 0,
            patience: PATIENCE,
            lane: if order == Order::Bfs { Lane::Wide } else { Lane::Deep },
            charges: [0; 4],
            turn_left: TURN,
            spent: 0,
            next_restart: 0,
        }
    }

    /// Lets the novel lane keep its share for longer.
    pub fn favour_coverage(&mut self) {
        self.patience = PATIENCE_FOR_TESTS;
    }

    /// Keeps the wide lane's share when the deep ones leave many states behind, as they do at each step of many threads.
    pub fn favour_few_threads(&mut self) {
        self.own_crowd = Some(0);
    }

    pub fn len(&self) -> usize {
        self.room.places.len() - self.room.vacant.len()
    }

    /// The states that wait, in no order.
    pub fn states(&self) -> impl Iterator<Item = &T> {
        self.room.places.iter().filter_map(|place| Some(&place.1.as_ref()?.state))
    }

    pub fn clear(&mut self) {
        (self.stacks, self.by_cost, self.queued, self.sequel) = Default::default();
        (self.room.places, self.room.vacant, self.novelty) =
            (Vec::new(), Vec::new(), Novelty::new());
    }

    /// Which of `count` successors a depth-first search should try first.
    pub fn favourite(&mut self, count: usize) -> usize {
        if self.order == Order::Fair { self.random.usize(..count) } else { 0 }
    }

    /// Whether `main` should get as far as it can short of its end, and then each thread run undisturbed, the newest
    /// first. With many threads, chance would hardly ever do that.
    pub fn is_steady(&self) -> bool {
        self.order == Order::Fair && self.lane == Lane::Deep
    }

    /// The same for the two sides of a fork.
    pub fn favourite_side(&mut self, routes: [Route; 2]) -> usize {
        match routes.map(|route| (self.lane == Lane::Novel).then(|| self.novelty.wear(&route))) {
            [first, second] if first == second => self.favourite(2),
            [first, second] => usize::from(second < first),
        }
    }

    /// Whether the state that was popped last was picked from many for being new, so that others would do as well.
    pub fn is_seeking_novelty(&self) -> bool {
        self.lane == Lane::Novel && self.len() >= CHOICE
    }

    /// Whether the state that would be pushed last now would also be popped next, so that it need not be saved.
    pub fn would_continue(&self) -> bool {
        self.len() == 0
            || self.order == Order::Dfs
            || self.order == Order::Fair && self.lane != Lane::Wide && self.turn_left > 0
    }

    pub fn push(&mut self, waiting: Waiting<T>) {
        let ticket = self.admit(waiting);
        match self.stacks.get_mut(self.lane as usize) {
            Some(stack) => stack.push(ticket),
            None => {
                self.enqueue(ticket);
                self.own_crowd.iter_mut().for_each(|crowd| *crowd += 1);
            }
        }
        if self.lane == Lane::Novel {
            self.sequel = Some(ticket);
        }
    }

    /// Adds the state with which the deep lane goes on, so that no other lane takes it away.
    pub fn reserve(&mut self, waiting: Waiting<T>) {
        let ticket = self.room.add(waiting);
        self.stacks[Lane::Deep as usize].push(ticket);
    }

    /// Adds a state that does not come from the one that was popped last.
    pub fn enqueue_any(&mut self, waiting: Waiting<T>) {
        if self.order == Order::Fair {
            let ticket = self.admit(waiting);
            self.enqueue(ticket)
        } else {
            self.push(waiting)
        }
    }

    fn admit(&mut self, waiting: Waiting<T>) -> Ticket {
        let route = waiting.route;
        let ticket = self.room.add(waiting);
        if self.order == Order::Fair {
            self.novelty.push(&route, ticket, |ticket| self.room.get(ticket).is_some());
        }
        ticket
    }

    fn enqueue(&mut self, ticket: Ticket) {
        if let Some(waiting) = self.room.get(ticket) {
            self.by_cost.entry(waiting.cost).or_default().push_back(ticket);
            self.queued += 1;
        }
    }

    fn dequeue(&mut self) -> Option<Ticket> {
        let mut cheapest = self.by_cost.first_entry()?;
        let ticket = cheapest.get_mut().pop_front()?;
        if cheapest.get().is_empty() {
            cheapest.remove();
        }
        self.queued -= 1;
        Some(ticket)
    }

    /// Accounts for work on the state that was popped last.
    pub fn charge(&mut self, fuel: u64) {
        let weight = match self.lane {
            Lane::Deep => 4,
            Lane::Restarting => 8,
            Lane::Novel => 1 << self.boredom,
            Lane::Wide => 8 + 8 * (self.own_crowd.unwrap_or(self.queued) / CROWD) as u64,
        };
        if fuel >= STEP {
            self.novelty.charge(&self.route, (fuel / STEP) as u32);
        }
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
        while self.len() > 0 {
            let ticket = match self.order {
                Order::Dfs => self.stacks[0].pop(),
                Order::Bfs => self.dequeue(),
                Order::Random => {
                    Some(self.stacks[0].swap_remove(self.random.usize(..self.stacks[0].len())))
                }
                Order::Fair => self.next_fairly(),
            };
            if let Some(waiting) = ticket.and_then(|ticket| self.room.take(ticket)) {
                self.novelty.travel(&waiting.route);
                self.route = waiting.route;
                let is_wide = usize::from(self.lane == Lane::Wide);
                self.own_crowd.iter_mut().for_each(|crowd| *crowd = crowd.saturating_sub(is_wide));
                return Some(waiting);
            }
        }
        None
    }

    fn next_fairly(&mut self) -> Option<Ticket> {
        if self.turn_left == 0 || !self.has_work(self.lane) {
            self.change_lane();
        }
        match self.lane {
            Lane::Novel => self.next_novel(),
            lane => {
                self.stacks.get_mut(lane as usize).and_then(Vec::pop).or_else(|| self.dequeue())
            }
        }
    }

    /// Goes on with the lane's path while that is new, and else picks another.
    fn next_novel(&mut self) -> Option<Ticket> {
        let sequel =
            self.sequel.take().and_then(|ticket| Some((ticket, self.room.get(ticket)?.route)));
        if let Some((ticket, route)) = sequel
            && self.novelty.wear(&route).0 < FRESH
        {
            return Some(ticket);
        }
        let found = self
            .novelty
            .pick(&mut self.random, |ticket| self.room.get(ticket).map(|it| (&it.route, it.cost)));
        let Some((ticket, effort)) = found else {
            self.charges[Lane::Novel as usize] += 4 * std::mem::take(&mut self.turn_left);
            return None;
        };
        self.boredom = (effort / self.patience + 1).ilog2();
        self.charge(PICK_FUEL);
        Some(ticket)
    }

    fn has_work(&self, lane: Lane) -> bool {
        lane == Lane::Novel
            || self.queued > 0
            || self.stacks.get(lane as usize).is_some_and(|stack| !stack.is_empty())
    }

    fn change_lane(&mut self) {
        if self.spent >= self.next_restart {
            self.next_restart = self.spent + self.spent / 4;
            let deepest = self.stacks[Lane::Deep as usize].pop();
            std::mem::take(&mut self.stacks)
                .into_iter()
                .flatten()
                .for_each(|ticket| self.enqueue(ticket));
            self.stacks[Lane::Deep as usize].extend(deepest);
        }
        let lanes = [Lane::Deep, Lane::Restarting, Lane::Wide, Lane::Novel];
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
        frontier.push(Waiting { state: 1u128, cost: 0, route: Route::default() });
        let visit = |_| {
            let Waiting { state, cost, route } = frontier.pop().unwrap();
            frontier.charge(TURN / 8);
            for child in [1, 0] {
                frontier.push(Waiting {
                    state: state.saturating_mul(2).saturating_add(child),
                    cost: cost + 1,
                    route: route.then(0, child == 1),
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
