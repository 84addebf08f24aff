; Generated from cxx/exception.c by generate.sh. Do not edit.
%struct.flight = type { ptr, ptr, ptr }
%struct.handler = type { ptr, [4 x i8], ptr, [4 x i8], i64 }
%struct.clause = type { ptr, i32 }
%struct.header = type { ptr, ptr, i32, i32 }
@__symjit_handlers = thread_local global ptr null
@.str = private unnamed_addr constant [19 x i8] c"uncaught exception\00"
@__symjit_in_flight = thread_local global ptr null
@__symjit_caught = thread_local global ptr null
@.str.1 = private unnamed_addr constant [38 x i8] c"`throw;` with no exception to rethrow\00"
@uncaught_count = internal thread_local global i32 0
@.str.2 = private unnamed_addr constant [55 x i8] c"an exception specification does not allow an exception\00"
define void @__symjit_throw(ptr %0) {
  %2 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_handlers)
  %3 = getelementptr inbounds %struct.flight, ptr %0, i32 0, i32 1
  br label %4
4:
  %5 = phi ptr [ %2, %1 ], [ %6, %46 ]
  %6 = load ptr, ptr %5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %52, label %8
8:
  %9 = getelementptr inbounds %struct.handler, ptr %6, i32 0, i32 2
  %10 = load ptr, ptr %9
  %11 = getelementptr inbounds %struct.clause, ptr %10, i32 0, i32 1
  %12 = load i32, ptr %11
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %46, label %19
14:
  %15 = getelementptr inbounds %struct.clause, ptr %21, i32 1
  %16 = getelementptr inbounds %struct.clause, ptr %21, i32 1, i32 1
  %17 = load i32, ptr %16
  %18 = icmp eq i32 %17, 0
  br i1 %18, label %46, label %19
19:
  %20 = phi ptr [ %16, %14 ], [ %11, %8 ]
  %21 = phi ptr [ %15, %14 ], [ %10, %8 ]
  %22 = load ptr, ptr %0
  %23 = load ptr, ptr %22
  %24 = getelementptr inbounds %struct.header, ptr %22, i32 1
  store ptr %24, ptr %3
  %25 = load i32, ptr %20
  %26 = icmp sgt i32 %25, 0
  %27 = load ptr, ptr %21
  br i1 %26, label %28, label %32
28:
  %29 = icmp eq ptr %27, null
  br i1 %29, label %46, label %30
30:
  %31 = call zeroext i1 @__symjit_catches(ptr %27, ptr %23, ptr %3)
  br label %44
32:
  %33 = load ptr, ptr %27
  %34 = icmp eq ptr %33, null
  br i1 %34, label %44, label %35
35:
  %36 = call zeroext i1 @__symjit_catches(ptr %33, ptr %23, ptr %3)
  br i1 %36, label %44, label %37
37:
  %38 = phi ptr [ %39, %42 ], [ %27, %35 ]
  %39 = getelementptr inbounds ptr, ptr %38, i32 1
  %40 = load ptr, ptr %39
  %41 = icmp eq ptr %40, null
  br i1 %41, label %44, label %42
42:
  %43 = call zeroext i1 @__symjit_catches(ptr %40, ptr %23, ptr %3)
  br i1 %43, label %44, label %37
44:
  %45 = phi i1 [ %31, %30 ], [ %34, %32 ], [ %34, %35 ], [ %41, %37 ], [ %41, %42 ]
  br i1 %45, label %46, label %14
46:
  %47 = phi ptr [ %11, %8 ], [ %20, %44 ], [ %16, %14 ], [ %20, %28 ]
  %48 = load i32, ptr %47
  %49 = sext i32 %48 to i64
  %50 = getelementptr inbounds %struct.handler, ptr %6, i32 0, i32 4
  store i64 %49, ptr %50
  %51 = icmp eq i32 %48, 0
  br i1 %51, label %4, label %58
52:
  %53 = load ptr, ptr %0
  %54 = getelementptr inbounds %struct.header, ptr %53, i32 0, i32 3
  %55 = load i32, ptr %54
  %56 = icmp eq i32 %55, 0
  br i1 %56, label %57, label %58
57:
  call void @__symjit_terminate(ptr @.str, ptr %0)
  unreachable
