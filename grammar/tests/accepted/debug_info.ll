; Places and variable names are kept, from records and from intrinsics alike.
; NOT: "piece"
; NOT: "pointer"

; CHECK: define i32 @f(i32 %n) !dbg !3 {
; CHECK:   %slot = alloca [2 x i8]
; CHECK:   %a = add i32 %n, 1, !dbg !4
; CHECK:   %b = add i32 %a, 1, !dbg !7
; CHECK:   %c = call i32 @f(i32 %b), !dbg !8
; CHECK:   %d = add i32 %c, 1, !dbg !9
; CHECK:   call void @llvm.dbg.value(metadata i32 %n, metadata !11,
; CHECK:   call void @llvm.dbg.declare(metadata ptr %slot, metadata !13,
define i32 @f(i32 %n) !dbg !1 {
    #dbg_value(i32 %n, !10, !DIExpression(), !5)
  %slot = alloca [2 x i8]
    #dbg_value(ptr %slot, !12, !DIExpression(), !5)
  call void @llvm.dbg.declare(metadata ptr %slot, metadata !11, metadata !DIExpression()), !dbg !5
  %a = add i32 %n, 1, !dbg !5
    #dbg_value(i32 %a, !13, !DIExpression(DW_OP_LLVM_fragment, 0, 32), !5)
  %b = add i32 %a, 1, !dbg !6
  %c = call i32 @f(i32 %b), !dbg !999
  %d = add i32 %c, 1, !dbg !DILocation(line: 30, column: 1, scope: !2)
  ret i32 %d, !dbg !4000000000
}

declare void @llvm.dbg.declare(metadata, metadata, metadata)

; CHECK: !0 = !DIFile(filename: "main, (1).c", directory: "/src")
; CHECK: !3 = distinct !DISubprogram(name: "f", file: !0, line: 2,
; CHECK: !4 = !DILocation(line: 3, column: 9, scope: !3)
; CHECK: !5 = !DIFile(filename: "util.h", directory: "")
; CHECK: !6 = distinct !DISubprogram(name: "g", file: !5,
; CHECK: !7 = !DILocation(line: 20, column: 4, scope: !6, inlinedAt: !4)
; CHECK: !8 = !DILocation(line: 0, column: 0, scope: !3)
; A place in another function is printed as inlined.
; CHECK: !9 = !DILocation(line: 30, column: 1, scope: !6, inlinedAt: !8)
; CHECK: DW_ATE_signed)
; CHECK: !DILocalVariable(name: "count", scope: !3,
; CHECK: DW_ATE_unsigned)
; CHECK: !DILocalVariable(name: "bytes", scope: !3,
; CHECK: !DILexicalBlockFile(scope: !3, file: !5,
!0 = !DIFile(filename: "main, (1).c", directory: "/src")
!1 = distinct !DISubprogram(name: "f", scope: !0, file: !0, line: 2)
!2 = distinct !DISubprogram(name: "g", file: !3, line: 19)
!3 = !DIFile(filename: "util.h", directory: "")
!4 = distinct !DILexicalBlock(scope: !1, file: !0, line: 3)
!5 = !DILocation(line: 3, column: 9, scope: !4)
!6 = !DILocation(line: 20, column: 4, scope: !2, inlinedAt: !5)
!4000000000 = !DILocation(line: 5, scope: !DILexicalBlockFile(scope: !4, file: !3))
!10 = !DILocalVariable(name: "count", arg: 1, scope: !1, type: !20)
!11 = !DILocalVariable(name: "bytes", scope: !1, type: !22)
!12 = !DILocalVariable(name: "pointer", scope: !1)
!13 = !DILocalVariable(name: "piece", scope: !1)
!20 = !DIDerivedType(tag: DW_TAG_typedef, name: "number", baseType: !21)
!21 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!22 = !DICompositeType(tag: DW_TAG_array_type, baseType: !23, elements: !{})
!23 = !DIBasicType(name: "unsigned char", size: 8, encoding: DW_ATE_unsigned_char)
