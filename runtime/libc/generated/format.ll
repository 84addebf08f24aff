; Generated from c/format.c by generate.sh. Do not edit.
%struct.sink = type { i32, ptr, i64, i64, i64 }
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@.str.1 = private unnamed_addr constant [6 x i8] c"(nil)\00"
@.str.2 = private unnamed_addr constant [41 x i8] c"an unknown conversion in a printf format\00"
@.str.3 = private unnamed_addr constant [2 x i8] c"%\00"
@.str.4 = private unnamed_addr constant [38 x i8] c"numbered arguments in a printf format\00"
@.str.5 = private unnamed_addr constant [1 x i8] zeroinitializer
@.str.6 = private unnamed_addr constant [56 x i8] c"converting or classifying a character that is not ASCII\00"
@.str.7 = private unnamed_addr constant [40 x i8] c"this target's `long double` in a format\00"
define void @__symjit_emit(ptr %0, ptr %1, i64 %2) {
  %4 = icmp eq i64 %2, 0
  br i1 %4, label %30, label %5
5:
  %6 = load i32, ptr %0
  %7 = icmp sgt i32 %6, -1
  br i1 %7, label %8, label %14
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %12
10:
  %11 = call i64 @__symjit_write_file(i32 %6, ptr %1, i64 %2)
  br label %26
12:
  %13 = zext i32 %6 to i64
  call void @__symjit_write(i64 %13, ptr %1, i64 %2)
  br label %26
14:
  %15 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %16 = load i64, ptr %15
  %17 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 2
  %18 = load i64, ptr %17
  %19 = icmp ugt i64 %18, %16
  br i1 %19, label %20, label %26
20:
  %21 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 1
  %22 = load ptr, ptr %21
  %23 = getelementptr inbounds i8, ptr %22, i64 %16
  %24 = sub i64 %18, %16
  %25 = call i64 @llvm.umin.i64(i64 %2, i64 %24)
  call void @__symjit_copy(ptr %23, ptr %1, i64 %25, i64 0)
  br label %26
26:
  %27 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %28 = load i64, ptr %27
  %29 = add i64 %28, %2
  store i64 %29, ptr %27
  br label %30
30:
  ret void
}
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
  %4 = alloca i32
  %5 = alloca i8
  %6 = alloca x86_fp80
  %7 = alloca double
  %8 = alloca %struct.field
  %9 = getelementptr inbounds { i64, i64 }, ptr %8, i64 0, i32 1
  %10 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 4
  %11 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %12 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 6
  %13 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 6
  %14 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 2
  %15 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 3
  br label %16
16:
  %17 = phi ptr [ %1, %3 ], [ %268, %267 ]
  br label %18
18:
  %19 = phi i64 [ 0, %16 ], [ %23, %22 ]
  %20 = getelementptr inbounds i8, ptr %17, i64 %19
  %21 = load i8, ptr %20
  switch i8 %21, label %22 [
  i8 0, label %24
  i8 37, label %24
  ]
22:
  %23 = add i64 %19, 1
  br label %18
24:
  %25 = getelementptr inbounds i8, ptr %17, i64 %19
  %26 = add i64 %19, 1
  call void @note_source(ptr %0, ptr %17, i64 %26)
  call void @__symjit_emit(ptr %0, ptr %17, i64 %19)
  %27 = getelementptr inbounds i8, ptr %25, i64 1
  %28 = load i8, ptr %25
  %29 = icmp eq i8 %28, 0
  br i1 %29, label %267, label %30
30:
  br label %31
31:
  %32 = phi ptr [ %27, %30 ], [ %55, %49 ]
  %33 = phi i8 [ 0, %30 ], [ %50, %49 ]
  %34 = phi i8 [ 0, %30 ], [ %51, %49 ]
  %35 = phi i8 [ 0, %30 ], [ %52, %49 ]
  %36 = phi i8 [ 0, %30 ], [ %53, %49 ]
  %37 = load i8, ptr %32
  switch i8 %37, label %49 [
  i8 45, label %44
  i8 48, label %38
  i8 35, label %39
  i8 43, label %40
  i8 32, label %40
  i8 39, label %43
  ]
