; Arithmetic on 4096 bits, which goes through shared functions with loops.
; RUN: run
; VERDICT: unsafe
; CHECK: = 3000

declare i16 @__VERIFIER_nondet_ushort()
declare void @reach_error()
declare i4096 @llvm.ctlz.i4096(i4096, i1)

define i32 @main() {
entry:
  ; (2^2000 + 3) * (2^2000 - 3) = 2^4000 - 9
  %power = call i4096 @power(i4096 2000)
  %above = add i4096 %power, 3
  %below = sub i4096 3, %power
  %product = mul i4096 %above, %below
  %quotient = sdiv i4096 %product, %above
  %divides = icmp eq i4096 %quotient, %below
  %square = call i4096 @power(i4096 4000)
  %nine = add i4096 %product, %square
  %multiplies = icmp eq i4096 %nine, 9
  %float = sitofp i4096 %square to x86_fp80
  %back = fptosi x86_fp80 %float to i4096
  %converts = icmp eq i4096 %back, %square
  %both = and i1 %divides, %multiplies
  %all = and i1 %both, %converts
  br i1 %all, label %symbolic, label %done

symbolic:
  %input = call i16 @__VERIFIER_nondet_ushort()
  %small = icmp ult i16 %input, 4096
  br i1 %small, label %shift, label %done

shift:
  %amount = zext i16 %input to i4096
  %bit = call i4096 @power(i4096 %amount)
  %zeros = call i4096 @llvm.ctlz.i4096(i4096 %bit, i1 false)
  switch i4096 %zeros, label %done [i4096 1095, label %found]

found:
  call void @reach_error()
  unreachable

done:
  ret i32 0
}

define i4096 @power(i4096 %exponent) {
  %power = shl i4096 1, %exponent
  ret i4096 %power
}
