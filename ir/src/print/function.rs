//! The header and blocks of a function.

use std::fmt::{self, Display, Write, from_fn};

use rustc_hash::FxHashMap;

use super::debug::{Metadata, Subprogram};
use super::names::{LocalNames, identifier};
use super::types::ellipsis;
use super::{Printer, linkage, list, when};
use crate::{
    BlockId, Body, Function, FunctionType, InstId, Op, ParamAttrs, Signedness, Symbol, TypeId,
    Value,
};

/// Prints the code of one function.
pub(super) struct BodyPrinter<'a, 'm> {
    pub(super) printer: &'a Printer<'m>,
    pub(super) body: &'a Body,
    pub(super) names: LocalNames<'a>,
    /// How many edges lead from one block to another that has phis.
    pub(super) edges: FxHashMap<(BlockId, BlockId), usize>,
}

impl Printer<'_> {
    pub(super) fn write_function(
        &self,
        out: &mut dyn Write,
        symbol: &Symbol,
        function: &Function,
        metadata: Option<&mut Metadata>,
    ) -> fmt::Result {
        let code = function.body.as_ref().map(|body| BodyPrinter::new(self, body));
        self.write_header(out, symbol, function, code.as_ref())?;
        let Some(code) = &code else { return writeln!(out) };
        if let Some(personality) = function.personality {
            write!(out, " personality {}", self.typed(personality))?;
        }
        let mut subprogram = metadata.and_then(|metadata| metadata.subprogram(symbol, code.body));
        if let Some(subprogram) = &subprogram {
            write!(out, " !dbg !{}", subprogram.node)?;
        }
        out.write_str(" {\n")?;
        for block in code.body.blocks.ids() {
            code.write_block(out, block, subprogram.as_mut())?;
        }
        out.write_str("}\n")
    }

    /// `define` or `declare`, and the signature.
    pub(super) fn write_header(
        &self,
        out: &mut dyn Write,
        symbol: &Symbol,
        function: &Function,
        code: Option<&BodyPrinter>,
    ) -> fmt::Result {
        let signature = self.module.types.signature(function.signature);
        let params = signature.params.iter().enumerate().map(|(index, &ty)| {
            let name =
                code.and_then(|code| Some(&code.names.values[*code.body.params.get(index)?]));
            from_fn(move |f| {
                write!(f, "{}{}", self.ty(ty), self.attributes(function.attrs.get(index)))?;
                name.map_or(Ok(()), |name| write!(f, " %{name}"))
            })
        });
        write!(
            out,
            "{} {}{} @{}({}{}{})",
            if code.is_some() { "define" } else { "declare" },
            linkage(symbol),
            self.ty(signature.result),
            identifier(&symbol.name),
            when(lacks_size(symbol, signature), "i64, "),
            list(params),
            ellipsis(signature.variadic, signature.params.len()),
        )?;
        if symbol.address_space != 0 {
            write!(out, " addrspace({})", symbol.address_space)?;
        }
        Ok(())
    }

    /// The attributes of a parameter or argument, each after a space.
    pub(super) fn attributes(&self, attrs: Option<&ParamAttrs>) -> impl Display {
        let attrs = attrs.copied().unwrap_or_default();
        from_fn(move |f| {
            match attrs.extension {
                Some(Signedness::Signed) => f.write_str(" signext")?,
                Some(Signedness::Unsigned) => f.write_str(" zeroext")?,
                None => {}
            }
            if let Some(ty) = attrs.byval {
                write!(f, " byval({})", self.ty(ty))?;
            }
            if let Some(ty) = attrs.sret {
                write!(f, " sret({})", self.ty(ty))?;
            }
            attrs.align.map_or(Ok(()), |align| write!(f, " align {align}"))
        })
    }
}

