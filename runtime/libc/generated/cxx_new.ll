; Generated from cxx/new.c by generate.sh. Do not edit.
@_ZSt7nothrow = constant i8 0
@.str = private unnamed_addr constant [49 x i8] c"operator new when the program's own malloc fails\00"
@_Znwm = weak alias ptr (i64), ptr @own_new
@_ZnwmSt11align_val_t = weak alias ptr (i64, i64), ptr @own_aligned_new
@_ZdlPv = weak alias void (ptr), ptr @own_delete
@_ZdlPvSt11align_val_t = weak alias void (ptr, i64), ptr @own_aligned_delete
define internal ptr @own_new(i64 %0) {
  %2 = call zeroext i1 @__symjit_has_own_malloc()
  br i1 %2, label %5, label %3
3:
  %4 = call ptr @__symjit_allocate(i64 1, i64 %0, i64 0)
  br label %11
5:
  %6 = icmp eq i64 %0, 0
  %7 = select i1 %6, i64 1, i64 %0
  %8 = call ptr @malloc(i64 %7)
  %9 = icmp eq ptr %8, null
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
11:
  %12 = phi ptr [ %4, %3 ], [ %8, %5 ]
  ret ptr %12
}
define internal ptr @own_aligned_new(i64 %0, i64 %1) {
  %3 = call ptr @__symjit_allocate(i64 1, i64 %0, i64 0)
  ret ptr %3
}
define internal void @own_delete(ptr %0) {
  %2 = call zeroext i1 @__symjit_has_own_malloc()
  br i1 %2, label %3, label %4
3:
  call void @free(ptr %0)
  br label %5
4:
  call void @__symjit_free(i64 1, ptr %0)
  br label %5
5:
  ret void
}
define internal void @own_aligned_delete(ptr %0, i64 %1) {
  call void @__symjit_free(i64 1, ptr %0)
  ret void
}
define weak ptr @_Znam(i64 %0) {
  br i1 select (i1 icmp ne (ptr @_Znwm, ptr @own_new), i1 true, i1 icmp ne (ptr @_ZdlPv, ptr @own_delete)), label %2, label %4
2:
  %3 = call ptr @_Znwm(i64 %0)
  br label %14
4:
  %5 = call zeroext i1 @__symjit_has_own_malloc()
  br i1 %5, label %8, label %6
6:
  %7 = call ptr @__symjit_allocate(i64 2, i64 %0, i64 0)
  br label %14
8:
  %9 = icmp eq i64 %0, 0
  %10 = select i1 %9, i64 1, i64 %0
  %11 = call ptr @malloc(i64 %10)
  %12 = icmp eq ptr %11, null
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
14:
  %15 = phi ptr [ %3, %2 ], [ %7, %6 ], [ %11, %8 ]
  ret ptr %15
}
define weak ptr @_ZnamSt11align_val_t(i64 %0, i64 %1) {
  br i1 select (i1 icmp ne (ptr @_ZnwmSt11align_val_t, ptr @own_aligned_new), i1 true, i1 icmp ne (ptr @_ZdlPvSt11align_val_t, ptr @own_aligned_delete)), label %3, label %5
3:
  %4 = call ptr @_ZnwmSt11align_val_t(i64 %0, i64 %1)
  br label %7
5:
  %6 = call ptr @__symjit_allocate(i64 2, i64 %0, i64 0)
  br label %7
7:
  %8 = phi ptr [ %4, %3 ], [ %6, %5 ]
  ret ptr %8
}
declare ptr @__symjit_allocate(i64, i64, i64)
define weak void @_ZdaPv(ptr %0) {
  br i1 select (i1 icmp ne (ptr @_Znwm, ptr @own_new), i1 true, i1 icmp ne (ptr @_ZdlPv, ptr @own_delete)), label %2, label %3
2:
  call void @_ZdlPv(ptr %0)
  br label %7
3:
  %4 = call zeroext i1 @__symjit_has_own_malloc()
  br i1 %4, label %5, label %6
5:
  call void @free(ptr %0)
  br label %7
6:
  call void @__symjit_free(i64 2, ptr %0)
  br label %7
7:
  ret void
}
define weak void @_ZdaPvSt11align_val_t(ptr %0, i64 %1) {
  br i1 select (i1 icmp ne (ptr @_ZnwmSt11align_val_t, ptr @own_aligned_new), i1 true, i1 icmp ne (ptr @_ZdlPvSt11align_val_t, ptr @own_aligned_delete)), label %3, label %4
3:
  call void @_ZdlPvSt11align_val_t(ptr %0, i64 %1)
  br label %5
4:
  call void @__symjit_free(i64 2, ptr %0)
  br label %5
5:
  ret void
}
declare void @__symjit_free(i64, ptr)
define ptr @_ZnwmRKSt9nothrow_t(i64 %0, ptr %1) {
  %3 = call ptr @_Znwm(i64 %0)
  ret ptr %3
}
define ptr @_ZnwmSt11align_val_tRKSt9nothrow_t(i64 %0, i64 %1, ptr %2) {
  %4 = call ptr @_ZnwmSt11align_val_t(i64 %0, i64 %1)
  ret ptr %4
}
define void @_ZdlPvm(ptr %0, i64 %1) {
  call void @_ZdlPv(ptr %0)
  ret void
}
define void @_ZdlPvRKSt9nothrow_t(ptr %0, ptr %1) {
  call void @_ZdlPv(ptr %0)
  ret void
}
define void @_ZdlPvmSt11align_val_t(ptr %0, i64 %1, i64 %2) {
  call void @_ZdlPvSt11align_val_t(ptr %0, i64 %2)
  ret void
}
define void @_ZdlPvSt11align_val_tRKSt9nothrow_t(ptr %0, i64 %1, ptr %2) {
  call void @_ZdlPvSt11align_val_t(ptr %0, i64 %1)
  ret void
}
define ptr @_ZnamRKSt9nothrow_t(i64 %0, ptr %1) {
  %3 = call ptr @_Znam(i64 %0)
  ret ptr %3
}
define ptr @_ZnamSt11align_val_tRKSt9nothrow_t(i64 %0, i64 %1, ptr %2) {
  %4 = call ptr @_ZnamSt11align_val_t(i64 %0, i64 %1)
  ret ptr %4
}
define void @_ZdaPvm(ptr %0, i64 %1) {
  call void @_ZdaPv(ptr %0)
  ret void
}
define void @_ZdaPvRKSt9nothrow_t(ptr %0, ptr %1) {
  call void @_ZdaPv(ptr %0)
  ret void
}
define void @_ZdaPvmSt11align_val_t(ptr %0, i64 %1, i64 %2) {
  call void @_ZdaPvSt11align_val_t(ptr %0, i64 %2)
  ret void
}
define void @_ZdaPvSt11align_val_tRKSt9nothrow_t(ptr %0, i64 %1, ptr %2) {
  call void @_ZdaPvSt11align_val_t(ptr %0, i64 %1)
  ret void
}
declare zeroext i1 @__symjit_has_own_malloc()
declare ptr @malloc(i64)
declare void @__symjit_fail(i64, ptr)
declare void @free(ptr)
