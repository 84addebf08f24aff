; Without the compiler's help, these count only where their result is used.
; RUN: run --check overflow --entry magnitude
; VERDICT: unsafe
; CHECK: x: i32 = -2147483648
; RUN: run --check overflow --entry guarded_magnitude
; VERDICT: safe
; RUN: run --check overflow --entry printed
; VERDICT: unsafe
; CHECK: signed 32-bit addition overflows
; RUN: run --check conversion --entry edges
; VERDICT: safe
; RUN: run --check conversion --entry too_large
; VERDICT: unsafe
; CHECK: a float does not fit a signed 32-bit integer
; RUN: run --check conversion --entry too_small
; VERDICT: unsafe
; CHECK: a float does not fit an unsigned 8-bit integer
; RUN: run --check conversion --entry not_a_number
; VERDICT: unsafe
; CHECK: error[conversion]
; RUN: run --check conversion --entry not_selected
; VERDICT: safe
; RUN: run --check alignment --entry misaligned
; VERDICT: unsafe
; CHECK: the address is not a multiple of 4
; RUN: run --entry misaligned
; VERDICT: safe
@sink = global i32 0
@format = constant [3 x i8] c"%d\00"
@bytes = global [8 x i8] zeroinitializer

declare i32 @llvm.abs.i32(i32, i1)
declare i32 @printf(ptr, ...)

define i32 @magnitude(i32 %x) {
  %result = call i32 @llvm.abs.i32(i32 %x, i1 true)
  ret i32 %result
}

define i32 @guarded_magnitude(i32 %x) {
  %result = call i32 @llvm.abs.i32(i32 %x, i1 true)
  %has_one = icmp ne i32 %x, -2147483648
  %chosen = select i1 %has_one, i32 %result, i32 0
  ret i32 %chosen
}

define void @printed(i32 %x) {
  %next = add nsw i32 %x, 1
  call i32 (ptr, ...) @printf(ptr @format, i32 %next)
  ret void
}

define void @edges() {
  %least = fptosi double -2147483648.5 to i32
  store i32 %least, ptr @sink
  %greatest = fptosi double 2147483647.5 to i32
  store i32 %greatest, ptr @sink
  %coarse = fptosi float -2147483648.0 to i32
  store i32 %coarse, ptr @sink
  %zero = fptoui double -0.5 to i32
  store i32 %zero, ptr @sink
  ret void
}

define i32 @too_large() {
  %result = fptosi float 2147483648.0 to i32
  ret i32 %result
}

define i8 @too_small() {
  %result = fptoui double -1.0 to i8
  ret i8 %result
}

define i64 @not_a_number() {
  %result = fptosi double 0x7FF8000000000000 to i64
  ret i64 %result
}

define i32 @not_selected() {
  %result = fptosi double 1.0e10 to i32
  %fits = fcmp olt double 1.0e10, 1.0e9
  %chosen = select i1 %fits, i32 %result, i32 0
  ret i32 %chosen
}

define i32 @misaligned(i2 %offset) {
  %index = zext i2 %offset to i64
  %place = getelementptr i8, ptr @bytes, i64 %index
  %value = load i32, ptr %place, align 4
  ret i32 %value
}
