//! What the words of a frame mean.

use std::num::NonZeroU32;
use std::rc::Rc;

use rustc_hash::FxHashMap;
use symjit_domains::semantics::Bits;
use symjit_domains::{Handle, Value};
use symjit_ir::interface::pair_contents;
use symjit_ir::{Entity, InstId, Module, SymbolId, TypeId, Types};
use symjit_jit::Frame;
use symjit_runtime::Describer;

/// A live scalar.
#[derive(Clone, Copy)]
pub struct Register {
    /// The position of its bits among the frame's words.
    pub position: usize,
    /// The value that it is, or is a part of.
    pub value: InstId,
    pub width: u8,
    pub is_pointer: bool,
    /// Whether a handle follows its bits.
    pub may_be_abstract: bool,
}

impl Register {
    /// What it holds in a frame.
    pub fn value(self, frame: &Frame) -> Value {
        self.handle(frame).map_or(
            Value::Concrete(Bits::new(frame.words()[self.position], self.width)),
            Value::Abstract,
        )
    }

    /// Changes one that may be abstract.
    pub fn set(self, frame: &mut Frame, value: Value) {
        let words = match value {
            Value::Concrete(bits) => [bits.value(), 0],
            Value::Abstract(handle) => [0, handle.0.get().into()],
        };
        frame.words_mut()[self.position..][..2].copy_from_slice(&words);
    }

    /// Its handle in a frame, if it is abstract there.
    pub fn handle(self, frame: &Frame) -> Option<Handle> {
        self.may_be_abstract
            .then(|| NonZeroU32::new(frame.words()[self.position + 1] as u32))?
            .map(Handle)
    }
}

/// Remembers the registers at each point.
#[derive(Default)]
pub struct Layouts(FxHashMap<(SymbolId, u32), Rc<[Register]>>);

impl Layouts {
    /// The registers of a frame, whose live values are `live`.
    pub fn of(&mut self, module: &Module, frame: &Frame, live: &[InstId]) -> &Rc<[Register]> {
        self.0.entry((frame.function(), frame.point())).or_insert_with(|| {
            let mut registers = Vec::new();
            if let Some(body) = module.body(frame.function()) {
                live.iter().for_each(|&value| {
                    add(&module.types, value, body.insts[value].ty, &mut registers)
                });
            }
            registers.into()
        })
    }

    /// Adds a frame to a description.
    pub fn describe(
        &mut self,
        module: &Module,
        frame: &Frame,
        live: &[InstId],
        describer: &mut Describer,
    ) {
        describer.word((frame.function().index() as u64) << 32 | u64::from(frame.point()));
        for register in self.of(module, frame, live).iter() {
            let bits = frame.words()[register.position];
            if register.is_pointer {
                describer.pointer(bits)
            } else {
                describer.word(bits)
            }
            if register.may_be_abstract {
                describer.handle(register.handle(frame));
            }
        }
    }
}

fn add(types: &Types, value: InstId, ty: TypeId, registers: &mut Vec<Register>) {
    let (contents, position) = (
        pair_contents(types, ty),
        registers.last().map_or(0, |last| last.position + 1 + usize::from(last.may_be_abstract)),
    );
    let scalar = contents.unwrap_or(ty);
    match types.scalar_width(scalar) {
        Some(width) => {
            registers.push(Register {
                position,
                value,
                width: width as u8,
                is_pointer: types.is_pointer(scalar),
                may_be_abstract: contents.is_some(),
            });
        }
        None => types
            .as_struct(ty)
            .iter()
            .flat_map(|results| &results.fields)
            .for_each(|&field| add(types, value, field, registers)),
    }
}
