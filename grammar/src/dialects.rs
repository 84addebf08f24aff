//! Names the cause when a text fails to parse because it is not the LLVM that we read.

use crate::Error;

const OLD: &str =
    "this is the syntax of LLVM 3.6 or earlier; compile the source again with clang 14 or later";
const DEMANGLED: &str = "the names in this text have been demangled, as Compiler Explorer and c++filt do; \
                         use the compiler's own output";

pub fn explain(error: Error, text: &str) -> Error {
    let line = text.lines().nth((error.line as usize).saturating_sub(1)).unwrap_or_default();
    let code = line.split([';', '"']).next().unwrap_or_default();
    match [(is_old(code), OLD), (is_demangled(code), DEMANGLED)].into_iter().find(|it| it.0) {
        Some((_, cause)) => Error { message: format!("{}: {cause}", error.message), ..error },
        None => error,
    }
}

/// Metadata was a type then, and `load` and `getelementptr` had only that of their pointer.
fn is_old(code: &str) -> bool {
    let starts_with_pointer = |keyword| {
        let operands = code.split_once(keyword).map(|(_, rest): (_, &str)| rest.split(',').next());
        operands.flatten().is_some_and(|first| first.contains("* %") || first.contains("* @"))
    };
    code.contains("= metadata !")
        || starts_with_pointer("= load ")
        || starts_with_pointer("getelementptr ")
}

/// A name has `::` or `<` in it, or a list of parameters before its arguments.
fn is_demangled(code: &str) -> bool {
    code.split_once(['@', '$']).is_some_and(|(_, rest)| {
        let after_name = rest.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_');
        after_name.starts_with("::")
            || after_name.starts_with('<')
            || after_name.starts_with(" for ")
            || rest.starts_with("operator")
            || rest.contains(")(")
            || code.starts_with('$') && after_name.starts_with('(')
    })
}
