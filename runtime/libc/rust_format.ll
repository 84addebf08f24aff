%struct.primitive = type { ptr, i8, i8, i8 }
%struct.text = type { i32, i64, [1000 x i8] }
%struct.argument = type { ptr, ptr }
@__symjit_rust_primitives = external constant [0 x %struct.primitive]
@.str = private unnamed_addr constant [5 x i8] c"true\00"
@.str.1 = private unnamed_addr constant [6 x i8] c"false\00"
@.str.2 = private unnamed_addr constant [3 x i8] c"{}\00"
@__symjit_concrete = external global i32
@.str.3 = private unnamed_addr constant [95 x i8] c"this format needs Rust's standard library: give symjit the .rs file, or compile it with -C lto\00"
define zeroext i1 @__symjit_rust_append(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %19, label %5
5:
  %6 = load i32, ptr %0
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %10, label %8
8:
  %9 = sext i32 %6 to i64
  call void @__symjit_write(i64 %9, ptr %1, i64 %2)
  br label %19
10:
  %11 = getelementptr inbounds %struct.text, ptr %0, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = sub i64 999, %12
  %14 = call i64 @llvm.umin.i64(i64 %2, i64 %13)
  %15 = getelementptr inbounds %struct.text, ptr %0, i64 0, i32 2
  %16 = getelementptr inbounds i8, ptr %15, i64 %12
  call void @__symjit_copy(ptr %16, ptr %1, i64 %14, i64 0)
  %17 = load i64, ptr %11
  %18 = add i64 %17, %14
  store i64 %18, ptr %11
  br label %19
19:
  ret i1 false
}
declare void @__symjit_write(i64, ptr, i64)
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @__symjit_rust_primitive(ptr %0) {
  %2 = load ptr, ptr @__symjit_rust_primitives
  %3 = icmp eq ptr %2, null
  br i1 %3, label %12, label %4
4:
  %5 = phi ptr [ %10, %8 ], [ %2, %1 ]
  %6 = phi ptr [ %9, %8 ], [ @__symjit_rust_primitives, %1 ]
  %7 = icmp eq ptr %5, %0
  br i1 %7, label %12, label %8
8:
  %9 = getelementptr inbounds %struct.primitive, ptr %6, i64 1
  %10 = load ptr, ptr %9
  %11 = icmp eq ptr %10, null
  br i1 %11, label %12, label %4
12:
  %13 = phi ptr [ null, %1 ], [ null, %8 ], [ %6, %4 ]
  ret ptr %13
}
define zeroext i1 @__symjit_rust_show(ptr %0, ptr %1, ptr %2) {
  %4 = icmp eq ptr %2, null
  br i1 %4, label %63, label %5
5:
  %6 = getelementptr inbounds %struct.primitive, ptr %2, i64 0, i32 1
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 101
  %9 = zext i1 %8 to i32
  %10 = getelementptr inbounds %struct.primitive, ptr %2, i64 0, i32 2
  %11 = load i8, ptr %10
  %12 = sext i8 %11 to i32
  %13 = icmp slt i32 %9, %12
  br i1 %13, label %17, label %14
14:
  %15 = phi ptr [ %1, %5 ], [ %20, %17 ]
  %16 = sext i8 %7 to i32
  switch i32 %16, label %63 [
  i32 97, label %23
  i32 115, label %26
  i32 108, label %29
  i32 120, label %32
  i32 105, label %32
  i32 104, label %34
  i32 116, label %37
  i32 109, label %40
  i32 121, label %43
  i32 106, label %43
  i32 98, label %45
  i32 101, label %52
  ]
17:
  %18 = phi i32 [ %21, %17 ], [ %9, %5 ]
  %19 = phi ptr [ %20, %17 ], [ %1, %5 ]
  %20 = load ptr, ptr %19
  %21 = add i32 %18, 1
  %22 = icmp eq i32 %21, %12
  br i1 %22, label %14, label %17
23:
  %24 = load i8, ptr %15
  %25 = sext i8 %24 to i64
  call void @show_integer(ptr %0, i64 %25, i1 zeroext true)
  br label %63
26:
  %27 = load i16, ptr %15
  %28 = sext i16 %27 to i64
  call void @show_integer(ptr %0, i64 %28, i1 zeroext true)
  br label %63
29:
  %30 = load i32, ptr %15
  %31 = sext i32 %30 to i64
  call void @show_integer(ptr %0, i64 %31, i1 zeroext true)
  br label %63
32:
  %33 = load i64, ptr %15
  call void @show_integer(ptr %0, i64 %33, i1 zeroext true)
  br label %63
34:
  %35 = load i8, ptr %15
  %36 = zext i8 %35 to i64
  call void @show_integer(ptr %0, i64 %36, i1 zeroext false)
  br label %63
37:
  %38 = load i16, ptr %15
  %39 = zext i16 %38 to i64
  call void @show_integer(ptr %0, i64 %39, i1 zeroext false)
  br label %63
40:
  %41 = load i32, ptr %15
  %42 = zext i32 %41 to i64
  call void @show_integer(ptr %0, i64 %42, i1 zeroext false)
  br label %63
43:
  %44 = load i64, ptr %15
  call void @show_integer(ptr %0, i64 %44, i1 zeroext false)
  br label %63
45:
  %46 = load i8, ptr %15
  %47 = icmp eq i8 %46, 0
  br i1 %47, label %50, label %48
48:
  %49 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr @.str, i64 4)
  br label %63
