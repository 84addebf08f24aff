; Generated from cxx/stdexcept.cpp by generate.sh. Do not edit.
%"struct.std::logic_error" = type { %"struct.std::exception", ptr }
%"struct.std::exception" = type { ptr }
%"struct.std::runtime_error" = type { %"struct.std::exception", ptr }
@_ZTVSt11logic_error = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt11logic_error, ptr @_ZNSt11logic_errorD2Ev, ptr @_ZNSt11logic_errorD0Ev, ptr @_ZNKSt11logic_error4whatEv] }
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global ptr
@_ZTSSt11logic_error = dso_local constant [16 x i8] c"St11logic_error\00"
@_ZTISt9exception = external constant ptr
@_ZTISt11logic_error = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt11logic_error, ptr @_ZTISt9exception }
@_ZTVSt12domain_error = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt12domain_error, ptr @_ZNSt11logic_errorD2Ev, ptr @_ZNSt12domain_errorD0Ev, ptr @_ZNKSt11logic_error4whatEv] }
@_ZTSSt12domain_error = dso_local constant [17 x i8] c"St12domain_error\00"
@_ZTISt12domain_error = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt12domain_error, ptr @_ZTISt11logic_error }
@_ZTVSt16invalid_argument = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt16invalid_argument, ptr @_ZNSt11logic_errorD2Ev, ptr @_ZNSt16invalid_argumentD0Ev, ptr @_ZNKSt11logic_error4whatEv] }
@_ZTSSt16invalid_argument = dso_local constant [21 x i8] c"St16invalid_argument\00"
@_ZTISt16invalid_argument = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt16invalid_argument, ptr @_ZTISt11logic_error }
@_ZTVSt12length_error = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt12length_error, ptr @_ZNSt11logic_errorD2Ev, ptr @_ZNSt12length_errorD0Ev, ptr @_ZNKSt11logic_error4whatEv] }
@_ZTSSt12length_error = dso_local constant [17 x i8] c"St12length_error\00"
@_ZTISt12length_error = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt12length_error, ptr @_ZTISt11logic_error }
@_ZTVSt12out_of_range = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt12out_of_range, ptr @_ZNSt11logic_errorD2Ev, ptr @_ZNSt12out_of_rangeD0Ev, ptr @_ZNKSt11logic_error4whatEv] }
@_ZTSSt12out_of_range = dso_local constant [17 x i8] c"St12out_of_range\00"
@_ZTISt12out_of_range = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt12out_of_range, ptr @_ZTISt11logic_error }
@_ZTVSt13runtime_error = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt13runtime_error, ptr @_ZNSt13runtime_errorD2Ev, ptr @_ZNSt13runtime_errorD0Ev, ptr @_ZNKSt13runtime_error4whatEv] }
@_ZTSSt13runtime_error = dso_local constant [18 x i8] c"St13runtime_error\00"
@_ZTISt13runtime_error = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt13runtime_error, ptr @_ZTISt9exception }
@_ZTVSt14overflow_error = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt14overflow_error, ptr @_ZNSt13runtime_errorD2Ev, ptr @_ZNSt14overflow_errorD0Ev, ptr @_ZNKSt13runtime_error4whatEv] }
@_ZTSSt14overflow_error = dso_local constant [19 x i8] c"St14overflow_error\00"
@_ZTISt14overflow_error = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt14overflow_error, ptr @_ZTISt13runtime_error }
@_ZTVSt11range_error = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt11range_error, ptr @_ZNSt13runtime_errorD2Ev, ptr @_ZNSt11range_errorD0Ev, ptr @_ZNKSt13runtime_error4whatEv] }
@_ZTSSt11range_error = dso_local constant [16 x i8] c"St11range_error\00"
@_ZTISt11range_error = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt11range_error, ptr @_ZTISt13runtime_error }
@_ZTVSt15underflow_error = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt15underflow_error, ptr @_ZNSt13runtime_errorD2Ev, ptr @_ZNSt15underflow_errorD0Ev, ptr @_ZNKSt13runtime_error4whatEv] }
@_ZTSSt15underflow_error = dso_local constant [20 x i8] c"St15underflow_error\00"
@_ZTISt15underflow_error = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt15underflow_error, ptr @_ZTISt13runtime_error }
@.str = private unnamed_addr constant [13 x i8] c"out of range\00"
@.str.1 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@_ZNSt11logic_errorC1EPKc = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt11logic_errorC2EPKc
@_ZNSt11logic_errorC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt11logic_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE
@_ZNSt11logic_errorC1ERKS_ = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt11logic_errorC2ERKS_
@_ZNSt11logic_errorC1EOS_ = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt11logic_errorC2EOS_
@_ZNSt11logic_errorD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt11logic_errorD2Ev
@_ZNSt12domain_errorC1EPKc = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt12domain_errorC2EPKc
@_ZNSt12domain_errorC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt12domain_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE
@_ZNSt12domain_errorD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt11logic_errorD2Ev
@_ZNSt12domain_errorD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt11logic_errorD2Ev
@_ZNSt16invalid_argumentC1EPKc = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt16invalid_argumentC2EPKc
@_ZNSt16invalid_argumentC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt16invalid_argumentC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE
@_ZNSt16invalid_argumentD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt11logic_errorD2Ev
@_ZNSt16invalid_argumentD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt11logic_errorD2Ev
@_ZNSt12length_errorC1EPKc = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt12length_errorC2EPKc
@_ZNSt12length_errorC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt12length_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE
@_ZNSt12length_errorD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt11logic_errorD2Ev
@_ZNSt12length_errorD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt11logic_errorD2Ev
@_ZNSt12out_of_rangeC1EPKc = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt12out_of_rangeC2EPKc
@_ZNSt12out_of_rangeC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt12out_of_rangeC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE
@_ZNSt12out_of_rangeD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt11logic_errorD2Ev
@_ZNSt12out_of_rangeD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt11logic_errorD2Ev
@_ZNSt13runtime_errorC1EPKc = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt13runtime_errorC2EPKc
@_ZNSt13runtime_errorC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt13runtime_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE
@_ZNSt13runtime_errorC1ERKS_ = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt13runtime_errorC2ERKS_
@_ZNSt13runtime_errorC1EOS_ = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt13runtime_errorC2EOS_
@_ZNSt13runtime_errorD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt13runtime_errorD2Ev
@_ZNSt14overflow_errorC1EPKc = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt14overflow_errorC2EPKc
@_ZNSt14overflow_errorC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt14overflow_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE
@_ZNSt14overflow_errorD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt13runtime_errorD2Ev
@_ZNSt14overflow_errorD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt13runtime_errorD2Ev
@_ZNSt11range_errorC1EPKc = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt11range_errorC2EPKc
@_ZNSt11range_errorC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt11range_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE
@_ZNSt11range_errorD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt13runtime_errorD2Ev
@_ZNSt11range_errorD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt13runtime_errorD2Ev
@_ZNSt15underflow_errorC1EPKc = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt15underflow_errorC2EPKc
@_ZNSt15underflow_errorC1ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE = unnamed_addr alias void (ptr, ptr), ptr @_ZNSt15underflow_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE
@_ZNSt15underflow_errorD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt13runtime_errorD2Ev
@_ZNSt15underflow_errorD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt13runtime_errorD2Ev
define void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %1) unnamed_addr {
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt11logic_error, i32 0, inrange i32 0, i32 2), ptr %0
  %3 = getelementptr inbounds %"struct.std::logic_error", ptr %0, i32 0, i32 1
  %4 = call ptr @_ZL9duplicatePKc(ptr %1)
  store ptr %4, ptr %3
  ret void
}
define internal ptr @_ZL9duplicatePKc(ptr %0) unnamed_addr personality ptr @__gxx_personality_v0 {
  br label %2
2:
  %3 = phi i32 [ 0, %1 ], [ %7, %2 ]
  %4 = getelementptr inbounds i8, ptr %0, i32 %3
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = add i32 %3, 1
  br i1 %6, label %8, label %2
8:
  %9 = zext i32 %7 to i64
  %10 = call ptr @__symjit_allocate(i64 0, i64 %9, i64 0)
  call void @__symjit_copy(ptr %10, ptr %0, i64 %9, i64 0)
  ret ptr %10
}
define void @_ZNSt11logic_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE(ptr %0, ptr %1) unnamed_addr {
  %3 = load ptr, ptr %1
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %3)
  ret void
}
define void @_ZNSt11logic_errorC2ERKS_(ptr %0, ptr %1) unnamed_addr {
  %3 = getelementptr inbounds %"struct.std::logic_error", ptr %1, i32 0, i32 1
  %4 = load ptr, ptr %3
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %4)
  ret void
}
define void @_ZNSt11logic_errorC2EOS_(ptr %0, ptr %1) unnamed_addr {
  %3 = getelementptr inbounds %"struct.std::logic_error", ptr %1, i32 0, i32 1
  %4 = load ptr, ptr %3
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %4)
  ret void
}
define void @_ZNSt11logic_errorD2Ev(ptr %0) unnamed_addr {
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt11logic_error, i32 0, inrange i32 0, i32 2), ptr %0
  %2 = getelementptr inbounds %"struct.std::logic_error", ptr %0, i32 0, i32 1
  %3 = load ptr, ptr %2
  call void @__symjit_free(i64 0, ptr %3)
  call void @_ZNSt9exceptionD2Ev(ptr %0)
  ret void
}
declare void @__symjit_free(i64, ptr)
declare void @_ZNSt9exceptionD2Ev(ptr) unnamed_addr
define void @_ZNSt11logic_errorD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt11logic_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 8)
  ret void
}
declare void @_ZdlPvj(ptr, i32)
define ptr @_ZNKSt11logic_error4whatEv(ptr %0) unnamed_addr {
  %2 = getelementptr inbounds %"struct.std::logic_error", ptr %0, i32 0, i32 1
  %3 = load ptr, ptr %2
  ret ptr %3
}
define ptr @_ZNSt11logic_erroraSERKS_(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %"struct.std::logic_error", ptr %0, i32 0, i32 1
  %4 = load ptr, ptr %3
  %5 = getelementptr inbounds %"struct.std::logic_error", ptr %1, i32 0, i32 1
  %6 = load ptr, ptr %5
  %7 = call ptr @_ZL9duplicatePKc(ptr %6)
  store ptr %7, ptr %3
  call void @__symjit_free(i64 0, ptr %4)
  ret ptr %0
}
define void @_ZSt19__throw_logic_errorPKc(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 8)
  call void @_ZNSt11logic_errorC2EPKc(ptr %2, ptr %0)
  call void @__cxa_throw(ptr %2, ptr @_ZTISt11logic_error, ptr @_ZNSt11logic_errorD2Ev)
  unreachable
}
declare ptr @__cxa_allocate_exception(i32)
declare i32 @__gxx_personality_v0(...)
declare void @__cxa_throw(ptr, ptr, ptr)
define void @_ZNSt12domain_errorC2EPKc(ptr %0, ptr %1) unnamed_addr {
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %1)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt12domain_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt12domain_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE(ptr %0, ptr %1) unnamed_addr {
  %3 = load ptr, ptr %1
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %3)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt12domain_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt12domain_errorD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt11logic_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 8)
  ret void
}
define void @_ZSt20__throw_domain_errorPKc(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 8)
  call void @_ZNSt12domain_errorC2EPKc(ptr %2, ptr %0)
  call void @__cxa_throw(ptr %2, ptr @_ZTISt12domain_error, ptr @_ZNSt11logic_errorD2Ev)
  unreachable
}
define void @_ZNSt16invalid_argumentC2EPKc(ptr %0, ptr %1) unnamed_addr {
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %1)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt16invalid_argument, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt16invalid_argumentC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE(ptr %0, ptr %1) unnamed_addr {
  %3 = load ptr, ptr %1
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %3)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt16invalid_argument, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt16invalid_argumentD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt11logic_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 8)
  ret void
}
define void @_ZSt24__throw_invalid_argumentPKc(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 8)
  call void @_ZNSt16invalid_argumentC2EPKc(ptr %2, ptr %0)
  call void @__cxa_throw(ptr %2, ptr @_ZTISt16invalid_argument, ptr @_ZNSt11logic_errorD2Ev)
  unreachable
}
define void @_ZNSt12length_errorC2EPKc(ptr %0, ptr %1) unnamed_addr {
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %1)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt12length_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt12length_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE(ptr %0, ptr %1) unnamed_addr {
  %3 = load ptr, ptr %1
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %3)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt12length_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt12length_errorD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt11logic_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 8)
  ret void
}
define void @_ZSt20__throw_length_errorPKc(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 8)
  call void @_ZNSt12length_errorC2EPKc(ptr %2, ptr %0)
  call void @__cxa_throw(ptr %2, ptr @_ZTISt12length_error, ptr @_ZNSt11logic_errorD2Ev)
  unreachable
}
define void @_ZNSt12out_of_rangeC2EPKc(ptr %0, ptr %1) unnamed_addr {
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %1)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt12out_of_range, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt12out_of_rangeC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE(ptr %0, ptr %1) unnamed_addr {
  %3 = load ptr, ptr %1
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %3)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt12out_of_range, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt12out_of_rangeD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt11logic_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 8)
  ret void
}
define void @_ZSt20__throw_out_of_rangePKc(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 8)
  call void @_ZNSt12out_of_rangeC2EPKc(ptr %2, ptr %0)
  call void @__cxa_throw(ptr %2, ptr @_ZTISt12out_of_range, ptr @_ZNSt11logic_errorD2Ev)
  unreachable
}
define void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %1) unnamed_addr {
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt13runtime_error, i32 0, inrange i32 0, i32 2), ptr %0
  %3 = getelementptr inbounds %"struct.std::runtime_error", ptr %0, i32 0, i32 1
  %4 = call ptr @_ZL9duplicatePKc(ptr %1)
  store ptr %4, ptr %3
  ret void
}
define void @_ZNSt13runtime_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE(ptr %0, ptr %1) unnamed_addr {
  %3 = load ptr, ptr %1
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %3)
  ret void
}
define void @_ZNSt13runtime_errorC2ERKS_(ptr %0, ptr %1) unnamed_addr {
  %3 = getelementptr inbounds %"struct.std::runtime_error", ptr %1, i32 0, i32 1
  %4 = load ptr, ptr %3
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %4)
  ret void
}
define void @_ZNSt13runtime_errorC2EOS_(ptr %0, ptr %1) unnamed_addr {
  %3 = getelementptr inbounds %"struct.std::runtime_error", ptr %1, i32 0, i32 1
  %4 = load ptr, ptr %3
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %4)
  ret void
}
define void @_ZNSt13runtime_errorD2Ev(ptr %0) unnamed_addr {
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt13runtime_error, i32 0, inrange i32 0, i32 2), ptr %0
  %2 = getelementptr inbounds %"struct.std::runtime_error", ptr %0, i32 0, i32 1
  %3 = load ptr, ptr %2
  call void @__symjit_free(i64 0, ptr %3)
  call void @_ZNSt9exceptionD2Ev(ptr %0)
  ret void
}
define void @_ZNSt13runtime_errorD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt13runtime_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 8)
  ret void
}
define ptr @_ZNKSt13runtime_error4whatEv(ptr %0) unnamed_addr {
  %2 = getelementptr inbounds %"struct.std::runtime_error", ptr %0, i32 0, i32 1
  %3 = load ptr, ptr %2
  ret ptr %3
}
define ptr @_ZNSt13runtime_erroraSERKS_(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %"struct.std::runtime_error", ptr %0, i32 0, i32 1
  %4 = load ptr, ptr %3
  %5 = getelementptr inbounds %"struct.std::runtime_error", ptr %1, i32 0, i32 1
  %6 = load ptr, ptr %5
  %7 = call ptr @_ZL9duplicatePKc(ptr %6)
  store ptr %7, ptr %3
  call void @__symjit_free(i64 0, ptr %4)
  ret ptr %0
}
define void @_ZSt21__throw_runtime_errorPKc(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 8)
  call void @_ZNSt13runtime_errorC2EPKc(ptr %2, ptr %0)
  call void @__cxa_throw(ptr %2, ptr @_ZTISt13runtime_error, ptr @_ZNSt13runtime_errorD2Ev)
  unreachable
}
define void @_ZNSt14overflow_errorC2EPKc(ptr %0, ptr %1) unnamed_addr {
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %1)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt14overflow_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt14overflow_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE(ptr %0, ptr %1) unnamed_addr {
  %3 = load ptr, ptr %1
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %3)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt14overflow_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt14overflow_errorD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt13runtime_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 8)
  ret void
}
define void @_ZSt22__throw_overflow_errorPKc(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 8)
  call void @_ZNSt14overflow_errorC2EPKc(ptr %2, ptr %0)
  call void @__cxa_throw(ptr %2, ptr @_ZTISt14overflow_error, ptr @_ZNSt13runtime_errorD2Ev)
  unreachable
}
define void @_ZNSt11range_errorC2EPKc(ptr %0, ptr %1) unnamed_addr {
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %1)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt11range_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt11range_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE(ptr %0, ptr %1) unnamed_addr {
  %3 = load ptr, ptr %1
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %3)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt11range_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt11range_errorD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt13runtime_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 8)
  ret void
}
define void @_ZSt19__throw_range_errorPKc(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 8)
  call void @_ZNSt11range_errorC2EPKc(ptr %2, ptr %0)
  call void @__cxa_throw(ptr %2, ptr @_ZTISt11range_error, ptr @_ZNSt13runtime_errorD2Ev)
  unreachable
}
define void @_ZNSt15underflow_errorC2EPKc(ptr %0, ptr %1) unnamed_addr {
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %1)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt15underflow_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt15underflow_errorC2ERKNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEE(ptr %0, ptr %1) unnamed_addr {
  %3 = load ptr, ptr %1
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %3)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt15underflow_error, i32 0, inrange i32 0, i32 2), ptr %0
  ret void
}
define void @_ZNSt15underflow_errorD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt13runtime_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 8)
  ret void
}
define void @_ZSt23__throw_underflow_errorPKc(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 8)
  call void @_ZNSt15underflow_errorC2EPKc(ptr %2, ptr %0)
  call void @__cxa_throw(ptr %2, ptr @_ZTISt15underflow_error, ptr @_ZNSt13runtime_errorD2Ev)
  unreachable
}
define void @_ZSt24__throw_out_of_range_fmtPKcz(ptr %0, ...) personality ptr @__gxx_personality_v0 {
  %2 = alloca [80 x i8]
  br label %3
3:
  %4 = phi i32 [ 0, %1 ], [ %8, %7 ]
  %5 = getelementptr inbounds i8, ptr %0, i32 %4
  %6 = load i8, ptr %5
  switch i8 %6, label %7 [
  i8 0, label %10
  i8 37, label %10
  i8 32, label %10
  ]
7:
  %8 = add i32 %4, 1
  %9 = icmp eq i32 %8, 79
  br i1 %9, label %10, label %3
10:
  %11 = phi i32 [ %4, %3 ], [ %4, %3 ], [ %4, %3 ], [ 79, %7 ]
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %18, label %13
13:
  %14 = add i32 %11, -1
  %15 = getelementptr inbounds i8, ptr %0, i32 %14
  %16 = load i8, ptr %15
  %17 = icmp eq i8 %16, 58
  br i1 %17, label %19, label %18
18:
  br label %19
19:
  %20 = phi i32 [ %11, %18 ], [ %14, %13 ]
  %21 = icmp eq i32 %20, 0
  br i1 %21, label %30, label %22
22:
  %23 = phi i32 [ %28, %27 ], [ 0, %19 ]
  %24 = getelementptr inbounds i8, ptr %0, i32 %23
  %25 = load i8, ptr %24
  %26 = icmp eq i8 %25, 0
  br i1 %26, label %30, label %27
27:
  %28 = add i32 %23, 1
  %29 = icmp eq i32 %28, %20
  br i1 %29, label %30, label %22
30:
  %31 = phi i32 [ 0, %19 ], [ %23, %22 ], [ %20, %27 ]
  %32 = add i32 %31, 1
  %33 = call i32 @llvm.umin.i32(i32 %32, i32 %20)
  %34 = call i64 @__symjit_distance(ptr %2, ptr %0)
  %35 = trunc i64 %34 to i32
  %36 = call i64 @__symjit_distance(ptr %0, ptr %2)
  %37 = trunc i64 %36 to i32
  %38 = icmp ugt i32 %32, %35
  %39 = icmp ugt i32 %33, %37
  %40 = or i1 %38, %39
  %41 = icmp ne i32 %32, 0
  %42 = and i1 %41, %40
  %43 = icmp ne i32 %33, 0
  %44 = and i1 %43, %42
  br i1 %44, label %45, label %46
45:
  call void @__symjit_fail(i64 2, ptr @.str.1)
  unreachable
46:
  %47 = zext i32 %31 to i64
  call void @__symjit_copy(ptr %2, ptr %0, i64 %47, i64 0)
  %48 = getelementptr inbounds i8, ptr %2, i32 %31
  store i8 0, ptr %48
  %49 = call ptr @__cxa_allocate_exception(i32 8)
  %50 = select i1 %12, ptr @.str, ptr %2
  call void @_ZNSt12out_of_rangeC2EPKc(ptr %49, ptr %50)
  call void @__cxa_throw(ptr %49, ptr @_ZTISt12out_of_range, ptr @_ZNSt11logic_errorD2Ev)
  unreachable
}
declare ptr @__symjit_allocate(i64, i64, i64)
declare void @__symjit_copy(ptr, ptr, i64, i64)
declare i64 @__symjit_distance(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare i32 @llvm.umin.i32(i32, i32)
