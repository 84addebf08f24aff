%struct.sink = type { i32, ptr, i64, i64 }
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [6 x i8] c"(nil)\00"
@.str.1 = private unnamed_addr constant [35 x i8] c"wide characters in a printf format\00"
@.str.2 = private unnamed_addr constant [2 x i8] c"%\00"
@.str.3 = private unnamed_addr constant [38 x i8] c"numbered arguments in a printf format\00"
@.str.4 = private unnamed_addr constant [41 x i8] c"an unknown conversion in a printf format\00"
@.str.5 = private unnamed_addr constant [1 x i8] zeroinitializer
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
  %39 = phi ptr [ %1, %3 ], [ %392, %391 ]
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
  call void @__symjit_emit(ptr %0, ptr %39, i64 %41)
  %48 = getelementptr inbounds i8, ptr %47, i64 1
  %49 = load i8, ptr %47
  %50 = icmp eq i8 %49, 0
  br i1 %50, label %391, label %51
51:
  br label %52
52:
  %53 = phi ptr [ %48, %51 ], [ %76, %70 ]
  %54 = phi i8 [ 0, %51 ], [ %71, %70 ]
  %55 = phi i8 [ 0, %51 ], [ %72, %70 ]
  %56 = phi i8 [ 0, %51 ], [ %73, %70 ]
  %57 = phi i8 [ 0, %51 ], [ %74, %70 ]
  %58 = load i8, ptr %53
  switch i8 %58, label %70 [
  i8 45, label %65
  i8 48, label %59
  i8 35, label %60
  i8 43, label %61
  i8 32, label %61
  i8 39, label %64
  ]
59:
  br label %65
60:
  br label %65
61:
  %62 = icmp eq i8 %57, 43
  %63 = select i1 %62, i8 43, i8 %58
  br label %65
64:
  br label %65
65:
  %66 = phi i8 [ %54, %59 ], [ %54, %60 ], [ %54, %61 ], [ 1, %52 ], [ %54, %64 ]
  %67 = phi i8 [ 1, %59 ], [ %55, %60 ], [ %55, %61 ], [ %55, %52 ], [ %55, %64 ]
  %68 = phi i8 [ %56, %59 ], [ 1, %60 ], [ %56, %61 ], [ %56, %52 ], [ %56, %64 ]
  %69 = phi i8 [ %57, %59 ], [ %57, %60 ], [ %63, %61 ], [ %57, %52 ], [ %57, %64 ]
  br label %70
70:
  %71 = phi i8 [ %66, %65 ], [ %54, %52 ]
  %72 = phi i8 [ %67, %65 ], [ %55, %52 ]
  %73 = phi i8 [ %68, %65 ], [ %56, %52 ]
  %74 = phi i8 [ %69, %65 ], [ %57, %52 ]
  %75 = phi i1 [ true, %65 ], [ false, %52 ]
  %76 = getelementptr inbounds i8, ptr %53, i64 1
  br i1 %75, label %52, label %77
77:
  %78 = icmp eq i8 %58, 42
  br i1 %78, label %79, label %94
79:
  %80 = getelementptr inbounds i8, ptr %53, i64 1
  %81 = load i32, ptr %2
  %82 = icmp ult i32 %81, 41
  br i1 %82, label %83, label %88
83:
  %84 = load ptr, ptr %9
  %85 = sext i32 %81 to i64
  %86 = getelementptr i8, ptr %84, i64 %85
  %87 = add i32 %81, 8
  store i32 %87, ptr %2
  br label %91
88:
  %89 = load ptr, ptr %8
  %90 = getelementptr i8, ptr %89, i64 8
  store ptr %90, ptr %8
  br label %91
91:
  %92 = phi ptr [ %86, %83 ], [ %89, %88 ]
  %93 = load i32, ptr %92
  br label %113
94:
  %95 = sext i8 %58 to i32
  %96 = add i32 %95, -48
  %97 = icmp ult i32 %96, 10
  br i1 %97, label %98, label %113
