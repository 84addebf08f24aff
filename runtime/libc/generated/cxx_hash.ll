; Generated from cxx/hash.c by generate.sh. Do not edit.
%struct.policy = type { float, i64 }
define i64 @_ZSt11_Hash_bytesPKvmm(ptr %0, i64 %1, i64 %2) {
  %4 = icmp eq i64 %1, 0
  br i1 %4, label %5, label %7
5:
  %6 = phi i64 [ %2, %3 ], [ %14, %7 ]
  ret i64 %6
7:
  %8 = phi i64 [ %15, %7 ], [ 0, %3 ]
  %9 = phi i64 [ %14, %7 ], [ %2, %3 ]
  %10 = mul i64 %9, 33
  %11 = getelementptr inbounds i8, ptr %0, i64 %8
  %12 = load i8, ptr %11
  %13 = zext i8 %12 to i64
  %14 = add i64 %10, %13
  %15 = add i64 %8, 1
  %16 = icmp eq i64 %15, %1
  br i1 %16, label %5, label %7
}
define i64 @_ZNKSt8__detail20_Prime_rehash_policy11_M_next_bktEm(ptr %0, i64 %1) {
  %3 = icmp eq i64 %1, 0
  br i1 %3, label %30, label %4
4:
  %5 = phi i64 [ %22, %18 ], [ %1, %2 ]
  %6 = icmp ult i64 %5, 4
  %7 = and i64 %5, 1
  %8 = icmp eq i64 %7, 0
  %9 = or i1 %6, %8
  br i1 %9, label %18, label %10
10:
  %11 = phi i64 [ %12, %15 ], [ 2, %4 ]
  %12 = add i64 %11, 1
  %13 = mul i64 %12, %12
  %14 = icmp ugt i64 %13, %5
  br i1 %14, label %18, label %15
15:
  %16 = urem i64 %5, %12
  %17 = icmp eq i64 %16, 0
  br i1 %17, label %18, label %10
18:
  %19 = phi i1 [ %6, %4 ], [ %14, %10 ], [ %14, %15 ]
  %20 = icmp ugt i64 %5, 1
  %21 = and i1 %20, %19
  %22 = add i64 %5, 1
  br i1 %21, label %23, label %4
23:
  %24 = uitofp i64 %5 to double
  %25 = load float, ptr %0
  %26 = fpext float %25 to double
  %27 = fmul double %24, %26
  %28 = fptoui double %27 to i64
  %29 = getelementptr inbounds %struct.policy, ptr %0, i64 0, i32 1
  store i64 %28, ptr %29
  br label %30
30:
  %31 = phi i64 [ %5, %23 ], [ 1, %2 ]
  ret i64 %31
}
define { i8, i64 } @_ZNKSt8__detail20_Prime_rehash_policy14_M_need_rehashEmmm(ptr %0, i64 %1, i64 %2, i64 %3) {
  %5 = add i64 %3, %2
  %6 = getelementptr inbounds %struct.policy, ptr %0, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = icmp ugt i64 %5, %7
  br i1 %8, label %9, label %29
9:
  %10 = icmp eq i64 %7, 0
  %11 = icmp ult i64 %5, 11
  %12 = and i1 %11, %10
  %13 = uitofp i64 %5 to double
  %14 = select i1 %12, double 1.100000e+01, double %13
  %15 = load float, ptr %0
  %16 = fpext float %15 to double
  %17 = fdiv double %14, %16
  %18 = fadd double %17, 1.000000e+00
  %19 = fptoui double %18 to i64
  %20 = icmp ugt i64 %19, %1
  br i1 %20, label %25, label %21
21:
  %22 = uitofp i64 %1 to double
  %23 = fmul double %22, %16
  %24 = fptoui double %23 to i64
  store i64 %24, ptr %6
  br label %29
25:
  %26 = shl i64 %1, 1
  %27 = call i64 @llvm.umax.i64(i64 %26, i64 %19)
  %28 = call i64 @_ZNKSt8__detail20_Prime_rehash_policy11_M_next_bktEm(ptr %0, i64 %27)
  br label %29
29:
  %30 = phi i8 [ 0, %4 ], [ 0, %21 ], [ 1, %25 ]
  %31 = phi i64 [ 0, %4 ], [ 0, %21 ], [ %28, %25 ]
  %32 = insertvalue { i8, i64 } poison, i8 %30, 0
  %33 = insertvalue { i8, i64 } %32, i64 %31, 1
  ret { i8, i64 } %33
}
declare i64 @llvm.umax.i64(i64, i64)
