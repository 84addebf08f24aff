; Generated from c/format.c by generate.sh. Do not edit.
%struct.sink = type { i32, ptr, i64, i64, i64 }
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@.str.1 = private unnamed_addr constant [6 x i8] c"(nil)\00"
@.str.2 = private unnamed_addr constant [35 x i8] c"wide characters in a printf format\00"
@.str.3 = private unnamed_addr constant [2 x i8] c"%\00"
@.str.4 = private unnamed_addr constant [38 x i8] c"numbered arguments in a printf format\00"
@.str.5 = private unnamed_addr constant [41 x i8] c"an unknown conversion in a printf format\00"
@.str.6 = private unnamed_addr constant [1 x i8] zeroinitializer
@.str.7 = private unnamed_addr constant [40 x i8] c"this target's `long double` in a format\00"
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
  %8 = getelementptr inbounds { i64, i64 }, ptr %7, i64 0, i32 1
  %9 = getelementptr inbounds %struct.field, ptr %7, i64 0, i32 4
  %10 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %11 = getelementptr inbounds %struct.field, ptr %7, i64 0, i32 6
  %12 = getelementptr inbounds %struct.field, ptr %7, i64 0, i32 2
  %13 = getelementptr inbounds %struct.field, ptr %7, i64 0, i32 3
  br label %14
14:
  %15 = phi ptr [ %1, %3 ], [ %248, %247 ]
  br label %16
16:
  %17 = phi i64 [ 0, %14 ], [ %21, %20 ]
  %18 = getelementptr inbounds i8, ptr %15, i64 %17
  %19 = load i8, ptr %18
  switch i8 %19, label %20 [
  i8 0, label %22
  i8 37, label %22
  ]
20:
  %21 = add i64 %17, 1
  br label %16
22:
  %23 = getelementptr inbounds i8, ptr %15, i64 %17
  %24 = add i64 %17, 1
  call void @note_source(ptr %0, ptr %15, i64 %24)
  call void @__symjit_emit(ptr %0, ptr %15, i64 %17)
  %25 = getelementptr inbounds i8, ptr %23, i64 1
  %26 = load i8, ptr %23
  %27 = icmp eq i8 %26, 0
  br i1 %27, label %247, label %28
28:
  br label %29
29:
  %30 = phi ptr [ %25, %28 ], [ %53, %47 ]
  %31 = phi i8 [ 0, %28 ], [ %48, %47 ]
  %32 = phi i8 [ 0, %28 ], [ %49, %47 ]
  %33 = phi i8 [ 0, %28 ], [ %50, %47 ]
  %34 = phi i8 [ 0, %28 ], [ %51, %47 ]
  %35 = load i8, ptr %30
  switch i8 %35, label %47 [
  i8 45, label %42
  i8 48, label %36
  i8 35, label %37
  i8 43, label %38
  i8 32, label %38
  i8 39, label %41
  ]
36:
  br label %42
37:
  br label %42
38:
  %39 = icmp eq i8 %34, 43
  %40 = select i1 %39, i8 43, i8 %35
  br label %42
41:
  br label %42
42:
  %43 = phi i8 [ %31, %36 ], [ %31, %37 ], [ %31, %38 ], [ 1, %29 ], [ %31, %41 ]
  %44 = phi i8 [ 1, %36 ], [ %32, %37 ], [ %32, %38 ], [ %32, %29 ], [ %32, %41 ]
  %45 = phi i8 [ %33, %36 ], [ 1, %37 ], [ %33, %38 ], [ %33, %29 ], [ %33, %41 ]
  %46 = phi i8 [ %34, %36 ], [ %34, %37 ], [ %40, %38 ], [ %34, %29 ], [ %34, %41 ]
  br label %47
47:
  %48 = phi i8 [ %43, %42 ], [ %31, %29 ]
  %49 = phi i8 [ %44, %42 ], [ %32, %29 ]
  %50 = phi i8 [ %45, %42 ], [ %33, %29 ]
  %51 = phi i8 [ %46, %42 ], [ %34, %29 ]
  %52 = phi i1 [ true, %42 ], [ false, %29 ]
  %53 = getelementptr inbounds i8, ptr %30, i64 1
  br i1 %52, label %29, label %54
