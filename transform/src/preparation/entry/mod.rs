//! The function that a run starts in, and its arguments unless it is a usual `main`.

mod fuzz;
mod objects;
mod passing;

use symjit_ir::{
    Builder, Module, Op, Origin, Seed, Signedness, SourceKind, SourceMember, SourceTypes, SymbolId,
    Value,
};

use super::{Assumption, Error, Options, Purpose};
use objects::Maker;
use passing::Passing;

/// The entry of a program for libFuzzer, which has no `main`.
pub const FUZZ_TARGET: &str = "LLVMFuzzerTestOneInput";

/// The name of the input that a fuzz target gets. It follows its size.
pub const FUZZ_DATA: &str = "data";

/// How much of what an entry other than `main` could be given is tried.
#[derive(Clone, Copy, PartialEq, Eq, Hash, Debug)]
pub struct EntryBounds {
    /// The greatest length of a fuzz target's input.
    pub bytes: u32,
    /// How many pointers in a row are followed from a parameter.
    pub depth: u32,
    /// The most elements that a pointer leads to.
    pub length: u32,
}

/// The parameters of an entry, as its debug information has them.
#[derive(Clone, Debug)]
pub struct EntryParameters {
    /// The types that they lead to.
    pub types: SourceTypes,
    /// In order.
    pub members: Vec<SourceMember>,
}

/// How the arguments are made.
pub enum Plan<'o> {
    Numbers(Vec<Seed>),
    Fuzz,
    Objects(&'o EntryParameters, Vec<Passing>),
}

impl<'o> Plan<'o> {
    pub fn new(
        module: &Module,
        entry: SymbolId,
        options: &'o Options,
        assumptions: &mut Vec<Assumption>,
    ) -> Result<Self, Error> {
        let (symbol, bounds) = (&module.symbols[entry], options.entry_bounds);
        let refuse =
            |cause| Error::at(symbol, format!("`{}` cannot be the entry: {cause}", symbol.name));
        if &*symbol.name == FUZZ_TARGET {
            fuzz::check(module, entry).map_err(refuse)?;
            assumptions.push(Assumption::FuzzBytes(bounds.bytes));
            return Ok(Self::Fuzz);
        }
        let numbers = parameter_seeds(module, entry);
        let is_compound = |parameters: &&EntryParameters| {
            let kinds = parameters.members.iter().map(|member| &parameters.types[member.ty].kind);
            kinds
                .into_iter()
                .any(|kind| matches!(kind, SourceKind::Struct { .. } | SourceKind::Union))
        };
        // A small struct is passed as numbers, which is how tests that are stored know it.
        let parameters = options.entry_parameters.as_ref();
        let Some(parameters) =
            parameters.filter(|it| numbers.is_err() || options.names_fields && is_compound(it))
        else {
            return numbers.map(Self::Numbers);
        };
        let passing = passing::of(module, entry, parameters).map_err(refuse)?;
        if objects::survey(parameters, bounds).map_err(refuse)? {
            assumptions.push(Assumption::EntryObjects(bounds));
        }
        Ok(Self::Objects(parameters, passing))
    }

    /// Calls the entry, and gives its result.
    pub fn call(self, b: &mut Builder, entry: SymbolId, options: &Options) -> Value {
        let params = b.module.signature(entry).map(|it| it.params.clone()).unwrap_or_default();
        let args = match self {
            Self::Fuzz => return fuzz::call(b, entry, options),
            Self::Numbers(seeds) => seeds
                .into_iter()
                .zip(params)
                .map(|(seed, ty)| input(b, seed, ty, options))
                .collect(),
            Self::Objects(parameters, passing) => {
                let homes =
                    Maker::new(b, &parameters.types, options).parameters(&parameters.members);
                passing
                    .into_iter()
                    .zip(params)
                    .map(|(how, ty)| how.argument(b, &homes, ty))
                    .collect()
            }
        };
        b.call(entry, args)
    }
}

