; Generated from c/locale.c by generate.sh. Do not edit.
%struct.lconv = type { ptr, [9 x ptr], [14 x i8] }
@localeconv.conventions = internal global %struct.lconv { ptr @.str, [9 x ptr] [ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1], [14 x i8] zeroinitializer }
@.str = private unnamed_addr constant [2 x i8] c".\00"
@.str.1 = private unnamed_addr constant [1 x i8] zeroinitializer
@.str.3 = private unnamed_addr constant [2 x i8] c"C\00"
@.str.4 = private unnamed_addr constant [6 x i8] c"POSIX\00"
@__symjit_concrete = external global i32
@.str.5 = private unnamed_addr constant [27 x i8] c"the system's locale exists\00"
@.str.6 = private unnamed_addr constant [15 x i8] c"the locale `@`\00"
define ptr @localeconv() {
  %1 = call zeroext i1 @__symjit_is_x86()
  %2 = load i8, ptr getelementptr inbounds (%struct.lconv, ptr @localeconv.conventions, i64 0, i32 2)
  %3 = icmp eq i8 %2, 0
  br i1 %3, label %4, label %6
4:
  %5 = select i1 %1, i64 127, i64 255
  call void @__symjit_fill(ptr getelementptr inbounds (%struct.lconv, ptr @localeconv.conventions, i64 0, i32 2), i64 %5, i64 14)
  br label %6
6:
  ret ptr @localeconv.conventions
}
declare zeroext i1 @__symjit_is_x86()
declare void @__symjit_fill(ptr, i64, i64)
define ptr @setlocale(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = icmp eq ptr %1, null
  br i1 %4, label %44, label %5
5:
  %6 = load i8, ptr %1
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %44, label %8
8:
  %9 = icmp eq i8 %6, 67
  br i1 %9, label %10, label %20
10:
  %11 = phi ptr [ %14, %10 ], [ @.str.3, %8 ]
  %12 = phi ptr [ %13, %10 ], [ %1, %8 ]
  %13 = getelementptr inbounds i8, ptr %12, i64 1
  %14 = getelementptr inbounds i8, ptr %11, i64 1
  %15 = load i8, ptr %13
  %16 = load i8, ptr %14
  %17 = icmp eq i8 %15, %16
  %18 = icmp ne i8 %15, 0
  %19 = and i1 %18, %17
  br i1 %19, label %10, label %20
20:
  %21 = phi i1 [ %9, %8 ], [ %17, %10 ]
  br i1 %21, label %44, label %22
22:
  %23 = icmp eq i8 %6, 80
  br i1 %23, label %24, label %34
24:
  %25 = phi ptr [ %28, %24 ], [ @.str.4, %22 ]
  %26 = phi ptr [ %27, %24 ], [ %1, %22 ]
  %27 = getelementptr inbounds i8, ptr %26, i64 1
  %28 = getelementptr inbounds i8, ptr %25, i64 1
  %29 = load i8, ptr %27
  %30 = load i8, ptr %28
  %31 = icmp eq i8 %29, %30
  %32 = icmp ne i8 %29, 0
  %33 = and i1 %32, %31
  br i1 %33, label %24, label %34
34:
  %35 = phi i1 [ %23, %22 ], [ %31, %24 ]
  br i1 %35, label %44, label %36
36:
  store i8 0, ptr %3
  %37 = load i32, ptr @__symjit_concrete
  %38 = icmp eq i32 %37, 0
  br i1 %38, label %39, label %40
39:
  call void @__symjit_make_symbolic(ptr %3, i64 1, ptr @.str.5)
  br label %40
40:
  %41 = load i8, ptr %3
  %42 = icmp eq i8 %41, 0
  br i1 %42, label %44, label %43
43:
  call void @__symjit_unsupported_name(ptr @.str.6, ptr %1)
  unreachable
44:
  %45 = phi ptr [ @.str.3, %34 ], [ @.str.3, %20 ], [ @.str.3, %5 ], [ @.str.3, %2 ], [ null, %40 ]
  ret ptr %45
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_unsupported_name(ptr, ptr)
