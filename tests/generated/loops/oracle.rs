//! Every state that such a program reaches.

use std::collections::BTreeSet;

use super::program::{Condition, ELEMENTS, Expr, Function, Program, Statement, VARIABLES, Width};

const MAX_STATES: usize = 70_000;
const MAX_CALLS: usize = 1 << 20;

pub type State = [u16; VARIABLES + ELEMENTS];
type States = BTreeSet<State>;

pub struct Oracle<'a> {
    function: &'a Function,
    width: Width,
    calls: usize,
    assumes_no_overflow: bool,
    /// Those in which the claim is made.
    pub claimed: States,
    /// Whether an index can be outside the array.
    pub has_fault: bool,
}

impl<'a> Oracle<'a> {
    /// `None` if there are too many states or calls.
    pub fn of(program: &'a Program, assumes_no_overflow: bool) -> Option<Self> {
        let mut oracle = Self {
            function: &program.function,
            width: program.width,
            calls: 0,
            assumes_no_overflow,
            claimed: States::new(),
            has_fault: false,
        };
        oracle.block(&program.main, [State::default()].into())?;
        (oracle.calls < MAX_CALLS).then_some(oracle)
    }

    /// `None` if the execution gets no further.
    fn value(&mut self, expr: &Expr, state: &State) -> Option<u16> {
        let (op, a, b) = match expr {
            Expr::Constant(value) => return Some(*value),
            Expr::Variable(variable) => return Some(state[*variable]),
            Expr::Element(index) => return Some(state[self.place(index, state)?]),
            Expr::Call(argument) => {
                return self.value(argument, state).and_then(|argument| self.call(argument));
            }
            Expr::Binary(op, left, right) => {
                (*op, self.value(left, state)?, self.value(right, state)?)
            }
        };
        let [x, y] = [a, b].map(|bits| self.width.number(bits, true));
        let exact = match op.trim_end_matches(" nsw") {
            "add" => x + y,
            "sub" => x - y,
            "mul" => x * y,
            "and" => x & y,
            "or" => x | y,
            "xor" => x ^ y,
            "sdiv" => x / y,
            "srem" => x % y,
            "shl" => x << y,
            "ashr" => x >> y,
            "lshr" => (a >> b).into(),
            "udiv" => (a / b).into(),
            _ => (a % b).into(),
        };
        let bits = exact as u16 & self.width.mask();
        (self.width.number(bits, true) == exact
            || !self.assumes_no_overflow
            || !op.ends_with("nsw"))
        .then_some(bits)
    }

    fn place(&mut self, index: &Expr, state: &State) -> Option<usize> {
        let index = usize::from(self.value(index, state)?);
        self.has_fault |= index >= ELEMENTS;
        (index < ELEMENTS).then_some(VARIABLES + index)
    }

    fn call(&mut self, argument: u16) -> Option<u16> {
        let (function, mut callers, mut frame) = (self.function, Vec::new(), State::default());
        frame[0] = argument;
        while !*self.outcomes(&function.stops, &frame).first()? {
            // With more calls than values, it never returns.
            (callers.len() <= 1 << self.width.0 && self.calls < MAX_CALLS).then_some(())?;
            self.calls += 1;
            callers.push(frame);
            frame[0] = self.value(&function.argument, &frame)?;
        }
        callers.into_iter().rev().try_fold(
            self.value(&function.base, &frame)?,
            |result, mut caller| {
                caller[1] = result;
                self.value(&function.result, &caller)
            },
        )
    }

    fn outcomes(&mut self, condition: &Condition, state: &State) -> Vec<bool> {
        let Condition::Compare(op, left, right) = condition else { return vec![false, true] };
        let Some((a, b)) =
            self.value(left, state).and_then(|a| Some((a, self.value(right, state)?)))
        else {
            return Vec::new();
        };
        let [a, b] = [a, b].map(|bits| self.width.number(bits, op.starts_with('s')));
        let order = a.cmp(&b);
        vec![match &op[op.len() - 2..] {
            "eq" => order.is_eq(),
            "ne" => order.is_ne(),
            "lt" => order.is_lt(),
            "le" => order.is_le(),
            "gt" => order.is_gt(),
            _ => order.is_ge(),
        }]
    }

    /// The states in which it is false, and those in which it is true.
    fn split(&mut self, condition: &Condition, states: States) -> [States; 2] {
        let mut sides = [States::new(), States::new()];
        for state in states {
            self.outcomes(condition, &state)
                .into_iter()
                .for_each(|side| _ = sides[usize::from(side)].insert(state));
        }
        sides
    }

    fn block(&mut self, statements: &[Statement], states: States) -> Option<States> {
        statements.iter().try_fold(states, |states, statement| self.statement(statement, states))
    }

    fn statement(&mut self, statement: &Statement, states: States) -> Option<States> {
        let with = |mut state: State, place: usize, value| {
            state[place] = value;
            state
        };
        Some(match statement {
            Statement::Assign(place, value) => states
                .into_iter()
                .filter_map(|state| Some(with(state, *place, self.value(value, &state)?)))
                .collect(),
            Statement::Input(place, mask) => states
                .into_iter()
                .flat_map(|state| (0..=*mask).map(move |value| with(state, *place, value)))
                .collect(),
            Statement::Store(index, value) => {
                let store = |state| {
                    self.value(value, &state)
                        .and_then(|value| Some(with(state, self.place(index, &state)?, value)))
                };
                states.into_iter().filter_map(store).collect()
            }
            Statement::If(condition, then, otherwise) => {
                let [failing, passing] = self.split(condition, states);
                &self.block(then, passing)? | &self.block(otherwise, failing)?
            }
            Statement::While(condition, body) => {
                let (mut seen, mut new, mut exits) = (states.clone(), states, States::new());
                while !new.is_empty() {
                    let [leaving, staying] = self.split(condition, new);
                    exits.extend(leaving);
                    new = self.block(body, staying)?;
                    new.retain(|&state| seen.insert(state));
                    (seen.len() <= MAX_STATES).then_some(())?;
                }
                exits
            }
            Statement::Claim => {
                self.claimed.extend(&states);
                states
            }
        })
    }
}
