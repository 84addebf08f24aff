; Generated from cxx/new.c by generate.sh. Do not edit.
@_ZSt7nothrow = constant i8 0
@.str = private unnamed_addr constant [49 x i8] c"operator new when the program's own malloc fails\00"
@_Znwj = weak alias ptr (i32), ptr @own_new
@_ZnwjSt11align_val_t = weak alias ptr (i32, i32), ptr @own_aligned_new
@_ZdlPv = weak alias void (ptr), ptr @own_delete
@_ZdlPvSt11align_val_t = weak alias void (ptr, i32), ptr @own_aligned_delete
define internal ptr @own_new(i32 %0) {
  %2 = call zeroext i1 @__symjit_has_own_malloc()
  br i1 %2, label %6, label %3
3:
  %4 = zext i32 %0 to i64
  %5 = call ptr @__symjit_allocate(i64 1, i64 %4, i64 0)
  br label %12
6:
  %7 = icmp eq i32 %0, 0
  %8 = select i1 %7, i32 1, i32 %0
  %9 = call ptr @malloc(i32 %8)
  %10 = icmp eq ptr %9, null
  br i1 %10, label %11, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
12:
  %13 = phi ptr [ %5, %3 ], [ %9, %6 ]
  ret ptr %13
}
define internal ptr @own_aligned_new(i32 %0, i32 %1) {
  %3 = zext i32 %0 to i64
  %4 = call ptr @__symjit_allocate(i64 1, i64 %3, i64 0)
  %5 = zext i32 %1 to i64
  call void @__symjit_align(ptr %4, i64 %5)
  ret ptr %4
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
define internal void @own_aligned_delete(ptr %0, i32 %1) {
  call void @__symjit_free(i64 1, ptr %0)
  ret void
}
define weak ptr @_Znaj(i32 %0) {
  br i1 select (i1 icmp ne (ptr @_Znwj, ptr @own_new), i1 true, i1 icmp ne (ptr @_ZdlPv, ptr @own_delete)), label %2, label %4
2:
  %3 = call ptr @_Znwj(i32 %0)
  br label %15
4:
  %5 = call zeroext i1 @__symjit_has_own_malloc()
  br i1 %5, label %9, label %6
6:
  %7 = zext i32 %0 to i64
  %8 = call ptr @__symjit_allocate(i64 2, i64 %7, i64 0)
  br label %15
9:
  %10 = icmp eq i32 %0, 0
  %11 = select i1 %10, i32 1, i32 %0
  %12 = call ptr @malloc(i32 %11)
  %13 = icmp eq ptr %12, null
  br i1 %13, label %14, label %15
14:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
15:
  %16 = phi ptr [ %3, %2 ], [ %8, %6 ], [ %12, %9 ]
  ret ptr %16
}
define weak ptr @_ZnajSt11align_val_t(i32 %0, i32 %1) {
  br i1 select (i1 icmp ne (ptr @_ZnwjSt11align_val_t, ptr @own_aligned_new), i1 true, i1 icmp ne (ptr @_ZdlPvSt11align_val_t, ptr @own_aligned_delete)), label %3, label %5
3:
  %4 = call ptr @_ZnwjSt11align_val_t(i32 %0, i32 %1)
  br label %9
5:
  %6 = zext i32 %0 to i64
  %7 = call ptr @__symjit_allocate(i64 2, i64 %6, i64 0)
  %8 = zext i32 %1 to i64
  call void @__symjit_align(ptr %7, i64 %8)
  br label %9
9:
  %10 = phi ptr [ %4, %3 ], [ %7, %5 ]
  ret ptr %10
}
declare ptr @__symjit_allocate(i64, i64, i64)
define weak void @_ZdaPv(ptr %0) {
  br i1 select (i1 icmp ne (ptr @_Znwj, ptr @own_new), i1 true, i1 icmp ne (ptr @_ZdlPv, ptr @own_delete)), label %2, label %3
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
define weak void @_ZdaPvSt11align_val_t(ptr %0, i32 %1) {
  br i1 select (i1 icmp ne (ptr @_ZnwjSt11align_val_t, ptr @own_aligned_new), i1 true, i1 icmp ne (ptr @_ZdlPvSt11align_val_t, ptr @own_aligned_delete)), label %3, label %4
3:
  call void @_ZdlPvSt11align_val_t(ptr %0, i32 %1)
  br label %5
4:
  call void @__symjit_free(i64 2, ptr %0)
  br label %5
5:
  ret void
}
declare void @__symjit_free(i64, ptr)
define ptr @_ZnwjRKSt9nothrow_t(i32 %0, ptr %1) {
  %3 = call ptr @_Znwj(i32 %0)
  ret ptr %3
}
define ptr @_ZnwjSt11align_val_tRKSt9nothrow_t(i32 %0, i32 %1, ptr %2) {
  %4 = call ptr @_ZnwjSt11align_val_t(i32 %0, i32 %1)
  ret ptr %4
}
define void @_ZdlPvj(ptr %0, i32 %1) {
  call void @_ZdlPv(ptr %0)
  ret void
}
define void @_ZdlPvRKSt9nothrow_t(ptr %0, ptr %1) {
  call void @_ZdlPv(ptr %0)
  ret void
}
define void @_ZdlPvjSt11align_val_t(ptr %0, i32 %1, i32 %2) {
  call void @_ZdlPvSt11align_val_t(ptr %0, i32 %2)
  ret void
}
define void @_ZdlPvSt11align_val_tRKSt9nothrow_t(ptr %0, i32 %1, ptr %2) {
  call void @_ZdlPvSt11align_val_t(ptr %0, i32 %1)
  ret void
}
define ptr @_ZnajRKSt9nothrow_t(i32 %0, ptr %1) {
  %3 = call ptr @_Znaj(i32 %0)
  ret ptr %3
}
define ptr @_ZnajSt11align_val_tRKSt9nothrow_t(i32 %0, i32 %1, ptr %2) {
  %4 = call ptr @_ZnajSt11align_val_t(i32 %0, i32 %1)
  ret ptr %4
}
define void @_ZdaPvj(ptr %0, i32 %1) {
  call void @_ZdaPv(ptr %0)
  ret void
}
define void @_ZdaPvRKSt9nothrow_t(ptr %0, ptr %1) {
  call void @_ZdaPv(ptr %0)
  ret void
}
define void @_ZdaPvjSt11align_val_t(ptr %0, i32 %1, i32 %2) {
  call void @_ZdaPvSt11align_val_t(ptr %0, i32 %2)
  ret void
}
define void @_ZdaPvSt11align_val_tRKSt9nothrow_t(ptr %0, i32 %1, ptr %2) {
  call void @_ZdaPvSt11align_val_t(ptr %0, i32 %1)
  ret void
}
declare zeroext i1 @__symjit_has_own_malloc()
declare ptr @malloc(i32)
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_align(ptr, i64)
declare void @free(ptr)
