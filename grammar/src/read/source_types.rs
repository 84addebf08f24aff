//! Reads the types in a unit's debug information. Only a counterexample or an entry needs them, so this goes over the
//! text again. What is missing or malformed becomes an opaque type.

use rustc_hash::FxHashMap;
use symjit_ir::{
    MetadataRef, Signedness, SourceKind, SourceMember, SourceType, SourceTypeId, SourceTypes,
};

use super::metadata::{MetadataNode, NodeId, Nodes};
use crate::scan::unquote;

/// How deeply types may lie within each other, or behind typedefs.
const MAX_NESTING: usize = 200;

/// The types of one unit, as far as they have been asked for.
pub struct TypeReader<'a> {
    /// Those read so far.
    pub types: SourceTypes,
    text: &'a str,
    unit: u32,
    nodes: Nodes<'a>,
    known: FxHashMap<NodeId, Option<SourceTypeId>>,
    /// The pointers whose targets are still to be read, which keeps a long chain of types off the stack.
    pending: Vec<(SourceTypeId, &'a str)>,
}

impl<'a> TypeReader<'a> {
    /// Finds the nodes of a text that has one on each line, as compilers write it.
    pub fn new(text: &'a str, unit: u32) -> Self {
        let mut nodes = Nodes::default();
        for (name, node) in
            text.lines().filter(|line| line.starts_with('!')).filter_map(|it| it.split_once(" = "))
        {
            let node = node.trim_start_matches("distinct ").trim_ascii_end();
            if node.starts_with('!') {
                nodes.define(name, node);
            }
        }
        Self {
            types: SourceTypes::default(),
            text,
            unit,
            nodes,
            known: FxHashMap::default(),
            pending: Vec::new(),
        }
    }

    /// The node that is attached to the function or variable defined on a line.
    pub fn attached_to(&self, line: u32) -> Option<u32> {
        let line = self.text.lines().nth((line as usize).checked_sub(1)?)?;
        line.rsplit_once("!dbg !")?.1.split([' ', ',']).next()?.parse().ok()
    }

    /// The type of the variable that a node describes, or the type that it is.
    pub fn type_of(&mut self, number: u32) -> Option<SourceTypeId> {
        let mut node = self.nodes.numbered(number as usize)?;
        if node.is("DIGlobalVariableExpression") {
            node = self.nodes.get(node.fields(["var"])[0])?;
        }
        if node.is("DIGlobalVariable") || node.is("DILocalVariable") {
            node = self.nodes.get(node.fields(["type"])[0])?;
        }
        let ty = self.read_node(node, 0);
        self.follow_pointers();
        ty
    }

    /// The parameters of a function, by the node that describes it.
    pub fn parameters(&mut self, number: u32) -> Option<Vec<SourceMember>> {
        let signature = self.nodes.numbered(number as usize)?.fields(["type"])[0];
        let types = self.nodes.get(signature)?.fields(["types"])[0];
        let (scope, mut parameters) = (format!("!{number}"), Vec::new());
        for reference in self.nodes.get(types)?.items().skip(1).filter(|&item| item != "null") {
            let name = format!("argument {}", parameters.len() + 1);
            parameters.push(SourceMember {
                name,
                ty: self.read(reference, 0)?,
                offset: 0,
                bits: None,
            });
        }
        for node in self.nodes.all().filter(|node| node.is("DILocalVariable")) {
            let [name, position, owner] = node.fields(["name", "arg", "scope"]);
            let position =
                position.parse::<usize>().ok().filter(|_| owner == scope && !name.is_empty());
            if let Some(parameter) = position.and_then(|it| parameters.get_mut(it.checked_sub(1)?))
            {
                parameter.name = unquote(name).into();
            }
        }
        self.follow_pointers();
        Some(parameters)
    }

    fn follow_pointers(&mut self) {
        while let Some((pointer, reference)) = self.pending.pop() {
            let found = self.read(reference, 0);
            if let SourceKind::Pointer { target, .. } = &mut self.types[pointer].kind {
                *target = found;
            }
        }
    }

    fn read(&mut self, reference: &'a str, depth: usize) -> Option<SourceTypeId> {
        let node = self.nodes.get(reference)?;
        self.read_node(node, depth)
    }

    fn read_node(&mut self, node: MetadataNode<'a>, depth: usize) -> Option<SourceTypeId> {
        if let Some(&known) = self.known.get(&node.id) {
            return known;
        }
        // A type that holds itself is none.
        self.known.insert(node.id, None);
        let ty = (depth < MAX_NESTING).then(|| self.describe(node, depth + 1)).flatten();
        self.known.insert(node.id, ty);
        ty
    }

