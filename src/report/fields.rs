//! Shows an input as the source has it: a struct by field, an array by element, text as a string, an enum by name.

use symjit_ir::{MetadataRef, Signedness, SourceKind, SourceTypeId, SourceTypes};
use symjit_runtime::{Home, InputValue};

use super::{Describer, Field};
use crate::source_types::Readers;

/// An array of more structs than this is shown as bytes.
const MAX_ELEMENTS: u64 = 256;

/// The fields of the values that one call has made, which are called `name`. `None` if their types tell nothing new.
pub fn fields(
    describer: &Describer,
    readers: &mut Readers,
    name: &str,
    values: &[&InputValue],
) -> Option<Vec<Field>> {
    let bytes = |value: &&InputValue| {
        value.bits.value().to_le_bytes().into_iter().take(value.bits.width().div_ceil(8).into())
    };
    let (bytes, module): (Vec<_>, _) = (values.iter().flat_map(bytes).collect(), describer.module);
    let size = bytes.len() as u64;
    let show = |types: &SourceTypes, ty, len| {
        let mut shown = Shown { types, bytes: &bytes, fields: Vec::new() };
        match len {
            1 => shown.value(name.into(), ty, 0),
            _ => shown.elements(name, ty, len, 0),
        }
        Some(shown.fields).filter(|fields| !fields.is_empty() && has_names(types, ty))
    };
    let declared = match values[0].home {
        Some((Home::Local(variable), offset)) => {
            module.debug.variables[variable].node.zip(Some(offset))
        }
        Some((Home::Global(symbol), offset)) => {
            readers.attached_to(module.symbols[symbol].loc).zip(Some(offset))
        }
        None => None,
    };
    if let Some((node, offset)) = declared {
        let (types, ty) = readers.type_of(node)?;
        let (ty, len) = part(types, ty, offset, size)?;
        return show(types, ty, len);
    }
    // A number or a heap object has no variable of its own, so those of its name must agree on what it is.
    let is_number = values[0].call.is_some();
    let mut by_variable = |node: MetadataRef| {
        let (types, mut ty) = readers.type_of(node)?;
        if !is_number {
            let SourceKind::Pointer { target, .. } = types[ty].kind else { return None };
            ty = target?;
        }
        let len = size.checked_div(types[ty].size).filter(|len| len * types[ty].size == size)?;
        show(types, ty, Some(len).filter(|&len| !is_number || len == 1)?)
    };
    let namesakes =
        module.debug.variables.values().filter(|variable| *variable.name == *values[0].name);
    let mut readings = namesakes.filter_map(|variable| variable.node).map(&mut by_variable);
    let first = readings.next()??;
    readings.all(|other| other.as_ref() == Some(&first)).then_some(first)
}

fn has_names(types: &SourceTypes, ty: SourceTypeId) -> bool {
    match types[ty].kind {
        SourceKind::Array { element, .. } => has_names(types, element),
        ref kind => matches!(kind, SourceKind::Struct { .. } | SourceKind::Enum(..)),
    }
}

/// The type of `size` bytes at an offset in a value, and how many of it they are.
fn part(
    types: &SourceTypes,
    ty: SourceTypeId,
    offset: u64,
    size: u64,
) -> Option<(SourceTypeId, u64)> {
    match types[ty].kind {
        _ if (offset, size) == (0, types[ty].size) => Some((ty, 1)),
        SourceKind::Array { element, .. } => {
            match (offset.checked_rem(types[element].size)?, size % types[element].size) {
                (0, 0) => Some((element, size / types[element].size)),
                (within, _) => part(types, element, within, size),
            }
        }
        SourceKind::Struct { ref members, .. } => {
            let member = members
                .iter()
                .rfind(|member| member.offset / 8 <= offset && member.bits.is_none())?;
            part(types, member.ty, offset - member.offset / 8, size)
        }
        _ => None,
    }
}

struct Shown<'a> {
    types: &'a SourceTypes,
    bytes: &'a [u8],
    fields: Vec<Field>,
}

