; Generated from cxx/string_stream.c by generate.sh. Do not edit.
%struct.ctype = type { [56 x i8], i8, [256 x i8] }
%struct.table = type { i64, i64, ptr, ptr, ptr }
%struct.string_buffer = type { %struct.buffer, i32, i32, i32, %struct.full_string }
%struct.buffer = type { ptr, ptr, ptr, ptr, ptr, ptr, ptr }
%struct.full_string = type { %struct.string, [16 x i8] }
%struct.string = type { ptr, i64 }
%struct.ios = type { ptr, i64, i64, i32, i32, i32, [180 x i8], ptr, i8, i8, ptr, ptr, [2 x ptr] }
@__type_of_a_string_stream = external constant [0 x i8]
@_ZTVNSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEEE = constant [16 x ptr] [ptr null, ptr @__type_of_a_string_stream, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @look, ptr @take, ptr @__other_method_of_a_stream_buffer, ptr @put, ptr @put_one]
@_ZTVSt15basic_streambufIcSt11char_traitsIcEE = constant [16 x ptr] [ptr null, ptr @__type_of_a_string_stream, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer, ptr @__other_method_of_a_stream_buffer]
@__symjit_ctype = external constant %struct.ctype
@_ZTVNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE = constant [2 x %struct.table] [%struct.table { i64 112, i64 0, ptr @__type_of_a_string_stream, ptr @destroy, ptr @destroy_and_delete }, %struct.table { i64 0, i64 -112, ptr @__type_of_a_string_stream, ptr @destroy, ptr @destroy_and_delete }]
@_ZTVNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE = constant [2 x %struct.table] [%struct.table { i64 120, i64 0, ptr @__type_of_a_string_stream, ptr @destroy, ptr @destroy_and_delete }, %struct.table { i64 0, i64 -120, ptr @__type_of_a_string_stream, ptr @destroy, ptr @destroy_and_delete }]
@_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE = constant [3 x %struct.table] [%struct.table { i64 128, i64 0, ptr @__type_of_a_string_stream, ptr @destroy, ptr @destroy_and_delete }, %struct.table { i64 112, i64 -16, ptr @__type_of_a_string_stream, ptr @destroy, ptr @destroy_and_delete }, %struct.table { i64 0, i64 -128, ptr @__type_of_a_string_stream, ptr @destroy, ptr @destroy_and_delete }]
@_ZTTNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE = constant [4 x ptr] [ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE, i64 24), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE, i64 24), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE, i64 64), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE, i64 64)]
@_ZTTNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE = constant [4 x ptr] [ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE, i64 24), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE, i64 24), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE, i64 64), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE, i64 64)]
@_ZTTNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE = constant [10 x ptr] [ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 24), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 24), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 24), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 104), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 64), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 104), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 104), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 64), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 104), ptr getelementptr (i8, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i64 64)]
@_ZTVSt9basic_iosIcSt11char_traitsIcEE = constant [4 x ptr] zeroinitializer
define void @_ZNSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEE7_M_syncEPcmm(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = trunc i64 %2 to i32
  %6 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 1
  store i32 %5, ptr %6
  %7 = trunc i64 %3 to i32
  %8 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 2
  store i32 %7, ptr %8
  ret void
}
define void @_ZNSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEE17_M_stringbuf_initESt13_Ios_Openmode(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 3
  store i32 %1, ptr %3
  %4 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 1
  store i32 0, ptr %4
  %5 = and i32 %1, 3
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %11, label %7
7:
  %8 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4, i32 0, i32 1
  %9 = load i64, ptr %8
  %10 = trunc i64 %9 to i32
  br label %11
11:
  %12 = phi i32 [ %10, %7 ], [ 0, %2 ]
  %13 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 2
  store i32 %12, ptr %13
  ret void
}
define void @_ZNKSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEE3strEv(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %struct.full_string, ptr %0, i64 0, i32 1
  store ptr %3, ptr %0
  %4 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 0, ptr %4
  store i8 0, ptr %3
  %5 = getelementptr inbounds %struct.string_buffer, ptr %1, i64 0, i32 4
  %6 = getelementptr inbounds %struct.string, ptr %0, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = load ptr, ptr %5
  %9 = getelementptr inbounds %struct.string_buffer, ptr %1, i64 0, i32 4, i32 0, i32 1
  %10 = load i64, ptr %9
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %0, i64 0, i64 %7, ptr %8, i64 %10)
  ret void
}
define void @_ZNSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEE3strERKNS_12basic_stringIcS2_S3_EE(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4
  %4 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4, i32 0, i32 1
  %5 = load i64, ptr %4
  %6 = load ptr, ptr %1
  %7 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %8 = load i64, ptr %7
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %3, i64 0, i64 %5, ptr %6, i64 %8)
  %9 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 3
  %10 = load i32, ptr %9
  %11 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 1
  store i32 0, ptr %11
  %12 = and i32 %10, 3
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %18, label %14
14:
  %15 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4, i32 0, i32 1
  %16 = load i64, ptr %15
  %17 = trunc i64 %16 to i32
  br label %18
