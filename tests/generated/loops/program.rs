//! Programs on three numbers and an array of three, with loops and a recursive function, and their LLVM text.

use fastrand::Rng;

pub const VARIABLES: usize = 3;
pub const ELEMENTS: usize = 3;

#[derive(Clone, Debug)]
pub enum Expr {
    Constant(u16),
    Variable(usize),
    /// With the operation's name in LLVM, and its flag.
    Binary(&'static str, Box<Expr>, Box<Expr>),
    Element(Box<Expr>),
    Call(Box<Expr>),
}

#[derive(Clone, Debug)]
pub enum Condition {
    Arbitrary,
    Compare(&'static str, Expr, Expr),
}

#[derive(Clone, Debug)]
pub enum Statement {
    Assign(usize, Expr),
    /// An input, of which only these bits are kept.
    Input(usize, u16),
    Store(Expr, Expr),
    If(Condition, Vec<Statement>, Vec<Statement>),
    While(Condition, Vec<Statement>),
    /// Where the claim is made.
    Claim,
}

/// `f(x)` is `base` if `stops`, and otherwise `result`, in which variable 1 is `f(argument)`. Variable 0 is `x`.
pub struct Function {
    pub stops: Condition,
    pub base: Expr,
    pub argument: Expr,
    pub result: Expr,
}

/// The number of bits in each value.
#[derive(Clone, Copy)]
pub struct Width(pub u32);

impl Width {
    pub fn mask(self) -> u16 {
        u16::MAX >> (16 - self.0)
    }

    pub fn number(self, bits: u16, is_signed: bool) -> i32 {
        if is_signed { i32::from(bits) << (32 - self.0) >> (32 - self.0) } else { bits.into() }
    }
}

pub struct Program {
    pub width: Width,
    pub main: Vec<Statement>,
    pub function: Function,
}

/// A sum over the variables and the array, in 32 bits.
pub struct Sum {
    pub factors: [i32; VARIABLES + ELEMENTS],
    pub is_signed: bool,
}

struct Maker {
    random: Rng,
    width: Width,
    variables: usize,
    has_array: bool,
    has_calls: bool,
}

impl Maker {
    fn pick<T: Clone>(&mut self, all: &[T]) -> T {
        all[self.random.usize(..all.len())].clone()
    }

    fn constant(&mut self) -> Expr {
        let (most, any) = (self.width.mask(), self.random.u16(..=self.width.mask()));
        Expr::Constant(self.pick(&[0, 1, 1, 2, 3, 5, 10, 100, most / 2, most / 2 + 1, most, any]))
    }

    fn variable(&mut self) -> Expr {
        Expr::Variable(self.random.usize(..self.variables))
    }

    fn index(&mut self) -> Expr {
        let (variable, count) = (self.variable(), Expr::Constant(ELEMENTS as u16));
        if self.random.u8(..3) == 0 {
            variable
        } else {
            Expr::Binary("urem", variable.into(), count.into())
        }
    }

    fn operand(&mut self) -> Expr {
        match self.random.u8(..8) {
            0 | 1 if self.has_array => Expr::Element(self.index().into()),
            2 if self.has_calls => Expr::Call(self.variable().into()),
            0..4 => self.variable(),
            _ => self.constant(),
        }
    }

    fn change(&mut self, of: Expr) -> Expr {
        let (op, right) = match self.random.u8(..12) {
            0 => return self.operand(),
            1 => (
                self.pick(&["udiv", "sdiv", "urem", "srem", "shl", "lshr", "ashr"]),
                Expr::Constant(self.random.u16(1..5)),
            ),
            2 => (self.pick(&["mul", "mul nsw", "and", "or", "xor"]), self.operand()),
            3..7 => (self.pick(&["add", "sub", "add nsw", "sub nsw"]), self.operand()),
            _ => (
                self.pick(&["add", "sub", "add nsw", "sub nsw"]),
                Expr::Constant(self.random.u16(1..4)),
            ),
        };
        Expr::Binary(op, of.into(), right.into())
    }

