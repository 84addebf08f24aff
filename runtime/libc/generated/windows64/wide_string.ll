; Generated from c/wide_string.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
define i64 @wcslen(ptr %0) {
  br label %2
2:
  %3 = phi i64 [ %8, %7 ], [ 0, %1 ]
  %4 = getelementptr inbounds i16, ptr %0, i64 %3
  %5 = load i16, ptr %4
  %6 = icmp eq i16 %5, 0
  br i1 %6, label %10, label %7
7:
  %8 = add i64 %3, 1
  %9 = icmp eq i64 %8, -1
  br i1 %9, label %10, label %2
10:
  %11 = phi i64 [ %3, %2 ], [ -1, %7 ]
  ret i64 %11
}
define i64 @wcsnlen(ptr %0, i64 %1) {
  %3 = icmp eq i64 %1, 0
  br i1 %3, label %12, label %4
4:
  %5 = phi i64 [ %10, %9 ], [ 0, %2 ]
  %6 = getelementptr inbounds i16, ptr %0, i64 %5
  %7 = load i16, ptr %6
  %8 = icmp eq i16 %7, 0
  br i1 %8, label %12, label %9
9:
  %10 = add i64 %5, 1
  %11 = icmp eq i64 %10, %1
  br i1 %11, label %12, label %4
12:
  %13 = phi i64 [ 0, %2 ], [ %5, %4 ], [ %1, %9 ]
  ret i64 %13
}
define ptr @wmemcpy(ptr %0, ptr %1, i64 %2) {
  %4 = icmp ugt i64 %2, 2147483647
  %5 = shl i64 %2, 1
  %6 = select i1 %4, i64 -1, i64 %5
  call void @__symjit_copy(ptr %0, ptr %1, i64 %6, i64 0)
  ret ptr %0
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @wmemmove(ptr %0, ptr %1, i64 %2) {
  %4 = icmp ugt i64 %2, 2147483647
  %5 = shl i64 %2, 1
  %6 = select i1 %4, i64 -1, i64 %5
  call void @__symjit_copy(ptr %0, ptr %1, i64 %6, i64 1)
  ret ptr %0
}
define ptr @wmemset(ptr %0, i16 %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %5, label %6
5:
  ret ptr %0
6:
  %7 = phi i64 [ %9, %6 ], [ 0, %3 ]
  %8 = getelementptr inbounds i16, ptr %0, i64 %7
  store i16 %1, ptr %8
  %9 = add i64 %7, 1
  %10 = icmp eq i64 %9, %2
  br i1 %10, label %5, label %6
}
define ptr @wcpcpy(ptr %0, ptr %1) {
  %3 = call ptr @append(ptr %0, i64 0, ptr %1, i64 -1)
  ret ptr %3
}
define internal ptr @append(ptr %0, i64 %1, ptr %2, i64 %3) unnamed_addr {
  %5 = icmp eq i64 %3, 0
  br i1 %5, label %14, label %6
6:
  %7 = phi i64 [ %12, %11 ], [ 0, %4 ]
  %8 = getelementptr inbounds i16, ptr %2, i64 %7
  %9 = load i16, ptr %8
  %10 = icmp eq i16 %9, 0
  br i1 %10, label %14, label %11
11:
  %12 = add i64 %7, 1
  %13 = icmp eq i64 %12, %3
  br i1 %13, label %14, label %6
14:
  %15 = phi i64 [ 0, %4 ], [ %7, %6 ], [ %3, %11 ]
  %16 = add i64 %15, %1
  %17 = add i64 %16, 1
  %18 = icmp ugt i64 %17, 2147483647
  %19 = shl i64 %17, 1
  %20 = select i1 %18, i64 -1, i64 %19
  %21 = add i64 %15, 1
  %22 = call i64 @llvm.umin.i64(i64 %21, i64 %3)
  %23 = icmp ugt i64 %22, 2147483647
  %24 = shl i64 %22, 1
  %25 = select i1 %23, i64 -1, i64 %24
  %26 = call i64 @__symjit_distance(ptr %0, ptr %2)
  %27 = call i64 @__symjit_distance(ptr %2, ptr %0)
  %28 = icmp ult i64 %26, %20
  %29 = icmp ult i64 %27, %25
  %30 = or i1 %28, %29
  %31 = icmp ne i64 %20, 0
  %32 = and i1 %31, %30
  %33 = icmp ne i64 %25, 0
  %34 = and i1 %33, %32
  br i1 %34, label %35, label %36
35:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
36:
  %37 = getelementptr inbounds i16, ptr %0, i64 %1
  %38 = icmp ugt i64 %15, 2147483647
  %39 = shl i64 %15, 1
  %40 = select i1 %38, i64 -1, i64 %39
  call void @__symjit_copy(ptr %37, ptr %2, i64 %40, i64 0)
  %41 = getelementptr inbounds i16, ptr %0, i64 %16
  store i16 0, ptr %41
  %42 = getelementptr inbounds i16, ptr %37, i64 %15
  ret ptr %42
}
define ptr @wcscpy(ptr %0, ptr %1) {
  %3 = call ptr @append(ptr %0, i64 0, ptr %1, i64 -1)
  ret ptr %0
}
define ptr @wcsncat(ptr %0, ptr %1, i64 %2) {
  br label %4
4:
  %5 = phi i64 [ %10, %9 ], [ 0, %3 ]
  %6 = getelementptr inbounds i16, ptr %0, i64 %5
  %7 = load i16, ptr %6
  %8 = icmp eq i16 %7, 0
  br i1 %8, label %12, label %9
9:
  %10 = add i64 %5, 1
  %11 = icmp eq i64 %10, -1
  br i1 %11, label %12, label %4
12:
  %13 = phi i64 [ %5, %4 ], [ -1, %9 ]
  %14 = call ptr @append(ptr %0, i64 %13, ptr %1, i64 %2)
  ret ptr %0
}
define ptr @wcscat(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ %9, %8 ], [ 0, %2 ]
  %5 = getelementptr inbounds i16, ptr %0, i64 %4
  %6 = load i16, ptr %5
  %7 = icmp eq i16 %6, 0
  br i1 %7, label %11, label %8
8:
  %9 = add i64 %4, 1
  %10 = icmp eq i64 %9, -1
  br i1 %10, label %11, label %3
11:
  %12 = phi i64 [ %4, %3 ], [ -1, %8 ]
  %13 = call ptr @append(ptr %0, i64 %12, ptr %1, i64 -1)
  ret ptr %0
}
define ptr @wcsncpy(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i64 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i16, ptr %1, i64 %6
  %8 = load i16, ptr %7
  %9 = icmp eq i16 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i64 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  %15 = icmp ugt i64 %2, 2147483647
  %16 = shl i64 %2, 1
  %17 = select i1 %15, i64 -1, i64 %16
  %18 = add i64 %14, 1
  %19 = call i64 @llvm.umin.i64(i64 %18, i64 %2)
  %20 = icmp ugt i64 %19, 2147483647
  %21 = shl i64 %19, 1
  %22 = select i1 %20, i64 -1, i64 %21
  %23 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %24 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %25 = icmp ult i64 %23, %17
  %26 = icmp ult i64 %24, %22
  %27 = or i1 %25, %26
  %28 = icmp ne i64 %17, 0
  %29 = and i1 %28, %27
  %30 = icmp ne i64 %22, 0
  %31 = and i1 %30, %29
  br i1 %31, label %32, label %33
32:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
33:
  %34 = icmp ugt i64 %14, 2147483647
  %35 = shl i64 %14, 1
  %36 = select i1 %34, i64 -1, i64 %35
  call void @__symjit_copy(ptr %0, ptr %1, i64 %36, i64 0)
  %37 = getelementptr inbounds i16, ptr %0, i64 %14
  %38 = sub i64 %2, %14
  %39 = icmp ugt i64 %38, 2147483647
  %40 = shl i64 %38, 1
  %41 = select i1 %39, i64 -1, i64 %40
  call void @__symjit_fill(ptr %37, i64 0, i64 %41)
  ret ptr %0
}
declare void @__symjit_fill(ptr, i64, i64)
define ptr @wcsdup(ptr %0) {
  br label %2
2:
  %3 = phi i64 [ %8, %7 ], [ 0, %1 ]
  %4 = getelementptr inbounds i16, ptr %0, i64 %3
  %5 = load i16, ptr %4
  %6 = icmp eq i16 %5, 0
  br i1 %6, label %10, label %7
7:
  %8 = add i64 %3, 1
  %9 = icmp eq i64 %8, -1
  br i1 %9, label %10, label %2
10:
  %11 = phi i64 [ %3, %2 ], [ -1, %7 ]
  %12 = add i64 %11, 1
  %13 = icmp ugt i64 %12, 2147483647
  %14 = shl i64 %12, 1
  %15 = select i1 %13, i64 -1, i64 %14
  %16 = call ptr @malloc(i64 %15)
  %17 = icmp eq ptr %16, null
  br i1 %17, label %20, label %18
18:
  %19 = call ptr @append(ptr %16, i64 0, ptr %0, i64 -1)
  br label %20
20:
  %21 = phi ptr [ %16, %18 ], [ null, %10 ]
  ret ptr %21
}
declare ptr @malloc(i64)
define i32 @wmemcmp(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %19, label %8
5:
  %6 = add i64 %9, 1
  %7 = icmp eq i64 %6, %2
  br i1 %7, label %19, label %8
8:
  %9 = phi i64 [ %6, %5 ], [ 0, %3 ]
  %10 = getelementptr inbounds i16, ptr %0, i64 %9
  %11 = load i16, ptr %10
  %12 = getelementptr inbounds i16, ptr %1, i64 %9
  %13 = load i16, ptr %12
  %14 = icmp eq i16 %11, %13
  br i1 %14, label %5, label %15
15:
  %16 = call zeroext i1 @__symjit_is_arm()
  %17 = icmp ult i16 %11, %13
  %18 = select i1 %17, i32 -1, i32 1
  br label %19
19:
  %20 = phi i32 [ %18, %15 ], [ 0, %3 ], [ 0, %5 ]
  ret i32 %20
}
define i32 @wcsncmp(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %27, label %8
5:
  %6 = add i64 %10, 1
  %7 = icmp eq i64 %6, %2
  br i1 %7, label %27, label %8
8:
  %9 = phi i32 [ %26, %5 ], [ undef, %3 ]
  %10 = phi i64 [ %6, %5 ], [ 0, %3 ]
  %11 = getelementptr inbounds i16, ptr %0, i64 %10
  %12 = load i16, ptr %11
  %13 = getelementptr inbounds i16, ptr %1, i64 %10
  %14 = load i16, ptr %13
  %15 = icmp eq i16 %12, %14
  br i1 %15, label %20, label %16
16:
  %17 = call zeroext i1 @__symjit_is_arm()
  %18 = icmp ult i16 %12, %14
  %19 = select i1 %18, i32 -1, i32 1
  br label %23
20:
  %21 = icmp ne i16 %12, 0
  %22 = select i1 %21, i32 0, i32 2
  br label %23
23:
  %24 = phi i1 [ false, %16 ], [ %21, %20 ]
  %25 = phi i32 [ 1, %16 ], [ %22, %20 ]
  %26 = phi i32 [ %19, %16 ], [ %9, %20 ]
  br i1 %24, label %5, label %27
27:
  %28 = phi i32 [ 2, %3 ], [ %25, %23 ], [ 2, %5 ]
  %29 = phi i32 [ undef, %3 ], [ %26, %23 ], [ %26, %5 ]
  %30 = icmp eq i32 %28, 2
  %31 = select i1 %30, i32 0, i32 %29
  ret i32 %31
}
define i32 @wcscmp(ptr %0, ptr %1) {
  br label %6
3:
  %4 = add i64 %8, 1
  %5 = icmp eq i64 %4, -1
  br i1 %5, label %25, label %6
6:
  %7 = phi i32 [ %24, %3 ], [ undef, %2 ]
  %8 = phi i64 [ %4, %3 ], [ 0, %2 ]
  %9 = getelementptr inbounds i16, ptr %0, i64 %8
  %10 = load i16, ptr %9
  %11 = getelementptr inbounds i16, ptr %1, i64 %8
  %12 = load i16, ptr %11
  %13 = icmp eq i16 %10, %12
  br i1 %13, label %18, label %14
14:
  %15 = call zeroext i1 @__symjit_is_arm()
  %16 = icmp ult i16 %10, %12
  %17 = select i1 %16, i32 -1, i32 1
  br label %21
18:
  %19 = icmp ne i16 %10, 0
  %20 = select i1 %19, i32 0, i32 2
  br label %21
21:
  %22 = phi i1 [ false, %14 ], [ %19, %18 ]
  %23 = phi i32 [ 1, %14 ], [ %20, %18 ]
  %24 = phi i32 [ %17, %14 ], [ %7, %18 ]
  br i1 %22, label %3, label %25
25:
  %26 = phi i32 [ %23, %21 ], [ 2, %3 ]
  %27 = icmp eq i32 %26, 2
  %28 = select i1 %27, i32 0, i32 %24
  ret i32 %28
}
define i32 @wcscoll(ptr %0, ptr %1) {
  br label %6
3:
  %4 = add i64 %8, 1
  %5 = icmp eq i64 %4, -1
  br i1 %5, label %25, label %6
6:
  %7 = phi i32 [ %24, %3 ], [ undef, %2 ]
  %8 = phi i64 [ %4, %3 ], [ 0, %2 ]
  %9 = getelementptr inbounds i16, ptr %0, i64 %8
  %10 = load i16, ptr %9
  %11 = getelementptr inbounds i16, ptr %1, i64 %8
  %12 = load i16, ptr %11
  %13 = icmp eq i16 %10, %12
  br i1 %13, label %18, label %14
14:
  %15 = call zeroext i1 @__symjit_is_arm()
  %16 = icmp ult i16 %10, %12
  %17 = select i1 %16, i32 -1, i32 1
  br label %21
18:
  %19 = icmp ne i16 %10, 0
  %20 = select i1 %19, i32 0, i32 2
  br label %21
21:
  %22 = phi i1 [ false, %14 ], [ %19, %18 ]
  %23 = phi i32 [ 1, %14 ], [ %20, %18 ]
  %24 = phi i32 [ %17, %14 ], [ %7, %18 ]
  br i1 %22, label %3, label %25
25:
  %26 = phi i32 [ %23, %21 ], [ 2, %3 ]
  %27 = icmp eq i32 %26, 2
  %28 = select i1 %27, i32 0, i32 %24
  ret i32 %28
}
define i32 @wcsncasecmp(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %37, label %8
5:
  %6 = add i64 %10, 1
  %7 = icmp eq i64 %6, %2
  br i1 %7, label %37, label %8
8:
  %9 = phi i32 [ %36, %5 ], [ undef, %3 ]
  %10 = phi i64 [ %6, %5 ], [ 0, %3 ]
  %11 = getelementptr inbounds i16, ptr %0, i64 %10
  %12 = load i16, ptr %11
  %13 = zext i16 %12 to i32
  %14 = add i32 %13, -65
  %15 = icmp ult i32 %14, 26
  %16 = select i1 %15, i16 32, i16 0
  %17 = or i16 %16, %12
  %18 = getelementptr inbounds i16, ptr %1, i64 %10
  %19 = load i16, ptr %18
  %20 = zext i16 %19 to i32
  %21 = add i32 %20, -65
  %22 = icmp ult i32 %21, 26
  %23 = select i1 %22, i16 32, i16 0
  %24 = or i16 %23, %19
  %25 = icmp eq i16 %17, %24
  br i1 %25, label %30, label %26
26:
  %27 = call zeroext i1 @__symjit_is_arm()
  %28 = icmp ult i16 %17, %24
  %29 = select i1 %28, i32 -1, i32 1
  br label %33
30:
  %31 = icmp ne i16 %17, 0
  %32 = select i1 %31, i32 0, i32 2
  br label %33
33:
  %34 = phi i1 [ false, %26 ], [ %31, %30 ]
  %35 = phi i32 [ 1, %26 ], [ %32, %30 ]
  %36 = phi i32 [ %29, %26 ], [ %9, %30 ]
  br i1 %34, label %5, label %37
37:
  %38 = phi i32 [ 2, %3 ], [ %35, %33 ], [ 2, %5 ]
  %39 = phi i32 [ undef, %3 ], [ %36, %33 ], [ %36, %5 ]
  %40 = icmp eq i32 %38, 2
  %41 = select i1 %40, i32 0, i32 %39
  ret i32 %41
}
define i32 @wcscasecmp(ptr %0, ptr %1) {
  br label %6
3:
  %4 = add i64 %8, 1
  %5 = icmp eq i64 %4, -1
  br i1 %5, label %35, label %6
6:
  %7 = phi i32 [ %34, %3 ], [ undef, %2 ]
  %8 = phi i64 [ %4, %3 ], [ 0, %2 ]
  %9 = getelementptr inbounds i16, ptr %0, i64 %8
  %10 = load i16, ptr %9
  %11 = zext i16 %10 to i32
  %12 = add i32 %11, -65
  %13 = icmp ult i32 %12, 26
  %14 = select i1 %13, i16 32, i16 0
  %15 = or i16 %14, %10
  %16 = getelementptr inbounds i16, ptr %1, i64 %8
  %17 = load i16, ptr %16
  %18 = zext i16 %17 to i32
  %19 = add i32 %18, -65
  %20 = icmp ult i32 %19, 26
  %21 = select i1 %20, i16 32, i16 0
  %22 = or i16 %21, %17
  %23 = icmp eq i16 %15, %22
  br i1 %23, label %28, label %24
24:
  %25 = call zeroext i1 @__symjit_is_arm()
  %26 = icmp ult i16 %15, %22
  %27 = select i1 %26, i32 -1, i32 1
  br label %31
28:
  %29 = icmp ne i16 %15, 0
  %30 = select i1 %29, i32 0, i32 2
  br label %31
31:
  %32 = phi i1 [ false, %24 ], [ %29, %28 ]
  %33 = phi i32 [ 1, %24 ], [ %30, %28 ]
  %34 = phi i32 [ %27, %24 ], [ %7, %28 ]
  br i1 %32, label %3, label %35
35:
  %36 = phi i32 [ %33, %31 ], [ 2, %3 ]
  %37 = icmp eq i32 %36, 2
  %38 = select i1 %37, i32 0, i32 %34
  ret i32 %38
}
define ptr @wmemchr(ptr %0, i16 %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %15, label %5
5:
  %6 = phi i64 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i16, ptr %0, i64 %6
  %8 = load i16, ptr %7
  %9 = icmp eq i16 %8, %1
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %15, label %5
13:
  %14 = getelementptr inbounds i16, ptr %0, i64 %6
  br label %15
15:
  %16 = phi ptr [ %14, %13 ], [ null, %3 ], [ null, %10 ]
  ret ptr %16
}
define ptr @wcschr(ptr %0, i16 %1) {
  %3 = load i16, ptr %0
  %4 = icmp eq i16 %3, %1
  br i1 %4, label %13, label %5
5:
  %6 = phi i16 [ %11, %9 ], [ %3, %2 ]
  %7 = phi ptr [ %10, %9 ], [ %0, %2 ]
  %8 = icmp eq i16 %6, 0
  br i1 %8, label %13, label %9
9:
  %10 = getelementptr inbounds i16, ptr %7, i64 1
  %11 = load i16, ptr %10
  %12 = icmp eq i16 %11, %1
  br i1 %12, label %13, label %5
13:
  %14 = phi ptr [ %0, %2 ], [ null, %5 ], [ %10, %9 ]
  ret ptr %14
}
define ptr @wcsrchr(ptr %0, i16 %1) {
  br label %3
3:
  %4 = phi i64 [ %9, %8 ], [ 0, %2 ]
  %5 = getelementptr inbounds i16, ptr %0, i64 %4
  %6 = load i16, ptr %5
  %7 = icmp eq i16 %6, 0
  br i1 %7, label %11, label %8
8:
  %9 = add i64 %4, 1
  %10 = icmp eq i64 %9, -1
  br i1 %10, label %11, label %3
11:
  %12 = phi i64 [ %4, %3 ], [ -1, %8 ]
  %13 = add i64 %12, 1
  br label %14
14:
  %15 = phi i64 [ %13, %11 ], [ %18, %17 ]
  %16 = icmp eq i64 %15, 0
  br i1 %16, label %24, label %17
17:
  %18 = add i64 %15, -1
  %19 = getelementptr inbounds i16, ptr %0, i64 %18
  %20 = load i16, ptr %19
  %21 = icmp eq i16 %20, %1
  br i1 %21, label %22, label %14
22:
  %23 = getelementptr inbounds i16, ptr %0, i64 %18
  br label %24
24:
  %25 = phi ptr [ %23, %22 ], [ null, %14 ]
  ret ptr %25
}
define ptr @wcsstr(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ %9, %8 ], [ 0, %2 ]
  %5 = getelementptr inbounds i16, ptr %1, i64 %4
  %6 = load i16, ptr %5
  %7 = icmp eq i16 %6, 0
  br i1 %7, label %11, label %8
