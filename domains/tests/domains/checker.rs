//! The checker passes the built-in domains and catches each kind of mistake.

use symjit_domains::api::{Bits, Catalogue, Domain, Refined, Summary, check};

fn passes(spec: &str) -> String {
    let report = Catalogue::default().check(spec).unwrap();
    assert!(report.is_sound(), "{report}");
    report.to_string()
}

fn row<'a>(report: &'a str, name: &str) -> &'a str {
    report.lines().find(|line| line.trim_start().starts_with(&format!("{name}  "))).unwrap()
}

#[test]
fn the_small_domains_are_sound() {
    assert!(row(&passes("parity"), "add").ends_with("100%"));
    assert!(row(&passes("constant"), "join").ends_with("100%"));
    assert!(row(&passes("sign"), "meet").ends_with("100%"));
}

#[test]
fn bits_are_sound() {
    assert!(row(&passes("bits"), "add").ends_with("100%"));
}

#[test]
fn intervals_and_zones_are_sound() {
    let report = passes("zone");
    assert!(row(&report, "refine_slt").ends_with("100%"));
    assert!(row(&report, "zone assume").contains("ok"));
}

#[test]
fn products_are_sound() {
    passes("sign+parity+constant");
    passes("interval+bits");
}

#[derive(Clone, Copy, PartialEq)]
enum Mistake {
    None,
    IgnoresWrapAround,
    JoinsTooLittle,
    NeverWidens,
    RefinesTooMuch,
    SummarisesTooTightly,
    OverflowsAt64Bits,
}

/// An element is an unsigned upper bound.
struct AtMost(Mistake);

impl Domain for AtMost {
    type Element = u64;

    fn name(&self) -> &str {
        "at-most"
    }

    fn description(&self) -> &str {
        "an upper bound"
    }

    fn top(&self, width: u8) -> u64 {
        u64::MAX >> (64 - width)
    }

    fn lift(&self, value: Bits) -> u64 {
        value.value()
    }

    fn contains(&self, a: &u64, value: Bits) -> bool {
        value.value() <= *a
    }

    fn includes(&self, big: &u64, small: &u64, _: u8) -> bool {
        big >= small
    }

    fn join(&self, a: &u64, b: &u64, _: u8) -> u64 {
        if self.0 == Mistake::JoinsTooLittle { *a } else { *a.max(b) }
    }

    fn meet(&self, a: &u64, b: &u64, _: u8) -> Option<u64> {
        Some(*a.min(b))
    }

    fn widen(&self, old: &u64, new: &u64, _: &[Bits], width: u8) -> u64 {
        if new <= old || self.0 == Mistake::NeverWidens { *old.max(new) } else { self.top(width) }
    }

    fn add(&self, a: &u64, b: &u64, width: u8) -> u64 {
        let sum = if self.0 == Mistake::OverflowsAt64Bits {
            a.wrapping_add(*b)
        } else {
            a.saturating_add(*b)
        };
        sum.min(self.top(width))
    }

    fn sub(&self, a: &u64, _: &u64, width: u8) -> u64 {
        if self.0 == Mistake::IgnoresWrapAround { *a } else { self.top(width) }
    }

    fn refine_ule(&self, a: &u64, b: &u64, _: u8) -> Refined<u64> {
        Some((*a.min(b), if self.0 == Mistake::RefinesTooMuch { *a.min(b) } else { *b }))
    }

    fn summarise(&self, a: &u64, width: u8) -> Summary {
        Summary::any(width).with_unsigned((self.0 == Mistake::SummarisesTooTightly).into(), *a)
    }
}

#[test]
fn operations_left_out_are_sound_but_imprecise() {
    let report = check(&AtMost(Mistake::None));
    assert!(report.is_sound(), "{report}");
    assert!(row(&report.to_string(), "add").ends_with("100%"));
    assert!(!row(&report.to_string(), "and").ends_with("100%"));
}

#[test]
fn each_mistake_gets_a_counterexample() {
    for (mistake, name, expected) in [
        (Mistake::IgnoresWrapAround, "sub", "i1: sub(0, any) gives 0, which lacks 1 = 0 sub 1"),
        (Mistake::JoinsTooLittle, "join", "i1: join(0, any) gives 0"),
        (Mistake::NeverWidens, "widen", "has not stopped"),
        (Mistake::RefinesTooMuch, "refine_ule", "on the right, refine_ule(0, any) gives 0"),
        (Mistake::SummarisesTooTightly, "summarise", "the summary of 0 lacks 0"),
        (Mistake::OverflowsAt64Bits, "add", "i64: add("),
    ] {
        let report = check(&AtMost(mistake));
        let text = report.to_string();
        assert!(!report.is_sound() && row(&text, name).contains(expected), "{text}");
    }
}
