; The callee sees the caller's value, and changes only its own copy.
; RUN: run
; VERDICT: safe
%triple = type { i32, i64, i64 }

define i32 @take(ptr byval(%triple) %copy) {
  %old = load i32, ptr %copy
  store i32 0, ptr %copy
  ret i32 %old
}

define i32 @main() {
  %original = alloca %triple
  %x = call i32 @__VERIFIER_nondet_int()
  store i32 %x, ptr %original
  %seen = call i32 @take(ptr byval(%triple) %original)
  %kept = load i32, ptr %original
  %was_seen = icmp eq i32 %seen, %x
  %was_kept = icmp eq i32 %kept, %x
  call void @check(i1 %was_seen)
  call void @check(i1 %was_kept)
  ret i32 0
}

define void @check(i1 %holds) {
  br i1 %holds, label %pass, label %fail
pass:
  ret void
fail:
  call void @reach_error()
  unreachable
}

declare i32 @__VERIFIER_nondet_int()
declare void @reach_error()
