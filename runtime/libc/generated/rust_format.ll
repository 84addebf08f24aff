; Generated from rust/format.c by generate.sh. Do not edit.
%struct.primitive = type { ptr, i8, i8, i8 }
%struct.text = type { i32, i64, [1000 x i8] }
%struct.argument = type { ptr, ptr }
@__symjit_rust_primitives = external constant [0 x %struct.primitive]
@.str = private unnamed_addr constant [5 x i8] c"true\00"
@.str.1 = private unnamed_addr constant [6 x i8] c"false\00"
@.str.2 = private unnamed_addr constant [3 x i8] c"{}\00"
@__symjit_concrete = external global i32
@.str.3 = private unnamed_addr constant [80 x i8] c"output of C++ or Rust to a standard stream that has been closed or opened again\00"
@.str.4 = private unnamed_addr constant [95 x i8] c"this format needs Rust's standard library: give symjit the .rs file, or compile it with -C lto\00"
define zeroext i1 @__symjit_rust_append(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %24, label %5
5:
  %6 = load i32, ptr %0
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %15, label %8
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %13
10:
  %11 = call zeroext i1 @__symjit_is_redirected(i32 %6)
  br i1 %11, label %12, label %13
12:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
13:
  %14 = sext i32 %6 to i64
  call void @__symjit_write(i64 %14, ptr %1, i64 %2)
  br label %24
15:
  %16 = getelementptr inbounds %struct.text, ptr %0, i64 0, i32 1
  %17 = load i64, ptr %16
  %18 = sub i64 999, %17
  %19 = call i64 @llvm.umin.i64(i64 %2, i64 %18)
  %20 = getelementptr inbounds %struct.text, ptr %0, i64 0, i32 2
  %21 = getelementptr inbounds i8, ptr %20, i64 %17
  call void @__symjit_copy(ptr %21, ptr %1, i64 %19, i64 0)
  %22 = load i64, ptr %16
  %23 = add i64 %22, %19
  store i64 %23, ptr %16
  br label %24
24:
  ret i1 false
}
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
  br i1 %13, label %14, label %20
14:
  %15 = phi i32 [ %18, %14 ], [ %9, %5 ]
  %16 = phi ptr [ %17, %14 ], [ %1, %5 ]
  %17 = load ptr, ptr %16
  %18 = add i32 %15, 1
  %19 = icmp eq i32 %18, %12
  br i1 %19, label %20, label %14
20:
  %21 = phi ptr [ %1, %5 ], [ %17, %14 ]
  %22 = sext i8 %7 to i32
  switch i32 %22, label %63 [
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
23:
  %24 = load i8, ptr %21
  %25 = sext i8 %24 to i64
  call void @show_integer(ptr %0, i64 %25, i1 zeroext true)
  br label %63
26:
  %27 = load i16, ptr %21
  %28 = sext i16 %27 to i64
  call void @show_integer(ptr %0, i64 %28, i1 zeroext true)
  br label %63
29:
  %30 = load i32, ptr %21
  %31 = sext i32 %30 to i64
  call void @show_integer(ptr %0, i64 %31, i1 zeroext true)
  br label %63
32:
  %33 = load i64, ptr %21
  call void @show_integer(ptr %0, i64 %33, i1 zeroext true)
  br label %63
34:
  %35 = load i8, ptr %21
  %36 = zext i8 %35 to i64
  call void @show_integer(ptr %0, i64 %36, i1 zeroext false)
  br label %63
37:
  %38 = load i16, ptr %21
  %39 = zext i16 %38 to i64
  call void @show_integer(ptr %0, i64 %39, i1 zeroext false)
  br label %63
40:
  %41 = load i32, ptr %21
  %42 = zext i32 %41 to i64
  call void @show_integer(ptr %0, i64 %42, i1 zeroext false)
  br label %63
43:
  %44 = load i64, ptr %21
  call void @show_integer(ptr %0, i64 %44, i1 zeroext false)
  br label %63
45:
  %46 = load i8, ptr %21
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
  %59 = load ptr, ptr %21
  %60 = getelementptr inbounds i64, ptr %21, i64 1
  %61 = load i64, ptr %60
  %62 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %59, i64 %61)
  br label %63
