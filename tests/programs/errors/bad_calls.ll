; RUN: run --entry null
; VERDICT: unsafe
; CHECK: call through a null pointer
; RUN: run --entry data
; VERDICT: unsafe
; CHECK: call through a pointer into global object `number`
; RUN: run --entry arbitrary
; VERDICT: unsafe
; CHECK: error[memory]: call through
; RUN: run --entry mistyped
; VERDICT: unknown
; CHECK: `halve`
@number = global i32 0
@pointer = global ptr @halve

define double @halve(double %x) {
  %half = fmul double %x, 0.5
  ret double %half
}

define void @null() {
  call void null()
  ret void
}

define void @data() {
  call void @number()
  ret void
}

define void @arbitrary(i64 %address) {
  %callee = inttoptr i64 %address to ptr
  call void %callee()
  ret void
}

define i32 @mistyped() {
  %callee = load ptr, ptr @pointer
  %result = call i32 %callee(i32 1)
  ret i32 %result
}