fn input(b: &mut Builder, seed: Seed, ty: symjit_ir::TypeId, options: &Options) -> Value {
    match options.purpose {
        Purpose::Execute => Value::Const(b.module.zero(ty)),
        Purpose::Explore | Purpose::Print => b.push(Op::LiftAny(Box::new(seed)), ty),
    }
}

/// The function to start in. Without a `main`, that is a fuzz target.
///
/// # Errors
/// If there is none of that name, or several.
pub fn find(module: &Module, name: &str) -> Result<SymbolId, Error> {
    // C++ and Rust mangle names, but debug information has the one in the source.
    let is_called = |body: &symjit_ir::Body| {
        let mut places =
            body.placed().filter_map(|(_, inst)| Some(&module.debug.locations[inst.loc.source?]));
        places
            .find(|place| place.inlined_at.is_none())
            .is_some_and(|place| &*module.debug.scopes[place.scope].function == name)
    };
    if let Some(entry) = module.lookup(name).filter(|&symbol| module.body(symbol).is_some()) {
        return Ok(entry);
    }
    let fuzz_target =
        module.lookup(FUZZ_TARGET).filter(|&it| name == "main" && module.body(it).is_some());
    if let Some(entry) = fuzz_target {
        return Ok(entry);
    }
    let mangled = format!("_Z{}{name}", name.len());
    let matches = module
        .bodies()
        .filter(|&(id, body)| module.symbols[id].name.starts_with(&mangled) || is_called(body));
    let matches: Vec<_> = matches.map(|(id, _)| id).collect();
    let list = |ids: &mut dyn Iterator<Item = SymbolId>| {
        ids.take(8)
            .map(|id| format!("`{}`", module.symbols[id].name))
            .collect::<Vec<_>>()
            .join(", ")
    };
    match matches[..] {
        [entry] => Ok(entry),
        [] if module.bodies().next().is_none() => Err(Error::new(format!(
            "there is no function `{name}`: the program defines no functions"
        ))),
        [] => {
            let defined = list(&mut module.bodies().map(|(id, _)| id));
            Err(Error::new(format!(
                "there is no function `{name}` to start in; name one with `--entry`, such as {defined}"
            )))
        }
        _ => Err(Error::new(format!(
            "`{name}` could be any of {}; name one with `--entry`",
            list(&mut matches.into_iter())
        ))),
    }
}

/// A seed for each parameter, named after the variable that holds it.
fn parameter_seeds(module: &Module, entry: SymbolId) -> Result<Vec<Seed>, Error> {
    let (Some(function), Some(body)) = (module.function(entry), module.body(entry)) else {
        return Ok(Vec::new());
    };
    let seed = |(index, &param): (usize, &symjit_ir::InstId)| {
        let inst = &body.insts[param];
        // Unoptimised code first stores a parameter in the variable's own memory.
        let home = body.placed().find_map(|(_, user)| match user.op {
            Op::Store { value, pointer: Value::Local(home), .. }
                if value == Value::Local(param) =>
            {
                body.insts[home].variable
            }
            _ => None,
        });
        let variable = inst.variable.or(home).map(|variable| &module.debug.variables[variable]);
        let name = variable.map(|variable| variable.name.clone()).or(inst.name.clone());
        let name = name.unwrap_or_else(|| format!("argument {}", index + 1).into());
        if module.types.is_pointer(inst.ty) || module.types.scalar_width(inst.ty).is_none() {
            let symbol = &module.symbols[entry];
            let message = format!(
                "`{}` cannot be the entry: its parameter `{name}` is not an integer or a float, and there is no debug \
                 information on its type; compile with `-g`",
                symbol.name
            );
            return Err(Error::at(symbol, message));
        }
        let extension = function.attrs.get(index).and_then(|attrs| attrs.extension);
        let signedness = variable
            .and_then(|variable| variable.signedness)
            .or(extension)
            .unwrap_or(Signedness::Signed);
        Ok(Seed { origin: Origin::Input, name, signedness })
    };
    body.params.iter().enumerate().map(seed).collect()
}
