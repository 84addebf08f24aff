; Generated from c/strtod.c by generate.sh. Do not edit.
%struct.source = type { ptr, ptr }
%struct.numeral = type { i32, i8, i8, i32, i64, [800 x i8] }
@.str = private unnamed_addr constant [4 x i8] c"inf\00"
@.str.1 = private unnamed_addr constant [6 x i8] c"inity\00"
@.str.2 = private unnamed_addr constant [4 x i8] c"nan\00"
define float @strtof(ptr %0, ptr %1) {
  %3 = alloca float
  call void @convert(ptr %0, ptr %1, ptr %3, i64 4)
  %4 = load float, ptr %3
  ret float %4
}
define internal void @convert(ptr %0, ptr %1, ptr %2, i64 %3) unnamed_addr {
  %5 = alloca %struct.source
  %6 = alloca %struct.numeral
  br label %7
7:
  %8 = phi ptr [ %0, %4 ], [ %12, %7 ]
  %9 = load i8, ptr %8
  %10 = zext i8 %9 to i32
  %11 = call zeroext i1 @is_space(i32 %10)
  %12 = getelementptr inbounds i8, ptr %8, i64 1
  br i1 %11, label %7, label %13
13:
  %14 = zext i8 %9 to i32
  store ptr %8, ptr %5
  %15 = getelementptr inbounds { ptr, ptr }, ptr %5, i64 0, i32 1
  store ptr %0, ptr %15
  store i32 0, ptr %6
  %16 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 4
  store i64 0, ptr %16
  %17 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 3
  store i32 0, ptr %17
  %18 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 2
  store i8 0, ptr %18
  %19 = add i32 %14, -43
  %20 = and i32 %19, -3
  %21 = icmp eq i32 %20, 0
  br i1 %21, label %22, label %25
22:
  store ptr %12, ptr %5
  %23 = icmp eq i8 %9, 45
  %24 = zext i1 %23 to i8
  br label %25
25:
  %26 = phi i8 [ %24, %22 ], [ 0, %13 ]
  %27 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 1
  store i8 %26, ptr %27
  %28 = load ptr, ptr %5
  %29 = load i8, ptr %28
  %30 = or i8 %29, 32
  switch i8 %30, label %60 [
  i8 105, label %31
  i8 110, label %35
  ]
31:
  %32 = call zeroext i1 @parse_word(ptr %5, ptr @.str)
  br i1 %32, label %33, label %197
33:
  %34 = call zeroext i1 @parse_word(ptr %5, ptr @.str.1)
  store i32 2, ptr %6
  br label %198
35:
  %36 = call zeroext i1 @parse_word(ptr %5, ptr @.str.2)
  br i1 %36, label %37, label %197
37:
  %38 = load ptr, ptr %5
  %39 = load i8, ptr %38
  %40 = icmp eq i8 %39, 40
  br i1 %40, label %41, label %59
41:
  %42 = phi ptr [ %43, %41 ], [ %38, %37 ]
  %43 = getelementptr inbounds i8, ptr %42, i64 1
  %44 = load i8, ptr %43
  %45 = zext i8 %44 to i32
  %46 = or i32 %45, 32
  %47 = add i32 %46, -97
  %48 = icmp ult i32 %47, 26
  %49 = add i32 %45, -48
  %50 = icmp ult i32 %49, 10
  %51 = or i1 %50, %48
  %52 = icmp eq i8 %44, 95
  %53 = or i1 %52, %51
  br i1 %53, label %41, label %54
54:
  store ptr %43, ptr %5
  %55 = icmp eq i8 %44, 41
  br i1 %55, label %56, label %59
56:
  %57 = getelementptr inbounds i8, ptr %42, i64 2
  store ptr %57, ptr %5
  %58 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  store ptr %57, ptr %58
  br label %59
59:
  store i32 3, ptr %6
  br label %198
60:
  %61 = icmp eq i8 %29, 48
  br i1 %61, label %62, label %74
62:
  %63 = getelementptr inbounds i8, ptr %28, i64 1
  store ptr %63, ptr %5
  %64 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  store ptr %63, ptr %64
  %65 = load i8, ptr %63
  %66 = and i8 %65, -33
  %67 = icmp eq i8 %66, 88
  br i1 %67, label %68, label %70
68:
  %69 = getelementptr inbounds i8, ptr %28, i64 2
  store ptr %69, ptr %5
  store i32 1, ptr %6
  br label %70
70:
  %71 = load i32, ptr %6
  %72 = icmp eq i32 %71, 0
  %73 = zext i1 %72 to i8
  br label %74
74:
  %75 = phi i8 [ %73, %70 ], [ 0, %60 ]
  %76 = load i32, ptr %6
  %77 = icmp eq i32 %76, 0
  %78 = select i1 %77, i32 10, i32 16
  %79 = select i1 %77, i64 1, i64 4
  %80 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  %81 = load ptr, ptr %5
  %82 = load ptr, ptr %80
  br label %83
83:
  %84 = phi ptr [ %82, %74 ], [ %142, %141 ]
  %85 = phi ptr [ %81, %74 ], [ %143, %141 ]
  %86 = phi i8 [ %75, %74 ], [ %144, %141 ]
  %87 = phi i8 [ 0, %74 ], [ %145, %141 ]
  %88 = phi i1 [ undef, %74 ], [ %146, %141 ]
  %89 = load i8, ptr %85
  %90 = zext i8 %89 to i32
  %91 = add i32 %90, -48
  br i1 %77, label %100, label %92
92:
  %93 = or i32 %90, 32
  %94 = add i32 %93, -97
  %95 = icmp ult i32 %91, 10
  %96 = icmp ult i32 %94, 26
  %97 = add i32 %93, -87
  %98 = select i1 %96, i32 %97, i32 36
  %99 = select i1 %95, i32 %91, i32 %98
  br label %100
100:
  %101 = phi i32 [ %99, %92 ], [ %91, %83 ]
  %102 = icmp ult i32 %101, %78
  %103 = and i8 %87, 1
  %104 = icmp eq i8 %103, 0
  br i1 %102, label %105, label %128
105:
  br i1 %104, label %109, label %106
106:
  %107 = load i64, ptr %16
  %108 = sub i64 %107, %79
  store i64 %108, ptr %16
  br label %109
109:
  %110 = load i32, ptr %17
  %111 = icmp eq i32 %110, 800
  br i1 %111, label %112, label %119
112:
  %113 = icmp ne i32 %101, 0
  %114 = load i8, ptr %18
  %115 = zext i1 %113 to i8
  %116 = or i8 %114, %115
  store i8 %116, ptr %18
  %117 = load i64, ptr %16
  %118 = add i64 %117, %79
  store i64 %118, ptr %16
  br label %134
119:
  %120 = icmp ne i32 %110, 0
  %121 = icmp ne i32 %101, 0
  %122 = select i1 %120, i1 true, i1 %121
  br i1 %122, label %123, label %134
123:
  %124 = trunc i32 %101 to i8
  %125 = add i32 %110, 1
  store i32 %125, ptr %17
  %126 = sext i32 %110 to i64
  %127 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 5, i64 %126
  store i8 %124, ptr %127
  br label %134
128:
  %129 = icmp eq i8 %89, 46
  %130 = select i1 %104, i1 %129, i1 false
  br i1 %130, label %134, label %131
131:
  %132 = and i8 %86, 1
  %133 = icmp ne i8 %132, 0
  br label %141
134:
  %135 = phi i8 [ 1, %112 ], [ 1, %123 ], [ 1, %119 ], [ %86, %128 ]
  %136 = phi i8 [ %87, %112 ], [ %87, %123 ], [ %87, %119 ], [ 1, %128 ]
  %137 = getelementptr inbounds i8, ptr %85, i64 1
  %138 = and i8 %135, 1
  %139 = icmp eq i8 %138, 0
  %140 = select i1 %139, ptr %84, ptr %137
  br label %141
141:
  %142 = phi ptr [ %84, %131 ], [ %140, %134 ]
  %143 = phi ptr [ %85, %131 ], [ %137, %134 ]
  %144 = phi i8 [ %86, %131 ], [ %135, %134 ]
  %145 = phi i8 [ %87, %131 ], [ %136, %134 ]
  %146 = phi i1 [ %133, %131 ], [ %88, %134 ]
  %147 = phi i1 [ false, %131 ], [ true, %134 ]
  br i1 %147, label %83, label %148
148:
  store ptr %143, ptr %5
  store ptr %142, ptr %80
  br i1 %146, label %149, label %196
149:
  %150 = load ptr, ptr %5
  %151 = load i8, ptr %150
  %152 = or i8 %151, 32
  %153 = zext i8 %152 to i32
  %154 = load i32, ptr %6
  %155 = icmp eq i32 %154, 0
  %156 = select i1 %155, i32 101, i32 112
  %157 = icmp eq i32 %156, %153
  br i1 %157, label %158, label %198
158:
  %159 = getelementptr inbounds i8, ptr %150, i64 1
  store ptr %159, ptr %5
  %160 = load i8, ptr %159
  %161 = zext i8 %160 to i32
  %162 = add i32 %161, -43
  %163 = and i32 %162, -3
  %164 = icmp eq i32 %163, 0
  br i1 %164, label %165, label %168
165:
  %166 = getelementptr inbounds i8, ptr %150, i64 2
  store ptr %166, ptr %5
  %167 = icmp eq i8 %160, 45
  br label %168
168:
  %169 = phi i1 [ %167, %165 ], [ false, %158 ]
  %170 = load ptr, ptr %5
  %171 = load i8, ptr %170
  %172 = zext i8 %171 to i32
  %173 = add i32 %172, -48
  %174 = icmp ult i32 %173, 10
  br i1 %174, label %175, label %190
175:
  %176 = phi i32 [ %187, %175 ], [ %173, %168 ]
  %177 = phi i64 [ %183, %175 ], [ 0, %168 ]
  %178 = phi ptr [ %184, %175 ], [ %170, %168 ]
  %179 = icmp slt i64 %177, 1099511627776
  %180 = mul i64 %177, 10
  %181 = zext i32 %176 to i64
  %182 = add i64 %180, %181
  %183 = select i1 %179, i64 %182, i64 %177
  %184 = getelementptr inbounds i8, ptr %178, i64 1
  %185 = load i8, ptr %184
  %186 = zext i8 %185 to i32
  %187 = add i32 %186, -48
  %188 = icmp ult i32 %187, 10
  br i1 %188, label %175, label %189
189:
  store ptr %184, ptr %5
  store ptr %184, ptr %80
  br label %190
190:
  %191 = phi i64 [ 0, %168 ], [ %183, %189 ]
  %192 = sub i64 0, %191
  %193 = select i1 %169, i64 %192, i64 %191
  %194 = load i64, ptr %16
  %195 = add i64 %194, %193
  store i64 %195, ptr %16
  br label %198
196:
  br i1 %61, label %198, label %197
197:
  store i8 0, ptr %27
  br label %198
198:
  %199 = icmp eq ptr %1, null
  br i1 %199, label %203, label %200
200:
  %201 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  %202 = load ptr, ptr %201
  store ptr %202, ptr %1
  br label %203
203:
  call void @__symjit_round_numeral(ptr %6, ptr %2, i64 %3)
  ret void
}
define double @strtod(ptr %0, ptr %1) {
  %3 = alloca double
  call void @convert(ptr %0, ptr %1, ptr %3, i64 8)
  %4 = load double, ptr %3
  ret double %4
}
define x86_fp80 @strtold(ptr %0, ptr %1) {
  %3 = alloca x86_fp80
  call void @convert(ptr %0, ptr %1, ptr %3, i64 16)
  %4 = load x86_fp80, ptr %3
  ret x86_fp80 %4
}
define double @atof(ptr %0) {
  %2 = alloca double
  call void @convert(ptr %0, ptr null, ptr %2, i64 8)
  %3 = load double, ptr %2
  ret double %3
}
declare void @__symjit_round_numeral(ptr, ptr, i64)
define internal zeroext i1 @is_space(i32 %0) unnamed_addr {
  %2 = icmp eq i32 %0, 32
  %3 = add i32 %0, -9
  %4 = icmp ult i32 %3, 5
  %5 = or i1 %2, %4
  ret i1 %5
}
define internal zeroext i1 @parse_word(ptr %0, ptr %1) unnamed_addr {
  %3 = load i8, ptr %1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %25, label %5
5:
  %6 = load ptr, ptr %0
  %7 = load i8, ptr %6
  %8 = or i8 %7, 32
  %9 = zext i8 %8 to i32
  %10 = sext i8 %3 to i32
  %11 = icmp eq i32 %9, %10
  br i1 %11, label %18, label %29
12:
  %13 = load i8, ptr %22
  %14 = or i8 %13, 32
  %15 = zext i8 %14 to i32
  %16 = sext i8 %23 to i32
  %17 = icmp eq i32 %15, %16
  br i1 %17, label %18, label %29
18:
  %19 = phi ptr [ %21, %12 ], [ %1, %5 ]
  %20 = phi ptr [ %22, %12 ], [ %6, %5 ]
  %21 = getelementptr inbounds i8, ptr %19, i64 1
  %22 = getelementptr inbounds i8, ptr %20, i64 1
  store ptr %22, ptr %0
  %23 = load i8, ptr %21
  %24 = icmp eq i8 %23, 0
  br i1 %24, label %25, label %12
25:
  %26 = phi i1 [ %4, %2 ], [ %24, %18 ]
  %27 = load ptr, ptr %0
  %28 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  store ptr %27, ptr %28
  br label %29
29:
  %30 = phi i1 [ %26, %25 ], [ %4, %5 ], [ %24, %12 ]
  ret i1 %30
}
