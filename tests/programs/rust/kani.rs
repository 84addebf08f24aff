// RUN: run
// VERDICT: unsafe
// CHECK: running 9 harnesses
// CHECK: harness bounded ... unknown
// CHECK: harness derived ... safe
// CHECK: harness goals ... safe
// CHECK: harness panics::and_reads_freed_memory ... unsafe
// CHECK: harness panics::never ... unsafe
// CHECK: harness panics::sometimes ... safe
// CHECK: harness stubbed ... unknown
// CHECK: harness sum ... unsafe
// CHECK: harness sum_of_small ... safe
// CHECK: no error within 3 rounds
// CHECK: cover[satisfied]: x == 9
// CHECK: cover[unsatisfiable]: too large
// CHECK: cover[unsatisfiable]: this place
// CHECK: freed
// CHECK: the harness should panic, and no execution does
// CHECK: Kani's stubs
// CHECK: attempt to add with overflow
// CHECK: 4 safe; 3 unsafe; 2 unknown; 0 filtered out
// RUN: run --harness sum_of --harness derived
// VERDICT: safe
// CHECK: 2 safe; 0 unsafe; 0 unknown; 7 filtered out
// RUN: run --harness sum --json
// VERDICT: unsafe
// CHECK: "verdict": "unsafe"
// CHECK: "name": "sum"
// CHECK-NOT: sum_of_small
// RUN: run --harness derived -Dsome_are_missed --keep-going
// VERDICT: unsafe
// CHECK: a point
// RUN: run --harness absent
// EXIT: 2
// CHECK: no harness is called `absent`; there are `bounded`, `derived`
// RUN: run --lcov unused.info
// EXIT: 2
// CHECK: `--lcov` is for one harness

#[derive(kani::Arbitrary)]
struct Unit;

#[derive(kani::Arbitrary)]
pub struct Pair<A, const N: usize = 2>(pub(crate) Result<A, ()>, [bool; N])
where
    A: Copy;

#[derive(kani::Arbitrary)]
enum Shape<T: Into<u64>> {
    /// Nothing at all.
    Empty,
    Point { x: T, r#y: Option<(u8, char)> },
    Pairs(Pair<u8>, Unit),
}

#[kani::proof]
fn derived() {
    match kani::any::<Shape<u32>>() {
        Shape::Point { x: 77, y: Some((1, 'é')) } => assert!(!cfg!(some_are_missed), "a point"),
        Shape::Point { y: Some((_, letter)), .. } => assert!(char::from_u32(letter.into()).is_some()),
        Shape::Pairs(Pair(_, flags), Unit) => assert!(flags.iter().all(|&flag| (flag as u8) < 2)),
        _ => assert!(kani::vec::any_vec::<u8, 3>().len() <= 3),
    }
}

#[cfg(kani)]
#[kani::proof]
fn sum() {
    let _ = kani::any::<u8>() + kani::any::<u8>();
}

#[cfg_attr(kani, kani::proof)]
fn sum_of_small() {
    let small = || kani::any_where(|&it: &u8| it < 128);
    let _ = small() + small();
}

#[kani::proof]
fn goals() {
    let x: u8 = kani::any();
    kani::assume(x < 10);
    kani::cover!(x == 9);
    kani::cover!(x == 10, "too large");
    if x > 20 {
        kani::cover!();
    }
}

#[kani::unwind(3)]
#[kani::proof]
fn bounded() {
    for _ in 0..kani::any::<u8>() {}
}

#[kani::proof]
#[kani::stub(sum, goals)]
fn stubbed() {}

mod panics {
    #[kani::proof]
    #[kani::should_panic]
    fn sometimes() {
        assert!(kani::any::<bool>());
    }

    #[kani::should_panic]
    #[kani::proof]
    fn never() {}

    #[kani::proof]
    #[kani::should_panic]
    fn and_reads_freed_memory() {
        assert!(kani::any::<bool>());
        let dangling = Box::into_raw(Box::new(1));
        drop(unsafe { Box::from_raw(dangling) });
        assert!(unsafe { *dangling } == 1);
    }
}