18:
  %19 = phi i32 [ %17, %14 ], [ 0, %2 ]
  %20 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 2
  store i32 %19, ptr %20
  ret void
}
define void @_ZNSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEE3strEONS_12basic_stringIcS2_S3_EE(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4
  %4 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4, i32 0, i32 1
  %5 = load i64, ptr %4
  %6 = load ptr, ptr %1
  %7 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %8 = load i64, ptr %7
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %3, i64 0, i64 %5, ptr %6, i64 %8)
  %9 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 3
  %10 = load i32, ptr %9
  %11 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 1
  store i32 0, ptr %11
  %12 = and i32 %10, 3
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %17, label %14
14:
  %15 = load i64, ptr %4
  %16 = trunc i64 %15 to i32
  br label %17
17:
  %18 = phi i32 [ %16, %14 ], [ 0, %2 ]
  %19 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 2
  store i32 %18, ptr %19
  ret void
}
define void @_ZNKRSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEE3strEv(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %struct.full_string, ptr %0, i64 0, i32 1
  store ptr %3, ptr %0
  %4 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 0, ptr %4
  store i8 0, ptr %3
  %5 = getelementptr inbounds %struct.string_buffer, ptr %1, i64 0, i32 4
  %6 = getelementptr inbounds %struct.string, ptr %0, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = load ptr, ptr %5
  %9 = getelementptr inbounds %struct.string_buffer, ptr %1, i64 0, i32 4, i32 0, i32 1
  %10 = load i64, ptr %9
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %0, i64 0, i64 %7, ptr %8, i64 %10)
  ret void
}
declare void @__other_method_of_a_stream_buffer()
define internal i32 @look(ptr %0) {
  %2 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 3
  %3 = load i32, ptr %2
  %4 = and i32 %3, 8
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %19, label %6
6:
  %7 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 1
  %8 = load i32, ptr %7
  %9 = zext i32 %8 to i64
  %10 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4, i32 0, i32 1
  %11 = load i64, ptr %10
  %12 = icmp ugt i64 %11, %9
  br i1 %12, label %13, label %19
13:
  %14 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4
  %15 = load ptr, ptr %14
  %16 = getelementptr inbounds i8, ptr %15, i64 %9
  %17 = load i8, ptr %16
  %18 = zext i8 %17 to i32
  br label %19
19:
  %20 = phi i32 [ %18, %13 ], [ -1, %6 ], [ -1, %1 ]
  ret i32 %20
}
define internal i32 @take(ptr %0) {
  %2 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 3
  %3 = load i32, ptr %2
  %4 = and i32 %3, 8
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %20, label %6
6:
  %7 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 1
  %8 = load i32, ptr %7
  %9 = zext i32 %8 to i64
  %10 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4, i32 0, i32 1
  %11 = load i64, ptr %10
  %12 = icmp ugt i64 %11, %9
  br i1 %12, label %13, label %20
13:
  %14 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4
  %15 = load ptr, ptr %14
  %16 = add i32 %8, 1
  store i32 %16, ptr %7
  %17 = getelementptr inbounds i8, ptr %15, i64 %9
  %18 = load i8, ptr %17
  %19 = zext i8 %18 to i32
  br label %20
20:
  %21 = phi i32 [ %19, %13 ], [ -1, %6 ], [ -1, %1 ]
  ret i32 %21
}
define internal i64 @put(ptr %0, ptr %1, i64 %2) {
  %4 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 3
  %5 = load i32, ptr %4
  %6 = and i32 %5, 16
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %20, label %8
8:
  %9 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4
  %10 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4, i32 0, i32 1
  %11 = load i64, ptr %10
  %12 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 2
  %13 = load i32, ptr %12
  %14 = zext i32 %13 to i64
  %15 = sub i64 %11, %14
  %16 = call i64 @llvm.umin.i64(i64 %2, i64 %15)
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %9, i64 %14, i64 %16, ptr %1, i64 %2)
  %17 = load i32, ptr %12
  %18 = trunc i64 %2 to i32
  %19 = add i32 %17, %18
  store i32 %19, ptr %12
  br label %20