98:
  %99 = phi i32 [ %109, %98 ], [ %96, %94 ]
  %100 = phi i64 [ %105, %98 ], [ 0, %94 ]
  %101 = phi ptr [ %106, %98 ], [ %53, %94 ]
  %102 = mul i64 %100, 10
  %103 = zext i32 %99 to i64
  %104 = add i64 %102, %103
  %105 = call i64 @llvm.umin.i64(i64 %104, i64 2147483647)
  %106 = getelementptr inbounds i8, ptr %101, i64 1
  %107 = load i8, ptr %106
  %108 = sext i8 %107 to i32
  %109 = add i32 %108, -48
  %110 = icmp ult i32 %109, 10
  br i1 %110, label %98, label %111
111:
  %112 = trunc i64 %105 to i32
  br label %113
113:
  %114 = phi ptr [ %80, %91 ], [ %106, %111 ], [ %53, %94 ]
  %115 = phi i32 [ %93, %91 ], [ %112, %111 ], [ 0, %94 ]
  %116 = call i32 @llvm.abs.i32(i32 %115, i1 false)
  %117 = zext i32 %116 to i64
  %118 = or i64 %117, -4294967296
  %119 = load i8, ptr %114
  %120 = icmp eq i8 %119, 46
  br i1 %120, label %121, label %165
121:
  %122 = getelementptr inbounds i8, ptr %114, i64 1
  %123 = load i8, ptr %122
  %124 = icmp eq i8 %123, 42
  br i1 %124, label %125, label %140
125:
  %126 = getelementptr inbounds i8, ptr %114, i64 2
  %127 = load i32, ptr %2
  %128 = icmp ult i32 %127, 41
  br i1 %128, label %129, label %134
129:
  %130 = load ptr, ptr %11
  %131 = sext i32 %127 to i64
  %132 = getelementptr i8, ptr %130, i64 %131
  %133 = add i32 %127, 8
  store i32 %133, ptr %2
  br label %137
134:
  %135 = load ptr, ptr %10
  %136 = getelementptr i8, ptr %135, i64 8
  store ptr %136, ptr %10
  br label %137
137:
  %138 = phi ptr [ %132, %129 ], [ %135, %134 ]
  %139 = load i32, ptr %138
  br label %159
140:
  %141 = sext i8 %123 to i32
  %142 = add i32 %141, -48
  %143 = icmp ult i32 %142, 10
  br i1 %143, label %144, label %159
144:
  %145 = phi i32 [ %155, %144 ], [ %142, %140 ]
  %146 = phi i64 [ %151, %144 ], [ 0, %140 ]
  %147 = phi ptr [ %152, %144 ], [ %122, %140 ]
  %148 = mul i64 %146, 10
  %149 = zext i32 %145 to i64
  %150 = add i64 %148, %149
  %151 = call i64 @llvm.umin.i64(i64 %150, i64 2147483647)
  %152 = getelementptr inbounds i8, ptr %147, i64 1
  %153 = load i8, ptr %152
  %154 = sext i8 %153 to i32
  %155 = add i32 %154, -48
  %156 = icmp ult i32 %155, 10
  br i1 %156, label %144, label %157
157:
  %158 = trunc i64 %151 to i32
  br label %159
159:
  %160 = phi ptr [ %126, %137 ], [ %152, %157 ], [ %122, %140 ]
  %161 = phi i32 [ %139, %137 ], [ %158, %157 ], [ 0, %140 ]
  %162 = zext i32 %161 to i64
  %163 = shl i64 %162, 32
  %164 = or i64 %163, %117
  br label %165
165:
  %166 = phi ptr [ %160, %159 ], [ %114, %113 ]
  %167 = phi i64 [ %164, %159 ], [ %118, %113 ]
  %168 = icmp slt i32 %115, 0
  %169 = zext i8 %74 to i64
  %170 = shl i64 %169, 24
  %171 = zext i8 %73 to i64
  %172 = shl i64 %171, 16
  %173 = or i64 %170, %172
  %174 = zext i8 %72 to i64
  %175 = shl i64 %174, 8
  %176 = or i64 %173, %175
  %177 = zext i8 %71 to i64
  %178 = select i1 %168, i64 1, i64 %177
  %179 = or i64 %178, %176
  store i64 %179, ptr %7
  store i64 %167, ptr %12
  br label %180
180:
  %181 = phi ptr [ %166, %165 ], [ %190, %188 ]
  %182 = phi i32 [ 4, %165 ], [ %189, %188 ]
  %183 = load i8, ptr %181
  %184 = sext i8 %183 to i32
  switch i32 %184, label %191 [
  i32 104, label %185
  i32 108, label %188
  i32 106, label %188
  i32 122, label %188
  i32 116, label %188
  i32 113, label %188
  i32 76, label %187
  ]