8:
  %9 = add i64 %4, 1
  %10 = icmp eq i64 %9, -1
  br i1 %10, label %11, label %3
11:
  %12 = phi i64 [ %4, %3 ], [ -1, %8 ]
  %13 = icmp eq i64 %12, 0
  br label %14
14:
  %15 = phi ptr [ %0, %11 ], [ %48, %47 ]
  br i1 %13, label %38, label %19
16:
  %17 = add i64 %21, 1
  %18 = icmp eq i64 %17, %12
  br i1 %18, label %38, label %19
19:
  %20 = phi i32 [ %37, %16 ], [ undef, %14 ]
  %21 = phi i64 [ %17, %16 ], [ 0, %14 ]
  %22 = getelementptr inbounds i16, ptr %15, i64 %21
  %23 = load i16, ptr %22
  %24 = getelementptr inbounds i16, ptr %1, i64 %21
  %25 = load i16, ptr %24
  %26 = icmp eq i16 %23, %25
  br i1 %26, label %31, label %27
27:
  %28 = call zeroext i1 @__symjit_is_arm()
  %29 = icmp ult i16 %23, %25
  %30 = select i1 %29, i32 -1, i32 1
  br label %34
31:
  %32 = icmp ne i16 %23, 0
  %33 = select i1 %32, i32 0, i32 2
  br label %34
