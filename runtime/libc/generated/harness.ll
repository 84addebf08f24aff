; Generated from c/harness.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [12 x i8] c"klee_choose\00"
@__symjit_concrete = external global i32
@.str.1 = private unnamed_addr constant [17 x i8] c"klee_is_symbolic\00"
@.str.2 = private unnamed_addr constant [33 x i8] c"`klee_check_memory_access` fails\00"
@.str.3 = private unnamed_addr constant [29 x i8] c"an input from an empty range\00"
define signext i8 @symjit_char(ptr %0) {
  %2 = alloca i8
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr %0)
  %3 = load i8, ptr %2
  ret i8 %3
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
define zeroext i8 @symjit_uchar(ptr %0) {
  %2 = alloca i8
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr %0)
  %3 = load i8, ptr %2
  ret i8 %3
}
define signext i16 @symjit_short(ptr %0) {
  %2 = alloca i16
  call void @__symjit_make_symbolic(ptr %2, i64 2, ptr %0)
  %3 = load i16, ptr %2
  ret i16 %3
}
define zeroext i16 @symjit_ushort(ptr %0) {
  %2 = alloca i16
  call void @__symjit_make_symbolic(ptr %2, i64 2, ptr %0)
  %3 = load i16, ptr %2
  ret i16 %3
}
define i32 @symjit_int(ptr %0) {
  %2 = alloca i32
  call void @__symjit_make_symbolic(ptr %2, i64 4, ptr %0)
  %3 = load i32, ptr %2
  ret i32 %3
}
define i32 @symjit_uint(ptr %0) {
  %2 = alloca i32
  call void @__symjit_make_symbolic(ptr %2, i64 4, ptr %0)
  %3 = load i32, ptr %2
  ret i32 %3
}
define i64 @symjit_long(ptr %0) {
  %2 = alloca i64
  call void @__symjit_make_symbolic(ptr %2, i64 8, ptr %0)
  %3 = load i64, ptr %2
  ret i64 %3
}
define i64 @symjit_ulong(ptr %0) {
  %2 = alloca i64
  call void @__symjit_make_symbolic(ptr %2, i64 8, ptr %0)
  %3 = load i64, ptr %2
  ret i64 %3
}
define float @symjit_float(ptr %0) {
  %2 = alloca float
  call void @__symjit_make_symbolic(ptr %2, i64 4, ptr %0)
  %3 = load float, ptr %2
  ret float %3
}
define double @symjit_double(ptr %0) {
  %2 = alloca double
  call void @__symjit_make_symbolic(ptr %2, i64 8, ptr %0)
  %3 = load double, ptr %2
  ret double %3
}
define i32 @klee_int(ptr %0) {
  %2 = alloca i32
  call void @__symjit_make_symbolic(ptr %2, i64 4, ptr %0)
  %3 = load i32, ptr %2
  ret i32 %3
}
define zeroext i1 @symjit_bool(ptr %0) {
  %2 = alloca i8
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr %0)
  %3 = load i8, ptr %2
  %4 = icmp ult i8 %3, 2
  %5 = zext i1 %4 to i64
  call void @__symjit_assume(i64 %5, i64 1)
  %6 = load i8, ptr %2
  %7 = icmp ne i8 %6, 0
  ret i1 %7
}
declare void @__symjit_assume(i64, i64)
define i32 @symjit_within(i32 %0, i32 %1, i32 %2) {
  %4 = icmp slt i32 %1, %2
  br i1 %4, label %6, label %5
5:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
6:
  %7 = icmp sle i32 %1, %0
  %8 = icmp slt i32 %0, %2
  %9 = and i1 %7, %8
  %10 = zext i1 %9 to i64
  call void @__symjit_assume(i64 %10, i64 1)
  ret i32 %0
}
define i32 @symjit_range(i32 %0, i32 %1, ptr %2) {
  %4 = alloca i32
  call void @__symjit_make_symbolic(ptr %4, i64 4, ptr %2)
  %5 = icmp slt i32 %0, %1
  br i1 %5, label %7, label %6
6:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
7:
  %8 = load i32, ptr %4
  %9 = icmp sge i32 %8, %0
  %10 = icmp slt i32 %8, %1
  %11 = and i1 %9, %10
  %12 = zext i1 %11 to i64
  call void @__symjit_assume(i64 %12, i64 1)
  ret i32 %8
}
define void @symjit_make_symbolic(ptr %0, i64 %1, ptr %2) {
  call void @__symjit_make_symbolic(ptr %0, i64 %1, ptr %2)
  ret void
}
define void @symjit_assume(i64 %0) {
  %2 = icmp ne i64 %0, 0
  %3 = zext i1 %2 to i64
  call void @__symjit_assume(i64 %3, i64 1)
  ret void
}
define void @symjit_fail(ptr %0) {
  call void @__symjit_fail(i64 0, ptr %0)
  unreachable
}
declare void @__symjit_fail(i64, ptr)
define void @symjit_give_up(ptr %0) {
  call void @__symjit_fail(i64 7, ptr %0)
  unreachable
}
define void @symjit_assert(i64 %0) {
  %2 = icmp eq i64 %0, 0
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 0, ptr null)
  unreachable
