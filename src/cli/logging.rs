//! `-v` and `SYMJIT_LOG`: the stages of a run on standard error, each with its time.

use tracing::level_filters::LevelFilter;
use tracing_subscriber::filter::Targets;
use tracing_subscriber::fmt::format::FmtSpan;
use tracing_subscriber::fmt::time::Uptime;
use tracing_subscriber::layer::SubscriberExt;

use crate::Error;

const VARIABLE: &str = "SYMJIT_LOG";

/// Starts to log, if `-v` was given this many times or the variable is set. The variable wins.
pub fn start(verbosity: u8) -> Result<(), Error> {
    let setting = std::env::var_os(VARIABLE).filter(|setting| !setting.is_empty());
    let targets = match (setting, verbosity) {
        (Some(setting), _) => setting.to_string_lossy().parse().map_err(|error| {
            Error::new(format!("{VARIABLE} must be like `info` or `symjit_solver=debug`: {error}"))
        })?,
        (None, 0) => return Ok(()),
        (None, 1) => Targets::new().with_default(LevelFilter::INFO),
        (None, _) => Targets::new().with_default(LevelFilter::DEBUG),
    };
    // A stage is logged as it starts too, so that the one which hangs is the last line.
    let format = tracing_subscriber::fmt::layer()
        .with_writer(std::io::stderr)
        .with_timer(Uptime::default())
        .with_target(false)
        .with_span_events(FmtSpan::NEW | FmtSpan::CLOSE)
        .log_internal_errors(false);
    // A program that embeds the command may have its own subscriber, which then stays.
    let _ = tracing::subscriber::set_global_default(
        tracing_subscriber::registry().with(format).with(targets),
    );
    Ok(())
}
