; Generated from c/numeral.c by generate.sh. Do not edit.
%struct.big = type { i32, [604 x i32] }
%struct.numeral = type { i32, i8, i8, i32, i64, [800 x i8] }
@.str = private unnamed_addr constant [47 x i8] c"a long double with over 800 significant digits\00"
@__symjit_errno = external thread_local global i32
define void @__symjit_round_numeral(ptr %0, ptr %1, i64 %2) {
  %4 = alloca %struct.big
  %5 = alloca %struct.big
  %6 = icmp ugt i64 %2, 8
  br i1 %6, label %7, label %12
7:
  %8 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 2
  %9 = load i8, ptr %8
  %10 = icmp eq i8 %9, 0
  br i1 %10, label %12, label %11
11:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
12:
  %13 = icmp eq i64 %2, 4
  %14 = icmp eq i64 %2, 8
  %15 = select i1 %14, i32 53, i32 64
  %16 = select i1 %14, i32 1023, i32 16383
  %17 = select i1 %13, i32 24, i32 %15
  %18 = select i1 %13, i32 127, i32 %16
  %19 = icmp ult i64 %2, 9
  br i1 %19, label %20, label %45
20:
  %21 = load i32, ptr %0
  %22 = icmp ult i32 %21, 2
  br i1 %22, label %23, label %45
23:
  %24 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 3
  %25 = load i32, ptr %24
  %26 = icmp eq i32 %21, 0
  %27 = select i1 %26, i32 19, i32 16
  %28 = icmp sgt i32 %25, %27
  br i1 %28, label %45, label %29
29:
  %30 = zext i32 %18 to i64
  %31 = shl i64 %30, 32
  %32 = zext i32 %17 to i64
  %33 = or i64 %31, %32
  %34 = call i64 @__symjit_round_short_numeral(ptr %0, i64 %33)
  %35 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 1
  %36 = load i8, ptr %35
  %37 = zext i8 %36 to i64
  %38 = shl i64 %2, 3
  %39 = add i64 %38, -1
  %40 = shl i64 %37, %39
  %41 = or i64 %40, %34
  br i1 %13, label %42, label %44
42:
  %43 = trunc i64 %41 to i32
  store i32 %43, ptr %1
  br label %293
44:
  store i64 %41, ptr %1
  br label %293
45:
  %46 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 3
  %47 = load i32, ptr %46
  %48 = icmp sgt i32 %47, 0
  br i1 %48, label %49, label %61
49:
  %50 = zext i32 %47 to i64
  br label %51
51:
  %52 = phi i64 [ 0, %49 ], [ %57, %56 ]
  %53 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 5, i64 %52
  %54 = load i8, ptr %53
  %55 = icmp eq i8 %54, 0
  br i1 %55, label %56, label %59
56:
  %57 = add i64 %52, 1
  %58 = icmp eq i64 %57, %50
  br i1 %58, label %61, label %51
59:
  %60 = trunc i64 %52 to i32
  br label %61
61:
  %62 = phi i32 [ 0, %45 ], [ %60, %59 ], [ %47, %56 ]
  %63 = sub i32 %47, %62
  store i32 %63, ptr %46
  %64 = icmp sgt i32 %63, 0
  br i1 %64, label %65, label %76
65:
  %66 = zext i32 %62 to i64
  %67 = zext i32 %63 to i64
  br label %68
68:
  %69 = phi i64 [ 0, %65 ], [ %74, %68 ]
  %70 = add i64 %69, %66
  %71 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 5, i64 %70
  %72 = load i8, ptr %71
  %73 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 5, i64 %69
  store i8 %72, ptr %73
  %74 = add i64 %69, 1
  %75 = icmp eq i64 %74, %67
  br i1 %75, label %76, label %68
76:
  %77 = load i32, ptr %0
  %78 = and i32 %77, -2
  %79 = icmp eq i32 %78, 2
  br i1 %79, label %80, label %86
80:
  %81 = add i32 %17, -1
  %82 = zext i32 %81 to i64
  %83 = shl i64 1, %82
  %84 = add i32 %18, 1
  %85 = zext i32 %84 to i64
  br label %253
86:
  %87 = icmp eq i32 %47, %62
  br i1 %87, label %253, label %88
88:
  %89 = zext i32 %18 to i64
  %90 = shl i64 %89, 32
  %91 = zext i32 %17 to i64
  %92 = icmp eq i32 %77, 0
  store i32 0, ptr %4
  %93 = getelementptr inbounds %struct.big, ptr %5, i64 0, i32 1
  store i32 1, ptr %93
  store i32 1, ptr %5
  br i1 %64, label %94, label %97
94:
  %95 = select i1 %92, i32 10, i32 16
  %96 = sext i32 %63 to i64
  br label %98
97:
  br i1 %92, label %105, label %129
98:
  %99 = phi i64 [ 0, %94 ], [ %103, %98 ]
  %100 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 5, i64 %99
  %101 = load i8, ptr %100
  %102 = zext i8 %101 to i64
  call void @multiply_add(ptr %4, i32 %95, i64 %102)
  %103 = add i64 %99, 1
  %104 = icmp eq i64 %103, %96
  br i1 %104, label %97, label %98
105:
  %106 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 4
  %107 = load i64, ptr %106
  %108 = sext i32 %63 to i64
  %109 = add i64 %107, %108
  %110 = add i64 %109, 4960
  %111 = icmp ult i64 %110, 9921
  br i1 %111, label %112, label %114
112:
  %113 = icmp sgt i64 %107, 0
  br i1 %113, label %119, label %117
114:
  %115 = getelementptr inbounds %struct.big, ptr %4, i64 0, i32 1
  store i32 1, ptr %115
  store i32 1, ptr %4
  %116 = shl i64 %109, 2
  br label %127
117:
  %118 = icmp slt i64 %107, 0
  br i1 %118, label %123, label %127
119:
  %120 = phi i64 [ %121, %119 ], [ %107, %112 ]
  call void @multiply_add(ptr %4, i32 5, i64 0)
  %121 = add i64 %120, -1
  %122 = icmp sgt i64 %120, 1
  br i1 %122, label %119, label %117
123:
  %124 = phi i64 [ %125, %123 ], [ %107, %117 ]
  call void @multiply_add(ptr %5, i32 5, i64 0)
  %125 = add i64 %124, 1
  %126 = icmp eq i64 %125, 0
  br i1 %126, label %127, label %123
127:
  %128 = phi i64 [ %116, %114 ], [ undef, %117 ], [ undef, %123 ]
  br i1 %111, label %129, label %174
129:
  %130 = load i32, ptr %4
  %131 = shl i32 %130, 5
  %132 = add i32 %130, -1
  %133 = sext i32 %132 to i64
  %134 = getelementptr inbounds %struct.big, ptr %4, i64 0, i32 1, i64 %133
  %135 = load i32, ptr %134
  %136 = call i32 @llvm.ctlz.i32(i32 %135, i1 true)
  %137 = sub i32 %131, %136
  %138 = load i32, ptr %5
  %139 = shl i32 %138, 5
  %140 = add i32 %138, -1
  %141 = sext i32 %140 to i64
  %142 = getelementptr inbounds %struct.big, ptr %5, i64 0, i32 1, i64 %141
  %143 = load i32, ptr %142
  %144 = call i32 @llvm.ctlz.i32(i32 %143, i1 true)
  %145 = sub i32 %144, %139
  %146 = add i32 %145, %137
  %147 = icmp sgt i32 %146, 0
  br i1 %147, label %148, label %154
148:
  %149 = phi i32 [ %152, %148 ], [ %146, %129 ]
  %150 = call i32 @llvm.smin.i32(i32 %149, i32 31)
  %151 = shl i32 1, %150
  call void @multiply_add(ptr %5, i32 %151, i64 0)
  %152 = add i32 %149, -31
  %153 = icmp sgt i32 %149, 31
  br i1 %153, label %148, label %154
154:
  %155 = icmp slt i32 %146, 0
  br i1 %155, label %156, label %164
156:
  %157 = sub i32 0, %146
  br label %158
158:
  %159 = phi i32 [ %162, %158 ], [ %157, %156 ]
  %160 = call i32 @llvm.smin.i32(i32 %159, i32 31)
  %161 = shl i32 1, %160
  call void @multiply_add(ptr %4, i32 %161, i64 0)
  %162 = add i32 %159, -31
  %163 = icmp sgt i32 %159, 31
  br i1 %163, label %158, label %164
164:
  %165 = call zeroext i1 @less(ptr %4, ptr %5)
  br i1 %165, label %166, label %168
166:
  call void @multiply_add(ptr %4, i32 2, i64 0)
  %167 = add i32 %146, -1
  br label %168
168:
  %169 = phi i32 [ %167, %166 ], [ %146, %164 ]
  %170 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 4
  %171 = load i64, ptr %170
  %172 = sext i32 %169 to i64
  %173 = add i64 %171, %172
  br label %174
174:
  %175 = phi i64 [ %173, %168 ], [ %128, %127 ]
  %176 = sub i64 4294967296, %90
  %177 = ashr exact i64 %176, 32
  %178 = icmp slt i64 %175, %177
  %179 = sub i64 %175, %177
  %180 = select i1 %178, i64 %179, i64 0
  %181 = add i64 %180, %91
  %182 = call i64 @llvm.smax.i64(i64 %175, i64 %177)
  %183 = icmp sgt i64 %181, 0
  br i1 %183, label %187, label %184
184:
  %185 = phi i64 [ 0, %174 ], [ %193, %187 ]
  %186 = icmp sgt i64 %181, -1
  br i1 %186, label %196, label %198
187:
  %188 = phi i64 [ %193, %187 ], [ 0, %174 ]
  %189 = phi i64 [ %194, %187 ], [ 0, %174 ]
  %190 = shl i64 %188, 1
  %191 = call zeroext i1 @next_bit(ptr %4, ptr %5)
  %192 = zext i1 %191 to i64
  %193 = or i64 %190, %192
  %194 = add i64 %189, 1
  %195 = icmp slt i64 %194, %181
  br i1 %195, label %187, label %184
196:
  %197 = call zeroext i1 @next_bit(ptr %4, ptr %5)
  br label %198
198:
  %199 = phi i1 [ false, %184 ], [ %197, %196 ]
  %200 = load i32, ptr %4
  %201 = icmp eq i32 %200, 0
  br i1 %201, label %202, label %206
202:
  %203 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 2
  %204 = load i8, ptr %203
  %205 = icmp ne i8 %204, 0
  br label %206
206:
  %207 = phi i1 [ true, %198 ], [ %205, %202 ]
  br i1 %199, label %208, label %222
208:
  %209 = and i64 %185, 1
  %210 = icmp ne i64 %209, 0
  %211 = select i1 %207, i1 true, i1 %210
  br i1 %211, label %212, label %222
212:
  %213 = add i64 %185, 1
  %214 = add i64 %91, 4294967295
  %215 = and i64 %214, 4294967295
  %216 = shl i64 1, %215
  %217 = shl i64 2, %215
  %218 = icmp eq i64 %213, %217
  %219 = select i1 %218, i64 %216, i64 %213
  %220 = zext i1 %218 to i64
  %221 = add i64 %182, %220
  br label %222
222:
  %223 = phi i64 [ %185, %206 ], [ %185, %208 ], [ %219, %212 ]
  %224 = phi i64 [ %182, %206 ], [ %182, %208 ], [ %221, %212 ]
  %225 = add i64 %91, 4294967295
  %226 = and i64 %225, 4294967295
  %227 = icmp eq i64 %181, %226
  br i1 %227, label %228, label %236
228:
  %229 = add i64 %91, 4294967295
  %230 = and i64 %229, 4294967295
  %231 = shl i64 1, %230
  %232 = icmp eq i64 %223, %231
  br i1 %232, label %233, label %236
233:
  %234 = call zeroext i1 @next_bit(ptr %4, ptr %5)
  %235 = xor i1 %234, true
  br label %236
236:
  %237 = phi i1 [ true, %228 ], [ true, %222 ], [ %235, %233 ]
  %238 = icmp sgt i64 %224, %89
  %239 = icmp slt i64 %181, %91
  %240 = or i1 %199, %207
  %241 = select i1 %239, i1 %240, i1 false
  %242 = select i1 %241, i1 %237, i1 false
  %243 = select i1 %238, i1 true, i1 %242
  br i1 %243, label %244, label %246
244:
  %245 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 34, ptr %245
  br label %246
246:
  %247 = add i64 %91, 4294967295
  %248 = and i64 %247, 4294967295
  %249 = shl i64 1, %248
  %250 = add i64 %89, 1
  %251 = select i1 %238, i64 %250, i64 %224
  %252 = select i1 %238, i64 %249, i64 %223
  br label %253
253:
  %254 = phi i64 [ %83, %80 ], [ %252, %246 ], [ 0, %86 ]
  %255 = phi i64 [ %85, %80 ], [ %251, %246 ], [ 0, %86 ]
  %256 = load i32, ptr %0
  %257 = icmp eq i32 %256, 3
  %258 = add i32 %17, -1
  %259 = zext i32 %258 to i64
  %260 = shl i64 1, %259
  %261 = lshr i64 %260, 1
  %262 = select i1 %257, i64 %261, i64 0
  %263 = or i64 %254, %262
  %264 = zext i32 %18 to i64
  %265 = add i32 %17, -1
  %266 = zext i32 %265 to i64
  %267 = shl i64 1, %266
  %268 = and i64 %263, %267
  %269 = icmp eq i64 %268, 0
  %270 = add i64 %255, %264
  %271 = select i1 %269, i64 0, i64 %270
  %272 = getelementptr inbounds %struct.numeral, ptr %0, i64 0, i32 1
  %273 = load i8, ptr %272
  %274 = shl i8 %273, 1
  %275 = zext i8 %274 to i64
  %276 = add i32 %18, 1
  %277 = zext i32 %276 to i64
  %278 = mul i64 %275, %277
  %279 = add i64 %271, %278
  %280 = add i32 %17, -1
  %281 = zext i32 %280 to i64
  %282 = shl i64 %279, %281
  %283 = add i64 %267, -1
  %284 = and i64 %263, %283
  %285 = or i64 %282, %284
  br i1 %13, label %286, label %288
286:
  %287 = trunc i64 %285 to i32
  store i32 %287, ptr %1
  br label %293
288:
  br i1 %14, label %289, label %290
289:
  store i64 %285, ptr %1
  br label %293
290:
  store i64 %263, ptr %1
  %291 = trunc i64 %279 to i16
  %292 = getelementptr inbounds i16, ptr %1, i64 4
  store i16 %291, ptr %292
  br label %293
293:
  ret void
}
declare i64 @__symjit_round_short_numeral(ptr, i64)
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
declare i32 @llvm.smin.i32(i32, i32)
declare i64 @llvm.smax.i64(i64, i64)
