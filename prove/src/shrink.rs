//! Drops the facts and cases that a proof does not need. Each step is checked, so it stays a proof.

use crate::certificate::{Certificate, Fact};
use crate::check::is_proof;
use crate::effort::{Meter, Result};
use crate::horn::Rule;

/// Some seconds, after which the rest stays as it is.
const BUDGET: u64 = 1 << 28;

pub fn shrink(rules: &[Rule], certificate: &mut Certificate, meter: &Meter) {
    let size = |certificate: &Certificate| {
        certificate.iter().flat_map(|it| &it.cases).map(|facts| facts.len() + 1).sum()
    };
    let _ = meter.attempt(BUDGET, || {
        loop {
            let before: usize = size(certificate);
            // What a later loop does not need, an earlier one need not supply.
            for predicate in (0..certificate.len()).rev() {
                shrink_one(certificate, predicate, &|candidate| is_proof(rules, candidate, meter))?;
            }
            if size(certificate) == before {
                return Ok(());
            }
        }
    });
}

fn shrink_one(
    certificate: &mut Certificate,
    predicate: usize,
    is_proof: &dyn Fn(&Certificate) -> Result<bool>,
) -> Result<()> {
    for case in (0..certificate[predicate].cases.len()).rev() {
        let try_change = |certificate: &mut Certificate, change: &dyn Fn(&mut Vec<Vec<Fact>>)| {
            let mut candidate = certificate.clone();
            change(&mut candidate[predicate].cases);
            let is_kept = is_proof(&candidate)?;
            if is_kept {
                *certificate = candidate;
            }
            Ok(is_kept)
        };
        if try_change(certificate, &|cases| drop(cases.remove(case)))? {
            continue;
        }
        // The last facts are the hardest to read. Many go at once while that works.
        let (mut end, mut step) = (certificate[predicate].cases[case].len(), 1);
        while end > 0 {
            let start = end.saturating_sub(step);
            match try_change(certificate, &|cases| drop(cases[case].drain(start..end)))? {
                true => (end, step) = (start, 2 * step),
                false if step > 1 => step = 1,
                false => end -= 1,
            }
        }
    }
    Ok(())
}
