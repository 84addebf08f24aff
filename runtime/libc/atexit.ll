%struct.handler = type { ptr, ptr, ptr, ptr }
@__dso_handle = global i8 0
@newest = internal unnamed_addr global ptr null
@__symjit_exit_hook = external global ptr
define i32 @atexit(ptr %0) {
  %2 = call ptr @__symjit_allocate(i64 4, i64 32, i64 1)
  %3 = load ptr, ptr @newest
  store ptr %3, ptr %2
  store ptr @run_handlers, ptr @__symjit_exit_hook
  store ptr %2, ptr @newest
  %4 = getelementptr inbounds %struct.handler, ptr %2, i64 0, i32 1
  store ptr %0, ptr %4
  ret i32 0
}
define i32 @__cxa_atexit(ptr %0, ptr %1, ptr %2) {
  %4 = call ptr @__symjit_allocate(i64 4, i64 32, i64 1)
  %5 = load ptr, ptr @newest
  store ptr %5, ptr %4
  store ptr @run_handlers, ptr @__symjit_exit_hook
  store ptr %4, ptr @newest
  %6 = getelementptr inbounds %struct.handler, ptr %4, i64 0, i32 2
  store ptr %0, ptr %6
  %7 = getelementptr inbounds %struct.handler, ptr %4, i64 0, i32 3
  store ptr %1, ptr %7
  ret i32 0
}
declare ptr @__symjit_allocate(i64, i64, i64)
define internal void @run_handlers() {
  %1 = load ptr, ptr @newest
  %2 = icmp eq ptr %1, null
  br i1 %2, label %18, label %3
3:
  %4 = phi ptr [ %16, %15 ], [ %1, %0 ]
  %5 = load ptr, ptr %4
  store ptr %5, ptr @newest
  %6 = getelementptr inbounds %struct.handler, ptr %4, i64 0, i32 1
  %7 = load ptr, ptr %6
  %8 = icmp eq ptr %7, null
  br i1 %8, label %10, label %9
9:
  call void %7()
  br label %15
10:
  %11 = getelementptr inbounds %struct.handler, ptr %4, i64 0, i32 2
  %12 = load ptr, ptr %11
  %13 = getelementptr inbounds %struct.handler, ptr %4, i64 0, i32 3
  %14 = load ptr, ptr %13
  call void %12(ptr %14)
  br label %15
15:
  %16 = load ptr, ptr @newest
  %17 = icmp eq ptr %16, null
  br i1 %17, label %18, label %3
18:
  ret void
}
