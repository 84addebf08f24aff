//! Names the loops and calls where a search that has not ended has spent its time.

use std::time::Duration;

use symjit_explore::SpotKind;

use super::{Describer, HotSpot, Place};

const MAX_SPOTS: usize = 4;
const MIN_PERCENT: u32 = 5;

impl Describer<'_> {
    pub(super) fn hot_spots(&self, samples: &[symjit_explore::HotSpot]) -> Vec<HotSpot> {
        let mut spots = Vec::<(SpotKind, Place, Duration)>::new();
        for sample in samples {
            let Some((_, place)) = self.own_place(&[sample.place]) else { continue };
            match spots.iter_mut().find(|old| {
                old.0 == sample.kind && (&old.1.file, old.1.line) == (&place.file, place.line)
            }) {
                Some(old) => old.2 += sample.time,
                None => spots.push((sample.kind, place, sample.time)),
            }
        }
        spots.sort_by_key(|spot| std::cmp::Reverse(spot.2));
        let total: Duration = samples.iter().map(|sample| sample.time).sum();
        let describe = |(kind, location, time): (_, _, Duration)| {
            let kind = match kind {
                SpotKind::Loop => "loop",
                SpotKind::Recursion => "recursion",
                SpotKind::Line => "line",
            };
            HotSpot {
                kind: kind.into(),
                location,
                percent: (100.0 * time.div_duration_f64(total)).round() as u32,
            }
        };
        spots
            .into_iter()
            .take(MAX_SPOTS)
            .map(describe)
            .filter(|spot| spot.percent >= MIN_PERCENT)
            .collect()
    }
}
