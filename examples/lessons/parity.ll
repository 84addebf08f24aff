; ModuleID = 'parity.c'
source_filename = "parity.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [6 x i8] c"again\00", align 1, !dbg !0
@.str.1 = private unnamed_addr constant [7 x i8] c"n != 0\00", align 1, !dbg !7

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !21 {
entry:
  %retval = alloca i32, align 4
  %n = alloca i32, align 4
  store i32 0, ptr %retval, align 4
    #dbg_declare(ptr %n, !26, !DIExpression(), !28)
  store i32 1, ptr %n, align 4, !dbg !28
  br label %while.cond, !dbg !29

while.cond:                                       ; preds = %while.body, %entry
  %call = call zeroext i1 @symjit_bool(ptr noundef @.str), !dbg !30
  br i1 %call, label %while.body, label %while.end, !dbg !29

while.body:                                       ; preds = %while.cond
  %0 = load i32, ptr %n, align 4, !dbg !31
  %add = add i32 %0, 2, !dbg !31
  store i32 %add, ptr %n, align 4, !dbg !31
  br label %while.cond, !dbg !29, !llvm.loop !32

while.end:                                        ; preds = %while.cond
  %1 = load i32, ptr %n, align 4, !dbg !35
  %cmp = icmp ne i32 %1, 0, !dbg !35
  br i1 %cmp, label %cond.true, label %cond.false, !dbg !35

cond.true:                                        ; preds = %while.end
  br label %cond.end, !dbg !35

cond.false:                                       ; preds = %while.end
  call void @symjit_fail(ptr noundef @.str.1) #3, !dbg !35
  unreachable, !dbg !35

2:                                                ; No predecessors!
  br label %cond.end, !dbg !35

cond.end:                                         ; preds = %2, %cond.true
  ret i32 0, !dbg !36
}

declare zeroext i1 @symjit_bool(ptr noundef) #1

; Function Attrs: noreturn
declare void @symjit_fail(ptr noundef) #2

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { noreturn }

!llvm.dbg.cu = !{!12}
!llvm.module.flags = !{!14, !15, !16, !17, !18, !19, !20}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 6, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "parity.c", directory: ".")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 48, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 6)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(scope: null, file: !2, line: 8, type: !9, isLocal: true, isDefinition: true)
!9 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 56, elements: !10)
!10 = !{!11}
!11 = !DISubrange(count: 7)
!12 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !13, splitDebugInlining: false, nameTableKind: None)
!13 = !{!0, !7}
!14 = !{i32 7, !"Dwarf Version", i32 4}
!15 = !{i32 2, !"Debug Info Version", i32 3}
!16 = !{i32 1, !"wchar_size", i32 4}
!17 = !{i32 8, !"PIC Level", i32 2}
!18 = !{i32 7, !"PIE Level", i32 2}
!19 = !{i32 7, !"uwtable", i32 2}
!20 = !{i32 7, !"frame-pointer", i32 2}
!21 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 4, type: !22, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !12, retainedNodes: !25)
!22 = !DISubroutineType(types: !23)
!23 = !{!24}
!24 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!25 = !{}
!26 = !DILocalVariable(name: "n", scope: !21, file: !2, line: 5, type: !27)
!27 = !DIBasicType(name: "unsigned int", size: 32, encoding: DW_ATE_unsigned)
!28 = !DILocation(line: 5, column: 14, scope: !21)
!29 = !DILocation(line: 6, column: 5, scope: !21)
!30 = !DILocation(line: 6, column: 12, scope: !21)
!31 = !DILocation(line: 7, column: 11, scope: !21)
!32 = distinct !{!32, !29, !33, !34}
!33 = !DILocation(line: 7, column: 14, scope: !21)
!34 = !{!"llvm.loop.mustprogress"}
!35 = !DILocation(line: 8, column: 5, scope: !21)
!36 = !DILocation(line: 9, column: 5, scope: !21)