50:
  %51 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr @.str.1, i64 5)
  br label %63
52:
  %53 = icmp eq i8 %11, 0
  br i1 %53, label %63, label %54
54:
  %55 = getelementptr inbounds %struct.primitive, ptr %2, i64 0, i32 3
  %56 = load i8, ptr %55
  %57 = icmp eq i8 %56, 0
  br i1 %57, label %58, label %63
58:
  %59 = load ptr, ptr %15
  %60 = getelementptr inbounds i64, ptr %15, i64 1
  %61 = load i64, ptr %60
  %62 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %59, i64 %61)
  br label %63
63:
  %64 = phi i1 [ true, %58 ], [ true, %43 ], [ true, %40 ], [ true, %37 ], [ true, %34 ], [ true, %32 ], [ true, %29 ], [ true, %26 ], [ true, %23 ], [ false, %3 ], [ true, %50 ], [ true, %48 ], [ false, %54 ], [ false, %52 ], [ false, %14 ]
  ret i1 %64
}
define internal void @show_integer(ptr %0, i64 %1, i1 zeroext %2) unnamed_addr {
  %4 = alloca [21 x i8]
  %5 = getelementptr inbounds i8, ptr %4, i64 21
  %6 = icmp slt i64 %1, 0
  %7 = and i1 %6, %2
  %8 = sub i64 0, %1
  %9 = select i1 %7, i64 %8, i64 %1
  br label %10
10:
  %11 = phi ptr [ %5, %3 ], [ %16, %10 ]
  %12 = phi i64 [ %9, %3 ], [ %17, %10 ]
  %13 = urem i64 %12, 10
  %14 = trunc i64 %13 to i8
  %15 = or i8 %14, 48
  %16 = getelementptr inbounds i8, ptr %11, i64 -1
  store i8 %15, ptr %16
  %17 = udiv i64 %12, 10
  %18 = icmp ult i64 %12, 10
  br i1 %18, label %19, label %10
19:
  br i1 %7, label %20, label %22
20:
  %21 = getelementptr inbounds i8, ptr %11, i64 -2
  store i8 45, ptr %21
  br label %22
22:
  %23 = phi ptr [ %21, %20 ], [ %16, %19 ]
  %24 = ptrtoint ptr %5 to i64
  %25 = ptrtoint ptr %23 to i64
  %26 = sub i64 %24, %25
  %27 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %23, i64 %26)
  ret void
}
define zeroext i1 @__symjit_rust_format(ptr %0, ptr %1, ptr %2) {
  %4 = ptrtoint ptr %2 to i64
  %5 = and i64 %4, 1
  %6 = icmp eq i64 %5, 0
  br i1 %6, label %7, label %12
7:
  %8 = load i8, ptr %1
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %15, label %10
10:
  %11 = icmp eq ptr %0, null
  br label %90
12:
  %13 = lshr i64 %4, 1
  %14 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %1, i64 %13)
  br label %95
15:
  %16 = phi i8 [ 1, %7 ], [ %92, %35 ], [ %87, %85 ]
  %17 = icmp ne i8 %16, 0
  br label %95
18:
  %19 = phi i8 [ %91, %90 ], [ %40, %35 ]
  %20 = phi ptr [ %94, %90 ], [ %39, %35 ]
  %21 = getelementptr inbounds i8, ptr %20, i64 1
  %22 = icmp ult i8 %19, -64
  %23 = zext i8 %19 to i64
  br i1 %22, label %24, label %42
24:
  %25 = icmp eq i8 %19, -128
  br i1 %25, label %26, label %35
26:
  %27 = getelementptr inbounds i8, ptr %20, i64 3
  %28 = load i8, ptr %21
  %29 = zext i8 %28 to i64
  %30 = getelementptr inbounds i8, ptr %20, i64 2
  %31 = load i8, ptr %30
  %32 = zext i8 %31 to i64
  %33 = shl i64 %32, 8
  %34 = or i64 %33, %29
  br label %35
