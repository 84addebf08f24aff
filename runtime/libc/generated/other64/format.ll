; Generated from c/format.c by generate.sh. Do not edit.
%struct.sink = type { i32, ptr, i64, i64, i64 }
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@.str.1 = private unnamed_addr constant [48 x i8] c"printf's %p, whose text differs between systems\00"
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
  %14 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 3
  br label %15
15:
  %16 = phi ptr [ %1, %3 ], [ %263, %262 ]
  br label %17
17:
  %18 = phi i64 [ 0, %15 ], [ %22, %21 ]
  %19 = getelementptr inbounds i8, ptr %16, i64 %18
  %20 = load i8, ptr %19
  switch i8 %20, label %21 [
  i8 0, label %23
  i8 37, label %23
  ]
21:
  %22 = add i64 %18, 1
  br label %17
23:
  %24 = getelementptr inbounds i8, ptr %16, i64 %18
  %25 = add i64 %18, 1
  call void @note_source(ptr %0, ptr %16, i64 %25)
  call void @__symjit_emit(ptr %0, ptr %16, i64 %18)
  %26 = getelementptr inbounds i8, ptr %24, i64 1
  %27 = load i8, ptr %24
  %28 = icmp eq i8 %27, 0
  br i1 %28, label %262, label %29
29:
  br label %30
30:
  %31 = phi ptr [ %26, %29 ], [ %54, %48 ]
  %32 = phi i8 [ 0, %29 ], [ %49, %48 ]
  %33 = phi i8 [ 0, %29 ], [ %50, %48 ]
  %34 = phi i8 [ 0, %29 ], [ %51, %48 ]
  %35 = phi i8 [ 0, %29 ], [ %52, %48 ]
  %36 = load i8, ptr %31
  switch i8 %36, label %48 [
  i8 45, label %43
  i8 48, label %37
  i8 35, label %38
  i8 43, label %39
  i8 32, label %39
  i8 39, label %42
  ]
37:
  br label %43
38:
  br label %43
39:
  %40 = icmp eq i8 %35, 43
  %41 = select i1 %40, i8 43, i8 %36
  br label %43
42:
  br label %43
43:
  %44 = phi i8 [ %32, %37 ], [ %32, %38 ], [ %32, %39 ], [ 1, %30 ], [ %32, %42 ]
  %45 = phi i8 [ 1, %37 ], [ %33, %38 ], [ %33, %39 ], [ %33, %30 ], [ %33, %42 ]
  %46 = phi i8 [ %34, %37 ], [ 1, %38 ], [ %34, %39 ], [ %34, %30 ], [ %34, %42 ]
  %47 = phi i8 [ %35, %37 ], [ %35, %38 ], [ %41, %39 ], [ %35, %30 ], [ %35, %42 ]
  br label %48
48:
  %49 = phi i8 [ %44, %43 ], [ %32, %30 ]
  %50 = phi i8 [ %45, %43 ], [ %33, %30 ]
  %51 = phi i8 [ %46, %43 ], [ %34, %30 ]
  %52 = phi i8 [ %47, %43 ], [ %35, %30 ]
  %53 = phi i1 [ true, %43 ], [ false, %30 ]
  %54 = getelementptr inbounds i8, ptr %31, i64 1
  br i1 %53, label %30, label %55
55:
  %56 = icmp eq i8 %36, 42
  br i1 %56, label %57, label %60
57:
  %58 = getelementptr inbounds i8, ptr %31, i64 1
  %59 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %79
60:
  %61 = sext i8 %36 to i32
  %62 = add i32 %61, -48
  %63 = icmp ult i32 %62, 10
  br i1 %63, label %64, label %79
