; Generated from cxx/thread_exit.c by generate.sh. Do not edit.
%struct.type = type { ptr, ptr, %union.anon }
%union.anon = type { %struct.anon.0 }
%struct.anon.0 = type { i32, ptr, ptr }
%struct.header = type { ptr, ptr, i32, i32 }
@_ZTIN10__cxxabiv115__forced_unwindE = external constant %struct.type
@__symjit_in_flight = external thread_local global ptr
@.str = private unnamed_addr constant [57 x i8] c"the exception of pthread_exit is caught and not rethrown\00"
define void @__symjit_pthread_exit_unwinding(ptr %0) {
  %2 = call ptr @__cxa_allocate_exception(i32 4)
  store ptr %0, ptr %2
  %3 = getelementptr %struct.header, ptr %2, i32 -1, i32 3
  store i32 1, ptr %3
  call void @__cxa_throw(ptr %2, ptr @_ZTIN10__cxxabiv115__forced_unwindE, ptr @swallowed)
  ret void
}
declare ptr @__cxa_allocate_exception(i32)
declare void @__cxa_throw(ptr, ptr, ptr)
define internal void @swallowed(ptr %0) {
  call void @__symjit_fail(i64 1, ptr @.str)
  unreachable
}
define void @__symjit_thread_unwound() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_in_flight)
  %2 = load ptr, ptr %1
  %3 = load ptr, ptr %2
  %4 = getelementptr inbounds %struct.header, ptr %3, i32 1
  %5 = load ptr, ptr %4
  call void @__symjit_raise(i32 0)
  %6 = load ptr, ptr %2
  call void @__symjit_free(i64 0, ptr %6)
  call void @__symjit_free(i64 0, ptr %2)
  call void @__symjit_thread_finish(ptr %5)
  unreachable
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_raise(i32)
declare void @__symjit_free(i64, ptr)
declare void @__symjit_thread_finish(ptr)
declare void @__symjit_fail(i64, ptr)
