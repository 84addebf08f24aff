; Generated from c/locale.c by generate.sh. Do not edit.
%struct.lconv = type { ptr, [9 x ptr], [14 x i8] }
@localeconv.conventions = internal global %struct.lconv { ptr @.str, [9 x ptr] [ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1, ptr @.str.1], [14 x i8] c"\7F\7F\7F\7F\7F\7F\7F\7F\7F\7F\7F\7F\7F\7F" }
@.str = private unnamed_addr constant [2 x i8] c".\00"
@.str.1 = private unnamed_addr constant [1 x i8] zeroinitializer
define ptr @localeconv() {
  ret ptr @localeconv.conventions
}
