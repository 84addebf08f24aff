; The style of LLVM 14. Pointee types are erased.

; CHECK: %node = type { ptr, ptr, ptr addrspace(1) }
%node = type { %node*, void (i32, ...)**, i8 addrspace(1)* }

; CHECK: @first = global ptr @head
@first = global i8* bitcast (%node* @head to i8*)
@head = external global %node
; CHECK: @slot = global ptr getelementptr ({ [2 x ptr] }, ptr null, i32 0, i32 0, i32 1)
@slot = global i8** getelementptr ({ [2 x i8*] }, { [2 x i8*] }* null, i32 0, inrange i32 0, i32 1)

; CHECK: define ptr @f(ptr byval(%node) align 8 %n, i8 signext %c) {
; CHECK:   %raw = bitcast ptr %n to ptr
; CHECK:   call void @g(ptr %raw, i1 zeroext true)
; CHECK:   ret ptr null
define void ()* @f(%node* noundef byval(%node) align 8 %n, i8 signext %c) #0 {
  %raw = bitcast %node* %n to i8*
  call void bitcast (void (...)* @g to void (i8*, i1)*)(i8* %raw, i1 zeroext true)
  ret void ()* null
}

; CHECK: declare void @g(...)
declare void @g(...)

attributes #0 = { nounwind "frame-pointer"="all" }
