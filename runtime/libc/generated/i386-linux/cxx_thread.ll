; Generated from cxx/thread.cpp by generate.sh. Do not edit.
%"struct.std::__future_base::_Result_base" = type { ptr, ptr }
@_ZSt15__once_callable = thread_local global ptr null
@_ZSt11__once_call = thread_local global ptr null
@_ZTVNSt13__future_base12_Result_baseE = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTINSt13__future_base12_Result_baseE, ptr @__cxa_pure_virtual, ptr @_ZNSt13__future_base12_Result_baseD2Ev, ptr @_ZNSt13__future_base12_Result_baseD0Ev] }
@_ZTVNSt6thread6_StateE = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTINSt6thread6_StateE, ptr @_ZNSt6thread6_StateD2Ev, ptr @_ZNSt6thread6_StateD0Ev, ptr @__cxa_pure_virtual] }
@_ZTVN10__cxxabiv117__class_type_infoE = external global ptr
@_ZTSNSt6thread6_StateE = dso_local constant [19 x i8] c"NSt6thread6_StateE\00"
@_ZTINSt6thread6_StateE = constant { ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv117__class_type_infoE, i32 2), ptr @_ZTSNSt6thread6_StateE }
@_ZTSNSt13__future_base12_Result_baseE = dso_local constant [34 x i8] c"NSt13__future_base12_Result_baseE\00"
@_ZTINSt13__future_base12_Result_baseE = constant { ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv117__class_type_infoE, i32 2), ptr @_ZTSNSt13__future_base12_Result_baseE }
@_ZNSt6thread6_StateD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt6thread6_StateD2Ev
@_ZNSt18condition_variableC1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt18condition_variableC2Ev
@_ZNSt18condition_variableD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt18condition_variableD2Ev
@_ZNSt13__future_base12_Result_baseD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt13__future_base12_Result_baseD2Ev
define void @_ZNSt6thread6_StateD2Ev(ptr %0) unnamed_addr {
  ret void
}
define void @_ZNSt6thread6_StateD0Ev(ptr %0) unnamed_addr {
  call void @llvm.trap()
  unreachable
}
declare void @llvm.trap()
define void @_ZNSt6thread15_M_start_threadESt10unique_ptrINS_6_StateESt14default_deleteIS1_EEPFvvE(ptr %0, ptr %1, ptr %2) {
  %4 = load ptr, ptr %1
  %5 = call i32 @pthread_create(ptr %0, ptr null, ptr @_ZStL3runPv, ptr %4)
  store ptr null, ptr %1
  ret void
}
declare i32 @pthread_create(ptr, ptr, ptr, ptr)
define internal ptr @_ZStL3runPv(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = load ptr, ptr %0
  %3 = getelementptr inbounds ptr, ptr %2, i32 2
  %4 = load ptr, ptr %3
  invoke void %4(ptr %0)
  to label %5 unwind label %9
5:
  %6 = load ptr, ptr %0
  %7 = getelementptr inbounds ptr, ptr %6, i32 1
  %8 = load ptr, ptr %7
  call void %8(ptr %0)
  ret ptr null
9:
  %10 = landingpad { ptr, i32 }
  cleanup
  %11 = load ptr, ptr %0
  %12 = getelementptr inbounds ptr, ptr %11, i32 1
  %13 = load ptr, ptr %12
  call void %13(ptr %0)
  resume { ptr, i32 } %10
}
define void @_ZNSt6thread4joinEv(ptr %0) {
  %2 = load i32, ptr %0
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %6, label %4
4:
  %5 = call i32 @pthread_join(i32 %2, ptr null)
  br label %6
6:
  %7 = phi i32 [ %5, %4 ], [ 22, %1 ]
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %10, label %9
9:
  call void @_ZSt20__throw_system_errori(i32 %7)
  unreachable
10:
  store i32 0, ptr %0
  ret void
}
declare i32 @pthread_join(i32, ptr)
declare void @_ZSt20__throw_system_errori(i32)
define void @_ZNSt6thread6detachEv(ptr %0) {
  %2 = load i32, ptr %0
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %4, label %5
4:
  call void @_ZSt20__throw_system_errori(i32 22)
  unreachable
5:
  %6 = call i32 @pthread_detach(i32 %2)
  store i32 0, ptr %0
  ret void
}
declare i32 @pthread_detach(i32)
define i32 @_ZNSt6thread20hardware_concurrencyEv() personality ptr @__gxx_personality_v0 {
  %1 = invoke i32 @get_nprocs()
  to label %2 unwind label %3
2:
  ret i32 %1
3:
  %4 = landingpad { ptr, i32 }
  catch ptr null
  %5 = extractvalue { ptr, i32 } %4, 0
  call void @__clang_call_terminate(ptr %5)
  unreachable
}
declare i32 @get_nprocs()
declare i32 @__gxx_personality_v0(...)
define linkonce_odr void @__clang_call_terminate(ptr %0) {
  %2 = call ptr @__cxa_begin_catch(ptr %0)
  call void @_ZSt9terminatev()
  unreachable
}
declare ptr @__cxa_begin_catch(ptr)
declare void @_ZSt9terminatev()
define void @_ZNSt18condition_variableC2Ev(ptr %0) unnamed_addr {
  call void @__symjit_fill(ptr %0, i64 0, i64 48)
  ret void
}
declare void @__symjit_fill(ptr, i64, i64)
define void @_ZNSt18condition_variableD2Ev(ptr %0) unnamed_addr personality ptr @__gxx_personality_v0 {
  %2 = invoke i32 @pthread_cond_destroy(ptr %0)
  to label %3 unwind label %4
3:
  ret void
4:
  %5 = landingpad { ptr, i32 }
  catch ptr null
  %6 = extractvalue { ptr, i32 } %5, 0
  call void @__clang_call_terminate(ptr %6)
  unreachable
}
declare i32 @pthread_cond_destroy(ptr)
define void @_ZNSt18condition_variable4waitERSt11unique_lockISt5mutexE(ptr %0, ptr %1) {
  %3 = load ptr, ptr %1
  %4 = call i32 @pthread_cond_wait(ptr %0, ptr %3)
  ret void
}
declare i32 @pthread_cond_wait(ptr, ptr)
define void @_ZNSt18condition_variable10notify_oneEv(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = invoke i32 @pthread_cond_signal(ptr %0)
  to label %3 unwind label %4
3:
  ret void
4:
  %5 = landingpad { ptr, i32 }
  catch ptr null
  %6 = extractvalue { ptr, i32 } %5, 0
  call void @__clang_call_terminate(ptr %6)
  unreachable
}
declare i32 @pthread_cond_signal(ptr)
define void @_ZNSt18condition_variable10notify_allEv(ptr %0) personality ptr @__gxx_personality_v0 {
  %2 = invoke i32 @pthread_cond_broadcast(ptr %0)
  to label %3 unwind label %4
3:
  ret void
4:
  %5 = landingpad { ptr, i32 }
  catch ptr null
  %6 = extractvalue { ptr, i32 } %5, 0
  call void @__clang_call_terminate(ptr %6)
  unreachable
}
declare i32 @pthread_cond_broadcast(ptr)
define void @__once_proxy() {
  %1 = call ptr @llvm.threadlocal.address.p0(ptr @_ZSt11__once_call)
  %2 = load ptr, ptr %1
  call void %2()
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define void @_ZNSt13__future_base12_Result_baseC2Ev(ptr %0) unnamed_addr {
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVNSt13__future_base12_Result_baseE, i32 0, inrange i32 0, i32 2), ptr %0
  %2 = getelementptr inbounds %"struct.std::__future_base::_Result_base", ptr %0, i32 0, i32 1
  store ptr null, ptr %2
  ret void
}
define void @_ZNSt13__future_base12_Result_baseD2Ev(ptr %0) unnamed_addr personality ptr @__gxx_personality_v0 {
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVNSt13__future_base12_Result_baseE, i32 0, inrange i32 0, i32 2), ptr %0
  %2 = getelementptr inbounds %"struct.std::__future_base::_Result_base", ptr %0, i32 0, i32 1
  %3 = load ptr, ptr %2
  %4 = icmp eq ptr %3, null
  br i1 %4, label %6, label %5
5:
  invoke void @_ZNSt15__exception_ptr13exception_ptr10_M_releaseEv(ptr %2)
  to label %6 unwind label %7
6:
  ret void
7:
  %8 = landingpad { ptr, i32 }
  catch ptr null
  %9 = extractvalue { ptr, i32 } %8, 0
  call void @__clang_call_terminate(ptr %9)
  unreachable
}
declare void @_ZNSt15__exception_ptr13exception_ptr10_M_releaseEv(ptr)
define void @_ZNSt13__future_base12_Result_baseD0Ev(ptr %0) unnamed_addr {
  call void @llvm.trap()
  unreachable
}
declare void @__cxa_pure_virtual() unnamed_addr
