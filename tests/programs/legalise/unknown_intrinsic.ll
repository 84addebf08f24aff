; An unknown intrinsic loses only the paths that reach it.
; RUN: run --entry reached
; VERDICT: unknown
; CHECK: llvm.novel.i32
; RUN: run --entry avoided
; VERDICT: safe

declare i32 @llvm.novel.i32(i32)

define i32 @reached(i32 %x) {
  %odd = trunc i32 %x to i1
  br i1 %odd, label %call, label %done
call:
  %result = call i32 @llvm.novel.i32(i32 %x)
  ret i32 %result
done:
  ret i32 0
}

define i32 @avoided(i32 %x) {
  %even = shl i32 %x, 1
  %result = call i32 @reached(i32 %even)
  ret i32 %result
}