impl Shown<'_> {
    fn value(&mut self, name: String, ty: SourceTypeId, offset: u64) {
        match self.types[ty].kind {
            SourceKind::Struct { ref members, .. } => {
                for member in members {
                    let name = if member.name.is_empty() {
                        name.clone()
                    } else {
                        format!("{name}.{}", member.name)
                    };
                    match member.bits {
                        Some(width) => self.add(
                            name,
                            member.ty,
                            self.number(member.ty, 8 * offset + member.offset, width),
                        ),
                        None => self.value(name, member.ty, offset + member.offset / 8),
                    }
                }
            }
            SourceKind::Array { element, len } => self.elements(&name, element, len, offset),
            _ => self.add(name, ty, self.scalar(ty, offset)),
        }
    }

    fn add(&mut self, name: String, ty: SourceTypeId, value: String) {
        self.fields.push(Field { name, ty: self.types[ty].name.clone(), value });
    }

    fn elements(&mut self, name: &str, element: SourceTypeId, len: u64, offset: u64) {
        let (size, kind) = (self.types[element].size, &self.types[element].kind);
        let is_compound = matches!(kind, SourceKind::Struct { .. } | SourceKind::Array { .. });
        if is_compound && len <= MAX_ELEMENTS && size > 0 {
            return (0..len).for_each(|index| {
                self.value(format!("{name}[{index}]"), element, offset + index * size)
            });
        }
        let value = if is_compound || matches!(kind, SourceKind::Character(_)) {
            self.text(offset, len * size)
        } else {
            let offsets = (0..len)
                .map(|index| offset + index * size)
                .take_while(|&at| size > 0 && at < self.bytes.len() as u64);
            format!(
                "{{{}}}",
                offsets.map(|at| self.scalar(element, at)).collect::<Vec<_>>().join(", ")
            )
        };
        if len > 0 {
            self.fields.push(Field {
                name: name.into(),
                ty: format!("{}[{len}]", self.types[element].name),
                value,
            });
        }
    }

    fn slice(&self, offset: u64, size: u64) -> &[u8] {
        self.bytes.get(offset as usize..offset.saturating_add(size) as usize).unwrap_or_default()
    }

    /// As in an initialiser, the zeros at the end go without saying.
    fn text(&self, offset: u64, size: u64) -> String {
        let bytes = self.slice(offset, size);
        let len = bytes.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1);
        format!("\"{}\"", bytes[..len].escape_ascii())
    }

    fn scalar(&self, ty: SourceTypeId, offset: u64) -> String {
        match (&self.types[ty].kind, self.types[ty].size) {
            (SourceKind::Float, 4) => {
                format!("{:?}", f32::from_bits(self.bits(8 * offset, 32) as u32))
            }
            (SourceKind::Float, 8) => {
                format!("{:?}", f64::from_bits(self.bits(8 * offset, 64) as u64))
            }
            (SourceKind::Pointer { .. }, size @ 1..=8) => {
                format!("{:#x}", self.bits(8 * offset, 8 * size as u32))
            }
            (kind, size @ 1..=8) if kind.signedness().is_some() => {
                self.number(ty, 8 * offset, 8 * size as u32)
            }
            (_, size) => self.text(offset, size),
        }
    }

    /// `width` bits, of at most 64, from a position in bits.
    fn bits(&self, position: u64, width: u32) -> u128 {
        let bytes = self.slice(position / 8, (position % 8 + u64::from(width)).div_ceil(8));
        bytes.iter().rev().fold(0, |bits, &byte| bits << 8 | u128::from(byte)) >> (position % 8)
            & ((1 << width) - 1)
    }

    fn number(&self, ty: SourceTypeId, position: u64, width: u32) -> String {
        let (kind, width) = (&self.types[ty].kind, width.clamp(1, 64));
        let (bits, spare) = (self.bits(position, width) as i128, 128 - width);
        let value = if kind.signedness() == Some(Signedness::Signed) {
            bits << spare >> spare
        } else {
            bits
        };
        match (kind, value) {
            (SourceKind::Enum(_, names), _)
                if let Some((name, _)) = names.iter().find(|it| it.1 == value) =>
            {
                name.clone()
            }
            (SourceKind::Boolean, 0 | 1) => (value == 1).to_string(),
            (SourceKind::Character(_), 0x20..0x7f) => format!("'{}'", (value as u8).escape_ascii()),
            _ => value.to_string(),
        }
    }
}
