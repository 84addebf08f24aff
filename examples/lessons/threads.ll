; ModuleID = 'threads.c'
source_filename = "threads.c"
target datalayout = "e-m:e-p270:32:32-p271:32:32-p272:64:64-i64:64-i128:128-f80:128-n8:16:32:64-S128"
target triple = "x86_64-unknown-linux-gnu"

@counter = dso_local global i32 0, align 4, !dbg !0
@.str = private unnamed_addr constant [13 x i8] c"counter == 2\00", align 1, !dbg !5

; Function Attrs: noinline nounwind optnone uwtable
define dso_local ptr @add_one(ptr noundef %unused) #0 !dbg !19 {
entry:
  %unused.addr = alloca ptr, align 8
  %seen = alloca i32, align 4
  store ptr %unused, ptr %unused.addr, align 8
    #dbg_declare(ptr %unused.addr, !24, !DIExpression(), !25)
    #dbg_declare(ptr %seen, !26, !DIExpression(), !27)
  %0 = load i32, ptr @counter, align 4, !dbg !28
  store i32 %0, ptr %seen, align 4, !dbg !27
  %1 = load i32, ptr %seen, align 4, !dbg !29
  %add = add nsw i32 %1, 1, !dbg !30
  store i32 %add, ptr @counter, align 4, !dbg !31
  %2 = load ptr, ptr %unused.addr, align 8, !dbg !32
  ret ptr %2, !dbg !33
}

; Function Attrs: noinline nounwind optnone uwtable
define dso_local i32 @main() #0 !dbg !34 {
entry:
  %retval = alloca i32, align 4
  %other = alloca i64, align 8
  store i32 0, ptr %retval, align 4
    #dbg_declare(ptr %other, !37, !DIExpression(), !41)
  %call = call i32 @pthread_create(ptr noundef %other, ptr noundef null, ptr noundef @add_one, ptr noundef null) #4, !dbg !42
  %call1 = call ptr @add_one(ptr noundef null), !dbg !43
  %0 = load i64, ptr %other, align 8, !dbg !44
  %call2 = call i32 @pthread_join(i64 noundef %0, ptr noundef null), !dbg !45
  %1 = load i32, ptr @counter, align 4, !dbg !46
  %cmp = icmp eq i32 %1, 2, !dbg !46
  br i1 %cmp, label %cond.true, label %cond.false, !dbg !46

cond.true:                                        ; preds = %entry
  br label %cond.end, !dbg !46

cond.false:                                       ; preds = %entry
  call void @symjit_fail(ptr noundef @.str) #5, !dbg !46
  unreachable, !dbg !46

2:                                                ; No predecessors!
  br label %cond.end, !dbg !46

cond.end:                                         ; preds = %2, %cond.true
  ret i32 0, !dbg !47
}

; Function Attrs: nounwind
declare i32 @pthread_create(ptr noundef, ptr noundef, ptr noundef, ptr noundef) #1

declare i32 @pthread_join(i64 noundef, ptr noundef) #2

; Function Attrs: noreturn
declare void @symjit_fail(ptr noundef) #3

attributes #0 = { noinline nounwind optnone uwtable "frame-pointer"="all" "min-legal-vector-width"="0" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #1 = { nounwind "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #2 = { "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #3 = { noreturn "frame-pointer"="all" "no-trapping-math"="true" "stack-protector-buffer-size"="8" "target-cpu"="x86-64" "target-features"="+cmov,+cx8,+fxsr,+mmx,+sse,+sse2,+x87" "tune-cpu"="generic" }
attributes #4 = { nounwind }
attributes #5 = { noreturn }

!llvm.dbg.cu = !{!2}
!llvm.module.flags = !{!12, !13, !14, !15, !16, !17, !18}

!0 = !DIGlobalVariableExpression(var: !1, expr: !DIExpression())
!1 = distinct !DIGlobalVariable(name: "counter", scope: !2, file: !3, line: 5, type: !11, isLocal: false, isDefinition: true)
!2 = distinct !DICompileUnit(language: DW_LANG_C11, file: !3, isOptimized: false, runtimeVersion: 0, emissionKind: FullDebug, globals: !4, splitDebugInlining: false, nameTableKind: None)
!3 = !DIFile(filename: "threads.c", directory: ".")
!4 = !{!5, !0}
!5 = !DIGlobalVariableExpression(var: !6, expr: !DIExpression())
!6 = distinct !DIGlobalVariable(scope: null, file: !3, line: 18, type: !7, isLocal: true, isDefinition: true)
!7 = !DICompositeType(tag: DW_TAG_array_type, baseType: !8, size: 104, elements: !9)
!8 = !DIBasicType(name: "char", size: 8, encoding: DW_ATE_signed_char)
!9 = !{!10}
!10 = !DISubrange(count: 13)
!11 = !DIBasicType(name: "int", size: 32, encoding: DW_ATE_signed)
!12 = !{i32 7, !"Dwarf Version", i32 4}
!13 = !{i32 2, !"Debug Info Version", i32 3}
!14 = !{i32 1, !"wchar_size", i32 4}
!15 = !{i32 8, !"PIC Level", i32 2}
!16 = !{i32 7, !"PIE Level", i32 2}
!17 = !{i32 7, !"uwtable", i32 2}
!18 = !{i32 7, !"frame-pointer", i32 2}
!19 = distinct !DISubprogram(name: "add_one", scope: !3, file: !3, line: 7, type: !20, scopeLine: 7, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!20 = !DISubroutineType(types: !21)
!21 = !{!22, !22}
!22 = !DIDerivedType(tag: DW_TAG_pointer_type, baseType: null, size: 64)
!23 = !{}
!24 = !DILocalVariable(name: "unused", arg: 1, scope: !19, file: !3, line: 7, type: !22)
!25 = !DILocation(line: 7, column: 21, scope: !19)
!26 = !DILocalVariable(name: "seen", scope: !19, file: !3, line: 8, type: !11)
!27 = !DILocation(line: 8, column: 9, scope: !19)
!28 = !DILocation(line: 8, column: 16, scope: !19)
!29 = !DILocation(line: 9, column: 15, scope: !19)
!30 = !DILocation(line: 9, column: 20, scope: !19)
!31 = !DILocation(line: 9, column: 13, scope: !19)
!32 = !DILocation(line: 10, column: 12, scope: !19)
!33 = !DILocation(line: 10, column: 5, scope: !19)
!34 = distinct !DISubprogram(name: "main", scope: !3, file: !3, line: 13, type: !35, scopeLine: 13, flags: DIFlagPrototyped, spFlags: DISPFlagDefinition, unit: !2, retainedNodes: !23)
!35 = !DISubroutineType(types: !36)
!36 = !{!11}
!37 = !DILocalVariable(name: "other", scope: !34, file: !3, line: 14, type: !38)
!38 = !DIDerivedType(tag: DW_TAG_typedef, name: "pthread_t", file: !39, line: 27, baseType: !40)
!39 = !DIFile(filename: "include/x86_64-linux-gnu/bits/pthreadtypes.h", directory: "")
!40 = !DIBasicType(name: "unsigned long", size: 64, encoding: DW_ATE_unsigned)
!41 = !DILocation(line: 14, column: 15, scope: !34)
!42 = !DILocation(line: 15, column: 5, scope: !34)
!43 = !DILocation(line: 16, column: 5, scope: !34)
!44 = !DILocation(line: 17, column: 18, scope: !34)
!45 = !DILocation(line: 17, column: 5, scope: !34)
!46 = !DILocation(line: 18, column: 5, scope: !34)
!47 = !DILocation(line: 19, column: 5, scope: !34)
