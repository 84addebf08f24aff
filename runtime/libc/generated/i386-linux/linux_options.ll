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
  br i1 %8, label %97, label %9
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
  %36 = zext i1 %35 to i32
  %37 = getelementptr inbounds i8, ptr %2, i32 %36
  store i32 %0, ptr %7
  %38 = getelementptr inbounds %struct.call, ptr %7, i32 0, i32 1
  store ptr %1, ptr %38
  %39 = getelementptr inbounds %struct.call, ptr %7, i32 0, i32 2
  store ptr %37, ptr %39
  %40 = getelementptr inbounds %struct.call, ptr %7, i32 0, i32 3
  store ptr %3, ptr %40
  %41 = getelementptr inbounds %struct.call, ptr %7, i32 0, i32 4
  store ptr %4, ptr %41
  %42 = getelementptr inbounds %struct.call, ptr %7, i32 0, i32 5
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
  br label %94
58:
  %59 = call i32 @advance(ptr %7)
  %60 = icmp eq i32 %59, 0
  br i1 %60, label %61, label %94
61:
  %62 = load i32, ptr @optind
  %63 = getelementptr inbounds ptr, ptr %1, i32 %62
  %64 = load ptr, ptr %63
  %65 = icmp eq ptr %3, null
  br i1 %65, label %73, label %66
66:
  %67 = getelementptr inbounds i8, ptr %64, i32 1
  %68 = load i8, ptr %67
  %69 = icmp eq i8 %68, 45
  br i1 %69, label %70, label %73
70:
  %71 = getelementptr inbounds i8, ptr %64, i32 2
  %72 = call i32 @long_option(ptr %7, ptr %71, ptr @.str.1, i32 %5)
  br label %94
73:
  %74 = icmp ne ptr %3, null
  %75 = icmp eq i32 %5, 2
  %76 = and i1 %74, %75
  br i1 %76, label %77, label %91
77:
  %78 = getelementptr inbounds i8, ptr %64, i32 2
  %79 = load i8, ptr %78
  %80 = icmp eq i8 %79, 0
  br i1 %80, label %81, label %86
81:
  %82 = getelementptr inbounds i8, ptr %64, i32 1
  %83 = load i8, ptr %82
  %84 = call ptr @find_letter(ptr %37, i8 signext %83)
  %85 = icmp eq ptr %84, null
  br i1 %85, label %86, label %91
86:
  %87 = getelementptr inbounds i8, ptr %64, i32 1
  %88 = call i32 @long_option(ptr %7, ptr %87, ptr @.str.2, i32 2)
  %89 = load i32, ptr @optind
  %90 = icmp eq i32 %89, %62
  br i1 %90, label %91, label %94
91:
  %92 = getelementptr inbounds i8, ptr %64, i32 1
  store ptr %92, ptr @scan.3
  %93 = call i32 @short_option(ptr %7)
  br label %94
94:
  %95 = phi i32 [ %57, %56 ], [ %59, %58 ], [ %72, %70 ], [ %93, %91 ], [ %88, %86 ]
  %96 = load i32, ptr @scan.6
  store i32 %96, ptr @optopt
  br label %97
97:
  %98 = phi i32 [ %95, %94 ], [ -1, %6 ]
  ret i32 %98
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
  %4 = getelementptr inbounds i8, ptr %3, i32 1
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
  %14 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 2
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
  call void @complain(ptr %0, ptr @.str.3, ptr @.str.4, ptr %2, i32 1, ptr @.str.5)
  store i32 %10, ptr @scan.6
  br label %61
27:
  %28 = icmp eq i8 %7, 87
  br i1 %28, label %29, label %34
29:
  %30 = getelementptr inbounds i8, ptr %18, i32 1
  %31 = load i8, ptr %30
  %32 = icmp eq i8 %31, 59
  br i1 %32, label %33, label %34
33:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
34:
  %35 = getelementptr inbounds i8, ptr %18, i32 1
  %36 = load i8, ptr %35
  %37 = icmp eq i8 %36, 58
  br i1 %37, label %38, label %61
38:
  store ptr null, ptr @scan.3
  br i1 %21, label %41, label %39
39:
  store ptr %19, ptr @optarg
  %40 = add i32 %24, 1
  store i32 %40, ptr @optind
  br label %61
41:
  %42 = getelementptr inbounds i8, ptr %18, i32 2
  %43 = load i8, ptr %42
  %44 = icmp eq i8 %43, 58
  br i1 %44, label %61, label %45
