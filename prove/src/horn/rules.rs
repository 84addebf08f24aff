//! Reads a clause over the integers, so that each of its executions is a solution.
//!
//! A value is congruent to a sum. Read as a number, it is that sum less some *laps* of 2ⁿ, which are one more unknown.
//! That is exact. An operation that is not linear gives a new unknown, of which only a little is said.

use rustc_hash::FxHashMap;
use symjit_solver::semantics::{BinaryOp, Comparison, Op, shift_mask};

use super::{Application, Clause, Expr, Node, System};
use crate::certificate::Split;
use crate::effort::Result;
use crate::integers::{Formula, Linear, Polyhedron, Unknown, times};

/// A remainder by no more than this is worth a case for each value.
const MAX_RESIDUES: i128 = 8;

pub struct Call {
    pub predicate: usize,
    pub arguments: Vec<Linear>,
    /// The same as if nothing wrapped. It is only a hint.
    pub unwrapped: Vec<Linear>,
}

pub struct Rule {
    /// The least and the greatest value of each unknown.
    pub ranges: Vec<(i128, i128)>,
    pub body: Vec<Call>,
    pub condition: Formula,
    pub head: Option<Call>,
    /// What the path tests, as if nothing wrapped. It is only a hint.
    pub tests: Vec<Split>,
}

impl Rule {
    /// All values of its unknowns.
    pub fn space(&self) -> Polyhedron {
        Polyhedron::new(self.ranges.len() as Unknown)
    }
}

pub fn rules(system: &System) -> Result<Vec<Rule>> {
    system.clauses.iter().map(|clause| Reader::new(system).rule(clause)).collect()
}

pub fn range_of(width: u8, is_signed: bool) -> (i128, i128) {
    let least = if is_signed { -1 << (width - 1) } else { 0 };
    (least, least + (1 << width) - 1)
}

struct Reader<'a> {
    system: &'a System,
    ranges: Vec<(i128, i128)>,
    definitions: Vec<Formula>,
    tests: Vec<Split>,
    sums: FxHashMap<Expr, Linear>,
    truths: FxHashMap<(Expr, bool), Formula>,
    /// By dividend, divisor and whether it is rounded towards zero.
    quotients: FxHashMap<(Linear, i128, bool), Linear>,
    products: FxHashMap<[Linear; 2], Linear>,
    numbers: FxHashMap<(Linear, (i128, i128)), Linear>,
    /// What each unknown would be if nothing wrapped.
    unwrapped: Vec<Linear>,
}

impl<'a> Reader<'a> {
    fn new(system: &'a System) -> Self {
        let (ranges, definitions, tests, sums, truths, quotients, products, numbers, unwrapped) =
            Default::default();
        Self {
            system,
            ranges,
            definitions,
            tests,
            sums,
            truths,
            quotients,
            products,
            numbers,
            unwrapped,
        }
    }

    fn rule(mut self, clause: &Clause) -> Result<Rule> {
        let body = clause.body.iter().map(|it| self.call(it)).collect::<Result<_>>()?;
        let guards: Vec<_> =
            clause.guards.iter().map(|&guard| self.truth(guard, true)).collect::<Result<_>>()?;
        let head = clause.head.as_ref().map(|it| self.call(it)).transpose()?;
        let condition = Formula::all(guards.into_iter().chain(self.definitions));
        Ok(Rule { ranges: self.ranges, body, condition, head, tests: self.tests })
    }

    fn call(&mut self, &Application { predicate, ref arguments }: &Application) -> Result<Call> {
        let pairs = arguments.iter().zip(&self.system.predicates[predicate].parameters);
        let numbers = pairs
            .map(|(&argument, parameter)| self.number(argument, parameter.is_signed))
            .collect::<Result<_>>()?;
        let unwrapped =
            arguments.iter().map(|&argument| self.hint(argument)).collect::<Result<_>>()?;
        Ok(Call { predicate, arguments: numbers, unwrapped })
    }