20:
  %21 = phi i64 [ %2, %8 ], [ 0, %3 ]
  ret i64 %21
}
define internal i32 @put_one(ptr %0, i32 %1) {
  %3 = alloca i8
  %4 = trunc i32 %1 to i8
  store i8 %4, ptr %3
  %5 = icmp eq i32 %1, -1
  br i1 %5, label %22, label %6
6:
  %7 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 3
  %8 = load i32, ptr %7
  %9 = and i32 %8, 16
  %10 = icmp eq i32 %9, 0
  br i1 %10, label %22, label %11
11:
  %12 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4
  %13 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 4, i32 0, i32 1
  %14 = load i64, ptr %13
  %15 = getelementptr inbounds %struct.string_buffer, ptr %0, i64 0, i32 2
  %16 = load i32, ptr %15
  %17 = zext i32 %16 to i64
  %18 = icmp ne i64 %14, %17
  %19 = zext i1 %18 to i64
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %12, i64 %17, i64 %19, ptr %3, i64 1)
  %20 = load i32, ptr %15
  %21 = add i32 %20, 1
  store i32 %21, ptr %15
  br label %22
22:
  %23 = phi i32 [ 0, %2 ], [ -1, %6 ], [ %1, %11 ]
  ret i32 %23
}
define void @_ZNSt6localeC1Ev(ptr %0) {
  store i64 0, ptr %0
  ret void
}
define void @_ZNSt6localeD1Ev(ptr %0) {
  ret void
}
define void @_ZNSt8ios_baseC2Ev(ptr %0) {
  ret void
}
define void @_ZNSt8ios_baseD2Ev(ptr %0) {
  ret void
}
define void @_ZNSt9basic_iosIcSt11char_traitsIcEE4initEPSt15basic_streambufIcS1_E(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  call void @__symjit_fill(ptr %0, i64 0, i64 264)
  store ptr %3, ptr %0
  %4 = getelementptr inbounds %struct.ios, ptr %0, i64 0, i32 10
  store ptr %1, ptr %4
  %5 = icmp eq ptr %1, null
  %6 = zext i1 %5 to i32
  %7 = getelementptr inbounds %struct.ios, ptr %0, i64 0, i32 5
  store i32 %6, ptr %7
  %8 = getelementptr inbounds %struct.ios, ptr %0, i64 0, i32 1
  store i64 6, ptr %8
  %9 = getelementptr inbounds %struct.ios, ptr %0, i64 0, i32 3
  store i32 4098, ptr %9
  %10 = getelementptr inbounds %struct.ios, ptr %0, i64 0, i32 8
  store i8 32, ptr %10
  %11 = getelementptr inbounds %struct.ios, ptr %0, i64 0, i32 9
  store i8 1, ptr %11
  %12 = getelementptr inbounds %struct.ios, ptr %0, i64 0, i32 11
  store ptr @__symjit_ctype, ptr %12
  ret void
}
declare void @__symjit_fill(ptr, i64, i64)
define internal void @destroy(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds i8, ptr %2, i64 -24
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = getelementptr inbounds %struct.string_buffer, ptr %5, i64 -1
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 0, i32 4
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %7)
  ret void
}
define internal void @destroy_and_delete(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds i8, ptr %2, i64 -24
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = getelementptr inbounds %struct.string_buffer, ptr %5, i64 -1
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 0, i32 4
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %7)
  %8 = load ptr, ptr %0
  %9 = getelementptr inbounds i8, ptr %8, i64 -16
  %10 = load i64, ptr %9
  %11 = getelementptr inbounds i8, ptr %0, i64 %10
  call void @_ZdlPv(ptr %11)
  ret void
}
define void @_ZNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEC1Ev(ptr %0) {
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE, i32 2, ptr null, i32 16)
  ret void
}
define void @_ZNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEC1ESt13_Ios_Openmode(ptr %0, i32 %1) {
  %3 = or i32 %1, 16
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE, i32 2, ptr null, i32 %3)
  ret void
}
define void @_ZNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEC1ERKNS_12basic_stringIcS2_S3_EESt13_Ios_Openmode(ptr %0, ptr %1, i32 %2) {
  %4 = or i32 %2, 16
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE, i32 2, ptr %1, i32 %4)
  ret void
}
define void @_ZNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEC1EONS_12basic_stringIcS2_S3_EESt13_Ios_Openmode(ptr %0, ptr %1, i32 %2) {
  %4 = or i32 %2, 16
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEEE, i32 2, ptr %1, i32 %4)
  ret void
}
define void @_ZNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEED1Ev(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds i8, ptr %2, i64 -24
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = getelementptr inbounds %struct.string_buffer, ptr %5, i64 -1
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 0, i32 4
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %7)
  ret void
}
define ptr @_ZNKSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEE5rdbufEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds i8, ptr %2, i64 -24
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = getelementptr inbounds %struct.string_buffer, ptr %5, i64 -1
  ret ptr %6
}
define void @_ZNKSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEE3strEv(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %1, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.full_string, ptr %0, i64 0, i32 1
  store ptr %8, ptr %0
  %9 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 0, ptr %9
  store i8 0, ptr %8
  %10 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %11 = getelementptr inbounds %struct.string, ptr %0, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = load ptr, ptr %10
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %15 = load i64, ptr %14
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %0, i64 0, i64 %12, ptr %13, i64 %15)
  ret void
}
define void @_ZNKRSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEE3strEv(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %1, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.full_string, ptr %0, i64 0, i32 1
  store ptr %8, ptr %0
  %9 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 0, ptr %9
  store i8 0, ptr %8
  %10 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %11 = getelementptr inbounds %struct.string, ptr %0, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = load ptr, ptr %10
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %15 = load i64, ptr %14
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %0, i64 0, i64 %12, ptr %13, i64 %15)
  ret void
}
define void @_ZNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEE3strERKNS_12basic_stringIcS2_S3_EE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %9 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %10 = load i64, ptr %9
  %11 = load ptr, ptr %1
  %12 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %13 = load i64, ptr %12
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %8, i64 0, i64 %10, ptr %11, i64 %13)
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 3
  %15 = load i32, ptr %14
  %16 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 1
  store i32 0, ptr %16
  %17 = and i32 %15, 3
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %22, label %19
19:
  %20 = load i64, ptr %9
  %21 = trunc i64 %20 to i32
  br label %22
