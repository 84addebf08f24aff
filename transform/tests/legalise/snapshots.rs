//! What small functions become.

use expect_test::{Expect, expect};
use symjit_ir::print::{print, print_function};
use symjit_ir::{Module, Op, Origin, Seed, Signedness};
use symjit_transform::legalise::Options;

use crate::{legalised, parse};

const CHECKED: Options = Options {
    check_overflow: true,
    check_conversions: false,
    assume_no_overflow: false,
    test_widely: false,
};

fn check(options: Options, text: &str, expected: Expect) {
    let module = legalised(parse(text), options);
    expected.assert_eq(&print_function(&module, module.lookup("f").unwrap()));
}

#[test]
fn core_functions_stay_as_they_are() {
    let module = parse(
        "declare void @llvm.lifetime.start.p0(i64, ptr)
        define double @sin(double %x) {
          ret double %x
        }
        define double @f(i33 %a, double %x) {
          %slot = alloca {i128, <4 x i32>}
          call void @llvm.lifetime.start.p0(i64 32, ptr %slot)
          %unused = add nsw i33 %a, 1
          %r = call double @sin(double %x)
          ret double %r
        }",
    );
    assert_eq!(print(&module), print(&legalised(module.clone(), Options::default())));
}

#[test]
fn results_are_a_flat_struct() {
    let text = "define {i80, [1 x ptr addrspace(1)]} @f(ptr addrspace(1) %p) {
          %wide = load atomic volatile i128, ptr addrspace(1) %p seq_cst, align 16
          %cut = trunc i128 %wide to i80
          %r = insertvalue {i80, [1 x ptr addrspace(1)]} poison, i80 %cut, 0
          ret {i80, [1 x ptr addrspace(1)]} %r
        }";
    check(
        Options::default(),
        text,
        expect![[r#"
        define { i64, i16, ptr } @f(ptr %0) {
          %2 = load atomic volatile i64, ptr %0 seq_cst, align 16
          %3 = getelementptr inbounds i8, ptr %0, i64 8
          %4 = load atomic volatile i64, ptr %3 seq_cst, align 8
          %5 = trunc i64 %4 to i16
          %6 = insertvalue { i64, i16, ptr } zeroinitializer, i64 %2, 0
          %7 = insertvalue { i64, i16, ptr } %6, i16 %5, 1
          %8 = insertvalue { i64, i16, ptr } %7, ptr poison, 2
          ret { i64, i16, ptr } %8
        }
    "#]],
    );
}

#[test]
fn constants_fold_away_unused_limbs() {
    let text = "define i64 @f(i64 %a, i64 %b) {
          %x = zext i64 %a to i128
          %y = zext i64 %b to i128
          %sum = add i128 %x, %y
          %high = lshr i128 %sum, 64
          %carry = trunc i128 %high to i64
          ret i64 %carry
        }";
    check(
        Options::default(),
        text,
        expect![[r#"
        define i64 @f(i64 %a, i64 %b) {
          %1 = add i64 %a, %b
          %2 = icmp ult i64 %1, %a
          %3 = zext i1 %2 to i64
          ret i64 %3
        }
    "#]],
    );
}

#[test]
fn memory_intrinsics_and_maths_call_services() {
    let text = "declare void @llvm.memcpy.p0i8.p0i8.i32(ptr, ptr, i32, i1)
        declare void @llvm.memset.inline.p0.i64(ptr, i8, i64, i1)
        declare double @floor(double)
        declare float @llvm.sin.f32(float)
        define void @f(ptr %p, ptr %q, i32 %n, double %x, float %y) {
          call void @llvm.memcpy.p0i8.p0i8.i32(ptr %p, ptr %q, i32 %n, i1 false)
          call void @llvm.memset.inline.p0.i64(ptr %p, i8 -1, i64 4, i1 false)
          %whole = call double @floor(double %x)
          store double %whole, ptr %p
          %sine = call float @llvm.sin.f32(float %y)
          store float %sine, ptr %q
          ret void
        }";
    check(
        Options::default(),
        text,
        expect![[r#"
        define void @f(ptr %p, ptr %q, i32 %n, double %x, float %y) {
          %1 = zext i32 %n to i64
          call void @__symjit_copy(ptr %p, ptr %q, i64 %1, i64 0)
          call void @__symjit_fill(ptr %p, i64 255, i64 4)
          %2 = bitcast double %x to i64
          %3 = call i64 @__symjit_float_apply(i64 2, i64 64, i64 %2, i64 0, i64 0)
          %whole = bitcast i64 %3 to double
          store double %whole, ptr %p
          %4 = bitcast float %y to i32
          %5 = zext i32 %4 to i64
          %6 = call i64 @__symjit_host_float(i64 131609, i64 %5, i64 0, i64 0, i64 0, i64 0, i64 0)
          %7 = trunc i64 %6 to i32
          %sine = bitcast i32 %7 to float
          store float %sine, ptr %q
          ret void
        }
    "#]],
    );
}

#[test]
fn a_wide_input_is_one_input_for_each_limb() {
    let mut module = Module::default();
    let ty = module.types.int(100);
    let f = module.synthesise("f", ty, &[], |builder, _| {
        let seed = Seed { origin: Origin::Input, name: "x".into(), signedness: Signedness::Signed };
        let input = builder.push(Op::LiftAny(Box::new(seed)), ty);
        builder.effect(Op::Ret(Some(input)));
    });
    expect![[r#"
        define internal { i64, i36 } @f() {
          %1 = abs.seed i64, input unsigned "x[63:0]"
          %2 = abs.seed i36, input signed "x[99:64]"
          %3 = insertvalue { i64, i36 } zeroinitializer, i64 %1, 0
          %4 = insertvalue { i64, i36 } %3, i36 %2, 1
          ret { i64, i36 } %4
        }
    "#]]
    .assert_eq(&print_function(&legalised(module, Options::default()), f));
}

#[test]
fn unoptimised_code_is_checked_in_place() {
    let text = "define void @f(i32 %a) {
          %slot = alloca i32
          store i32 %a, ptr %slot
          %unused = shl i32 1, %a
          ret void
        }";
    check(
        CHECKED,
        text,
        expect![[r#"
        define void @f(i32 %a) {
          %slot = alloca i32
          store i32 %a, ptr %slot
          %1 = icmp uge i32 %a, 32
          br i1 %1, label %2, label %3

        2:
          call void @__symjit_fail(i64 6, ptr @"symjit.text.a 32-bit value is shifted by 32 or more, or by a negative amount")
          unreachable

        3:
          %unused = shl i32 1, %a
          ret void
        }
    "#]],
    );
}

#[test]
fn optimised_code_is_checked_where_poison_is_used() {
    let text = "define i32 @f(i32 %a, i1 %guard) {
          %next = add nsw i32 %a, 1
          %r = select i1 %guard, i32 %next, i32 0
          ret i32 %r
        }";
    check(
        CHECKED,
        text,
        expect![[r#"
        define i32 @f(i32 %a, i1 %guard) {
          %1 = add i32 %a, 1
          %2 = icmp slt i32 %1, %a
          %3 = select i1 %2, i32 1, i32 0
          %next = add nsw i32 %a, 1
          %4 = select i1 %guard, i32 %3, i32 0
          %r = select i1 %guard, i32 %next, i32 0
          %5 = icmp eq i32 %4, 0
          br i1 %5, label %7, label %overflow

        overflow:
          %6 = phi i32 [ %4, %0 ]
          switch i32 %6, label %8 [
          ]

        7:
          ret i32 %r

        8:
          call void @__symjit_fail(i64 6, ptr @"symjit.text.signed 32-bit addition overflows")
          unreachable
        }
    "#]],
    );
}

#[test]
fn the_c_library_is_not_checked() {
    let text = "define i32 @f(i32 %a) {\n%r = add nsw i32 %a, 1\nret i32 %r\n}";
    let module = symjit_grammar::parse("<libc>", text).unwrap();
    assert_eq!(print(&module), print(&legalised(module.clone(), CHECKED)));
}

#[test]
fn variables_move_to_address_space_0() {
    let module = parse(
        "@far = addrspace(1) global i8 0
        @table = global [1 x ptr addrspace(1)] [ptr addrspace(1) @far]
        define ptr @f() {
          %near = addrspacecast ptr addrspace(1) @far to ptr
          ret ptr %near
        }",
    );
    expect![[r#"
        @far = global i8 0
        @table = global [1 x ptr addrspace(1)] [ptr addrspace(1) addrspacecast (ptr @far to ptr addrspace(1))]

        define ptr @f() {
          ret ptr @far
        }
    "#]].assert_eq(&print(&legalised(module, Options::default())));
}
