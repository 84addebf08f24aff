; Generated from cxx/terminate.c by generate.sh. Do not edit.
%struct.type = type { ptr, ptr, %union.anon }
%union.anon = type { %struct.anon.0 }
%struct.anon.0 = type { i32, ptr, ptr }
%struct.message = type { i64, [400 x i8] }
%struct.header = type { ptr, ptr, i64, i64 }
%struct.exception_methods = type { [2 x ptr], ptr }
@__symjit_terminate_handler = global ptr null
@__symjit_caught = external thread_local global ptr
@.str = private unnamed_addr constant [10 x i8] c" of type \00"
@_ZTISt9exception = external constant %struct.type
@.str.1 = private unnamed_addr constant [3 x i8] c": \00"
@.str.2 = private unnamed_addr constant [34 x i8] c"std::terminate, with an exception\00"
@.str.3 = private unnamed_addr constant [15 x i8] c"std::terminate\00"
@.str.4 = private unnamed_addr constant [4 x i8] c"std\00"
@.str.5 = private unnamed_addr constant [3 x i8] c"::\00"
@.str.6 = private unnamed_addr constant [4 x i8] c"int\00"
@.str.7 = private unnamed_addr constant [13 x i8] c"const char *\00"
define void @__symjit_terminate(ptr %0, ptr %1) {
  %3 = alloca %struct.message
  %4 = alloca ptr
  %5 = load ptr, ptr @__symjit_terminate_handler
  %6 = icmp eq ptr %5, null
  br i1 %6, label %13, label %7
7:
  %8 = icmp eq ptr %1, null
  br i1 %8, label %11, label %9
9:
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_caught)
  store ptr %1, ptr %10
  br label %11
11:
  %12 = load ptr, ptr @__symjit_terminate_handler
  call void %12()
  br label %13
13:
  store i64 0, ptr %3
  call void @append(ptr %3, ptr %0, i64 -1)
  %14 = icmp eq ptr %1, null
  br i1 %14, label %105, label %15
15:
  call void @append(ptr %3, ptr @.str, i64 -1)
  %16 = load ptr, ptr %1
  %17 = load ptr, ptr %16
  %18 = getelementptr inbounds %struct.type, ptr %17, i64 0, i32 1
  %19 = load ptr, ptr %18
  %20 = load i64, ptr %3
  %21 = load i8, ptr %19
  %22 = icmp eq i8 %21, 78
  %23 = zext i1 %22 to i64
  %24 = getelementptr inbounds i8, ptr %19, i64 %23
  %25 = load i8, ptr %24
  %26 = icmp eq i8 %25, 83
  br i1 %26, label %27, label %33
27:
  %28 = getelementptr inbounds i8, ptr %24, i64 1
  %29 = load i8, ptr %28
  %30 = icmp eq i8 %29, 116
  br i1 %30, label %31, label %33
31:
  call void @append(ptr %3, ptr @.str.4, i64 -1)
  %32 = getelementptr inbounds i8, ptr %24, i64 2
  br label %33
33:
  %34 = phi ptr [ %32, %31 ], [ %24, %27 ], [ %24, %15 ]
  %35 = load i8, ptr %34
  %36 = sext i8 %35 to i32
  %37 = add i32 %36, -48
  %38 = icmp ult i32 %37, 10
  br i1 %38, label %39, label %69
39:
  %40 = phi ptr [ %64, %63 ], [ %34, %33 ]
  %41 = load i8, ptr %40
  %42 = sext i8 %41 to i32
  %43 = add i32 %42, -48
  %44 = icmp ult i32 %43, 10
  br i1 %44, label %45, label %57
45:
  %46 = phi i32 [ %55, %45 ], [ %43, %39 ]
  %47 = phi ptr [ %50, %45 ], [ %40, %39 ]
  %48 = phi i64 [ %52, %45 ], [ 0, %39 ]
  %49 = mul i64 %48, 10
  %50 = getelementptr inbounds i8, ptr %47, i64 1
  %51 = zext i32 %46 to i64
  %52 = add i64 %49, %51
  %53 = load i8, ptr %50
  %54 = sext i8 %53 to i32
  %55 = add i32 %54, -48
  %56 = icmp ult i32 %55, 10
  br i1 %56, label %45, label %57
57:
  %58 = phi i64 [ 0, %39 ], [ %52, %45 ]
  %59 = phi ptr [ %40, %39 ], [ %50, %45 ]
  %60 = load i64, ptr %3
  %61 = icmp eq i64 %60, %20
  br i1 %61, label %63, label %62