54:
  %55 = icmp eq i8 %35, 42
  br i1 %55, label %56, label %59
56:
  %57 = getelementptr inbounds i8, ptr %30, i64 1
  %58 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %78
59:
  %60 = sext i8 %35 to i32
  %61 = add i32 %60, -48
  %62 = icmp ult i32 %61, 10
  br i1 %62, label %63, label %78
63:
  %64 = phi i32 [ %74, %63 ], [ %61, %59 ]
  %65 = phi i64 [ %70, %63 ], [ 0, %59 ]
  %66 = phi ptr [ %71, %63 ], [ %30, %59 ]
  %67 = mul i64 %65, 10
  %68 = zext i32 %64 to i64
  %69 = add i64 %67, %68
  %70 = call i64 @llvm.umin.i64(i64 %69, i64 2147483647)
  %71 = getelementptr inbounds i8, ptr %66, i64 1
  %72 = load i8, ptr %71
  %73 = sext i8 %72 to i32
  %74 = add i32 %73, -48
  %75 = icmp ult i32 %74, 10
  br i1 %75, label %63, label %76
76:
  %77 = trunc i64 %70 to i32
  br label %78
78:
  %79 = phi ptr [ %57, %56 ], [ %71, %76 ], [ %30, %59 ]
  %80 = phi i32 [ %58, %56 ], [ %77, %76 ], [ 0, %59 ]
  %81 = call i32 @llvm.abs.i32(i32 %80, i1 false)
  %82 = zext i32 %81 to i64
  %83 = or i64 %82, -4294967296
  %84 = load i8, ptr %79
  %85 = icmp eq i8 %84, 46
  br i1 %85, label %86, label %118
86:
  %87 = getelementptr inbounds i8, ptr %79, i64 1
  %88 = load i8, ptr %87
  %89 = icmp eq i8 %88, 42
  br i1 %89, label %90, label %93
90:
  %91 = getelementptr inbounds i8, ptr %79, i64 2
  %92 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %112
93:
  %94 = sext i8 %88 to i32
  %95 = add i32 %94, -48
  %96 = icmp ult i32 %95, 10
  br i1 %96, label %97, label %112
97:
  %98 = phi i32 [ %108, %97 ], [ %95, %93 ]
  %99 = phi i64 [ %104, %97 ], [ 0, %93 ]
  %100 = phi ptr [ %105, %97 ], [ %87, %93 ]
  %101 = mul i64 %99, 10
  %102 = zext i32 %98 to i64
  %103 = add i64 %101, %102
  %104 = call i64 @llvm.umin.i64(i64 %103, i64 2147483647)
  %105 = getelementptr inbounds i8, ptr %100, i64 1
  %106 = load i8, ptr %105
  %107 = sext i8 %106 to i32
  %108 = add i32 %107, -48
  %109 = icmp ult i32 %108, 10
  br i1 %109, label %97, label %110
110:
  %111 = trunc i64 %104 to i32
  br label %112
112:
  %113 = phi ptr [ %91, %90 ], [ %105, %110 ], [ %87, %93 ]
  %114 = phi i32 [ %92, %90 ], [ %111, %110 ], [ 0, %93 ]
  %115 = zext i32 %114 to i64
  %116 = shl i64 %115, 32
  %117 = or i64 %116, %82
  br label %118
118:
  %119 = phi ptr [ %113, %112 ], [ %79, %78 ]
  %120 = phi i64 [ %117, %112 ], [ %83, %78 ]
  %121 = icmp slt i32 %80, 0
  %122 = zext i8 %51 to i64
  %123 = shl i64 %122, 24
  %124 = zext i8 %50 to i64
  %125 = shl i64 %124, 16
  %126 = or i64 %123, %125
  %127 = zext i8 %49 to i64
  %128 = shl i64 %127, 8
  %129 = or i64 %126, %128
  %130 = zext i8 %48 to i64
  %131 = select i1 %121, i64 1, i64 %130
  %132 = or i64 %131, %129
  store i64 %132, ptr %7
  store i64 %120, ptr %8
  br label %133
