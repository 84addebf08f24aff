; Generated from cxx/support.c by generate.sh. Do not edit.
%struct.guard = type { i8, i32 }
@.str = private unnamed_addr constant [35 x i8] c"a pure virtual function was called\00"
@.str.1 = private unnamed_addr constant [38 x i8] c"a deleted virtual function was called\00"
@__libc_single_threaded = constant i8 0
define void @__cxa_guard_abort(ptr %0) {
  %2 = getelementptr inbounds %struct.guard, ptr %0, i32 0, i32 1
  store atomic i32 0, ptr %2 seq_cst, align 4
  ret void
}
define i32 @__cxa_guard_acquire(ptr %0) {
  %2 = getelementptr inbounds %struct.guard, ptr %0, i32 0, i32 1
  %3 = atomicrmw xchg ptr %2, i32 1 seq_cst
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %8, label %5
5:
  call void @__symjit_await(ptr %2, i64 0, i64 1, i64 0, i64 0)
  %6 = atomicrmw xchg ptr %2, i32 1 seq_cst
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %8, label %5
8:
  %9 = load atomic i8, ptr %0 seq_cst, align 4
  %10 = icmp eq i8 %9, 0
  br i1 %10, label %12, label %11
11:
  store atomic i32 0, ptr %2 seq_cst, align 4
  br label %12
12:
  %13 = phi i32 [ 0, %11 ], [ 1, %8 ]
  ret i32 %13
}
define void @__cxa_guard_release(ptr %0) {
  store atomic i8 1, ptr %0 seq_cst, align 4
  %2 = getelementptr inbounds %struct.guard, ptr %0, i32 0, i32 1
  store atomic i32 0, ptr %2 seq_cst, align 4
  ret void
}
define void @__cxa_pure_virtual() {
  call void @__symjit_fail(i64 1, ptr @.str)
  unreachable
}
declare void @__symjit_fail(i64, ptr)
define void @__cxa_deleted_virtual() {
  call void @__symjit_fail(i64 1, ptr @.str.1)
  unreachable
}
define void @_ZSt21__glibcxx_assert_failPKciS0_S0_(ptr %0, i32 %1, ptr %2, ptr %3) {
  call void @__symjit_fail(i64 0, ptr %3)
  unreachable
}
define zeroext i1 @_ZNSt19_Sp_make_shared_tag5_S_eqERKSt9type_info(ptr %0) {
  ret i1 false
}
define void @_ZNSt8ios_base4InitC1Ev(ptr %0) {
  ret void
}
define void @_ZNSt8ios_base4InitD1Ev(ptr %0) {
  ret void
}
define void @_ZNSaIcEC1Ev(ptr %0) {
  ret void
}
define void @_ZNSaIcEC2Ev(ptr %0) {
  ret void
}
define void @_ZNSaIcEC1ERKS_(ptr %0, ptr %1) {
  ret void
}
define void @_ZNSaIcEC2ERKS_(ptr %0, ptr %1) {
  ret void
}
define void @_ZNSaIcED1Ev(ptr %0) {
  ret void
}
define void @_ZNSaIcED2Ev(ptr %0) {
  ret void
}
declare void @__symjit_await(ptr, i64, i64, i64, i64)
