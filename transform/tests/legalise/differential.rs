//! Runs each operation under LLVM's `lli` before and after legalisation, on the same operands.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::process::Command;

use symjit_ir::print::print;
use symjit_transform::legalise::Options;

use crate::{legalised, parse};

const ROUNDS: usize = 300;
/// The bytes of input for each operand, and of output.
const ROOM: usize = 512;

/// Functions that each compute `%r` from `%a`, `%b` and `%c`.
#[derive(Default)]
struct Cases {
    names: Vec<String>,
    functions: String,
    declarations: BTreeSet<String>,
}

/// For an integer that is not whole bytes, the type that holds it in memory.
fn padded(ty: &str) -> Option<String> {
    let width: u32 = ty.strip_prefix('i')?.parse().ok()?;
    (!width.is_multiple_of(8)).then(|| format!("i{}", width.next_multiple_of(8)))
}

/// How a type is spelled in the name of an intrinsic.
fn mangled(ty: &str) -> String {
    let vector = ty.replace('<', "v").replace(" x ", "").replace('>', "");
    [("float", "f32"), ("double", "f64"), ("x86_fp80", "f80"), ("ptr", "p0")]
        .iter()
        .fold(vector, |text, (long, short)| text.replace(long, short))
}

impl Cases {
    /// `code` has `;` between its lines, and `T` for `ty`. It may use the memory at `%out`.
    fn add(&mut self, ty: &str, result: &str, code: &str) {
        let (number, code) = (self.names.len(), code.replace('T', ty));
        let mut lines = Vec::new();
        for (index, name) in ["a", "b", "c"].iter().enumerate() {
            lines.push(format!("%{name}.at = getelementptr i8, ptr %in, i64 {}", index * ROOM));
            lines.push(match padded(ty) {
                Some(wide) => format!(
                    "%{name}.all = load {wide}, ptr %{name}.at, align 1; %{name} = trunc {wide} %{name}.all to {ty}"
                ),
                None => format!("%{name} = load {ty}, ptr %{name}.at, align 1"),
            });
        }
        lines.push(code.clone());
        lines.push(match padded(result) {
            Some(wide) => {
                format!("%all = zext {result} %r to {wide}; store {wide} %all, ptr %out, align 1")
            }
            None => format!("store {result} %r, ptr %out, align 1"),
        });
        let body = lines.join(";").replace(';', "\n");
        writeln!(
            self.functions,
            "define void @case{number}(ptr %in, ptr %out) {{\nentry:\n{body}\nret void\n}}"
        )
        .unwrap();
        self.names.push(code);
    }

    /// Declares an intrinsic, and gives the text of a call to it. Each argument has its type.
    fn call(&mut self, result: &str, name: &str, args: &[String]) -> String {
        let types: Vec<_> = args.iter().map(|arg| arg.rsplit_once(' ').unwrap().0).collect();
        self.declarations.insert(format!("declare {result} @llvm.{name}({})\n", types.join(", ")));
        format!("call {result} @llvm.{name}({})", args.join(", "))
    }

    /// An intrinsic whose name ends in `ty`, with `T` for `ty` in its result and arguments.
    fn intrinsic(&mut self, ty: &str, result: &str, family: &str, args: &str) {
        let args: Vec<_> = args.split(", ").map(|arg| arg.replace('T', ty)).collect();
        let result = result.replace('T', ty);
        let call = self.call(&result, &format!("{family}.{}", mangled(ty)), &args);
        self.add(ty, &result, &format!("%r = {call}"));
    }