64:
  %65 = phi i32 [ %75, %64 ], [ %62, %60 ]
  %66 = phi i64 [ %71, %64 ], [ 0, %60 ]
  %67 = phi ptr [ %72, %64 ], [ %31, %60 ]
  %68 = mul i64 %66, 10
  %69 = zext i32 %65 to i64
  %70 = add i64 %68, %69
  %71 = call i64 @llvm.umin.i64(i64 %70, i64 2147483647)
  %72 = getelementptr inbounds i8, ptr %67, i64 1
  %73 = load i8, ptr %72
  %74 = sext i8 %73 to i32
  %75 = add i32 %74, -48
  %76 = icmp ult i32 %75, 10
  br i1 %76, label %64, label %77
77:
  %78 = trunc i64 %71 to i32
  br label %79
79:
  %80 = phi ptr [ %58, %57 ], [ %72, %77 ], [ %31, %60 ]
  %81 = phi i32 [ %59, %57 ], [ %78, %77 ], [ 0, %60 ]
  %82 = call i32 @llvm.abs.i32(i32 %81, i1 false)
  %83 = zext i32 %82 to i64
  %84 = or i64 %83, -4294967296
  %85 = load i8, ptr %80
  %86 = icmp eq i8 %85, 46
  br i1 %86, label %87, label %119
87:
  %88 = getelementptr inbounds i8, ptr %80, i64 1
  %89 = load i8, ptr %88
  %90 = icmp eq i8 %89, 42
  br i1 %90, label %91, label %94
91:
  %92 = getelementptr inbounds i8, ptr %80, i64 2
  %93 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %113
94:
  %95 = sext i8 %89 to i32
  %96 = add i32 %95, -48
  %97 = icmp ult i32 %96, 10
  br i1 %97, label %98, label %113
98:
  %99 = phi i32 [ %109, %98 ], [ %96, %94 ]
  %100 = phi i64 [ %105, %98 ], [ 0, %94 ]
  %101 = phi ptr [ %106, %98 ], [ %88, %94 ]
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
  %114 = phi ptr [ %92, %91 ], [ %106, %111 ], [ %88, %94 ]
  %115 = phi i32 [ %93, %91 ], [ %112, %111 ], [ 0, %94 ]
  %116 = zext i32 %115 to i64
  %117 = shl i64 %116, 32
  %118 = or i64 %117, %83
  br label %119
119:
  %120 = phi ptr [ %114, %113 ], [ %80, %79 ]
  %121 = phi i64 [ %118, %113 ], [ %84, %79 ]
  %122 = icmp slt i32 %81, 0
  %123 = zext i8 %52 to i64
  %124 = shl i64 %123, 24
  %125 = zext i8 %51 to i64
  %126 = shl i64 %125, 16
  %127 = or i64 %124, %126
  %128 = zext i8 %50 to i64
  %129 = shl i64 %128, 8
  %130 = or i64 %127, %129
  %131 = zext i8 %49 to i64
  %132 = select i1 %122, i64 1, i64 %131
  %133 = or i64 %132, %130
  store i64 %133, ptr %8
  store i64 %121, ptr %9
  br label %134
134:
  %135 = phi ptr [ %120, %119 ], [ %144, %142 ]
  %136 = phi i32 [ 4, %119 ], [ %143, %142 ]
  %137 = load i8, ptr %135
  %138 = sext i8 %137 to i32
  switch i32 %138, label %145 [
  i32 104, label %139
  i32 108, label %142
  i32 122, label %142
  i32 116, label %142
  i32 106, label %142
  i32 113, label %142
  i32 76, label %141
  ]
139:
  %140 = sdiv i32 %136, 2
  br label %142
141:
  br label %142
142:
  %143 = phi i32 [ 16, %141 ], [ %140, %139 ], [ 8, %134 ], [ 8, %134 ], [ 8, %134 ], [ 8, %134 ], [ 8, %134 ]
  %144 = getelementptr inbounds i8, ptr %135, i64 1
  br label %134
