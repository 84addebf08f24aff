//! Names, types and prints the values of a counterexample.

use std::collections::HashMap;

use serde_json::Number;
use symjit_ir::{Origin, Signedness, TypeId};
use symjit_runtime::InputValue;

use super::fields::fields;
use super::{Describer, Input};
use crate::source_types::Readers;

/// Past this many values, looking up types would take longer than anyone would read.
const MAX_TYPED: usize = 1 << 12;

/// The type of a value, as reports and tests spell it.
pub(crate) fn type_name(input: &InputValue) -> String {
    match (input.ty, input.signedness) {
        (Some(TypeId::FLOAT), _) => "float".into(),
        (Some(TypeId::DOUBLE), _) => "double".into(),
        (Some(TypeId::PTR), _) => "ptr".into(),
        (Some(TypeId::I1), _) => "bool".into(),
        (_, Signedness::Signed) => format!("i{}", input.bits.width()),
        (_, Signedness::Unsigned) => format!("u{}", input.bits.width()),
    }
}

impl Describer<'_> {
    /// A name that comes up more than once is numbered: `x#1`, `x#2`.
    pub(super) fn inputs(&self, values: &[InputValue]) -> Vec<Input> {
        let shown: Vec<_> =
            values.iter().filter(|value| value.origin == Origin::Input || value.matters).collect();
        let mut counts = HashMap::<_, (usize, usize)>::new();
        for value in &shown {
            counts.entry((&value.name, value.index)).or_default().1 += 1;
        }
        let named = |value: &'_ InputValue, (seen, total): (usize, usize)| {
            let stem =
                if total > 1 { format!("{}#{seen}", value.name) } else { value.name.clone() };
            self.input(value, stem)
        };
        let numbered = shown.iter().map(|value| {
            let count = counts.entry((&value.name, value.index)).or_default();
            count.0 += 1;
            named(value, *count)
        });
        let (mut inputs, mut start): (Vec<_>, _) = (numbered.collect(), 0);
        let mut readers = Readers::new(self.texts);
        for whole in shown.chunk_by(|_, next| next.index.is_some_and(|index| index > 0)) {
            let parts = &mut inputs[start..start + whole.len()];
            let name = parts[0].name.strip_suffix("[0]").filter(|_| whole[0].index.is_some());
            let name = name.unwrap_or(&parts[0].name).to_owned();
            let is_typed =
                whole[0].origin == Origin::Input && whole[0].ty.is_some() && start < MAX_TYPED;
            if let Some(fields) =
                is_typed.then(|| fields(self, &mut readers, &name, whole)).flatten()
            {
                parts.iter_mut().for_each(|part| part.fields = Some(Vec::new()));
                parts[0].fields = Some(fields);
            }
            start += whole.len();
        }
        inputs
    }

    fn input(&self, input: &InputValue, stem: String) -> Input {
        let (bits, width) = (input.bits.value(), input.bits.width());
        let (value, decimal) = match (input.ty, input.signedness) {
            (Some(TypeId::FLOAT), _) => {
                let float = f32::from_bits(bits as u32);
                (Number::from_f64(float.into()), format!("{float:?}"))
            }
            (Some(TypeId::DOUBLE), _) => {
                (Number::from_f64(f64::from_bits(bits)), format!("{:?}", f64::from_bits(bits)))
            }
            (Some(TypeId::PTR | TypeId::I1), _) | (_, Signedness::Unsigned) => {
                (Some(bits.into()), bits.to_string())
            }
            (_, Signedness::Signed) => {
                (Some(input.bits.signed().into()), input.bits.signed().to_string())
            }
        };
        Input {
            name: input.index.map_or_else(|| stem.clone(), |index| format!("{stem}[{index}]")),
            ty: type_name(input),
            value,
            decimal,
            hex: format!("0x{bits:0digits$x}", digits = usize::from(width.div_ceil(4))),
            uninitialised: input.origin == Origin::Uninitialised,
            location: input.call.and_then(|(function, loc)| {
                Some(self.own_place(&[symjit_explore::Call { function, loc }])?.1)
            }),
            fields: None,
            byte_of: (input.index.is_some() && width == 8).then_some((stem, bits as u8)),
        }
    }
}
