; Generated from c/numeral.c by generate.sh. Do not edit.
%struct.big = type { i32, [604 x i32] }
%struct.numeral = type { i32, i8, i8, i32, i64, [800 x i8] }
@.str = private unnamed_addr constant [47 x i8] c"a long double with over 800 significant digits\00"
@__symjit_errno = external thread_local global i32
define void @__symjit_round_numeral(ptr %0, ptr %1, i64 %2) {
  %4 = alloca %struct.big
  %5 = alloca %struct.big
  %6 = icmp eq i64 %2, 4
  %7 = select i1 %6, i32 7, i32 15
  %8 = icmp ugt i64 %2, 8
  br i1 %8, label %69, label %9
9:
  %10 = load i32, ptr %0
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %68
12:
  %13 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 3
  %14 = load i32, ptr %13
  %15 = icmp sgt i32 %14, %7
  br i1 %15, label %68, label %16
16:
  %17 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 4
  %18 = load i64, ptr %17
  %19 = select i1 %6, i64 -10, i64 -22
  %20 = icmp slt i64 %18, %19
  %21 = select i1 %6, i64 10, i64 22
  %22 = icmp sgt i64 %18, %21
  %23 = or i1 %20, %22
  br i1 %23, label %68, label %24
24:
  %25 = icmp sgt i32 %14, 0
  br i1 %25, label %26, label %30
26:
  %27 = zext i32 %14 to i64
  br label %35
28:
  %29 = sitofp i64 %42 to double
  br label %30
30:
  %31 = phi double [ 0.000000e+00, %24 ], [ %29, %28 ]
  %32 = icmp eq i64 %18, 0
  br i1 %32, label %45, label %33
33:
  %34 = call i64 @llvm.abs.i64(i64 %18, i1 true)
  br label %47
35:
  %36 = phi i64 [ 0, %26 ], [ %43, %35 ]
  %37 = phi i64 [ 0, %26 ], [ %42, %35 ]
  %38 = mul i64 %37, 10
  %39 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 5, i64 %36
  %40 = load i8, ptr %39
  %41 = zext i8 %40 to i64
  %42 = add i64 %38, %41
  %43 = add i64 %36, 1
  %44 = icmp eq i64 %43, %27
  br i1 %44, label %28, label %35
45:
  %46 = phi double [ 1.000000e+00, %30 ], [ %50, %47 ]
  br i1 %32, label %58, label %53
47:
  %48 = phi i64 [ %51, %47 ], [ %34, %33 ]
  %49 = phi double [ %50, %47 ], [ 1.000000e+00, %33 ]
  %50 = fmul double %49, 1.000000e+01
  %51 = add i64 %48, -1
  %52 = icmp eq i64 %51, 0
  br i1 %52, label %45, label %47
53:
  %54 = icmp slt i64 %18, 0
  %55 = fdiv double %31, %46
  %56 = fmul double %31, %46
  %57 = select i1 %54, double %55, double %56
  br label %58
58:
  %59 = phi double [ %57, %53 ], [ %31, %45 ]
  %60 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 1
  %61 = load i8, ptr %60
  %62 = icmp eq i8 %61, 0
  %63 = fneg double %59
  %64 = select i1 %62, double %59, double %63
  br i1 %6, label %65, label %67
65:
  %66 = fptrunc double %64 to float
  store float %66, ptr %1
  br label %285
67:
  store double %64, ptr %1
  br label %285
68:
  br i1 %8, label %69, label %74
69:
  %70 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 2
  %71 = load i8, ptr %70
  %72 = icmp eq i8 %71, 0
  br i1 %72, label %74, label %73
73:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
74:
  %75 = icmp eq i64 %2, 8
  %76 = select i1 %75, i32 53, i32 64
  %77 = select i1 %75, i32 1023, i32 16383
  %78 = select i1 %6, i32 24, i32 %76
  %79 = select i1 %6, i32 127, i32 %77
  %80 = load i32, ptr %0
  %81 = and i32 %80, -2
  %82 = icmp eq i32 %81, 2
  br i1 %82, label %83, label %89
83:
  %84 = add i32 %78, -1
  %85 = zext i32 %84 to i64
  %86 = shl i64 1, %85
  %87 = add i32 %79, 1
  %88 = zext i32 %87 to i64
  br label %245
89:
  %90 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 3
  %91 = load i32, ptr %90
  %92 = icmp eq i32 %91, 0
  br i1 %92, label %245, label %93
93:
  %94 = zext i32 %79 to i64
  %95 = shl i64 %94, 32
  %96 = zext i32 %78 to i64
  %97 = icmp eq i32 %80, 0
  store i32 0, ptr %4
  %98 = getelementptr inbounds %struct.big, ptr %5, i64 0, i32 1
  store i32 1, ptr %98
  store i32 1, ptr %5
  %99 = icmp sgt i32 %91, 0
  br i1 %99, label %100, label %103
100:
  %101 = select i1 %97, i32 10, i32 16
  %102 = sext i32 %91 to i64
  br label %104
103:
  br i1 %97, label %111, label %135
104:
  %105 = phi i64 [ 0, %100 ], [ %109, %104 ]
  %106 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 5, i64 %105
  %107 = load i8, ptr %106
  %108 = zext i8 %107 to i64
  call void @multiply_add(ptr %4, i32 %101, i64 %108)
  %109 = add i64 %105, 1
  %110 = icmp eq i64 %109, %102
  br i1 %110, label %103, label %104
111:
  %112 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 4
  %113 = load i64, ptr %112
  %114 = sext i32 %91 to i64
  %115 = add i64 %113, %114
  %116 = add i64 %115, 4960
  %117 = icmp ult i64 %116, 9921
  br i1 %117, label %118, label %120
118:
  %119 = icmp sgt i64 %113, 0
  br i1 %119, label %125, label %123
120:
  %121 = getelementptr inbounds %struct.big, ptr %4, i64 0, i32 1
  store i32 1, ptr %121
  store i32 1, ptr %4
  %122 = shl i64 %115, 2
  br label %133
123:
  %124 = icmp slt i64 %113, 0
  br i1 %124, label %129, label %133
125:
  %126 = phi i64 [ %127, %125 ], [ %113, %118 ]
  call void @multiply_add(ptr %4, i32 5, i64 0)
  %127 = add i64 %126, -1
  %128 = icmp sgt i64 %126, 1
  br i1 %128, label %125, label %123
129:
  %130 = phi i64 [ %131, %129 ], [ %113, %123 ]
  call void @multiply_add(ptr %5, i32 5, i64 0)
  %131 = add i64 %130, 1
  %132 = icmp eq i64 %131, 0
  br i1 %132, label %133, label %129
133:
  %134 = phi i64 [ %122, %120 ], [ undef, %123 ], [ undef, %129 ]
  br i1 %117, label %135, label %180
135:
  %136 = load i32, ptr %4
  %137 = shl i32 %136, 5
  %138 = add i32 %136, -1
  %139 = sext i32 %138 to i64
  %140 = getelementptr inbounds %struct.big, ptr %4, i64 0, i32 1, i64 %139
  %141 = load i32, ptr %140
  %142 = call i32 @llvm.ctlz.i32(i32 %141, i1 true)
  %143 = sub i32 %137, %142
  %144 = load i32, ptr %5
  %145 = shl i32 %144, 5
  %146 = add i32 %144, -1
  %147 = sext i32 %146 to i64
  %148 = getelementptr inbounds %struct.big, ptr %5, i64 0, i32 1, i64 %147
  %149 = load i32, ptr %148
  %150 = call i32 @llvm.ctlz.i32(i32 %149, i1 true)
  %151 = sub i32 %150, %145
  %152 = add i32 %151, %143
  %153 = icmp sgt i32 %152, 0
  br i1 %153, label %154, label %160
154:
  %155 = phi i32 [ %158, %154 ], [ %152, %135 ]
  %156 = call i32 @llvm.smin.i32(i32 %155, i32 31)
  %157 = shl i32 1, %156
  call void @multiply_add(ptr %5, i32 %157, i64 0)
  %158 = add i32 %155, -31
  %159 = icmp sgt i32 %155, 31
  br i1 %159, label %154, label %160
160:
  %161 = icmp slt i32 %152, 0
  br i1 %161, label %162, label %170
162:
  %163 = sub i32 0, %152
  br label %164
164:
  %165 = phi i32 [ %168, %164 ], [ %163, %162 ]
  %166 = call i32 @llvm.smin.i32(i32 %165, i32 31)
  %167 = shl i32 1, %166
  call void @multiply_add(ptr %4, i32 %167, i64 0)
  %168 = add i32 %165, -31
  %169 = icmp sgt i32 %165, 31
  br i1 %169, label %164, label %170
170:
  %171 = call zeroext i1 @less(ptr %4, ptr %5)
  br i1 %171, label %172, label %174
172:
  call void @multiply_add(ptr %4, i32 2, i64 0)
  %173 = add i32 %152, -1
  br label %174
174:
  %175 = phi i32 [ %173, %172 ], [ %152, %170 ]
  %176 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 4
  %177 = load i64, ptr %176
  %178 = sext i32 %175 to i64
  %179 = add i64 %177, %178
  br label %180
180:
  %181 = phi i64 [ %179, %174 ], [ %134, %133 ]
  %182 = sub i64 4294967296, %95
  %183 = ashr exact i64 %182, 32
  %184 = icmp slt i64 %181, %183
  %185 = sub i64 %181, %183
  %186 = select i1 %184, i64 %185, i64 0
  %187 = add i64 %186, %96
  %188 = call i64 @llvm.smax.i64(i64 %181, i64 %183)
  %189 = icmp sgt i64 %187, 0
  br i1 %189, label %193, label %190
190:
  %191 = phi i64 [ 0, %180 ], [ %199, %193 ]
  %192 = icmp sgt i64 %187, -1
  br i1 %192, label %202, label %204
193:
  %194 = phi i64 [ %199, %193 ], [ 0, %180 ]
  %195 = phi i64 [ %200, %193 ], [ 0, %180 ]
  %196 = shl i64 %194, 1
  %197 = call zeroext i1 @next_bit(ptr %4, ptr %5)
  %198 = zext i1 %197 to i64
  %199 = or i64 %196, %198
  %200 = add i64 %195, 1
  %201 = icmp slt i64 %200, %187
  br i1 %201, label %193, label %190
202:
  %203 = call zeroext i1 @next_bit(ptr %4, ptr %5)
  br label %204
204:
  %205 = phi i1 [ false, %190 ], [ %203, %202 ]
  %206 = load i32, ptr %4
  %207 = icmp eq i32 %206, 0
  br i1 %207, label %208, label %212
208:
  %209 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 2
  %210 = load i8, ptr %209
  %211 = icmp ne i8 %210, 0
  br label %212
212:
  %213 = phi i1 [ true, %204 ], [ %211, %208 ]
  br i1 %205, label %214, label %228
214:
  %215 = and i64 %191, 1
  %216 = icmp ne i64 %215, 0
  %217 = select i1 %213, i1 true, i1 %216
  br i1 %217, label %218, label %228
218:
  %219 = add i64 %191, 1
  %220 = add i64 %96, 4294967295
  %221 = and i64 %220, 4294967295
  %222 = shl i64 1, %221
  %223 = shl i64 2, %221
  %224 = icmp eq i64 %219, %223
  %225 = select i1 %224, i64 %222, i64 %219
  %226 = zext i1 %224 to i64
  %227 = add i64 %188, %226
  br label %228
228:
  %229 = phi i64 [ %191, %212 ], [ %191, %214 ], [ %225, %218 ]
  %230 = phi i64 [ %188, %212 ], [ %188, %214 ], [ %227, %218 ]
  %231 = icmp sgt i64 %230, %94
  %232 = icmp slt i64 %187, %96
  %233 = or i1 %205, %213
  %234 = select i1 %232, i1 %233, i1 false
  %235 = select i1 %231, i1 true, i1 %234
  br i1 %235, label %236, label %238
236:
  %237 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 34, ptr %237
  br label %238
238:
  %239 = add i64 %96, 4294967295
  %240 = and i64 %239, 4294967295
  %241 = shl i64 1, %240
  %242 = add i64 %94, 1
  %243 = select i1 %231, i64 %241, i64 %229
  %244 = select i1 %231, i64 %242, i64 %230
  br label %245
245:
  %246 = phi i64 [ %88, %83 ], [ %244, %238 ], [ 0, %89 ]
  %247 = phi i64 [ %86, %83 ], [ %243, %238 ], [ 0, %89 ]
  %248 = load i32, ptr %0
  %249 = icmp eq i32 %248, 3
  %250 = add i32 %78, -1
  %251 = zext i32 %250 to i64
  %252 = shl i64 1, %251
  %253 = lshr i64 %252, 1
  %254 = select i1 %249, i64 %253, i64 0
  %255 = or i64 %247, %254
  %256 = zext i32 %79 to i64
  %257 = add i32 %78, -1
  %258 = zext i32 %257 to i64
  %259 = shl i64 1, %258
  %260 = and i64 %255, %259
  %261 = icmp eq i64 %260, 0
  %262 = add i64 %246, %256
  %263 = select i1 %261, i64 0, i64 %262
  %264 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 1
  %265 = load i8, ptr %264
  %266 = shl i8 %265, 1
  %267 = zext i8 %266 to i64
  %268 = add i32 %79, 1
  %269 = zext i32 %268 to i64
  %270 = mul i64 %267, %269
  %271 = add i64 %263, %270
  %272 = add i32 %78, -1
  %273 = zext i32 %272 to i64
  %274 = shl i64 %271, %273
  %275 = add i64 %259, -1
  %276 = and i64 %255, %275
  %277 = or i64 %274, %276
  br i1 %6, label %278, label %280
278:
  %279 = trunc i64 %277 to i32
  store i32 %279, ptr %1
  br label %285
280:
  br i1 %75, label %281, label %282
281:
  store i64 %277, ptr %1
  br label %285
282:
  store i64 %255, ptr %1
  %283 = trunc i64 %271 to i16
  %284 = getelementptr inbounds i16, ptr %1, i64 4
  store i16 %283, ptr %284
  br label %285
285:
  ret void
}
declare void @__symjit_fail(i64, ptr)
define internal zeroext i1 @next_bit(ptr %0, ptr %1) unnamed_addr {
  %3 = call zeroext i1 @less(ptr %0, ptr %1)
  br i1 %3, label %45, label %4
4:
  %5 = load i32, ptr %0
  %6 = icmp sgt i32 %5, 0
  br i1 %6, label %7, label %9
7:
  %8 = zext i32 %5 to i64
  br label %14
9:
  %10 = load i32, ptr %0
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %45, label %12
12:
  %13 = sext i32 %10 to i64
  br label %35
14:
  %15 = phi i64 [ 0, %7 ], [ %32, %26 ]
  %16 = phi i64 [ 0, %7 ], [ %33, %26 ]
  %17 = getelementptr inbounds %struct.big, ptr %0, i64 0, i32 1, i64 %15
  %18 = load i32, ptr %17
  %19 = zext i32 %18 to i64
  %20 = load i32, ptr %1
  %21 = sext i32 %20 to i64
  %22 = icmp slt i64 %15, %21
  br i1 %22, label %23, label %26
23:
  %24 = getelementptr inbounds %struct.big, ptr %1, i64 0, i32 1, i64 %15
  %25 = load i32, ptr %24
  br label %26
26:
  %27 = phi i32 [ %25, %23 ], [ 0, %14 ]
  %28 = zext i32 %27 to i64
  %29 = sub i64 %19, %28
  %30 = add i64 %29, %16
  %31 = trunc i64 %30 to i32
  store i32 %31, ptr %17
  %32 = add i64 %15, 1
  %33 = ashr i64 %30, 32
  %34 = icmp eq i64 %32, %8
  br i1 %34, label %9, label %14
35:
  %36 = phi i64 [ %13, %12 ], [ %37, %41 ]
  %37 = add i64 %36, -1
  %38 = getelementptr inbounds %struct.big, ptr %0, i64 0, i32 1, i64 %37
  %39 = load i32, ptr %38
  %40 = icmp eq i32 %39, 0
  br i1 %40, label %41, label %45
41:
  %42 = trunc i64 %37 to i32
  store i32 %42, ptr %0
  %43 = and i64 %37, 4294967295
  %44 = icmp eq i64 %43, 0
  br i1 %44, label %45, label %35
45:
  %46 = xor i1 %3, true
  call void @multiply_add(ptr %0, i32 2, i64 0)
  ret i1 %46
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define internal void @multiply_add(ptr %0, i32 %1, i64 %2) unnamed_addr {
  %4 = load i32, ptr %0
  %5 = icmp sgt i32 %4, 0
  br i1 %5, label %6, label %9
6:
  %7 = zext i32 %1 to i64
  %8 = zext i32 %4 to i64
  br label %12
9:
  %10 = phi i64 [ %2, %3 ], [ %22, %12 ]
  %11 = icmp eq i64 %10, 0
  br i1 %11, label %29, label %24
12:
  %13 = phi i64 [ 0, %6 ], [ %21, %12 ]
  %14 = phi i64 [ %2, %6 ], [ %22, %12 ]
  %15 = getelementptr inbounds %struct.big, ptr %0, i64 0, i32 1, i64 %13
  %16 = load i32, ptr %15
  %17 = zext i32 %16 to i64
  %18 = mul i64 %17, %7
  %19 = add i64 %18, %14
  %20 = trunc i64 %19 to i32
  store i32 %20, ptr %15
  %21 = add i64 %13, 1
  %22 = lshr i64 %19, 32
  %23 = icmp eq i64 %21, %8
  br i1 %23, label %9, label %12
24:
  %25 = trunc i64 %10 to i32
  %26 = add i32 %4, 1
  store i32 %26, ptr %0
  %27 = sext i32 %4 to i64
  %28 = getelementptr inbounds %struct.big, ptr %0, i64 0, i32 1, i64 %27
  store i32 %25, ptr %28
  br label %29
29:
  ret void
}
define internal zeroext i1 @less(ptr %0, ptr %1) unnamed_addr {
  %3 = load i32, ptr %0
  %4 = load i32, ptr %1
  %5 = icmp eq i32 %3, %4
  br i1 %5, label %6, label %8
6:
  %7 = sext i32 %3 to i64
  br label %10
8:
  %9 = icmp slt i32 %3, %4
  br label %22
10:
  %11 = phi i64 [ %7, %6 ], [ %14, %13 ]
  %12 = icmp eq i64 %11, 0
  br i1 %12, label %22, label %13
13:
  %14 = add i64 %11, -1
  %15 = getelementptr inbounds %struct.big, ptr %0, i64 0, i32 1, i64 %14
  %16 = load i32, ptr %15
  %17 = getelementptr inbounds %struct.big, ptr %1, i64 0, i32 1, i64 %14
  %18 = load i32, ptr %17
  %19 = icmp eq i32 %16, %18
  br i1 %19, label %10, label %20
20:
  %21 = icmp ult i32 %16, %18
  br label %22
22:
  %23 = phi i1 [ %9, %8 ], [ %21, %20 ], [ false, %10 ]
  ret i1 %23
}
declare i32 @llvm.ctlz.i32(i32, i1)
declare i64 @llvm.abs.i64(i64, i1)
declare i32 @llvm.smin.i32(i32, i32)
declare i64 @llvm.smax.i64(i64, i64)