38:
  br label %44
39:
  br label %44
40:
  %41 = icmp eq i8 %36, 43
  %42 = select i1 %41, i8 43, i8 %37
  br label %44
43:
  br label %44
44:
  %45 = phi i8 [ %33, %38 ], [ %33, %39 ], [ %33, %40 ], [ 1, %31 ], [ %33, %43 ]
  %46 = phi i8 [ 1, %38 ], [ %34, %39 ], [ %34, %40 ], [ %34, %31 ], [ %34, %43 ]
  %47 = phi i8 [ %35, %38 ], [ 1, %39 ], [ %35, %40 ], [ %35, %31 ], [ %35, %43 ]
  %48 = phi i8 [ %36, %38 ], [ %36, %39 ], [ %42, %40 ], [ %36, %31 ], [ %36, %43 ]
  br label %49
49:
  %50 = phi i8 [ %45, %44 ], [ %33, %31 ]
  %51 = phi i8 [ %46, %44 ], [ %34, %31 ]
  %52 = phi i8 [ %47, %44 ], [ %35, %31 ]
  %53 = phi i8 [ %48, %44 ], [ %36, %31 ]
  %54 = phi i1 [ true, %44 ], [ false, %31 ]
  %55 = getelementptr inbounds i8, ptr %32, i64 1
  br i1 %54, label %31, label %56
56:
  %57 = icmp eq i8 %37, 42
  br i1 %57, label %58, label %61
58:
  %59 = getelementptr inbounds i8, ptr %32, i64 1
  %60 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %80
61:
  %62 = sext i8 %37 to i32
  %63 = add i32 %62, -48
  %64 = icmp ult i32 %63, 10
  br i1 %64, label %65, label %80
65:
  %66 = phi i32 [ %76, %65 ], [ %63, %61 ]
  %67 = phi i64 [ %72, %65 ], [ 0, %61 ]
  %68 = phi ptr [ %73, %65 ], [ %32, %61 ]
  %69 = mul i64 %67, 10
  %70 = zext i32 %66 to i64
  %71 = add i64 %69, %70
  %72 = call i64 @llvm.umin.i64(i64 %71, i64 2147483647)
  %73 = getelementptr inbounds i8, ptr %68, i64 1
  %74 = load i8, ptr %73
  %75 = sext i8 %74 to i32
  %76 = add i32 %75, -48
  %77 = icmp ult i32 %76, 10
  br i1 %77, label %65, label %78
78:
  %79 = trunc i64 %72 to i32
  br label %80
80:
  %81 = phi ptr [ %59, %58 ], [ %73, %78 ], [ %32, %61 ]
  %82 = phi i32 [ %60, %58 ], [ %79, %78 ], [ 0, %61 ]
  %83 = call i32 @llvm.abs.i32(i32 %82, i1 false)
  %84 = zext i32 %83 to i64
  %85 = or i64 %84, -4294967296
  %86 = load i8, ptr %81
  %87 = icmp eq i8 %86, 46
  br i1 %87, label %88, label %120
88:
  %89 = getelementptr inbounds i8, ptr %81, i64 1
  %90 = load i8, ptr %89
  %91 = icmp eq i8 %90, 42
  br i1 %91, label %92, label %95
92:
  %93 = getelementptr inbounds i8, ptr %81, i64 2
  %94 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %114
95:
  %96 = sext i8 %90 to i32
  %97 = add i32 %96, -48
  %98 = icmp ult i32 %97, 10
  br i1 %98, label %99, label %114
99:
  %100 = phi i32 [ %110, %99 ], [ %97, %95 ]
  %101 = phi i64 [ %106, %99 ], [ 0, %95 ]
  %102 = phi ptr [ %107, %99 ], [ %89, %95 ]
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
  %115 = phi ptr [ %93, %92 ], [ %107, %112 ], [ %89, %95 ]
  %116 = phi i32 [ %94, %92 ], [ %113, %112 ], [ 0, %95 ]
  %117 = zext i32 %116 to i64
  %118 = shl i64 %117, 32
  %119 = or i64 %118, %84
  br label %120
