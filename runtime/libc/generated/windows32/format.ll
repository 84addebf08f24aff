; Generated from c/format.c by generate.sh. Do not edit.
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
%struct.sink = type { i32, ptr, i32, i32, i32 }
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
define void @__symjit_emit(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %32, label %5
5:
  %6 = load i32, ptr %0
  %7 = icmp sgt i32 %6, -1
  br i1 %7, label %8, label %15
8:
  %9 = call zeroext i1 @__symjit_has_files()
  br i1 %9, label %10, label %12
10:
  %11 = call i32 @__symjit_write_file(i32 %6, ptr %1, i32 %2)
  br label %28
12:
  %13 = zext i32 %6 to i64
  %14 = zext i32 %2 to i64
  call void @__symjit_write(i64 %13, ptr %1, i64 %14)
  br label %28
15:
  %16 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 3
  %17 = load i32, ptr %16
  %18 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 2
  %19 = load i32, ptr %18
  %20 = icmp ugt i32 %19, %17
  br i1 %20, label %21, label %28
21:
  %22 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 1
  %23 = load ptr, ptr %22
  %24 = getelementptr inbounds i8, ptr %23, i32 %17
  %25 = sub i32 %19, %17
  %26 = call i32 @llvm.umin.i32(i32 %2, i32 %25)
  %27 = zext i32 %26 to i64
  call void @__symjit_copy(ptr %24, ptr %1, i64 %27, i64 0)
  br label %28
28:
  %29 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 3
  %30 = load i32, ptr %29
  %31 = add i32 %30, %2
  store i32 %31, ptr %29
  br label %32
32:
  ret void
}
declare void @__symjit_copy(ptr, ptr, i64, i64)
define void @__symjit_repeat(ptr %0, i8 signext %1, i32 %2) {
  %4 = alloca i8
  store i8 %1, ptr %4
  %5 = icmp sgt i32 %2, 0
  br i1 %5, label %6, label %10
6:
  %7 = phi i32 [ %8, %6 ], [ %2, %3 ]
  call void @__symjit_emit(ptr %0, ptr %4, i32 1)
  %8 = add i32 %7, -1
  %9 = icmp sgt i32 %7, 1
  br i1 %9, label %6, label %10
10:
  ret void
}
define i32 @__symjit_open_field(ptr %0, ptr %1, ptr %2, i32 %3) {
  br label %5
5:
  %6 = phi i32 [ 0, %4 ], [ %10, %5 ]
  %7 = getelementptr inbounds i8, ptr %2, i32 %6
  %8 = load i8, ptr %7
  %9 = icmp eq i8 %8, 0
  %10 = add i32 %6, 1
  br i1 %9, label %11, label %5
11:
  %12 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 5
  %13 = load i32, ptr %12
  %14 = add i32 %6, %3
  %15 = sub i32 %13, %14
  %16 = load i8, ptr %1
  %17 = icmp eq i8 %16, 0
  br i1 %17, label %18, label %23
18:
  %19 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 1
  %20 = load i8, ptr %19
  %21 = icmp eq i8 %20, 0
  br i1 %21, label %22, label %23
22:
  call void @__symjit_repeat(ptr %0, i8 signext 32, i32 %15)
  br label %23
23:
  call void @__symjit_emit(ptr %0, ptr %2, i32 %6)
  %24 = load i8, ptr %1
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %26, label %31
26:
  %27 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 1
  %28 = load i8, ptr %27
  %29 = icmp eq i8 %28, 0
  br i1 %29, label %31, label %30
30:
  call void @__symjit_repeat(ptr %0, i8 signext 48, i32 %15)
  br label %31
31:
  %32 = phi i32 [ %15, %23 ], [ 0, %30 ], [ 0, %26 ]
  ret i32 %32
}
define i32 @__symjit_format(ptr %0, ptr %1, ptr %2) {
  %4 = alloca i16
  %5 = alloca i8
  %6 = alloca x86_fp80
  %7 = alloca double
  %8 = alloca %struct.field
  %9 = getelementptr inbounds %struct.field, ptr %8, i32 0, i32 3
  %10 = getelementptr inbounds %struct.field, ptr %8, i32 0, i32 2
  %11 = getelementptr inbounds %struct.field, ptr %8, i32 0, i32 1
  %12 = getelementptr inbounds %struct.field, ptr %8, i32 0, i32 5
  %13 = getelementptr inbounds %struct.field, ptr %8, i32 0, i32 6
  %14 = getelementptr inbounds %struct.field, ptr %8, i32 0, i32 4
  %15 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 3
  %16 = getelementptr inbounds %struct.field, ptr %8, i32 0, i32 6
  %17 = getelementptr inbounds %struct.field, ptr %8, i32 0, i32 6
  br label %18
18:
  %19 = phi ptr [ %1, %3 ], [ %237, %236 ]
  br label %20
20:
  %21 = phi i32 [ 0, %18 ], [ %25, %24 ]
  %22 = getelementptr inbounds i8, ptr %19, i32 %21
  %23 = load i8, ptr %22
  switch i8 %23, label %24 [
  i8 0, label %26
  i8 37, label %26
  ]
24:
  %25 = add i32 %21, 1
  br label %20
26:
  %27 = getelementptr inbounds i8, ptr %19, i32 %21
  %28 = add i32 %21, 1
  call void @note_source(ptr %0, ptr %19, i32 %28)
  call void @__symjit_emit(ptr %0, ptr %19, i32 %21)
  %29 = getelementptr inbounds i8, ptr %27, i32 1
  %30 = load i8, ptr %27
  %31 = icmp eq i8 %30, 0
  br i1 %31, label %236, label %32
32:
  call void @llvm.memcpy.p0.p0.i32(ptr %8, ptr @__const.parse_field.field, i32 16, i1 false)
  %33 = load i8, ptr %9
  br label %34
34:
  %35 = phi ptr [ %29, %32 ], [ %46, %44 ]
  %36 = phi i8 [ %33, %32 ], [ %45, %44 ]
  %37 = load i8, ptr %35
  switch i8 %37, label %50 [
  i8 45, label %38
  i8 48, label %39
  i8 35, label %40
  i8 43, label %41
  i8 32, label %41
  i8 39, label %44
  i8 42, label %47
  ]
38:
  store i8 1, ptr %8
  br label %44
39:
  store i8 1, ptr %11
  br label %44
40:
  store i8 1, ptr %10
  br label %44
41:
  %42 = icmp eq i8 %36, 43
  %43 = select i1 %42, i8 43, i8 %37
  store i8 %43, ptr %9
  br label %44
44:
  %45 = phi i8 [ %36, %34 ], [ %36, %39 ], [ %43, %41 ], [ %36, %40 ], [ %36, %38 ]
  %46 = getelementptr inbounds i8, ptr %35, i32 1
  br label %34
47:
  %48 = getelementptr inbounds i8, ptr %35, i32 1
  %49 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %66
50:
  %51 = sext i8 %37 to i32
  %52 = add i32 %51, -48
  %53 = icmp ult i32 %52, 10
  br i1 %53, label %54, label %66
54:
  %55 = phi i32 [ %64, %54 ], [ %52, %50 ]
  %56 = phi i32 [ %60, %54 ], [ 0, %50 ]
  %57 = phi ptr [ %61, %54 ], [ %35, %50 ]
  %58 = mul i32 %56, 10
  %59 = add i32 %58, %55
  %60 = call i32 @llvm.umin.i32(i32 %59, i32 2147483647)
  %61 = getelementptr inbounds i8, ptr %57, i32 1
  %62 = load i8, ptr %61
  %63 = sext i8 %62 to i32
  %64 = add i32 %63, -48
  %65 = icmp ult i32 %64, 10
  br i1 %65, label %54, label %66
66:
  %67 = phi ptr [ %35, %50 ], [ %48, %47 ], [ %61, %54 ]
  %68 = phi i32 [ 0, %50 ], [ %49, %47 ], [ %60, %54 ]
  store i32 %68, ptr %12
  %69 = icmp slt i32 %68, 0
  br i1 %69, label %70, label %72
70:
  store i8 1, ptr %8
  %71 = sub i32 0, %68
  store i32 %71, ptr %12
  br label %72
72:
  %73 = load i8, ptr %67
  %74 = icmp eq i8 %73, 46
  br i1 %74, label %75, label %101
75:
  %76 = getelementptr inbounds i8, ptr %67, i32 1
  %77 = load i8, ptr %76
  %78 = icmp eq i8 %77, 42
  br i1 %78, label %79, label %82
79:
  %80 = getelementptr inbounds i8, ptr %67, i32 2
  %81 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %98
82:
  %83 = sext i8 %77 to i32
  %84 = add i32 %83, -48
  %85 = icmp ult i32 %84, 10
  br i1 %85, label %86, label %98
86:
  %87 = phi i32 [ %96, %86 ], [ %84, %82 ]
  %88 = phi i32 [ %92, %86 ], [ 0, %82 ]
  %89 = phi ptr [ %93, %86 ], [ %76, %82 ]
  %90 = mul i32 %88, 10
  %91 = add i32 %90, %87
  %92 = call i32 @llvm.umin.i32(i32 %91, i32 2147483647)
  %93 = getelementptr inbounds i8, ptr %89, i32 1
  %94 = load i8, ptr %93
  %95 = sext i8 %94 to i32
  %96 = add i32 %95, -48
  %97 = icmp ult i32 %96, 10
  br i1 %97, label %86, label %98
98:
  %99 = phi ptr [ %80, %79 ], [ %76, %82 ], [ %93, %86 ]
  %100 = phi i32 [ %81, %79 ], [ 0, %82 ], [ %92, %86 ]
  store i32 %100, ptr %13
  br label %101
101:
  %102 = phi ptr [ %67, %72 ], [ %99, %98 ]
  br label %103
103:
  %104 = phi ptr [ %117, %115 ], [ %102, %101 ]
  %105 = phi i32 [ %116, %115 ], [ 4, %101 ]
  %106 = load i8, ptr %104
  %107 = sext i8 %106 to i32
  switch i32 %107, label %118 [
  i32 104, label %108
  i32 108, label %110
  i32 122, label %115
  i32 116, label %115
  i32 106, label %113
  i32 113, label %113
  i32 76, label %114
  ]
108:
  %109 = sdiv i32 %105, 2
  br label %115
110:
  %111 = icmp eq i32 %105, 32
  %112 = select i1 %111, i32 8, i32 32
  br label %115
113:
  br label %115
114:
  br label %115
115:
  %116 = phi i32 [ 16, %114 ], [ 8, %113 ], [ %112, %110 ], [ %109, %108 ], [ 4, %103 ], [ 4, %103 ]
  %117 = getelementptr inbounds i8, ptr %104, i32 1
  br label %103
118:
  %119 = getelementptr inbounds i8, ptr %104, i32 1
  %120 = load i8, ptr %104
  store i8 %120, ptr %14
  %121 = sext i8 %120 to i32
  switch i32 %121, label %234 [
  i32 100, label %122
  i32 105, label %122
  i32 117, label %147
  i32 111, label %147
  i32 120, label %147
  i32 88, label %147
  i32 98, label %147
  i32 112, label %163
  i32 99, label %165
  i32 115, label %165
  i32 97, label %207
  i32 65, label %207
  i32 101, label %207
  i32 69, label %207
  i32 102, label %207
  i32 70, label %207
  i32 103, label %207
  i32 71, label %207
  i32 110, label %218
  i32 37, label %232
  i32 36, label %233
  ]
122:
  %123 = icmp eq i32 %105, 32
  %124 = select i1 %123, i32 4, i32 %105
  %125 = icmp sgt i32 %124, 7
  br i1 %125, label %126, label %128
126:
  %127 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %141
128:
  %129 = call i32 @__symjit_va_arg_32(ptr %2)
  %130 = icmp eq i32 %124, 4
  br i1 %130, label %138, label %131
131:
  %132 = icmp eq i32 %124, 2
  %133 = shl i32 %129, 16
  %134 = ashr exact i32 %133, 16
  %135 = shl i32 %129, 24
  %136 = ashr exact i32 %135, 24
  %137 = select i1 %132, i32 %134, i32 %136
  br label %138
138:
  %139 = phi i32 [ %137, %131 ], [ %129, %128 ]
  %140 = sext i32 %139 to i64
  br label %141
141:
  %142 = phi i64 [ %127, %126 ], [ %140, %138 ]
  %143 = icmp slt i64 %142, 0
  %144 = call i64 @llvm.abs.i64(i64 %142, i1 false)
  %145 = load i8, ptr %9
  %146 = select i1 %143, i8 45, i8 %145
  call void @format_integer(ptr %0, ptr %8, i64 %144, i8 signext %146)
  br label %235
147:
  %148 = icmp eq i32 %105, 32
  %149 = select i1 %148, i32 4, i32 %105
  %150 = icmp sgt i32 %149, 7
  br i1 %150, label %151, label %153
151:
  %152 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %161
153:
  %154 = call i32 @__symjit_va_arg_32(ptr %2)
  %155 = icmp eq i32 %149, 4
  %156 = icmp eq i32 %149, 2
  %157 = select i1 %156, i32 65535, i32 255
  %158 = select i1 %155, i32 -1, i32 %157
  %159 = and i32 %154, %158
  %160 = zext i32 %159 to i64
  br label %161
161:
  %162 = phi i64 [ %152, %151 ], [ %160, %153 ]
  call void @format_integer(ptr %0, ptr %8, i64 %162, i8 signext 0)
  br label %235
163:
  %164 = call ptr @__symjit_va_arg_pointer(ptr %2)
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
165:
  switch i32 %105, label %185 [
  i32 32, label %166
  i32 4, label %186
  ]
166:
  %167 = icmp eq i8 %120, 99
  br i1 %167, label %168, label %171
168:
  %169 = call i32 @__symjit_va_arg_32(ptr %2)
  %170 = trunc i32 %169 to i16
  store i16 %170, ptr %4
  call void @format_wide(ptr %0, ptr %8, ptr %4, i32 1)
  br label %235
171:
  %172 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %173 = load i32, ptr %17
  %174 = icmp eq i32 %173, 0
  br i1 %174, label %183, label %175
175:
  %176 = phi i32 [ %181, %180 ], [ 0, %171 ]
  %177 = getelementptr inbounds i16, ptr %172, i32 %176
  %178 = load i16, ptr %177
  %179 = icmp eq i16 %178, 0
  br i1 %179, label %183, label %180
180:
  %181 = add i32 %176, 1
  %182 = icmp eq i32 %181, %173
  br i1 %182, label %183, label %175
183:
  %184 = phi i32 [ 0, %171 ], [ %176, %175 ], [ %173, %180 ]
  call void @format_wide(ptr %0, ptr %8, ptr %172, i32 %184)
  br label %235
185:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
186:
  %187 = icmp eq i8 %120, 99
  br i1 %187, label %188, label %191
188:
  %189 = call i32 @__symjit_va_arg_32(ptr %2)
  %190 = trunc i32 %189 to i8
  store i8 %190, ptr %5
  call void @format_text(ptr %0, ptr %8, ptr %5, i32 1)
  br label %235
191:
  %192 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %193 = load i32, ptr %16
  %194 = icmp eq i32 %193, 0
  br i1 %194, label %203, label %195
195:
  %196 = phi i32 [ %201, %200 ], [ 0, %191 ]
  %197 = getelementptr inbounds i8, ptr %192, i32 %196
  %198 = load i8, ptr %197
  %199 = icmp eq i8 %198, 0
  br i1 %199, label %203, label %200
200:
  %201 = add i32 %196, 1
  %202 = icmp eq i32 %201, %193
  br i1 %202, label %203, label %195
203:
  %204 = phi i32 [ 0, %191 ], [ %196, %195 ], [ %193, %200 ]
  %205 = add i32 %204, 1
  %206 = call i32 @llvm.umin.i32(i32 %205, i32 %193)
  call void @note_source(ptr %0, ptr %192, i32 %206)
  call void @format_text(ptr %0, ptr %8, ptr %192, i32 %204)
  br label %235
207:
  %208 = icmp eq i32 %105, 16
  br i1 %208, label %209, label %216
209:
  %210 = call zeroext i1 @__symjit_long_double_is_double()
  br i1 %210, label %216, label %211
211:
  %212 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %212, label %214, label %213
213:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
214:
  %215 = call x86_fp80 @__symjit_va_arg_x87(ptr %2)
  store x86_fp80 %215, ptr %6
  call void @__symjit_format_float(ptr %0, ptr %8, ptr %6, i1 zeroext true)
  br label %235
216:
  %217 = call double @__symjit_va_arg_double(ptr %2)
  store double %217, ptr %7
  call void @__symjit_format_float(ptr %0, ptr %8, ptr %7, i1 zeroext false)
  br label %235
218:
  %219 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %220 = load i32, ptr %15
  %221 = icmp eq i32 %105, 32
  %222 = select i1 %221, i32 4, i32 %105
  %223 = icmp sgt i32 %222, 7
  br i1 %223, label %224, label %226
224:
  %225 = zext i32 %220 to i64
  store i64 %225, ptr %219
  br label %235
226:
  switch i32 %222, label %230 [
  i32 4, label %227
  i32 2, label %228
  ]
227:
  store i32 %220, ptr %219
  br label %235
228:
  %229 = trunc i32 %220 to i16
  store i16 %229, ptr %219
  br label %235
230:
  %231 = trunc i32 %220 to i8
  store i8 %231, ptr %219
  br label %235
232:
  call void @__symjit_emit(ptr %0, ptr @.str.3, i32 1)
  br label %235
233:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
234:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
235:
  br label %236
236:
  %237 = phi ptr [ %29, %26 ], [ %119, %235 ]
  br i1 %31, label %238, label %18
238:
  %239 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 3
  %240 = load i32, ptr %239
  %241 = icmp sgt i32 %240, -1
  br i1 %241, label %244, label %242
242:
  %243 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 132, ptr %243
  br label %244
244:
  %245 = phi i32 [ -1, %242 ], [ %240, %238 ]
  ret i32 %245
}
define internal void @note_source(ptr %0, ptr %1, i32 %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 1
  %5 = load ptr, ptr %4
  %6 = icmp ne ptr %5, null
  %7 = icmp ne i32 %2, 0
  %8 = and i1 %7, %6
  br i1 %8, label %9, label %30
9:
  %10 = call i64 @__symjit_distance(ptr %1, ptr %5)
  %11 = zext i32 %2 to i64
  %12 = icmp ult i64 %10, %11
  br i1 %12, label %20, label %13
13:
  %14 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 4
  %15 = load i32, ptr %14
  %16 = load ptr, ptr %4
  %17 = call i64 @__symjit_distance(ptr %16, ptr %1)
  %18 = trunc i64 %17 to i32
  %19 = call i32 @llvm.umin.i32(i32 %15, i32 %18)
  br label %20
20:
  %21 = phi i32 [ %19, %13 ], [ 0, %9 ]
  %22 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 4
  store i32 %21, ptr %22
  %23 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 3
  %24 = load i32, ptr %23
  %25 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 2
  %26 = load i32, ptr %25
  %27 = call i32 @llvm.umin.i32(i32 %24, i32 %26)
  %28 = icmp ugt i32 %27, %21
  br i1 %28, label %29, label %30
29:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
30:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare zeroext i1 @__symjit_has_files()
declare i32 @__symjit_write_file(i32, ptr, i32)
declare void @__symjit_write(i64, ptr, i64)
declare i64 @__symjit_distance(ptr, ptr)
declare void @__symjit_fail(i64, ptr)
declare void @llvm.memcpy.p0.p0.i32(ptr, ptr, i32, i1)
declare i32 @__symjit_va_arg_32(ptr)
define internal void @format_integer(ptr %0, ptr %1, i64 %2, i8 signext %3) unnamed_addr {
  %5 = alloca [64 x i8]
  %6 = alloca [3 x i8]
  %7 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 4
  %8 = load i8, ptr %7
  store i8 %3, ptr %6
  %9 = getelementptr inbounds i8, ptr %6, i32 1
  store i8 0, ptr %9
  %10 = getelementptr inbounds i8, ptr %6, i32 2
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
  br label %38
30:
  %31 = phi i32 [ 0, %19 ], [ %59, %49 ]
  %32 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 6
  %33 = load i32, ptr %32
  %34 = icmp slt i32 %33, 0
  %35 = select i1 %34, i32 1, i32 %33
  %36 = sub i32 %35, %31
  %37 = icmp slt i32 %36, 1
  br i1 %37, label %61, label %68
38:
  %39 = phi i32 [ 0, %22 ], [ %59, %49 ]
  %40 = phi i64 [ %2, %22 ], [ %50, %49 ]
  br i1 %23, label %44, label %41
41:
  %42 = and i64 %40, %26
  %43 = lshr i64 %40, %27
  br label %49
44:
  %45 = freeze i64 %40
  %46 = udiv i64 %45, 10
  %47 = mul i64 %46, 10
  %48 = sub i64 %45, %47
  br label %49
49:
  %50 = phi i64 [ %43, %41 ], [ %46, %44 ]
  %51 = phi i64 [ %42, %41 ], [ %48, %44 ]
  %52 = add i64 %51, 48
  %53 = icmp ugt i64 %51, 9
  %54 = select i1 %53, i64 %29, i64 0
  %55 = add i64 %52, %54
  %56 = trunc i64 %55 to i8
  %57 = sub i32 63, %39
  %58 = getelementptr inbounds [64 x i8], ptr %5, i32 0, i32 %57
  store i8 %56, ptr %58
  %59 = add i32 %39, 1
  %60 = icmp eq i64 %50, 0
  br i1 %60, label %30, label %38
61:
  %62 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 2
  %63 = load i8, ptr %62
  %64 = icmp ne i8 %63, 0
  %65 = icmp eq i8 %8, 111
  %66 = select i1 %64, i1 %65, i1 false
  %67 = zext i1 %66 to i32
  br label %68
68:
  %69 = phi i32 [ %67, %61 ], [ %36, %30 ]
  %70 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 2
  %71 = load i8, ptr %70
  %72 = icmp ne i8 %71, 0
  %73 = icmp ne i32 %31, 0
  %74 = select i1 %72, i1 %73, i1 false
  %75 = icmp ne i32 %20, 0
  %76 = select i1 %74, i1 %75, i1 false
  %77 = icmp ne i8 %8, 111
  %78 = select i1 %76, i1 %77, i1 false
  br i1 %78, label %79, label %81
79:
  store i8 48, ptr %6
  %80 = getelementptr inbounds [3 x i8], ptr %6, i32 0, i32 1
  store i8 %8, ptr %80
  br label %81
81:
  %82 = icmp sgt i32 %33, -1
  br i1 %82, label %83, label %85
83:
  %84 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 1
  store i8 0, ptr %84
  br label %85
85:
  %86 = add i32 %69, %31
  %87 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr %6, i32 %86)
  call void @__symjit_repeat(ptr %0, i8 signext 48, i32 %69)
  %88 = getelementptr inbounds i8, ptr %5, i32 64
  %89 = sub i32 0, %31
  %90 = getelementptr inbounds i8, ptr %88, i32 %89
  call void @__symjit_emit(ptr %0, ptr %90, i32 %31)
  call void @__symjit_repeat(ptr %0, i8 signext 32, i32 %87)
  ret void
}
declare ptr @__symjit_va_arg_pointer(ptr)
define internal void @format_wide(ptr %0, ptr %1, ptr %2, i32 %3) unnamed_addr {
  %5 = alloca i8
  %6 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 1
  store i8 0, ptr %6
  %7 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.5, i32 %3)
  %8 = icmp eq i32 %3, 0
  br i1 %8, label %9, label %10