35:
  %36 = phi ptr [ %27, %26 ], [ %21, %24 ]
  %37 = phi i64 [ %34, %26 ], [ %23, %24 ]
  %38 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %36, i64 %37)
  %39 = getelementptr inbounds i8, ptr %36, i64 %37
  %40 = load i8, ptr %39
  %41 = icmp eq i8 %40, 0
  br i1 %41, label %15, label %18
42:
  %43 = trunc i8 %19 to i3
  %44 = call i3 @llvm.bitreverse.i3(i3 %43)
  %45 = and i3 %44, -2
  %46 = zext i3 %45 to i64
  %47 = lshr i8 %19, 1
  %48 = and i8 %47, 2
  %49 = zext i8 %48 to i64
  %50 = add i64 %46, %49
  %51 = getelementptr inbounds i8, ptr %21, i64 %50
  %52 = and i64 %23, 8
  %53 = icmp eq i64 %52, 0
  br i1 %53, label %63, label %54
54:
  %55 = getelementptr inbounds i8, ptr %51, i64 2
  %56 = load i8, ptr %51
  %57 = zext i8 %56 to i64
  %58 = getelementptr inbounds i8, ptr %51, i64 1
  %59 = load i8, ptr %58
  %60 = zext i8 %59 to i64
  %61 = shl i64 %60, 8
  %62 = or i64 %61, %57
  br label %63
63:
  %64 = phi ptr [ %51, %42 ], [ %55, %54 ]
  %65 = phi i64 [ %93, %42 ], [ %62, %54 ]
  %66 = add i64 %65, 1
  %67 = getelementptr inbounds %struct.argument, ptr %2, i64 %65, i32 1
  %68 = load ptr, ptr %67
  %69 = call ptr @__symjit_rust_primitive(ptr %68)
  br i1 %11, label %70, label %74
70:
  %71 = icmp ne ptr %69, null
  %72 = icmp ne i8 %92, 0
  %73 = and i1 %72, %71
  br label %85
74:
  %75 = getelementptr inbounds %struct.argument, ptr %2, i64 %65
  %76 = load ptr, ptr %75
  %77 = call zeroext i1 @__symjit_rust_show(ptr %0, ptr %76, ptr %69)
  br i1 %77, label %80, label %78
78:
  %79 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr @.str.2, i64 2)
  br label %85
80:
  %81 = and i64 %23, 7
  %82 = icmp eq i64 %81, 0
  %83 = icmp ne i8 %92, 0
  %84 = and i1 %83, %82
  br label %85
85:
  %86 = phi i1 [ %84, %80 ], [ false, %78 ], [ %73, %70 ]
  %87 = zext i1 %86 to i8
  %88 = load i8, ptr %64
  %89 = icmp eq i8 %88, 0
  br i1 %89, label %15, label %90
90:
  %91 = phi i8 [ %8, %10 ], [ %88, %85 ]
  %92 = phi i8 [ 1, %10 ], [ %87, %85 ]
  %93 = phi i64 [ 0, %10 ], [ %66, %85 ]
  %94 = phi ptr [ %1, %10 ], [ %64, %85 ]
  br label %18
95:
  %96 = phi i1 [ true, %12 ], [ %17, %15 ]
  ret i1 %96
}
define zeroext i1 @__symjit_rust_skips_print(ptr %0, ptr %1) {
  %3 = load i32, ptr @__symjit_concrete
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %7
5:
  %6 = call zeroext i1 @__symjit_rust_format(ptr null, ptr %0, ptr %1)
  br label %7
7:
  %8 = phi i1 [ false, %2 ], [ %6, %5 ]
  ret i1 %8
}
define void @__symjit_rust_print(ptr %0, ptr %1) {
  %3 = alloca %struct.text
  store i32 1, ptr %3
  %4 = load i32, ptr @__symjit_concrete
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %6, label %8
6:
  %7 = call zeroext i1 @__symjit_rust_format(ptr null, ptr %0, ptr %1)
  br i1 %7, label %11, label %8
8:
  %9 = call zeroext i1 @__symjit_rust_format(ptr %3, ptr %0, ptr %1)
  br i1 %9, label %11, label %10
10:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
11:
  ret void
}
define void @__symjit_rust_eprint(ptr %0, ptr %1) {
  %3 = alloca %struct.text
  store i32 2, ptr %3
  %4 = load i32, ptr @__symjit_concrete
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %6, label %8
6:
  %7 = call zeroext i1 @__symjit_rust_format(ptr null, ptr %0, ptr %1)
  br i1 %7, label %11, label %8
8:
  %9 = call zeroext i1 @__symjit_rust_format(ptr %3, ptr %0, ptr %1)
  br i1 %9, label %11, label %10
10:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
11:
  ret void
}
declare void @__symjit_fail(i64, ptr)
declare i64 @llvm.umin.i64(i64, i64)
declare i3 @llvm.bitreverse.i3(i3)