4:
  ret void
}
define void @klee_make_symbolic(ptr %0, i64 %1, ptr %2) {
  call void @__symjit_make_symbolic(ptr %0, i64 %1, ptr %2)
  ret void
}
define i32 @klee_range(i32 %0, i32 %1, ptr %2) {
  %4 = alloca i32
  call void @__symjit_make_symbolic(ptr %4, i64 4, ptr %2)
  %5 = icmp slt i32 %0, %1
  br i1 %5, label %7, label %6
6:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
7:
  %8 = load i32, ptr %4
  %9 = icmp sge i32 %8, %0
  %10 = icmp slt i32 %8, %1
  %11 = and i1 %9, %10
  %12 = zext i1 %11 to i64
  call void @__symjit_assume(i64 %12, i64 1)
  ret i32 %8
}
define i64 @klee_choose(i64 %0) {
  %2 = alloca i64
  call void @__symjit_make_symbolic(ptr %2, i64 8, ptr @.str)
  %3 = load i64, ptr %2
  %4 = icmp ult i64 %3, %0
  %5 = zext i1 %4 to i64
  call void @__symjit_assume(i64 %5, i64 1)
  %6 = load i64, ptr %2
  ret i64 %6
}
define void @klee_assume(i64 %0) {
  %2 = icmp ne i64 %0, 0
  %3 = zext i1 %2 to i64
  call void @__symjit_assume(i64 %3, i64 1)
  ret void
}
define void @klee_assert(i64 %0) {
  %2 = icmp eq i64 %0, 0
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 0, ptr null)
  unreachable
4:
  ret void
}
define void @klee_assert_fail(ptr %0, ptr %1, i32 %2, ptr %3) {
  call void @__symjit_fail(i64 0, ptr %0)
  unreachable
}
define void @klee_abort() {
  call void @__symjit_fail(i64 1, ptr null)
  unreachable
}
define void @klee_silent_exit(i32 %0) {
  %2 = zext i32 %0 to i64
  call void @__symjit_exit(i64 %2)
  unreachable
}
declare void @__symjit_exit(i64)
define void @klee_report_error(ptr %0, i32 %1, ptr %2, ptr %3) {
  call void @__symjit_fail(i64 0, ptr %2)
  unreachable
}
define i32 @klee_is_symbolic(i64 %0) {
  %2 = alloca i8
  %3 = call i64 @__symjit_is_abstract(i64 %0)
  store i8 0, ptr %2
  %4 = load i32, ptr @__symjit_concrete
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %6, label %7
6:
  call void @__symjit_make_symbolic(ptr %2, i64 1, ptr @.str.1)
  br label %7
7:
  %8 = load i8, ptr %2
  %9 = icmp ult i8 %8, 2
  %10 = zext i1 %9 to i64
  call void @__symjit_assume(i64 %10, i64 1)
  %11 = icmp eq i64 %3, 2
  br i1 %11, label %19, label %12
12:
  %13 = call i64 @__symjit_replaying()
  %14 = icmp eq i64 %13, 0
  br i1 %14, label %15, label %19
15:
  %16 = zext i8 %8 to i64
  %17 = icmp eq i64 %3, %16
  %18 = zext i1 %17 to i64
  call void @__symjit_assume(i64 %18, i64 1)
  br label %19
19:
  %20 = zext i8 %8 to i32
  ret i32 %20
}
declare i64 @__symjit_is_abstract(i64)
declare i64 @__symjit_replaying()
define float @klee_get_valuef(float %0) {
  ret float %0
}
define double @klee_get_valued(double %0) {
  ret double %0
}
define i64 @klee_get_valuel(i64 %0) {
  ret i64 %0
}
define i64 @klee_get_valuell(i64 %0) {
  ret i64 %0
}
define i32 @klee_get_value_i32(i32 %0) {
  ret i32 %0
}
define i64 @klee_get_value_i64(i64 %0) {
  ret i64 %0
}
define void @klee_check_memory_access(ptr %0, i64 %1) {
  %3 = call i64 @__symjit_inspect(i64 0, ptr %0)
  %4 = icmp eq i64 %3, -1
  %5 = icmp ult i64 %3, %1
  %6 = or i1 %4, %5
  br i1 %6, label %7, label %8
7:
  call void @__symjit_fail(i64 2, ptr @.str.2)
  unreachable
8:
  ret void
}
declare i64 @__symjit_inspect(i64, ptr)
define void @klee_prefer_cex(ptr %0, i64 %1) {
  ret void
}
define void @klee_warning(ptr %0) {
  ret void
}
define void @klee_warning_once(ptr %0) {
  ret void
}
define void @klee_print_expr(ptr %0, ...) {
  ret void
}
define void @klee_stack_trace() {
  ret void
}
define void @klee_open_merge() {
  ret void
}
define void @klee_close_merge() {
  ret void
}