45:
  %46 = load i32, ptr %0
  %47 = icmp slt i32 %24, %46
  br i1 %47, label %48, label %54
48:
  %49 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 1
  %50 = load ptr, ptr %49
  %51 = add i32 %24, 1
  store i32 %51, ptr @optind
  %52 = getelementptr inbounds ptr, ptr %50, i32 %24
  %53 = load ptr, ptr %52
  store ptr %53, ptr @optarg
  br label %61
54:
  br i1 %44, label %61, label %55
55:
  call void @complain(ptr %0, ptr @.str.7, ptr @.str.4, ptr %2, i32 1, ptr @.str.5)
  store i32 %10, ptr @scan.6
  %56 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 2
  %57 = load ptr, ptr %56
  %58 = load i8, ptr %57
  %59 = icmp eq i8 %58, 58
  %60 = select i1 %59, i32 58, i32 63
  br label %61
61:
  %62 = phi i32 [ 63, %26 ], [ %10, %34 ], [ %60, %55 ], [ %10, %48 ], [ %10, %54 ], [ %10, %39 ], [ %10, %41 ]
  ret i32 %62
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
  br i1 %15, label %16, label %40
16:
  %17 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 1
  %18 = load ptr, ptr %17
  call void @move_operands(ptr %18)
  %19 = load i32, ptr @optind
  %20 = load i32, ptr %0
  %21 = icmp slt i32 %19, %20
  br i1 %21, label %22, label %38
22:
  %23 = load ptr, ptr %17
  br label %24
24:
  %25 = phi i32 [ %19, %22 ], [ %35, %34 ]
  %26 = getelementptr inbounds ptr, ptr %23, i32 %25
  %27 = load ptr, ptr %26
  %28 = load i8, ptr %27
  %29 = icmp eq i8 %28, 45
  br i1 %29, label %30, label %34
30:
  %31 = getelementptr inbounds i8, ptr %27, i32 1
  %32 = load i8, ptr %31
  %33 = icmp eq i8 %32, 0
  br i1 %33, label %34, label %38
34:
  %35 = add i32 %25, 1
  store i32 %35, ptr @optind
  %36 = load i32, ptr %0
  %37 = icmp slt i32 %35, %36
  br i1 %37, label %24, label %38
38:
  %39 = phi i32 [ %19, %16 ], [ %25, %30 ], [ %35, %34 ]
  store i32 %39, ptr @scan.5
  br label %40
40:
  %41 = load i32, ptr @optind
  %42 = load i32, ptr %0
  %43 = icmp slt i32 %41, %42
  br i1 %43, label %44, label %66
44:
  %45 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 1
  %46 = load ptr, ptr %45
  %47 = getelementptr inbounds ptr, ptr %46, i32 %41
  %48 = load ptr, ptr %47
  %49 = load i8, ptr %48
  %50 = icmp eq i8 %49, 45
  br i1 %50, label %51, label %61
51:
  %52 = phi ptr [ %55, %51 ], [ @.str.1, %44 ]
  %53 = phi ptr [ %54, %51 ], [ %48, %44 ]
  %54 = getelementptr inbounds i8, ptr %53, i32 1
  %55 = getelementptr inbounds i8, ptr %52, i32 1
  %56 = load i8, ptr %54
  %57 = load i8, ptr %55
  %58 = icmp eq i8 %56, %57
  %59 = icmp ne i8 %56, 0
  %60 = and i1 %59, %58
  br i1 %60, label %51, label %61
61:
  %62 = phi i1 [ %50, %44 ], [ %58, %51 ]
  br i1 %62, label %63, label %66
63:
  %64 = add i32 %41, 1
  store i32 %64, ptr @optind
  call void @move_operands(ptr %46)
  %65 = load i32, ptr %0
  store i32 %65, ptr @scan.5
  store i32 %65, ptr @optind
  br label %66
66:
  %67 = load i32, ptr @optind
  %68 = load i32, ptr %0
  %69 = icmp slt i32 %67, %68
  br i1 %69, label %75, label %70
70:
  %71 = load i32, ptr @scan.4
  %72 = load i32, ptr @scan.5
  %73 = icmp eq i32 %71, %72
  br i1 %73, label %93, label %74
74:
  store i32 %71, ptr @optind
  br label %93
