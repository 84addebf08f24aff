; Generated from c/string_copy.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
define ptr @strcpy(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %1, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %11 = trunc i64 %10 to i32
  %12 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %13 = trunc i64 %12 to i32
  %14 = icmp ugt i32 %8, %11
  %15 = icmp ugt i32 %8, %13
  %16 = or i1 %14, %15
  br i1 %16, label %17, label %18
17:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
18:
  %19 = zext i32 %8 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %19, i64 0)
  ret ptr %0
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @stpcpy(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i32 [ %9, %8 ], [ 0, %2 ]
  %5 = getelementptr inbounds i8, ptr %1, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %11, label %8
8:
  %9 = add i32 %4, 1
  %10 = icmp eq i32 %9, -1
  br i1 %10, label %11, label %3
11:
  %12 = phi i32 [ %4, %3 ], [ -1, %8 ]
  %13 = add i32 %12, 1
  %14 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %15 = trunc i64 %14 to i32
  %16 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %17 = trunc i64 %16 to i32
  %18 = icmp ugt i32 %13, %15
  %19 = icmp ugt i32 %13, %17
  %20 = or i1 %18, %19
  br i1 %20, label %21, label %22
21:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
22:
  %23 = zext i32 %12 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %23, i64 0)
  %24 = getelementptr inbounds i8, ptr %0, i32 %12
  store i8 0, ptr %24
  ret ptr %24
}
define ptr @strncpy(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i32 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i8, ptr %1, i32 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i32 %6, 1
  %12 = icmp eq i32 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i32 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  %15 = add i32 %14, 1
  %16 = call i32 @llvm.umin.i32(i32 %15, i32 %2)
  %17 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %18 = trunc i64 %17 to i32
  %19 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %20 = trunc i64 %19 to i32
  %21 = icmp ult i32 %18, %2
  %22 = icmp ugt i32 %16, %20
  %23 = or i1 %21, %22
  %24 = icmp ne i32 %2, 0
  %25 = and i1 %24, %23
  %26 = icmp ne i32 %16, 0
  %27 = and i1 %26, %25
  br i1 %27, label %28, label %29
28:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
29:
  %30 = zext i32 %14 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %30, i64 0)
  %31 = getelementptr inbounds i8, ptr %0, i32 %14
  %32 = sub i32 %2, %14
  %33 = zext i32 %32 to i64
  call void @__symjit_fill(ptr %31, i64 0, i64 %33)
  ret ptr %0
}
define ptr @stpncpy(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i32 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i8, ptr %1, i32 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i32 %6, 1
  %12 = icmp eq i32 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i32 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  %15 = add i32 %14, 1
  %16 = call i32 @llvm.umin.i32(i32 %15, i32 %2)
  %17 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %18 = trunc i64 %17 to i32
  %19 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %20 = trunc i64 %19 to i32
  %21 = icmp ult i32 %18, %2
  %22 = icmp ugt i32 %16, %20
  %23 = or i1 %21, %22
  %24 = icmp ne i32 %2, 0
  %25 = and i1 %24, %23
  %26 = icmp ne i32 %16, 0
  %27 = and i1 %26, %25
  br i1 %27, label %28, label %29
28:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
29:
  %30 = zext i32 %14 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %30, i64 0)
  %31 = getelementptr inbounds i8, ptr %0, i32 %14
  %32 = sub i32 %2, %14
  %33 = zext i32 %32 to i64
  call void @__symjit_fill(ptr %31, i64 0, i64 %33)
  ret ptr %31
}
define ptr @strcat(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %0, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = phi i32 [ %15, %14 ], [ 0, %3 ]
  %11 = getelementptr inbounds i8, ptr %1, i32 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = add i32 %10, 1
  %16 = icmp eq i32 %15, -1
  br i1 %16, label %17, label %9
17:
  %18 = phi i32 [ %10, %9 ], [ -1, %14 ]
  %19 = add i32 %18, %4
  %20 = add i32 %19, 1
  %21 = add i32 %18, 1
  %22 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %23 = trunc i64 %22 to i32
  %24 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %25 = trunc i64 %24 to i32
  %26 = icmp ugt i32 %20, %23
  %27 = icmp ugt i32 %21, %25
  %28 = or i1 %26, %27
  %29 = icmp ne i32 %20, 0
  %30 = and i1 %29, %28
  %31 = icmp ne i32 %21, 0
  %32 = and i1 %31, %30
  br i1 %32, label %33, label %34
33:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
34:
  %35 = getelementptr inbounds i8, ptr %0, i32 %4
  %36 = zext i32 %18 to i64
  call void @__symjit_copy(ptr %35, ptr %1, i64 %36, i64 0)
  %37 = getelementptr inbounds i8, ptr %0, i32 %19
  store i8 0, ptr %37
  ret ptr %0
}
define ptr @strncat(ptr %0, ptr %1, i32 %2) {
  br label %4
4:
  %5 = phi i32 [ 0, %3 ], [ %9, %4 ]
  %6 = getelementptr inbounds i8, ptr %0, i32 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  %9 = add i32 %5, 1
  br i1 %8, label %10, label %4
10:
  %11 = icmp eq i32 %2, 0
  br i1 %11, label %20, label %12
12:
  %13 = phi i32 [ %18, %17 ], [ 0, %10 ]
  %14 = getelementptr inbounds i8, ptr %1, i32 %13
  %15 = load i8, ptr %14
  %16 = icmp eq i8 %15, 0
  br i1 %16, label %20, label %17
17:
  %18 = add i32 %13, 1
  %19 = icmp eq i32 %18, %2
  br i1 %19, label %20, label %12
20:
  %21 = phi i32 [ 0, %10 ], [ %13, %12 ], [ %2, %17 ]
  %22 = add i32 %21, %5
  %23 = add i32 %22, 1
  %24 = add i32 %21, 1
  %25 = call i32 @llvm.umin.i32(i32 %24, i32 %2)
  %26 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %27 = trunc i64 %26 to i32
  %28 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %29 = trunc i64 %28 to i32
  %30 = icmp ugt i32 %23, %27
  %31 = icmp ugt i32 %25, %29
  %32 = or i1 %30, %31
  %33 = icmp ne i32 %23, 0
  %34 = and i1 %33, %32
  %35 = icmp ne i32 %25, 0
  %36 = and i1 %35, %34
  br i1 %36, label %37, label %38
37:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
38:
  %39 = getelementptr inbounds i8, ptr %0, i32 %5
  %40 = zext i32 %21 to i64
  call void @__symjit_copy(ptr %39, ptr %1, i64 %40, i64 0)
  %41 = getelementptr inbounds i8, ptr %0, i32 %22
  store i8 0, ptr %41
  ret ptr %0
}
define i32 @strlcpy(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %35, label %5
5:
  %6 = add i32 %2, -1
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %16, label %8
8:
  %9 = phi i32 [ %14, %13 ], [ 0, %5 ]
  %10 = getelementptr inbounds i8, ptr %1, i32 %9
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %16, label %13
13:
  %14 = add i32 %9, 1
  %15 = icmp eq i32 %14, %6
  br i1 %15, label %16, label %8
16:
  %17 = phi i32 [ 0, %5 ], [ %9, %8 ], [ %6, %13 ]
  %18 = add i32 %17, 1
  %19 = call i32 @llvm.umin.i32(i32 %18, i32 %6)
  %20 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %21 = trunc i64 %20 to i32
  %22 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %23 = trunc i64 %22 to i32
  %24 = icmp ugt i32 %18, %21
  %25 = icmp ugt i32 %19, %23
  %26 = or i1 %24, %25
  %27 = icmp ne i32 %18, 0
  %28 = and i1 %27, %26
  %29 = icmp ne i32 %19, 0
  %30 = and i1 %29, %28
  br i1 %30, label %31, label %32
31:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
32:
  %33 = zext i32 %17 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %33, i64 0)
  %34 = getelementptr inbounds i8, ptr %0, i32 %17
  store i8 0, ptr %34
  br label %35
