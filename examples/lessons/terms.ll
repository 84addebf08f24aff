; ModuleID = 'terms.c'
source_filename = "terms.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [2 x i8] c"a\00", align 1, !dbg !0
@.str.1 = private unnamed_addr constant [2 x i8] c"b\00", align 1, !dbg !7
@.str.2 = private unnamed_addr constant [19 x i8] c"b would be over 99\00", align 1, !dbg !9
@.str.3 = private unnamed_addr constant [17 x i8] c"the lock is open\00", align 1, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !28 {
entry:
  %retval = alloca i32, align 4
  %a = alloca i32, align 4
  %b = alloca i32, align 4
  %sum = alloca i32, align 4
  store i32 0, ptr %retval, align 4
    #dbg_declare(ptr %a, !33, !DIExpression(), !35)
  %call = call i32 @symjit_uint(ptr noundef @.str), !dbg !36
  store i32 %call, ptr %a, align 4, !dbg !35
    #dbg_declare(ptr %b, !37, !DIExpression(), !38)
  %call1 = call i32 @symjit_uint(ptr noundef @.str.1), !dbg !39
  store i32 %call1, ptr %b, align 4, !dbg !38
  %0 = load i32, ptr %a, align 4, !dbg !40
  %cmp = icmp ugt i32 %0, 99, !dbg !42
  br i1 %cmp, label %if.then, label %lor.lhs.false, !dbg !43

lor.lhs.false:                                    ; preds = %entry
  %1 = load i32, ptr %b, align 4, !dbg !44
  %cmp2 = icmp ugt i32 %1, 99, !dbg !45
  br i1 %cmp2, label %if.then, label %if.end, !dbg !46

if.then:                                          ; preds = %lor.lhs.false, %entry
  store i32 0, ptr %retval, align 4, !dbg !47
  br label %return, !dbg !47

if.end:                                           ; preds = %lor.lhs.false
    #dbg_declare(ptr %sum, !48, !DIExpression(), !49)
  %2 = load i32, ptr %a, align 4, !dbg !50
  %3 = load i32, ptr %b, align 4, !dbg !51
  %add = add i32 %2, %3, !dbg !52
  store i32 %add, ptr %sum, align 4, !dbg !49
  %4 = load i32, ptr %sum, align 4, !dbg !53
  %cmp3 = icmp eq i32 %4, 150, !dbg !55
  br i1 %cmp3, label %if.then4, label %if.end11, !dbg !56

if.then4:                                         ; preds = %if.end
  %5 = load i32, ptr %a, align 4, !dbg !57
  %cmp5 = icmp ult i32 %5, 50, !dbg !60
  br i1 %cmp5, label %if.then6, label %if.end7, !dbg !61

if.then6:                                         ; preds = %if.then4
  call void @symjit_fail(ptr noundef @.str.2) #3, !dbg !62
  unreachable, !dbg !62

if.end7:                                          ; preds = %if.then4
  %6 = load i32, ptr %a, align 4, !dbg !63
  %7 = load i32, ptr %b, align 4, !dbg !65
  %sub = sub i32 %6, %7, !dbg !66
  %cmp8 = icmp eq i32 %sub, 24, !dbg !67
  br i1 %cmp8, label %if.then9, label %if.end10, !dbg !68

if.then9:                                         ; preds = %if.end7
  call void @symjit_fail(ptr noundef @.str.3) #3, !dbg !69
  unreachable, !dbg !69

if.end10:                                         ; preds = %if.end7
  br label %if.end11, !dbg !70

if.end11:                                         ; preds = %if.end10, %if.end
  store i32 0, ptr %retval, align 4, !dbg !71
  br label %return, !dbg !71

return:                                           ; preds = %if.end11, %if.then
  %8 = load i32, ptr %retval, align 4, !dbg !72
  ret i32 %8, !dbg !72
}

declare i32 @symjit_uint(ptr noundef) #1

