//! The least metadata that LLVM accepts and that holds our places and variable names.

use std::fmt::{self, Write};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::names::quoted;
use crate::{Body, DebugInfo, Inst, Op, Scope, Signedness, SourceLocId, SourceVariableId, Symbol};

/// The number of a metadata node.
type MetadataNumber = usize;

/// The metadata of a module. Nodes are numbered by their text, in the order of first use.
pub(super) struct Metadata<'a> {
    debug: &'a DebugInfo,
    /// The text of each node. That of a function's own subprogram is told apart by a serial number.
    nodes: IndexSet<(String, Option<usize>), FxBuildHasher>,
    unit: Option<MetadataNumber>,
    has_variables: bool,
}

/// The metadata of one function.
pub(super) struct Subprogram<'m, 'a> {
    metadata: &'m mut Metadata<'a>,
    pub(super) node: MetadataNumber,
    scope: Scope,
    places: FxHashMap<SourceLocId, MetadataNumber>,
}

impl<'a> Metadata<'a> {
    pub(super) fn new(debug: &'a DebugInfo) -> Self {
        Self { debug, nodes: IndexSet::default(), unit: None, has_variables: false }
    }

    /// Starts on a function, unless it has no debug information.
    pub(super) fn subprogram(
        &mut self,
        symbol: &Symbol,
        body: &Body,
    ) -> Option<Subprogram<'_, 'a>> {
        let debug = self.debug;
        let ids = body.params.iter().chain(body.blocks.values().flat_map(|block| &block.insts));
        let mut insts = ids.map(|&id| &body.insts[id]);
        let start = symbol.loc.source.or_else(|| insts.clone().find_map(|inst| inst.loc.source));
        let outermost = std::iter::successors(start, |&id| debug.locations[id].inlined_at).last();
        let (scope, line) = match outermost.map(|id| debug.locations[id]) {
            Some(place) => (debug.scopes[place.scope].clone(), place.line),
            None if insts.any(|inst| inst.variable.is_some()) => (
                Scope {
                    function: symbol.name.clone(),
                    file: "<unknown>".into(),
                    directory: "".into(),
                },
                0,
            ),
            None => return None,
        };
        let text = self.subprogram_text(&scope, line);
        let node = self.nodes.insert_full((text, Some(self.nodes.len()))).0;
        Some(Subprogram { metadata: self, node, scope, places: FxHashMap::default() })
    }

    fn add(&mut self, text: String) -> MetadataNumber {
        self.nodes.insert_full((text, None)).0
    }

    fn file(&mut self, scope: &Scope) -> MetadataNumber {
        let (name, directory) = (quoted(scope.file.as_bytes()), quoted(scope.directory.as_bytes()));
        self.add(format!("!DIFile(filename: {name}, directory: {directory})"))
    }

    fn subprogram_text(&mut self, scope: &Scope, line: u32) -> String {
        let file = self.file(scope);
        let unit = self.unit.unwrap_or_else(|| {
            self.add(format!(
                "distinct !DICompileUnit(language: DW_LANG_C99, file: !{file}, emissionKind: FullDebug)"
            ))
        });
        self.unit = Some(unit);
        let ty = self.add("!DISubroutineType(types: !{})".into());
        format!(
            "distinct !DISubprogram(name: {}, file: !{file}, line: {line}, type: !{ty}, \
             spFlags: DISPFlagDefinition, unit: !{unit})",
            quoted(scope.function.as_bytes())
        )
    }

    pub(super) fn write(mut self, out: &mut dyn Write) -> fmt::Result {
        let Some(unit) = self.unit else { return Ok(()) };
        if self.has_variables {
            writeln!(out, "declare void @llvm.dbg.declare(metadata, metadata, metadata)")?;
            writeln!(out, "declare void @llvm.dbg.value(metadata, metadata, metadata)\n")?;
        }
        let version = self.add(r#"!{i32 2, !"Debug Info Version", i32 3}"#.into());
        writeln!(out, "!llvm.dbg.cu = !{{!{unit}}}\n!llvm.module.flags = !{{!{version}}}\n")?;
        let mut nodes = self.nodes.iter().enumerate();
        nodes.try_for_each(|(number, (text, _))| writeln!(out, "!{number} = {text}"))
    }
}

impl Subprogram<'_, '_> {
    /// The `!dbg` of an instruction. LLVM demands one on each call.
    pub(super) fn place(&mut self, inst: &Inst) -> Option<MetadataNumber> {
        let is_call = inst.op.call().is_some() || matches!(inst.op, Op::Foreign(_));
        match inst.loc.source {
            Some(id) => Some(self.location(id)),
            None => is_call.then(|| self.nowhere()),
        }
    }

    /// A place in this function with no line.
    pub(super) fn nowhere(&mut self) -> MetadataNumber {
        self.metadata.add(format!("!DILocation(line: 0, column: 0, scope: !{})", self.node))
    }

    pub(super) fn variable(&mut self, id: SourceVariableId) -> MetadataNumber {
        let variable = &self.metadata.debug.variables[id];
        self.metadata.has_variables = true;
        // LLVM's code generator needs a type even where we know nothing.
        let ty = match variable.signedness {
            Some(Signedness::Signed) => r#"name: "signed", size: 64, encoding: DW_ATE_signed"#,
            Some(Signedness::Unsigned) => {
                r#"name: "unsigned", size: 64, encoding: DW_ATE_unsigned"#
            }
            None => r#"tag: DW_TAG_unspecified_type, name: "unknown""#,
        };
        let ty = self.metadata.add(format!("!DIBasicType({ty})"));
        let name = quoted(variable.name.as_bytes());
        self.metadata
            .add(format!("!DILocalVariable(name: {name}, scope: !{}, type: !{ty})", self.node))
    }

    fn location(&mut self, id: SourceLocId) -> MetadataNumber {
        let debug = self.metadata.debug;
        let mut unwritten = Vec::new();
        let mut next = Some(id);
        while let Some(id) = next.filter(|id| !self.places.contains_key(id)) {
            unwritten.push(id);
            next = debug.locations[id].inlined_at;
        }
        for &id in unwritten.iter().rev() {
            let place = debug.locations[id];
            let scope = &debug.scopes[place.scope];
            let mut call_site = place.inlined_at.map(|caller| self.places[&caller]);
            // LLVM wants each chain to end in this function. Code that a pass brought here counts as inlined.
            if call_site.is_none() && scope.function != self.scope.function {
                call_site = Some(self.nowhere());
            }
            let scope = self.scope_node(scope, call_site.is_some());
            let call_site = call_site.map_or(String::new(), |node| format!(", inlinedAt: !{node}"));
            // LLVM has 16 bits for a column.
            let (line, column) = (place.line, u16::try_from(place.column).unwrap_or(0));
            let text =
                format!("!DILocation(line: {line}, column: {column}, scope: !{scope}{call_site})");
            self.places.insert(id, self.metadata.add(text));
        }
        self.places[&id]
    }

    fn scope_node(&mut self, scope: &Scope, inlined: bool) -> MetadataNumber {
        let text = if inlined {
            self.metadata.subprogram_text(scope, 0)
        } else if (&scope.file, &scope.directory) == (&self.scope.file, &self.scope.directory) {
            return self.node;
        } else {
            let file = self.metadata.file(scope);
            format!("!DILexicalBlockFile(scope: !{}, file: !{file}, discriminator: 0)", self.node)
        };
        self.metadata.add(text)
    }
}