185:
  %186 = sdiv i32 %182, 2
  br label %188
187:
  br label %188
188:
  %189 = phi i32 [ 16, %187 ], [ %186, %185 ], [ 8, %180 ], [ 8, %180 ], [ 8, %180 ], [ 8, %180 ], [ 8, %180 ]
  %190 = getelementptr inbounds i8, ptr %181, i64 1
  br label %180
191:
  %192 = getelementptr inbounds i8, ptr %181, i64 1
  %193 = load i8, ptr %181
  store i8 %193, ptr %13
  %194 = sext i8 %193 to i32
  switch i32 %194, label %389 [
  i32 100, label %195
  i32 105, label %195
  i32 117, label %240
  i32 111, label %240
  i32 120, label %240
  i32 88, label %240
  i32 98, label %240
  i32 112, label %276
  i32 99, label %294
  i32 115, label %294
  i32 97, label %339
  i32 65, label %339
  i32 101, label %339
  i32 69, label %339
  i32 102, label %339
  i32 70, label %339
  i32 103, label %339
  i32 71, label %339
  i32 110, label %363
  i32 37, label %387
  i32 36, label %388
  ]
195:
  %196 = icmp sgt i32 %182, 7
  %197 = load i32, ptr %2
  %198 = icmp ult i32 %197, 41
  br i1 %196, label %199, label %211
199:
  br i1 %198, label %200, label %205
200:
  %201 = load ptr, ptr %36
  %202 = sext i32 %197 to i64
  %203 = getelementptr i8, ptr %201, i64 %202
  %204 = add i32 %197, 8
  store i32 %204, ptr %2
  br label %208
205:
  %206 = load ptr, ptr %35
  %207 = getelementptr i8, ptr %206, i64 8
  store ptr %207, ptr %35
  br label %208
208:
  %209 = phi ptr [ %203, %200 ], [ %206, %205 ]
  %210 = load i64, ptr %209
  br label %234
211:
  br i1 %198, label %212, label %217
212:
  %213 = load ptr, ptr %34
  %214 = sext i32 %197 to i64
  %215 = getelementptr i8, ptr %213, i64 %214
  %216 = add i32 %197, 8
  store i32 %216, ptr %2
  br label %220
217:
  %218 = load ptr, ptr %33
  %219 = getelementptr i8, ptr %218, i64 8
  store ptr %219, ptr %33
  br label %220
220:
  %221 = phi ptr [ %215, %212 ], [ %218, %217 ]
  %222 = load i32, ptr %221
  %223 = icmp eq i32 %182, 4
  br i1 %223, label %231, label %224
224:
  %225 = icmp eq i32 %182, 2
  %226 = shl i32 %222, 16
  %227 = ashr exact i32 %226, 16
  %228 = shl i32 %222, 24
  %229 = ashr exact i32 %228, 24
  %230 = select i1 %225, i32 %227, i32 %229
  br label %231
231:
  %232 = phi i32 [ %230, %224 ], [ %222, %220 ]
  %233 = sext i32 %232 to i64
  br label %234
234:
  %235 = phi i64 [ %210, %208 ], [ %233, %231 ]
  %236 = icmp slt i64 %235, 0
  %237 = call i64 @llvm.abs.i64(i64 %235, i1 false)
  %238 = load i8, ptr %37
  %239 = select i1 %236, i8 45, i8 %238
  call void @format_integer(ptr %0, ptr %7, i64 %237, i8 signext %239)
  br label %390
240:
  %241 = icmp sgt i32 %182, 7
  %242 = load i32, ptr %2
  %243 = icmp ult i32 %242, 41
  br i1 %241, label %244, label %256
244:
  br i1 %243, label %245, label %250
245:
  %246 = load ptr, ptr %32
  %247 = sext i32 %242 to i64
  %248 = getelementptr i8, ptr %246, i64 %247
  %249 = add i32 %242, 8
  store i32 %249, ptr %2
  br label %253
250:
  %251 = load ptr, ptr %31
  %252 = getelementptr i8, ptr %251, i64 8
  store ptr %252, ptr %31
  br label %253
