//! Reads LLVM text into a [`Module`].
//!
//! [`decode`] turns bytes into text. The lexer cuts that into tokens, and passes over whatever we need not
//! understand. The grammar in `syntax.lalrpop` calls on `read`, which builds the module in the same pass, so
//! there is no syntax tree and nothing recurses on the input.
//!
//! This crate must not know what becomes of a module.
//!
//! ```
//! let text = symjit_grammar::decode(b"define i32 @main() {\r\n  ret i32 0\r\n}")?;
//! let module = symjit_grammar::parse("main.ll", &text)?;
//! assert!(module.lookup("main").is_some());
//! # Ok::<(), symjit_grammar::Error>(())
//! ```

mod decode;
mod dialects;
mod error;
mod expected;
mod lexer;
mod read;
mod scan;
mod token;

lalrpop_util::lalrpop_mod!(
    #[allow(clippy::all, missing_docs)]
    syntax
);

use symjit_ir::Module;
use symjit_ir::verify::verify;

pub use decode::decode;
pub use error::Error;
use error::{Cursor, Problem};
use read::Reader;
pub use read::TypeReader;

/// The most bytes that one file may have.
pub const MAX_FILE_SIZE: usize = 1 << 30;

/// Parses and verifies a module. `unit_name` is what its locations call the text.
///
/// # Errors
/// The first thing that is wrong with the text.
pub fn parse(unit_name: &str, text: &str) -> Result<Module, Error> {
    let (module, struct_definitions) = read(unit_name, text)?;
    let Err(error) = verify(&module) else { return Ok(module) };
    Err(match error.unused_struct {
        Some(id) => Problem::new(struct_definitions[id], error.message).locate(text),
        None => Error { line: error.loc.line, column: error.loc.column, message: error.message },
    })
}

/// Parses a module that is known to pass the verifier.
///
/// # Errors
/// The first thing that is wrong with its syntax or names.
pub fn parse_trusted(unit_name: &str, text: &str) -> Result<Module, Error> {
    Ok(read(unit_name, text)?.0)
}

fn read(unit_name: &str, text: &str) -> Result<(Module, read::StructDefinitions), Error> {
    let _span = tracing::info_span!("parse", unit = unit_name, bytes = text.len()).entered();
    decode::check_size(text.len())?;
    let mut reader = Reader::new(unit_name, Cursor::new(text));
    let mut lexer = lexer::Lexer::new(text);
    match syntax::ModuleParser::new().parse(&mut reader, &mut lexer) {
        Ok(()) => reader.finish(),
        Err(error) => Err(expected::explain(error, text, lexer.previous_word())),
    }
    .map_err(|problem| dialects::explain(problem.locate(text), text))
}