impl<'a, 'm> BodyPrinter<'a, 'm> {
    pub(super) fn new(printer: &'a Printer<'m>, body: &'a Body) -> Self {
        let mut edges = FxHashMap::default();
        for (from, block) in body.blocks.iter() {
            for to in block.insts.last().iter().flat_map(|&&last| body.insts[last].op.successors())
            {
                if body.phis(to).next().is_some() {
                    *edges.entry((from, to)).or_default() += 1;
                }
            }
        }
        Self { printer, body, names: LocalNames::new(body), edges }
    }

    fn write_block(
        &self,
        out: &mut dyn Write,
        id: BlockId,
        mut subprogram: Option<&mut Subprogram>,
    ) -> fmt::Result {
        let block = &self.body.blocks[id];
        if id != BlockId::ENTRY {
            write!(out, "\n{}:\n", self.names.blocks[id])?;
        } else if block.name.as_ref().is_some_and(|name| !name.is_empty()) {
            writeln!(out, "{}:", self.names.blocks[id])?;
        }
        for &inst_id in &block.insts {
            let inst = &self.body.insts[inst_id];
            // Just before the terminator is the one place that phis and landing pads leave free.
            if let Some(subprogram) = &mut subprogram
                && inst.op.is_terminator()
                && !matches!(&inst.op, Op::Foreign(foreign) if foreign.opcode == "catchswitch")
            {
                let params = if id == BlockId::ENTRY { &self.body.params[..] } else { &[] };
                for &described in params.iter().chain(&block.insts) {
                    self.write_variable(out, described, subprogram)?;
                }
            }
            out.write_str("  ")?;
            self.write_line(out, id, inst_id)?;
            if let Some(node) = subprogram.as_mut().and_then(|subprogram| subprogram.place(inst)) {
                write!(out, ", !dbg !{node}")?;
            }
            out.write_str("\n")?;
        }
        Ok(())
    }

    /// An instruction, after the name of its result.
    pub(super) fn write_line(
        &self,
        out: &mut dyn Write,
        block: BlockId,
        id: InstId,
    ) -> fmt::Result {
        let inst = &self.body.insts[id];
        if inst.ty != TypeId::VOID {
            write!(out, "%{} = ", self.names.values[id])?;
        }
        self.write_instruction(out, block, inst)
    }

    /// Names the source variable of a value, with the intrinsics that every LLVM version reads.
    fn write_variable(
        &self,
        out: &mut dyn Write,
        id: InstId,
        subprogram: &mut Subprogram,
    ) -> fmt::Result {
        let inst = &self.body.insts[id];
        let Some(variable) = inst.variable.filter(|_| inst.ty != TypeId::VOID) else {
            return Ok(());
        };
        writeln!(
            out,
            "  call void @llvm.dbg.{}(metadata {}, metadata !{}, metadata !DIExpression()), !dbg !{}",
            if matches!(inst.op, Op::Alloca { .. }) { "declare" } else { "value" },
            self.typed(Value::Local(id)),
            subprogram.variable(variable),
            subprogram.nowhere(),
        )
    }

    pub(super) fn type_of(&self, value: Value) -> TypeId {
        self.printer.module.type_of(self.body, value)
    }

    pub(super) fn value(&self, value: Value) -> impl Display {
        from_fn(move |f| match value {
            Value::Local(id) => write!(f, "%{}", self.names.values[id]),
            Value::Const(id) => self.printer.constant(id).fmt(f),
        })
    }

    pub(super) fn typed(&self, value: Value) -> impl Display {
        from_fn(move |f| {
            write!(f, "{} {}", self.printer.ty(self.type_of(value)), self.value(value))
        })
    }

    pub(super) fn label(&self, block: BlockId) -> impl Display {
        from_fn(move |f| write!(f, "label %{}", self.names.blocks[block]))
    }
}

/// Whether this is a lifetime marker in the form of LLVM 22. We print the older form, which every version reads.
pub(super) fn lacks_size(function: &Symbol, signature: &FunctionType) -> bool {
    function.name.starts_with("llvm.lifetime.")
        && function.is_declaration()
        && signature.params.len() == 1
        && !signature.variadic
}