120:
  %121 = phi ptr [ %115, %114 ], [ %81, %80 ]
  %122 = phi i64 [ %119, %114 ], [ %85, %80 ]
  %123 = icmp slt i32 %82, 0
  %124 = zext i8 %53 to i64
  %125 = shl i64 %124, 24
  %126 = zext i8 %52 to i64
  %127 = shl i64 %126, 16
  %128 = or i64 %125, %127
  %129 = zext i8 %51 to i64
  %130 = shl i64 %129, 8
  %131 = or i64 %128, %130
  %132 = zext i8 %50 to i64
  %133 = select i1 %123, i64 1, i64 %132
  %134 = or i64 %133, %131
  store i64 %134, ptr %8
  store i64 %122, ptr %9
  br label %135
135:
  %136 = phi ptr [ %121, %120 ], [ %145, %143 ]
  %137 = phi i32 [ 4, %120 ], [ %144, %143 ]
  %138 = load i8, ptr %136
  %139 = sext i8 %138 to i32
  switch i32 %139, label %146 [
  i32 104, label %140
  i32 108, label %143
  i32 122, label %143
  i32 116, label %143
  i32 106, label %143
  i32 113, label %143
  i32 76, label %142
  ]
140:
  %141 = sdiv i32 %137, 2
  br label %143
142:
  br label %143
143:
  %144 = phi i32 [ 16, %142 ], [ %141, %140 ], [ 8, %135 ], [ 8, %135 ], [ 8, %135 ], [ 8, %135 ], [ 8, %135 ]
  %145 = getelementptr inbounds i8, ptr %136, i64 1
  br label %135
146:
  %147 = getelementptr inbounds i8, ptr %136, i64 1
  %148 = load i8, ptr %136
  store i8 %148, ptr %10
  %149 = sext i8 %148 to i32
  switch i32 %149, label %265 [
  i32 100, label %150
  i32 105, label %150
  i32 117, label %173
  i32 111, label %173
  i32 120, label %173
  i32 88, label %173
  i32 98, label %173
  i32 112, label %187
  i32 99, label %193
  i32 115, label %193
  i32 97, label %236
  i32 65, label %236
  i32 101, label %236
  i32 69, label %236
  i32 102, label %236
  i32 70, label %236
  i32 103, label %236
  i32 71, label %236
  i32 110, label %251
  i32 37, label %263
  i32 36, label %264
  ]
150:
  %151 = icmp sgt i32 %137, 7
  br i1 %151, label %152, label %154
152:
  %153 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %167
154:
  %155 = call i32 @__symjit_va_arg_32(ptr %2)
  %156 = icmp eq i32 %137, 4
  br i1 %156, label %164, label %157
157:
  %158 = icmp eq i32 %137, 2
  %159 = shl i32 %155, 16
  %160 = ashr exact i32 %159, 16
  %161 = shl i32 %155, 24
  %162 = ashr exact i32 %161, 24
  %163 = select i1 %158, i32 %160, i32 %162
  br label %164
164:
  %165 = phi i32 [ %163, %157 ], [ %155, %154 ]
  %166 = sext i32 %165 to i64
  br label %167
167:
  %168 = phi i64 [ %153, %152 ], [ %166, %164 ]
  %169 = icmp slt i64 %168, 0
  %170 = call i64 @llvm.abs.i64(i64 %168, i1 false)
  %171 = load i8, ptr %15
  %172 = select i1 %169, i8 45, i8 %171
  call void @format_integer(ptr %0, ptr %8, i64 %170, i8 signext %172)
  br label %266
173:
  %174 = icmp sgt i32 %137, 7
  br i1 %174, label %175, label %177
175:
  %176 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %185
