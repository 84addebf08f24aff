; Generated from c/format.c by generate.sh. Do not edit.
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
%struct.sink = type { i32, ptr, i64, i64, i64 }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [46 x i8] c"a string function's source and target overlap\00"
@__const.parse_field.field = private unnamed_addr constant %struct.field { i8 0, i8 0, i8 0, i8 0, i8 0, i32 0, i32 -1 }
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
  %4 = alloca i8
  %5 = alloca x86_fp80
  %6 = alloca x86_fp80
  %7 = alloca double
  %8 = alloca %struct.field
  %9 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 3
  %10 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 2
  %11 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 1
  %12 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 5
  %13 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 6
  %14 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 4
  %15 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %16 = getelementptr inbounds %struct.field, ptr %8, i64 0, i32 6
  br label %17
17:
  %18 = phi ptr [ %1, %3 ], [ %224, %223 ]
  br label %19
19:
  %20 = phi i64 [ 0, %17 ], [ %24, %23 ]
  %21 = getelementptr inbounds i8, ptr %18, i64 %20
  %22 = load i8, ptr %21
  switch i8 %22, label %23 [
  i8 0, label %25
  i8 37, label %25
  ]
23:
  %24 = add i64 %20, 1
  br label %19
25:
  %26 = getelementptr inbounds i8, ptr %18, i64 %20
  %27 = add i64 %20, 1
  call void @note_source(ptr %0, ptr %18, i64 %27)
  call void @__symjit_emit(ptr %0, ptr %18, i64 %20)
  %28 = getelementptr inbounds i8, ptr %26, i64 1
  %29 = load i8, ptr %26
  %30 = icmp eq i8 %29, 0
  br i1 %30, label %223, label %31
31:
  call void @llvm.memcpy.p0.p0.i64(ptr %8, ptr @__const.parse_field.field, i64 16, i1 false)
  %32 = load i8, ptr %9
  br label %33
33:
  %34 = phi ptr [ %28, %31 ], [ %45, %43 ]
  %35 = phi i8 [ %32, %31 ], [ %44, %43 ]
  %36 = load i8, ptr %34
  switch i8 %36, label %49 [
  i8 45, label %37
  i8 48, label %38
  i8 35, label %39
  i8 43, label %40
  i8 32, label %40
  i8 39, label %43
  i8 42, label %46
  ]
37:
  store i8 1, ptr %8
  br label %43
38:
  store i8 1, ptr %11
  br label %43
39:
  store i8 1, ptr %10
  br label %43
40:
  %41 = icmp eq i8 %35, 43
  %42 = select i1 %41, i8 43, i8 %36
  store i8 %42, ptr %9
  br label %43
43:
  %44 = phi i8 [ %35, %33 ], [ %35, %38 ], [ %42, %40 ], [ %35, %39 ], [ %35, %37 ]
  %45 = getelementptr inbounds i8, ptr %34, i64 1
  br label %33
46:
  %47 = getelementptr inbounds i8, ptr %34, i64 1
  %48 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %68
49:
  %50 = sext i8 %36 to i32
  %51 = add i32 %50, -48
  %52 = icmp ult i32 %51, 10
  br i1 %52, label %53, label %68
53:
  %54 = phi i32 [ %64, %53 ], [ %51, %49 ]
  %55 = phi i64 [ %60, %53 ], [ 0, %49 ]
  %56 = phi ptr [ %61, %53 ], [ %34, %49 ]
  %57 = mul i64 %55, 10
  %58 = zext i32 %54 to i64
  %59 = add i64 %57, %58
  %60 = call i64 @llvm.umin.i64(i64 %59, i64 2147483647)
  %61 = getelementptr inbounds i8, ptr %56, i64 1
  %62 = load i8, ptr %61
  %63 = sext i8 %62 to i32
  %64 = add i32 %63, -48
  %65 = icmp ult i32 %64, 10
  br i1 %65, label %53, label %66
66:
  %67 = trunc i64 %60 to i32
  br label %68
68:
  %69 = phi ptr [ %61, %66 ], [ %34, %49 ], [ %47, %46 ]
  %70 = phi i32 [ %67, %66 ], [ 0, %49 ], [ %48, %46 ]
  store i32 %70, ptr %12
  %71 = icmp slt i32 %70, 0
  br i1 %71, label %72, label %74
72:
  store i8 1, ptr %8
  %73 = sub i32 0, %70
  store i32 %73, ptr %12
  br label %74
74:
  %75 = load i8, ptr %69
  %76 = icmp eq i8 %75, 46
  br i1 %76, label %77, label %106
77:
  %78 = getelementptr inbounds i8, ptr %69, i64 1
  %79 = load i8, ptr %78
  %80 = icmp eq i8 %79, 42
  br i1 %80, label %81, label %84