    fn describe(&mut self, node: MetadataNode<'a>, depth: usize) -> Option<SourceTypeId> {
        let [tag, name, size, base, elements, encoding, flags] =
            node.fields(["tag", "name", "size", "baseType", "elements", "encoding", "flags"]);
        let (tag, name) = (tag.trim_start_matches("DW_TAG_"), String::from(unquote(name)));
        let (size, node_ref) = (size.parse::<u64>().unwrap_or(0) / 8, self.reference_to(node));
        let tagged = |keyword: &str| format!("{keyword} {name}").trim_end().to_owned();
        let (name, kind) = match tag {
            "const_type" | "volatile_type" | "restrict_type" | "atomic_type" => {
                return self.read(base, depth);
            }
            "typedef" => {
                let (inner, is_count) = (self.read(base, depth)?, name.ends_with("int8_t"));
                let mut ty = SourceType { name, ..self.types[inner].clone() };
                match ty.kind {
                    SourceKind::Character(signedness) if is_count => {
                        ty.kind = SourceKind::Integer(signedness)
                    }
                    SourceKind::Pointer { .. } => return Some(inner),
                    _ => {}
                }
                return Some(self.types.push(ty));
            }
            "pointer_type" | "reference_type" | "rvalue_reference_type" => {
                let kind =
                    SourceKind::Pointer { target: None, is_reference: tag != "pointer_type" };
                let id = self.types.push(SourceType {
                    name: "pointer".into(),
                    size,
                    kind,
                    node: node_ref,
                });
                self.pending.push((id, base));
                return Some(id);
            }
            "array_type" => return self.array(base, elements, depth),
            _ if flags.contains("DIFlagFwdDecl") => (name, SourceKind::Opaque),
            "enumeration_type" => (tagged("enum"), self.enumeration(base, elements, depth)),
            "union_type" => (tagged("union"), SourceKind::Union),
            "structure_type" | "class_type" => {
                let is_passed_by_address = flags.contains("DIFlagTypePassByReference");
                let members = self.members(elements, depth);
                let kind =
                    members.map(|members| SourceKind::Struct { members, is_passed_by_address });
                (tagged("struct"), kind.unwrap_or(SourceKind::Opaque))
            }
            _ if node.is("DISubroutineType") => (name, SourceKind::Function),
            _ => {
                let kind = match encoding.trim_start_matches("DW_ATE_") {
                    "signed" => SourceKind::Integer(Signedness::Signed),
                    "unsigned" | "UTF" => SourceKind::Integer(Signedness::Unsigned),
                    "signed_char" => SourceKind::Character(Signedness::Signed),
                    "unsigned_char" => SourceKind::Character(Signedness::Unsigned),
                    "boolean" => SourceKind::Boolean,
                    "float" => SourceKind::Float,
                    _ => SourceKind::Opaque,
                };
                (name, kind)
            }
        };
        Some(self.types.push(SourceType { name, size, kind, node: node_ref }))
    }

    fn reference_to(&self, node: MetadataNode) -> MetadataRef {
        MetadataRef { unit: self.unit, number: node.number.unwrap_or(u32::MAX) }
    }

    fn items(&mut self, list: &'a str) -> Vec<MetadataNode<'a>> {
        let references = self.nodes.get(list).into_iter().flat_map(MetadataNode::items);
        references.filter_map(|reference| self.nodes.get(reference)).collect()
    }

    fn array(&mut self, element: &'a str, ranges: &'a str, depth: usize) -> Option<SourceTypeId> {
        let (mut element, mut dimensions) = (self.read(element, depth)?, String::new());
        let base = self.types[element].name.clone();
        for range in self.items(ranges).into_iter().rev().take(MAX_NESTING) {
            let len = range.fields(["count"])[0].parse().unwrap_or(0);
            dimensions = format!("[{len}]{dimensions}");
            let (size, node) =
                (self.types[element].size.checked_mul(len)?, self.types[element].node);
            let kind = SourceKind::Array { element, len };
            element = self.types.push(SourceType {
                name: format!("{base}{dimensions}"),
                size,
                kind,
                node,
            });
        }
        Some(element)
    }

    fn enumeration(&mut self, base: &'a str, list: &'a str, depth: usize) -> SourceKind {
        let signedness = self.read(base, depth).and_then(|base| self.types[base].kind.signedness());
        let enumerator = |node: MetadataNode| {
            let [name, value] = node.fields(["name", "value"]);
            Some((unquote(name).into(), value.parse().ok()?))
        };
        let enumerators = self.items(list).into_iter().filter_map(enumerator).collect();
        SourceKind::Enum(signedness.unwrap_or(Signedness::Signed), enumerators)
    }

    /// `None` if an object needs more than values for its members.
    fn members(&mut self, list: &'a str, depth: usize) -> Option<Vec<SourceMember>> {
        let mut members = Vec::new();
        for node in self.items(list) {
            let [tag, name, base, size, offset, flags] =
                node.fields(["tag", "name", "baseType", "size", "offset", "flags"]);
            if !matches!(tag, "DW_TAG_member" | "DW_TAG_inheritance")
                || flags.contains("DIFlagStaticMember")
            {
                continue;
            }
            let (name, ty) = (String::from(unquote(name)), self.read(base, depth)?);
            let is_opaque_base =
                tag == "DW_TAG_inheritance" && matches!(self.types[ty].kind, SourceKind::Opaque);
            if name.starts_with("_vptr") || flags.contains("DIFlagVirtual") || is_opaque_base {
                return None;
            }
            let bits = size.parse().ok().filter(|_| flags.contains("DIFlagBitField"));
            members.push(SourceMember { name, ty, offset: offset.parse().unwrap_or(0), bits });
        }
        Some(members)
    }
}