    fn comparison(&mut self) -> Condition {
        Condition::Compare(
            self.pick(&["eq", "ne", "ult", "ugt", "ule", "slt", "sgt", "sge"]),
            self.variable(),
            self.operand(),
        )
    }

    fn block(&mut self, depth: u32) -> Vec<Statement> {
        (0..self.random.u8(1..4)).map(|_| self.statement(depth)).collect()
    }

    fn statement(&mut self, depth: u32) -> Statement {
        let (target, condition) = (self.random.usize(..VARIABLES), self.condition());
        match self.random.u8(..12) {
            0 | 1 if depth > 0 => Statement::If(condition, self.block(0), self.block(0)),
            2 if depth > 1 => Statement::While(condition, self.block(0)),
            3..6 if self.has_array => Statement::Store(self.index(), self.operand()),
            _ => Statement::Assign(target, self.change(Expr::Variable(target))),
        }
    }

    fn condition(&mut self) -> Condition {
        if self.random.u8(..4) == 0 { Condition::Arbitrary } else { self.comparison() }
    }
}

impl Program {
    pub fn random(random: &mut Rng) -> Self {
        let width = Width(if random.u8(..4) == 0 { 16 } else { 8 });
        let mut maker = Maker {
            random: random.fork(),
            width,
            variables: 1,
            has_array: false,
            has_calls: false,
        };
        let (stops, base, argument) =
            (maker.comparison(), maker.operand(), maker.change(Expr::Variable(0)));
        maker.variables = 2;
        let result =
            if random.u8(..3) == 0 { Expr::Variable(1) } else { maker.change(Expr::Variable(1)) };
        let function = Function { stops, base, argument, result };
        (maker.variables, maker.has_array, maker.has_calls) =
            (VARIABLES, random.u8(..4) == 0, random.u8(..4) == 0);
        let start = |variable| match random.u8(..4) {
            0 | 1 => Statement::Input(
                variable,
                maker.pick(if variable == 0 { &[255, 127, 15] } else { &[1, 3, 7] }),
            ),
            _ => Statement::Assign(variable, maker.constant()),
        };
        let mut main: Vec<_> = (0..VARIABLES).map(start).collect();
        for _ in 0..random.u8(1..3) {
            let depth = random.u32(1..3);
            main.push(Statement::While(maker.condition(), maker.block(depth)));
        }
        match main.last_mut() {
            Some(Statement::While(_, body)) if random.u8(..3) == 0 => body.push(Statement::Claim),
            _ => main.push(Statement::Claim),
        }
        Self { width, main, function }
    }

    /// It fails unless the sum compares so with the number.
    pub fn text(&self, claim: (&Sum, &str, i32)) -> String {
        let mut writer = Writer { text: String::new(), names: 0, claim };
        let variables = "%v0 = alloca i8\n%v1 = alloca i8\n%v2 = alloca i8\n";
        writer.text += &format!("define i8 @f(i8 %x) {{\n{variables}store i8 %x, ptr %v0\n");
        let stops = writer.condition(&self.function.stops);
        writer.text += &format!("br i1 {stops}, label %base, label %step\nbase:\n");
        let base = writer.expr(&self.function.base);
        writer.text += &format!("ret i8 {base}\nstep:\n");
        writer.block(&[Statement::Assign(1, Expr::Call(self.function.argument.clone().into()))]);
        let result = writer.expr(&self.function.result);
        writer.text += &format!("ret i8 {result}\n}}\ndefine i32 @main() {{\n{variables}");
        writer.block(&self.main);
        let text = writer.text
            + "ret i32 0\nwrong:\ncall void @reach_error()\nunreachable\n}\n@array = global [3 x i8] zeroinitializer\n\
               declare void @reach_error()\ndeclare i8 @__VERIFIER_nondet_uchar()\ndeclare i1 @__VERIFIER_nondet_bool()\n";
        if self.width.0 == 8 { text } else { text.replace("i8", "i16").replace("uchar", "ushort") }
    }
}

struct Writer<'a> {
    text: String,
    names: u32,
    claim: (&'a Sum, &'a str, i32),
}

impl Writer<'_> {
    fn name(&mut self) -> String {
        self.names += 1;
        format!("n{}", self.names)
    }