75:
  %76 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 1
  %77 = load ptr, ptr %76
  %78 = getelementptr inbounds ptr, ptr %77, i32 %67
  %79 = load ptr, ptr %78
  %80 = load i8, ptr %79
  %81 = icmp eq i8 %80, 45
  br i1 %81, label %82, label %89
82:
  %83 = getelementptr inbounds i8, ptr %79, i32 1
  %84 = load i8, ptr %83
  %85 = icmp eq i8 %84, 0
  %86 = or i8 %84, %11
  %87 = icmp eq i8 %86, 0
  %88 = sext i1 %85 to i32
  br i1 %87, label %90, label %93
89:
  br i1 %12, label %90, label %93
90:
  %91 = add i32 %67, 1
  store i32 %91, ptr @optind
  %92 = load ptr, ptr %78
  store ptr %92, ptr @optarg
  br label %93
93:
  %94 = phi i32 [ 1, %90 ], [ -1, %74 ], [ -1, %70 ], [ %88, %82 ], [ -1, %89 ]
  ret i32 %94
}
define internal i32 @long_option(ptr %0, ptr %1, ptr %2, i32 %3) unnamed_addr {
  br label %5
5:
  %6 = phi i32 [ 0, %4 ], [ %10, %9 ]
  %7 = getelementptr inbounds i8, ptr %1, i32 %6
  %8 = load i8, ptr %7
  switch i8 %8, label %9 [
  i8 0, label %11
  i8 61, label %11
  ]
9:
  %10 = add i32 %6, 1
  br label %5
11:
  %12 = getelementptr inbounds i8, ptr %1, i32 %6
  %13 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 3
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
  %24 = call zeroext i1 @abbreviates(ptr %1, i32 %6, ptr %20)
  br i1 %24, label %25, label %55
25:
  %26 = getelementptr inbounds i8, ptr %20, i32 %6
  %27 = load i8, ptr %26
  %28 = icmp eq i8 %27, 0
  br i1 %28, label %61, label %29
29:
  %30 = icmp eq ptr %23, null
  br i1 %30, label %55, label %31
31:
  br i1 %18, label %50, label %32
32:
  %33 = getelementptr inbounds %struct.option, ptr %21, i32 0, i32 1
  %34 = load i32, ptr %33
  %35 = getelementptr inbounds %struct.option, ptr %23, i32 0, i32 1
  %36 = load i32, ptr %35
  %37 = icmp eq i32 %34, %36
  br i1 %37, label %38, label %50
38:
  %39 = getelementptr inbounds %struct.option, ptr %21, i32 0, i32 2
  %40 = load ptr, ptr %39
  %41 = getelementptr inbounds %struct.option, ptr %23, i32 0, i32 2
  %42 = load ptr, ptr %41
  %43 = icmp eq ptr %40, %42
  br i1 %43, label %44, label %50
44:
  %45 = getelementptr inbounds %struct.option, ptr %21, i32 0, i32 3
  %46 = load i32, ptr %45
  %47 = getelementptr inbounds %struct.option, ptr %23, i32 0, i32 3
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
  %58 = getelementptr inbounds %struct.option, ptr %21, i32 1
  %59 = load ptr, ptr %58
  %60 = icmp eq ptr %59, null
  br i1 %60, label %61, label %19
61:
  %62 = phi ptr [ null, %11 ], [ %56, %55 ], [ %21, %25 ]
  %63 = phi i8 [ 0, %11 ], [ %57, %55 ], [ 0, %25 ]
  %64 = icmp eq ptr %62, null
  br i1 %64, label %65, label %78
65:
  %66 = getelementptr inbounds i8, ptr %2, i32 1
  %67 = load i8, ptr %66
  %68 = icmp eq i8 %67, 0
  br i1 %68, label %69, label %75
69:
  %70 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 2
  %71 = load ptr, ptr %70
  %72 = load i8, ptr %1
  %73 = call ptr @find_letter(ptr %71, i8 signext %72)
  %74 = icmp eq ptr %73, null
  br i1 %74, label %75, label %142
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
  call void @complain(ptr %0, ptr %85, ptr %2, ptr %1, i32 -1, ptr %84)
  store i32 0, ptr @scan.6
  br label %142
86:
  %87 = load i8, ptr %12
  %88 = icmp eq i8 %87, 0
  br i1 %88, label %100, label %89
89:
  %90 = getelementptr inbounds %struct.option, ptr %62, i32 0, i32 1
  %91 = load i32, ptr %90
  %92 = icmp eq i32 %91, 0
  br i1 %92, label %93, label %97
93:
  %94 = load ptr, ptr %62
  call void @complain(ptr %0, ptr @.str.11, ptr %2, ptr %94, i32 -1, ptr @.str.14)
  %95 = getelementptr inbounds %struct.option, ptr %62, i32 0, i32 3
  %96 = load i32, ptr %95
  store i32 %96, ptr @scan.6
  br label %142
97:
  br i1 %88, label %100, label %98
98:
  %99 = getelementptr inbounds i8, ptr %12, i32 1
  br label %124
100:
  %101 = getelementptr inbounds %struct.option, ptr %62, i32 0, i32 1
  %102 = load i32, ptr %101
  %103 = icmp eq i32 %102, 1
  br i1 %103, label %104, label %126
104:
  %105 = load i32, ptr @optind
  %106 = load i32, ptr %0
  %107 = icmp slt i32 %105, %106
  br i1 %107, label %108, label %114
108:
  %109 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 1
  %110 = load ptr, ptr %109
  %111 = add i32 %105, 1
  store i32 %111, ptr @optind
  %112 = getelementptr inbounds ptr, ptr %110, i32 %105
  %113 = load ptr, ptr %112
  br label %124
114:
  br i1 %103, label %115, label %126
115:
  %116 = load ptr, ptr %62
  call void @complain(ptr %0, ptr @.str.11, ptr %2, ptr %116, i32 -1, ptr @.str.15)
  %117 = getelementptr inbounds %struct.option, ptr %62, i32 0, i32 3
  %118 = load i32, ptr %117
  store i32 %118, ptr @scan.6
  %119 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 2
  %120 = load ptr, ptr %119
  %121 = load i8, ptr %120
  %122 = icmp eq i8 %121, 58
  %123 = select i1 %122, i32 58, i32 63
  br label %142
124:
  %125 = phi ptr [ %113, %108 ], [ %99, %98 ]
  store ptr %125, ptr @optarg
  br label %126
126:
  %127 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 4
  %128 = load ptr, ptr %127
  %129 = icmp eq ptr %128, null
  br i1 %129, label %135, label %130
130:
  %131 = ptrtoint ptr %62 to i32
  %132 = ptrtoint ptr %14 to i32
  %133 = sub i32 %131, %132
  %134 = ashr exact i32 %133, 4
  store i32 %134, ptr %128
  br label %135
135:
  %136 = getelementptr inbounds %struct.option, ptr %62, i32 0, i32 2
  %137 = load ptr, ptr %136
  %138 = icmp eq ptr %137, null
  %139 = getelementptr inbounds %struct.option, ptr %62, i32 0, i32 3
  %140 = load i32, ptr %139
  br i1 %138, label %142, label %141
141:
  store i32 %140, ptr %137
  br label %142
142:
  %143 = phi i32 [ 63, %83 ], [ 63, %93 ], [ %123, %115 ], [ -1, %69 ], [ 0, %141 ], [ %140, %135 ]
  ret i32 %143
}
define internal ptr @find_letter(ptr %0, i8 signext %1) unnamed_addr {
  br label %3
3:
  %4 = phi ptr [ %0, %2 ], [ %9, %3 ]
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  %7 = icmp eq i8 %5, %1
  %8 = or i1 %6, %7
  %9 = getelementptr inbounds i8, ptr %4, i32 1
  br i1 %8, label %10, label %3
10:
  %11 = select i1 %6, ptr null, ptr %4
  ret ptr %11
}
declare zeroext i1 @__symjit_is_x86()
define internal void @complain(ptr %0, ptr %1, ptr %2, ptr %3, i32 %4, ptr %5) unnamed_addr {
  %7 = alloca [5 x ptr]
  %8 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 1
  %9 = load ptr, ptr %8
  %10 = load ptr, ptr %9
  store ptr %10, ptr %7
  %11 = getelementptr inbounds ptr, ptr %7, i32 1
  store ptr @.str.8, ptr %11
  %12 = getelementptr inbounds ptr, ptr %7, i32 2
  store ptr %1, ptr %12
  %13 = getelementptr inbounds ptr, ptr %7, i32 3
  store ptr @.str.9, ptr %13
  %14 = getelementptr inbounds ptr, ptr %7, i32 4
  store ptr %2, ptr %14
  br label %16
15:
  call void @say(ptr %0, ptr %3, i32 %4)
  call void @say(ptr %0, ptr %5, i32 -1)
  ret void
16:
  %17 = phi i32 [ 0, %6 ], [ %20, %16 ]
  %18 = getelementptr inbounds [5 x ptr], ptr %7, i32 0, i32 %17
  %19 = load ptr, ptr %18
  call void @say(ptr %0, ptr %19, i32 -1)
  %20 = add i32 %17, 1
  %21 = icmp eq i32 %20, 5
  br i1 %21, label %15, label %16
}
define internal void @say(ptr %0, ptr %1, i32 %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.call, ptr %0, i32 0, i32 5
  %5 = load i8, ptr %4
  %6 = icmp eq i8 %5, 0
  br i1 %6, label %7, label %28
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %11
9:
  %10 = call zeroext i1 @__symjit_permits(i32 2, i1 zeroext false)
  br i1 %10, label %11, label %28
11:
  %12 = icmp eq i32 %2, 0
  br i1 %12, label %21, label %13
13:
  %14 = phi i32 [ %19, %18 ], [ 0, %11 ]
  %15 = getelementptr inbounds i8, ptr %1, i32 %14
  %16 = load i8, ptr %15
  %17 = icmp eq i8 %16, 0
  br i1 %17, label %21, label %18
18:
  %19 = add i32 %14, 1
  %20 = icmp eq i32 %19, %2
  br i1 %20, label %21, label %13
21:
  %22 = phi i32 [ 0, %11 ], [ %14, %13 ], [ %2, %18 ]
  %23 = call zeroext i1 @__symjit_has_files()
  br i1 %23, label %24, label %26
24:
  %25 = call i32 @__symjit_write_file(i32 2, ptr %1, i32 %22)
  br label %28
26:
  %27 = zext i32 %22 to i64
  call void @__symjit_write(i64 2, ptr %1, i64 %27)
  br label %28
28:
  ret void
}
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare i32 @__symjit_write_file(i32, ptr, i32)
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
  %8 = load i32, ptr @scan.5
  %9 = load i32, ptr @optind
  %10 = icmp slt i32 %8, %9
  br i1 %10, label %11, label %33