133:
  %134 = phi ptr [ %119, %118 ], [ %143, %141 ]
  %135 = phi i32 [ 4, %118 ], [ %142, %141 ]
  %136 = load i8, ptr %134
  %137 = sext i8 %136 to i32
  switch i32 %137, label %144 [
  i32 104, label %138
  i32 108, label %141
  i32 122, label %141
  i32 116, label %141
  i32 106, label %141
  i32 113, label %141
  i32 76, label %140
  ]
138:
  %139 = sdiv i32 %135, 2
  br label %141
140:
  br label %141
141:
  %142 = phi i32 [ 16, %140 ], [ %139, %138 ], [ 8, %133 ], [ 8, %133 ], [ 8, %133 ], [ 8, %133 ], [ 8, %133 ]
  %143 = getelementptr inbounds i8, ptr %134, i64 1
  br label %133
144:
  %145 = getelementptr inbounds i8, ptr %134, i64 1
  %146 = load i8, ptr %134
  store i8 %146, ptr %9
  %147 = sext i8 %146 to i32
  switch i32 %147, label %245 [
  i32 100, label %148
  i32 105, label %148
  i32 117, label %171
  i32 111, label %171
  i32 120, label %171
  i32 88, label %171
  i32 98, label %171
  i32 112, label %185
  i32 99, label %191
  i32 115, label %191
  i32 97, label %216
  i32 65, label %216
  i32 101, label %216
  i32 69, label %216
  i32 102, label %216
  i32 70, label %216
  i32 103, label %216
  i32 71, label %216
  i32 110, label %231
  i32 37, label %243
  i32 36, label %244
  ]
148:
  %149 = icmp sgt i32 %135, 7
  br i1 %149, label %150, label %152
150:
  %151 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %165
152:
  %153 = call i32 @__symjit_va_arg_32(ptr %2)
  %154 = icmp eq i32 %135, 4
  br i1 %154, label %162, label %155
155:
  %156 = icmp eq i32 %135, 2
  %157 = shl i32 %153, 16
  %158 = ashr exact i32 %157, 16
  %159 = shl i32 %153, 24
  %160 = ashr exact i32 %159, 24
  %161 = select i1 %156, i32 %158, i32 %160
  br label %162
162:
  %163 = phi i32 [ %161, %155 ], [ %153, %152 ]
  %164 = sext i32 %163 to i64
  br label %165
165:
  %166 = phi i64 [ %151, %150 ], [ %164, %162 ]
  %167 = icmp slt i64 %166, 0
  %168 = call i64 @llvm.abs.i64(i64 %166, i1 false)
  %169 = load i8, ptr %13
  %170 = select i1 %167, i8 45, i8 %169
  call void @format_integer(ptr %0, ptr %7, i64 %168, i8 signext %170)
  br label %246
171:
  %172 = icmp sgt i32 %135, 7
  br i1 %172, label %173, label %175
173:
  %174 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %183
175:
  %176 = call i32 @__symjit_va_arg_32(ptr %2)
  %177 = icmp eq i32 %135, 4
  %178 = icmp eq i32 %135, 2
  %179 = select i1 %178, i32 65535, i32 255
  %180 = select i1 %177, i32 -1, i32 %179
  %181 = and i32 %176, %180
  %182 = zext i32 %181 to i64
  br label %183
183:
  %184 = phi i64 [ %174, %173 ], [ %182, %175 ]
  call void @format_integer(ptr %0, ptr %7, i64 %184, i8 signext 0)
  br label %246
185:
  %186 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %187 = icmp eq ptr %186, null
  br i1 %187, label %188, label %189
