; Generated from c/environment.c by generate.sh. Do not edit.
@__symjit_given_environment = weak global [1 x ptr] zeroinitializer
@environ = global ptr @__symjit_given_environment
@is_cleared = internal unnamed_addr global i1 false
@unset = internal unnamed_addr global ptr @__symjit_unset_variables
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [26 x i8] c"getenv finds the variable\00"
@.str.1 = private unnamed_addr constant [108 x i8] c"the value of the environment variable `@`\0Ahelp: pass `--env @=VALUE` to set it, or `--env @` if it is unset\00"
@.str.2 = private unnamed_addr constant [1 x i8] zeroinitializer
@__symjit_unset_variables = weak global [1 x ptr] zeroinitializer
@__symjit_errno = external thread_local global i32
@.str.3 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
define ptr @__symjit_known_variable(ptr %0) {
  %2 = call zeroext i1 @__symjit_has_environment()
  br i1 %2, label %3, label %17
3:
  %4 = phi i32 [ %8, %3 ], [ 0, %1 ]
  %5 = getelementptr inbounds i8, ptr %0, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = load ptr, ptr @environ
  %11 = call ptr @find(ptr %10, ptr %0, i32 %4)
  %12 = icmp eq ptr %11, null
  br i1 %12, label %17, label %13
13:
  %14 = load ptr, ptr %11
  %15 = getelementptr inbounds i8, ptr %14, i32 %4
  %16 = getelementptr inbounds i8, ptr %15, i32 1
  br label %17
17:
  %18 = phi ptr [ null, %1 ], [ %16, %13 ], [ null, %9 ]
  ret ptr %18
}
declare zeroext i1 @__symjit_has_environment()
define internal ptr @find(ptr %0, ptr %1, i32 %2) unnamed_addr {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %38, label %5
5:
  %6 = icmp eq i32 %2, 0
  %7 = load ptr, ptr %0
  %8 = icmp eq ptr %7, null
  br i1 %8, label %38, label %13
9:
  %10 = getelementptr inbounds ptr, ptr %15, i32 1
  %11 = load ptr, ptr %10
  %12 = icmp eq ptr %11, null
  br i1 %12, label %38, label %13
13:
  %14 = phi ptr [ %11, %9 ], [ %7, %5 ]
  %15 = phi ptr [ %10, %9 ], [ %0, %5 ]
  %16 = phi ptr [ %36, %9 ], [ undef, %5 ]
  br i1 %6, label %27, label %17
17:
  %18 = phi i32 [ %25, %24 ], [ 0, %13 ]
  %19 = getelementptr inbounds i8, ptr %14, i32 %18
  %20 = load i8, ptr %19
  %21 = getelementptr inbounds i8, ptr %1, i32 %18
  %22 = load i8, ptr %21
  %23 = icmp eq i8 %20, %22
  br i1 %23, label %24, label %27
24:
  %25 = add i32 %18, 1
  %26 = icmp eq i32 %25, %2
  br i1 %26, label %27, label %17
27:
  %28 = phi i32 [ 0, %13 ], [ %18, %17 ], [ %2, %24 ]
  %29 = icmp eq i32 %28, %2
  br i1 %29, label %30, label %34
30:
  %31 = getelementptr inbounds i8, ptr %14, i32 %2
  %32 = load i8, ptr %31
  %33 = icmp eq i8 %32, 61
  br i1 %33, label %35, label %34
34:
  br label %35
35:
  %36 = phi ptr [ %16, %34 ], [ %15, %30 ]
  %37 = phi i1 [ true, %34 ], [ false, %30 ]
  br i1 %37, label %9, label %38
38:
  %39 = phi ptr [ null, %3 ], [ null, %5 ], [ %36, %35 ], [ null, %9 ]
  ret ptr %39
}
define ptr @getenv(ptr %0) {
  %2 = alloca i8
  %3 = call zeroext i1 @__symjit_has_environment()
  br i1 %3, label %4, label %18
4:
  %5 = phi i32 [ %9, %4 ], [ 0, %1 ]
  %6 = getelementptr inbounds i8, ptr %0, i32 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  %9 = add i32 %5, 1
  br i1 %8, label %10, label %4
10:
  %11 = load ptr, ptr @environ
  %12 = call ptr @find(ptr %11, ptr %0, i32 %5)
  %13 = icmp eq ptr %12, null
  br i1 %13, label %18, label %14
14:
  %15 = load ptr, ptr %12
  %16 = getelementptr inbounds i8, ptr %15, i32 %5
  %17 = getelementptr inbounds i8, ptr %16, i32 1
  br label %18
18:
  %19 = phi ptr [ null, %1 ], [ %17, %14 ], [ null, %10 ]
  %20 = icmp eq ptr %19, null
  br i1 %20, label %21, label %44
21:
  %22 = call zeroext i1 @__symjit_has_environment()
  br i1 %22, label %23, label %36
23:
  %24 = load i1, ptr @is_cleared
  br i1 %24, label %44, label %25
25:
  %26 = load ptr, ptr @unset
  br label %27
27:
  %28 = phi i32 [ 0, %25 ], [ %32, %27 ]
  %29 = getelementptr inbounds i8, ptr %0, i32 %28
  %30 = load i8, ptr %29
  %31 = icmp eq i8 %30, 0
  %32 = add i32 %28, 1
  br i1 %31, label %33, label %27
33:
  %34 = call ptr @find(ptr %26, ptr %0, i32 %28)
  %35 = icmp eq ptr %34, null
  br i1 %35, label %36, label %44
36:
  store i8 0, ptr %2
  %37 = load i32, ptr @__symjit_concrete
  %38 = icmp eq i32 %37, 0
  br i1 %38, label %39, label %40
39:
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr @.str)
  br label %40
