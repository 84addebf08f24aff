; ModuleID = 'first_bug.c'
source_filename = "first_bug.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [7 x i8] c"guests\00", align 1, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @share(i32 noundef %total, i32 noundef %people) #0 !dbg !16 {
entry:
  %total.addr = alloca i32, align 4
  %people.addr = alloca i32, align 4
  store i32 %total, ptr %total.addr, align 4
    #dbg_declare(ptr %total.addr, !21, !DIExpression(), !22)
  store i32 %people, ptr %people.addr, align 4
    #dbg_declare(ptr %people.addr, !23, !DIExpression(), !24)
  %0 = load i32, ptr %total.addr, align 4, !dbg !25
  %1 = load i32, ptr %people.addr, align 4, !dbg !26
  %div = sdiv i32 %0, %1, !dbg !27
  ret i32 %div, !dbg !28
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !29 {
entry:
  %retval = alloca i32, align 4
  %guests = alloca i32, align 4
  %people = alloca i32, align 4
  store i32 0, ptr %retval, align 4
    #dbg_declare(ptr %guests, !32, !DIExpression(), !33)
  %call = call i32 @symjit_int(ptr noundef @.str), !dbg !34
  store i32 %call, ptr %guests, align 4, !dbg !33
  %0 = load i32, ptr %guests, align 4, !dbg !35
  %cmp = icmp slt i32 %0, 1, !dbg !37
  br i1 %cmp, label %if.then, label %lor.lhs.false, !dbg !38

lor.lhs.false:                                    ; preds = %entry
  %1 = load i32, ptr %guests, align 4, !dbg !39
  %cmp1 = icmp sgt i32 %1, 100000, !dbg !40
  br i1 %cmp1, label %if.then, label %if.end, !dbg !41

if.then:                                          ; preds = %lor.lhs.false, %entry
  store i32 0, ptr %retval, align 4, !dbg !42
  br label %return, !dbg !42

if.end:                                           ; preds = %lor.lhs.false
    #dbg_declare(ptr %people, !43, !DIExpression(), !44)
  %2 = load i32, ptr %guests, align 4, !dbg !45
  %mul = mul nsw i32 3, %2, !dbg !46
  %sub = sub nsw i32 %mul, 2022, !dbg !47
  store i32 %sub, ptr %people, align 4, !dbg !44
  %3 = load i32, ptr %people, align 4, !dbg !48
  %call2 = call i32 @share(i32 noundef 1000, i32 noundef %3), !dbg !49
  %cmp3 = icmp sgt i32 %call2, 10, !dbg !50
  %conv = zext i1 %cmp3 to i32, !dbg !50
  store i32 %conv, ptr %retval, align 4, !dbg !51
  br label %return, !dbg !51

return:                                           ; preds = %if.end, %if.then
  %4 = load i32, ptr %retval, align 4, !dbg !52
  ret i32 %4, !dbg !52
}

declare i32 @symjit_int(ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }

!llvm.dbg.cu = !{!7}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 9, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "first_bug.c", directory: ".")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 56, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 7)
!7 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !8, splitDebugInlining: false, nameTableKind: None)
!8 = !{!0}
!9 = !{i32 7, !"Dwarf Version", i32 4}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = distinct !DISubprogram(name: "share", scope: !2, file: !2, line: 4, type: !17, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !7, retainedNodes: !20)
!17 = !DISubroutineType(types: !18)
!18 = !{!19, !19, !19}
!19 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!20 = !{}
!21 = !DILocalVariable(name: "total", arg: 1, scope: !16, file: !2, line: 4, type: !19)
!22 = !DILocation(line: 4, column: 15, scope: !16)
!23 = !DILocalVariable(name: "people", arg: 2, scope: !16, file: !2, line: 4, type: !19)
!24 = !DILocation(line: 4, column: 26, scope: !16)
!25 = !DILocation(line: 5, column: 12, scope: !16)
!26 = !DILocation(line: 5, column: 20, scope: !16)
!27 = !DILocation(line: 5, column: 18, scope: !16)
!28 = !DILocation(line: 5, column: 5, scope: !16)
!29 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 8, type: !30, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !7, retainedNodes: !20)
!30 = !DISubroutineType(types: !31)
!31 = !{!19}
!32 = !DILocalVariable(name: "guests", scope: !29, file: !2, line: 9, type: !19)
!33 = !DILocation(line: 9, column: 9, scope: !29)
!34 = !DILocation(line: 9, column: 18, scope: !29)
!35 = !DILocation(line: 10, column: 9, scope: !36)
!36 = distinct !DILexicalBlock(scope: !29, file: !2, line: 10, column: 9)
!37 = !DILocation(line: 10, column: 16, scope: !36)
!38 = !DILocation(line: 10, column: 20, scope: !36)
!39 = !DILocation(line: 10, column: 23, scope: !36)
!40 = !DILocation(line: 10, column: 30, scope: !36)
!41 = !DILocation(line: 10, column: 9, scope: !29)
!42 = !DILocation(line: 11, column: 9, scope: !36)
!43 = !DILocalVariable(name: "people", scope: !29, file: !2, line: 12, type: !19)
!44 = !DILocation(line: 12, column: 9, scope: !29)
!45 = !DILocation(line: 12, column: 22, scope: !29)
!46 = !DILocation(line: 12, column: 20, scope: !29)
!47 = !DILocation(line: 12, column: 29, scope: !29)
!48 = !DILocation(line: 13, column: 24, scope: !29)
!49 = !DILocation(line: 13, column: 12, scope: !29)
!50 = !DILocation(line: 13, column: 32, scope: !29)
!51 = !DILocation(line: 13, column: 5, scope: !29)
!52 = !DILocation(line: 14, column: 1, scope: !29)
