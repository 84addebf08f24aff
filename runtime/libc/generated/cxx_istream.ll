; Generated from cxx/istream.c by generate.sh. Do not edit.
%struct.ctype = type { [56 x i8], i8, [256 x i8] }
%struct.istream = type { ptr, i64, %struct.ios }
%struct.ios = type { ptr, i64, i64, i32, i32, i32, [180 x i8], ptr, i8, i8, ptr, ptr, [2 x ptr] }
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.string = type { ptr, i64 }
@table = internal constant [3 x i64] [i64 16, i64 0, i64 0]
@__symjit_ctype = external constant %struct.ctype
@_ZSt3cin = global %struct.istream { ptr getelementptr (i8, ptr @table, i64 24), i64 0, %struct.ios { ptr null, i64 6, i64 0, i32 4098, i32 0, i32 0, [180 x i8] zeroinitializer, ptr null, i8 32, i8 1, ptr null, ptr @__symjit_ctype, [2 x ptr] zeroinitializer } }
@__symjit_stdin = external global %struct.FILE
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [39 x i8] c"more than 8 calls of `ungetc` in a row\00"
define ptr @_ZNSirsERs(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %7
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext true, i64 32767)
  %6 = trunc i64 %5 to i16
  store i16 %6, ptr %1
  br label %7
7:
  ret ptr %0
}
define internal zeroext i1 @prepare(ptr %0, i1 zeroext %1) unnamed_addr {
  %3 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 2, i32 5
  %4 = load i32, ptr %3
  %5 = icmp eq i32 %4, 0
  br i1 %5, label %6, label %22
6:
  %7 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 2, i32 3
  br i1 %1, label %8, label %17
8:
  %9 = load i32, ptr %7
  %10 = and i32 %9, 4096
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %17, label %12
12:
  %13 = call i32 @peek()
  %14 = call zeroext i1 @is_space(i32 %13)
  br i1 %14, label %15, label %17
15:
  %16 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br i1 %1, label %8, label %17
17:
  %18 = call i32 @peek()
  %19 = icmp ne i32 %18, -1
  br i1 %19, label %26, label %20
20:
  %21 = load i32, ptr %3
  br label %22
22:
  %23 = phi i32 [ %21, %20 ], [ %4, %2 ]
  %24 = phi i1 [ %19, %20 ], [ false, %2 ]
  %25 = or i32 %23, 4
  store i32 %25, ptr %3
  br label %26
26:
  %27 = phi i1 [ %19, %17 ], [ %24, %22 ]
  ret i1 %27
}
define internal i64 @read_integer(ptr %0, i1 zeroext %1, i64 %2) unnamed_addr {
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  %5 = load i32, ptr %4
  %6 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 2, i32 3
  %7 = load i32, ptr %6
  %8 = call i32 @peek()
  %9 = icmp eq i32 %8, 45
  store i32 0, ptr %4
  %10 = and i32 %7, 8
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %19
12:
  %13 = and i32 %7, 64
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %15, label %19
15:
  %16 = and i32 %7, 2
  %17 = icmp eq i32 %16, 0
  %18 = select i1 %17, i32 0, i32 10
  br label %19
19:
  %20 = phi i32 [ 16, %3 ], [ %18, %15 ], [ 8, %12 ]
  %21 = call i32 @peek()
  %22 = add i32 %21, -43
  %23 = and i32 %22, -3
  %24 = icmp eq i32 %23, 0
  br i1 %24, label %25, label %28
25:
  %26 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  %27 = icmp eq i32 %21, 45
  br label %28
28:
  %29 = phi i1 [ %27, %25 ], [ false, %19 ]
  %30 = and i32 %20, 10
  %31 = icmp eq i32 %30, 0
  br i1 %31, label %32, label %35
32:
  %33 = call i32 @peek()
  %34 = icmp eq i32 %33, 48
  br i1 %34, label %38, label %35
35:
  %36 = icmp eq i32 %20, 0
  %37 = select i1 %36, i32 10, i32 %20
  br label %48
38:
  %39 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  %40 = call i32 @peek()
  %41 = and i32 %40, -33
  %42 = icmp eq i32 %41, 88
  br i1 %42, label %46, label %43
43:
  %44 = icmp eq i32 %20, 0
  %45 = select i1 %44, i32 8, i32 %20
  br label %48
46:
  %47 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %48
48:
  %49 = phi i8 [ 1, %46 ], [ 1, %43 ], [ 0, %35 ]
  %50 = phi i32 [ 16, %46 ], [ %45, %43 ], [ %37, %35 ]
  %51 = icmp ult i32 %50, 11
  %52 = zext i32 %50 to i64
  br label %53
53:
  %54 = phi i8 [ %49, %48 ], [ 1, %88 ]
  %55 = phi i64 [ 0, %48 ], [ %78, %88 ]
  %56 = phi i64 [ 0, %48 ], [ %91, %88 ]
  %57 = phi i8 [ 0, %48 ], [ %89, %88 ]
  %58 = call i32 @peek()
  %59 = add i32 %58, -48
  br i1 %51, label %68, label %60
60:
  %61 = or i32 %58, 32
  %62 = add i32 %61, -97
  %63 = icmp ult i32 %59, 10
  %64 = icmp ult i32 %62, 26
  %65 = add i32 %61, -87
  %66 = select i1 %64, i32 %65, i32 36
  %67 = select i1 %63, i32 %59, i32 %66
  br label %68
68:
  %69 = phi i32 [ %67, %60 ], [ %59, %53 ]
  %70 = icmp ult i32 %69, %50
  br i1 %70, label %75, label %71
71:
  %72 = select i1 %29, i64 -9223372036854775808, i64 9223372036854775807
  %73 = select i1 %1, i64 %72, i64 -1
  %74 = icmp ugt i64 %56, 12
  br i1 %74, label %92, label %99
75:
  %76 = mul i64 %55, %52
  %77 = zext i32 %69 to i64
  %78 = add i64 %76, %77
  %79 = icmp ugt i64 %56, 11
  br i1 %79, label %80, label %88
80:
  %81 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %52, i64 %55)
  %82 = extractvalue { i64, i1 } %81, 1
  %83 = icmp ult i64 %78, %77
  %84 = or i1 %82, %83
  %85 = and i8 %57, 1
  %86 = zext i1 %84 to i8
  %87 = or i8 %85, %86
  br label %88
