; Generated from cxx/ostream.c by generate.sh. Do not edit.
%struct.ctype = type { [56 x i8], i8, [256 x i8] }
%struct.ostream = type { ptr, %struct.ios }
%struct.ios = type { ptr, i64, i64, i32, i32, i32, [180 x i8], ptr, i8, i8, ptr, ptr, [2 x ptr] }
%struct.string = type { ptr, i64 }
%struct.sink = type { i32, ptr, i64, i64, i64 }
%struct.anon = type { [4 x i64] }
@table = internal constant [3 x i64] [i64 8, i64 0, i64 0]
@__symjit_ctype = external constant %struct.ctype
@_ZSt4cout = global %struct.ostream { ptr getelementptr (i8, ptr @table, i64 24), %struct.ios { ptr null, i64 6, i64 0, i32 4098, i32 0, i32 0, [180 x i8] zeroinitializer, ptr null, i8 32, i8 1, ptr null, ptr @__symjit_ctype, [2 x ptr] zeroinitializer } }
@_ZSt4cerr = global %struct.ostream { ptr getelementptr (i8, ptr @table, i64 24), %struct.ios { ptr null, i64 6, i64 0, i32 4098, i32 0, i32 0, [180 x i8] zeroinitializer, ptr null, i8 32, i8 1, ptr null, ptr @__symjit_ctype, [2 x ptr] zeroinitializer } }
@_ZSt4clog = global %struct.ostream { ptr getelementptr (i8, ptr @table, i64 24), %struct.ios { ptr null, i64 6, i64 0, i32 4098, i32 0, i32 0, [180 x i8] zeroinitializer, ptr null, i8 32, i8 1, ptr null, ptr @__symjit_ctype, [2 x ptr] zeroinitializer } }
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
  %3 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 3
  %4 = load i32, ptr %3
  %5 = and i32 %4, 1
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %11, label %7
7:
  %8 = select i1 %1, ptr @.str.1, ptr @.str.2
  %9 = select i1 %1, i64 4, i64 5
  %10 = call ptr @put_field(ptr %0, ptr %8, i64 %9, i64 0)
  br label %14
11:
  %12 = zext i1 %1 to i64
  %13 = call ptr @put_integer(ptr %0, i64 %12, i64 %12, i8 signext 100)
  br label %14
