; Generated from linux/options.c by generate.sh. Do not edit.
%struct.call = type { i32, ptr, ptr, ptr, ptr, i8 }
%struct.option = type { ptr, i32, ptr, i32 }
@optind = global i32 1
@opterr = global i32 1
@optopt = global i32 63
@optarg = global ptr null
@scan.0 = internal unnamed_addr global i1 false
@scan.1 = internal unnamed_addr global i8 0
@scan.2 = internal unnamed_addr global i8 0
@scan.3 = internal unnamed_addr global ptr null
@scan.4 = internal unnamed_addr global i32 0
@scan.5 = internal unnamed_addr global i32 0
@scan.6 = internal unnamed_addr global i32 0
@.str = private unnamed_addr constant [16 x i8] c"POSIXLY_CORRECT\00"
@.str.1 = private unnamed_addr constant [3 x i8] c"--\00"
@.str.2 = private unnamed_addr constant [2 x i8] c"-\00"
@.str.3 = private unnamed_addr constant [19 x i8] c"invalid option -- \00"
@.str.4 = private unnamed_addr constant [1 x i8] zeroinitializer
@.str.5 = private unnamed_addr constant [3 x i8] c"'\0A\00"
@.str.6 = private unnamed_addr constant [35 x i8] c"`W;` among the options of `getopt`\00"
@.str.7 = private unnamed_addr constant [32 x i8] c"option requires an argument -- \00"
@.str.8 = private unnamed_addr constant [3 x i8] c": \00"
@.str.9 = private unnamed_addr constant [2 x i8] c"'\00"
@.str.11 = private unnamed_addr constant [8 x i8] c"option \00"
@.str.12 = private unnamed_addr constant [21 x i8] c"unrecognized option \00"
@.str.13 = private unnamed_addr constant [16 x i8] c"' is ambiguous\0A\00"
@.str.14 = private unnamed_addr constant [29 x i8] c"' doesn't allow an argument\0A\00"
@.str.15 = private unnamed_addr constant [24 x i8] c"' requires an argument\0A\00"
define weak i32 @__symjit_next_option(i32 %0, ptr %1, ptr %2, ptr %3, ptr %4, i32 %5) {
  %7 = alloca %struct.call
  %8 = icmp slt i32 %0, 1
  br i1 %8, label %98, label %9
9:
  store ptr null, ptr @optarg
  %10 = load i32, ptr @optind
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %15, label %12
12:
  %13 = load i1, ptr @scan.0
  br i1 %13, label %31, label %14
14:
  br i1 %11, label %15, label %16
15:
  store i32 1, ptr @optind
  br label %16
16:
  store i1 true, ptr @scan.0
  store ptr null, ptr @scan.3
  %17 = load i32, ptr @optind
  store i32 %17, ptr @scan.5
  store i32 %17, ptr @scan.4
  %18 = load i8, ptr %2
  %19 = icmp eq i8 %18, 45
  %20 = zext i1 %19 to i8
  store i8 %20, ptr @scan.2
  br i1 %19, label %29, label %21
21:
  %22 = icmp eq i8 %18, 43
  %23 = icmp eq i32 %5, 1
  %24 = or i1 %23, %22
  br i1 %24, label %29, label %25
25:
  %26 = call ptr @__symjit_known_variable(ptr @.str)
  %27 = icmp ne ptr %26, null
  %28 = zext i1 %27 to i8
  br label %29
29:
  %30 = phi i8 [ 0, %16 ], [ 1, %21 ], [ %28, %25 ]
  store i8 %30, ptr @scan.1
  br label %31
31:
  %32 = load i8, ptr %2
  %33 = icmp eq i8 %32, 45
  %34 = icmp eq i8 %32, 43
  %35 = or i1 %33, %34
  %36 = zext i1 %35 to i64
  %37 = getelementptr inbounds i8, ptr %2, i64 %36
  store i32 %0, ptr %7
  %38 = getelementptr inbounds %struct.call, ptr %7, i64 0, i32 1
  store ptr %1, ptr %38
  %39 = getelementptr inbounds %struct.call, ptr %7, i64 0, i32 2
  store ptr %37, ptr %39
  %40 = getelementptr inbounds %struct.call, ptr %7, i64 0, i32 3
  store ptr %3, ptr %40
  %41 = getelementptr inbounds %struct.call, ptr %7, i64 0, i32 4
  store ptr %4, ptr %41
  %42 = getelementptr inbounds %struct.call, ptr %7, i64 0, i32 5
  %43 = load i32, ptr @opterr
  %44 = icmp eq i32 %43, 0
  br i1 %44, label %49, label %45
45:
  %46 = load i8, ptr %37
  %47 = icmp eq i8 %46, 58
  %48 = zext i1 %47 to i8
  br label %49
49:
  %50 = phi i8 [ 1, %31 ], [ %48, %45 ]
  store i8 %50, ptr %42
  %51 = load ptr, ptr @scan.3
  %52 = icmp eq ptr %51, null
  br i1 %52, label %58, label %53
53:
  %54 = load i8, ptr %51
  %55 = icmp eq i8 %54, 0
  br i1 %55, label %58, label %56
56:
  %57 = call i32 @short_option(ptr %7)
  br label %95
58:
  %59 = call i32 @advance(ptr %7)
  %60 = icmp eq i32 %59, 0
  br i1 %60, label %61, label %95
61:
  %62 = load i32, ptr @optind
  %63 = sext i32 %62 to i64
  %64 = getelementptr inbounds ptr, ptr %1, i64 %63
  %65 = load ptr, ptr %64
  %66 = icmp eq ptr %3, null
  br i1 %66, label %74, label %67
67:
  %68 = getelementptr inbounds i8, ptr %65, i64 1
  %69 = load i8, ptr %68
  %70 = icmp eq i8 %69, 45
  br i1 %70, label %71, label %74
71:
  %72 = getelementptr inbounds i8, ptr %65, i64 2
  %73 = call i32 @long_option(ptr %7, ptr %72, ptr @.str.1, i32 %5)
  br label %95
74:
  %75 = icmp ne ptr %3, null
  %76 = icmp eq i32 %5, 2
  %77 = and i1 %75, %76
  br i1 %77, label %78, label %92
78:
  %79 = getelementptr inbounds i8, ptr %65, i64 2
  %80 = load i8, ptr %79
  %81 = icmp eq i8 %80, 0
  br i1 %81, label %82, label %87
82:
  %83 = getelementptr inbounds i8, ptr %65, i64 1
  %84 = load i8, ptr %83
  %85 = call ptr @find_letter(ptr %37, i8 signext %84)
  %86 = icmp eq ptr %85, null
  br i1 %86, label %87, label %92
87:
  %88 = getelementptr inbounds i8, ptr %65, i64 1
  %89 = call i32 @long_option(ptr %7, ptr %88, ptr @.str.2, i32 2)
  %90 = load i32, ptr @optind
  %91 = icmp eq i32 %90, %62
  br i1 %91, label %92, label %95
92:
  %93 = getelementptr inbounds i8, ptr %65, i64 1
  store ptr %93, ptr @scan.3
  %94 = call i32 @short_option(ptr %7)
  br label %95
95:
  %96 = phi i32 [ %57, %56 ], [ %59, %58 ], [ %73, %71 ], [ %94, %92 ], [ %89, %87 ]
  %97 = load i32, ptr @scan.6
  store i32 %97, ptr @optopt
  br label %98
98:
  %99 = phi i32 [ %96, %95 ], [ -1, %6 ]
  ret i32 %99
}
declare ptr @__symjit_known_variable(ptr)
define i32 @getopt(i32 %0, ptr %1, ptr %2) {
  %4 = call i32 @__symjit_next_option(i32 %0, ptr %1, ptr %2, ptr null, ptr null, i32 0)
  ret i32 %4
}
define i32 @__posix_getopt(i32 %0, ptr %1, ptr %2) {
  %4 = call i32 @__symjit_next_option(i32 %0, ptr %1, ptr %2, ptr null, ptr null, i32 1)
  ret i32 %4
}
define i32 @getopt_long(i32 %0, ptr %1, ptr %2, ptr %3, ptr %4) {
  %6 = call i32 @__symjit_next_option(i32 %0, ptr %1, ptr %2, ptr %3, ptr %4, i32 0)
  ret i32 %6
}
define i32 @getopt_long_only(i32 %0, ptr %1, ptr %2, ptr %3, ptr %4) {
  %6 = call i32 @__symjit_next_option(i32 %0, ptr %1, ptr %2, ptr %3, ptr %4, i32 2)
  ret i32 %6
}
define internal i32 @short_option(ptr %0) unnamed_addr {
  %2 = alloca i8
  %3 = load ptr, ptr @scan.3
  %4 = getelementptr inbounds i8, ptr %3, i64 1
  store ptr %4, ptr @scan.3
  %5 = load i8, ptr %3
  store i8 %5, ptr %2
  %6 = call zeroext i1 @__symjit_is_x86()
  %7 = load i8, ptr %2
  %8 = sext i8 %7 to i32
  %9 = zext i8 %7 to i32
  %10 = select i1 %6, i32 %8, i32 %9
  %11 = and i8 %7, -2
  %12 = icmp eq i8 %11, 58
  br i1 %12, label %17, label %13
13:
  %14 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 2
  %15 = load ptr, ptr %14
  %16 = call ptr @find_letter(ptr %15, i8 signext %7)
  br label %17
17:
  %18 = phi ptr [ %16, %13 ], [ null, %1 ]
  %19 = load ptr, ptr @scan.3
  %20 = load i8, ptr %19
  %21 = icmp eq i8 %20, 0
  %22 = zext i1 %21 to i32
  %23 = load i32, ptr @optind
  %24 = add i32 %23, %22
  store i32 %24, ptr @optind
  %25 = icmp eq ptr %18, null
  br i1 %25, label %26, label %27
26:
  call void @complain(ptr %0, ptr @.str.3, ptr @.str.4, ptr %2, i64 1, ptr @.str.5)
  store i32 %10, ptr @scan.6
  br label %62
27:
  %28 = icmp eq i8 %7, 87
  br i1 %28, label %29, label %34
29:
  %30 = getelementptr inbounds i8, ptr %18, i64 1
  %31 = load i8, ptr %30
  %32 = icmp eq i8 %31, 59
  br i1 %32, label %33, label %34
33:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
34:
  %35 = getelementptr inbounds i8, ptr %18, i64 1
  %36 = load i8, ptr %35
  %37 = icmp eq i8 %36, 58
  br i1 %37, label %38, label %62
38:
  store ptr null, ptr @scan.3
  br i1 %21, label %41, label %39
39:
  store ptr %19, ptr @optarg
  %40 = add i32 %24, 1
  store i32 %40, ptr @optind
  br label %62
41:
  %42 = getelementptr inbounds i8, ptr %18, i64 2
  %43 = load i8, ptr %42
  %44 = icmp eq i8 %43, 58
  br i1 %44, label %62, label %45
45:
  %46 = load i32, ptr %0
  %47 = icmp slt i32 %24, %46
  br i1 %47, label %48, label %55
48:
  %49 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 1
  %50 = load ptr, ptr %49
  %51 = add i32 %24, 1
  store i32 %51, ptr @optind
  %52 = sext i32 %24 to i64
  %53 = getelementptr inbounds ptr, ptr %50, i64 %52
  %54 = load ptr, ptr %53
  store ptr %54, ptr @optarg
  br label %62
55:
  br i1 %44, label %62, label %56
56:
  call void @complain(ptr %0, ptr @.str.7, ptr @.str.4, ptr %2, i64 1, ptr @.str.5)
  store i32 %10, ptr @scan.6
  %57 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 2
  %58 = load ptr, ptr %57
  %59 = load i8, ptr %58
  %60 = icmp eq i8 %59, 58
  %61 = select i1 %60, i32 58, i32 63
  br label %62
62:
  %63 = phi i32 [ 63, %26 ], [ %10, %34 ], [ %61, %56 ], [ %10, %48 ], [ %10, %55 ], [ %10, %39 ], [ %10, %41 ]
  ret i32 %63
}
define internal i32 @advance(ptr %0) unnamed_addr {
  %2 = load i32, ptr @scan.5
  %3 = load i32, ptr @optind
  %4 = icmp sgt i32 %2, %3
  br i1 %4, label %5, label %6
5:
  store i32 %3, ptr @scan.5
  br label %6
6:
  %7 = load i32, ptr @scan.4
  %8 = icmp sgt i32 %7, %3
  br i1 %8, label %9, label %10
9:
  store i32 %3, ptr @scan.4
  br label %10
10:
  %11 = load i8, ptr @scan.1
  %12 = icmp eq i8 %11, 0
  %13 = load i8, ptr @scan.2
  %14 = icmp eq i8 %13, 0
  %15 = select i1 %12, i1 %14, i1 false
  br i1 %15, label %16, label %46
16:
  %17 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 1
  %18 = load ptr, ptr %17
  call void @move_operands(ptr %18)
  %19 = load i32, ptr @optind
  %20 = load i32, ptr %0
  %21 = icmp slt i32 %19, %20
  br i1 %21, label %22, label %44
22:
  %23 = load ptr, ptr %17
  %24 = sext i32 %19 to i64
  br label %25
25:
  %26 = phi i64 [ %24, %22 ], [ %36, %35 ]
  %27 = getelementptr inbounds ptr, ptr %23, i64 %26
  %28 = load ptr, ptr %27
  %29 = load i8, ptr %28
  %30 = icmp eq i8 %29, 45
  br i1 %30, label %31, label %35
31:
  %32 = getelementptr inbounds i8, ptr %28, i64 1
  %33 = load i8, ptr %32
  %34 = icmp eq i8 %33, 0
  br i1 %34, label %35, label %41
35:
  %36 = add i64 %26, 1
  %37 = trunc i64 %36 to i32
  store i32 %37, ptr @optind
  %38 = load i32, ptr %0
  %39 = sext i32 %38 to i64
  %40 = icmp slt i64 %36, %39
  br i1 %40, label %25, label %41
41:
  %42 = phi i64 [ %26, %31 ], [ %36, %35 ]
  %43 = trunc i64 %42 to i32
  br label %44
44:
  %45 = phi i32 [ %19, %16 ], [ %43, %41 ]
  store i32 %45, ptr @scan.5
  br label %46
46:
  %47 = load i32, ptr @optind
  %48 = load i32, ptr %0
  %49 = icmp slt i32 %47, %48
  br i1 %49, label %50, label %73
50:
  %51 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 1
  %52 = load ptr, ptr %51
  %53 = sext i32 %47 to i64
  %54 = getelementptr inbounds ptr, ptr %52, i64 %53
  %55 = load ptr, ptr %54
  %56 = load i8, ptr %55
  %57 = icmp eq i8 %56, 45
  br i1 %57, label %58, label %68
58:
  %59 = phi ptr [ %62, %58 ], [ @.str.1, %50 ]
  %60 = phi ptr [ %61, %58 ], [ %55, %50 ]
  %61 = getelementptr inbounds i8, ptr %60, i64 1
  %62 = getelementptr inbounds i8, ptr %59, i64 1
  %63 = load i8, ptr %61
  %64 = load i8, ptr %62
  %65 = icmp eq i8 %63, %64
  %66 = icmp ne i8 %63, 0
  %67 = and i1 %66, %65
  br i1 %67, label %58, label %68
68:
  %69 = phi i1 [ %57, %50 ], [ %65, %58 ]
  br i1 %69, label %70, label %73
70:
  %71 = add i32 %47, 1
  store i32 %71, ptr @optind
  call void @move_operands(ptr %52)
  %72 = load i32, ptr %0
  store i32 %72, ptr @scan.5
  store i32 %72, ptr @optind
  br label %73
73:
  %74 = load i32, ptr @optind
  %75 = load i32, ptr %0
  %76 = icmp slt i32 %74, %75
  br i1 %76, label %82, label %77
77:
  %78 = load i32, ptr @scan.4
  %79 = load i32, ptr @scan.5
  %80 = icmp eq i32 %78, %79
  br i1 %80, label %100, label %81
81:
  store i32 %78, ptr @optind
  br label %100
82:
  %83 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 1
  %84 = load ptr, ptr %83
  %85 = sext i32 %74 to i64
  %86 = getelementptr inbounds ptr, ptr %84, i64 %85
  %87 = load ptr, ptr %86
  %88 = load i8, ptr %87
  %89 = icmp eq i8 %88, 45
  br i1 %89, label %90, label %97
90:
  %91 = getelementptr inbounds i8, ptr %87, i64 1
  %92 = load i8, ptr %91
  %93 = icmp eq i8 %92, 0
  %94 = or i8 %92, %11
  %95 = icmp eq i8 %94, 0
  %96 = sext i1 %93 to i32
  br i1 %95, label %98, label %100
97:
  br i1 %12, label %98, label %100
98:
  %99 = add i32 %74, 1
  store i32 %99, ptr @optind
  store ptr %87, ptr @optarg
  br label %100
100:
  %101 = phi i32 [ 1, %98 ], [ -1, %81 ], [ -1, %77 ], [ %96, %90 ], [ -1, %97 ]
  ret i32 %101
}
define internal i32 @long_option(ptr %0, ptr %1, ptr %2, i32 %3) unnamed_addr {
  br label %5
5:
  %6 = phi i64 [ 0, %4 ], [ %10, %9 ]
  %7 = getelementptr inbounds i8, ptr %1, i64 %6
  %8 = load i8, ptr %7
  switch i8 %8, label %9 [
  i8 0, label %11
  i8 61, label %11
  ]
9:
  %10 = add i64 %6, 1
  br label %5
11:
  %12 = getelementptr inbounds i8, ptr %1, i64 %6
  %13 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 3
  %14 = load ptr, ptr %13
  %15 = load ptr, ptr %14
  %16 = icmp eq ptr %15, null
  br i1 %16, label %61, label %17
17:
  %18 = icmp eq i32 %3, 2
  br label %19
19:
  %20 = phi ptr [ %15, %17 ], [ %59, %55 ]
  %21 = phi ptr [ %14, %17 ], [ %58, %55 ]
  %22 = phi i8 [ 0, %17 ], [ %57, %55 ]
  %23 = phi ptr [ null, %17 ], [ %56, %55 ]
  %24 = call zeroext i1 @abbreviates(ptr %1, i64 %6, ptr %20)
  br i1 %24, label %25, label %55
25:
  %26 = getelementptr inbounds i8, ptr %20, i64 %6
  %27 = load i8, ptr %26
  %28 = icmp eq i8 %27, 0
  br i1 %28, label %61, label %29
29:
  %30 = icmp eq ptr %23, null
  br i1 %30, label %55, label %31
31:
  br i1 %18, label %50, label %32
32:
  %33 = getelementptr inbounds %struct.option, ptr %21, i64 0, i32 1
  %34 = load i32, ptr %33
  %35 = getelementptr inbounds %struct.option, ptr %23, i64 0, i32 1
  %36 = load i32, ptr %35
  %37 = icmp eq i32 %34, %36
  br i1 %37, label %38, label %50
38:
  %39 = getelementptr inbounds %struct.option, ptr %21, i64 0, i32 2
  %40 = load ptr, ptr %39
  %41 = getelementptr inbounds %struct.option, ptr %23, i64 0, i32 2
  %42 = load ptr, ptr %41
  %43 = icmp eq ptr %40, %42
  br i1 %43, label %44, label %50
44:
  %45 = getelementptr inbounds %struct.option, ptr %21, i64 0, i32 3
  %46 = load i32, ptr %45
  %47 = getelementptr inbounds %struct.option, ptr %23, i64 0, i32 3
  %48 = load i32, ptr %47
  %49 = icmp ne i32 %46, %48
  br label %50
50:
  %51 = phi i1 [ true, %38 ], [ true, %32 ], [ true, %31 ], [ %49, %44 ]
  %52 = and i8 %22, 1
  %53 = zext i1 %51 to i8
  %54 = or i8 %52, %53
  br label %55
55:
  %56 = phi ptr [ %23, %50 ], [ %23, %19 ], [ %21, %29 ]
  %57 = phi i8 [ %54, %50 ], [ %22, %19 ], [ %22, %29 ]
  %58 = getelementptr inbounds %struct.option, ptr %21, i64 1
  %59 = load ptr, ptr %58
  %60 = icmp eq ptr %59, null
  br i1 %60, label %61, label %19
61:
  %62 = phi ptr [ null, %11 ], [ %56, %55 ], [ %21, %25 ]
  %63 = phi i8 [ 0, %11 ], [ %57, %55 ], [ 0, %25 ]
  %64 = icmp eq ptr %62, null
  br i1 %64, label %65, label %78
65:
  %66 = getelementptr inbounds i8, ptr %2, i64 1
  %67 = load i8, ptr %66
  %68 = icmp eq i8 %67, 0
  br i1 %68, label %69, label %75
69:
  %70 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 2
  %71 = load ptr, ptr %70
  %72 = load i8, ptr %1
  %73 = call ptr @find_letter(ptr %71, i8 signext %72)
  %74 = icmp eq ptr %73, null
  br i1 %74, label %75, label %144
75:
  %76 = load i32, ptr @optind
  %77 = add i32 %76, 1
  store i32 %77, ptr @optind
  store ptr null, ptr @scan.3
  br label %83
78:
  %79 = load i32, ptr @optind
  %80 = add i32 %79, 1
  store i32 %80, ptr @optind
  store ptr null, ptr @scan.3
  %81 = and i8 %63, 1
  %82 = icmp eq i8 %81, 0
  br i1 %82, label %86, label %83
83:
  %84 = phi ptr [ @.str.13, %78 ], [ @.str.5, %75 ]
  %85 = phi ptr [ @.str.11, %78 ], [ @.str.12, %75 ]
  call void @complain(ptr %0, ptr %85, ptr %2, ptr %1, i64 -1, ptr %84)
  store i32 0, ptr @scan.6
  br label %144
86:
  %87 = load i8, ptr %12
  %88 = icmp eq i8 %87, 0
  br i1 %88, label %100, label %89
89:
  %90 = getelementptr inbounds %struct.option, ptr %62, i64 0, i32 1
  %91 = load i32, ptr %90
  %92 = icmp eq i32 %91, 0
  br i1 %92, label %93, label %97
93:
  %94 = load ptr, ptr %62
  call void @complain(ptr %0, ptr @.str.11, ptr %2, ptr %94, i64 -1, ptr @.str.14)
  %95 = getelementptr inbounds %struct.option, ptr %62, i64 0, i32 3
  %96 = load i32, ptr %95
  store i32 %96, ptr @scan.6
  br label %144
97:
  br i1 %88, label %100, label %98
98:
  %99 = getelementptr inbounds i8, ptr %12, i64 1
  br label %125
100:
  %101 = getelementptr inbounds %struct.option, ptr %62, i64 0, i32 1
  %102 = load i32, ptr %101
  %103 = icmp eq i32 %102, 1
  br i1 %103, label %104, label %127
104:
  %105 = load i32, ptr @optind
  %106 = load i32, ptr %0
  %107 = icmp slt i32 %105, %106
  br i1 %107, label %108, label %115
108:
  %109 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 1
  %110 = load ptr, ptr %109
  %111 = add i32 %105, 1
  store i32 %111, ptr @optind
  %112 = sext i32 %105 to i64
  %113 = getelementptr inbounds ptr, ptr %110, i64 %112
  %114 = load ptr, ptr %113
  br label %125
115:
  br i1 %103, label %116, label %127
116:
  %117 = load ptr, ptr %62
  call void @complain(ptr %0, ptr @.str.11, ptr %2, ptr %117, i64 -1, ptr @.str.15)
  %118 = getelementptr inbounds %struct.option, ptr %62, i64 0, i32 3
  %119 = load i32, ptr %118
  store i32 %119, ptr @scan.6
  %120 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 2
  %121 = load ptr, ptr %120
  %122 = load i8, ptr %121
  %123 = icmp eq i8 %122, 58
  %124 = select i1 %123, i32 58, i32 63
  br label %144
125:
  %126 = phi ptr [ %114, %108 ], [ %99, %98 ]
  store ptr %126, ptr @optarg
  br label %127
127:
  %128 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 4
  %129 = load ptr, ptr %128
  %130 = icmp eq ptr %129, null
  br i1 %130, label %137, label %131
131:
  %132 = ptrtoint ptr %62 to i64
  %133 = ptrtoint ptr %14 to i64
  %134 = sub i64 %132, %133
  %135 = lshr exact i64 %134, 5
  %136 = trunc i64 %135 to i32
  store i32 %136, ptr %129
  br label %137
137:
  %138 = getelementptr inbounds %struct.option, ptr %62, i64 0, i32 2
  %139 = load ptr, ptr %138
  %140 = icmp eq ptr %139, null
  %141 = getelementptr inbounds %struct.option, ptr %62, i64 0, i32 3
  %142 = load i32, ptr %141
  br i1 %140, label %144, label %143
143:
  store i32 %142, ptr %139
  br label %144
144:
  %145 = phi i32 [ 63, %83 ], [ 63, %93 ], [ %124, %116 ], [ -1, %69 ], [ 0, %143 ], [ %142, %137 ]
  ret i32 %145
}
define internal ptr @find_letter(ptr %0, i8 signext %1) unnamed_addr {
  br label %3
3:
  %4 = phi ptr [ %0, %2 ], [ %9, %3 ]
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = icmp eq i8 %5, %1
  %8 = or i1 %6, %7
  %9 = getelementptr inbounds i8, ptr %4, i64 1
  br i1 %8, label %10, label %3
10:
  %11 = select i1 %6, ptr null, ptr %4
  ret ptr %11
}
declare zeroext i1 @__symjit_is_x86()
define internal void @complain(ptr %0, ptr %1, ptr %2, ptr %3, i64 %4, ptr %5) unnamed_addr {
  %7 = alloca [5 x ptr]
  %8 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 1
  %9 = load ptr, ptr %8
  %10 = load ptr, ptr %9
  store ptr %10, ptr %7
  %11 = getelementptr inbounds ptr, ptr %7, i64 1
  store ptr @.str.8, ptr %11
  %12 = getelementptr inbounds ptr, ptr %7, i64 2
  store ptr %1, ptr %12
  %13 = getelementptr inbounds ptr, ptr %7, i64 3
  store ptr @.str.9, ptr %13
  %14 = getelementptr inbounds ptr, ptr %7, i64 4
  store ptr %2, ptr %14
  br label %16
15:
  call void @say(ptr %0, ptr %3, i64 %4)
  call void @say(ptr %0, ptr %5, i64 -1)
  ret void
16:
  %17 = phi i64 [ 0, %6 ], [ %20, %16 ]
  %18 = getelementptr inbounds [5 x ptr], ptr %7, i64 0, i64 %17
  %19 = load ptr, ptr %18
  call void @say(ptr %0, ptr %19, i64 -1)
  %20 = add i64 %17, 1
  %21 = icmp eq i64 %20, 5
  br i1 %21, label %15, label %16
}
define internal void @say(ptr %0, ptr %1, i64 %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.call, ptr %0, i64 0, i32 5
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  br i1 %6, label %7, label %27
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %11
9:
  %10 = call zeroext i1 @__symjit_permits(i32 2, i1 zeroext false)
  br i1 %10, label %11, label %27
11:
  %12 = icmp eq i64 %2, 0
  br i1 %12, label %21, label %13
13:
  %14 = phi i64 [ %19, %18 ], [ 0, %11 ]
  %15 = getelementptr inbounds i8, ptr %1, i64 %14
  %16 = load i8, ptr %15
  %17 = icmp eq i8 %16, 0
  br i1 %17, label %21, label %18
18:
  %19 = add i64 %14, 1
  %20 = icmp eq i64 %19, %2
  br i1 %20, label %21, label %13
21:
  %22 = phi i64 [ 0, %11 ], [ %14, %13 ], [ %2, %18 ]
  %23 = call zeroext i1 @__symjit_has_files()
  br i1 %23, label %24, label %26
24:
  %25 = call i64 @__symjit_write_file(i32 2, ptr %1, i64 %22)
  br label %27
26:
  call void @__symjit_write(i64 2, ptr %1, i64 %22)
  br label %27
27:
  ret void
}
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare i64 @__symjit_write_file(i32, ptr, i64)
declare void @__symjit_write(i64, ptr, i64)
declare void @__symjit_fail(i64, ptr)
define internal void @move_operands(ptr %0) unnamed_addr {
  %2 = load i32, ptr @scan.4
  %3 = load i32, ptr @scan.5
  %4 = icmp eq i32 %2, %3
  br i1 %4, label %5, label %7
5:
  %6 = load i32, ptr @optind
  store i32 %6, ptr @scan.5
  store i32 %6, ptr @scan.4
  br label %7
7:
  %8 = load i32, ptr @optind
  %9 = load i32, ptr @scan.5
  %10 = icmp slt i32 %9, %8
  br i1 %10, label %11, label %37
11:
  %12 = load i32, ptr @scan.4
  %13 = sext i32 %9 to i64
  %14 = sext i32 %12 to i64
  %15 = sext i32 %8 to i64
  br label %16
16:
  %17 = phi i64 [ %14, %11 ], [ %24, %22 ]
  %18 = phi i64 [ %13, %11 ], [ %25, %22 ]
  %19 = getelementptr inbounds ptr, ptr %0, i64 %18
  %20 = load ptr, ptr %19
  %21 = icmp sgt i64 %18, %17
  br i1 %21, label %27, label %22
22:
  %23 = getelementptr inbounds ptr, ptr %0, i64 %17
  store ptr %20, ptr %23
  %24 = add i64 %17, 1
  %25 = add i64 %18, 1
  %26 = icmp eq i64 %25, %15
  br i1 %26, label %34, label %16
27:
  %28 = phi i64 [ %29, %27 ], [ %18, %16 ]
  %29 = add i64 %28, -1
  %30 = getelementptr inbounds ptr, ptr %0, i64 %29
  %31 = load ptr, ptr %30
  %32 = getelementptr inbounds ptr, ptr %0, i64 %28
  store ptr %31, ptr %32
  %33 = icmp sgt i64 %29, %17
  br i1 %33, label %27, label %22
34:
  %35 = trunc i64 %24 to i32
  %36 = trunc i64 %25 to i32
  store i32 %35, ptr @scan.4
  store i32 %36, ptr @scan.5
  br label %37
37:
  ret void
}
define internal zeroext i1 @abbreviates(ptr %0, i64 %1, ptr %2) unnamed_addr {
  %4 = icmp eq i64 %1, 0
  br i1 %4, label %21, label %5
5:
  %6 = load i8, ptr %0
  %7 = load i8, ptr %2
  %8 = icmp eq i8 %6, %7
  br i1 %8, label %9, label %21
9:
  %10 = phi i64 [ %11, %13 ], [ 0, %5 ]
  %11 = add i64 %10, 1
  %12 = icmp eq i64 %11, %1
  br i1 %12, label %19, label %13
13:
  %14 = getelementptr inbounds i8, ptr %0, i64 %11
  %15 = load i8, ptr %14
  %16 = getelementptr inbounds i8, ptr %2, i64 %11
  %17 = load i8, ptr %16
  %18 = icmp eq i8 %15, %17
  br i1 %18, label %9, label %19
19:
  %20 = icmp uge i64 %11, %1
  br label %21
21:
  %22 = phi i1 [ %4, %3 ], [ %4, %5 ], [ %20, %19 ]
  ret i1 %22
}