11:
  %12 = load i32, ptr @scan.4
  br label %13
13:
  %14 = phi i32 [ %22, %19 ], [ %8, %11 ]
  %15 = phi i32 [ %21, %19 ], [ %12, %11 ]
  %16 = getelementptr inbounds ptr, ptr %0, i32 %14
  %17 = load ptr, ptr %16
  %18 = icmp sgt i32 %14, %15
  br i1 %18, label %25, label %19
19:
  %20 = getelementptr inbounds ptr, ptr %0, i32 %15
  store ptr %17, ptr %20
  %21 = add i32 %15, 1
  %22 = add i32 %14, 1
  %23 = load i32, ptr @optind
  %24 = icmp slt i32 %22, %23
  br i1 %24, label %13, label %32
25:
  %26 = phi i32 [ %27, %25 ], [ %14, %13 ]
  %27 = add i32 %26, -1
  %28 = getelementptr inbounds ptr, ptr %0, i32 %27
  %29 = load ptr, ptr %28
  %30 = getelementptr inbounds ptr, ptr %0, i32 %26
  store ptr %29, ptr %30
  %31 = icmp sgt i32 %27, %15
  br i1 %31, label %25, label %19
32:
  store i32 %21, ptr @scan.4
  store i32 %22, ptr @scan.5
  br label %33
33:
  ret void
}
define internal zeroext i1 @abbreviates(ptr %0, i32 %1, ptr %2) unnamed_addr {
  %4 = icmp eq i32 %1, 0
  br i1 %4, label %21, label %5
5:
  %6 = load i8, ptr %0
  %7 = load i8, ptr %2
  %8 = icmp eq i8 %6, %7
  br i1 %8, label %9, label %21
9:
  %10 = phi i32 [ %11, %13 ], [ 0, %5 ]
  %11 = add i32 %10, 1
  %12 = icmp eq i32 %11, %1
  br i1 %12, label %19, label %13
13:
  %14 = getelementptr inbounds i8, ptr %0, i32 %11
  %15 = load i8, ptr %14
  %16 = getelementptr inbounds i8, ptr %2, i32 %11
  %17 = load i8, ptr %16
  %18 = icmp eq i8 %15, %17
  br i1 %18, label %9, label %19
19:
  %20 = icmp uge i32 %11, %1
  br label %21
21:
  %22 = phi i1 [ %4, %3 ], [ %4, %5 ], [ %20, %19 ]
  ret i1 %22
}
