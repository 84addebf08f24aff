//! The intermediate representation: LLVM's, plus abstract types and operations.
//!
//! This crate must not know how text is parsed, how code is run, or what any domain is.

pub mod abi;
mod arena;
mod body;
mod build;
pub mod cfg;
mod constant;
mod debug;
pub mod host_float;
mod inst;
pub mod interface;
mod layout;
pub mod link;
pub mod liveness;
mod module;
pub mod print;
mod source_types;
mod target;
mod types;
pub mod verify;

pub use arena::{Arena, Entity, SideTable};
pub use body::{Block, BlockId, Body};
pub use build::{Builder, Rewrite, rewrite};
pub use constant::{ConstId, Constant, ConstantKind, Constants};
pub use debug::{
    DebugInfo, Location, Scope, ScopeId, Signedness, SourceLoc, SourceLocId, SourceVariable,
    SourceVariableId,
};
pub use inst::*;
pub use layout::{DataLayout, StructLayout};
pub use module::{Function, Linkage, Module, Symbol, SymbolId, SymbolKind, Variable};
pub use source_types::{
    MetadataRef, SourceKind, SourceMember, SourceType, SourceTypeId, SourceTypes,
};
pub use target::{Architecture, System, Target};
pub use types::{FloatKind, FunctionType, StructId, StructType, Type, TypeId, Types};