; Function Attrs: noreturn
declare void @symjit_fail(ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { noreturn }

!llvm.dbg.cu = !{!19}
!llvm.module.flags = !{!21, !22, !23, !24, !25, !26, !27}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 5, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "terms.c", directory: ".")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 16, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 2)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(scope: null, file: !2, line: 6, type: !3, isLocal: true, isDefinition: true)
!9 = !DIGlobalVariableExpression(var: !10, expr: !DIExpression())
!10 = distinct !DIGlobalVariable(scope: null, file: !2, line: 12, type: !11, isLocal: true, isDefinition: true)
!11 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 152, elements: !12)
!12 = !{!13}
!13 = !DISubrange(count: 19)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(scope: null, file: !2, line: 14, type: !16, isLocal: true, isDefinition: true)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 136, elements: !17)
!17 = !{!18}
!18 = !DISubrange(count: 17)
!19 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !20, splitDebugInlining: false, nameTableKind: None)
!20 = !{!0, !7, !9, !14}
!21 = !{i32 7, !"Dwarf Version", i32 4}
!22 = !{i32 2, !"Debug Info Version", i32 3}
!23 = !{i32 1, !"wchar_size", i32 4}
!24 = !{i32 8, !"PIC Level", i32 2}
!25 = !{i32 7, !"PIE Level", i32 2}
!26 = !{i32 7, !"uwtable", i32 2}
!27 = !{i32 7, !"frame-pointer", i32 2}
!28 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 4, type: !29, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !19, retainedNodes: !32)
!29 = !DISubroutineType(types: !30)
!30 = !{!31}
!31 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!32 = !{}
!33 = !DILocalVariable(name: "a", scope: !28, file: !2, line: 5, type: !34)
!34 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!35 = !DILocation(line: 5, column: 14, scope: !28)
!36 = !DILocation(line: 5, column: 18, scope: !28)
!37 = !DILocalVariable(name: "b", scope: !28, file: !2, line: 6, type: !34)
!38 = !DILocation(line: 6, column: 14, scope: !28)
!39 = !DILocation(line: 6, column: 18, scope: !28)
!40 = !DILocation(line: 7, column: 9, scope: !41)
!41 = distinct !DILexicalBlock(scope: !28, file: !2, line: 7, column: 9)
!42 = !DILocation(line: 7, column: 11, scope: !41)
!43 = !DILocation(line: 7, column: 16, scope: !41)
!44 = !DILocation(line: 7, column: 19, scope: !41)
!45 = !DILocation(line: 7, column: 21, scope: !41)
!46 = !DILocation(line: 7, column: 9, scope: !28)
!47 = !DILocation(line: 8, column: 9, scope: !41)
!48 = !DILocalVariable(name: "sum", scope: !28, file: !2, line: 9, type: !34)
!49 = !DILocation(line: 9, column: 14, scope: !28)
!50 = !DILocation(line: 9, column: 20, scope: !28)
!51 = !DILocation(line: 9, column: 24, scope: !28)
!52 = !DILocation(line: 9, column: 22, scope: !28)
!53 = !DILocation(line: 10, column: 9, scope: !54)
!54 = distinct !DILexicalBlock(scope: !28, file: !2, line: 10, column: 9)
!55 = !DILocation(line: 10, column: 13, scope: !54)
!56 = !DILocation(line: 10, column: 9, scope: !28)
!57 = !DILocation(line: 11, column: 13, scope: !58)
!58 = distinct !DILexicalBlock(scope: !59, file: !2, line: 11, column: 13)
!59 = distinct !DILexicalBlock(scope: !54, file: !2, line: 10, column: 21)
!60 = !DILocation(line: 11, column: 15, scope: !58)
!61 = !DILocation(line: 11, column: 13, scope: !59)
!62 = !DILocation(line: 12, column: 13, scope: !58)
!63 = !DILocation(line: 13, column: 13, scope: !64)
!64 = distinct !DILexicalBlock(scope: !59, file: !2, line: 13, column: 13)
!65 = !DILocation(line: 13, column: 17, scope: !64)
!66 = !DILocation(line: 13, column: 15, scope: !64)
!67 = !DILocation(line: 13, column: 19, scope: !64)
!68 = !DILocation(line: 13, column: 13, scope: !59)
!69 = !DILocation(line: 14, column: 13, scope: !64)
!70 = !DILocation(line: 15, column: 5, scope: !59)
!71 = !DILocation(line: 16, column: 5, scope: !28)
!72 = !DILocation(line: 17, column: 1, scope: !28)
