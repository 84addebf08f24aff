; Generated from c/host.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [34 x i8] c"fopen: a program cannot use files\00"
@.str.1 = private unnamed_addr constant [36 x i8] c"fopen64: a program cannot use files\00"
@.str.2 = private unnamed_addr constant [36 x i8] c"freopen: a program cannot use files\00"
@.str.3 = private unnamed_addr constant [35 x i8] c"fdopen: a program cannot use files\00"
@.str.4 = private unnamed_addr constant [36 x i8] c"tmpfile: a program cannot use files\00"
@.str.5 = private unnamed_addr constant [33 x i8] c"open: a program cannot use files\00"
@.str.6 = private unnamed_addr constant [35 x i8] c"open64: a program cannot use files\00"
@.str.7 = private unnamed_addr constant [35 x i8] c"openat: a program cannot use files\00"
@.str.8 = private unnamed_addr constant [34 x i8] c"creat: a program cannot use files\00"
@.str.9 = private unnamed_addr constant [36 x i8] c"opendir: a program cannot use files\00"
@.str.10 = private unnamed_addr constant [35 x i8] c"remove: a program cannot use files\00"
@.str.11 = private unnamed_addr constant [35 x i8] c"rename: a program cannot use files\00"
@.str.12 = private unnamed_addr constant [35 x i8] c"unlink: a program cannot use files\00"
@.str.13 = private unnamed_addr constant [41 x i8] c"socket: a program cannot use the network\00"
@.str.14 = private unnamed_addr constant [46 x i8] c"getaddrinfo: a program cannot use the network\00"
@.str.15 = private unnamed_addr constant [45 x i8] c"system: a program cannot use other processes\00"
@.str.16 = private unnamed_addr constant [44 x i8] c"popen: a program cannot use other processes\00"
@.str.17 = private unnamed_addr constant [43 x i8] c"fork: a program cannot use other processes\00"
define void @fopen() {
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
}
define void @fopen64() {
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
}
define void @freopen() {
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
}
define void @fdopen() {
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
}
define void @tmpfile() {
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
}
define void @open() {
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
}
define void @open64() {
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
}
define void @openat() {
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
}
define void @creat() {
  call void @__symjit_fail(i64 7, ptr @.str.8)
  unreachable
}
define void @opendir() {
  call void @__symjit_fail(i64 7, ptr @.str.9)
  unreachable
}
define void @remove() {
  call void @__symjit_fail(i64 7, ptr @.str.10)
  unreachable
}
define void @rename() {
  call void @__symjit_fail(i64 7, ptr @.str.11)
  unreachable
}
define void @unlink() {
  call void @__symjit_fail(i64 7, ptr @.str.12)
  unreachable
}
define void @socket() {
  call void @__symjit_fail(i64 7, ptr @.str.13)
  unreachable
}
define void @getaddrinfo() {
  call void @__symjit_fail(i64 7, ptr @.str.14)
  unreachable
}
define void @system() {
  call void @__symjit_fail(i64 7, ptr @.str.15)
  unreachable
}
define void @popen() {
  call void @__symjit_fail(i64 7, ptr @.str.16)
  unreachable
}
define void @fork() {
  call void @__symjit_fail(i64 7, ptr @.str.17)
  unreachable
}
declare void @__symjit_fail(i64, ptr)
