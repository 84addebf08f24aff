//! Takes source places and variable names from debug information.
//!
//! Metadata comes at the end of a file, so instructions only leave notes until then. What is missing or
//! malformed is left out: it cannot change what the program does.

use std::sync::Arc;

use rustc_hash::FxHashMap;
use symjit_ir::{
    DebugInfo, Inst, InstId, MetadataRef, Module, Op, Scope, ScopeId, SideTable, Signedness,
    SourceLoc, SourceLocId, SourceVariable, SourceVariableId, SymbolId, Value,
};

use super::metadata::{MetadataNode, NodeId, Nodes};
use super::{Metadata, Reader};
use crate::error::{Offset, Result, fail};
use crate::scan::unquote;

/// Through how many calls code may be inlined.
const MAX_INLINING: u32 = 1024;

/// The references to metadata so far.
#[derive(Default)]
pub(super) struct Notes<'a> {
    nodes: Nodes<'a>,
    subprograms: Vec<(SymbolId, &'a str)>,
    places: Vec<(Offset, SymbolId, InstId, &'a str)>,
    bindings: Vec<Binding<'a>>,
}

/// A debug record's claim that a value is a source variable, or its address.
struct Binding<'a> {
    function: SymbolId,
    value: InstId,
    is_address: bool,
    variable: &'a str,
    expression: &'a str,
}

impl<'a> Reader<'a> {
    pub(crate) fn define_node(&mut self, name: &str, text: &'a str) {
        self.debug.nodes.define(name, text);
    }

    /// `#dbg_<kind>(...)`, or the intrinsic that came before it.
    pub(crate) fn debug_record(&mut self, kind: &str, operands: &[Metadata<'a>]) {
        let (Some(function), [value, Metadata::Node(variable), expression, more @ ..]) =
            (self.function.symbol, operands)
        else {
            return;
        };
        let mut bind = |value: &Metadata, expression: &Metadata<'a>, is_address| {
            if let (Metadata::Value(Value::Local(value)), Metadata::Node(expression)) =
                (*value, *expression)
            {
                self.debug.bindings.push(Binding {
                    function,
                    value,
                    is_address,
                    variable,
                    expression,
                });
            }
        };
        bind(value, expression, matches!(kind, "declare" | "addr"));
        if let ("assign", [_, address, _, ..]) = (kind, more) {
            bind(address, expression, true);
        }
    }
}

impl<'a> Notes<'a> {
    pub(super) fn note_subprogram(&mut self, function: SymbolId, node: &'a str) {
        self.subprograms.push((function, node));
    }

    pub(super) fn note_place(
        &mut self,
        at: Offset,
        function: SymbolId,
        inst: InstId,
        node: &'a str,
    ) {
        self.places.push((at, function, inst, node));
    }

    pub(super) fn finish(self, module: &mut Module) -> Result {
        let mut resolver = Resolver {
            nodes: self.nodes,
            info: std::mem::take(&mut module.debug),
            ..Resolver::default()
        };
        for (function, reference) in self.subprograms {
            module.symbols[function].loc.source = resolver.subprogram(reference);
        }
        for (at, function, id, reference) in self.places {
            if let Some(inst) = instruction(module, function, id) {
                inst.loc.source = resolver.location(at, reference)?;
            }
        }
        for binding in self.bindings {
            let Some(inst) = instruction(module, binding.function, binding.value) else { continue };
            // Any other expression describes a part of the variable, or something computed from the value.
            let is_address =
                match resolver.nodes.get(binding.expression).map(MetadataNode::contents) {
                    Some("") => binding.is_address,
                    Some("DW_OP_deref") if !binding.is_address => true,
                    _ => continue,
                };
            if inst.variable.is_none() && is_address == matches!(inst.op, Op::Alloca { .. }) {
                inst.variable = resolver.variable(binding.variable);
            }
        }
        module.debug = resolver.info;
        Ok(())
    }
}

fn instruction(module: &mut Module, function: SymbolId, id: InstId) -> Option<&mut Inst> {
    Some(&mut module.function_mut(function)?.body.as_mut()?.insts[id])
}

/// What is known about nodes. One counts as empty while it is being read, which cuts a cycle.
type Memo<T> = FxHashMap<NodeId, T>;

/// Reads each node at most once, and follows chains of them without recursion.
#[derive(Default)]
struct Resolver<'a> {
    nodes: Nodes<'a>,
    info: DebugInfo,
    /// A [`Memo`] for the most common nodes, with how many calls each is inlined through.
    locations: SideTable<NodeId, Option<Option<(SourceLocId, u32)>>>,
    scopes: Memo<Option<ScopeId>>,
    files: Memo<[Arc<str>; 2]>,
    variables: Memo<Option<SourceVariableId>>,
    signedness: Memo<Option<Signedness>>,
}

impl<'a> Resolver<'a> {
    fn subprogram(&mut self, reference: &'a str) -> Option<SourceLocId> {
        let scope = self.scope(reference)?;
        let [line] = self.nodes.get(reference)?.fields(["line"]);
        Some(self.info.locations.push(SourceLoc {
            scope,
            line: line.parse().unwrap_or(0),
            column: 0,
            inlined_at: None,
        }))
    }