22:
  %23 = phi i32 [ %21, %19 ], [ 0, %2 ]
  %24 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 2
  store i32 %23, ptr %24
  ret void
}
define void @_ZNSt7__cxx1119basic_ostringstreamIcSt11char_traitsIcESaIcEE3strEONS_12basic_stringIcS2_S3_EE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %9 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %10 = load i64, ptr %9
  %11 = load ptr, ptr %1
  %12 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %13 = load i64, ptr %12
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %8, i64 0, i64 %10, ptr %11, i64 %13)
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 3
  %15 = load i32, ptr %14
  %16 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 1
  store i32 0, ptr %16
  %17 = and i32 %15, 3
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %22, label %19
19:
  %20 = load i64, ptr %9
  %21 = trunc i64 %20 to i32
  br label %22
22:
  %23 = phi i32 [ %21, %19 ], [ 0, %2 ]
  %24 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 2
  store i32 %23, ptr %24
  ret void
}
define void @_ZNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEC1Ev(ptr %0) {
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE, i32 2, ptr null, i32 8)
  ret void
}
define void @_ZNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEC1ESt13_Ios_Openmode(ptr %0, i32 %1) {
  %3 = or i32 %1, 8
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE, i32 2, ptr null, i32 %3)
  ret void
}
define void @_ZNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEC1ERKNS_12basic_stringIcS2_S3_EESt13_Ios_Openmode(ptr %0, ptr %1, i32 %2) {
  %4 = or i32 %2, 8
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE, i32 2, ptr %1, i32 %4)
  ret void
}
define void @_ZNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEC1EONS_12basic_stringIcS2_S3_EESt13_Ios_Openmode(ptr %0, ptr %1, i32 %2) {
  %4 = or i32 %2, 8
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEEE, i32 2, ptr %1, i32 %4)
  ret void
}
define void @_ZNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEED1Ev(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds i8, ptr %2, i64 -24
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = getelementptr inbounds %struct.string_buffer, ptr %5, i64 -1
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 0, i32 4
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %7)
  ret void
}
define ptr @_ZNKSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEE5rdbufEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds i8, ptr %2, i64 -24
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = getelementptr inbounds %struct.string_buffer, ptr %5, i64 -1
  ret ptr %6
}
define void @_ZNKSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEE3strEv(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %1, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.full_string, ptr %0, i64 0, i32 1
  store ptr %8, ptr %0
  %9 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 0, ptr %9
  store i8 0, ptr %8
  %10 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %11 = getelementptr inbounds %struct.string, ptr %0, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = load ptr, ptr %10
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %15 = load i64, ptr %14
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %0, i64 0, i64 %12, ptr %13, i64 %15)
  ret void
}
define void @_ZNKRSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEE3strEv(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %1, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.full_string, ptr %0, i64 0, i32 1
  store ptr %8, ptr %0
  %9 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 0, ptr %9
  store i8 0, ptr %8
  %10 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %11 = getelementptr inbounds %struct.string, ptr %0, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = load ptr, ptr %10
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %15 = load i64, ptr %14
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %0, i64 0, i64 %12, ptr %13, i64 %15)
  ret void
}
define void @_ZNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEE3strERKNS_12basic_stringIcS2_S3_EE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %9 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %10 = load i64, ptr %9
  %11 = load ptr, ptr %1
  %12 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %13 = load i64, ptr %12
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %8, i64 0, i64 %10, ptr %11, i64 %13)
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 3
  %15 = load i32, ptr %14
  %16 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 1
  store i32 0, ptr %16
  %17 = and i32 %15, 3
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %22, label %19
19:
  %20 = load i64, ptr %9
  %21 = trunc i64 %20 to i32
  br label %22