    fn program(&self) -> String {
        let input: String = input().iter().map(|byte| format!("\\{byte:02X}")).collect();
        let runs: String =
            (0..self.names.len()).map(|n| format!("call void @run(ptr @case{n})\n")).collect();
        let declarations: String = self.declarations.iter().map(String::as_str).collect();
        format!(
            r#"target datalayout = "e-m:e-i64:64-i128:128-f80:128-n8:16:32:64-S128"
            @input = constant [{size} x i8] c"{input}"
            @format = constant [5 x i8] c"%lx\0A\00"
            declare i32 @printf(ptr, ...)
            declare ptr @calloc(i64, i64)
            {declarations}{functions}
            define void @run(ptr %case) {{
            entry:
              %all = call ptr @calloc(i64 {ROUNDS}, i64 {ROOM})
              br label %round
            round:
              %i = phi i64 [0, %entry], [%next, %round]
              %in = getelementptr [3 x [{ROOM} x i8]], ptr @input, i64 %i
              %out = getelementptr [{ROOM} x i8], ptr %all, i64 %i
              call void %case(ptr %in, ptr %out)
              %next = add i64 %i, 1
              %more = icmp ult i64 %next, {ROUNDS}
              br i1 %more, label %round, label %hash
            hash:
              %j = phi i64 [0, %round], [%j.next, %hash]
              %old = phi i64 [0, %round], [%new, %hash]
              %at = getelementptr i8, ptr %all, i64 %j
              %byte = load i8, ptr %at
              %word = zext i8 %byte to i64
              %mixed = xor i64 %old, %word
              %new = mul i64 %mixed, 1099511628211
              %j.next = add i64 %j, 1
              %left = icmp ult i64 %j.next, {output}
              br i1 %left, label %hash, label %done
            done:
              call i32 (ptr, ...) @printf(ptr @format, i64 %new)
              ret void
            }}
            define i32 @main() {{
              {runs}
              ret i32 0
            }}"#,
            size = ROUNDS * 3 * ROOM,
            output = ROUNDS * ROOM,
            functions = self.functions,
        )
    }

    fn check(self) {
        let is_installed = |name: &&str| Command::new(name).arg("--version").output().is_ok();
        let Some(lli) = ["lli-19", "lli-20", "lli-21", "lli-22"].into_iter().find(is_installed)
        else {
            assert!(std::env::var("CI").as_deref() != Ok("true"), "lli 19 or later is missing");
            return eprintln!("skipped: lli 19 or later is missing");
        };
        let original = self.program();
        let core = print(&legalised(parse(&original), Options::default())).replace(
            "declare void @__symjit_fail(i64, ptr)",
            "define void @__symjit_fail(i64, ptr) {\n store volatile i8 0, ptr null\n unreachable\n}",
        );
        let [wanted, got] = [original, core].map(|text| {
            let file = tempfile::NamedTempFile::new().unwrap();
            std::fs::write(&file, text).unwrap();
            let output = Command::new(lli)
                .args(["-O0", "-jit-kind=mcjit"])
                .arg(file.path())
                .output()
                .unwrap();
            assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
            String::from_utf8(output.stdout).unwrap()
        });
        assert_eq!([wanted.lines().count(), got.lines().count()], [self.names.len(); 2]);
        let hashes = wanted.lines().zip(got.lines());
        let wrong: Vec<_> = self
            .names
            .iter()
            .zip(hashes)
            .filter(|(_, (a, b))| a != b)
            .map(|(name, _)| name)
            .collect();
        assert!(wrong.is_empty(), "{wrong:#?}");
    }
}

/// Operands that are rich in carries, equal limbs, extremes and small numbers.
fn input() -> Vec<u8> {
    let mut rng = fastrand::Rng::with_seed(7);
    let mut operand = || {
        let (length, fill) = (1 << rng.usize(..8), [0, 0, u64::MAX][rng.usize(..3)]);
        let limb = |index| match rng.u8(..8) {
            _ if index + 1 >= length => fill,
            0 => 0,
            1 => u64::MAX,
            2 => 1 << (8 * rng.u32(..8) + 7),
            3 => u64::MAX >> rng.u32(..64),
            4 => rng.u64(..) >> rng.u32(..64),
            _ => rng.u64(..),
        };
        (0..ROOM / 8).map(limb).flat_map(u64::to_le_bytes).collect::<Vec<_>>()
    };
    (0..3 * ROUNDS).flat_map(|_| operand()).collect()
}

