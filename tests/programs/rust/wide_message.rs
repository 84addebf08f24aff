// RUN: run
// VERDICT: unsafe
// CHECK: panic: 2.5 at 1152921504606846976

// To format these while they are symbolic would never end.
fn main() {
    let (bits, place): (u64, u64) = (symjit::any!("bits"), symjit::any!("place"));
    if bits.rotate_left(7) == 2.5f64.to_bits().rotate_left(7) && place.leading_zeros() == 3 && place.is_power_of_two() {
        panic!("{} at {place}", f64::from_bits(bits));
    }
}
