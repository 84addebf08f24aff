; ModuleID = 'terms.c'
source_filename = "terms.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [2 x i8] c"a\00", align 1, !dbg !0
@.str.1 = private unnamed_addr constant [2 x i8] c"b\00", align 1, !dbg !7
@.str.2 = private unnamed_addr constant [13 x i8] c"b is over 99\00", align 1, !dbg !9
@.str.3 = private unnamed_addr constant [15 x i8] c"the lock opens\00", align 1, !dbg !14

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !28 {
entry:
  %retval = alloca i32, align 4
  %a = alloca i32, align 4
  %b = alloca i32, align 4
  %sum = alloca i32, align 4
  store i32 0, ptr %retval, align 4
    #dbg_declare(ptr %a, !33, !DIExpression(), !34)
  %call = call i32 @symjit_int(ptr noundef @.str), !dbg !35
  %call1 = call i32 @symjit_within(i32 noundef %call, i32 noundef 0, i32 noundef 100), !dbg !35
  store i32 %call1, ptr %a, align 4, !dbg !34
    #dbg_declare(ptr %b, !36, !DIExpression(), !37)
  %call2 = call i32 @symjit_int(ptr noundef @.str.1), !dbg !38
  %call3 = call i32 @symjit_within(i32 noundef %call2, i32 noundef 0, i32 noundef 100), !dbg !38
  store i32 %call3, ptr %b, align 4, !dbg !37
    #dbg_declare(ptr %sum, !39, !DIExpression(), !40)
  %0 = load i32, ptr %a, align 4, !dbg !41
  %1 = load i32, ptr %b, align 4, !dbg !42
  %add = add nsw i32 %0, %1, !dbg !43
  store i32 %add, ptr %sum, align 4, !dbg !40
  %2 = load i32, ptr %sum, align 4, !dbg !44
  %cmp = icmp eq i32 %2, 150, !dbg !46
  br i1 %cmp, label %if.then, label %if.end9, !dbg !47

if.then:                                          ; preds = %entry
  %3 = load i32, ptr %a, align 4, !dbg !48
  %cmp4 = icmp slt i32 %3, 50, !dbg !51
  br i1 %cmp4, label %if.then5, label %if.end, !dbg !52

if.then5:                                         ; preds = %if.then
  call void @symjit_fail(ptr noundef @.str.2) #3, !dbg !53
  unreachable, !dbg !53

if.end:                                           ; preds = %if.then
  %4 = load i32, ptr %a, align 4, !dbg !54
  %5 = load i32, ptr %b, align 4, !dbg !56
  %sub = sub nsw i32 %4, %5, !dbg !57
  %cmp6 = icmp eq i32 %sub, 24, !dbg !58
  br i1 %cmp6, label %if.then7, label %if.end8, !dbg !59

if.then7:                                         ; preds = %if.end
  call void @symjit_fail(ptr noundef @.str.3) #3, !dbg !60
  unreachable, !dbg !60

if.end8:                                          ; preds = %if.end
  br label %if.end9, !dbg !61

if.end9:                                          ; preds = %if.end8, %entry
  ret i32 0, !dbg !62
}

declare i32 @symjit_within(i32 noundef, i32 noundef, i32 noundef) #1

declare i32 @symjit_int(ptr noundef) #1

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
!10 = distinct !DIGlobalVariable(scope: null, file: !2, line: 10, type: !11, isLocal: true, isDefinition: true)
!11 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 104, elements: !12)
!12 = !{!13}
!13 = !DISubrange(count: 13)
!14 = !DIGlobalVariableExpression(var: !15, expr: !DIExpression())
!15 = distinct !DIGlobalVariable(scope: null, file: !2, line: 12, type: !16, isLocal: true, isDefinition: true)
!16 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 120, elements: !17)
!17 = !{!18}
!18 = !DISubrange(count: 15)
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
!33 = !DILocalVariable(name: "a", scope: !28, file: !2, line: 5, type: !31)
!34 = !DILocation(line: 5, column: 9, scope: !28)
!35 = !DILocation(line: 5, column: 13, scope: !28)
!36 = !DILocalVariable(name: "b", scope: !28, file: !2, line: 6, type: !31)
!37 = !DILocation(line: 6, column: 9, scope: !28)
!38 = !DILocation(line: 6, column: 13, scope: !28)
!39 = !DILocalVariable(name: "sum", scope: !28, file: !2, line: 7, type: !31)
!40 = !DILocation(line: 7, column: 9, scope: !28)
!41 = !DILocation(line: 7, column: 15, scope: !28)
!42 = !DILocation(line: 7, column: 19, scope: !28)
!43 = !DILocation(line: 7, column: 17, scope: !28)
!44 = !DILocation(line: 8, column: 9, scope: !45)
!45 = distinct !DILexicalBlock(scope: !28, file: !2, line: 8, column: 9)
!46 = !DILocation(line: 8, column: 13, scope: !45)
!47 = !DILocation(line: 8, column: 9, scope: !28)
!48 = !DILocation(line: 9, column: 13, scope: !49)
!49 = distinct !DILexicalBlock(scope: !50, file: !2, line: 9, column: 13)
!50 = distinct !DILexicalBlock(scope: !45, file: !2, line: 8, column: 21)
!51 = !DILocation(line: 9, column: 15, scope: !49)
!52 = !DILocation(line: 9, column: 13, scope: !50)
!53 = !DILocation(line: 10, column: 13, scope: !49)
!54 = !DILocation(line: 11, column: 13, scope: !55)
!55 = distinct !DILexicalBlock(scope: !50, file: !2, line: 11, column: 13)
!56 = !DILocation(line: 11, column: 17, scope: !55)
!57 = !DILocation(line: 11, column: 15, scope: !55)
!58 = !DILocation(line: 11, column: 19, scope: !55)
!59 = !DILocation(line: 11, column: 13, scope: !50)
!60 = !DILocation(line: 12, column: 13, scope: !55)
!61 = !DILocation(line: 13, column: 5, scope: !50)
!62 = !DILocation(line: 14, column: 5, scope: !28)
