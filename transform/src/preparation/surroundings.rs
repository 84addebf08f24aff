//! Tells the guest's library of the world outside the program: its files, its environment, the time and chance.
//!
//! Each is a variable of the library, which is there only if the program uses what depends on it.

use std::sync::Arc;

use symjit_ir::{ConstId, ConstantKind, Module, SymbolKind, TypeId};

use super::Assumption;

/// What the user has said of that world.
#[derive(Clone, Default, PartialEq, Eq, Hash, Debug)]
pub struct Surroundings {
    /// By name. A later one hides an earlier.
    pub files: Vec<(Vec<u8>, FileContents)>,
    /// Each variable, with its value unless it is unset.
    pub environment: Vec<(Vec<u8>, Option<Vec<u8>>)>,
    /// The seconds since 1970 at which the clocks start, if they are no inputs.
    pub time: Option<i64>,
    /// Whether `rand` follows its seed.
    pub fixes_random: bool,
}

/// What lies under a file name.
#[derive(Clone, PartialEq, Eq, Hash, Debug)]
#[non_exhaustive]
pub enum FileContents {
    /// A file with these bytes.
    Bytes(Arc<[u8]>),
    /// A file with this many arbitrary bytes.
    Arbitrary(u32),
    /// Nothing.
    Absent,
    /// A folder, in which there is nothing but what is listed.
    Folder,
}

/// A part of the library that takes something for granted, by a symbol that is linked with it.
#[derive(Clone, Copy, PartialEq, Eq, Debug)]
#[allow(missing_docs, reason = "the report has the words for each")]
pub enum Model {
    Files,
    Environment,
    Signals,
    TimeZone,
    Machine,
    Complex,
    Locale,
    Options,
    HashKeys,
}

const MODELS: [(&str, Model); 9] = [
    ("__symjit_rust_fix_hash_keys", Model::HashKeys),
    ("__symjit_given_files", Model::Files),
    ("environ", Model::Environment),
    ("__symjit_signal_actions", Model::Signals),
    ("__symjit_local_zone", Model::TimeZone),
    ("__symjit_page_size", Model::Machine),
    ("__symjit_by_formula", Model::Complex),
    ("setlocale", Model::Locale),
    ("__symjit_next_option", Model::Options),
];

/// The variable that holds the first entry of the environment.
pub const ENVIRONMENT: &str = "__symjit_given_environment";

pub fn describe(
    module: &mut Module,
    surroundings: &Surroundings,
    assumptions: &mut Vec<Assumption>,
) {
    let is_linked = |module: &Module, name| {
        module.lookup(name).is_some_and(|id| {
            !module.symbols[id].is_declaration() && !module.debug.is_users(module.symbols[id].loc)
        })
    };
    let used = MODELS.into_iter().filter(|&(name, _)| is_linked(module, name));
    assumptions.extend(used.map(|(_, model)| Assumption::Library(model)));
    if let Some(time) = surroundings.time.filter(|_| is_linked(module, "__symjit_fixed_time")) {
        set(module, "__symjit_fixed_time", |module| module.bits(TypeId::I64, time as u64));
        assumptions.push(Assumption::FixedTime(time));
    }
    if surroundings.fixes_random && is_linked(module, "__symjit_random_state") {
        assumptions.push(Assumption::FixedRandom);
    }
    set(module, "__symjit_given_files", |module| files(module, surroundings));
    for (name, is_set) in [(ENVIRONMENT, true), ("__symjit_unset_variables", false)] {
        set(module, name, |module| environment(module, surroundings, is_set));
    }
}

/// Gives a variable its contents and their type, if the program needs it.
fn set(module: &mut Module, name: &str, contents: impl FnOnce(&mut Module) -> ConstId) {
    let Some(id) = module.lookup(name) else { return };
    let contents = contents(module);
    if let SymbolKind::Variable(variable) = &mut module.symbols[id].kind {
        (variable.ty, variable.initialiser) = (module.constants[contents].ty, Some(contents));
    }
}

/// Writable bytes, and a zero after them.
fn string(module: &mut Module, name: &str, text: &[u8]) -> ConstId {
    let variable = super::command_line::string_variable(module, name, text);
    module.address(variable)
}

fn record(module: &mut Module, fields: Vec<ConstId>) -> ConstId {
    let ty = module.types.tuple(fields.iter().map(|&field| module.constants[field].ty).collect());
    module.constants.intern(ty, ConstantKind::Aggregate(fields.into()))
}

/// The library's `struct given_file`s, the latest first, up to one with no name.
fn files(module: &mut Module, surroundings: &Surroundings) -> ConstId {
    let (null, word, mut fields) =
        (module.zero(TypeId::PTR), module.types.int(module.layout.pointer_width), Vec::new());
    for (name, contents) in surroundings.files.iter().rev() {
        let (data, size, kind) = match contents {
            FileContents::Bytes(bytes) => (string(module, "file", bytes), bytes.len() as u64, 0),
            FileContents::Arbitrary(size) => (null, (*size).into(), 1),
            FileContents::Absent => (null, 0, 2),
            FileContents::Folder => (null, 0, 3),
        };
        fields.extend([
            string(module, "file name", name),
            data,
            module.bits(word, size),
            module.bits(word, kind),
        ]);
    }
    fields.push(null);
    record(module, fields)
}

/// `NAME=VALUE` for each variable that is set, or `NAME=` for each that is not, up to a null pointer.
fn environment(module: &mut Module, surroundings: &Surroundings, is_set: bool) -> ConstId {
    let (all, mut entries) = (&surroundings.environment, Vec::new());
    for (index, (name, value)) in all.iter().enumerate() {
        if value.is_some() == is_set && all[index + 1..].iter().all(|later| later.0 != *name) {
            let text = [name, &b"="[..], value.as_deref().unwrap_or_default()].concat();
            entries.push(string(module, "environment variable", &text));
        }
    }
    entries.push(module.zero(TypeId::PTR));
    record(module, entries)
}
