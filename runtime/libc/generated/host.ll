; Generated from c/host.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [40 x i8] c"opendir: a program cannot list a folder\00"
@.str.1 = private unnamed_addr constant [41 x i8] c"socket: a program cannot use the network\00"
@.str.2 = private unnamed_addr constant [46 x i8] c"getaddrinfo: a program cannot use the network\00"
@.str.3 = private unnamed_addr constant [45 x i8] c"system: a program cannot use other processes\00"
@.str.4 = private unnamed_addr constant [44 x i8] c"popen: a program cannot use other processes\00"
@.str.5 = private unnamed_addr constant [43 x i8] c"fork: a program cannot use other processes\00"
@__symjit_unsupported_name.text = internal global [1024 x i8] zeroinitializer
define void @opendir() {
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
}
define void @socket() {
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
}
define void @getaddrinfo() {
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
}
define void @system() {
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
}
define void @popen() {
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
}
define void @fork() {
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
}
define void @__symjit_unsupported_name(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ 0, %2 ], [ %9, %8 ]
  %5 = getelementptr inbounds i8, ptr %1, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %11, label %8
8:
  %9 = add i64 %4, 1
  %10 = icmp eq i64 %9, 200
  br i1 %10, label %11, label %3
11:
  %12 = phi i64 [ 200, %8 ], [ %4, %3 ]
  br label %13
13:
  %14 = phi ptr [ %0, %11 ], [ %24, %22 ]
  %15 = phi ptr [ @__symjit_unsupported_name.text, %11 ], [ %23, %22 ]
  %16 = load i8, ptr %14
  switch i8 %16, label %20 [
  i8 0, label %17
  i8 64, label %18
  ]
17:
  call void @__symjit_fail(i64 7, ptr @__symjit_unsupported_name.text)
  unreachable
18:
  call void @__symjit_copy(ptr %15, ptr %1, i64 %12, i64 0)
  %19 = getelementptr inbounds i8, ptr %15, i64 %12
  br label %22
20:
  %21 = getelementptr inbounds i8, ptr %15, i64 1
  store i8 %16, ptr %15
  br label %22
22:
  %23 = phi ptr [ %19, %18 ], [ %21, %20 ]
  %24 = getelementptr inbounds i8, ptr %14, i64 1
  br label %13
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
declare void @__symjit_fail(i64, ptr)
