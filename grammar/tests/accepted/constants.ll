; What each literal means. It is printed in one canonical form.

; CHECK: @wrapped = global i8 44
@wrapped = global i8 300
; CHECK: @high = global i64 -1
@high = global i64 18446744073709551615
; CHECK: @odd = global i3 -4
@odd = global i3 4
; CHECK: @wide = global i128 -170141183460469231731687303715884105728
@wide = global i128 170141183460469231731687303715884105728
; CHECK: @hex = global [2 x i65] [i65 255, i65 -1]
@hex = global [2 x i65] [i65 u0xFF, i65 s0xFF]
; CHECK: @widest = global i8388608 -2
@widest = global i8388608 -2
; CHECK: @zeros = global { i1, double, ptr, [2 x i8] } { i1 false, double 0.0, ptr null, [2 x i8] zeroinitializer }
@zeros = global { i1, double, ptr, [2 x i8] } { i1 0, double zeroinitializer, ptr zeroinitializer, [2 x i8] zeroinitializer }
; CHECK: @text = constant [8 x i8] c"\22\5C\5Cz\C3\A9;\00"
@text = constant [8 x i8] c"\22\\\zé;\00"
; CHECK: @packed = global <{ i8, {} }> <{ i8 undef, {} poison }>
@packed = global <{ i8, {} }> <{ i8 undef, {} poison }>
; CHECK: @splat = global <3 x i16> <i16 7, i16 7, i16 7>
@splat = global <3 x i16> splat (i16 7)

; CHECK: [float 0.10000000149011612, float 0.10000000149011612, float -0.0, float 0x7FF0000020000000]
@floats = global [4 x float] [float 0.1, float 0x3FB99999A0000000, float -0.0, float 0x7FF0000020000000]
; CHECK: [double 12.0, double 1.0, double 0xFFF0000000000000, double 0x7FF8000000000005, double 0x7FF0000000000001]
@doubles = global [5 x double] [double 0x1.8p3, double f0x3FF0000000000000, double -inf, double +nan(0x5), double +snan(0x1)]
; CHECK: { half 0xH3C00, bfloat 0xR3F80, half 0xH7E00 }
@small = global { half, bfloat, half } { half 1.0, bfloat 0x3FF0000000000000, half +qnan }
; CHECK: [x86_fp80 0xKC000A000000000000000, x86_fp80 0xKC000A000000000000000]
@long = global [2 x x86_fp80] [x86_fp80 0xKC000A000000000000000, x86_fp80 -2.5]
; CHECK: [fp128 0xL00000000000000003FFF000000000000, fp128 0xL00000000000000003FFF000000000000]
@quad = global [2 x fp128] [fp128 0xL00000000000000003FFF000000000000, fp128 1.0]

; CHECK: @inner = global ptr getelementptr inbounds (i8, ptr @text, i64 2)
@inner = global ptr getelementptr inbounds nuw inrange(-2, 6) (i8, ptr @text, i64 2)
; CHECK: @gap = global i64 sub nsw (i64 ptrtoint (ptr @text to i64), i64 ptrtoint (ptr @later to i64))
@gap = global i64 sub nsw(i64 ptrtoaddr (ptr @text to i64), i64 ptrtoint (ptr @later to i64))
; CHECK: @later = private thread_local global i32 0, section ".data", align 16
@later = private thread_local(initialexec) unnamed_addr global i32 0, section ".data", align 16
; CHECK: @"a name\01" = weak alias i8, ptr getelementptr (i8, ptr @text, i64 1)
@"a name\01" = weak alias i8, getelementptr (i8, ptr @text, i64 1)
; CHECK: @unnamed.0_ = private global ptr @unnamed.0
@0 = global ptr @unnamed.0
; CHECK: @unnamed.0 = extern_weak global i8
@unnamed.0 = extern_weak global i8
