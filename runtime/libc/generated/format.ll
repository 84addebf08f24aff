; Generated from c/format.c by generate.sh. Do not edit.
%struct.sink = type { i32, ptr, i64, i64, i64 }
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@.str.1 = private unnamed_addr constant [6 x i8] c"(nil)\00"
@.str.2 = private unnamed_addr constant [35 x i8] c"wide characters in a printf format\00"
@.str.3 = private unnamed_addr constant [2 x i8] c"%\00"
@.str.4 = private unnamed_addr constant [38 x i8] c"numbered arguments in a printf format\00"
@.str.5 = private unnamed_addr constant [41 x i8] c"an unknown conversion in a printf format\00"
@.str.6 = private unnamed_addr constant [1 x i8] zeroinitializer
define void @__symjit_emit(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %26, label %5
5:
  %6 = load i32, ptr %0
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %10, label %8
8:
  %9 = sext i32 %6 to i64
  call void @__symjit_write(i64 %9, ptr %1, i64 %2)
  br label %22
10:
  %11 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %12 = load i64, ptr %11
  %13 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 2
  %14 = load i64, ptr %13
  %15 = icmp ugt i64 %14, %12
  br i1 %15, label %16, label %22
16:
  %17 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 1
  %18 = load ptr, ptr %17
  %19 = getelementptr inbounds i8, ptr %18, i64 %12
  %20 = sub i64 %14, %12
  %21 = call i64 @llvm.umin.i64(i64 %2, i64 %20)
  call void @__symjit_copy(ptr %19, ptr %1, i64 %21, i64 0)
  br label %22
22:
  %23 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %24 = load i64, ptr %23
  %25 = add i64 %24, %2
  store i64 %25, ptr %23
  br label %26
26:
  ret void
}
declare void @__symjit_write(i64, ptr, i64)
declare void @__symjit_copy(ptr, ptr, i64, i64)
define void @__symjit_repeat(ptr %0, i8 signext %1, i64 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = icmp sgt i64 %2, 0
  br i1 %5, label %6, label %10
6:
  %7 = phi i64 [ %8, %6 ], [ %2, %3 ]
  call void @__symjit_emit(ptr %0, ptr %4, i64 1)
  %8 = add i64 %7, -1
  %9 = icmp sgt i64 %7, 1
  br i1 %9, label %6, label %10
10:
  ret void
}
define i64 @__symjit_open_field(ptr %0, ptr %1, ptr %2, i64 %3) {
  br label %5
5:
  %6 = phi i64 [ 0, %4 ], [ %10, %5 ]
  %7 = getelementptr inbounds i8, ptr %2, i64 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  %10 = add i64 %6, 1
  br i1 %9, label %11, label %5
11:
  %12 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 5
  %13 = load i32, ptr %12
  %14 = sext i32 %13 to i64
  %15 = add i64 %6, %3
  %16 = sub i64 %14, %15
  %17 = load i8, ptr %1
  %18 = icmp eq i8 %17, 0
  br i1 %18, label %19, label %24
19:
  %20 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  %21 = load i8, ptr %20
  %22 = icmp eq i8 %21, 0
  br i1 %22, label %23, label %24
23:
  call void @__symjit_repeat(ptr %0, i8 signext 32, i64 %16)
  br label %24
24:
  call void @__symjit_emit(ptr %0, ptr %2, i64 %6)
  %25 = load i8, ptr %1
  %26 = icmp eq i8 %25, 0
  br i1 %26, label %27, label %32
27:
  %28 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  %29 = load i8, ptr %28
  %30 = icmp eq i8 %29, 0
  br i1 %30, label %32, label %31
31:
  call void @__symjit_repeat(ptr %0, i8 signext 48, i64 %16)
  br label %32
32:
  %33 = phi i64 [ %16, %24 ], [ 0, %31 ], [ 0, %27 ]
  ret i64 %33
}
define i32 @__symjit_format(ptr %0, ptr %1, ptr %2) {
  %4 = alloca i8
  %5 = alloca x86_fp80
  %6 = alloca double
  %7 = alloca %struct.field
  %8 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %9 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %10 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %11 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %12 = getelementptr inbounds { i64, i64 }, ptr %7, i64 0, i32 1
  %13 = getelementptr inbounds %struct.field, ptr %7, i64 0, i32 4
  %14 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %15 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %16 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %17 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 1
  %18 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %19 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %20 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %21 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %22 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %23 = getelementptr inbounds %struct.field, ptr %7, i64 0, i32 6
  %24 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %25 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %26 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %27 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %28 = getelementptr inbounds %struct.field, ptr %7, i64 0, i32 2
  %29 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %30 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %31 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %32 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %33 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %34 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %35 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 2
  %36 = getelementptr inbounds %struct.__va_list_tag, ptr %2, i64 0, i32 3
  %37 = getelementptr inbounds %struct.field, ptr %7, i64 0, i32 3
  br label %38
38:
  %39 = phi ptr [ %1, %3 ], [ %395, %394 ]
  br label %40
40:
  %41 = phi i64 [ 0, %38 ], [ %45, %44 ]
  %42 = getelementptr inbounds i8, ptr %39, i64 %41
  %43 = load i8, ptr %42
  switch i8 %43, label %44 [
  i8 0, label %46
  i8 37, label %46
  ]
44:
  %45 = add i64 %41, 1
  br label %40
46:
  %47 = getelementptr inbounds i8, ptr %39, i64 %41
  %48 = add i64 %41, 1
  call void @note_source(ptr %0, ptr %39, i64 %48)
  call void @__symjit_emit(ptr %0, ptr %39, i64 %41)
  %49 = getelementptr inbounds i8, ptr %47, i64 1
  %50 = load i8, ptr %47
  %51 = icmp eq i8 %50, 0
  br i1 %51, label %394, label %52
52:
  br label %53
53:
  %54 = phi ptr [ %49, %52 ], [ %77, %71 ]
  %55 = phi i8 [ 0, %52 ], [ %72, %71 ]
  %56 = phi i8 [ 0, %52 ], [ %73, %71 ]
  %57 = phi i8 [ 0, %52 ], [ %74, %71 ]
  %58 = phi i8 [ 0, %52 ], [ %75, %71 ]
  %59 = load i8, ptr %54
  switch i8 %59, label %71 [
  i8 45, label %66
  i8 48, label %60
  i8 35, label %61
  i8 43, label %62
  i8 32, label %62
  i8 39, label %65
  ]
60:
  br label %66
61:
  br label %66
62:
  %63 = icmp eq i8 %58, 43
  %64 = select i1 %63, i8 43, i8 %59
  br label %66
65:
  br label %66
66:
  %67 = phi i8 [ %55, %60 ], [ %55, %61 ], [ %55, %62 ], [ 1, %53 ], [ %55, %65 ]
  %68 = phi i8 [ 1, %60 ], [ %56, %61 ], [ %56, %62 ], [ %56, %53 ], [ %56, %65 ]
  %69 = phi i8 [ %57, %60 ], [ 1, %61 ], [ %57, %62 ], [ %57, %53 ], [ %57, %65 ]
  %70 = phi i8 [ %58, %60 ], [ %58, %61 ], [ %64, %62 ], [ %58, %53 ], [ %58, %65 ]
  br label %71
71:
  %72 = phi i8 [ %67, %66 ], [ %55, %53 ]
  %73 = phi i8 [ %68, %66 ], [ %56, %53 ]
  %74 = phi i8 [ %69, %66 ], [ %57, %53 ]
  %75 = phi i8 [ %70, %66 ], [ %58, %53 ]
  %76 = phi i1 [ true, %66 ], [ false, %53 ]
  %77 = getelementptr inbounds i8, ptr %54, i64 1
  br i1 %76, label %53, label %78
78:
  %79 = icmp eq i8 %59, 42
  br i1 %79, label %80, label %95
80:
  %81 = getelementptr inbounds i8, ptr %54, i64 1
  %82 = load i32, ptr %2
  %83 = icmp ult i32 %82, 41
  br i1 %83, label %84, label %89
84:
  %85 = load ptr, ptr %9
  %86 = sext i32 %82 to i64
  %87 = getelementptr i8, ptr %85, i64 %86
  %88 = add i32 %82, 8
  store i32 %88, ptr %2
  br label %92
89:
  %90 = load ptr, ptr %8
  %91 = getelementptr i8, ptr %90, i64 8
  store ptr %91, ptr %8
  br label %92
92:
  %93 = phi ptr [ %87, %84 ], [ %90, %89 ]
  %94 = load i32, ptr %93
  br label %114
95:
  %96 = sext i8 %59 to i32
  %97 = add i32 %96, -48
  %98 = icmp ult i32 %97, 10
  br i1 %98, label %99, label %114
99:
  %100 = phi i32 [ %110, %99 ], [ %97, %95 ]
  %101 = phi i64 [ %106, %99 ], [ 0, %95 ]
  %102 = phi ptr [ %107, %99 ], [ %54, %95 ]
  %103 = mul i64 %101, 10
  %104 = zext i32 %100 to i64
  %105 = add i64 %103, %104
  %106 = call i64 @llvm.umin.i64(i64 %105, i64 2147483647)
  %107 = getelementptr inbounds i8, ptr %102, i64 1
  %108 = load i8, ptr %107
  %109 = sext i8 %108 to i32
  %110 = add i32 %109, -48
  %111 = icmp ult i32 %110, 10
  br i1 %111, label %99, label %112
112:
  %113 = trunc i64 %106 to i32
  br label %114
114:
  %115 = phi ptr [ %81, %92 ], [ %107, %112 ], [ %54, %95 ]
  %116 = phi i32 [ %94, %92 ], [ %113, %112 ], [ 0, %95 ]
  %117 = call i32 @llvm.abs.i32(i32 %116, i1 false)
  %118 = zext i32 %117 to i64
  %119 = or i64 %118, -4294967296
  %120 = load i8, ptr %115
  %121 = icmp eq i8 %120, 46
  br i1 %121, label %122, label %166
122:
  %123 = getelementptr inbounds i8, ptr %115, i64 1
  %124 = load i8, ptr %123
  %125 = icmp eq i8 %124, 42
  br i1 %125, label %126, label %141
126:
  %127 = getelementptr inbounds i8, ptr %115, i64 2
  %128 = load i32, ptr %2
  %129 = icmp ult i32 %128, 41
  br i1 %129, label %130, label %135
130:
  %131 = load ptr, ptr %11
  %132 = sext i32 %128 to i64
  %133 = getelementptr i8, ptr %131, i64 %132
  %134 = add i32 %128, 8
  store i32 %134, ptr %2
  br label %138
135:
  %136 = load ptr, ptr %10
  %137 = getelementptr i8, ptr %136, i64 8
  store ptr %137, ptr %10
  br label %138
138:
  %139 = phi ptr [ %133, %130 ], [ %136, %135 ]
  %140 = load i32, ptr %139
  br label %160
141:
  %142 = sext i8 %124 to i32
  %143 = add i32 %142, -48
  %144 = icmp ult i32 %143, 10
  br i1 %144, label %145, label %160
145:
  %146 = phi i32 [ %156, %145 ], [ %143, %141 ]
  %147 = phi i64 [ %152, %145 ], [ 0, %141 ]
  %148 = phi ptr [ %153, %145 ], [ %123, %141 ]
  %149 = mul i64 %147, 10
  %150 = zext i32 %146 to i64
  %151 = add i64 %149, %150
  %152 = call i64 @llvm.umin.i64(i64 %151, i64 2147483647)
  %153 = getelementptr inbounds i8, ptr %148, i64 1
  %154 = load i8, ptr %153
  %155 = sext i8 %154 to i32
  %156 = add i32 %155, -48
  %157 = icmp ult i32 %156, 10
  br i1 %157, label %145, label %158
158:
  %159 = trunc i64 %152 to i32
  br label %160
160:
  %161 = phi ptr [ %127, %138 ], [ %153, %158 ], [ %123, %141 ]
  %162 = phi i32 [ %140, %138 ], [ %159, %158 ], [ 0, %141 ]
  %163 = zext i32 %162 to i64
  %164 = shl i64 %163, 32
  %165 = or i64 %164, %118
  br label %166
166:
  %167 = phi ptr [ %161, %160 ], [ %115, %114 ]
  %168 = phi i64 [ %165, %160 ], [ %119, %114 ]
  %169 = icmp slt i32 %116, 0
  %170 = zext i8 %75 to i64
  %171 = shl i64 %170, 24
  %172 = zext i8 %74 to i64
  %173 = shl i64 %172, 16
  %174 = or i64 %171, %173
  %175 = zext i8 %73 to i64
  %176 = shl i64 %175, 8
  %177 = or i64 %174, %176
  %178 = zext i8 %72 to i64
  %179 = select i1 %169, i64 1, i64 %178
  %180 = or i64 %179, %177
  store i64 %180, ptr %7
  store i64 %168, ptr %12
  br label %181
181:
  %182 = phi ptr [ %167, %166 ], [ %191, %189 ]
  %183 = phi i32 [ 4, %166 ], [ %190, %189 ]
  %184 = load i8, ptr %182
  %185 = sext i8 %184 to i32
  switch i32 %185, label %192 [
  i32 104, label %186
  i32 108, label %189
  i32 106, label %189
  i32 122, label %189
  i32 116, label %189
  i32 113, label %189
  i32 76, label %188
  ]
186:
  %187 = sdiv i32 %183, 2
  br label %189
188:
  br label %189
189:
  %190 = phi i32 [ 16, %188 ], [ %187, %186 ], [ 8, %181 ], [ 8, %181 ], [ 8, %181 ], [ 8, %181 ], [ 8, %181 ]
  %191 = getelementptr inbounds i8, ptr %182, i64 1
  br label %181
192:
  %193 = getelementptr inbounds i8, ptr %182, i64 1
  %194 = load i8, ptr %182
  store i8 %194, ptr %13
  %195 = sext i8 %194 to i32
  switch i32 %195, label %392 [
  i32 100, label %196
  i32 105, label %196
  i32 117, label %241
  i32 111, label %241
  i32 120, label %241
  i32 88, label %241
  i32 98, label %241
  i32 112, label %277
  i32 99, label %295
  i32 115, label %295
  i32 97, label %342
  i32 65, label %342
  i32 101, label %342
  i32 69, label %342
  i32 102, label %342
  i32 70, label %342
  i32 103, label %342
  i32 71, label %342
  i32 110, label %366
  i32 37, label %390
  i32 36, label %391
  ]
196:
  %197 = icmp sgt i32 %183, 7
  %198 = load i32, ptr %2
  %199 = icmp ult i32 %198, 41
  br i1 %197, label %200, label %212
200:
  br i1 %199, label %201, label %206
201:
  %202 = load ptr, ptr %36
  %203 = sext i32 %198 to i64
  %204 = getelementptr i8, ptr %202, i64 %203
  %205 = add i32 %198, 8
  store i32 %205, ptr %2
  br label %209
206:
  %207 = load ptr, ptr %35
  %208 = getelementptr i8, ptr %207, i64 8
  store ptr %208, ptr %35
  br label %209
209:
  %210 = phi ptr [ %204, %201 ], [ %207, %206 ]
  %211 = load i64, ptr %210
  br label %235
212:
  br i1 %199, label %213, label %218
213:
  %214 = load ptr, ptr %34
  %215 = sext i32 %198 to i64
  %216 = getelementptr i8, ptr %214, i64 %215
  %217 = add i32 %198, 8
  store i32 %217, ptr %2
  br label %221
218:
  %219 = load ptr, ptr %33
  %220 = getelementptr i8, ptr %219, i64 8
  store ptr %220, ptr %33
  br label %221
221:
  %222 = phi ptr [ %216, %213 ], [ %219, %218 ]
  %223 = load i32, ptr %222
  %224 = icmp eq i32 %183, 4
  br i1 %224, label %232, label %225
225:
  %226 = icmp eq i32 %183, 2
  %227 = shl i32 %223, 16
  %228 = ashr exact i32 %227, 16
  %229 = shl i32 %223, 24
  %230 = ashr exact i32 %229, 24
  %231 = select i1 %226, i32 %228, i32 %230
  br label %232
232:
  %233 = phi i32 [ %231, %225 ], [ %223, %221 ]
  %234 = sext i32 %233 to i64
  br label %235
235:
  %236 = phi i64 [ %211, %209 ], [ %234, %232 ]
  %237 = icmp slt i64 %236, 0
  %238 = call i64 @llvm.abs.i64(i64 %236, i1 false)
  %239 = load i8, ptr %37
  %240 = select i1 %237, i8 45, i8 %239
  call void @format_integer(ptr %0, ptr %7, i64 %238, i8 signext %240)
  br label %393
241:
  %242 = icmp sgt i32 %183, 7
  %243 = load i32, ptr %2
  %244 = icmp ult i32 %243, 41
  br i1 %242, label %245, label %257
245:
  br i1 %244, label %246, label %251
246:
  %247 = load ptr, ptr %32
  %248 = sext i32 %243 to i64
  %249 = getelementptr i8, ptr %247, i64 %248
  %250 = add i32 %243, 8
  store i32 %250, ptr %2
  br label %254
251:
  %252 = load ptr, ptr %31
  %253 = getelementptr i8, ptr %252, i64 8
  store ptr %253, ptr %31
  br label %254
254:
  %255 = phi ptr [ %249, %246 ], [ %252, %251 ]
  %256 = load i64, ptr %255
  br label %275
257:
  br i1 %244, label %258, label %263
258:
  %259 = load ptr, ptr %30
  %260 = sext i32 %243 to i64
  %261 = getelementptr i8, ptr %259, i64 %260
  %262 = add i32 %243, 8
  store i32 %262, ptr %2
  br label %266
263:
  %264 = load ptr, ptr %29
  %265 = getelementptr i8, ptr %264, i64 8
  store ptr %265, ptr %29
  br label %266
266:
  %267 = phi ptr [ %261, %258 ], [ %264, %263 ]
  %268 = load i32, ptr %267
  %269 = icmp eq i32 %183, 4
  %270 = icmp eq i32 %183, 2
  %271 = select i1 %270, i32 65535, i32 255
  %272 = select i1 %269, i32 -1, i32 %271
  %273 = and i32 %268, %272
  %274 = zext i32 %273 to i64
  br label %275
275:
  %276 = phi i64 [ %256, %254 ], [ %274, %266 ]
  call void @format_integer(ptr %0, ptr %7, i64 %276, i8 signext 0)
  br label %393
277:
  %278 = load i32, ptr %2
  %279 = icmp ult i32 %278, 41
  br i1 %279, label %280, label %285
280:
  %281 = load ptr, ptr %27
  %282 = sext i32 %278 to i64
  %283 = getelementptr i8, ptr %281, i64 %282
  %284 = add i32 %278, 8
  store i32 %284, ptr %2
  br label %288
285:
  %286 = load ptr, ptr %26
  %287 = getelementptr i8, ptr %286, i64 8
  store ptr %287, ptr %26
  br label %288
288:
  %289 = phi ptr [ %283, %280 ], [ %286, %285 ]
  %290 = load ptr, ptr %289
  %291 = icmp eq ptr %290, null
  br i1 %291, label %292, label %293
292:
  call void @format_text(ptr %0, ptr %7, ptr @.str.1, i64 5)
  br label %393
293:
  store i8 120, ptr %13
  store i8 1, ptr %28
  %294 = ptrtoint ptr %290 to i64
  call void @format_integer(ptr %0, ptr %7, i64 %294, i8 signext 0)
  br label %393
295:
  %296 = icmp eq i32 %183, 4
  br i1 %296, label %298, label %297
297:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
298:
  %299 = icmp eq i8 %194, 99
  %300 = load i32, ptr %2
  %301 = icmp ult i32 %300, 41
  br i1 %299, label %302, label %315
302:
  br i1 %301, label %303, label %308
303:
  %304 = load ptr, ptr %25
  %305 = sext i32 %300 to i64
  %306 = getelementptr i8, ptr %304, i64 %305
  %307 = add i32 %300, 8
  store i32 %307, ptr %2
  br label %311
308:
  %309 = load ptr, ptr %24
  %310 = getelementptr i8, ptr %309, i64 8
  store ptr %310, ptr %24
  br label %311
311:
  %312 = phi ptr [ %306, %303 ], [ %309, %308 ]
  %313 = load i32, ptr %312
  %314 = trunc i32 %313 to i8
  store i8 %314, ptr %4
  call void @format_text(ptr %0, ptr %7, ptr %4, i64 1)
  br label %393
315:
  br i1 %301, label %316, label %321
316:
  %317 = load ptr, ptr %22
  %318 = sext i32 %300 to i64
  %319 = getelementptr i8, ptr %317, i64 %318
  %320 = add i32 %300, 8
  store i32 %320, ptr %2
  br label %324
321:
  %322 = load ptr, ptr %21
  %323 = getelementptr i8, ptr %322, i64 8
  store ptr %323, ptr %21
  br label %324
324:
  %325 = phi ptr [ %319, %316 ], [ %322, %321 ]
  %326 = load ptr, ptr %325
  %327 = load i32, ptr %23
  %328 = sext i32 %327 to i64
  %329 = icmp eq i32 %327, 0
  br i1 %329, label %338, label %330
330:
  %331 = phi i64 [ %336, %335 ], [ 0, %324 ]
  %332 = getelementptr inbounds i8, ptr %326, i64 %331
  %333 = load i8, ptr %332
  %334 = icmp eq i8 %333, 0
  br i1 %334, label %338, label %335
335:
  %336 = add i64 %331, 1
  %337 = icmp eq i64 %336, %328
  br i1 %337, label %338, label %330
338:
  %339 = phi i64 [ 0, %324 ], [ %331, %330 ], [ %328, %335 ]
  %340 = add i64 %339, 1
  %341 = call i64 @llvm.umin.i64(i64 %340, i64 %328)
  call void @note_source(ptr %0, ptr %326, i64 %341)
  call void @format_text(ptr %0, ptr %7, ptr %326, i64 %339)
  br label %393
342:
  %343 = icmp eq i32 %183, 16
  br i1 %343, label %344, label %352
344:
  %345 = load ptr, ptr %20
  %346 = ptrtoint ptr %345 to i64
  %347 = add i64 %346, 15
  %348 = and i64 %347, -16
  %349 = inttoptr i64 %348 to ptr
  %350 = getelementptr i8, ptr %349, i64 16
  store ptr %350, ptr %20
  %351 = load x86_fp80, ptr %349
  store x86_fp80 %351, ptr %5
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %5, i1 zeroext true)
  br label %393
