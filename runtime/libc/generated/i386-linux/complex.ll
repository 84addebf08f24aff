; Generated from c/complex.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [46 x i8] c"a complex function whose result is not finite\00"
define weak void @__symjit_by_formula() {
  ret void
}
define void @__muldc3(ptr sret({ double, double }) %0, double %1, double %2, double %3, double %4) {
  %6 = fmul double %1, %3
  %7 = fmul double %2, %4
  %8 = fmul double %1, %4
  %9 = fmul double %2, %3
  %10 = fsub double %6, %7
  %11 = fadd double %9, %8
  %12 = fcmp uno double %10, 0.000000e+00
  %13 = fcmp uno double %11, 0.000000e+00
  %14 = and i1 %12, %13
  br i1 %14, label %15, label %84
15:
  %16 = call double @llvm.fabs.f64(double %1)
  %17 = fcmp oeq double %16, 0x7FF0000000000000
  %18 = call double @llvm.fabs.f64(double %2)
  %19 = fcmp oeq double %18, 0x7FF0000000000000
  %20 = or i1 %17, %19
  %21 = call double @llvm.fabs.f64(double %3)
  %22 = fcmp oeq double %21, 0x7FF0000000000000
  %23 = call double @llvm.fabs.f64(double %4)
  %24 = fcmp oeq double %23, 0x7FF0000000000000
  %25 = or i1 %22, %24
  %26 = call double @llvm.fabs.f64(double %6)
  %27 = fcmp oeq double %26, 0x7FF0000000000000
  %28 = call double @llvm.fabs.f64(double %7)
  %29 = fcmp oeq double %28, 0x7FF0000000000000
  %30 = or i1 %27, %29
  %31 = call double @llvm.fabs.f64(double %8)
  %32 = fcmp oeq double %31, 0x7FF0000000000000
  %33 = or i1 %32, %30
  %34 = call double @llvm.fabs.f64(double %9)
  %35 = fcmp oeq double %34, 0x7FF0000000000000
  %36 = or i1 %35, %33
  %37 = or i1 %25, %36
  %38 = or i1 %20, %37
  br i1 %38, label %39, label %84
39:
  br i1 %20, label %40, label %43
40:
  %41 = uitofp i1 %17 to double
  %42 = call double @llvm.copysign.f64(double %41, double %1)
  br label %47
43:
  %44 = fcmp uno double %1, 0.000000e+00
  %45 = call double @llvm.copysign.f64(double 0.000000e+00, double %1)
  %46 = select i1 %44, double %45, double %1
  br label %47
47:
  %48 = phi double [ %42, %40 ], [ %46, %43 ]
  br i1 %20, label %49, label %52
49:
  %50 = uitofp i1 %19 to double
  %51 = call double @llvm.copysign.f64(double %50, double %2)
  br label %56
52:
  %53 = fcmp uno double %2, 0.000000e+00
  %54 = call double @llvm.copysign.f64(double 0.000000e+00, double %2)
  %55 = select i1 %53, double %54, double %2
  br label %56
56:
  %57 = phi double [ %51, %49 ], [ %55, %52 ]
  br i1 %25, label %58, label %61
58:
  %59 = uitofp i1 %22 to double
  %60 = call double @llvm.copysign.f64(double %59, double %3)
  br label %65
61:
  %62 = fcmp uno double %3, 0.000000e+00
  %63 = call double @llvm.copysign.f64(double 0.000000e+00, double %3)
  %64 = select i1 %62, double %63, double %3
  br label %65
65:
  %66 = phi double [ %60, %58 ], [ %64, %61 ]
  br i1 %25, label %67, label %70
67:
  %68 = uitofp i1 %24 to double
  %69 = call double @llvm.copysign.f64(double %68, double %4)
  br label %74
70:
  %71 = fcmp uno double %4, 0.000000e+00
  %72 = call double @llvm.copysign.f64(double 0.000000e+00, double %4)
  %73 = select i1 %71, double %72, double %4
  br label %74
74:
  %75 = phi double [ %69, %67 ], [ %73, %70 ]
  %76 = fmul double %48, %66
  %77 = fmul double %57, %75
  %78 = fsub double %76, %77
  %79 = fmul double %78, 0x7FF0000000000000
  %80 = fmul double %48, %75
  %81 = fmul double %57, %66
  %82 = fadd double %81, %80
  %83 = fmul double %82, 0x7FF0000000000000
  br label %84
84:
  %85 = phi double [ %79, %74 ], [ %10, %5 ], [ %10, %15 ]
  %86 = phi double [ %83, %74 ], [ %11, %5 ], [ %11, %15 ]
  %87 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %85, ptr %0
  store double %86, ptr %87
  ret void
}
declare double @llvm.fabs.f64(double)
define void @__divdc3(ptr sret({ double, double }) %0, double %1, double %2, double %3, double %4) {
  call void @__symjit_by_formula()
  %6 = call double @llvm.fabs.f64(double %3)
  %7 = call double @llvm.fabs.f64(double %4)
  %8 = fcmp olt double %6, %7
  br i1 %8, label %9, label %19
9:
  %10 = fdiv double %3, %4
  %11 = fmul double %10, %3
  %12 = fadd double %11, %4
  %13 = fmul double %10, %1
  %14 = fadd double %13, %2
  %15 = fdiv double %14, %12
  %16 = fmul double %10, %2
  %17 = fsub double %16, %1
  %18 = fdiv double %17, %12
  br label %29
19:
  %20 = fdiv double %4, %3
  %21 = fmul double %20, %4
  %22 = fadd double %21, %3
  %23 = fmul double %20, %2
  %24 = fadd double %23, %1
  %25 = fdiv double %24, %22
  %26 = fmul double %20, %1
  %27 = fsub double %2, %26
  %28 = fdiv double %27, %22
  br label %29
29:
  %30 = phi double [ %15, %9 ], [ %25, %19 ]
  %31 = phi double [ %18, %9 ], [ %28, %19 ]
  %32 = fcmp uno double %30, 0.000000e+00
  %33 = fcmp uno double %31, 0.000000e+00
  %34 = and i1 %32, %33
  br i1 %34, label %35, label %91
35:
  %36 = fcmp oeq double %3, 0.000000e+00
  %37 = fcmp oeq double %4, 0.000000e+00
  %38 = and i1 %36, %37
  br i1 %38, label %39, label %47
39:
  %40 = fcmp uno double %1, 0.000000e+00
  %41 = fcmp uno double %2, 0.000000e+00
  %42 = and i1 %40, %41
  br i1 %42, label %47, label %43
43:
  %44 = call double @llvm.copysign.f64(double 0x7FF0000000000000, double %3)
  %45 = fmul double %44, %1
  %46 = fmul double %44, %2
  br label %91
47:
  %48 = call double @llvm.fabs.f64(double %1)
  %49 = fcmp oeq double %48, 0x7FF0000000000000
  %50 = call double @llvm.fabs.f64(double %2)
  %51 = fcmp oeq double %50, 0x7FF0000000000000
  %52 = or i1 %49, %51
  %53 = call double @llvm.fabs.f64(double %3)
  %54 = fcmp one double %53, 0x7FF0000000000000
  %55 = and i1 %52, %54
  %56 = call double @llvm.fabs.f64(double %4)
  %57 = fcmp one double %56, 0x7FF0000000000000
  %58 = and i1 %55, %57
  br i1 %58, label %59, label %64
59:
  %60 = uitofp i1 %49 to double
  %61 = call double @llvm.copysign.f64(double %60, double %1)
  %62 = uitofp i1 %51 to double
  %63 = call double @llvm.copysign.f64(double %62, double %2)
  br label %77
64:
  %65 = fcmp oeq double %53, 0x7FF0000000000000
  %66 = fcmp oeq double %56, 0x7FF0000000000000
  %67 = or i1 %65, %66
  %68 = fcmp one double %48, 0x7FF0000000000000
  %69 = and i1 %68, %67
  %70 = fcmp one double %50, 0x7FF0000000000000
  %71 = and i1 %70, %69
  br i1 %71, label %72, label %91
72:
  %73 = uitofp i1 %65 to double
  %74 = call double @llvm.copysign.f64(double %73, double %3)
  %75 = uitofp i1 %66 to double
  %76 = call double @llvm.copysign.f64(double %75, double %4)
  br label %77
77:
  %78 = phi double [ %4, %59 ], [ %76, %72 ]
  %79 = phi double [ %3, %59 ], [ %74, %72 ]
  %80 = phi double [ %63, %59 ], [ %2, %72 ]
  %81 = phi double [ %61, %59 ], [ %1, %72 ]
  %82 = phi double [ 0x7FF0000000000000, %59 ], [ 0.000000e+00, %72 ]
  %83 = fmul double %79, %81
  %84 = fmul double %78, %80
  %85 = fadd double %84, %83
  %86 = fmul double %82, %85
  %87 = fmul double %79, %80
  %88 = fmul double %78, %81
  %89 = fsub double %87, %88
  %90 = fmul double %82, %89
  br label %91
91:
  %92 = phi double [ %86, %77 ], [ %45, %43 ], [ %30, %29 ], [ %30, %64 ]
  %93 = phi double [ %90, %77 ], [ %46, %43 ], [ %31, %29 ], [ %31, %64 ]
  %94 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %92, ptr %0
  store double %93, ptr %94
  ret void
}
declare double @llvm.copysign.f64(double, double)
define double @creal(ptr byval({ double, double }) %0) {
  %2 = load double, ptr %0
  ret double %2
}
define double @cimag(ptr byval({ double, double }) %0) {
  %2 = getelementptr inbounds i8, ptr %0, i32 8
  %3 = load double, ptr %2
  ret double %3
}
define void @conj(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1) {
  %3 = load double, ptr %1
  %4 = getelementptr inbounds i8, ptr %1, i32 8
  %5 = load double, ptr %4
  %6 = fneg double %5
  %7 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %3, ptr %0
  store double %6, ptr %7
  ret void
}
define double @cabs(ptr byval({ double, double }) %0) {
  %2 = load double, ptr %0
  %3 = getelementptr inbounds i8, ptr %0, i32 8
  %4 = load double, ptr %3
  %5 = call double @hypot(double %2, double %4)
  ret double %5
}
declare double @hypot(double, double)
define double @carg(ptr byval({ double, double }) %0) {
  %2 = load double, ptr %0
  %3 = getelementptr inbounds i8, ptr %0, i32 8
  %4 = load double, ptr %3
  %5 = call double @atan2(double %4, double %2)
  ret double %5
}
declare double @atan2(double, double)
define void @cproj(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1) {
  %3 = load double, ptr %1
  %4 = getelementptr inbounds i8, ptr %1, i32 8
  %5 = load double, ptr %4
  %6 = call double @llvm.fabs.f64(double %3)
  %7 = fcmp oeq double %6, 0x7FF0000000000000
  %8 = call double @llvm.fabs.f64(double %5)
  %9 = fcmp oeq double %8, 0x7FF0000000000000
  %10 = or i1 %7, %9
  %11 = call double @llvm.copysign.f64(double 0.000000e+00, double %5)
  %12 = select i1 %10, double 0x7FF0000000000000, double %3
  %13 = select i1 %10, double %11, double %5
  %14 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %12, ptr %0
  store double %13, ptr %14
  ret void
}
define void @cexp(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1) {
  %3 = load double, ptr %1
  %4 = getelementptr inbounds i8, ptr %1, i32 8
  %5 = load double, ptr %4
  %6 = call double @exp(double %3)
  %7 = call double @cos(double %5)
  %8 = fmul double %6, %7
  %9 = call double @sin(double %5)
  %10 = fmul double %6, %9
  call void @__symjit_by_formula()
  %11 = call double @llvm.fabs.f64(double %8)
  %12 = fcmp one double %11, 0x7FF0000000000000
  %13 = call double @llvm.fabs.f64(double %10)
  %14 = fcmp one double %13, 0x7FF0000000000000
  %15 = and i1 %12, %14
  br i1 %15, label %17, label %16
16:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
17:
  %18 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %8, ptr %0
  store double %10, ptr %18
  ret void
}
declare double @exp(double)
declare double @cos(double)
declare double @sin(double)
define void @clog(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1) {
  %3 = load double, ptr %1
  %4 = getelementptr inbounds i8, ptr %1, i32 8
  %5 = load double, ptr %4
  %6 = call double @hypot(double %3, double %5)
  %7 = call double @log(double %6)
  %8 = call double @atan2(double %5, double %3)
  call void @__symjit_by_formula()
  %9 = call double @llvm.fabs.f64(double %7)
  %10 = fcmp one double %9, 0x7FF0000000000000
  %11 = call double @llvm.fabs.f64(double %8)
  %12 = fcmp one double %11, 0x7FF0000000000000
  %13 = and i1 %10, %12
  br i1 %13, label %15, label %14
14:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
15:
  %16 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %7, ptr %0
  store double %8, ptr %16
  ret void
}
declare double @log(double)
define void @cpow(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1, ptr byval({ double, double }) %2) {
  %4 = alloca { double, double }
  %5 = load double, ptr %1
  %6 = getelementptr inbounds i8, ptr %1, i32 8
  %7 = load double, ptr %6
  %8 = load double, ptr %2
  %9 = getelementptr inbounds i8, ptr %2, i32 8
  %10 = load double, ptr %9
  %11 = call double @hypot(double %5, double %7)
  %12 = call double @log(double %11)
  %13 = call double @atan2(double %7, double %5)
  call void @__symjit_by_formula()
  %14 = call double @llvm.fabs.f64(double %12)
  %15 = fcmp one double %14, 0x7FF0000000000000
  %16 = call double @llvm.fabs.f64(double %13)
  %17 = fcmp one double %16, 0x7FF0000000000000
  %18 = and i1 %15, %17
  br i1 %18, label %20, label %19
19:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
20:
  call void @__muldc3(ptr sret({ double, double }) %4, double %8, double %10, double %12, double %13)
  %21 = load double, ptr %4
  %22 = getelementptr inbounds { double, double }, ptr %4, i32 0, i32 1
  %23 = load double, ptr %22
  %24 = call double @exp(double %21)
  %25 = call double @cos(double %23)
  %26 = fmul double %24, %25
  %27 = call double @sin(double %23)
  %28 = fmul double %24, %27
  call void @__symjit_by_formula()
  %29 = call double @llvm.fabs.f64(double %26)
  %30 = fcmp one double %29, 0x7FF0000000000000
  %31 = call double @llvm.fabs.f64(double %28)
  %32 = fcmp one double %31, 0x7FF0000000000000
  %33 = and i1 %30, %32
  br i1 %33, label %35, label %34
34:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
35:
  %36 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %26, ptr %0
  store double %28, ptr %36
  ret void
}
define void @csqrt(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1) {
  %3 = load double, ptr %1
  %4 = getelementptr inbounds i8, ptr %1, i32 8
  %5 = load double, ptr %4
  %6 = call double @hypot(double %3, double %5)
  %7 = call double @llvm.fabs.f64(double %3)
  %8 = fadd double %7, %6
  %9 = fmul double %8, 5.000000e-01
  %10 = call double @sqrt(double %9)
  %11 = fcmp oeq double %10, 0.000000e+00
  br i1 %11, label %18, label %12
12:
  %13 = fcmp oeq double %3, 0.000000e+00
  br i1 %13, label %18, label %14
14:
  %15 = call double @llvm.fabs.f64(double %5)
  %16 = fdiv double %15, %10
  %17 = fmul double %16, 5.000000e-01
  br label %18
18:
  %19 = phi double [ 0.000000e+00, %2 ], [ %17, %14 ], [ %10, %12 ]
  %20 = fcmp ogt double %3, 0.000000e+00
  call void @__symjit_by_formula()
  br i1 %20, label %21, label %29
21:
  %22 = call double @llvm.copysign.f64(double %19, double %5)
  %23 = call double @llvm.fabs.f64(double %10)
  %24 = fcmp one double %23, 0x7FF0000000000000
  %25 = call double @llvm.fabs.f64(double %19)
  %26 = fcmp one double %25, 0x7FF0000000000000
  %27 = and i1 %24, %26
  br i1 %27, label %37, label %28
28:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
29:
  %30 = call double @llvm.copysign.f64(double %10, double %5)
  %31 = call double @llvm.fabs.f64(double %19)
  %32 = fcmp one double %31, 0x7FF0000000000000
  %33 = call double @llvm.fabs.f64(double %10)
  %34 = fcmp one double %33, 0x7FF0000000000000
  %35 = and i1 %34, %32
  br i1 %35, label %37, label %36
36:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
37:
  %38 = phi double [ %10, %21 ], [ %19, %29 ]
  %39 = phi double [ %22, %21 ], [ %30, %29 ]
  %40 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %38, ptr %0
  store double %39, ptr %40
  ret void
}
declare double @sqrt(double)
define void @csinh(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1) {
  %3 = load double, ptr %1
  %4 = getelementptr inbounds i8, ptr %1, i32 8
  %5 = load double, ptr %4
  %6 = call double @sinh(double %3)
  %7 = call double @cos(double %5)
  %8 = fmul double %6, %7
  %9 = call double @cosh(double %3)
  %10 = call double @sin(double %5)
  %11 = fmul double %9, %10
  call void @__symjit_by_formula()
  %12 = call double @llvm.fabs.f64(double %8)
  %13 = fcmp one double %12, 0x7FF0000000000000
  %14 = call double @llvm.fabs.f64(double %11)
  %15 = fcmp one double %14, 0x7FF0000000000000
  %16 = and i1 %13, %15
  br i1 %16, label %18, label %17
17:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
18:
  %19 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %8, ptr %0
  store double %11, ptr %19
  ret void
}
declare double @sinh(double)
declare double @cosh(double)
define void @ccosh(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1) {
  %3 = load double, ptr %1
  %4 = getelementptr inbounds i8, ptr %1, i32 8
  %5 = load double, ptr %4
  %6 = call double @cosh(double %3)
  %7 = call double @cos(double %5)
  %8 = fmul double %6, %7
  %9 = call double @sinh(double %3)
  %10 = call double @sin(double %5)
  %11 = fmul double %9, %10
  call void @__symjit_by_formula()
  %12 = call double @llvm.fabs.f64(double %8)
  %13 = fcmp one double %12, 0x7FF0000000000000
  %14 = call double @llvm.fabs.f64(double %11)
  %15 = fcmp one double %14, 0x7FF0000000000000
  %16 = and i1 %13, %15
  br i1 %16, label %18, label %17
17:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
18:
  %19 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %8, ptr %0
  store double %11, ptr %19
  ret void
}
define void @ccos(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1) {
  %3 = load double, ptr %1
  %4 = getelementptr inbounds i8, ptr %1, i32 8
  %5 = load double, ptr %4
  %6 = fneg double %5
  %7 = call double @cosh(double %6)
  %8 = call double @cos(double %3)
  %9 = fmul double %7, %8
  %10 = call double @sinh(double %6)
  %11 = call double @sin(double %3)
  %12 = fmul double %10, %11
  call void @__symjit_by_formula()
  %13 = call double @llvm.fabs.f64(double %9)
  %14 = fcmp one double %13, 0x7FF0000000000000
  %15 = call double @llvm.fabs.f64(double %12)
  %16 = fcmp one double %15, 0x7FF0000000000000
  %17 = and i1 %14, %16
  br i1 %17, label %19, label %18
18:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
19:
  %20 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %9, ptr %0
  store double %12, ptr %20
  ret void
}
define void @csin(ptr sret({ double, double }) %0, ptr byval({ double, double }) %1) {
  %3 = load double, ptr %1
  %4 = getelementptr inbounds i8, ptr %1, i32 8
  %5 = load double, ptr %4
  %6 = fneg double %5
  %7 = call double @sinh(double %6)
  %8 = call double @cos(double %3)
  %9 = fmul double %7, %8
  %10 = call double @cosh(double %6)
  %11 = call double @sin(double %3)
  %12 = fmul double %10, %11
  call void @__symjit_by_formula()
  %13 = call double @llvm.fabs.f64(double %9)
  %14 = fcmp one double %13, 0x7FF0000000000000
  %15 = call double @llvm.fabs.f64(double %12)
  %16 = fcmp one double %15, 0x7FF0000000000000
  %17 = and i1 %14, %16
  br i1 %17, label %19, label %18
18:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
19:
  %20 = fneg double %9
  %21 = getelementptr inbounds { double, double }, ptr %0, i32 0, i32 1
  store double %12, ptr %0
  store double %20, ptr %21
  ret void
}
define i64 @__mulsc3(float %0, float %1, float %2, float %3) {
  %5 = fmul float %0, %2
  %6 = fmul float %1, %3
  %7 = fmul float %0, %3
  %8 = fmul float %1, %2
  %9 = fsub float %5, %6
  %10 = fadd float %8, %7
  %11 = fcmp uno float %9, 0.000000e+00
  %12 = fcmp uno float %10, 0.000000e+00
  %13 = and i1 %11, %12
  br i1 %13, label %14, label %83
14:
  %15 = call float @llvm.fabs.f32(float %0)
  %16 = fcmp oeq float %15, 0x7FF0000000000000
  %17 = call float @llvm.fabs.f32(float %1)
  %18 = fcmp oeq float %17, 0x7FF0000000000000
  %19 = or i1 %16, %18
  %20 = call float @llvm.fabs.f32(float %2)
  %21 = fcmp oeq float %20, 0x7FF0000000000000
  %22 = call float @llvm.fabs.f32(float %3)
  %23 = fcmp oeq float %22, 0x7FF0000000000000
  %24 = or i1 %21, %23
  %25 = call float @llvm.fabs.f32(float %5)
  %26 = fcmp oeq float %25, 0x7FF0000000000000
  %27 = call float @llvm.fabs.f32(float %6)
  %28 = fcmp oeq float %27, 0x7FF0000000000000
  %29 = or i1 %26, %28
  %30 = call float @llvm.fabs.f32(float %7)
  %31 = fcmp oeq float %30, 0x7FF0000000000000
  %32 = or i1 %31, %29
  %33 = call float @llvm.fabs.f32(float %8)
  %34 = fcmp oeq float %33, 0x7FF0000000000000
  %35 = or i1 %34, %32
  %36 = or i1 %24, %35
  %37 = or i1 %19, %36
  br i1 %37, label %38, label %83
38:
  br i1 %19, label %39, label %42
39:
  %40 = uitofp i1 %16 to float
  %41 = call float @llvm.copysign.f32(float %40, float %0)
  br label %46
42:
  %43 = fcmp uno float %0, 0.000000e+00
  %44 = call float @llvm.copysign.f32(float 0.000000e+00, float %0)
  %45 = select i1 %43, float %44, float %0
  br label %46
46:
  %47 = phi float [ %41, %39 ], [ %45, %42 ]
  br i1 %19, label %48, label %51
48:
  %49 = uitofp i1 %18 to float
  %50 = call float @llvm.copysign.f32(float %49, float %1)
  br label %55
51:
  %52 = fcmp uno float %1, 0.000000e+00
  %53 = call float @llvm.copysign.f32(float 0.000000e+00, float %1)
  %54 = select i1 %52, float %53, float %1
  br label %55
55:
  %56 = phi float [ %50, %48 ], [ %54, %51 ]
  br i1 %24, label %57, label %60
57:
  %58 = uitofp i1 %21 to float
  %59 = call float @llvm.copysign.f32(float %58, float %2)
  br label %64
60:
  %61 = fcmp uno float %2, 0.000000e+00
  %62 = call float @llvm.copysign.f32(float 0.000000e+00, float %2)
  %63 = select i1 %61, float %62, float %2
  br label %64
64:
  %65 = phi float [ %59, %57 ], [ %63, %60 ]
  br i1 %24, label %66, label %69
66:
  %67 = uitofp i1 %23 to float
  %68 = call float @llvm.copysign.f32(float %67, float %3)
  br label %73
69:
  %70 = fcmp uno float %3, 0.000000e+00
  %71 = call float @llvm.copysign.f32(float 0.000000e+00, float %3)
  %72 = select i1 %70, float %71, float %3
  br label %73
73:
  %74 = phi float [ %68, %66 ], [ %72, %69 ]
  %75 = fmul float %47, %65
  %76 = fmul float %56, %74
  %77 = fsub float %75, %76
  %78 = fmul float %77, 0x7FF0000000000000
  %79 = fmul float %47, %74
  %80 = fmul float %56, %65
  %81 = fadd float %80, %79
  %82 = fmul float %81, 0x7FF0000000000000
  br label %83
83:
  %84 = phi float [ %78, %73 ], [ %9, %4 ], [ %9, %14 ]
  %85 = phi float [ %82, %73 ], [ %10, %4 ], [ %10, %14 ]
  %86 = bitcast float %85 to i32
  %87 = bitcast float %84 to i32
  %88 = zext i32 %86 to i64
  %89 = shl i64 %88, 32
  %90 = zext i32 %87 to i64
  %91 = or i64 %89, %90
  ret i64 %91
}
declare float @llvm.fabs.f32(float)
define i64 @__divsc3(float %0, float %1, float %2, float %3) {
  call void @__symjit_by_formula()
  %5 = fpext float %0 to double
  %6 = fpext float %1 to double
  %7 = fpext float %2 to double
  %8 = fpext float %3 to double
  %9 = fmul double %7, %7
  %10 = fmul double %8, %8
  %11 = fadd double %9, %10
  %12 = fmul double %5, %7
  %13 = fmul double %6, %8
  %14 = fadd double %12, %13
  %15 = fdiv double %14, %11
  %16 = fmul double %6, %7
  %17 = fmul double %5, %8
  %18 = fsub double %16, %17
  %19 = fdiv double %18, %11
  %20 = fptrunc double %15 to float
  %21 = fptrunc double %19 to float
  %22 = fcmp uno float %20, 0.000000e+00
  %23 = fcmp uno float %21, 0.000000e+00
  %24 = and i1 %22, %23
  br i1 %24, label %25, label %81
25:
  %26 = fcmp oeq float %2, 0.000000e+00
  %27 = fcmp oeq float %3, 0.000000e+00
  %28 = and i1 %26, %27
  br i1 %28, label %29, label %37
29:
  %30 = fcmp uno float %0, 0.000000e+00
  %31 = fcmp uno float %1, 0.000000e+00
  %32 = and i1 %30, %31
  br i1 %32, label %37, label %33
33:
  %34 = call float @llvm.copysign.f32(float 0x7FF0000000000000, float %2)
  %35 = fmul float %34, %0
  %36 = fmul float %34, %1
  br label %81
37:
  %38 = call float @llvm.fabs.f32(float %0)
  %39 = fcmp oeq float %38, 0x7FF0000000000000
  %40 = call float @llvm.fabs.f32(float %1)
  %41 = fcmp oeq float %40, 0x7FF0000000000000
  %42 = or i1 %39, %41
  %43 = call float @llvm.fabs.f32(float %2)
  %44 = fcmp one float %43, 0x7FF0000000000000
  %45 = and i1 %42, %44
  %46 = call float @llvm.fabs.f32(float %3)
  %47 = fcmp one float %46, 0x7FF0000000000000
  %48 = and i1 %45, %47
  br i1 %48, label %49, label %54
49:
  %50 = uitofp i1 %39 to float
  %51 = call float @llvm.copysign.f32(float %50, float %0)
  %52 = uitofp i1 %41 to float
  %53 = call float @llvm.copysign.f32(float %52, float %1)
  br label %67
54:
  %55 = fcmp oeq float %43, 0x7FF0000000000000
  %56 = fcmp oeq float %46, 0x7FF0000000000000
  %57 = or i1 %55, %56
  %58 = fcmp one float %38, 0x7FF0000000000000
  %59 = and i1 %58, %57
  %60 = fcmp one float %40, 0x7FF0000000000000
  %61 = and i1 %60, %59
  br i1 %61, label %62, label %81
62:
  %63 = uitofp i1 %55 to float
  %64 = call float @llvm.copysign.f32(float %63, float %2)
  %65 = uitofp i1 %56 to float
  %66 = call float @llvm.copysign.f32(float %65, float %3)
  br label %67
67:
  %68 = phi float [ 0x7FF0000000000000, %49 ], [ 0.000000e+00, %62 ]
  %69 = phi float [ %3, %49 ], [ %66, %62 ]
  %70 = phi float [ %2, %49 ], [ %64, %62 ]
  %71 = phi float [ %53, %49 ], [ %1, %62 ]
  %72 = phi float [ %51, %49 ], [ %0, %62 ]
  %73 = fmul float %70, %72
  %74 = fmul float %69, %71
  %75 = fadd float %74, %73
  %76 = fmul float %68, %75
  %77 = fmul float %70, %71
  %78 = fmul float %69, %72
  %79 = fsub float %77, %78
  %80 = fmul float %68, %79
  br label %81
81:
  %82 = phi float [ %76, %67 ], [ %35, %33 ], [ %20, %4 ], [ %20, %54 ]
  %83 = phi float [ %80, %67 ], [ %36, %33 ], [ %21, %4 ], [ %21, %54 ]
  %84 = bitcast float %83 to i32
  %85 = bitcast float %82 to i32
  %86 = zext i32 %84 to i64
  %87 = shl i64 %86, 32
  %88 = zext i32 %85 to i64
  %89 = or i64 %87, %88
  ret i64 %89
}
declare float @llvm.copysign.f32(float, float)
define float @crealf(ptr byval({ float, float }) %0) {
  %2 = load float, ptr %0
  ret float %2
}
define float @cimagf(ptr byval({ float, float }) %0) {
  %2 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %3 = load float, ptr %2
  ret float %3
}
define i64 @conjf(ptr byval({ float, float }) %0) {
  %2 = load i32, ptr %0
  %3 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %4 = load float, ptr %3
  %5 = fneg float %4
  %6 = bitcast float %5 to i32
  %7 = zext i32 %6 to i64
  %8 = shl i64 %7, 32
  %9 = zext i32 %2 to i64
  %10 = or i64 %8, %9
  ret i64 %10
}
define float @cabsf(ptr byval({ float, float }) %0) {
  %2 = load float, ptr %0
  %3 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %4 = load float, ptr %3
  %5 = call float @hypotf(float %2, float %4)
  ret float %5
}
declare float @hypotf(float, float)
define float @cargf(ptr byval({ float, float }) %0) {
  %2 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %3 = load float, ptr %2
  %4 = load float, ptr %0
  %5 = call float @atan2f(float %3, float %4)
  ret float %5
}
declare float @atan2f(float, float)
define i64 @cprojf(ptr byval({ float, float }) %0) {
  %2 = load float, ptr %0
  %3 = call float @llvm.fabs.f32(float %2)
  %4 = fcmp oeq float %3, 0x7FF0000000000000
  %5 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %6 = load float, ptr %5
  %7 = call float @llvm.fabs.f32(float %6)
  %8 = fcmp oeq float %7, 0x7FF0000000000000
  %9 = or i1 %4, %8
  br i1 %9, label %10, label %12
10:
  %11 = call float @llvm.copysign.f32(float 0.000000e+00, float %6)
  br label %14
12:
  %13 = bitcast float %2 to i32
  br label %14
14:
  %15 = phi i32 [ 2139095040, %10 ], [ %13, %12 ]
  %16 = phi float [ %11, %10 ], [ %6, %12 ]
  %17 = bitcast float %16 to i32
  %18 = zext i32 %17 to i64
  %19 = shl i64 %18, 32
  %20 = zext i32 %15 to i64
  %21 = or i64 %19, %20
  ret i64 %21
}
define i64 @cexpf(ptr byval({ float, float }) %0) {
  %2 = load float, ptr %0
  %3 = call float @expf(float %2)
  %4 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %5 = load float, ptr %4
  %6 = call float @cosf(float %5)
  %7 = fmul float %3, %6
  %8 = call float @sinf(float %5)
  %9 = fmul float %3, %8
  call void @__symjit_by_formula()
  %10 = call float @llvm.fabs.f32(float %7)
  %11 = fcmp one float %10, 0x7FF0000000000000
  %12 = call float @llvm.fabs.f32(float %9)
  %13 = fcmp one float %12, 0x7FF0000000000000
  %14 = and i1 %11, %13
  br i1 %14, label %16, label %15
15:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
16:
  %17 = bitcast float %7 to i32
  %18 = bitcast float %9 to i32
  %19 = zext i32 %18 to i64
  %20 = shl i64 %19, 32
  %21 = zext i32 %17 to i64
  %22 = or i64 %20, %21
  ret i64 %22
}
declare float @expf(float)
declare float @cosf(float)
declare float @sinf(float)
define i64 @clogf(ptr byval({ float, float }) %0) {
  %2 = load float, ptr %0
  %3 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %4 = load float, ptr %3
  %5 = call float @hypotf(float %2, float %4)
  %6 = call float @logf(float %5)
  %7 = call float @atan2f(float %4, float %2)
  call void @__symjit_by_formula()
  %8 = call float @llvm.fabs.f32(float %6)
  %9 = fcmp one float %8, 0x7FF0000000000000
  %10 = call float @llvm.fabs.f32(float %7)
  %11 = fcmp one float %10, 0x7FF0000000000000
  %12 = and i1 %9, %11
  br i1 %12, label %14, label %13
13:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
14:
  %15 = bitcast float %6 to i32
  %16 = bitcast float %7 to i32
  %17 = zext i32 %16 to i64
  %18 = shl i64 %17, 32
  %19 = zext i32 %15 to i64
  %20 = or i64 %18, %19
  ret i64 %20
}
declare float @logf(float)
define i64 @cpowf(ptr byval({ float, float }) %0, ptr byval({ float, float }) %1) {
  %3 = load float, ptr %0
  %4 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %5 = load float, ptr %4
  %6 = call float @hypotf(float %3, float %5)
  %7 = call float @logf(float %6)
  %8 = call float @atan2f(float %5, float %3)
  call void @__symjit_by_formula()
  %9 = call float @llvm.fabs.f32(float %7)
  %10 = fcmp one float %9, 0x7FF0000000000000
  %11 = call float @llvm.fabs.f32(float %8)
  %12 = fcmp one float %11, 0x7FF0000000000000
  %13 = and i1 %10, %12
  br i1 %13, label %15, label %14
14:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
15:
  %16 = load float, ptr %1
  %17 = getelementptr inbounds { float, float }, ptr %1, i32 0, i32 1
  %18 = load float, ptr %17
  %19 = call i64 @__mulsc3(float %16, float %18, float %7, float %8)
  %20 = trunc i64 %19 to i32
  %21 = lshr i64 %19, 32
  %22 = trunc i64 %21 to i32
  %23 = bitcast i32 %20 to float
  %24 = bitcast i32 %22 to float
  %25 = call float @expf(float %23)
  %26 = call float @cosf(float %24)
  %27 = fmul float %25, %26
  %28 = call float @sinf(float %24)
  %29 = fmul float %25, %28
  call void @__symjit_by_formula()
  %30 = call float @llvm.fabs.f32(float %27)
  %31 = fcmp one float %30, 0x7FF0000000000000
  %32 = call float @llvm.fabs.f32(float %29)
  %33 = fcmp one float %32, 0x7FF0000000000000
  %34 = and i1 %31, %33
  br i1 %34, label %36, label %35
35:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
36:
  %37 = bitcast float %27 to i32
  %38 = bitcast float %29 to i32
  %39 = zext i32 %38 to i64
  %40 = shl i64 %39, 32
  %41 = zext i32 %37 to i64
  %42 = or i64 %40, %41
  ret i64 %42
}
define i64 @csqrtf(ptr byval({ float, float }) %0) {
  %2 = load float, ptr %0
  %3 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %4 = load float, ptr %3
  %5 = call float @hypotf(float %2, float %4)
  %6 = call float @llvm.fabs.f32(float %2)
  %7 = fadd float %6, %5
  %8 = fmul float %7, 5.000000e-01
  %9 = call float @sqrtf(float %8)
  %10 = fcmp oeq float %9, 0.000000e+00
  br i1 %10, label %17, label %11
11:
  %12 = fcmp oeq float %2, 0.000000e+00
  br i1 %12, label %17, label %13
13:
  %14 = call float @llvm.fabs.f32(float %4)
  %15 = fdiv float %14, %9
  %16 = fmul float %15, 5.000000e-01
  br label %17
17:
  %18 = phi float [ 0.000000e+00, %1 ], [ %16, %13 ], [ %9, %11 ]
  %19 = fcmp ogt float %2, 0.000000e+00
  call void @__symjit_by_formula()
  br i1 %19, label %20, label %27
20:
  %21 = call float @llvm.fabs.f32(float %9)
  %22 = fcmp one float %21, 0x7FF0000000000000
  %23 = call float @llvm.fabs.f32(float %18)
  %24 = fcmp one float %23, 0x7FF0000000000000
  %25 = and i1 %22, %24
  br i1 %25, label %34, label %26
26:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
27:
  %28 = call float @llvm.fabs.f32(float %18)
  %29 = fcmp one float %28, 0x7FF0000000000000
  %30 = call float @llvm.fabs.f32(float %9)
  %31 = fcmp one float %30, 0x7FF0000000000000
  %32 = and i1 %31, %29
  br i1 %32, label %34, label %33
33:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
34:
  %35 = phi float [ %18, %20 ], [ %9, %27 ]
  %36 = phi float [ %9, %20 ], [ %18, %27 ]
  %37 = call float @llvm.copysign.f32(float %35, float %4)
  %38 = bitcast float %37 to i32
  %39 = bitcast float %36 to i32
  %40 = zext i32 %38 to i64
  %41 = shl i64 %40, 32
  %42 = zext i32 %39 to i64
  %43 = or i64 %41, %42
  ret i64 %43
}
declare float @sqrtf(float)
define i64 @csinhf(ptr byval({ float, float }) %0) {
  %2 = load float, ptr %0
  %3 = call float @sinhf(float %2)
  %4 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %5 = load float, ptr %4
  %6 = call float @cosf(float %5)
  %7 = fmul float %3, %6
  %8 = call float @coshf(float %2)
  %9 = call float @sinf(float %5)
  %10 = fmul float %8, %9
  call void @__symjit_by_formula()
  %11 = call float @llvm.fabs.f32(float %7)
  %12 = fcmp one float %11, 0x7FF0000000000000
  %13 = call float @llvm.fabs.f32(float %10)
  %14 = fcmp one float %13, 0x7FF0000000000000
  %15 = and i1 %12, %14
  br i1 %15, label %17, label %16
16:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
17:
  %18 = bitcast float %7 to i32
  %19 = bitcast float %10 to i32
  %20 = zext i32 %19 to i64
  %21 = shl i64 %20, 32
  %22 = zext i32 %18 to i64
  %23 = or i64 %21, %22
  ret i64 %23
}
declare float @sinhf(float)
declare float @coshf(float)
define i64 @ccoshf(ptr byval({ float, float }) %0) {
  %2 = load float, ptr %0
  %3 = call float @coshf(float %2)
  %4 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %5 = load float, ptr %4
  %6 = call float @cosf(float %5)
  %7 = fmul float %3, %6
  %8 = call float @sinhf(float %2)
  %9 = call float @sinf(float %5)
  %10 = fmul float %8, %9
  call void @__symjit_by_formula()
  %11 = call float @llvm.fabs.f32(float %7)
  %12 = fcmp one float %11, 0x7FF0000000000000
  %13 = call float @llvm.fabs.f32(float %10)
  %14 = fcmp one float %13, 0x7FF0000000000000
  %15 = and i1 %12, %14
  br i1 %15, label %17, label %16
16:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
17:
  %18 = bitcast float %7 to i32
  %19 = bitcast float %10 to i32
  %20 = zext i32 %19 to i64
  %21 = shl i64 %20, 32
  %22 = zext i32 %18 to i64
  %23 = or i64 %21, %22
  ret i64 %23
}
define i64 @ccosf(ptr byval({ float, float }) %0) {
  %2 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %3 = load float, ptr %2
  %4 = fneg float %3
  %5 = load float, ptr %0
  %6 = call float @coshf(float %4)
  %7 = call float @cosf(float %5)
  %8 = fmul float %6, %7
  %9 = call float @sinhf(float %4)
  %10 = call float @sinf(float %5)
  %11 = fmul float %9, %10
  call void @__symjit_by_formula()
  %12 = call float @llvm.fabs.f32(float %8)
  %13 = fcmp one float %12, 0x7FF0000000000000
  %14 = call float @llvm.fabs.f32(float %11)
  %15 = fcmp one float %14, 0x7FF0000000000000
  %16 = and i1 %13, %15
  br i1 %16, label %18, label %17
17:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
18:
  %19 = bitcast float %8 to i32
  %20 = bitcast float %11 to i32
  %21 = zext i32 %20 to i64
  %22 = shl i64 %21, 32
  %23 = zext i32 %19 to i64
  %24 = or i64 %22, %23
  ret i64 %24
}
define i64 @csinf(ptr byval({ float, float }) %0) {
  %2 = getelementptr inbounds { float, float }, ptr %0, i32 0, i32 1
  %3 = load float, ptr %2
  %4 = fneg float %3
  %5 = load float, ptr %0
  %6 = call float @sinhf(float %4)
  %7 = call float @cosf(float %5)
  %8 = fmul float %6, %7
  %9 = call float @coshf(float %4)
  %10 = call float @sinf(float %5)
  %11 = fmul float %9, %10
  call void @__symjit_by_formula()
  %12 = call float @llvm.fabs.f32(float %8)
  %13 = fcmp one float %12, 0x7FF0000000000000
  %14 = call float @llvm.fabs.f32(float %11)
  %15 = fcmp one float %14, 0x7FF0000000000000
  %16 = and i1 %13, %15
  br i1 %16, label %18, label %17
17:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
18:
  %19 = bitcast float %11 to i32
  %20 = zext i32 %19 to i64
  %21 = fneg float %8
  %22 = bitcast float %21 to i32
  %23 = zext i32 %22 to i64
  %24 = shl i64 %23, 32
  %25 = or i64 %24, %20
  ret i64 %25
}
declare void @__symjit_fail(i64, ptr)
