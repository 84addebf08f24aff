; Generated from c/atexit.c by generate.sh. Do not edit.
%struct.handler = type { ptr, ptr, ptr, ptr }
@newest = internal unnamed_addr global ptr null
@__symjit_thread_local_hook = global ptr null
@newest_of_thread = internal thread_local global ptr null
@__dso_handle = global i8 0
@__symjit_exit_hook = external global ptr
define i32 @atexit(ptr %0) {
  %2 = call ptr @__symjit_allocate(i64 4, i64 16, i64 1)
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = load ptr, ptr @newest
  store ptr %3, ptr %2
  %4 = getelementptr inbounds i8, ptr %2, i32 4
  store ptr %0, ptr %4
  %5 = getelementptr inbounds i8, ptr %2, i32 8
  store ptr null, ptr %5
  %6 = getelementptr inbounds i8, ptr %2, i32 12
  store ptr null, ptr %6
  store ptr %2, ptr @newest
  store ptr @run_handlers, ptr @__symjit_exit_hook
  call void @__symjit_atomic(i64 0)
  ret i32 0
}
define i32 @__cxa_atexit(ptr %0, ptr %1, ptr %2) {
  %4 = call ptr @__symjit_allocate(i64 4, i64 16, i64 1)
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %5 = load ptr, ptr @newest
  store ptr %5, ptr %4
  %6 = getelementptr inbounds i8, ptr %4, i32 4
  store ptr null, ptr %6
  %7 = getelementptr inbounds i8, ptr %4, i32 8
  store ptr %0, ptr %7
  %8 = getelementptr inbounds i8, ptr %4, i32 12
  store ptr %1, ptr %8
  store ptr %4, ptr @newest
  store ptr @run_handlers, ptr @__symjit_exit_hook
  call void @__symjit_atomic(i64 0)
  ret i32 0
}
define i32 @__cxa_thread_atexit(ptr %0, ptr %1, ptr %2) {
  store ptr @run_handlers_of_thread, ptr @__symjit_thread_local_hook
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @newest_of_thread)
  %5 = call ptr @__symjit_allocate(i64 4, i64 16, i64 1)
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %6 = load ptr, ptr %4
  store ptr %6, ptr %5
  %7 = getelementptr inbounds i8, ptr %5, i32 4
  store ptr null, ptr %7
  %8 = getelementptr inbounds i8, ptr %5, i32 8
  store ptr %0, ptr %8
  %9 = getelementptr inbounds i8, ptr %5, i32 12
  store ptr %1, ptr %9
  store ptr %5, ptr %4
  store ptr @run_handlers, ptr @__symjit_exit_hook
  call void @__symjit_atomic(i64 0)
  ret i32 0
}
define internal void @run_handlers_of_thread() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @newest_of_thread)
  br label %2
2:
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %3 = load ptr, ptr %1
  %4 = icmp eq ptr %3, null
  br i1 %4, label %10, label %5
5:
  %6 = load ptr, ptr %3
  store ptr %6, ptr %1
  call void @__symjit_atomic(i64 0)
  %7 = getelementptr inbounds %struct.handler, ptr %3, i32 0, i32 1
  %8 = load ptr, ptr %7
  %9 = icmp eq ptr %8, null
  br i1 %9, label %12, label %11
10:
  call void @__symjit_atomic(i64 0)
  br label %17
11:
  call void %8()
  br label %17
12:
  %13 = getelementptr inbounds %struct.handler, ptr %3, i32 0, i32 2
  %14 = load ptr, ptr %13
  %15 = getelementptr inbounds %struct.handler, ptr %3, i32 0, i32 3
  %16 = load ptr, ptr %15
  call void %14(ptr %16)
  br label %17
17:
  br i1 %4, label %18, label %2
18:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define i32 @__cxa_thread_atexit_impl(ptr %0, ptr %1, ptr %2) {
  store ptr @run_handlers_of_thread, ptr @__symjit_thread_local_hook
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @newest_of_thread)
  %5 = call ptr @__symjit_allocate(i64 4, i64 16, i64 1)
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %6 = load ptr, ptr %4
  store ptr %6, ptr %5
  %7 = getelementptr inbounds i8, ptr %5, i32 4
  store ptr null, ptr %7
  %8 = getelementptr inbounds i8, ptr %5, i32 8
  store ptr %0, ptr %8
  %9 = getelementptr inbounds i8, ptr %5, i32 12
  store ptr %1, ptr %9
  store ptr %5, ptr %4
  store ptr @run_handlers, ptr @__symjit_exit_hook
  call void @__symjit_atomic(i64 0)
  ret i32 0
}
declare ptr @__symjit_allocate(i64, i64, i64)
define internal void @run_handlers() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @newest_of_thread)
  br label %2
2:
  %3 = load ptr, ptr %1
  %4 = icmp eq ptr %3, null
  %5 = select i1 %4, ptr @newest, ptr %1
  call void @__symjit_switch()
  call void @__symjit_atomic(i64 1)
  %6 = load ptr, ptr %5
  %7 = icmp eq ptr %6, null
  br i1 %7, label %13, label %8
8:
  %9 = load ptr, ptr %6
  store ptr %9, ptr %5
  call void @__symjit_atomic(i64 0)
  %10 = getelementptr inbounds %struct.handler, ptr %6, i32 0, i32 1
  %11 = load ptr, ptr %10
  %12 = icmp eq ptr %11, null
  br i1 %12, label %15, label %14
13:
  call void @__symjit_atomic(i64 0)
  br label %20
14:
  call void %11()
  br label %20
15:
  %16 = getelementptr inbounds %struct.handler, ptr %6, i32 0, i32 2
  %17 = load ptr, ptr %16
  %18 = getelementptr inbounds %struct.handler, ptr %6, i32 0, i32 3
  %19 = load ptr, ptr %18
  call void %17(ptr %19)
  br label %20
20:
  br i1 %7, label %21, label %2
21:
  ret void
}
declare void @__symjit_switch()
declare void @__symjit_atomic(i64)