    fn location(&mut self, at: Offset, mut reference: &'a str) -> Result<Option<SourceLocId>> {
        let mut unread = smallvec::SmallVec::<[_; 2]>::new();
        let mut outer = None;
        while let Some(node) = self.nodes.get(reference).filter(|node| node.is("DILocation")) {
            if let Some(known) = self.locations[node.id] {
                outer = known;
                break;
            }
            self.locations[node.id] = Some(None);
            let [line, column, scope, inlined_at] =
                node.fields(["line", "column", "scope", "inlinedAt"]);
            unread.push((node, line.parse().unwrap_or(0), column.parse().unwrap_or(0), scope));
            reference = inlined_at;
        }
        for (node, line, column, scope) in unread.into_iter().rev() {
            let depth = outer.map_or(0, |(_, depth)| depth + 1);
            if depth > MAX_INLINING {
                fail!(
                    at,
                    "this instruction is inlined through more than the limit of {MAX_INLINING} calls"
                );
            }
            let inlined_at = outer.map(|(id, _)| id);
            outer = self.scope(scope).map(|scope| {
                (self.info.locations.push(SourceLoc { scope, line, column, inlined_at }), depth)
            });
            self.locations[node.id] = Some(outer);
        }
        Ok(outer.map(|(id, _)| id))
    }

    /// A subprogram, or a block in one.
    fn scope(&mut self, mut reference: &'a str) -> Option<ScopeId> {
        let mut blocks = Vec::new();
        let mut scope = loop {
            let node = self.nodes.get(reference)?;
            if let Some(&known) = self.scopes.get(&node.id) {
                break known?;
            }
            self.scopes.insert(node.id, None);
            if node.is("DISubprogram") {
                let [name, file] = node.fields(["name", "file"]);
                let [name] = if name.is_empty() { node.fields(["linkageName"]) } else { [name] };
                let [file, directory] =
                    self.file(file).unwrap_or_else(|| ["<unknown>".into(), "".into()]);
                let scope = self.info.scopes.push(Scope {
                    function: unquote(name).into(),
                    file,
                    directory,
                });
                self.scopes.insert(node.id, Some(scope));
                break scope;
            }
            let [parent, file] = node.fields(["scope", "file"]);
            blocks.push((node, file));
            reference = parent;
        };
        for (node, file) in blocks.into_iter().rev() {
            if let Some([file, directory]) = self.file(file)
                && let outer = &self.info.scopes[scope]
                && (&file, &directory) != (&outer.file, &outer.directory)
            {
                let function = outer.function.clone();
                scope = self.info.scopes.push(Scope { function, file, directory });
            }
            self.scopes.insert(node.id, Some(scope));
        }
        Some(scope)
    }

    /// A file's name and directory.
    fn file(&mut self, reference: &'a str) -> Option<[Arc<str>; 2]> {
        let node = self.nodes.get(reference)?;
        let read = || node.fields(["filename", "directory"]).map(|text| unquote(text).into());
        let file = self.files.entry(node.id).or_insert_with(read);
        (!file[0].is_empty()).then(|| file.clone())
    }

    fn variable(&mut self, reference: &'a str) -> Option<SourceVariableId> {
        let node = self.nodes.get(reference)?;
        if let Some(&known) = self.variables.get(&node.id) {
            return known;
        }
        let [name, ty, line] = node.fields(["name", "type", "line"]);
        let name: Box<str> = unquote(name).into();
        let id = (!name.is_empty()).then(|| {
            let signedness = self.signedness(ty);
            let node = reference[1..].parse().ok().map(|number| MetadataRef { unit: 0, number });
            self.info.variables.push(SourceVariable {
                name,
                signedness,
                line: line.parse().unwrap_or(0),
                node,
            })
        });
        self.variables.insert(node.id, id);
        id
    }

    fn signedness(&mut self, mut reference: &'a str) -> Option<Signedness> {
        let mut visited = Vec::new();
        let signedness = loop {
            let Some(node) = self.nodes.get(reference) else { break None };
            if let Some(&known) = self.signedness.get(&node.id) {
                break known;
            }
            self.signedness.insert(node.id, None);
            visited.push(node.id);
            let [tag, base, encoding] = node.fields(["tag", "baseType", "encoding"]);
            match (tag.trim_start_matches("DW_TAG_"), encoding.trim_start_matches("DW_ATE_")) {
                (_, "signed" | "signed_char") => break Some(Signedness::Signed),
                (_, "unsigned" | "unsigned_char" | "boolean" | "UTF") => {
                    break Some(Signedness::Unsigned);
                }
                ("typedef" | "const_type" | "volatile_type" | "atomic_type", _)
                | ("array_type" | "enumeration_type", _) => reference = base,
                _ => break None,
            }
        };
        self.signedness.extend(visited.into_iter().map(|node| (node, signedness)));
        signedness
    }
}
