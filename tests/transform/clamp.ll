@cell = global i32 0

declare i32 @__VERIFIER_nondet_int()

define i32 @clamp() {
start:
  %x = call i32 @__VERIFIER_nondet_int()
  %is_large = icmp sgt i32 %x, 9
  br i1 %is_large, label %end, label %keep
keep:
  store i32 %x, ptr @cell
  br label %end
end:
  %kept = load i32, ptr @cell
  ret i32 %kept
}
