; Generated from cxx/support.c by generate.sh. Do not edit.
@.str = private unnamed_addr constant [35 x i8] c"a pure virtual function was called\00"
@.str.1 = private unnamed_addr constant [38 x i8] c"a deleted virtual function was called\00"
@__libc_single_threaded = constant i8 0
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
