//! The blocks and values of one function, and their names.

use std::collections::hash_map::Entry;

use rustc_hash::FxHashMap;
use symjit_ir::{Arena, Block, BlockId, Body, Inst, InstId, Location, Op, SymbolId, TypeId, Value};

use super::{Attribute, Header, Name, Reader, Typed};
use crate::error::{Offset, Result, fail};

/// The function being read.
#[derive(Default)]
pub(super) struct Locals<'a> {
    pub(super) symbol: Option<SymbolId>,
    body: Body,
    /// Values and blocks share their names.
    names: FxHashMap<Name<'a>, Local>,
    /// How many of the names are used but not defined yet.
    undefined: usize,
    /// What the next value or block is called if it has no name.
    next_number: u32,
    /// The final id of each block by its provisional one, which instructions hold until the function ends.
    final_blocks: Arena<BlockId, BlockId>,
    /// The label of each block.
    labels: Vec<Name<'a>>,
    /// The block that still lacks its terminator.
    open_block: Option<BlockId>,
}

#[derive(Clone, Copy)]
struct Local {
    meaning: Meaning,
    /// Its first use, while it has no definition.
    awaited: Option<Offset>,
}

#[derive(Clone, Copy)]
enum Meaning {
    Value(InstId),
    Block(BlockId),
}

impl<'a> Locals<'a> {
    pub(super) fn is_open(&self) -> bool {
        self.symbol.is_some()
    }

    /// The name that is being defined.
    fn name(&mut self, spelling: Option<&'a str>) -> Name<'a> {
        let spelling = spelling.filter(|&spelling| spelling != "\"\"");
        let name = spelling.map_or(Name::Number(self.next_number), Name::new);
        if let Name::Number(number) = name {
            self.next_number = self.next_number.max(number.saturating_add(1));
        }
        name
    }

    /// What a name stands for. A new one is a value of type `ty`, or without that a block.
    fn meaning(&mut self, at: Offset, name: Name<'a>, ty: Option<TypeId>) -> &mut Local {
        match self.names.entry(name) {
            Entry::Occupied(known) => known.into_mut(),
            Entry::Vacant(new) => {
                self.undefined += 1;
                let meaning = match ty {
                    Some(ty) => Meaning::Value(self.body.insts.push(Inst::new(
                        Op::Param,
                        ty,
                        Location::default(),
                    ))),
                    None => Meaning::Block(self.final_blocks.push(BlockId::ENTRY)),
                };
                new.insert(Local { meaning, awaited: Some(at) })
            }
        }
    }

    /// Marks a name as defined. Gives what it stands for, and where it was first used.
    fn define(
        &mut self,
        at: Offset,
        name: &Name<'a>,
        ty: Option<TypeId>,
    ) -> Result<(Meaning, Offset)> {
        let local = self.meaning(at, name.clone(), ty);
        let (meaning, Some(first_use)) = (local.meaning, local.awaited.take()) else {
            match name {
                Name::Number(_) => fail!(
                    at,
                    "%{name} is defined twice; parameters, blocks and results without a name take a number each"
                ),
                Name::Text(_) => fail!(at, "%{name} is defined twice"),
            }
        };
        self.undefined -= 1;
        Ok((meaning, first_use))
    }

    fn open(&mut self, at: Offset, spelling: Option<&'a str>) -> Result<BlockId> {
        let name = self.name(spelling);
        let id = self.body.blocks.push(Block { name: name.text(), insts: Vec::new() });
        match self.define(at, &name, None)? {
            (Meaning::Block(provisional), _) => self.final_blocks[provisional] = id,
            (Meaning::Value(_), first_use) => {
                fail!(first_use, "expected a value, but %{name} is a block")
            }
        }
        self.labels.push(name);
        self.open_block = Some(id);
        Ok(id)
    }

    fn check_terminated(&self, at: Offset) -> Result {
        if let (Some(_), Some(label)) = (self.open_block, self.labels.last()) {
            fail!(at, "expected a terminator such as `ret` or `br` at the end of block %{label}");
        }
        Ok(())
    }
}

impl<'a> Reader<'a> {
    pub(crate) fn begin_function(&mut self, at: Offset, header: Header<'a>) -> Result {
        let symbol = self.function_symbol(at, &header)?;
        self.function.symbol = Some(symbol);
        for attribute in header.attributes {
            if let Attribute::Metadata("!dbg", node) = attribute {
                self.debug.note_subprogram(symbol, node);
            }
        }
        for param in header.params {
            let inst = Inst::new(Op::Param, param.ty, self.location(param.at));
            let id = self.define_value(param.at, param.name, inst)?;
            self.function.body.params.push(id);
        }
        Ok(())
    }

