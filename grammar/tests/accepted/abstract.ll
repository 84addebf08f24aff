; Abstract types and instructions.
; NOT LLVM
; UNCHANGED

%mixed = type { abstract<i32>, i8 }

define %mixed @f(abstract<ptr> %p, ptr %q, i1 %concrete) {
  %seed = abs.seed [2 x i8], uninit unsigned "buffer"
  %x = abs.lift i32 *, input signed "x\22"
  %any = abs.lift ptr *, uninit unsigned ""
  %far = abs.lift ptr addrspace(1) *, uninit unsigned ""
  %one = abs.lift i32 1
  %lifted = abs.lift ptr %q
  %sum = add nsw abstract<i32> %x, %one
  %real = sitofp abstract<i32> %sum to abstract<double>
  %less = icmp slt abstract<i32> %sum, %x
  %either = select i1 %concrete, abstract<i32> %x, abstract<i32> %sum
  %other = select abstract<i1> %less, abstract<i32> %x, abstract<i32> %sum
  %element = getelementptr [4 x i8], ptr %q, i64 0, abstract<i32> %x
  %field = getelementptr { i8, i8 }, abstract<ptr> %p, i64 0, i32 1
  abs.freeze abstract<i32> %sum, abstract<ptr> %element
  %back = abs.thaw abstract<i32>, ptr %q
  %size = abs.lower abstract<i32> %back
  %taken = abs.choose abstract<i1> %less
  br i1 %taken, label %then, label %join

then:
  abs.assume abstract<i1> %less, true
  br label %join

join:
  %result = phi abstract<i32> [ %x, %0 ], [ %sum, %then ]
  %pair = insertvalue %mixed zeroinitializer, abstract<i32> %result, 0
  ret %mixed %pair
}
