; The other half of linking.ll.
@limit = internal global i32 10

define i32 @divide(i32 %x) {
  %limit = load i32, ptr @limit
  %divisor = sub i32 %x, %limit
  %result = udiv i32 1, %divisor
  ret i32 %result
}
