//! Writes the code that computes a number, a condition or an address. Each method gives the name of its result.

use super::Emitter;
use crate::ast::*;

impl Emitter<'_> {
    pub fn resize(&mut self, value: String, from: u32, to: u32) -> String {
        let cast = if from < to { "zext" } else { "trunc" };
        if from == to { value } else { self.value(format!("{cast} i{from} {value} to i{to}")) }
    }

    /// The number in the low bits of a value of width `from`.
    pub fn narrow(&mut self, value: String, from: u32) -> String {
        let &Program { bits, width, .. } = self.program;
        let value = self.resize(value, from, width);
        if bits == width {
            value
        } else {
            self.value(format!("and i{width} {value}, {}", (1 << bits) - 1))
        }
    }

    pub fn number_as(&mut self, number: &Number, width: u32) -> String {
        let value = self.number(number);
        self.resize(value, self.program.width, width)
    }

    pub fn number(&mut self, number: &Number) -> String {
        let width = self.program.width;
        match number {
            Number::Constant(value) => value.to_string(),
            Number::Variable(variable) => self.value(format!("load i{width}, ptr %v{variable}")),
            Number::Binary(operator, operands) => {
                let [left, right] = operands.each_ref().map(|operand| self.number(operand));
                let name = ["add", "sub", "mul", "and", "or", "xor"][*operator as usize];
                let result = self.value(format!("{name} i{width} {left}, {right}"));
                self.narrow(result, width)
            }
            Number::Select(condition, sides) => {
                let condition = self.condition(condition);
                let [then, otherwise] = sides.each_ref().map(|side| self.number(side));
                self.value(format!("select i1 {condition}, i{width} {then}, i{width} {otherwise}"))
            }
        }
    }

    pub fn condition(&mut self, condition: &Condition) -> String {
        match condition {
            Condition::Differ(comparison, left, right) => {
                self.compare_addresses(*comparison, ["ne", "ne"], [*left, *right])
            }
            Condition::Compare(relation, left, right) => {
                let (left, right) = (self.number(left), self.number(right));
                let name = ["eq", "ne", "ult", "uge", "slt"][*relation as usize];
                self.value(format!("icmp {name} i{} {left}, {right}", self.program.width))
            }
        }
    }

    pub fn pointer(&mut self, pointer: Pointer) -> String {
        match pointer {
            Pointer::Null => "null".into(),
            Pointer::Variable(variable) => self.value(format!("load ptr, ptr %p{variable}")),
            Pointer::RoundTrip(variable) => {
                let pointer = self.pointer(Pointer::Variable(variable));
                let integer = self.value(format!("ptrtoint ptr {pointer} to {}", self.word));
                self.value(format!("inttoptr {} {integer} to ptr", self.word))
            }
            Pointer::GlobalCell => "@cell".into(),
        }
    }

    pub fn address(&mut self, place: &Place) -> String {
        let (start, index) = match place {
            Place::Global(index) => return format!("@g{index}"),
            Place::Element(index) => (format!("i{}, ptr @array", self.stored_width), index),
            Place::Field(cell, index) => {
                (format!("%cell, ptr {}, i64 0, i32 1", self.pointer(*cell)), index)
            }
        };
        let index = self.number_as(index, 64);
        self.value(format!("getelementptr inbounds {start}, i64 {index}"))
    }

    /// The first predicate is for two addresses, and the second for their difference and zero.
    pub fn compare_addresses(
        &mut self,
        comparison: Comparison,
        [direct, with_zero]: [&str; 2],
        pointers: [Pointer; 2],
    ) -> String {
        let pointers = pointers.map(|pointer| self.pointer(pointer));
        if let Comparison::Pointers = comparison {
            return self.value(format!("icmp {direct} ptr {}, {}", pointers[0], pointers[1]));
        }
        let word = self.word;
        let [left, right] =
            pointers.map(|pointer| self.value(format!("ptrtoint ptr {pointer} to {word}")));
        if let Comparison::Integers = comparison {
            return self.value(format!("icmp {direct} {word} {left}, {right}"));
        }
        let difference = self.value(format!("sub {word} {left}, {right}"));
        self.value(format!("icmp {with_zero} {word} {difference}, 0"))
    }

    pub fn compute(&mut self, operator: PartialOperator, operands: &[Number; 2]) -> String {
        let &Program { bits, width, .. } = self.program;
        let name = ["add nsw", "sub nsw", "mul nsw", "sdiv", "udiv", "urem"][operator as usize];
        let operands = operands.each_ref().map(|operand| self.number(operand));
        if let PartialOperator::SignedAdd | PartialOperator::SignedSub = operator {
            // In the top bits of the wide type, a sum overflows just when the narrow one does.
            let shift = width - bits;
            let [left, right] =
                operands.map(|value| self.value(format!("shl i{width} {value}, {shift}")));
            let result = self.value(format!("{name} i{width} {left}, {right}"));
            return self.value(format!("lshr i{width} {result}, {shift}"));
        }
        let [left, right] = operands.map(|value| self.resize(value, width, bits));
        let result = self.value(format!("{name} i{bits} {left}, {right}"));
        self.resize(result, bits, width)
    }
}
