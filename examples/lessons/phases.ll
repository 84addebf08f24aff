; ModuleID = 'phases.c'
source_filename = "phases.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [2 x i8] c"x\00", align 1, !dbg !0
@.str.1 = private unnamed_addr constant [15 x i8] c"x - 1 >= limit\00", align 1, !dbg !7

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @square(i32 noundef %n) #0 !dbg !21 {
entry:
  %n.addr = alloca i32, align 4
  store i32 %n, ptr %n.addr, align 4
    #dbg_declare(ptr %n.addr, !26, !DIExpression(), !27)
  %0 = load i32, ptr %n.addr, align 4, !dbg !28
  %1 = load i32, ptr %n.addr, align 4, !dbg !29
  %mul = mul nsw i32 %0, %1, !dbg !30
  ret i32 %mul, !dbg !31
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !32 {
entry:
  %retval = alloca i32, align 4
  %limit = alloca i32, align 4
  %x = alloca i32, align 4
  store i32 0, ptr %retval, align 4
    #dbg_declare(ptr %limit, !35, !DIExpression(), !36)
  %call = call i32 @square(i32 noundef 12), !dbg !37
  store i32 %call, ptr %limit, align 4, !dbg !36
    #dbg_declare(ptr %x, !38, !DIExpression(), !39)
  %call1 = call i32 @symjit_int(ptr noundef @.str), !dbg !40
  store i32 %call1, ptr %x, align 4, !dbg !39
  %0 = load i32, ptr %x, align 4, !dbg !41
  %1 = load i32, ptr %limit, align 4, !dbg !43
  %cmp = icmp sgt i32 %0, %1, !dbg !44
  br i1 %cmp, label %if.then, label %if.end, !dbg !45

if.then:                                          ; preds = %entry
  %2 = load i32, ptr %x, align 4, !dbg !46
  %sub = sub nsw i32 %2, 1, !dbg !46
  %3 = load i32, ptr %limit, align 4, !dbg !46
  %cmp2 = icmp sge i32 %sub, %3, !dbg !46
  br i1 %cmp2, label %cond.true, label %cond.false, !dbg !46

cond.true:                                        ; preds = %if.then
  br label %cond.end, !dbg !46

cond.false:                                       ; preds = %if.then
  call void @symjit_fail(ptr noundef @.str.1) #3, !dbg !46
  unreachable, !dbg !46

4:                                                ; No predecessors!
  br label %cond.end, !dbg !46

cond.end:                                         ; preds = %4, %cond.true
  br label %if.end, !dbg !46

if.end:                                           ; preds = %cond.end, %entry
  ret i32 0, !dbg !47
}

declare i32 @symjit_int(ptr noundef) #1

; Function Attrs: noreturn
declare void @symjit_fail(ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { noreturn }

!llvm.dbg.cu = !{!12}
!llvm.module.flags = !{!14, !15, !16, !17, !18, !19, !20}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 10, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "phases.c", directory: ".")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 16, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 2)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(scope: null, file: !2, line: 12, type: !9, isLocal: true, isDefinition: true)
!9 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 120, elements: !10)
!10 = !{!11}
!11 = !DISubrange(count: 15)
!12 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !13, splitDebugInlining: false, nameTableKind: None)
!13 = !{!0, !7}
!14 = !{i32 7, !"Dwarf Version", i32 4}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 8, !"PIC Level", i32 2}
!18 = !{i32 7, !"PIE Level", i32 2}
!19 = !{i32 7, !"uwtable", i32 2}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = distinct !DISubprogram(name: "square", scope: !2, file: !2, line: 4, type: !22, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !12, retainedNodes: !25)
!22 = !DISubroutineType(types: !23)
!23 = !{!24, !24}
!24 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!25 = !{}
!26 = !DILocalVariable(name: "n", arg: 1, scope: !21, file: !2, line: 4, type: !24)
!27 = !DILocation(line: 4, column: 16, scope: !21)
!28 = !DILocation(line: 5, column: 12, scope: !21)
!29 = !DILocation(line: 5, column: 16, scope: !21)
!30 = !DILocation(line: 5, column: 14, scope: !21)
!31 = !DILocation(line: 5, column: 5, scope: !21)
!32 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 8, type: !33, scopeLine: 8, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !12, retainedNodes: !25)
!33 = !DISubroutineType(types: !34)
!34 = !{!24}
!35 = !DILocalVariable(name: "limit", scope: !32, file: !2, line: 9, type: !24)
!36 = !DILocation(line: 9, column: 9, scope: !32)
!37 = !DILocation(line: 9, column: 17, scope: !32)
!38 = !DILocalVariable(name: "x", scope: !32, file: !2, line: 10, type: !24)
!39 = !DILocation(line: 10, column: 9, scope: !32)
!40 = !DILocation(line: 10, column: 13, scope: !32)
!41 = !DILocation(line: 11, column: 9, scope: !42)
!42 = distinct !DILexicalBlock(scope: !32, file: !2, line: 11, column: 9)
!43 = !DILocation(line: 11, column: 13, scope: !42)
!44 = !DILocation(line: 11, column: 11, scope: !42)
!45 = !DILocation(line: 11, column: 9, scope: !32)
!46 = !DILocation(line: 12, column: 9, scope: !42)
!47 = !DILocation(line: 13, column: 5, scope: !32)
