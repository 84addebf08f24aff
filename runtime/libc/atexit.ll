%struct.handler = type { ptr, ptr, ptr, ptr }
@newest = internal unnamed_addr global ptr null
@__symjit_thread_local_hook = global ptr null
@newest_of_thread = internal thread_local global ptr null
@__dso_handle = global i8 0
@__symjit_exit_hook = external global ptr
define i32 @atexit(ptr %0) {
  %2 = call ptr @__symjit_allocate(i64 4, i64 32, i64 1)
  %3 = load ptr, ptr @newest
  store ptr %3, ptr %2
  %4 = getelementptr inbounds i8, ptr %2, i64 8
  store ptr %0, ptr %4
  %5 = getelementptr inbounds i8, ptr %2, i64 16
  store ptr null, ptr %5
  %6 = getelementptr inbounds i8, ptr %2, i64 24
  store ptr null, ptr %6
  store ptr %2, ptr @newest
  store ptr @run_handlers, ptr @__symjit_exit_hook
  ret i32 0
}
define i32 @__cxa_atexit(ptr %0, ptr %1, ptr %2) {
  %4 = call ptr @__symjit_allocate(i64 4, i64 32, i64 1)
  %5 = load ptr, ptr @newest
  store ptr %5, ptr %4
  %6 = getelementptr inbounds i8, ptr %4, i64 8
  store ptr null, ptr %6
  %7 = getelementptr inbounds i8, ptr %4, i64 16
  store ptr %0, ptr %7
  %8 = getelementptr inbounds i8, ptr %4, i64 24
  store ptr %1, ptr %8
  store ptr %4, ptr @newest
  store ptr @run_handlers, ptr @__symjit_exit_hook
  ret i32 0
}
define i32 @__cxa_thread_atexit(ptr %0, ptr %1, ptr %2) {
  store ptr @run_handlers_of_thread, ptr @__symjit_thread_local_hook
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @newest_of_thread)
  %5 = call ptr @__symjit_allocate(i64 4, i64 32, i64 1)
  %6 = load ptr, ptr %4
  store ptr %6, ptr %5
  %7 = getelementptr inbounds i8, ptr %5, i64 8
  store ptr null, ptr %7
  %8 = getelementptr inbounds i8, ptr %5, i64 16
  store ptr %0, ptr %8
  %9 = getelementptr inbounds i8, ptr %5, i64 24
  store ptr %1, ptr %9
  store ptr %5, ptr %4
  store ptr @run_handlers, ptr @__symjit_exit_hook
  ret i32 0
}
define internal void @run_handlers_of_thread() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @newest_of_thread)
  %2 = load ptr, ptr %1
  %3 = icmp eq ptr %2, null
  br i1 %3, label %19, label %4
4:
  %5 = phi ptr [ %17, %16 ], [ %2, %0 ]
  %6 = load ptr, ptr %5
  store ptr %6, ptr %1
  %7 = getelementptr inbounds %struct.handler, ptr %5, i64 0, i32 1
  %8 = load ptr, ptr %7
  %9 = icmp eq ptr %8, null
  br i1 %9, label %11, label %10
10:
  call void %8()
  br label %16
11:
  %12 = getelementptr inbounds %struct.handler, ptr %5, i64 0, i32 2
  %13 = load ptr, ptr %12
  %14 = getelementptr inbounds %struct.handler, ptr %5, i64 0, i32 3
  %15 = load ptr, ptr %14
  call void %13(ptr %15)
  br label %16
16:
  %17 = load ptr, ptr %1
  %18 = icmp eq ptr %17, null
  br i1 %18, label %19, label %4
19:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define i32 @__cxa_thread_atexit_impl(ptr %0, ptr %1, ptr %2) {
  store ptr @run_handlers_of_thread, ptr @__symjit_thread_local_hook
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @newest_of_thread)
  %5 = call ptr @__symjit_allocate(i64 4, i64 32, i64 1)
  %6 = load ptr, ptr %4
  store ptr %6, ptr %5
  %7 = getelementptr inbounds i8, ptr %5, i64 8
  store ptr null, ptr %7
  %8 = getelementptr inbounds i8, ptr %5, i64 16
  store ptr %0, ptr %8
  %9 = getelementptr inbounds i8, ptr %5, i64 24
  store ptr %1, ptr %9
  store ptr %5, ptr %4
  store ptr @run_handlers, ptr @__symjit_exit_hook
  ret i32 0
}
declare ptr @__symjit_allocate(i64, i64, i64)
define internal void @run_handlers() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @newest_of_thread)
  %2 = load ptr, ptr %1
  %3 = icmp ne ptr %2, null
  %4 = load ptr, ptr @newest
  %5 = icmp ne ptr %4, null
  %6 = select i1 %3, i1 true, i1 %5
  br i1 %6, label %7, label %27
7:
  %8 = phi i1 [ %23, %21 ], [ %3, %0 ]
  %9 = select i1 %8, ptr %1, ptr @newest
  %10 = load ptr, ptr %9
  %11 = load ptr, ptr %10
  store ptr %11, ptr %9
  %12 = getelementptr inbounds %struct.handler, ptr %10, i64 0, i32 1
  %13 = load ptr, ptr %12
  %14 = icmp eq ptr %13, null
  br i1 %14, label %16, label %15
15:
  call void %13()
  br label %21
16:
  %17 = getelementptr inbounds %struct.handler, ptr %10, i64 0, i32 2
  %18 = load ptr, ptr %17
  %19 = getelementptr inbounds %struct.handler, ptr %10, i64 0, i32 3
  %20 = load ptr, ptr %19
  call void %18(ptr %20)
  br label %21
21:
  %22 = load ptr, ptr %1
  %23 = icmp ne ptr %22, null
  %24 = load ptr, ptr @newest
  %25 = icmp ne ptr %24, null
  %26 = select i1 %23, i1 true, i1 %25
  br i1 %26, label %7, label %27
27:
  ret void
}
