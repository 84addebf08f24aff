; No target, no names on blocks or results, and uses before definitions.

; CHECK: %pair = type { i32, i32 }
; CHECK: @targets = global [2 x ptr] [ptr blockaddress(@jump, %2), ptr blockaddress(@jump, %last)]
@targets = global [2 x ptr] [ptr blockaddress(@jump, %7), ptr blockaddress(@jump, %last)]
%int = type i32

; CHECK: define i32 @main(i32 %0) {
; CHECK:   %2 = add i32 %0, 1
; CHECK:   br label %"the end"
; CHECK: 3:
; CHECK:   ret i32 %late
; CHECK: "the end":
; CHECK:   %late = call i32 @twice(i32 %2)
define %int @main(%int) {
  add i32 %0, 1
  br label %"the end"
  ret i32 %late    /* a new block starts after each terminator */
"the end":
  %"late" = call i32 @twice(i32
                            noundef %2)
  br label %3
}

; An entry is printed once for each edge.
; CHECK: %r = phi i32 [ %x, %entry ], [ %x, %entry ], [ %x, %entry ]
define i32 @twice(i32 %x) {
entry:
  switch i32 %x, label %out [ i32 1, label %out  i32 2, label %out ]
out:
  %r = phi i32 [ %x, %entry ]
  %slot = alloca %pair
  %larger = call i32 @llvm.smax.i32(i32 %r, i32 0)
  ret i32 %larger
}

; CHECK: indirectbr ptr %to, [label %2, label %last]
define void @jump(ptr %to) {
  %5 = add i8 1, 1
  indirectbr ptr %to, [label %7, label %last]
7:
  ret void
last:
  ret void
}

%pair = type { i32, i32 }

; CHECK: declare i32 @llvm.smax.i32(i32, i32)