253:
  %254 = phi ptr [ %248, %245 ], [ %251, %250 ]
  %255 = load i64, ptr %254
  br label %274
256:
  br i1 %243, label %257, label %262
257:
  %258 = load ptr, ptr %30
  %259 = sext i32 %242 to i64
  %260 = getelementptr i8, ptr %258, i64 %259
  %261 = add i32 %242, 8
  store i32 %261, ptr %2
  br label %265
262:
  %263 = load ptr, ptr %29
  %264 = getelementptr i8, ptr %263, i64 8
  store ptr %264, ptr %29
  br label %265
265:
  %266 = phi ptr [ %260, %257 ], [ %263, %262 ]
  %267 = load i32, ptr %266
  %268 = icmp eq i32 %182, 4
  %269 = icmp eq i32 %182, 2
  %270 = select i1 %269, i32 65535, i32 255
  %271 = select i1 %268, i32 -1, i32 %270
  %272 = and i32 %267, %271
  %273 = zext i32 %272 to i64
  br label %274
274:
  %275 = phi i64 [ %255, %253 ], [ %273, %265 ]
  call void @format_integer(ptr %0, ptr %7, i64 %275, i8 signext 0)
  br label %390
276:
  %277 = load i32, ptr %2
  %278 = icmp ult i32 %277, 41
  br i1 %278, label %279, label %284
279:
  %280 = load ptr, ptr %27
  %281 = sext i32 %277 to i64
  %282 = getelementptr i8, ptr %280, i64 %281
  %283 = add i32 %277, 8
  store i32 %283, ptr %2
  br label %287
284:
  %285 = load ptr, ptr %26
  %286 = getelementptr i8, ptr %285, i64 8
  store ptr %286, ptr %26
  br label %287
287:
  %288 = phi ptr [ %282, %279 ], [ %285, %284 ]
  %289 = load ptr, ptr %288
  %290 = icmp eq ptr %289, null
  br i1 %290, label %291, label %292
291:
  call void @format_text(ptr %0, ptr %7, ptr @.str, i64 5)
  br label %390
292:
  store i8 120, ptr %13
  store i8 1, ptr %28
  %293 = ptrtoint ptr %289 to i64
  call void @format_integer(ptr %0, ptr %7, i64 %293, i8 signext 0)
  br label %390
294:
  %295 = icmp eq i32 %182, 4
  br i1 %295, label %297, label %296
296:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
297:
  %298 = icmp eq i8 %193, 99
  %299 = load i32, ptr %2
  %300 = icmp ult i32 %299, 41
  br i1 %298, label %301, label %314
301:
  br i1 %300, label %302, label %307
302:
  %303 = load ptr, ptr %25
  %304 = sext i32 %299 to i64
  %305 = getelementptr i8, ptr %303, i64 %304
  %306 = add i32 %299, 8
  store i32 %306, ptr %2
  br label %310
307:
  %308 = load ptr, ptr %24
  %309 = getelementptr i8, ptr %308, i64 8
  store ptr %309, ptr %24
  br label %310
310:
  %311 = phi ptr [ %305, %302 ], [ %308, %307 ]
  %312 = load i32, ptr %311
  %313 = trunc i32 %312 to i8
  store i8 %313, ptr %4
  call void @format_text(ptr %0, ptr %7, ptr %4, i64 1)
  br label %390
314:
  br i1 %300, label %315, label %320
315:
  %316 = load ptr, ptr %22
  %317 = sext i32 %299 to i64
  %318 = getelementptr i8, ptr %316, i64 %317
  %319 = add i32 %299, 8
  store i32 %319, ptr %2
  br label %323
320:
  %321 = load ptr, ptr %21
  %322 = getelementptr i8, ptr %321, i64 8
  store ptr %322, ptr %21
  br label %323
323:
  %324 = phi ptr [ %318, %315 ], [ %321, %320 ]
  %325 = load ptr, ptr %324
  %326 = load i32, ptr %23
  %327 = sext i32 %326 to i64
  %328 = icmp eq i32 %326, 0
  br i1 %328, label %337, label %329
329:
  %330 = phi i64 [ %335, %334 ], [ 0, %323 ]
  %331 = getelementptr inbounds i8, ptr %325, i64 %330
  %332 = load i8, ptr %331
  %333 = icmp eq i8 %332, 0
  br i1 %333, label %337, label %334