58:
  %59 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_in_flight)
  store ptr %0, ptr %59
  call void @__symjit_raise(i32 1)
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_terminate(ptr, ptr)
declare void @__symjit_raise(i32)
define ptr @__cxa_allocate_exception(i32 %0) {
  %2 = add i32 %0, 16
  %3 = zext i32 %2 to i64
  %4 = call ptr @__symjit_allocate(i64 0, i64 %3, i64 0)
  %5 = getelementptr inbounds %struct.header, ptr %4, i32 0, i32 3
  store i32 0, ptr %5
  %6 = getelementptr inbounds %struct.header, ptr %4, i32 0, i32 2
  store i32 0, ptr %6
  %7 = getelementptr inbounds %struct.header, ptr %4, i32 1
  ret ptr %7
}
declare ptr @__symjit_allocate(i64, i64, i64)
define void @__cxa_free_exception(ptr %0) {
  %2 = getelementptr inbounds %struct.header, ptr %0, i32 -1
  call void @__symjit_free(i64 0, ptr %2)
  ret void
}
declare void @__symjit_free(i64, ptr)
define ptr @__cxa_init_primary_exception(ptr %0, ptr %1, ptr %2) {
  %4 = getelementptr inbounds %struct.header, ptr %0, i32 -1
  store ptr %1, ptr %4
  %5 = getelementptr %struct.header, ptr %0, i32 -1, i32 1
  store ptr %2, ptr %5
  ret ptr %4
}
define void @__cxa_throw(ptr %0, ptr %1, ptr %2) {
  %4 = getelementptr inbounds %struct.header, ptr %0, i32 -1
  store ptr %1, ptr %4
  %5 = getelementptr %struct.header, ptr %0, i32 -1, i32 1
  store ptr %2, ptr %5
  %6 = call ptr @__symjit_allocate(i64 0, i64 12, i64 1)
  store ptr %4, ptr %6
  %7 = getelementptr %struct.header, ptr %0, i32 -1, i32 2
  %8 = atomicrmw add ptr %7, i32 1 seq_cst
  %9 = call ptr @llvm.threadlocal.address.p0(ptr @uncaught_count)
  %10 = load i32, ptr %9
  %11 = add i32 %10, 1
  store i32 %11, ptr %9
  call void @__symjit_throw(ptr %6)
  ret void
}
define void @__cxa_rethrow() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_caught)
  %2 = load ptr, ptr %1
  %3 = icmp eq ptr %2, null
  br i1 %3, label %4, label %5
4:
  call void @__symjit_terminate(ptr @.str.1, ptr null)
  unreachable
