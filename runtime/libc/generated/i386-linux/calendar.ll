; Generated from c/calendar.c by generate.sh. Do not edit.
%struct.tm = type { i32, i32, i32, i32, i32, i32, i32, i32, i32, i32, ptr }
%struct.sink = type { i32, ptr, i32, i32, i32 }
@__symjit_local_zone = weak dso_local global [4 x i8] c"UTC\00"
@.str = private unnamed_addr constant [4 x i8] c"GMT\00"
@shared = internal global %struct.tm zeroinitializer, section "symjit.unguarded"
@.str.1 = private unnamed_addr constant [12 x i8] c"summer time\00"
@.str.2 = private unnamed_addr constant [4 x i8] c"%c\0A\00"
@.str.3 = private unnamed_addr constant [41 x i8] c"a date with a field that is out of range\00"
@shared_line = internal global [26 x i8] zeroinitializer, section "symjit.unguarded"
@__symjit_errno = external thread_local global i32
@.str.4 = private unnamed_addr constant [57 x i8] c"Sunday Monday Tuesday Wednesday Thursday Friday Saturday\00"
@.str.5 = private unnamed_addr constant [86 x i8] c"January February March April May June July August September October November December\00"
@.str.6 = private unnamed_addr constant [6 x i8] c"AM PM\00"
@.str.7 = private unnamed_addr constant [15 x i8] c"%a %b %e %T %Y\00"
@.str.8 = private unnamed_addr constant [9 x i8] c"%m/%d/%y\00"
@.str.9 = private unnamed_addr constant [9 x i8] c"%Y-%m-%d\00"
@.str.10 = private unnamed_addr constant [6 x i8] c"%R:%S\00"
@.str.11 = private unnamed_addr constant [6 x i8] c"%H:%M\00"
@.str.12 = private unnamed_addr constant [12 x i8] c"%I:%M:%S %p\00"
@.str.13 = private unnamed_addr constant [6 x i8] c"+0000\00"
@.str.14 = private unnamed_addr constant [39 x i8] c"this conversion in a format for a date\00"
define ptr @gmtime_r(ptr %0, ptr %1) {
  %3 = load i32, ptr %0
  %4 = sext i32 %3 to i64
  %5 = call ptr @split(i64 %4, ptr %1, ptr @.str)
  ret ptr %5
}
define internal ptr @split(i64 %0, ptr %1, ptr %2) unnamed_addr {
  %4 = sdiv i64 %0, 86400
  %5 = mul i64 %4, 86400
  %6 = sub i64 %0, %5
  %7 = ashr i64 %6, 63
  %8 = add i64 %7, %4
  %9 = add i64 %8, 719468
  %10 = freeze i64 %9
  %11 = sdiv i64 %10, 146097
  %12 = mul i64 %11, 146097
  %13 = sub i64 %10, %12
  %14 = ashr i64 %13, 63
  %15 = add i64 %14, %11
  %16 = mul i64 %15, 4294821199
  %17 = add i64 %16, %9
  %18 = trunc i64 %17 to i32
  %19 = udiv i32 %18, 1460
  %20 = udiv i32 %18, 36524
  %21 = udiv i32 %18, 146096
  %22 = add i32 %20, %18
  %23 = add i32 %21, %19
  %24 = sub i32 %22, %23
  %25 = udiv i32 %24, 365
  %26 = udiv i32 %24, 1460
  %27 = udiv i32 %24, 36500
  %28 = mul i32 %25, -365
  %29 = sub i32 %18, %26
  %30 = add i32 %29, %27
  %31 = add i32 %30, %28
  %32 = mul i32 %31, 5
  %33 = add i32 %32, 2
  %34 = mul i64 %15, 400
  %35 = zext i32 %25 to i64
  %36 = add i64 %34, %35
  %37 = icmp ugt i32 %33, 1529
  %38 = zext i1 %37 to i64
  %39 = add i64 %36, %38
  %40 = add i64 %39, -1900
  %41 = trunc i64 %40 to i32
  %42 = sext i32 %41 to i64
  %43 = icmp eq i64 %40, %42
  br i1 %43, label %46, label %44
44:
  %45 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %45
  br label %77
46:
  %47 = udiv i32 %33, 153
  %48 = mul i64 %8, 4294880896
  %49 = add i64 %48, %0
  %50 = trunc i64 %49 to i32
  %51 = urem i32 %50, 60
  %52 = udiv i32 %50, 60
  %53 = urem i32 %52, 60
  %54 = udiv i32 %50, 3600
  %55 = mul i32 %47, 153
  %56 = add i32 %55, 2
  %57 = udiv i32 %56, 5
  %58 = add i32 %31, 1
  %59 = sub i32 %58, %57
  %60 = add i32 %47, 2
  %61 = urem i32 %60, 12
  %62 = add i32 %18, 3
  %63 = urem i32 %62, 7
  %64 = call i64 @days_since_1970(i64 %39, i32 0)
  %65 = sub i64 %8, %64
  %66 = trunc i64 %65 to i32
  store i32 %51, ptr %1
  %67 = getelementptr inbounds i8, ptr %1, i32 4
  store i32 %53, ptr %67
  %68 = getelementptr inbounds i8, ptr %1, i32 8
  store i32 %54, ptr %68
  %69 = getelementptr inbounds i8, ptr %1, i32 12
  store i32 %59, ptr %69
  %70 = getelementptr inbounds i8, ptr %1, i32 16
  store i32 %61, ptr %70
  %71 = getelementptr inbounds i8, ptr %1, i32 20
  store i32 %41, ptr %71
  %72 = getelementptr inbounds i8, ptr %1, i32 24
  store i32 %63, ptr %72
  %73 = getelementptr inbounds i8, ptr %1, i32 28
  store i32 %66, ptr %73
  %74 = getelementptr inbounds i8, ptr %1, i32 32
  store i32 0, ptr %74
  %75 = getelementptr inbounds i8, ptr %1, i32 36
  store i32 0, ptr %75
  %76 = getelementptr inbounds i8, ptr %1, i32 40
  store ptr %2, ptr %76
  br label %77
77:
  %78 = phi ptr [ null, %44 ], [ %1, %46 ]
  ret ptr %78
}
define ptr @gmtime(ptr %0) {
  %2 = load i32, ptr %0
  %3 = sext i32 %2 to i64
  %4 = call ptr @split(i64 %3, ptr @shared, ptr @.str)
  ret ptr %4
}
define ptr @localtime_r(ptr %0, ptr %1) {
  %3 = load i32, ptr %0
  %4 = sext i32 %3 to i64
  %5 = call ptr @split(i64 %4, ptr %1, ptr @__symjit_local_zone)
  ret ptr %5
}
define ptr @localtime(ptr %0) {
  %2 = load i32, ptr %0
  %3 = sext i32 %2 to i64
  %4 = call ptr @split(i64 %3, ptr @shared, ptr @__symjit_local_zone)
  ret ptr %4
}
define i32 @timegm(ptr %0) {
  %2 = call i32 @join(ptr %0, ptr @.str)
  ret i32 %2
}
define internal i32 @join(ptr %0, ptr %1) unnamed_addr {
  %3 = getelementptr inbounds %struct.tm, ptr %0, i32 0, i32 4
  %4 = load i32, ptr %3
  %5 = sext i32 %4 to i64
  %6 = freeze i64 %5
  %7 = sdiv i64 %6, 12
  %8 = mul i64 %7, 12
  %9 = sub i64 %6, %8
  %10 = ashr i64 %9, 63
  %11 = add i64 %10, %7
  %12 = getelementptr inbounds %struct.tm, ptr %0, i32 0, i32 5
  %13 = load i32, ptr %12
  %14 = sext i32 %13 to i64
  %15 = add i64 %14, 1900
  %16 = add i64 %15, %11
  %17 = trunc i64 %11 to i32
  %18 = mul i32 %17, -12
  %19 = add i32 %18, %4
  %20 = call i64 @days_since_1970(i64 %16, i32 %19)
  %21 = getelementptr inbounds %struct.tm, ptr %0, i32 0, i32 3
  %22 = load i32, ptr %21
  %23 = sext i32 %22 to i64
  %24 = add i64 %20, %23
  %25 = mul i64 %24, 86400
  %26 = add i64 %25, -86400
  %27 = getelementptr inbounds %struct.tm, ptr %0, i32 0, i32 2
  %28 = load i32, ptr %27
  %29 = sext i32 %28 to i64
  %30 = mul i64 %29, 3600
  %31 = add i64 %26, %30
  %32 = getelementptr inbounds %struct.tm, ptr %0, i32 0, i32 1
  %33 = load i32, ptr %32
  %34 = sext i32 %33 to i64
  %35 = mul i64 %34, 60
  %36 = add i64 %31, %35
  %37 = load i32, ptr %0
  %38 = sext i32 %37 to i64
  %39 = add i64 %36, %38
  %40 = add i64 %39, 2147483648
  %41 = icmp ult i64 %40, 4294967296
  br i1 %41, label %42, label %47
42:
  %43 = call ptr @split(i64 %39, ptr %0, ptr %1)
  %44 = icmp eq ptr %43, null
  br i1 %44, label %47, label %45
45:
  %46 = trunc i64 %39 to i32
  br label %49
47:
  %48 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %48
  br label %49
49:
  %50 = phi i32 [ %46, %45 ], [ -1, %47 ]
  ret i32 %50
}
define i32 @mktime(ptr %0) {
  %2 = getelementptr inbounds %struct.tm, ptr %0, i32 0, i32 8
  %3 = load i32, ptr %2
  %4 = icmp sgt i32 %3, 0
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
6:
  %7 = call i32 @join(ptr %0, ptr @__symjit_local_zone)
  ret i32 %7
}
define void @tzset() {
  ret void
}
define double @difftime(i32 %0, i32 %1) {
  %3 = icmp slt i32 %0, %1
  br i1 %3, label %9, label %4
4:
  %5 = sext i32 %0 to i64
  %6 = sext i32 %1 to i64
  %7 = sub i64 %5, %6
  %8 = uitofp i64 %7 to double
  br label %15
9:
  %10 = sext i32 %1 to i64
  %11 = sext i32 %0 to i64
  %12 = sub i64 %10, %11
  %13 = uitofp i64 %12 to double
  %14 = fneg double %13
  br label %15
15:
  %16 = phi double [ %8, %4 ], [ %14, %9 ]
  ret double %16
}
define i32 @strftime(ptr %0, i32 %1, ptr %2, ptr %3) {
  %5 = alloca %struct.sink
  store i32 -1, ptr %5
  %6 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 1
  store ptr %0, ptr %6
  %7 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 2
  store i32 %1, ptr %7
  %8 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 3
  store i32 0, ptr %8
  %9 = getelementptr inbounds %struct.sink, ptr %5, i32 0, i32 4
  store i32 -1, ptr %9
  call void @put_date(ptr %5, ptr %2, ptr %3)
  %10 = load i32, ptr %8
  %11 = icmp ult i32 %10, %1
  br i1 %11, label %12, label %14
12:
  %13 = getelementptr inbounds i8, ptr %0, i32 %10
  store i8 0, ptr %13
  br label %14
14:
  %15 = phi i32 [ %10, %12 ], [ 0, %4 ]
  ret i32 %15
}
define internal void @put_date(ptr %0, ptr %1, ptr %2) unnamed_addr {
  %4 = alloca i64
  %5 = alloca i64
  %6 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 5
  %7 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 10
  %8 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 9
  %9 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 8
  %10 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 7
  %11 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  %12 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 7
  %13 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  %14 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  %15 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  %16 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 1
  %17 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 2
  %18 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 2
  %19 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 7
  %20 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 3
  %21 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 4
  %22 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 2
  %23 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 4
  %24 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  %25 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 5
  %26 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 10
  %27 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 9
  %28 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 8
  %29 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 7
  %30 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  %31 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 7
  %32 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  %33 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  %34 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  %35 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 1
  %36 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 2
  %37 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 2
  %38 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 7
  %39 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 3
  %40 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 4
  %41 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 2
  %42 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 4
  %43 = getelementptr inbounds %struct.tm, ptr %2, i32 0, i32 6
  br label %44
44:
  %45 = phi ptr [ %1, %3 ], [ %307, %305 ]
  %46 = load i8, ptr %45
  switch i8 %46, label %47 [
  i8 0, label %308
  i8 37, label %48
  ]
47:
  call void @__symjit_emit(ptr %0, ptr %45, i32 1)
  br label %305
48:
  %49 = getelementptr inbounds i8, ptr %45, i32 1
  %50 = load i8, ptr %49
  switch i8 %50, label %179 [
  i8 69, label %51
  i8 79, label %51
  ]
51:
  %52 = getelementptr inbounds i8, ptr %45, i32 2
  %53 = load i8, ptr %52
  %54 = load i32, ptr %6
  %55 = sext i32 %54 to i64
  %56 = add i64 %55, 1900
  store i64 %56, ptr %5
  %57 = sext i8 %53 to i32
  switch i8 %53, label %60 [
  i8 103, label %58
  i8 86, label %58
  i8 71, label %58
  ]
58:
  %59 = call i32 @iso_week(ptr %2, ptr %5)
  br label %60
60:
  %61 = phi i32 [ %59, %58 ], [ 0, %51 ]
  switch i32 %57, label %177 [
  i32 97, label %62
  i32 65, label %62
  i32 98, label %66
  i32 104, label %66
  i32 66, label %66
  i32 112, label %70
  i32 89, label %74
  i32 71, label %74
  i32 121, label %76
  i32 103, label %76
  i32 67, label %86
  i32 109, label %94
  i32 100, label %98
  i32 101, label %98
  i32 106, label %103
  i32 72, label %107
  i32 73, label %110
  i32 77, label %116
  i32 83, label %119
  i32 119, label %122
  i32 117, label %125
  i32 85, label %131
  i32 87, label %138
  i32 86, label %147
  i32 99, label %149
  i32 68, label %150
  i32 120, label %150
  i32 70, label %151
  i32 84, label %152
  i32 88, label %152
  i32 82, label %153
  i32 114, label %154
  i32 110, label %155
  i32 116, label %155
  i32 37, label %155
  i32 122, label %160
  i32 90, label %167
  ]
62:
  %63 = load i32, ptr %24
  %64 = icmp eq i8 %53, 97
  %65 = select i1 %64, i32 3, i32 -1
  call void @put_word(ptr %0, ptr @.str.4, i32 %63, i32 %65)
  br label %178
66:
  %67 = load i32, ptr %23
  %68 = icmp eq i8 %53, 66
  %69 = select i1 %68, i32 -1, i32 3
  call void @put_word(ptr %0, ptr @.str.5, i32 %67, i32 %69)
  br label %178
70:
  %71 = load i32, ptr %22
  %72 = icmp sgt i32 %71, 11
  %73 = zext i1 %72 to i32
  call void @put_word(ptr %0, ptr @.str.6, i32 %73, i32 2)
  br label %178
74:
  %75 = load i64, ptr %5
  call void @put_number(ptr %0, i64 %75, i32 1, i8 signext 48)
  br label %178
76:
  %77 = load i64, ptr %5
  %78 = freeze i64 %77
  %79 = sdiv i64 %78, 100
  %80 = mul i64 %79, 100
  %81 = sub i64 %78, %80
  %82 = ashr i64 %81, 63
  %83 = add i64 %82, %79
  %84 = mul i64 %83, -100
  %85 = add i64 %84, %77
  call void @put_number(ptr %0, i64 %85, i32 2, i8 signext 48)
  br label %178
86:
  %87 = load i64, ptr %5
  %88 = freeze i64 %87
  %89 = sdiv i64 %88, 100
  %90 = mul i64 %89, 100
  %91 = sub i64 %88, %90
  %92 = ashr i64 %91, 63
  %93 = add i64 %92, %89
  call void @put_number(ptr %0, i64 %93, i32 1, i8 signext 48)
  br label %178
94:
  %95 = load i32, ptr %21
  %96 = sext i32 %95 to i64
  %97 = add i64 %96, 1
  call void @put_number(ptr %0, i64 %97, i32 2, i8 signext 48)
  br label %178
98:
  %99 = load i32, ptr %20
  %100 = sext i32 %99 to i64
  %101 = icmp eq i8 %53, 100
  %102 = select i1 %101, i8 48, i8 32
  call void @put_number(ptr %0, i64 %100, i32 2, i8 signext %102)
  br label %178
103:
  %104 = load i32, ptr %19
  %105 = sext i32 %104 to i64
  %106 = add i64 %105, 1
  call void @put_number(ptr %0, i64 %106, i32 3, i8 signext 48)
  br label %178
107:
  %108 = load i32, ptr %18
  %109 = sext i32 %108 to i64
  call void @put_number(ptr %0, i64 %109, i32 2, i8 signext 48)
  br label %178
110:
  %111 = load i32, ptr %17
  %112 = add i32 %111, 11
  %113 = srem i32 %112, 12
  %114 = add i32 %113, 1
  %115 = sext i32 %114 to i64
  call void @put_number(ptr %0, i64 %115, i32 2, i8 signext 48)
  br label %178
116:
  %117 = load i32, ptr %16
  %118 = sext i32 %117 to i64
  call void @put_number(ptr %0, i64 %118, i32 2, i8 signext 48)
  br label %178
119:
  %120 = load i32, ptr %2
  %121 = sext i32 %120 to i64
  call void @put_number(ptr %0, i64 %121, i32 2, i8 signext 48)
  br label %178
122:
  %123 = load i32, ptr %15
  %124 = sext i32 %123 to i64
  call void @put_number(ptr %0, i64 %124, i32 1, i8 signext 48)
  br label %178
125:
  %126 = load i32, ptr %14
  %127 = add i32 %126, 6
  %128 = srem i32 %127, 7
  %129 = add i32 %128, 1
  %130 = sext i32 %129 to i64
  call void @put_number(ptr %0, i64 %130, i32 1, i8 signext 48)
  br label %178
131:
  %132 = load i32, ptr %12
  %133 = add i32 %132, 7
  %134 = load i32, ptr %13
  %135 = sub i32 %133, %134
  %136 = sdiv i32 %135, 7
  %137 = sext i32 %136 to i64
  call void @put_number(ptr %0, i64 %137, i32 2, i8 signext 48)
  br label %178
138:
  %139 = load i32, ptr %10
  %140 = add i32 %139, 7
  %141 = load i32, ptr %11
  %142 = add i32 %141, 6
  %143 = srem i32 %142, 7
  %144 = sub i32 %140, %143
  %145 = sdiv i32 %144, 7
  %146 = sext i32 %145 to i64
  call void @put_number(ptr %0, i64 %146, i32 2, i8 signext 48)
  br label %178
147:
  %148 = sext i32 %61 to i64
  call void @put_number(ptr %0, i64 %148, i32 2, i8 signext 48)
  br label %178
149:
  call void @put_date(ptr %0, ptr @.str.7, ptr %2)
  br label %178
150:
  call void @put_date(ptr %0, ptr @.str.8, ptr %2)
  br label %178
151:
  call void @put_date(ptr %0, ptr @.str.9, ptr %2)
  br label %178
152:
  call void @put_date(ptr %0, ptr @.str.10, ptr %2)
  br label %178
153:
  call void @put_date(ptr %0, ptr @.str.11, ptr %2)
  br label %178
154:
  call void @put_date(ptr %0, ptr @.str.12, ptr %2)
  br label %178
155:
  %156 = icmp eq i8 %53, 110
  %157 = icmp eq i8 %53, 116
  %158 = select i1 %157, i8 9, i8 37
  %159 = select i1 %156, i8 10, i8 %158
  call void @__symjit_repeat(ptr %0, i8 signext %159, i32 1)
  br label %178
160:
  %161 = load i32, ptr %8
  %162 = icmp eq i32 %161, 0
  br i1 %162, label %163, label %177
163:
  %164 = load i32, ptr %9
  %165 = icmp eq i32 %164, 0
  br i1 %165, label %166, label %177
166:
  call void @put_date(ptr %0, ptr @.str.13, ptr %2)
  br label %178
167:
  %168 = load ptr, ptr %7
  %169 = icmp eq ptr %168, null
  br i1 %169, label %177, label %170
170:
  %171 = phi i32 [ %175, %170 ], [ 0, %167 ]
  %172 = getelementptr inbounds i8, ptr %168, i32 %171
  %173 = load i8, ptr %172
  %174 = icmp eq i8 %173, 0
  %175 = add i32 %171, 1
  br i1 %174, label %176, label %170
176:
  call void @__symjit_emit(ptr %0, ptr %168, i32 %171)
  br label %178
177:
  call void @__symjit_fail(i64 7, ptr @.str.14)
  unreachable
178:
  br label %305
179:
  %180 = load i32, ptr %25
  %181 = sext i32 %180 to i64
  %182 = add i64 %181, 1900
  store i64 %182, ptr %4
  %183 = sext i8 %50 to i32
  switch i8 %50, label %186 [
  i8 103, label %184
  i8 86, label %184
  i8 71, label %184
  ]
184:
  %185 = call i32 @iso_week(ptr %2, ptr %4)
  br label %186
186:
  %187 = phi i32 [ %185, %184 ], [ 0, %179 ]
  switch i32 %183, label %303 [
  i32 97, label %188
  i32 65, label %188
  i32 98, label %192
  i32 104, label %192
  i32 66, label %192
  i32 112, label %196
  i32 89, label %200
  i32 71, label %200
  i32 121, label %202
  i32 103, label %202
  i32 67, label %212
  i32 109, label %220
  i32 100, label %224
  i32 101, label %224
  i32 106, label %229
  i32 72, label %233
  i32 73, label %236
  i32 77, label %242
  i32 83, label %245
  i32 119, label %248
  i32 117, label %251
  i32 85, label %257
  i32 87, label %264
  i32 86, label %273
  i32 99, label %275
  i32 68, label %276
  i32 120, label %276
  i32 70, label %277
  i32 84, label %278
  i32 88, label %278
  i32 82, label %279
  i32 114, label %280
  i32 110, label %281
  i32 116, label %281
  i32 37, label %281
  i32 122, label %286
  i32 90, label %293
  ]
188:
  %189 = load i32, ptr %43
  %190 = icmp eq i8 %50, 97
  %191 = select i1 %190, i32 3, i32 -1
  call void @put_word(ptr %0, ptr @.str.4, i32 %189, i32 %191)
  br label %304
192:
  %193 = load i32, ptr %42
  %194 = icmp eq i8 %50, 66
  %195 = select i1 %194, i32 -1, i32 3
  call void @put_word(ptr %0, ptr @.str.5, i32 %193, i32 %195)
  br label %304
196:
  %197 = load i32, ptr %41
  %198 = icmp sgt i32 %197, 11
  %199 = zext i1 %198 to i32
  call void @put_word(ptr %0, ptr @.str.6, i32 %199, i32 2)
  br label %304
200:
  %201 = load i64, ptr %4
  call void @put_number(ptr %0, i64 %201, i32 1, i8 signext 48)
  br label %304
202:
  %203 = load i64, ptr %4
  %204 = freeze i64 %203
  %205 = sdiv i64 %204, 100
  %206 = mul i64 %205, 100
  %207 = sub i64 %204, %206
  %208 = ashr i64 %207, 63
  %209 = add i64 %208, %205
  %210 = mul i64 %209, -100
  %211 = add i64 %210, %203
  call void @put_number(ptr %0, i64 %211, i32 2, i8 signext 48)
  br label %304
212:
  %213 = load i64, ptr %4
  %214 = freeze i64 %213
  %215 = sdiv i64 %214, 100
  %216 = mul i64 %215, 100
  %217 = sub i64 %214, %216
  %218 = ashr i64 %217, 63
  %219 = add i64 %218, %215
  call void @put_number(ptr %0, i64 %219, i32 1, i8 signext 48)
  br label %304
220:
  %221 = load i32, ptr %40
  %222 = sext i32 %221 to i64
  %223 = add i64 %222, 1
  call void @put_number(ptr %0, i64 %223, i32 2, i8 signext 48)
  br label %304
224:
  %225 = load i32, ptr %39
  %226 = sext i32 %225 to i64
  %227 = icmp eq i8 %50, 100
  %228 = select i1 %227, i8 48, i8 32
  call void @put_number(ptr %0, i64 %226, i32 2, i8 signext %228)
  br label %304
229:
  %230 = load i32, ptr %38
  %231 = sext i32 %230 to i64
  %232 = add i64 %231, 1
  call void @put_number(ptr %0, i64 %232, i32 3, i8 signext 48)
  br label %304
233:
  %234 = load i32, ptr %37
  %235 = sext i32 %234 to i64
  call void @put_number(ptr %0, i64 %235, i32 2, i8 signext 48)
  br label %304
236:
  %237 = load i32, ptr %36
  %238 = add i32 %237, 11
  %239 = srem i32 %238, 12
  %240 = add i32 %239, 1
  %241 = sext i32 %240 to i64
  call void @put_number(ptr %0, i64 %241, i32 2, i8 signext 48)
  br label %304
242:
  %243 = load i32, ptr %35
  %244 = sext i32 %243 to i64
  call void @put_number(ptr %0, i64 %244, i32 2, i8 signext 48)
  br label %304
245:
  %246 = load i32, ptr %2
  %247 = sext i32 %246 to i64
  call void @put_number(ptr %0, i64 %247, i32 2, i8 signext 48)
  br label %304
248:
  %249 = load i32, ptr %34
  %250 = sext i32 %249 to i64
  call void @put_number(ptr %0, i64 %250, i32 1, i8 signext 48)
  br label %304
251:
  %252 = load i32, ptr %33
  %253 = add i32 %252, 6
  %254 = srem i32 %253, 7
  %255 = add i32 %254, 1
  %256 = sext i32 %255 to i64
  call void @put_number(ptr %0, i64 %256, i32 1, i8 signext 48)
  br label %304
257:
  %258 = load i32, ptr %31
  %259 = add i32 %258, 7
  %260 = load i32, ptr %32
  %261 = sub i32 %259, %260
  %262 = sdiv i32 %261, 7
  %263 = sext i32 %262 to i64
  call void @put_number(ptr %0, i64 %263, i32 2, i8 signext 48)
  br label %304
264:
  %265 = load i32, ptr %29
  %266 = add i32 %265, 7
  %267 = load i32, ptr %30
  %268 = add i32 %267, 6
  %269 = srem i32 %268, 7
  %270 = sub i32 %266, %269
  %271 = sdiv i32 %270, 7
  %272 = sext i32 %271 to i64
  call void @put_number(ptr %0, i64 %272, i32 2, i8 signext 48)
  br label %304
273:
  %274 = sext i32 %187 to i64
  call void @put_number(ptr %0, i64 %274, i32 2, i8 signext 48)
  br label %304
275:
  call void @put_date(ptr %0, ptr @.str.7, ptr %2)
  br label %304
276:
  call void @put_date(ptr %0, ptr @.str.8, ptr %2)
  br label %304
277:
  call void @put_date(ptr %0, ptr @.str.9, ptr %2)
  br label %304
278:
  call void @put_date(ptr %0, ptr @.str.10, ptr %2)
  br label %304
279:
  call void @put_date(ptr %0, ptr @.str.11, ptr %2)
  br label %304
280:
  call void @put_date(ptr %0, ptr @.str.12, ptr %2)
  br label %304
281:
  %282 = icmp eq i8 %50, 110
  %283 = icmp eq i8 %50, 116
  %284 = select i1 %283, i8 9, i8 37
  %285 = select i1 %282, i8 10, i8 %284
  call void @__symjit_repeat(ptr %0, i8 signext %285, i32 1)
  br label %304
286:
  %287 = load i32, ptr %27
  %288 = icmp eq i32 %287, 0
  br i1 %288, label %289, label %303
289:
  %290 = load i32, ptr %28
  %291 = icmp eq i32 %290, 0
  br i1 %291, label %292, label %303
292:
  call void @put_date(ptr %0, ptr @.str.13, ptr %2)
  br label %304
293:
  %294 = load ptr, ptr %26
  %295 = icmp eq ptr %294, null
  br i1 %295, label %303, label %296
296:
  %297 = phi i32 [ %301, %296 ], [ 0, %293 ]
  %298 = getelementptr inbounds i8, ptr %294, i32 %297
  %299 = load i8, ptr %298
  %300 = icmp eq i8 %299, 0
  %301 = add i32 %297, 1
  br i1 %300, label %302, label %296
302:
  call void @__symjit_emit(ptr %0, ptr %294, i32 %297)
  br label %304
303:
  call void @__symjit_fail(i64 7, ptr @.str.14)
  unreachable
304:
  br label %305
305:
  %306 = phi ptr [ %45, %47 ], [ %52, %178 ], [ %49, %304 ]
  %307 = getelementptr inbounds i8, ptr %306, i32 1
  br label %44
308:
  ret void
}
define ptr @asctime_r(ptr %0, ptr %1) {
  %3 = call i32 @strftime(ptr %1, i32 26, ptr @.str.2, ptr %0)
  %4 = icmp eq i32 %3, 0
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
6:
  ret ptr %1
}
define ptr @ctime_r(ptr %0, ptr %1) {
  %3 = alloca %struct.tm
  %4 = load i32, ptr %0
  %5 = sext i32 %4 to i64
  %6 = call ptr @split(i64 %5, ptr %3, ptr @__symjit_local_zone)
  %7 = icmp eq ptr %6, null
  br i1 %7, label %12, label %8
8:
  %9 = call i32 @strftime(ptr %1, i32 26, ptr @.str.2, ptr %3)
  %10 = icmp eq i32 %9, 0
  br i1 %10, label %11, label %12
11:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
12:
  %13 = phi ptr [ null, %2 ], [ %1, %8 ]
  ret ptr %13
}
define ptr @asctime(ptr %0) {
  %2 = call i32 @strftime(ptr @shared_line, i32 26, ptr @.str.2, ptr %0)
  %3 = icmp eq i32 %2, 0
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
5:
  ret ptr @shared_line
}
define ptr @ctime(ptr %0) {
  %2 = load i32, ptr %0
  %3 = sext i32 %2 to i64
  %4 = call ptr @split(i64 %3, ptr @shared, ptr @__symjit_local_zone)
  %5 = icmp eq ptr %4, null
  br i1 %5, label %10, label %6
6:
  %7 = call i32 @strftime(ptr @shared_line, i32 26, ptr @.str.2, ptr @shared)
  %8 = icmp eq i32 %7, 0
  br i1 %8, label %9, label %10
9:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
10:
  %11 = phi ptr [ null, %1 ], [ @shared_line, %6 ]
  ret ptr %11
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define internal i64 @days_since_1970(i64 %0, i32 %1) unnamed_addr {
  %3 = icmp slt i32 %1, 2
  %4 = sext i1 %3 to i64
  %5 = add i64 %4, %0
  %6 = sdiv i64 %5, 400
  %7 = mul i64 %6, 400
  %8 = sub i64 %5, %7
  %9 = ashr i64 %8, 63
  %10 = add i64 %9, %6
  %11 = mul i64 %10, -400
  %12 = add i64 %11, %5
  %13 = mul i64 %10, 146097
  %14 = mul i64 %12, 365
  %15 = sdiv i64 %12, 4
  %16 = sdiv i64 %12, -100
  %17 = add i32 %1, 10
  %18 = srem i32 %17, 12
  %19 = mul i32 %18, 153
  %20 = add i32 %19, 2
  %21 = sdiv i32 %20, 5
  %22 = add i32 %21, -719468
  %23 = sext i32 %22 to i64
  %24 = add i64 %13, %23
  %25 = add i64 %24, %14
  %26 = add i64 %25, %15
  %27 = add i64 %26, %16
  ret i64 %27
}
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_emit(ptr, ptr, i32)
define internal i32 @iso_week(ptr %0, ptr %1) unnamed_addr {
  %3 = alloca %struct.tm
  %4 = getelementptr inbounds %struct.tm, ptr %0, i32 0, i32 5
  %5 = load i32, ptr %4
  %6 = sext i32 %5 to i64
  %7 = add i64 %6, 1900
  %8 = call i64 @days_since_1970(i64 %7, i32 0)
  %9 = getelementptr inbounds %struct.tm, ptr %0, i32 0, i32 7
  %10 = load i32, ptr %9
  %11 = sext i32 %10 to i64
  %12 = add i64 %8, %11
  %13 = getelementptr inbounds %struct.tm, ptr %0, i32 0, i32 6
  %14 = load i32, ptr %13
  %15 = add i32 %14, 6
  %16 = srem i32 %15, 7
  %17 = sub i32 0, %16
  %18 = sext i32 %17 to i64
  %19 = add i64 %12, %18
  %20 = mul i64 %19, 86400
  %21 = add i64 %20, 259200
  %22 = call ptr @split(i64 %21, ptr %3, ptr null)
  %23 = icmp eq ptr %22, null
  br i1 %23, label %24, label %25
24:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
25:
  %26 = getelementptr inbounds %struct.tm, ptr %3, i32 0, i32 5
  %27 = load i32, ptr %26
  %28 = sext i32 %27 to i64
  %29 = add i64 %28, 1900
  store i64 %29, ptr %1
  %30 = getelementptr inbounds %struct.tm, ptr %3, i32 0, i32 7
  %31 = load i32, ptr %30
  %32 = sdiv i32 %31, 7
  %33 = add i32 %32, 1
  ret i32 %33
}
define internal void @put_word(ptr %0, ptr %1, i32 %2, i32 %3) unnamed_addr {
  %5 = icmp eq i32 %2, 0
  br i1 %5, label %6, label %8
6:
  %7 = phi ptr [ %1, %4 ], [ %15, %14 ]
  br label %20
8:
  %9 = phi ptr [ %15, %14 ], [ %1, %4 ]
  %10 = phi i32 [ %18, %14 ], [ %2, %4 ]
  %11 = load i8, ptr %9
  %12 = icmp eq i8 %11, 0
  br i1 %12, label %13, label %14
13:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
14:
  %15 = getelementptr inbounds i8, ptr %9, i32 1
  %16 = icmp eq i8 %11, 32
  %17 = sext i1 %16 to i32
  %18 = add i32 %10, %17
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %6, label %8
20:
  %21 = phi i32 [ %25, %20 ], [ 0, %6 ]
  %22 = getelementptr inbounds i8, ptr %7, i32 %21
  %23 = load i8, ptr %22
  %24 = icmp sgt i8 %23, 32
  %25 = add i32 %21, 1
  br i1 %24, label %20, label %26
26:
  %27 = call i32 @llvm.umin.i32(i32 %21, i32 %3)
  call void @__symjit_emit(ptr %0, ptr %7, i32 %27)
  ret void
}
define internal void @put_number(ptr %0, i64 %1, i32 %2, i8 signext %3) unnamed_addr {
  %5 = alloca [20 x i8]
  %6 = call i64 @llvm.abs.i64(i64 %1, i1 false)
  br label %7
7:
  %8 = phi i32 [ 0, %4 ], [ %16, %7 ]
  %9 = phi i64 [ %6, %4 ], [ %11, %7 ]
  %10 = freeze i64 %9
  %11 = udiv i64 %10, 10
  %12 = mul i64 %11, 10
  %13 = sub i64 %10, %12
  %14 = trunc i64 %13 to i8
  %15 = or i8 %14, 48
  %16 = add i32 %8, 1
  %17 = sub i32 19, %8
  %18 = getelementptr inbounds [20 x i8], ptr %5, i32 0, i32 %17
  store i8 %15, ptr %18
  %19 = icmp ult i64 %9, 10
  br i1 %19, label %20, label %7
20:
  %21 = icmp slt i64 %1, 0
  br i1 %21, label %22, label %26
22:
  %23 = add i32 %8, 2
  %24 = sub i32 18, %8
  %25 = getelementptr inbounds [20 x i8], ptr %5, i32 0, i32 %24
  store i8 45, ptr %25
  br label %26
26:
  %27 = phi i32 [ %23, %22 ], [ %16, %20 ]
  %28 = sub i32 %2, %27
  call void @__symjit_repeat(ptr %0, i8 signext %3, i32 %28)
  %29 = getelementptr inbounds i8, ptr %5, i32 20
  %30 = sub i32 0, %27
  %31 = getelementptr inbounds i8, ptr %29, i32 %30
  call void @__symjit_emit(ptr %0, ptr %31, i32 %27)
  ret void
}
declare void @__symjit_repeat(ptr, i8 signext, i32)
declare i64 @llvm.abs.i64(i64, i1)
declare i32 @llvm.umin.i32(i32, i32)
