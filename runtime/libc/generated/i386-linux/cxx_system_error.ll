; Generated from cxx/system_error.cpp by generate.sh. Do not edit.
%"struct.std::error_condition" = type { i32, ptr }
%"struct.std::error_code" = type { i32, ptr }
%"struct.std::system_error" = type { %"struct.std::runtime_error", %"struct.std::error_code" }
%"struct.std::runtime_error" = type { %"struct.std::exception", ptr }
%"struct.std::exception" = type { ptr }
%"struct.std::future_error" = type { %"struct.std::logic_error", %"struct.std::error_code" }
%"struct.std::logic_error" = type { %"struct.std::exception", ptr }
%"class.std::__cxx11::basic_string" = type { ptr, i32, [16 x i8] }
%"struct.std::allocator" = type { i8 }
@.str = private unnamed_addr constant [31 x i8] c"strings of libstdc++'s old ABI\00"
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global ptr
@_ZTSSt12system_error = dso_local constant [17 x i8] c"St12system_error\00"
@_ZTISt13runtime_error = external constant ptr
@_ZTISt12system_error = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt12system_error, ptr @_ZTISt13runtime_error }
@__const._ZSt20__throw_future_errori.text = private unnamed_addr constant <{ [19 x i8], [29 x i8] }> <{ [19 x i8] c"std::future_error: ", [29 x i8] zeroinitializer }>
@_ZTSSt12future_error = dso_local constant [17 x i8] c"St12future_error\00"
@_ZTISt11logic_error = external constant ptr
@_ZTISt12future_error = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt12future_error, ptr @_ZTISt11logic_error }
@_ZTVNSt3_V214error_categoryE = unnamed_addr constant { [10 x ptr] } { [10 x ptr] [ptr null, ptr @_ZTINSt3_V214error_categoryE, ptr @_ZNSt3_V214error_categoryD2Ev, ptr @_ZNSt3_V214error_categoryD0Ev, ptr @__cxa_pure_virtual, ptr @_ZNKSt3_V214error_category10_M_messageEi, ptr @__cxa_pure_virtual, ptr @_ZNKSt3_V214error_category23default_error_conditionEi, ptr @_ZNKSt3_V214error_category10equivalentEiRKSt15error_condition, ptr @_ZNKSt3_V214error_category10equivalentERKSt10error_codei] }
@_ZTVN10__cxxabiv117__class_type_infoE = external global ptr
@_ZTSNSt3_V214error_categoryE = dso_local constant [25 x i8] c"NSt3_V214error_categoryE\00"
@_ZTINSt3_V214error_categoryE = constant { ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv117__class_type_infoE, i32 2), ptr @_ZTSNSt3_V214error_categoryE }
@_ZTVSt12system_error = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt12system_error, ptr @_ZNSt12system_errorD2Ev, ptr @_ZNSt12system_errorD0Ev, ptr @_ZNKSt13runtime_error4whatEv] }
@_ZTVSt12future_error = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt12future_error, ptr @_ZNSt12future_errorD2Ev, ptr @_ZNSt12future_errorD0Ev, ptr @_ZNKSt12future_error4whatEv] }
@_ZTVNSt12_GLOBAL__N_17GenericE = internal unnamed_addr constant { [10 x ptr] } { [10 x ptr] [ptr null, ptr @_ZTINSt12_GLOBAL__N_17GenericE, ptr @_ZNSt3_V214error_categoryD2Ev, ptr @_ZNSt12_GLOBAL__N_17GenericD0Ev, ptr @_ZNKSt12_GLOBAL__N_17Generic4nameEv, ptr @_ZNKSt3_V214error_category10_M_messageEi, ptr @_ZNKSt12_GLOBAL__N_17Generic7messageB5cxx11Ei, ptr @_ZNKSt3_V214error_category23default_error_conditionEi, ptr @_ZNKSt3_V214error_category10equivalentEiRKSt15error_condition, ptr @_ZNKSt3_V214error_category10equivalentERKSt10error_codei] }
@_ZNSt12_GLOBAL__N_17genericE = internal global { ptr } { ptr getelementptr inbounds ({ [10 x ptr] }, ptr @_ZTVNSt12_GLOBAL__N_17GenericE, i32 0, inrange i32 0, i32 2) }
@_ZTSNSt12_GLOBAL__N_17GenericE = internal constant [27 x i8] c"NSt12_GLOBAL__N_17GenericE\00"
@_ZTINSt12_GLOBAL__N_17GenericE = internal constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSNSt12_GLOBAL__N_17GenericE, ptr @_ZTINSt3_V214error_categoryE }
@.str.2 = private unnamed_addr constant [8 x i8] c"generic\00"
@_ZTVNSt12_GLOBAL__N_16SystemE = internal unnamed_addr constant { [10 x ptr] } { [10 x ptr] [ptr null, ptr @_ZTINSt12_GLOBAL__N_16SystemE, ptr @_ZNSt3_V214error_categoryD2Ev, ptr @_ZNSt12_GLOBAL__N_16SystemD0Ev, ptr @_ZNKSt12_GLOBAL__N_16System4nameEv, ptr @_ZNKSt3_V214error_category10_M_messageEi, ptr @_ZNKSt12_GLOBAL__N_17Generic7messageB5cxx11Ei, ptr @_ZNKSt12_GLOBAL__N_16System23default_error_conditionEi, ptr @_ZNKSt3_V214error_category10equivalentEiRKSt15error_condition, ptr @_ZNKSt3_V214error_category10equivalentERKSt10error_codei] }
@_ZNSt12_GLOBAL__N_16systemE = internal global { ptr } { ptr getelementptr inbounds ({ [10 x ptr] }, ptr @_ZTVNSt12_GLOBAL__N_16SystemE, i32 0, inrange i32 0, i32 2) }
@_ZTSNSt12_GLOBAL__N_16SystemE = internal constant [26 x i8] c"NSt12_GLOBAL__N_16SystemE\00"
@_ZTINSt12_GLOBAL__N_16SystemE = internal constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSNSt12_GLOBAL__N_16SystemE, ptr @_ZTINSt12_GLOBAL__N_17GenericE }
@.str.4 = private unnamed_addr constant [7 x i8] c"system\00"
@_ZTVNSt12_GLOBAL__N_16FutureE = internal unnamed_addr constant { [10 x ptr] } { [10 x ptr] [ptr null, ptr @_ZTINSt12_GLOBAL__N_16FutureE, ptr @_ZNSt3_V214error_categoryD2Ev, ptr @_ZNSt12_GLOBAL__N_16FutureD0Ev, ptr @_ZNKSt12_GLOBAL__N_16Future4nameEv, ptr @_ZNKSt3_V214error_category10_M_messageEi, ptr @_ZNKSt12_GLOBAL__N_16Future7messageB5cxx11Ei, ptr @_ZNKSt3_V214error_category23default_error_conditionEi, ptr @_ZNKSt3_V214error_category10equivalentEiRKSt15error_condition, ptr @_ZNKSt3_V214error_category10equivalentERKSt10error_codei] }
@_ZNSt12_GLOBAL__N_16futureE = internal global { ptr } { ptr getelementptr inbounds ({ [10 x ptr] }, ptr @_ZTVNSt12_GLOBAL__N_16FutureE, i32 0, inrange i32 0, i32 2) }
@_ZTSNSt12_GLOBAL__N_16FutureE = internal constant [26 x i8] c"NSt12_GLOBAL__N_16FutureE\00"
@_ZTINSt12_GLOBAL__N_16FutureE = internal constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSNSt12_GLOBAL__N_16FutureE, ptr @_ZTINSt3_V214error_categoryE }
@.str.6 = private unnamed_addr constant [7 x i8] c"future\00"
@.str.7 = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@.str.8 = private unnamed_addr constant [25 x i8] c"Future already retrieved\00"
@.str.9 = private unnamed_addr constant [26 x i8] c"Promise already satisfied\00"
@.str.10 = private unnamed_addr constant [20 x i8] c"No associated state\00"
@.str.11 = private unnamed_addr constant [15 x i8] c"Broken promise\00"
@.str.12 = private unnamed_addr constant [14 x i8] c"Unknown error\00"
@_ZNSt3_V214error_categoryD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt3_V214error_categoryD2Ev
@_ZNSt12system_errorD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt12system_errorD2Ev
@_ZNSt12future_errorD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt12future_errorD2Ev
define void @_ZNSt3_V214error_categoryD0Ev(ptr %0) unnamed_addr {
  call void @llvm.trap()
  unreachable
}
declare void @llvm.trap()
define void @_ZNKSt3_V214error_category10_M_messageEi(ptr %0, i32 %1) unnamed_addr {
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
}
define void @_ZNKSt3_V214error_category23default_error_conditionEi(ptr sret(%"struct.std::error_condition") %0, ptr %1, i32 %2) unnamed_addr {
  store i32 %2, ptr %0
  %4 = getelementptr inbounds %"struct.std::error_condition", ptr %0, i32 0, i32 1
  store ptr %1, ptr %4
  ret void
}
define zeroext i1 @_ZNKSt3_V214error_category10equivalentEiRKSt15error_condition(ptr %0, i32 %1, ptr %2) unnamed_addr {
  %4 = alloca %"struct.std::error_condition"
  %5 = load ptr, ptr %0
  %6 = getelementptr inbounds ptr, ptr %5, i32 5
  %7 = load ptr, ptr %6
  call void %7(ptr sret(%"struct.std::error_condition") %4, ptr %0, i32 %1)
  %8 = load i32, ptr %4
  %9 = load i32, ptr %2
  %10 = icmp eq i32 %8, %9
  %11 = getelementptr inbounds %"struct.std::error_condition", ptr %4, i32 0, i32 1
  %12 = load ptr, ptr %11
  %13 = getelementptr inbounds %"struct.std::error_condition", ptr %2, i32 0, i32 1
  %14 = load ptr, ptr %13
  %15 = icmp eq ptr %12, %14
  %16 = select i1 %10, i1 %15, i1 false
  ret i1 %16
}
define zeroext i1 @_ZNKSt3_V214error_category10equivalentERKSt10error_codei(ptr %0, ptr %1, i32 %2) unnamed_addr {
  %4 = getelementptr inbounds %"struct.std::error_code", ptr %1, i32 0, i32 1
  %5 = load ptr, ptr %4
  %6 = icmp eq ptr %5, %0
  %7 = load i32, ptr %1
  %8 = icmp eq i32 %7, %2
  %9 = select i1 %6, i1 %8, i1 false
  ret i1 %9
}
define void @_ZNKSt3_V214error_category10_M_messageB5cxx11Ei() {
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
}
define ptr @_ZNSt3_V216generic_categoryEv() {
  ret ptr @_ZNSt12_GLOBAL__N_17genericE
}
define ptr @_ZNSt3_V215system_categoryEv() {
  ret ptr @_ZNSt12_GLOBAL__N_16systemE
}
define ptr @_ZSt15future_categoryv() {
  ret ptr @_ZNSt12_GLOBAL__N_16futureE
}
declare void @_ZNSt13runtime_errorD2Ev(ptr) unnamed_addr
define void @_ZNSt12system_errorD2Ev(ptr %0) unnamed_addr {
  call void @_ZNSt13runtime_errorD2Ev(ptr %0)
  ret void
}
define void @_ZNSt12system_errorD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt13runtime_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 16)
  ret void
}
declare void @_ZdlPvj(ptr, i32)
declare void @_ZNSt11logic_errorD2Ev(ptr) unnamed_addr
define void @_ZNSt12future_errorD2Ev(ptr %0) unnamed_addr {
  call void @_ZNSt11logic_errorD2Ev(ptr %0)
  ret void
}
define void @_ZNSt12future_errorD0Ev(ptr %0) unnamed_addr {
  call void @_ZNSt11logic_errorD2Ev(ptr %0)
  call void @_ZdlPvj(ptr %0, i32 16)
  ret void
}
define ptr @_ZNKSt12future_error4whatEv(ptr %0) unnamed_addr {
  %2 = call ptr @_ZNKSt11logic_error4whatEv(ptr %0)
  ret ptr %2
}
declare ptr @_ZNKSt11logic_error4whatEv(ptr) unnamed_addr
define void @_ZSt20__throw_system_errori(i32 %0) personality ptr @__gxx_personality_v0 {
  %2 = call ptr @__cxa_allocate_exception(i32 16)
  invoke void @_ZNSt12system_errorC2Ei(ptr %2, i32 %0)
  to label %3 unwind label %4
3:
  call void @__cxa_throw(ptr %2, ptr @_ZTISt12system_error, ptr @_ZNSt12system_errorD2Ev)
  unreachable
4:
  %5 = landingpad { ptr, i32 }
  cleanup
  call void @__cxa_free_exception(ptr %2)
  resume { ptr, i32 } %5
}
declare ptr @__cxa_allocate_exception(i32)
define linkonce_odr void @_ZNSt12system_errorC2Ei(ptr %0, i32 %1) unnamed_addr {
  %3 = call ptr @strerror(i32 %1)
  call void @_ZNSt13runtime_errorC2EPKc(ptr %0, ptr %3)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt12system_error, i32 0, inrange i32 0, i32 2), ptr %0
  %4 = getelementptr inbounds %"struct.std::system_error", ptr %0, i32 0, i32 1
  store i32 %1, ptr %4
  %5 = getelementptr inbounds %"struct.std::system_error", ptr %0, i32 0, i32 1, i32 1
  store ptr @_ZNSt12_GLOBAL__N_17genericE, ptr %5
  ret void
}
declare i32 @__gxx_personality_v0(...)
declare void @__cxa_free_exception(ptr)
declare void @__cxa_throw(ptr, ptr, ptr)
define void @_ZSt20__throw_future_errori(i32 %0) personality ptr @__gxx_personality_v0 {
  %2 = alloca [48 x i8]
  call void @llvm.memcpy.p0.p0.i32(ptr %2, ptr @__const._ZSt20__throw_future_errori.text, i32 48, i1 false)
  br label %3
3:
  %4 = phi i32 [ 0, %1 ], [ %8, %3 ]
  %5 = getelementptr inbounds i8, ptr %2, i32 %4
  %6 = load i8, ptr %5
  %7 = icmp eq i8 %6, 0
  %8 = add i32 %4, 1
  br i1 %7, label %9, label %3
9:
  %10 = getelementptr inbounds i8, ptr %2, i32 %4
  switch i32 %0, label %11 [
  i32 1, label %16
  i32 2, label %14
  i32 3, label %15
  ]
11:
  %12 = icmp eq i32 %0, 4
  %13 = select i1 %12, ptr @.str.11, ptr @.str.12
  br label %16
14:
  br label %16
15:
  br label %16
16:
  %17 = phi ptr [ @.str.8, %9 ], [ %13, %11 ], [ @.str.9, %14 ], [ @.str.10, %15 ]
  br label %18
18:
  %19 = phi i32 [ 0, %16 ], [ %24, %23 ]
  %20 = getelementptr inbounds i8, ptr %17, i32 %19
  %21 = load i8, ptr %20
  %22 = icmp eq i8 %21, 0
  br i1 %22, label %26, label %23
23:
  %24 = add i32 %19, 1
  %25 = icmp eq i32 %24, -1
  br i1 %25, label %26, label %18
26:
  %27 = phi i32 [ -1, %23 ], [ %19, %18 ]
  %28 = add i32 %27, %4
  %29 = add i32 %28, 1
  %30 = add i32 %27, 1
  %31 = call i64 @__symjit_distance(ptr %2, ptr %17)
  %32 = trunc i64 %31 to i32
  %33 = call i64 @__symjit_distance(ptr %17, ptr %2)
  %34 = trunc i64 %33 to i32
  %35 = icmp ugt i32 %29, %32
  %36 = icmp ugt i32 %30, %34
  %37 = or i1 %35, %36
  %38 = icmp ne i32 %29, 0
  %39 = and i1 %38, %37
  %40 = icmp ne i32 %30, 0
  %41 = and i1 %40, %39
  br i1 %41, label %42, label %43
42:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
43:
  %44 = zext i32 %27 to i64
  call void @__symjit_copy(ptr %10, ptr %17, i64 %44, i64 0)
  %45 = getelementptr inbounds i8, ptr %2, i32 %28
  store i8 0, ptr %45
  %46 = call ptr @__cxa_allocate_exception(i32 16)
  invoke void @_ZNSt12future_errorC2EPKci(ptr %46, ptr %2, i32 %0)
  to label %47 unwind label %48
47:
  call void @__cxa_throw(ptr %46, ptr @_ZTISt12future_error, ptr @_ZNSt12future_errorD2Ev)
  unreachable
48:
  %49 = landingpad { ptr, i32 }
  cleanup
  call void @__cxa_free_exception(ptr %46)
  resume { ptr, i32 } %49
}
declare void @llvm.memcpy.p0.p0.i32(ptr, ptr, i32, i1)
define linkonce_odr void @_ZNSt12future_errorC2EPKci(ptr %0, ptr %1, i32 %2) unnamed_addr {
  call void @_ZNSt11logic_errorC2EPKc(ptr %0, ptr %1)
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt12future_error, i32 0, inrange i32 0, i32 2), ptr %0
  %4 = getelementptr inbounds %"struct.std::future_error", ptr %0, i32 0, i32 1
  store i32 %2, ptr %4
  %5 = getelementptr inbounds %"struct.std::future_error", ptr %0, i32 0, i32 1, i32 1
  store ptr @_ZNSt12_GLOBAL__N_16futureE, ptr %5
  ret void
}
declare void @__cxa_pure_virtual() unnamed_addr
declare ptr @_ZNKSt13runtime_error4whatEv(ptr) unnamed_addr
declare void @__symjit_fail(i64, ptr)
define internal void @_ZNSt12_GLOBAL__N_17GenericD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define internal ptr @_ZNKSt12_GLOBAL__N_17Generic4nameEv(ptr %0) unnamed_addr {
  ret ptr @.str.2
}
define internal void @_ZNKSt12_GLOBAL__N_17Generic7messageB5cxx11Ei(ptr sret(%"class.std::__cxx11::basic_string") %0, ptr %1, i32 %2) unnamed_addr personality ptr @__gxx_personality_v0 {
  %4 = alloca %"struct.std::allocator"
  %5 = call ptr @strerror(i32 %2)
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EPKcRKS3_(ptr %0, ptr %5, ptr %4)
  ret void
}
declare ptr @strerror(i32)
declare void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EPKcRKS3_(ptr, ptr, ptr) unnamed_addr
define internal void @_ZNSt12_GLOBAL__N_16SystemD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define internal ptr @_ZNKSt12_GLOBAL__N_16System4nameEv(ptr %0) unnamed_addr {
  ret ptr @.str.4
}
define internal void @_ZNKSt12_GLOBAL__N_16System23default_error_conditionEi(ptr sret(%"struct.std::error_condition") %0, ptr %1, i32 %2) unnamed_addr {
  store i32 %2, ptr %0
  %4 = getelementptr inbounds %"struct.std::error_condition", ptr %0, i32 0, i32 1
  store ptr @_ZNSt12_GLOBAL__N_17genericE, ptr %4
  ret void
}
define void @_ZNSt3_V214error_categoryD2Ev(ptr %0) unnamed_addr {
  ret void
}
define internal void @_ZNSt12_GLOBAL__N_16FutureD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define internal ptr @_ZNKSt12_GLOBAL__N_16Future4nameEv(ptr %0) unnamed_addr {
  ret ptr @.str.6
}
define internal void @_ZNKSt12_GLOBAL__N_16Future7messageB5cxx11Ei(ptr sret(%"class.std::__cxx11::basic_string") %0, ptr %1, i32 %2) unnamed_addr personality ptr @__gxx_personality_v0 {
  %4 = alloca %"struct.std::allocator"
  switch i32 %2, label %5 [
  i32 1, label %10
  i32 2, label %8
  i32 3, label %9
  ]
5:
  %6 = icmp eq i32 %2, 4
  %7 = select i1 %6, ptr @.str.11, ptr @.str.12
  br label %10
8:
  br label %10
9:
  br label %10
10:
  %11 = phi ptr [ @.str.8, %3 ], [ %7, %5 ], [ @.str.9, %8 ], [ @.str.10, %9 ]
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEEC1EPKcRKS3_(ptr %0, ptr %11, ptr %4)
  ret void
}
declare void @_ZNSt13runtime_errorC2EPKc(ptr, ptr) unnamed_addr
declare void @__symjit_copy(ptr, ptr, i64, i64)
declare i64 @__symjit_distance(ptr, ptr)
declare void @_ZNSt11logic_errorC2EPKc(ptr, ptr) unnamed_addr