62:
  call void @append(ptr %3, ptr @.str.5, i64 -1)
  br label %63
63:
  call void @append(ptr %3, ptr %59, i64 %58)
  %64 = getelementptr inbounds i8, ptr %59, i64 %58
  %65 = load i8, ptr %64
  %66 = sext i8 %65 to i32
  %67 = add i32 %66, -48
  %68 = icmp ult i32 %67, 10
  br i1 %68, label %39, label %69
69:
  %70 = phi ptr [ %34, %33 ], [ %64, %63 ]
  %71 = phi i8 [ %35, %33 ], [ %65, %63 ]
  %72 = icmp eq i8 %71, 69
  %73 = select i1 %22, i1 %72, i1 false
  %74 = zext i1 %73 to i64
  %75 = getelementptr inbounds i8, ptr %70, i64 %74
  %76 = load i8, ptr %75
  %77 = icmp eq i8 %76, 0
  br i1 %77, label %94, label %78
78:
  store i64 %20, ptr %3
  %79 = load i8, ptr %19
  %80 = icmp eq i8 %79, 105
  %81 = icmp eq i8 %79, 80
  br i1 %81, label %82, label %91
82:
  %83 = getelementptr inbounds i8, ptr %19, i64 1
  %84 = load i8, ptr %83
  %85 = icmp eq i8 %84, 75
  br i1 %85, label %86, label %91
86:
  %87 = getelementptr inbounds i8, ptr %19, i64 2
  %88 = load i8, ptr %87
  %89 = icmp eq i8 %88, 99
  %90 = select i1 %89, ptr @.str.7, ptr %19
  br label %91
91:
  %92 = phi ptr [ %19, %82 ], [ %19, %78 ], [ %90, %86 ]
  %93 = select i1 %80, ptr @.str.6, ptr %92
  call void @append(ptr %3, ptr %93, i64 -1)
  br label %94
94:
  %95 = getelementptr inbounds %struct.header, ptr %16, i64 1
  store ptr %95, ptr %4
  %96 = load ptr, ptr %16
  %97 = call zeroext i1 @__symjit_catches(ptr @_ZTISt9exception, ptr %96, ptr %4)
  br i1 %97, label %98, label %104
98:
  call void @append(ptr %3, ptr @.str.1, i64 -1)
  %99 = load ptr, ptr %4
  %100 = load ptr, ptr %99
  %101 = getelementptr inbounds %struct.exception_methods, ptr %100, i64 0, i32 1
  %102 = load ptr, ptr %101
  %103 = call ptr %102(ptr %99)
  call void @append(ptr %3, ptr %103, i64 -1)
  br label %104
104:
  br label %105
105:
  %106 = getelementptr inbounds %struct.message, ptr %3, i64 0, i32 1
  call void @__symjit_fail(i64 1, ptr %106)
  unreachable
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define internal void @append(ptr %0, ptr %1, i64 %2) unnamed_addr {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %19, label %5
5:
  %6 = phi i64 [ %17, %13 ], [ %2, %3 ]
  %7 = phi ptr [ %14, %13 ], [ %1, %3 ]
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %19, label %10
10:
  %11 = load i64, ptr %0
  %12 = icmp ult i64 %11, 399
  br i1 %12, label %13, label %19
13:
  %14 = getelementptr inbounds i8, ptr %7, i64 1
  %15 = add i64 %11, 1
  store i64 %15, ptr %0
  %16 = getelementptr inbounds %struct.message, ptr %0, i64 0, i32 1, i64 %11
  store i8 %8, ptr %16
  %17 = add i64 %6, -1
  %18 = icmp eq i64 %17, 0
  br i1 %18, label %19, label %5
19:
  %20 = load i64, ptr %0
  %21 = getelementptr inbounds %struct.message, ptr %0, i64 0, i32 1, i64 %20
  store i8 0, ptr %21
  ret void
}
declare zeroext i1 @__symjit_catches(ptr, ptr, ptr)
declare void @__symjit_fail(i64, ptr)
define void @_ZSt9terminatev() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_caught)
  %2 = load ptr, ptr %1
  %3 = icmp eq ptr %2, null
  %4 = select i1 %3, ptr @.str.3, ptr @.str.2
  call void @__symjit_terminate(ptr %4, ptr %2)
  unreachable
}
define ptr @_ZSt13set_terminatePFvvE(ptr %0) {
  %2 = load ptr, ptr @__symjit_terminate_handler
  store ptr %0, ptr @__symjit_terminate_handler
  ret ptr %2
}
