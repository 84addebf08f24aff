//! The values of numbers, conditions and places.

use super::state::{Frame, Location, Shadow, State, Word};
use super::{Halt, Oracle};
use crate::ast::*;

impl Oracle<'_> {
    pub fn wrap(&self, value: u8) -> u8 {
        value % (1 << self.program.bits)
    }

    pub fn number(&self, frame: &Frame, number: &Number) -> Word {
        match number {
            Number::Constant(value) => Word::clean(*value),
            Number::Variable(variable) => frame.numbers[*variable],
            Number::Select(condition, sides) => {
                let condition = self.condition(frame, condition);
                let side = self.number(frame, &sides[usize::from(condition.value == 0)]);
                if condition.shadow == Shadow::Clean {
                    side
                } else {
                    Word { shadow: Shadow::Doubtful, ..side }
                }
            }
            Number::Binary(operator, operands) => {
                let [left, right] = operands.each_ref().map(|operand| self.number(frame, operand));
                let (shadow, left, right) =
                    (left.shadow.mix(right.shadow), left.value, right.value);
                let value = self.wrap(match operator {
                    Operator::Add => left + right,
                    Operator::Sub => left.wrapping_sub(right),
                    Operator::Mul => left * right,
                    Operator::And => left & right,
                    Operator::Or => left | right,
                    Operator::Xor => left ^ right,
                });
                Word { value, shadow }
            }
        }
    }

    /// 1 if it holds, and 0 if not.
    pub fn condition(&self, frame: &Frame, condition: &Condition) -> Word {
        let (relation, left, right) = match condition {
            Condition::Differ(_, left, right) => {
                return Word::clean((frame.pointer(*left) != frame.pointer(*right)).into());
            }
            Condition::Compare(relation, left, right) => {
                (relation, self.number(frame, left), self.number(frame, right))
            }
        };
        let shadow = match (relation, left.shadow, right.shadow) {
            (Relation::Eq | Relation::Ne, Shadow::Whole, Shadow::Clean) => Shadow::Whole,
            _ => left.shadow.mix(right.shadow),
        };
        let (left, right, sign) = (left.value, right.value, 1u64 << (self.program.width - 1));
        let holds = match relation {
            Relation::Eq => left == right,
            Relation::Ne => left != right,
            Relation::Ult => left < right,
            Relation::Uge => left >= right,
            Relation::Slt => u64::from(left) ^ sign < u64::from(right) ^ sign,
        };
        Word { value: holds.into(), shadow }
    }

    /// The value of a number that must be initialised.
    pub fn require(&mut self, word: Word) -> Result<u8, Halt> {
        match word.shadow {
            Shadow::Clean => {}
            Shadow::Doubtful => self.suspect("uninit"),
            Shadow::Whole => return Err(Halt::Fault("uninit")),
        }
        Ok(word.value)
    }

    /// The value of a number whose shadow may matter in a way that is not followed.
    pub fn doubt(&mut self, word: Word) -> u8 {
        if word.shadow != Shadow::Clean {
            self.suspect("uninit");
        }
        word.value
    }

    pub fn compute(
        &mut self,
        operator: PartialOperator,
        [left, right]: [Word; 2],
    ) -> Result<Word, Halt> {
        use PartialOperator::*;
        let half = 1 << (self.program.bits - 1);
        let [a, b] = [left, right].map(|word| (i32::from(word.value) ^ half) - half);
        if matches!(operator, SignedDiv | UnsignedDiv | UnsignedRem) && self.require(right)? == 0 {
            return Err(Halt::Fault("div"));
        }
        let shadow = left.shadow.mix(right.shadow);
        let exact = match operator {
            SignedAdd => a + b,
            SignedSub => a - b,
            SignedMul => a * b,
            SignedDiv => a / b,
            UnsignedDiv => return Ok(Word { value: left.value / right.value, shadow }),
            UnsignedRem => return Ok(Word { value: left.value % right.value, shadow }),
        };
        let result = Word { value: self.wrap(exact as u8), shadow };
        let check = if let SignedDiv = operator { "div" } else { "overflow" };
        if check == "div" || self.checks.contains(check) {
            // The test for overflow is itself a branch.
            self.doubt(result);
            if !(-half..half).contains(&exact) {
                return Err(Halt::Fault(check));
            }
        }
        Ok(result)
    }

    pub fn locate(
        &mut self,
        state: &State,
        frame: &Frame,
        place: &Place,
    ) -> Result<Location, Halt> {
        let mut within = |index, len| {
            let index = usize::from(self.require(self.number(frame, index))?);
            if index < len { Ok(index) } else { Err(Halt::Fault("memory")) }
        };
        Ok(match place {
            Place::Global(index) => Location::Global(*index),
            Place::Element(index) => Location::Global(GLOBALS + within(index, ELEMENTS)?),
            Place::Field(cell, index) => {
                let index = within(index, FIELDS)?;
                Location::Field(state.live(frame.pointer(*cell))?, index)
            }
        })
    }
}