34:
  %35 = phi i1 [ false, %27 ], [ %32, %31 ]
  %36 = phi i32 [ 1, %27 ], [ %33, %31 ]
  %37 = phi i32 [ %30, %27 ], [ %20, %31 ]
  br i1 %35, label %16, label %38
38:
  %39 = phi i32 [ 2, %14 ], [ %36, %34 ], [ 2, %16 ]
  %40 = phi i32 [ undef, %14 ], [ %37, %34 ], [ %37, %16 ]
  %41 = icmp eq i32 %39, 2
  %42 = icmp eq i32 %40, 0
  %43 = select i1 %41, i1 true, i1 %42
  br i1 %43, label %49, label %44
44:
  %45 = load i16, ptr %15
  %46 = icmp eq i16 %45, 0
  br i1 %46, label %49, label %47
47:
  %48 = getelementptr inbounds i16, ptr %15, i64 1
  br label %14
49:
  %50 = phi ptr [ null, %44 ], [ %15, %38 ]
  ret ptr %50
}
define i64 @wcsspn(ptr %0, ptr %1) {
  %3 = call i64 @span(ptr %0, ptr %1, i1 zeroext true)
  ret i64 %3
}
define internal i64 @span(ptr %0, ptr %1, i1 zeroext %2) unnamed_addr {
  %4 = load i16, ptr %0
  %5 = icmp eq i16 %4, 0
  br i1 %5, label %29, label %6
6:
  %7 = load i16, ptr %1
  %8 = icmp eq i16 %7, 0
  br label %9
9:
  %10 = phi i16 [ %4, %6 ], [ %27, %24 ]
  %11 = phi i64 [ 0, %6 ], [ %25, %24 ]
  br i1 %8, label %12, label %15
12:
  %13 = phi i1 [ false, %9 ], [ %20, %15 ]
  %14 = xor i1 %13, %2
  br i1 %14, label %29, label %24
15:
  %16 = phi i16 [ %22, %15 ], [ %7, %9 ]
  %17 = phi ptr [ %21, %15 ], [ %1, %9 ]
  %18 = phi i1 [ %20, %15 ], [ false, %9 ]
  %19 = icmp eq i16 %16, %10
  %20 = or i1 %18, %19
  %21 = getelementptr inbounds i16, ptr %17, i64 1
  %22 = load i16, ptr %21
  %23 = icmp eq i16 %22, 0
  br i1 %23, label %12, label %15
24:
  %25 = add i64 %11, 1
  %26 = getelementptr inbounds i16, ptr %0, i64 %25
  %27 = load i16, ptr %26
  %28 = icmp eq i16 %27, 0
  br i1 %28, label %29, label %9
29:
  %30 = phi i64 [ 0, %3 ], [ %25, %24 ], [ %11, %12 ]
  ret i64 %30
}
define i64 @wcscspn(ptr %0, ptr %1) {
  %3 = call i64 @span(ptr %0, ptr %1, i1 zeroext false)
  ret i64 %3
}
define ptr @wcspbrk(ptr %0, ptr %1) {
  %3 = call i64 @span(ptr %0, ptr %1, i1 zeroext false)
  %4 = getelementptr inbounds i16, ptr %0, i64 %3
  %5 = load i16, ptr %4
  %6 = icmp eq i16 %5, 0
  %7 = select i1 %6, ptr null, ptr %4
  ret ptr %7
}
define ptr @wcstok(ptr %0, ptr %1, ptr %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %8
5:
  %6 = load ptr, ptr %2
  %7 = icmp eq ptr %6, null
  br i1 %7, label %22, label %8
8:
  %9 = phi ptr [ %0, %3 ], [ %6, %5 ]
  %10 = call i64 @span(ptr %9, ptr %1, i1 zeroext true)
  %11 = getelementptr inbounds i16, ptr %9, i64 %10
  %12 = call i64 @span(ptr %11, ptr %1, i1 zeroext false)
  %13 = getelementptr inbounds i16, ptr %11, i64 %12
  %14 = load i16, ptr %13
  %15 = icmp eq i16 %14, 0
  br i1 %15, label %18, label %16
16:
  store i16 0, ptr %13
  %17 = getelementptr inbounds i16, ptr %13, i64 1
  br label %18
18:
  %19 = phi ptr [ %17, %16 ], [ null, %8 ]
  store ptr %19, ptr %2
  %20 = icmp eq i64 %12, 0
  %21 = select i1 %20, ptr null, ptr %11
  br label %22
22:
  %23 = phi ptr [ %21, %18 ], [ null, %5 ]
  ret ptr %23
}
declare i64 @__symjit_distance(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare zeroext i1 @__symjit_is_arm()
declare i64 @llvm.umin.i64(i64, i64)
