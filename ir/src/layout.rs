//! Sizes, alignments and field offsets.

use std::sync::{Arc, Mutex, PoisonError};

use rustc_hash::FxHashMap;

use crate::{Type, TypeId, Types};

/// How a target lays out data. Sizes are in bytes and saturate; a type with no size has size 0.
#[derive(Debug)]
pub struct DataLayout {
    /// The string that it was read from, if any.
    pub text: Option<Box<str>>,
    /// Whether the most significant byte comes first.
    pub big_endian: bool,
    /// The width of a pointer in address space 0.
    pub pointer_width: u32,
    /// Alignments by width in bits, in ascending order.
    ints: Vec<(u64, u64)>,
    floats: Vec<(u64, u64)>,
    vectors: Vec<(u64, u64)>,
    /// Without this, nested structs would take exponential time.
    structs: Mutex<FxHashMap<TypeId, Arc<StructLayout>>>,
}

/// Where the fields of a struct are.
#[derive(Debug)]
pub struct StructLayout {
    /// The offset of each field.
    pub offsets: Vec<u64>,
    size: u64,
    align: u64,
}

impl Default for DataLayout {
    fn default() -> Self {
        Self {
            text: None,
            big_endian: false,
            pointer_width: 64,
            ints: vec![(8, 1), (16, 2), (32, 4), (64, 8)],
            floats: Vec::new(),
            vectors: Vec::new(),
            structs: Mutex::default(),
        }
    }
}

impl Clone for DataLayout {
    fn clone(&self) -> Self {
        Self {
            text: self.text.clone(),
            ints: self.ints.clone(),
            floats: self.floats.clone(),
            vectors: self.vectors.clone(),
            structs: Mutex::default(),
            ..*self
        }
    }
}

impl DataLayout {
    /// Reads a `target datalayout` string. Specifications that do not affect us are skipped.
    ///
    /// # Errors
    /// The specification that is malformed.
    pub fn parse(text: &str) -> Result<Self, &str> {
        let mut layout = Self { text: Some(text.into()), ..Self::default() };
        if !text.is_empty() {
            // What LLVM assumes when a layout does not mention `i64`.
            layout.ints[3] = (64, 4);
        }
        for spec in text.split('-') {
            let number = |index: usize| spec[1..].split(':').nth(index)?.parse::<u32>().ok();
            let table = match spec.as_bytes() {
                b"E" => {
                    layout.big_endian = true;
                    continue;
                }
                [b'p', b':', ..] | [b'p', b'0', b':', ..] => {
                    layout.pointer_width = number(1).ok_or(spec)?;
                    continue;
                }
                [b'i', ..] => &mut layout.ints,
                [b'f', ..] => &mut layout.floats,
                [b'v', b'0'..=b'9', ..] => &mut layout.vectors,
                _ => continue,
            };
            let width = u64::from(number(0).ok_or(spec)?);
            let align = number(1)
                .map(|bits| bits / 8)
                .filter(|bytes| bytes.is_power_of_two())
                .ok_or(spec)?;
            table.retain(|&(other, _)| other != width);
            table.push((width, align.into()));
            table.sort_unstable();
        }
        Ok(layout)
    }

    /// How many bytes a load or store of `ty` touches.
    pub fn store_size(&self, types: &Types, ty: TypeId) -> u64 {
        match types[ty] {
            Type::Array { len, element } => self.size(types, element).saturating_mul(len),
            Type::Struct(_) | Type::Named(_) => self.fields(types, ty).size,
            _ => self.width(types, ty).div_ceil(8),
        }
    }

    /// The distance between neighbours in an array of `ty`.
    pub fn size(&self, types: &Types, ty: TypeId) -> u64 {
        round_up(self.store_size(types, ty), self.align(types, ty))
    }

