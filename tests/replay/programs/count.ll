; Intervals prove that the loop ends at 100, and signs do not.
declare void @reach_error()

define i32 @main() {
entry:
  br label %loop
loop:
  %i = phi i32 [ 0, %entry ], [ %next, %body ]
  %more = icmp slt i32 %i, 100
  br i1 %more, label %body, label %done
body:
  %next = add i32 %i, 1
  br label %loop
done:
  %is_right = icmp eq i32 %i, 100
  br i1 %is_right, label %pass, label %fail
fail:
  call void @reach_error()
  unreachable
pass:
  ret i32 0
}