63:
  %64 = phi i1 [ true, %58 ], [ true, %43 ], [ true, %40 ], [ true, %37 ], [ true, %34 ], [ true, %32 ], [ true, %29 ], [ true, %26 ], [ true, %23 ], [ false, %3 ], [ true, %50 ], [ true, %48 ], [ false, %54 ], [ false, %52 ], [ false, %20 ]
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
  br i1 %9, label %16, label %10
10:
  %11 = icmp eq ptr %0, null
  br label %94
12:
  %13 = call i64 @low_bits(ptr %2)
  %14 = lshr i64 %13, 1
  %15 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %1, i64 %14)
  br label %99
16:
  %17 = phi i8 [ 1, %7 ], [ %96, %37 ], [ %91, %90 ]
  %18 = and i8 %17, 1
  %19 = icmp ne i8 %18, 0
  br label %99
20:
  %21 = phi i8 [ %95, %94 ], [ %42, %37 ]
  %22 = phi ptr [ %98, %94 ], [ %41, %37 ]
  %23 = getelementptr inbounds i8, ptr %22, i64 1
  %24 = icmp ult i8 %21, -64
  %25 = zext i8 %21 to i64
  br i1 %24, label %26, label %44
26:
  %27 = icmp eq i8 %21, -128
  br i1 %27, label %28, label %37
28:
  %29 = getelementptr inbounds i8, ptr %22, i64 3
  %30 = load i8, ptr %23
  %31 = zext i8 %30 to i64
  %32 = getelementptr inbounds i8, ptr %22, i64 2
  %33 = load i8, ptr %32
  %34 = zext i8 %33 to i64
  %35 = shl i64 %34, 8
  %36 = or i64 %35, %31
  br label %37
37:
  %38 = phi ptr [ %29, %28 ], [ %23, %26 ]
  %39 = phi i64 [ %36, %28 ], [ %25, %26 ]
  %40 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %38, i64 %39)
  %41 = getelementptr inbounds i8, ptr %38, i64 %39
  %42 = load i8, ptr %41
  %43 = icmp eq i8 %42, 0
  br i1 %43, label %16, label %20
44:
  %45 = trunc i8 %21 to i3
  %46 = call i3 @llvm.bitreverse.i3(i3 %45)
  %47 = and i3 %46, -2
  %48 = zext i3 %47 to i64
  %49 = lshr i8 %21, 1
  %50 = and i8 %49, 2
  %51 = zext i8 %50 to i64
  %52 = add i64 %48, %51
  %53 = getelementptr inbounds i8, ptr %23, i64 %52
  %54 = and i64 %25, 8
  %55 = icmp eq i64 %54, 0
  br i1 %55, label %65, label %56
56:
  %57 = getelementptr inbounds i8, ptr %53, i64 2
  %58 = load i8, ptr %53
  %59 = zext i8 %58 to i64
  %60 = getelementptr inbounds i8, ptr %53, i64 1
  %61 = load i8, ptr %60
  %62 = zext i8 %61 to i64
  %63 = shl i64 %62, 8
  %64 = or i64 %63, %59
  br label %65
65:
  %66 = phi ptr [ %53, %44 ], [ %57, %56 ]
  %67 = phi i64 [ %97, %44 ], [ %64, %56 ]
  %68 = add i64 %67, 1
  %69 = getelementptr inbounds %struct.argument, ptr %2, i64 %67
  %70 = getelementptr inbounds %struct.argument, ptr %2, i64 %67, i32 1
  %71 = load ptr, ptr %70
  %72 = call ptr @__symjit_rust_primitive(ptr %71)
  %73 = icmp ne ptr %72, null
  %74 = select i1 %11, i1 %73, i1 false
  br i1 %74, label %75, label %77
75:
  %76 = load ptr, ptr %69
  call void @touch(ptr %76, ptr %72)
  br label %90
77:
  br i1 %11, label %90, label %78
78:
  %79 = load ptr, ptr %69
  %80 = call zeroext i1 @__symjit_rust_show(ptr %0, ptr %79, ptr %72)
  br i1 %80, label %83, label %81
81:
  %82 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr @.str.2, i64 2)
  br label %90
