; Generated from rust/panic.c by generate.sh. Do not edit.
%struct.methods = type { ptr, i64, i64, ptr, [2 x ptr] }
%struct.primitive = type { ptr, i8, i8, i8 }
%struct.text = type { i32, i64, [1000 x i8] }
%struct.location = type { ptr, i64, i32, i32 }
%struct.argument = type { ptr, ptr }
@.str = private unnamed_addr constant [2 x i8] c"\C0\00"
@.str.1 = private unnamed_addr constant [33 x i8] c"index out of bounds: the len is \00"
@.str.2 = private unnamed_addr constant [19 x i8] c" but the index is \00"
@.str.3 = private unnamed_addr constant [7 x i8] c"range \00"
@.str.4 = private unnamed_addr constant [3 x i8] c"..\00"
@.str.5 = private unnamed_addr constant [35 x i8] c" is invalid for a slice of length \00"
@.str.6 = private unnamed_addr constant [3 x i8] c": \00"
@.str.7 = private unnamed_addr constant [6 x i8] c" (at \00"
@.str.8 = private unnamed_addr constant [2 x i8] c":\00"
@.str.9 = private unnamed_addr constant [2 x i8] c")\00"
@say_formatted.writer = internal constant %struct.methods { ptr null, i64 1016, i64 8, ptr @__symjit_rust_append, [2 x ptr] [ptr @say_character, ptr @say_formatted] }
@__symjit_rust_write = external constant ptr
@say_number.usize = internal constant %struct.primitive { ptr null, i8 106, i8 0, i8 0 }
@.str.10 = private unnamed_addr constant [3 x i8] c"{}\00"
@.str.11 = private unnamed_addr constant [33 x i8] c"assertion `left == right` failed\00"
@.str.12 = private unnamed_addr constant [33 x i8] c"assertion `left != right` failed\00"
@.str.13 = private unnamed_addr constant [38 x i8] c"assertion `left matches right` failed\00"
@.str.14 = private unnamed_addr constant [10 x i8] c"\0A  left: \00"
@.str.15 = private unnamed_addr constant [10 x i8] c"\0A right: \00"
define void @__symjit_rust_panic(ptr %0, i64 %1, ptr %2) {
  %4 = alloca %struct.text
  %5 = getelementptr inbounds %struct.text, ptr %4, i64 0, i32 1
  store i64 0, ptr %5
  store i32 0, ptr %4
  %6 = call zeroext i1 @__symjit_rust_append(ptr %4, ptr %0, i64 %1)
  call void @finish(ptr %4, ptr %2)
  unreachable
}
declare zeroext i1 @__symjit_rust_append(ptr, ptr, i64)
define internal void @finish(ptr %0, ptr %1) unnamed_addr {
  %3 = icmp eq ptr %1, null
  br i1 %3, label %15, label %4
4:
  call void @say(ptr %0, ptr @.str.7)
  %5 = load ptr, ptr %1
  %6 = getelementptr inbounds %struct.location, ptr %1, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %5, i64 %7)
  call void @say(ptr %0, ptr @.str.8)
  %9 = getelementptr inbounds %struct.location, ptr %1, i64 0, i32 2
  %10 = load i32, ptr %9
  %11 = zext i32 %10 to i64
  call void @say_number(ptr %0, i64 %11)
  call void @say(ptr %0, ptr @.str.8)
  %12 = getelementptr inbounds %struct.location, ptr %1, i64 0, i32 3
  %13 = load i32, ptr %12
  %14 = zext i32 %13 to i64
  call void @say_number(ptr %0, i64 %14)
  call void @say(ptr %0, ptr @.str.9)
  br label %15
