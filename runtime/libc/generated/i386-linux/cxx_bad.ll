; Generated from cxx/bad.cpp by generate.sh. Do not edit.
@.str = private unnamed_addr constant [15 x i8] c"std::exception\00"
@.str.1 = private unnamed_addr constant [15 x i8] c"std::bad_alloc\00"
@.str.2 = private unnamed_addr constant [26 x i8] c"std::bad_array_new_length\00"
@.str.3 = private unnamed_addr constant [14 x i8] c"std::bad_cast\00"
@.str.4 = private unnamed_addr constant [19 x i8] c"std::bad_exception\00"
@.str.5 = private unnamed_addr constant [18 x i8] c"bad_function_call\00"
@.str.6 = private unnamed_addr constant [16 x i8] c"std::bad_typeid\00"
@.str.7 = private unnamed_addr constant [13 x i8] c"bad_weak_ptr\00"
@_ZTVN10__cxxabiv120__si_class_type_infoE = external global ptr
@_ZTSSt9bad_alloc = dso_local constant [13 x i8] c"St9bad_alloc\00"
@_ZTVN10__cxxabiv117__class_type_infoE = external global ptr
@_ZTSSt9exception = dso_local constant [13 x i8] c"St9exception\00"
@_ZTISt9exception = constant { ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv117__class_type_infoE, i32 2), ptr @_ZTSSt9exception }
@_ZTISt9bad_alloc = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt9bad_alloc, ptr @_ZTISt9exception }
@_ZTSSt20bad_array_new_length = dso_local constant [25 x i8] c"St20bad_array_new_length\00"
@_ZTISt20bad_array_new_length = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt20bad_array_new_length, ptr @_ZTISt9bad_alloc }
@_ZTSSt8bad_cast = dso_local constant [12 x i8] c"St8bad_cast\00"
@_ZTISt8bad_cast = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt8bad_cast, ptr @_ZTISt9exception }
@_ZTSSt17bad_function_call = dso_local constant [22 x i8] c"St17bad_function_call\00"
@_ZTISt17bad_function_call = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt17bad_function_call, ptr @_ZTISt9exception }
@_ZTSSt10bad_typeid = dso_local constant [15 x i8] c"St10bad_typeid\00"
@_ZTISt10bad_typeid = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt10bad_typeid, ptr @_ZTISt9exception }
@_ZTVSt9exception = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt9exception, ptr @_ZNSt9exceptionD2Ev, ptr @_ZNSt9exceptionD0Ev, ptr @_ZNKSt9exception4whatEv] }
@_ZTVSt9bad_alloc = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt9bad_alloc, ptr @_ZNSt9exceptionD2Ev, ptr @_ZNSt9bad_allocD0Ev, ptr @_ZNKSt9bad_alloc4whatEv] }
@_ZTVSt20bad_array_new_length = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt20bad_array_new_length, ptr @_ZNSt9exceptionD2Ev, ptr @_ZNSt20bad_array_new_lengthD0Ev, ptr @_ZNKSt20bad_array_new_length4whatEv] }
@_ZTVSt8bad_cast = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt8bad_cast, ptr @_ZNSt9exceptionD2Ev, ptr @_ZNSt8bad_castD0Ev, ptr @_ZNKSt8bad_cast4whatEv] }
@_ZTVSt13bad_exception = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt13bad_exception, ptr @_ZNSt9exceptionD2Ev, ptr @_ZNSt13bad_exceptionD0Ev, ptr @_ZNKSt13bad_exception4whatEv] }
@_ZTSSt13bad_exception = dso_local constant [18 x i8] c"St13bad_exception\00"
@_ZTISt13bad_exception = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt13bad_exception, ptr @_ZTISt9exception }
@_ZTVSt17bad_function_call = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt17bad_function_call, ptr @_ZNSt9exceptionD2Ev, ptr @_ZNSt17bad_function_callD0Ev, ptr @_ZNKSt17bad_function_call4whatEv] }
@_ZTVSt10bad_typeid = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt10bad_typeid, ptr @_ZNSt9exceptionD2Ev, ptr @_ZNSt10bad_typeidD0Ev, ptr @_ZNKSt10bad_typeid4whatEv] }
@_ZTVSt12bad_weak_ptr = unnamed_addr constant { [5 x ptr] } { [5 x ptr] [ptr null, ptr @_ZTISt12bad_weak_ptr, ptr @_ZNSt9exceptionD2Ev, ptr @_ZNSt12bad_weak_ptrD0Ev, ptr @_ZNKSt12bad_weak_ptr4whatEv] }
@_ZTSSt12bad_weak_ptr = dso_local constant [17 x i8] c"St12bad_weak_ptr\00"
@_ZTISt12bad_weak_ptr = constant { ptr, ptr, ptr } { ptr getelementptr inbounds (ptr, ptr @_ZTVN10__cxxabiv120__si_class_type_infoE, i32 2), ptr @_ZTSSt12bad_weak_ptr, ptr @_ZTISt9exception }
@_ZNSt9exceptionD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt9bad_allocD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt9bad_allocD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt20bad_array_new_lengthD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt20bad_array_new_lengthD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt8bad_castD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt8bad_castD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt13bad_exceptionD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt13bad_exceptionD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt17bad_function_callD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt17bad_function_callD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt10bad_typeidD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt10bad_typeidD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt12bad_weak_ptrD2Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
@_ZNSt12bad_weak_ptrD1Ev = unnamed_addr alias void (ptr), ptr @_ZNSt9exceptionD2Ev
define void @_ZNSt9exceptionD2Ev(ptr %0) unnamed_addr {
  ret void
}
define void @_ZNSt9exceptionD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
declare void @_ZdlPvj(ptr, i32)
define ptr @_ZNKSt9exception4whatEv(ptr %0) unnamed_addr {
  ret ptr @.str
}
define void @_ZNSt9bad_allocD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define ptr @_ZNKSt9bad_alloc4whatEv(ptr %0) unnamed_addr {
  ret ptr @.str.1
}
define void @_ZNSt20bad_array_new_lengthD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define ptr @_ZNKSt20bad_array_new_length4whatEv(ptr %0) unnamed_addr {
  ret ptr @.str.2
}
define void @_ZNSt8bad_castD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define ptr @_ZNKSt8bad_cast4whatEv(ptr %0) unnamed_addr {
  ret ptr @.str.3
}
define void @_ZNSt13bad_exceptionD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define ptr @_ZNKSt13bad_exception4whatEv(ptr %0) unnamed_addr {
  ret ptr @.str.4
}
define void @_ZNSt17bad_function_callD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define ptr @_ZNKSt17bad_function_call4whatEv(ptr %0) unnamed_addr {
  ret ptr @.str.5
}
define void @_ZNSt10bad_typeidD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define ptr @_ZNKSt10bad_typeid4whatEv(ptr %0) unnamed_addr {
  ret ptr @.str.6
}
define void @_ZNSt12bad_weak_ptrD0Ev(ptr %0) unnamed_addr {
  call void @_ZdlPvj(ptr %0, i32 4)
  ret void
}
define ptr @_ZNKSt12bad_weak_ptr4whatEv(ptr %0) unnamed_addr {
  ret ptr @.str.7
}
define void @_ZSt17__throw_bad_allocv() {
  %1 = call ptr @__cxa_allocate_exception(i32 4)
  store i32 0, ptr %1
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt9bad_alloc, i32 0, inrange i32 0, i32 2), ptr %1
  call void @__cxa_throw(ptr %1, ptr @_ZTISt9bad_alloc, ptr @_ZNSt9exceptionD2Ev)
  unreachable
}
declare ptr @__cxa_allocate_exception(i32)
declare void @__cxa_throw(ptr, ptr, ptr)
define void @_ZSt28__throw_bad_array_new_lengthv() {
  %1 = call ptr @__cxa_allocate_exception(i32 4)
  store i32 0, ptr %1
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt20bad_array_new_length, i32 0, inrange i32 0, i32 2), ptr %1
  call void @__cxa_throw(ptr %1, ptr @_ZTISt20bad_array_new_length, ptr @_ZNSt9exceptionD2Ev)
  unreachable
}
define void @_ZSt16__throw_bad_castv() {
  %1 = call ptr @__cxa_allocate_exception(i32 4)
  store i32 0, ptr %1
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt8bad_cast, i32 0, inrange i32 0, i32 2), ptr %1
  call void @__cxa_throw(ptr %1, ptr @_ZTISt8bad_cast, ptr @_ZNSt9exceptionD2Ev)
  unreachable
}
define void @_ZSt25__throw_bad_function_callv() {
  %1 = call ptr @__cxa_allocate_exception(i32 4)
  store i32 0, ptr %1
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt17bad_function_call, i32 0, inrange i32 0, i32 2), ptr %1
  call void @__cxa_throw(ptr %1, ptr @_ZTISt17bad_function_call, ptr @_ZNSt9exceptionD2Ev)
  unreachable
}
define void @__cxa_bad_cast() {
  %1 = call ptr @__cxa_allocate_exception(i32 4)
  store i32 0, ptr %1
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt8bad_cast, i32 0, inrange i32 0, i32 2), ptr %1
  call void @__cxa_throw(ptr %1, ptr @_ZTISt8bad_cast, ptr @_ZNSt9exceptionD2Ev)
  unreachable
}
define void @__cxa_bad_typeid() {
  %1 = call ptr @__cxa_allocate_exception(i32 4)
  store i32 0, ptr %1
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt10bad_typeid, i32 0, inrange i32 0, i32 2), ptr %1
  call void @__cxa_throw(ptr %1, ptr @_ZTISt10bad_typeid, ptr @_ZNSt9exceptionD2Ev)
  unreachable
}
define void @__cxa_throw_bad_array_new_length() {
  %1 = call ptr @__cxa_allocate_exception(i32 4)
  store i32 0, ptr %1
  store ptr getelementptr inbounds ({ [5 x ptr] }, ptr @_ZTVSt20bad_array_new_length, i32 0, inrange i32 0, i32 2), ptr %1
  call void @__cxa_throw(ptr %1, ptr @_ZTISt20bad_array_new_length, ptr @_ZNSt9exceptionD2Ev)
  unreachable
}