    fn unconstrained(&mut self, range: (i128, i128)) -> Linear {
        let unknown = Linear::unknown(self.ranges.len() as Unknown);
        self.ranges.push(range);
        self.unwrapped.push(unknown.clone());
        unknown
    }

    fn fresh(&mut self, (least, most): (i128, i128)) -> Result<Linear> {
        let unknown = self.unconstrained((least, most));
        self.definitions.push(Formula::between(&unknown, least, most)?);
        Ok(unknown)
    }

    fn range(&self, sum: &Linear) -> Result<(i128, i128)> {
        sum.range(|unknown| self.ranges[unknown as usize])
    }

    fn is_signed(&self, expr: Expr) -> bool {
        !self.system.unsigned.contains(&expr)
    }

    /// The quotient by a positive number, rounded down or else towards zero.
    fn quotient(&mut self, dividend: &Linear, divisor: i128, truncates: bool) -> Result<Linear> {
        let (least, most) = self.range(dividend)?;
        let key = (dividend.clone(), divisor, truncates && least < 0);
        let range = if key.2 {
            (least / divisor, most / divisor)
        } else {
            (least.div_euclid(divisor), most.div_euclid(divisor))
        };
        if range.0 == range.1 || divisor == 1 {
            return Ok(if divisor == 1 { key.0 } else { Linear::constant(range.0) });
        }
        if let Some(known) = self.quotients.get(&key) {
            return Ok(known.clone());
        }
        let quotient = self.fresh(range)?;
        let rest = dividend.plus(&quotient, -divisor)?;
        let upwards = Formula::between(&rest, 0, divisor - 1)?;
        self.definitions.push(if key.2 {
            let downwards = Formula::all([
                Formula::at_most(dividend, -1)?,
                Formula::between(&rest, 1 - divisor, 0)?,
            ]);
            Formula::any([Formula::all([Formula::at_least(dividend, 0)?, upwards]), downwards])
        } else {
            upwards
        });
        self.quotients.insert(key, quotient.clone());
        Ok(quotient)
    }

    /// The value of an expression.
    fn number(&mut self, expr: Expr, is_signed: bool) -> Result<Linear> {
        let (sum, width) = (self.sum(expr)?, self.system.exprs.width(expr));
        let key = (sum.clone(), range_of(width, is_signed));
        let (rank, lap) = (sum.offset(-key.1.0)?, 1 << width);
        let (first, last) =
            self.range(&rank).map(|range| (range.0.div_euclid(lap), range.1.div_euclid(lap)))?;
        if first == last {
            return sum.offset(times(-first, lap)?);
        }
        if let Some(known) = self.numbers.get(&key) {
            return Ok(known.clone());
        }
        // An unknown of its own has a tighter range than the sum, which spares later laps.
        let number = self.fresh(key.1)?;
        let excess = sum.plus(&number, -1)?;
        // The simplex method soon overflows on factors of 2⁶⁴, so a few such laps are cases instead.
        let definition = if width > 32 && last - first < 4 {
            Formula::Any(
                (first..=last)
                    .map(|laps| Formula::equal(&excess, times(laps, lap)?))
                    .collect::<Result<_>>()?,
            )
        } else {
            Formula::Zero(excess.plus(&self.quotient(&rank, lap, false)?, -lap)?)
        };
        self.definitions.push(definition);
        self.unwrapped[number.terms[0].0 as usize] =
            sum.of(&self.unwrapped).unwrap_or(number.clone());
        self.numbers.insert(key, number.clone());
        Ok(number)
    }

    /// The same as if nothing wrapped.
    fn hint(&mut self, expr: Expr) -> Result<Linear> {
        self.sum(expr)?.of(&self.unwrapped)
    }

