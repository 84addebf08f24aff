//! Which of a project's units make up the program. It goes as a linker does, from the entry to what that needs.

use std::collections::{HashMap, HashSet};

use symjit_ir::{Linkage, Module, Symbol};

use super::{Part, Role};
use crate::Error;

struct Selection<'a> {
    units: &'a [(&'a Part, Module)],
    /// The units that define each name.
    definers: HashMap<&'a str, Vec<usize>>,
    chosen: Vec<usize>,
}

fn exported(module: &Module) -> impl Iterator<Item = &Symbol> {
    use Linkage::*;
    let is_visible = |symbol: &&Symbol| {
        !matches!(symbol.linkage, Private | Internal | Appending | AvailableExternally)
    };
    module.symbols.values().filter(|symbol| !symbol.is_declaration()).filter(is_visible)
}

fn is_strong(symbol: &&Symbol) -> bool {
    symbol.linkage == Linkage::External
}

/// The positions of the units to link, in order. The first of the `entries` that some unit has is needed.
pub fn select(
    units: &[(&Part, Module)],
    entries: &[&str],
    notes: &mut Vec<String>,
) -> Result<Vec<usize>, Error> {
    let chosen: Vec<_> =
        (0..units.len()).filter(|&index| units[index].0.role == Role::Named).collect();
    if chosen.len() == units.len() {
        return Ok(chosen);
    }
    let mut definers = HashMap::<_, Vec<_>>::new();
    for (index, (_, module)) in units.iter().enumerate() {
        exported(module).for_each(|symbol| definers.entry(&*symbol.name).or_default().push(index));
    }
    let mut selection = Selection { units, definers, chosen };
    selection.add_entry(entries)?;
    let mut next = 0;
    loop {
        while let Some(&index) = selection.chosen.get(next) {
            let symbols = units[index].1.symbols.values();
            for symbol in symbols
                .filter(|it| it.is_declaration() || it.linkage == Linkage::AvailableExternally)
            {
                if symbol.linkage != Linkage::ExternWeak {
                    selection.need(&symbol.name)?;
                }
            }
            next += 1;
        }
        if !selection.add_overriding() {
            break;
        }
    }
    for (index, (part, module)) in units.iter().enumerate() {
        let is_left_out = matches!(part.role, Role::Listed { .. }) && !selection.has_file_of(index);
        if is_left_out && module.lookup("llvm.global_ctors").is_some() {
            notes.push(format!(
                "the constructors of {} do not run, as nothing needs that file",
                part.path().display()
            ));
        }
    }
    selection.chosen.sort_unstable();
    Ok(selection.chosen)
}

