; Generated from c/environment.c by generate.sh. Do not edit.
@__symjit_given_environment = weak global [1 x ptr] zeroinitializer
@environ = global ptr @__symjit_given_environment
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [26 x i8] c"getenv finds the variable\00"
@.str.1 = private unnamed_addr constant [108 x i8] c"the value of the environment variable `@`\0Ahelp: pass `--env @=VALUE` to set it, or `--env @` if it is unset\00"
@__symjit_unset_variables = weak global [1 x ptr] zeroinitializer
define ptr @__symjit_known_variable(ptr %0) {
  %2 = call zeroext i1 @__symjit_has_environment()
  br i1 %2, label %3, label %17
3:
  %4 = phi i64 [ %8, %3 ], [ 0, %1 ]
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i64 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = load ptr, ptr @environ
  %11 = call ptr @find(ptr %10, ptr %0, i64 %4)
  %12 = icmp eq ptr %11, null
  br i1 %12, label %17, label %13
13:
  %14 = load ptr, ptr %11
  %15 = getelementptr inbounds i8, ptr %14, i64 %4
  %16 = getelementptr inbounds i8, ptr %15, i64 1
  br label %17
17:
  %18 = phi ptr [ null, %1 ], [ %16, %13 ], [ null, %9 ]
  ret ptr %18
}
declare zeroext i1 @__symjit_has_environment()
define internal ptr @find(ptr %0, ptr %1, i64 %2) unnamed_addr {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %38, label %5
5:
  %6 = icmp eq i64 %2, 0
  %7 = load ptr, ptr %0
  %8 = icmp eq ptr %7, null
  br i1 %8, label %38, label %13
9:
  %10 = getelementptr inbounds ptr, ptr %15, i64 1
  %11 = load ptr, ptr %10
  %12 = icmp eq ptr %11, null
  br i1 %12, label %38, label %13
13:
  %14 = phi ptr [ %11, %9 ], [ %7, %5 ]
  %15 = phi ptr [ %10, %9 ], [ %0, %5 ]
  %16 = phi ptr [ %36, %9 ], [ undef, %5 ]
  br i1 %6, label %27, label %17
17:
  %18 = phi i64 [ %25, %24 ], [ 0, %13 ]
  %19 = getelementptr inbounds i8, ptr %14, i64 %18
  %20 = load i8, ptr %19
  %21 = getelementptr inbounds i8, ptr %1, i64 %18
  %22 = load i8, ptr %21
  %23 = icmp eq i8 %20, %22
  br i1 %23, label %24, label %27
24:
  %25 = add i64 %18, 1
  %26 = icmp eq i64 %25, %2
  br i1 %26, label %27, label %17
27:
  %28 = phi i64 [ 0, %13 ], [ %18, %17 ], [ %2, %24 ]
  %29 = icmp eq i64 %28, %2
  br i1 %29, label %30, label %34
30:
  %31 = getelementptr inbounds i8, ptr %14, i64 %2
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
  %5 = phi i64 [ %9, %4 ], [ 0, %1 ]
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = load i8, ptr %6
  %8 = icmp eq i8 %7, 0
  %9 = add i64 %5, 1
  br i1 %8, label %10, label %4
10:
  %11 = load ptr, ptr @environ
  %12 = call ptr @find(ptr %11, ptr %0, i64 %5)
  %13 = icmp eq ptr %12, null
  br i1 %13, label %18, label %14
14:
  %15 = load ptr, ptr %12
  %16 = getelementptr inbounds i8, ptr %15, i64 %5
  %17 = getelementptr inbounds i8, ptr %16, i64 1
  br label %18
18:
  %19 = phi ptr [ null, %1 ], [ %17, %14 ], [ null, %10 ]
  %20 = icmp eq ptr %19, null
  br i1 %20, label %21, label %40
21:
  %22 = call zeroext i1 @__symjit_has_environment()
  br i1 %22, label %23, label %32
23:
  %24 = phi i64 [ %28, %23 ], [ 0, %21 ]
  %25 = getelementptr inbounds i8, ptr %0, i64 %24
  %26 = load i8, ptr %25
  %27 = icmp eq i8 %26, 0
  %28 = add i64 %24, 1
  br i1 %27, label %29, label %23
29:
  %30 = call ptr @find(ptr @__symjit_unset_variables, ptr %0, i64 %24)
  %31 = icmp eq ptr %30, null
  br i1 %31, label %32, label %40
32:
  store i8 0, ptr %2
  %33 = load i32, ptr @__symjit_concrete
  %34 = icmp eq i32 %33, 0
  br i1 %34, label %35, label %36
35:
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr @.str)
  br label %36
36:
  %37 = load i8, ptr %2
  %38 = icmp eq i8 %37, 0
  br i1 %38, label %40, label %39
39:
  call void @__symjit_unsupported_name(ptr @.str.1, ptr %0)
  unreachable
40:
  %41 = phi ptr [ %19, %29 ], [ %19, %18 ], [ null, %36 ]
  ret ptr %41
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_unsupported_name(ptr, ptr)
define ptr @secure_getenv(ptr %0) {
  %2 = call ptr @getenv(ptr %0)
  ret ptr %2
}
