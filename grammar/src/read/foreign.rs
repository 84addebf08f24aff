//! What we read and print but cannot run: `asm goto`, Windows exceptions, variadic thunks, signed pointers.

use symjit_ir::{BlockId, Call, Foreign, Op, Piece, TypeId, Value};

use super::{Reader, Typed, plain_call};
use crate::error::{Offset, Result};

/// Where an exception goes on to.
#[derive(Clone, Copy)]
pub(crate) enum Unwind {
    ToCaller,
    To(BlockId),
}

/// The text of an instruction after its opcode.
#[derive(Default)]
struct Pieces(Vec<Piece>);

impl Pieces {
    fn piece(mut self, piece: Piece) -> Self {
        self.0.push(piece);
        self
    }

    fn text(self, text: &str) -> Self {
        self.piece(Piece::Text(text.into()))
    }

    fn value(self, value: Value) -> Self {
        self.piece(Piece::Value(value))
    }

    fn target(self, block: BlockId) -> Self {
        self.piece(Piece::Successor(block))
    }

    fn list<T: Copy>(self, items: &[T], add: impl Fn(Self, T) -> Self) -> Self {
        items.iter().enumerate().fold(self, |pieces, (index, &item)| {
            add(if index == 0 { pieces } else { pieces.text(", ") }, item)
        })
    }

    fn operands(self, reader: &Reader, values: &[Value]) -> Self {
        self.list(values, |pieces, value| {
            pieces.piece(Piece::Type(reader.type_of(value))).text(" ").value(value)
        })
    }

    /// A call, up to its last argument.
    fn call(self, reader: &Reader, call: &Call) -> Self {
        self.piece(Piece::Type(call.signature))
            .text(" ")
            .value(call.callee)
            .text("(")
            .operands(reader, &call.args)
    }

    fn unwind(self, unwind: Unwind) -> Self {
        match unwind {
            Unwind::ToCaller => self.text(" unwind to caller"),
            Unwind::To(block) => self.text(" unwind ").target(block),
        }
    }

    fn instruction(self, opcode: &'static str) -> Op {
        Op::Foreign(Box::new(Foreign { opcode, pieces: self.0, is_terminator: false }))
    }

    fn terminator(self, opcode: &'static str) -> Op {
        Op::Foreign(Box::new(Foreign { opcode, pieces: self.0, is_terminator: true }))
    }
}

impl Reader<'_> {
    pub(crate) fn call_branch(
        &self,
        at: Offset,
        call: Option<Typed>,
        normal: BlockId,
        others: Vec<BlockId>,
    ) -> Result<Typed> {
        let (call, ty) = plain_call(at, call)?;
        let pieces = Pieces::default().call(self, &call).text(") to ").target(normal);
        Ok((pieces.text(" [").list(&others, Pieces::target).text("]").terminator("callbr"), ty))
    }

    /// A call that passes on the caller's own variadic arguments.
    pub(super) fn forwarding_call(&self, call: &Call) -> Op {
        let end = if call.args.is_empty() { "...)" } else { ", ...)" };
        Pieces::default().call(self, call).text(end).instruction("musttail call")
    }

    pub(crate) fn catch_switch(
        &mut self,
        parent: Value,
        handlers: Vec<BlockId>,
        unwind: Unwind,
    ) -> Typed {
        let pieces = Pieces::default()
            .text("within ")
            .value(parent)
            .text(" [")
            .list(&handlers, Pieces::target);
        (pieces.text("]").unwind(unwind).terminator("catchswitch"), self.foreign_type("token"))
    }

    pub(crate) fn pad(&mut self, opcode: &'static str, parent: Value, args: Vec<Value>) -> Typed {
        let pieces =
            Pieces::default().text("within ").value(parent).text(" [").operands(self, &args);
        (pieces.text("]").instruction(opcode), self.foreign_type("token"))
    }

    pub(crate) fn catch_return(&self, pad: Value, target: BlockId) -> Op {
        Pieces::default()
            .text("from ")
            .value(pad)
            .text(" to ")
            .target(target)
            .terminator("catchret")
    }

    pub(crate) fn cleanup_return(&self, pad: Value, unwind: Unwind) -> Op {
        Pieces::default().text("from ").value(pad).unwind(unwind).terminator("cleanupret")
    }

    /// The constant `ptrauth (...)`.
    pub(crate) fn signed_pointer(&self, operands: Vec<Value>) -> Typed {
        let ty = operands.first().map_or(TypeId::PTR, |&pointer| self.type_of(pointer));
        (Pieces::default().operands(self, &operands).instruction("ptrauth"), ty)
    }
}
