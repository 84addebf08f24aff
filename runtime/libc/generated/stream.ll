; Generated from c/stream.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
@__symjit_stdin = global %struct.FILE { i32 8, [6 x ptr] zeroinitializer, i32 0, i32 0, [8 x i8] zeroinitializer }
@__symjit_stdout = global %struct.FILE { i32 4, [6 x ptr] zeroinitializer, i32 1, i32 0, [8 x i8] zeroinitializer }
@__symjit_stderr = global %struct.FILE { i32 4, [6 x ptr] zeroinitializer, i32 2, i32 0, [8 x i8] zeroinitializer }
@stdin = global ptr @__symjit_stdin
@stdout = global ptr @__symjit_stdout
@stderr = global ptr @__symjit_stderr
@__stdinp = global ptr @__symjit_stdin
@__stdoutp = global ptr @__symjit_stdout
@__stderrp = global ptr @__symjit_stderr
@.str = private unnamed_addr constant [38 x i8] c"`flockfile` in a program with threads\00"
define i32 @feof(ptr %0) {
  %2 = load i32, ptr %0
  %3 = lshr i32 %2, 4
  %4 = and i32 %3, 1
  ret i32 %4
}
define i32 @ferror(ptr %0) {
  %2 = load i32, ptr %0
  %3 = lshr i32 %2, 5
  %4 = and i32 %3, 1
  ret i32 %4
}
define void @clearerr(ptr %0) {
  %2 = load i32, ptr %0
  %3 = and i32 %2, -49
  store i32 %3, ptr %0
  ret void
}
define i32 @fileno(ptr %0) {
  %2 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %3 = load i32, ptr %2
  ret i32 %3
}
define i32 @fflush(ptr %0) {
  %2 = icmp eq ptr %0, null
  br i1 %2, label %6, label %3
3:
  %4 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %5 = load volatile i32, ptr %4
  br label %6
6:
  ret i32 0
}
define i32 @setvbuf(ptr %0, ptr %1, i32 %2, i64 %3) {
  ret i32 0
}
define void @setbuf(ptr %0, ptr %1) {
  ret void
}
define void @setlinebuf(ptr %0) {
  ret void
}
define void @flockfile(ptr %0) {
  %2 = call zeroext i1 @__symjit_has_threads()
  br i1 %2, label %3, label %4
3:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
4:
  ret void
}
declare zeroext i1 @__symjit_has_threads()
define void @funlockfile(ptr %0) {
  ret void
}
declare void @__symjit_fail(i64, ptr)