81:
  %82 = getelementptr inbounds i8, ptr %69, i64 2
  %83 = call i32 @__symjit_va_arg_32(ptr %2)
  br label %103
84:
  %85 = sext i8 %79 to i32
  %86 = add i32 %85, -48
  %87 = icmp ult i32 %86, 10
  br i1 %87, label %88, label %103
88:
  %89 = phi i32 [ %99, %88 ], [ %86, %84 ]
  %90 = phi i64 [ %95, %88 ], [ 0, %84 ]
  %91 = phi ptr [ %96, %88 ], [ %78, %84 ]
  %92 = mul i64 %90, 10
  %93 = zext i32 %89 to i64
  %94 = add i64 %92, %93
  %95 = call i64 @llvm.umin.i64(i64 %94, i64 2147483647)
  %96 = getelementptr inbounds i8, ptr %91, i64 1
  %97 = load i8, ptr %96
  %98 = sext i8 %97 to i32
  %99 = add i32 %98, -48
  %100 = icmp ult i32 %99, 10
  br i1 %100, label %88, label %101
101:
  %102 = trunc i64 %95 to i32
  br label %103
103:
  %104 = phi ptr [ %82, %81 ], [ %96, %101 ], [ %78, %84 ]
  %105 = phi i32 [ %83, %81 ], [ %102, %101 ], [ 0, %84 ]
  store i32 %105, ptr %13
  br label %106
106:
  %107 = phi ptr [ %69, %74 ], [ %104, %103 ]
  br label %108
108:
  %109 = phi ptr [ %121, %119 ], [ %107, %106 ]
  %110 = phi i32 [ %120, %119 ], [ 4, %106 ]
  %111 = load i8, ptr %109
  %112 = sext i8 %111 to i32
  switch i32 %112, label %122 [
  i32 104, label %113
  i32 108, label %115
  i32 122, label %119
  i32 116, label %119
  i32 106, label %119
  i32 113, label %119
  i32 76, label %118
  ]
113:
  %114 = sdiv i32 %110, 2
  br label %119
115:
  %116 = icmp eq i32 %110, 32
  %117 = select i1 %116, i32 8, i32 32
  br label %119
118:
  br label %119
119:
  %120 = phi i32 [ 16, %118 ], [ %117, %115 ], [ %114, %113 ], [ 8, %108 ], [ 8, %108 ], [ 8, %108 ], [ 8, %108 ]
  %121 = getelementptr inbounds i8, ptr %109, i64 1
  br label %108
122:
  %123 = getelementptr inbounds i8, ptr %109, i64 1
  %124 = load i8, ptr %109
  store i8 %124, ptr %14
  %125 = sext i8 %124 to i32
  switch i32 %125, label %221 [
  i32 100, label %126
  i32 105, label %126
  i32 117, label %151
  i32 111, label %151
  i32 120, label %151
  i32 88, label %151
  i32 98, label %151
  i32 112, label %167
  i32 99, label %169
  i32 115, label %169
  i32 97, label %194
  i32 65, label %194
  i32 101, label %194
  i32 69, label %194
  i32 102, label %194
  i32 70, label %194
  i32 103, label %194
  i32 71, label %194
  i32 110, label %205
  i32 37, label %219
  i32 36, label %220
  ]
126:
  %127 = icmp eq i32 %110, 32
  %128 = select i1 %127, i32 4, i32 %110
  %129 = icmp sgt i32 %128, 7
  br i1 %129, label %130, label %132
130:
  %131 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %145
132:
  %133 = call i32 @__symjit_va_arg_32(ptr %2)
  %134 = icmp eq i32 %128, 4
  br i1 %134, label %142, label %135
135:
  %136 = icmp eq i32 %128, 2
  %137 = shl i32 %133, 16
  %138 = ashr exact i32 %137, 16
  %139 = shl i32 %133, 24
  %140 = ashr exact i32 %139, 24
  %141 = select i1 %136, i32 %138, i32 %140
  br label %142
142:
  %143 = phi i32 [ %141, %135 ], [ %133, %132 ]
  %144 = sext i32 %143 to i64
  br label %145
145:
  %146 = phi i64 [ %131, %130 ], [ %144, %142 ]
  %147 = icmp slt i64 %146, 0
  %148 = call i64 @llvm.abs.i64(i64 %146, i1 false)
  %149 = load i8, ptr %9
  %150 = select i1 %147, i8 45, i8 %149
  call void @format_integer(ptr %0, ptr %8, i64 %148, i8 %150)
  br label %222
151:
  %152 = icmp eq i32 %110, 32
  %153 = select i1 %152, i32 4, i32 %110
  %154 = icmp sgt i32 %153, 7
  br i1 %154, label %155, label %157
155:
  %156 = call i64 @__symjit_va_arg_64(ptr %2)
  br label %165
