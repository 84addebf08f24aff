; Generated from c/strerror.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [32 x i8] c"the words for this error number\00"
@__symjit_errno = external thread_local global i32
@.str.1 = private unnamed_addr constant [14 x i8] c"Unknown error\00"
@.str.2 = private unnamed_addr constant [3 x i8] c": \00"
@.str.3 = private unnamed_addr constant [2 x i8] c"\0A\00"
@.str.4 = private unnamed_addr constant [24 x i8] c"Operation not permitted\00"
@.str.5 = private unnamed_addr constant [26 x i8] c"No such file or directory\00"
@.str.6 = private unnamed_addr constant [16 x i8] c"No such process\00"
@.str.7 = private unnamed_addr constant [20 x i8] c"Bad file descriptor\00"
@.str.8 = private unnamed_addr constant [18 x i8] c"Permission denied\00"
@.str.9 = private unnamed_addr constant [12 x i8] c"Bad address\00"
@.str.10 = private unnamed_addr constant [12 x i8] c"File exists\00"
@.str.11 = private unnamed_addr constant [16 x i8] c"Not a directory\00"
@.str.12 = private unnamed_addr constant [15 x i8] c"Is a directory\00"
@.str.13 = private unnamed_addr constant [17 x i8] c"Invalid argument\00"
@.str.14 = private unnamed_addr constant [20 x i8] c"Too many open files\00"
@.str.15 = private unnamed_addr constant [15 x i8] c"File too large\00"
@.str.16 = private unnamed_addr constant [24 x i8] c"No space left on device\00"
@.str.17 = private unnamed_addr constant [12 x i8] c"Broken pipe\00"
@.str.18 = private unnamed_addr constant [8 x i8] c"Success\00"
@.str.19 = private unnamed_addr constant [24 x i8] c"Interrupted system call\00"
@.str.20 = private unnamed_addr constant [19 x i8] c"Input/output error\00"
@.str.21 = private unnamed_addr constant [33 x i8] c"Resource temporarily unavailable\00"
@.str.22 = private unnamed_addr constant [23 x i8] c"Cannot allocate memory\00"
@.str.23 = private unnamed_addr constant [24 x i8] c"Device or resource busy\00"
@.str.24 = private unnamed_addr constant [31 x i8] c"Inappropriate ioctl for device\00"
@.str.25 = private unnamed_addr constant [13 x i8] c"Illegal seek\00"
@.str.26 = private unnamed_addr constant [33 x i8] c"Numerical argument out of domain\00"
@.str.27 = private unnamed_addr constant [30 x i8] c"Numerical result out of range\00"
@.str.28 = private unnamed_addr constant [26 x i8] c"Resource deadlock avoided\00"
@.str.29 = private unnamed_addr constant [19 x i8] c"File name too long\00"
@.str.30 = private unnamed_addr constant [25 x i8] c"Function not implemented\00"
@.str.31 = private unnamed_addr constant [38 x i8] c"Value too large for defined data type\00"
@.str.32 = private unnamed_addr constant [50 x i8] c"Invalid or incomplete multibyte or wide character\00"
@.str.33 = private unnamed_addr constant [21 x i8] c"Connection timed out\00"
define ptr @strerror(i32 %0) {
  %2 = call ptr @describe(i32 %0)
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
5:
  ret ptr %2
}
define internal ptr @describe(i32 %0) unnamed_addr {
  switch i32 %0, label %31 [
  i32 1, label %32
  i32 2, label %2
  i32 3, label %3
  i32 9, label %4
  i32 13, label %5
  i32 14, label %6
  i32 17, label %7
  i32 20, label %8
  i32 21, label %9
  i32 22, label %10
  i32 24, label %11
  i32 27, label %12
  i32 28, label %13
  i32 32, label %14
  i32 0, label %15
  i32 4, label %16
  i32 5, label %17
  i32 11, label %18
  i32 12, label %19
  i32 16, label %20
  i32 25, label %21
  i32 29, label %22
  i32 33, label %23
  i32 34, label %24
  i32 35, label %25
  i32 36, label %26
  i32 38, label %27
  i32 75, label %28
  i32 84, label %29
  i32 110, label %30
  ]
2:
  br label %32
3:
  br label %32
4:
  br label %32
5:
  br label %32
6:
  br label %32
7:
  br label %32
8:
  br label %32
9:
  br label %32
10:
  br label %32
11:
  br label %32
12:
  br label %32
13:
  br label %32
14:
  br label %32
15:
  br label %32
16:
  br label %32
17:
  br label %32
18:
  br label %32
19:
  br label %32
20:
  br label %32
21:
  br label %32
22:
  br label %32
23:
  br label %32
24:
  br label %32
25:
  br label %32
26:
  br label %32
27:
  br label %32
28:
  br label %32
29:
  br label %32
30:
  br label %32
31:
  br label %32
32:
  %33 = phi ptr [ null, %31 ], [ @.str.33, %30 ], [ @.str.32, %29 ], [ @.str.31, %28 ], [ @.str.30, %27 ], [ @.str.29, %26 ], [ @.str.28, %25 ], [ @.str.27, %24 ], [ @.str.26, %23 ], [ @.str.25, %22 ], [ @.str.24, %21 ], [ @.str.23, %20 ], [ @.str.22, %19 ], [ @.str.21, %18 ], [ @.str.20, %17 ], [ @.str.19, %16 ], [ @.str.18, %15 ], [ @.str.17, %14 ], [ @.str.16, %13 ], [ @.str.15, %12 ], [ @.str.14, %11 ], [ @.str.13, %10 ], [ @.str.12, %9 ], [ @.str.11, %8 ], [ @.str.10, %7 ], [ @.str.9, %6 ], [ @.str.8, %5 ], [ @.str.7, %4 ], [ @.str.6, %3 ], [ @.str.5, %2 ], [ @.str.4, %1 ]
  ret ptr %33
}
define void @perror(ptr %0) {
  %2 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  %3 = load i32, ptr %2
  %4 = call ptr @describe(i32 %3)
  %5 = icmp eq ptr %4, null
  br i1 %5, label %6, label %15
6:
  %7 = call zeroext i1 @__symjit_has_files()
  br i1 %7, label %8, label %15
8:
  %9 = call zeroext i1 @__symjit_is_redirected(i32 2)
  br i1 %9, label %10, label %15
10:
  %11 = load i32, ptr %2
  %12 = call ptr @describe(i32 %11)
  %13 = icmp eq ptr %12, null
  br i1 %13, label %14, label %15
14:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
15:
  %16 = phi ptr [ %4, %1 ], [ null, %8 ], [ null, %6 ], [ %12, %10 ]
  %17 = icmp eq ptr %16, null
  %18 = select i1 %17, ptr @.str.1, ptr %16
  %19 = call zeroext i1 @__symjit_has_files()
  br i1 %19, label %20, label %22
20:
  %21 = call zeroext i1 @__symjit_permits(i32 2, i1 zeroext false)
  br i1 %21, label %22, label %62
22:
  %23 = icmp eq ptr %0, null
  br i1 %23, label %44, label %24
24:
  %25 = load i8, ptr %0
  %26 = icmp eq i8 %25, 0
  br i1 %26, label %44, label %27
27:
  %28 = phi i32 [ %32, %27 ], [ 0, %24 ]
  %29 = getelementptr inbounds i8, ptr %0, i32 %28
  %30 = load i8, ptr %29
  %31 = icmp eq i8 %30, 0
  %32 = add i32 %28, 1
  br i1 %31, label %33, label %27
33:
  %34 = call zeroext i1 @__symjit_has_files()
  br i1 %34, label %35, label %37
35:
  %36 = call i32 @__symjit_write_file(i32 2, ptr %0, i32 %28)
  br label %39
37:
  %38 = zext i32 %28 to i64
  call void @__symjit_write(i64 2, ptr %0, i64 %38)
  br label %39
39:
  %40 = call zeroext i1 @__symjit_has_files()
  br i1 %40, label %41, label %43
41:
  %42 = call i32 @__symjit_write_file(i32 2, ptr @.str.2, i32 2)
  br label %44
43:
  call void @__symjit_write(i64 2, ptr @.str.2, i64 2)
  br label %44
44:
  br label %45
45:
  %46 = phi i32 [ %50, %45 ], [ 0, %44 ]
  %47 = getelementptr inbounds i8, ptr %18, i32 %46
  %48 = load i8, ptr %47
  %49 = icmp eq i8 %48, 0
  %50 = add i32 %46, 1
  br i1 %49, label %51, label %45
51:
  %52 = call zeroext i1 @__symjit_has_files()
  br i1 %52, label %53, label %55
53:
  %54 = call i32 @__symjit_write_file(i32 2, ptr %18, i32 %46)
  br label %57
55:
  %56 = zext i32 %46 to i64
  call void @__symjit_write(i64 2, ptr %18, i64 %56)
  br label %57
57:
  %58 = call zeroext i1 @__symjit_has_files()
  br i1 %58, label %59, label %61
59:
  %60 = call i32 @__symjit_write_file(i32 2, ptr @.str.3, i32 1)
  br label %62
61:
  call void @__symjit_write(i64 2, ptr @.str.3, i64 1)
  br label %62
62:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_is_redirected(i32)
declare void @__symjit_fail(i64, ptr)
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare i32 @__symjit_write_file(i32, ptr, i32)
declare void @__symjit_write(i64, ptr, i64)
