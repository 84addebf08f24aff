; The program of version_1.json. Neither may ever change: each release must replay that test.
@shared = global i32 0
@name = constant [5 x i8] c"pair\00"
@text = constant [5 x i8] c"text\00"

define ptr @worker(ptr %unused) {
  store i32 1, ptr @shared
  store i32 2, ptr @shared
  ret ptr null
}

define i32 @main(i32 %argc, ptr %argv) {
  %local = alloca i32
  %handle = alloca i64
  %pair = alloca [2 x i16]
  %text = alloca [2 x i8]
  %heap = call ptr @malloc(i64 4)
  %x = call i64 @__VERIFIER_nondet_long()
  %real = call double @__VERIFIER_nondet_double()
  call void @klee_make_symbolic(ptr %pair, i64 4, ptr @name)
  call void @klee_make_symbolic(ptr %text, i64 2, ptr @text)
  %outside = call i32 @elsewhere()
  %byte = call i32 @getchar()
  call i32 @pthread_create(ptr %handle, ptr null, ptr @worker, ptr null)
  %seen = load i32, ptr @shared
  %stale = load i32, ptr %local
  %left = load i32, ptr %heap
  %both = load i32, ptr %pair
  %letters = load i16, ptr %text
  %bits = bitcast double %real to i64
  %a = icmp eq i64 %x, -9007199254740993
  %b = icmp eq i32 %both, -131071
  %c = icmp eq i32 %byte, 200
  %d = icmp eq i32 %seen, 1
  %e = icmp eq i32 %stale, 258
  %f = icmp eq i32 %left, 65536
  %g = icmp eq i32 %argc, 2
  %h = icmp eq i32 %outside, 9
  %i = icmp eq i64 %bits, 4609434218613702656
  %j = icmp eq i16 %letters, -159
  %ab = and i1 %a, %b
  %cd = and i1 %c, %d
  %ef = and i1 %e, %f
  %gh = and i1 %g, %h
  %ij = and i1 %i, %j
  %abcd = and i1 %ab, %cd
  %efgh = and i1 %ef, %gh
  %most = and i1 %abcd, %efgh
  %all = and i1 %most, %ij
  br i1 %all, label %fail, label %pass
fail:
  call void @reach_error()
  unreachable
pass:
  ret i32 0
}

declare i64 @__VERIFIER_nondet_long()
declare double @__VERIFIER_nondet_double()
declare void @klee_make_symbolic(ptr, i64, ptr)
declare i32 @elsewhere()
declare i32 @getchar()
declare ptr @malloc(i64)
declare i32 @pthread_create(ptr, ptr, ptr, ptr)
declare void @reach_error()