83:
  %84 = and i64 %25, 7
  %85 = icmp eq i64 %84, 0
  %86 = and i8 %96, 1
  %87 = icmp ne i8 %86, 0
  %88 = and i1 %87, %85
  %89 = zext i1 %88 to i8
  br label %90
90:
  %91 = phi i8 [ %96, %75 ], [ %89, %83 ], [ 0, %81 ], [ 0, %77 ]
  %92 = load i8, ptr %66
  %93 = icmp eq i8 %92, 0
  br i1 %93, label %16, label %94
94:
  %95 = phi i8 [ %8, %10 ], [ %92, %90 ]
  %96 = phi i8 [ 1, %10 ], [ %91, %90 ]
  %97 = phi i64 [ 0, %10 ], [ %68, %90 ]
  %98 = phi ptr [ %1, %10 ], [ %66, %90 ]
  br label %20
99:
  %100 = phi i1 [ true, %12 ], [ %19, %16 ]
  ret i1 %100
}
define internal i64 @low_bits(ptr %0) unnamed_addr {
  %2 = ptrtoint ptr %0 to i64
  %3 = and i64 %2, 4294967295
  ret i64 %3
}
define internal void @touch(ptr %0, ptr %1) unnamed_addr {
  %3 = getelementptr inbounds %struct.primitive, ptr %1, i64 0, i32 1
  %4 = load i8, ptr %3
  %5 = icmp eq i8 %4, 101
  %6 = zext i1 %5 to i32
  %7 = getelementptr inbounds %struct.primitive, ptr %1, i64 0, i32 2
  %8 = load i8, ptr %7
  %9 = sext i8 %8 to i32
  %10 = icmp slt i32 %6, %9
  br i1 %10, label %11, label %17
11:
  %12 = phi i32 [ %15, %11 ], [ %6, %2 ]
  %13 = phi ptr [ %14, %11 ], [ %0, %2 ]
  %14 = load ptr, ptr %13
  %15 = add i32 %12, 1
  %16 = icmp eq i32 %15, %9
  br i1 %16, label %17, label %11
17:
  %18 = phi ptr [ %0, %2 ], [ %14, %11 ]
  %19 = sext i8 %4 to i32
  switch i32 %19, label %33 [
  i32 115, label %20
  i32 116, label %20
  i32 108, label %21
  i32 109, label %21
  i32 102, label %21
  i32 99, label %21
  i32 120, label %22
  i32 121, label %22
  i32 105, label %22
  i32 106, label %22
  i32 100, label %22
  i32 110, label %23
  i32 111, label %23
  i32 101, label %24
  ]
20:
  br label %33
21:
  br label %33
22:
  br label %33
23:
  br label %33
24:
  %25 = icmp eq i8 %8, 0
  br i1 %25, label %43, label %26
26:
  %27 = getelementptr inbounds i64, ptr %18, i64 1
  %28 = load i64, ptr %27
  %29 = icmp eq i64 %28, 0
  br i1 %29, label %43, label %30
30:
  %31 = load ptr, ptr %18
  %32 = add i64 %28, -1
  br label %33
33:
  %34 = phi ptr [ %18, %17 ], [ %31, %30 ], [ %18, %23 ], [ %18, %22 ], [ %18, %21 ], [ %18, %20 ]
  %35 = phi i64 [ 0, %17 ], [ %32, %30 ], [ 15, %23 ], [ 7, %22 ], [ 3, %21 ], [ 1, %20 ]
  %36 = load i8, ptr %34
  %37 = zext i8 %36 to i64
  %38 = getelementptr inbounds i8, ptr %34, i64 %35
  %39 = load i8, ptr %38
  %40 = zext i8 %39 to i64
  %41 = shl i64 %40, 8
  %42 = or i64 %41, %37
  call void @__symjit_observe(i64 %42)
  br label %43
43:
  ret void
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
  call void @__symjit_fail(i64 7, ptr @.str.4)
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
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
11:
  ret void
}
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_is_redirected(i32)
declare void @__symjit_write(i64, ptr, i64)
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_observe(i64)
declare i64 @llvm.umin.i64(i64, i64)
declare i3 @llvm.bitreverse.i3(i3)
