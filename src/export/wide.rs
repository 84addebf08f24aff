//! Numbers of more than 64 bits. A test has one input for each of their parts, and other tools want them whole.

use rustc_apfloat::Float;
use rustc_apfloat::ieee::{Quad, X87DoubleExtended};
use symjit_ir::{FloatKind, Type};

use crate::Program;
use crate::testing::{Source, TestFile, TestInput};

const NONDET: &str = "__VERIFIER_nondet_";

/// What the program gets from one call.
pub struct Whole<'a> {
    pub name: &'a str,
    /// One input, or the two parts of a wide number with the lower first.
    pub parts: &'a [TestInput],
}

/// The inputs that a test has for the program itself, with the parts of each wide number together.
pub fn wholes(test: &TestFile) -> Vec<Whole<'_>> {
    let (mut wholes, mut rest) = (Vec::new(), &test.inputs[..]);
    while let [first, others @ ..] = rest {
        let shared = others.first().and_then(|second| shared_name(first, second));
        let (parts, later) = rest.split_at(1 + usize::from(shared.is_some()));
        if !test.is_allocation(first) {
            wholes.push(Whole { name: shared.unwrap_or(&first.name), parts });
        }
        rest = later;
    }
    wholes
}

/// The name of the number that two inputs are the parts of. Legalisation names each part after its bits or, where
/// the compiler returns the number as a pair, after its place in that.
fn shared_name<'a>(low: &'a TestInput, high: &TestInput) -> Option<&'a str> {
    let is_integer = |input: &TestInput| input.is_scalar() && input.ty.starts_with(['i', 'u']);
    (is_integer(low) && is_integer(high) && low.bytes().len() == 8).then_some(())?;
    let stem = |first: &str, second: &str| {
        let stem = low.name.strip_suffix(first)?;
        (high.name.strip_suffix(second) == Some(stem)).then_some(stem)
    };
    let top = 63 + high.ty[1..].parse::<u32>().ok()?;
    let is_pair = |stem: &&str| top == 127 && stem.starts_with(NONDET) && stem.ends_with("128");
    stem("[63:0]", &format!("[{top}:64]")).or_else(|| stem("[0]", "[1]").filter(is_pair))
}

impl Whole<'_> {
    pub fn source(&self) -> Source {
        self.parts[0].source
    }

    /// Its bytes as they lie in memory, where a wide number is padded to 16.
    pub fn bytes(&self) -> Vec<u8> {
        let mut bytes: Vec<_> = self.parts.iter().flat_map(TestInput::bytes).collect();
        if self.parts.len() > 1 {
            bytes.resize(16, 0);
        }
        bytes
    }

    /// A wide number in decimal. A test does not say whether it is a float, so that is taken from what the
    /// program declares. There is no answer if that leaves a doubt, or if no text gives these bits back.
    pub fn decimal(&self, program: &Program) -> Option<String> {
        let [_, high] = self.parts else { return None };
        let bits = u128::from_le_bytes(self.bytes().try_into().ok()?);
        let width = 64 + high.ty[1..].parse::<u32>().ok()?;
        let module = &program.module;
        let nondets = module.symbols.iter().filter(|(_, symbol)| symbol.name.starts_with(NONDET));
        let results: Vec<_> = nondets
            .filter_map(|(id, _)| Some(&module.types[module.signature(id)?.result]))
            .collect();
        let kind = if width == 80 { FloatKind::X86Fp80 } else { FloatKind::Fp128 };
        let may_be_float = matches!(width, 80 | 128) && results.contains(&&Type::Float(kind));
        match (may_be_float && !self.name.ends_with("int128"), width) {
            (true, _) if results.contains(&&Type::Int(width)) => None,
            (true, 80) => float::<X87DoubleExtended>(bits),
            (true, _) => float::<Quad>(bits),
            (false, _) if high.ty.starts_with('u') => Some(bits.to_string()),
            (false, _) => Some(((bits << (128 - width)) as i128 >> (128 - width)).to_string()),
        }
    }
}

fn float<F: Float>(bits: u128) -> Option<String> {
    let number = F::from_bits(bits);
    (number.to_bits() == bits).then(|| number.to_string())
}
