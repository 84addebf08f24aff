; Generated from rust/system.c by generate.sh. Do not edit.
@__symjit_concrete = external global i32
@.str = private unnamed_addr constant [28 x i8] c"HashMap's keys are not zero\00"
@.str.1 = private unnamed_addr constant [77 x i8] c"a HashMap with random keys (a BTreeMap or a fixed hasher can be proved safe)\00"
define ptr @__symjit_rust_alloc(i64 %0) {
  %2 = call ptr @__symjit_allocate(i64 0, i64 %0, i64 0)
  ret ptr %2
}
declare ptr @__symjit_allocate(i64, i64, i64)
define ptr @__symjit_rust_alloc_zeroed(i64 %0) {
  %2 = call ptr @__symjit_allocate(i64 0, i64 %0, i64 1)
  ret ptr %2
}
define void @__symjit_rust_dealloc(ptr %0) {
  call void @__symjit_free(i64 0, ptr %0)
  ret void
}
declare void @__symjit_free(i64, ptr)
define ptr @__symjit_rust_realloc(ptr %0, i64 %1) {
  %3 = call ptr @__symjit_reallocate(ptr %0, i64 %1)
  ret ptr %3
}
declare ptr @__symjit_reallocate(ptr, i64)
define void @__symjit_rust_fix_hash_keys() {
  %1 = alloca i8
  %2 = load i32, ptr @__symjit_concrete
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %4, label %9
4:
  call void @__symjit_make_symbolic(ptr %1, i64 1, ptr @.str)
  %5 = load i8, ptr %1
  %6 = icmp eq i8 %5, 0
  br i1 %6, label %8, label %7
7:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
8:
  br label %9
9:
  ret void
}
declare void @__symjit_make_symbolic(ptr, i64, ptr)
define i64 @__symjit_rust_start(ptr %0, ptr %1) {
  %3 = getelementptr inbounds ptr, ptr %1, i64 5
  %4 = load ptr, ptr %3
  %5 = call i32 %4(ptr %0)
  %6 = sext i32 %5 to i64
  ret i64 %6
}
declare void @__symjit_fail(i64, ptr)
