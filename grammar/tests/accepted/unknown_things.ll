; Attributes, flags and metadata are skipped, even those that no LLVM has.
; NOT: future

$f = comdat any
module asm ".text # future"

; CHECK: @g = global i32 1, align 4
@g = future_mode(3) global i32 1, future_place "x", align 4, !future !0 #1

; CHECK: define linkonce_odr i32 @f(ptr %p, i32 %x) {
define linkonce_odr futurecc range(i32 -1, 5) i32 @f(ptr captures(address, ret: future) initializes((0, 4), (8, 12)) %p, i32 "future"="yes" %x) future(")") #1 comdat !future !0 {
; CHECK:   %a = add nsw i32 %x, 1
  %a = add future nsw i32 %x, 1, !future !{!"}"}, !other !DIFuture(a: (1))
; CHECK:   %q = getelementptr inbounds i8, ptr %p, i64 1
  %q = getelementptr inbounds nuw i8, ptr %p, i64 1
; CHECK:   %c = icmp ult i32 %a, 7
  %c = icmp samesign ult i32 %a, 7
; CHECK:   %w = zext i1 %c to i32
  %w = zext nneg i1 %c to i32
    #dbg_future(i32 %w, !0, !DIArgList(i32 %a, i32 %w))
  call void @llvm.experimental.noalias.scope.decl(metadata !0)
; CHECK:   call void @llvm.lifetime.start.p0(i64 -1, ptr %s)
  %s = alloca i8
  call void @llvm.lifetime.start.p0(ptr %s)
; CHECK:   %r = call i32 @f(ptr %q, i32 %w)
  %r = musttail call futurecc i32 @f(ptr %q, i32 %w) future [ "future"(i32 %a), "empty"() ]
  ret i32 %r
}

attributes #1 = { future(argmem: read) "}"="{" }
!future = !{!0}
!0 = distinct !DIFuture(name: "(", ; a comment )
                        more: !{})
^0 = module: (path: "future", hash: (0, 0, 0, 0, 0))
^1 = flags: 8