15:
  %16 = getelementptr inbounds %struct.text, ptr %0, i64 0, i32 2
  %17 = getelementptr inbounds %struct.text, ptr %0, i64 0, i32 1
  %18 = load i64, ptr %17
  %19 = getelementptr inbounds %struct.text, ptr %0, i64 0, i32 2, i64 %18
  store i8 0, ptr %19
  call void @__symjit_fail(i64 9, ptr %16)
  unreachable
}
define void @__symjit_rust_panic_formatted(ptr %0, ptr %1, ptr %2) {
  %4 = alloca %struct.text
  %5 = getelementptr inbounds %struct.text, ptr %4, i64 0, i32 1
  store i64 0, ptr %5
  store i32 0, ptr %4
  %6 = call zeroext i1 @say_formatted(ptr %4, ptr %0, ptr %1)
  call void @finish(ptr %4, ptr %2)
  unreachable
}
define internal zeroext i1 @say_formatted(ptr %0, ptr %1, ptr %2) {
  %4 = call i64 @__symjit_replaying()
  %5 = icmp eq i64 %4, 0
  br i1 %5, label %13, label %6
6:
  %7 = load ptr, ptr @__symjit_rust_write
  %8 = icmp eq ptr %7, null
  br i1 %8, label %11, label %9
9:
  %10 = call zeroext i1 %7(ptr %0, ptr @say_formatted.writer, ptr %1, ptr %2)
  br label %13
11:
  %12 = call zeroext i1 @__symjit_rust_format(ptr %0, ptr %1, ptr %2)
  br label %13
13:
  %14 = phi i1 [ %10, %9 ], [ false, %11 ], [ false, %3 ]
  ret i1 %14
}
define void @__symjit_rust_panic_payload(ptr %0, ptr %1, ptr %2) {
  %4 = alloca %struct.text
  %5 = alloca %struct.argument
  %6 = getelementptr inbounds %struct.text, ptr %4, i64 0, i32 1
  store i64 0, ptr %6
  store i32 0, ptr %4
  store ptr %0, ptr %5
  %7 = getelementptr inbounds %struct.argument, ptr %5, i64 0, i32 1
  %8 = getelementptr inbounds %struct.methods, ptr %1, i64 0, i32 3
  %9 = load ptr, ptr %8
  store ptr %9, ptr %7
  %10 = call zeroext i1 @say_formatted(ptr %4, ptr @.str, ptr %5)
  call void @finish(ptr %4, ptr %2)
  unreachable
}
define void @__symjit_rust_panic_bounds(i64 %0, i64 %1, ptr %2) {
  %4 = alloca %struct.text
  %5 = getelementptr inbounds %struct.text, ptr %4, i64 0, i32 1
  store i64 0, ptr %5
  store i32 0, ptr %4
  call void @say(ptr %4, ptr @.str.1)
  call void @say_number(ptr %4, i64 %1)
  call void @say(ptr %4, ptr @.str.2)
  call void @say_number(ptr %4, i64 %0)
  call void @finish(ptr %4, ptr %2)
  unreachable
}
define internal void @say(ptr %0, ptr %1) unnamed_addr {
  br label %3
3:
  %4 = phi i64 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %1, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i64 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %1, i64 %4)
  ret void
}
define internal void @say_number(ptr %0, i64 %1) unnamed_addr {
  %3 = alloca i64
  store i64 %1, ptr %3
  %4 = call i64 @__symjit_replaying()
  %5 = icmp eq i64 %4, 0
  br i1 %5, label %8, label %6
6:
  %7 = call zeroext i1 @__symjit_rust_show(ptr %0, ptr %3, ptr @say_number.usize)
  br label %8
8:
  ret void
}
define void @__symjit_rust_panic_range(i64 %0, i64 %1, i64 %2, ptr %3) {
  %5 = alloca %struct.text
  %6 = getelementptr inbounds %struct.text, ptr %5, i64 0, i32 1
  store i64 0, ptr %6
  store i32 0, ptr %5
  call void @say(ptr %5, ptr @.str.3)
  call void @say_number(ptr %5, i64 %0)
  call void @say(ptr %5, ptr @.str.4)
  call void @say_number(ptr %5, i64 %1)
  call void @say(ptr %5, ptr @.str.5)
  call void @say_number(ptr %5, i64 %2)
  call void @finish(ptr %5, ptr %3)
  unreachable
}
define void @__symjit_rust_panic_result(ptr %0, i64 %1, ptr %2, ptr %3, ptr %4) {
  %6 = alloca %struct.text
  %7 = getelementptr inbounds %struct.text, ptr %6, i64 0, i32 1
  store i64 0, ptr %7
  store i32 0, ptr %6
  %8 = call zeroext i1 @__symjit_rust_append(ptr %6, ptr %0, i64 %1)
  call void @say(ptr %6, ptr @.str.6)
  %9 = getelementptr inbounds %struct.methods, ptr %3, i64 0, i32 3
  %10 = load ptr, ptr %9
  %11 = call ptr @__symjit_rust_primitive(ptr %10)
  %12 = call i64 @__symjit_replaying()
  %13 = icmp eq i64 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = call zeroext i1 @__symjit_rust_show(ptr %6, ptr %2, ptr %11)
  br i1 %15, label %17, label %16
16:
  call void @say(ptr %6, ptr @.str.10)
  br label %17
17:
  call void @finish(ptr %6, ptr %4)
  unreachable
}
declare ptr @__symjit_rust_primitive(ptr)
define void @__symjit_rust_panic_comparison(i8 signext %0, i8 zeroext %1, ptr %2, ptr %3, ptr %4, ptr %5, ptr %6) {
  %8 = alloca %struct.primitive
  store ptr null, ptr %8
  %9 = getelementptr inbounds %struct.primitive, ptr %8, i64 0, i32 1
  store i8 %0, ptr %9
  %10 = getelementptr inbounds %struct.primitive, ptr %8, i64 0, i32 2
  store i8 0, ptr %10
  %11 = getelementptr inbounds %struct.primitive, ptr %8, i64 0, i32 3
  store i8 1, ptr %11
  call void @fail_comparison(i8 zeroext %1, ptr %2, ptr %8, ptr %3, ptr %8, ptr %4, ptr %5, ptr %6)
  unreachable
}
define internal void @fail_comparison(i8 zeroext %0, ptr %1, ptr %2, ptr %3, ptr %4, ptr %5, ptr %6, ptr %7) unnamed_addr {
  %9 = alloca %struct.text
  %10 = getelementptr inbounds %struct.text, ptr %9, i64 0, i32 1
  store i64 0, ptr %10
  store i32 0, ptr %9
  %11 = icmp eq i8 %0, 0
  %12 = icmp eq i8 %0, 1
  %13 = select i1 %12, ptr @.str.12, ptr @.str.13
  %14 = select i1 %11, ptr @.str.11, ptr %13
  call void @say(ptr %9, ptr %14)
  %15 = icmp eq ptr %5, null
  br i1 %15, label %18, label %16
16:
  call void @say(ptr %9, ptr @.str.6)
  %17 = call zeroext i1 @say_formatted(ptr %9, ptr %5, ptr %6)
  br label %18
18:
  call void @say(ptr %9, ptr @.str.14)
  %19 = call i64 @__symjit_replaying()
  %20 = icmp eq i64 %19, 0
  br i1 %20, label %24, label %21
21:
  %22 = call zeroext i1 @__symjit_rust_show(ptr %9, ptr %1, ptr %2)
  br i1 %22, label %24, label %23
23:
  call void @say(ptr %9, ptr @.str.10)
  br label %24
24:
  call void @say(ptr %9, ptr @.str.15)
  %25 = call i64 @__symjit_replaying()
  %26 = icmp eq i64 %25, 0
  br i1 %26, label %30, label %27
27:
  %28 = call zeroext i1 @__symjit_rust_show(ptr %9, ptr %3, ptr %4)
  br i1 %28, label %30, label %29
29:
  call void @say(ptr %9, ptr @.str.10)
  br label %30
30:
  call void @finish(ptr %9, ptr %7)
  unreachable
}
define void @__symjit_rust_panic_dyn_comparison(i8 zeroext %0, ptr %1, ptr %2, ptr %3, ptr %4, ptr %5, ptr %6, ptr %7) {
  %9 = getelementptr inbounds %struct.methods, ptr %2, i64 0, i32 3
  %10 = load ptr, ptr %9
  %11 = call ptr @__symjit_rust_primitive(ptr %10)
  %12 = getelementptr inbounds %struct.methods, ptr %4, i64 0, i32 3
  %13 = load ptr, ptr %12
  %14 = call ptr @__symjit_rust_primitive(ptr %13)
  call void @fail_comparison(i8 zeroext %0, ptr %1, ptr %11, ptr %3, ptr %14, ptr %5, ptr %6, ptr %7)
  unreachable
}
declare void @__symjit_fail(i64, ptr)
define internal zeroext i1 @say_character(ptr %0, i32 %1) {
  %3 = alloca [4 x i8]
  %4 = icmp ugt i32 %1, 127
  %5 = zext i1 %4 to i32
  %6 = icmp ugt i32 %1, 2047
  %7 = zext i1 %6 to i32
  %8 = add i32 %5, %7
  %9 = icmp ugt i32 %1, 65535
  %10 = zext i1 %9 to i32
  %11 = add i32 %8, %10
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %19, label %13
13:
  %14 = zext i1 %6 to i64
  %15 = zext i1 %4 to i64
  %16 = add i64 %14, %15
  %17 = zext i1 %9 to i64
  %18 = add i64 %16, %17
  br label %29
19:
  %20 = phi i32 [ %1, %2 ], [ %37, %29 ]
  %21 = icmp eq i32 %11, 0
  %22 = lshr i32 65408, %11
  %23 = select i1 %21, i32 0, i32 %22
  %24 = or i32 %20, %23
  %25 = trunc i32 %24 to i8
  store i8 %25, ptr %3
  %26 = add i32 %11, 1
  %27 = zext i32 %26 to i64
  %28 = call zeroext i1 @__symjit_rust_append(ptr %0, ptr %3, i64 %27)
  ret i1 %28
29:
  %30 = phi i64 [ %18, %13 ], [ %36, %29 ]
  %31 = phi i32 [ %1, %13 ], [ %37, %29 ]
  %32 = trunc i32 %31 to i8
  %33 = and i8 %32, 63
  %34 = or i8 %33, -128
  %35 = getelementptr inbounds [4 x i8], ptr %3, i64 0, i64 %30
  store i8 %34, ptr %35
  %36 = add i64 %30, -1
  %37 = lshr i32 %31, 6
  %38 = and i64 %36, 4294967295
  %39 = icmp eq i64 %38, 0
  br i1 %39, label %19, label %29
}
declare zeroext i1 @__symjit_rust_format(ptr, ptr, ptr)
declare i64 @__symjit_replaying()
declare zeroext i1 @__symjit_rust_show(ptr, ptr, ptr)