35:
  br label %36
36:
  %37 = phi i32 [ %41, %36 ], [ 0, %35 ]
  %38 = getelementptr inbounds i8, ptr %1, i32 %37
  %39 = load i8, ptr %38
  %40 = icmp eq i8 %39, 0
  %41 = add i32 %37, 1
  br i1 %40, label %42, label %36
42:
  ret i32 %37
}
define i32 @strxfrm(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %35, label %5
5:
  %6 = add i32 %2, -1
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %16, label %8
8:
  %9 = phi i32 [ %14, %13 ], [ 0, %5 ]
  %10 = getelementptr inbounds i8, ptr %1, i32 %9
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %16, label %13
13:
  %14 = add i32 %9, 1
  %15 = icmp eq i32 %14, %6
  br i1 %15, label %16, label %8
16:
  %17 = phi i32 [ 0, %5 ], [ %9, %8 ], [ %6, %13 ]
  %18 = add i32 %17, 1
  %19 = call i32 @llvm.umin.i32(i32 %18, i32 %6)
  %20 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %21 = trunc i64 %20 to i32
  %22 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %23 = trunc i64 %22 to i32
  %24 = icmp ugt i32 %18, %21
  %25 = icmp ugt i32 %19, %23
  %26 = or i1 %24, %25
  %27 = icmp ne i32 %18, 0
  %28 = and i1 %27, %26
  %29 = icmp ne i32 %19, 0
  %30 = and i1 %29, %28
  br i1 %30, label %31, label %32
31:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
32:
  %33 = zext i32 %17 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %33, i64 0)
  %34 = getelementptr inbounds i8, ptr %0, i32 %17
  store i8 0, ptr %34
  br label %35
