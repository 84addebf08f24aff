; Generated from c/format.c by generate.sh. Do not edit.
%struct.sink = type { i32, ptr, i64, i64, i64 }
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@.str.1 = private unnamed_addr constant [48 x i8] c"printf's %p, whose text differs between systems\00"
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
  %12 = getelementptr inbounds %struct.field, ptr %7, i64 0, i32 3
  br label %13
13:
  %14 = phi ptr [ %1, %3 ], [ %243, %242 ]
  br label %15
15:
  %16 = phi i64 [ 0, %13 ], [ %20, %19 ]
  %17 = getelementptr inbounds i8, ptr %14, i64 %16
  %18 = load i8, ptr %17
  switch i8 %18, label %19 [
  i8 0, label %21
  i8 37, label %21
  ]
19:
  %20 = add i64 %16, 1
  br label %15
21:
  %22 = getelementptr inbounds i8, ptr %14, i64 %16
  %23 = add i64 %16, 1
  call void @note_source(ptr %0, ptr %14, i64 %23)
  call void @__symjit_emit(ptr %0, ptr %14, i64 %16)
  %24 = getelementptr inbounds i8, ptr %22, i64 1
  %25 = load i8, ptr %22
  %26 = icmp eq i8 %25, 0
  br i1 %26, label %242, label %27
27:
  br label %28
28:
  %29 = phi ptr [ %24, %27 ], [ %52, %46 ]
  %30 = phi i8 [ 0, %27 ], [ %47, %46 ]
  %31 = phi i8 [ 0, %27 ], [ %48, %46 ]
  %32 = phi i8 [ 0, %27 ], [ %49, %46 ]
  %33 = phi i8 [ 0, %27 ], [ %50, %46 ]
  %34 = load i8, ptr %29
  switch i8 %34, label %46 [
  i8 45, label %41
  i8 48, label %35
  i8 35, label %36
  i8 43, label %37
  i8 32, label %37
  i8 39, label %40
  ]
35:
  br label %41
36:
  br label %41
37:
  %38 = icmp eq i8 %33, 43
  %39 = select i1 %38, i8 43, i8 %34
  br label %41
40:
  br label %41
41:
  %42 = phi i8 [ %30, %35 ], [ %30, %36 ], [ %30, %37 ], [ 1, %28 ], [ %30, %40 ]
  %43 = phi i8 [ 1, %35 ], [ %31, %36 ], [ %31, %37 ], [ %31, %28 ], [ %31, %40 ]
  %44 = phi i8 [ %32, %35 ], [ 1, %36 ], [ %32, %37 ], [ %32, %28 ], [ %32, %40 ]
  %45 = phi i8 [ %33, %35 ], [ %33, %36 ], [ %39, %37 ], [ %33, %28 ], [ %33, %40 ]
  br label %46
46:
  %47 = phi i8 [ %42, %41 ], [ %30, %28 ]
  %48 = phi i8 [ %43, %41 ], [ %31, %28 ]
  %49 = phi i8 [ %44, %41 ], [ %32, %28 ]
  %50 = phi i8 [ %45, %41 ], [ %33, %28 ]
  %51 = phi i1 [ true, %41 ], [ false, %28 ]
  %52 = getelementptr inbounds i8, ptr %29, i64 1
  br i1 %51, label %28, label %53
53:
  %54 = icmp eq i8 %34, 42
  br i1 %54, label %55, label %58
55:
  %56 = getelementptr inbounds i8, ptr %29, i64 1
  %57 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %77
58:
  %59 = sext i8 %34 to i32
  %60 = add i32 %59, -48
  %61 = icmp ult i32 %60, 10
  br i1 %61, label %62, label %77
62:
  %63 = phi i32 [ %73, %62 ], [ %60, %58 ]
  %64 = phi i64 [ %69, %62 ], [ 0, %58 ]
  %65 = phi ptr [ %70, %62 ], [ %29, %58 ]
  %66 = mul i64 %64, 10
  %67 = zext i32 %63 to i64
  %68 = add i64 %66, %67
  %69 = call i64 @llvm.umin.i64(i64 %68, i64 2147483647)
  %70 = getelementptr inbounds i8, ptr %65, i64 1
  %71 = load i8, ptr %70
  %72 = sext i8 %71 to i32
  %73 = add i32 %72, -48
  %74 = icmp ult i32 %73, 10
  br i1 %74, label %62, label %75
75:
  %76 = trunc i64 %69 to i32
  br label %77
77:
  %78 = phi ptr [ %56, %55 ], [ %70, %75 ], [ %29, %58 ]
  %79 = phi i32 [ %57, %55 ], [ %76, %75 ], [ 0, %58 ]
  %80 = call i32 @llvm.abs.i32(i32 %79, i1 false)
  %81 = zext i32 %80 to i64
  %82 = or i64 %81, -4294967296
  %83 = load i8, ptr %78
  %84 = icmp eq i8 %83, 46
  br i1 %84, label %85, label %117
