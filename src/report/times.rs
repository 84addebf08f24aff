//! Divides the time of a run among its stages.

use std::time::Duration;

use symjit_limits::Stage;
use symjit_solver::Layer;

use super::Stats;

impl Stats {
    /// Sets the time of the run, and of each stage from what the clock of the stages shows.
    pub(crate) fn set_times(&mut self, whole: Duration, stages: &[(Stage, Duration)]) {
        let total = |is_wanted: fn(Stage) -> bool| {
            let wanted = stages.iter().filter(|stage| is_wanted(stage.0));
            wanted.map(|stage| stage.1).sum::<Duration>().as_secs_f64()
        };
        // The cheap layers and matching switch too often for that clock, which counts them as execution.
        let is_back_end =
            |name: &str| [Layer::Embedded, Layer::External].iter().any(|it| it.name() == name);
        let cheap_layers = self.query_layers.iter().filter(|layer| !is_back_end(layer.0));
        let cheap_layers: f64 = cheap_layers.map(|layer| layer.1.seconds).sum();
        let matching = self.seconds_by_stage.get("matching").copied().unwrap_or_default();
        let execution = total(|stage| stage == Stage::Execution) - cheap_layers - matching;
        let parts = [
            ("compiler", total(|stage| matches!(stage, Stage::Compiler(_)))),
            ("reading", total(|stage| stage == Stage::Reading)),
            ("transformation", total(|stage| stage == Stage::Transformation)),
            ("code_generation", total(|stage| stage == Stage::CodeGeneration)),
            ("queries", total(|stage| stage == Stage::Solver) + cheap_layers),
            ("matching", matching),
            ("execution", execution.max(0.0)),
        ];
        self.seconds = whole.as_secs_f64();
        let other = (self.seconds - parts.iter().map(|part| part.1).sum::<f64>()).max(0.0);
        let named = |(stage, seconds): (&str, f64)| (stage.into(), seconds);
        self.seconds_by_stage = parts.into_iter().chain([("other", other)]).map(named).collect();
    }
}
