//! Tests the operands of a call that is expanded in place. The verifier does not know what each one takes.

use symjit_ir::Type;

use super::split::Operand;
use super::{Result, unsupported};

pub fn malformed<T>() -> Result<T> {
    unsupported("declared with unexpected types")
}

/// Whether the operands, or their lanes, are as `pattern` says, which has a letter for each:
/// `i` an integer and `f` a float, both of the same type as the first operand; `n` any integer;
/// `b` an `i1`; `p` a pointer; `?` any of those. A final `*` accepts further operands.
pub fn matches(args: &[Operand], pattern: &str) -> bool {
    let letters = pattern.trim_end_matches('*');
    let fits = |(letter, arg): (char, &Operand)| match (letter, &arg.element) {
        ('i', Type::Int(_)) | ('f', Type::Float(_)) => arg.element == args[0].element,
        ('n' | '?', Type::Int(_)) | ('b', Type::Int(1)) => true,
        ('p' | '?', Type::Ptr { .. }) | ('?', Type::Float(_)) => true,
        _ => false,
    };
    (args.len() == letters.len() || (args.len() > letters.len() && pattern.ends_with('*')))
        && letters.chars().zip(args).all(fits)
}