22:
  %23 = phi i32 [ %21, %19 ], [ 0, %2 ]
  %24 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 2
  store i32 %23, ptr %24
  ret void
}
define void @_ZNSt7__cxx1119basic_istringstreamIcSt11char_traitsIcESaIcEE3strEONS_12basic_stringIcS2_S3_EE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %9 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %10 = load i64, ptr %9
  %11 = load ptr, ptr %1
  %12 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %13 = load i64, ptr %12
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %8, i64 0, i64 %10, ptr %11, i64 %13)
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 3
  %15 = load i32, ptr %14
  %16 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 1
  store i32 0, ptr %16
  %17 = and i32 %15, 3
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %22, label %19
19:
  %20 = load i64, ptr %9
  %21 = trunc i64 %20 to i32
  br label %22
22:
  %23 = phi i32 [ %21, %19 ], [ 0, %2 ]
  %24 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 2
  store i32 %23, ptr %24
  ret void
}
define void @_ZNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEC1Ev(ptr %0) {
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i32 3, ptr null, i32 24)
  ret void
}
define void @_ZNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEC1ESt13_Ios_Openmode(ptr %0, i32 %1) {
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i32 3, ptr null, i32 %1)
  ret void
}
define void @_ZNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEC1ERKNS_12basic_stringIcS2_S3_EESt13_Ios_Openmode(ptr %0, ptr %1, i32 %2) {
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i32 3, ptr %1, i32 %2)
  ret void
}
define void @_ZNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEC1EONS_12basic_stringIcS2_S3_EESt13_Ios_Openmode(ptr %0, ptr %1, i32 %2) {
  call void @construct(ptr %0, ptr @_ZTVNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEEE, i32 3, ptr %1, i32 %2)
  ret void
}
define void @_ZNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEED1Ev(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds i8, ptr %2, i64 -24
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = getelementptr inbounds %struct.string_buffer, ptr %5, i64 -1
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 0, i32 4
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %7)
  ret void
}
define ptr @_ZNKSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEE5rdbufEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds i8, ptr %2, i64 -24
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %0, i64 %4
  %6 = getelementptr inbounds %struct.string_buffer, ptr %5, i64 -1
  ret ptr %6
}
define void @_ZNKSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEE3strEv(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %1, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.full_string, ptr %0, i64 0, i32 1
  store ptr %8, ptr %0
  %9 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 0, ptr %9
  store i8 0, ptr %8
  %10 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %11 = getelementptr inbounds %struct.string, ptr %0, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = load ptr, ptr %10
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %15 = load i64, ptr %14
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %0, i64 0, i64 %12, ptr %13, i64 %15)
  ret void
}
define void @_ZNKRSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEE3strEv(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %1, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.full_string, ptr %0, i64 0, i32 1
  store ptr %8, ptr %0
  %9 = getelementptr inbounds i8, ptr %0, i64 8
  store i64 0, ptr %9
  store i8 0, ptr %8
  %10 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %11 = getelementptr inbounds %struct.string, ptr %0, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = load ptr, ptr %10
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %15 = load i64, ptr %14
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %0, i64 0, i64 %12, ptr %13, i64 %15)
  ret void
}
define void @_ZNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEE3strERKNS_12basic_stringIcS2_S3_EE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %9 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %10 = load i64, ptr %9
  %11 = load ptr, ptr %1
  %12 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %13 = load i64, ptr %12
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %8, i64 0, i64 %10, ptr %11, i64 %13)
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 3
  %15 = load i32, ptr %14
  %16 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 1
  store i32 0, ptr %16
  %17 = and i32 %15, 3
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %22, label %19
19:
  %20 = load i64, ptr %9
  %21 = trunc i64 %20 to i32
  br label %22
