; Generated from c/calendar.c by generate.sh. Do not edit.
%struct.tm = type { i32, i32, i32, i32, i32, i32, i32, i32, i32, i64, ptr }
%struct.sink = type { i32, ptr, i64, i64, i64 }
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
  %3 = load i64, ptr %0
  %4 = call ptr @split(i64 %3, ptr %1, ptr @.str)
  ret ptr %4
}
define internal ptr @split(i64 %0, ptr %1, ptr %2) unnamed_addr {
  %4 = sdiv i64 %0, 86400
  %5 = srem i64 %0, 86400
  %6 = ashr i64 %5, 63
  %7 = add i64 %6, %4
  %8 = add i64 %7, 719468
  %9 = sdiv i64 %8, 146097
  %10 = srem i64 %8, 146097
  %11 = ashr i64 %10, 63
  %12 = add i64 %11, %9
  %13 = mul i64 %12, 4294821199
  %14 = add i64 %13, %8
  %15 = trunc i64 %14 to i32
  %16 = udiv i32 %15, 1460
  %17 = udiv i32 %15, 36524
  %18 = udiv i32 %15, 146096
  %19 = add i32 %17, %15
  %20 = add i32 %18, %16
  %21 = sub i32 %19, %20
  %22 = udiv i32 %21, 365
  %23 = udiv i32 %21, 1460
  %24 = udiv i32 %21, 36500
  %25 = mul i32 %22, -365
  %26 = sub i32 %15, %23
  %27 = add i32 %26, %24
  %28 = add i32 %27, %25
  %29 = mul i32 %28, 5
  %30 = add i32 %29, 2
  %31 = mul i64 %12, 400
  %32 = zext i32 %22 to i64
  %33 = add i64 %31, %32
  %34 = icmp ugt i32 %30, 1529
  %35 = zext i1 %34 to i64
  %36 = add i64 %33, %35
  %37 = add i64 %36, 2147481748
  %38 = icmp ult i64 %37, 4294967296
  br i1 %38, label %41, label %39
39:
  %40 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %40
  br label %74
41:
  %42 = trunc i64 %36 to i32
  %43 = add i32 %42, -1900
  %44 = udiv i32 %30, 153
  %45 = mul i64 %7, 4294880896
  %46 = add i64 %45, %0
  %47 = trunc i64 %46 to i32
  %48 = urem i32 %47, 60
  %49 = udiv i32 %47, 60
  %50 = urem i32 %49, 60
  %51 = udiv i32 %47, 3600
  %52 = mul i32 %44, 153
  %53 = add i32 %52, 2
  %54 = udiv i32 %53, 5
  %55 = add i32 %28, 1
  %56 = sub i32 %55, %54
  %57 = add i32 %44, 2
  %58 = urem i32 %57, 12
  %59 = add i32 %15, 3
  %60 = urem i32 %59, 7
  %61 = call i64 @days_since_1970(i64 %36, i32 0)
  %62 = sub i64 %7, %61
  %63 = trunc i64 %62 to i32
  store i32 %48, ptr %1
  %64 = getelementptr inbounds i8, ptr %1, i64 4
  store i32 %50, ptr %64
  %65 = getelementptr inbounds i8, ptr %1, i64 8
  store i32 %51, ptr %65
  %66 = getelementptr inbounds i8, ptr %1, i64 12
  store i32 %56, ptr %66
  %67 = getelementptr inbounds i8, ptr %1, i64 16
  store i32 %58, ptr %67
  %68 = getelementptr inbounds i8, ptr %1, i64 20
  store i32 %43, ptr %68
  %69 = getelementptr inbounds i8, ptr %1, i64 24
  store i32 %60, ptr %69
  %70 = getelementptr inbounds i8, ptr %1, i64 28
  store i32 %63, ptr %70
  %71 = getelementptr inbounds i8, ptr %1, i64 32
  store i32 0, ptr %71
  %72 = getelementptr inbounds i8, ptr %1, i64 40
  store i64 0, ptr %72
  %73 = getelementptr inbounds i8, ptr %1, i64 48
  store ptr %2, ptr %73
  br label %74
74:
  %75 = phi ptr [ null, %39 ], [ %1, %41 ]
  ret ptr %75
}
define ptr @gmtime(ptr %0) {
  %2 = load i64, ptr %0
  %3 = call ptr @split(i64 %2, ptr @shared, ptr @.str)
  ret ptr %3
}
define ptr @localtime_r(ptr %0, ptr %1) {
  %3 = load i64, ptr %0
  %4 = call ptr @split(i64 %3, ptr %1, ptr @__symjit_local_zone)
  ret ptr %4
}
define ptr @localtime(ptr %0) {
  %2 = load i64, ptr %0
  %3 = call ptr @split(i64 %2, ptr @shared, ptr @__symjit_local_zone)
  ret ptr %3
}
define i64 @timegm(ptr %0) {
  %2 = call i64 @join(ptr %0, ptr @.str)
  ret i64 %2
}
define internal i64 @join(ptr %0, ptr %1) unnamed_addr {
  %3 = getelementptr inbounds %struct.tm, ptr %0, i64 0, i32 4
  %4 = load i32, ptr %3
  %5 = sext i32 %4 to i64
  %6 = sdiv i64 %5, 12
  %7 = srem i64 %5, 12
  %8 = ashr i64 %7, 63
  %9 = add i64 %8, %6
  %10 = getelementptr inbounds %struct.tm, ptr %0, i64 0, i32 5
  %11 = load i32, ptr %10
  %12 = sext i32 %11 to i64
  %13 = add i64 %12, 1900
  %14 = add i64 %13, %9
  %15 = trunc i64 %9 to i32
  %16 = mul i32 %15, -12
  %17 = add i32 %16, %4
  %18 = call i64 @days_since_1970(i64 %14, i32 %17)
  %19 = getelementptr inbounds %struct.tm, ptr %0, i64 0, i32 3
  %20 = load i32, ptr %19
  %21 = sext i32 %20 to i64
  %22 = add i64 %18, %21
  %23 = mul i64 %22, 86400
  %24 = add i64 %23, -86400
  %25 = getelementptr inbounds %struct.tm, ptr %0, i64 0, i32 2
  %26 = load i32, ptr %25
  %27 = sext i32 %26 to i64
  %28 = mul i64 %27, 3600
  %29 = add i64 %24, %28
  %30 = getelementptr inbounds %struct.tm, ptr %0, i64 0, i32 1
  %31 = load i32, ptr %30
  %32 = sext i32 %31 to i64
  %33 = mul i64 %32, 60
  %34 = add i64 %29, %33
  %35 = load i32, ptr %0
  %36 = sext i32 %35 to i64
  %37 = add i64 %34, %36
  %38 = call ptr @split(i64 %37, ptr %0, ptr %1)
  %39 = icmp eq ptr %38, null
  br i1 %39, label %40, label %42
40:
  %41 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %41
  br label %42
42:
  %43 = phi i64 [ -1, %40 ], [ %37, %2 ]
  ret i64 %43
}
define i64 @mktime(ptr %0) {
  %2 = getelementptr inbounds %struct.tm, ptr %0, i64 0, i32 8
  %3 = load i32, ptr %2
  %4 = icmp sgt i32 %3, 0
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
6:
  %7 = call i64 @join(ptr %0, ptr @__symjit_local_zone)
  ret i64 %7
}
define void @tzset() {
  ret void
}
define double @difftime(i64 %0, i64 %1) {
  %3 = icmp slt i64 %0, %1
  br i1 %3, label %7, label %4
4:
  %5 = sub i64 %0, %1
  %6 = uitofp i64 %5 to double
  br label %11
7:
  %8 = sub i64 %1, %0
  %9 = uitofp i64 %8 to double
  %10 = fneg double %9
  br label %11
11:
  %12 = phi double [ %6, %4 ], [ %10, %7 ]
  ret double %12
}
define i64 @strftime(ptr %0, i64 %1, ptr %2, ptr %3) {
  %5 = alloca %struct.sink
  store i32 -1, ptr %5
  %6 = getelementptr inbounds %struct.sink, ptr %5, i64 0, i32 1
  store ptr %0, ptr %6
  %7 = getelementptr inbounds %struct.sink, ptr %5, i64 0, i32 2
  store i64 %1, ptr %7
  %8 = getelementptr inbounds %struct.sink, ptr %5, i64 0, i32 3
  store i64 0, ptr %8
  %9 = getelementptr inbounds %struct.sink, ptr %5, i64 0, i32 4
  store i64 -1, ptr %9
  call void @put_date(ptr %5, ptr %2, ptr %3)
  %10 = load i64, ptr %8
  %11 = icmp ult i64 %10, %1
  br i1 %11, label %12, label %14
12:
  %13 = getelementptr inbounds i8, ptr %0, i64 %10
  store i8 0, ptr %13
  br label %14
14:
  %15 = phi i64 [ %10, %12 ], [ 0, %4 ]
  ret i64 %15
}
define internal void @put_date(ptr %0, ptr %1, ptr %2) unnamed_addr {
  %4 = alloca i64
  %5 = alloca i64
  %6 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 5
  %7 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 10
  %8 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 9
  %9 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 8
  %10 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 7
  %11 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  %12 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 7
  %13 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  %14 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  %15 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  %16 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 1
  %17 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 2
  %18 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 2
  %19 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 7
  %20 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 3
  %21 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 4
  %22 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 2
  %23 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 4
  %24 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  %25 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 5
  %26 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 10
  %27 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 9
  %28 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 8
  %29 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 7
  %30 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  %31 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 7
  %32 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  %33 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  %34 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  %35 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 1
  %36 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 2
  %37 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 2
  %38 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 7
  %39 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 3
  %40 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 4
  %41 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 2
  %42 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 4
  %43 = getelementptr inbounds %struct.tm, ptr %2, i64 0, i32 6
  br label %44
44:
  %45 = phi ptr [ %1, %3 ], [ %299, %297 ]
  %46 = load i8, ptr %45
  switch i8 %46, label %47 [
  i8 0, label %300
  i8 37, label %48
  ]
47:
  call void @__symjit_emit(ptr %0, ptr %45, i64 1)
  br label %297
48:
  %49 = getelementptr inbounds i8, ptr %45, i64 1
  %50 = load i8, ptr %49
  switch i8 %50, label %175 [
  i8 69, label %51
  i8 79, label %51
  ]
51:
  %52 = getelementptr inbounds i8, ptr %45, i64 2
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
  switch i32 %57, label %173 [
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
  i32 67, label %84
  i32 109, label %90
  i32 100, label %94
  i32 101, label %94
  i32 106, label %99
  i32 72, label %103
  i32 73, label %106
  i32 77, label %112
  i32 83, label %115
  i32 119, label %118
  i32 117, label %121
  i32 85, label %127
  i32 87, label %134
  i32 86, label %143
  i32 99, label %145
  i32 68, label %146
  i32 120, label %146
  i32 70, label %147
  i32 84, label %148
  i32 88, label %148
  i32 82, label %149
  i32 114, label %150
  i32 110, label %151
  i32 116, label %151
  i32 37, label %151
  i32 122, label %156
  i32 90, label %163
  ]
62:
  %63 = load i32, ptr %24
  %64 = icmp eq i8 %53, 97
  %65 = select i1 %64, i64 3, i64 -1
  call void @put_word(ptr %0, ptr @.str.4, i32 %63, i64 %65)
  br label %174
66:
  %67 = load i32, ptr %23
  %68 = icmp eq i8 %53, 66
  %69 = select i1 %68, i64 -1, i64 3
  call void @put_word(ptr %0, ptr @.str.5, i32 %67, i64 %69)
  br label %174
70:
  %71 = load i32, ptr %22
  %72 = icmp sgt i32 %71, 11
  %73 = zext i1 %72 to i32
  call void @put_word(ptr %0, ptr @.str.6, i32 %73, i64 2)
  br label %174
74:
  %75 = load i64, ptr %5
  call void @put_number(ptr %0, i64 %75, i32 1, i8 signext 48)
  br label %174
76:
  %77 = load i64, ptr %5
  %78 = sdiv i64 %77, 100
  %79 = srem i64 %77, 100
  %80 = ashr i64 %79, 63
  %81 = add i64 %80, %78
  %82 = mul i64 %81, -100
  %83 = add i64 %82, %77
  call void @put_number(ptr %0, i64 %83, i32 2, i8 signext 48)
  br label %174
84:
  %85 = load i64, ptr %5
  %86 = sdiv i64 %85, 100
  %87 = srem i64 %85, 100
  %88 = ashr i64 %87, 63
  %89 = add i64 %88, %86
  call void @put_number(ptr %0, i64 %89, i32 1, i8 signext 48)
  br label %174
90:
  %91 = load i32, ptr %21
  %92 = sext i32 %91 to i64
  %93 = add i64 %92, 1
  call void @put_number(ptr %0, i64 %93, i32 2, i8 signext 48)
  br label %174
94:
  %95 = load i32, ptr %20
  %96 = sext i32 %95 to i64
  %97 = icmp eq i8 %53, 100
  %98 = select i1 %97, i8 48, i8 32
  call void @put_number(ptr %0, i64 %96, i32 2, i8 signext %98)
  br label %174
99:
  %100 = load i32, ptr %19
  %101 = sext i32 %100 to i64
  %102 = add i64 %101, 1
  call void @put_number(ptr %0, i64 %102, i32 3, i8 signext 48)
  br label %174
103:
  %104 = load i32, ptr %18
  %105 = sext i32 %104 to i64
  call void @put_number(ptr %0, i64 %105, i32 2, i8 signext 48)
  br label %174
106:
  %107 = load i32, ptr %17
  %108 = add i32 %107, 11
  %109 = srem i32 %108, 12
  %110 = add i32 %109, 1
  %111 = sext i32 %110 to i64
  call void @put_number(ptr %0, i64 %111, i32 2, i8 signext 48)
  br label %174
112:
  %113 = load i32, ptr %16
  %114 = sext i32 %113 to i64
  call void @put_number(ptr %0, i64 %114, i32 2, i8 signext 48)
  br label %174
115:
  %116 = load i32, ptr %2
  %117 = sext i32 %116 to i64
  call void @put_number(ptr %0, i64 %117, i32 2, i8 signext 48)
  br label %174
118:
  %119 = load i32, ptr %15
  %120 = sext i32 %119 to i64
  call void @put_number(ptr %0, i64 %120, i32 1, i8 signext 48)
  br label %174
121:
  %122 = load i32, ptr %14
  %123 = add i32 %122, 6
  %124 = srem i32 %123, 7
  %125 = add i32 %124, 1
  %126 = sext i32 %125 to i64
  call void @put_number(ptr %0, i64 %126, i32 1, i8 signext 48)
  br label %174
127:
  %128 = load i32, ptr %12
  %129 = add i32 %128, 7
  %130 = load i32, ptr %13
  %131 = sub i32 %129, %130
  %132 = sdiv i32 %131, 7
  %133 = sext i32 %132 to i64
  call void @put_number(ptr %0, i64 %133, i32 2, i8 signext 48)
  br label %174
134:
  %135 = load i32, ptr %10
  %136 = add i32 %135, 7
  %137 = load i32, ptr %11
  %138 = add i32 %137, 6
  %139 = srem i32 %138, 7
  %140 = sub i32 %136, %139
  %141 = sdiv i32 %140, 7
  %142 = sext i32 %141 to i64
  call void @put_number(ptr %0, i64 %142, i32 2, i8 signext 48)
  br label %174
143:
  %144 = sext i32 %61 to i64
  call void @put_number(ptr %0, i64 %144, i32 2, i8 signext 48)
  br label %174
145:
  call void @put_date(ptr %0, ptr @.str.7, ptr %2)
  br label %174
146:
  call void @put_date(ptr %0, ptr @.str.8, ptr %2)
  br label %174
147:
  call void @put_date(ptr %0, ptr @.str.9, ptr %2)
  br label %174
148:
  call void @put_date(ptr %0, ptr @.str.10, ptr %2)
  br label %174
149:
  call void @put_date(ptr %0, ptr @.str.11, ptr %2)
  br label %174
150:
  call void @put_date(ptr %0, ptr @.str.12, ptr %2)
  br label %174
151:
  %152 = icmp eq i8 %53, 110
  %153 = icmp eq i8 %53, 116
  %154 = select i1 %153, i8 9, i8 37
  %155 = select i1 %152, i8 10, i8 %154
  call void @__symjit_repeat(ptr %0, i8 signext %155, i64 1)
  br label %174
156:
  %157 = load i64, ptr %8
  %158 = icmp eq i64 %157, 0
  br i1 %158, label %159, label %173
159:
  %160 = load i32, ptr %9
  %161 = icmp eq i32 %160, 0
  br i1 %161, label %162, label %173
162:
  call void @put_date(ptr %0, ptr @.str.13, ptr %2)
  br label %174
163:
  %164 = load ptr, ptr %7
  %165 = icmp eq ptr %164, null
  br i1 %165, label %173, label %166
166:
  %167 = phi i64 [ %171, %166 ], [ 0, %163 ]
  %168 = getelementptr inbounds i8, ptr %164, i64 %167
  %169 = load i8, ptr %168
  %170 = icmp eq i8 %169, 0
  %171 = add i64 %167, 1
  br i1 %170, label %172, label %166
172:
  call void @__symjit_emit(ptr %0, ptr %164, i64 %167)
  br label %174
173:
  call void @__symjit_fail(i64 7, ptr @.str.14)
  unreachable
174:
  br label %297
175:
  %176 = load i32, ptr %25
  %177 = sext i32 %176 to i64
  %178 = add i64 %177, 1900
  store i64 %178, ptr %4
  %179 = sext i8 %50 to i32
  switch i8 %50, label %182 [
  i8 103, label %180
  i8 86, label %180
  i8 71, label %180
  ]
180:
  %181 = call i32 @iso_week(ptr %2, ptr %4)
  br label %182
182:
  %183 = phi i32 [ %181, %180 ], [ 0, %175 ]
  switch i32 %179, label %295 [
  i32 97, label %184
  i32 65, label %184
  i32 98, label %188
  i32 104, label %188
  i32 66, label %188
  i32 112, label %192
  i32 89, label %196
  i32 71, label %196
  i32 121, label %198
  i32 103, label %198
  i32 67, label %206
  i32 109, label %212
  i32 100, label %216
  i32 101, label %216
  i32 106, label %221
  i32 72, label %225
  i32 73, label %228
  i32 77, label %234
  i32 83, label %237
  i32 119, label %240
  i32 117, label %243
  i32 85, label %249
  i32 87, label %256
  i32 86, label %265
  i32 99, label %267
  i32 68, label %268
  i32 120, label %268
  i32 70, label %269
  i32 84, label %270
  i32 88, label %270
  i32 82, label %271
  i32 114, label %272
  i32 110, label %273
  i32 116, label %273
  i32 37, label %273
  i32 122, label %278
  i32 90, label %285
  ]
184:
  %185 = load i32, ptr %43
  %186 = icmp eq i8 %50, 97
  %187 = select i1 %186, i64 3, i64 -1
  call void @put_word(ptr %0, ptr @.str.4, i32 %185, i64 %187)
  br label %296
188:
  %189 = load i32, ptr %42
  %190 = icmp eq i8 %50, 66
  %191 = select i1 %190, i64 -1, i64 3
  call void @put_word(ptr %0, ptr @.str.5, i32 %189, i64 %191)
  br label %296
192:
  %193 = load i32, ptr %41
  %194 = icmp sgt i32 %193, 11
  %195 = zext i1 %194 to i32
  call void @put_word(ptr %0, ptr @.str.6, i32 %195, i64 2)
  br label %296
196:
  %197 = load i64, ptr %4
  call void @put_number(ptr %0, i64 %197, i32 1, i8 signext 48)
  br label %296
198:
  %199 = load i64, ptr %4
  %200 = sdiv i64 %199, 100
  %201 = srem i64 %199, 100
  %202 = ashr i64 %201, 63
  %203 = add i64 %202, %200
  %204 = mul i64 %203, -100
  %205 = add i64 %204, %199
  call void @put_number(ptr %0, i64 %205, i32 2, i8 signext 48)
  br label %296
206:
  %207 = load i64, ptr %4
  %208 = sdiv i64 %207, 100
  %209 = srem i64 %207, 100
  %210 = ashr i64 %209, 63
  %211 = add i64 %210, %208
  call void @put_number(ptr %0, i64 %211, i32 1, i8 signext 48)
  br label %296
212:
  %213 = load i32, ptr %40
  %214 = sext i32 %213 to i64
  %215 = add i64 %214, 1
  call void @put_number(ptr %0, i64 %215, i32 2, i8 signext 48)
  br label %296
216:
  %217 = load i32, ptr %39
  %218 = sext i32 %217 to i64
  %219 = icmp eq i8 %50, 100
  %220 = select i1 %219, i8 48, i8 32
  call void @put_number(ptr %0, i64 %218, i32 2, i8 signext %220)
  br label %296
221:
  %222 = load i32, ptr %38
  %223 = sext i32 %222 to i64
  %224 = add i64 %223, 1
  call void @put_number(ptr %0, i64 %224, i32 3, i8 signext 48)
  br label %296
225:
  %226 = load i32, ptr %37
  %227 = sext i32 %226 to i64
  call void @put_number(ptr %0, i64 %227, i32 2, i8 signext 48)
  br label %296
228:
  %229 = load i32, ptr %36
  %230 = add i32 %229, 11
  %231 = srem i32 %230, 12
  %232 = add i32 %231, 1
  %233 = sext i32 %232 to i64
  call void @put_number(ptr %0, i64 %233, i32 2, i8 signext 48)
  br label %296
234:
  %235 = load i32, ptr %35
  %236 = sext i32 %235 to i64
  call void @put_number(ptr %0, i64 %236, i32 2, i8 signext 48)
  br label %296
237:
  %238 = load i32, ptr %2
  %239 = sext i32 %238 to i64
  call void @put_number(ptr %0, i64 %239, i32 2, i8 signext 48)
  br label %296
240:
  %241 = load i32, ptr %34
  %242 = sext i32 %241 to i64
  call void @put_number(ptr %0, i64 %242, i32 1, i8 signext 48)
  br label %296
243:
  %244 = load i32, ptr %33
  %245 = add i32 %244, 6
  %246 = srem i32 %245, 7
  %247 = add i32 %246, 1
  %248 = sext i32 %247 to i64
  call void @put_number(ptr %0, i64 %248, i32 1, i8 signext 48)
  br label %296
249:
  %250 = load i32, ptr %31
  %251 = add i32 %250, 7
  %252 = load i32, ptr %32
  %253 = sub i32 %251, %252
  %254 = sdiv i32 %253, 7
  %255 = sext i32 %254 to i64
  call void @put_number(ptr %0, i64 %255, i32 2, i8 signext 48)
  br label %296
256:
  %257 = load i32, ptr %29
  %258 = add i32 %257, 7
  %259 = load i32, ptr %30
  %260 = add i32 %259, 6
  %261 = srem i32 %260, 7
  %262 = sub i32 %258, %261
  %263 = sdiv i32 %262, 7
  %264 = sext i32 %263 to i64
  call void @put_number(ptr %0, i64 %264, i32 2, i8 signext 48)
  br label %296
265:
  %266 = sext i32 %183 to i64
  call void @put_number(ptr %0, i64 %266, i32 2, i8 signext 48)
  br label %296
267:
  call void @put_date(ptr %0, ptr @.str.7, ptr %2)
  br label %296
268:
  call void @put_date(ptr %0, ptr @.str.8, ptr %2)
  br label %296
269:
  call void @put_date(ptr %0, ptr @.str.9, ptr %2)
  br label %296
270:
  call void @put_date(ptr %0, ptr @.str.10, ptr %2)
  br label %296
271:
  call void @put_date(ptr %0, ptr @.str.11, ptr %2)
  br label %296
272:
  call void @put_date(ptr %0, ptr @.str.12, ptr %2)
  br label %296
273:
  %274 = icmp eq i8 %50, 110
  %275 = icmp eq i8 %50, 116
  %276 = select i1 %275, i8 9, i8 37
  %277 = select i1 %274, i8 10, i8 %276
  call void @__symjit_repeat(ptr %0, i8 signext %277, i64 1)
  br label %296
278:
  %279 = load i64, ptr %27
  %280 = icmp eq i64 %279, 0
  br i1 %280, label %281, label %295
281:
  %282 = load i32, ptr %28
  %283 = icmp eq i32 %282, 0
  br i1 %283, label %284, label %295
284:
  call void @put_date(ptr %0, ptr @.str.13, ptr %2)
  br label %296
285:
  %286 = load ptr, ptr %26
  %287 = icmp eq ptr %286, null
  br i1 %287, label %295, label %288
288:
  %289 = phi i64 [ %293, %288 ], [ 0, %285 ]
  %290 = getelementptr inbounds i8, ptr %286, i64 %289
  %291 = load i8, ptr %290
  %292 = icmp eq i8 %291, 0
  %293 = add i64 %289, 1
  br i1 %292, label %294, label %288
294:
  call void @__symjit_emit(ptr %0, ptr %286, i64 %289)
  br label %296
295:
  call void @__symjit_fail(i64 7, ptr @.str.14)
  unreachable
296:
  br label %297
297:
  %298 = phi ptr [ %45, %47 ], [ %52, %174 ], [ %49, %296 ]
  %299 = getelementptr inbounds i8, ptr %298, i64 1
  br label %44
300:
  ret void
}
define ptr @asctime_r(ptr %0, ptr %1) {
  %3 = call i64 @strftime(ptr %1, i64 26, ptr @.str.2, ptr %0)
  %4 = icmp eq i64 %3, 0
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
6:
  ret ptr %1
}
define ptr @ctime_r(ptr %0, ptr %1) {
  %3 = alloca %struct.tm
  %4 = load i64, ptr %0
  %5 = call ptr @split(i64 %4, ptr %3, ptr @__symjit_local_zone)
  %6 = icmp eq ptr %5, null
  br i1 %6, label %11, label %7
7:
  %8 = call i64 @strftime(ptr %1, i64 26, ptr @.str.2, ptr %3)
  %9 = icmp eq i64 %8, 0
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
11:
  %12 = phi ptr [ null, %2 ], [ %1, %7 ]
  ret ptr %12
}
define ptr @asctime(ptr %0) {
  %2 = call i64 @strftime(ptr @shared_line, i64 26, ptr @.str.2, ptr %0)
  %3 = icmp eq i64 %2, 0
  br i1 %3, label %4, label %5
4:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
5:
  ret ptr @shared_line
}
define ptr @ctime(ptr %0) {
  %2 = load i64, ptr %0
  %3 = call ptr @split(i64 %2, ptr @shared, ptr @__symjit_local_zone)
  %4 = icmp eq ptr %3, null
  br i1 %4, label %9, label %5
5:
  %6 = call i64 @strftime(ptr @shared_line, i64 26, ptr @.str.2, ptr @shared)
  %7 = icmp eq i64 %6, 0
  br i1 %7, label %8, label %9
8:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
9:
  %10 = phi ptr [ null, %1 ], [ @shared_line, %5 ]
  ret ptr %10
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define internal i64 @days_since_1970(i64 %0, i32 %1) unnamed_addr {
  %3 = icmp slt i32 %1, 2
  %4 = sext i1 %3 to i64
  %5 = add i64 %4, %0
  %6 = sdiv i64 %5, 400
  %7 = srem i64 %5, 400
  %8 = ashr i64 %7, 63
  %9 = add i64 %8, %6
  %10 = mul i64 %9, -400
  %11 = add i64 %10, %5
  %12 = mul i64 %9, 146097
  %13 = mul i64 %11, 365
  %14 = sdiv i64 %11, 4
  %15 = sdiv i64 %11, -100
  %16 = add i32 %1, 10
  %17 = srem i32 %16, 12
  %18 = mul i32 %17, 153
  %19 = add i32 %18, 2
  %20 = sdiv i32 %19, 5
  %21 = add i32 %20, -719468
  %22 = sext i32 %21 to i64
  %23 = add i64 %12, %22
  %24 = add i64 %23, %13
  %25 = add i64 %24, %14
  %26 = add i64 %25, %15
  ret i64 %26
}
declare void @__symjit_fail(i64, ptr)
declare void @__symjit_emit(ptr, ptr, i64)
define internal i32 @iso_week(ptr %0, ptr %1) unnamed_addr {
  %3 = alloca %struct.tm
  %4 = getelementptr inbounds %struct.tm, ptr %0, i64 0, i32 5
  %5 = load i32, ptr %4
  %6 = sext i32 %5 to i64
  %7 = add i64 %6, 1900
  %8 = call i64 @days_since_1970(i64 %7, i32 0)
  %9 = getelementptr inbounds %struct.tm, ptr %0, i64 0, i32 7
  %10 = load i32, ptr %9
  %11 = sext i32 %10 to i64
  %12 = add i64 %8, %11
  %13 = getelementptr inbounds %struct.tm, ptr %0, i64 0, i32 6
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
  %26 = getelementptr inbounds %struct.tm, ptr %3, i64 0, i32 5
  %27 = load i32, ptr %26
  %28 = sext i32 %27 to i64
  %29 = add i64 %28, 1900
  store i64 %29, ptr %1
  %30 = getelementptr inbounds %struct.tm, ptr %3, i64 0, i32 7
  %31 = load i32, ptr %30
  %32 = sdiv i32 %31, 7
  %33 = add i32 %32, 1
  ret i32 %33
}
define internal void @put_word(ptr %0, ptr %1, i32 %2, i64 %3) unnamed_addr {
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
  %15 = getelementptr inbounds i8, ptr %9, i64 1
  %16 = icmp eq i8 %11, 32
  %17 = sext i1 %16 to i32
  %18 = add i32 %10, %17
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %6, label %8
20:
  %21 = phi i64 [ %25, %20 ], [ 0, %6 ]
  %22 = getelementptr inbounds i8, ptr %7, i64 %21
  %23 = load i8, ptr %22
  %24 = icmp sgt i8 %23, 32
  %25 = add i64 %21, 1
  br i1 %24, label %20, label %26
26:
  %27 = call i64 @llvm.umin.i64(i64 %21, i64 %3)
  call void @__symjit_emit(ptr %0, ptr %7, i64 %27)
  ret void
}
define internal void @put_number(ptr %0, i64 %1, i32 %2, i8 signext %3) unnamed_addr {
  %5 = alloca [20 x i8]
  %6 = call i64 @llvm.abs.i64(i64 %1, i1 false)
  br label %7
7:
  %8 = phi i64 [ %13, %7 ], [ 0, %4 ]
  %9 = phi i64 [ %16, %7 ], [ %6, %4 ]
  %10 = urem i64 %9, 10
  %11 = trunc i64 %10 to i8
  %12 = or i8 %11, 48
  %13 = add i64 %8, 1
  %14 = sub i64 19, %8
  %15 = getelementptr inbounds [20 x i8], ptr %5, i64 0, i64 %14
  store i8 %12, ptr %15
  %16 = udiv i64 %9, 10
  %17 = icmp ult i64 %9, 10
  br i1 %17, label %18, label %7
18:
  %19 = icmp slt i64 %1, 0
  %20 = trunc i64 %13 to i32
  br i1 %19, label %21, label %27
21:
  %22 = trunc i64 %8 to i32
  %23 = add i32 %22, 2
  %24 = zext i32 %23 to i64
  %25 = sub i64 20, %24
  %26 = getelementptr inbounds [20 x i8], ptr %5, i64 0, i64 %25
  store i8 45, ptr %26
  br label %27
27:
  %28 = phi i32 [ %23, %21 ], [ %20, %18 ]
  %29 = sub i32 %2, %28
  %30 = sext i32 %29 to i64
  call void @__symjit_repeat(ptr %0, i8 signext %3, i64 %30)
  %31 = getelementptr inbounds i8, ptr %5, i64 20
  %32 = sext i32 %28 to i64
  %33 = sub i64 0, %32
  %34 = getelementptr inbounds i8, ptr %31, i64 %33
  call void @__symjit_emit(ptr %0, ptr %34, i64 %32)
  ret void
}
declare void @__symjit_repeat(ptr, i8 signext, i64)
declare i64 @llvm.abs.i64(i64, i1)
declare i64 @llvm.umin.i64(i64, i64)
