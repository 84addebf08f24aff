//! Random formulas on a small box, against trying each of its points.

use super::*;

const REACH: i128 = 4;

fn random_sum(random: &mut fastrand::Rng) -> Linear {
    let factor =
        |random: &mut fastrand::Rng| if random.u8(..12) == 0 { 256 } else { random.i128(-4..=4) };
    let terms =
        (0..3).map(|unknown| (unknown, factor(random))).filter(|term| term.1 != 0).collect();
    Linear { terms, constant: random.i128(-9..=9) }
}

fn random_formula(random: &mut fastrand::Rng, depth: u32) -> Formula {
    match random.u32(..if depth == 0 { 6 } else { 9 }) {
        0 => Formula::Zero(random_sum(random)),
        1 => Formula::Multiple(random_sum(random), random.i128(2..5)),
        2 if random.bool() => Formula::Product([0, 1, 2].map(|_| random_sum(random)).into()),
        2..6 => Formula::Nonnegative(random_sum(random)),
        6 => Formula::all([0, 1].map(|_| random_formula(random, depth - 1))),
        _ => Formula::any([0, 1].map(|_| random_formula(random, depth - 1))),
    }
}

fn value(sum: &Linear, point: [i128; 3]) -> i128 {
    sum.constant
        + sum.terms.iter().map(|&(unknown, factor)| factor * point[unknown as usize]).sum::<i128>()
}

fn holds(formula: &Formula, point: [i128; 3]) -> bool {
    match formula {
        Formula::Nonnegative(sum) => value(sum, point) >= 0,
        Formula::Zero(sum) => value(sum, point) == 0,
        Formula::Multiple(sum, modulus) => value(sum, point) % modulus == 0,
        Formula::Product(sums) => {
            value(&sums[0], point) == value(&sums[1], point) * value(&sums[2], point)
        }
        Formula::All(parts) => parts.iter().all(|part| holds(part, point)),
        Formula::Any(parts) => parts.iter().any(|part| holds(part, point)),
    }
}

fn is_linear(formula: &Formula) -> bool {
    match formula {
        Formula::All(parts) | Formula::Any(parts) => parts.iter().all(is_linear),
        atom => !matches!(atom, Formula::Product(_)),
    }
}

#[test]
fn no_solution_is_denied_and_nearly_each_contradiction_is_found() {
    let (mut random, meter) = (fastrand::Rng::with_seed(1), Meter::new(&|| Some(u64::MAX)));
    let (mut contradictions, mut missed) = (0, 0);
    for _ in 0..6000 {
        let limits = (0..3)
            .map(|unknown| Formula::between(&Linear::unknown(unknown), -REACH, REACH).unwrap());
        let formulas: Vec<_> =
            limits.chain((0..random.u32(1..6)).map(|_| random_formula(&mut random, 2))).collect();
        let (goal, line) = (random_sum(&mut random), || -REACH..=REACH);
        let points = line().flat_map(|x| line().flat_map(move |y| line().map(move |z| [x, y, z])));
        let solutions =
            points.filter(|&point| formulas.iter().all(|formula| holds(formula, point)));
        let (truth, mut found) = (solutions.map(|point| value(&goal, point)).max(), None);
        let mut visit = |case: &mut Polyhedron| {
            // With products, the numbers may get too large to tell.
            let most = case
                .maximum(&goal, &meter)?
                .or((!formulas.iter().all(is_linear)).then_some(i128::MAX));
            found = found.max(Some(most.expect("the box is bounded")));
            Ok(true)
        };
        for_all_cases(Polyhedron::new(3), &formulas, &meter, &mut visit).unwrap();
        assert!(found >= truth, "{found:?} is below {truth:?} for {goal:?} under {formulas:?}");
        if truth.is_none() && formulas.iter().all(is_linear) {
            contradictions += 1;
            missed += u32::from(found.is_some());
        }
    }
    assert!(contradictions > 300 && missed * 50 < contradictions, "{missed} of {contradictions}");
}
