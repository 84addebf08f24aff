; ModuleID = 'signs.c'
source_filename = "signs.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [2 x i8] c"x\00", align 1, !dbg !0
@.str.1 = private unnamed_addr constant [10 x i8] c"size >= 0\00", align 1, !dbg !7

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !21 {
entry:
  %retval = alloca i32, align 4
  %x = alloca i32, align 4
  %size = alloca i32, align 4
  store i32 0, ptr %retval, align 4
    #dbg_declare(ptr %x, !26, !DIExpression(), !27)
  %call = call i32 @symjit_int(ptr noundef @.str), !dbg !28
  store i32 %call, ptr %x, align 4, !dbg !27
    #dbg_declare(ptr %size, !29, !DIExpression(), !30)
  %0 = load i32, ptr %x, align 4, !dbg !31
  store i32 %0, ptr %size, align 4, !dbg !30
  %1 = load i32, ptr %x, align 4, !dbg !32
  %cmp = icmp slt i32 %1, 0, !dbg !34
  br i1 %cmp, label %if.then, label %if.end, !dbg !35

if.then:                                          ; preds = %entry
  %2 = load i32, ptr %x, align 4, !dbg !36
  %sub = sub nsw i32 0, %2, !dbg !37
  store i32 %sub, ptr %size, align 4, !dbg !38
  br label %if.end, !dbg !39

if.end:                                           ; preds = %if.then, %entry
  %3 = load i32, ptr %size, align 4, !dbg !40
  %cmp1 = icmp sge i32 %3, 0, !dbg !40
  br i1 %cmp1, label %cond.true, label %cond.false, !dbg !40

cond.true:                                        ; preds = %if.end
  br label %cond.end, !dbg !40

cond.false:                                       ; preds = %if.end
  call void @symjit_fail(ptr noundef @.str.1) #3, !dbg !40
  unreachable, !dbg !40

4:                                                ; No predecessors!
  br label %cond.end, !dbg !40

cond.end:                                         ; preds = %4, %cond.true
  ret i32 0, !dbg !41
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
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 5, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "signs.c", directory: ".")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 16, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 2)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(scope: null, file: !2, line: 9, type: !9, isLocal: true, isDefinition: true)
!9 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 80, elements: !10)
!10 = !{!11}
!11 = !DISubrange(count: 10)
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
!26 = !DILocalVariable(name: "x", scope: !21, file: !2, line: 5, type: !24)
!27 = !DILocation(line: 5, column: 9, scope: !21)
!28 = !DILocation(line: 5, column: 13, scope: !21)
!29 = !DILocalVariable(name: "size", scope: !21, file: !2, line: 6, type: !24)
!30 = !DILocation(line: 6, column: 9, scope: !21)
!31 = !DILocation(line: 6, column: 16, scope: !21)
!32 = !DILocation(line: 7, column: 9, scope: !33)
!33 = distinct !DILexicalBlock(scope: !21, file: !2, line: 7, column: 9)
!34 = !DILocation(line: 7, column: 11, scope: !33)
!35 = !DILocation(line: 7, column: 9, scope: !21)
!36 = !DILocation(line: 8, column: 17, scope: !33)
!37 = !DILocation(line: 8, column: 16, scope: !33)
!38 = !DILocation(line: 8, column: 14, scope: !33)
!39 = !DILocation(line: 8, column: 9, scope: !33)
!40 = !DILocation(line: 9, column: 5, scope: !21)
!41 = !DILocation(line: 10, column: 5, scope: !21)