40:
  %41 = load i8, ptr %2
  %42 = icmp eq i8 %41, 0
  br i1 %42, label %44, label %43
43:
  call void @__symjit_unsupported_name(ptr @.str.1, ptr %0)
  unreachable
44:
  %45 = phi ptr [ %19, %33 ], [ %19, %23 ], [ %19, %18 ], [ null, %40 ]
  ret ptr %45
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_unsupported_name(ptr, ptr)
define ptr @secure_getenv(ptr %0) {
  %2 = call ptr @getenv(ptr %0)
  ret ptr %2
}
define i32 @unsetenv(ptr %0) {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %12, label %3
3:
  %4 = load i8, ptr %0
  %5 = icmp eq i8 %4, 0
  br i1 %5, label %12, label %6
6:
  %7 = phi i32 [ %11, %10 ], [ 0, %3 ]
  %8 = getelementptr inbounds i8, ptr %0, i32 %7
  %9 = load i8, ptr %8
  switch i8 %9, label %10 [
  i8 0, label %14
  i8 61, label %12
  ]
10:
  %11 = add i32 %7, 1
  br label %6
12:
  %13 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %13
  br label %44
14:
  %15 = phi i32 [ %19, %14 ], [ 0, %6 ]
  %16 = getelementptr inbounds i8, ptr %0, i32 %15
  %17 = load i8, ptr %16
  %18 = icmp eq i8 %17, 0
  %19 = add i32 %15, 1
  br i1 %18, label %20, label %14
20:
  %21 = load ptr, ptr @environ
  %22 = call ptr @find(ptr %21, ptr %0, i32 %15)
  %23 = icmp eq ptr %22, null
  br i1 %23, label %32, label %28
24:
  %25 = load ptr, ptr @environ
  %26 = call ptr @find(ptr %25, ptr %0, i32 %15)
  %27 = icmp eq ptr %26, null
  br i1 %27, label %32, label %28
28:
  %29 = phi ptr [ %26, %24 ], [ %22, %20 ]
  %30 = load ptr, ptr %29
  %31 = icmp eq ptr %30, null
  br i1 %31, label %24, label %36
32:
  %33 = load ptr, ptr @unset
  %34 = call ptr @find(ptr %33, ptr %0, i32 %15)
  %35 = icmp eq ptr %34, null
  br i1 %35, label %41, label %44
36:
  %37 = phi ptr [ %38, %36 ], [ %29, %28 ]
  %38 = getelementptr inbounds ptr, ptr %37, i32 1
  %39 = load ptr, ptr %38
  store ptr %39, ptr %37
  %40 = icmp eq ptr %39, null
  br i1 %40, label %24, label %36
41:
  %42 = call ptr @new_entry(ptr %0, ptr @.str.2)
  %43 = call ptr @with_entry(ptr %33, ptr %42)
  store ptr %43, ptr @unset
  br label %44
44:
  %45 = phi i32 [ -1, %12 ], [ 0, %41 ], [ 0, %32 ]
  ret i32 %45
}
define internal ptr @with_entry(ptr %0, ptr %1) unnamed_addr {
  %3 = icmp eq ptr %0, null
  br i1 %3, label %11, label %4
4:
  %5 = phi i32 [ %10, %9 ], [ 0, %2 ]
  %6 = getelementptr inbounds ptr, ptr %0, i32 %5
  %7 = load ptr, ptr %6
  %8 = icmp eq ptr %7, null
  br i1 %8, label %11, label %9
9:
  %10 = add i32 %5, 1
  br i1 %3, label %11, label %4
11:
  %12 = phi i32 [ 0, %2 ], [ %5, %4 ], [ %10, %9 ]
  %13 = shl i32 %12, 2
  %14 = add i32 %13, 8
  %15 = zext i32 %14 to i64
  %16 = call ptr @__symjit_allocate(i64 4, i64 %15, i64 1)
  %17 = icmp eq i32 %12, 0
  br i1 %17, label %20, label %18
18:
  %19 = zext i32 %13 to i64
  call void @__symjit_copy(ptr %16, ptr %0, i64 %19, i64 0)
  br label %20
20:
  %21 = getelementptr inbounds ptr, ptr %16, i32 %12
  store ptr %1, ptr %21
  ret ptr %16
}
define internal ptr @new_entry(ptr %0, ptr %1) unnamed_addr {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %0, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = phi i32 [ %14, %9 ], [ 0, %3 ]
  %11 = getelementptr inbounds i8, ptr %1, i32 %10
  %12 = load i8, ptr %11
  %13 = icmp eq i8 %12, 0
  %14 = add i32 %10, 1
  br i1 %13, label %15, label %9
15:
  %16 = add i32 %4, 2
  %17 = add i32 %16, %10
  %18 = zext i32 %17 to i64
  %19 = call ptr @__symjit_allocate(i64 4, i64 %18, i64 1)
  br label %20
20:
  %21 = phi i32 [ 0, %15 ], [ %26, %25 ]
  %22 = getelementptr inbounds i8, ptr %0, i32 %21
  %23 = load i8, ptr %22
  %24 = icmp eq i8 %23, 0
  br i1 %24, label %28, label %25
25:
  %26 = add i32 %21, 1
  %27 = icmp eq i32 %26, -1
  br i1 %27, label %28, label %20
28:
  %29 = phi i32 [ -1, %25 ], [ %21, %20 ]
  %30 = add i32 %29, 1
  %31 = call i64 @__symjit_distance(ptr %19, ptr %0)
  %32 = trunc i64 %31 to i32
  %33 = call i64 @__symjit_distance(ptr %0, ptr %19)
  %34 = trunc i64 %33 to i32
  %35 = icmp ugt i32 %30, %32
  %36 = icmp ugt i32 %30, %34
  %37 = or i1 %35, %36
  br i1 %37, label %38, label %39
38:
  call void @__symjit_fail(i64 2, ptr @.str.3)
  unreachable
39:
  %40 = zext i32 %29 to i64
  call void @__symjit_copy(ptr %19, ptr %0, i64 %40, i64 0)
  %41 = getelementptr inbounds i8, ptr %19, i32 %29
  store i8 61, ptr %41
  %42 = getelementptr inbounds i8, ptr %41, i32 1
  br label %43
43:
  %44 = phi i32 [ 0, %39 ], [ %49, %48 ]
  %45 = getelementptr inbounds i8, ptr %1, i32 %44
  %46 = load i8, ptr %45
  %47 = icmp eq i8 %46, 0
  br i1 %47, label %51, label %48
48:
  %49 = add i32 %44, 1
  %50 = icmp eq i32 %49, -1
  br i1 %50, label %51, label %43
51:
  %52 = phi i32 [ -1, %48 ], [ %44, %43 ]
  %53 = add i32 %52, 1
  %54 = call i64 @__symjit_distance(ptr %42, ptr %1)
  %55 = trunc i64 %54 to i32
  %56 = call i64 @__symjit_distance(ptr %1, ptr %42)
  %57 = trunc i64 %56 to i32
  %58 = icmp ugt i32 %53, %55
  %59 = icmp ugt i32 %53, %57
  %60 = or i1 %58, %59
  br i1 %60, label %61, label %62
61:
  call void @__symjit_fail(i64 2, ptr @.str.3)
  unreachable
62:
  %63 = zext i32 %52 to i64
  call void @__symjit_copy(ptr %42, ptr %1, i64 %63, i64 0)
  %64 = getelementptr inbounds i8, ptr %42, i32 %52
  store i8 0, ptr %64
  ret ptr %19
}
define i32 @putenv(ptr %0) {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %7, %6 ]
  %4 = getelementptr inbounds i8, ptr %0, i32 %3
  %5 = load i8, ptr %4
  switch i8 %5, label %6 [
  i8 0, label %8
  i8 61, label %10
  ]
