; 1024 paths that stay apart. `main` is safe, and `faulty` has two errors, each on many paths.
declare i1 @__VERIFIER_nondet_bool()
declare void @reach_error()

define i32 @number() {
entry:
  br label %loop
loop:
  %i = phi i32 [ 0, %entry ], [ %next, %join ]
  %sum = phi i32 [ 0, %entry ], [ %new, %join ]
  %twice = shl i32 %sum, 1
  %bit = call i1 @__VERIFIER_nondet_bool()
  br i1 %bit, label %set, label %join
set:
  %odd = or i32 %twice, 1
  br label %join
join:
  %new = phi i32 [ %odd, %set ], [ %twice, %loop ]
  %next = add i32 %i, 1
  %more = icmp ult i32 %next, 10
  br i1 %more, label %loop, label %done
done:
  ret i32 %new
}

define i32 @main() {
  %number = call i32 @number()
  ret i32 %number
}

define i32 @faulty() {
  %number = call i32 @number()
  %low = and i32 %number, 63
  %divisor = sub i32 %low, 5
  %quotient = udiv i32 100, %divisor
  %is_bad = icmp eq i32 %low, 9
  br i1 %is_bad, label %fail, label %pass
fail:
  call void @reach_error()
  unreachable
pass:
  ret i32 %quotient
}