334:
  %335 = add i64 %330, 1
  %336 = icmp eq i64 %335, %327
  br i1 %336, label %337, label %329
337:
  %338 = phi i64 [ 0, %323 ], [ %330, %329 ], [ %327, %334 ]
  call void @format_text(ptr %0, ptr %7, ptr %325, i64 %338)
  br label %390
339:
  %340 = icmp eq i32 %182, 16
  br i1 %340, label %341, label %349
341:
  %342 = load ptr, ptr %20
  %343 = ptrtoint ptr %342 to i64
  %344 = add i64 %343, 15
  %345 = and i64 %344, -16
  %346 = inttoptr i64 %345 to ptr
  %347 = getelementptr i8, ptr %346, i64 16
  store ptr %347, ptr %20
  %348 = load x86_fp80, ptr %346
  store x86_fp80 %348, ptr %5
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %5, i1 zeroext true)
  br label %390
349:
  %350 = load i32, ptr %17
  %351 = icmp ult i32 %350, 161
  br i1 %351, label %352, label %357
352:
  %353 = load ptr, ptr %19
  %354 = sext i32 %350 to i64
  %355 = getelementptr i8, ptr %353, i64 %354
  %356 = add i32 %350, 16
  store i32 %356, ptr %17
  br label %360
357:
  %358 = load ptr, ptr %18
  %359 = getelementptr i8, ptr %358, i64 8
  store ptr %359, ptr %18
  br label %360
360:
  %361 = phi ptr [ %355, %352 ], [ %358, %357 ]
  %362 = load double, ptr %361
  store double %362, ptr %6
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %6, i1 zeroext false)
  br label %390
363:
  %364 = load i32, ptr %2
  %365 = icmp ult i32 %364, 41
  br i1 %365, label %366, label %371
366:
  %367 = load ptr, ptr %15
  %368 = sext i32 %364 to i64
  %369 = getelementptr i8, ptr %367, i64 %368
  %370 = add i32 %364, 8
  store i32 %370, ptr %2
  br label %374
371:
  %372 = load ptr, ptr %14
  %373 = getelementptr i8, ptr %372, i64 8
  store ptr %373, ptr %14
  br label %374
374:
  %375 = phi ptr [ %369, %366 ], [ %372, %371 ]
  %376 = load ptr, ptr %375
  %377 = load i64, ptr %16
  %378 = icmp sgt i32 %182, 7
  br i1 %378, label %379, label %380
379:
  store i64 %377, ptr %376
  br label %390
380:
  switch i32 %182, label %385 [
  i32 4, label %381
  i32 2, label %383
  ]
381:
  %382 = trunc i64 %377 to i32
  store i32 %382, ptr %376
  br label %390
383:
  %384 = trunc i64 %377 to i16
  store i16 %384, ptr %376
  br label %390
385:
  %386 = trunc i64 %377 to i8
  store i8 %386, ptr %376
  br label %390
387:
  call void @__symjit_emit(ptr %0, ptr @.str.2, i64 1)
  br label %390
388:
  call void @__symjit_fail(i64 7, ptr @.str.3)
  unreachable
389:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
390:
  br label %391
391:
  %392 = phi ptr [ %48, %46 ], [ %192, %390 ]
  br i1 %50, label %393, label %38
393:
  %394 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %395 = load i64, ptr %394
  %396 = icmp ult i64 %395, 2147483648
  br i1 %396, label %397, label %399
397:
  %398 = trunc i64 %395 to i32
  br label %401
399:
  %400 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %400
  br label %401
401:
  %402 = phi i32 [ %398, %397 ], [ -1, %399 ]
  ret i32 %402
}
declare ptr @llvm.threadlocal.address.p0(ptr)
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
  %6 = call i64 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.5, i64 %3)
  call void @__symjit_emit(ptr %0, ptr %2, i64 %3)
  call void @__symjit_repeat(ptr %0, i8 signext 32, i64 %6)
  ret void
}
declare void @__symjit_format_float(ptr, ptr, ptr, i1 zeroext)
declare void @__symjit_fail(i64, ptr)
declare i64 @llvm.umin.i64(i64, i64)
declare i64 @llvm.abs.i64(i64, i1)
declare i32 @llvm.abs.i32(i32, i1)
