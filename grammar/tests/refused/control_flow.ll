define void @f() {}
; ERROR at column 1: a definition needs at least one block
; ---
define void @f(i32 %x, ptr %p) {
entry:
  br label %entry
; ERROR at column 3: no branch may lead to the entry block
}
; ---
define void @f(i32 %x, ptr %p) {
  %y = add i32 %y, 1
; ERROR at column 3: %y is not defined on every path to this use
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  br i1 true, label %a, label %b
a:
  %y = add i32 1, 1
  br label %b
b:
  %z = add i32 %y, 1
; ERROR at column 3: %y is not defined on every path to this use
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
entry:
  br i1 true, label %a, label %b
a:
  br label %b
b:
  %y = phi i32 [ 1, %a ]
; ERROR at column 3: this phi has no entry for block %entry
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
entry:
  br label %a
a:
  %y = phi i32 [ 1, %entry ], [ 2, %a ]
; ERROR at column 3: this phi has an entry for block %a, which does not lead here
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
entry:
  br label %a
a:
  %y = phi i32 [ 1, %entry ], [ 2, %entry ]
; ERROR at column 33: this phi has two different values for one block
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
entry:
  br label %a
a:
  %z = add i32 1, 1
  %y = phi i32 [ 1, %entry ]
; ERROR at column 3: only phis may come before `phi` in a block
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  switch i32 %x, label %a [ i32 1, label %a  i32 1, label %a ]
; ERROR at column 3: invalid `switch`: case 1 appears twice
a:
  ret void
}
; ---
define void @f(i32 %x, ptr %p) {
  switch i32 %x, label %a [ i32 undef, label %a ]
; ERROR at column 3: invalid `switch`: each case must be a number
a:
  ret void
}
; ---
define i32 @f(ptr %p) personality ptr null {
  %r = invoke i32 %p() to label %a unwind label %b
a:
  ret i32 %r
; ERROR at column 3: %r is not defined on every path to this use
b:
  %l = landingpad i8 cleanup
  br label %a
}
; ---
define i32 @f(ptr %p) personality ptr null {
  invoke void %p() to label %a unwind label %a
; ERROR at column 3: this `invoke` unwinds to block %a, which does not start with `landingpad`
a:
  ret i32 0
}
; ---
define i32 @f(ptr %p) personality ptr null {
  br label %a
a:
  %l = landingpad i8 cleanup
; ERROR at column 3: only unwinding may lead to a landing pad, but the block at line 2 branches here
  ret i32 0
}
; ---
define void @f(i32 %x, ptr %p) {
  invoke void %p() to label %a unwind label %b
a:
  ret void
b:
  %l = landingpad i8 cleanup
; ERROR at column 3: a function with a `landingpad` needs a `personality`
  ret void
}
