; Two threads take two locks in opposite orders.
; RUN: run
; VERDICT: unsafe
; CHECK: error[deadlock]
; CHECK: threads 0, 1 all wait
; RUN: run --check assert,memory
; VERDICT: safe
@first = global [5 x i64] zeroinitializer
@second = global [5 x i64] zeroinitializer

declare i32 @pthread_create(ptr, ptr, ptr, ptr)
declare i32 @pthread_mutex_lock(ptr)
declare i32 @pthread_mutex_unlock(ptr)

define void @take_both(ptr %outer, ptr %inner) {
  call i32 @pthread_mutex_lock(ptr %outer)
  call i32 @pthread_mutex_lock(ptr %inner)
  call i32 @pthread_mutex_unlock(ptr %inner)
  call i32 @pthread_mutex_unlock(ptr %outer)
  ret void
}

define ptr @backwards(ptr %unused) {
  call void @take_both(ptr @second, ptr @first)
  ret ptr null
}

define i32 @main() {
  %handle = alloca i64
  call i32 @pthread_create(ptr %handle, ptr null, ptr @backwards, ptr null)
  call void @take_both(ptr @first, ptr @second)
  ret i32 0
}
