//! The values of a test, between JSON and bytes.

use serde_json::Value as Json;
use symjit_domains::semantics::Bits;

/// The type of a run of bytes, whose value is a string with one character for each.
pub const BYTES: &str = "bytes";
/// Many readers of JSON round a larger integer.
const MAX_EXACT: u64 = 1 << 53;

pub fn bytes_to_text(bytes: impl IntoIterator<Item = u8>) -> String {
    bytes.into_iter().map(char::from).collect()
}

pub fn text_to_bytes(text: &str) -> Result<Vec<u8>, String> {
    let byte = |c| u8::try_from(c).map_err(|_| format!("`{c}` is no byte: it is above \\u00ff"));
    text.chars().map(byte).collect()
}

/// One number of a type. What a JSON number cannot hold exactly is a string: in decimal, or for a NaN its bits.
pub fn encode(ty: &str, bits: Bits) -> Json {
    let float = |is_nan, text| if is_nan { format!("{:#x}", bits.value()) } else { text };
    match ty {
        "float" => {
            let number = f32::from_bits(bits.value() as u32);
            float(number.is_nan(), format!("{number:?}")).into()
        }
        "double" => {
            let number = f64::from_bits(bits.value());
            float(number.is_nan(), format!("{number:?}")).into()
        }
        _ if ty.starts_with('i') && bits.signed().unsigned_abs() < MAX_EXACT => {
            bits.signed().into()
        }
        _ if ty.starts_with('i') => bits.signed().to_string().into(),
        _ if bits.value() < MAX_EXACT => bits.value().into(),
        _ => bits.value().to_string().into(),
    }
}

/// The bytes of a value, lowest first.
pub fn decode(ty: &str, value: &Json) -> Result<Vec<u8>, String> {
    if ty == BYTES {
        return text_to_bytes(value.as_str().ok_or("the value of `bytes` must be a string")?);
    }
    let width = match ty {
        "bool" => Some(1),
        "float" => Some(32),
        "double" | "ptr" => Some(64),
        _ => ty.strip_prefix(['i', 'u']).and_then(|width| width.parse().ok()),
    };
    let width: u32 =
        width.filter(|width| (1..=64).contains(width)).ok_or(format!("`{ty}` is no type"))?;
    let mut bytes = Vec::new();
    for element in value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice) {
        let bits = number(ty, width, element).ok_or_else(|| format!("{element} is no `{ty}`"))?;
        bytes.extend(&bits.to_le_bytes()[..width.div_ceil(8) as usize]);
    }
    Ok(bytes)
}

fn number(ty: &str, width: u32, value: &Json) -> Option<u64> {
    let text = match value {
        Json::String(text) => text.clone(),
        Json::Number(number) => number.to_string(),
        Json::Bool(truth) if ty == "bool" => return Some((*truth).into()),
        _ => return None,
    };
    let (number, least): (i128, i128) = match (text.strip_prefix("0x"), ty) {
        (Some(digits), _) => (u64::from_str_radix(digits, 16).ok()?.into(), 0),
        (None, "float") => return Some(text.parse::<f32>().ok()?.to_bits().into()),
        (None, "double") => return Some(text.parse::<f64>().ok()?.to_bits()),
        (None, _) => (text.parse().ok()?, if ty.starts_with('i') { -1 << (width - 1) } else { 0 }),
    };
    (least..least + (1 << width))
        .contains(&number)
        .then_some(number as u64 & u64::MAX >> (64 - width))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_value_survives_its_text() {
        let mut random = fastrand::Rng::with_seed(6);
        let types = [
            ("bool", 1),
            ("i8", 8),
            ("u16", 16),
            ("i24", 24),
            ("i64", 64),
            ("u64", 64),
            ("float", 32),
            ("double", 64),
        ];
        for (ty, width) in types {
            let edges = [0, u64::MAX, 1 << (width - 1), 0x7f80_0000, 0x7ff0 << 48];
            for word in edges.into_iter().chain((0..500).map(|_| random.u64(..))) {
                let bits = Bits::new(word, width);
                let json = serde_json::from_str(&encode(ty, bits).to_string()).unwrap();
                let bytes = &bits.value().to_le_bytes()[..usize::from(width.div_ceil(8))];
                assert_eq!(decode(ty, &json).as_deref(), Ok(bytes), "{ty} {json}");
            }
        }
    }

    #[test]
    fn a_value_outside_its_type_is_refused() {
        for (ty, value) in [
            ("i8", "128"),
            ("u8", "-1"),
            ("bool", "2"),
            ("i32", "1.5"),
            ("i0", "0"),
            ("bytes", "\"€\""),
        ] {
            assert!(decode(ty, &serde_json::from_str(value).unwrap()).is_err(), "{ty} {value}");
        }
    }
}
