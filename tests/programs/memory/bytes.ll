; Freeze and thaw are exact to the byte, for concrete and for abstract values.
; RUN: run --entry overwrite
; VERDICT: safe
; RUN: run --entry unaligned
; VERDICT: safe
; RUN: run --entry union
; VERDICT: safe
; RUN: run --entry concrete
; VERDICT: safe
; RUN: run --entry pointer_in_bytes
; VERDICT: safe
@buffer = global [200 x i8] zeroinitializer
@target = global i32 0

define void @expect(ptr %place, i64 %expected) {
  %found = load i64, ptr %place, align 1
  %same = icmp eq i64 %found, %expected
  call void @check(i1 %same)
  ret void
}

; A concrete byte and half of another value land inside a frozen one.
define void @overwrite(i64 %x, i16 %y) {
  store i64 %x, ptr @buffer
  store i8 171, ptr getelementptr (i8, ptr @buffer, i64 1)
  store i16 %y, ptr getelementptr (i8, ptr @buffer, i64 7), align 1
  %kept = and i64 %x, u0x00FFFFFFFFFF00FF
  %wide = zext i16 %y to i64
  %top = shl i64 %wide, 56
  %both = or i64 %kept, %top
  %expected = or i64 %both, u0xAB00
  call void @expect(ptr @buffer, i64 %expected)
  %rest = lshr i64 %wide, 8
  call void @expect(ptr getelementptr (i8, ptr @buffer, i64 8), i64 %rest)
  ret void
}

; At every offset, a read that straddles two copies of a value gives a rotation of it.
define void @unaligned(i64 %x) {
start:
  %low = lshr i64 %x, 24
  %high = shl i64 %x, 40
  %rotated = or i64 %low, %high
  br label %loop
loop:
  %offset = phi i64 [0, %start], [%next, %loop]
  %first = getelementptr i8, ptr @buffer, i64 %offset
  %second = getelementptr i8, ptr %first, i64 8
  %between = getelementptr i8, ptr %first, i64 3
  store i64 %x, ptr %first, align 1
  store i64 %x, ptr %second, align 1
  call void @expect(ptr %between, i64 %rotated)
  %next = add i64 %offset, 1
  %goes_on = icmp ule i64 %next, 184
  br i1 %goes_on, label %loop, label %end
end:
  ret void
}

; A double, read as an integer and as its upper half.
define void @union(double %x) {
  %cell = alloca { double }
  store double %x, ptr %cell
  %bits = bitcast double %x to i64
  call void @expect(ptr %cell, i64 %bits)
  %upper = getelementptr i32, ptr %cell, i64 1
  %half = load i32, ptr %upper
  %is_negative = icmp slt i32 %half, 0
  %has_sign = icmp slt i64 %bits, 0
  %same = icmp eq i1 %is_negative, %has_sign
  call void @check(i1 %same)
  ret void
}

define void @concrete() {
  call void @overwrite(i64 u0x0102030405060708, i16 4660)
  call void @unaligned(i64 u0x0102030405060708)
  call void @union(double -1.5)
  ret void
}

; A pointer still works after it has been copied a byte at a time.
define void @pointer_in_bytes(i32 %x) {
start:
  %original = alloca ptr
  %copy = alloca ptr
  store ptr @target, ptr %original
  br label %loop
loop:
  %offset = phi i64 [0, %start], [%next, %loop]
  %from = getelementptr i8, ptr %original, i64 %offset
  %to = getelementptr i8, ptr %copy, i64 %offset
  %byte = load i8, ptr %from
  store i8 %byte, ptr %to
  %next = add i64 %offset, 1
  %goes_on = icmp ult i64 %next, 8
  br i1 %goes_on, label %loop, label %end
end:
  %pointer = load ptr, ptr %copy
  store i32 %x, ptr %pointer
  %found = load i32, ptr @target
  %same = icmp eq i32 %found, %x
  call void @check(i1 %same)
  ret void
}

define void @check(i1 %holds) {
  br i1 %holds, label %pass, label %fail
pass:
  ret void
fail:
  call void @reach_error()
  unreachable
}

declare void @reach_error()