85:
  %86 = getelementptr inbounds i8, ptr %78, i64 1
  %87 = load i8, ptr %86
  %88 = icmp eq i8 %87, 42
  br i1 %88, label %89, label %92
89:
  %90 = getelementptr inbounds i8, ptr %78, i64 2
  %91 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %111
92:
  %93 = sext i8 %87 to i32
  %94 = add i32 %93, -48
  %95 = icmp ult i32 %94, 10
  br i1 %95, label %96, label %111
96:
  %97 = phi i32 [ %107, %96 ], [ %94, %92 ]
  %98 = phi i64 [ %103, %96 ], [ 0, %92 ]
  %99 = phi ptr [ %104, %96 ], [ %86, %92 ]
  %100 = mul i64 %98, 10
  %101 = zext i32 %97 to i64
  %102 = add i64 %100, %101
  %103 = call i64 @llvm.umin.i64(i64 %102, i64 2147483647)
  %104 = getelementptr inbounds i8, ptr %99, i64 1
  %105 = load i8, ptr %104
  %106 = sext i8 %105 to i32
  %107 = add i32 %106, -48
  %108 = icmp ult i32 %107, 10
  br i1 %108, label %96, label %109
109:
  %110 = trunc i64 %103 to i32
  br label %111
111:
  %112 = phi ptr [ %90, %89 ], [ %104, %109 ], [ %86, %92 ]
  %113 = phi i32 [ %91, %89 ], [ %110, %109 ], [ 0, %92 ]
  %114 = zext i32 %113 to i64
  %115 = shl i64 %114, 32
  %116 = or i64 %115, %81
  br label %117
117:
  %118 = phi ptr [ %112, %111 ], [ %78, %77 ]
  %119 = phi i64 [ %116, %111 ], [ %82, %77 ]
  %120 = icmp slt i32 %79, 0
  %121 = zext i8 %50 to i64
  %122 = shl i64 %121, 24
  %123 = zext i8 %49 to i64
  %124 = shl i64 %123, 16
  %125 = or i64 %122, %124
  %126 = zext i8 %48 to i64
  %127 = shl i64 %126, 8
  %128 = or i64 %125, %127
  %129 = zext i8 %47 to i64
  %130 = select i1 %120, i64 1, i64 %129
  %131 = or i64 %130, %128
  store i64 %131, ptr %7
  store i64 %119, ptr %8
  br label %132
132:
  %133 = phi ptr [ %118, %117 ], [ %142, %140 ]
  %134 = phi i32 [ 4, %117 ], [ %141, %140 ]
  %135 = load i8, ptr %133
  %136 = sext i8 %135 to i32
  switch i32 %136, label %143 [
  i32 104, label %137
  i32 108, label %140
  i32 122, label %140
  i32 116, label %140
  i32 106, label %140
  i32 113, label %140
  i32 76, label %139
  ]
137:
  %138 = sdiv i32 %134, 2
  br label %140
139:
  br label %140
140:
  %141 = phi i32 [ 16, %139 ], [ %138, %137 ], [ 8, %132 ], [ 8, %132 ], [ 8, %132 ], [ 8, %132 ], [ 8, %132 ]
  %142 = getelementptr inbounds i8, ptr %133, i64 1
  br label %132
143:
  %144 = getelementptr inbounds i8, ptr %133, i64 1
  %145 = load i8, ptr %133
  store i8 %145, ptr %9
  %146 = sext i8 %145 to i32
  switch i32 %146, label %240 [
  i32 100, label %147
  i32 105, label %147
  i32 117, label %170
  i32 111, label %170
  i32 120, label %170
  i32 88, label %170
  i32 98, label %170
  i32 112, label %184
  i32 99, label %186
  i32 115, label %186
  i32 97, label %211
  i32 65, label %211
  i32 101, label %211
  i32 69, label %211
  i32 102, label %211
  i32 70, label %211
  i32 103, label %211
  i32 71, label %211
  i32 110, label %226
  i32 37, label %238
  i32 36, label %239
  ]
147:
  %148 = icmp sgt i32 %134, 7
  br i1 %148, label %149, label %151
149:
  %150 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %164
151:
  %152 = call i32 @__symjit_va_arg_32(ptr %2)
  %153 = icmp eq i32 %134, 4
  br i1 %153, label %161, label %154
154:
  %155 = icmp eq i32 %134, 2
  %156 = shl i32 %152, 16
  %157 = ashr exact i32 %156, 16
  %158 = shl i32 %152, 24
  %159 = ashr exact i32 %158, 24
  %160 = select i1 %155, i32 %157, i32 %159
  br label %161
161:
  %162 = phi i32 [ %160, %154 ], [ %152, %151 ]
  %163 = sext i32 %162 to i64
  br label %164
