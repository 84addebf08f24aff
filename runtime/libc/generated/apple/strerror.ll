; Generated from c/strerror.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [3 x i8] c": \00"
@__symjit_errno = external thread_local global i32
@.str.1 = private unnamed_addr constant [2 x i8] c"\0A\00"
@.str.2 = private unnamed_addr constant [8 x i8] c"Success\00"
@.str.3 = private unnamed_addr constant [24 x i8] c"Operation not permitted\00"
@.str.4 = private unnamed_addr constant [26 x i8] c"No such file or directory\00"
@.str.5 = private unnamed_addr constant [19 x i8] c"Input/output error\00"
@.str.6 = private unnamed_addr constant [20 x i8] c"Bad file descriptor\00"
@.str.7 = private unnamed_addr constant [23 x i8] c"Cannot allocate memory\00"
@.str.8 = private unnamed_addr constant [18 x i8] c"Permission denied\00"
@.str.9 = private unnamed_addr constant [24 x i8] c"Device or resource busy\00"
@.str.10 = private unnamed_addr constant [12 x i8] c"File exists\00"
@.str.11 = private unnamed_addr constant [17 x i8] c"Invalid argument\00"
@.str.12 = private unnamed_addr constant [33 x i8] c"Numerical argument out of domain\00"
@.str.13 = private unnamed_addr constant [30 x i8] c"Numerical result out of range\00"
@.str.14 = private unnamed_addr constant [38 x i8] c"Value too large for defined data type\00"
@.str.15 = private unnamed_addr constant [14 x i8] c"Unknown error\00"
define ptr @strerror(i32 %0) {
  switch i32 %0, label %14 [
  i32 0, label %15
  i32 1, label %2
  i32 2, label %3
  i32 5, label %4
  i32 9, label %5
  i32 12, label %6
  i32 13, label %7
  i32 16, label %8
  i32 17, label %9
  i32 22, label %10
  i32 33, label %11
  i32 34, label %12
  i32 84, label %13
  ]
2:
  br label %15
3:
  br label %15
4:
  br label %15
5:
  br label %15
6:
  br label %15
7:
  br label %15
8:
  br label %15
9:
  br label %15
10:
  br label %15
11:
  br label %15
12:
  br label %15
13:
  br label %15
14:
  br label %15
15:
  %16 = phi ptr [ @.str.15, %14 ], [ @.str.14, %13 ], [ @.str.13, %12 ], [ @.str.12, %11 ], [ @.str.11, %10 ], [ @.str.10, %9 ], [ @.str.9, %8 ], [ @.str.8, %7 ], [ @.str.7, %6 ], [ @.str.6, %5 ], [ @.str.5, %4 ], [ @.str.4, %3 ], [ @.str.3, %2 ], [ @.str.2, %1 ]
  ret ptr %16
}
define void @perror(ptr %0) {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %13, label %3
3:
  %4 = load i8, ptr %0
  %5 = icmp eq i8 %4, 0
  br i1 %5, label %13, label %6
6:
  %7 = phi i64 [ %11, %6 ], [ 0, %3 ]
  %8 = getelementptr inbounds i8, ptr %0, i64 %7
  %9 = load i8, ptr %8
  %10 = icmp eq i8 %9, 0
  %11 = add i64 %7, 1
  br i1 %10, label %12, label %6
12:
  call void @__symjit_write(i64 2, ptr %0, i64 %7)
  call void @__symjit_write(i64 2, ptr @.str, i64 2)
  br label %13
13:
  %14 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  %15 = load i32, ptr %14
  switch i32 %15, label %28 [
  i32 0, label %29
  i32 1, label %16
  i32 2, label %17
  i32 5, label %18
  i32 9, label %19
  i32 12, label %20
  i32 13, label %21
  i32 16, label %22
  i32 17, label %23
  i32 22, label %24
  i32 33, label %25
  i32 34, label %26
  i32 84, label %27
  ]
16:
  br label %29
17:
  br label %29
18:
  br label %29
19:
  br label %29
20:
  br label %29
21:
  br label %29
22:
  br label %29
23:
  br label %29
24:
  br label %29
25:
  br label %29
26:
  br label %29
27:
  br label %29
28:
  br label %29
29:
  %30 = phi ptr [ @.str.15, %28 ], [ @.str.14, %27 ], [ @.str.13, %26 ], [ @.str.12, %25 ], [ @.str.11, %24 ], [ @.str.10, %23 ], [ @.str.9, %22 ], [ @.str.8, %21 ], [ @.str.7, %20 ], [ @.str.6, %19 ], [ @.str.5, %18 ], [ @.str.4, %17 ], [ @.str.3, %16 ], [ @.str.2, %13 ]
  br label %31
31:
  %32 = phi i64 [ 0, %29 ], [ %36, %31 ]
  %33 = getelementptr inbounds i8, ptr %30, i64 %32
  %34 = load i8, ptr %33
  %35 = icmp eq i8 %34, 0
  %36 = add i64 %32, 1
  br i1 %35, label %37, label %31
37:
  call void @__symjit_write(i64 2, ptr %30, i64 %32)
  call void @__symjit_write(i64 2, ptr @.str.1, i64 1)
  ret void
}
declare void @__symjit_write(i64, ptr, i64)
declare ptr @llvm.threadlocal.address.p0(ptr)
