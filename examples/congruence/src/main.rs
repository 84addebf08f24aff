//! symjit with one more domain. Try `cargo run -p congruence -- domains check congruence`.

use symjit::domain::{Bits, Catalogue, Domain, Summary};

struct Congruence;

/// `Class(m, r, max)` is the unsigned values up to `max` that are `r` modulo `m`, or just `r` if `m`
/// is 0. The bound tells when arithmetic cannot wrap around, which would spoil a modulus like 3.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
struct Class(u128, u128, u128);

fn gcd(a: u128, b: u128) -> u128 {
    if b == 0 { a } else { gcd(b, a % b) }
}

/// What a class of mathematical integers becomes in `width` bits.
fn wrap(m: u128, r: u128, max: u128, width: u8) -> Class {
    let size = 1 << width;
    match if max < size { m } else { gcd(m, size) } % size {
        0 => Class(0, r % size, r % size),
        m => Class(m, r % m, max.min(size - 1)),
    }
}

impl Domain for Congruence {
    type Element = Class;

    fn name(&self) -> &str {
        "congruence"
    }
    fn description(&self) -> &str {
        "a remainder modulo some number, and an upper bound"
    }
    fn top(&self, width: u8) -> Class {
        wrap(1, 0, u128::MAX, width)
    }
    fn lift(&self, value: Bits) -> Class {
        Class(0, value.value().into(), value.value().into())
    }
    fn contains(&self, &Class(m, r, max): &Class, value: Bits) -> bool {
        let value = u128::from(value.value());
        value <= max && value.abs_diff(r).is_multiple_of(m)
    }
    fn join(&self, a: &Class, b: &Class, width: u8) -> Class {
        wrap(gcd(gcd(a.0, b.0), a.1.abs_diff(b.1)), a.1, a.2.max(b.2), width)
    }
    /// Keeps the sparser class. The Chinese remainder theorem would do better.
    fn meet(&self, a: &Class, b: &Class, _: u8) -> Option<Class> {
        let Class(m, r, _) = if a.0.wrapping_sub(1) > b.0.wrapping_sub(1) { *a } else { *b };
        let max = a.2.min(b.2);
        (r <= max && a.1.abs_diff(b.1).is_multiple_of(gcd(a.0, b.0))).then_some(Class(m, r, max))
    }
    fn widen(&self, old: &Class, new: &Class, thresholds: &[Bits], width: u8) -> Class {
        let Class(m, r, max) = self.join(old, new, width);
        let stops = thresholds.iter().map(|stop| stop.value().into()).chain([old.2]);
        Class(m, r, stops.filter(|&stop| stop >= max).fold(self.top(width).2, u128::min))
    }
    fn describe(&self, Class(m, r, max): &Class, _: bool, _: u8) -> String {
        if *m == 0 { r.to_string() } else { format!("{r} mod {m}, at most {max}") }
    }
    fn add(&self, a: &Class, b: &Class, width: u8) -> Class {
        wrap(gcd(a.0, b.0), a.1 + b.1, a.2 + b.2, width)
    }
    fn mul(&self, a: &Class, b: &Class, width: u8) -> Class {
        wrap(gcd(a.0 * b.0, gcd(a.0 * b.1, a.1 * b.0)), a.1 * b.1, a.2 * b.2, width)
    }
    fn urem(&self, a: &Class, b: &Class, width: u8) -> Class {
        match *b {
            Class(0, k @ 1.., _) => wrap(gcd(a.0, k) % k, a.1 % k, k - 1, width),
            _ => self.top(width),
        }
    }
    fn summarise(&self, a: &Class, width: u8) -> Summary {
        Summary::any(width).with_unsigned(a.1 as u64, a.2 as u64)
    }
}

fn main() -> std::process::ExitCode {
    let mut catalogue = Catalogue::default();
    catalogue.add(Congruence).expect("the name is free and well formed");
    symjit::main_with(catalogue)
}