    /// The alignment that the ABI gives `ty`.
    pub fn align(&self, types: &Types, ty: TypeId) -> u64 {
        let width = self.width(types, ty);
        let listed_or_natural = |table: &[(u64, u64)]| {
            let listed = table.iter().find(|entry| entry.0 == width);
            listed.map_or(width.div_ceil(8).next_power_of_two(), |entry| entry.1)
        };
        match types[ty] {
            Type::Int(_) => self
                .ints
                .iter()
                .find(|entry| entry.0 >= width)
                .or(self.ints.last())
                .map_or(1, |e| e.1),
            Type::Float(_) => listed_or_natural(&self.floats),
            Type::Vector { .. } => listed_or_natural(&self.vectors),
            Type::Ptr { .. } => listed_or_natural(&[]),
            Type::Array { element: inner, .. } | Type::Abstract(inner) => self.align(types, inner),
            Type::Struct(_) | Type::Named(_) => self.fields(types, ty).align,
            Type::Void | Type::Function(_) | Type::Foreign(_) => 1,
        }
    }

    /// Where the fields of a struct are. Any other type has none. The struct must not contain itself.
    pub fn fields(&self, types: &Types, ty: TypeId) -> Arc<StructLayout> {
        let cache = || self.structs.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some(known) = cache().get(&ty) {
            return known.clone();
        }
        let mut layout = StructLayout { offsets: Vec::new(), size: 0, align: 1 };
        let Some(definition) = types.as_struct(ty) else { return Arc::new(layout) };
        for &field in &definition.fields {
            let align = if definition.packed { 1 } else { self.align(types, field) };
            let offset = round_up(layout.size, align);
            layout.offsets.push(offset);
            layout.size = offset.saturating_add(self.size(types, field));
            layout.align = layout.align.max(align);
        }
        layout.size = round_up(layout.size, layout.align);
        cache().entry(ty).or_insert(Arc::new(layout)).clone()
    }

    /// The offset of a field of a struct, or of an element of an array or of a vector of whole bytes.
    pub fn member_offset(&self, types: &Types, ty: TypeId, index: u64) -> u64 {
        match types[ty] {
            Type::Array { element, .. } => self.size(types, element).wrapping_mul(index),
            Type::Vector { element, .. } => self.store_size(types, element).wrapping_mul(index),
            _ => self.fields(types, ty).offsets.get(index as usize).copied().unwrap_or(0),
        }
    }

    /// The number of bits in a scalar or vector.
    fn width(&self, types: &Types, ty: TypeId) -> u64 {
        match types[ty] {
            Type::Ptr { .. } => self.pointer_width.into(),
            Type::Vector { len, element, .. } => {
                self.width(types, element).saturating_mul(len.into()) & (u64::MAX >> 1)
            }
            _ => types.scalar_width(ty).unwrap_or(0).into(),
        }
    }
}

fn round_up(size: u64, align: u64) -> u64 {
    size.checked_next_multiple_of(align).unwrap_or(u64::MAX)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::{FloatKind, StructType};

    #[test]
    fn structs_are_padded_unless_packed() {
        let (layout, mut types) = (DataLayout::default(), Types::default());
        let fields = vec![TypeId::I8, TypeId::I64, TypeId::I16];
        let padded = types.tuple(fields.clone());
        let packed = types.intern(Type::Struct(StructType { fields, packed: true }));
        assert_eq!(
            (&layout.fields(&types, padded).offsets[..], layout.size(&types, padded)),
            (&[0, 8, 16][..], 24)
        );
        assert_eq!(
            (&layout.fields(&types, packed).offsets[..], layout.size(&types, packed)),
            (&[0, 1, 9][..], 11)
        );
    }

    #[test]
    fn odd_widths_follow_the_layout_string() {
        let mut types = Types::default();
        let (i24, i128) = (types.int(24), types.int(128));
        let fp80 = types.intern(Type::Float(FloatKind::X86Fp80));
        let old = DataLayout::parse("e-m:e-p270:32:32-i64:64-f80:128-n8:16:32:64-S128").unwrap();
        let new = DataLayout::parse("e-i64:64-i128:128").unwrap();
        assert_eq!((old.store_size(&types, i24), old.size(&types, i24)), (3, 4));
        assert_eq!((old.store_size(&types, fp80), old.size(&types, fp80)), (10, 16));
        assert_eq!((old.align(&types, i128), new.align(&types, i128)), (8, 16));
        assert_eq!(DataLayout::parse("e-i64:x").err(), Some("i64:x"));
    }
}
