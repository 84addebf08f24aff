; Generated from cxx/ios.c by generate.sh. Do not edit.
%struct.ctype = type { [56 x i8], i8, [256 x i8] }
%struct.ios = type { ptr, i32, i32, i32, i32, i32, [180 x i8], ptr, i8, i8, ptr, ptr, [2 x ptr] }
@__symjit_ctype = dso_local local_unnamed_addr constant %struct.ctype { [56 x i8] zeroinitializer, i8 1, [256 x i8] c"\00\01\02\03\04\05\06\07\08\09\0A\0B\0C\0D\0E\0F\10\11\12\13\14\15\16\17\18\19\1A\1B\1C\1D\1E\1F !\22#$%&'()*+,-./0123456789:;<=>?@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_`abcdefghijklmnopqrstuvwxyz{|}~\7F\80\81\82\83\84\85\86\87\88\89\8A\8B\8C\8D\8E\8F\90\91\92\93\94\95\96\97\98\99\9A\9B\9C\9D\9E\9F\A0\A1\A2\A3\A4\A5\A6\A7\A8\A9\AA\AB\AC\AD\AE\AF\B0\B1\B2\B3\B4\B5\B6\B7\B8\B9\BA\BB\BC\BD\BE\BF\C0\C1\C2\C3\C4\C5\C6\C7\C8\C9\CA\CB\CC\CD\CE\CF\D0\D1\D2\D3\D4\D5\D6\D7\D8\D9\DA\DB\DC\DD\DE\DF\E0\E1\E2\E3\E4\E5\E6\E7\E8\E9\EA\EB\EC\ED\EE\EF\F0\F1\F2\F3\F4\F5\F6\F7\F8\F9\FA\FB\FC\FD\FE\FF" }
define zeroext i1 @_ZNKSt9basic_iosIcSt11char_traitsIcEEcvbEv(ptr %0) {
  %2 = getelementptr inbounds %struct.ios, ptr %0, i32 0, i32 5
  %3 = load i32, ptr %2
  %4 = and i32 %3, 5
  %5 = icmp eq i32 %4, 0
  ret i1 %5
}
define zeroext i1 @_ZNKSt9basic_iosIcSt11char_traitsIcEEntEv(ptr %0) {
  %2 = getelementptr inbounds %struct.ios, ptr %0, i32 0, i32 5
  %3 = load i32, ptr %2
  %4 = and i32 %3, 5
  %5 = icmp ne i32 %4, 0
  ret i1 %5
}
define zeroext i1 @_ZNKSt9basic_iosIcSt11char_traitsIcEE4failEv(ptr %0) {
  %2 = getelementptr inbounds %struct.ios, ptr %0, i32 0, i32 5
  %3 = load i32, ptr %2
  %4 = and i32 %3, 5
  %5 = icmp ne i32 %4, 0
  ret i1 %5
}
define zeroext i1 @_ZNKSt9basic_iosIcSt11char_traitsIcEE4goodEv(ptr %0) {
  %2 = getelementptr inbounds %struct.ios, ptr %0, i32 0, i32 5
  %3 = load i32, ptr %2
  %4 = icmp eq i32 %3, 0
  ret i1 %4
}
define zeroext i1 @_ZNKSt9basic_iosIcSt11char_traitsIcEE3eofEv(ptr %0) {
  %2 = getelementptr inbounds %struct.ios, ptr %0, i32 0, i32 5
  %3 = load i32, ptr %2
  %4 = and i32 %3, 2
  %5 = icmp ne i32 %4, 0
  ret i1 %5
}
define zeroext i1 @_ZNKSt9basic_iosIcSt11char_traitsIcEE3badEv(ptr %0) {
  %2 = getelementptr inbounds %struct.ios, ptr %0, i32 0, i32 5
  %3 = load i32, ptr %2
  %4 = and i32 %3, 1
  %5 = icmp ne i32 %4, 0
  ret i1 %5
}
define signext i8 @_ZNKSt9basic_iosIcSt11char_traitsIcEE5widenEc(ptr %0, i8 signext %1) {
  ret i8 %1
}
define void @_ZNSt9basic_iosIcSt11char_traitsIcEE5clearESt12_Ios_Iostate(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %struct.ios, ptr %0, i32 0, i32 5
  store i32 %1, ptr %3
  ret void
}
define void @_ZNSt9basic_iosIcSt11char_traitsIcEE8setstateESt12_Ios_Iostate(ptr %0, i32 %1) {
  %3 = getelementptr inbounds %struct.ios, ptr %0, i32 0, i32 5
  %4 = load i32, ptr %3
  %5 = or i32 %4, %1
  store i32 %5, ptr %3
  ret void
}
define ptr @_ZNSt9basic_iosIcSt11char_traitsIcEE3tieEPSo(ptr %0, ptr %1) {
  %3 = getelementptr inbounds %struct.ios, ptr %0, i32 0, i32 7
  %4 = load ptr, ptr %3
  store ptr %1, ptr %3
  ret ptr %4
}
define zeroext i1 @_ZNSt8ios_base15sync_with_stdioEb(i1 zeroext %0) {
  ret i1 true
}