35:
  br label %36
36:
  %37 = phi i32 [ %41, %36 ], [ 0, %35 ]
  %38 = getelementptr inbounds i8, ptr %1, i32 %37
  %39 = load i8, ptr %38
  %40 = icmp eq i8 %39, 0
  %41 = add i32 %37, 1
  br i1 %40, label %42, label %36
42:
  ret i32 %37
}
define i32 @strlcat(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i32 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i8, ptr %0, i32 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i32 %6, 1
  %12 = icmp eq i32 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i32 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  %15 = getelementptr inbounds i8, ptr %0, i32 %14
  %16 = icmp eq i32 %14, %2
  br i1 %16, label %48, label %17
17:
  %18 = xor i32 %14, -1
  %19 = add i32 %18, %2
  %20 = icmp eq i32 %19, 0
  br i1 %20, label %29, label %21
21:
  %22 = phi i32 [ %27, %26 ], [ 0, %17 ]
  %23 = getelementptr inbounds i8, ptr %1, i32 %22
  %24 = load i8, ptr %23
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %29, label %26
26:
  %27 = add i32 %22, 1
  %28 = icmp eq i32 %27, %19
  br i1 %28, label %29, label %21
29:
  %30 = phi i32 [ 0, %17 ], [ %22, %21 ], [ %19, %26 ]
  %31 = add i32 %30, 1
  %32 = call i32 @llvm.umin.i32(i32 %31, i32 %19)
  %33 = call i64 @__symjit_distance(ptr %15, ptr %1)
  %34 = trunc i64 %33 to i32
  %35 = call i64 @__symjit_distance(ptr %1, ptr %15)
  %36 = trunc i64 %35 to i32
  %37 = icmp ugt i32 %31, %34
  %38 = icmp ugt i32 %32, %36
  %39 = or i1 %37, %38
  %40 = icmp ne i32 %31, 0
  %41 = and i1 %40, %39
  %42 = icmp ne i32 %32, 0
  %43 = and i1 %42, %41
  br i1 %43, label %44, label %45
44:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
45:
  %46 = zext i32 %30 to i64
  call void @__symjit_copy(ptr %15, ptr %1, i64 %46, i64 0)
  %47 = getelementptr inbounds i8, ptr %15, i32 %30
  store i8 0, ptr %47
  br label %48
48:
  br label %49
49:
  %50 = phi i32 [ %54, %49 ], [ 0, %48 ]
  %51 = getelementptr inbounds i8, ptr %1, i32 %50
  %52 = load i8, ptr %51
  %53 = icmp eq i8 %52, 0
  %54 = add i32 %50, 1
  br i1 %53, label %55, label %49
55:
  %56 = add i32 %50, %14
  ret i32 %56
}
define ptr @strdup(ptr %0) {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i32 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i32 %3, 1
  br i1 %6, label %8, label %2
8:
  %9 = call ptr @malloc(i32 %7)
  %10 = icmp eq ptr %9, null
  br i1 %10, label %14, label %11
11:
  %12 = zext i32 %3 to i64
  call void @__symjit_copy(ptr %9, ptr %0, i64 %12, i64 0)
  %13 = getelementptr inbounds i8, ptr %9, i32 %3
  store i8 0, ptr %13
  br label %14
14:
  %15 = phi ptr [ %9, %11 ], [ null, %8 ]
  ret ptr %15
}
define ptr @strndup(ptr %0, i32 %1) {
  %3 = icmp eq i32 %1, 0
  br i1 %3, label %12, label %4
4:
  %5 = phi i32 [ %10, %9 ], [ 0, %2 ]
  %6 = getelementptr inbounds i8, ptr %0, i32 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %12, label %9
9:
  %10 = add i32 %5, 1
  %11 = icmp eq i32 %10, %1
  br i1 %11, label %12, label %4
12:
  %13 = phi i32 [ 0, %2 ], [ %5, %4 ], [ %1, %9 ]
  %14 = add i32 %13, 1
  %15 = call ptr @malloc(i32 %14)
  %16 = icmp eq ptr %15, null
  br i1 %16, label %20, label %17
17:
  %18 = zext i32 %13 to i64
  call void @__symjit_copy(ptr %15, ptr %0, i64 %18, i64 0)
  %19 = getelementptr inbounds i8, ptr %15, i32 %13
  store i8 0, ptr %19
  br label %20
20:
  %21 = phi ptr [ %15, %17 ], [ null, %12 ]
  ret ptr %21
}
define ptr @memccpy(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = trunc i32 %2 to i8
  br label %6
6:
  %7 = phi i32 [ 0, %4 ], [ %10, %19 ]
  %8 = icmp eq i32 %7, %3
  br i1 %8, label %27, label %9
9:
  %10 = add i32 %7, 1
  %11 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %12 = trunc i64 %11 to i32
  %13 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %14 = trunc i64 %13 to i32
  %15 = icmp ugt i32 %10, %12
  %16 = icmp ugt i32 %10, %14
  %17 = or i1 %15, %16
  br i1 %17, label %18, label %19
18:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
19:
  %20 = getelementptr inbounds i8, ptr %1, i32 %7
  %21 = load i8, ptr %20
  %22 = getelementptr inbounds i8, ptr %0, i32 %7
  store i8 %21, ptr %22
  %23 = icmp eq i8 %21, %5
  br i1 %23, label %24, label %6
24:
  %25 = getelementptr inbounds i8, ptr %0, i32 %7
  %26 = getelementptr inbounds i8, ptr %25, i32 1
  br label %27
27:
  %28 = phi ptr [ %26, %24 ], [ null, %6 ]
  ret ptr %28
}
declare i64 @__symjit_distance(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_fill(ptr, i64, i64)
declare ptr @malloc(i32)
declare i32 @llvm.umin.i32(i32, i32)