177:
  %178 = call i32 @__symjit_va_arg_32(ptr %2)
  %179 = icmp eq i32 %137, 4
  %180 = icmp eq i32 %137, 2
  %181 = select i1 %180, i32 65535, i32 255
  %182 = select i1 %179, i32 -1, i32 %181
  %183 = and i32 %178, %182
  %184 = zext i32 %183 to i64
  br label %185
185:
  %186 = phi i64 [ %176, %175 ], [ %184, %177 ]
  call void @format_integer(ptr %0, ptr %8, i64 %186, i8 signext 0)
  br label %266
187:
  %188 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %189 = icmp eq ptr %188, null
  br i1 %189, label %190, label %191
190:
  call void @format_text(ptr %0, ptr %8, ptr @.str.1, i64 5)
  br label %266
191:
  store i8 120, ptr %10
  store i8 1, ptr %14
  %192 = ptrtoint ptr %188 to i64
  call void @format_integer(ptr %0, ptr %8, i64 %192, i8 signext 0)
  br label %266
193:
  switch i32 %137, label %213 [
  i32 8, label %194
  i32 4, label %214
  ]
194:
  %195 = icmp eq i8 %148, 99
  br i1 %195, label %196, label %198
196:
  %197 = call i32 @__symjit_va_arg_32(ptr %2)
  store i32 %197, ptr %4
  call void @format_wide(ptr %0, ptr %8, ptr %4, i64 1)
  br label %266
198:
  %199 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %200 = load i32, ptr %13
  %201 = sext i32 %200 to i64
  %202 = icmp eq i32 %200, 0
  br i1 %202, label %211, label %203
203:
  %204 = phi i64 [ %209, %208 ], [ 0, %198 ]
  %205 = getelementptr inbounds i32, ptr %199, i64 %204
  %206 = load i32, ptr %205
  %207 = icmp eq i32 %206, 0
  br i1 %207, label %211, label %208
208:
  %209 = add i64 %204, 1
  %210 = icmp eq i64 %209, %201
  br i1 %210, label %211, label %203
211:
  %212 = phi i64 [ 0, %198 ], [ %204, %203 ], [ %201, %208 ]
  call void @format_wide(ptr %0, ptr %8, ptr %199, i64 %212)
  br label %266
213:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
214:
  %215 = icmp eq i8 %148, 99
  br i1 %215, label %216, label %219
216:
  %217 = call i32 @__symjit_va_arg_32(ptr %2)
  %218 = trunc i32 %217 to i8
  store i8 %218, ptr %5
  call void @format_text(ptr %0, ptr %8, ptr %5, i64 1)
  br label %266
219:
  %220 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %221 = load i32, ptr %12
  %222 = sext i32 %221 to i64
  %223 = icmp eq i32 %221, 0
  br i1 %223, label %232, label %224
224:
  %225 = phi i64 [ %230, %229 ], [ 0, %219 ]
  %226 = getelementptr inbounds i8, ptr %220, i64 %225
  %227 = load i8, ptr %226
  %228 = icmp eq i8 %227, 0
  br i1 %228, label %232, label %229
229:
  %230 = add i64 %225, 1
  %231 = icmp eq i64 %230, %222
  br i1 %231, label %232, label %224
232:
  %233 = phi i64 [ 0, %219 ], [ %225, %224 ], [ %222, %229 ]
  %234 = add i64 %233, 1
  %235 = call i64 @llvm.umin.i64(i64 %234, i64 %222)
  call void @note_source(ptr %0, ptr %220, i64 %235)
  call void @format_text(ptr %0, ptr %8, ptr %220, i64 %233)
  br label %266
236:
  %237 = icmp eq i32 %137, 16
  br i1 %237, label %238, label %244
238:
  %239 = call zeroext i1 @__symjit_long_double_is_double()
  %240 = select i1 %239, i32 8, i32 %137
  br i1 %239, label %244, label %241
241:
  %242 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %242, label %244, label %243
243:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
244:
  %245 = phi i32 [ %240, %238 ], [ %137, %236 ], [ %137, %241 ]
  %246 = icmp eq i32 %245, 16
  br i1 %246, label %247, label %249
