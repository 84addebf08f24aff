; Generated from c/strtod.c by generate.sh. Do not edit.
%struct.source = type { ptr, ptr }
%struct.numeral = type { i32, i8, i8, i32, [4 x i8], i64, [800 x i8] }
@.str = private unnamed_addr constant [4 x i8] c"inf\00"
@.str.1 = private unnamed_addr constant [6 x i8] c"inity\00"
@.str.2 = private unnamed_addr constant [4 x i8] c"nan\00"
define float @strtof(ptr %0, ptr %1) {
  %3 = alloca float
  call void @convert(ptr %0, ptr %1, ptr %3, i32 4)
  %4 = load float, ptr %3
  ret float %4
}
define internal void @convert(ptr %0, ptr %1, ptr %2, i32 %3) unnamed_addr {
  %5 = alloca %struct.source
  %6 = alloca %struct.numeral
  store ptr %0, ptr %5
  %7 = getelementptr inbounds %struct.source, ptr %5, i32 0, i32 1
  store ptr %0, ptr %7
  %8 = load i8, ptr %0
  %9 = zext i8 %8 to i32
  %10 = call zeroext i1 @is_space(i32 %9)
  br i1 %10, label %11, label %18
11:
  %12 = phi ptr [ %13, %11 ], [ %0, %4 ]
  %13 = getelementptr inbounds i8, ptr %12, i32 1
  %14 = load i8, ptr %13
  %15 = zext i8 %14 to i32
  %16 = call zeroext i1 @is_space(i32 %15)
  br i1 %16, label %11, label %17
17:
  store ptr %13, ptr %5
  br label %18
18:
  store i32 0, ptr %6
  %19 = getelementptr inbounds %struct.numeral, ptr %6, i32 0, i32 5
  store i64 0, ptr %19
  %20 = getelementptr inbounds %struct.numeral, ptr %6, i32 0, i32 3
  store i32 0, ptr %20
  %21 = getelementptr inbounds %struct.numeral, ptr %6, i32 0, i32 2
  store i8 0, ptr %21
  %22 = load ptr, ptr %5
  %23 = load i8, ptr %22
  %24 = zext i8 %23 to i32
  %25 = add i32 %24, -43
  %26 = and i32 %25, -3
  %27 = icmp eq i32 %26, 0
  br i1 %27, label %28, label %32
28:
  %29 = getelementptr inbounds i8, ptr %22, i32 1
  store ptr %29, ptr %5
  %30 = icmp eq i8 %23, 45
  %31 = zext i1 %30 to i8
  br label %32
32:
  %33 = phi i8 [ %31, %28 ], [ 0, %18 ]
  %34 = getelementptr inbounds %struct.numeral, ptr %6, i32 0, i32 1
  store i8 %33, ptr %34
  %35 = load ptr, ptr %5
  %36 = load i8, ptr %35
  %37 = or i8 %36, 32
  switch i8 %37, label %66 [
  i8 105, label %38
  i8 110, label %42
  ]
38:
  %39 = call zeroext i1 @parse_word(ptr %5, ptr @.str)
  br i1 %39, label %40, label %225
40:
  %41 = call zeroext i1 @parse_word(ptr %5, ptr @.str.1)
  store i32 2, ptr %6
  br label %226
42:
  %43 = call zeroext i1 @parse_word(ptr %5, ptr @.str.2)
  br i1 %43, label %44, label %225
44:
  %45 = load ptr, ptr %5
  %46 = load i8, ptr %45
  %47 = icmp eq i8 %46, 40
  br i1 %47, label %48, label %65
48:
  %49 = phi ptr [ %50, %48 ], [ %45, %44 ]
  %50 = getelementptr inbounds i8, ptr %49, i32 1
  %51 = load i8, ptr %50
  %52 = zext i8 %51 to i32
  %53 = or i32 %52, 32
  %54 = add i32 %53, -97
  %55 = icmp ult i32 %54, 26
  %56 = add i32 %52, -48
  %57 = icmp ult i32 %56, 10
  %58 = or i1 %57, %55
  %59 = icmp eq i8 %51, 95
  %60 = or i1 %59, %58
  br i1 %60, label %48, label %61
61:
  store ptr %50, ptr %5
  %62 = icmp eq i8 %51, 41
  br i1 %62, label %63, label %65
63:
  %64 = getelementptr inbounds i8, ptr %49, i32 2
  store ptr %64, ptr %5
  store ptr %64, ptr %7
  br label %65
65:
  store i32 3, ptr %6
  br label %226
66:
  %67 = icmp eq i8 %36, 48
  br i1 %67, label %68, label %79
68:
  %69 = getelementptr inbounds i8, ptr %35, i32 1
  store ptr %69, ptr %5
  store ptr %69, ptr %7
  %70 = load i8, ptr %69
  %71 = and i8 %70, -33
  %72 = icmp eq i8 %71, 88
  br i1 %72, label %73, label %75
73:
  %74 = getelementptr inbounds i8, ptr %35, i32 2
  store ptr %74, ptr %5
  store i32 1, ptr %6
  br label %75
75:
  %76 = load i32, ptr %6
  %77 = icmp eq i32 %76, 0
  %78 = zext i1 %77 to i8
  br label %79
79:
  %80 = phi i8 [ %78, %75 ], [ 0, %66 ]
  %81 = load i32, ptr %6
  %82 = icmp eq i32 %81, 0
  %83 = select i1 %82, i32 10, i32 16
  %84 = select i1 %82, i32 1, i32 4
  %85 = zext i32 %84 to i64
  %86 = load ptr, ptr %5
  %87 = load ptr, ptr %7
  br label %88
88:
  %89 = phi ptr [ %87, %79 ], [ %170, %169 ]
  %90 = phi ptr [ %86, %79 ], [ %171, %169 ]
  %91 = phi i8 [ %80, %79 ], [ %172, %169 ]
  %92 = phi i8 [ 0, %79 ], [ %173, %169 ]
  %93 = phi i1 [ undef, %79 ], [ %174, %169 ]
  %94 = load i8, ptr %90
  %95 = zext i8 %94 to i32
  %96 = add i32 %95, -48
  br i1 %82, label %105, label %97
97:
  %98 = or i32 %95, 32
  %99 = add i32 %98, -97
  %100 = icmp ult i32 %96, 10
  %101 = icmp ult i32 %99, 26
  %102 = add i32 %98, -87
  %103 = select i1 %101, i32 %102, i32 36
  %104 = select i1 %100, i32 %96, i32 %103
  br label %105
105:
  %106 = phi i32 [ %104, %97 ], [ %96, %88 ]
  %107 = icmp ult i32 %106, %83
  %108 = and i8 %92, 1
  %109 = icmp eq i8 %108, 0
  br i1 %107, label %110, label %156
110:
  br i1 %109, label %114, label %111
111:
  %112 = load i64, ptr %19
  %113 = sub i64 %112, %85
  store i64 %113, ptr %19
  br label %114
114:
  %115 = load i32, ptr %20
  %116 = load i32, ptr %6
  %117 = icmp eq i32 %116, 0
  %118 = select i1 %117, i32 19, i32 16
  %119 = icmp eq i32 %115, %118
  br i1 %119, label %120, label %142
120:
  %121 = icmp sgt i32 %115, 0
  br i1 %121, label %122, label %130
122:
  %123 = phi i32 [ %128, %127 ], [ 0, %120 ]
  %124 = getelementptr inbounds %struct.numeral, ptr %6, i32 0, i32 6, i32 %123
  %125 = load i8, ptr %124
  %126 = icmp eq i8 %125, 0
  br i1 %126, label %127, label %130
127:
  %128 = add i32 %123, 1
  %129 = icmp eq i32 %128, %115
  br i1 %129, label %130, label %122
130:
  %131 = phi i32 [ 0, %120 ], [ %123, %122 ], [ %115, %127 ]
  %132 = sub i32 %115, %131
  store i32 %132, ptr %20
  %133 = icmp sgt i32 %132, 0
  br i1 %133, label %134, label %142
134:
  %135 = phi i32 [ %140, %134 ], [ 0, %130 ]
  %136 = add i32 %135, %131
  %137 = getelementptr inbounds %struct.numeral, ptr %6, i32 0, i32 6, i32 %136
  %138 = load i8, ptr %137
  %139 = getelementptr inbounds %struct.numeral, ptr %6, i32 0, i32 6, i32 %135
  store i8 %138, ptr %139
  %140 = add i32 %135, 1
  %141 = icmp eq i32 %140, %132
  br i1 %141, label %142, label %134
142:
  %143 = load i32, ptr %20
  %144 = icmp eq i32 %143, 800
  br i1 %144, label %145, label %152
145:
  %146 = icmp ne i32 %106, 0
  %147 = load i8, ptr %21
  %148 = zext i1 %146 to i8
  %149 = or i8 %147, %148
  store i8 %149, ptr %21
  %150 = load i64, ptr %19
  %151 = add i64 %150, %85
  store i64 %151, ptr %19
  br label %162
152:
  %153 = trunc i32 %106 to i8
  %154 = add i32 %143, 1
  store i32 %154, ptr %20
  %155 = getelementptr inbounds %struct.numeral, ptr %6, i32 0, i32 6, i32 %143
  store i8 %153, ptr %155
  br label %162
156:
  %157 = icmp eq i8 %94, 46
  %158 = select i1 %109, i1 %157, i1 false
  br i1 %158, label %162, label %159
159:
  %160 = and i8 %91, 1
  %161 = icmp ne i8 %160, 0
  br label %169
162:
  %163 = phi i8 [ 1, %145 ], [ 1, %152 ], [ %91, %156 ]
  %164 = phi i8 [ %92, %145 ], [ %92, %152 ], [ 1, %156 ]
  %165 = getelementptr inbounds i8, ptr %90, i32 1
  %166 = and i8 %163, 1
  %167 = icmp eq i8 %166, 0
  %168 = select i1 %167, ptr %89, ptr %165
  br label %169
169:
  %170 = phi ptr [ %89, %159 ], [ %168, %162 ]
  %171 = phi ptr [ %90, %159 ], [ %165, %162 ]
  %172 = phi i8 [ %91, %159 ], [ %163, %162 ]
  %173 = phi i8 [ %92, %159 ], [ %164, %162 ]
  %174 = phi i1 [ %161, %159 ], [ %93, %162 ]
  %175 = phi i1 [ false, %159 ], [ true, %162 ]
  br i1 %175, label %88, label %176
176:
  store ptr %171, ptr %5
  store ptr %170, ptr %7
  br i1 %174, label %177, label %224
177:
  %178 = load ptr, ptr %5
  %179 = load i8, ptr %178
  %180 = or i8 %179, 32
  %181 = zext i8 %180 to i32
  %182 = load i32, ptr %6
  %183 = icmp eq i32 %182, 0
  %184 = select i1 %183, i32 101, i32 112
  %185 = icmp eq i32 %184, %181
  br i1 %185, label %186, label %226
186:
  %187 = getelementptr inbounds i8, ptr %178, i32 1
  store ptr %187, ptr %5
  %188 = load i8, ptr %187
  %189 = zext i8 %188 to i32
  %190 = add i32 %189, -43
  %191 = and i32 %190, -3
  %192 = icmp eq i32 %191, 0
  br i1 %192, label %193, label %196
193:
  %194 = getelementptr inbounds i8, ptr %178, i32 2
  store ptr %194, ptr %5
  %195 = icmp eq i8 %188, 45
  br label %196
196:
  %197 = phi i1 [ %195, %193 ], [ false, %186 ]
  %198 = load ptr, ptr %5
  %199 = load i8, ptr %198
  %200 = zext i8 %199 to i32
  %201 = add i32 %200, -48
  %202 = icmp ult i32 %201, 10
  br i1 %202, label %203, label %218
203:
  %204 = phi i32 [ %215, %203 ], [ %201, %196 ]
  %205 = phi i64 [ %211, %203 ], [ 0, %196 ]
  %206 = phi ptr [ %212, %203 ], [ %198, %196 ]
  %207 = icmp slt i64 %205, 1099511627776
  %208 = mul i64 %205, 10
  %209 = zext i32 %204 to i64
  %210 = add i64 %208, %209
  %211 = select i1 %207, i64 %210, i64 %205
  %212 = getelementptr inbounds i8, ptr %206, i32 1
  %213 = load i8, ptr %212
  %214 = zext i8 %213 to i32
  %215 = add i32 %214, -48
  %216 = icmp ult i32 %215, 10
  br i1 %216, label %203, label %217
217:
  store ptr %212, ptr %5
  store ptr %212, ptr %7
  br label %218
218:
  %219 = phi i64 [ 0, %196 ], [ %211, %217 ]
  %220 = sub i64 0, %219
  %221 = select i1 %197, i64 %220, i64 %219
  %222 = load i64, ptr %19
  %223 = add i64 %222, %221
  store i64 %223, ptr %19
  br label %226
224:
  br i1 %67, label %226, label %225
225:
  store i8 0, ptr %34
  br label %226
226:
  %227 = icmp eq ptr %1, null
  br i1 %227, label %230, label %228
228:
  %229 = load ptr, ptr %7
  store ptr %229, ptr %1
  br label %230
230:
  call void @__symjit_round_numeral(ptr %6, ptr %2, i32 %3)
  ret void
}
define double @strtod(ptr %0, ptr %1) {
  %3 = alloca double
  call void @convert(ptr %0, ptr %1, ptr %3, i32 8)
  %4 = load double, ptr %3
  ret double %4
}
define x86_fp80 @strtold(ptr %0, ptr %1) {
  %3 = alloca x86_fp80
  call void @convert(ptr %0, ptr %1, ptr %3, i32 12)
  %4 = load x86_fp80, ptr %3
  ret x86_fp80 %4
}
define double @atof(ptr %0) {
  %2 = alloca double
  call void @convert(ptr %0, ptr null, ptr %2, i32 8)
  %3 = load double, ptr %2
  ret double %3
}
declare void @__symjit_round_numeral(ptr, ptr, i32)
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
  %21 = getelementptr inbounds i8, ptr %19, i32 1
  %22 = getelementptr inbounds i8, ptr %20, i32 1
  store ptr %22, ptr %0
  %23 = load i8, ptr %21
  %24 = icmp eq i8 %23, 0
  br i1 %24, label %25, label %12
25:
  %26 = phi i1 [ %4, %2 ], [ %24, %18 ]
  %27 = load ptr, ptr %0
  %28 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  store ptr %27, ptr %28
  br label %29
29:
  %30 = phi i1 [ %26, %25 ], [ %4, %5 ], [ %24, %12 ]
  ret i1 %30
}
