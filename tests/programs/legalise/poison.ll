; In optimised code an overflow is reported, at its own line, only if its poison is used.
; RUN: run --check overflow --entry unused
; VERDICT: safe
; RUN: run --check overflow --entry carried
; VERDICT: unsafe
; CHECK: signed 8-bit subtraction overflows
; CHECK: poison.ll:28

define i8 @unused(i8 %x) {
  %one = insertelement <2 x i8> <i8 0, i8 127>, i8 %x, i32 0
  %sums = add nsw <2 x i8> %one, <i8 0, i8 1>
  %lane = extractelement <2 x i8> %sums, i32 0
  %shifted = shl i8 1, %x
  %fixed = freeze i8 %shifted
  %sum = xor i8 %lane, %fixed
  ret i8 %sum
}

define i8 @carried(i8 %x) {
entry:
  %speculated = add nsw i8 %x, 100
  %small = icmp slt i8 %x, 0
  %start = select i1 %small, i8 %speculated, i8 0
  br label %loop
loop:
  %value = phi i8 [%start, %entry], [%next, %loop]
  %count = phi i8 [0, %entry], [%more, %loop]
  %next = sub nsw i8 %value, 40
  %more = add nsw i8 %count, 1
  %again = icmp slt i8 %more, 3
  br i1 %again, label %loop, label %done
done:
  ret i8 %next
}
