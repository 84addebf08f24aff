; Generated from c/locale.c by generate.sh. Do not edit.
%struct.lconv = type { ptr, [9 x ptr], [14 x i8] }
@localeconv.conventions = internal global %struct.lconv { ptr @.str, [9 x ptr] [ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1], [14 x i8] zeroinitializer }
@.str = private unnamed_addr constant [2 x i8] c".\00"
@.str.1 = private unnamed_addr constant [1 x i8] zeroinitializer
@.str.3 = private unnamed_addr constant [2 x i8] c"C\00"
@__symjit_concrete = external global i32
@.str.4 = private unnamed_addr constant [27 x i8] c"the system's locale exists\00"
@.str.5 = private unnamed_addr constant [15 x i8] c"the locale `@`\00"
define ptr @localeconv() {
  %1 = call zeroext i1 @__symjit_is_x86()
  %2 = load i8, ptr getelementptr inbounds (%struct.lconv, ptr @localeconv.conventions, i32 0, i32 2)
  %3 = icmp eq i8 %2, 0
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fill(ptr getelementptr inbounds (%struct.lconv, ptr @localeconv.conventions, i32 0, i32 2), i64 127, i64 14)
  br label %5
5:
  ret ptr @localeconv.conventions
}
declare zeroext i1 @__symjit_is_x86()
declare void @__symjit_fill(ptr, i64, i64)
define ptr @setlocale(i32 %0, ptr %1) {
  %3 = alloca i8
  %4 = icmp eq ptr %1, null
  br i1 %4, label %30, label %5
5:
  %6 = load i8, ptr %1
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %30, label %8
8:
  %9 = icmp eq i8 %6, 67
  br i1 %9, label %10, label %20
10:
  %11 = phi ptr [ %14, %10 ], [ @.str.3, %8 ]
  %12 = phi ptr [ %13, %10 ], [ %1, %8 ]
  %13 = getelementptr inbounds i8, ptr %12, i32 1
  %14 = getelementptr inbounds i8, ptr %11, i32 1
  %15 = load i8, ptr %13
  %16 = load i8, ptr %14
  %17 = icmp eq i8 %15, %16
  %18 = icmp ne i8 %15, 0
  %19 = and i1 %18, %17
  br i1 %19, label %10, label %20
20:
  %21 = phi i1 [ %9, %8 ], [ %17, %10 ]
  br i1 %21, label %30, label %22
22:
  store i8 0, ptr %3
  %23 = load i32, ptr @__symjit_concrete
  %24 = icmp eq i32 %23, 0
  br i1 %24, label %25, label %26
25:
  call void @__symjit_make_symbolic(ptr %3, i64 1, ptr @.str.4)
  br label %26
26:
  %27 = load i8, ptr %3
  %28 = icmp eq i8 %27, 0
  br i1 %28, label %30, label %29
29:
  call void @__symjit_unsupported_name(ptr @.str.5, ptr %1)
  unreachable
30:
  %31 = phi ptr [ @.str.3, %20 ], [ @.str.3, %5 ], [ @.str.3, %2 ], [ null, %26 ]
  ret ptr %31
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
declare void @__symjit_unsupported_name(ptr, ptr)
