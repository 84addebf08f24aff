; Generated from c/format.c by generate.sh. Do not edit.
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
%struct.sink = type { i32, ptr, i32, i32, i32 }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@__const.parse_field.field = private unnamed_addr constant %struct.field { i8 0, i8 0, i8 0, i8 0, i8 0, i32 0, i32 -1 }
@.str.1 = private unnamed_addr constant [6 x i8] c"(nil)\00"
@.str.2 = private unnamed_addr constant [35 x i8] c"wide characters in a printf format\00"
@.str.3 = private unnamed_addr constant [2 x i8] c"%\00"
@.str.4 = private unnamed_addr constant [38 x i8] c"numbered arguments in a printf format\00"
@.str.5 = private unnamed_addr constant [41 x i8] c"an unknown conversion in a printf format\00"
@.str.6 = private unnamed_addr constant [1 x i8] zeroinitializer
@.str.7 = private unnamed_addr constant [40 x i8] c"this target's `long double` in a format\00"
define void @__symjit_emit(ptr %0, ptr %1, i32 %2) {
  %4 = icmp eq i32 %2, 0
  br i1 %4, label %28, label %5
5:
  %6 = load i32, ptr %0
  %7 = icmp eq i32 %6, 0
  br i1 %7, label %11, label %8
8:
  %9 = sext i32 %6 to i64
  %10 = zext i32 %2 to i64
  call void @__symjit_write(i64 %9, ptr %1, i64 %10)
  br label %24
11:
  %12 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 3
  %13 = load i32, ptr %12
  %14 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 2
  %15 = load i32, ptr %14
  %16 = icmp ugt i32 %15, %13
  br i1 %16, label %17, label %24
17:
  %18 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 1
  %19 = load ptr, ptr %18
  %20 = getelementptr inbounds i8, ptr %19, i32 %13
  %21 = sub i32 %15, %13
  %22 = call i32 @llvm.umin.i32(i32 %2, i32 %21)
  %23 = zext i32 %22 to i64
  call void @__symjit_copy(ptr %20, ptr %1, i64 %23, i64 0)
  br label %24
24:
  %25 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 3
  %26 = load i32, ptr %25
  %27 = add i32 %26, %2
  store i32 %27, ptr %25
  br label %28
28:
  ret void
}
declare void @__symjit_write(i64, ptr, i64)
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
  %4 = alloca i8
  %5 = alloca x86_fp80
  %6 = alloca double
  %7 = alloca %struct.field
  %8 = getelementptr inbounds %struct.field, ptr %7, i32 0, i32 3
  %9 = getelementptr inbounds %struct.field, ptr %7, i32 0, i32 2
  %10 = getelementptr inbounds %struct.field, ptr %7, i32 0, i32 1
  %11 = getelementptr inbounds %struct.field, ptr %7, i32 0, i32 5
  %12 = getelementptr inbounds %struct.field, ptr %7, i32 0, i32 6
  %13 = getelementptr inbounds %struct.field, ptr %7, i32 0, i32 4
  %14 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 3
  %15 = getelementptr inbounds %struct.field, ptr %7, i32 0, i32 6
  br label %16
16:
  %17 = phi ptr [ %1, %3 ], [ %222, %221 ]
  br label %18
18:
  %19 = phi i32 [ 0, %16 ], [ %23, %22 ]
  %20 = getelementptr inbounds i8, ptr %17, i32 %19
  %21 = load i8, ptr %20
  switch i8 %21, label %22 [
  i8 0, label %24
  i8 37, label %24
  ]
22:
  %23 = add i32 %19, 1
  br label %18
24:
  %25 = getelementptr inbounds i8, ptr %17, i32 %19
  %26 = add i32 %19, 1
  call void @note_source(ptr %0, ptr %17, i32 %26)
  call void @__symjit_emit(ptr %0, ptr %17, i32 %19)
  %27 = getelementptr inbounds i8, ptr %25, i32 1
  %28 = load i8, ptr %25
  %29 = icmp eq i8 %28, 0
  br i1 %29, label %221, label %30