145:
  %146 = getelementptr inbounds i8, ptr %135, i64 1
  %147 = load i8, ptr %135
  store i8 %147, ptr %10
  %148 = sext i8 %147 to i32
  switch i32 %148, label %260 [
  i32 100, label %149
  i32 105, label %149
  i32 117, label %172
  i32 111, label %172
  i32 120, label %172
  i32 88, label %172
  i32 98, label %172
  i32 112, label %186
  i32 99, label %188
  i32 115, label %188
  i32 97, label %231
  i32 65, label %231
  i32 101, label %231
  i32 69, label %231
  i32 102, label %231
  i32 70, label %231
  i32 103, label %231
  i32 71, label %231
  i32 110, label %246
  i32 37, label %258
  i32 36, label %259
  ]
149:
  %150 = icmp sgt i32 %136, 7
  br i1 %150, label %151, label %153
151:
  %152 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %166
153:
  %154 = call i32 @__symjit_va_arg_32(ptr %2)
  %155 = icmp eq i32 %136, 4
  br i1 %155, label %163, label %156
156:
  %157 = icmp eq i32 %136, 2
  %158 = shl i32 %154, 16
  %159 = ashr exact i32 %158, 16
  %160 = shl i32 %154, 24
  %161 = ashr exact i32 %160, 24
  %162 = select i1 %157, i32 %159, i32 %161
  br label %163
163:
  %164 = phi i32 [ %162, %156 ], [ %154, %153 ]
  %165 = sext i32 %164 to i64
  br label %166
166:
  %167 = phi i64 [ %152, %151 ], [ %165, %163 ]
  %168 = icmp slt i64 %167, 0
  %169 = call i64 @llvm.abs.i64(i64 %167, i1 false)
  %170 = load i8, ptr %14
  %171 = select i1 %168, i8 45, i8 %170
  call void @format_integer(ptr %0, ptr %8, i64 %169, i8 signext %171)
  br label %261
172:
  %173 = icmp sgt i32 %136, 7
  br i1 %173, label %174, label %176
174:
  %175 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %184
176:
  %177 = call i32 @__symjit_va_arg_32(ptr %2)
  %178 = icmp eq i32 %136, 4
  %179 = icmp eq i32 %136, 2
  %180 = select i1 %179, i32 65535, i32 255
  %181 = select i1 %178, i32 -1, i32 %180
  %182 = and i32 %177, %181
  %183 = zext i32 %182 to i64
  br label %184
184:
  %185 = phi i64 [ %175, %174 ], [ %183, %176 ]
  call void @format_integer(ptr %0, ptr %8, i64 %185, i8 signext 0)
  br label %261
186:
  %187 = call ptr @__symjit_va_arg_pointer(ptr %2)
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
188:
  switch i32 %136, label %208 [
  i32 8, label %189
  i32 4, label %209
  ]
189:
  %190 = icmp eq i8 %147, 99
  br i1 %190, label %191, label %193
191:
  %192 = call i32 @__symjit_va_arg_32(ptr %2)
  store i32 %192, ptr %4
  call void @format_wide(ptr %0, ptr %8, ptr %4, i64 1)
  br label %261
193:
  %194 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %195 = load i32, ptr %13
  %196 = sext i32 %195 to i64
  %197 = icmp eq i32 %195, 0
  br i1 %197, label %206, label %198
198:
  %199 = phi i64 [ %204, %203 ], [ 0, %193 ]
  %200 = getelementptr inbounds i32, ptr %194, i64 %199
  %201 = load i32, ptr %200
  %202 = icmp eq i32 %201, 0
  br i1 %202, label %206, label %203
203:
  %204 = add i64 %199, 1
  %205 = icmp eq i64 %204, %196
  br i1 %205, label %206, label %198
206:
  %207 = phi i64 [ 0, %193 ], [ %199, %198 ], [ %196, %203 ]
  call void @format_wide(ptr %0, ptr %8, ptr %194, i64 %207)
  br label %261
208:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
209:
  %210 = icmp eq i8 %147, 99
  br i1 %210, label %211, label %214
