//! Looks up the source's types in a program's debug information.

use std::collections::HashMap;

use symjit_grammar::TypeReader;
use symjit_ir::{Location, MetadataRef, SourceTypeId, SourceTypes};
use symjit_transform::EntryParameters;

use crate::Program;

/// The parameters of an entry other than `main`, if it has any and they are described.
pub fn entry_parameters(program: &Program, entry: &str) -> Option<EntryParameters> {
    let module = &program.module;
    let function =
        symjit_transform::find_entry(module, Some(entry).filter(|&it| it != "main")?).ok()?;
    module.signature(function).filter(|signature| !signature.params.is_empty())?;
    let loc = module.symbols[function].loc;
    let mut reader = TypeReader::new(program.texts.get(loc.unit as usize)?, loc.unit);
    let members = reader.parameters(reader.attached_to(loc.line)?)?;
    Some(EntryParameters { types: reader.types, members })
}

/// Reads each unit when it is first asked about.
pub struct Readers<'a> {
    texts: &'a [String],
    readers: HashMap<u32, TypeReader<'a>>,
}

impl<'a> Readers<'a> {
    pub fn new(texts: &'a [String]) -> Self {
        Self { texts, readers: HashMap::new() }
    }

    fn reader(&mut self, unit: u32) -> Option<&mut TypeReader<'a>> {
        let text = self.texts.get(unit as usize)?;
        Some(self.readers.entry(unit).or_insert_with(|| TypeReader::new(text, unit)))
    }

    /// The description of the global variable that is defined at a place.
    pub fn attached_to(&mut self, loc: Location) -> Option<MetadataRef> {
        Some(MetadataRef { unit: loc.unit, number: self.reader(loc.unit)?.attached_to(loc.line)? })
    }

    pub fn type_of(&mut self, node: MetadataRef) -> Option<(&SourceTypes, SourceTypeId)> {
        let reader = self.reader(node.unit)?;
        let ty = reader.type_of(node.number)?;
        Some((&reader.types, ty))
    }
}
