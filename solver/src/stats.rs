//! Counts of which layer answered.

use std::time::{Duration, Instant};

/// A way to answer a query. They are tried in this order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layer {
    /// Constants, ranges, known bits, and the value sets of variables.
    Ranges,
    /// The path's model.
    Model,
    /// Earlier answers.
    Cache,
    /// Decision diagrams over narrow variables.
    Diagrams,
    /// Chains of inequalities.
    Ordering,
    /// Small changes to the model.
    Repair,
    /// Linear arithmetic.
    Arithmetic,
    /// Trying every value.
    Enumeration,
    /// The embedded SAT solver.
    Embedded,
    /// The external SMT solver.
    External,
}

impl Layer {
    /// Every layer, cheapest first.
    pub const ALL: [Self; 10] = {
        use Layer::*;
        [
            Ranges,
            Model,
            Cache,
            Diagrams,
            Ordering,
            Repair,
            Arithmetic,
            Enumeration,
            Embedded,
            External,
        ]
    };

    /// The layer's name in reports.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ranges => "ranges",
            Self::Model => "model",
            Self::Cache => "cache",
            Self::Diagrams => "diagrams",
            Self::Ordering => "ordering",
            Self::Repair => "repair",
            Self::Arithmetic => "arithmetic",
            Self::Enumeration => "enumeration",
            Self::Embedded => "embedded",
            Self::External => "external",
        }
    }
}

/// The work of one layer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LayerStats {
    /// The queries that it decided.
    pub answers: u64,
    /// The time spent in it, with or without an answer. Steps that cost about as much as reading the clock are
    /// left out: all of [`Layer::Model`], and [`Layer::Ranges`] apart from its tables.
    pub time: Duration,
}

/// The work of a solver so far.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Stats {
    /// Calls of `possible` and `assume`.
    pub queries: u64,
    layers: [LayerStats; Layer::ALL.len()],
}

impl Stats {
    /// The work of `layer`.
    pub fn layer(&self, layer: Layer) -> LayerStats {
        self.layers[layer as usize]
    }

    /// The queries that a SAT or SMT solver decided.
    pub fn backend_answers(&self) -> u64 {
        self.layer(Layer::Embedded).answers + self.layer(Layer::External).answers
    }

    /// The time spent in all layers.
    pub fn time(&self) -> Duration {
        self.layers.iter().map(|layer| layer.time).sum()
    }

    pub(crate) fn with_time(mut self, layer: Layer, time: Duration) -> Self {
        self.layers[layer as usize].time += time;
        self
    }

    /// Credits `layer` with `answer`.
    #[inline]
    pub(crate) fn credit<T>(&mut self, layer: Layer, answer: T) -> T {
        self.layers[layer as usize].answers += 1;
        answer
    }

    /// Charges the time since `clock` to `layer`, and restarts the clock.
    pub(crate) fn charge(&mut self, layer: Layer, clock: &mut Instant) {
        let started = std::mem::replace(clock, Instant::now());
        self.layers[layer as usize].time += *clock - started;
    }
}