88:
  %89 = phi i8 [ %87, %80 ], [ %57, %75 ]
  %90 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  %91 = add i64 %56, 1
  br label %53
92:
  %93 = and i8 %57, 1
  %94 = icmp ugt i64 %55, %73
  %95 = zext i1 %94 to i8
  %96 = or i8 %93, %95
  %97 = icmp eq i8 %96, 0
  br i1 %97, label %99, label %98
98:
  store i32 34, ptr %4
  br label %102
99:
  %100 = sub i64 0, %55
  %101 = select i1 %29, i64 %100, i64 %55
  br label %102
102:
  %103 = phi i64 [ %73, %98 ], [ %101, %99 ]
  %104 = load i32, ptr %4
  store i32 %5, ptr %4
  %105 = icmp eq i8 %54, 0
  br i1 %105, label %115, label %106
106:
  %107 = and i1 %9, %1
  %108 = zext i1 %107 to i64
  %109 = add i64 %108, %2
  %110 = icmp eq i32 %104, 0
  %111 = sub i64 0, %103
  %112 = select i1 %9, i64 %111, i64 %103
  %113 = icmp ule i64 %112, %109
  %114 = and i1 %110, %113
  br i1 %114, label %120, label %115
115:
  %116 = phi i64 [ %103, %102 ], [ %109, %106 ]
  %117 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 2, i32 5
  %118 = load i32, ptr %117
  %119 = or i32 %118, 4
  store i32 %119, ptr %117
  br label %120