    pub(crate) fn end_function(&mut self, at: Offset) -> Result {
        self.function.check_terminated(at)?;
        let Locals { mut body, names, undefined, final_blocks, labels, .. } =
            std::mem::take(&mut self.function);
        if undefined > 0 {
            let awaited = names.iter().filter_map(|(name, local)| Some((local.awaited?, name)));
            if let Some((at, name)) = awaited.min_by_key(|&(at, _)| at) {
                fail!(at, "%{name} is not defined in this function");
            }
        }
        for inst in body.insts.values_mut() {
            inst.op.for_each_successor_mut(|block| *block = final_blocks[*block]);
            if let Op::Phi(incoming) = &mut inst.op {
                incoming.iter_mut().for_each(|(block, _)| *block = final_blocks[*block]);
            }
        }
        self.symbols.set_body(body, labels);
        Ok(())
    }

    pub(crate) fn begin_block(&mut self, at: Offset, label: &'a str) -> Result {
        self.function.check_terminated(at)?;
        self.function.open(at, Some(label)).map(drop)
    }

    /// Appends an instruction. After a terminator, it starts a block with no name.
    pub(crate) fn push(
        &mut self,
        at: Offset,
        name: Option<&'a str>,
        operation: Option<Typed>,
        place: Option<&'a str>,
    ) -> Result {
        let block = match self.function.open_block {
            Some(block) => block,
            None => self.function.open(at, None)?,
        };
        if name.is_some() && operation.as_ref().is_none_or(|(_, ty)| *ty == TypeId::VOID) {
            fail!(at, "this instruction has no result, so it cannot have a name");
        }
        let Some((op, ty)) = operation else { return Ok(()) };
        if op.is_terminator() {
            self.function.open_block = None;
        }
        let inst = Inst::new(op, ty, self.location(at));
        let id = match ty {
            TypeId::VOID => self.function.body.insts.push(inst),
            _ => self.define_value(at, name, inst)?,
        };
        self.function.body.blocks[block].insts.push(id);
        if let (Some(node), Some(symbol)) = (place, self.function.symbol) {
            self.debug.note_place(at, symbol, id, node);
        }
        Ok(())
    }

    fn define_value(
        &mut self,
        at: Offset,
        spelling: Option<&'a str>,
        inst: Inst,
    ) -> Result<InstId> {
        let name = self.function.name(spelling);
        let (meaning, first_use) = self.function.define(at, &name, Some(inst.ty))?;
        let Meaning::Value(id) = meaning else {
            fail!(first_use, "expected a block, but %{name} is a value")
        };
        let used_as = self.function.body.insts[id].ty;
        if used_as != inst.ty {
            fail!(
                first_use,
                "%{name} has type {}, but is used as {}",
                self.show(inst.ty),
                self.show(used_as)
            );
        }
        self.function.body.insts[id] = Inst { name: name.text(), ..inst };
        Ok(id)
    }

    /// A use of a value.
    pub(super) fn local(&mut self, at: Offset, spelling: &'a str, ty: TypeId) -> Result<Value> {
        let name = || Name::new(spelling);
        let Meaning::Value(id) = self.function.meaning(at, name(), Some(ty)).meaning else {
            fail!(at, "expected a value, but %{} is a block", name())
        };
        let known = self.function.body.insts[id].ty;
        if known != ty {
            fail!(
                at,
                "%{} has type {}, but is used as {}",
                name(),
                self.show(known),
                self.show(ty)
            );
        }
        Ok(Value::Local(id))
    }

    /// A use of a block.
    pub(crate) fn block(&mut self, at: Offset, spelling: &'a str) -> Result<BlockId> {
        match self.function.meaning(at, Name::new(spelling), None).meaning {
            Meaning::Block(provisional) => Ok(provisional),
            Meaning::Value(_) => {
                fail!(at, "expected a block, but %{} is a value", Name::new(spelling))
            }
        }
    }

    pub(crate) fn type_of(&self, value: Value) -> TypeId {
        self.module.type_of(&self.function.body, value)
    }
}
