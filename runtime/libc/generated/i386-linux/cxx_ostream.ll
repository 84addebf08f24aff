; Generated from cxx/ostream.c by generate.sh. Do not edit.
%struct.ctype = type { [56 x i8], i8, [256 x i8] }
%struct.ostream = type { ptr, %struct.ios }
%struct.ios = type { ptr, i32, i32, i32, i32, i32, [180 x i8], ptr, i8, i8, ptr, ptr, [2 x ptr] }
%struct.string = type { ptr, i32 }
%struct.buffer_methods = type { [9 x ptr], ptr, ptr, ptr, ptr, ptr }
%struct.sink = type { i32, ptr, i32, i32, i32 }
%struct.anon = type { [4 x i64] }
@table = internal constant [3 x i32] [i32 4, i32 0, i32 0]
@__symjit_ctype = external constant %struct.ctype
@_ZSt4cout = global %struct.ostream { ptr getelementptr (i8, ptr @table, i64 12), %struct.ios { ptr null, i32 6, i32 0, i32 4098, i32 0, i32 0, [180 x i8] zeroinitializer, ptr null, i8 32, i8 1, ptr null, ptr @__symjit_ctype, [2 x ptr] zeroinitializer } }
@_ZSt4cerr = global %struct.ostream { ptr getelementptr (i8, ptr @table, i64 12), %struct.ios { ptr null, i32 6, i32 0, i32 4098, i32 0, i32 0, [180 x i8] zeroinitializer, ptr null, i8 32, i8 1, ptr null, ptr @__symjit_ctype, [2 x ptr] zeroinitializer } }
@_ZSt4clog = global %struct.ostream { ptr getelementptr (i8, ptr @table, i64 12), %struct.ios { ptr null, i32 6, i32 0, i32 4098, i32 0, i32 0, [180 x i8] zeroinitializer, ptr null, i8 32, i8 1, ptr null, ptr @__symjit_ctype, [2 x ptr] zeroinitializer } }
@.str = private unnamed_addr constant [2 x i8] c"\0A\00"
@.str.1 = private unnamed_addr constant [5 x i8] c"true\00"
@.str.2 = private unnamed_addr constant [6 x i8] c"false\00"
@__symjit_concrete = external global i32
@.str.3 = private unnamed_addr constant [1 x i8] zeroinitializer
@__const.put_number.format = private unnamed_addr constant [10 x i8] c"%\00\00\00\00\00\00\00\00\00"
@.str.4 = private unnamed_addr constant [56 x i8] c"writing a number of over 511 characters to a C++ stream\00"
@.str.5 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@.str.6 = private unnamed_addr constant [80 x i8] c"output of C++ or Rust to a standard stream that has been closed or opened again\00"
define ptr @_ZNSolsEb(ptr %0, i1 zeroext %1) {
  %3 = call ptr @put_bool(ptr %0, i1 zeroext %1)
  ret ptr %3
}
define internal ptr @put_bool(ptr %0, i1 zeroext %1) unnamed_addr {
  %3 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %3, label %4, label %8
4:
  %5 = load ptr, ptr %0
  %6 = getelementptr inbounds i32, ptr %5, i32 -3
  %7 = load i32, ptr %6
  br label %8
8:
  %9 = phi i32 [ %7, %4 ], [ 4, %2 ]
  %10 = getelementptr inbounds i8, ptr %0, i32 %9
  %11 = getelementptr inbounds %struct.ios, ptr %10, i32 0, i32 3
  %12 = load i32, ptr %11
  %13 = and i32 %12, 1
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %19, label %15
15:
  %16 = select i1 %1, ptr @.str.1, ptr @.str.2
  %17 = select i1 %1, i32 4, i32 5
  %18 = call ptr @put_field(ptr %0, ptr %16, i32 %17, i32 0)
  br label %22
19:
  %20 = zext i1 %1 to i64
  %21 = call ptr @put_integer(ptr %0, i64 %20, i64 %20, i8 signext 100)
  br label %22
22:
  %23 = phi ptr [ %0, %15 ], [ %21, %19 ]
  ret ptr %23
}
define ptr @_ZNSo9_M_insertIbEERSoT_(ptr %0, i1 zeroext %1) {
  %3 = call ptr @put_bool(ptr %0, i1 zeroext %1)
  ret ptr %3
}
define ptr @_ZNSolsEs(ptr %0, i16 signext %1) {
  %3 = sext i16 %1 to i64
  %4 = zext i16 %1 to i64
  %5 = call ptr @put_integer(ptr %0, i64 %3, i64 %4, i8 signext 100)
  ret ptr %5
}
define internal ptr @put_integer(ptr %0, i64 %1, i64 %2, i8 signext %3) unnamed_addr {
  call void @__symjit_observe(i64 %1)
  %5 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %5, label %6, label %10
6:
  %7 = load ptr, ptr %0
  %8 = getelementptr inbounds i32, ptr %7, i32 -3
  %9 = load i32, ptr %8
  br label %10
10:
  %11 = phi i32 [ %9, %6 ], [ 4, %4 ]
  %12 = getelementptr inbounds i8, ptr %0, i32 %11
  %13 = getelementptr inbounds %struct.ios, ptr %12, i32 0, i32 3
  %14 = load i32, ptr %13
  %15 = and i32 %14, 8
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %32
17:
  %18 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %18, label %19, label %23
19:
  %20 = load ptr, ptr %0
  %21 = getelementptr inbounds i32, ptr %20, i32 -3
  %22 = load i32, ptr %21
  br label %23
23:
  %24 = phi i32 [ %22, %19 ], [ 4, %17 ]
  %25 = getelementptr inbounds i8, ptr %0, i32 %24
  %26 = getelementptr inbounds %struct.ios, ptr %25, i32 0, i32 3
  %27 = load i32, ptr %26
  %28 = and i32 %27, 64
  %29 = icmp eq i32 %28, 0
  %30 = zext i8 %3 to i32
  %31 = select i1 %29, i32 %30, i32 111
  br label %32
32:
  %33 = phi i32 [ %31, %23 ], [ 120, %10 ]
  %34 = icmp eq i32 %33, 100
  %35 = select i1 %34, i64 %1, i64 %2
  %36 = call ptr (ptr, i32, i32, ...) @put_number(ptr %0, i32 512, i32 %33, i32 -1, i64 %35)
  ret ptr %36
}
define ptr @_ZNSo9_M_insertIsEERSoT_(ptr %0, i16 signext %1) {
  %3 = sext i16 %1 to i64
  %4 = zext i16 %1 to i64
  %5 = call ptr @put_integer(ptr %0, i64 %3, i64 %4, i8 signext 100)
  ret ptr %5
}
define ptr @_ZNSolsEt(ptr %0, i16 zeroext %1) {
  %3 = zext i16 %1 to i64
  %4 = call ptr @put_integer(ptr %0, i64 %3, i64 %3, i8 signext 117)
  ret ptr %4
}
define ptr @_ZNSo9_M_insertItEERSoT_(ptr %0, i16 zeroext %1) {
  %3 = zext i16 %1 to i64
  %4 = call ptr @put_integer(ptr %0, i64 %3, i64 %3, i8 signext 117)
  ret ptr %4
}
define ptr @_ZNSolsEi(ptr %0, i32 %1) {
  %3 = sext i32 %1 to i64
  %4 = zext i32 %1 to i64
  %5 = call ptr @put_integer(ptr %0, i64 %3, i64 %4, i8 signext 100)
  ret ptr %5
}
define ptr @_ZNSo9_M_insertIiEERSoT_(ptr %0, i32 %1) {
  %3 = sext i32 %1 to i64
  %4 = zext i32 %1 to i64
  %5 = call ptr @put_integer(ptr %0, i64 %3, i64 %4, i8 signext 100)
  ret ptr %5
}
define ptr @_ZNSolsEj(ptr %0, i32 %1) {
  %3 = zext i32 %1 to i64
  %4 = call ptr @put_integer(ptr %0, i64 %3, i64 %3, i8 signext 117)
  ret ptr %4
}
define ptr @_ZNSo9_M_insertIjEERSoT_(ptr %0, i32 %1) {
  %3 = zext i32 %1 to i64
  %4 = call ptr @put_integer(ptr %0, i64 %3, i64 %3, i8 signext 117)
  ret ptr %4
}
define ptr @_ZNSolsEl(ptr %0, i32 %1) {
  %3 = sext i32 %1 to i64
  %4 = zext i32 %1 to i64
  %5 = call ptr @put_integer(ptr %0, i64 %3, i64 %4, i8 signext 100)
  ret ptr %5
}
define ptr @_ZNSo9_M_insertIlEERSoT_(ptr %0, i32 %1) {
  %3 = sext i32 %1 to i64
  %4 = zext i32 %1 to i64
  %5 = call ptr @put_integer(ptr %0, i64 %3, i64 %4, i8 signext 100)
  ret ptr %5
}
define ptr @_ZNSolsEm(ptr %0, i32 %1) {
  %3 = zext i32 %1 to i64
  %4 = call ptr @put_integer(ptr %0, i64 %3, i64 %3, i8 signext 117)
  ret ptr %4
}
define ptr @_ZNSo9_M_insertImEERSoT_(ptr %0, i32 %1) {
  %3 = zext i32 %1 to i64
  %4 = call ptr @put_integer(ptr %0, i64 %3, i64 %3, i8 signext 117)
  ret ptr %4
}
define ptr @_ZNSolsEx(ptr %0, i64 %1) {
  %3 = call ptr @put_integer(ptr %0, i64 %1, i64 %1, i8 signext 100)
  ret ptr %3
}
define ptr @_ZNSo9_M_insertIxEERSoT_(ptr %0, i64 %1) {
  %3 = call ptr @put_integer(ptr %0, i64 %1, i64 %1, i8 signext 100)
  ret ptr %3
}
define ptr @_ZNSolsEy(ptr %0, i64 %1) {
  %3 = call ptr @put_integer(ptr %0, i64 %1, i64 %1, i8 signext 117)
  ret ptr %3
}
define ptr @_ZNSo9_M_insertIyEERSoT_(ptr %0, i64 %1) {
  %3 = call ptr @put_integer(ptr %0, i64 %1, i64 %1, i8 signext 117)
  ret ptr %3
}
define ptr @_ZNSolsEf(ptr %0, float %1) {
  %3 = fpext float %1 to double
  %4 = call ptr @put_double(ptr %0, double %3)
  ret ptr %4
}
define internal ptr @put_double(ptr %0, double %1) unnamed_addr {
  %3 = bitcast double %1 to i64
  call void @__symjit_observe(i64 %3)
  %4 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %4, label %5, label %9
5:
  %6 = load ptr, ptr %0
  %7 = getelementptr inbounds i32, ptr %6, i32 -3
  %8 = load i32, ptr %7
  br label %9
9:
  %10 = phi i32 [ %8, %5 ], [ 4, %2 ]
  %11 = getelementptr inbounds i8, ptr %0, i32 %10
  %12 = getelementptr inbounds %struct.ios, ptr %11, i32 0, i32 3
  %13 = load i32, ptr %12
  %14 = and i32 %13, 260
  switch i32 %14, label %15 [
  i32 4, label %19
  i32 256, label %18
  ]
15:
  %16 = icmp eq i32 %14, 0
  %17 = select i1 %16, i32 103, i32 97
  br label %19
18:
  br label %19
19:
  %20 = phi i32 [ 102, %9 ], [ %17, %15 ], [ 101, %18 ]
  %21 = icmp eq i32 %20, 97
  br i1 %21, label %33, label %22
22:
  %23 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %23, label %24, label %28
24:
  %25 = load ptr, ptr %0
  %26 = getelementptr inbounds i32, ptr %25, i32 -3
  %27 = load i32, ptr %26
  br label %28
28:
  %29 = phi i32 [ %27, %24 ], [ 4, %22 ]
  %30 = getelementptr inbounds i8, ptr %0, i32 %29
  %31 = getelementptr inbounds %struct.ios, ptr %30, i32 0, i32 1
  %32 = load i32, ptr %31
  br label %33
33:
  %34 = phi i32 [ %32, %28 ], [ -1, %19 ]
  %35 = call ptr (ptr, i32, i32, ...) @put_number(ptr %0, i32 1024, i32 %20, i32 %34, double %1)
  ret ptr %35
}
define ptr @_ZNSo9_M_insertIfEERSoT_(ptr %0, float %1) {
  %3 = fpext float %1 to double
  %4 = call ptr @put_double(ptr %0, double %3)
  ret ptr %4
}
define ptr @_ZNSolsEd(ptr %0, double %1) {
  %3 = call ptr @put_double(ptr %0, double %1)
  ret ptr %3
}
define ptr @_ZNSo9_M_insertIdEERSoT_(ptr %0, double %1) {
  %3 = call ptr @put_double(ptr %0, double %1)
  ret ptr %3
}
define ptr @_ZNSolsEPKv(ptr %0, ptr %1) {
  %3 = call ptr @put_pointer(ptr %0, ptr %1)
  ret ptr %3
}
define internal ptr @put_pointer(ptr %0, ptr %1) unnamed_addr {
  %3 = ptrtoint ptr %1 to i32
  %4 = zext i32 %3 to i64
  call void @__symjit_observe(i64 %4)
  %5 = call ptr (ptr, i32, i32, ...) @put_number(ptr %0, i32 -1, i32 120, i32 -1, ptr %1)
  ret ptr %5
}
define ptr @_ZNSo9_M_insertIPKvEERSoT_(ptr %0, ptr %1) {
  %3 = call ptr @put_pointer(ptr %0, ptr %1)
  ret ptr %3
}
define ptr @_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_c(ptr %0, i8 signext %1) {
  %3 = alloca i8
  store i8 %1, ptr %3
  %4 = call ptr @put_field(ptr %0, ptr %3, i32 1, i32 0)
  ret ptr %0
}
define internal ptr @put_field(ptr %0, ptr %1, i32 %2, i32 %3) unnamed_addr {
  %5 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %5, label %6, label %10
6:
  %7 = load ptr, ptr %0
  %8 = getelementptr inbounds i32, ptr %7, i32 -3
  %9 = load i32, ptr %8
  br label %10
10:
  %11 = phi i32 [ %9, %6 ], [ 4, %4 ]
  %12 = getelementptr inbounds i8, ptr %0, i32 %11
  %13 = getelementptr inbounds %struct.ios, ptr %12, i32 0, i32 3
  %14 = load i32, ptr %13
  %15 = and i32 %14, 32
  %16 = icmp eq i32 %15, 0
  br i1 %16, label %17, label %31
17:
  %18 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %18, label %19, label %23
19:
  %20 = load ptr, ptr %0
  %21 = getelementptr inbounds i32, ptr %20, i32 -3
  %22 = load i32, ptr %21
  br label %23
23:
  %24 = phi i32 [ %22, %19 ], [ 4, %17 ]
  %25 = getelementptr inbounds i8, ptr %0, i32 %24
  %26 = getelementptr inbounds %struct.ios, ptr %25, i32 0, i32 3
  %27 = load i32, ptr %26
  %28 = and i32 %27, 16
  %29 = icmp eq i32 %28, 0
  %30 = select i1 %29, i32 0, i32 %3
  br label %31
31:
  %32 = phi i32 [ %30, %23 ], [ %2, %10 ]
  %33 = call ptr @put(ptr %0, ptr %1, i32 %32)
  br label %34
34:
  %35 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %35, label %36, label %40
36:
  %37 = load ptr, ptr %0
  %38 = getelementptr inbounds i32, ptr %37, i32 -3
  %39 = load i32, ptr %38
  br label %40
40:
  %41 = phi i32 [ %39, %36 ], [ 4, %34 ]
  %42 = getelementptr inbounds i8, ptr %0, i32 %41
  %43 = getelementptr inbounds %struct.ios, ptr %42, i32 0, i32 2
  %44 = load i32, ptr %43
  %45 = icmp sgt i32 %44, %2
  %46 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %45, label %47, label %68
47:
  br i1 %46, label %48, label %52
48:
  %49 = load ptr, ptr %0
  %50 = getelementptr inbounds i32, ptr %49, i32 -3
  %51 = load i32, ptr %50
  br label %52
52:
  %53 = phi i32 [ %51, %48 ], [ 4, %47 ]
  %54 = getelementptr inbounds i8, ptr %0, i32 %53
  %55 = getelementptr inbounds %struct.ios, ptr %54, i32 0, i32 8
  %56 = call ptr @put(ptr %0, ptr %55, i32 1)
  %57 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %57, label %58, label %62
58:
  %59 = load ptr, ptr %0
  %60 = getelementptr inbounds i32, ptr %59, i32 -3
  %61 = load i32, ptr %60
  br label %62
62:
  %63 = phi i32 [ %61, %58 ], [ 4, %52 ]
  %64 = getelementptr inbounds i8, ptr %0, i32 %63
  %65 = getelementptr inbounds %struct.ios, ptr %64, i32 0, i32 2
  %66 = load i32, ptr %65
  %67 = add i32 %66, -1
  store i32 %67, ptr %65
  br label %34
68:
  br i1 %46, label %69, label %73
69:
  %70 = load ptr, ptr %0
  %71 = getelementptr inbounds i32, ptr %70, i32 -3
  %72 = load i32, ptr %71
  br label %73
73:
  %74 = phi i32 [ %72, %69 ], [ 4, %68 ]
  %75 = getelementptr inbounds i8, ptr %0, i32 %74
  %76 = getelementptr inbounds %struct.ios, ptr %75, i32 0, i32 2
  store i32 0, ptr %76
  %77 = getelementptr inbounds i8, ptr %1, i32 %32
  %78 = sub i32 %2, %32
  %79 = call ptr @put(ptr %0, ptr %77, i32 %78)
  ret ptr %0
}
define ptr @_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_a(ptr %0, i8 signext %1) {
  %3 = alloca i8
  store i8 %1, ptr %3
  %4 = call ptr @put_field(ptr %0, ptr %3, i32 1, i32 0)
  ret ptr %0
}
define ptr @_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_h(ptr %0, i8 signext %1) {
  %3 = alloca i8
  store i8 %1, ptr %3
  %4 = call ptr @put_field(ptr %0, ptr %3, i32 1, i32 0)
  ret ptr %0
}
define ptr @_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_PKc(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i32 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %1, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = call ptr @put_field(ptr %0, ptr %1, i32 %4, i32 0)
  ret ptr %0
}
define ptr @_ZStlsIcSt11char_traitsIcESaIcEERSt13basic_ostreamIT_T0_ES7_RKNSt7__cxx1112basic_stringIS4_S5_T1_EE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %struct.string, ptr %1, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @put_field(ptr %0, ptr %3, i32 %5, i32 0)
  ret ptr %0
}
define ptr @_ZSt16__ostream_insertIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_PKS3_i(ptr %0, ptr %1, i32 %2) {
  %4 = call ptr @put_field(ptr %0, ptr %1, i32 %2, i32 0)
  ret ptr %0
}
define ptr @_ZNSo3putEc(ptr %0, i8 signext %1) {
  %3 = alloca i8
  store i8 %1, ptr %3
  %4 = call ptr @put(ptr %0, ptr %3, i32 1)
  ret ptr %0
}
define internal ptr @put(ptr %0, ptr %1, i32 %2) unnamed_addr {
  %4 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %4, label %5, label %9
5:
  %6 = load ptr, ptr %0
  %7 = getelementptr inbounds i32, ptr %6, i32 -3
  %8 = load i32, ptr %7
  br label %9
9:
  %10 = phi i32 [ %8, %5 ], [ 4, %3 ]
  %11 = getelementptr inbounds i8, ptr %0, i32 %10
  %12 = getelementptr inbounds %struct.ios, ptr %11, i32 0, i32 5
  %13 = load i32, ptr %12
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %15, label %61
15:
  %16 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %16, label %17, label %21
17:
  %18 = load ptr, ptr %0
  %19 = getelementptr inbounds i32, ptr %18, i32 -3
  %20 = load i32, ptr %19
  br label %21
21:
  %22 = phi i32 [ %20, %17 ], [ 4, %15 ]
  %23 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %23, label %24, label %28
24:
  %25 = getelementptr inbounds i8, ptr %0, i32 %22
  %26 = getelementptr inbounds %struct.ios, ptr %25, i32 0, i32 10
  %27 = load ptr, ptr %26
  br label %28
28:
  %29 = phi ptr [ %27, %24 ], [ null, %21 ]
  %30 = icmp eq ptr %29, null
  br i1 %30, label %31, label %41
31:
  %32 = icmp eq ptr %0, @_ZSt4cout
  %33 = select i1 %32, i32 1, i32 2
  %34 = call zeroext i1 @__symjit_has_files()
  br i1 %34, label %35, label %38
35:
  %36 = call zeroext i1 @__symjit_is_redirected(i32 %33)
  br i1 %36, label %37, label %38
37:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
38:
  %39 = zext i32 %33 to i64
  %40 = zext i32 %2 to i64
  call void @__symjit_write(i64 %39, ptr %1, i64 %40)
  br label %61
41:
  %42 = icmp eq i32 %2, 0
  br i1 %42, label %61, label %43
43:
  %44 = load ptr, ptr %29
  %45 = getelementptr inbounds %struct.buffer_methods, ptr %44, i32 0, i32 4
  %46 = load ptr, ptr %45
  %47 = call i32 %46(ptr %29, ptr %1, i32 %2)
  %48 = icmp eq i32 %47, %2
  br i1 %48, label %61, label %49
49:
  %50 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %50, label %51, label %55
51:
  %52 = load ptr, ptr %0
  %53 = getelementptr inbounds i32, ptr %52, i32 -3
  %54 = load i32, ptr %53
  br label %55
55:
  %56 = phi i32 [ %54, %51 ], [ 4, %49 ]
  %57 = getelementptr inbounds i8, ptr %0, i32 %56
  %58 = getelementptr inbounds %struct.ios, ptr %57, i32 0, i32 5
  %59 = load i32, ptr %58
  %60 = or i32 %59, 1
  store i32 %60, ptr %58
  br label %61
61:
  ret ptr %0
}
define ptr @_ZNSo5writeEPKci(ptr %0, ptr %1, i32 %2) {
  %4 = call ptr @put(ptr %0, ptr %1, i32 %2)
  ret ptr %0
}
define ptr @_ZNSo5flushEv(ptr %0) {
  ret ptr %0
}
define ptr @_ZSt4endlIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_(ptr %0) {
  %2 = call ptr @put(ptr %0, ptr @.str, i32 1)
  ret ptr %0
}
define ptr @_ZSt5flushIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_(ptr %0) {
  ret ptr %0
}
define ptr @_ZNSolsEPFRSoS_E(ptr %0, ptr %1) {
  %3 = call ptr %1(ptr %0)
  ret ptr %3
}
define ptr @_ZNSolsEPFRSt8ios_baseS0_E(ptr %0, ptr %1) {
  %3 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %3, label %4, label %8
4:
  %5 = load ptr, ptr %0
  %6 = getelementptr inbounds i32, ptr %5, i32 -3
  %7 = load i32, ptr %6
  br label %8
8:
  %9 = phi i32 [ %7, %4 ], [ 4, %2 ]
  %10 = getelementptr inbounds i8, ptr %0, i32 %9
  %11 = call ptr %1(ptr %10)
  ret ptr %0
}
define ptr @_ZStlsIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_St5_Setw(ptr %0, i32 %1) {
  %3 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %3, label %4, label %8
4:
  %5 = load ptr, ptr %0
  %6 = getelementptr inbounds i32, ptr %5, i32 -3
  %7 = load i32, ptr %6
  br label %8
8:
  %9 = phi i32 [ %7, %4 ], [ 4, %2 ]
  %10 = getelementptr inbounds i8, ptr %0, i32 %9
  %11 = getelementptr inbounds %struct.ios, ptr %10, i32 0, i32 2
  store i32 %1, ptr %11
  ret ptr %0
}
define ptr @_ZStlsIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_St13_Setprecision(ptr %0, i32 %1) {
  %3 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %3, label %4, label %8
4:
  %5 = load ptr, ptr %0
  %6 = getelementptr inbounds i32, ptr %5, i32 -3
  %7 = load i32, ptr %6
  br label %8
8:
  %9 = phi i32 [ %7, %4 ], [ 4, %2 ]
  %10 = getelementptr inbounds i8, ptr %0, i32 %9
  %11 = getelementptr inbounds %struct.ios, ptr %10, i32 0, i32 1
  store i32 %1, ptr %11
  ret ptr %0
}
define ptr @_ZStlsIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_St8_SetfillIS3_E(ptr %0, i8 signext %1) {
  %3 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %3, label %4, label %8
4:
  %5 = load ptr, ptr %0
  %6 = getelementptr inbounds i32, ptr %5, i32 -3
  %7 = load i32, ptr %6
  br label %8
8:
  %9 = phi i32 [ %7, %4 ], [ 4, %2 ]
  %10 = getelementptr inbounds i8, ptr %0, i32 %9
  %11 = getelementptr inbounds %struct.ios, ptr %10, i32 0, i32 8
  store i8 %1, ptr %11
  ret ptr %0
}
declare void @__symjit_observe(i64)
define internal ptr @put_number(ptr %0, i32 %1, i32 %2, ...) unnamed_addr {
  %4 = alloca %struct.sink
  %5 = alloca [10 x i8]
  %6 = alloca [512 x i8]
  %7 = alloca [1 x %struct.anon]
  %8 = load i32, ptr @__symjit_concrete
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %10, label %26
10:
  %11 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %11, label %12, label %16
12:
  %13 = load ptr, ptr %0
  %14 = getelementptr inbounds i32, ptr %13, i32 -3
  %15 = load i32, ptr %14
  br label %16
16:
  %17 = phi i32 [ %15, %12 ], [ 4, %10 ]
  %18 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %18, label %19, label %24
19:
  %20 = getelementptr inbounds i8, ptr %0, i32 %17
  %21 = getelementptr inbounds %struct.ios, ptr %20, i32 0, i32 10
  %22 = load ptr, ptr %21
  %23 = icmp eq ptr %22, null
  br i1 %23, label %24, label %26
24:
  %25 = call ptr @put_field(ptr %0, ptr @.str.3, i32 0, i32 0)
  br label %100
26:
  %27 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %27, label %28, label %32
28:
  %29 = load ptr, ptr %0
  %30 = getelementptr inbounds i32, ptr %29, i32 -3
  %31 = load i32, ptr %30
  br label %32
32:
  %33 = phi i32 [ %31, %28 ], [ 4, %26 ]
  %34 = getelementptr inbounds i8, ptr %0, i32 %33
  %35 = getelementptr inbounds %struct.ios, ptr %34, i32 0, i32 3
  %36 = load i32, ptr %35
  %37 = and i32 %36, 16384
  %38 = icmp ne i32 %37, 0
  %39 = icmp ne i32 %2, 100
  %40 = and i1 %39, %38
  %41 = icmp ne i32 %2, 117
  %42 = and i1 %41, %40
  %43 = icmp ne i32 %2, 111
  %44 = and i1 %43, %42
  %45 = icmp ne i32 %2, 102
  %46 = and i1 %45, %44
  %47 = xor i32 %2, 32
  %48 = select i1 %46, i32 %47, i32 %2
  call void @llvm.memcpy.p0.p0.i32(ptr %5, ptr @__const.put_number.format, i32 10, i1 false)
  %49 = getelementptr inbounds i8, ptr %5, i32 1
  %50 = and i32 %36, 2048
  %51 = icmp eq i32 %50, 0
  br i1 %51, label %54, label %52
52:
  %53 = getelementptr inbounds i8, ptr %5, i32 2
  store i8 43, ptr %49
  br label %54
54:
  %55 = phi ptr [ %53, %52 ], [ %49, %32 ]
  %56 = and i32 %36, %1
  %57 = icmp eq i32 %56, 0
  br i1 %57, label %60, label %58
58:
  %59 = getelementptr inbounds i8, ptr %55, i32 1
  store i8 35, ptr %55
  br label %60
60:
  %61 = phi ptr [ %59, %58 ], [ %55, %54 ]
  %62 = getelementptr inbounds i8, ptr %61, i32 1
  store i8 46, ptr %61
  %63 = getelementptr inbounds i8, ptr %61, i32 2
  store i8 42, ptr %62
  %64 = getelementptr inbounds i8, ptr %61, i32 3
  store i8 108, ptr %63
  %65 = icmp eq i32 %1, 512
  br i1 %65, label %66, label %68
66:
  %67 = getelementptr inbounds i8, ptr %61, i32 4
  store i8 108, ptr %64
  br label %68
68:
  %69 = phi ptr [ %67, %66 ], [ %64, %60 ]
  %70 = trunc i32 %48 to i8
  store i8 %70, ptr %69
  call void @llvm.va_start(ptr %7)
  store i32 -1, ptr %4
  %71 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 1
  store ptr %6, ptr %71
  %72 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 2
  store i32 511, ptr %72
  %73 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 3
  store i32 0, ptr %73
  %74 = getelementptr inbounds %struct.sink, ptr %4, i32 0, i32 4
  store i32 -1, ptr %74
  %75 = call i32 @__symjit_format(ptr %4, ptr %5, ptr %7)
  %76 = load i32, ptr %73
  %77 = load i32, ptr %72
  %78 = call i32 @llvm.umin.i32(i32 %76, i32 %77)
  %79 = load i32, ptr %74
  %80 = icmp ult i32 %78, %79
  br i1 %80, label %82, label %81
81:
  call void @__symjit_fail(i64 2, ptr @.str.5)
  unreachable
82:
  %83 = getelementptr inbounds i8, ptr %6, i32 %78
  store i8 0, ptr %83
  call void @llvm.va_end(ptr %7)
  %84 = icmp ugt i32 %75, 511
  br i1 %84, label %85, label %86
85:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
86:
  %87 = and i32 %36, 16
  %88 = icmp eq i32 %87, 0
  br i1 %88, label %97, label %89
89:
  %90 = load i8, ptr %6
  switch i8 %90, label %91 [
  i8 45, label %97
  i8 43, label %97
  ]
91:
  %92 = getelementptr inbounds [512 x i8], ptr %6, i32 0, i32 1
  %93 = load i8, ptr %92
  %94 = and i8 %93, -33
  %95 = icmp eq i8 %94, 88
  %96 = select i1 %95, i32 2, i32 0
  br label %97
97:
  %98 = phi i32 [ 0, %86 ], [ %96, %91 ], [ 1, %89 ], [ 1, %89 ]
  %99 = call ptr @put_field(ptr %0, ptr %6, i32 %75, i32 %98)
  br label %100
100:
  ret ptr %0
}
declare void @llvm.memcpy.p0.p0.i32(ptr, ptr, i32, i1)
declare void @llvm.va_start(ptr)
declare void @llvm.va_end(ptr)
declare zeroext i1 @__symjit_has_stream_buffers()
declare i32 @__symjit_format(ptr, ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_is_redirected(i32)
declare void @__symjit_write(i64, ptr, i64)
declare i32 @llvm.umin.i32(i32, i32)
