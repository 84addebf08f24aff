; Generated from c/format.c by generate.sh. Do not edit.
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
%struct.sink = type { i32, ptr, i64, i64, i64 }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@__const.parse_field.field = private unnamed_addr constant %struct.field { i8 0, i8 0, i8 0, i8 0, i8 0, i32 0, i32 -1 }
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
  %11 = call i32 @__symjit_write_file(i32 %6, ptr %1, i64 %2)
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
define void @__symjit_repeat(ptr %0, i8 %1, i32 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = icmp sgt i32 %2, 0
  br i1 %5, label %6, label %10
6:
  %7 = phi i32 [ %8, %6 ], [ %2, %3 ]
  call void @__symjit_emit(ptr %0, ptr %4, i64 1)
  %8 = add i32 %7, -1
  %9 = icmp sgt i32 %7, 1
  br i1 %9, label %6, label %10
10:
  ret void
}
define i32 @__symjit_open_field(ptr %0, ptr %1, ptr %2, i32 %3) {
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
  %14 = trunc i64 %6 to i32
  %15 = add i32 %14, %3
  %16 = sub i32 %13, %15
  %17 = load i8, ptr %1
  %18 = icmp eq i8 %17, 0
  br i1 %18, label %19, label %24
19:
  %20 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  %21 = load i8, ptr %20
  %22 = icmp eq i8 %21, 0
  br i1 %22, label %23, label %24
23:
  call void @__symjit_repeat(ptr %0, i8 32, i32 %16)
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
  call void @__symjit_repeat(ptr %0, i8 48, i32 %16)
  br label %32
32:
  %33 = phi i32 [ %16, %24 ], [ 0, %31 ], [ 0, %27 ]
  ret i32 %33
}
define i32 @__symjit_format(ptr %0, ptr %1, ptr %2) {
  %4 = alloca i16
  %5 = alloca i8
  %6 = alloca x86_fp80
  %7 = alloca x86_fp80
  %8 = alloca double
  %9 = alloca %struct.field
  %10 = getelementptr inbounds %struct.field, ptr %9, i64 0, i32 3
  %11 = getelementptr inbounds %struct.field, ptr %9, i64 0, i32 2
  %12 = getelementptr inbounds %struct.field, ptr %9, i64 0, i32 1
  %13 = getelementptr inbounds %struct.field, ptr %9, i64 0, i32 5
  %14 = getelementptr inbounds %struct.field, ptr %9, i64 0, i32 6
  %15 = getelementptr inbounds %struct.field, ptr %9, i64 0, i32 4
  %16 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %17 = getelementptr inbounds %struct.field, ptr %9, i64 0, i32 6
  %18 = getelementptr inbounds %struct.field, ptr %9, i64 0, i32 6
  br label %19
19:
  %20 = phi ptr [ %1, %3 ], [ %245, %244 ]
  br label %21
21:
  %22 = phi i64 [ 0, %19 ], [ %26, %25 ]
  %23 = getelementptr inbounds i8, ptr %20, i64 %22
  %24 = load i8, ptr %23
  switch i8 %24, label %25 [
  i8 0, label %27
  i8 37, label %27
  ]
25:
  %26 = add i64 %22, 1
  br label %21
27:
  %28 = getelementptr inbounds i8, ptr %20, i64 %22
  %29 = add i64 %22, 1
  call void @note_source(ptr %0, ptr %20, i64 %29)
  call void @__symjit_emit(ptr %0, ptr %20, i64 %22)
  %30 = getelementptr inbounds i8, ptr %28, i64 1
  %31 = load i8, ptr %28
  %32 = icmp eq i8 %31, 0
  br i1 %32, label %244, label %33
33:
  call void @llvm.memcpy.p0.p0.i64(ptr %9, ptr @__const.parse_field.field, i64 16, i1 false)
  %34 = load i8, ptr %10
  br label %35
35:
  %36 = phi ptr [ %30, %33 ], [ %47, %45 ]
  %37 = phi i8 [ %34, %33 ], [ %46, %45 ]
  %38 = load i8, ptr %36
  switch i8 %38, label %51 [
  i8 45, label %39
  i8 48, label %40
  i8 35, label %41
  i8 43, label %42
  i8 32, label %42
  i8 39, label %45
  i8 42, label %48
  ]
39:
  store i8 1, ptr %9
  br label %45
40:
  store i8 1, ptr %12
  br label %45
41:
  store i8 1, ptr %11
  br label %45
42:
  %43 = icmp eq i8 %37, 43
  %44 = select i1 %43, i8 43, i8 %38
  store i8 %44, ptr %10
  br label %45
45:
  %46 = phi i8 [ %37, %35 ], [ %37, %40 ], [ %44, %42 ], [ %37, %41 ], [ %37, %39 ]
  %47 = getelementptr inbounds i8, ptr %36, i64 1
  br label %35
48:
  %49 = getelementptr inbounds i8, ptr %36, i64 1
  %50 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %70
51:
  %52 = sext i8 %38 to i32
  %53 = add i32 %52, -48
  %54 = icmp ult i32 %53, 10
  br i1 %54, label %55, label %70
55:
  %56 = phi i32 [ %66, %55 ], [ %53, %51 ]
  %57 = phi i64 [ %62, %55 ], [ 0, %51 ]
  %58 = phi ptr [ %63, %55 ], [ %36, %51 ]
  %59 = mul i64 %57, 10
  %60 = zext i32 %56 to i64
  %61 = add i64 %59, %60
  %62 = call i64 @llvm.umin.i64(i64 %61, i64 2147483647)
  %63 = getelementptr inbounds i8, ptr %58, i64 1
  %64 = load i8, ptr %63
  %65 = sext i8 %64 to i32
  %66 = add i32 %65, -48
  %67 = icmp ult i32 %66, 10
  br i1 %67, label %55, label %68
68:
  %69 = trunc i64 %62 to i32
  br label %70
70:
  %71 = phi ptr [ %63, %68 ], [ %36, %51 ], [ %49, %48 ]
  %72 = phi i32 [ %69, %68 ], [ 0, %51 ], [ %50, %48 ]
  store i32 %72, ptr %13
  %73 = icmp slt i32 %72, 0
  br i1 %73, label %74, label %76
74:
  store i8 1, ptr %9
  %75 = sub i32 0, %72
  store i32 %75, ptr %13
  br label %76
76:
  %77 = load i8, ptr %71
  %78 = icmp eq i8 %77, 46
  br i1 %78, label %79, label %108
79:
  %80 = getelementptr inbounds i8, ptr %71, i64 1
  %81 = load i8, ptr %80
  %82 = icmp eq i8 %81, 42
  br i1 %82, label %83, label %86
83:
  %84 = getelementptr inbounds i8, ptr %71, i64 2
  %85 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %105
86:
  %87 = sext i8 %81 to i32
  %88 = add i32 %87, -48
  %89 = icmp ult i32 %88, 10
  br i1 %89, label %90, label %105
90:
  %91 = phi i32 [ %101, %90 ], [ %88, %86 ]
  %92 = phi i64 [ %97, %90 ], [ 0, %86 ]
  %93 = phi ptr [ %98, %90 ], [ %80, %86 ]
  %94 = mul i64 %92, 10
  %95 = zext i32 %91 to i64
  %96 = add i64 %94, %95
  %97 = call i64 @llvm.umin.i64(i64 %96, i64 2147483647)
  %98 = getelementptr inbounds i8, ptr %93, i64 1
  %99 = load i8, ptr %98
  %100 = sext i8 %99 to i32
  %101 = add i32 %100, -48
  %102 = icmp ult i32 %101, 10
  br i1 %102, label %90, label %103
103:
  %104 = trunc i64 %97 to i32
  br label %105
105:
  %106 = phi ptr [ %84, %83 ], [ %98, %103 ], [ %80, %86 ]
  %107 = phi i32 [ %85, %83 ], [ %104, %103 ], [ 0, %86 ]
  store i32 %107, ptr %14
  br label %108
108:
  %109 = phi ptr [ %71, %76 ], [ %106, %105 ]
  br label %110
110:
  %111 = phi ptr [ %123, %121 ], [ %109, %108 ]
  %112 = phi i32 [ %122, %121 ], [ 4, %108 ]
  %113 = load i8, ptr %111
  %114 = sext i8 %113 to i32
  switch i32 %114, label %124 [
  i32 104, label %115
  i32 108, label %117
  i32 122, label %121
  i32 116, label %121
  i32 106, label %121
  i32 113, label %121
  i32 76, label %120
  ]
115:
  %116 = sdiv i32 %112, 2
  br label %121
117:
  %118 = icmp eq i32 %112, 32
  %119 = select i1 %118, i32 8, i32 32
  br label %121
120:
  br label %121
121:
  %122 = phi i32 [ 16, %120 ], [ %119, %117 ], [ %116, %115 ], [ 8, %110 ], [ 8, %110 ], [ 8, %110 ], [ 8, %110 ]
  %123 = getelementptr inbounds i8, ptr %111, i64 1
  br label %110
124:
  %125 = getelementptr inbounds i8, ptr %111, i64 1
  %126 = load i8, ptr %111
  store i8 %126, ptr %15
  %127 = sext i8 %126 to i32
  switch i32 %127, label %242 [
  i32 100, label %128
  i32 105, label %128
  i32 117, label %153
  i32 111, label %153
  i32 120, label %153
  i32 88, label %153
  i32 98, label %153
  i32 112, label %169
  i32 99, label %171
  i32 115, label %171
  i32 97, label %215
  i32 65, label %215
  i32 101, label %215
  i32 69, label %215
  i32 102, label %215
  i32 70, label %215
  i32 103, label %215
  i32 71, label %215
  i32 110, label %226
  i32 37, label %240
  i32 36, label %241
  ]
128:
  %129 = icmp eq i32 %112, 32
  %130 = select i1 %129, i32 4, i32 %112
  %131 = icmp sgt i32 %130, 7
  br i1 %131, label %132, label %134
132:
  %133 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %147
134:
  %135 = call i32 @__symjit_va_arg_32(ptr %2)
  %136 = icmp eq i32 %130, 4
  br i1 %136, label %144, label %137
137:
  %138 = icmp eq i32 %130, 2
  %139 = shl i32 %135, 16
  %140 = ashr exact i32 %139, 16
  %141 = shl i32 %135, 24
  %142 = ashr exact i32 %141, 24
  %143 = select i1 %138, i32 %140, i32 %142
  br label %144
144:
  %145 = phi i32 [ %143, %137 ], [ %135, %134 ]
  %146 = sext i32 %145 to i64
  br label %147
147:
  %148 = phi i64 [ %133, %132 ], [ %146, %144 ]
  %149 = icmp slt i64 %148, 0
  %150 = call i64 @llvm.abs.i64(i64 %148, i1 false)
  %151 = load i8, ptr %10
  %152 = select i1 %149, i8 45, i8 %151
  call void @format_integer(ptr %0, ptr %9, i64 %150, i8 %152)
  br label %243
153:
  %154 = icmp eq i32 %112, 32
  %155 = select i1 %154, i32 4, i32 %112
  %156 = icmp sgt i32 %155, 7
  br i1 %156, label %157, label %159
157:
  %158 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %167
159:
  %160 = call i32 @__symjit_va_arg_32(ptr %2)
  %161 = icmp eq i32 %155, 4
  %162 = icmp eq i32 %155, 2
  %163 = select i1 %162, i32 65535, i32 255
  %164 = select i1 %161, i32 -1, i32 %163
  %165 = and i32 %160, %164
  %166 = zext i32 %165 to i64
  br label %167
167:
  %168 = phi i64 [ %158, %157 ], [ %166, %159 ]
  call void @format_integer(ptr %0, ptr %9, i64 %168, i8 0)
  br label %243
169:
  %170 = call ptr @__symjit_va_arg_pointer(ptr %2)
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
171:
  switch i32 %112, label %192 [
  i32 32, label %172
  i32 4, label %193
  ]
172:
  %173 = icmp eq i8 %126, 99
  br i1 %173, label %174, label %177
174:
  %175 = call i32 @__symjit_va_arg_32(ptr %2)
  %176 = trunc i32 %175 to i16
  store i16 %176, ptr %4
  call void @format_wide(ptr %0, ptr %9, ptr %4, i64 1)
  br label %243
177:
  %178 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %179 = load i32, ptr %18
  %180 = sext i32 %179 to i64
  %181 = icmp eq i32 %179, 0
  br i1 %181, label %190, label %182
182:
  %183 = phi i64 [ %188, %187 ], [ 0, %177 ]
  %184 = getelementptr inbounds i16, ptr %178, i64 %183
  %185 = load i16, ptr %184
  %186 = icmp eq i16 %185, 0
  br i1 %186, label %190, label %187
187:
  %188 = add i64 %183, 1
  %189 = icmp eq i64 %188, %180
  br i1 %189, label %190, label %182
190:
  %191 = phi i64 [ 0, %177 ], [ %183, %182 ], [ %180, %187 ]
  call void @format_wide(ptr %0, ptr %9, ptr %178, i64 %191)
  br label %243
192:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
193:
  %194 = icmp eq i8 %126, 99
  br i1 %194, label %195, label %198
195:
  %196 = call i32 @__symjit_va_arg_32(ptr %2)
  %197 = trunc i32 %196 to i8
  store i8 %197, ptr %5
  call void @format_text(ptr %0, ptr %9, ptr %5, i64 1)
  br label %243
198:
  %199 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %200 = load i32, ptr %17
  %201 = sext i32 %200 to i64
  %202 = icmp eq i32 %200, 0
  br i1 %202, label %211, label %203
203:
  %204 = phi i64 [ %209, %208 ], [ 0, %198 ]
  %205 = getelementptr inbounds i8, ptr %199, i64 %204
  %206 = load i8, ptr %205
  %207 = icmp eq i8 %206, 0
  br i1 %207, label %211, label %208
208:
  %209 = add i64 %204, 1
  %210 = icmp eq i64 %209, %201
  br i1 %210, label %211, label %203
211:
  %212 = phi i64 [ 0, %198 ], [ %204, %203 ], [ %201, %208 ]
  %213 = add i64 %212, 1
  %214 = call i64 @llvm.umin.i64(i64 %213, i64 %201)
  call void @note_source(ptr %0, ptr %199, i64 %214)
  call void @format_text(ptr %0, ptr %9, ptr %199, i64 %212)
  br label %243
215:
  %216 = icmp eq i32 %112, 16
  br i1 %216, label %217, label %224
217:
  %218 = call zeroext i1 @__symjit_long_double_is_double()
  br i1 %218, label %224, label %219
219:
  %220 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %220, label %222, label %221
221:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
222:
  call void @__symjit_va_arg_x87(ptr sret(x86_fp80) %7, ptr %2)
  %223 = load x86_fp80, ptr %7
  store x86_fp80 %223, ptr %6
  call void @__symjit_format_float(ptr %0, ptr %9, ptr %6, i1 zeroext true)
  br label %243
224:
  %225 = call double @__symjit_va_arg_double(ptr %2)
  store double %225, ptr %8
  call void @__symjit_format_float(ptr %0, ptr %9, ptr %8, i1 zeroext false)
  br label %243
226:
  %227 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %228 = load i64, ptr %16
  %229 = icmp eq i32 %112, 32
  %230 = select i1 %229, i32 4, i32 %112
  %231 = icmp sgt i32 %230, 7
  br i1 %231, label %232, label %233
232:
  store i64 %228, ptr %227
  br label %243
233:
  switch i32 %230, label %238 [
  i32 4, label %234
  i32 2, label %236
  ]
234:
  %235 = trunc i64 %228 to i32
  store i32 %235, ptr %227
  br label %243
236:
  %237 = trunc i64 %228 to i16
  store i16 %237, ptr %227
  br label %243
238:
  %239 = trunc i64 %228 to i8
  store i8 %239, ptr %227
  br label %243
240:
  call void @__symjit_emit(ptr %0, ptr @.str.3, i64 1)
  br label %243
241:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
242:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
243:
  br label %244
244:
  %245 = phi ptr [ %30, %27 ], [ %125, %243 ]
  br i1 %32, label %246, label %19
246:
  %247 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %248 = load i64, ptr %247
  %249 = icmp ult i64 %248, 2147483648
  br i1 %249, label %250, label %252
250:
  %251 = trunc i64 %248 to i32
  br label %254
252:
  %253 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 132, ptr %253
  br label %254
254:
  %255 = phi i32 [ %251, %250 ], [ -1, %252 ]
  ret i32 %255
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
declare i32 @__symjit_write_file(i32, ptr, i64)
declare void @__symjit_write(i64, ptr, i64)
declare i64 @__symjit_distance(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
declare i32 @__symjit_va_arg_32(ptr)
define internal void @format_integer(ptr %0, ptr %1, i64 %2, i8 %3) unnamed_addr {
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
  br i1 %21, label %32, label %22
22:
  %23 = icmp eq i32 %20, 0
  %24 = shl i32 -1, %20
  %25 = xor i32 %24, -1
  %26 = zext i32 %25 to i64
  %27 = zext i32 %20 to i64
  %28 = add i32 %11, 175
  %29 = zext i32 %28 to i64
  br label %40
30:
  %31 = trunc i64 %59 to i32
  br label %32
32:
  %33 = phi i32 [ 0, %19 ], [ %31, %30 ]
  %34 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 6
  %35 = load i32, ptr %34
  %36 = icmp slt i32 %35, 0
  %37 = select i1 %36, i32 1, i32 %35
  %38 = sub i32 %37, %33
  %39 = icmp slt i32 %38, 1
  br i1 %39, label %61, label %68
40:
  %41 = phi i64 [ 0, %22 ], [ %59, %49 ]
  %42 = phi i64 [ %2, %22 ], [ %50, %49 ]
  br i1 %23, label %46, label %43
43:
  %44 = and i64 %42, %26
  %45 = lshr i64 %42, %27
  br label %49
46:
  %47 = urem i64 %42, 10
  %48 = udiv i64 %42, 10
  br label %49
49:
  %50 = phi i64 [ %45, %43 ], [ %48, %46 ]
  %51 = phi i64 [ %44, %43 ], [ %47, %46 ]
  %52 = add i64 %51, 48
  %53 = icmp ugt i64 %51, 9
  %54 = select i1 %53, i64 %29, i64 0
  %55 = add i64 %52, %54
  %56 = trunc i64 %55 to i8
  %57 = sub i64 63, %41
  %58 = getelementptr inbounds [64 x i8], ptr %5, i64 0, i64 %57
  store i8 %56, ptr %58
  %59 = add i64 %41, 1
  %60 = icmp eq i64 %50, 0
  br i1 %60, label %30, label %40
61:
  %62 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 2
  %63 = load i8, ptr %62
  %64 = icmp ne i8 %63, 0
  %65 = icmp eq i8 %8, 111
  %66 = select i1 %64, i1 %65, i1 false
  %67 = zext i1 %66 to i32
  br label %68
68:
  %69 = phi i32 [ %67, %61 ], [ %38, %32 ]
  %70 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 2
  %71 = load i8, ptr %70
  %72 = icmp ne i8 %71, 0
  %73 = icmp ne i32 %33, 0
  %74 = select i1 %72, i1 %73, i1 false
  %75 = icmp ne i32 %20, 0
  %76 = select i1 %74, i1 %75, i1 false
  %77 = icmp ne i8 %8, 111
  %78 = select i1 %76, i1 %77, i1 false
  br i1 %78, label %79, label %81
79:
  store i8 48, ptr %6
  %80 = getelementptr inbounds [3 x i8], ptr %6, i64 0, i64 1
  store i8 %8, ptr %80
  br label %81
81:
  %82 = icmp sgt i32 %35, -1
  br i1 %82, label %83, label %85
83:
  %84 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %84
  br label %85
85:
  %86 = add i32 %69, %33
  %87 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr %6, i32 %86)
  call void @__symjit_repeat(ptr %0, i8 48, i32 %69)
  %88 = getelementptr inbounds i8, ptr %5, i64 64
  %89 = zext i32 %33 to i64
  %90 = sub i64 0, %89
  %91 = getelementptr inbounds i8, ptr %88, i64 %90
  call void @__symjit_emit(ptr %0, ptr %91, i64 %89)
  call void @__symjit_repeat(ptr %0, i8 32, i32 %87)
  ret void
}
declare ptr @__symjit_va_arg_pointer(ptr)
define internal void @format_wide(ptr %0, ptr %1, ptr %2, i64 %3) unnamed_addr {
  %5 = alloca i8
  %6 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %6
  %7 = trunc i64 %3 to i32
  %8 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.5, i32 %7)
  %9 = icmp eq i64 %3, 0
  br i1 %9, label %10, label %11
10:
  call void @__symjit_repeat(ptr %0, i8 32, i32 %8)
  ret void
11:
  %12 = phi i64 [ %19, %17 ], [ 0, %4 ]
  %13 = getelementptr inbounds i16, ptr %2, i64 %12
  %14 = load i16, ptr %13
  %15 = icmp ugt i16 %14, 127
  br i1 %15, label %16, label %17
16:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
17:
  %18 = trunc i16 %14 to i8
  store i8 %18, ptr %5
  call void @__symjit_emit(ptr %0, ptr %5, i64 1)
  %19 = add i64 %12, 1
  %20 = icmp eq i64 %19, %3
  br i1 %20, label %10, label %11
}
define internal void @format_text(ptr %0, ptr %1, ptr %2, i64 %3) unnamed_addr {
  %5 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %5
  %6 = trunc i64 %3 to i32
  %7 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.5, i32 %6)
  call void @__symjit_emit(ptr %0, ptr %2, i64 %3)
  call void @__symjit_repeat(ptr %0, i8 32, i32 %7)
  ret void
}
declare void @__symjit_format_float(ptr, ptr, ptr, i1 zeroext)
declare void @__symjit_va_arg_x87(ptr sret(x86_fp80), ptr)
declare double @__symjit_va_arg_double(ptr)
declare i64 @__symjit_va_arg_64(ptr)
declare zeroext i1 @__symjit_long_double_is_double()
declare zeroext i1 @__symjit_long_double_is_x87()
declare i64 @llvm.umin.i64(i64, i64)
declare i64 @llvm.abs.i64(i64, i1)
