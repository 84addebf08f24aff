//! The functions of a Rust crate that are each checked by themselves.
//!
//! The attributes of `include/macros.rs` leave symbols, whose names say what they are about.

use crate::Program;

/// How the symbol of a harness starts, before its path, by the crate whose attribute it has.
const PREFIXES: [(&str, &str); 2] = [("symjit", "harness."), ("kani", "kani.proof.")];
const SHOULD_PANIC: &str = "kani.should_panic.";
/// A number and a dot come between this and the path.
const UNWIND: &str = "kani.unwind.";

/// A function that is checked by itself.
#[derive(Clone, Debug)]
pub struct Harness {
    /// Its path, from the name of its crate if that is in a Cargo project.
    pub path: String,
    pub symbol: String,
    pub should_panic: bool,
    pub unwind: Option<u32>,
}

pub fn is_harness(symbol: &str) -> bool {
    parse(symbol).is_some()
}

/// The crate whose attribute a harness has, and its path.
pub fn parse(symbol: &str) -> Option<(&'static str, &str)> {
    let split = |(library, prefix)| Some((library, symbol.strip_prefix(prefix)?));
    PREFIXES.into_iter().find_map(split)
}

/// The harnesses of a program, by path.
pub fn of(program: &Program) -> Vec<Harness> {
    let module = &program.module;
    let names = || module.symbols.values().map(|it| &*it.name);
    let bounds = names().filter_map(|name| name.strip_prefix(UNWIND)?.split_once('.'));
    let bounds: Vec<_> = bounds.collect();
    let describe = |symbol: &str| {
        let (_, path) = parse(symbol)?;
        Some(Harness {
            // A file has no crate name of its own.
            path: path
                .split_once("::")
                .filter(|_| program.crate_name.is_none())
                .map_or(path, |it| it.1)
                .into(),
            symbol: symbol.into(),
            should_panic: module.lookup(&format!("{SHOULD_PANIC}{path}")).is_some(),
            unwind: bounds.iter().find(|it| it.1 == path).and_then(|it| it.0.parse().ok()),
        })
    };
    let mut harnesses: Vec<_> = names().filter_map(describe).collect();
    harnesses.sort_by(|first, second| first.path.cmp(&second.path));
    harnesses
}

impl Harness {
    /// The entry of one of several crates, which have no harness.
    pub fn entry_of(program: &Program, entry: &str) -> Self {
        let path = format!("{}::{entry}", program.crate_name.as_deref().unwrap_or_default());
        Self { path, symbol: entry.into(), should_panic: false, unwind: None }
    }

    /// Whether its path is `name`, or ends in it.
    pub fn is_called(&self, name: &str) -> bool {
        self.path.strip_suffix(name).is_some_and(|start| start.is_empty() || start.ends_with("::"))
    }
}
