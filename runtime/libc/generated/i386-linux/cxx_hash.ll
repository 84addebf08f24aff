; Generated from cxx/hash.c by generate.sh. Do not edit.
%struct.policy = type { float, i32 }
%struct.decision = type { i8, i32 }
define i32 @_ZSt11_Hash_bytesPKvjj(ptr %0, i32 %1, i32 %2) {
  %4 = icmp eq i32 %1, 0
  br i1 %4, label %5, label %7
5:
  %6 = phi i32 [ %2, %3 ], [ %14, %7 ]
  ret i32 %6
7:
  %8 = phi i32 [ %15, %7 ], [ 0, %3 ]
  %9 = phi i32 [ %14, %7 ], [ %2, %3 ]
  %10 = mul i32 %9, 33
  %11 = getelementptr inbounds i8, ptr %0, i32 %8
  %12 = load i8, ptr %11
  %13 = zext i8 %12 to i32
  %14 = add i32 %10, %13
  %15 = add i32 %8, 1
  %16 = icmp eq i32 %15, %1
  br i1 %16, label %5, label %7
}
define i32 @_ZNKSt8__detail20_Prime_rehash_policy11_M_next_bktEj(ptr %0, i32 %1) {
  %3 = icmp eq i32 %1, 0
  br i1 %3, label %30, label %4
4:
  %5 = phi i32 [ %22, %18 ], [ %1, %2 ]
  %6 = icmp ult i32 %5, 4
  %7 = and i32 %5, 1
  %8 = icmp eq i32 %7, 0
  %9 = or i1 %6, %8
  br i1 %9, label %18, label %10
10:
  %11 = phi i32 [ %12, %15 ], [ 2, %4 ]
  %12 = add i32 %11, 1
  %13 = mul i32 %12, %12
  %14 = icmp ugt i32 %13, %5
  br i1 %14, label %18, label %15
15:
  %16 = urem i32 %5, %12
  %17 = icmp eq i32 %16, 0
  br i1 %17, label %18, label %10
18:
  %19 = phi i1 [ %6, %4 ], [ %14, %10 ], [ %14, %15 ]
  %20 = icmp ugt i32 %5, 1
  %21 = and i1 %20, %19
  %22 = add i32 %5, 1
  br i1 %21, label %23, label %4
23:
  %24 = uitofp i32 %5 to double
  %25 = load float, ptr %0
  %26 = fpext float %25 to double
  %27 = fmul double %24, %26
  %28 = fptoui double %27 to i32
  %29 = getelementptr inbounds %struct.policy, ptr %0, i32 0, i32 1
  store i32 %28, ptr %29
  br label %30
30:
  %31 = phi i32 [ %5, %23 ], [ 1, %2 ]
  ret i32 %31
}
define void @_ZNKSt8__detail20_Prime_rehash_policy14_M_need_rehashEjjj(ptr sret(%struct.decision) %0, ptr %1, i32 %2, i32 %3, i32 %4) {
  %6 = add i32 %4, %3
  %7 = getelementptr inbounds %struct.policy, ptr %1, i32 0, i32 1
  %8 = load i32, ptr %7
  %9 = icmp ugt i32 %6, %8
  br i1 %9, label %12, label %10
10:
  store i8 0, ptr %0
  %11 = getelementptr inbounds %struct.decision, ptr %0, i32 0, i32 1
  store i32 0, ptr %11
  br label %34
12:
  %13 = icmp eq i32 %8, 0
  %14 = icmp ult i32 %6, 11
  %15 = and i1 %14, %13
  %16 = uitofp i32 %6 to double
  %17 = select i1 %15, double 1.100000e+01, double %16
  %18 = load float, ptr %1
  %19 = fpext float %18 to double
  %20 = fdiv double %17, %19
  %21 = fadd double %20, 1.000000e+00
  %22 = fptoui double %21 to i32
  %23 = icmp ugt i32 %22, %2
  br i1 %23, label %29, label %24
24:
  %25 = uitofp i32 %2 to double
  %26 = fmul double %25, %19
  %27 = fptoui double %26 to i32
  store i32 %27, ptr %7
  store i8 0, ptr %0
  %28 = getelementptr inbounds %struct.decision, ptr %0, i32 0, i32 1
  store i32 0, ptr %28
  br label %34
29:
  %30 = shl i32 %2, 1
  %31 = call i32 @llvm.umax.i32(i32 %30, i32 %22)
  store i8 1, ptr %0
  %32 = getelementptr inbounds %struct.decision, ptr %0, i32 0, i32 1
  %33 = call i32 @_ZNKSt8__detail20_Prime_rehash_policy11_M_next_bktEj(ptr %1, i32 %31)
  store i32 %33, ptr %32
  br label %34
34:
  ret void
}
declare i32 @llvm.umax.i32(i32, i32)
