; Generated from c/domains.c by generate.sh. Do not edit.
define i32 @symjit_lift(i32 %0, ptr %1) {
  %3 = zext i32 %0 to i64
  %4 = call i64 @__symjit_convert(i64 32, i64 %3, ptr %1)
  %5 = trunc i64 %4 to i32
  ret i32 %5
}
declare i64 @__symjit_convert(i64, i64, ptr)
define i64 @symjit_lift_long(i64 %0, ptr %1) {
  %3 = call i64 @__symjit_convert(i64 64, i64 %0, ptr %1)
  ret i64 %3
}
define i32 @symjit_lower(i32 %0) {
  %2 = zext i32 %0 to i64
  %3 = call i64 @__symjit_lower(i64 32, i64 %2)
  %4 = trunc i64 %3 to i32
  ret i32 %4
}
declare i64 @__symjit_lower(i64, i64)
define i64 @symjit_lower_long(i64 %0) {
  %2 = call i64 @__symjit_lower(i64 64, i64 %0)
  ret i64 %2
}
