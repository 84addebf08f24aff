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
  br i1 %32, label %33, label %228
33:
  %34 = call zeroext i1 @parse_word(ptr %5, ptr @.str.1)
  store i32 2, ptr %6
  br label %229
35:
  %36 = call zeroext i1 @parse_word(ptr %5, ptr @.str.2)
  br i1 %36, label %37, label %228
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
  br label %229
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
  %84 = phi ptr [ %82, %74 ], [ %173, %172 ]
  %85 = phi ptr [ %81, %74 ], [ %174, %172 ]
  %86 = phi i8 [ %75, %74 ], [ %175, %172 ]
  %87 = phi i8 [ 0, %74 ], [ %176, %172 ]
  %88 = phi i1 [ undef, %74 ], [ %177, %172 ]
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
  br i1 %102, label %105, label %159
105:
  br i1 %104, label %109, label %106
106:
  %107 = load i64, ptr %16
  %108 = sub i64 %107, %79
  store i64 %108, ptr %16
  br label %109
109:
  %110 = load i32, ptr %17
  %111 = load i32, ptr %6
  %112 = icmp eq i32 %111, 0
  %113 = select i1 %112, i32 19, i32 16
  %114 = icmp eq i32 %110, %113
  br i1 %114, label %115, label %144
115:
  %116 = icmp sgt i32 %110, 0
  br i1 %116, label %117, label %129
117:
  %118 = zext i32 %110 to i64
  br label %119
119:
  %120 = phi i64 [ 0, %117 ], [ %125, %124 ]
  %121 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 5, i64 %120
  %122 = load i8, ptr %121
  %123 = icmp eq i8 %122, 0
  br i1 %123, label %124, label %127
124:
  %125 = add i64 %120, 1
  %126 = icmp eq i64 %125, %118
  br i1 %126, label %129, label %119
127:
  %128 = trunc i64 %120 to i32
  br label %129
129:
  %130 = phi i32 [ 0, %115 ], [ %128, %127 ], [ %110, %124 ]
  %131 = sub i32 %110, %130
  store i32 %131, ptr %17
  %132 = icmp sgt i32 %131, 0
  br i1 %132, label %133, label %144
133:
  %134 = zext i32 %130 to i64
  %135 = zext i32 %131 to i64
  br label %136
136:
  %137 = phi i64 [ 0, %133 ], [ %142, %136 ]
  %138 = add i64 %137, %134
  %139 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 5, i64 %138
  %140 = load i8, ptr %139
  %141 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 5, i64 %137
  store i8 %140, ptr %141
  %142 = add i64 %137, 1
  %143 = icmp eq i64 %142, %135
  br i1 %143, label %144, label %136
144:
  %145 = load i32, ptr %17
  %146 = icmp eq i32 %145, 800
  br i1 %146, label %147, label %154
147:
  %148 = icmp ne i32 %101, 0
  %149 = load i8, ptr %18
  %150 = zext i1 %148 to i8
  %151 = or i8 %149, %150
  store i8 %151, ptr %18
  %152 = load i64, ptr %16
  %153 = add i64 %152, %79
  store i64 %153, ptr %16
  br label %165
154:
  %155 = trunc i32 %101 to i8
  %156 = add i32 %145, 1
  store i32 %156, ptr %17
  %157 = sext i32 %145 to i64
  %158 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 5, i64 %157
  store i8 %155, ptr %158
  br label %165
159:
  %160 = icmp eq i8 %89, 46
  %161 = select i1 %104, i1 %160, i1 false
  br i1 %161, label %165, label %162
162:
  %163 = and i8 %86, 1
  %164 = icmp ne i8 %163, 0
  br label %172
165:
  %166 = phi i8 [ 1, %147 ], [ 1, %154 ], [ %86, %159 ]
  %167 = phi i8 [ %87, %147 ], [ %87, %154 ], [ 1, %159 ]
  %168 = getelementptr inbounds i8, ptr %85, i64 1
  %169 = and i8 %166, 1
  %170 = icmp eq i8 %169, 0
  %171 = select i1 %170, ptr %84, ptr %168
  br label %172
172:
  %173 = phi ptr [ %84, %162 ], [ %171, %165 ]
  %174 = phi ptr [ %85, %162 ], [ %168, %165 ]
  %175 = phi i8 [ %86, %162 ], [ %166, %165 ]
  %176 = phi i8 [ %87, %162 ], [ %167, %165 ]
  %177 = phi i1 [ %164, %162 ], [ %88, %165 ]
  %178 = phi i1 [ false, %162 ], [ true, %165 ]
  br i1 %178, label %83, label %179
179:
  store ptr %174, ptr %5
  store ptr %173, ptr %80
  br i1 %177, label %180, label %227
180:
  %181 = load ptr, ptr %5
  %182 = load i8, ptr %181
  %183 = or i8 %182, 32
  %184 = zext i8 %183 to i32
  %185 = load i32, ptr %6
  %186 = icmp eq i32 %185, 0
  %187 = select i1 %186, i32 101, i32 112
  %188 = icmp eq i32 %187, %184
  br i1 %188, label %189, label %229
189:
  %190 = getelementptr inbounds i8, ptr %181, i64 1
  store ptr %190, ptr %5
  %191 = load i8, ptr %190
  %192 = zext i8 %191 to i32
  %193 = add i32 %192, -43
  %194 = and i32 %193, -3
  %195 = icmp eq i32 %194, 0
  br i1 %195, label %196, label %199
196:
  %197 = getelementptr inbounds i8, ptr %181, i64 2
  store ptr %197, ptr %5
  %198 = icmp eq i8 %191, 45
  br label %199
199:
  %200 = phi i1 [ %198, %196 ], [ false, %189 ]
  %201 = load ptr, ptr %5
  %202 = load i8, ptr %201
  %203 = zext i8 %202 to i32
  %204 = add i32 %203, -48
  %205 = icmp ult i32 %204, 10
  br i1 %205, label %206, label %221
206:
  %207 = phi i32 [ %218, %206 ], [ %204, %199 ]
  %208 = phi i64 [ %214, %206 ], [ 0, %199 ]
  %209 = phi ptr [ %215, %206 ], [ %201, %199 ]
  %210 = icmp slt i64 %208, 1099511627776
  %211 = mul i64 %208, 10
  %212 = zext i32 %207 to i64
  %213 = add i64 %211, %212
  %214 = select i1 %210, i64 %213, i64 %208
  %215 = getelementptr inbounds i8, ptr %209, i64 1
  %216 = load i8, ptr %215
  %217 = zext i8 %216 to i32
  %218 = add i32 %217, -48
  %219 = icmp ult i32 %218, 10
  br i1 %219, label %206, label %220
220:
  store ptr %215, ptr %5
  store ptr %215, ptr %80
  br label %221
221:
  %222 = phi i64 [ 0, %199 ], [ %214, %220 ]
  %223 = sub i64 0, %222
  %224 = select i1 %200, i64 %223, i64 %222
  %225 = load i64, ptr %16
  %226 = add i64 %225, %224
  store i64 %226, ptr %16
  br label %229
227:
  br i1 %61, label %229, label %228
228:
  store i8 0, ptr %27
  br label %229
229:
  %230 = icmp eq ptr %1, null
  br i1 %230, label %234, label %231
231:
  %232 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  %233 = load ptr, ptr %232
  store ptr %233, ptr %1
  br label %234
234:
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