30:
  call void @llvm.memcpy.p0.p0.i32(ptr %7, ptr @__const.parse_field.field, i32 16, i1 false)
  %31 = load i8, ptr %8
  br label %32
32:
  %33 = phi ptr [ %27, %30 ], [ %44, %42 ]
  %34 = phi i8 [ %31, %30 ], [ %43, %42 ]
  %35 = load i8, ptr %33
  switch i8 %35, label %48 [
  i8 45, label %36
  i8 48, label %37
  i8 35, label %38
  i8 43, label %39
  i8 32, label %39
  i8 39, label %42
  i8 42, label %45
  ]
36:
  store i8 1, ptr %7
  br label %42
37:
  store i8 1, ptr %10
  br label %42
38:
  store i8 1, ptr %9
  br label %42
39:
  %40 = icmp eq i8 %34, 43
  %41 = select i1 %40, i8 43, i8 %35
  store i8 %41, ptr %8
  br label %42
42:
  %43 = phi i8 [ %34, %32 ], [ %34, %37 ], [ %41, %39 ], [ %34, %38 ], [ %34, %36 ]
  %44 = getelementptr inbounds i8, ptr %33, i32 1
  br label %32
45:
  %46 = getelementptr inbounds i8, ptr %33, i32 1
  %47 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %64
48:
  %49 = sext i8 %35 to i32
  %50 = add i32 %49, -48
  %51 = icmp ult i32 %50, 10
  br i1 %51, label %52, label %64
52:
  %53 = phi i32 [ %62, %52 ], [ %50, %48 ]
  %54 = phi i32 [ %58, %52 ], [ 0, %48 ]
  %55 = phi ptr [ %59, %52 ], [ %33, %48 ]
  %56 = mul i32 %54, 10
  %57 = add i32 %56, %53
  %58 = call i32 @llvm.umin.i32(i32 %57, i32 2147483647)
  %59 = getelementptr inbounds i8, ptr %55, i32 1
  %60 = load i8, ptr %59
  %61 = sext i8 %60 to i32
  %62 = add i32 %61, -48
  %63 = icmp ult i32 %62, 10
  br i1 %63, label %52, label %64
64:
  %65 = phi ptr [ %33, %48 ], [ %46, %45 ], [ %59, %52 ]
  %66 = phi i32 [ 0, %48 ], [ %47, %45 ], [ %58, %52 ]
  store i32 %66, ptr %11
  %67 = icmp slt i32 %66, 0
  br i1 %67, label %68, label %70
68:
  store i8 1, ptr %7
  %69 = sub i32 0, %66
  store i32 %69, ptr %11
  br label %70
70:
  %71 = load i8, ptr %65
  %72 = icmp eq i8 %71, 46
  br i1 %72, label %73, label %99
73:
  %74 = getelementptr inbounds i8, ptr %65, i32 1
  %75 = load i8, ptr %74
  %76 = icmp eq i8 %75, 42
  br i1 %76, label %77, label %80
77:
  %78 = getelementptr inbounds i8, ptr %65, i32 2
  %79 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %96
80:
  %81 = sext i8 %75 to i32
  %82 = add i32 %81, -48
  %83 = icmp ult i32 %82, 10
  br i1 %83, label %84, label %96
84:
  %85 = phi i32 [ %94, %84 ], [ %82, %80 ]
  %86 = phi i32 [ %90, %84 ], [ 0, %80 ]
  %87 = phi ptr [ %91, %84 ], [ %74, %80 ]
  %88 = mul i32 %86, 10
  %89 = add i32 %88, %85
  %90 = call i32 @llvm.umin.i32(i32 %89, i32 2147483647)
  %91 = getelementptr inbounds i8, ptr %87, i32 1
  %92 = load i8, ptr %91
  %93 = sext i8 %92 to i32
  %94 = add i32 %93, -48
  %95 = icmp ult i32 %94, 10
  br i1 %95, label %84, label %96
96:
  %97 = phi ptr [ %78, %77 ], [ %74, %80 ], [ %91, %84 ]
  %98 = phi i32 [ %79, %77 ], [ 0, %80 ], [ %90, %84 ]
  store i32 %98, ptr %12
  br label %99