6:
  %7 = add i32 %3, 1
  br label %2
8:
  %9 = call i32 @unsetenv(ptr %0)
  br label %17
10:
  %11 = load ptr, ptr @environ
  %12 = call ptr @find(ptr %11, ptr %0, i32 %3)
  %13 = icmp eq ptr %12, null
  br i1 %13, label %15, label %14
14:
  store ptr %0, ptr %12
  br label %17
15:
  %16 = call ptr @with_entry(ptr %11, ptr %0)
  store ptr %16, ptr @environ
  br label %17
17:
  %18 = phi i32 [ %9, %8 ], [ 0, %15 ], [ 0, %14 ]
  ret i32 %18
}
define i32 @setenv(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %14, label %5
5:
  %6 = load i8, ptr %0
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %14, label %8
8:
  %9 = phi i32 [ %13, %12 ], [ 0, %5 ]
  %10 = getelementptr inbounds i8, ptr %0, i32 %9
  %11 = load i8, ptr %10
  switch i8 %11, label %12 [
  i8 0, label %16
  i8 61, label %14
  ]
12:
  %13 = add i32 %9, 1
  br label %8
14:
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 22, ptr %15
  br label %24
16:
  %17 = icmp eq i32 %2, 0
  br i1 %17, label %18, label %21
18:
  %19 = call ptr @getenv(ptr %0)
  %20 = icmp eq ptr %19, null
  br i1 %20, label %21, label %24
21:
  %22 = call ptr @new_entry(ptr %0, ptr %1)
  %23 = call i32 @putenv(ptr %22)
  br label %24
24:
  %25 = phi i32 [ -1, %14 ], [ %23, %21 ], [ 0, %18 ]
  ret i32 %25
}
define i32 @clearenv() {
  store ptr null, ptr @environ
  store i1 true, ptr @is_cleared
  ret i32 0
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_copy(ptr, ptr, i64, i64)
declare ptr @__symjit_allocate(i64, i64, i64)
declare i64 @__symjit_distance(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