9:
  call void @__symjit_repeat(ptr %0, i8 signext 32, i32 %7)
  ret void
10:
  %11 = phi i32 [ %18, %16 ], [ 0, %4 ]
  %12 = getelementptr inbounds i16, ptr %2, i32 %11
  %13 = load i16, ptr %12
  %14 = icmp ugt i16 %13, 127
  br i1 %14, label %15, label %16
15:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
16:
  %17 = trunc i16 %13 to i8
  store i8 %17, ptr %5
  call void @__symjit_emit(ptr %0, ptr %5, i32 1)
  %18 = add i32 %11, 1
  %19 = icmp eq i32 %18, %3
  br i1 %19, label %9, label %10
}
define internal void @format_text(ptr %0, ptr %1, ptr %2, i32 %3) unnamed_addr {
  %5 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 1
  store i8 0, ptr %5
  %6 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.5, i32 %3)
  call void @__symjit_emit(ptr %0, ptr %2, i32 %3)
  call void @__symjit_repeat(ptr %0, i8 signext 32, i32 %6)
  ret void
}
declare void @__symjit_format_float(ptr, ptr, ptr, i1 zeroext)
declare x86_fp80 @__symjit_va_arg_x87(ptr)
declare double @__symjit_va_arg_double(ptr)
declare i64 @__symjit_va_arg_64(ptr)
declare zeroext i1 @__symjit_long_double_is_double()
declare zeroext i1 @__symjit_long_double_is_x87()
declare i32 @llvm.umin.i32(i32, i32)
declare i64 @llvm.abs.i64(i64, i1)