14:
  %15 = phi ptr [ %0, %7 ], [ %13, %11 ]
  ret ptr %15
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
  %5 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 3
  %6 = load i32, ptr %5
  %7 = and i32 %6, 8
  %8 = icmp eq i32 %7, 0
  %9 = and i32 %6, 64
  %10 = icmp eq i32 %9, 0
  %11 = zext i8 %3 to i32
  %12 = select i1 %10, i32 %11, i32 111
  %13 = select i1 %8, i32 %12, i32 120
  %14 = icmp eq i32 %13, 100
  %15 = select i1 %14, i64 %1, i64 %2
  %16 = call ptr (ptr, i32, i32, ...) @put_number(ptr %0, i32 512, i32 %13, i32 -1, i64 %15)
  ret ptr %16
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
define ptr @_ZNSolsEl(ptr %0, i64 %1) {
  %3 = call ptr @put_integer(ptr %0, i64 %1, i64 %1, i8 signext 100)
  ret ptr %3
}
define ptr @_ZNSo9_M_insertIlEERSoT_(ptr %0, i64 %1) {
  %3 = call ptr @put_integer(ptr %0, i64 %1, i64 %1, i8 signext 100)
  ret ptr %3
}
define ptr @_ZNSolsEm(ptr %0, i64 %1) {
  %3 = call ptr @put_integer(ptr %0, i64 %1, i64 %1, i8 signext 117)
  ret ptr %3
}
define ptr @_ZNSo9_M_insertImEERSoT_(ptr %0, i64 %1) {
  %3 = call ptr @put_integer(ptr %0, i64 %1, i64 %1, i8 signext 117)
  ret ptr %3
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
  %4 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 3
  %5 = load i32, ptr %4
  %6 = and i32 %5, 260
  switch i32 %6, label %7 [
  i32 4, label %11
  i32 256, label %10
  ]
7:
  %8 = icmp eq i32 %6, 0
  %9 = select i1 %8, i32 103, i32 97
  br label %11
10:
  br label %11
11:
  %12 = phi i32 [ 102, %2 ], [ %9, %7 ], [ 101, %10 ]
  %13 = icmp eq i32 %12, 97
  br i1 %13, label %18, label %14
14:
  %15 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 1
  %16 = load i64, ptr %15
  %17 = trunc i64 %16 to i32
  br label %18
18:
  %19 = phi i32 [ %17, %14 ], [ -1, %11 ]
  %20 = call ptr (ptr, i32, i32, ...) @put_number(ptr %0, i32 1024, i32 %12, i32 %19, double %1)
  ret ptr %20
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
  %3 = ptrtoint ptr %1 to i64
  call void @__symjit_observe(i64 %3)
  %4 = call ptr (ptr, i32, i32, ...) @put_number(ptr %0, i32 -1, i32 120, i32 -1, ptr %1)
  ret ptr %4
}
define ptr @_ZNSo9_M_insertIPKvEERSoT_(ptr %0, ptr %1) {
  %3 = call ptr @put_pointer(ptr %0, ptr %1)
  ret ptr %3
}
define ptr @_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_c(ptr %0, i8 signext %1) {
  %3 = alloca i8
  store i8 %1, ptr %3
  %4 = call ptr @put_field(ptr %0, ptr %3, i64 1, i64 0)
  ret ptr %0
}
define internal ptr @put_field(ptr %0, ptr %1, i64 %2, i64 %3) unnamed_addr {
  %5 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 3
  %6 = load i32, ptr %5
  %7 = and i32 %6, 32
  %8 = icmp eq i32 %7, 0
  %9 = and i32 %6, 16
  %10 = icmp eq i32 %9, 0
  %11 = select i1 %10, i64 0, i64 %3
  %12 = select i1 %8, i64 %11, i64 %2
  %13 = call ptr @put(ptr %0, ptr %1, i64 %12)
  %14 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 2
  %15 = load i64, ptr %14
  %16 = icmp sgt i64 %15, %2
  br i1 %16, label %17, label %24
17:
  %18 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 8
  br label %19
19:
  %20 = call ptr @put(ptr %0, ptr %18, i64 1)
  %21 = load i64, ptr %14
  %22 = add i64 %21, -1
  store i64 %22, ptr %14
  %23 = icmp sgt i64 %22, %2
  br i1 %23, label %19, label %24
24:
  store i64 0, ptr %14
  %25 = getelementptr inbounds i8, ptr %1, i64 %12
  %26 = sub i64 %2, %12
  %27 = call ptr @put(ptr %0, ptr %25, i64 %26)
  ret ptr %0
}
define ptr @_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_a(ptr %0, i8 signext %1) {
  %3 = alloca i8
  store i8 %1, ptr %3
  %4 = call ptr @put_field(ptr %0, ptr %3, i64 1, i64 0)
  ret ptr %0
}
define ptr @_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_h(ptr %0, i8 signext %1) {
  %3 = alloca i8
  store i8 %1, ptr %3
  %4 = call ptr @put_field(ptr %0, ptr %3, i64 1, i64 0)
  ret ptr %0
}
define ptr @_ZStlsISt11char_traitsIcEERSt13basic_ostreamIcT_ES5_PKc(ptr %0, ptr %1) {
  br label %3
3:
  %4 = phi i64 [ 0, %2 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %1, i64 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i64 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = call ptr @put_field(ptr %0, ptr %1, i64 %4, i64 0)
  ret ptr %0
}
define ptr @_ZStlsIcSt11char_traitsIcESaIcEERSt13basic_ostreamIT_T0_ES7_RKNSt7__cxx1112basic_stringIS4_S5_T1_EE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @put_field(ptr %0, ptr %3, i64 %5, i64 0)
  ret ptr %0
}
define ptr @_ZSt16__ostream_insertIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_PKS3_l(ptr %0, ptr %1, i64 %2) {
  %4 = call ptr @put_field(ptr %0, ptr %1, i64 %2, i64 0)
  ret ptr %0
}
define ptr @_ZNSo3putEc(ptr %0, i8 signext %1) {
  %3 = alloca i8
  store i8 %1, ptr %3
  %4 = call ptr @put(ptr %0, ptr %3, i64 1)
  ret ptr %0
}
define internal ptr @put(ptr %0, ptr %1, i64 %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 5
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %16
7:
  %8 = icmp eq ptr %0, @_ZSt4cout
  %9 = select i1 %8, i32 1, i32 2
  %10 = call zeroext i1 @__symjit_has_files()
  br i1 %10, label %11, label %14
11:
  %12 = call zeroext i1 @__symjit_is_redirected(i32 %9)
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
14:
  %15 = zext i32 %9 to i64
  call void @__symjit_write(i64 %15, ptr %1, i64 %2)
  br label %16
16:
  ret ptr %0
}
define ptr @_ZNSo5writeEPKcl(ptr %0, ptr %1, i64 %2) {
  %4 = call ptr @put(ptr %0, ptr %1, i64 %2)
  ret ptr %0
}
define ptr @_ZNSo5flushEv(ptr %0) {
  ret ptr %0
}
define ptr @_ZSt4endlIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_(ptr %0) {
  %2 = call ptr @put(ptr %0, ptr @.str, i64 1)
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
  %3 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1
  %4 = call ptr %1(ptr %3)
  ret ptr %0
}
define ptr @_ZStlsIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_St5_Setw(ptr %0, i32 %1) {
  %3 = sext i32 %1 to i64
  %4 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 2
  store i64 %3, ptr %4
  ret ptr %0
}
define ptr @_ZStlsIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_St13_Setprecision(ptr %0, i32 %1) {
  %3 = sext i32 %1 to i64
  %4 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 1
  store i64 %3, ptr %4
  ret ptr %0
}
define ptr @_ZStlsIcSt11char_traitsIcEERSt13basic_ostreamIT_T0_ES6_St8_SetfillIS3_E(ptr %0, i8 signext %1) {
  %3 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 8
  store i8 %1, ptr %3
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
  br i1 %9, label %10, label %12
10:
  %11 = call ptr @put_field(ptr %0, ptr @.str.3, i64 0, i64 0)
  br label %74
12:
  %13 = getelementptr inbounds %struct.ostream, ptr %0, i64 0, i32 1, i32 3
  %14 = load i32, ptr %13
  %15 = and i32 %14, 16384
  %16 = icmp ne i32 %15, 0
  %17 = icmp ne i32 %2, 100
  %18 = and i1 %17, %16
  %19 = icmp ne i32 %2, 117
  %20 = and i1 %19, %18
  %21 = icmp ne i32 %2, 111
  %22 = and i1 %21, %20
  %23 = icmp ne i32 %2, 102
  %24 = and i1 %23, %22
  %25 = xor i32 %2, 32
  %26 = select i1 %24, i32 %25, i32 %2
  call void @llvm.memcpy.p0.p0.i64(ptr %5, ptr @__const.put_number.format, i64 10, i1 false)
  %27 = getelementptr inbounds i8, ptr %5, i64 1
  %28 = and i32 %14, 2048
  %29 = icmp eq i32 %28, 0
  br i1 %29, label %32, label %30
30:
  %31 = getelementptr inbounds i8, ptr %5, i64 2
  store i8 43, ptr %27
  br label %32
32:
  %33 = phi ptr [ %31, %30 ], [ %27, %12 ]
  %34 = and i32 %14, %1
  %35 = icmp eq i32 %34, 0
  br i1 %35, label %38, label %36
36:
  %37 = getelementptr inbounds i8, ptr %33, i64 1
  store i8 35, ptr %33
  br label %38
38:
  %39 = phi ptr [ %37, %36 ], [ %33, %32 ]
  %40 = getelementptr inbounds i8, ptr %39, i64 1
  store i8 46, ptr %39
  %41 = getelementptr inbounds i8, ptr %39, i64 2
  store i8 42, ptr %40
  %42 = getelementptr inbounds i8, ptr %39, i64 3
  store i8 108, ptr %41
  %43 = trunc i32 %26 to i8
  store i8 %43, ptr %42
  call void @llvm.va_start(ptr %7)
  store i32 -1, ptr %4
  %44 = getelementptr inbounds %struct.sink, ptr %4, i64 0, i32 1
  store ptr %6, ptr %44
  %45 = getelementptr inbounds %struct.sink, ptr %4, i64 0, i32 2
  store i64 511, ptr %45
  %46 = getelementptr inbounds %struct.sink, ptr %4, i64 0, i32 3
  store i64 0, ptr %46
  %47 = getelementptr inbounds %struct.sink, ptr %4, i64 0, i32 4
  store i64 -1, ptr %47
  %48 = call i32 @__symjit_format(ptr %4, ptr %5, ptr %7)
  %49 = load i64, ptr %46
  %50 = load i64, ptr %45
  %51 = call i64 @llvm.umin.i64(i64 %49, i64 %50)
  %52 = load i64, ptr %47
  %53 = icmp ult i64 %51, %52
  br i1 %53, label %55, label %54
54:
  call void @__symjit_fail(i64 2, ptr @.str.5)
  unreachable
55:
  %56 = getelementptr inbounds i8, ptr %6, i64 %51
  store i8 0, ptr %56
  %57 = sext i32 %48 to i64
  call void @llvm.va_end(ptr %7)
  %58 = icmp ugt i32 %48, 511
  br i1 %58, label %59, label %60
59:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
60:
  %61 = and i32 %14, 16
  %62 = icmp eq i32 %61, 0
  br i1 %62, label %71, label %63
63:
  %64 = load i8, ptr %6
  switch i8 %64, label %65 [
  i8 45, label %71
  i8 43, label %71
  ]
65:
  %66 = getelementptr inbounds [512 x i8], ptr %6, i64 0, i64 1
  %67 = load i8, ptr %66
  %68 = and i8 %67, -33
  %69 = icmp eq i8 %68, 88
  %70 = select i1 %69, i64 2, i64 0
  br label %71
71:
  %72 = phi i64 [ 0, %60 ], [ %70, %65 ], [ 1, %63 ], [ 1, %63 ]
  %73 = call ptr @put_field(ptr %0, ptr %6, i64 %57, i64 %72)
  br label %74
74:
  ret ptr %0
}
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
declare void @llvm.va_start(ptr)
declare void @llvm.va_end(ptr)
declare i32 @__symjit_format(ptr, ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_is_redirected(i32)
declare void @__symjit_write(i64, ptr, i64)
declare i64 @llvm.umin.i64(i64, i64)