99:
  %100 = phi ptr [ %65, %70 ], [ %97, %96 ]
  br label %101
101:
  %102 = phi ptr [ %115, %113 ], [ %100, %99 ]
  %103 = phi i32 [ %114, %113 ], [ 4, %99 ]
  %104 = load i8, ptr %102
  %105 = sext i8 %104 to i32
  switch i32 %105, label %116 [
  i32 104, label %106
  i32 108, label %108
  i32 122, label %113
  i32 116, label %113
  i32 106, label %111
  i32 113, label %111
  i32 76, label %112
  ]
106:
  %107 = sdiv i32 %103, 2
  br label %113
108:
  %109 = icmp eq i32 %103, 32
  %110 = select i1 %109, i32 8, i32 32
  br label %113
111:
  br label %113
112:
  br label %113
113:
  %114 = phi i32 [ 16, %112 ], [ 8, %111 ], [ %110, %108 ], [ %107, %106 ], [ 4, %101 ], [ 4, %101 ]
  %115 = getelementptr inbounds i8, ptr %102, i32 1
  br label %101
116:
  %117 = getelementptr inbounds i8, ptr %102, i32 1
  %118 = load i8, ptr %102
  store i8 %118, ptr %13
  %119 = sext i8 %118 to i32
  switch i32 %119, label %219 [
  i32 100, label %120
  i32 105, label %120
  i32 117, label %145
  i32 111, label %145
  i32 120, label %145
  i32 88, label %145
  i32 98, label %145
  i32 112, label %161
  i32 99, label %168
  i32 115, label %168
  i32 97, label %192
  i32 65, label %192
  i32 101, label %192
  i32 69, label %192
  i32 102, label %192
  i32 70, label %192
  i32 103, label %192
  i32 71, label %192
  i32 110, label %203
  i32 37, label %217
  i32 36, label %218
  ]
120:
  %121 = icmp eq i32 %103, 32
  %122 = select i1 %121, i32 4, i32 %103
  %123 = icmp sgt i32 %122, 7
  br i1 %123, label %124, label %126
124:
  %125 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %139
126:
  %127 = call i32 @__symjit_va_arg_32(ptr %2)
  %128 = icmp eq i32 %122, 4
  br i1 %128, label %136, label %129
129:
  %130 = icmp eq i32 %122, 2
  %131 = shl i32 %127, 16
  %132 = ashr exact i32 %131, 16
  %133 = shl i32 %127, 24
  %134 = ashr exact i32 %133, 24
  %135 = select i1 %130, i32 %132, i32 %134
  br label %136
136:
  %137 = phi i32 [ %135, %129 ], [ %127, %126 ]
  %138 = sext i32 %137 to i64
  br label %139
139:
  %140 = phi i64 [ %125, %124 ], [ %138, %136 ]
  %141 = icmp slt i64 %140, 0
  %142 = call i64 @llvm.abs.i64(i64 %140, i1 false)
  %143 = load i8, ptr %8
  %144 = select i1 %141, i8 45, i8 %143
  call void @format_integer(ptr %0, ptr %7, i64 %142, i8 signext %144)
  br label %220
145:
  %146 = icmp eq i32 %103, 32
  %147 = select i1 %146, i32 4, i32 %103
  %148 = icmp sgt i32 %147, 7
  br i1 %148, label %149, label %151
149:
  %150 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %159
151:
  %152 = call i32 @__symjit_va_arg_32(ptr %2)
  %153 = icmp eq i32 %147, 4
  %154 = icmp eq i32 %147, 2
  %155 = select i1 %154, i32 65535, i32 255
  %156 = select i1 %153, i32 -1, i32 %155
  %157 = and i32 %152, %156
  %158 = zext i32 %157 to i64
  br label %159
159:
  %160 = phi i64 [ %150, %149 ], [ %158, %151 ]
  call void @format_integer(ptr %0, ptr %7, i64 %160, i8 signext 0)
  br label %220
161:
  %162 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %163 = icmp eq ptr %162, null
  br i1 %163, label %164, label %165
