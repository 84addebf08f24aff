//! The progress line, which only a terminal gets.

use std::io::IsTerminal;
use std::sync::OnceLock;
use std::time::{Duration, Instant};

use indicatif::{ProgressBar, ProgressStyle};
use symjit_explore::Statistics;
use tracing::level_filters::LevelFilter;

/// A quicker run shows nothing.
const DELAY: Duration = Duration::from_millis(300);

pub struct Progress {
    started: Instant,
    is_wanted: bool,
    line: OnceLock<ProgressBar>,
}

impl Progress {
    pub fn new(started: Instant) -> Self {
        // A log would be drawn over.
        let is_wanted =
            std::io::stderr().is_terminal() && LevelFilter::current() == LevelFilter::OFF;
        Self { started, is_wanted, line: OnceLock::new() }
    }

    pub fn update(&self, statistics: &Statistics) {
        if !self.is_wanted || self.started.elapsed() < DELAY {
            return;
        }
        let line = self.line.get_or_init(|| {
            let style = ProgressStyle::with_template("{spinner} {elapsed} {wide_msg}")
                .expect("the template is valid");
            let line =
                ProgressBar::new_spinner().with_style(style).with_elapsed(self.started.elapsed());
            line.enable_steady_tick(Duration::from_millis(100));
            line
        });
        let Statistics { paths, waiting, forks, .. } = statistics;
        line.set_message(format!("{paths} paths done, {waiting} waiting, {forks} forks"));
    }

    pub fn clear(&self) {
        self.line.get().into_iter().for_each(ProgressBar::finish_and_clear);
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}
