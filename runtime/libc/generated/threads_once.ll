; Generated from threads/once.cpp by generate.sh. Do not edit.
define i32 @pthread_once(ptr %0, ptr %1) personality ptr @__gxx_personality_v0 {
  call void @__symjit_await(ptr %0, i64 1, i64 0, i64 0, i64 0)
  %3 = load i32, ptr %0
  %4 = icmp eq i32 %3, 2
  br i1 %4, label %9, label %5
5:
  store i32 1, ptr %0
  invoke void %1()
  to label %6 unwind label %7
6:
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  store i32 2, ptr %0
  br label %9
7:
  %8 = landingpad { ptr, i32 }
  cleanup
  call void @__symjit_access(ptr %0, i64 1, i64 3, ptr null)
  store i32 0, ptr %0
  resume { ptr, i32 } %8
9:
  ret i32 0
}
declare i32 @__gxx_personality_v0(...)
declare void @__symjit_await(ptr, i64, i64, i64, i64)
declare void @__symjit_access(ptr, i64, i64, ptr)