164:
  %165 = phi i64 [ %150, %149 ], [ %163, %161 ]
  %166 = icmp slt i64 %165, 0
  %167 = call i64 @llvm.abs.i64(i64 %165, i1 false)
  %168 = load i8, ptr %12
  %169 = select i1 %166, i8 45, i8 %168
  call void @format_integer(ptr %0, ptr %7, i64 %167, i8 signext %169)
  br label %241
170:
  %171 = icmp sgt i32 %134, 7
  br i1 %171, label %172, label %174
172:
  %173 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %182
174:
  %175 = call i32 @__symjit_va_arg_32(ptr %2)
  %176 = icmp eq i32 %134, 4
  %177 = icmp eq i32 %134, 2
  %178 = select i1 %177, i32 65535, i32 255
  %179 = select i1 %176, i32 -1, i32 %178
  %180 = and i32 %175, %179
  %181 = zext i32 %180 to i64
  br label %182
182:
  %183 = phi i64 [ %173, %172 ], [ %181, %174 ]
  call void @format_integer(ptr %0, ptr %7, i64 %183, i8 signext 0)
  br label %241
184:
  %185 = call ptr @__symjit_va_arg_pointer(ptr %2)
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
186:
  %187 = icmp eq i32 %134, 4
  br i1 %187, label %189, label %188
188:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
189:
  %190 = icmp eq i8 %145, 99
  br i1 %190, label %191, label %194
191:
  %192 = call i32 @__symjit_va_arg_32(ptr %2)
  %193 = trunc i32 %192 to i8
  store i8 %193, ptr %4
  call void @format_text(ptr %0, ptr %7, ptr %4, i64 1)
  br label %241
194:
  %195 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %196 = load i32, ptr %11
  %197 = sext i32 %196 to i64
  %198 = icmp eq i32 %196, 0
  br i1 %198, label %207, label %199
199:
  %200 = phi i64 [ %205, %204 ], [ 0, %194 ]
  %201 = getelementptr inbounds i8, ptr %195, i64 %200
  %202 = load i8, ptr %201
  %203 = icmp eq i8 %202, 0
  br i1 %203, label %207, label %204
204:
  %205 = add i64 %200, 1
  %206 = icmp eq i64 %205, %197
  br i1 %206, label %207, label %199
207:
  %208 = phi i64 [ 0, %194 ], [ %200, %199 ], [ %197, %204 ]
  %209 = add i64 %208, 1
  %210 = call i64 @llvm.umin.i64(i64 %209, i64 %197)
  call void @note_source(ptr %0, ptr %195, i64 %210)
  call void @format_text(ptr %0, ptr %7, ptr %195, i64 %208)
  br label %241
211:
  %212 = icmp eq i32 %134, 16
  br i1 %212, label %213, label %219
213:
  %214 = call zeroext i1 @__symjit_long_double_is_double()
  %215 = select i1 %214, i32 8, i32 %134
  br i1 %214, label %219, label %216
216:
  %217 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %217, label %219, label %218
218:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
219:
  %220 = phi i32 [ %215, %213 ], [ %134, %211 ], [ %134, %216 ]
  %221 = icmp eq i32 %220, 16
  br i1 %221, label %222, label %224
222:
  %223 = call x86_fp80 @__symjit_va_arg_x87(ptr %2)
  store x86_fp80 %223, ptr %5
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %5, i1 zeroext true)
  br label %241
224:
  %225 = call double @__symjit_va_arg_double(ptr %2)
  store double %225, ptr %6
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %6, i1 zeroext false)
  br label %241
226:
  %227 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %228 = load i64, ptr %10
  %229 = icmp sgt i32 %134, 7
  br i1 %229, label %230, label %231
230:
  store i64 %228, ptr %227
  br label %241
231:
  switch i32 %134, label %236 [
  i32 4, label %232
  i32 2, label %234
  ]
232:
  %233 = trunc i64 %228 to i32
  store i32 %233, ptr %227
  br label %241
234:
  %235 = trunc i64 %228 to i16
  store i16 %235, ptr %227
  br label %241
236:
  %237 = trunc i64 %228 to i8
  store i8 %237, ptr %227
  br label %241
238:
  call void @__symjit_emit(ptr %0, ptr @.str.3, i64 1)
  br label %241
239:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
240:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
241:
  br label %242
242:
  %243 = phi ptr [ %24, %21 ], [ %144, %241 ]
  br i1 %26, label %244, label %13
244:
  %245 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %246 = load i64, ptr %245
  %247 = icmp ult i64 %246, 2147483648
  br i1 %247, label %248, label %250
248:
  %249 = trunc i64 %246 to i32
  br label %252
250:
  %251 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 84, ptr %251
  br label %252
252:
  %253 = phi i32 [ %249, %248 ], [ -1, %250 ]
  ret i32 %253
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