352:
  %353 = load i32, ptr %17
  %354 = icmp ult i32 %353, 161
  br i1 %354, label %355, label %360
355:
  %356 = load ptr, ptr %19
  %357 = sext i32 %353 to i64
  %358 = getelementptr i8, ptr %356, i64 %357
  %359 = add i32 %353, 16
  store i32 %359, ptr %17
  br label %363
360:
  %361 = load ptr, ptr %18
  %362 = getelementptr i8, ptr %361, i64 8
  store ptr %362, ptr %18
  br label %363
363:
  %364 = phi ptr [ %358, %355 ], [ %361, %360 ]
  %365 = load double, ptr %364
  store double %365, ptr %6
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %6, i1 zeroext false)
  br label %393
366:
  %367 = load i32, ptr %2
  %368 = icmp ult i32 %367, 41
  br i1 %368, label %369, label %374
369:
  %370 = load ptr, ptr %15
  %371 = sext i32 %367 to i64
  %372 = getelementptr i8, ptr %370, i64 %371
  %373 = add i32 %367, 8
  store i32 %373, ptr %2
  br label %377
374:
  %375 = load ptr, ptr %14
  %376 = getelementptr i8, ptr %375, i64 8
  store ptr %376, ptr %14
  br label %377
377:
  %378 = phi ptr [ %372, %369 ], [ %375, %374 ]
  %379 = load ptr, ptr %378
  %380 = load i64, ptr %16
  %381 = icmp sgt i32 %183, 7
  br i1 %381, label %382, label %383