    /// A sum that equals it but for whole laps.
    fn sum(&mut self, expr: Expr) -> Result<Linear> {
        if let Some(known) = self.sums.get(&expr) {
            return Ok(known.clone());
        }
        let width = self.system.exprs.width(expr);
        let found = match self.system.exprs[expr] {
            Node::Constant(bits) => Some(Linear::constant(bits.signed().into())),
            Node::Variable(_) => None,
            Node::Apply(..) if width == 1 && self.is_connective(expr) => {
                let bit = self.fresh((0, 1))?;
                Some(self.choice(expr, bit, [Linear::constant(1), Linear::constant(0)])?)
            }
            Node::Apply(op, operands) => self.operation(expr, op, operands)?,
        };
        // A sum that is too large to compute with is as good as unknown.
        let sum = match found
            .filter(|sum| self.range(sum).is_ok_and(|range| range.1 - range.0 < 1 << 100))
        {
            Some(sum) if sum.terms.iter().any(|term| term.1.abs() > 1 << width) => {
                sum.modulo(1 << width)
            }
            Some(sum) => sum,
            None => self.fresh(range_of(width, self.is_signed(expr)))?,
        };
        self.sums.insert(expr, sum.clone());
        Ok(sum)
    }

    fn choice(
        &mut self,
        condition: Expr,
        result: Linear,
        [then, otherwise]: [Linear; 2],
    ) -> Result<Linear> {
        let mut side = |holds, value: &Linear| {
            Ok(Formula::all([
                self.truth(condition, holds)?,
                Formula::Zero(result.plus(value, -1)?),
            ]))
        };
        let sides = [side(true, &then)?, side(false, &otherwise)?];
        self.definitions.push(Formula::any(sides));
        Ok(result)
    }

    fn operation(&mut self, expr: Expr, op: Op, [a, b, c]: [Expr; 3]) -> Result<Option<Linear>> {
        Ok(Some(match op {
            Op::Binary(op) => return self.binary(expr, op, a, b),
            Op::ZeroExtend(_) => self.number(a, false)?,
            Op::SignExtend(_) => self.number(a, true)?,
            Op::Extract { low: 0, .. } => self.sum(a)?,
            Op::Select => {
                let is_signed = self.is_signed(expr);
                let sides = [self.number(b, is_signed)?, self.number(c, is_signed)?];
                let (then, otherwise) = (self.range(&sides[0])?, self.range(&sides[1])?);
                let result = self.fresh((then.0.min(otherwise.0), then.1.max(otherwise.1)))?;
                self.choice(a, result, sides)?
            }
            _ => return Ok(None),
        }))
    }

