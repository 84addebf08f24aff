//! What cannot be run becomes a fault that names it, and the rest of the function stays valid.

use symjit_ir::print::print;
use symjit_transform::legalise::Options;

use crate::{legalised, parse};

fn check(text: &str, reason: &str) {
    let core = print(&legalised(parse(text), Options::default()));
    assert!(core.contains("call void @__symjit_fail(i64 7,") && core.contains(reason), "{core}");
}

fn check_type(ty: &str, reason: &str) {
    let text = "define T @f(T %a, ptr %p, i1 %c) {
        entry:
          br i1 %c, label %load, label %end
        load:
          %b = load T, ptr %p
          br label %end
        end:
          %r = phi T [%a, %entry], [%b, %load]
          %s = call T @f(T %r, ptr %p, i1 false)
          ret T %s
        }";
    check(&text.replace('T', ty), reason);
}

#[test]
fn types_past_the_limits() {
    check_type("i16385", "wider than 16384 bits");
    check_type("[1000000000000 x i8]", "over 4096 scalars");
    check_type("<17 x i16384>", "over 4096 scalars");
    check_type("<vscale x 4 x i32>", "a scalable vector");
    check_type("ppc_fp128", "ppc_fp128");
    check_type("ptr addrspace(257)", "address space 257");
}

#[test]
fn types_at_the_limits() {
    let text =
        "define i16384 @f(i16384 %a, i16384 %b, [4096 x i8] %c, [1000000000000 x {}] %d, ptr %p) {
          store [4096 x i8] %c, ptr %p
          store [1000000000000 x {}] %d, ptr %p
          %product = mul i16384 %a, %b
          %shifted = ashr i16384 %product, %b
          ret i16384 %shifted
        }";
    assert!(legalised(parse(text), Options::default()).lookup("__symjit_fail").is_none());
}

#[test]
fn calls_with_no_expansion() {
    let call = |ty: &str, name: &str| {
        format!(
            "declare {ty} @{name}({ty})\ndefine {ty} @f({ty} %a) {{\n%r = call {ty} @{name}({ty} %a)\nret {ty} %r\n}}"
        )
    };
    check(&call("i32", "llvm.novel.i32"), "llvm.novel.i32 (an unknown intrinsic)");
    check(&call("x86_fp80", "sinl"), "sinl (sin of a float with 80 bits)");
    check(&call("i32", "sqrt"), "sqrt (declared with unexpected types)");
}

#[test]
fn foreign_terminators_lose_their_edges() {
    let text = r#"define i32 @f(i1 %c) {
        entry:
          br i1 %c, label %jump, label %end
        jump:
          callbr void asm "", "!i"() to label %end [label %other]
        other:
          br label %end
        end:
          %r = phi i32 [0, %entry], [1, %jump], [2, %other]
          ret i32 %r
        }"#;
    check(text, "the instruction callbr");
}

#[test]
fn any_declaration_of_a_known_function_gives_core_ir() {
    let names = "sqrt frexp remquo sincos ldexp nan ilogb lrint __fpclassify fma llvm.memcpy llvm.memset
        llvm.experimental.memset.pattern llvm.stacksave llvm.stackrestore llvm.assume llvm.expect llvm.trap
        llvm.objectsize llvm.is.constant llvm.ptrmask llvm.load.relative llvm.prefetch llvm.bswap llvm.ctlz
        llvm.ctpop llvm.bitreverse llvm.fshl llvm.scmp llvm.smul.with.overflow llvm.sshl.sat llvm.abs
        llvm.fptosi.sat llvm.is.fpclass llvm.frexp llvm.powi llvm.minnum llvm.lround llvm.fmuladd llvm.modf
        llvm.masked.load llvm.masked.scatter llvm.masked.expandload llvm.vector.reduce.add
        llvm.vector.reduce.fadd llvm.vector.reduce.fmax llvm.vector.extract llvm.vector.insert llvm.stepvector
        llvm.vector.interleave2 llvm.vector.deinterleave2 llvm.get.active.lane.mask llvm.experimental.cttz.elts
        llvm.experimental.vector.extract.last.active llvm.experimental.constrained.fcmp
        llvm.experimental.constrained.sitofp llvm.experimental.constrained.fpext";
    let types = [
        "i1",
        "i3",
        "i32",
        "i128",
        "ptr",
        "double",
        "half",
        "x86_fp80",
        "{}",
        "{i32, i1}",
        "{double, i32}",
        "<2 x i1>",
        "<3 x i32>",
        "<2 x ptr>",
        "<2 x double>",
    ];
    let mut rng = fastrand::Rng::with_seed(3);
    for name in names.split_whitespace() {
        let mut text = String::new();
        for n in 0..300 {
            // Few distinct types make it likely that some of them fit.
            let few = [(); 3].map(|()| types[rng.usize(..types.len())]);
            let params: Vec<_> = (0..rng.usize(..5)).map(|_| few[rng.usize(..3)]).collect();
            let result = if rng.u8(..4) == 0 { "void" } else { few[0] };
            let named: Vec<_> = (0..).zip(&params).map(|(i, ty)| format!("{ty} %a{i}")).collect();
            let args = named.iter().zip(&params);
            let args: Vec<_> = args
                .map(
                    |(arg, ty)| {
                        if rng.bool() { arg.clone() } else { format!("{ty} zeroinitializer") }
                    },
                )
                .collect();
            let callee =
                if name.starts_with("llvm.") { format!("{name}.{n}") } else { name.into() };
            let (define, give) = if result == "void" { ("", "") } else { ("%r =", "%r") };
            text += &format!(
                "declare {result} @{callee}({})\ndefine {result} @f{n}({}) {{\n{define} call {result} @{callee}({})\nret {result} {give}\n}}\n",
                params.join(", "),
                named.join(", "),
                args.join(", ")
            );
            if callee == name || n == 299 {
                legalised(
                    parse(
                        &("@__symjit_errno = global i32 0\n".to_owned()
                            + &std::mem::take(&mut text)),
                    ),
                    Options::default(),
                );
            }
        }
    }
}
