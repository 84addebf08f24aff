; Generated from c/clock.c by generate.sh. Do not edit.
define i32 @sleep(i32 %0) {
  ret i32 0
}
define i32 @usleep(i32 %0) {
  ret i32 0
}
