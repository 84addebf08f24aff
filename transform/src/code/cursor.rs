//! A shared handle on a [`Builder`], so that expansions can be written as nested expressions.

use std::cell::{RefCell, RefMut};

use symjit_ir::{Builder, TypeId};

/// The place where new instructions go.
#[derive(Clone, Copy)]
pub struct Code<'c>(&'c RefCell<Builder<'c>>);

/// Lets `write` add code at the builder's place.
pub fn with_code<R>(builder: &mut Builder, write: impl for<'c> FnOnce(Code<'c>) -> R) -> R {
    let (block, loc) = (builder.block, builder.loc);
    let shared = RefCell::new(Builder { module: builder.module, body: builder.body, block, loc });
    let result = write(Code(&shared));
    builder.block = shared.borrow().block;
    result
}

impl<'c> Code<'c> {
    /// The builder. Let go of it before using a [`Scalar`].
    pub fn builder(self) -> RefMut<'c, Builder<'c>> {
        self.0.borrow_mut()
    }

    pub fn int_type(self, width: u32) -> TypeId {
        self.builder().module.types.int(width)
    }

    pub fn width_of(self, ty: TypeId) -> u32 {
        self.builder().module.types.scalar_width(ty).unwrap_or(0)
    }
}