188:
  call void @format_text(ptr %0, ptr %7, ptr @.str.1, i64 5)
  br label %246
189:
  store i8 120, ptr %9
  store i8 1, ptr %12
  %190 = ptrtoint ptr %186 to i64
  call void @format_integer(ptr %0, ptr %7, i64 %190, i8 signext 0)
  br label %246
191:
  %192 = icmp eq i32 %135, 4
  br i1 %192, label %194, label %193
193:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
194:
  %195 = icmp eq i8 %146, 99
  br i1 %195, label %196, label %199
196:
  %197 = call i32 @__symjit_va_arg_32(ptr %2)
  %198 = trunc i32 %197 to i8
  store i8 %198, ptr %4
  call void @format_text(ptr %0, ptr %7, ptr %4, i64 1)
  br label %246
199:
  %200 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %201 = load i32, ptr %11
  %202 = sext i32 %201 to i64
  %203 = icmp eq i32 %201, 0
  br i1 %203, label %212, label %204
204:
  %205 = phi i64 [ %210, %209 ], [ 0, %199 ]
  %206 = getelementptr inbounds i8, ptr %200, i64 %205
  %207 = load i8, ptr %206
  %208 = icmp eq i8 %207, 0
  br i1 %208, label %212, label %209
209:
  %210 = add i64 %205, 1
  %211 = icmp eq i64 %210, %202
  br i1 %211, label %212, label %204
212:
  %213 = phi i64 [ 0, %199 ], [ %205, %204 ], [ %202, %209 ]
  %214 = add i64 %213, 1
  %215 = call i64 @llvm.umin.i64(i64 %214, i64 %202)
  call void @note_source(ptr %0, ptr %200, i64 %215)
  call void @format_text(ptr %0, ptr %7, ptr %200, i64 %213)
  br label %246
216:
  %217 = icmp eq i32 %135, 16
  br i1 %217, label %218, label %224
218:
  %219 = call zeroext i1 @__symjit_long_double_is_double()
  %220 = select i1 %219, i32 8, i32 %135
  br i1 %219, label %224, label %221
221:
  %222 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %222, label %224, label %223
223:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
224:
  %225 = phi i32 [ %220, %218 ], [ %135, %216 ], [ %135, %221 ]
  %226 = icmp eq i32 %225, 16
  br i1 %226, label %227, label %229
227:
  %228 = call x86_fp80 @__symjit_va_arg_x87(ptr %2)
  store x86_fp80 %228, ptr %5
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %5, i1 zeroext true)
  br label %246
229:
  %230 = call double @__symjit_va_arg_double(ptr %2)
  store double %230, ptr %6
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %6, i1 zeroext false)
  br label %246
231:
  %232 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %233 = load i64, ptr %10
  %234 = icmp sgt i32 %135, 7
  br i1 %234, label %235, label %236
235:
  store i64 %233, ptr %232
  br label %246
236:
  switch i32 %135, label %241 [
  i32 4, label %237
  i32 2, label %239
  ]
237:
  %238 = trunc i64 %233 to i32
  store i32 %238, ptr %232
  br label %246
239:
  %240 = trunc i64 %233 to i16
  store i16 %240, ptr %232
  br label %246
241:
  %242 = trunc i64 %233 to i8
  store i8 %242, ptr %232
  br label %246
243:
  call void @__symjit_emit(ptr %0, ptr @.str.3, i64 1)
  br label %246
244:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
245:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
246:
  br label %247
247:
  %248 = phi ptr [ %25, %22 ], [ %145, %246 ]
  br i1 %27, label %249, label %14
249:
  %250 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %251 = load i64, ptr %250
  %252 = icmp ult i64 %251, 2147483648
  br i1 %252, label %253, label %255
253:
  %254 = trunc i64 %251 to i32
  br label %257
255:
  %256 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %256
  br label %257
257:
  %258 = phi i32 [ %254, %253 ], [ -1, %255 ]
  ret i32 %258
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
  %6 = call i64 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.6, i64 %3)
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