    fn binary(&mut self, expr: Expr, op: BinaryOp, a: Expr, b: Expr) -> Result<Option<Linear>> {
        use BinaryOp::*;
        let (exprs, width) = (&self.system.exprs, self.system.exprs.width(expr));
        let (a, b) = if matches!(op, Mul | And | Or | Xor) && exprs.as_constant(a).is_some() {
            (b, a)
        } else {
            (a, b)
        };
        let is_signed = matches!(op, SDiv | SRem | AShr);
        let amount =
            |bits: u64| Some(bits & shift_mask(width)).filter(|&amount| amount < width.into());
        Ok(Some(match (op, exprs.as_constant(b)) {
            (Add, _) => self.sum(a)?.plus(&self.sum(b)?, 1)?,
            (Sub, _) => self.sum(a)?.plus(&self.sum(b)?, -1)?,
            (Mul, Some(factor)) => return Ok(self.sum(a)?.scaled(factor.signed().into()).ok()),
            (Mul, None) => return self.product(a, b, self.is_signed(expr)),
            (Shl, Some(bits)) => {
                return Ok(self.sum(a)?.scaled(amount(bits.value()).map_or(0, |it| 1 << it)).ok());
            }
            (LShr | AShr, Some(bits)) => {
                let number = self.number(a, is_signed)?;
                self.quotient(&number, 1 << amount(bits.value()).unwrap_or(width.into()), false)?
            }
            (UDiv | URem | SDiv | SRem, Some(bits)) if bits.value() != 0 => {
                let divisor: i128 =
                    if is_signed { bits.signed().into() } else { bits.value().into() };
                let number = self.number(a, is_signed)?;
                let quotient = self.quotient(&number, divisor.abs(), is_signed)?;
                self.note_residue(a, divisor.abs())?;
                if matches!(op, UDiv | SDiv) {
                    quotient.scaled(divisor.signum())?
                } else {
                    number.plus(&quotient, -divisor.abs())?
                }
            }
            (And | Or | Xor, Some(bits)) => {
                let Some(shared) = self.masked(a, bits.value(), width)? else { return Ok(None) };
                let both = self.sum(a)?.offset(bits.value().into())?;
                if op == And { shared } else { both.plus(&shared, if op == Or { -1 } else { -2 })? }
            }
            (And | Or | Xor, None) => {
                let (a, b, shared) = (
                    self.number(a, false)?,
                    self.number(b, false)?,
                    self.fresh(range_of(width, false))?,
                );
                self.definitions
                    .extend([a.plus(&shared, -1)?, b.plus(&shared, -1)?].map(Formula::Nonnegative));
                if op == And {
                    shared
                } else {
                    a.plus(&b, 1)?.plus(&shared, if op == Or { -1 } else { -2 })?
                }
            }
            (UDiv | URem | SDiv | SRem, _) => {
                let (a, b, result) = (
                    self.number(a, is_signed)?,
                    self.number(b, is_signed)?,
                    self.fresh(range_of(width, is_signed))?,
                );
                let below_divisor = matches!(op, URem | SRem)
                    .then(|| b.plus(&result, -1)?.offset(-1))
                    .transpose()?;
                let usual = [result.clone(), a.plus(&result, -1)?]
                    .into_iter()
                    .chain(below_divisor)
                    .map(Formula::Nonnegative);
                self.definitions.push(Formula::any([
                    Formula::all(usual),
                    Formula::at_most(&a, -1)?,
                    Formula::at_most(&b, 0)?,
                ]));
                result
            }
            _ => return Ok(None),
        }))
    }

    fn note_residue(&mut self, dividend: Expr, modulus: i128) -> Result<()> {
        if (2..=MAX_RESIDUES).contains(&modulus) {
            let sum = self.hint(dividend)?;
            self.tests.push(Split::Residue(sum, modulus));
        }
        Ok(())
    }

    /// The unsigned value of `expr & mask`, if the mask has few runs of ones.
    fn masked(&mut self, expr: Expr, mask: u64, width: u8) -> Result<Option<Linear>> {
        let edges = u128::from(mask) ^ u128::from(mask) << 1;
        if edges.count_ones() > 4 {
            return Ok(None);
        }
        self.note_residue(expr, i128::from(mask) + 1)?;
        let (sum, mut total) = (self.sum(expr)?, Linear::default());
        // A run is what lies below its end, less what lies below its start.
        for (index, bit) in (0..=width).filter(|&bit| edges >> bit & 1 != 0).enumerate() {
            let below = sum.plus(&self.quotient(&sum, 1 << bit, false)?, -1 << bit)?;
            total = total.plus(&below, if index % 2 == 0 { -1 } else { 1 })?;
        }
        Ok(Some(total))
    }

    fn product(&mut self, a: Expr, b: Expr, is_signed: bool) -> Result<Option<Linear>> {
        let mut factors = [self.number(a, is_signed)?, self.number(b, is_signed)?];
        factors.sort();
        if let Some(known) = self.products.get(&factors) {
            return Ok(Some(known.clone()));
        }
        let ((a, b), (c, d)) = (self.range(&factors[0])?, self.range(&factors[1])?);
        let corners: Result<Vec<_>> =
            [(a, c), (a, d), (b, c), (b, d)].into_iter().map(|(x, y)| times(x, y)).collect();
        let Ok(corners) = corners else { return Ok(None) };
        let range = corners
            .iter()
            .fold((corners[0], corners[0]), |(least, most), &it| (least.min(it), most.max(it)));
        if range.1 - range.0 >= 1 << 73 {
            return Ok(None);
        }
        // Its range follows from its factors.
        let (product, [a, b]) = (self.unconstrained(range), factors.clone());
        self.definitions.push(Formula::Product([product.clone(), a, b].into()));
        self.products.insert(factors, product.clone());
        Ok(Some(product))
    }