382:
  store i64 %380, ptr %379
  br label %393
383:
  switch i32 %183, label %388 [
  i32 4, label %384
  i32 2, label %386
  ]
384:
  %385 = trunc i64 %380 to i32
  store i32 %385, ptr %379
  br label %393
386:
  %387 = trunc i64 %380 to i16
  store i16 %387, ptr %379
  br label %393
388:
  %389 = trunc i64 %380 to i8
  store i8 %389, ptr %379
  br label %393
390:
  call void @__symjit_emit(ptr %0, ptr @.str.3, i64 1)
  br label %393
391:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
392:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
393:
  br label %394
394:
  %395 = phi ptr [ %49, %46 ], [ %193, %393 ]
  br i1 %51, label %396, label %38
396:
  %397 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %398 = load i64, ptr %397
  %399 = icmp ult i64 %398, 2147483648
  br i1 %399, label %400, label %402
400:
  %401 = trunc i64 %398 to i32
  br label %404
402:
  %403 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %403
  br label %404
404:
  %405 = phi i32 [ %401, %400 ], [ -1, %402 ]
  ret i32 %405
}
define internal void @note_source(ptr %0, ptr %1, i64 %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 1
  %5 = load ptr, ptr %4
  %6 = icmp ne ptr %5, null
  %7 = icmp ne i64 %2, 0
  %8 = and i1 %7, %6
  br i1 %8, label %9, label %28
9:
  %10 = call i64 @__symjit_distance(ptr %1, ptr %5)
  %11 = icmp ult i64 %10, %2
  br i1 %11, label %18, label %12
12:
  %13 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 4
  %14 = load i64, ptr %13
  %15 = load ptr, ptr %4
  %16 = call i64 @__symjit_distance(ptr %15, ptr %1)
  %17 = call i64 @llvm.umin.i64(i64 %14, i64 %16)
  br label %18
18:
  %19 = phi i64 [ %17, %12 ], [ 0, %9 ]
  %20 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 4
  store i64 %19, ptr %20
  %21 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %22 = load i64, ptr %21
  %23 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 2
  %24 = load i64, ptr %23
  %25 = call i64 @llvm.umin.i64(i64 %22, i64 %24)
  %26 = icmp ugt i64 %25, %19
  br i1 %26, label %27, label %28
27:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
28:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare i64 @__symjit_distance(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
define internal void @format_integer(ptr %0, ptr %1, i64 %2, i8 signext %3) unnamed_addr {
  %5 = alloca [64 x i8]
  %6 = alloca [3 x i8]
  %7 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 4
  %8 = load i8, ptr %7
  store i8 %3, ptr %6
  %9 = getelementptr inbounds i8, ptr %6, i64 1
  store i8 0, ptr %9
  %10 = getelementptr inbounds i8, ptr %6, i64 2
  store i8 0, ptr %10
  %11 = sext i8 %8 to i32
  %12 = and i32 %11, -33
  %13 = icmp eq i32 %12, 88
  br i1 %13, label %19, label %14
14:
  %15 = icmp eq i8 %8, 111
  br i1 %15, label %19, label %16
16:
  %17 = icmp eq i8 %8, 98
  %18 = zext i1 %17 to i32
  br label %19
19:
  %20 = phi i32 [ 4, %4 ], [ %18, %16 ], [ 3, %14 ]
  %21 = icmp eq i64 %2, 0
  br i1 %21, label %30, label %22
22:
  %23 = icmp eq i32 %20, 0
  %24 = shl i32 -1, %20
  %25 = xor i32 %24, -1
  %26 = zext i32 %25 to i64
  %27 = zext i32 %20 to i64
  %28 = add i32 %11, 175
  %29 = zext i32 %28 to i64
  br label %39
30:
  %31 = phi i64 [ 0, %19 ], [ %58, %48 ]
  %32 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 6
  %33 = load i32, ptr %32
  %34 = icmp slt i32 %33, 0
  %35 = select i1 %34, i32 1, i32 %33
  %36 = zext i32 %35 to i64
  %37 = sub i64 %36, %31
  %38 = icmp slt i64 %37, 1
  br i1 %38, label %60, label %67
39:
  %40 = phi i64 [ 0, %22 ], [ %58, %48 ]
  %41 = phi i64 [ %2, %22 ], [ %49, %48 ]
  br i1 %23, label %45, label %42
42:
  %43 = and i64 %41, %26
  %44 = lshr i64 %41, %27
  br label %48
45:
  %46 = urem i64 %41, 10
  %47 = udiv i64 %41, 10
  br label %48
48:
  %49 = phi i64 [ %44, %42 ], [ %47, %45 ]
  %50 = phi i64 [ %43, %42 ], [ %46, %45 ]
  %51 = add i64 %50, 48
  %52 = icmp ugt i64 %50, 9
  %53 = select i1 %52, i64 %29, i64 0
  %54 = add i64 %51, %53
  %55 = trunc i64 %54 to i8
  %56 = sub i64 63, %40
  %57 = getelementptr inbounds [64 x i8], ptr %5, i64 0, i64 %56
  store i8 %55, ptr %57
  %58 = add i64 %40, 1
  %59 = icmp eq i64 %49, 0
  br i1 %59, label %30, label %39
60:
  %61 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 2
  %62 = load i8, ptr %61
  %63 = icmp ne i8 %62, 0
  %64 = icmp eq i8 %8, 111
  %65 = select i1 %63, i1 %64, i1 false
  %66 = zext i1 %65 to i64
  br label %67
67:
  %68 = phi i64 [ %66, %60 ], [ %37, %30 ]
  %69 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 2
  %70 = load i8, ptr %69
  %71 = icmp ne i8 %70, 0
  %72 = icmp ne i64 %31, 0
  %73 = select i1 %71, i1 %72, i1 false
  %74 = icmp ne i32 %20, 0
  %75 = select i1 %73, i1 %74, i1 false
  %76 = icmp ne i8 %8, 111
  %77 = select i1 %75, i1 %76, i1 false
  br i1 %77, label %78, label %80
78:
  store i8 48, ptr %6
  %79 = getelementptr inbounds [3 x i8], ptr %6, i64 0, i64 1
  store i8 %8, ptr %79
  br label %80
80:
  %81 = icmp sgt i32 %33, -1
  br i1 %81, label %82, label %84
82:
  %83 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %83
  br label %84
84:
  %85 = add i64 %68, %31
  %86 = call i64 @__symjit_open_field(ptr %0, ptr %1, ptr %6, i64 %85)
  call void @__symjit_repeat(ptr %0, i8 signext 48, i64 %68)
  %87 = getelementptr inbounds i8, ptr %5, i64 64
  %88 = sub i64 0, %31
  %89 = getelementptr inbounds i8, ptr %87, i64 %88
  call void @__symjit_emit(ptr %0, ptr %89, i64 %31)
  call void @__symjit_repeat(ptr %0, i8 signext 32, i64 %86)
  ret void
}
define internal void @format_text(ptr %0, ptr %1, ptr %2, i64 %3) unnamed_addr {
  %5 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %5
  %6 = call i64 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.6, i64 %3)
  call void @__symjit_emit(ptr %0, ptr %2, i64 %3)
  call void @__symjit_repeat(ptr %0, i8 signext 32, i64 %6)
  ret void
}
declare void @__symjit_format_float(ptr, ptr, ptr, i1 zeroext)
declare i64 @llvm.umin.i64(i64, i64)
declare i64 @llvm.abs.i64(i64, i1)
declare i32 @llvm.abs.i32(i32, i1)
