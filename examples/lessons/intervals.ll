; ModuleID = 'intervals.c'
source_filename = "intervals.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [13 x i8] c"i == 1000000\00", align 1, !dbg !0

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !16 {
entry:
  %retval = alloca i32, align 4
  %i = alloca i32, align 4
  store i32 0, ptr %retval, align 4
    #dbg_declare(ptr %i, !21, !DIExpression(), !22)
  store i32 0, ptr %i, align 4, !dbg !22
  br label %while.cond, !dbg !23

while.cond:                                       ; preds = %while.body, %entry
  %0 = load i32, ptr %i, align 4, !dbg !24
  %cmp = icmp slt i32 %0, 1000000, !dbg !25
  br i1 %cmp, label %while.body, label %while.end, !dbg !23

while.body:                                       ; preds = %while.cond
  %1 = load i32, ptr %i, align 4, !dbg !26
  %inc = add nsw i32 %1, 1, !dbg !26
  store i32 %inc, ptr %i, align 4, !dbg !26
  br label %while.cond, !dbg !23, !llvm.loop !27

while.end:                                        ; preds = %while.cond
  %2 = load i32, ptr %i, align 4, !dbg !29
  %cmp1 = icmp eq i32 %2, 1000000, !dbg !29
  br i1 %cmp1, label %cond.true, label %cond.false, !dbg !29

cond.true:                                        ; preds = %while.end
  br label %cond.end, !dbg !29

cond.false:                                       ; preds = %while.end
  call void @symjit_fail(ptr noundef @.str) #2, !dbg !29
  unreachable, !dbg !29

3:                                                ; No predecessors!
  br label %cond.end, !dbg !29

cond.end:                                         ; preds = %3, %cond.true
  ret i32 0, !dbg !30
}

; Function Attrs: noreturn
declare void @symjit_fail(ptr noundef) #1

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { noreturn }

!llvm.dbg.cu = !{!7}
!llvm.module.flags = !{!9, !10, !11, !12, !13, !14, !15}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 8, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "intervals.c", directory: ".")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 104, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 13)
!7 = distinct !DICompileUnit(language: DW_LANG_C11, file: !2, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !8, splitDebugInlining: false, nameTableKind: None)
!8 = !{!0}
!9 = !{i32 7, !"Dwarf Version", i32 4}
!10 = !{i32 2, !"Debug Info Version", i32 3}
!11 = !{i32 1, !"wchar_size", i32 4}
!12 = !{i32 8, !"PIC Level", i32 2}
!13 = !{i32 7, !"PIE Level", i32 2}
!14 = !{i32 7, !"uwtable", i32 2}
!15 = !{i32 7, !"frame-pointer", i32 2}
!16 = distinct !DISubprogram(name: "main", scope: !2, file: !2, line: 4, type: !17, scopeLine: 4, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !7, retainedNodes: !20)
!17 = !DISubroutineType(types: !18)
!18 = !{!19}
!19 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!20 = !{}
!21 = !DILocalVariable(name: "i", scope: !16, file: !2, line: 5, type: !19)
!22 = !DILocation(line: 5, column: 9, scope: !16)
!23 = !DILocation(line: 6, column: 5, scope: !16)
!24 = !DILocation(line: 6, column: 12, scope: !16)
!25 = !DILocation(line: 6, column: 14, scope: !16)
!26 = !DILocation(line: 7, column: 10, scope: !16)
!27 = distinct !{!27, !23, !26, !28}
!28 = !{!"llvm.loop.mustprogress"}
!29 = !DILocation(line: 8, column: 5, scope: !16)
!30 = !DILocation(line: 9, column: 5, scope: !16)
