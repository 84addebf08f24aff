; Generated from cxx/string.cpp by generate.sh. Do not edit.
%"class.std::__cxx11::basic_string" = type { %"struct.std::__cxx11::basic_string<char, std::char_traits<char>, std::allocator<char>>::_Alloc_hider", i64, %union.anon }
%"struct.std::__cxx11::basic_string<char, std::char_traits<char>, std::allocator<char>>::_Alloc_hider" = type { ptr }
%union.anon = type { i64, [8 x i8] }
%"struct.std::allocator" = type { i8 }
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4nposE = weak_odr constant i64 -1
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14local_capacityE = weak_odr constant i64 15
@.str = private unnamed_addr constant [13 x i8] c"basic_string\00"
@.str.1 = private unnamed_addr constant [17 x i8] c"basic_string::at\00"
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC1EPcRKS3_ = weak_odr unnamed_addr alias void (ptr, ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC2EPcRKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC1EPcOS3_ = weak_odr unnamed_addr alias void (ptr, ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC2EPcOS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1Ev = weak_odr unnamed_addr alias void (ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2Ev
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1ERKS3_ = weak_odr unnamed_addr alias void (ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EPKcmRKS3_ = weak_odr unnamed_addr alias void (ptr, ptr, i64, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EPKcmRKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EPKcRKS3_ = weak_odr unnamed_addr alias void (ptr, ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EPKcRKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EmcRKS3_ = weak_odr unnamed_addr alias void (ptr, i64, i8, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EmcRKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1ERKS4_ = weak_odr unnamed_addr alias void (ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1ERKS4_RKS3_ = weak_odr unnamed_addr alias void (ptr, ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_RKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1ERKS4_mm = weak_odr unnamed_addr alias void (ptr, ptr, i64, i64), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_mm
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EOS4_ = weak_odr unnamed_addr alias void (ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EOS4_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEED1Ev = weak_odr unnamed_addr alias void (ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEED2Ev
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC2EPcRKS3_(ptr %0, ptr %1, ptr %2) unnamed_addr {
  store ptr %1, ptr %0
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC2EPcOS3_(ptr %0, ptr %1, ptr %2) unnamed_addr {
  store ptr %1, ptr %0
  ret void
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7_M_dataEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7_M_dataEPc(ptr %0, ptr %1) {
  store ptr %1, ptr %0
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_M_local_dataEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  ret ptr %2
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_M_local_dataEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  ret ptr %2
}
define weak_odr zeroext i1 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE11_M_is_localEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  %4 = icmp eq ptr %2, %3
  ret i1 %4
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE11_M_capacityEm(ptr %0, i64 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store i64 %1, ptr %3
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_lengthEm(ptr %0, i64 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 %1, ptr %3
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_M_set_lengthEm(ptr %0, i64 %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 %1, ptr %4
  %5 = getelementptr inbounds i8, ptr %3, i64 %1
  store i8 0, ptr %5
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16_M_get_allocatorEv(ptr %0) {
  ret ptr %0
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16_M_get_allocatorEv(ptr %0) {
  ret ptr %0
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_destroyEm(ptr %0, i64 %1) {
  %3 = load ptr, ptr %0
  call void @_ZdlPv(ptr %3)
  ret void
}
declare void @_ZdlPv(ptr)
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  %4 = icmp eq ptr %2, %3
  br i1 %4, label %6, label %5
5:
  call void @_ZdlPv(ptr %2)
  br label %6
6:
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7_S_copyEPcPKcm(ptr %0, ptr %1, i64 %2) {
  call void @__symjit_copy(ptr %0, ptr %1, i64 %2, i64 0)
  ret void
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_S_copy_charsEPcS5_S5_(ptr %0, ptr %1, ptr %2) {
  %4 = ptrtoint ptr %2 to i64
  %5 = ptrtoint ptr %1 to i64
  %6 = sub i64 %4, %5
  call void @__symjit_copy(ptr %0, ptr %1, i64 %6, i64 0)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_S_copy_charsEPcPKcS7_(ptr %0, ptr %1, ptr %2) {
  %4 = ptrtoint ptr %2 to i64
  %5 = ptrtoint ptr %1 to i64
  %6 = sub i64 %4, %5
  call void @__symjit_copy(ptr %0, ptr %1, i64 %6, i64 0)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_S_copy_charsEPcN9__gnu_cxx17__normal_iteratorIS5_S4_EES8_(ptr %0, ptr %1, ptr %2) {
  %4 = ptrtoint ptr %2 to i64
  %5 = ptrtoint ptr %1 to i64
  %6 = sub i64 %4, %5
  call void @__symjit_copy(ptr %0, ptr %1, i64 %6, i64 0)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_S_copy_charsEPcN9__gnu_cxx17__normal_iteratorIPKcS4_EESA_(ptr %0, ptr %1, ptr %2) {
  %4 = ptrtoint ptr %2 to i64
  %5 = ptrtoint ptr %1 to i64
  %6 = sub i64 %4, %5
  call void @__symjit_copy(ptr %0, ptr %1, i64 %6, i64 0)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_createERmm(ptr %0, ptr %1, i64 %2) {
  %4 = load i64, ptr %1
  %5 = icmp slt i64 %4, 0
  br i1 %5, label %6, label %7
6:
  call void @_ZSt20__throw_length_errorPKc(ptr @.str)
  unreachable
7:
  %8 = icmp ugt i64 %4, %2
  br i1 %8, label %9, label %13
9:
  %10 = shl i64 %2, 1
  %11 = icmp ult i64 %4, %10
  br i1 %11, label %12, label %13
12:
  store i64 %10, ptr %1
  br label %13
13:
  %14 = load i64, ptr %1
  %15 = add i64 %14, 1
  %16 = call ptr @_Znwm(i64 %15)
  ret ptr %16
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8max_sizeEv(ptr %0) {
  ret i64 9223372036854775807
}
declare void @_ZSt20__throw_length_errorPKc(ptr)
declare ptr @_Znwm(i64)
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_mutateEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %3, i64 %4) {
  %6 = alloca i64
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %8 = load i64, ptr %7
  %9 = sub i64 %4, %2
  %10 = add i64 %9, %8
  store i64 %10, ptr %6
  %11 = load ptr, ptr %0
  %12 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  %13 = icmp eq ptr %11, %12
  %14 = load i64, ptr %12
  %15 = select i1 %13, i64 15, i64 %14
  %16 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_createERmm(ptr %0, ptr %6, i64 %15)
  %17 = load ptr, ptr %0
  call void @__symjit_copy(ptr %16, ptr %17, i64 %1, i64 0)
  %18 = icmp eq ptr %3, null
  br i1 %18, label %21, label %19
19:
  %20 = getelementptr inbounds i8, ptr %16, i64 %1
  call void @__symjit_copy(ptr %20, ptr %3, i64 %4, i64 0)
  br label %21
21:
  %22 = getelementptr inbounds i8, ptr %16, i64 %1
  %23 = getelementptr inbounds i8, ptr %22, i64 %4
  %24 = load ptr, ptr %0
  %25 = getelementptr inbounds i8, ptr %24, i64 %1
  %26 = getelementptr inbounds i8, ptr %25, i64 %2
  %27 = load i64, ptr %7
  %28 = add i64 %2, %1
  %29 = sub i64 %27, %28
  call void @__symjit_copy(ptr %23, ptr %26, i64 %29, i64 0)
  %30 = load i64, ptr %6
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0)
  store ptr %16, ptr %0
  store i64 %30, ptr %12
  ret void
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8capacityEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  %4 = icmp eq ptr %2, %3
  %5 = load i64, ptr %3
  %6 = select i1 %4, i64 15, i64 %5
  ret i64 %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5adoptEPcm(ptr %0, ptr %1, i64 %2) {
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0)
  store ptr %1, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store i64 %2, ptr %4
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %3, i64 %4) personality ptr @__gxx_personality_v0 {
  %6 = alloca %"class.std::__cxx11::basic_string"
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %8 = load i64, ptr %7
  %9 = sub i64 %8, %2
  %10 = sub i64 9223372036854775807, %9
  %11 = icmp ult i64 %10, %4
  br i1 %11, label %12, label %13
12:
  call void @_ZSt20__throw_length_errorPKc(ptr @.str)
  unreachable
13:
  %14 = add i64 %9, %4
  %15 = add i64 %2, %1
  %16 = sub i64 %8, %15
  %17 = load ptr, ptr %0
  %18 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  %19 = icmp eq ptr %17, %18
  %20 = load i64, ptr %18
  %21 = select i1 %19, i64 15, i64 %20
  %22 = icmp ugt i64 %14, %21
  br i1 %22, label %23, label %24
23:
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_mutateEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %3, i64 %4)
  br label %51
24:
  %25 = icmp ne i64 %8, %15
  %26 = icmp ne ptr %3, null
  %27 = and i1 %26, %25
  br i1 %27, label %28, label %41
28:
  %29 = call i64 @__symjit_distance(ptr %17, ptr %3)
  %30 = load i64, ptr %7
  %31 = icmp ult i64 %29, %30
  br i1 %31, label %32, label %41
32:
  %33 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %6, i64 0, i32 2
  store ptr %33, ptr %6
  %34 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %6, i64 0, i32 1
  store i64 0, ptr %34
  %35 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %6, i64 0, i64 0, ptr %3, i64 %4)
  %36 = load ptr, ptr %6
  %37 = invoke ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %36, i64 %4)
  to label %38 unwind label %39
38:
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %6)
  br label %54
39:
  %40 = landingpad { ptr, i32 }
  cleanup
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %6)
  resume { ptr, i32 } %40
41:
  br i1 %25, label %42, label %47
42:
  %43 = load ptr, ptr %0
  %44 = getelementptr inbounds i8, ptr %43, i64 %1
  %45 = getelementptr inbounds i8, ptr %44, i64 %4
  %46 = getelementptr inbounds i8, ptr %44, i64 %2
  call void @__symjit_copy(ptr %45, ptr %46, i64 %16, i64 1)
  br label %47
47:
  br i1 %26, label %48, label %51
48:
  %49 = load ptr, ptr %0
  %50 = getelementptr inbounds i8, ptr %49, i64 %1
  call void @__symjit_copy(ptr %50, ptr %3, i64 %4, i64 1)
  br label %51
51:
  %52 = load ptr, ptr %0
  store i64 %14, ptr %7
  %53 = getelementptr inbounds i8, ptr %52, i64 %14
  store i8 0, ptr %53
  br label %54
54:
  %55 = phi ptr [ %0, %51 ], [ %37, %38 ]
  ret ptr %55
}
declare i64 @__symjit_distance(ptr, ptr)
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %3, i64 %4) {
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %3, i64 %4)
  ret ptr %6
}
declare i32 @__gxx_personality_v0(...)
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4dataEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 %1, i64 %2, i64 %3, i8 signext %4) {
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr null, i64 %3)
  %7 = load ptr, ptr %6
  %8 = getelementptr inbounds i8, ptr %7, i64 %1
  %9 = zext i8 %4 to i64
  call void @__symjit_fill(ptr %8, i64 %9, i64 %3)
  ret ptr %0
}
declare void @__symjit_fill(ptr, i64, i64)
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_appendEPKcm(ptr %0, ptr %1, i64 %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %5, i64 0, ptr %1, i64 %2)
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_assignERKS4_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 %7, ptr %3, i64 %5)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6assignEPKcm(ptr %0, ptr %1, i64 %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 %5, ptr %1, i64 %2)
  ret ptr %6
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4dataEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_eraseEmm(ptr %0, i64 %1, i64 %2) {
  %4 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr null, i64 0)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_M_constructEmc(ptr %0, i64 %1, i8 signext %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %4
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 0, i64 0, i64 %1, i8 signext %2)
  ret void
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEmPKc(ptr %0, i64 %1, ptr %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = icmp ult i64 %5, %1
  br i1 %6, label %7, label %8
7:
  call void @_ZSt20__throw_out_of_rangePKc(ptr %2)
  unreachable
8:
  ret i64 %1
}
declare void @_ZSt20__throw_out_of_rangePKc(ptr)
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_limitEmm(ptr %0, i64 %1, i64 %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = sub i64 %5, %1
  %7 = call i64 @llvm.umin.i64(i64 %2, i64 %6)
  ret i64 %7
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2Ev(ptr %0) unnamed_addr personality ptr @__gxx_personality_v0 {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %2, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %3
  store i8 0, ptr %2
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS3_(ptr %0, ptr %1) unnamed_addr personality ptr @__gxx_personality_v0 {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %3, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %4
  store i8 0, ptr %3
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EPKcmRKS3_(ptr %0, ptr %1, i64 %2, ptr %3) unnamed_addr personality ptr @__gxx_personality_v0 {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %5, ptr %0
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %6
  %7 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 0, ptr %1, i64 %2)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendEPKcm(ptr %0, ptr %1, i64 %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %5, i64 0, ptr %1, i64 %2)
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EPKcRKS3_(ptr %0, ptr %1, ptr %2) unnamed_addr personality ptr @__gxx_personality_v0 {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %4, ptr %0
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %5
  %6 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %7 = load i64, ptr %5
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %7, i64 0, ptr %1, i64 %6)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendEPKc(ptr %0, ptr %1) {
  %3 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %5, i64 0, ptr %1, i64 %3)
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EmcRKS3_(ptr %0, i64 %1, i8 signext %2, ptr %3) unnamed_addr personality ptr @__gxx_personality_v0 {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %5, ptr %0
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %6
  %7 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 0, i64 0, i64 %1, i8 signext %2)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendEmc(ptr %0, i64 %1, i8 signext %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 %5, i64 0, i64 %1, i8 signext %2)
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_(ptr %0, ptr %1) unnamed_addr personality ptr @__gxx_personality_v0 {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %3, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %4
  %5 = load ptr, ptr %1
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 0, ptr %5, i64 %7)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendERKS4_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %7, i64 0, ptr %3, i64 %5)
  ret ptr %8
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_RKS3_(ptr %0, ptr %1, ptr %2) unnamed_addr personality ptr @__gxx_personality_v0 {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %4, ptr %0
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %5
  %6 = load ptr, ptr %1
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %8 = load i64, ptr %7
  %9 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 0, ptr %6, i64 %8)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_mm(ptr %0, ptr %1, i64 %2, i64 %3) unnamed_addr personality ptr @__gxx_personality_v0 {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %5, ptr %0
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %6
  %7 = load ptr, ptr %1
  %8 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEmPKc(ptr %1, i64 %2, ptr @.str)
  %9 = getelementptr inbounds i8, ptr %7, i64 %8
  %10 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %11 = load i64, ptr %10
  %12 = sub i64 %11, %2
  %13 = call i64 @llvm.umin.i64(i64 %3, i64 %12)
  %14 = load i64, ptr %6
  %15 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %14, i64 0, ptr %9, i64 %13)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendERKS4_mm(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = load ptr, ptr %1
  %6 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEmPKc(ptr %1, i64 %2, ptr @.str)
  %7 = getelementptr inbounds i8, ptr %5, i64 %6
  %8 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %9 = load i64, ptr %8
  %10 = sub i64 %9, %2
  %11 = call i64 @llvm.umin.i64(i64 %3, i64 %10)
  %12 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %13 = load i64, ptr %12
  %14 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %13, i64 0, ptr %7, i64 %11)
  ret ptr %14
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EOS4_(ptr %0, ptr %1) unnamed_addr personality ptr @__gxx_personality_v0 {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %3, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %4
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEOS4_(ptr %0, ptr %1)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEOS4_(ptr %0, ptr %1) {
  %3 = icmp eq ptr %0, %1
  br i1 %3, label %23, label %4
4:
  %5 = load ptr, ptr %1
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 2
  %7 = icmp eq ptr %5, %6
  br i1 %7, label %8, label %14
8:
  %9 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %10 = load i64, ptr %9
  %11 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %12 = load i64, ptr %11
  %13 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 %12, ptr %5, i64 %10)
  br label %20
14:
  %15 = load i64, ptr %6
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0)
  store ptr %5, ptr %0
  %16 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store i64 %15, ptr %16
  %17 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %18 = load i64, ptr %17
  %19 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 %18, ptr %19
  store ptr %6, ptr %1
  br label %20
20:
  %21 = load ptr, ptr %1
  %22 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  store i64 0, ptr %22
  store i8 0, ptr %21
  br label %23
23:
  ret ptr %0
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEED2Ev(ptr %0) unnamed_addr {
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6assignERKS4_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 %7, ptr %3, i64 %5)
  ret ptr %8
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5clearEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %3
  store i8 0, ptr %2
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSERKS4_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 %7, ptr %3, i64 %5)
  ret ptr %8
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEPKc(ptr %0, ptr %1) {
  %3 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 %5, ptr %1, i64 %3)
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6assignEPKc(ptr %0, ptr %1) {
  %3 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 0, i64 %5, ptr %1, i64 %3)
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEc(ptr %0, i8 signext %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 0, i64 %4, i64 1, i8 signext %1)
  ret ptr %5
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6assignEmc(ptr %0, i64 %1, i8 signext %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 0, i64 %5, i64 %1, i8 signext %2)
  ret ptr %6
}
define weak_odr i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %0) {
  br label %2
2:
  %3 = phi i64 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i64 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i64 %3, 1
  br i1 %6, label %8, label %2
8:
  ret i64 %3
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4swapERS4_(ptr %0, ptr %1) personality ptr @__gxx_personality_v0 {
  %3 = alloca %"class.std::__cxx11::basic_string"
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %3, i64 0, i32 2
  store ptr %4, ptr %3
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %3, i64 0, i32 1
  store i64 0, ptr %5
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEOS4_(ptr %3, ptr %1)
  %7 = invoke ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEOS4_(ptr %1, ptr %0)
  to label %8 unwind label %11
8:
  %9 = invoke ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEOS4_(ptr %0, ptr %3)
  to label %10 unwind label %11
10:
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %3)
  ret void
11:
  %12 = landingpad { ptr, i32 }
  cleanup
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %3)
  resume { ptr, i32 } %12
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4sizeEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %3 = load i64, ptr %2
  ret i64 %3
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6lengthEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %3 = load i64, ptr %2
  ret i64 %3
}
define weak_odr zeroext i1 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5emptyEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %3 = load i64, ptr %2
  %4 = icmp eq i64 %3, 0
  ret i1 %4
}
define weak_odr void @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13get_allocatorEv(ptr sret(%"struct.std::allocator") %0, ptr %1) {
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7reserveEm(ptr %0, i64 %1) {
  %3 = alloca i64
  store i64 %1, ptr %3
  %4 = load ptr, ptr %0
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  %6 = icmp eq ptr %4, %5
  %7 = load i64, ptr %5
  %8 = select i1 %6, i64 15, i64 %7
  %9 = icmp ult i64 %8, %1
  br i1 %9, label %10, label %17
10:
  %11 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_createERmm(ptr %0, ptr %3, i64 %8)
  %12 = load ptr, ptr %0
  %13 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %14 = load i64, ptr %13
  %15 = add i64 %14, 1
  call void @__symjit_copy(ptr %11, ptr %12, i64 %15, i64 0)
  %16 = load i64, ptr %3
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0)
  store ptr %11, ptr %0
  store i64 %16, ptr %5
  br label %17
17:
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7reserveEv(ptr %0) {
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13shrink_to_fitEv(ptr %0) {
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6resizeEmc(ptr %0, i64 %1, i8 signext %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = icmp ult i64 %5, %1
  br i1 %6, label %7, label %10
7:
  %8 = sub i64 %1, %5
  %9 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 %5, i64 0, i64 %8, i8 signext %2)
  br label %13
10:
  %11 = load ptr, ptr %0
  store i64 %1, ptr %4
  %12 = getelementptr inbounds i8, ptr %11, i64 %1
  store i8 0, ptr %12
  br label %13
13:
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6resizeEm(ptr %0, i64 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = icmp ult i64 %4, %1
  br i1 %5, label %6, label %9
6:
  %7 = sub i64 %1, %4
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 %4, i64 0, i64 %7, i8 signext 0)
  br label %12
9:
  %10 = load ptr, ptr %0
  store i64 %1, ptr %3
  %11 = getelementptr inbounds i8, ptr %10, i64 %1
  store i8 0, ptr %11
  br label %12
12:
  ret void
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5c_strEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEixEm(ptr %0, i64 %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i64 %1
  ret ptr %4
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEixEm(ptr %0, i64 %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i64 %1
  ret ptr %4
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE2atEm(ptr %0, i64 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = icmp ugt i64 %4, %1
  br i1 %5, label %7, label %6
6:
  call void @_ZSt20__throw_out_of_rangePKc(ptr @.str.1)
  unreachable
7:
  %8 = load ptr, ptr %0
  %9 = getelementptr inbounds i8, ptr %8, i64 %1
  ret ptr %9
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13checked_indexEm(ptr %0, i64 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = icmp ugt i64 %4, %1
  br i1 %5, label %7, label %6
6:
  call void @_ZSt20__throw_out_of_rangePKc(ptr @.str.1)
  unreachable
7:
  ret i64 %1
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE2atEm(ptr %0, i64 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = icmp ugt i64 %4, %1
  br i1 %5, label %7, label %6
6:
  call void @_ZSt20__throw_out_of_rangePKc(ptr @.str.1)
  unreachable
7:
  %8 = load ptr, ptr %0
  %9 = getelementptr inbounds i8, ptr %8, i64 %1
  ret ptr %9
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5frontEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5frontEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4backEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = add i64 %4, -1
  %6 = getelementptr inbounds i8, ptr %2, i64 %5
  ret ptr %6
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4backEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = add i64 %4, -1
  %6 = getelementptr inbounds i8, ptr %2, i64 %5
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5beginEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE3endEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %2, i64 %4
  ret ptr %5
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5beginEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE3endEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %2, i64 %4
  ret ptr %5
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6cbeginEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4cendEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = getelementptr inbounds i8, ptr %2, i64 %4
  ret ptr %5
}
define weak_odr void @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6substrEmm(ptr sret(%"class.std::__cxx11::basic_string") %0, ptr %1, i64 %2, i64 %3) personality ptr @__gxx_personality_v0 {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 2
  store ptr %5, ptr %0
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  store i64 0, ptr %6
  %7 = load ptr, ptr %1
  %8 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEmPKc(ptr %1, i64 %2, ptr @.str)
  %9 = getelementptr inbounds i8, ptr %7, i64 %8
  %10 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %11 = load i64, ptr %10
  %12 = sub i64 %11, %2
  %13 = call i64 @llvm.umin.i64(i64 %3, i64 %12)
  %14 = load i64, ptr %6
  %15 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %14, i64 0, ptr %9, i64 %13)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEpLERKS4_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %7, i64 0, ptr %3, i64 %5)
  ret ptr %8
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEpLEPKc(ptr %0, ptr %1) {
  %3 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %5, i64 0, ptr %1, i64 %3)
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEpLEc(ptr %0, i8 signext %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 %4, i64 0, i64 1, i8 signext %1)
  ret ptr %5
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9push_backEc(ptr %0, i8 signext %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 %4, i64 0, i64 1, i8 signext %1)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8pop_backEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %3 = load i64, ptr %2
  %4 = add i64 %3, -1
  %5 = load ptr, ptr %0
  store i64 %4, ptr %2
  %6 = getelementptr inbounds i8, ptr %5, i64 %4
  store i8 0, ptr %6
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %3, i64 %4) {
  %6 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEmPKc(ptr %0, i64 %1, ptr @.str)
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %8 = load i64, ptr %7
  %9 = sub i64 %8, %1
  %10 = call i64 @llvm.umin.i64(i64 %2, i64 %9)
  %11 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %6, i64 %10, ptr %3, i64 %4)
  ret ptr %11
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEmmPKc(ptr %0, i64 %1, i64 %2, ptr %3) {
  %5 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %3)
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %3, i64 %5)
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEmmRKS4_(ptr %0, i64 %1, i64 %2, ptr %3) {
  %5 = load ptr, ptr %3
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %3, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %5, i64 %7)
  ret ptr %8
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEmPKcm(ptr %0, i64 %1, ptr %2, i64 %3) {
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEmmPKcm(ptr %0, i64 %1, i64 0, ptr %2, i64 %3)
  ret ptr %5
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEmPKc(ptr %0, i64 %1, ptr %2) {
  %4 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %2)
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEmmPKcm(ptr %0, i64 %1, i64 0, ptr %2, i64 %4)
  ret ptr %5
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEmRKS4_(ptr %0, i64 %1, ptr %2) {
  %4 = load ptr, ptr %2
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %2, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEmmPKcm(ptr %0, i64 %1, i64 0, ptr %4, i64 %6)
  ret ptr %7
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEmmc(ptr %0, i64 %1, i64 %2, i8 signext %3) {
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEmPKc(ptr %0, i64 %1, ptr @.str)
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 %5, i64 0, i64 %2, i8 signext %3)
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEN9__gnu_cxx17__normal_iteratorIPKcS4_EEc(ptr %0, ptr %1, i8 signext %2) {
  %4 = load ptr, ptr %0
  %5 = ptrtoint ptr %1 to i64
  %6 = ptrtoint ptr %4 to i64
  %7 = sub i64 %5, %6
  %8 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEmPKc(ptr %0, i64 %7, ptr @.str)
  %9 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEmmmc(ptr %0, i64 %8, i64 0, i64 1, i8 signext %2)
  %10 = load ptr, ptr %9
  %11 = getelementptr inbounds i8, ptr %10, i64 %7
  ret ptr %11
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5eraseEmm(ptr %0, i64 %1, i64 %2) {
  %4 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEmmPKcm(ptr %0, i64 %1, i64 %2, ptr null, i64 0)
  ret ptr %4
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5eraseEN9__gnu_cxx17__normal_iteratorIPKcS4_EES9_(ptr %0, ptr %1, ptr %2) {
  %4 = load ptr, ptr %0
  %5 = ptrtoint ptr %1 to i64
  %6 = ptrtoint ptr %4 to i64
  %7 = sub i64 %5, %6
  %8 = ptrtoint ptr %2 to i64
  %9 = sub i64 %8, %5
  %10 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %7, i64 %9, ptr null, i64 0)
  ret ptr %1
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5eraseEN9__gnu_cxx17__normal_iteratorIPKcS4_EE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %0
  %4 = ptrtoint ptr %1 to i64
  %5 = ptrtoint ptr %3 to i64
  %6 = sub i64 %4, %5
  %7 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEmmPKcm(ptr %0, i64 %6, i64 1, ptr null, i64 0)
  ret ptr %1
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %3, i64 %4) {
  %6 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEmPKc(ptr %0, i64 %1, ptr @.str)
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %8 = load i64, ptr %7
  %9 = sub i64 %8, %6
  %10 = call i64 @llvm.umin.i64(i64 %2, i64 %9)
  %11 = icmp ugt i64 %10, %4
  %12 = zext i1 %11 to i32
  %13 = icmp ult i64 %10, %4
  %14 = sext i1 %13 to i32
  %15 = add i32 %14, %12
  %16 = call i64 @llvm.umin.i64(i64 %10, i64 %4)
  %17 = icmp eq i64 %16, 0
  br i1 %17, label %20, label %18
18:
  %19 = load ptr, ptr %0
  br label %22
20:
  %21 = phi i32 [ %15, %5 ], [ %35, %22 ]
  ret i32 %21
22:
  %23 = phi i32 [ %15, %18 ], [ %35, %22 ]
  %24 = phi i64 [ %16, %18 ], [ %25, %22 ]
  %25 = add i64 %24, -1
  %26 = add i64 %25, %1
  %27 = getelementptr inbounds i8, ptr %19, i64 %26
  %28 = load i8, ptr %27
  %29 = zext i8 %28 to i32
  %30 = getelementptr inbounds i8, ptr %3, i64 %25
  %31 = load i8, ptr %30
  %32 = zext i8 %31 to i32
  %33 = sub i32 %29, %32
  %34 = icmp eq i8 %28, %31
  %35 = select i1 %34, i32 %23, i32 %33
  %36 = icmp eq i64 %25, 0
  br i1 %36, label %20, label %22
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEmmPKc(ptr %0, i64 %1, i64 %2, ptr %3) {
  %5 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %3)
  %6 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %3, i64 %5)
  ret i32 %6
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEmmRKS4_(ptr %0, i64 %1, i64 %2, ptr %3) {
  %5 = load ptr, ptr %3
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %3, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEmmPKcm(ptr %0, i64 %1, i64 %2, ptr %5, i64 %7)
  ret i32 %8
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEPKc(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %6 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEmmPKcm(ptr %0, i64 0, i64 %4, ptr %1, i64 %5)
  ret i32 %6
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareERKS4_(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %4 = load i64, ptr %3
  %5 = load ptr, ptr %1
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %7 = load i64, ptr %6
  %8 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEmmPKcm(ptr %0, i64 0, i64 %4, ptr %5, i64 %7)
  ret i32 %8
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcmm(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = icmp ult i64 %6, %2
  br i1 %7, label %20, label %8
8:
  %9 = phi i64 [ %18, %16 ], [ %6, %4 ]
  %10 = phi i64 [ %17, %16 ], [ %2, %4 ]
  %11 = sub i64 %9, %10
  %12 = icmp ult i64 %11, %3
  br i1 %12, label %16, label %13
13:
  %14 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEmmPKcm(ptr %0, i64 %10, i64 %3, ptr %1, i64 %3)
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %20, label %16
16:
  %17 = add i64 %10, 1
  %18 = load i64, ptr %5
  %19 = icmp ult i64 %18, %17
  br i1 %19, label %20, label %8
20:
  %21 = phi i64 [ -1, %4 ], [ %10, %13 ], [ -1, %16 ]
  ret i64 %21
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcm(ptr %0, ptr %1, i64 %2) {
  %4 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcmm(ptr %0, ptr %1, i64 %2, i64 %4)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findERKS4_m(ptr %0, ptr %1, i64 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcmm(ptr %0, ptr %4, i64 %2, i64 %6)
  ret i64 %7
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEcm(ptr %0, i8 signext %1, i64 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcmm(ptr %0, ptr %4, i64 %2, i64 1)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcmm(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call i64 @llvm.umin.i64(i64 %2, i64 %6)
  br label %8
8:
  %9 = phi i64 [ %18, %16 ], [ %6, %4 ]
  %10 = phi i64 [ %17, %16 ], [ %7, %4 ]
  %11 = sub i64 %9, %10
  %12 = icmp ult i64 %11, %3
  br i1 %12, label %16, label %13
13:
  %14 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEmmPKcm(ptr %0, i64 %10, i64 %3, ptr %1, i64 %3)
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %20, label %16
16:
  %17 = add i64 %10, -1
  %18 = load i64, ptr %5
  %19 = icmp ult i64 %18, %17
  br i1 %19, label %20, label %8
20:
  %21 = phi i64 [ %10, %13 ], [ -1, %16 ]
  ret i64 %21
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcm(ptr %0, ptr %1, i64 %2) {
  %4 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcmm(ptr %0, ptr %1, i64 %2, i64 %4)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindERKS4_m(ptr %0, ptr %1, i64 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcmm(ptr %0, ptr %4, i64 %2, i64 %6)
  ret i64 %7
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEcm(ptr %0, i8 signext %1, i64 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcmm(ptr %0, ptr %4, i64 %2, i64 1)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcmm(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = icmp ult i64 %6, %2
  br i1 %7, label %21, label %8
8:
  %9 = phi i64 [ %19, %17 ], [ %6, %4 ]
  %10 = phi i64 [ %18, %17 ], [ %2, %4 ]
  %11 = icmp ult i64 %10, %9
  br i1 %11, label %12, label %17
12:
  %13 = load ptr, ptr %0
  %14 = getelementptr inbounds i8, ptr %13, i64 %10
  %15 = load i8, ptr %14
  %16 = call zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcm(i8 signext %15, ptr %1, i64 %3)
  br i1 %16, label %21, label %17
17:
  %18 = add i64 %10, 1
  %19 = load i64, ptr %5
  %20 = icmp ugt i64 %18, %19
  br i1 %20, label %21, label %8
21:
  %22 = phi i64 [ -1, %4 ], [ %10, %12 ], [ -1, %17 ]
  ret i64 %22
}
define weak_odr zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcm(i8 signext %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %14, label %5
5:
  %6 = phi i1 [ %12, %5 ], [ false, %3 ]
  %7 = phi i64 [ %8, %5 ], [ %2, %3 ]
  %8 = add i64 %7, -1
  %9 = getelementptr inbounds i8, ptr %1, i64 %8
  %10 = load i8, ptr %9
  %11 = icmp eq i8 %10, %0
  %12 = or i1 %6, %11
  %13 = icmp eq i64 %8, 0
  br i1 %13, label %14, label %5
14:
  %15 = phi i1 [ false, %3 ], [ %12, %5 ]
  ret i1 %15
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcm(ptr %0, ptr %1, i64 %2) {
  %4 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcmm(ptr %0, ptr %1, i64 %2, i64 %4)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofERKS4_m(ptr %0, ptr %1, i64 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcmm(ptr %0, ptr %4, i64 %2, i64 %6)
  ret i64 %7
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEcm(ptr %0, i8 signext %1, i64 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcmm(ptr %0, ptr %4, i64 %2, i64 1)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcmm(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call i64 @llvm.umin.i64(i64 %2, i64 %6)
  br label %8
8:
  %9 = phi i64 [ %19, %17 ], [ %6, %4 ]
  %10 = phi i64 [ %18, %17 ], [ %7, %4 ]
  %11 = icmp ult i64 %10, %9
  br i1 %11, label %12, label %17
12:
  %13 = load ptr, ptr %0
  %14 = getelementptr inbounds i8, ptr %13, i64 %10
  %15 = load i8, ptr %14
  %16 = call zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcm(i8 signext %15, ptr %1, i64 %3)
  br i1 %16, label %21, label %17
17:
  %18 = add i64 %10, -1
  %19 = load i64, ptr %5
  %20 = icmp ugt i64 %18, %19
  br i1 %20, label %21, label %8
21:
  %22 = phi i64 [ %10, %12 ], [ -1, %17 ]
  ret i64 %22
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcm(ptr %0, ptr %1, i64 %2) {
  %4 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcmm(ptr %0, ptr %1, i64 %2, i64 %4)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofERKS4_m(ptr %0, ptr %1, i64 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcmm(ptr %0, ptr %4, i64 %2, i64 %6)
  ret i64 %7
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEcm(ptr %0, i8 signext %1, i64 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcmm(ptr %0, ptr %4, i64 %2, i64 1)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcmm(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = icmp ult i64 %6, %2
  br i1 %7, label %21, label %8
8:
  %9 = phi i64 [ %19, %17 ], [ %6, %4 ]
  %10 = phi i64 [ %18, %17 ], [ %2, %4 ]
  %11 = icmp ult i64 %10, %9
  br i1 %11, label %12, label %17
12:
  %13 = load ptr, ptr %0
  %14 = getelementptr inbounds i8, ptr %13, i64 %10
  %15 = load i8, ptr %14
  %16 = call zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcm(i8 signext %15, ptr %1, i64 %3)
  br i1 %16, label %17, label %21
17:
  %18 = add i64 %10, 1
  %19 = load i64, ptr %5
  %20 = icmp ugt i64 %18, %19
  br i1 %20, label %21, label %8
21:
  %22 = phi i64 [ -1, %4 ], [ %10, %12 ], [ -1, %17 ]
  ret i64 %22
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcm(ptr %0, ptr %1, i64 %2) {
  %4 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcmm(ptr %0, ptr %1, i64 %2, i64 %4)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofERKS4_m(ptr %0, ptr %1, i64 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcmm(ptr %0, ptr %4, i64 %2, i64 %6)
  ret i64 %7
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEcm(ptr %0, i8 signext %1, i64 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcmm(ptr %0, ptr %4, i64 %2, i64 1)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcmm(ptr %0, ptr %1, i64 %2, i64 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call i64 @llvm.umin.i64(i64 %2, i64 %6)
  br label %8
8:
  %9 = phi i64 [ %19, %17 ], [ %6, %4 ]
  %10 = phi i64 [ %18, %17 ], [ %7, %4 ]
  %11 = icmp ult i64 %10, %9
  br i1 %11, label %12, label %17
12:
  %13 = load ptr, ptr %0
  %14 = getelementptr inbounds i8, ptr %13, i64 %10
  %15 = load i8, ptr %14
  %16 = call zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcm(i8 signext %15, ptr %1, i64 %3)
  br i1 %16, label %17, label %21
17:
  %18 = add i64 %10, -1
  %19 = load i64, ptr %5
  %20 = icmp ugt i64 %18, %19
  br i1 %20, label %21, label %8
21:
  %22 = phi i64 [ %10, %12 ], [ -1, %17 ]
  ret i64 %22
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcm(ptr %0, ptr %1, i64 %2) {
  %4 = call i64 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcmm(ptr %0, ptr %1, i64 %2, i64 %4)
  ret i64 %5
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofERKS4_m(ptr %0, ptr %1, i64 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i64 0, i32 1
  %6 = load i64, ptr %5
  %7 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcmm(ptr %0, ptr %4, i64 %2, i64 %6)
  ret i64 %7
}
define weak_odr i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEcm(ptr %0, i8 signext %1, i64 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i64 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcmm(ptr %0, ptr %4, i64 %2, i64 1)
  ret i64 %5
}
declare i64 @llvm.umin.i64(i64, i64)
