; Each instruction, in the form that it is printed in.
; UNCHANGED

define void @arithmetic(i32 %i, double %d, <2 x ptr> %v, { i8, [2 x i1] } %s) {
  %1 = shl nuw nsw i32 %i, 3
  %2 = frem double %d, 2.5
  %3 = fneg double %2
  %4 = fcmp true double %d, %3
  %5 = icmp eq <2 x ptr> %v, zeroinitializer
  %6 = select <2 x i1> %5, <2 x ptr> %v, <2 x ptr> poison
  %7 = fptosi double %d to i7
  %8 = freeze i7 %7
  %9 = extractvalue { i8, [2 x i1] } %s, 1, 0
  %10 = insertvalue { i8, [2 x i1] } %s, i1 %9, 1, 1
  %11 = extractelement <2 x ptr> %v, i32 %i
  %12 = insertelement <2 x ptr> %v, ptr %11, i64 0
  %13 = shufflevector <2 x ptr> %v, <2 x ptr> %12, <3 x i32> <i32 3, i32 undef, i32 0>
  %14 = getelementptr i8, ptr %11, <2 x i64> <i64 1, i64 2>
  %15 = bitcast double %d to <8 x i8>
  %16 = addrspacecast ptr %11 to ptr addrspace(3)
  ret void
}

define internal i32 @memory(ptr %p, i64 %n, ...) {
  %1 = alloca i16, i64 %n, align 16
  %2 = load atomic volatile i32, ptr %p acquire, align 4
  store volatile i32 %2, ptr %1
  %3 = cmpxchg weak ptr %p, i32 1, i32 2 acq_rel acquire, align 4
  %4 = atomicrmw volatile umax ptr %p, i32 1 monotonic
  %5 = atomicrmw fadd ptr %p, float 1.0 seq_cst
  fence release
  %6 = va_arg ptr %p, i32
  %7 = call i32 (ptr, i64, ...) @memory(ptr %p, i64 0, double 1.0)
  %8 = call i32 asm sideeffect "nop", "=r,=*m,r"(ptr elementtype(i8) %p, i32 %7)
  ret i32 %8
}

define i32 @exceptions(ptr %f) personality ptr @personality {
  %1 = invoke i32 %f() to label %normal unwind label %pad

normal:
  %2 = phi i32 [ %1, %0 ], [ %2, %normal ]
  br i1 false, label %normal, label %out

out:
  ret i32 %1

pad:
  %3 = landingpad { ptr, i32 } cleanup catch ptr null filter [0 x ptr] zeroinitializer
  resume { ptr, i32 } %3

dead:
  %4 = add i8 %4, 1
  unreachable
}

declare i32 @personality(...)
