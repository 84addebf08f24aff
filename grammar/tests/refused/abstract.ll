define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  br abstract<i1> %c, label %x, label %x
; ERROR at column 3: invalid `br`: the condition has type `abstract<i1>`, expected `i1`
x:
  ret void
}
; ---
define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  store abstract<i32> %a, ptr %p
; ERROR at column 3: invalid `store`: memory holds only concrete types, found `abstract<i32>`
  ret void
}
; ---
define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  %y = load i8, abstract<ptr> %q
; ERROR at column 3: invalid `load`: expected a pointer, found `abstract<ptr>`
  ret void
}
; ---
define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  %y = zext abstract<i32> %a to i64
; ERROR at column 3: invalid `zext`: it cannot turn `abstract<i32>` into `i64`
  ret void
}
; ---
define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  %y = select abstract<i1> %c, i8 1, i8 2
; ERROR at column 3: invalid `select`: a condition of type `abstract<i1>` cannot choose between values of type `i8`
  ret void
}
; ---
define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  %y = abs.lower i32 1
; ERROR at column 3: invalid `abs.lower`: expected an abstract type, found `i32`
  ret void
}
; ---
define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  %y = abs.choose abstract<i32> %a
; ERROR at column 3: invalid `abs.choose`: the condition has type `abstract<i32>`, expected `abstract<i1>`
  ret void
}
; ---
define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  %y = abs.thaw i32, ptr %p
; ERROR at column 3: invalid `abs.thaw`: expected an abstract type, found `i32`
  ret void
}
; ---
define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  abs.freeze i32 1, ptr %p
; ERROR at column 3: invalid `abs.freeze`: expected an abstract type, found `i32`
  ret void
}
; ---
define void @f(abstract<i32> %a, abstract<i1> %c, abstract<ptr> %q, ptr %p) {
  %y = abs.lift i32 *, guess signed "x"
; ERROR at column 24: expected `input` or `uninit`, found `guess`
  ret void
}
; ---
declare void @f(abstract<[1 x i8]>)
; ERROR at column 1: only an integer, float or pointer has an abstract twin, found `[1 x i8]`
