; Metadata that refers to itself is left out.

; CHECK: %a = add i32 %n, 1, !dbg !4
; CHECK: !4 = !DILocation(line: 7, column: 0, scope: !3)
; CHECK: !DILocalVariable(name: "n"
; NOT: line: 8
define i32 @f(i32 %n) {
    #dbg_value(i32 %n, !4, !DIExpression(), !1)
  %a = add i32 %n, 1, !dbg !1
  ret i32 %a, !dbg !2
}

!0 = !DISubprogram(name: "f")
!1 = !DILocation(line: 7, scope: !0, inlinedAt: !1)
!2 = !DILocation(line: 8, scope: !3)
!3 = !DILexicalBlock(scope: !3)
!4 = !DILocalVariable(name: "n", type: !5)
!5 = !DIDerivedType(tag: DW_TAG_typedef, baseType: !5)