120:
  %121 = phi i64 [ %103, %106 ], [ %116, %115 ]
  ret i64 %121
}
define ptr @_ZNSi10_M_extractIsEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERs(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERt(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %7
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext false, i64 65535)
  %6 = trunc i64 %5 to i16
  store i16 %6, ptr %1
  br label %7
7:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractItEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERt(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERi(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %7
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext true, i64 2147483647)
  %6 = trunc i64 %5 to i32
  store i32 %6, ptr %1
  br label %7
7:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIiEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERi(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERj(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %7
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext false, i64 4294967295)
  %6 = trunc i64 %5 to i32
  store i32 %6, ptr %1
  br label %7
7:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIjEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERj(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERl(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %6
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext true, i64 9223372036854775807)
  store i64 %5, ptr %1
  br label %6
6:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIlEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERl(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERm(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %6
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext false, i64 -1)
  store i64 %5, ptr %1
  br label %6
6:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractImEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERm(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERx(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %6
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext true, i64 9223372036854775807)
  store i64 %5, ptr %1
  br label %6
6:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIxEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERx(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERy(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %6
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext false, i64 -1)
  store i64 %5, ptr %1
  br label %6
6:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIyEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERy(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZStrsIcSt11char_traitsIcEERSt13basic_istreamIT_T0_ES6_RS3_(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %7
4:
  %5 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  %6 = trunc i32 %5 to i8
  store i8 %6, ptr %1
  br label %7
7:
  ret ptr %0
}
declare i32 @__symjit_next_byte(ptr)
define i32 @_ZNSi3getEv(ptr %0) {
  %2 = call zeroext i1 @prepare(ptr %0, i1 zeroext false)
  %3 = zext i1 %2 to i64
  %4 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 1
  store i64 %3, ptr %4
  br i1 %2, label %5, label %7
5:
  %6 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %7
7:
  %8 = phi i32 [ %6, %5 ], [ -1, %1 ]
  ret i32 %8
}
define ptr @_ZNSi3getERc(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext false)
  %4 = zext i1 %3 to i64
  %5 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 1
  store i64 %4, ptr %5
  br i1 %3, label %6, label %9
6:
  %7 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  %8 = trunc i32 %7 to i8
  store i8 %8, ptr %1
  br label %9
9:
  ret ptr %0
}
define i32 @_ZNSi4peekEv(ptr %0) {
  %2 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 2, i32 5
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %7, label %5
5:
  %6 = or i32 %3, 4
  store i32 %6, ptr %2
  br label %9
7:
  %8 = call i32 @peek()
  br label %9
9:
  %10 = phi i32 [ %8, %7 ], [ -1, %5 ]
  ret i32 %10
}
define internal i32 @peek() unnamed_addr {
  %1 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  %2 = icmp eq i32 %1, -1
  br i1 %2, label %3, label %6
3:
  %4 = load i32, ptr getelementptr inbounds (%struct.istream, ptr @_ZSt3cin, i64 0, i32 2, i32 5)
  %5 = or i32 %4, 2
  store i32 %5, ptr getelementptr inbounds (%struct.istream, ptr @_ZSt3cin, i64 0, i32 2, i32 5)
  br label %17
6:
  %7 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %8 = icmp eq i32 %7, 8
  br i1 %8, label %9, label %10
9:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
10:
  %11 = load i32, ptr @__symjit_stdin
  %12 = and i32 %11, -17
  store i32 %12, ptr @__symjit_stdin
  %13 = trunc i32 %1 to i8
  %14 = add i32 %7, 1
  store i32 %14, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %15 = sext i32 %7 to i64
  %16 = getelementptr inbounds %struct.FILE, ptr @__symjit_stdin, i64 0, i32 4, i64 %15
  store i8 %13, ptr %16
  br label %17
17:
  ret i32 %1
}
define ptr @_ZStrsIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EE(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %30
4:
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5clearEv(ptr %1)
  %5 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 2, i32 2
  %6 = load i64, ptr %5
  %7 = icmp sgt i64 %6, 0
  %8 = select i1 %7, i64 %6, i64 -1
  %9 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %10 = load i64, ptr %9
  %11 = icmp ult i64 %10, %8
  br i1 %11, label %12, label %17
12:
  %13 = call i32 @peek()
  %14 = icmp eq i32 %13, -1
  br i1 %14, label %17, label %15
15:
  %16 = call zeroext i1 @is_space(i32 %13)
  br i1 %16, label %17, label %25
17:
  %18 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  store i64 0, ptr %5
  %19 = load i64, ptr %18
  %20 = icmp eq i64 %19, 0
  br i1 %20, label %21, label %30
21:
  %22 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 2, i32 5
  %23 = load i32, ptr %22
  %24 = or i32 %23, 4
  store i32 %24, ptr %22
  br label %30
25:
  %26 = trunc i32 %13 to i8
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9push_backEc(ptr %1, i8 signext %26)
  %27 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  %28 = load i64, ptr %9
  %29 = icmp ult i64 %28, %8
  br i1 %29, label %12, label %17
30:
  ret ptr %0
}
declare void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5clearEv(ptr)
define internal zeroext i1 @is_space(i32 %0) unnamed_addr {
  %2 = icmp eq i32 %0, 32
  %3 = add i32 %0, -9
  %4 = icmp ult i32 %3, 5
  %5 = or i1 %2, %4
  ret i1 %5
}
declare void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9push_backEc(ptr, i8 signext)
define ptr @_ZSt7getlineIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EES4_(ptr %0, ptr %1, i8 zeroext %2) {
  %4 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 2, i32 5
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %8
7:
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5clearEv(ptr %1)
  br label %8
8:
  %9 = call zeroext i1 @prepare(ptr %0, i1 zeroext false)
  br i1 %9, label %10, label %22
10:
  %11 = call i32 @peek()
  %12 = icmp eq i32 %11, -1
  br i1 %12, label %22, label %13
13:
  %14 = zext i8 %2 to i32
  br label %15
15:
  %16 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  %17 = icmp eq i32 %16, %14
  br i1 %17, label %22, label %18
18:
  %19 = trunc i32 %16 to i8
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9push_backEc(ptr %1, i8 signext %19)
  %20 = call i32 @peek()
  %21 = icmp eq i32 %20, -1
  br i1 %21, label %22, label %15
22:
  ret ptr %0
}
define ptr @_ZSt7getlineIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EE(ptr %0, ptr %1) {
  %3 = call ptr @_ZSt7getlineIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EES4_(ptr %0, ptr %1, i8 zeroext 10)
  ret ptr %0
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_fail(i64, ptr)
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