5:
  %6 = load ptr, ptr %2
  %7 = call ptr @__symjit_allocate(i64 0, i64 12, i64 1)
  store ptr %6, ptr %7
  %8 = getelementptr inbounds %struct.header, ptr %6, i32 0, i32 2
  %9 = atomicrmw add ptr %8, i32 1 seq_cst
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @uncaught_count)
  %11 = load i32, ptr %10
  %12 = add i32 %11, 1
  store i32 %12, ptr %10
  call void @__symjit_throw(ptr %7)
  ret void
}
define ptr @__cxa_get_exception_ptr(ptr %0) {
  %2 = getelementptr inbounds %struct.flight, ptr %0, i32 0, i32 1
  %3 = load ptr, ptr %2
  ret ptr %3
}
define ptr @__cxa_begin_catch(ptr %0) {
  %2 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_caught)
  %3 = load ptr, ptr %2
  %4 = getelementptr inbounds %struct.flight, ptr %0, i32 0, i32 2
  store ptr %3, ptr %4
  store ptr %0, ptr %2
  %5 = call ptr @llvm.threadlocal.address.p0(ptr @uncaught_count)
  %6 = load i32, ptr %5
  %7 = add i32 %6, -1
  store i32 %7, ptr %5
  %8 = getelementptr inbounds %struct.flight, ptr %0, i32 0, i32 1
  %9 = load ptr, ptr %8
  ret ptr %9
}
define void @__cxa_end_catch() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_caught)
  %2 = load ptr, ptr %1
  %3 = load ptr, ptr %2
  %4 = getelementptr inbounds %struct.flight, ptr %2, i32 0, i32 2
  %5 = load ptr, ptr %4
  store ptr %5, ptr %1
  call void @__symjit_free(i64 0, ptr %2)
  call void @release(ptr %3)
  ret void
}
define internal void @release(ptr %0) unnamed_addr {
  %2 = getelementptr inbounds %struct.header, ptr %0, i32 0, i32 2
  %3 = atomicrmw sub ptr %2, i32 1 seq_cst
  %4 = icmp eq i32 %3, 1
  br i1 %4, label %5, label %12
5:
  %6 = getelementptr inbounds %struct.header, ptr %0, i32 0, i32 1
  %7 = load ptr, ptr %6
  %8 = icmp eq ptr %7, null
  br i1 %8, label %11, label %9
9:
  %10 = getelementptr inbounds %struct.header, ptr %0, i32 1
  call void %7(ptr %10)
  br label %11
11:
  call void @__symjit_free(i64 0, ptr %0)
  br label %12
12:
  ret void
}
define void @__cxa_call_unexpected(ptr %0) {
  call void @__symjit_terminate(ptr @.str.2, ptr %0)
  unreachable
}
define zeroext i1 @_ZSt18uncaught_exceptionv() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @uncaught_count)
  %2 = load i32, ptr %1
  %3 = icmp sgt i32 %2, 0
  ret i1 %3
}
define i32 @_ZSt19uncaught_exceptionsv() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @uncaught_count)
  %2 = load i32, ptr %1
  ret i32 %2
}
define void @_ZNSt15__exception_ptr13exception_ptr9_M_addrefEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = icmp eq ptr %2, null
  br i1 %3, label %7, label %4
4:
  %5 = getelementptr %struct.header, ptr %2, i32 -1, i32 2
  %6 = atomicrmw add ptr %5, i32 1 seq_cst
  br label %7
7:
  ret void
}
define void @_ZNSt15__exception_ptr13exception_ptr10_M_releaseEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = icmp eq ptr %2, null
  br i1 %3, label %6, label %4
4:
  %5 = getelementptr inbounds %struct.header, ptr %2, i32 -1
  call void @release(ptr %5)
  br label %6
6:
  store ptr null, ptr %0
  ret void
}
define void @_ZNSt15__exception_ptr13exception_ptrC1EPv(ptr %0, ptr %1) {
  store ptr %1, ptr %0
  %3 = icmp eq ptr %1, null
  br i1 %3, label %7, label %4
4:
  %5 = getelementptr %struct.header, ptr %1, i32 -1, i32 2
  %6 = atomicrmw add ptr %5, i32 1 seq_cst
  br label %7
7:
  ret void
}
define void @_ZSt17current_exceptionv(ptr %0) {
  %2 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_caught)
  %3 = load ptr, ptr %2
  %4 = icmp eq ptr %3, null
  br i1 %4, label %8, label %5
5:
  %6 = load ptr, ptr %3
  %7 = getelementptr inbounds %struct.header, ptr %6, i32 1
  br label %8
8:
  %9 = phi ptr [ %7, %5 ], [ null, %1 ]
  store ptr %9, ptr %0
  %10 = icmp eq ptr %9, null
  br i1 %10, label %14, label %11
11:
  %12 = getelementptr %struct.header, ptr %9, i32 -1, i32 2
  %13 = atomicrmw add ptr %12, i32 1 seq_cst
  br label %14
14:
  ret void
}
define void @_ZSt17rethrow_exceptionNSt15__exception_ptr13exception_ptrE(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %struct.header, ptr %2, i32 -1
  %4 = call ptr @__symjit_allocate(i64 0, i64 12, i64 1)
  store ptr %3, ptr %4
  %5 = getelementptr %struct.header, ptr %2, i32 -1, i32 2
  %6 = atomicrmw add ptr %5, i32 1 seq_cst
  %7 = call ptr @llvm.threadlocal.address.p0(ptr @uncaught_count)
  %8 = load i32, ptr %7
  %9 = add i32 %8, 1
  store i32 %9, ptr %7
  call void @__symjit_throw(ptr %4)
  ret void
}
declare zeroext i1 @__symjit_catches(ptr, ptr, ptr)