247:
  %248 = call x86_fp80 @__symjit_va_arg_x87(ptr %2)
  store x86_fp80 %248, ptr %6
  call void @__symjit_format_float(ptr %0, ptr %8, ptr %6, i1 zeroext true)
  br label %266
249:
  %250 = call double @__symjit_va_arg_double(ptr %2)
  store double %250, ptr %7
  call void @__symjit_format_float(ptr %0, ptr %8, ptr %7, i1 zeroext false)
  br label %266
251:
  %252 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %253 = load i64, ptr %11
  %254 = icmp sgt i32 %137, 7
  br i1 %254, label %255, label %256
255:
  store i64 %253, ptr %252
  br label %266
256:
  switch i32 %137, label %261 [
  i32 4, label %257
  i32 2, label %259
  ]
257:
  %258 = trunc i64 %253 to i32
  store i32 %258, ptr %252
  br label %266
259:
  %260 = trunc i64 %253 to i16
  store i16 %260, ptr %252
  br label %266
261:
  %262 = trunc i64 %253 to i8
  store i8 %262, ptr %252
  br label %266
263:
  call void @__symjit_emit(ptr %0, ptr @.str.3, i64 1)
  br label %266
264:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
265:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
266:
  br label %267
267:
  %268 = phi ptr [ %27, %24 ], [ %147, %266 ]
  br i1 %29, label %269, label %16
269:
  %270 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %271 = load i64, ptr %270
  %272 = icmp ult i64 %271, 2147483648
  br i1 %272, label %273, label %275
273:
  %274 = trunc i64 %271 to i32
  br label %277
275:
  %276 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %276
  br label %277
277:
  %278 = phi i32 [ %274, %273 ], [ -1, %275 ]
  ret i32 %278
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
declare zeroext i1 @__symjit_has_files()
declare i64 @__symjit_write_file(i32, ptr, i64)
declare void @__symjit_write(i64, ptr, i64)
declare i64 @__symjit_distance(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare i32 @__symjit_va_arg_32(ptr)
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
declare ptr @__symjit_va_arg_pointer(ptr)
define internal void @format_text(ptr %0, ptr %1, ptr %2, i64 %3) unnamed_addr {
  %5 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %5
  %6 = call i64 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.5, i64 %3)
  call void @__symjit_emit(ptr %0, ptr %2, i64 %3)
  call void @__symjit_repeat(ptr %0, i8 signext 32, i64 %6)
  ret void
}
define internal void @format_wide(ptr %0, ptr %1, ptr %2, i64 %3) unnamed_addr {
  %5 = alloca i8
  %6 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %6
  %7 = call i64 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.5, i64 %3)
  %8 = icmp eq i64 %3, 0
  br i1 %8, label %9, label %10
9:
  call void @__symjit_repeat(ptr %0, i8 signext 32, i64 %7)
  ret void
10:
  %11 = phi i64 [ %18, %16 ], [ 0, %4 ]
  %12 = getelementptr inbounds i32, ptr %2, i64 %11
  %13 = load i32, ptr %12
  %14 = icmp ugt i32 %13, 127
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
16:
  %17 = trunc i32 %13 to i8
  store i8 %17, ptr %5
  call void @__symjit_emit(ptr %0, ptr %5, i64 1)
  %18 = add i64 %11, 1
  %19 = icmp eq i64 %18, %3
  br i1 %19, label %9, label %10
}
declare void @__symjit_format_float(ptr, ptr, ptr, i1 zeroext)
declare x86_fp80 @__symjit_va_arg_x87(ptr)
declare double @__symjit_va_arg_double(ptr)
declare i64 @__symjit_va_arg_64(ptr)
declare zeroext i1 @__symjit_long_double_is_double()
declare zeroext i1 @__symjit_long_double_is_x87()
declare i64 @llvm.umin.i64(i64, i64)
declare i64 @llvm.abs.i64(i64, i1)
declare i32 @llvm.abs.i32(i32, i1)
