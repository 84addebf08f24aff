; Generated from c/complex.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [46 x i8] c"a complex function whose result is not finite\00"
define weak void @__symjit_by_formula() {
  ret void
}
define { double, double } @__muldc3(double %0, double %1, double %2, double %3) {
  %5 = fmul double %0, %2
  %6 = fmul double %1, %3
  %7 = fmul double %0, %3
  %8 = fmul double %1, %2
  %9 = fsub double %5, %6
  %10 = fadd double %8, %7
  %11 = fcmp uno double %9, 0.000000e+00
  %12 = fcmp uno double %10, 0.000000e+00
  %13 = and i1 %11, %12
  br i1 %13, label %14, label %83
14:
  %15 = call double @llvm.fabs.f64(double %0)
  %16 = fcmp oeq double %15, 0x7FF0000000000000
  %17 = call double @llvm.fabs.f64(double %1)
  %18 = fcmp oeq double %17, 0x7FF0000000000000
  %19 = or i1 %16, %18
  %20 = call double @llvm.fabs.f64(double %2)
  %21 = fcmp oeq double %20, 0x7FF0000000000000
  %22 = call double @llvm.fabs.f64(double %3)
  %23 = fcmp oeq double %22, 0x7FF0000000000000
  %24 = or i1 %21, %23
  %25 = call double @llvm.fabs.f64(double %5)
  %26 = fcmp oeq double %25, 0x7FF0000000000000
  %27 = call double @llvm.fabs.f64(double %6)
  %28 = fcmp oeq double %27, 0x7FF0000000000000
  %29 = or i1 %26, %28
  %30 = call double @llvm.fabs.f64(double %7)
  %31 = fcmp oeq double %30, 0x7FF0000000000000
  %32 = or i1 %31, %29
  %33 = call double @llvm.fabs.f64(double %8)
  %34 = fcmp oeq double %33, 0x7FF0000000000000
  %35 = or i1 %34, %32
  %36 = or i1 %24, %35
  %37 = or i1 %19, %36
  br i1 %37, label %38, label %83
38:
  br i1 %19, label %39, label %42
39:
  %40 = uitofp i1 %16 to double
  %41 = call double @llvm.copysign.f64(double %40, double %0)
  br label %46
42:
  %43 = fcmp uno double %0, 0.000000e+00
  %44 = call double @llvm.copysign.f64(double 0.000000e+00, double %0)
  %45 = select i1 %43, double %44, double %0
  br label %46
46:
  %47 = phi double [ %41, %39 ], [ %45, %42 ]
  br i1 %19, label %48, label %51
48:
  %49 = uitofp i1 %18 to double
  %50 = call double @llvm.copysign.f64(double %49, double %1)
  br label %55
51:
  %52 = fcmp uno double %1, 0.000000e+00
  %53 = call double @llvm.copysign.f64(double 0.000000e+00, double %1)
  %54 = select i1 %52, double %53, double %1
  br label %55
55:
  %56 = phi double [ %50, %48 ], [ %54, %51 ]
  br i1 %24, label %57, label %60
57:
  %58 = uitofp i1 %21 to double
  %59 = call double @llvm.copysign.f64(double %58, double %2)
  br label %64
60:
  %61 = fcmp uno double %2, 0.000000e+00
  %62 = call double @llvm.copysign.f64(double 0.000000e+00, double %2)
  %63 = select i1 %61, double %62, double %2
  br label %64
64:
  %65 = phi double [ %59, %57 ], [ %63, %60 ]
  br i1 %24, label %66, label %69
66:
  %67 = uitofp i1 %23 to double
  %68 = call double @llvm.copysign.f64(double %67, double %3)
  br label %73
69:
  %70 = fcmp uno double %3, 0.000000e+00
  %71 = call double @llvm.copysign.f64(double 0.000000e+00, double %3)
  %72 = select i1 %70, double %71, double %3
  br label %73
73:
  %74 = phi double [ %68, %66 ], [ %72, %69 ]
  %75 = fmul double %47, %65
  %76 = fmul double %56, %74
  %77 = fsub double %75, %76
  %78 = fmul double %77, 0x7FF0000000000000
  %79 = fmul double %47, %74
  %80 = fmul double %56, %65
  %81 = fadd double %80, %79
  %82 = fmul double %81, 0x7FF0000000000000
  br label %83
83:
  %84 = phi double [ %78, %73 ], [ %9, %4 ], [ %9, %14 ]
  %85 = phi double [ %82, %73 ], [ %10, %4 ], [ %10, %14 ]
  %86 = insertvalue { double, double } undef, double %84, 0
  %87 = insertvalue { double, double } %86, double %85, 1
  ret { double, double } %87
}
declare double @llvm.fabs.f64(double)
define { double, double } @__divdc3(double %0, double %1, double %2, double %3) {
  call void @__symjit_by_formula()
  %5 = call double @llvm.fabs.f64(double %2)
  %6 = call double @llvm.fabs.f64(double %3)
  %7 = fcmp olt double %5, %6
  br i1 %7, label %8, label %18
8:
  %9 = fdiv double %2, %3
  %10 = fmul double %9, %2
  %11 = fadd double %10, %3
  %12 = fmul double %9, %0
  %13 = fadd double %12, %1
  %14 = fdiv double %13, %11
  %15 = fmul double %9, %1
  %16 = fsub double %15, %0
  %17 = fdiv double %16, %11
  br label %28
18:
  %19 = fdiv double %3, %2
  %20 = fmul double %19, %3
  %21 = fadd double %20, %2
  %22 = fmul double %19, %1
  %23 = fadd double %22, %0
  %24 = fdiv double %23, %21
  %25 = fmul double %19, %0
  %26 = fsub double %1, %25
  %27 = fdiv double %26, %21
  br label %28
28:
  %29 = phi double [ %14, %8 ], [ %24, %18 ]
  %30 = phi double [ %17, %8 ], [ %27, %18 ]
  %31 = fcmp uno double %29, 0.000000e+00
  %32 = fcmp uno double %30, 0.000000e+00
  %33 = and i1 %31, %32
  br i1 %33, label %34, label %90
34:
  %35 = fcmp oeq double %2, 0.000000e+00
  %36 = fcmp oeq double %3, 0.000000e+00
  %37 = and i1 %35, %36
  br i1 %37, label %38, label %46
38:
  %39 = fcmp uno double %0, 0.000000e+00
  %40 = fcmp uno double %1, 0.000000e+00
  %41 = and i1 %39, %40
  br i1 %41, label %46, label %42
42:
  %43 = call double @llvm.copysign.f64(double 0x7FF0000000000000, double %2)
  %44 = fmul double %43, %0
  %45 = fmul double %43, %1
  br label %90
46:
  %47 = call double @llvm.fabs.f64(double %0)
  %48 = fcmp oeq double %47, 0x7FF0000000000000
  %49 = call double @llvm.fabs.f64(double %1)
  %50 = fcmp oeq double %49, 0x7FF0000000000000
  %51 = or i1 %48, %50
  %52 = call double @llvm.fabs.f64(double %2)
  %53 = fcmp one double %52, 0x7FF0000000000000
  %54 = and i1 %51, %53
  %55 = call double @llvm.fabs.f64(double %3)
  %56 = fcmp one double %55, 0x7FF0000000000000
  %57 = and i1 %54, %56
  br i1 %57, label %58, label %63
58:
  %59 = uitofp i1 %48 to double
  %60 = call double @llvm.copysign.f64(double %59, double %0)
  %61 = uitofp i1 %50 to double
  %62 = call double @llvm.copysign.f64(double %61, double %1)
  br label %76
63:
  %64 = fcmp oeq double %52, 0x7FF0000000000000
  %65 = fcmp oeq double %55, 0x7FF0000000000000
  %66 = or i1 %64, %65
  %67 = fcmp one double %47, 0x7FF0000000000000
  %68 = and i1 %67, %66
  %69 = fcmp one double %49, 0x7FF0000000000000
  %70 = and i1 %69, %68
  br i1 %70, label %71, label %90
71:
  %72 = uitofp i1 %64 to double
  %73 = call double @llvm.copysign.f64(double %72, double %2)
  %74 = uitofp i1 %65 to double
  %75 = call double @llvm.copysign.f64(double %74, double %3)
  br label %76
76:
  %77 = phi double [ %2, %58 ], [ %73, %71 ]
  %78 = phi double [ %3, %58 ], [ %75, %71 ]
  %79 = phi double [ %62, %58 ], [ %1, %71 ]
  %80 = phi double [ %60, %58 ], [ %0, %71 ]
  %81 = phi double [ 0x7FF0000000000000, %58 ], [ 0.000000e+00, %71 ]
  %82 = fmul double %77, %80
  %83 = fmul double %78, %79
  %84 = fadd double %83, %82
  %85 = fmul double %81, %84
  %86 = fmul double %77, %79
  %87 = fmul double %78, %80
  %88 = fsub double %86, %87
  %89 = fmul double %81, %88
  br label %90
90:
  %91 = phi double [ %85, %76 ], [ %44, %42 ], [ %29, %28 ], [ %29, %63 ]
  %92 = phi double [ %89, %76 ], [ %45, %42 ], [ %30, %28 ], [ %30, %63 ]
  %93 = insertvalue { double, double } undef, double %91, 0
  %94 = insertvalue { double, double } %93, double %92, 1
  ret { double, double } %94
}
declare double @llvm.copysign.f64(double, double)
define double @creal(double %0, double %1) {
  ret double %0
}
define double @cimag(double %0, double %1) {
  ret double %1
}
define { double, double } @conj(double %0, double %1) {
  %3 = fneg double %1
  %4 = insertvalue { double, double } poison, double %0, 0
  %5 = insertvalue { double, double } %4, double %3, 1
  ret { double, double } %5
}
define double @cabs(double %0, double %1) {
  %3 = call double @hypot(double %0, double %1)
  ret double %3
}
declare double @hypot(double, double)
define double @carg(double %0, double %1) {
  %3 = call double @atan2(double %1, double %0)
  ret double %3
}
declare double @atan2(double, double)
define { double, double } @cproj(double %0, double %1) {
  %3 = call double @llvm.fabs.f64(double %0)
  %4 = fcmp oeq double %3, 0x7FF0000000000000
  %5 = call double @llvm.fabs.f64(double %1)
  %6 = fcmp oeq double %5, 0x7FF0000000000000
  %7 = or i1 %4, %6
  %8 = call double @llvm.copysign.f64(double 0.000000e+00, double %1)
  %9 = select i1 %7, double 0x7FF0000000000000, double %0
  %10 = select i1 %7, double %8, double %1
  %11 = insertvalue { double, double } poison, double %9, 0
  %12 = insertvalue { double, double } %11, double %10, 1
  ret { double, double } %12
}
define { double, double } @cexp(double %0, double %1) {
  %3 = call double @exp(double %0)
  %4 = call double @cos(double %1)
  %5 = fmul double %3, %4
  %6 = call double @sin(double %1)
  %7 = fmul double %3, %6
  call void @__symjit_by_formula()
  %8 = call double @llvm.fabs.f64(double %5)
  %9 = fcmp one double %8, 0x7FF0000000000000
  %10 = call double @llvm.fabs.f64(double %7)
  %11 = fcmp one double %10, 0x7FF0000000000000
  %12 = and i1 %9, %11
  br i1 %12, label %14, label %13
13:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
14:
  %15 = insertvalue { double, double } poison, double %5, 0
  %16 = insertvalue { double, double } %15, double %7, 1
  ret { double, double } %16
}
declare double @exp(double)
declare double @cos(double)
declare double @sin(double)
define { double, double } @clog(double %0, double %1) {
  %3 = call double @hypot(double %0, double %1)
  %4 = call double @log(double %3)
  %5 = call double @atan2(double %1, double %0)
  call void @__symjit_by_formula()
  %6 = call double @llvm.fabs.f64(double %4)
  %7 = fcmp one double %6, 0x7FF0000000000000
  %8 = call double @llvm.fabs.f64(double %5)
  %9 = fcmp one double %8, 0x7FF0000000000000
  %10 = and i1 %7, %9
  br i1 %10, label %12, label %11
11:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
12:
  %13 = insertvalue { double, double } poison, double %4, 0
  %14 = insertvalue { double, double } %13, double %5, 1
  ret { double, double } %14
}
declare double @log(double)
define { double, double } @cpow(double %0, double %1, double %2, double %3) {
  %5 = call double @hypot(double %0, double %1)
  %6 = call double @log(double %5)
  %7 = call double @atan2(double %1, double %0)
  call void @__symjit_by_formula()
  %8 = call double @llvm.fabs.f64(double %6)
  %9 = fcmp one double %8, 0x7FF0000000000000
  %10 = call double @llvm.fabs.f64(double %7)
  %11 = fcmp one double %10, 0x7FF0000000000000
  %12 = and i1 %9, %11
  br i1 %12, label %14, label %13
13:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
14:
  %15 = call { double, double } @__muldc3(double %2, double %3, double %6, double %7)
  %16 = extractvalue { double, double } %15, 0
  %17 = extractvalue { double, double } %15, 1
  %18 = call double @exp(double %16)
  %19 = call double @cos(double %17)
  %20 = fmul double %18, %19
  %21 = call double @sin(double %17)
  %22 = fmul double %18, %21
  call void @__symjit_by_formula()
  %23 = call double @llvm.fabs.f64(double %20)
  %24 = fcmp one double %23, 0x7FF0000000000000
  %25 = call double @llvm.fabs.f64(double %22)
  %26 = fcmp one double %25, 0x7FF0000000000000
  %27 = and i1 %24, %26
  br i1 %27, label %29, label %28
28:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
29:
  %30 = insertvalue { double, double } poison, double %20, 0
  %31 = insertvalue { double, double } %30, double %22, 1
  ret { double, double } %31
}
define { double, double } @csqrt(double %0, double %1) {
  %3 = call double @hypot(double %0, double %1)
  %4 = call double @llvm.fabs.f64(double %0)
  %5 = fadd double %4, %3
  %6 = fmul double %5, 5.000000e-01
  %7 = call double @sqrt(double %6)
  %8 = fcmp oeq double %7, 0.000000e+00
  br i1 %8, label %15, label %9
9:
  %10 = fcmp oeq double %0, 0.000000e+00
  br i1 %10, label %15, label %11
11:
  %12 = call double @llvm.fabs.f64(double %1)
  %13 = fdiv double %12, %7
  %14 = fmul double %13, 5.000000e-01
  br label %15
15:
  %16 = phi double [ 0.000000e+00, %2 ], [ %14, %11 ], [ %7, %9 ]
  %17 = fcmp ogt double %0, 0.000000e+00
  call void @__symjit_by_formula()
  br i1 %17, label %18, label %25
18:
  %19 = call double @llvm.fabs.f64(double %7)
  %20 = fcmp one double %19, 0x7FF0000000000000
  %21 = call double @llvm.fabs.f64(double %16)
  %22 = fcmp one double %21, 0x7FF0000000000000
  %23 = and i1 %20, %22
  br i1 %23, label %32, label %24
24:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
25:
  %26 = call double @llvm.fabs.f64(double %16)
  %27 = fcmp one double %26, 0x7FF0000000000000
  %28 = call double @llvm.fabs.f64(double %7)
  %29 = fcmp one double %28, 0x7FF0000000000000
  %30 = and i1 %29, %27
  br i1 %30, label %32, label %31
31:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
32:
  %33 = phi double [ %16, %18 ], [ %7, %25 ]
  %34 = phi double [ %7, %18 ], [ %16, %25 ]
  %35 = call double @llvm.copysign.f64(double %33, double %1)
  %36 = insertvalue { double, double } undef, double %34, 0
  %37 = insertvalue { double, double } %36, double %35, 1
  ret { double, double } %37
}
declare double @sqrt(double)
define { double, double } @csinh(double %0, double %1) {
  %3 = call double @sinh(double %0)
  %4 = call double @cos(double %1)
  %5 = fmul double %3, %4
  %6 = call double @cosh(double %0)
  %7 = call double @sin(double %1)
  %8 = fmul double %6, %7
  call void @__symjit_by_formula()
  %9 = call double @llvm.fabs.f64(double %5)
  %10 = fcmp one double %9, 0x7FF0000000000000
  %11 = call double @llvm.fabs.f64(double %8)
  %12 = fcmp one double %11, 0x7FF0000000000000
  %13 = and i1 %10, %12
  br i1 %13, label %15, label %14
14:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
15:
  %16 = insertvalue { double, double } poison, double %5, 0
  %17 = insertvalue { double, double } %16, double %8, 1
  ret { double, double } %17
}
declare double @sinh(double)
declare double @cosh(double)
define { double, double } @ccosh(double %0, double %1) {
  %3 = call double @cosh(double %0)
  %4 = call double @cos(double %1)
  %5 = fmul double %3, %4
  %6 = call double @sinh(double %0)
  %7 = call double @sin(double %1)
  %8 = fmul double %6, %7
  call void @__symjit_by_formula()
  %9 = call double @llvm.fabs.f64(double %5)
  %10 = fcmp one double %9, 0x7FF0000000000000
  %11 = call double @llvm.fabs.f64(double %8)
  %12 = fcmp one double %11, 0x7FF0000000000000
  %13 = and i1 %10, %12
  br i1 %13, label %15, label %14
14:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
15:
  %16 = insertvalue { double, double } poison, double %5, 0
  %17 = insertvalue { double, double } %16, double %8, 1
  ret { double, double } %17
}
define { double, double } @ccos(double %0, double %1) {
  %3 = fneg double %1
  %4 = call double @cosh(double %3)
  %5 = call double @cos(double %0)
  %6 = fmul double %4, %5
  %7 = call double @sinh(double %3)
  %8 = call double @sin(double %0)
  %9 = fmul double %7, %8
  call void @__symjit_by_formula()
  %10 = call double @llvm.fabs.f64(double %6)
  %11 = fcmp one double %10, 0x7FF0000000000000
  %12 = call double @llvm.fabs.f64(double %9)
  %13 = fcmp one double %12, 0x7FF0000000000000
  %14 = and i1 %11, %13
  br i1 %14, label %16, label %15
15:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
16:
  %17 = insertvalue { double, double } poison, double %6, 0
  %18 = insertvalue { double, double } %17, double %9, 1
  ret { double, double } %18
}
define { double, double } @csin(double %0, double %1) {
  %3 = fneg double %1
  %4 = call double @sinh(double %3)
  %5 = call double @cos(double %0)
  %6 = fmul double %4, %5
  %7 = call double @cosh(double %3)
  %8 = call double @sin(double %0)
  %9 = fmul double %7, %8
  call void @__symjit_by_formula()
  %10 = call double @llvm.fabs.f64(double %6)
  %11 = fcmp one double %10, 0x7FF0000000000000
  %12 = call double @llvm.fabs.f64(double %9)
  %13 = fcmp one double %12, 0x7FF0000000000000
  %14 = and i1 %11, %13
  br i1 %14, label %16, label %15
15:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
16:
  %17 = fneg double %6
  %18 = insertvalue { double, double } poison, double %9, 0
  %19 = insertvalue { double, double } %18, double %17, 1
  ret { double, double } %19
}
declare void @__symjit_fail(i64, ptr)