211:
  %212 = call i32 @__symjit_va_arg_32(ptr %2)
  %213 = trunc i32 %212 to i8
  store i8 %213, ptr %5
  call void @format_text(ptr %0, ptr %8, ptr %5, i64 1)
  br label %261
214:
  %215 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %216 = load i32, ptr %12
  %217 = sext i32 %216 to i64
  %218 = icmp eq i32 %216, 0
  br i1 %218, label %227, label %219
219:
  %220 = phi i64 [ %225, %224 ], [ 0, %214 ]
  %221 = getelementptr inbounds i8, ptr %215, i64 %220
  %222 = load i8, ptr %221
  %223 = icmp eq i8 %222, 0
  br i1 %223, label %227, label %224
224:
  %225 = add i64 %220, 1
  %226 = icmp eq i64 %225, %217
  br i1 %226, label %227, label %219
227:
  %228 = phi i64 [ 0, %214 ], [ %220, %219 ], [ %217, %224 ]
  %229 = add i64 %228, 1
  %230 = call i64 @llvm.umin.i64(i64 %229, i64 %217)
  call void @note_source(ptr %0, ptr %215, i64 %230)
  call void @format_text(ptr %0, ptr %8, ptr %215, i64 %228)
  br label %261
231:
  %232 = icmp eq i32 %136, 16
  br i1 %232, label %233, label %239
233:
  %234 = call zeroext i1 @__symjit_long_double_is_double()
  %235 = select i1 %234, i32 8, i32 %136
  br i1 %234, label %239, label %236
236:
  %237 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %237, label %239, label %238
238:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
239:
  %240 = phi i32 [ %235, %233 ], [ %136, %231 ], [ %136, %236 ]
  %241 = icmp eq i32 %240, 16
  br i1 %241, label %242, label %244
242:
  %243 = call x86_fp80 @__symjit_va_arg_x87(ptr %2)
  store x86_fp80 %243, ptr %6
  call void @__symjit_format_float(ptr %0, ptr %8, ptr %6, i1 zeroext true)
  br label %261
244:
  %245 = call double @__symjit_va_arg_double(ptr %2)
  store double %245, ptr %7
  call void @__symjit_format_float(ptr %0, ptr %8, ptr %7, i1 zeroext false)
  br label %261
246:
  %247 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %248 = load i64, ptr %11
  %249 = icmp sgt i32 %136, 7
  br i1 %249, label %250, label %251
250:
  store i64 %248, ptr %247
  br label %261
251:
  switch i32 %136, label %256 [
  i32 4, label %252
  i32 2, label %254
  ]
252:
  %253 = trunc i64 %248 to i32
  store i32 %253, ptr %247
  br label %261
254:
  %255 = trunc i64 %248 to i16
  store i16 %255, ptr %247
  br label %261
256:
  %257 = trunc i64 %248 to i8
  store i8 %257, ptr %247
  br label %261
258:
  call void @__symjit_emit(ptr %0, ptr @.str.3, i64 1)
  br label %261
259:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
260:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
261:
  br label %262
262:
  %263 = phi ptr [ %26, %23 ], [ %146, %261 ]
  br i1 %28, label %264, label %15
264:
  %265 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %266 = load i64, ptr %265
  %267 = icmp ult i64 %266, 2147483648
  br i1 %267, label %268, label %270
268:
  %269 = trunc i64 %266 to i32
  br label %272
270:
  %271 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %271
  br label %272
272:
  %273 = phi i32 [ %269, %268 ], [ -1, %270 ]
  ret i32 %273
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
define internal void @format_text(ptr %0, ptr %1, ptr %2, i64 %3) unnamed_addr {
  %5 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %5
  %6 = call i64 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.5, i64 %3)
  call void @__symjit_emit(ptr %0, ptr %2, i64 %3)
  call void @__symjit_repeat(ptr %0, i8 signext 32, i64 %6)
  ret void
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