#[test]
fn wide_instructions() {
    let mut cases = Cases::default();
    for width in [65, 128, 136, 256, 321] {
        let ty = &format!("i{width}");
        for op in ["add", "sub", "mul", "and", "or", "xor"] {
            cases.add(ty, ty, &format!("%r = {op} T %a, %b"));
        }
        for op in ["udiv", "urem", "sdiv", "srem"] {
            let divisor =
                "%n = add T %b, 1; %bad = icmp ult T %n, 2; %d = select i1 %bad, T -7, T %b";
            cases.add(ty, ty, &format!("{divisor}; %r = {op} T %a, %d"));
        }
        for op in ["shl", "lshr", "ashr"] {
            let amount = format!(
                "%low = trunc T %b to i32; %m = urem i32 %low, {width}; %n = zext i32 %m to T"
            );
            cases.add(ty, ty, &format!("{amount}; %r = {op} T %a, %n"));
            for amount in [0, 1, 64, width - 1] {
                cases.add(ty, ty, &format!("%r = {op} T %a, {amount}"));
            }
        }
        for predicate in ["eq", "ne", "ult", "ule", "ugt", "uge", "slt", "sle", "sgt", "sge"] {
            cases.add(ty, "i1", &format!("%r = icmp {predicate} T %a, %b"));
        }
        cases.add(ty, "i33", "%r = trunc T %a to i33");
        cases.add(ty, "i400", "%r = sext T %a to i400");
        cases.add(ty, "i400", "%r = zext T %a to i400");
        cases.add(ty, ty, "%n = trunc T %a to i9; %r = sext i9 %n to T");
        cases.add(ty, ty, "%p = inttoptr T %a to ptr; %r = ptrtoint ptr %p to T");
        cases.add(ty, ty, "%r = mul T %a, -36893488147419103");
        cases.add(
            ty,
            ty,
            "switch T %a, label %end [T 0, label %x T -1, label %y T 128, label %x]; x:; br label %end;
             y:; br label %end; end:; %r = phi T [%b, %x], [-5, %y], [%c, %entry]",
        );
    }
    cases.check();
}

#[test]
fn integer_intrinsics() {
    let mut cases = Cases::default();
    for ty in ["i1", "i7", "i8", "i32", "i48", "i64", "i100", "i128", "i192", "<8 x i16>"] {
        for family in
            ["smin", "smax", "umin", "umax", "sadd.sat", "uadd.sat", "ssub.sat", "usub.sat"]
        {
            cases.intrinsic(ty, "T", family, "T %a, T %b");
        }
        // LLVM's back end cannot take the remainder of an i192.
        for family in ["fshl", "fshr"].into_iter().filter(|_| ty != "i192") {
            cases.intrinsic(ty, "T", family, "T %a, T %b, T %c");
        }
        for family in ["abs", "ctlz", "cttz"] {
            cases.intrinsic(ty, "T", family, "T %a, i1 false");
        }
        for family in ["ctpop", "bitreverse"] {
            cases.intrinsic(ty, "T", family, "T %a");
        }
        let flag = if ty.starts_with('<') { "<8 x i1>" } else { "i1" };
        for op in ["sadd", "uadd", "ssub", "usub", "smul", "umul"] {
            let (pair, name) =
                (format!("{{{ty}, {flag}}}"), format!("{op}.with.overflow.{}", mangled(ty)));
            let call = cases.call(&pair, &name, &[format!("{ty} %a"), format!("{ty} %b")]);
            let negated = format!(
                "%v = extractvalue {pair} %p, 0; %f = extractvalue {pair} %p, 1; %x = xor T %v, %c"
            );
            cases.add(
                ty,
                ty,
                &format!("%p = {call}; {negated}; %r = select {flag} %f, T %x, T %v"),
            );
        }
    }
    for ty in ["i16", "i48", "i64", "i128", "i208"] {
        cases.intrinsic(ty, "T", "bswap", "T %a");
        cases.intrinsic(ty, "i8", "scmp.i8", "T %a, T %b");
        cases.intrinsic(ty, "i2", "ucmp.i2", "T %a, T %b");
        cases.intrinsic(ty, "T", "sshl.sat", "T %a, T 5");
        cases.intrinsic(ty, "T", "ushl.sat", "T %a, T 5");
        cases.intrinsic(ty, "T", "fshl", "T %a, T %b, T 67");
    }
    cases.check();
}