164:
  call void @format_text(ptr %0, ptr %7, ptr @.str.1, i32 5)
  br label %220
165:
  store i8 120, ptr %13
  store i8 1, ptr %9
  %166 = ptrtoint ptr %162 to i32
  %167 = zext i32 %166 to i64
  call void @format_integer(ptr %0, ptr %7, i64 %167, i8 signext 0)
  br label %220
168:
  %169 = icmp eq i32 %103, 4
  br i1 %169, label %171, label %170
170:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
171:
  %172 = icmp eq i8 %118, 99
  br i1 %172, label %173, label %176
173:
  %174 = call i32 @__symjit_va_arg_32(ptr %2)
  %175 = trunc i32 %174 to i8
  store i8 %175, ptr %4
  call void @format_text(ptr %0, ptr %7, ptr %4, i32 1)
  br label %220
176:
  %177 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %178 = load i32, ptr %15
  %179 = icmp eq i32 %178, 0
  br i1 %179, label %188, label %180
180:
  %181 = phi i32 [ %186, %185 ], [ 0, %176 ]
  %182 = getelementptr inbounds i8, ptr %177, i32 %181
  %183 = load i8, ptr %182
  %184 = icmp eq i8 %183, 0
  br i1 %184, label %188, label %185
185:
  %186 = add i32 %181, 1
  %187 = icmp eq i32 %186, %178
  br i1 %187, label %188, label %180
188:
  %189 = phi i32 [ 0, %176 ], [ %181, %180 ], [ %178, %185 ]
  %190 = add i32 %189, 1
  %191 = call i32 @llvm.umin.i32(i32 %190, i32 %178)
  call void @note_source(ptr %0, ptr %177, i32 %191)
  call void @format_text(ptr %0, ptr %7, ptr %177, i32 %189)
  br label %220
192:
  %193 = icmp eq i32 %103, 16
  br i1 %193, label %194, label %201
194:
  %195 = call zeroext i1 @__symjit_long_double_is_double()
  br i1 %195, label %201, label %196
196:
  %197 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %197, label %199, label %198
198:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
199:
  %200 = call x86_fp80 @__symjit_va_arg_x87(ptr %2)
  store x86_fp80 %200, ptr %5
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %5, i1 zeroext true)
  br label %220
201:
  %202 = call double @__symjit_va_arg_double(ptr %2)
  store double %202, ptr %6
  call void @__symjit_format_float(ptr %0, ptr %7, ptr %6, i1 zeroext false)
  br label %220
203:
  %204 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %205 = load i32, ptr %14
  %206 = icmp eq i32 %103, 32
  %207 = select i1 %206, i32 4, i32 %103
  %208 = icmp sgt i32 %207, 7
  br i1 %208, label %209, label %211
209:
  %210 = zext i32 %205 to i64
  store i64 %210, ptr %204
  br label %220
211:
  switch i32 %207, label %215 [
  i32 4, label %212
  i32 2, label %213
  ]
212:
  store i32 %205, ptr %204
  br label %220
213:
  %214 = trunc i32 %205 to i16
  store i16 %214, ptr %204
  br label %220
215:
  %216 = trunc i32 %205 to i8
  store i8 %216, ptr %204
  br label %220
217:
  call void @__symjit_emit(ptr %0, ptr @.str.3, i32 1)
  br label %220
218:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
219:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
220:
  br label %221
221:
  %222 = phi ptr [ %27, %24 ], [ %117, %220 ]
  br i1 %29, label %223, label %16
223:
  %224 = getelementptr inbounds %struct.sink, ptr %0, i32 0, i32 3
  %225 = load i32, ptr %224
  %226 = icmp sgt i32 %225, -1
  br i1 %226, label %229, label %227
227:
  %228 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 75, ptr %228
  br label %229
229:
  %230 = phi i32 [ -1, %227 ], [ %225, %223 ]
  ret i32 %230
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
define internal void @format_text(ptr %0, ptr %1, ptr %2, i32 %3) unnamed_addr {
  %5 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 1
  store i8 0, ptr %5
  %6 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.6, i32 %3)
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
