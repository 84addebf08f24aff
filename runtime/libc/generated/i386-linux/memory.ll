; Generated from c/memory.c by generate.sh. Do not edit.
define ptr @memcpy(ptr %0, ptr %1, i32 %2) {
  %4 = zext i32 %2 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %4, i64 0)
  ret ptr %0
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define ptr @memmove(ptr %0, ptr %1, i32 %2) {
  %4 = zext i32 %2 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %4, i64 1)
  ret ptr %0
}
define ptr @mempcpy(ptr %0, ptr %1, i32 %2) {
  %4 = zext i32 %2 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %4, i64 0)
  %5 = getelementptr inbounds i8, ptr %0, i32 %2
  ret ptr %5
}
define ptr @memset(ptr %0, i32 %1, i32 %2) {
  %4 = and i32 %1, 255
  %5 = zext i32 %4 to i64
  %6 = zext i32 %2 to i64
  call void @__symjit_fill(ptr %0, i64 %5, i64 %6)
  ret ptr %0
}
declare void @__symjit_fill(ptr, i64, i64)
define void @bcopy(ptr %0, ptr %1, i32 %2) {
  %4 = zext i32 %2 to i64
  call void @__symjit_copy(ptr %1, ptr %0, i64 %4, i64 1)
  ret void
}
define void @bzero(ptr %0, i32 %1) {
  %3 = zext i32 %1 to i64
  call void @__symjit_fill(ptr %0, i64 0, i64 %3)
  ret void
}
define void @explicit_bzero(ptr %0, i32 %1) {
  %3 = zext i32 %1 to i64
  call void @__symjit_fill(ptr %0, i64 0, i64 %3)
  ret void
}