#[test]
fn vectors_and_aggregates() {
    let mut cases = Cases::default();
    for (from, to) in [
        ("<4 x i32>", "i128"),
        ("<3 x i16>", "<2 x i24>"),
        ("<2 x double>", "<4 x float>"),
        ("<16 x i1>", "<2 x i8>"),
        ("<2 x i96>", "<3 x i64>"),
        ("<6 x i4>", "i24"),
        ("i72", "<72 x i1>"),
    ] {
        cases.add(from, to, &format!("%r = bitcast T %a to {to}"));
    }
    let ty = "<8 x i16>";
    cases.add(
        ty,
        ty,
        "%m = icmp slt T %a, %b; %s = mul T %a, %c; %r = select <8 x i1> %m, T %s, T %b",
    );
    cases.add(ty, "<8 x i128>", "%r = sext T %a to <8 x i128>");
    cases.add(ty, "<3 x i16>", "%r = shufflevector T %a, T %b, <3 x i32> <i32 9, i32 0, i32 15>");
    let index = "%n = extractelement T %b, i32 0; %i = and i16 %n, 7";
    cases.add(ty, "i16", &format!("{index}; %r = extractelement T %a, i16 %i"));
    cases.add(ty, ty, &format!("{index}; %r = insertelement T %a, i16 77, i16 %i"));
    cases.add(
        ty,
        "i16",
        "%n = extractelement T %b, i32 0; %i = trunc i16 %n to i1; %r = extractelement T %a, i1 %i",
    );
    for op in ["add", "mul", "and", "or", "xor", "smin", "smax", "umin", "umax"] {
        cases.intrinsic(ty, "i16", &format!("vector.reduce.{op}"), "T %a");
    }
    cases.intrinsic(ty, "T", "vector.reverse", "T %a");
    cases.intrinsic(ty, "<4 x i16>", "vector.extract.v4i16", "T %a, i64 4");

    let prelude = "%m = icmp slt T %a, %b; %i = and T %c, splat (i16 15);
        %from = getelementptr i16, ptr %in, T %i; %to = getelementptr {i8, i16}, ptr %out, T %i, i32 1";
    for (name, args) in [
        ("load.v8i16.p0", "ptr %c.at, i32 1, <8 x i1> %m, <8 x i16> %a"),
        ("expandload.v8i16", "ptr %c.at, <8 x i1> %m, <8 x i16> %a"),
        ("gather.v8i16.v8p0", "<8 x ptr> %from, i32 1, <8 x i1> %m, <8 x i16> %a"),
        ("store.v8i16.p0", "<8 x i16> %a, ptr %out, i32 1, <8 x i1> %m"),
        ("compressstore.v8i16", "<8 x i16> %a, ptr %out, <8 x i1> %m"),
        ("scatter.v8i16.v8p0", "<8 x i16> %a, <8 x ptr> %to, i32 1, <8 x i1> %m"),
    ] {
        let (args, loads): (Vec<_>, _) =
            (args.split(", ").map(String::from).collect(), args.ends_with("%a"));
        let call = cases.call(if loads { ty } else { "void" }, &format!("masked.{name}"), &args);
        let code =
            if loads { format!("%r = {call}") } else { format!("{call}; %r = load T, ptr %out") };
        cases.add(ty, ty, &format!("{prelude}; {code}"));
    }

    let nested = "{i8, [2 x {i128, <2 x i16>}], {}, <{i8, i32}>}";
    cases.functions += &format!(
        "define {nested} @mix({nested} %x, i1 %which, {nested} %y) {{
           %z = select i1 %which, {nested} %x, {nested} %y
           %inner = extractvalue {nested} %x, 1, 1
           %r = insertvalue {nested} %z, {{i128, <2 x i16>}} %inner, 1, 0
           ret {nested} %r
         }}\n"
    );
    let choose = "%n = extractvalue T %c, 3, 1; %w = trunc i32 %n to i1";
    cases.add(nested, nested, &format!("{choose}; %r = call T @mix(T %a, i1 %w, T %b)"));
    // The use of %x comes before its definition in the text.
    cases.add(
        "<2 x i128>",
        "<2 x i128>",
        "br label %loop; end:; %r = add T %x, %c; br label %done;
         loop:; %x = phi T [%a, %entry], [%y, %loop]; %i = phi i8 [0, %entry], [%j, %loop];
         %y = mul T %x, %b; %j = add i8 %i, 1; %more = icmp ult i8 %j, 3; br i1 %more, label %loop, label %end; done:",
    );
    cases.check();
}

