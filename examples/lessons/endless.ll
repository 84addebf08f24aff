; ModuleID = 'endless.c'
source_filename = "endless.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@.str = private unnamed_addr constant [3 x i8] c"up\00", align 1, !dbg !0
@.str.1 = private unnamed_addr constant [25 x i8] c"floor >= 0 && floor <= 2\00", align 1, !dbg !7

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !21 {
entry:
  %retval = alloca i32, align 4
  %floor = alloca i32, align 4
  store i32 0, ptr %retval, align 4
    #dbg_declare(ptr %floor, !26, !DIExpression(), !27)
  store i32 0, ptr %floor, align 4, !dbg !27
  br label %for.cond, !dbg !28

for.cond:                                         ; preds = %cond.end, %entry
  %call = call zeroext i1 @symjit_bool(ptr noundef @.str), !dbg !29
  br i1 %call, label %if.then, label %if.else, !dbg !34

if.then:                                          ; preds = %for.cond
  %0 = load i32, ptr %floor, align 4, !dbg !35
  %cmp = icmp slt i32 %0, 2, !dbg !38
  br i1 %cmp, label %if.then1, label %if.end, !dbg !39

if.then1:                                         ; preds = %if.then
  %1 = load i32, ptr %floor, align 4, !dbg !40
  %inc = add nsw i32 %1, 1, !dbg !40
  store i32 %inc, ptr %floor, align 4, !dbg !40
  br label %if.end, !dbg !41

if.end:                                           ; preds = %if.then1, %if.then
  br label %if.end5, !dbg !42

if.else:                                          ; preds = %for.cond
  %2 = load i32, ptr %floor, align 4, !dbg !43
  %cmp2 = icmp sgt i32 %2, 0, !dbg !45
  br i1 %cmp2, label %if.then3, label %if.end4, !dbg !46

if.then3:                                         ; preds = %if.else
  %3 = load i32, ptr %floor, align 4, !dbg !47
  %dec = add nsw i32 %3, -1, !dbg !47
  store i32 %dec, ptr %floor, align 4, !dbg !47
  br label %if.end4, !dbg !49

if.end4:                                          ; preds = %if.then3, %if.else
  br label %if.end5

if.end5:                                          ; preds = %if.end4, %if.end
  %4 = load i32, ptr %floor, align 4, !dbg !50
  %cmp6 = icmp sge i32 %4, 0, !dbg !50
  br i1 %cmp6, label %land.lhs.true, label %cond.false, !dbg !50

land.lhs.true:                                    ; preds = %if.end5
  %5 = load i32, ptr %floor, align 4, !dbg !50
  %cmp7 = icmp sle i32 %5, 2, !dbg !50
  br i1 %cmp7, label %cond.true, label %cond.false, !dbg !50

cond.true:                                        ; preds = %land.lhs.true
  br label %cond.end, !dbg !50

cond.false:                                       ; preds = %land.lhs.true, %if.end5
  call void @symjit_fail(ptr noundef @.str.1) #3, !dbg !50
  unreachable, !dbg !50

6:                                                ; No predecessors!
  br label %cond.end, !dbg !50

cond.end:                                         ; preds = %6, %cond.true
  br label %for.cond, !dbg !51, !llvm.loop !52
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
!1 = distinct !DIGlobalVariable(scope: null, file: !2, line: 7, type: !3, isLocal: true, isDefinition: true)
!2 = !DIFile(filename: "endless.c", directory: ".")
!3 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 24, elements: !5)
!4 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!5 = !{!6}
!6 = !DISubrange(count: 3)
!7 = !DIGlobalVariableExpression(var: !8, expr: !DIExpression())
!8 = distinct !DIGlobalVariable(scope: null, file: !2, line: 13, type: !9, isLocal: true, isDefinition: true)
!9 = !DICompositeType(tag: DW_TAG_array_type, baseType: !4, size: 200, elements: !10)
!10 = !{!11}
!11 = !DISubrange(count: 25)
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
!26 = !DILocalVariable(name: "floor", scope: !21, file: !2, line: 5, type: !24)
!27 = !DILocation(line: 5, column: 9, scope: !21)
!28 = !DILocation(line: 6, column: 5, scope: !21)
!29 = !DILocation(line: 7, column: 13, scope: !30)
!30 = distinct !DILexicalBlock(scope: !31, file: !2, line: 7, column: 13)
!31 = distinct !DILexicalBlock(scope: !32, file: !2, line: 6, column: 14)
!32 = distinct !DILexicalBlock(scope: !33, file: !2, line: 6, column: 5)
!33 = distinct !DILexicalBlock(scope: !21, file: !2, line: 6, column: 5)
!34 = !DILocation(line: 7, column: 13, scope: !31)
!35 = !DILocation(line: 8, column: 17, scope: !36)
!36 = distinct !DILexicalBlock(scope: !37, file: !2, line: 8, column: 17)
!37 = distinct !DILexicalBlock(scope: !30, file: !2, line: 7, column: 32)
!38 = !DILocation(line: 8, column: 23, scope: !36)
!39 = !DILocation(line: 8, column: 17, scope: !37)
!40 = !DILocation(line: 9, column: 22, scope: !36)
!41 = !DILocation(line: 9, column: 17, scope: !36)
!42 = !DILocation(line: 10, column: 9, scope: !37)
!43 = !DILocation(line: 10, column: 20, scope: !44)
!44 = distinct !DILexicalBlock(scope: !30, file: !2, line: 10, column: 20)
!45 = !DILocation(line: 10, column: 26, scope: !44)
!46 = !DILocation(line: 10, column: 20, scope: !30)
!47 = !DILocation(line: 11, column: 18, scope: !48)
!48 = distinct !DILexicalBlock(scope: !44, file: !2, line: 10, column: 31)
!49 = !DILocation(line: 12, column: 9, scope: !48)
!50 = !DILocation(line: 13, column: 9, scope: !31)
!51 = !DILocation(line: 6, column: 5, scope: !32)
!52 = distinct !{!52, !53, !54}
!53 = !DILocation(line: 6, column: 5, scope: !33)
!54 = !DILocation(line: 14, column: 5, scope: !33)
