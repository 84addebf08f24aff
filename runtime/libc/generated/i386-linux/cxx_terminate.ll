; Generated from cxx/terminate.c by generate.sh. Do not edit.
%struct.type = type { ptr, ptr, %union.anon }
%union.anon = type { %struct.anon.0 }
%struct.anon.0 = type { i32, ptr, ptr }
%struct.message = type { i32, [400 x i8] }
%struct.header = type { ptr, ptr, i32, i32 }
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
  store i32 0, ptr %3
  call void @append(ptr %3, ptr %0, i32 -1)
  %14 = icmp eq ptr %1, null
  br i1 %14, label %104, label %15
15:
  call void @append(ptr %3, ptr @.str, i32 -1)
  %16 = load ptr, ptr %1
  %17 = load ptr, ptr %16
  %18 = getelementptr inbounds %struct.type, ptr %17, i32 0, i32 1
  %19 = load ptr, ptr %18
  %20 = load i32, ptr %3
  %21 = load i8, ptr %19
  %22 = icmp eq i8 %21, 78
  %23 = zext i1 %22 to i32
  %24 = getelementptr inbounds i8, ptr %19, i32 %23
  %25 = load i8, ptr %24
  %26 = icmp eq i8 %25, 83
  br i1 %26, label %27, label %33
27:
  %28 = getelementptr inbounds i8, ptr %24, i32 1
  %29 = load i8, ptr %28
  %30 = icmp eq i8 %29, 116
  br i1 %30, label %31, label %33
31:
  call void @append(ptr %3, ptr @.str.4, i32 -1)
  %32 = getelementptr inbounds i8, ptr %24, i32 2
  br label %33
33:
  %34 = phi ptr [ %32, %31 ], [ %24, %27 ], [ %24, %15 ]
  %35 = load i8, ptr %34
  %36 = sext i8 %35 to i32
  %37 = add i32 %36, -48
  %38 = icmp ult i32 %37, 10
  br i1 %38, label %39, label %68
39:
  %40 = phi ptr [ %63, %62 ], [ %34, %33 ]
  %41 = load i8, ptr %40
  %42 = sext i8 %41 to i32
  %43 = add i32 %42, -48
  %44 = icmp ult i32 %43, 10
  br i1 %44, label %45, label %56
45:
  %46 = phi i32 [ %54, %45 ], [ %43, %39 ]
  %47 = phi ptr [ %50, %45 ], [ %40, %39 ]
  %48 = phi i32 [ %51, %45 ], [ 0, %39 ]
  %49 = mul i32 %48, 10
  %50 = getelementptr inbounds i8, ptr %47, i32 1
  %51 = add i32 %49, %46
  %52 = load i8, ptr %50
  %53 = sext i8 %52 to i32
  %54 = add i32 %53, -48
  %55 = icmp ult i32 %54, 10
  br i1 %55, label %45, label %56
56:
  %57 = phi i32 [ 0, %39 ], [ %51, %45 ]
  %58 = phi ptr [ %40, %39 ], [ %50, %45 ]
  %59 = load i32, ptr %3
  %60 = icmp eq i32 %59, %20
  br i1 %60, label %62, label %61
61:
  call void @append(ptr %3, ptr @.str.5, i32 -1)
  br label %62
62:
  call void @append(ptr %3, ptr %58, i32 %57)
  %63 = getelementptr inbounds i8, ptr %58, i32 %57
  %64 = load i8, ptr %63
  %65 = sext i8 %64 to i32
  %66 = add i32 %65, -48
  %67 = icmp ult i32 %66, 10
  br i1 %67, label %39, label %68
68:
  %69 = phi ptr [ %34, %33 ], [ %63, %62 ]
  %70 = phi i8 [ %35, %33 ], [ %64, %62 ]
  %71 = icmp eq i8 %70, 69
  %72 = select i1 %22, i1 %71, i1 false
  %73 = zext i1 %72 to i32
  %74 = getelementptr inbounds i8, ptr %69, i32 %73
  %75 = load i8, ptr %74
  %76 = icmp eq i8 %75, 0
  br i1 %76, label %93, label %77
77:
  store i32 %20, ptr %3
  %78 = load i8, ptr %19
  %79 = icmp eq i8 %78, 105
  %80 = icmp eq i8 %78, 80
  br i1 %80, label %81, label %90
81:
  %82 = getelementptr inbounds i8, ptr %19, i32 1
  %83 = load i8, ptr %82
  %84 = icmp eq i8 %83, 75
  br i1 %84, label %85, label %90
85:
  %86 = getelementptr inbounds i8, ptr %19, i32 2
  %87 = load i8, ptr %86
  %88 = icmp eq i8 %87, 99
  %89 = select i1 %88, ptr @.str.7, ptr %19
  br label %90
90:
  %91 = phi ptr [ %19, %81 ], [ %19, %77 ], [ %89, %85 ]
  %92 = select i1 %79, ptr @.str.6, ptr %91
  call void @append(ptr %3, ptr %92, i32 -1)
  br label %93
93:
  %94 = getelementptr inbounds %struct.header, ptr %16, i32 1
  store ptr %94, ptr %4
  %95 = load ptr, ptr %16
  %96 = call zeroext i1 @__symjit_catches(ptr @_ZTISt9exception, ptr %95, ptr %4)
  br i1 %96, label %97, label %103
97:
  call void @append(ptr %3, ptr @.str.1, i32 -1)
  %98 = load ptr, ptr %4
  %99 = load ptr, ptr %98
  %100 = getelementptr inbounds %struct.exception_methods, ptr %99, i32 0, i32 1
  %101 = load ptr, ptr %100
  %102 = call ptr %101(ptr %98)
  call void @append(ptr %3, ptr %102, i32 -1)
  br label %103
103:
  br label %104
104:
  %105 = getelementptr inbounds %struct.message, ptr %3, i32 0, i32 1
  call void @__symjit_fail(i64 1, ptr %105)
  unreachable
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define internal void @append(ptr %0, ptr %1, i32 %2) unnamed_addr {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %19, label %5
5:
  %6 = phi i32 [ %17, %13 ], [ %2, %3 ]
  %7 = phi ptr [ %14, %13 ], [ %1, %3 ]
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  br i1 %9, label %19, label %10
10:
  %11 = load i32, ptr %0
  %12 = icmp ult i32 %11, 399
  br i1 %12, label %13, label %19
13:
  %14 = getelementptr inbounds i8, ptr %7, i32 1
  %15 = add i32 %11, 1
  store i32 %15, ptr %0
  %16 = getelementptr inbounds %struct.message, ptr %0, i32 0, i32 1, i32 %11
  store i8 %8, ptr %16
  %17 = add i32 %6, -1
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %19, label %5
19:
  %20 = load i32, ptr %0
  %21 = getelementptr inbounds %struct.message, ptr %0, i32 0, i32 1, i32 %20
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
