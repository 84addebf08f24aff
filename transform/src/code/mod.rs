//! Helps any pass to write code: nested expressions that fold their constants, and walks over operands.

mod control;
mod cursor;
mod operands;
mod scalar;

pub use cursor::{Code, with_code};
pub use operands::{replace_operands, tainted};
pub use scalar::{Scalar, concatenate, limb_widths, repack, values};
