//! The tests of the parser, verifier, printer and linker. They share one binary, which links faster.

mod common;
mod compilers;
mod edited;
mod encodings;
mod files;
mod limits;
mod link;
mod mutation;