impl Selection<'_> {
    fn has_file_of(&self, index: usize) -> bool {
        self.chosen.iter().any(|&own| self.units[own].0.path() == self.units[index].0.path())
    }

    fn product(&self, index: usize) -> Option<&str> {
        match &self.units[index].0.role {
            Role::Listed { product } => product.as_deref(),
            Role::Named | Role::Member => None,
        }
    }

    /// Whether a unit can join those so far without a name being defined twice.
    fn fits(&self, index: usize) -> bool {
        let is_taken = |symbol: &Symbol| {
            self.definers[&*symbol.name].iter().filter(|other| self.chosen.contains(other)).any(
                |&other| {
                    let module = &self.units[other].1;
                    module
                        .lookup(&symbol.name)
                        .is_some_and(|theirs| is_strong(&&module.symbols[theirs]))
                },
            )
        };
        !self.has_file_of(index) && !exported(&self.units[index].1).filter(is_strong).any(is_taken)
    }

    /// Adds the unit that has the entry, and the rest of the program that a build makes of it.
    fn add_entry(&mut self, entries: &[&str]) -> Result<(), Error> {
        // A static or C++ function goes by its name in the source.
        let has = |index: &usize, entry: &str| {
            let (module, mangled) = (&self.units[*index].1, format!("_Z{}{entry}", entry.len()));
            module.bodies().any(|(id, _)| {
                *module.symbols[id].name == *entry || module.symbols[id].name.starts_with(&mangled)
            })
        };
        let named =
            self.chosen.iter().copied().find(|index| entries.iter().any(|entry| has(index, entry)));
        let mut found = named;
        for entry in entries.iter().filter(|_| named.is_none()) {
            let candidates: Vec<_> =
                (0..self.units.len()).filter(|index| has(index, entry)).collect();
            found = self.choose(entry, &candidates)?;
            if found.is_some() {
                self.chosen.extend(found);
                break;
            }
        }
        let Some(found) = found.filter(|&index| has(&index, "main")) else { return Ok(()) };
        let path = self.units[found].0.path();
        let listed = (0..self.units.len()).filter(|&index| self.units[index].0.path() == path);
        let Some(product) = listed.filter_map(|index| self.product(index)).next().map(String::from)
        else {
            return Ok(());
        };
        for index in 0..self.units.len() {
            if self.product(index) == Some(&product) && self.fits(index) {
                self.chosen.push(index);
            }
        }
        Ok(())
    }

    fn need(&mut self, name: &str) -> Result<(), Error> {
        let candidates = self.definers.get(name).cloned().unwrap_or_default();
        if !candidates.iter().any(|index| self.chosen.contains(index)) {
            let found = self.choose(name, &candidates)?;
            self.chosen.extend(found);
        }
        Ok(())
    }

    /// Adds a listed unit that defines what the others so far have only a weak definition of. It tells whether there
    /// was one.
    fn add_overriding(&mut self) -> bool {
        let weak = self.chosen.iter().flat_map(|&index| exported(&self.units[index].1));
        let weak = weak.filter(|symbol| symbol.linkage == Linkage::Weak);
        let mut others = weak.flat_map(|symbol| self.definers[&*symbol.name].iter().copied());
        let found = others.find(|&index| {
            matches!(self.units[index].0.role, Role::Listed { .. }) && self.fits(index)
        });
        self.chosen.extend(found);
        found.is_some()
    }

    /// Which of the units that define a name to take. Among archives it is the first, as for a linker.
    fn choose(&self, name: &str, candidates: &[usize]) -> Result<Option<usize>, Error> {
        let mut candidates = candidates.to_vec();
        let in_use: HashSet<_> =
            self.chosen.iter().filter_map(|&index| self.product(index)).collect();
        let is_program = |product| {
            self.definers
                .get("main")
                .is_some_and(|mains| mains.iter().any(|&main| self.product(main) == Some(product)))
        };
        let preferences: [&dyn Fn(usize) -> bool; 3] = [
            &|index| self.fits(index),
            &|index| self.product(index).is_some_and(|product| in_use.contains(product)),
            &|index| name == "main" || !self.product(index).is_some_and(is_program),
        ];
        for is_better in preferences {
            if candidates.iter().any(|&index| is_better(index)) {
                candidates.retain(|&index| is_better(index));
            }
        }
        let Some(&first) = candidates.first() else { return Ok(None) };
        let (part, module) = &self.units[first];
        let is_one_of_many = module.lookup(name).is_some_and(|id| {
            matches!(
                module.symbols[id].linkage,
                Linkage::LinkOnceOdr | Linkage::WeakOdr | Linkage::Common
            )
        });
        let mut files: Vec<_> = candidates
            .iter()
            .map(|&index| self.units[index].0.path().display().to_string())
            .collect();
        files.sort_unstable();
        files.dedup();
        if files.len() > 1 && part.role != Role::Member && !is_one_of_many {
            let more = if files.len() > 8 { ", ..." } else { "" };
            files.truncate(8);
            return Err(Error::new(format!(
                "several files define `{name}`; name the one that you mean beside the database: {}{more}",
                files.join(", ")
            )));
        }
        Ok(Some(first))
    }
}
