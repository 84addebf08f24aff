; Generated from c/string_copy.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
define ptr @strcpy(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %1, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i64 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %11 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %12 = icmp ult i64 %10, %8
  %13 = icmp ult i64 %11, %8
  %14 = or i1 %12, %13
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
16:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %8, i64 0)
  ret ptr %0
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @stpcpy(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ %9, %8 ], [ 0, %2 ]
  %5 = getelementptr inbounds i8, ptr %1, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %11, label %8
8:
  %9 = add i64 %4, 1
  %10 = icmp eq i64 %9, -1
  br i1 %10, label %11, label %3
11:
  %12 = phi i64 [ %4, %3 ], [ -1, %8 ]
  %13 = add i64 %12, 1
  %14 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %15 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %16 = icmp ult i64 %14, %13
  %17 = icmp ult i64 %15, %13
  %18 = or i1 %16, %17
  br i1 %18, label %19, label %20
19:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
20:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %12, i64 0)
  %21 = getelementptr inbounds i8, ptr %0, i64 %12
  store i8 0, ptr %21
  ret ptr %21
}
define ptr @strncpy(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i64 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i8, ptr %1, i64 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i64 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  %15 = add i64 %14, 1
  %16 = call i64 @llvm.umin.i64(i64 %15, i64 %2)
  %17 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %18 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %19 = icmp ult i64 %17, %2
  %20 = icmp ult i64 %18, %16
  %21 = or i1 %19, %20
  %22 = icmp ne i64 %2, 0
  %23 = and i1 %22, %21
  %24 = icmp ne i64 %16, 0
  %25 = and i1 %24, %23
  br i1 %25, label %26, label %27
26:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
27:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %14, i64 0)
  %28 = getelementptr inbounds i8, ptr %0, i64 %14
  %29 = sub i64 %2, %14
  call void @__symjit_fill(ptr %28, i64 0, i64 %29)
  ret ptr %0
}
define ptr @stpncpy(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i64 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i8, ptr %1, i64 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i64 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  %15 = add i64 %14, 1
  %16 = call i64 @llvm.umin.i64(i64 %15, i64 %2)
  %17 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %18 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %19 = icmp ult i64 %17, %2
  %20 = icmp ult i64 %18, %16
  %21 = or i1 %19, %20
  %22 = icmp ne i64 %2, 0
  %23 = and i1 %22, %21
  %24 = icmp ne i64 %16, 0
  %25 = and i1 %24, %23
  br i1 %25, label %26, label %27
26:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
27:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %14, i64 0)
  %28 = getelementptr inbounds i8, ptr %0, i64 %14
  %29 = sub i64 %2, %14
  call void @__symjit_fill(ptr %28, i64 0, i64 %29)
  ret ptr %28
}
define ptr @strcat(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i64 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = phi i64 [ %15, %14 ], [ 0, %3 ]
  %11 = getelementptr inbounds i8, ptr %1, i64 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = add i64 %10, 1
  %16 = icmp eq i64 %15, -1
  br i1 %16, label %17, label %9
17:
  %18 = phi i64 [ %10, %9 ], [ -1, %14 ]
  %19 = add i64 %18, %4
  %20 = add i64 %19, 1
  %21 = add i64 %18, 1
  %22 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %23 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %24 = icmp ult i64 %22, %20
  %25 = icmp ult i64 %23, %21
  %26 = or i1 %24, %25
  %27 = icmp ne i64 %20, 0
  %28 = and i1 %27, %26
  %29 = icmp ne i64 %21, 0
  %30 = and i1 %29, %28
  br i1 %30, label %31, label %32
31:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
32:
  %33 = getelementptr inbounds i8, ptr %0, i64 %4
  call void @__symjit_copy(ptr %33, ptr %1, i64 %18, i64 0)
  %34 = getelementptr inbounds i8, ptr %0, i64 %19
  store i8 0, ptr %34
  ret ptr %0
}
define ptr @strncat(ptr %0, ptr %1, i64 %2) {
  br label %4
4:
  %5 = phi i64 [ 0, %3 ], [ %9, %4 ]
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  %9 = add i64 %5, 1
  br i1 %8, label %10, label %4
10:
  %11 = icmp eq i64 %2, 0
  br i1 %11, label %20, label %12
12:
  %13 = phi i64 [ %18, %17 ], [ 0, %10 ]
  %14 = getelementptr inbounds i8, ptr %1, i64 %13
  %15 = load i8, ptr %14
  %16 = icmp eq i8 %15, 0
  br i1 %16, label %20, label %17
17:
  %18 = add i64 %13, 1
  %19 = icmp eq i64 %18, %2
  br i1 %19, label %20, label %12
20:
  %21 = phi i64 [ 0, %10 ], [ %13, %12 ], [ %2, %17 ]
  %22 = add i64 %21, %5
  %23 = add i64 %22, 1
  %24 = add i64 %21, 1
  %25 = call i64 @llvm.umin.i64(i64 %24, i64 %2)
  %26 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %27 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %28 = icmp ult i64 %26, %23
  %29 = icmp ult i64 %27, %25
  %30 = or i1 %28, %29
  %31 = icmp ne i64 %23, 0
  %32 = and i1 %31, %30
  %33 = icmp ne i64 %25, 0
  %34 = and i1 %33, %32
  br i1 %34, label %35, label %36
35:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
36:
  %37 = getelementptr inbounds i8, ptr %0, i64 %5
  call void @__symjit_copy(ptr %37, ptr %1, i64 %21, i64 0)
  %38 = getelementptr inbounds i8, ptr %0, i64 %22
  store i8 0, ptr %38
  ret ptr %0
}
define i64 @strlcpy(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %32, label %5
5:
  %6 = add i64 %2, -1
  %7 = icmp eq i64 %6, 0
  br i1 %7, label %16, label %8
8:
  %9 = phi i64 [ %14, %13 ], [ 0, %5 ]
  %10 = getelementptr inbounds i8, ptr %1, i64 %9
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %16, label %13
13:
  %14 = add i64 %9, 1
  %15 = icmp eq i64 %14, %6
  br i1 %15, label %16, label %8
16:
  %17 = phi i64 [ 0, %5 ], [ %9, %8 ], [ %6, %13 ]
  %18 = add i64 %17, 1
  %19 = call i64 @llvm.umin.i64(i64 %18, i64 %6)
  %20 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %21 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %22 = icmp ult i64 %20, %18
  %23 = icmp ult i64 %21, %19
  %24 = or i1 %22, %23
  %25 = icmp ne i64 %18, 0
  %26 = and i1 %25, %24
  %27 = icmp ne i64 %19, 0
  %28 = and i1 %27, %26
  br i1 %28, label %29, label %30
29:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
30:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %17, i64 0)
  %31 = getelementptr inbounds i8, ptr %0, i64 %17
  store i8 0, ptr %31
  br label %32
