; Lanes, masks, reductions and aggregates. Only one pair of inputs gets through.
; RUN: run
; VERDICT: unsafe
; CHECK: = 67305985
; CHECK: = 2
; RUN: run --entry masked_out
; VERDICT: safe
; RUN: run --entry past_the_end
; VERDICT: unsafe
; CHECK: error[memory]

@table = constant [5 x i16] [i16 0, i16 1, i16 10, i16 100, i16 1000]

declare i32 @__VERIFIER_nondet_uint()
declare void @reach_error()
declare <4 x i16> @llvm.masked.gather.v4i16.v4p0(<4 x ptr>, i32, <4 x i1>, <4 x i16>)
declare <8 x i16> @llvm.masked.load.v8i16.p0(ptr, i32, <8 x i1>, <8 x i16>)
declare i16 @llvm.vector.reduce.add.v4i16(<4 x i16>)

define {i16, [1 x <4 x i1>]} @weigh(<4 x i8> %digits) {
  %valid = icmp ult <4 x i8> %digits, <i8 5, i8 5, i8 5, i8 5>
  %addresses = getelementptr i16, ptr @table, <4 x i8> %digits
  %weights = call <4 x i16> @llvm.masked.gather.v4i16.v4p0(<4 x ptr> %addresses, i32 2, <4 x i1> %valid, <4 x i16> zeroinitializer)
  %sum = call i16 @llvm.vector.reduce.add.v4i16(<4 x i16> %weights)
  %next = shufflevector <4 x i8> %digits, <4 x i8> <i8 9, i8 poison, i8 poison, i8 poison>, <4 x i32> <i32 1, i32 2, i32 3, i32 4>
  %rising = icmp ult <4 x i8> %digits, %next
  %half = insertvalue {i16, [1 x <4 x i1>]} poison, i16 %sum, 0
  %whole = insertvalue {i16, [1 x <4 x i1>]} %half, <4 x i1> %rising, 1, 0
  ret {i16, [1 x <4 x i1>]} %whole
}

define i32 @main() {
  %slot = alloca {i16, [1 x <4 x i1>]}
  %input = call i32 @__VERIFIER_nondet_uint()
  %index = call i32 @__VERIFIER_nondet_uint()
  %digits = bitcast i32 %input to <4 x i8>
  %result = call {i16, [1 x <4 x i1>]} @weigh(<4 x i8> %digits)
  store {i16, [1 x <4 x i1>]} %result, ptr %slot
  %loaded = load {i16, [1 x <4 x i1>]}, ptr %slot
  %sum = extractvalue {i16, [1 x <4 x i1>]} %loaded, 0
  %rising = extractvalue {i16, [1 x <4 x i1>]} %loaded, 1, 0
  %mask = bitcast <4 x i1> %rising to i4
  %lane = extractelement <4 x i8> %digits, i32 %index
  %a = icmp eq i16 %sum, 1111
  %b = icmp eq i4 %mask, -1
  %c = icmp ult i32 %index, 4
  %d = icmp eq i8 %lane, 3
  %ab = and i1 %a, %b
  %cd = select i1 %c, i1 %d, i1 false
  %all = and i1 %ab, %cd
  br i1 %all, label %found, label %done
found:
  call void @reach_error()
  unreachable
done:
  ret i32 0
}

define void @masked_out(i8 %bits) {
  %inside = and i8 %bits, 31
  call void @past_the_end(i8 %inside)
  ret void
}

define void @past_the_end(i8 %bits) {
  %mask = bitcast i8 %bits to <8 x i1>
  %lanes = call <8 x i16> @llvm.masked.load.v8i16.p0(ptr @table, i32 2, <8 x i1> %mask, <8 x i16> zeroinitializer)
  ret void
}