    fn value(&mut self, instruction: String) -> String {
        let name = format!("%{}", self.name());
        self.text += &format!("{name} = {instruction}\n");
        name
    }

    fn element(&mut self, index: &Expr) -> String {
        let index = self.expr(index);
        let index = self.value(format!("zext i8 {index} to i64"));
        self.value(format!("getelementptr inbounds i8, ptr @array, i64 {index}"))
    }

    fn expr(&mut self, expr: &Expr) -> String {
        let instruction = match expr {
            Expr::Constant(value) => return value.to_string(),
            Expr::Variable(variable) => format!("load i8, ptr %v{variable}"),
            Expr::Binary(op, left, right) => {
                format!("{op} i8 {}, {}", self.expr(left), self.expr(right))
            }
            Expr::Element(index) => format!("load i8, ptr {}", self.element(index)),
            Expr::Call(argument) => format!("call i8 @f(i8 {})", self.expr(argument)),
        };
        self.value(instruction)
    }

    fn condition(&mut self, condition: &Condition) -> String {
        let instruction = match condition {
            Condition::Arbitrary => "call i1 @__VERIFIER_nondet_bool()".into(),
            Condition::Compare(op, left, right) => {
                format!("icmp {op} i8 {}, {}", self.expr(left), self.expr(right))
            }
        };
        self.value(instruction)
    }

    fn block(&mut self, statements: &[Statement]) {
        for statement in statements {
            let [first, second, end] = [(); 3].map(|()| self.name());
            let text = match statement {
                Statement::Assign(variable, value) => {
                    format!("store i8 {}, ptr %v{variable}\n", self.expr(value))
                }
                Statement::Input(variable, mask) => {
                    let input = self.value("call i8 @__VERIFIER_nondet_uchar()".into());
                    format!(
                        "store i8 {}, ptr %v{variable}\n",
                        self.value(format!("and i8 {input}, {mask}"))
                    )
                }
                Statement::Store(index, value) => {
                    format!("store i8 {}, ptr {}\n", self.expr(value), self.element(index))
                }
                Statement::If(condition, then, otherwise) => {
                    let truth = self.condition(condition);
                    self.text +=
                        &format!("br i1 {truth}, label %{first}, label %{second}\n{first}:\n");
                    self.block(then);
                    self.text += &format!("br label %{end}\n{second}:\n");
                    self.block(otherwise);
                    format!("br label %{end}\n{end}:\n")
                }
                Statement::While(condition, body) => {
                    self.text += &format!("br label %{first}\n{first}:\n");
                    let truth = self.condition(condition);
                    self.text +=
                        &format!("br i1 {truth}, label %{second}, label %{end}\n{second}:\n");
                    self.block(body);
                    format!("br label %{first}\n{end}:\n")
                }
                Statement::Claim => {
                    format!("br i1 {}, label %{end}, label %wrong\n{end}:\n", self.claim())
                }
            };
            self.text += &text;
        }
    }

    fn claim(&mut self) -> String {
        let ((sum, comparison, number), mut total) = (self.claim, "0".to_owned());
        for (place, factor) in sum.factors.into_iter().enumerate().filter(|entry| entry.1 != 0) {
            let element = |index| Expr::Element(Expr::Constant(index as u16).into());
            let byte =
                self.expr(&place.checked_sub(VARIABLES).map_or(Expr::Variable(place), element));
            let wide = self
                .value(format!("{} i8 {byte} to i32", if sum.is_signed { "sext" } else { "zext" }));
            let term = self.value(format!("mul i32 {wide}, {factor}"));
            total = self.value(format!("add i32 {total}, {term}"));
        }
        self.value(format!("icmp {comparison} i32 {total}, {number}"))
    }
}
