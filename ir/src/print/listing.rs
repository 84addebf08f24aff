//! Functions line by line, for those who show the text beside something else.

use std::fmt::from_fn;

use super::Printer;
use super::function::BodyPrinter;
use super::names::identifier;
use crate::{Arena, BlockId, InstId, Module, SymbolId, TypeId};

/// Gives the lines that [`print_function`](super::print_function) would, each with what it stands for.
pub struct Lister<'a>(Printer<'a>);

/// The lines of a defined function.
#[derive(Clone, Debug)]
pub struct Listing {
    /// Its name as a call spells it, with the `@`.
    pub name: String,
    /// `define` and the signature, without the brace.
    pub header: String,
    /// The blocks, under the ids that they have in the body.
    pub blocks: Arena<BlockId, ListedBlock>,
    /// Each parameter and result, with its name and the `%` before it.
    pub names: Vec<(InstId, String)>,
}

/// The lines of a block.
#[derive(Clone, Debug)]
pub struct ListedBlock {
    /// Its name or number.
    pub label: String,
    /// Each instruction, without indentation.
    pub lines: Vec<(InstId, String)>,
}

impl<'a> Lister<'a> {
    /// A lister for the functions of a module.
    pub fn new(module: &'a Module) -> Self {
        Self(Printer::new(module))
    }

    /// The lines of a symbol, if it is a defined function.
    pub fn function(&self, id: SymbolId) -> Option<Listing> {
        let (printer, module) = (&self.0, self.0.module);
        let (function, body) = (module.function(id)?, module.body(id)?);
        let code = BodyPrinter::new(printer, body);
        let header =
            from_fn(|f| printer.write_header(f, &module.symbols[id], function, Some(&code)));
        let mut blocks = Arena::default();
        for (block, contents) in body.blocks.iter() {
            let line = |&inst| (inst, from_fn(|f| code.write_line(f, block, inst)).to_string());
            blocks.push(ListedBlock {
                label: code.names.blocks[block].to_string(),
                lines: contents.insts.iter().map(line).collect(),
            });
        }
        let results = body.placed().filter(|(_, inst)| inst.ty != TypeId::VOID).map(|(id, _)| id);
        let values = body.params.iter().copied().chain(results);
        let names = values.map(|id| (id, format!("%{}", code.names.values[id]))).collect();
        let name = format!("@{}", identifier(&module.symbols[id].name));
        Some(Listing { name, header: header.to_string(), blocks, names })
    }

    /// The one line of a symbol that is not a defined function.
    pub fn declaration(&self, id: SymbolId) -> String {
        let symbol = &self.0.module.symbols[id];
        from_fn(|f| self.0.write_symbol(f, symbol, None)).to_string().trim_end().into()
    }
}