    fn is_connective(&self, expr: Expr) -> bool {
        use BinaryOp::*;
        matches!(
            self.system.exprs[expr],
            Node::Apply(Op::Compare(_) | Op::Select | Op::Binary(And | Or | Xor), _)
        )
    }

    /// That an expression of one bit is `holds`.
    fn truth(&mut self, expr: Expr, holds: bool) -> Result<Formula> {
        if let Some(known) = self.truths.get(&(expr, holds)) {
            return Ok(known.clone());
        }
        let exprs = &self.system.exprs;
        let mut either = |a, [then, otherwise]: [(Expr, bool); 2]| {
            let mut side = |is_true, (b, holds)| {
                Ok(Formula::all([self.truth(a, is_true)?, self.truth(b, holds)?]))
            };
            Ok(Formula::any([side(true, then)?, side(false, otherwise)?]))
        };
        let formula = match exprs[expr] {
            Node::Constant(bit) if (bit.value() != 0) == holds => Formula::all([]),
            Node::Constant(_) => Formula::Zero(Linear::constant(1)),
            Node::Apply(Op::Select, [a, b, c]) => either(a, [(b, holds), (c, holds)])?,
            Node::Apply(Op::Binary(BinaryOp::Xor), [a, b, _]) => match exprs.as_constant(b) {
                Some(bit) => self.truth(a, holds != (bit.value() != 0))?,
                None => either(a, [(b, !holds), (b, holds)])?,
            },
            Node::Apply(Op::Binary(op @ (BinaryOp::And | BinaryOp::Or)), [a, b, _]) => {
                let parts = [self.truth(a, holds)?, self.truth(b, holds)?];
                if (op == BinaryOp::And) == holds {
                    Formula::all(parts)
                } else {
                    Formula::any(parts)
                }
            }
            Node::Apply(Op::Compare(comparison), [a, b, _]) => {
                self.comparison(comparison, a, b, holds)?
            }
            _ => Formula::equal(&self.number(expr, false)?, holds.into())?,
        };
        self.truths.insert((expr, holds), formula.clone());
        Ok(formula)
    }

    fn comparison(
        &mut self,
        comparison: Comparison,
        a: Expr,
        b: Expr,
        holds: bool,
    ) -> Result<Formula> {
        use Comparison::*;
        let is_signed = match comparison {
            Eq | Ne => self.is_signed(a) && self.is_signed(b),
            _ => matches!(comparison, Slt | Sle | Sgt | Sge),
        };
        let (a, b) = if matches!(comparison, Ult | Ule | Slt | Sle) { (b, a) } else { (a, b) };
        let (gap, unwrapped) = (
            self.number(a, is_signed)?.plus(&self.number(b, is_signed)?, -1)?,
            self.hint(a)?.plus(&self.hint(b)?, -1)?,
        );
        let least = i128::from(matches!(comparison, Ult | Ugt | Slt | Sgt));
        self.tests.push(Split::Sign(unwrapped.offset(-least)?));
        if matches!(comparison, Eq | Ne) {
            self.tests.push(Split::Sign(unwrapped.offset(-1)?));
        }
        Ok(match (comparison, holds) {
            (Eq, true) | (Ne, false) => Formula::Zero(gap),
            (Eq | Ne, _) => {
                Formula::any([Formula::at_most(&gap, -1)?, Formula::at_least(&gap, 1)?])
            }
            (_, true) => Formula::at_least(&gap, least)?,
            (_, false) => Formula::at_most(&gap, least - 1)?,
        })
    }
}
