; Generated from threads/c11.c by generate.sh. Do not edit.
%struct.start = type { ptr, ptr }
@.str = private unnamed_addr constant [22 x i8] c"telling threads apart\00"
define i32 @thrd_create(ptr %0, ptr %1, ptr %2) {
  %4 = call ptr @__symjit_allocate(i64 4, i64 8, i64 1)
  store ptr %1, ptr %4
  %5 = getelementptr inbounds %struct.start, ptr %4, i32 0, i32 1
  store ptr %2, ptr %5
  call void @__symjit_publish(ptr %2)
  %6 = call i32 @pthread_create(ptr %0, ptr null, ptr @run, ptr %4)
  switch i32 %6, label %7 [
  i32 0, label %11
  i32 16, label %10
  ]
7:
  %8 = icmp eq i32 %6, 110
  %9 = select i1 %8, i32 4, i32 2
  br label %11
10:
  br label %11
11:
  %12 = phi i32 [ %6, %3 ], [ %9, %7 ], [ 1, %10 ]
  ret i32 %12
}
declare void @__symjit_publish(ptr)
declare i32 @pthread_create(ptr, ptr, ptr, ptr)
define internal ptr @run(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds i8, ptr %0, i32 4
  %4 = load ptr, ptr %3
  call void @__symjit_free(i64 4, ptr %0)
  %5 = call i32 %2(ptr %4)
  %6 = inttoptr i32 %5 to ptr
  ret ptr %6
}
define i32 @thrd_join(i32 %0, ptr %1) {
  %3 = alloca ptr
  %4 = call i32 @pthread_join(i32 %0, ptr %3)
  %5 = icmp eq ptr %1, null
  %6 = icmp ne i32 %4, 0
  %7 = select i1 %5, i1 true, i1 %6
  br i1 %7, label %11, label %8
8:
  call void @__symjit_access(ptr %1, i64 4, i64 1, ptr null)
  %9 = load ptr, ptr %3
  %10 = ptrtoint ptr %9 to i32
  store i32 %10, ptr %1
  br label %11
11:
  switch i32 %4, label %12 [
  i32 0, label %16
  i32 16, label %15
  ]
12:
  %13 = icmp eq i32 %4, 110
  %14 = select i1 %13, i32 4, i32 2
  br label %16
15:
  br label %16
16:
  %17 = phi i32 [ %4, %11 ], [ %14, %12 ], [ 1, %15 ]
  ret i32 %17
}
declare i32 @pthread_join(i32, ptr)
declare void @__symjit_access(ptr, i64, i64, ptr)
define void @thrd_exit(i32 %0) {
  %2 = inttoptr i32 %0 to ptr
  call void @pthread_exit(ptr %2)
  unreachable
}
declare void @pthread_exit(ptr)
define i32 @thrd_current() {
  %1 = call zeroext i1 @__symjit_threads_are_anonymous()
  br i1 %1, label %2, label %3
2:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
3:
  %4 = call i64 @__symjit_thread_self()
  %5 = trunc i64 %4 to i32
  %6 = add i32 %5, 1
  ret i32 %6
}
define i32 @thrd_equal(i32 %0, i32 %1) {
  %3 = icmp eq i32 %0, %1
  %4 = zext i1 %3 to i32
  ret i32 %4
}
define i32 @thrd_detach(i32 %0) {
  %2 = call i32 @pthread_detach(i32 %0)
  switch i32 %2, label %3 [
  i32 0, label %7
  i32 16, label %6
  ]
3:
  %4 = icmp eq i32 %2, 110
  %5 = select i1 %4, i32 4, i32 2
  br label %7
6:
  br label %7
7:
  %8 = phi i32 [ %2, %1 ], [ %5, %3 ], [ 1, %6 ]
  ret i32 %8
}
declare i32 @pthread_detach(i32)
define void @thrd_yield() {
  ret void
}
define i32 @thrd_sleep(ptr %0, ptr %1) {
  %3 = call i32 @nanosleep(ptr %0, ptr %1)
  %4 = icmp eq i32 %3, 0
  %5 = select i1 %4, i32 0, i32 -2
  ret i32 %5
}
declare i32 @nanosleep(ptr, ptr)
define i32 @mtx_init(ptr %0, i32 %1) {
  %3 = alloca i32
  %4 = and i32 %1, 1
  store i32 %4, ptr %3
  %5 = call i32 @pthread_mutex_init(ptr %0, ptr %3)
  switch i32 %5, label %6 [
  i32 0, label %10
  i32 16, label %9
  ]
6:
  %7 = icmp eq i32 %5, 110
  %8 = select i1 %7, i32 4, i32 2
  br label %10
9:
  br label %10
10:
  %11 = phi i32 [ %5, %2 ], [ %8, %6 ], [ 1, %9 ]
  ret i32 %11
}
declare i32 @pthread_mutex_init(ptr, ptr)
define i32 @cnd_init(ptr %0) {
  %2 = call i32 @pthread_cond_init(ptr %0, ptr null)
  switch i32 %2, label %3 [
  i32 0, label %7
  i32 16, label %6
  ]
3:
  %4 = icmp eq i32 %2, 110
  %5 = select i1 %4, i32 4, i32 2
  br label %7
6:
  br label %7
7:
  %8 = phi i32 [ %2, %1 ], [ %5, %3 ], [ 1, %6 ]
  ret i32 %8
}
declare i32 @pthread_cond_init(ptr, ptr)
define void @call_once(ptr %0, ptr %1) {
  %3 = call i32 @pthread_once(ptr %0, ptr %1)
  ret void
}
declare i32 @pthread_once(ptr, ptr)
define void @tss_delete(i32 %0) {
  %2 = call i32 @pthread_key_delete(i32 %0)
  ret void
}
declare i32 @pthread_key_delete(i32)
define ptr @tss_get(i32 %0) {
  %2 = call ptr @pthread_getspecific(i32 %0)
  ret ptr %2
}
declare ptr @pthread_getspecific(i32)
define i32 @mtx_lock(ptr %0) {
  %2 = call i32 @pthread_mutex_lock(ptr %0)
  switch i32 %2, label %3 [
  i32 0, label %7
  i32 16, label %6
  ]
3:
  %4 = icmp eq i32 %2, 110
  %5 = select i1 %4, i32 4, i32 2
  br label %7
6:
  br label %7
7:
  %8 = phi i32 [ %2, %1 ], [ %5, %3 ], [ 1, %6 ]
  ret i32 %8
}
declare i32 @pthread_mutex_lock(ptr)
define i32 @mtx_trylock(ptr %0) {
  %2 = call i32 @pthread_mutex_trylock(ptr %0)
  switch i32 %2, label %3 [
  i32 0, label %7
  i32 16, label %6
  ]
3:
  %4 = icmp eq i32 %2, 110
  %5 = select i1 %4, i32 4, i32 2
  br label %7
6:
  br label %7
7:
  %8 = phi i32 [ %2, %1 ], [ %5, %3 ], [ 1, %6 ]
  ret i32 %8
}
declare i32 @pthread_mutex_trylock(ptr)
define i32 @mtx_timedlock(ptr %0, ptr %1) {
  %3 = call i32 @pthread_mutex_timedlock(ptr %0, ptr %1)
  switch i32 %3, label %4 [
  i32 0, label %8
  i32 16, label %7
  ]
4:
  %5 = icmp eq i32 %3, 110
  %6 = select i1 %5, i32 4, i32 2
  br label %8
7:
  br label %8
8:
  %9 = phi i32 [ %3, %2 ], [ %6, %4 ], [ 1, %7 ]
  ret i32 %9
}
declare i32 @pthread_mutex_timedlock(ptr, ptr)
define i32 @mtx_unlock(ptr %0) {
  %2 = call i32 @pthread_mutex_unlock(ptr %0)
  switch i32 %2, label %3 [
  i32 0, label %7
  i32 16, label %6
  ]
3:
  %4 = icmp eq i32 %2, 110
  %5 = select i1 %4, i32 4, i32 2
  br label %7
6:
  br label %7
7:
  %8 = phi i32 [ %2, %1 ], [ %5, %3 ], [ 1, %6 ]
  ret i32 %8
}
declare i32 @pthread_mutex_unlock(ptr)
define i32 @cnd_signal(ptr %0) {
  %2 = call i32 @pthread_cond_signal(ptr %0)
  switch i32 %2, label %3 [
  i32 0, label %7
  i32 16, label %6
  ]
3:
  %4 = icmp eq i32 %2, 110
  %5 = select i1 %4, i32 4, i32 2
  br label %7
6:
  br label %7
7:
  %8 = phi i32 [ %2, %1 ], [ %5, %3 ], [ 1, %6 ]
  ret i32 %8
}
declare i32 @pthread_cond_signal(ptr)
define i32 @cnd_broadcast(ptr %0) {
  %2 = call i32 @pthread_cond_broadcast(ptr %0)
  switch i32 %2, label %3 [
  i32 0, label %7
  i32 16, label %6
  ]
3:
  %4 = icmp eq i32 %2, 110
  %5 = select i1 %4, i32 4, i32 2
  br label %7
6:
  br label %7
7:
  %8 = phi i32 [ %2, %1 ], [ %5, %3 ], [ 1, %6 ]
  ret i32 %8
}
declare i32 @pthread_cond_broadcast(ptr)
define i32 @cnd_wait(ptr %0, ptr %1) {
  %3 = call i32 @pthread_cond_wait(ptr %0, ptr %1)
  switch i32 %3, label %4 [
  i32 0, label %8
  i32 16, label %7
  ]
4:
  %5 = icmp eq i32 %3, 110
  %6 = select i1 %5, i32 4, i32 2
  br label %8
7:
  br label %8
8:
  %9 = phi i32 [ %3, %2 ], [ %6, %4 ], [ 1, %7 ]
  ret i32 %9
}
declare i32 @pthread_cond_wait(ptr, ptr)
define i32 @cnd_timedwait(ptr %0, ptr %1, ptr %2) {
  %4 = call i32 @pthread_cond_timedwait(ptr %0, ptr %1, ptr %2)
  switch i32 %4, label %5 [
  i32 0, label %9
  i32 16, label %8
  ]
5:
  %6 = icmp eq i32 %4, 110
  %7 = select i1 %6, i32 4, i32 2
  br label %9
8:
  br label %9
9:
  %10 = phi i32 [ %4, %3 ], [ %7, %5 ], [ 1, %8 ]
  ret i32 %10
}
declare i32 @pthread_cond_timedwait(ptr, ptr, ptr)
define i32 @tss_create(ptr %0, ptr %1) {
  %3 = call i32 @pthread_key_create(ptr %0, ptr %1)
  switch i32 %3, label %4 [
  i32 0, label %8
  i32 16, label %7
  ]
4:
  %5 = icmp eq i32 %3, 110
  %6 = select i1 %5, i32 4, i32 2
  br label %8
7:
  br label %8
8:
  %9 = phi i32 [ %3, %2 ], [ %6, %4 ], [ 1, %7 ]
  ret i32 %9
}
declare i32 @pthread_key_create(ptr, ptr)
define i32 @tss_set(i32 %0, ptr %1) {
  %3 = call i32 @pthread_setspecific(i32 %0, ptr %1)
  switch i32 %3, label %4 [
  i32 0, label %8
  i32 16, label %7
  ]
4:
  %5 = icmp eq i32 %3, 110
  %6 = select i1 %5, i32 4, i32 2
  br label %8
7:
  br label %8
8:
  %9 = phi i32 [ %3, %2 ], [ %6, %4 ], [ 1, %7 ]
  ret i32 %9
}
declare i32 @pthread_setspecific(i32, ptr)
define void @mtx_destroy(ptr %0) {
  %2 = call i32 @pthread_mutex_destroy(ptr %0)
  ret void
}
declare i32 @pthread_mutex_destroy(ptr)
define void @cnd_destroy(ptr %0) {
  %2 = call i32 @pthread_cond_destroy(ptr %0)
  ret void
}
declare i32 @pthread_cond_destroy(ptr)
declare ptr @__symjit_allocate(i64, i64, i64)
declare void @__symjit_free(i64, ptr)
declare zeroext i1 @__symjit_threads_are_anonymous()
declare i64 @__symjit_thread_self()
declare void @__symjit_fail(i64, ptr)
