; Generated from c/wide_string.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
define i64 @wcslen(ptr %0) {
  br label %2
2:
  %3 = phi i64 [ %8, %7 ], [ 0, %1 ]
  %4 = getelementptr inbounds i32, ptr %0, i64 %3
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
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
  %6 = getelementptr inbounds i32, ptr %0, i64 %5
  %7 = load i32, ptr %6
  %8 = icmp eq i32 %7, 0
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
  %5 = shl i64 %2, 2
  %6 = select i1 %4, i64 -1, i64 %5
  call void @__symjit_copy(ptr %0, ptr %1, i64 %6, i64 0)
  ret ptr %0
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @wmemmove(ptr %0, ptr %1, i64 %2) {
  %4 = icmp ugt i64 %2, 2147483647
  %5 = shl i64 %2, 2
  %6 = select i1 %4, i64 -1, i64 %5
  call void @__symjit_copy(ptr %0, ptr %1, i64 %6, i64 1)
  ret ptr %0
}
define ptr @wmemset(ptr %0, i32 %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %5, label %6
5:
  ret ptr %0
6:
  %7 = phi i64 [ %9, %6 ], [ 0, %3 ]
  %8 = getelementptr inbounds i32, ptr %0, i64 %7
  store i32 %1, ptr %8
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
  %8 = getelementptr inbounds i32, ptr %2, i64 %7
  %9 = load i32, ptr %8
  %10 = icmp eq i32 %9, 0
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
  %19 = shl i64 %17, 2
  %20 = select i1 %18, i64 -1, i64 %19
  %21 = add i64 %15, 1
  %22 = call i64 @llvm.umin.i64(i64 %21, i64 %3)
  %23 = icmp ugt i64 %22, 2147483647
  %24 = shl i64 %22, 2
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
  %37 = getelementptr inbounds i32, ptr %0, i64 %1
  %38 = icmp ugt i64 %15, 2147483647
  %39 = shl i64 %15, 2
  %40 = select i1 %38, i64 -1, i64 %39
  call void @__symjit_copy(ptr %37, ptr %2, i64 %40, i64 0)
  %41 = getelementptr inbounds i32, ptr %0, i64 %16
  store i32 0, ptr %41
  %42 = getelementptr inbounds i32, ptr %37, i64 %15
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
  %6 = getelementptr inbounds i32, ptr %0, i64 %5
  %7 = load i32, ptr %6
  %8 = icmp eq i32 %7, 0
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
  %5 = getelementptr inbounds i32, ptr %0, i64 %4
  %6 = load i32, ptr %5
  %7 = icmp eq i32 %6, 0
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
  %7 = getelementptr inbounds i32, ptr %1, i64 %6
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i64 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  %15 = icmp ugt i64 %2, 2147483647
  %16 = shl i64 %2, 2
  %17 = select i1 %15, i64 -1, i64 %16
  %18 = add i64 %14, 1
  %19 = call i64 @llvm.umin.i64(i64 %18, i64 %2)
  %20 = icmp ugt i64 %19, 2147483647
  %21 = shl i64 %19, 2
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
  %35 = shl i64 %14, 2
  %36 = select i1 %34, i64 -1, i64 %35
  call void @__symjit_copy(ptr %0, ptr %1, i64 %36, i64 0)
  %37 = getelementptr inbounds i32, ptr %0, i64 %14
  %38 = sub i64 %2, %14
  %39 = icmp ugt i64 %38, 2147483647
  %40 = shl i64 %38, 2
  %41 = select i1 %39, i64 -1, i64 %40
  call void @__symjit_fill(ptr %37, i64 0, i64 %41)
  ret ptr %0
}
declare void @__symjit_fill(ptr, i64, i64)
define ptr @wcsdup(ptr %0) {
  br label %2
2:
  %3 = phi i64 [ %8, %7 ], [ 0, %1 ]
  %4 = getelementptr inbounds i32, ptr %0, i64 %3
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %10, label %7
7:
  %8 = add i64 %3, 1
  %9 = icmp eq i64 %8, -1
  br i1 %9, label %10, label %2
10:
  %11 = phi i64 [ %3, %2 ], [ -1, %7 ]
  %12 = add i64 %11, 1
  %13 = icmp ugt i64 %12, 2147483647
  %14 = shl i64 %12, 2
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
  br i1 %4, label %21, label %8
5:
  %6 = add i64 %9, 1
  %7 = icmp eq i64 %6, %2
  br i1 %7, label %21, label %8
8:
  %9 = phi i64 [ %6, %5 ], [ 0, %3 ]
  %10 = getelementptr inbounds i32, ptr %0, i64 %9
  %11 = load i32, ptr %10
  %12 = getelementptr inbounds i32, ptr %1, i64 %9
  %13 = load i32, ptr %12
  %14 = icmp eq i32 %11, %13
  br i1 %14, label %5, label %15
15:
  %16 = call zeroext i1 @__symjit_is_arm()
  %17 = icmp ult i32 %11, %13
  %18 = icmp slt i32 %11, %13
  %19 = select i1 %16, i1 %17, i1 %18
  %20 = select i1 %19, i32 -1, i32 1
  br label %21
21:
  %22 = phi i32 [ %20, %15 ], [ 0, %3 ], [ 0, %5 ]
  ret i32 %22
}
define i32 @wcsncmp(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %29, label %8
5:
  %6 = add i64 %10, 1
  %7 = icmp eq i64 %6, %2
  br i1 %7, label %29, label %8
8:
  %9 = phi i32 [ %28, %5 ], [ undef, %3 ]
  %10 = phi i64 [ %6, %5 ], [ 0, %3 ]
  %11 = getelementptr inbounds i32, ptr %0, i64 %10
  %12 = load i32, ptr %11
  %13 = getelementptr inbounds i32, ptr %1, i64 %10
  %14 = load i32, ptr %13
  %15 = icmp eq i32 %12, %14
  br i1 %15, label %22, label %16
16:
  %17 = call zeroext i1 @__symjit_is_arm()
  %18 = icmp ult i32 %12, %14
  %19 = icmp slt i32 %12, %14
  %20 = select i1 %17, i1 %18, i1 %19
  %21 = select i1 %20, i32 -1, i32 1
  br label %25
22:
  %23 = icmp ne i32 %12, 0
  %24 = select i1 %23, i32 0, i32 2
  br label %25
25:
  %26 = phi i1 [ false, %16 ], [ %23, %22 ]
  %27 = phi i32 [ 1, %16 ], [ %24, %22 ]
  %28 = phi i32 [ %21, %16 ], [ %9, %22 ]
  br i1 %26, label %5, label %29
29:
  %30 = phi i32 [ 2, %3 ], [ %27, %25 ], [ 2, %5 ]
  %31 = phi i32 [ undef, %3 ], [ %28, %25 ], [ %28, %5 ]
  %32 = icmp eq i32 %30, 2
  %33 = select i1 %32, i32 0, i32 %31
  ret i32 %33
}
define i32 @wcscmp(ptr %0, ptr %1) {
  br label %6
3:
  %4 = add i64 %8, 1
  %5 = icmp eq i64 %4, -1
  br i1 %5, label %27, label %6
6:
  %7 = phi i32 [ %26, %3 ], [ undef, %2 ]
  %8 = phi i64 [ %4, %3 ], [ 0, %2 ]
  %9 = getelementptr inbounds i32, ptr %0, i64 %8
  %10 = load i32, ptr %9
  %11 = getelementptr inbounds i32, ptr %1, i64 %8
  %12 = load i32, ptr %11
  %13 = icmp eq i32 %10, %12
  br i1 %13, label %20, label %14
14:
  %15 = call zeroext i1 @__symjit_is_arm()
  %16 = icmp ult i32 %10, %12
  %17 = icmp slt i32 %10, %12
  %18 = select i1 %15, i1 %16, i1 %17
  %19 = select i1 %18, i32 -1, i32 1
  br label %23
20:
  %21 = icmp ne i32 %10, 0
  %22 = select i1 %21, i32 0, i32 2
  br label %23
23:
  %24 = phi i1 [ false, %14 ], [ %21, %20 ]
  %25 = phi i32 [ 1, %14 ], [ %22, %20 ]
  %26 = phi i32 [ %19, %14 ], [ %7, %20 ]
  br i1 %24, label %3, label %27
27:
  %28 = phi i32 [ %25, %23 ], [ 2, %3 ]
  %29 = icmp eq i32 %28, 2
  %30 = select i1 %29, i32 0, i32 %26
  ret i32 %30
}
define i32 @wcscoll(ptr %0, ptr %1) {
  br label %6
3:
  %4 = add i64 %8, 1
  %5 = icmp eq i64 %4, -1
  br i1 %5, label %27, label %6
6:
  %7 = phi i32 [ %26, %3 ], [ undef, %2 ]
  %8 = phi i64 [ %4, %3 ], [ 0, %2 ]
  %9 = getelementptr inbounds i32, ptr %0, i64 %8
  %10 = load i32, ptr %9
  %11 = getelementptr inbounds i32, ptr %1, i64 %8
  %12 = load i32, ptr %11
  %13 = icmp eq i32 %10, %12
  br i1 %13, label %20, label %14
14:
  %15 = call zeroext i1 @__symjit_is_arm()
  %16 = icmp ult i32 %10, %12
  %17 = icmp slt i32 %10, %12
  %18 = select i1 %15, i1 %16, i1 %17
  %19 = select i1 %18, i32 -1, i32 1
  br label %23
20:
  %21 = icmp ne i32 %10, 0
  %22 = select i1 %21, i32 0, i32 2
  br label %23
23:
  %24 = phi i1 [ false, %14 ], [ %21, %20 ]
  %25 = phi i32 [ 1, %14 ], [ %22, %20 ]
  %26 = phi i32 [ %19, %14 ], [ %7, %20 ]
  br i1 %24, label %3, label %27
27:
  %28 = phi i32 [ %25, %23 ], [ 2, %3 ]
  %29 = icmp eq i32 %28, 2
  %30 = select i1 %29, i32 0, i32 %26
  ret i32 %30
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
  %11 = getelementptr inbounds i32, ptr %0, i64 %10
  %12 = load i32, ptr %11
  %13 = add i32 %12, -65
  %14 = icmp ult i32 %13, 26
  %15 = select i1 %14, i32 32, i32 0
  %16 = or i32 %15, %12
  %17 = getelementptr inbounds i32, ptr %1, i64 %10
  %18 = load i32, ptr %17
  %19 = add i32 %18, -65
  %20 = icmp ult i32 %19, 26
  %21 = select i1 %20, i32 32, i32 0
  %22 = or i32 %21, %18
  %23 = icmp eq i32 %16, %22
  br i1 %23, label %30, label %24
24:
  %25 = call zeroext i1 @__symjit_is_arm()
  %26 = icmp ult i32 %16, %22
  %27 = icmp slt i32 %16, %22
  %28 = select i1 %25, i1 %26, i1 %27
  %29 = select i1 %28, i32 -1, i32 1
  br label %33
30:
  %31 = icmp ne i32 %16, 0
  %32 = select i1 %31, i32 0, i32 2
  br label %33
33:
  %34 = phi i1 [ false, %24 ], [ %31, %30 ]
  %35 = phi i32 [ 1, %24 ], [ %32, %30 ]
  %36 = phi i32 [ %29, %24 ], [ %9, %30 ]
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
  %9 = getelementptr inbounds i32, ptr %0, i64 %8
  %10 = load i32, ptr %9
  %11 = add i32 %10, -65
  %12 = icmp ult i32 %11, 26
  %13 = select i1 %12, i32 32, i32 0
  %14 = or i32 %13, %10
  %15 = getelementptr inbounds i32, ptr %1, i64 %8
  %16 = load i32, ptr %15
  %17 = add i32 %16, -65
  %18 = icmp ult i32 %17, 26
  %19 = select i1 %18, i32 32, i32 0
  %20 = or i32 %19, %16
  %21 = icmp eq i32 %14, %20
  br i1 %21, label %28, label %22
22:
  %23 = call zeroext i1 @__symjit_is_arm()
  %24 = icmp ult i32 %14, %20
  %25 = icmp slt i32 %14, %20
  %26 = select i1 %23, i1 %24, i1 %25
  %27 = select i1 %26, i32 -1, i32 1
  br label %31
28:
  %29 = icmp ne i32 %14, 0
  %30 = select i1 %29, i32 0, i32 2
  br label %31
31:
  %32 = phi i1 [ false, %22 ], [ %29, %28 ]
  %33 = phi i32 [ 1, %22 ], [ %30, %28 ]
  %34 = phi i32 [ %27, %22 ], [ %7, %28 ]
  br i1 %32, label %3, label %35
35:
  %36 = phi i32 [ %33, %31 ], [ 2, %3 ]
  %37 = icmp eq i32 %36, 2
  %38 = select i1 %37, i32 0, i32 %34
  ret i32 %38
}
define ptr @wmemchr(ptr %0, i32 %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %15, label %5
5:
  %6 = phi i64 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i32, ptr %0, i64 %6
  %8 = load i32, ptr %7
  %9 = icmp eq i32 %8, %1
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %15, label %5
13:
  %14 = getelementptr inbounds i32, ptr %0, i64 %6
  br label %15
15:
  %16 = phi ptr [ %14, %13 ], [ null, %3 ], [ null, %10 ]
  ret ptr %16
}
define ptr @wcschr(ptr %0, i32 %1) {
  %3 = load i32, ptr %0
  %4 = icmp eq i32 %3, %1
  br i1 %4, label %13, label %5
5:
  %6 = phi i32 [ %11, %9 ], [ %3, %2 ]
  %7 = phi ptr [ %10, %9 ], [ %0, %2 ]
  %8 = icmp eq i32 %6, 0
  br i1 %8, label %13, label %9
9:
  %10 = getelementptr inbounds i32, ptr %7, i64 1
  %11 = load i32, ptr %10
  %12 = icmp eq i32 %11, %1
  br i1 %12, label %13, label %5
13:
  %14 = phi ptr [ %0, %2 ], [ null, %5 ], [ %10, %9 ]
  ret ptr %14
}
define ptr @wcsrchr(ptr %0, i32 %1) {
  br label %3
3:
  %4 = phi i64 [ %9, %8 ], [ 0, %2 ]
  %5 = getelementptr inbounds i32, ptr %0, i64 %4
  %6 = load i32, ptr %5
  %7 = icmp eq i32 %6, 0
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
  %19 = getelementptr inbounds i32, ptr %0, i64 %18
  %20 = load i32, ptr %19
  %21 = icmp eq i32 %20, %1
  br i1 %21, label %22, label %14
22:
  %23 = getelementptr inbounds i32, ptr %0, i64 %18
  br label %24
24:
  %25 = phi ptr [ %23, %22 ], [ null, %14 ]
  ret ptr %25
}
define ptr @wcsstr(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ %9, %8 ], [ 0, %2 ]
  %5 = getelementptr inbounds i32, ptr %1, i64 %4
  %6 = load i32, ptr %5
  %7 = icmp eq i32 %6, 0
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
  %15 = phi ptr [ %0, %11 ], [ %50, %49 ]
  br i1 %13, label %40, label %19
16:
  %17 = add i64 %21, 1
  %18 = icmp eq i64 %17, %12
  br i1 %18, label %40, label %19
19:
  %20 = phi i32 [ %39, %16 ], [ undef, %14 ]
  %21 = phi i64 [ %17, %16 ], [ 0, %14 ]
  %22 = getelementptr inbounds i32, ptr %15, i64 %21
  %23 = load i32, ptr %22
  %24 = getelementptr inbounds i32, ptr %1, i64 %21
  %25 = load i32, ptr %24
  %26 = icmp eq i32 %23, %25
  br i1 %26, label %33, label %27
27:
  %28 = call zeroext i1 @__symjit_is_arm()
  %29 = icmp ult i32 %23, %25
  %30 = icmp slt i32 %23, %25
  %31 = select i1 %28, i1 %29, i1 %30
  %32 = select i1 %31, i32 -1, i32 1
  br label %36
33:
  %34 = icmp ne i32 %23, 0
  %35 = select i1 %34, i32 0, i32 2
  br label %36
36:
  %37 = phi i1 [ false, %27 ], [ %34, %33 ]
  %38 = phi i32 [ 1, %27 ], [ %35, %33 ]
  %39 = phi i32 [ %32, %27 ], [ %20, %33 ]
  br i1 %37, label %16, label %40
40:
  %41 = phi i32 [ 2, %14 ], [ %38, %36 ], [ 2, %16 ]
  %42 = phi i32 [ undef, %14 ], [ %39, %36 ], [ %39, %16 ]
  %43 = icmp eq i32 %41, 2
  %44 = icmp eq i32 %42, 0
  %45 = select i1 %43, i1 true, i1 %44
  br i1 %45, label %51, label %46
46:
  %47 = load i32, ptr %15
  %48 = icmp eq i32 %47, 0
  br i1 %48, label %51, label %49
49:
  %50 = getelementptr inbounds i32, ptr %15, i64 1
  br label %14
51:
  %52 = phi ptr [ null, %46 ], [ %15, %40 ]
  ret ptr %52
}
define i64 @wcsspn(ptr %0, ptr %1) {
  %3 = call i64 @span(ptr %0, ptr %1, i1 zeroext true)
  ret i64 %3
}
define internal i64 @span(ptr %0, ptr %1, i1 zeroext %2) unnamed_addr {
  %4 = load i32, ptr %0
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %29, label %6
6:
  %7 = load i32, ptr %1
  %8 = icmp eq i32 %7, 0
  br label %9
9:
  %10 = phi i32 [ %4, %6 ], [ %27, %24 ]
  %11 = phi i64 [ 0, %6 ], [ %25, %24 ]
  br i1 %8, label %12, label %15
12:
  %13 = phi i1 [ false, %9 ], [ %20, %15 ]
  %14 = xor i1 %13, %2
  br i1 %14, label %29, label %24
15:
  %16 = phi i32 [ %22, %15 ], [ %7, %9 ]
  %17 = phi ptr [ %21, %15 ], [ %1, %9 ]
  %18 = phi i1 [ %20, %15 ], [ false, %9 ]
  %19 = icmp eq i32 %16, %10
  %20 = or i1 %18, %19
  %21 = getelementptr inbounds i32, ptr %17, i64 1
  %22 = load i32, ptr %21
  %23 = icmp eq i32 %22, 0
  br i1 %23, label %12, label %15
24:
  %25 = add i64 %11, 1
  %26 = getelementptr inbounds i32, ptr %0, i64 %25
  %27 = load i32, ptr %26
  %28 = icmp eq i32 %27, 0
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
  %4 = getelementptr inbounds i32, ptr %0, i64 %3
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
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
  %11 = getelementptr inbounds i32, ptr %9, i64 %10
  %12 = call i64 @span(ptr %11, ptr %1, i1 zeroext false)
  %13 = getelementptr inbounds i32, ptr %11, i64 %12
  %14 = load i32, ptr %13
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %18, label %16
16:
  store i32 0, ptr %13
  %17 = getelementptr inbounds i32, ptr %13, i64 1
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
