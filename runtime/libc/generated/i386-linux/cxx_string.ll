; Generated from cxx/string.cpp by generate.sh. Do not edit.
%"class.std::__cxx11::basic_string" = type { %"struct.std::__cxx11::basic_string<char, std::char_traits<char>, std::allocator<char>>::_Alloc_hider", i32, %union.anon }
%"struct.std::__cxx11::basic_string<char, std::char_traits<char>, std::allocator<char>>::_Alloc_hider" = type { ptr }
%union.anon = type { i32, [12 x i8] }
%"struct.std::allocator" = type { i8 }
%"struct.__gnu_cxx::__normal_iterator" = type { ptr }
%"struct.__gnu_cxx::__normal_iterator.0" = type { ptr }
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4nposE = weak_odr constant i32 -1
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14local_capacityE = weak_odr constant i32 15
@.str = private unnamed_addr constant [13 x i8] c"basic_string\00"
@.str.1 = private unnamed_addr constant [17 x i8] c"basic_string::at\00"
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC1EPcRKS3_ = weak_odr unnamed_addr alias void (ptr, ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC2EPcRKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC1EPcOS3_ = weak_odr unnamed_addr alias void (ptr, ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_Alloc_hiderC2EPcOS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1Ev = weak_odr unnamed_addr alias void (ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2Ev
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1ERKS3_ = weak_odr unnamed_addr alias void (ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EPKcjRKS3_ = weak_odr unnamed_addr alias void (ptr, ptr, i32, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EPKcjRKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EPKcRKS3_ = weak_odr unnamed_addr alias void (ptr, ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EPKcRKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EjcRKS3_ = weak_odr unnamed_addr alias void (ptr, i32, i8, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EjcRKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1ERKS4_ = weak_odr unnamed_addr alias void (ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1ERKS4_RKS3_ = weak_odr unnamed_addr alias void (ptr, ptr, ptr), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_RKS3_
@_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1ERKS4_jj = weak_odr unnamed_addr alias void (ptr, ptr, i32, i32), ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_jj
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
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  ret ptr %2
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_M_local_dataEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  ret ptr %2
}
define weak_odr zeroext i1 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE11_M_is_localEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  %4 = icmp eq ptr %2, %3
  ret i1 %4
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE11_M_capacityEj(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store i32 %1, ptr %3
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_lengthEj(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 %1, ptr %3
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_M_set_lengthEj(ptr %0, i32 %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 %1, ptr %4
  %5 = getelementptr inbounds i8, ptr %3, i32 %1
  store i8 0, ptr %5
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16_M_get_allocatorEv(ptr %0) {
  ret ptr %0
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16_M_get_allocatorEv(ptr %0) {
  ret ptr %0
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_destroyEj(ptr %0, i32 %1) {
  %3 = load ptr, ptr %0
  call void @_ZdlPv(ptr %3)
  ret void
}
declare void @_ZdlPv(ptr)
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  %4 = icmp eq ptr %2, %3
  br i1 %4, label %6, label %5
5:
  call void @_ZdlPv(ptr %2)
  br label %6
6:
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7_S_copyEPcPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = zext i32 %2 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %4, i64 0)
  ret void
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_S_copy_charsEPcS5_S5_(ptr %0, ptr %1, ptr %2) {
  %4 = ptrtoint ptr %2 to i32
  %5 = ptrtoint ptr %1 to i32
  %6 = sub i32 %4, %5
  %7 = zext i32 %6 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %7, i64 0)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_S_copy_charsEPcPKcS7_(ptr %0, ptr %1, ptr %2) {
  %4 = ptrtoint ptr %2 to i32
  %5 = ptrtoint ptr %1 to i32
  %6 = sub i32 %4, %5
  %7 = zext i32 %6 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %7, i64 0)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_S_copy_charsEPcN9__gnu_cxx17__normal_iteratorIS5_S4_EES8_(ptr %0, ptr %1, ptr %2) {
  %4 = ptrtoint ptr %2 to i32
  %5 = ptrtoint ptr %1 to i32
  %6 = sub i32 %4, %5
  %7 = zext i32 %6 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %7, i64 0)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13_S_copy_charsEPcN9__gnu_cxx17__normal_iteratorIPKcS4_EESA_(ptr %0, ptr %1, ptr %2) {
  %4 = ptrtoint ptr %2 to i32
  %5 = ptrtoint ptr %1 to i32
  %6 = sub i32 %4, %5
  %7 = zext i32 %6 to i64
  call void @__symjit_copy(ptr %0, ptr %1, i64 %7, i64 0)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_createERjj(ptr %0, ptr %1, i32 %2) {
  %4 = load i32, ptr %1
  %5 = icmp slt i32 %4, 0
  br i1 %5, label %6, label %7
6:
  call void @_ZSt20__throw_length_errorPKc(ptr @.str)
  unreachable
7:
  %8 = icmp ugt i32 %4, %2
  br i1 %8, label %9, label %13
9:
  %10 = shl i32 %2, 1
  %11 = icmp ult i32 %4, %10
  br i1 %11, label %12, label %13
12:
  store i32 %10, ptr %1
  br label %13
13:
  %14 = load i32, ptr %1
  %15 = add i32 %14, 1
  %16 = call ptr @_Znwj(i32 %15)
  ret ptr %16
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8max_sizeEv(ptr %0) {
  ret i32 2147483647
}
declare void @_ZSt20__throw_length_errorPKc(ptr)
declare ptr @_Znwj(i32)
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_mutateEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %3, i32 %4) {
  %6 = alloca i32
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %8 = load i32, ptr %7
  %9 = sub i32 %4, %2
  %10 = add i32 %9, %8
  store i32 %10, ptr %6
  %11 = load ptr, ptr %0
  %12 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  %13 = icmp eq ptr %11, %12
  %14 = load i32, ptr %12
  %15 = select i1 %13, i32 15, i32 %14
  %16 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_createERjj(ptr %0, ptr %6, i32 %15)
  %17 = load ptr, ptr %0
  %18 = zext i32 %1 to i64
  call void @__symjit_copy(ptr %16, ptr %17, i64 %18, i64 0)
  %19 = icmp eq ptr %3, null
  br i1 %19, label %23, label %20
20:
  %21 = getelementptr inbounds i8, ptr %16, i32 %1
  %22 = zext i32 %4 to i64
  call void @__symjit_copy(ptr %21, ptr %3, i64 %22, i64 0)
  br label %23
23:
  %24 = getelementptr inbounds i8, ptr %16, i32 %1
  %25 = getelementptr inbounds i8, ptr %24, i32 %4
  %26 = load ptr, ptr %0
  %27 = getelementptr inbounds i8, ptr %26, i32 %1
  %28 = getelementptr inbounds i8, ptr %27, i32 %2
  %29 = load i32, ptr %7
  %30 = add i32 %2, %1
  %31 = sub i32 %29, %30
  %32 = zext i32 %31 to i64
  call void @__symjit_copy(ptr %25, ptr %28, i64 %32, i64 0)
  %33 = load i32, ptr %6
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0)
  store ptr %16, ptr %0
  store i32 %33, ptr %12
  ret void
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8capacityEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  %4 = icmp eq ptr %2, %3
  %5 = load i32, ptr %3
  %6 = select i1 %4, i32 15, i32 %5
  ret i32 %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5adoptEPcj(ptr %0, ptr %1, i32 %2) {
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0)
  store ptr %1, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store i32 %2, ptr %4
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %3, i32 %4) personality ptr @__gxx_personality_v0 {
  %6 = alloca %"class.std::__cxx11::basic_string"
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %8 = load i32, ptr %7
  %9 = sub i32 %8, %2
  %10 = sub i32 2147483647, %9
  %11 = icmp ult i32 %10, %4
  br i1 %11, label %12, label %13
12:
  call void @_ZSt20__throw_length_errorPKc(ptr @.str)
  unreachable
13:
  %14 = add i32 %9, %4
  %15 = add i32 %2, %1
  %16 = sub i32 %8, %15
  %17 = load ptr, ptr %0
  %18 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  %19 = icmp eq ptr %17, %18
  %20 = load i32, ptr %18
  %21 = select i1 %19, i32 15, i32 %20
  %22 = icmp ugt i32 %14, %21
  br i1 %22, label %23, label %24
23:
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_mutateEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %3, i32 %4)
  br label %54
24:
  %25 = icmp ne i32 %8, %15
  %26 = icmp ne ptr %3, null
  %27 = and i1 %26, %25
  br i1 %27, label %28, label %42
28:
  %29 = call i64 @__symjit_distance(ptr %17, ptr %3)
  %30 = load i32, ptr %7
  %31 = zext i32 %30 to i64
  %32 = icmp ult i64 %29, %31
  br i1 %32, label %33, label %42
33:
  %34 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %6, i32 0, i32 2
  store ptr %34, ptr %6
  %35 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %6, i32 0, i32 1
  store i32 0, ptr %35
  %36 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %6, i32 0, i32 0, ptr %3, i32 %4)
  %37 = load ptr, ptr %6
  %38 = invoke ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %37, i32 %4)
  to label %39 unwind label %40
39:
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %6)
  br label %57
40:
  %41 = landingpad { ptr, i32 }
  cleanup
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %6)
  resume { ptr, i32 } %41
42:
  br i1 %25, label %43, label %49
43:
  %44 = load ptr, ptr %0
  %45 = getelementptr inbounds i8, ptr %44, i32 %1
  %46 = getelementptr inbounds i8, ptr %45, i32 %4
  %47 = getelementptr inbounds i8, ptr %45, i32 %2
  %48 = zext i32 %16 to i64
  call void @__symjit_copy(ptr %46, ptr %47, i64 %48, i64 1)
  br label %49
49:
  br i1 %26, label %50, label %54
50:
  %51 = load ptr, ptr %0
  %52 = getelementptr inbounds i8, ptr %51, i32 %1
  %53 = zext i32 %4 to i64
  call void @__symjit_copy(ptr %52, ptr %3, i64 %53, i64 1)
  br label %54
54:
  %55 = load ptr, ptr %0
  store i32 %14, ptr %7
  %56 = getelementptr inbounds i8, ptr %55, i32 %14
  store i8 0, ptr %56
  br label %57
57:
  %58 = phi ptr [ %0, %54 ], [ %38, %39 ]
  ret ptr %58
}
declare i64 @__symjit_distance(ptr, ptr)
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_replaceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %3, i32 %4) {
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %3, i32 %4)
  ret ptr %6
}
declare i32 @__gxx_personality_v0(...)
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4dataEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 %1, i32 %2, i32 %3, i8 signext %4) {
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr null, i32 %3)
  %7 = load ptr, ptr %6
  %8 = getelementptr inbounds i8, ptr %7, i32 %1
  %9 = zext i8 %4 to i64
  %10 = zext i32 %3 to i64
  call void @__symjit_fill(ptr %8, i64 %9, i64 %10)
  ret ptr %0
}
declare void @__symjit_fill(ptr, i64, i64)
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_appendEPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %5, i32 0, ptr %1, i32 %2)
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_assignERKS4_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 %7, ptr %3, i32 %5)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6assignEPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 %5, ptr %1, i32 %2)
  ret ptr %6
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4dataEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_eraseEjj(ptr %0, i32 %1, i32 %2) {
  %4 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr null, i32 0)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12_M_constructEjc(ptr %0, i32 %1, i8 signext %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %4
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 0, i32 0, i32 %1, i8 signext %2)
  ret void
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEjPKc(ptr %0, i32 %1, ptr %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = icmp ult i32 %5, %1
  br i1 %6, label %7, label %8
7:
  call void @_ZSt20__throw_out_of_rangePKc(ptr %2)
  unreachable
8:
  ret i32 %1
}
declare void @_ZSt20__throw_out_of_rangePKc(ptr)
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_limitEjj(ptr %0, i32 %1, i32 %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = sub i32 %5, %1
  %7 = call i32 @llvm.umin.i32(i32 %2, i32 %6)
  ret i32 %7
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2Ev(ptr %0) unnamed_addr personality ptr @__gxx_personality_v0 {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %2, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %3
  store i8 0, ptr %2
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS3_(ptr %0, ptr %1) unnamed_addr personality ptr @__gxx_personality_v0 {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %3, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %4
  store i8 0, ptr %3
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EPKcjRKS3_(ptr %0, ptr %1, i32 %2, ptr %3) unnamed_addr personality ptr @__gxx_personality_v0 {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %5, ptr %0
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %6
  %7 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 0, ptr %1, i32 %2)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendEPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %5, i32 0, ptr %1, i32 %2)
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EPKcRKS3_(ptr %0, ptr %1, ptr %2) unnamed_addr personality ptr @__gxx_personality_v0 {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %4, ptr %0
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %5
  %6 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %7 = load i32, ptr %5
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %7, i32 0, ptr %1, i32 %6)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendEPKc(ptr %0, ptr %1) {
  %3 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %5, i32 0, ptr %1, i32 %3)
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EjcRKS3_(ptr %0, i32 %1, i8 signext %2, ptr %3) unnamed_addr personality ptr @__gxx_personality_v0 {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %5, ptr %0
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %6
  %7 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 0, i32 0, i32 %1, i8 signext %2)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendEjc(ptr %0, i32 %1, i8 signext %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 %5, i32 0, i32 %1, i8 signext %2)
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_(ptr %0, ptr %1) unnamed_addr personality ptr @__gxx_personality_v0 {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %3, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %4
  %5 = load ptr, ptr %1
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 0, ptr %5, i32 %7)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendERKS4_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %7, i32 0, ptr %3, i32 %5)
  ret ptr %8
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_RKS3_(ptr %0, ptr %1, ptr %2) unnamed_addr personality ptr @__gxx_personality_v0 {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %4, ptr %0
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %5
  %6 = load ptr, ptr %1
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %8 = load i32, ptr %7
  %9 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 0, ptr %6, i32 %8)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2ERKS4_jj(ptr %0, ptr %1, i32 %2, i32 %3) unnamed_addr personality ptr @__gxx_personality_v0 {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %5, ptr %0
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %6
  %7 = load ptr, ptr %1
  %8 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEjPKc(ptr %1, i32 %2, ptr @.str)
  %9 = getelementptr inbounds i8, ptr %7, i32 %8
  %10 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %11 = load i32, ptr %10
  %12 = sub i32 %11, %2
  %13 = call i32 @llvm.umin.i32(i32 %3, i32 %12)
  %14 = load i32, ptr %6
  %15 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %14, i32 0, ptr %9, i32 %13)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6appendERKS4_jj(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = load ptr, ptr %1
  %6 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEjPKc(ptr %1, i32 %2, ptr @.str)
  %7 = getelementptr inbounds i8, ptr %5, i32 %6
  %8 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %9 = load i32, ptr %8
  %10 = sub i32 %9, %2
  %11 = call i32 @llvm.umin.i32(i32 %3, i32 %10)
  %12 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %13 = load i32, ptr %12
  %14 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %13, i32 0, ptr %7, i32 %11)
  ret ptr %14
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC2EOS4_(ptr %0, ptr %1) unnamed_addr personality ptr @__gxx_personality_v0 {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %3, ptr %0
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %4
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEOS4_(ptr %0, ptr %1)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEOS4_(ptr %0, ptr %1) {
  %3 = icmp eq ptr %0, %1
  br i1 %3, label %23, label %4
4:
  %5 = load ptr, ptr %1
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 2
  %7 = icmp eq ptr %5, %6
  br i1 %7, label %8, label %14
8:
  %9 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %10 = load i32, ptr %9
  %11 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %12 = load i32, ptr %11
  %13 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 %12, ptr %5, i32 %10)
  br label %20
14:
  %15 = load i32, ptr %6
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0)
  store ptr %5, ptr %0
  %16 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store i32 %15, ptr %16
  %17 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %18 = load i32, ptr %17
  %19 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 %18, ptr %19
  store ptr %6, ptr %1
  br label %20
20:
  %21 = load ptr, ptr %1
  %22 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  store i32 0, ptr %22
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
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 %7, ptr %3, i32 %5)
  ret ptr %8
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5clearEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %3
  store i8 0, ptr %2
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSERKS4_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 %7, ptr %3, i32 %5)
  ret ptr %8
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEPKc(ptr %0, ptr %1) {
  %3 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 %5, ptr %1, i32 %3)
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6assignEPKc(ptr %0, ptr %1) {
  %3 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 0, i32 %5, ptr %1, i32 %3)
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEaSEc(ptr %0, i8 signext %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 0, i32 %4, i32 1, i8 signext %1)
  ret ptr %5
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6assignEjc(ptr %0, i32 %1, i8 signext %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 0, i32 %5, i32 %1, i8 signext %2)
  ret ptr %6
}
define weak_odr i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %0) {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i32 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i32 %3, 1
  br i1 %6, label %8, label %2
8:
  ret i32 %3
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4swapERS4_(ptr %0, ptr %1) personality ptr @__gxx_personality_v0 {
  %3 = alloca %"class.std::__cxx11::basic_string"
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %3, i32 0, i32 2
  store ptr %4, ptr %3
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %3, i32 0, i32 1
  store i32 0, ptr %5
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
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4sizeEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %3 = load i32, ptr %2
  ret i32 %3
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6lengthEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %3 = load i32, ptr %2
  ret i32 %3
}
define weak_odr zeroext i1 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5emptyEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  ret i1 %4
}
define weak_odr void @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13get_allocatorEv(ptr sret(%"struct.std::allocator") %0, ptr %1) {
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7reserveEj(ptr %0, i32 %1) {
  %3 = alloca i32
  store i32 %1, ptr %3
  %4 = load ptr, ptr %0
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  %6 = icmp eq ptr %4, %5
  %7 = load i32, ptr %5
  %8 = select i1 %6, i32 15, i32 %7
  %9 = icmp ult i32 %8, %1
  br i1 %9, label %10, label %18
10:
  %11 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9_M_createERjj(ptr %0, ptr %3, i32 %8)
  %12 = load ptr, ptr %0
  %13 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %14 = load i32, ptr %13
  %15 = add i32 %14, 1
  %16 = zext i32 %15 to i64
  call void @__symjit_copy(ptr %11, ptr %12, i64 %16, i64 0)
  %17 = load i32, ptr %3
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE10_M_disposeEv(ptr %0)
  store ptr %11, ptr %0
  store i32 %17, ptr %5
  br label %18
18:
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7reserveEv(ptr %0) {
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13shrink_to_fitEv(ptr %0) {
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6resizeEjc(ptr %0, i32 %1, i8 signext %2) {
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = icmp ult i32 %5, %1
  br i1 %6, label %7, label %10
7:
  %8 = sub i32 %1, %5
  %9 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 %5, i32 0, i32 %8, i8 signext %2)
  br label %13
10:
  %11 = load ptr, ptr %0
  store i32 %1, ptr %4
  %12 = getelementptr inbounds i8, ptr %11, i32 %1
  store i8 0, ptr %12
  br label %13
13:
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6resizeEj(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = icmp ult i32 %4, %1
  br i1 %5, label %6, label %9
6:
  %7 = sub i32 %1, %4
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 %4, i32 0, i32 %7, i8 signext 0)
  br label %12
9:
  %10 = load ptr, ptr %0
  store i32 %1, ptr %3
  %11 = getelementptr inbounds i8, ptr %10, i32 %1
  store i8 0, ptr %11
  br label %12
12:
  ret void
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5c_strEv(ptr %0) {
  %2 = load ptr, ptr %0
  ret ptr %2
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEixEj(ptr %0, i32 %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i32 %1
  ret ptr %4
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEixEj(ptr %0, i32 %1) {
  %3 = load ptr, ptr %0
  %4 = getelementptr inbounds i8, ptr %3, i32 %1
  ret ptr %4
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE2atEj(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = icmp ugt i32 %4, %1
  br i1 %5, label %7, label %6
6:
  call void @_ZSt20__throw_out_of_rangePKc(ptr @.str.1)
  unreachable
7:
  %8 = load ptr, ptr %0
  %9 = getelementptr inbounds i8, ptr %8, i32 %1
  ret ptr %9
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13checked_indexEj(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = icmp ugt i32 %4, %1
  br i1 %5, label %7, label %6
6:
  call void @_ZSt20__throw_out_of_rangePKc(ptr @.str.1)
  unreachable
7:
  ret i32 %1
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE2atEj(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = icmp ugt i32 %4, %1
  br i1 %5, label %7, label %6
6:
  call void @_ZSt20__throw_out_of_rangePKc(ptr @.str.1)
  unreachable
7:
  %8 = load ptr, ptr %0
  %9 = getelementptr inbounds i8, ptr %8, i32 %1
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
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = add i32 %4, -1
  %6 = getelementptr inbounds i8, ptr %2, i32 %5
  ret ptr %6
}
define weak_odr ptr @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4backEv(ptr %0) {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = add i32 %4, -1
  %6 = getelementptr inbounds i8, ptr %2, i32 %5
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5beginEv(ptr sret(%"struct.__gnu_cxx::__normal_iterator") %0, ptr %1) {
  %3 = load ptr, ptr %1
  store ptr %3, ptr %0
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE3endEv(ptr sret(%"struct.__gnu_cxx::__normal_iterator") %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = getelementptr inbounds i8, ptr %3, i32 %5
  store ptr %6, ptr %0
  ret void
}
define weak_odr void @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5beginEv(ptr sret(%"struct.__gnu_cxx::__normal_iterator.0") %0, ptr %1) {
  %3 = load ptr, ptr %1
  store ptr %3, ptr %0
  ret void
}
define weak_odr void @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE3endEv(ptr sret(%"struct.__gnu_cxx::__normal_iterator.0") %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = getelementptr inbounds i8, ptr %3, i32 %5
  store ptr %6, ptr %0
  ret void
}
define weak_odr void @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6cbeginEv(ptr sret(%"struct.__gnu_cxx::__normal_iterator.0") %0, ptr %1) {
  %3 = load ptr, ptr %1
  store ptr %3, ptr %0
  ret void
}
define weak_odr void @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4cendEv(ptr sret(%"struct.__gnu_cxx::__normal_iterator.0") %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = getelementptr inbounds i8, ptr %3, i32 %5
  store ptr %6, ptr %0
  ret void
}
define weak_odr void @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6substrEjj(ptr sret(%"class.std::__cxx11::basic_string") %0, ptr %1, i32 %2, i32 %3) personality ptr @__gxx_personality_v0 {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 2
  store ptr %5, ptr %0
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  store i32 0, ptr %6
  %7 = load ptr, ptr %1
  %8 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEjPKc(ptr %1, i32 %2, ptr @.str)
  %9 = getelementptr inbounds i8, ptr %7, i32 %8
  %10 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %11 = load i32, ptr %10
  %12 = sub i32 %11, %2
  %13 = call i32 @llvm.umin.i32(i32 %3, i32 %12)
  %14 = load i32, ptr %6
  %15 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %14, i32 0, ptr %9, i32 %13)
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEpLERKS4_(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %7, i32 0, ptr %3, i32 %5)
  ret ptr %8
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEpLEPKc(ptr %0, ptr %1) {
  %3 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %4 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %5 = load i32, ptr %4
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %5, i32 0, ptr %1, i32 %3)
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEpLEc(ptr %0, i8 signext %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 %4, i32 0, i32 1, i8 signext %1)
  ret ptr %5
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9push_backEc(ptr %0, i8 signext %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 %4, i32 0, i32 1, i8 signext %1)
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8pop_backEv(ptr %0) {
  %2 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %3 = load i32, ptr %2
  %4 = add i32 %3, -1
  %5 = load ptr, ptr %0
  store i32 %4, ptr %2
  %6 = getelementptr inbounds i8, ptr %5, i32 %4
  store i8 0, ptr %6
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %3, i32 %4) {
  %6 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEjPKc(ptr %0, i32 %1, ptr @.str)
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %8 = load i32, ptr %7
  %9 = sub i32 %8, %1
  %10 = call i32 @llvm.umin.i32(i32 %2, i32 %9)
  %11 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %0, i32 %6, i32 %10, ptr %3, i32 %4)
  ret ptr %11
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEjjPKc(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %3)
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %3, i32 %5)
  ret ptr %6
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEjjRKS4_(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = load ptr, ptr %3
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %3, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %5, i32 %7)
  ret ptr %8
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEjPKcj(ptr %0, i32 %1, ptr %2, i32 %3) {
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEjjPKcj(ptr %0, i32 %1, i32 0, ptr %2, i32 %3)
  ret ptr %5
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEjPKc(ptr %0, i32 %1, ptr %2) {
  %4 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %2)
  %5 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEjjPKcj(ptr %0, i32 %1, i32 0, ptr %2, i32 %4)
  ret ptr %5
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEjRKS4_(ptr %0, i32 %1, ptr %2) {
  %4 = load ptr, ptr %2
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %2, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEjjPKcj(ptr %0, i32 %1, i32 0, ptr %4, i32 %6)
  ret ptr %7
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEjjc(ptr %0, i32 %1, i32 %2, i8 signext %3) {
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEjPKc(ptr %0, i32 %1, ptr @.str)
  %6 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %0, i32 %5, i32 0, i32 %2, i8 signext %3)
  ret ptr %6
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6insertEN9__gnu_cxx17__normal_iteratorIPKcS4_EEc(ptr sret(%"struct.__gnu_cxx::__normal_iterator") %0, ptr %1, ptr %2, i8 signext %3) {
  %5 = load ptr, ptr %1
  %6 = ptrtoint ptr %2 to i32
  %7 = ptrtoint ptr %5 to i32
  %8 = sub i32 %6, %7
  %9 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEjPKc(ptr %1, i32 %8, ptr @.str)
  %10 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE14_M_replace_auxEjjjc(ptr %1, i32 %9, i32 0, i32 1, i8 signext %3)
  %11 = load ptr, ptr %10
  %12 = getelementptr inbounds i8, ptr %11, i32 %8
  store ptr %12, ptr %0
  ret void
}
define weak_odr ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5eraseEjj(ptr %0, i32 %1, i32 %2) {
  %4 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7replaceEjjPKcj(ptr %0, i32 %1, i32 %2, ptr null, i32 0)
  ret ptr %4
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5eraseEN9__gnu_cxx17__normal_iteratorIPKcS4_EES9_(ptr sret(%"struct.__gnu_cxx::__normal_iterator") %0, ptr %1, ptr %2, ptr %3) {
  %5 = load ptr, ptr %1
  %6 = ptrtoint ptr %2 to i32
  %7 = ptrtoint ptr %5 to i32
  %8 = sub i32 %6, %7
  %9 = ptrtoint ptr %3 to i32
  %10 = sub i32 %9, %6
  %11 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %1, i32 %8, i32 %10, ptr null, i32 0)
  store ptr %2, ptr %0
  ret void
}
define weak_odr void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5eraseEN9__gnu_cxx17__normal_iteratorIPKcS4_EE(ptr sret(%"struct.__gnu_cxx::__normal_iterator") %0, ptr %1, ptr %2) {
  %4 = load ptr, ptr %1
  %5 = ptrtoint ptr %2 to i32
  %6 = ptrtoint ptr %4 to i32
  %7 = sub i32 %5, %6
  %8 = call ptr @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE6spliceEjjPKcj(ptr %1, i32 %7, i32 1, ptr null, i32 0)
  store ptr %2, ptr %0
  ret void
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %3, i32 %4) {
  %6 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8_M_checkEjPKc(ptr %0, i32 %1, ptr @.str)
  %7 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %8 = load i32, ptr %7
  %9 = sub i32 %8, %6
  %10 = call i32 @llvm.umin.i32(i32 %2, i32 %9)
  %11 = icmp ugt i32 %10, %4
  %12 = zext i1 %11 to i32
  %13 = icmp ult i32 %10, %4
  %14 = sext i1 %13 to i32
  %15 = add i32 %14, %12
  %16 = call i32 @llvm.umin.i32(i32 %10, i32 %4)
  %17 = icmp eq i32 %16, 0
  br i1 %17, label %20, label %18
18:
  %19 = load ptr, ptr %0
  br label %22
20:
  %21 = phi i32 [ %15, %5 ], [ %35, %22 ]
  ret i32 %21
22:
  %23 = phi i32 [ %15, %18 ], [ %35, %22 ]
  %24 = phi i32 [ %16, %18 ], [ %25, %22 ]
  %25 = add i32 %24, -1
  %26 = add i32 %25, %1
  %27 = getelementptr inbounds i8, ptr %19, i32 %26
  %28 = load i8, ptr %27
  %29 = zext i8 %28 to i32
  %30 = getelementptr inbounds i8, ptr %3, i32 %25
  %31 = load i8, ptr %30
  %32 = zext i8 %31 to i32
  %33 = sub i32 %29, %32
  %34 = icmp eq i8 %28, %31
  %35 = select i1 %34, i32 %23, i32 %33
  %36 = icmp eq i32 %25, 0
  br i1 %36, label %20, label %22
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEjjPKc(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %3)
  %6 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %3, i32 %5)
  ret i32 %6
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEjjRKS4_(ptr %0, i32 %1, i32 %2, ptr %3) {
  %5 = load ptr, ptr %3
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %3, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEjjPKcj(ptr %0, i32 %1, i32 %2, ptr %5, i32 %7)
  ret i32 %8
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEPKc(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %6 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEjjPKcj(ptr %0, i32 0, i32 %4, ptr %1, i32 %5)
  ret i32 %6
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareERKS4_(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %4 = load i32, ptr %3
  %5 = load ptr, ptr %1
  %6 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %7 = load i32, ptr %6
  %8 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEjjPKcj(ptr %0, i32 0, i32 %4, ptr %5, i32 %7)
  ret i32 %8
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcjj(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = icmp ult i32 %6, %2
  br i1 %7, label %20, label %8
8:
  %9 = phi i32 [ %18, %16 ], [ %6, %4 ]
  %10 = phi i32 [ %17, %16 ], [ %2, %4 ]
  %11 = sub i32 %9, %10
  %12 = icmp ult i32 %11, %3
  br i1 %12, label %16, label %13
13:
  %14 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEjjPKcj(ptr %0, i32 %10, i32 %3, ptr %1, i32 %3)
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %20, label %16
16:
  %17 = add i32 %10, 1
  %18 = load i32, ptr %5
  %19 = icmp ult i32 %18, %17
  br i1 %19, label %20, label %8
20:
  %21 = phi i32 [ -1, %4 ], [ %10, %13 ], [ -1, %16 ]
  ret i32 %21
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcjj(ptr %0, ptr %1, i32 %2, i32 %4)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findERKS4_j(ptr %0, ptr %1, i32 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcjj(ptr %0, ptr %4, i32 %2, i32 %6)
  ret i32 %7
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEcj(ptr %0, i8 signext %1, i32 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE4findEPKcjj(ptr %0, ptr %4, i32 %2, i32 1)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcjj(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call i32 @llvm.umin.i32(i32 %2, i32 %6)
  br label %8
8:
  %9 = phi i32 [ %18, %16 ], [ %6, %4 ]
  %10 = phi i32 [ %17, %16 ], [ %7, %4 ]
  %11 = sub i32 %9, %10
  %12 = icmp ult i32 %11, %3
  br i1 %12, label %16, label %13
13:
  %14 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7compareEjjPKcj(ptr %0, i32 %10, i32 %3, ptr %1, i32 %3)
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %20, label %16
16:
  %17 = add i32 %10, -1
  %18 = load i32, ptr %5
  %19 = icmp ult i32 %18, %17
  br i1 %19, label %20, label %8
20:
  %21 = phi i32 [ %10, %13 ], [ -1, %16 ]
  ret i32 %21
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcjj(ptr %0, ptr %1, i32 %2, i32 %4)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindERKS4_j(ptr %0, ptr %1, i32 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcjj(ptr %0, ptr %4, i32 %2, i32 %6)
  ret i32 %7
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEcj(ptr %0, i8 signext %1, i32 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5rfindEPKcjj(ptr %0, ptr %4, i32 %2, i32 1)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcjj(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = icmp ult i32 %6, %2
  br i1 %7, label %21, label %8
8:
  %9 = phi i32 [ %19, %17 ], [ %6, %4 ]
  %10 = phi i32 [ %18, %17 ], [ %2, %4 ]
  %11 = icmp ult i32 %10, %9
  br i1 %11, label %12, label %17
12:
  %13 = load ptr, ptr %0
  %14 = getelementptr inbounds i8, ptr %13, i32 %10
  %15 = load i8, ptr %14
  %16 = call zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcj(i8 signext %15, ptr %1, i32 %3)
  br i1 %16, label %21, label %17
17:
  %18 = add i32 %10, 1
  %19 = load i32, ptr %5
  %20 = icmp ugt i32 %18, %19
  br i1 %20, label %21, label %8
21:
  %22 = phi i32 [ -1, %4 ], [ %10, %12 ], [ -1, %17 ]
  ret i32 %22
}
define weak_odr zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcj(i8 signext %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %14, label %5
5:
  %6 = phi i1 [ %12, %5 ], [ false, %3 ]
  %7 = phi i32 [ %8, %5 ], [ %2, %3 ]
  %8 = add i32 %7, -1
  %9 = getelementptr inbounds i8, ptr %1, i32 %8
  %10 = load i8, ptr %9
  %11 = icmp eq i8 %10, %0
  %12 = or i1 %6, %11
  %13 = icmp eq i32 %8, 0
  br i1 %13, label %14, label %5
14:
  %15 = phi i1 [ false, %3 ], [ %12, %5 ]
  ret i1 %15
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcjj(ptr %0, ptr %1, i32 %2, i32 %4)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofERKS4_j(ptr %0, ptr %1, i32 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcjj(ptr %0, ptr %4, i32 %2, i32 %6)
  ret i32 %7
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEcj(ptr %0, i8 signext %1, i32 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE13find_first_ofEPKcjj(ptr %0, ptr %4, i32 %2, i32 1)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcjj(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call i32 @llvm.umin.i32(i32 %2, i32 %6)
  br label %8
8:
  %9 = phi i32 [ %19, %17 ], [ %6, %4 ]
  %10 = phi i32 [ %18, %17 ], [ %7, %4 ]
  %11 = icmp ult i32 %10, %9
  br i1 %11, label %12, label %17
12:
  %13 = load ptr, ptr %0
  %14 = getelementptr inbounds i8, ptr %13, i32 %10
  %15 = load i8, ptr %14
  %16 = call zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcj(i8 signext %15, ptr %1, i32 %3)
  br i1 %16, label %21, label %17
17:
  %18 = add i32 %10, -1
  %19 = load i32, ptr %5
  %20 = icmp ugt i32 %18, %19
  br i1 %20, label %21, label %8
21:
  %22 = phi i32 [ %10, %12 ], [ -1, %17 ]
  ret i32 %22
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcjj(ptr %0, ptr %1, i32 %2, i32 %4)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofERKS4_j(ptr %0, ptr %1, i32 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcjj(ptr %0, ptr %4, i32 %2, i32 %6)
  ret i32 %7
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEcj(ptr %0, i8 signext %1, i32 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE12find_last_ofEPKcjj(ptr %0, ptr %4, i32 %2, i32 1)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcjj(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = icmp ult i32 %6, %2
  br i1 %7, label %21, label %8
8:
  %9 = phi i32 [ %19, %17 ], [ %6, %4 ]
  %10 = phi i32 [ %18, %17 ], [ %2, %4 ]
  %11 = icmp ult i32 %10, %9
  br i1 %11, label %12, label %17
12:
  %13 = load ptr, ptr %0
  %14 = getelementptr inbounds i8, ptr %13, i32 %10
  %15 = load i8, ptr %14
  %16 = call zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcj(i8 signext %15, ptr %1, i32 %3)
  br i1 %16, label %17, label %21
17:
  %18 = add i32 %10, 1
  %19 = load i32, ptr %5
  %20 = icmp ugt i32 %18, %19
  br i1 %20, label %21, label %8
21:
  %22 = phi i32 [ -1, %4 ], [ %10, %12 ], [ -1, %17 ]
  ret i32 %22
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcjj(ptr %0, ptr %1, i32 %2, i32 %4)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofERKS4_j(ptr %0, ptr %1, i32 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcjj(ptr %0, ptr %4, i32 %2, i32 %6)
  ret i32 %7
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEcj(ptr %0, i8 signext %1, i32 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE17find_first_not_ofEPKcjj(ptr %0, ptr %4, i32 %2, i32 1)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcjj(ptr %0, ptr %1, i32 %2, i32 %3) {
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %0, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call i32 @llvm.umin.i32(i32 %2, i32 %6)
  br label %8
8:
  %9 = phi i32 [ %19, %17 ], [ %6, %4 ]
  %10 = phi i32 [ %18, %17 ], [ %7, %4 ]
  %11 = icmp ult i32 %10, %9
  br i1 %11, label %12, label %17
12:
  %13 = load ptr, ptr %0
  %14 = getelementptr inbounds i8, ptr %13, i32 %10
  %15 = load i8, ptr %14
  %16 = call zeroext i1 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE8is_amongEcPKcj(i8 signext %15, ptr %1, i32 %3)
  br i1 %16, label %17, label %21
17:
  %18 = add i32 %10, -1
  %19 = load i32, ptr %5
  %20 = icmp ugt i32 %18, %19
  br i1 %20, label %21, label %8
21:
  %22 = phi i32 [ %10, %12 ], [ -1, %17 ]
  ret i32 %22
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcj(ptr %0, ptr %1, i32 %2) {
  %4 = call i32 @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE7measureEPKc(ptr %1)
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcjj(ptr %0, ptr %1, i32 %2, i32 %4)
  ret i32 %5
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofERKS4_j(ptr %0, ptr %1, i32 %2) {
  %4 = load ptr, ptr %1
  %5 = getelementptr inbounds %"class.std::__cxx11::basic_string", ptr %1, i32 0, i32 1
  %6 = load i32, ptr %5
  %7 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcjj(ptr %0, ptr %4, i32 %2, i32 %6)
  ret i32 %7
}
define weak_odr i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEcj(ptr %0, i8 signext %1, i32 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = call i32 @_ZNKSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE16find_last_not_ofEPKcjj(ptr %0, ptr %4, i32 %2, i32 1)
  ret i32 %5
}
declare i32 @llvm.umin.i32(i32, i32)
