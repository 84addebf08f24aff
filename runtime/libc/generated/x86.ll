; Generated from c/x86.c by generate.sh. Do not edit.
%struct.anon = type { i32, i32, i32, i32 }
@__cpu_indicator_init.is_done = internal unnamed_addr global i1 false
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [23 x i8] c"the processor's vendor\00"
@__cpu_model = global %struct.anon zeroinitializer
@.str.1 = private unnamed_addr constant [21 x i8] c"the processor's type\00"
@.str.2 = private unnamed_addr constant [24 x i8] c"the processor's subtype\00"
@.str.3 = private unnamed_addr constant [25 x i8] c"the processor's features\00"
@.str.4 = private unnamed_addr constant [33 x i8] c"the processor's further features\00"
@__cpu_features2 = global i32 0
define <16 x i8> @__symjit_x86_sse2_packsswb_128(<8 x i16> %0, <8 x i16> %1) {
  %3 = extractelement <8 x i16> %1, i64 7
  %4 = extractelement <8 x i16> %0, i64 0
  %5 = call i16 @llvm.smin.i16(i16 %4, i16 127)
  %6 = call i16 @llvm.smax.i16(i16 %5, i16 -128)
  %7 = trunc i16 %6 to i8
  %8 = insertelement <16 x i8> undef, i8 %7, i64 0
  %9 = extractelement <8 x i16> %0, i64 1
  %10 = call i16 @llvm.smin.i16(i16 %9, i16 127)
  %11 = call i16 @llvm.smax.i16(i16 %10, i16 -128)
  %12 = trunc i16 %11 to i8
  %13 = insertelement <16 x i8> %8, i8 %12, i64 1
  %14 = extractelement <8 x i16> %0, i64 2
  %15 = call i16 @llvm.smin.i16(i16 %14, i16 127)
  %16 = call i16 @llvm.smax.i16(i16 %15, i16 -128)
  %17 = trunc i16 %16 to i8
  %18 = insertelement <16 x i8> %13, i8 %17, i64 2
  %19 = extractelement <8 x i16> %0, i64 3
  %20 = call i16 @llvm.smin.i16(i16 %19, i16 127)
  %21 = call i16 @llvm.smax.i16(i16 %20, i16 -128)
  %22 = trunc i16 %21 to i8
  %23 = insertelement <16 x i8> %18, i8 %22, i64 3
  %24 = extractelement <8 x i16> %0, i64 4
  %25 = call i16 @llvm.smin.i16(i16 %24, i16 127)
  %26 = call i16 @llvm.smax.i16(i16 %25, i16 -128)
  %27 = trunc i16 %26 to i8
  %28 = insertelement <16 x i8> %23, i8 %27, i64 4
  %29 = extractelement <8 x i16> %0, i64 5
  %30 = call i16 @llvm.smin.i16(i16 %29, i16 127)
  %31 = call i16 @llvm.smax.i16(i16 %30, i16 -128)
  %32 = trunc i16 %31 to i8
  %33 = insertelement <16 x i8> %28, i8 %32, i64 5
  %34 = extractelement <8 x i16> %0, i64 6
  %35 = call i16 @llvm.smin.i16(i16 %34, i16 127)
  %36 = call i16 @llvm.smax.i16(i16 %35, i16 -128)
  %37 = trunc i16 %36 to i8
  %38 = insertelement <16 x i8> %33, i8 %37, i64 6
  %39 = extractelement <8 x i16> %0, i64 7
  %40 = call i16 @llvm.smin.i16(i16 %39, i16 127)
  %41 = call i16 @llvm.smax.i16(i16 %40, i16 -128)
  %42 = trunc i16 %41 to i8
  %43 = insertelement <16 x i8> %38, i8 %42, i64 7
  %44 = extractelement <8 x i16> %1, i64 0
  %45 = call i16 @llvm.smin.i16(i16 %44, i16 127)
  %46 = call i16 @llvm.smax.i16(i16 %45, i16 -128)
  %47 = trunc i16 %46 to i8
  %48 = insertelement <16 x i8> %43, i8 %47, i64 8
  %49 = extractelement <8 x i16> %1, i64 1
  %50 = call i16 @llvm.smin.i16(i16 %49, i16 127)
  %51 = call i16 @llvm.smax.i16(i16 %50, i16 -128)
  %52 = trunc i16 %51 to i8
  %53 = insertelement <16 x i8> %48, i8 %52, i64 9
  %54 = extractelement <8 x i16> %1, i64 2
  %55 = call i16 @llvm.smin.i16(i16 %54, i16 127)
  %56 = call i16 @llvm.smax.i16(i16 %55, i16 -128)
  %57 = trunc i16 %56 to i8
  %58 = insertelement <16 x i8> %53, i8 %57, i64 10
  %59 = extractelement <8 x i16> %1, i64 3
  %60 = call i16 @llvm.smin.i16(i16 %59, i16 127)
  %61 = call i16 @llvm.smax.i16(i16 %60, i16 -128)
  %62 = trunc i16 %61 to i8
  %63 = insertelement <16 x i8> %58, i8 %62, i64 11
  %64 = extractelement <8 x i16> %1, i64 4
  %65 = call i16 @llvm.smin.i16(i16 %64, i16 127)
  %66 = call i16 @llvm.smax.i16(i16 %65, i16 -128)
  %67 = trunc i16 %66 to i8
  %68 = insertelement <16 x i8> %63, i8 %67, i64 12
  %69 = extractelement <8 x i16> %1, i64 5
  %70 = call i16 @llvm.smin.i16(i16 %69, i16 127)
  %71 = call i16 @llvm.smax.i16(i16 %70, i16 -128)
  %72 = trunc i16 %71 to i8
  %73 = insertelement <16 x i8> %68, i8 %72, i64 13
  %74 = extractelement <8 x i16> %1, i64 6
  %75 = call i16 @llvm.smin.i16(i16 %74, i16 127)
  %76 = call i16 @llvm.smax.i16(i16 %75, i16 -128)
  %77 = trunc i16 %76 to i8
  %78 = insertelement <16 x i8> %73, i8 %77, i64 14
  %79 = call i16 @llvm.smin.i16(i16 %3, i16 127)
  %80 = call i16 @llvm.smax.i16(i16 %79, i16 -128)
  %81 = trunc i16 %80 to i8
  %82 = insertelement <16 x i8> %78, i8 %81, i64 15
  ret <16 x i8> %82
}
define <16 x i8> @__symjit_x86_sse2_packuswb_128(<8 x i16> %0, <8 x i16> %1) {
  %3 = extractelement <8 x i16> %1, i64 7
  %4 = extractelement <8 x i16> %0, i64 0
  %5 = call i16 @llvm.smin.i16(i16 %4, i16 255)
  %6 = call i16 @llvm.smax.i16(i16 %5, i16 0)
  %7 = trunc i16 %6 to i8
  %8 = insertelement <16 x i8> undef, i8 %7, i64 0
  %9 = extractelement <8 x i16> %0, i64 1
  %10 = call i16 @llvm.smin.i16(i16 %9, i16 255)
  %11 = call i16 @llvm.smax.i16(i16 %10, i16 0)
  %12 = trunc i16 %11 to i8
  %13 = insertelement <16 x i8> %8, i8 %12, i64 1
  %14 = extractelement <8 x i16> %0, i64 2
  %15 = call i16 @llvm.smin.i16(i16 %14, i16 255)
  %16 = call i16 @llvm.smax.i16(i16 %15, i16 0)
  %17 = trunc i16 %16 to i8
  %18 = insertelement <16 x i8> %13, i8 %17, i64 2
  %19 = extractelement <8 x i16> %0, i64 3
  %20 = call i16 @llvm.smin.i16(i16 %19, i16 255)
  %21 = call i16 @llvm.smax.i16(i16 %20, i16 0)
  %22 = trunc i16 %21 to i8
  %23 = insertelement <16 x i8> %18, i8 %22, i64 3
  %24 = extractelement <8 x i16> %0, i64 4
  %25 = call i16 @llvm.smin.i16(i16 %24, i16 255)
  %26 = call i16 @llvm.smax.i16(i16 %25, i16 0)
  %27 = trunc i16 %26 to i8
  %28 = insertelement <16 x i8> %23, i8 %27, i64 4
  %29 = extractelement <8 x i16> %0, i64 5
  %30 = call i16 @llvm.smin.i16(i16 %29, i16 255)
  %31 = call i16 @llvm.smax.i16(i16 %30, i16 0)
  %32 = trunc i16 %31 to i8
  %33 = insertelement <16 x i8> %28, i8 %32, i64 5
  %34 = extractelement <8 x i16> %0, i64 6
  %35 = call i16 @llvm.smin.i16(i16 %34, i16 255)
  %36 = call i16 @llvm.smax.i16(i16 %35, i16 0)
  %37 = trunc i16 %36 to i8
  %38 = insertelement <16 x i8> %33, i8 %37, i64 6
  %39 = extractelement <8 x i16> %0, i64 7
  %40 = call i16 @llvm.smin.i16(i16 %39, i16 255)
  %41 = call i16 @llvm.smax.i16(i16 %40, i16 0)
  %42 = trunc i16 %41 to i8
  %43 = insertelement <16 x i8> %38, i8 %42, i64 7
  %44 = extractelement <8 x i16> %1, i64 0
  %45 = call i16 @llvm.smin.i16(i16 %44, i16 255)
  %46 = call i16 @llvm.smax.i16(i16 %45, i16 0)
  %47 = trunc i16 %46 to i8
  %48 = insertelement <16 x i8> %43, i8 %47, i64 8
  %49 = extractelement <8 x i16> %1, i64 1
  %50 = call i16 @llvm.smin.i16(i16 %49, i16 255)
  %51 = call i16 @llvm.smax.i16(i16 %50, i16 0)
  %52 = trunc i16 %51 to i8
  %53 = insertelement <16 x i8> %48, i8 %52, i64 9
  %54 = extractelement <8 x i16> %1, i64 2
  %55 = call i16 @llvm.smin.i16(i16 %54, i16 255)
  %56 = call i16 @llvm.smax.i16(i16 %55, i16 0)
  %57 = trunc i16 %56 to i8
  %58 = insertelement <16 x i8> %53, i8 %57, i64 10
  %59 = extractelement <8 x i16> %1, i64 3
  %60 = call i16 @llvm.smin.i16(i16 %59, i16 255)
  %61 = call i16 @llvm.smax.i16(i16 %60, i16 0)
  %62 = trunc i16 %61 to i8
  %63 = insertelement <16 x i8> %58, i8 %62, i64 11
  %64 = extractelement <8 x i16> %1, i64 4
  %65 = call i16 @llvm.smin.i16(i16 %64, i16 255)
  %66 = call i16 @llvm.smax.i16(i16 %65, i16 0)
  %67 = trunc i16 %66 to i8
  %68 = insertelement <16 x i8> %63, i8 %67, i64 12
  %69 = extractelement <8 x i16> %1, i64 5
  %70 = call i16 @llvm.smin.i16(i16 %69, i16 255)
  %71 = call i16 @llvm.smax.i16(i16 %70, i16 0)
  %72 = trunc i16 %71 to i8
  %73 = insertelement <16 x i8> %68, i8 %72, i64 13
  %74 = extractelement <8 x i16> %1, i64 6
  %75 = call i16 @llvm.smin.i16(i16 %74, i16 255)
  %76 = call i16 @llvm.smax.i16(i16 %75, i16 0)
  %77 = trunc i16 %76 to i8
  %78 = insertelement <16 x i8> %73, i8 %77, i64 14
  %79 = call i16 @llvm.smin.i16(i16 %3, i16 255)
  %80 = call i16 @llvm.smax.i16(i16 %79, i16 0)
  %81 = trunc i16 %80 to i8
  %82 = insertelement <16 x i8> %78, i8 %81, i64 15
  ret <16 x i8> %82
}
define <8 x i16> @__symjit_x86_sse2_packssdw_128(<4 x i32> %0, <4 x i32> %1) {
  %3 = extractelement <4 x i32> %1, i64 3
  %4 = extractelement <4 x i32> %0, i64 0
  %5 = call i32 @llvm.smin.i32(i32 %4, i32 32767)
  %6 = call i32 @llvm.smax.i32(i32 %5, i32 -32768)
  %7 = trunc i32 %6 to i16
  %8 = insertelement <8 x i16> undef, i16 %7, i64 0
  %9 = extractelement <4 x i32> %0, i64 1
  %10 = call i32 @llvm.smin.i32(i32 %9, i32 32767)
  %11 = call i32 @llvm.smax.i32(i32 %10, i32 -32768)
  %12 = trunc i32 %11 to i16
  %13 = insertelement <8 x i16> %8, i16 %12, i64 1
  %14 = extractelement <4 x i32> %0, i64 2
  %15 = call i32 @llvm.smin.i32(i32 %14, i32 32767)
  %16 = call i32 @llvm.smax.i32(i32 %15, i32 -32768)
  %17 = trunc i32 %16 to i16
  %18 = insertelement <8 x i16> %13, i16 %17, i64 2
  %19 = extractelement <4 x i32> %0, i64 3
  %20 = call i32 @llvm.smin.i32(i32 %19, i32 32767)
  %21 = call i32 @llvm.smax.i32(i32 %20, i32 -32768)
  %22 = trunc i32 %21 to i16
  %23 = insertelement <8 x i16> %18, i16 %22, i64 3
  %24 = extractelement <4 x i32> %1, i64 0
  %25 = call i32 @llvm.smin.i32(i32 %24, i32 32767)
  %26 = call i32 @llvm.smax.i32(i32 %25, i32 -32768)
  %27 = trunc i32 %26 to i16
  %28 = insertelement <8 x i16> %23, i16 %27, i64 4
  %29 = extractelement <4 x i32> %1, i64 1
  %30 = call i32 @llvm.smin.i32(i32 %29, i32 32767)
  %31 = call i32 @llvm.smax.i32(i32 %30, i32 -32768)
  %32 = trunc i32 %31 to i16
  %33 = insertelement <8 x i16> %28, i16 %32, i64 5
  %34 = extractelement <4 x i32> %1, i64 2
  %35 = call i32 @llvm.smin.i32(i32 %34, i32 32767)
  %36 = call i32 @llvm.smax.i32(i32 %35, i32 -32768)
  %37 = trunc i32 %36 to i16
  %38 = insertelement <8 x i16> %33, i16 %37, i64 6
  %39 = call i32 @llvm.smin.i32(i32 %3, i32 32767)
  %40 = call i32 @llvm.smax.i32(i32 %39, i32 -32768)
  %41 = trunc i32 %40 to i16
  %42 = insertelement <8 x i16> %38, i16 %41, i64 7
  ret <8 x i16> %42
}
define <8 x i16> @__symjit_x86_sse41_packusdw(<4 x i32> %0, <4 x i32> %1) {
  %3 = extractelement <4 x i32> %1, i64 3
  %4 = extractelement <4 x i32> %0, i64 0
  %5 = call i32 @llvm.smin.i32(i32 %4, i32 65535)
  %6 = call i32 @llvm.smax.i32(i32 %5, i32 0)
  %7 = trunc i32 %6 to i16
  %8 = insertelement <8 x i16> undef, i16 %7, i64 0
  %9 = extractelement <4 x i32> %0, i64 1
  %10 = call i32 @llvm.smin.i32(i32 %9, i32 65535)
  %11 = call i32 @llvm.smax.i32(i32 %10, i32 0)
  %12 = trunc i32 %11 to i16
  %13 = insertelement <8 x i16> %8, i16 %12, i64 1
  %14 = extractelement <4 x i32> %0, i64 2
  %15 = call i32 @llvm.smin.i32(i32 %14, i32 65535)
  %16 = call i32 @llvm.smax.i32(i32 %15, i32 0)
  %17 = trunc i32 %16 to i16
  %18 = insertelement <8 x i16> %13, i16 %17, i64 2
  %19 = extractelement <4 x i32> %0, i64 3
  %20 = call i32 @llvm.smin.i32(i32 %19, i32 65535)
  %21 = call i32 @llvm.smax.i32(i32 %20, i32 0)
  %22 = trunc i32 %21 to i16
  %23 = insertelement <8 x i16> %18, i16 %22, i64 3
  %24 = extractelement <4 x i32> %1, i64 0
  %25 = call i32 @llvm.smin.i32(i32 %24, i32 65535)
  %26 = call i32 @llvm.smax.i32(i32 %25, i32 0)
  %27 = trunc i32 %26 to i16
  %28 = insertelement <8 x i16> %23, i16 %27, i64 4
  %29 = extractelement <4 x i32> %1, i64 1
  %30 = call i32 @llvm.smin.i32(i32 %29, i32 65535)
  %31 = call i32 @llvm.smax.i32(i32 %30, i32 0)
  %32 = trunc i32 %31 to i16
  %33 = insertelement <8 x i16> %28, i16 %32, i64 5
  %34 = extractelement <4 x i32> %1, i64 2
  %35 = call i32 @llvm.smin.i32(i32 %34, i32 65535)
  %36 = call i32 @llvm.smax.i32(i32 %35, i32 0)
  %37 = trunc i32 %36 to i16
  %38 = insertelement <8 x i16> %33, i16 %37, i64 6
  %39 = call i32 @llvm.smin.i32(i32 %3, i32 65535)
  %40 = call i32 @llvm.smax.i32(i32 %39, i32 0)
  %41 = trunc i32 %40 to i16
  %42 = insertelement <8 x i16> %38, i16 %41, i64 7
  ret <8 x i16> %42
}
define <16 x i8> @__symjit_x86_sse2_pavg_b(<16 x i8> %0, <16 x i8> %1) {
  %3 = extractelement <16 x i8> %0, i64 0
  %4 = zext i8 %3 to i16
  %5 = extractelement <16 x i8> %1, i64 0
  %6 = zext i8 %5 to i16
  %7 = add i16 %6, 1
  %8 = add i16 %7, %4
  %9 = lshr i16 %8, 1
  %10 = trunc i16 %9 to i8
  %11 = insertelement <16 x i8> undef, i8 %10, i64 0
  %12 = extractelement <16 x i8> %0, i64 1
  %13 = zext i8 %12 to i16
  %14 = extractelement <16 x i8> %1, i64 1
  %15 = zext i8 %14 to i16
  %16 = add i16 %15, 1
  %17 = add i16 %16, %13
  %18 = lshr i16 %17, 1
  %19 = trunc i16 %18 to i8
  %20 = insertelement <16 x i8> %11, i8 %19, i64 1
  %21 = extractelement <16 x i8> %0, i64 2
  %22 = zext i8 %21 to i16
  %23 = extractelement <16 x i8> %1, i64 2
  %24 = zext i8 %23 to i16
  %25 = add i16 %24, 1
  %26 = add i16 %25, %22
  %27 = lshr i16 %26, 1
  %28 = trunc i16 %27 to i8
  %29 = insertelement <16 x i8> %20, i8 %28, i64 2
  %30 = extractelement <16 x i8> %0, i64 3
  %31 = zext i8 %30 to i16
  %32 = extractelement <16 x i8> %1, i64 3
  %33 = zext i8 %32 to i16
  %34 = add i16 %33, 1
  %35 = add i16 %34, %31
  %36 = lshr i16 %35, 1
  %37 = trunc i16 %36 to i8
  %38 = insertelement <16 x i8> %29, i8 %37, i64 3
  %39 = extractelement <16 x i8> %0, i64 4
  %40 = zext i8 %39 to i16
  %41 = extractelement <16 x i8> %1, i64 4
  %42 = zext i8 %41 to i16
  %43 = add i16 %42, 1
  %44 = add i16 %43, %40
  %45 = lshr i16 %44, 1
  %46 = trunc i16 %45 to i8
  %47 = insertelement <16 x i8> %38, i8 %46, i64 4
  %48 = extractelement <16 x i8> %0, i64 5
  %49 = zext i8 %48 to i16
  %50 = extractelement <16 x i8> %1, i64 5
  %51 = zext i8 %50 to i16
  %52 = add i16 %51, 1
  %53 = add i16 %52, %49
  %54 = lshr i16 %53, 1
  %55 = trunc i16 %54 to i8
  %56 = insertelement <16 x i8> %47, i8 %55, i64 5
  %57 = extractelement <16 x i8> %0, i64 6
  %58 = zext i8 %57 to i16
  %59 = extractelement <16 x i8> %1, i64 6
  %60 = zext i8 %59 to i16
  %61 = add i16 %60, 1
  %62 = add i16 %61, %58
  %63 = lshr i16 %62, 1
  %64 = trunc i16 %63 to i8
  %65 = insertelement <16 x i8> %56, i8 %64, i64 6
  %66 = extractelement <16 x i8> %0, i64 7
  %67 = zext i8 %66 to i16
  %68 = extractelement <16 x i8> %1, i64 7
  %69 = zext i8 %68 to i16
  %70 = add i16 %69, 1
  %71 = add i16 %70, %67
  %72 = lshr i16 %71, 1
  %73 = trunc i16 %72 to i8
  %74 = insertelement <16 x i8> %65, i8 %73, i64 7
  %75 = extractelement <16 x i8> %0, i64 8
  %76 = zext i8 %75 to i16
  %77 = extractelement <16 x i8> %1, i64 8
  %78 = zext i8 %77 to i16
  %79 = add i16 %78, 1
  %80 = add i16 %79, %76
  %81 = lshr i16 %80, 1
  %82 = trunc i16 %81 to i8
  %83 = insertelement <16 x i8> %74, i8 %82, i64 8
  %84 = extractelement <16 x i8> %0, i64 9
  %85 = zext i8 %84 to i16
  %86 = extractelement <16 x i8> %1, i64 9
  %87 = zext i8 %86 to i16
  %88 = add i16 %87, 1
  %89 = add i16 %88, %85
  %90 = lshr i16 %89, 1
  %91 = trunc i16 %90 to i8
  %92 = insertelement <16 x i8> %83, i8 %91, i64 9
  %93 = extractelement <16 x i8> %0, i64 10
  %94 = zext i8 %93 to i16
  %95 = extractelement <16 x i8> %1, i64 10
  %96 = zext i8 %95 to i16
  %97 = add i16 %96, 1
  %98 = add i16 %97, %94
  %99 = lshr i16 %98, 1
  %100 = trunc i16 %99 to i8
  %101 = insertelement <16 x i8> %92, i8 %100, i64 10
  %102 = extractelement <16 x i8> %0, i64 11
  %103 = zext i8 %102 to i16
  %104 = extractelement <16 x i8> %1, i64 11
  %105 = zext i8 %104 to i16
  %106 = add i16 %105, 1
  %107 = add i16 %106, %103
  %108 = lshr i16 %107, 1
  %109 = trunc i16 %108 to i8
  %110 = insertelement <16 x i8> %101, i8 %109, i64 11
  %111 = extractelement <16 x i8> %0, i64 12
  %112 = zext i8 %111 to i16
  %113 = extractelement <16 x i8> %1, i64 12
  %114 = zext i8 %113 to i16
  %115 = add i16 %114, 1
  %116 = add i16 %115, %112
  %117 = lshr i16 %116, 1
  %118 = trunc i16 %117 to i8
  %119 = insertelement <16 x i8> %110, i8 %118, i64 12
  %120 = extractelement <16 x i8> %0, i64 13
  %121 = zext i8 %120 to i16
  %122 = extractelement <16 x i8> %1, i64 13
  %123 = zext i8 %122 to i16
  %124 = add i16 %123, 1
  %125 = add i16 %124, %121
  %126 = lshr i16 %125, 1
  %127 = trunc i16 %126 to i8
  %128 = insertelement <16 x i8> %119, i8 %127, i64 13
  %129 = extractelement <16 x i8> %0, i64 14
  %130 = zext i8 %129 to i16
  %131 = extractelement <16 x i8> %1, i64 14
  %132 = zext i8 %131 to i16
  %133 = add i16 %132, 1
  %134 = add i16 %133, %130
  %135 = lshr i16 %134, 1
  %136 = trunc i16 %135 to i8
  %137 = insertelement <16 x i8> %128, i8 %136, i64 14
  %138 = extractelement <16 x i8> %0, i64 15
  %139 = zext i8 %138 to i16
  %140 = extractelement <16 x i8> %1, i64 15
  %141 = zext i8 %140 to i16
  %142 = add i16 %141, 1
  %143 = add i16 %142, %139
  %144 = lshr i16 %143, 1
  %145 = trunc i16 %144 to i8
  %146 = insertelement <16 x i8> %137, i8 %145, i64 15
  ret <16 x i8> %146
}
define <8 x i16> @__symjit_x86_sse2_pavg_w(<8 x i16> %0, <8 x i16> %1) {
  %3 = extractelement <8 x i16> %0, i64 0
  %4 = zext i16 %3 to i32
  %5 = extractelement <8 x i16> %1, i64 0
  %6 = zext i16 %5 to i32
  %7 = add i32 %6, 1
  %8 = add i32 %7, %4
  %9 = lshr i32 %8, 1
  %10 = trunc i32 %9 to i16
  %11 = insertelement <8 x i16> undef, i16 %10, i64 0
  %12 = extractelement <8 x i16> %0, i64 1
  %13 = zext i16 %12 to i32
  %14 = extractelement <8 x i16> %1, i64 1
  %15 = zext i16 %14 to i32
  %16 = add i32 %15, 1
  %17 = add i32 %16, %13
  %18 = lshr i32 %17, 1
  %19 = trunc i32 %18 to i16
  %20 = insertelement <8 x i16> %11, i16 %19, i64 1
  %21 = extractelement <8 x i16> %0, i64 2
  %22 = zext i16 %21 to i32
  %23 = extractelement <8 x i16> %1, i64 2
  %24 = zext i16 %23 to i32
  %25 = add i32 %24, 1
  %26 = add i32 %25, %22
  %27 = lshr i32 %26, 1
  %28 = trunc i32 %27 to i16
  %29 = insertelement <8 x i16> %20, i16 %28, i64 2
  %30 = extractelement <8 x i16> %0, i64 3
  %31 = zext i16 %30 to i32
  %32 = extractelement <8 x i16> %1, i64 3
  %33 = zext i16 %32 to i32
  %34 = add i32 %33, 1
  %35 = add i32 %34, %31
  %36 = lshr i32 %35, 1
  %37 = trunc i32 %36 to i16
  %38 = insertelement <8 x i16> %29, i16 %37, i64 3
  %39 = extractelement <8 x i16> %0, i64 4
  %40 = zext i16 %39 to i32
  %41 = extractelement <8 x i16> %1, i64 4
  %42 = zext i16 %41 to i32
  %43 = add i32 %42, 1
  %44 = add i32 %43, %40
  %45 = lshr i32 %44, 1
  %46 = trunc i32 %45 to i16
  %47 = insertelement <8 x i16> %38, i16 %46, i64 4
  %48 = extractelement <8 x i16> %0, i64 5
  %49 = zext i16 %48 to i32
  %50 = extractelement <8 x i16> %1, i64 5
  %51 = zext i16 %50 to i32
  %52 = add i32 %51, 1
  %53 = add i32 %52, %49
  %54 = lshr i32 %53, 1
  %55 = trunc i32 %54 to i16
  %56 = insertelement <8 x i16> %47, i16 %55, i64 5
  %57 = extractelement <8 x i16> %0, i64 6
  %58 = zext i16 %57 to i32
  %59 = extractelement <8 x i16> %1, i64 6
  %60 = zext i16 %59 to i32
  %61 = add i32 %60, 1
  %62 = add i32 %61, %58
  %63 = lshr i32 %62, 1
  %64 = trunc i32 %63 to i16
  %65 = insertelement <8 x i16> %56, i16 %64, i64 6
  %66 = extractelement <8 x i16> %0, i64 7
  %67 = zext i16 %66 to i32
  %68 = extractelement <8 x i16> %1, i64 7
  %69 = zext i16 %68 to i32
  %70 = add i32 %69, 1
  %71 = add i32 %70, %67
  %72 = lshr i32 %71, 1
  %73 = trunc i32 %72 to i16
  %74 = insertelement <8 x i16> %65, i16 %73, i64 7
  ret <8 x i16> %74
}
define <8 x i16> @__symjit_x86_sse2_pmulh_w(<8 x i16> %0, <8 x i16> %1) {
  %3 = extractelement <8 x i16> %0, i64 0
  %4 = sext i16 %3 to i32
  %5 = extractelement <8 x i16> %1, i64 0
  %6 = sext i16 %5 to i32
  %7 = mul i32 %4, %6
  %8 = lshr i32 %7, 16
  %9 = trunc i32 %8 to i16
  %10 = insertelement <8 x i16> undef, i16 %9, i64 0
  %11 = extractelement <8 x i16> %0, i64 1
  %12 = sext i16 %11 to i32
  %13 = extractelement <8 x i16> %1, i64 1
  %14 = sext i16 %13 to i32
  %15 = mul i32 %12, %14
  %16 = lshr i32 %15, 16
  %17 = trunc i32 %16 to i16
  %18 = insertelement <8 x i16> %10, i16 %17, i64 1
  %19 = extractelement <8 x i16> %0, i64 2
  %20 = sext i16 %19 to i32
  %21 = extractelement <8 x i16> %1, i64 2
  %22 = sext i16 %21 to i32
  %23 = mul i32 %20, %22
  %24 = lshr i32 %23, 16
  %25 = trunc i32 %24 to i16
  %26 = insertelement <8 x i16> %18, i16 %25, i64 2
  %27 = extractelement <8 x i16> %0, i64 3
  %28 = sext i16 %27 to i32
  %29 = extractelement <8 x i16> %1, i64 3
  %30 = sext i16 %29 to i32
  %31 = mul i32 %28, %30
  %32 = lshr i32 %31, 16
  %33 = trunc i32 %32 to i16
  %34 = insertelement <8 x i16> %26, i16 %33, i64 3
  %35 = extractelement <8 x i16> %0, i64 4
  %36 = sext i16 %35 to i32
  %37 = extractelement <8 x i16> %1, i64 4
  %38 = sext i16 %37 to i32
  %39 = mul i32 %36, %38
  %40 = lshr i32 %39, 16
  %41 = trunc i32 %40 to i16
  %42 = insertelement <8 x i16> %34, i16 %41, i64 4
  %43 = extractelement <8 x i16> %0, i64 5
  %44 = sext i16 %43 to i32
  %45 = extractelement <8 x i16> %1, i64 5
  %46 = sext i16 %45 to i32
  %47 = mul i32 %44, %46
  %48 = lshr i32 %47, 16
  %49 = trunc i32 %48 to i16
  %50 = insertelement <8 x i16> %42, i16 %49, i64 5
  %51 = extractelement <8 x i16> %0, i64 6
  %52 = sext i16 %51 to i32
  %53 = extractelement <8 x i16> %1, i64 6
  %54 = sext i16 %53 to i32
  %55 = mul i32 %52, %54
  %56 = lshr i32 %55, 16
  %57 = trunc i32 %56 to i16
  %58 = insertelement <8 x i16> %50, i16 %57, i64 6
  %59 = extractelement <8 x i16> %0, i64 7
  %60 = sext i16 %59 to i32
  %61 = extractelement <8 x i16> %1, i64 7
  %62 = sext i16 %61 to i32
  %63 = mul i32 %60, %62
  %64 = lshr i32 %63, 16
  %65 = trunc i32 %64 to i16
  %66 = insertelement <8 x i16> %58, i16 %65, i64 7
  ret <8 x i16> %66
}
define <8 x i16> @__symjit_x86_sse2_pmulhu_w(<8 x i16> %0, <8 x i16> %1) {
  %3 = extractelement <8 x i16> %0, i64 0
  %4 = zext i16 %3 to i32
  %5 = extractelement <8 x i16> %1, i64 0
  %6 = zext i16 %5 to i32
  %7 = mul i32 %4, %6
  %8 = lshr i32 %7, 16
  %9 = trunc i32 %8 to i16
  %10 = insertelement <8 x i16> undef, i16 %9, i64 0
  %11 = extractelement <8 x i16> %0, i64 1
  %12 = zext i16 %11 to i32
  %13 = extractelement <8 x i16> %1, i64 1
  %14 = zext i16 %13 to i32
  %15 = mul i32 %12, %14
  %16 = lshr i32 %15, 16
  %17 = trunc i32 %16 to i16
  %18 = insertelement <8 x i16> %10, i16 %17, i64 1
  %19 = extractelement <8 x i16> %0, i64 2
  %20 = zext i16 %19 to i32
  %21 = extractelement <8 x i16> %1, i64 2
  %22 = zext i16 %21 to i32
  %23 = mul i32 %20, %22
  %24 = lshr i32 %23, 16
  %25 = trunc i32 %24 to i16
  %26 = insertelement <8 x i16> %18, i16 %25, i64 2
  %27 = extractelement <8 x i16> %0, i64 3
  %28 = zext i16 %27 to i32
  %29 = extractelement <8 x i16> %1, i64 3
  %30 = zext i16 %29 to i32
  %31 = mul i32 %28, %30
  %32 = lshr i32 %31, 16
  %33 = trunc i32 %32 to i16
  %34 = insertelement <8 x i16> %26, i16 %33, i64 3
  %35 = extractelement <8 x i16> %0, i64 4
  %36 = zext i16 %35 to i32
  %37 = extractelement <8 x i16> %1, i64 4
  %38 = zext i16 %37 to i32
  %39 = mul i32 %36, %38
  %40 = lshr i32 %39, 16
  %41 = trunc i32 %40 to i16
  %42 = insertelement <8 x i16> %34, i16 %41, i64 4
  %43 = extractelement <8 x i16> %0, i64 5
  %44 = zext i16 %43 to i32
  %45 = extractelement <8 x i16> %1, i64 5
  %46 = zext i16 %45 to i32
  %47 = mul i32 %44, %46
  %48 = lshr i32 %47, 16
  %49 = trunc i32 %48 to i16
  %50 = insertelement <8 x i16> %42, i16 %49, i64 5
  %51 = extractelement <8 x i16> %0, i64 6
  %52 = zext i16 %51 to i32
  %53 = extractelement <8 x i16> %1, i64 6
  %54 = zext i16 %53 to i32
  %55 = mul i32 %52, %54
  %56 = lshr i32 %55, 16
  %57 = trunc i32 %56 to i16
  %58 = insertelement <8 x i16> %50, i16 %57, i64 6
  %59 = extractelement <8 x i16> %0, i64 7
  %60 = zext i16 %59 to i32
  %61 = extractelement <8 x i16> %1, i64 7
  %62 = zext i16 %61 to i32
  %63 = mul i32 %60, %62
  %64 = lshr i32 %63, 16
  %65 = trunc i32 %64 to i16
  %66 = insertelement <8 x i16> %58, i16 %65, i64 7
  ret <8 x i16> %66
}
define <4 x i32> @__symjit_x86_sse2_pmadd_wd(<8 x i16> %0, <8 x i16> %1) {
  %3 = extractelement <8 x i16> %0, i64 0
  %4 = sext i16 %3 to i32
  %5 = extractelement <8 x i16> %1, i64 0
  %6 = sext i16 %5 to i32
  %7 = mul i32 %4, %6
  %8 = extractelement <8 x i16> %0, i64 1
  %9 = sext i16 %8 to i32
  %10 = extractelement <8 x i16> %1, i64 1
  %11 = sext i16 %10 to i32
  %12 = mul i32 %9, %11
  %13 = add i32 %12, %7
  %14 = insertelement <4 x i32> undef, i32 %13, i64 0
  %15 = extractelement <8 x i16> %0, i64 2
  %16 = sext i16 %15 to i32
  %17 = extractelement <8 x i16> %1, i64 2
  %18 = sext i16 %17 to i32
  %19 = mul i32 %16, %18
  %20 = extractelement <8 x i16> %0, i64 3
  %21 = sext i16 %20 to i32
  %22 = extractelement <8 x i16> %1, i64 3
  %23 = sext i16 %22 to i32
  %24 = mul i32 %21, %23
  %25 = add i32 %24, %19
  %26 = insertelement <4 x i32> %14, i32 %25, i64 1
  %27 = extractelement <8 x i16> %0, i64 4
  %28 = sext i16 %27 to i32
  %29 = extractelement <8 x i16> %1, i64 4
  %30 = sext i16 %29 to i32
  %31 = mul i32 %28, %30
  %32 = extractelement <8 x i16> %0, i64 5
  %33 = sext i16 %32 to i32
  %34 = extractelement <8 x i16> %1, i64 5
  %35 = sext i16 %34 to i32
  %36 = mul i32 %33, %35
  %37 = add i32 %36, %31
  %38 = insertelement <4 x i32> %26, i32 %37, i64 2
  %39 = extractelement <8 x i16> %0, i64 6
  %40 = sext i16 %39 to i32
  %41 = extractelement <8 x i16> %1, i64 6
  %42 = sext i16 %41 to i32
  %43 = mul i32 %40, %42
  %44 = extractelement <8 x i16> %0, i64 7
  %45 = sext i16 %44 to i32
  %46 = extractelement <8 x i16> %1, i64 7
  %47 = sext i16 %46 to i32
  %48 = mul i32 %45, %47
  %49 = add i32 %48, %43
  %50 = insertelement <4 x i32> %38, i32 %49, i64 3
  ret <4 x i32> %50
}
define <8 x i16> @__symjit_x86_ssse3_pmadd_ub_sw_128(<16 x i8> %0, <16 x i8> %1) {
  %3 = extractelement <16 x i8> %0, i64 0
  %4 = zext i8 %3 to i32
  %5 = extractelement <16 x i8> %1, i64 0
  %6 = sext i8 %5 to i32
  %7 = mul i32 %4, %6
  %8 = extractelement <16 x i8> %0, i64 1
  %9 = zext i8 %8 to i32
  %10 = extractelement <16 x i8> %1, i64 1
  %11 = sext i8 %10 to i32
  %12 = mul i32 %9, %11
  %13 = add i32 %12, %7
  %14 = call i32 @llvm.smin.i32(i32 %13, i32 32767)
  %15 = call i32 @llvm.smax.i32(i32 %14, i32 -32768)
  %16 = trunc i32 %15 to i16
  %17 = insertelement <8 x i16> undef, i16 %16, i64 0
  %18 = extractelement <16 x i8> %0, i64 2
  %19 = zext i8 %18 to i32
  %20 = extractelement <16 x i8> %1, i64 2
  %21 = sext i8 %20 to i32
  %22 = mul i32 %19, %21
  %23 = extractelement <16 x i8> %0, i64 3
  %24 = zext i8 %23 to i32
  %25 = extractelement <16 x i8> %1, i64 3
  %26 = sext i8 %25 to i32
  %27 = mul i32 %24, %26
  %28 = add i32 %27, %22
  %29 = call i32 @llvm.smin.i32(i32 %28, i32 32767)
  %30 = call i32 @llvm.smax.i32(i32 %29, i32 -32768)
  %31 = trunc i32 %30 to i16
  %32 = insertelement <8 x i16> %17, i16 %31, i64 1
  %33 = extractelement <16 x i8> %0, i64 4
  %34 = zext i8 %33 to i32
  %35 = extractelement <16 x i8> %1, i64 4
  %36 = sext i8 %35 to i32
  %37 = mul i32 %34, %36
  %38 = extractelement <16 x i8> %0, i64 5
  %39 = zext i8 %38 to i32
  %40 = extractelement <16 x i8> %1, i64 5
  %41 = sext i8 %40 to i32
  %42 = mul i32 %39, %41
  %43 = add i32 %42, %37
  %44 = call i32 @llvm.smin.i32(i32 %43, i32 32767)
  %45 = call i32 @llvm.smax.i32(i32 %44, i32 -32768)
  %46 = trunc i32 %45 to i16
  %47 = insertelement <8 x i16> %32, i16 %46, i64 2
  %48 = extractelement <16 x i8> %0, i64 6
  %49 = zext i8 %48 to i32
  %50 = extractelement <16 x i8> %1, i64 6
  %51 = sext i8 %50 to i32
  %52 = mul i32 %49, %51
  %53 = extractelement <16 x i8> %0, i64 7
  %54 = zext i8 %53 to i32
  %55 = extractelement <16 x i8> %1, i64 7
  %56 = sext i8 %55 to i32
  %57 = mul i32 %54, %56
  %58 = add i32 %57, %52
  %59 = call i32 @llvm.smin.i32(i32 %58, i32 32767)
  %60 = call i32 @llvm.smax.i32(i32 %59, i32 -32768)
  %61 = trunc i32 %60 to i16
  %62 = insertelement <8 x i16> %47, i16 %61, i64 3
  %63 = extractelement <16 x i8> %0, i64 8
  %64 = zext i8 %63 to i32
  %65 = extractelement <16 x i8> %1, i64 8
  %66 = sext i8 %65 to i32
  %67 = mul i32 %64, %66
  %68 = extractelement <16 x i8> %0, i64 9
  %69 = zext i8 %68 to i32
  %70 = extractelement <16 x i8> %1, i64 9
  %71 = sext i8 %70 to i32
  %72 = mul i32 %69, %71
  %73 = add i32 %72, %67
  %74 = call i32 @llvm.smin.i32(i32 %73, i32 32767)
  %75 = call i32 @llvm.smax.i32(i32 %74, i32 -32768)
  %76 = trunc i32 %75 to i16
  %77 = insertelement <8 x i16> %62, i16 %76, i64 4
  %78 = extractelement <16 x i8> %0, i64 10
  %79 = zext i8 %78 to i32
  %80 = extractelement <16 x i8> %1, i64 10
  %81 = sext i8 %80 to i32
  %82 = mul i32 %79, %81
  %83 = extractelement <16 x i8> %0, i64 11
  %84 = zext i8 %83 to i32
  %85 = extractelement <16 x i8> %1, i64 11
  %86 = sext i8 %85 to i32
  %87 = mul i32 %84, %86
  %88 = add i32 %87, %82
  %89 = call i32 @llvm.smin.i32(i32 %88, i32 32767)
  %90 = call i32 @llvm.smax.i32(i32 %89, i32 -32768)
  %91 = trunc i32 %90 to i16
  %92 = insertelement <8 x i16> %77, i16 %91, i64 5
  %93 = extractelement <16 x i8> %0, i64 12
  %94 = zext i8 %93 to i32
  %95 = extractelement <16 x i8> %1, i64 12
  %96 = sext i8 %95 to i32
  %97 = mul i32 %94, %96
  %98 = extractelement <16 x i8> %0, i64 13
  %99 = zext i8 %98 to i32
  %100 = extractelement <16 x i8> %1, i64 13
  %101 = sext i8 %100 to i32
  %102 = mul i32 %99, %101
  %103 = add i32 %102, %97
  %104 = call i32 @llvm.smin.i32(i32 %103, i32 32767)
  %105 = call i32 @llvm.smax.i32(i32 %104, i32 -32768)
  %106 = trunc i32 %105 to i16
  %107 = insertelement <8 x i16> %92, i16 %106, i64 6
  %108 = extractelement <16 x i8> %0, i64 14
  %109 = zext i8 %108 to i32
  %110 = extractelement <16 x i8> %1, i64 14
  %111 = sext i8 %110 to i32
  %112 = mul i32 %109, %111
  %113 = extractelement <16 x i8> %0, i64 15
  %114 = zext i8 %113 to i32
  %115 = extractelement <16 x i8> %1, i64 15
  %116 = sext i8 %115 to i32
  %117 = mul i32 %114, %116
  %118 = add i32 %117, %112
  %119 = call i32 @llvm.smin.i32(i32 %118, i32 32767)
  %120 = call i32 @llvm.smax.i32(i32 %119, i32 -32768)
  %121 = trunc i32 %120 to i16
  %122 = insertelement <8 x i16> %107, i16 %121, i64 7
  ret <8 x i16> %122
}
define <16 x i8> @__symjit_x86_ssse3_pshuf_b_128(<16 x i8> %0, <16 x i8> %1) {
  %3 = extractelement <16 x i8> %1, i64 0
  %4 = and i8 %3, 15
  %5 = zext i8 %4 to i32
  %6 = extractelement <16 x i8> %0, i32 %5
  %7 = icmp slt i8 %3, 0
  %8 = select i1 %7, i8 0, i8 %6
  %9 = insertelement <16 x i8> undef, i8 %8, i64 0
  %10 = extractelement <16 x i8> %1, i64 1
  %11 = and i8 %10, 15
  %12 = zext i8 %11 to i32
  %13 = extractelement <16 x i8> %0, i32 %12
  %14 = icmp slt i8 %10, 0
  %15 = select i1 %14, i8 0, i8 %13
  %16 = insertelement <16 x i8> %9, i8 %15, i64 1
  %17 = extractelement <16 x i8> %1, i64 2
  %18 = and i8 %17, 15
  %19 = zext i8 %18 to i32
  %20 = extractelement <16 x i8> %0, i32 %19
  %21 = icmp slt i8 %17, 0
  %22 = select i1 %21, i8 0, i8 %20
  %23 = insertelement <16 x i8> %16, i8 %22, i64 2
  %24 = extractelement <16 x i8> %1, i64 3
  %25 = and i8 %24, 15
  %26 = zext i8 %25 to i32
  %27 = extractelement <16 x i8> %0, i32 %26
  %28 = icmp slt i8 %24, 0
  %29 = select i1 %28, i8 0, i8 %27
  %30 = insertelement <16 x i8> %23, i8 %29, i64 3
  %31 = extractelement <16 x i8> %1, i64 4
  %32 = and i8 %31, 15
  %33 = zext i8 %32 to i32
  %34 = extractelement <16 x i8> %0, i32 %33
  %35 = icmp slt i8 %31, 0
  %36 = select i1 %35, i8 0, i8 %34
  %37 = insertelement <16 x i8> %30, i8 %36, i64 4
  %38 = extractelement <16 x i8> %1, i64 5
  %39 = and i8 %38, 15
  %40 = zext i8 %39 to i32
  %41 = extractelement <16 x i8> %0, i32 %40
  %42 = icmp slt i8 %38, 0
  %43 = select i1 %42, i8 0, i8 %41
  %44 = insertelement <16 x i8> %37, i8 %43, i64 5
  %45 = extractelement <16 x i8> %1, i64 6
  %46 = and i8 %45, 15
  %47 = zext i8 %46 to i32
  %48 = extractelement <16 x i8> %0, i32 %47
  %49 = icmp slt i8 %45, 0
  %50 = select i1 %49, i8 0, i8 %48
  %51 = insertelement <16 x i8> %44, i8 %50, i64 6
  %52 = extractelement <16 x i8> %1, i64 7
  %53 = and i8 %52, 15
  %54 = zext i8 %53 to i32
  %55 = extractelement <16 x i8> %0, i32 %54
  %56 = icmp slt i8 %52, 0
  %57 = select i1 %56, i8 0, i8 %55
  %58 = insertelement <16 x i8> %51, i8 %57, i64 7
  %59 = extractelement <16 x i8> %1, i64 8
  %60 = and i8 %59, 15
  %61 = zext i8 %60 to i32
  %62 = extractelement <16 x i8> %0, i32 %61
  %63 = icmp slt i8 %59, 0
  %64 = select i1 %63, i8 0, i8 %62
  %65 = insertelement <16 x i8> %58, i8 %64, i64 8
  %66 = extractelement <16 x i8> %1, i64 9
  %67 = and i8 %66, 15
  %68 = zext i8 %67 to i32
  %69 = extractelement <16 x i8> %0, i32 %68
  %70 = icmp slt i8 %66, 0
  %71 = select i1 %70, i8 0, i8 %69
  %72 = insertelement <16 x i8> %65, i8 %71, i64 9
  %73 = extractelement <16 x i8> %1, i64 10
  %74 = and i8 %73, 15
  %75 = zext i8 %74 to i32
  %76 = extractelement <16 x i8> %0, i32 %75
  %77 = icmp slt i8 %73, 0
  %78 = select i1 %77, i8 0, i8 %76
  %79 = insertelement <16 x i8> %72, i8 %78, i64 10
  %80 = extractelement <16 x i8> %1, i64 11
  %81 = and i8 %80, 15
  %82 = zext i8 %81 to i32
  %83 = extractelement <16 x i8> %0, i32 %82
  %84 = icmp slt i8 %80, 0
  %85 = select i1 %84, i8 0, i8 %83
  %86 = insertelement <16 x i8> %79, i8 %85, i64 11
  %87 = extractelement <16 x i8> %1, i64 12
  %88 = and i8 %87, 15
  %89 = zext i8 %88 to i32
  %90 = extractelement <16 x i8> %0, i32 %89
  %91 = icmp slt i8 %87, 0
  %92 = select i1 %91, i8 0, i8 %90
  %93 = insertelement <16 x i8> %86, i8 %92, i64 12
  %94 = extractelement <16 x i8> %1, i64 13
  %95 = and i8 %94, 15
  %96 = zext i8 %95 to i32
  %97 = extractelement <16 x i8> %0, i32 %96
  %98 = icmp slt i8 %94, 0
  %99 = select i1 %98, i8 0, i8 %97
  %100 = insertelement <16 x i8> %93, i8 %99, i64 13
  %101 = extractelement <16 x i8> %1, i64 14
  %102 = and i8 %101, 15
  %103 = zext i8 %102 to i32
  %104 = extractelement <16 x i8> %0, i32 %103
  %105 = icmp slt i8 %101, 0
  %106 = select i1 %105, i8 0, i8 %104
  %107 = insertelement <16 x i8> %100, i8 %106, i64 14
  %108 = extractelement <16 x i8> %1, i64 15
  %109 = and i8 %108, 15
  %110 = zext i8 %109 to i32
  %111 = extractelement <16 x i8> %0, i32 %110
  %112 = icmp slt i8 %108, 0
  %113 = select i1 %112, i8 0, i8 %111
  %114 = insertelement <16 x i8> %107, i8 %113, i64 15
  ret <16 x i8> %114
}
define <2 x i64> @__symjit_x86_sse2_psad_bw(<16 x i8> %0, <16 x i8> %1) {
  %3 = extractelement <16 x i8> %0, i64 0
  %4 = zext i8 %3 to i32
  %5 = extractelement <16 x i8> %1, i64 0
  %6 = zext i8 %5 to i32
  %7 = sub i32 %4, %6
  %8 = call i32 @llvm.abs.i32(i32 %7, i1 true)
  %9 = extractelement <16 x i8> %0, i64 1
  %10 = zext i8 %9 to i32
  %11 = extractelement <16 x i8> %1, i64 1
  %12 = zext i8 %11 to i32
  %13 = sub i32 %10, %12
  %14 = call i32 @llvm.abs.i32(i32 %13, i1 true)
  %15 = add i32 %8, %14
  %16 = extractelement <16 x i8> %0, i64 2
  %17 = zext i8 %16 to i32
  %18 = extractelement <16 x i8> %1, i64 2
  %19 = zext i8 %18 to i32
  %20 = sub i32 %17, %19
  %21 = call i32 @llvm.abs.i32(i32 %20, i1 true)
  %22 = add i32 %15, %21
  %23 = extractelement <16 x i8> %0, i64 3
  %24 = zext i8 %23 to i32
  %25 = extractelement <16 x i8> %1, i64 3
  %26 = zext i8 %25 to i32
  %27 = sub i32 %24, %26
  %28 = call i32 @llvm.abs.i32(i32 %27, i1 true)
  %29 = add i32 %22, %28
  %30 = extractelement <16 x i8> %0, i64 4
  %31 = zext i8 %30 to i32
  %32 = extractelement <16 x i8> %1, i64 4
  %33 = zext i8 %32 to i32
  %34 = sub i32 %31, %33
  %35 = call i32 @llvm.abs.i32(i32 %34, i1 true)
  %36 = add i32 %29, %35
  %37 = extractelement <16 x i8> %0, i64 5
  %38 = zext i8 %37 to i32
  %39 = extractelement <16 x i8> %1, i64 5
  %40 = zext i8 %39 to i32
  %41 = sub i32 %38, %40
  %42 = call i32 @llvm.abs.i32(i32 %41, i1 true)
  %43 = add i32 %36, %42
  %44 = zext i32 %43 to i64
  %45 = extractelement <16 x i8> %0, i64 6
  %46 = zext i8 %45 to i32
  %47 = extractelement <16 x i8> %1, i64 6
  %48 = zext i8 %47 to i32
  %49 = sub i32 %46, %48
  %50 = call i32 @llvm.abs.i32(i32 %49, i1 true)
  %51 = zext i32 %50 to i64
  %52 = add i64 %44, %51
  %53 = extractelement <16 x i8> %0, i64 7
  %54 = zext i8 %53 to i32
  %55 = extractelement <16 x i8> %1, i64 7
  %56 = zext i8 %55 to i32
  %57 = sub i32 %54, %56
  %58 = call i32 @llvm.abs.i32(i32 %57, i1 true)
  %59 = zext i32 %58 to i64
  %60 = add i64 %52, %59
  %61 = insertelement <2 x i64> poison, i64 %60, i64 0
  %62 = extractelement <16 x i8> %0, i64 8
  %63 = zext i8 %62 to i32
  %64 = extractelement <16 x i8> %1, i64 8
  %65 = zext i8 %64 to i32
  %66 = sub i32 %63, %65
  %67 = call i32 @llvm.abs.i32(i32 %66, i1 true)
  %68 = extractelement <16 x i8> %0, i64 9
  %69 = zext i8 %68 to i32
  %70 = extractelement <16 x i8> %1, i64 9
  %71 = zext i8 %70 to i32
  %72 = sub i32 %69, %71
  %73 = call i32 @llvm.abs.i32(i32 %72, i1 true)
  %74 = add i32 %67, %73
  %75 = extractelement <16 x i8> %0, i64 10
  %76 = zext i8 %75 to i32
  %77 = extractelement <16 x i8> %1, i64 10
  %78 = zext i8 %77 to i32
  %79 = sub i32 %76, %78
  %80 = call i32 @llvm.abs.i32(i32 %79, i1 true)
  %81 = add i32 %74, %80
  %82 = extractelement <16 x i8> %0, i64 11
  %83 = zext i8 %82 to i32
  %84 = extractelement <16 x i8> %1, i64 11
  %85 = zext i8 %84 to i32
  %86 = sub i32 %83, %85
  %87 = call i32 @llvm.abs.i32(i32 %86, i1 true)
  %88 = add i32 %81, %87
  %89 = extractelement <16 x i8> %0, i64 12
  %90 = zext i8 %89 to i32
  %91 = extractelement <16 x i8> %1, i64 12
  %92 = zext i8 %91 to i32
  %93 = sub i32 %90, %92
  %94 = call i32 @llvm.abs.i32(i32 %93, i1 true)
  %95 = add i32 %88, %94
  %96 = extractelement <16 x i8> %0, i64 13
  %97 = zext i8 %96 to i32
  %98 = extractelement <16 x i8> %1, i64 13
  %99 = zext i8 %98 to i32
  %100 = sub i32 %97, %99
  %101 = call i32 @llvm.abs.i32(i32 %100, i1 true)
  %102 = add i32 %95, %101
  %103 = zext i32 %102 to i64
  %104 = extractelement <16 x i8> %0, i64 14
  %105 = zext i8 %104 to i32
  %106 = extractelement <16 x i8> %1, i64 14
  %107 = zext i8 %106 to i32
  %108 = sub i32 %105, %107
  %109 = call i32 @llvm.abs.i32(i32 %108, i1 true)
  %110 = zext i32 %109 to i64
  %111 = add i64 %103, %110
  %112 = extractelement <16 x i8> %0, i64 15
  %113 = zext i8 %112 to i32
  %114 = extractelement <16 x i8> %1, i64 15
  %115 = zext i8 %114 to i32
  %116 = sub i32 %113, %115
  %117 = call i32 @llvm.abs.i32(i32 %116, i1 true)
  %118 = zext i32 %117 to i64
  %119 = add i64 %111, %118
  %120 = insertelement <2 x i64> %61, i64 %119, i64 1
  ret <2 x i64> %120
}
define <8 x i16> @__symjit_x86_sse2_pslli_w(<8 x i16> %0, i32 %1) {
  %3 = and i32 %1, 15
  %4 = icmp ugt i32 %1, 15
  %5 = extractelement <8 x i16> %0, i64 0
  %6 = zext i16 %5 to i32
  %7 = shl i32 %6, %3
  %8 = trunc i32 %7 to i16
  %9 = select i1 %4, i16 0, i16 %8
  %10 = insertelement <8 x i16> undef, i16 %9, i64 0
  %11 = extractelement <8 x i16> %0, i64 1
  %12 = zext i16 %11 to i32
  %13 = shl i32 %12, %3
  %14 = trunc i32 %13 to i16
  %15 = select i1 %4, i16 0, i16 %14
  %16 = insertelement <8 x i16> %10, i16 %15, i64 1
  %17 = extractelement <8 x i16> %0, i64 2
  %18 = zext i16 %17 to i32
  %19 = shl i32 %18, %3
  %20 = trunc i32 %19 to i16
  %21 = select i1 %4, i16 0, i16 %20
  %22 = insertelement <8 x i16> %16, i16 %21, i64 2
  %23 = extractelement <8 x i16> %0, i64 3
  %24 = zext i16 %23 to i32
  %25 = shl i32 %24, %3
  %26 = trunc i32 %25 to i16
  %27 = select i1 %4, i16 0, i16 %26
  %28 = insertelement <8 x i16> %22, i16 %27, i64 3
  %29 = extractelement <8 x i16> %0, i64 4
  %30 = zext i16 %29 to i32
  %31 = shl i32 %30, %3
  %32 = trunc i32 %31 to i16
  %33 = select i1 %4, i16 0, i16 %32
  %34 = insertelement <8 x i16> %28, i16 %33, i64 4
  %35 = extractelement <8 x i16> %0, i64 5
  %36 = zext i16 %35 to i32
  %37 = shl i32 %36, %3
  %38 = trunc i32 %37 to i16
  %39 = select i1 %4, i16 0, i16 %38
  %40 = insertelement <8 x i16> %34, i16 %39, i64 5
  %41 = extractelement <8 x i16> %0, i64 6
  %42 = zext i16 %41 to i32
  %43 = shl i32 %42, %3
  %44 = trunc i32 %43 to i16
  %45 = select i1 %4, i16 0, i16 %44
  %46 = insertelement <8 x i16> %40, i16 %45, i64 6
  %47 = extractelement <8 x i16> %0, i64 7
  %48 = zext i16 %47 to i32
  %49 = shl i32 %48, %3
  %50 = trunc i32 %49 to i16
  %51 = select i1 %4, i16 0, i16 %50
  %52 = insertelement <8 x i16> %46, i16 %51, i64 7
  ret <8 x i16> %52
}
define <8 x i16> @__symjit_x86_sse2_psll_w(<8 x i16> %0, <8 x i16> %1) {
  %3 = bitcast <8 x i16> %1 to <2 x i64>
  %4 = extractelement <2 x i64> %3, i64 0
  %5 = trunc i64 %4 to i16
  %6 = and i16 %5, 15
  %7 = icmp ugt i64 %4, 15
  %8 = extractelement <8 x i16> %0, i64 0
  %9 = shl i16 %8, %6
  %10 = select i1 %7, i16 0, i16 %9
  %11 = insertelement <8 x i16> undef, i16 %10, i64 0
  %12 = extractelement <8 x i16> %0, i64 1
  %13 = shl i16 %12, %6
  %14 = select i1 %7, i16 0, i16 %13
  %15 = insertelement <8 x i16> %11, i16 %14, i64 1
  %16 = extractelement <8 x i16> %0, i64 2
  %17 = shl i16 %16, %6
  %18 = select i1 %7, i16 0, i16 %17
  %19 = insertelement <8 x i16> %15, i16 %18, i64 2
  %20 = extractelement <8 x i16> %0, i64 3
  %21 = shl i16 %20, %6
  %22 = select i1 %7, i16 0, i16 %21
  %23 = insertelement <8 x i16> %19, i16 %22, i64 3
  %24 = extractelement <8 x i16> %0, i64 4
  %25 = shl i16 %24, %6
  %26 = select i1 %7, i16 0, i16 %25
  %27 = insertelement <8 x i16> %23, i16 %26, i64 4
  %28 = extractelement <8 x i16> %0, i64 5
  %29 = shl i16 %28, %6
  %30 = select i1 %7, i16 0, i16 %29
  %31 = insertelement <8 x i16> %27, i16 %30, i64 5
  %32 = extractelement <8 x i16> %0, i64 6
  %33 = shl i16 %32, %6
  %34 = select i1 %7, i16 0, i16 %33
  %35 = insertelement <8 x i16> %31, i16 %34, i64 6
  %36 = extractelement <8 x i16> %0, i64 7
  %37 = shl i16 %36, %6
  %38 = select i1 %7, i16 0, i16 %37
  %39 = insertelement <8 x i16> %35, i16 %38, i64 7
  ret <8 x i16> %39
}
define <8 x i16> @__symjit_x86_sse2_psrli_w(<8 x i16> %0, i32 %1) {
  %3 = and i32 %1, 15
  %4 = icmp ugt i32 %1, 15
  %5 = extractelement <8 x i16> %0, i64 0
  %6 = zext i16 %5 to i32
  %7 = lshr i32 %6, %3
  %8 = trunc i32 %7 to i16
  %9 = select i1 %4, i16 0, i16 %8
  %10 = insertelement <8 x i16> undef, i16 %9, i64 0
  %11 = extractelement <8 x i16> %0, i64 1
  %12 = zext i16 %11 to i32
  %13 = lshr i32 %12, %3
  %14 = trunc i32 %13 to i16
  %15 = select i1 %4, i16 0, i16 %14
  %16 = insertelement <8 x i16> %10, i16 %15, i64 1
  %17 = extractelement <8 x i16> %0, i64 2
  %18 = zext i16 %17 to i32
  %19 = lshr i32 %18, %3
  %20 = trunc i32 %19 to i16
  %21 = select i1 %4, i16 0, i16 %20
  %22 = insertelement <8 x i16> %16, i16 %21, i64 2
  %23 = extractelement <8 x i16> %0, i64 3
  %24 = zext i16 %23 to i32
  %25 = lshr i32 %24, %3
  %26 = trunc i32 %25 to i16
  %27 = select i1 %4, i16 0, i16 %26
  %28 = insertelement <8 x i16> %22, i16 %27, i64 3
  %29 = extractelement <8 x i16> %0, i64 4
  %30 = zext i16 %29 to i32
  %31 = lshr i32 %30, %3
  %32 = trunc i32 %31 to i16
  %33 = select i1 %4, i16 0, i16 %32
  %34 = insertelement <8 x i16> %28, i16 %33, i64 4
  %35 = extractelement <8 x i16> %0, i64 5
  %36 = zext i16 %35 to i32
  %37 = lshr i32 %36, %3
  %38 = trunc i32 %37 to i16
  %39 = select i1 %4, i16 0, i16 %38
  %40 = insertelement <8 x i16> %34, i16 %39, i64 5
  %41 = extractelement <8 x i16> %0, i64 6
  %42 = zext i16 %41 to i32
  %43 = lshr i32 %42, %3
  %44 = trunc i32 %43 to i16
  %45 = select i1 %4, i16 0, i16 %44
  %46 = insertelement <8 x i16> %40, i16 %45, i64 6
  %47 = extractelement <8 x i16> %0, i64 7
  %48 = zext i16 %47 to i32
  %49 = lshr i32 %48, %3
  %50 = trunc i32 %49 to i16
  %51 = select i1 %4, i16 0, i16 %50
  %52 = insertelement <8 x i16> %46, i16 %51, i64 7
  ret <8 x i16> %52
}
define <8 x i16> @__symjit_x86_sse2_psrl_w(<8 x i16> %0, <8 x i16> %1) {
  %3 = bitcast <8 x i16> %1 to <2 x i64>
  %4 = extractelement <2 x i64> %3, i64 0
  %5 = trunc i64 %4 to i16
  %6 = and i16 %5, 15
  %7 = icmp ugt i64 %4, 15
  %8 = extractelement <8 x i16> %0, i64 0
  %9 = lshr i16 %8, %6
  %10 = select i1 %7, i16 0, i16 %9
  %11 = insertelement <8 x i16> undef, i16 %10, i64 0
  %12 = extractelement <8 x i16> %0, i64 1
  %13 = lshr i16 %12, %6
  %14 = select i1 %7, i16 0, i16 %13
  %15 = insertelement <8 x i16> %11, i16 %14, i64 1
  %16 = extractelement <8 x i16> %0, i64 2
  %17 = lshr i16 %16, %6
  %18 = select i1 %7, i16 0, i16 %17
  %19 = insertelement <8 x i16> %15, i16 %18, i64 2
  %20 = extractelement <8 x i16> %0, i64 3
  %21 = lshr i16 %20, %6
  %22 = select i1 %7, i16 0, i16 %21
  %23 = insertelement <8 x i16> %19, i16 %22, i64 3
  %24 = extractelement <8 x i16> %0, i64 4
  %25 = lshr i16 %24, %6
  %26 = select i1 %7, i16 0, i16 %25
  %27 = insertelement <8 x i16> %23, i16 %26, i64 4
  %28 = extractelement <8 x i16> %0, i64 5
  %29 = lshr i16 %28, %6
  %30 = select i1 %7, i16 0, i16 %29
  %31 = insertelement <8 x i16> %27, i16 %30, i64 5
  %32 = extractelement <8 x i16> %0, i64 6
  %33 = lshr i16 %32, %6
  %34 = select i1 %7, i16 0, i16 %33
  %35 = insertelement <8 x i16> %31, i16 %34, i64 6
  %36 = extractelement <8 x i16> %0, i64 7
  %37 = lshr i16 %36, %6
  %38 = select i1 %7, i16 0, i16 %37
  %39 = insertelement <8 x i16> %35, i16 %38, i64 7
  ret <8 x i16> %39
}
define <4 x i32> @__symjit_x86_sse2_pslli_d(<4 x i32> %0, i32 %1) {
  %3 = and i32 %1, 31
  %4 = icmp ugt i32 %1, 31
  %5 = extractelement <4 x i32> %0, i64 0
  %6 = shl i32 %5, %3
  %7 = select i1 %4, i32 0, i32 %6
  %8 = insertelement <4 x i32> undef, i32 %7, i64 0
  %9 = extractelement <4 x i32> %0, i64 1
  %10 = shl i32 %9, %3
  %11 = select i1 %4, i32 0, i32 %10
  %12 = insertelement <4 x i32> %8, i32 %11, i64 1
  %13 = extractelement <4 x i32> %0, i64 2
  %14 = shl i32 %13, %3
  %15 = select i1 %4, i32 0, i32 %14
  %16 = insertelement <4 x i32> %12, i32 %15, i64 2
  %17 = extractelement <4 x i32> %0, i64 3
  %18 = shl i32 %17, %3
  %19 = select i1 %4, i32 0, i32 %18
  %20 = insertelement <4 x i32> %16, i32 %19, i64 3
  ret <4 x i32> %20
}
define <4 x i32> @__symjit_x86_sse2_psll_d(<4 x i32> %0, <4 x i32> %1) {
  %3 = bitcast <4 x i32> %1 to <2 x i64>
  %4 = extractelement <2 x i64> %3, i64 0
  %5 = trunc i64 %4 to i32
  %6 = and i32 %5, 31
  %7 = icmp ugt i64 %4, 31
  %8 = extractelement <4 x i32> %0, i64 0
  %9 = shl i32 %8, %6
  %10 = select i1 %7, i32 0, i32 %9
  %11 = insertelement <4 x i32> undef, i32 %10, i64 0
  %12 = extractelement <4 x i32> %0, i64 1
  %13 = shl i32 %12, %6
  %14 = select i1 %7, i32 0, i32 %13
  %15 = insertelement <4 x i32> %11, i32 %14, i64 1
  %16 = extractelement <4 x i32> %0, i64 2
  %17 = shl i32 %16, %6
  %18 = select i1 %7, i32 0, i32 %17
  %19 = insertelement <4 x i32> %15, i32 %18, i64 2
  %20 = extractelement <4 x i32> %0, i64 3
  %21 = shl i32 %20, %6
  %22 = select i1 %7, i32 0, i32 %21
  %23 = insertelement <4 x i32> %19, i32 %22, i64 3
  ret <4 x i32> %23
}
define <4 x i32> @__symjit_x86_sse2_psrli_d(<4 x i32> %0, i32 %1) {
  %3 = and i32 %1, 31
  %4 = icmp ugt i32 %1, 31
  %5 = extractelement <4 x i32> %0, i64 0
  %6 = lshr i32 %5, %3
  %7 = select i1 %4, i32 0, i32 %6
  %8 = insertelement <4 x i32> undef, i32 %7, i64 0
  %9 = extractelement <4 x i32> %0, i64 1
  %10 = lshr i32 %9, %3
  %11 = select i1 %4, i32 0, i32 %10
  %12 = insertelement <4 x i32> %8, i32 %11, i64 1
  %13 = extractelement <4 x i32> %0, i64 2
  %14 = lshr i32 %13, %3
  %15 = select i1 %4, i32 0, i32 %14
  %16 = insertelement <4 x i32> %12, i32 %15, i64 2
  %17 = extractelement <4 x i32> %0, i64 3
  %18 = lshr i32 %17, %3
  %19 = select i1 %4, i32 0, i32 %18
  %20 = insertelement <4 x i32> %16, i32 %19, i64 3
  ret <4 x i32> %20
}
define <4 x i32> @__symjit_x86_sse2_psrl_d(<4 x i32> %0, <4 x i32> %1) {
  %3 = bitcast <4 x i32> %1 to <2 x i64>
  %4 = extractelement <2 x i64> %3, i64 0
  %5 = trunc i64 %4 to i32
  %6 = and i32 %5, 31
  %7 = icmp ugt i64 %4, 31
  %8 = extractelement <4 x i32> %0, i64 0
  %9 = lshr i32 %8, %6
  %10 = select i1 %7, i32 0, i32 %9
  %11 = insertelement <4 x i32> undef, i32 %10, i64 0
  %12 = extractelement <4 x i32> %0, i64 1
  %13 = lshr i32 %12, %6
  %14 = select i1 %7, i32 0, i32 %13
  %15 = insertelement <4 x i32> %11, i32 %14, i64 1
  %16 = extractelement <4 x i32> %0, i64 2
  %17 = lshr i32 %16, %6
  %18 = select i1 %7, i32 0, i32 %17
  %19 = insertelement <4 x i32> %15, i32 %18, i64 2
  %20 = extractelement <4 x i32> %0, i64 3
  %21 = lshr i32 %20, %6
  %22 = select i1 %7, i32 0, i32 %21
  %23 = insertelement <4 x i32> %19, i32 %22, i64 3
  ret <4 x i32> %23
}
define <2 x i64> @__symjit_x86_sse2_pslli_q(<2 x i64> %0, i32 %1) {
  %3 = and i32 %1, 63
  %4 = zext i32 %3 to i64
  %5 = icmp ugt i32 %1, 63
  %6 = extractelement <2 x i64> %0, i64 0
  %7 = shl i64 %6, %4
  %8 = select i1 %5, i64 0, i64 %7
  %9 = insertelement <2 x i64> undef, i64 %8, i64 0
  %10 = extractelement <2 x i64> %0, i64 1
  %11 = shl i64 %10, %4
  %12 = select i1 %5, i64 0, i64 %11
  %13 = insertelement <2 x i64> %9, i64 %12, i64 1
  ret <2 x i64> %13
}
define <2 x i64> @__symjit_x86_sse2_psll_q(<2 x i64> %0, <2 x i64> %1) {
  %3 = extractelement <2 x i64> %1, i64 0
  %4 = and i64 %3, 63
  %5 = icmp ugt i64 %3, 63
  %6 = extractelement <2 x i64> %0, i64 0
  %7 = shl i64 %6, %4
  %8 = select i1 %5, i64 0, i64 %7
  %9 = insertelement <2 x i64> undef, i64 %8, i64 0
  %10 = extractelement <2 x i64> %0, i64 1
  %11 = shl i64 %10, %4
  %12 = select i1 %5, i64 0, i64 %11
  %13 = insertelement <2 x i64> %9, i64 %12, i64 1
  ret <2 x i64> %13
}
define <2 x i64> @__symjit_x86_sse2_psrli_q(<2 x i64> %0, i32 %1) {
  %3 = and i32 %1, 63
  %4 = zext i32 %3 to i64
  %5 = icmp ugt i32 %1, 63
  %6 = extractelement <2 x i64> %0, i64 0
  %7 = lshr i64 %6, %4
  %8 = select i1 %5, i64 0, i64 %7
  %9 = insertelement <2 x i64> undef, i64 %8, i64 0
  %10 = extractelement <2 x i64> %0, i64 1
  %11 = lshr i64 %10, %4
  %12 = select i1 %5, i64 0, i64 %11
  %13 = insertelement <2 x i64> %9, i64 %12, i64 1
  ret <2 x i64> %13
}
define <2 x i64> @__symjit_x86_sse2_psrl_q(<2 x i64> %0, <2 x i64> %1) {
  %3 = extractelement <2 x i64> %1, i64 0
  %4 = and i64 %3, 63
  %5 = icmp ugt i64 %3, 63
  %6 = extractelement <2 x i64> %0, i64 0
  %7 = lshr i64 %6, %4
  %8 = select i1 %5, i64 0, i64 %7
  %9 = insertelement <2 x i64> undef, i64 %8, i64 0
  %10 = extractelement <2 x i64> %0, i64 1
  %11 = lshr i64 %10, %4
  %12 = select i1 %5, i64 0, i64 %11
  %13 = insertelement <2 x i64> %9, i64 %12, i64 1
  ret <2 x i64> %13
}
define <8 x i16> @__symjit_x86_sse2_psrai_w(<8 x i16> %0, i32 %1) {
  %3 = call i32 @llvm.umin.i32(i32 %1, i32 15)
  %4 = extractelement <8 x i16> %0, i64 0
  %5 = sext i16 %4 to i32
  %6 = ashr i32 %5, %3
  %7 = trunc i32 %6 to i16
  %8 = insertelement <8 x i16> undef, i16 %7, i64 0
  %9 = extractelement <8 x i16> %0, i64 1
  %10 = sext i16 %9 to i32
  %11 = ashr i32 %10, %3
  %12 = trunc i32 %11 to i16
  %13 = insertelement <8 x i16> %8, i16 %12, i64 1
  %14 = extractelement <8 x i16> %0, i64 2
  %15 = sext i16 %14 to i32
  %16 = ashr i32 %15, %3
  %17 = trunc i32 %16 to i16
  %18 = insertelement <8 x i16> %13, i16 %17, i64 2
  %19 = extractelement <8 x i16> %0, i64 3
  %20 = sext i16 %19 to i32
  %21 = ashr i32 %20, %3
  %22 = trunc i32 %21 to i16
  %23 = insertelement <8 x i16> %18, i16 %22, i64 3
  %24 = extractelement <8 x i16> %0, i64 4
  %25 = sext i16 %24 to i32
  %26 = ashr i32 %25, %3
  %27 = trunc i32 %26 to i16
  %28 = insertelement <8 x i16> %23, i16 %27, i64 4
  %29 = extractelement <8 x i16> %0, i64 5
  %30 = sext i16 %29 to i32
  %31 = ashr i32 %30, %3
  %32 = trunc i32 %31 to i16
  %33 = insertelement <8 x i16> %28, i16 %32, i64 5
  %34 = extractelement <8 x i16> %0, i64 6
  %35 = sext i16 %34 to i32
  %36 = ashr i32 %35, %3
  %37 = trunc i32 %36 to i16
  %38 = insertelement <8 x i16> %33, i16 %37, i64 6
  %39 = extractelement <8 x i16> %0, i64 7
  %40 = sext i16 %39 to i32
  %41 = ashr i32 %40, %3
  %42 = trunc i32 %41 to i16
  %43 = insertelement <8 x i16> %38, i16 %42, i64 7
  ret <8 x i16> %43
}
define <8 x i16> @__symjit_x86_sse2_psra_w(<8 x i16> %0, <8 x i16> %1) {
  %3 = bitcast <8 x i16> %1 to <2 x i64>
  %4 = extractelement <2 x i64> %3, i64 0
  %5 = call i64 @llvm.umin.i64(i64 %4, i64 15)
  %6 = trunc i64 %5 to i16
  %7 = extractelement <8 x i16> %0, i64 0
  %8 = ashr i16 %7, %6
  %9 = insertelement <8 x i16> undef, i16 %8, i64 0
  %10 = extractelement <8 x i16> %0, i64 1
  %11 = ashr i16 %10, %6
  %12 = insertelement <8 x i16> %9, i16 %11, i64 1
  %13 = extractelement <8 x i16> %0, i64 2
  %14 = ashr i16 %13, %6
  %15 = insertelement <8 x i16> %12, i16 %14, i64 2
  %16 = extractelement <8 x i16> %0, i64 3
  %17 = ashr i16 %16, %6
  %18 = insertelement <8 x i16> %15, i16 %17, i64 3
  %19 = extractelement <8 x i16> %0, i64 4
  %20 = ashr i16 %19, %6
  %21 = insertelement <8 x i16> %18, i16 %20, i64 4
  %22 = extractelement <8 x i16> %0, i64 5
  %23 = ashr i16 %22, %6
  %24 = insertelement <8 x i16> %21, i16 %23, i64 5
  %25 = extractelement <8 x i16> %0, i64 6
  %26 = ashr i16 %25, %6
  %27 = insertelement <8 x i16> %24, i16 %26, i64 6
  %28 = extractelement <8 x i16> %0, i64 7
  %29 = ashr i16 %28, %6
  %30 = insertelement <8 x i16> %27, i16 %29, i64 7
  ret <8 x i16> %30
}
define <4 x i32> @__symjit_x86_sse2_psrai_d(<4 x i32> %0, i32 %1) {
  %3 = call i32 @llvm.umin.i32(i32 %1, i32 31)
  %4 = extractelement <4 x i32> %0, i64 0
  %5 = ashr i32 %4, %3
  %6 = insertelement <4 x i32> undef, i32 %5, i64 0
  %7 = extractelement <4 x i32> %0, i64 1
  %8 = ashr i32 %7, %3
  %9 = insertelement <4 x i32> %6, i32 %8, i64 1
  %10 = extractelement <4 x i32> %0, i64 2
  %11 = ashr i32 %10, %3
  %12 = insertelement <4 x i32> %9, i32 %11, i64 2
  %13 = extractelement <4 x i32> %0, i64 3
  %14 = ashr i32 %13, %3
  %15 = insertelement <4 x i32> %12, i32 %14, i64 3
  ret <4 x i32> %15
}
define <4 x i32> @__symjit_x86_sse2_psra_d(<4 x i32> %0, <4 x i32> %1) {
  %3 = bitcast <4 x i32> %1 to <2 x i64>
  %4 = extractelement <2 x i64> %3, i64 0
  %5 = call i64 @llvm.umin.i64(i64 %4, i64 31)
  %6 = trunc i64 %5 to i32
  %7 = extractelement <4 x i32> %0, i64 0
  %8 = ashr i32 %7, %6
  %9 = insertelement <4 x i32> undef, i32 %8, i64 0
  %10 = extractelement <4 x i32> %0, i64 1
  %11 = ashr i32 %10, %6
  %12 = insertelement <4 x i32> %9, i32 %11, i64 1
  %13 = extractelement <4 x i32> %0, i64 2
  %14 = ashr i32 %13, %6
  %15 = insertelement <4 x i32> %12, i32 %14, i64 2
  %16 = extractelement <4 x i32> %0, i64 3
  %17 = ashr i32 %16, %6
  %18 = insertelement <4 x i32> %15, i32 %17, i64 3
  ret <4 x i32> %18
}
define i32 @__symjit_x86_sse2_pmovmskb_128(<16 x i8> %0) {
  %2 = extractelement <16 x i8> %0, i64 0
  %3 = lshr i8 %2, 7
  %4 = extractelement <16 x i8> %0, i64 1
  %5 = lshr i8 %4, 6
  %6 = and i8 %5, 2
  %7 = or i8 %6, %3
  %8 = extractelement <16 x i8> %0, i64 2
  %9 = lshr i8 %8, 5
  %10 = and i8 %9, 4
  %11 = or i8 %10, %7
  %12 = extractelement <16 x i8> %0, i64 3
  %13 = lshr i8 %12, 4
  %14 = and i8 %13, 8
  %15 = or i8 %14, %11
  %16 = extractelement <16 x i8> %0, i64 4
  %17 = lshr i8 %16, 3
  %18 = and i8 %17, 16
  %19 = or i8 %18, %15
  %20 = extractelement <16 x i8> %0, i64 5
  %21 = lshr i8 %20, 2
  %22 = and i8 %21, 32
  %23 = or i8 %22, %19
  %24 = extractelement <16 x i8> %0, i64 6
  %25 = lshr i8 %24, 1
  %26 = and i8 %25, 64
  %27 = or i8 %26, %23
  %28 = extractelement <16 x i8> %0, i64 7
  %29 = and i8 %28, -128
  %30 = or i8 %29, %27
  %31 = zext i8 %30 to i32
  %32 = extractelement <16 x i8> %0, i64 8
  %33 = lshr i8 %32, 7
  %34 = zext i8 %33 to i32
  %35 = shl i32 %34, 8
  %36 = or i32 %35, %31
  %37 = extractelement <16 x i8> %0, i64 9
  %38 = lshr i8 %37, 7
  %39 = zext i8 %38 to i32
  %40 = shl i32 %39, 9
  %41 = or i32 %40, %36
  %42 = extractelement <16 x i8> %0, i64 10
  %43 = lshr i8 %42, 7
  %44 = zext i8 %43 to i32
  %45 = shl i32 %44, 10
  %46 = or i32 %45, %41
  %47 = extractelement <16 x i8> %0, i64 11
  %48 = lshr i8 %47, 7
  %49 = zext i8 %48 to i32
  %50 = shl i32 %49, 11
  %51 = or i32 %50, %46
  %52 = extractelement <16 x i8> %0, i64 12
  %53 = lshr i8 %52, 7
  %54 = zext i8 %53 to i32
  %55 = shl i32 %54, 12
  %56 = or i32 %55, %51
  %57 = extractelement <16 x i8> %0, i64 13
  %58 = lshr i8 %57, 7
  %59 = zext i8 %58 to i32
  %60 = shl i32 %59, 13
  %61 = or i32 %60, %56
  %62 = extractelement <16 x i8> %0, i64 14
  %63 = lshr i8 %62, 7
  %64 = zext i8 %63 to i32
  %65 = shl i32 %64, 14
  %66 = or i32 %65, %61
  %67 = extractelement <16 x i8> %0, i64 15
  %68 = lshr i8 %67, 7
  %69 = zext i8 %68 to i32
  %70 = shl i32 %69, 15
  %71 = or i32 %70, %66
  ret i32 %71
}
define i32 @__symjit_x86_sse_movmsk_ps(<4 x float> %0) {
  %2 = bitcast <4 x float> %0 to <4 x i32>
  %3 = extractelement <4 x i32> %2, i64 0
  %4 = lshr i32 %3, 31
  %5 = extractelement <4 x i32> %2, i64 1
  %6 = lshr i32 %5, 30
  %7 = and i32 %6, 2
  %8 = or i32 %7, %4
  %9 = extractelement <4 x i32> %2, i64 2
  %10 = lshr i32 %9, 29
  %11 = and i32 %10, 4
  %12 = or i32 %11, %8
  %13 = extractelement <4 x i32> %2, i64 3
  %14 = lshr i32 %13, 28
  %15 = and i32 %14, 8
  %16 = or i32 %15, %12
  ret i32 %16
}
define i32 @__symjit_x86_sse2_movmsk_pd(<2 x double> %0) {
  %2 = bitcast <2 x double> %0 to <2 x i64>
  %3 = extractelement <2 x i64> %2, i64 0
  %4 = lshr i64 %3, 63
  %5 = trunc i64 %4 to i32
  %6 = extractelement <2 x i64> %2, i64 1
  %7 = lshr i64 %6, 62
  %8 = trunc i64 %7 to i32
  %9 = and i32 %8, 2
  %10 = or i32 %9, %5
  ret i32 %10
}
define i32 @__symjit_x86_sse41_ptestz(<2 x i64> %0, <2 x i64> %1) {
  %3 = and <2 x i64> %1, %0
  %4 = and <2 x i64> %1, %0
  %5 = shufflevector <2 x i64> %4, <2 x i64> poison, <2 x i32> <i32 1, i32 undef>
  %6 = or <2 x i64> %3, %5
  %7 = extractelement <2 x i64> %6, i64 0
  %8 = icmp eq i64 %7, 0
  %9 = zext i1 %8 to i32
  ret i32 %9
}
define void @__symjit_x86_sse2_maskmov_dqu(<16 x i8> %0, <16 x i8> %1, ptr %2) {
  %4 = extractelement <16 x i8> %1, i64 0
  %5 = icmp slt i8 %4, 0
  br i1 %5, label %6, label %8
6:
  %7 = extractelement <16 x i8> %0, i64 0
  store i8 %7, ptr %2
  br label %8
8:
  %9 = extractelement <16 x i8> %1, i64 1
  %10 = icmp slt i8 %9, 0
  br i1 %10, label %11, label %14
11:
  %12 = extractelement <16 x i8> %0, i64 1
  %13 = getelementptr inbounds i8, ptr %2, i64 1
  store i8 %12, ptr %13
  br label %14
14:
  %15 = extractelement <16 x i8> %1, i64 2
  %16 = icmp slt i8 %15, 0
  br i1 %16, label %17, label %20
17:
  %18 = extractelement <16 x i8> %0, i64 2
  %19 = getelementptr inbounds i8, ptr %2, i64 2
  store i8 %18, ptr %19
  br label %20
20:
  %21 = extractelement <16 x i8> %1, i64 3
  %22 = icmp slt i8 %21, 0
  br i1 %22, label %23, label %26
23:
  %24 = extractelement <16 x i8> %0, i64 3
  %25 = getelementptr inbounds i8, ptr %2, i64 3
  store i8 %24, ptr %25
  br label %26
26:
  %27 = extractelement <16 x i8> %1, i64 4
  %28 = icmp slt i8 %27, 0
  br i1 %28, label %29, label %32
29:
  %30 = extractelement <16 x i8> %0, i64 4
  %31 = getelementptr inbounds i8, ptr %2, i64 4
  store i8 %30, ptr %31
  br label %32
32:
  %33 = extractelement <16 x i8> %1, i64 5
  %34 = icmp slt i8 %33, 0
  br i1 %34, label %35, label %38
35:
  %36 = extractelement <16 x i8> %0, i64 5
  %37 = getelementptr inbounds i8, ptr %2, i64 5
  store i8 %36, ptr %37
  br label %38
38:
  %39 = extractelement <16 x i8> %1, i64 6
  %40 = icmp slt i8 %39, 0
  br i1 %40, label %41, label %44
41:
  %42 = extractelement <16 x i8> %0, i64 6
  %43 = getelementptr inbounds i8, ptr %2, i64 6
  store i8 %42, ptr %43
  br label %44
44:
  %45 = extractelement <16 x i8> %1, i64 7
  %46 = icmp slt i8 %45, 0
  br i1 %46, label %47, label %50
47:
  %48 = extractelement <16 x i8> %0, i64 7
  %49 = getelementptr inbounds i8, ptr %2, i64 7
  store i8 %48, ptr %49
  br label %50
50:
  %51 = extractelement <16 x i8> %1, i64 8
  %52 = icmp slt i8 %51, 0
  br i1 %52, label %53, label %56
53:
  %54 = extractelement <16 x i8> %0, i64 8
  %55 = getelementptr inbounds i8, ptr %2, i64 8
  store i8 %54, ptr %55
  br label %56
56:
  %57 = extractelement <16 x i8> %1, i64 9
  %58 = icmp slt i8 %57, 0
  br i1 %58, label %59, label %62
59:
  %60 = extractelement <16 x i8> %0, i64 9
  %61 = getelementptr inbounds i8, ptr %2, i64 9
  store i8 %60, ptr %61
  br label %62
62:
  %63 = extractelement <16 x i8> %1, i64 10
  %64 = icmp slt i8 %63, 0
  br i1 %64, label %65, label %68
65:
  %66 = extractelement <16 x i8> %0, i64 10
  %67 = getelementptr inbounds i8, ptr %2, i64 10
  store i8 %66, ptr %67
  br label %68
68:
  %69 = extractelement <16 x i8> %1, i64 11
  %70 = icmp slt i8 %69, 0
  br i1 %70, label %71, label %74
71:
  %72 = extractelement <16 x i8> %0, i64 11
  %73 = getelementptr inbounds i8, ptr %2, i64 11
  store i8 %72, ptr %73
  br label %74
74:
  %75 = extractelement <16 x i8> %1, i64 12
  %76 = icmp slt i8 %75, 0
  br i1 %76, label %77, label %80
77:
  %78 = extractelement <16 x i8> %0, i64 12
  %79 = getelementptr inbounds i8, ptr %2, i64 12
  store i8 %78, ptr %79
  br label %80
80:
  %81 = extractelement <16 x i8> %1, i64 13
  %82 = icmp slt i8 %81, 0
  br i1 %82, label %83, label %86
83:
  %84 = extractelement <16 x i8> %0, i64 13
  %85 = getelementptr inbounds i8, ptr %2, i64 13
  store i8 %84, ptr %85
  br label %86
86:
  %87 = extractelement <16 x i8> %1, i64 14
  %88 = icmp slt i8 %87, 0
  br i1 %88, label %89, label %92
89:
  %90 = extractelement <16 x i8> %0, i64 14
  %91 = getelementptr inbounds i8, ptr %2, i64 14
  store i8 %90, ptr %91
  br label %92
92:
  %93 = extractelement <16 x i8> %1, i64 15
  %94 = icmp slt i8 %93, 0
  br i1 %94, label %95, label %98
95:
  %96 = extractelement <16 x i8> %0, i64 15
  %97 = getelementptr inbounds i8, ptr %2, i64 15
  store i8 %96, ptr %97
  br label %98
98:
  ret void
}
define void @__symjit_x86_sse_sfence() {
  ret void
}
define void @__symjit_x86_sse2_lfence() {
  ret void
}
define void @__symjit_x86_sse2_mfence() {
  ret void
}
define void @__symjit_x86_sse2_clflush(ptr %0) {
  %2 = load volatile i8, ptr %0
  ret void
}
define void @__cpu_indicator_init() {
  %1 = alloca i32
  %2 = alloca i32
  %3 = alloca i32
  %4 = alloca i32
  %5 = alloca i32
  %6 = load i1, ptr @__cpu_indicator_init.is_done
  br i1 %6, label %34, label %7
7:
  store i1 true, ptr @__cpu_indicator_init.is_done
  store i32 0, ptr %1
  %8 = load i32, ptr @__symjit_concrete
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %10, label %11
10:
  call void @__symjit_make_symbolic(ptr %1, i64 4, ptr @.str)
  br label %11
11:
  %12 = load i32, ptr %1
  store i32 %12, ptr @__cpu_model
  store i32 0, ptr %2
  %13 = load i32, ptr @__symjit_concrete
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %15, label %16
15:
  call void @__symjit_make_symbolic(ptr %2, i64 4, ptr @.str.1)
  br label %16
16:
  %17 = load i32, ptr %2
  store i32 %17, ptr getelementptr inbounds (%struct.anon, ptr @__cpu_model, i64 0, i32 1)
  store i32 0, ptr %3
  %18 = load i32, ptr @__symjit_concrete
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %20, label %21
20:
  call void @__symjit_make_symbolic(ptr %3, i64 4, ptr @.str.2)
  br label %21
21:
  %22 = load i32, ptr %3
  store i32 %22, ptr getelementptr inbounds (%struct.anon, ptr @__cpu_model, i64 0, i32 2)
  store i32 27, ptr %4
  %23 = load i32, ptr @__symjit_concrete
  %24 = icmp eq i32 %23, 0
  br i1 %24, label %25, label %26
25:
  call void @__symjit_make_symbolic(ptr %4, i64 4, ptr @.str.3)
  br label %26
26:
  %27 = load i32, ptr %4
  %28 = or i32 %27, 27
  store i32 %28, ptr getelementptr inbounds (%struct.anon, ptr @__cpu_model, i64 0, i32 3)
  store i32 0, ptr %5
  %29 = load i32, ptr @__symjit_concrete
  %30 = icmp eq i32 %29, 0
  br i1 %30, label %31, label %32
31:
  call void @__symjit_make_symbolic(ptr %5, i64 4, ptr @.str.4)
  br label %32
32:
  %33 = load i32, ptr %5
  store i32 %33, ptr @__cpu_features2
  br label %34
34:
  ret void
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare i32 @llvm.smin.i32(i32, i32)
declare i32 @llvm.abs.i32(i32, i1)
declare i64 @llvm.umin.i64(i64, i64)
declare i32 @llvm.umin.i32(i32, i32)
declare i32 @llvm.smax.i32(i32, i32)
declare i16 @llvm.smin.i16(i16, i16)
declare i16 @llvm.smax.i16(i16, i16)
