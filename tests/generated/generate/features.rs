//! What a program may contain. Leaving most things out of each program makes the rest meet more often.

use fastrand::Rng;

#[derive(Clone, Copy)]
pub struct Features {
    pub threads: bool,
    pub style: Style,
    pub heap: bool,
    /// Comparisons of the order of addresses.
    pub address_order: bool,
    /// Functions end with branches that change little, so that paths meet in states that are nearly the same.
    pub near_misses: bool,
    /// Casts between pointers and integers.
    pub casts: bool,
    /// Lifetime markers.
    pub scopes: bool,
    /// Division and signed arithmetic.
    pub partial_operators: bool,
    pub uninitialised: bool,
    pub recursion: bool,
    /// The first function does not return, and calls the others.
    pub no_return: bool,
    /// `return` and `exit` from anywhere.
    pub early_exits: bool,
    pub aborts: bool,
    pub long_jumps: bool,
    /// `main` ends with assumptions that contradict each other.
    pub contradiction: bool,
    /// Indices out of bounds, pointers and divisors that are not tested, and locks in any order.
    pub careless: bool,
    pub many_locks: bool,
    /// Unlocking and destroying a mutex at any time.
    pub mutex_misuse: bool,
    /// The function that should not return may do so.
    pub broken_promise: bool,
    /// Every access to a number is atomic or under a lock.
    pub synchronised: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub enum Style {
    /// Every loop is counted.
    Finite,
    /// So, and there are many branches and few computed addresses, which is where paths are merged.
    Branching,
    /// `main` has a loop that is not counted, and others may have too.
    Reactive,
}

impl Features {
    /// Any features, among them those that a violation of the check `fault` needs.
    pub fn random(random: &mut Rng, threads: bool, style: Style, fault: Option<&str>) -> Self {
        let mut choose = |rarity: u8, needed_for: &[&str]| {
            random.u8(..rarity) == 0 || fault.is_some_and(|fault| needed_for.contains(&fault))
        };
        let address_order = choose(5, &[]);
        let heap = choose(2, &["leak"]) || address_order;
        let contradiction = choose(10, &[]) && fault.is_none();
        Self {
            threads,
            style,
            heap,
            address_order,
            near_misses: choose(if address_order || contradiction { 1 } else { 6 }, &["leak"]),
            casts: heap && choose(4, &[]),
            scopes: choose(3, &[]),
            partial_operators: choose(4, &["div", "overflow"]),
            uninitialised: choose(2, &["uninit"]),
            recursion: choose(5, &[]),
            no_return: choose(if style == Style::Branching { 2 } else { 6 }, &["unreachable"]),
            early_exits: choose(3, &[]),
            aborts: choose(10, &["abort"]),
            long_jumps: choose(6, &[]),
            contradiction,
            careless: choose(4, &["memory", "div", "deadlock"]),
            many_locks: threads && choose(8, &["deadlock", "mutex"]),
            mutex_misuse: choose(8, &["mutex"]),
            broken_promise: fault == Some("unreachable"),
            synchronised: threads && choose(3, &[]),
        }
    }
}
