; Generated from c/arithmetic.c by generate.sh. Do not edit.
%struct.int_division = type { i32, i32 }
%struct.long_division = type { i32, i32 }
%struct.wide_division = type { i64, i64 }
@.str = private unnamed_addr constant [43 x i8] c"the absolute value of the smallest integer\00"
define i32 @abs(i32 %0) {
  %2 = icmp eq i32 %0, -2147483648
  %3 = call zeroext i1 @__symjit_checks_overflow()
  %4 = and i1 %2, %3
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 6, ptr @.str)
  unreachable
6:
  %7 = call i32 @llvm.abs.i32(i32 %0, i1 false)
  ret i32 %7
}
define i32 @labs(i32 %0) {
  %2 = icmp eq i32 %0, -2147483648
  %3 = call zeroext i1 @__symjit_checks_overflow()
  %4 = and i1 %2, %3
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 6, ptr @.str)
  unreachable
6:
  %7 = call i32 @llvm.abs.i32(i32 %0, i1 false)
  ret i32 %7
}
define i64 @llabs(i64 %0) {
  %2 = icmp eq i64 %0, -9223372036854775808
  %3 = call zeroext i1 @__symjit_checks_overflow()
  %4 = and i1 %2, %3
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 6, ptr @.str)
  unreachable
6:
  %7 = call i64 @llvm.abs.i64(i64 %0, i1 false)
  ret i64 %7
}
define i64 @imaxabs(i64 %0) {
  %2 = icmp eq i64 %0, -9223372036854775808
  %3 = call zeroext i1 @__symjit_checks_overflow()
  %4 = and i1 %2, %3
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 6, ptr @.str)
  unreachable
6:
  %7 = call i64 @llvm.abs.i64(i64 %0, i1 false)
  ret i64 %7
}
define void @div(ptr sret(%struct.int_division) %0, i32 %1, i32 %2) {
  %4 = sdiv i32 %1, %2
  store i32 %4, ptr %0
  %5 = getelementptr inbounds %struct.int_division, ptr %0, i32 0, i32 1
  %6 = srem i32 %1, %2
  store i32 %6, ptr %5
  ret void
}
define void @ldiv(ptr sret(%struct.long_division) %0, i32 %1, i32 %2) {
  %4 = sdiv i32 %1, %2
  store i32 %4, ptr %0
  %5 = getelementptr inbounds %struct.long_division, ptr %0, i32 0, i32 1
  %6 = srem i32 %1, %2
  store i32 %6, ptr %5
  ret void
}
define void @lldiv(ptr sret(%struct.wide_division) %0, i64 %1, i64 %2) {
  %4 = sdiv i64 %1, %2
  store i64 %4, ptr %0
  %5 = getelementptr inbounds %struct.wide_division, ptr %0, i32 0, i32 1
  %6 = mul i64 %4, %2
  %7 = sub i64 %1, %6
  store i64 %7, ptr %5
  ret void
}
define void @imaxdiv(ptr sret(%struct.wide_division) %0, i64 %1, i64 %2) {
  %4 = sdiv i64 %1, %2
  store i64 %4, ptr %0
  %5 = getelementptr inbounds %struct.wide_division, ptr %0, i32 0, i32 1
  %6 = mul i64 %4, %2
  %7 = sub i64 %1, %6
  store i64 %7, ptr %5
  ret void
}
define i32 @ffs(i32 %0) {
  %2 = call i32 @llvm.cttz.i32(i32 %0, i1 true)
  %3 = add i32 %2, 1
  %4 = icmp eq i32 %0, 0
  %5 = select i1 %4, i32 0, i32 %3
  ret i32 %5
}
declare i32 @llvm.cttz.i32(i32, i1)
define i32 @ffsl(i32 %0) {
  %2 = call i32 @llvm.cttz.i32(i32 %0, i1 true)
  %3 = add i32 %2, 1
  %4 = icmp eq i32 %0, 0
  %5 = select i1 %4, i32 0, i32 %3
  ret i32 %5
}
define i32 @ffsll(i64 %0) {
  %2 = call i64 @llvm.cttz.i64(i64 %0, i1 true)
  %3 = icmp eq i64 %0, 0
  %4 = trunc i64 %2 to i32
  %5 = add i32 %4, 1
  %6 = select i1 %3, i32 0, i32 %5
  ret i32 %6
}
declare i64 @llvm.cttz.i64(i64, i1)
define i32 @htonl(i32 %0) {
  %2 = call i32 @llvm.bswap.i32(i32 %0)
  ret i32 %2
}
declare i32 @llvm.bswap.i32(i32)
define i32 @ntohl(i32 %0) {
  %2 = call i32 @llvm.bswap.i32(i32 %0)
  ret i32 %2
}
define zeroext i16 @htons(i16 zeroext %0) {
  %2 = call i16 @llvm.bswap.i16(i16 %0)
  ret i16 %2
}
declare i16 @llvm.bswap.i16(i16)
define zeroext i16 @ntohs(i16 zeroext %0) {
  %2 = call i16 @llvm.bswap.i16(i16 %0)
  ret i16 %2
}
declare zeroext i1 @__symjit_checks_overflow()
declare void @__symjit_fail(i64, ptr)
declare i32 @llvm.abs.i32(i32, i1)
declare i64 @llvm.abs.i64(i64, i1)