32:
  br label %33
33:
  %34 = phi i64 [ %38, %33 ], [ 0, %32 ]
  %35 = getelementptr inbounds i8, ptr %1, i64 %34
  %36 = load i8, ptr %35
  %37 = icmp eq i8 %36, 0
  %38 = add i64 %34, 1
  br i1 %37, label %39, label %33
39:
  ret i64 %34
}
define i64 @strxfrm(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %32, label %5
5:
  %6 = add i64 %2, -1
  %7 = icmp eq i64 %6, 0
  br i1 %7, label %16, label %8
8:
  %9 = phi i64 [ %14, %13 ], [ 0, %5 ]
  %10 = getelementptr inbounds i8, ptr %1, i64 %9
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %16, label %13
13:
  %14 = add i64 %9, 1
  %15 = icmp eq i64 %14, %6
  br i1 %15, label %16, label %8
16:
  %17 = phi i64 [ 0, %5 ], [ %9, %8 ], [ %6, %13 ]
  %18 = add i64 %17, 1
  %19 = call i64 @llvm.umin.i64(i64 %18, i64 %6)
  %20 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %21 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %22 = icmp ult i64 %20, %18
  %23 = icmp ult i64 %21, %19
  %24 = or i1 %22, %23
  %25 = icmp ne i64 %18, 0
  %26 = and i1 %25, %24
  %27 = icmp ne i64 %19, 0
  %28 = and i1 %27, %26
  br i1 %28, label %29, label %30
29:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
30:
  call void @__symjit_copy(ptr %0, ptr %1, i64 %17, i64 0)
  %31 = getelementptr inbounds i8, ptr %0, i64 %17
  store i8 0, ptr %31
  br label %32
32:
  br label %33
33:
  %34 = phi i64 [ %38, %33 ], [ 0, %32 ]
  %35 = getelementptr inbounds i8, ptr %1, i64 %34
  %36 = load i8, ptr %35
  %37 = icmp eq i8 %36, 0
  %38 = add i64 %34, 1
  br i1 %37, label %39, label %33
39:
  ret i64 %34
}
define i64 @strlcat(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %13, label %5
5:
  %6 = phi i64 [ %11, %10 ], [ 0, %3 ]
  %7 = getelementptr inbounds i8, ptr %0, i64 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %13, label %10
10:
  %11 = add i64 %6, 1
  %12 = icmp eq i64 %11, %2
  br i1 %12, label %13, label %5
13:
  %14 = phi i64 [ 0, %3 ], [ %6, %5 ], [ %2, %10 ]
  %15 = getelementptr inbounds i8, ptr %0, i64 %14
  %16 = icmp eq i64 %14, %2
  br i1 %16, label %45, label %17
17:
  %18 = xor i64 %14, -1
  %19 = add i64 %18, %2
  %20 = icmp eq i64 %19, 0
  br i1 %20, label %29, label %21
21:
  %22 = phi i64 [ %27, %26 ], [ 0, %17 ]
  %23 = getelementptr inbounds i8, ptr %1, i64 %22
  %24 = load i8, ptr %23
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %29, label %26
26:
  %27 = add i64 %22, 1
  %28 = icmp eq i64 %27, %19
  br i1 %28, label %29, label %21
29:
  %30 = phi i64 [ 0, %17 ], [ %22, %21 ], [ %19, %26 ]
  %31 = add i64 %30, 1
  %32 = call i64 @llvm.umin.i64(i64 %31, i64 %19)
  %33 = call i64 @__symjit_distance(ptr %15, ptr %1)
  %34 = call i64 @__symjit_distance(ptr %1, ptr %15)
  %35 = icmp ult i64 %33, %31
  %36 = icmp ult i64 %34, %32
  %37 = or i1 %35, %36
  %38 = icmp ne i64 %31, 0
  %39 = and i1 %38, %37
  %40 = icmp ne i64 %32, 0
  %41 = and i1 %40, %39
  br i1 %41, label %42, label %43
42:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
43:
  call void @__symjit_copy(ptr %15, ptr %1, i64 %30, i64 0)
  %44 = getelementptr inbounds i8, ptr %15, i64 %30
  store i8 0, ptr %44
  br label %45
45:
  br label %46
46:
  %47 = phi i64 [ %51, %46 ], [ 0, %45 ]
  %48 = getelementptr inbounds i8, ptr %1, i64 %47
  %49 = load i8, ptr %48
  %50 = icmp eq i8 %49, 0
  %51 = add i64 %47, 1
  br i1 %50, label %52, label %46
52:
  %53 = add i64 %47, %14
  ret i64 %53
}
define ptr @strdup(ptr %0) {
  br label %2
2:
  %3 = phi i64 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i64 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i64 %3, 1
  br i1 %6, label %8, label %2
8:
  %9 = call ptr @malloc(i64 %7)
  %10 = icmp eq ptr %9, null
  br i1 %10, label %13, label %11
11:
  call void @__symjit_copy(ptr %9, ptr %0, i64 %3, i64 0)
  %12 = getelementptr inbounds i8, ptr %9, i64 %3
  store i8 0, ptr %12
  br label %13
13:
  %14 = phi ptr [ %9, %11 ], [ null, %8 ]
  ret ptr %14
}
define ptr @strndup(ptr %0, i64 %1) {
  %3 = icmp eq i64 %1, 0
  br i1 %3, label %12, label %4
4:
  %5 = phi i64 [ %10, %9 ], [ 0, %2 ]
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  br i1 %8, label %12, label %9
9:
  %10 = add i64 %5, 1
  %11 = icmp eq i64 %10, %1
  br i1 %11, label %12, label %4
12:
  %13 = phi i64 [ 0, %2 ], [ %5, %4 ], [ %1, %9 ]
  %14 = add i64 %13, 1
  %15 = call ptr @malloc(i64 %14)
  %16 = icmp eq ptr %15, null
  br i1 %16, label %19, label %17
17:
  call void @__symjit_copy(ptr %15, ptr %0, i64 %13, i64 0)
  %18 = getelementptr inbounds i8, ptr %15, i64 %13
  store i8 0, ptr %18
  br label %19
19:
  %20 = phi ptr [ %15, %17 ], [ null, %12 ]
  ret ptr %20
}
define ptr @memccpy(ptr %0, ptr %1, i32 %2, i64 %3) {
  %5 = trunc i32 %2 to i8
  br label %6
6:
  %7 = phi i64 [ 0, %4 ], [ %10, %17 ]
  %8 = icmp eq i64 %7, %3
  br i1 %8, label %25, label %9
9:
  %10 = add i64 %7, 1
  %11 = call i64 @__symjit_distance(ptr %0, ptr %1)
  %12 = call i64 @__symjit_distance(ptr %1, ptr %0)
  %13 = icmp ult i64 %11, %10
  %14 = icmp ult i64 %12, %10
  %15 = or i1 %13, %14
  br i1 %15, label %16, label %17
16:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
17:
  %18 = getelementptr inbounds i8, ptr %1, i64 %7
  %19 = load i8, ptr %18
  %20 = getelementptr inbounds i8, ptr %0, i64 %7
  store i8 %19, ptr %20
  %21 = icmp eq i8 %19, %5
  br i1 %21, label %22, label %6
22:
  %23 = getelementptr inbounds i8, ptr %0, i64 %7
  %24 = getelementptr inbounds i8, ptr %23, i64 1
  br label %25
25:
  %26 = phi ptr [ %24, %22 ], [ null, %6 ]
  ret ptr %26
}
declare i64 @__symjit_distance(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_fill(ptr, i64, i64)
declare ptr @malloc(i64)
declare i64 @llvm.umin.i64(i64, i64)