157:
  %158 = call i32 @__symjit_va_arg_32(ptr %2)
  %159 = icmp eq i32 %153, 4
  %160 = icmp eq i32 %153, 2
  %161 = select i1 %160, i32 65535, i32 255
  %162 = select i1 %159, i32 -1, i32 %161
  %163 = and i32 %158, %162
  %164 = zext i32 %163 to i64
  br label %165
165:
  %166 = phi i64 [ %156, %155 ], [ %164, %157 ]
  call void @format_integer(ptr %0, ptr %8, i64 %166, i8 0)
  br label %222
167:
  %168 = call ptr @__symjit_va_arg_pointer(ptr %2)
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
169:
  %170 = icmp eq i32 %110, 4
  br i1 %170, label %172, label %171
171:
  call void @__symjit_fail(i64 7, ptr @.str.2)
  unreachable
172:
  %173 = icmp eq i8 %124, 99
  br i1 %173, label %174, label %177
174:
  %175 = call i32 @__symjit_va_arg_32(ptr %2)
  %176 = trunc i32 %175 to i8
  store i8 %176, ptr %4
  call void @format_text(ptr %0, ptr %8, ptr %4, i64 1)
  br label %222
177:
  %178 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %179 = load i32, ptr %16
  %180 = sext i32 %179 to i64
  %181 = icmp eq i32 %179, 0
  br i1 %181, label %190, label %182
182:
  %183 = phi i64 [ %188, %187 ], [ 0, %177 ]
  %184 = getelementptr inbounds i8, ptr %178, i64 %183
  %185 = load i8, ptr %184
  %186 = icmp eq i8 %185, 0
  br i1 %186, label %190, label %187
187:
  %188 = add i64 %183, 1
  %189 = icmp eq i64 %188, %180
  br i1 %189, label %190, label %182
190:
  %191 = phi i64 [ 0, %177 ], [ %183, %182 ], [ %180, %187 ]
  %192 = add i64 %191, 1
  %193 = call i64 @llvm.umin.i64(i64 %192, i64 %180)
  call void @note_source(ptr %0, ptr %178, i64 %193)
  call void @format_text(ptr %0, ptr %8, ptr %178, i64 %191)
  br label %222
194:
  %195 = icmp eq i32 %110, 16
  br i1 %195, label %196, label %203
196:
  %197 = call zeroext i1 @__symjit_long_double_is_double()
  br i1 %197, label %203, label %198
198:
  %199 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %199, label %201, label %200
200:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
201:
  call void @__symjit_va_arg_x87(ptr sret(x86_fp80) %6, ptr %2)
  %202 = load x86_fp80, ptr %6
  store x86_fp80 %202, ptr %5
  call void @__symjit_format_float(ptr %0, ptr %8, ptr %5, i1 zeroext true)
  br label %222
203:
  %204 = call double @__symjit_va_arg_double(ptr %2)
  store double %204, ptr %7
  call void @__symjit_format_float(ptr %0, ptr %8, ptr %7, i1 zeroext false)
  br label %222
205:
  %206 = call ptr @__symjit_va_arg_pointer(ptr %2)
  %207 = load i64, ptr %15
  %208 = icmp eq i32 %110, 32
  %209 = select i1 %208, i32 4, i32 %110
  %210 = icmp sgt i32 %209, 7
  br i1 %210, label %211, label %212
211:
  store i64 %207, ptr %206
  br label %222
212:
  switch i32 %209, label %217 [
  i32 4, label %213
  i32 2, label %215
  ]
213:
  %214 = trunc i64 %207 to i32
  store i32 %214, ptr %206
  br label %222
215:
  %216 = trunc i64 %207 to i16
  store i16 %216, ptr %206
  br label %222
217:
  %218 = trunc i64 %207 to i8
  store i8 %218, ptr %206
  br label %222
219:
  call void @__symjit_emit(ptr %0, ptr @.str.3, i64 1)
  br label %222
220:
  call void @__symjit_fail(i64 7, ptr @.str.4)
  unreachable
221:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
222:
  br label %223
223:
  %224 = phi ptr [ %28, %25 ], [ %123, %222 ]
  br i1 %30, label %225, label %17
225:
  %226 = getelementptr inbounds %struct.sink, ptr %0, i64 0, i32 3
  %227 = load i64, ptr %226
  %228 = icmp ult i64 %227, 2147483648
  br i1 %228, label %229, label %231
229:
  %230 = trunc i64 %227 to i32
  br label %233
231:
  %232 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 132, ptr %232
  br label %233
233:
  %234 = phi i32 [ %230, %229 ], [ -1, %231 ]
  ret i32 %234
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
define internal void @format_text(ptr %0, ptr %1, ptr %2, i64 %3) unnamed_addr {
  %5 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %5
  %6 = trunc i64 %3 to i32
  %7 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr @.str.6, i32 %6)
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