/// Only what needs no service: the rest is compared with native code from end to end.
#[test]
fn float_bit_operations() {
    let mut cases = Cases::default();
    for (ty, bits) in [("float", "i32"), ("double", "i64"), ("x86_fp80", "i80")] {
        // Makes x87 numbers canonical, by giving them their leading bit unless they are tiny.
        let canonical = |name: &str| {
            match ty {
            "x86_fp80" => format!(
                "%{name}.e = and i80 %{name}, u0x7FFF0000000000000000; %{name}.z = icmp eq i80 %{name}.e, 0;
                 %{name}.set = or i80 %{name}, u0x08000000000000000; %{name}.clear = xor i80 %{name}.set, u0x08000000000000000;
                 %{name}.bits = select i1 %{name}.z, i80 %{name}.clear, i80 %{name}.set;
                 %f{name} = bitcast i80 %{name}.bits to x86_fp80"
            ),
            _ => format!("%f{name} = bitcast {bits} %{name} to {ty}"),
        }
        };
        let floats = format!("{}; {}", canonical("a"), canonical("b"));
        let (a, b, suffix) = (format!("{ty} %fa"), format!("{ty} %fb"), mangled(ty));
        for predicate in ["oeq", "ogt", "ole", "one", "ord", "ueq", "uge", "ult", "une"] {
            cases.add(bits, "i1", &format!("{floats}; %r = fcmp {predicate} {a}, %fb"));
        }
        for mask in (0..10).map(|bit| 1 << bit).chain([3, 0x204, 0x1f8]) {
            let call = cases.call(
                "i1",
                &format!("is.fpclass.{suffix}"),
                &[a.clone(), format!("i32 {mask}")],
            );
            cases.add(bits, "i1", &format!("{floats}; %r = {call}"));
        }
        let abs = cases.call(ty, &format!("fabs.{suffix}"), std::slice::from_ref(&a));
        let sign = cases.call(ty, &format!("copysign.{suffix}"), &[a.clone(), b.clone()]);
        for code in [abs, sign, format!("fneg {a}")] {
            cases.add(bits, ty, &format!("{floats}; %r = {code}"));
        }
        for family in ["minimum", "maximum"].into_iter().filter(|_| ty != "x86_fp80") {
            let call = cases.call(ty, &format!("{family}.{suffix}"), &[a.clone(), b.clone()]);
            let without_nan =
                format!("%nan = fcmp uno {ty} %x, %x; %r = select i1 %nan, {ty} 7.0, {ty} %x");
            cases.add(bits, ty, &format!("{floats}; %x = {call}; {without_nan}"));
        }
        let ints: &[_] =
            if ty == "x86_fp80" { &["i8", "i32", "i64", "i128"] } else { &["i65", "i128"] };
        for int in ints {
            for (to_float, to_int) in [("sitofp", "fptosi"), ("uitofp", "fptoui")] {
                cases.add(int, ty, &format!("%r = {to_float} T %a to {ty}"));
                let name = format!("{to_int}.sat.{int}.{suffix}");
                let call = cases.call(int, &name, std::slice::from_ref(&a));
                cases.add(bits, int, &format!("{floats}; %r = {call}"));
                // Few random floats are in range, so these come from integers.
                let call = cases.call(int, &name, &[format!("{ty} %x")]);
                cases.add(int, int, &format!("%x = sitofp T %a to {ty}; %r = {call}"));
            }
        }
    }
    cases.check();
}
