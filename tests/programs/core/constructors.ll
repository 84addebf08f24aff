; Constructors run by rising priority, and destructors by falling priority.
; RUN: exec
; CHECK: abmba
; RUN: run
; VERDICT: safe
@llvm.global_ctors = appending global [2 x { i32, ptr, ptr }] [
  { i32, ptr, ptr } { i32 200, ptr @b, ptr null }, { i32, ptr, ptr } { i32 101, ptr @a, ptr null }]
@llvm.global_dtors = appending global [2 x { i32, ptr, ptr }] [
  { i32, ptr, ptr } { i32 101, ptr @a, ptr null }, { i32, ptr, ptr } { i32 200, ptr @b, ptr null }]

define void @a() {
  call i32 @putchar(i32 97)
  ret void
}

define void @b() {
  call i32 @putchar(i32 98)
  ret void
}

define i32 @main() {
  call i32 @putchar(i32 109)
  ret i32 0
}

declare i32 @putchar(i32)