22:
  %23 = phi i32 [ %21, %19 ], [ 0, %2 ]
  %24 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 2
  store i32 %23, ptr %24
  ret void
}
define void @_ZNSt7__cxx1118basic_stringstreamIcSt11char_traitsIcESaIcEE3strEONS_12basic_stringIcS2_S3_EE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i64 -24
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds i8, ptr %0, i64 %5
  %7 = getelementptr inbounds %struct.string_buffer, ptr %6, i64 -1
  %8 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4
  %9 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 4, i32 0, i32 1
  %10 = load i64, ptr %9
  %11 = load ptr, ptr %1
  %12 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %13 = load i64, ptr %12
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %8, i64 0, i64 %10, ptr %11, i64 %13)
  %14 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 3
  %15 = load i32, ptr %14
  %16 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 1
  store i32 0, ptr %16
  %17 = and i32 %15, 3
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %22, label %19
19:
  %20 = load i64, ptr %9
  %21 = trunc i64 %20 to i32
  br label %22
22:
  %23 = phi i32 [ %21, %19 ], [ 0, %2 ]
  %24 = getelementptr inbounds %struct.string_buffer, ptr %7, i64 0, i32 2
  store i32 %23, ptr %24
  ret void
}
declare void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr, i64, i64, ptr, i64)
declare void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr)
declare void @_ZdlPv(ptr)
define internal void @construct(ptr %0, ptr %1, i32 %2, ptr %3, i32 %4) unnamed_addr {
  %6 = load i64, ptr %1
  call void @__symjit_fill(ptr %0, i64 0, i64 %6)
  %7 = icmp sgt i32 %2, 0
  br i1 %7, label %8, label %10
8:
  %9 = zext i32 %2 to i64
  br label %20
10:
  %11 = load ptr, ptr %0
  %12 = getelementptr inbounds i8, ptr %11, i64 -24
  %13 = load i64, ptr %12
  %14 = getelementptr inbounds i8, ptr %0, i64 %13
  %15 = getelementptr inbounds %struct.string_buffer, ptr %14, i64 -1
  store ptr getelementptr inbounds ([16 x ptr], ptr @_ZTVNSt7__cxx1115basic_stringbufIcSt11char_traitsIcESaIcEEE, i64 0, i64 2), ptr %15
  %16 = getelementptr inbounds %struct.string_buffer, ptr %15, i64 0, i32 4
  %17 = getelementptr inbounds %struct.full_string, ptr %16, i64 0, i32 1
  store ptr %17, ptr %16
  %18 = getelementptr inbounds i8, ptr %16, i64 8
  store i64 0, ptr %18
  store i8 0, ptr %17
  %19 = icmp eq ptr %3, null
  br i1 %19, label %35, label %29
20:
  %21 = phi i64 [ 0, %8 ], [ %27, %20 ]
  %22 = getelementptr inbounds %struct.table, ptr %1, i64 %21, i32 3
  %23 = getelementptr inbounds %struct.table, ptr %1, i64 %21, i32 1
  %24 = load i64, ptr %23
  %25 = sub i64 0, %24
  %26 = getelementptr inbounds i8, ptr %0, i64 %25
  store ptr %22, ptr %26
  %27 = add i64 %21, 1
  %28 = icmp eq i64 %27, %9
  br i1 %28, label %10, label %20
29:
  %30 = getelementptr inbounds %struct.string, ptr %16, i64 0, i32 1
  %31 = load i64, ptr %30
  %32 = load ptr, ptr %3
  %33 = getelementptr inbounds %struct.string, ptr %3, i64 0, i32 1
  %34 = load i64, ptr %33
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %16, i64 0, i64 %31, ptr %32, i64 %34)
  br label %35
35:
  %36 = getelementptr inbounds %struct.string_buffer, ptr %15, i64 0, i32 3
  store i32 %4, ptr %36
  %37 = getelementptr inbounds %struct.string_buffer, ptr %15, i64 0, i32 1
  store i32 0, ptr %37
  %38 = and i32 %4, 3
  %39 = icmp eq i32 %38, 0
  br i1 %39, label %44, label %40
40:
  %41 = getelementptr inbounds %struct.string_buffer, ptr %15, i64 0, i32 4, i32 0, i32 1
  %42 = load i64, ptr %41
  %43 = trunc i64 %42 to i32
  br label %44
44:
  %45 = phi i32 [ %43, %40 ], [ 0, %35 ]
  %46 = getelementptr inbounds %struct.string_buffer, ptr %15, i64 0, i32 2
  store i32 %45, ptr %46
  %47 = getelementptr inbounds %struct.string_buffer, ptr %15, i64 1
  call void @_ZNSt9basic_iosIcSt11char_traitsIcEE4initEPSt15basic_streambufIcS1_E(ptr %47, ptr %15)
  ret void
}
declare i64 @llvm.umin.i64(i64, i64)
