; Generated from c/scanf.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.anon = type { [4 x i64] }
%struct.source = type { ptr, i8, i32, i64, i64, i8 }
%struct.numeral = type { i32, i8, i8, i32, i64, [800 x i8] }
@__symjit_stdin = external global %struct.FILE
@.str = private unnamed_addr constant [31 x i8] c"scanf was given a null pointer\00"
@.str.1 = private unnamed_addr constant [40 x i8] c"an unknown conversion in a scanf format\00"
@__symjit_errno = external thread_local global i32
@.str.2 = private unnamed_addr constant [4 x i8] c"inf\00"
@.str.3 = private unnamed_addr constant [6 x i8] c"inity\00"
@.str.4 = private unnamed_addr constant [4 x i8] c"nan\00"
@.str.5 = private unnamed_addr constant [40 x i8] c"this target's `long double` in a format\00"
@.str.6 = private unnamed_addr constant [33 x i8] c"a scanf format with no closing ]\00"
@.str.7 = private unnamed_addr constant [32 x i8] c"sscanf was given a null pointer\00"
define i32 @scanf(ptr %0, ...) {
  %2 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %2)
  %3 = call i32 @scan(ptr null, ptr %0, i1 zeroext false, ptr %2)
  call void @llvm.va_end(ptr %2)
  ret i32 %3
}
declare void @llvm.va_start(ptr)
define internal i32 @scan(ptr %0, ptr %1, i1 zeroext %2, ptr %3) unnamed_addr {
  %5 = alloca %struct.source
  call void @llvm.memset.p0.i64(ptr %5, i8 0, i64 40, i1 false)
  store ptr %0, ptr %5
  %6 = load i8, ptr %1
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %257, label %8
8:
  %9 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 4
  %10 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  %11 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 3
  %12 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 5
  br label %13
13:
  %14 = phi i8 [ %6, %8 ], [ %255, %254 ]
  %15 = phi i32 [ undef, %8 ], [ %253, %254 ]
  %16 = phi i32 [ 0, %8 ], [ %252, %254 ]
  %17 = phi ptr [ %1, %8 ], [ %250, %254 ]
  br label %18
18:
  %19 = phi i8 [ %14, %13 ], [ %27, %25 ]
  %20 = phi ptr [ %17, %13 ], [ %26, %25 ]
  %21 = getelementptr inbounds i8, ptr %20, i64 1
  store i64 -1, ptr %9
  %22 = sext i8 %19 to i32
  %23 = call zeroext i1 @is_space(i32 %22)
  br i1 %23, label %24, label %29
24:
  call void @skip_spaces(ptr %5)
  br label %25
25:
  %26 = phi ptr [ %21, %24 ], [ %36, %46 ]
  %27 = load i8, ptr %26
  %28 = icmp eq i8 %27, 0
  br i1 %28, label %257, label %18
29:
  %30 = icmp eq i8 %19, 37
  br i1 %30, label %31, label %35
31:
  %32 = load i8, ptr %21
  switch i8 %32, label %51 [
  i8 37, label %33
  i8 42, label %49
  ]
33:
  %34 = getelementptr inbounds i8, ptr %20, i64 2
  call void @skip_spaces(ptr %5)
  br label %35
35:
  %36 = phi ptr [ %34, %33 ], [ %21, %29 ]
  %37 = call i32 @peek(ptr %5)
  %38 = icmp eq i32 %37, -1
  br i1 %38, label %39, label %42
39:
  %40 = icmp eq i32 %16, 0
  %41 = select i1 %40, i32 -1, i32 %16
  br label %257
42:
  %43 = call i32 @peek(ptr %5)
  %44 = zext i8 %19 to i32
  %45 = icmp eq i32 %43, %44
  br i1 %45, label %46, label %257
46:
  store i8 0, ptr %10
  %47 = load i64, ptr %11
  %48 = add i64 %47, 1
  store i64 %48, ptr %11
  br label %25
49:
  %50 = getelementptr inbounds i8, ptr %20, i64 2
  br label %55
51:
  %52 = call ptr @__symjit_va_arg_pointer(ptr %3)
  %53 = icmp eq ptr %52, null
  br i1 %53, label %54, label %55
54:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
55:
  %56 = phi ptr [ %21, %51 ], [ %50, %49 ]
  %57 = phi ptr [ %52, %51 ], [ null, %49 ]
  %58 = load i8, ptr %56
  %59 = sext i8 %58 to i32
  %60 = add i32 %59, -48
  %61 = icmp ult i32 %60, 10
  br i1 %61, label %62, label %77
62:
  %63 = phi i32 [ %73, %62 ], [ %60, %55 ]
  %64 = phi i64 [ %69, %62 ], [ 0, %55 ]
  %65 = phi ptr [ %70, %62 ], [ %56, %55 ]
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
  %78 = phi ptr [ %70, %75 ], [ %56, %55 ]
  %79 = phi i32 [ %76, %75 ], [ 0, %55 ]
  br label %80
80:
  %81 = phi ptr [ %78, %77 ], [ %93, %91 ]
  %82 = phi i32 [ 4, %77 ], [ %92, %91 ]
  %83 = load i8, ptr %81
  %84 = sext i8 %83 to i32
  switch i32 %84, label %94 [
  i32 104, label %85
  i32 108, label %87
  i32 122, label %91
  i32 116, label %91
  i32 106, label %91
  i32 113, label %91
  i32 76, label %90
  ]
85:
  %86 = sdiv i32 %82, 2
  br label %91
87:
  %88 = icmp eq i32 %82, 32
  %89 = select i1 %88, i32 8, i32 32
  br label %91
90:
  br label %91
91:
  %92 = phi i32 [ 16, %90 ], [ %89, %87 ], [ %86, %85 ], [ 8, %80 ], [ 8, %80 ], [ 8, %80 ], [ 8, %80 ]
  %93 = getelementptr inbounds i8, ptr %81, i64 1
  br label %80
94:
  %95 = sext i8 %83 to i32
  %96 = getelementptr inbounds i8, ptr %81, i64 1
  switch i8 %83, label %112 [
  i8 110, label %97
  i8 99, label %113
  i8 91, label %113
  ]
97:
  %98 = icmp eq ptr %57, null
  br i1 %98, label %249, label %99
99:
  %100 = load i64, ptr %11
  %101 = icmp eq i32 %82, 32
  %102 = select i1 %101, i32 4, i32 %82
  %103 = icmp sgt i32 %102, 7
  br i1 %103, label %104, label %105
104:
  store i64 %100, ptr %57
  br label %249
105:
  switch i32 %102, label %110 [
  i32 4, label %106
  i32 2, label %108
  ]
106:
  %107 = trunc i64 %100 to i32
  store i32 %107, ptr %57
  br label %249
108:
  %109 = trunc i64 %100 to i16
  store i16 %109, ptr %57
  br label %249
110:
  %111 = trunc i64 %100 to i8
  store i8 %111, ptr %57
  br label %249
112:
  call void @skip_spaces(ptr %5)
  br label %113
113:
  %114 = call i32 @peek(ptr %5)
  %115 = icmp eq i32 %114, -1
  br i1 %115, label %116, label %119
116:
  %117 = icmp eq i32 %16, 0
  %118 = select i1 %117, i32 -1, i32 %16
  br label %249
119:
  %120 = icmp ne i32 %79, 0
  %121 = icmp eq i8 %83, 99
  %122 = or i1 %120, %121
  br i1 %122, label %123, label %128
123:
  %124 = load i64, ptr %11
  %125 = select i1 %120, i32 %79, i32 1
  %126 = zext i32 %125 to i64
  %127 = add i64 %124, %126
  store i64 %127, ptr %9
  br label %128
128:
  store i8 0, ptr %12
  switch i32 %95, label %240 [
  i32 100, label %129
  i32 105, label %130
  i32 117, label %131
  i32 111, label %132
  i32 120, label %133
  i32 88, label %133
  i32 112, label %134
  i32 97, label %135
  i32 65, label %135
  i32 101, label %135
  i32 69, label %135
  i32 102, label %135
  i32 70, label %135
  i32 103, label %135
  i32 71, label %135
  i32 99, label %149
  i32 115, label %149
  i32 91, label %149
  ]
129:
  call void @scan_integer(ptr %5, i32 10, i1 zeroext true, i1 zeroext %2, ptr %57, i32 %82)
  br label %241
130:
  call void @scan_integer(ptr %5, i32 0, i1 zeroext true, i1 zeroext %2, ptr %57, i32 %82)
  br label %241
131:
  call void @scan_integer(ptr %5, i32 10, i1 zeroext false, i1 zeroext %2, ptr %57, i32 %82)
  br label %241
132:
  call void @scan_integer(ptr %5, i32 8, i1 zeroext false, i1 zeroext %2, ptr %57, i32 %82)
  br label %241
133:
  call void @scan_integer(ptr %5, i32 16, i1 zeroext false, i1 zeroext %2, ptr %57, i32 %82)
  br label %241
134:
  call void @scan_integer(ptr %5, i32 16, i1 zeroext false, i1 zeroext %2, ptr %57, i32 8)
  br label %241
135:
  %136 = icmp sgt i32 %82, 3
  br i1 %136, label %137, label %240
137:
  %138 = icmp eq i32 %82, 16
  br i1 %138, label %139, label %144
139:
  %140 = call zeroext i1 @__symjit_long_double_is_double()
  br i1 %140, label %147, label %141
141:
  %142 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %142, label %144, label %143
143:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
144:
  %145 = icmp eq i32 %82, 32
  %146 = select i1 %145, i32 8, i32 %82
  br label %147
147:
  %148 = phi i32 [ %146, %144 ], [ 8, %139 ]
  call void @scan_float(ptr %5, ptr %57, i32 %148)
  br label %241
149:
  %150 = icmp eq i32 %82, 4
  br i1 %150, label %151, label %240
151:
  %152 = icmp eq i8 %83, 91
  br i1 %152, label %153, label %170
153:
  %154 = load i8, ptr %96
  %155 = icmp eq i8 %154, 94
  %156 = zext i1 %155 to i64
  %157 = getelementptr inbounds i8, ptr %96, i64 %156
  %158 = load i8, ptr %157
  %159 = icmp eq i8 %158, 93
  %160 = zext i1 %159 to i64
  %161 = getelementptr inbounds i8, ptr %157, i64 %160
  br label %162
162:
  %163 = phi ptr [ %161, %153 ], [ %167, %166 ]
  %164 = load i8, ptr %163
  switch i8 %164, label %166 [
  i8 93, label %168
  i8 0, label %165
  ]
165:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
166:
  %167 = getelementptr inbounds i8, ptr %163, i64 1
  br label %162
168:
  %169 = getelementptr inbounds i8, ptr %163, i64 1
  br label %170
170:
  %171 = phi ptr [ %169, %168 ], [ %96, %151 ]
  %172 = phi ptr [ %163, %168 ], [ null, %151 ]
  %173 = call i32 @peek(ptr %5)
  %174 = icmp eq i32 %173, -1
  br i1 %174, label %231, label %175
175:
  %176 = icmp eq i8 %83, 115
  %177 = ptrtoint ptr %172 to i64
  br label %178
178:
  %179 = phi i32 [ %173, %175 ], [ %229, %225 ]
  %180 = phi ptr [ %57, %175 ], [ %226, %225 ]
  br i1 %176, label %181, label %183
181:
  %182 = call zeroext i1 @is_space(i32 %179)
  br i1 %182, label %231, label %183
183:
  br i1 %152, label %184, label %220
184:
  %185 = load i8, ptr %96
  %186 = icmp eq i8 %185, 94
  %187 = zext i1 %186 to i64
  %188 = getelementptr inbounds i8, ptr %96, i64 %187
  %189 = icmp eq ptr %188, %172
  br i1 %189, label %217, label %190
190:
  %191 = phi ptr [ %215, %207 ], [ %188, %184 ]
  %192 = phi i1 [ %214, %207 ], [ false, %184 ]
  %193 = load i8, ptr %191
  %194 = zext i8 %193 to i32
  %195 = ptrtoint ptr %191 to i64
  %196 = sub i64 %177, %195
  %197 = icmp sgt i64 %196, 2
  br i1 %197, label %198, label %207
198:
  %199 = getelementptr inbounds i8, ptr %191, i64 1
  %200 = load i8, ptr %199
  %201 = icmp eq i8 %200, 45
  br i1 %201, label %202, label %207
202:
  %203 = getelementptr inbounds i8, ptr %191, i64 2
  %204 = load i8, ptr %203
  %205 = icmp ult i8 %204, %193
  %206 = select i1 %205, ptr %191, ptr %203
  br label %207
207:
  %208 = phi ptr [ %191, %198 ], [ %191, %190 ], [ %206, %202 ]
  %209 = sub i32 %179, %194
  %210 = load i8, ptr %208
  %211 = zext i8 %210 to i32
  %212 = sub i32 %211, %194
  %213 = icmp ule i32 %209, %212
  %214 = or i1 %192, %213
  %215 = getelementptr inbounds i8, ptr %208, i64 1
  %216 = icmp eq ptr %215, %172
  br i1 %216, label %217, label %190
217:
  %218 = phi i1 [ false, %184 ], [ %214, %207 ]
  %219 = xor i1 %186, %218
  br i1 %219, label %220, label %231
220:
  %221 = icmp eq ptr %180, null
  br i1 %221, label %225, label %222
222:
  %223 = trunc i32 %179 to i8
  %224 = getelementptr inbounds i8, ptr %180, i64 1
  store i8 %223, ptr %180
  br label %225
225:
  %226 = phi ptr [ %224, %222 ], [ null, %220 ]
  store i8 0, ptr %10
  %227 = load i64, ptr %11
  %228 = add i64 %227, 1
  store i64 %228, ptr %11
  store i8 1, ptr %12
  %229 = call i32 @peek(ptr %5)
  %230 = icmp eq i32 %229, -1
  br i1 %230, label %231, label %178
231:
  %232 = phi ptr [ %57, %170 ], [ %226, %225 ], [ %180, %181 ], [ %180, %217 ]
  %233 = icmp eq ptr %232, null
  %234 = icmp eq i8 %83, 99
  %235 = or i1 %234, %233
  %236 = load i8, ptr %12
  %237 = icmp eq i8 %236, 0
  %238 = select i1 %235, i1 true, i1 %237
  br i1 %238, label %241, label %239
239:
  store i8 0, ptr %232
  br label %241
240:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
241:
  %242 = phi ptr [ %171, %239 ], [ %171, %231 ], [ %96, %147 ], [ %96, %134 ], [ %96, %133 ], [ %96, %132 ], [ %96, %131 ], [ %96, %130 ], [ %96, %129 ]
  %243 = load i8, ptr %12
  %244 = icmp eq i8 %243, 0
  br i1 %244, label %249, label %245
245:
  %246 = icmp ne ptr %57, null
  %247 = zext i1 %246 to i32
  %248 = add i32 %16, %247
  br label %249
249:
  %250 = phi ptr [ %96, %116 ], [ %242, %241 ], [ %242, %245 ], [ %96, %97 ], [ %96, %104 ], [ %96, %106 ], [ %96, %108 ], [ %96, %110 ]
  %251 = phi i32 [ 1, %116 ], [ 2, %241 ], [ 0, %245 ], [ 3, %97 ], [ 3, %104 ], [ 3, %106 ], [ 3, %108 ], [ 3, %110 ]
  %252 = phi i32 [ %16, %116 ], [ %16, %241 ], [ %248, %245 ], [ %16, %97 ], [ %16, %104 ], [ %16, %106 ], [ %16, %108 ], [ %16, %110 ]
  %253 = phi i32 [ %118, %116 ], [ %15, %241 ], [ %15, %245 ], [ %15, %97 ], [ %15, %104 ], [ %15, %106 ], [ %15, %108 ], [ %15, %110 ]
  switch i32 %251, label %257 [
  i32 0, label %254
  i32 3, label %254
  ]
254:
  %255 = load i8, ptr %250
  %256 = icmp eq i8 %255, 0
  br i1 %256, label %257, label %13
257:
  %258 = phi i32 [ 1, %39 ], [ 2, %4 ], [ 2, %42 ], [ 2, %25 ], [ %251, %249 ], [ 2, %254 ]
  %259 = phi i32 [ %16, %39 ], [ 0, %4 ], [ %16, %42 ], [ %16, %25 ], [ %252, %254 ], [ %252, %249 ]
  %260 = phi i32 [ %41, %39 ], [ undef, %4 ], [ %15, %42 ], [ %15, %25 ], [ %253, %254 ], [ %253, %249 ]
  %261 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  %262 = load i8, ptr %261
  %263 = icmp eq i8 %262, 0
  br i1 %263, label %278, label %264
264:
  %265 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 2
  %266 = load i32, ptr %265
  %267 = icmp eq i32 %266, -1
  %268 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %269 = icmp eq i32 %268, 8
  %270 = select i1 %267, i1 true, i1 %269
  br i1 %270, label %278, label %271
271:
  %272 = load i32, ptr @__symjit_stdin
  %273 = and i32 %272, -17
  store i32 %273, ptr @__symjit_stdin
  %274 = trunc i32 %266 to i8
  %275 = add i32 %268, 1
  store i32 %275, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %276 = sext i32 %268 to i64
  %277 = getelementptr inbounds %struct.FILE, ptr @__symjit_stdin, i64 0, i32 4, i64 %276
  store i8 %274, ptr %277
  br label %278
278:
  %279 = icmp eq i32 %258, 2
  %280 = select i1 %279, i32 %259, i32 %260
  ret i32 %280
}
declare void @llvm.va_end(ptr)
define i32 @vscanf(ptr %0, ptr %1) {
  %3 = alloca ptr
  %4 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %4, label %5, label %6
5:
  store ptr %1, ptr %3
  br label %6
6:
  %7 = phi ptr [ %3, %5 ], [ %1, %2 ]
  %8 = call i32 @scan(ptr null, ptr %0, i1 zeroext false, ptr %7)
  ret i32 %8
}
declare zeroext i1 @__symjit_passes_cursor()
define i32 @fscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %11, label %7
7:
  %8 = load i32, ptr %0
  %9 = or i32 %8, 32
  store i32 %9, ptr %0
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %10
  br label %13
11:
  %12 = call i32 @scan(ptr null, ptr %1, i1 zeroext false, ptr %3)
  br label %13
13:
  %14 = phi i32 [ %12, %11 ], [ -1, %7 ]
  call void @llvm.va_end(ptr %3)
  ret i32 %14
}
define i32 @vfscanf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca ptr
  %5 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %5, label %6, label %7
6:
  store ptr %2, ptr %4
  br label %7
7:
  %8 = phi ptr [ %4, %6 ], [ %2, %3 ]
  %9 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %16, label %12
12:
  %13 = load i32, ptr %0
  %14 = or i32 %13, 32
  store i32 %14, ptr %0
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %18
16:
  %17 = call i32 @scan(ptr null, ptr %1, i1 zeroext false, ptr %8)
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ -1, %12 ]
  ret i32 %19
}
define i32 @sscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
6:
  %7 = call i32 @scan(ptr %0, ptr %1, i1 zeroext false, ptr %3)
  call void @llvm.va_end(ptr %3)
  ret i32 %7
}
define i32 @vsscanf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca ptr
  %5 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %5, label %6, label %7
6:
  store ptr %2, ptr %4
  br label %7
7:
  %8 = phi ptr [ %4, %6 ], [ %2, %3 ]
  %9 = icmp eq ptr %0, null
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
11:
  %12 = call i32 @scan(ptr %0, ptr %1, i1 zeroext false, ptr %8)
  ret i32 %12
}
define i32 @__isoc99_scanf(ptr %0, ...) {
  %2 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %2)
  %3 = call i32 @scan(ptr null, ptr %0, i1 zeroext false, ptr %2)
  call void @llvm.va_end(ptr %2)
  ret i32 %3
}
define i32 @__isoc99_vscanf(ptr %0, ptr %1) {
  %3 = alloca ptr
  %4 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %4, label %5, label %6
5:
  store ptr %1, ptr %3
  br label %6
6:
  %7 = phi ptr [ %3, %5 ], [ %1, %2 ]
  %8 = call i32 @scan(ptr null, ptr %0, i1 zeroext false, ptr %7)
  ret i32 %8
}
define i32 @__isoc99_fscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %11, label %7
7:
  %8 = load i32, ptr %0
  %9 = or i32 %8, 32
  store i32 %9, ptr %0
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %10
  br label %13
11:
  %12 = call i32 @scan(ptr null, ptr %1, i1 zeroext false, ptr %3)
  br label %13
13:
  %14 = phi i32 [ %12, %11 ], [ -1, %7 ]
  call void @llvm.va_end(ptr %3)
  ret i32 %14
}
define i32 @__isoc99_vfscanf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca ptr
  %5 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %5, label %6, label %7
6:
  store ptr %2, ptr %4
  br label %7
7:
  %8 = phi ptr [ %4, %6 ], [ %2, %3 ]
  %9 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %16, label %12
12:
  %13 = load i32, ptr %0
  %14 = or i32 %13, 32
  store i32 %14, ptr %0
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %18
16:
  %17 = call i32 @scan(ptr null, ptr %1, i1 zeroext false, ptr %8)
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ -1, %12 ]
  ret i32 %19
}
define i32 @__isoc99_sscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
6:
  %7 = call i32 @scan(ptr %0, ptr %1, i1 zeroext false, ptr %3)
  call void @llvm.va_end(ptr %3)
  ret i32 %7
}
define i32 @__isoc99_vsscanf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca ptr
  %5 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %5, label %6, label %7
6:
  store ptr %2, ptr %4
  br label %7
7:
  %8 = phi ptr [ %4, %6 ], [ %2, %3 ]
  %9 = icmp eq ptr %0, null
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
11:
  %12 = call i32 @scan(ptr %0, ptr %1, i1 zeroext false, ptr %8)
  ret i32 %12
}
define i32 @__isoc23_scanf(ptr %0, ...) {
  %2 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %2)
  %3 = call i32 @scan(ptr null, ptr %0, i1 zeroext true, ptr %2)
  call void @llvm.va_end(ptr %2)
  ret i32 %3
}
define i32 @__isoc23_vscanf(ptr %0, ptr %1) {
  %3 = alloca ptr
  %4 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %4, label %5, label %6
5:
  store ptr %1, ptr %3
  br label %6
6:
  %7 = phi ptr [ %3, %5 ], [ %1, %2 ]
  %8 = call i32 @scan(ptr null, ptr %0, i1 zeroext true, ptr %7)
  ret i32 %8
}
define i32 @__isoc23_fscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %11, label %7
7:
  %8 = load i32, ptr %0
  %9 = or i32 %8, 32
  store i32 %9, ptr %0
  %10 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %10
  br label %13
11:
  %12 = call i32 @scan(ptr null, ptr %1, i1 zeroext true, ptr %3)
  br label %13
13:
  %14 = phi i32 [ %12, %11 ], [ -1, %7 ]
  call void @llvm.va_end(ptr %3)
  ret i32 %14
}
define i32 @__isoc23_vfscanf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca ptr
  %5 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %5, label %6, label %7
6:
  store ptr %2, ptr %4
  br label %7
7:
  %8 = phi ptr [ %4, %6 ], [ %2, %3 ]
  %9 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
  %10 = load i32, ptr %9
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %16, label %12
12:
  %13 = load i32, ptr %0
  %14 = or i32 %13, 32
  store i32 %14, ptr %0
  %15 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %15
  br label %18
16:
  %17 = call i32 @scan(ptr null, ptr %1, i1 zeroext true, ptr %8)
  br label %18
18:
  %19 = phi i32 [ %17, %16 ], [ -1, %12 ]
  ret i32 %19
}
define i32 @__isoc23_sscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
6:
  %7 = call i32 @scan(ptr %0, ptr %1, i1 zeroext true, ptr %3)
  call void @llvm.va_end(ptr %3)
  ret i32 %7
}
define i32 @__isoc23_vsscanf(ptr %0, ptr %1, ptr %2) {
  %4 = alloca ptr
  %5 = call zeroext i1 @__symjit_passes_cursor()
  br i1 %5, label %6, label %7
6:
  store ptr %2, ptr %4
  br label %7
7:
  %8 = phi ptr [ %4, %6 ], [ %2, %3 ]
  %9 = icmp eq ptr %0, null
  br i1 %9, label %10, label %11
10:
  call void @__symjit_fail(i64 2, ptr @.str.7)
  unreachable
11:
  %12 = call i32 @scan(ptr %0, ptr %1, i1 zeroext true, ptr %8)
  ret i32 %12
}
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1)
define internal zeroext i1 @is_space(i32 %0) unnamed_addr {
  %2 = icmp eq i32 %0, 32
  %3 = add i32 %0, -9
  %4 = icmp ult i32 %3, 5
  %5 = or i1 %2, %4
  ret i1 %5
}
define internal void @skip_spaces(ptr %0) unnamed_addr {
  %2 = call i32 @peek(ptr %0)
  %3 = call zeroext i1 @is_space(i32 %2)
  br i1 %3, label %4, label %12
4:
  %5 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  %6 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  br label %7
7:
  store i8 0, ptr %5
  %8 = load i64, ptr %6
  %9 = add i64 %8, 1
  store i64 %9, ptr %6
  %10 = call i32 @peek(ptr %0)
  %11 = call zeroext i1 @is_space(i32 %10)
  br i1 %11, label %7, label %12
12:
  ret void
}
define internal i32 @peek(ptr %0) unnamed_addr {
  %2 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %3 = load i64, ptr %2
  %4 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
  %5 = load i64, ptr %4
  %6 = icmp eq i64 %3, %5
  br i1 %6, label %26, label %7
7:
  %8 = load ptr, ptr %0
  %9 = icmp eq ptr %8, null
  br i1 %9, label %16, label %10
10:
  %11 = getelementptr inbounds i8, ptr %8, i64 %3
  %12 = load i8, ptr %11
  %13 = zext i8 %12 to i32
  %14 = icmp eq i8 %12, 0
  %15 = select i1 %14, i32 -1, i32 %13
  br label %26
16:
  %17 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  %18 = load i8, ptr %17
  %19 = icmp eq i8 %18, 0
  br i1 %19, label %20, label %23
20:
  %21 = call i32 @__symjit_next_byte()
  %22 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  store i32 %21, ptr %22
  br label %23
23:
  store i8 1, ptr %17
  %24 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  %25 = load i32, ptr %24
  br label %26
26:
  %27 = phi i32 [ %15, %10 ], [ %25, %23 ], [ -1, %1 ]
  ret i32 %27
}
declare ptr @__symjit_va_arg_pointer(ptr)
declare void @__symjit_fail(i64, ptr)
declare i32 @__symjit_next_byte()
define internal void @scan_integer(ptr %0, i32 %1, i1 zeroext %2, i1 zeroext %3, ptr %4, i32 %5) unnamed_addr {
  %7 = icmp eq i32 %5, 32
  %8 = select i1 %7, i32 4, i32 %5
  %9 = icmp sgt i32 %8, 7
  %10 = select i1 %9, i64 12, i64 5
  %11 = select i1 %9, i64 -1, i64 4294967295
  %12 = call i32 @peek(ptr %0)
  %13 = add i32 %12, -43
  %14 = and i32 %13, -3
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %16, label %22
16:
  %17 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  store i8 0, ptr %17
  %18 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %19 = load i64, ptr %18
  %20 = add i64 %19, 1
  store i64 %20, ptr %18
  %21 = icmp eq i32 %12, 45
  br label %22
22:
  %23 = phi i1 [ %21, %16 ], [ false, %6 ]
  %24 = icmp eq i32 %1, 0
  %25 = icmp eq i32 %1, 16
  %26 = or i1 %24, %25
  br i1 %3, label %27, label %30
27:
  %28 = icmp eq i32 %1, 2
  %29 = or i1 %24, %28
  br label %30
30:
  %31 = phi i1 [ false, %22 ], [ %29, %27 ]
  switch i32 %1, label %32 [
  i32 16, label %33
  i32 0, label %33
  ]
32:
  br i1 %31, label %33, label %36
33:
  %34 = call i32 @peek(ptr %0)
  %35 = icmp eq i32 %34, 48
  br i1 %35, label %38, label %36
36:
  %37 = select i1 %24, i32 10, i32 %1
  br label %57
38:
  %39 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  store i8 0, ptr %39
  %40 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %41 = load i64, ptr %40
  %42 = add i64 %41, 1
  store i64 %42, ptr %40
  %43 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 5
  store i8 1, ptr %43
  %44 = call i32 @peek(ptr %0)
  %45 = or i32 %44, 32
  %46 = icmp eq i32 %45, 120
  %47 = select i1 %26, i1 %46, i1 false
  br i1 %47, label %53, label %48
48:
  %49 = icmp eq i32 %45, 98
  %50 = select i1 %31, i1 %49, i1 false
  br i1 %50, label %53, label %51
51:
  %52 = select i1 %24, i32 8, i32 %1
  br label %57
53:
  %54 = phi i32 [ 16, %38 ], [ 2, %48 ]
  store i8 0, ptr %39
  %55 = load i64, ptr %40
  %56 = add i64 %55, 1
  store i64 %56, ptr %40
  br label %57
57:
  %58 = phi i32 [ %37, %36 ], [ %54, %53 ], [ %52, %51 ]
  %59 = icmp ult i32 %58, 11
  %60 = zext i32 %58 to i64
  %61 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  %62 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %63 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 5
  br label %64
64:
  %65 = phi i64 [ 0, %57 ], [ %90, %100 ]
  %66 = phi i64 [ 0, %57 ], [ %104, %100 ]
  %67 = phi i8 [ 0, %57 ], [ %101, %100 ]
  %68 = call i32 @peek(ptr %0)
  %69 = add i32 %68, -48
  br i1 %59, label %78, label %70
70:
  %71 = or i32 %68, 32
  %72 = add i32 %71, -97
  %73 = icmp ult i32 %69, 10
  %74 = icmp ult i32 %72, 26
  %75 = add i32 %71, -87
  %76 = select i1 %74, i32 %75, i32 36
  %77 = select i1 %73, i32 %69, i32 %76
  br label %78
78:
  %79 = phi i32 [ %77, %70 ], [ %69, %64 ]
  %80 = icmp ult i32 %79, %58
  br i1 %80, label %87, label %81
81:
  %82 = lshr i64 %11, 1
  %83 = zext i1 %23 to i64
  %84 = add i64 %82, %83
  %85 = select i1 %2, i64 %84, i64 %11
  %86 = icmp ugt i64 %66, %10
  br i1 %86, label %105, label %113
87:
  %88 = mul i64 %65, %60
  %89 = zext i32 %79 to i64
  %90 = add i64 %88, %89
  %91 = icmp ult i64 %66, %10
  br i1 %91, label %100, label %92
92:
  %93 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %60, i64 %65)
  %94 = extractvalue { i64, i1 } %93, 1
  %95 = icmp ult i64 %90, %89
  %96 = or i1 %94, %95
  %97 = and i8 %67, 1
  %98 = zext i1 %96 to i8
  %99 = or i8 %97, %98
  br label %100
100:
  %101 = phi i8 [ %99, %92 ], [ %67, %87 ]
  store i8 0, ptr %61
  %102 = load i64, ptr %62
  %103 = add i64 %102, 1
  store i64 %103, ptr %62
  store i8 1, ptr %63
  %104 = add i64 %66, 1
  br label %64
105:
  %106 = and i8 %67, 1
  %107 = icmp ugt i64 %65, %85
  %108 = zext i1 %107 to i8
  %109 = or i8 %106, %108
  %110 = icmp eq i8 %109, 0
  br i1 %110, label %113, label %111
111:
  %112 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 34, ptr %112
  br label %116
113:
  %114 = sub i64 0, %65
  %115 = select i1 %23, i64 %114, i64 %65
  br label %116
116:
  %117 = phi i64 [ %85, %111 ], [ %115, %113 ]
  %118 = icmp eq ptr %4, null
  br i1 %118, label %132, label %119
119:
  %120 = load i8, ptr %63
  %121 = icmp eq i8 %120, 0
  br i1 %121, label %132, label %122
122:
  %123 = icmp sgt i32 %8, 7
  br i1 %123, label %124, label %125
124:
  store i64 %117, ptr %4
  br label %132
125:
  switch i32 %8, label %130 [
  i32 4, label %126
  i32 2, label %128
  ]
126:
  %127 = trunc i64 %117 to i32
  store i32 %127, ptr %4
  br label %132
128:
  %129 = trunc i64 %117 to i16
  store i16 %129, ptr %4
  br label %132
130:
  %131 = trunc i64 %117 to i8
  store i8 %131, ptr %4
  br label %132
132:
  ret void
}
define internal void @scan_float(ptr %0, ptr %1, i32 %2) unnamed_addr {
  %4 = alloca %struct.numeral
  store i32 0, ptr %4
  %5 = getelementptr inbounds %struct.numeral, ptr %4, i64 0, i32 4
  store i64 0, ptr %5
  %6 = getelementptr inbounds %struct.numeral, ptr %4, i64 0, i32 3
  store i32 0, ptr %6
  %7 = getelementptr inbounds %struct.numeral, ptr %4, i64 0, i32 2
  store i8 0, ptr %7
  %8 = call i32 @peek(ptr %0)
  %9 = add i32 %8, -43
  %10 = and i32 %9, -3
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %19
12:
  %13 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  store i8 0, ptr %13
  %14 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %15 = load i64, ptr %14
  %16 = add i64 %15, 1
  store i64 %16, ptr %14
  %17 = icmp eq i32 %8, 45
  %18 = zext i1 %17 to i8
  br label %19
19:
  %20 = phi i8 [ %18, %12 ], [ 0, %3 ]
  %21 = getelementptr inbounds %struct.numeral, ptr %4, i64 0, i32 1
  store i8 %20, ptr %21
  %22 = call i32 @peek(ptr %0)
  %23 = or i32 %22, 32
  switch i32 %23, label %67 [
  i32 105, label %24
  i32 110, label %28
  ]
24:
  %25 = call zeroext i1 @parse_word(ptr %0, ptr @.str.2)
  br i1 %25, label %26, label %230
26:
  %27 = call zeroext i1 @parse_word(ptr %0, ptr @.str.3)
  store i32 2, ptr %4
  br label %230
28:
  %29 = call zeroext i1 @parse_word(ptr %0, ptr @.str.4)
  br i1 %29, label %30, label %230
30:
  %31 = call i32 @peek(ptr %0)
  %32 = icmp eq i32 %31, 40
  br i1 %32, label %33, label %66
33:
  %34 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  store i8 0, ptr %34
  %35 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %36 = load i64, ptr %35
  %37 = add i64 %36, 1
  store i64 %37, ptr %35
  %38 = call i32 @peek(ptr %0)
  %39 = or i32 %38, 32
  %40 = add i32 %39, -97
  %41 = icmp ult i32 %40, 26
  %42 = add i32 %38, -48
  %43 = icmp ult i32 %42, 10
  %44 = or i1 %43, %41
  %45 = icmp eq i32 %38, 95
  %46 = or i1 %45, %44
  br i1 %46, label %50, label %47
47:
  %48 = call i32 @peek(ptr %0)
  %49 = icmp eq i32 %48, 41
  br i1 %49, label %62, label %66
50:
  store i8 0, ptr %34
  %51 = load i64, ptr %35
  %52 = add i64 %51, 1
  store i64 %52, ptr %35
  %53 = call i32 @peek(ptr %0)
  %54 = or i32 %53, 32
  %55 = add i32 %54, -97
  %56 = icmp ult i32 %55, 26
  %57 = add i32 %53, -48
  %58 = icmp ult i32 %57, 10
  %59 = or i1 %58, %56
  %60 = icmp eq i32 %53, 95
  %61 = or i1 %60, %59
  br i1 %61, label %50, label %47
62:
  store i8 0, ptr %34
  %63 = load i64, ptr %35
  %64 = add i64 %63, 1
  store i64 %64, ptr %35
  %65 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 5
  store i8 1, ptr %65
  br label %66
66:
  store i32 3, ptr %4
  br label %230
67:
  %68 = icmp eq i32 %22, 48
  br i1 %68, label %69, label %85
69:
  %70 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  store i8 0, ptr %70
  %71 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %72 = load i64, ptr %71
  %73 = add i64 %72, 1
  store i64 %73, ptr %71
  %74 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 5
  store i8 1, ptr %74
  %75 = call i32 @peek(ptr %0)
  %76 = and i32 %75, -33
  %77 = icmp eq i32 %76, 88
  br i1 %77, label %78, label %81
78:
  store i8 0, ptr %70
  %79 = load i64, ptr %71
  %80 = add i64 %79, 1
  store i64 %80, ptr %71
  store i32 1, ptr %4
  br label %81
81:
  %82 = load i32, ptr %4
  %83 = icmp eq i32 %82, 0
  %84 = zext i1 %83 to i8
  br label %85
85:
  %86 = phi i8 [ %84, %81 ], [ 0, %67 ]
  %87 = load i32, ptr %4
  %88 = icmp eq i32 %87, 0
  %89 = select i1 %88, i32 10, i32 16
  %90 = select i1 %88, i64 1, i64 4
  %91 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  %92 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %93 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 5
  br label %94
94:
  %95 = phi i8 [ %86, %85 ], [ %183, %182 ]
  %96 = phi i8 [ 0, %85 ], [ %184, %182 ]
  %97 = phi i1 [ undef, %85 ], [ %185, %182 ]
  %98 = call i32 @peek(ptr %0)
  %99 = add i32 %98, -48
  br i1 %88, label %108, label %100
100:
  %101 = or i32 %98, 32
  %102 = add i32 %101, -97
  %103 = icmp ult i32 %99, 10
  %104 = icmp ult i32 %102, 26
  %105 = add i32 %101, -87
  %106 = select i1 %104, i32 %105, i32 36
  %107 = select i1 %103, i32 %99, i32 %106
  br label %108
108:
  %109 = phi i32 [ %107, %100 ], [ %99, %94 ]
  %110 = icmp ult i32 %109, %89
  %111 = and i8 %96, 1
  %112 = icmp eq i8 %111, 0
  br i1 %110, label %113, label %167
113:
  br i1 %112, label %117, label %114
114:
  %115 = load i64, ptr %5
  %116 = sub i64 %115, %90
  store i64 %116, ptr %5
  br label %117
117:
  %118 = load i32, ptr %6
  %119 = load i32, ptr %4
  %120 = icmp eq i32 %119, 0
  %121 = select i1 %120, i32 19, i32 16
  %122 = icmp eq i32 %118, %121
  br i1 %122, label %123, label %152
123:
  %124 = icmp sgt i32 %118, 0
  br i1 %124, label %125, label %137
125:
  %126 = zext i32 %118 to i64
  br label %127
127:
  %128 = phi i64 [ 0, %125 ], [ %133, %132 ]
  %129 = getelementptr inbounds %struct.numeral, ptr %4, i64 0, i32 5, i64 %128
  %130 = load i8, ptr %129
  %131 = icmp eq i8 %130, 0
  br i1 %131, label %132, label %135
132:
  %133 = add i64 %128, 1
  %134 = icmp eq i64 %133, %126
  br i1 %134, label %137, label %127
135:
  %136 = trunc i64 %128 to i32
  br label %137
137:
  %138 = phi i32 [ 0, %123 ], [ %136, %135 ], [ %118, %132 ]
  %139 = sub i32 %118, %138
  store i32 %139, ptr %6
  %140 = icmp sgt i32 %139, 0
  br i1 %140, label %141, label %152
141:
  %142 = zext i32 %138 to i64
  %143 = zext i32 %139 to i64
  br label %144
144:
  %145 = phi i64 [ 0, %141 ], [ %150, %144 ]
  %146 = add i64 %145, %142
  %147 = getelementptr inbounds %struct.numeral, ptr %4, i64 0, i32 5, i64 %146
  %148 = load i8, ptr %147
  %149 = getelementptr inbounds %struct.numeral, ptr %4, i64 0, i32 5, i64 %145
  store i8 %148, ptr %149
  %150 = add i64 %145, 1
  %151 = icmp eq i64 %150, %143
  br i1 %151, label %152, label %144
152:
  %153 = load i32, ptr %6
  %154 = icmp eq i32 %153, 800
  br i1 %154, label %155, label %162
155:
  %156 = icmp ne i32 %109, 0
  %157 = load i8, ptr %7
  %158 = zext i1 %156 to i8
  %159 = or i8 %157, %158
  store i8 %159, ptr %7
  %160 = load i64, ptr %5
  %161 = add i64 %160, %90
  store i64 %161, ptr %5
  br label %174
162:
  %163 = trunc i32 %109 to i8
  %164 = add i32 %153, 1
  store i32 %164, ptr %6
  %165 = sext i32 %153 to i64
  %166 = getelementptr inbounds %struct.numeral, ptr %4, i64 0, i32 5, i64 %165
  store i8 %163, ptr %166
  br label %174
167:
  br i1 %112, label %168, label %171
168:
  %169 = call i32 @peek(ptr %0)
  %170 = icmp eq i32 %169, 46
  br i1 %170, label %174, label %171
171:
  %172 = and i8 %95, 1
  %173 = icmp ne i8 %172, 0
  br label %182
174:
  %175 = phi i8 [ 1, %155 ], [ 1, %162 ], [ %95, %168 ]
  %176 = phi i8 [ %96, %155 ], [ %96, %162 ], [ 1, %168 ]
  store i8 0, ptr %91
  %177 = load i64, ptr %92
  %178 = add i64 %177, 1
  store i64 %178, ptr %92
  %179 = and i8 %175, 1
  %180 = icmp eq i8 %179, 0
  br i1 %180, label %182, label %181
181:
  store i8 1, ptr %93
  br label %182
182:
  %183 = phi i8 [ %95, %171 ], [ %175, %181 ], [ %175, %174 ]
  %184 = phi i8 [ %96, %171 ], [ %176, %181 ], [ %176, %174 ]
  %185 = phi i1 [ %173, %171 ], [ %97, %181 ], [ %97, %174 ]
  %186 = phi i1 [ false, %171 ], [ true, %181 ], [ true, %174 ]
  br i1 %186, label %94, label %187
187:
  br i1 %185, label %188, label %230
188:
  %189 = call i32 @peek(ptr %0)
  %190 = or i32 %189, 32
  %191 = load i32, ptr %4
  %192 = icmp eq i32 %191, 0
  %193 = select i1 %192, i32 101, i32 112
  %194 = icmp eq i32 %190, %193
  br i1 %194, label %195, label %230
195:
  store i8 0, ptr %91
  %196 = load i64, ptr %92
  %197 = add i64 %196, 1
  store i64 %197, ptr %92
  %198 = call i32 @peek(ptr %0)
  %199 = add i32 %198, -43
  %200 = and i32 %199, -3
  %201 = icmp eq i32 %200, 0
  br i1 %201, label %202, label %206
202:
  store i8 0, ptr %91
  %203 = load i64, ptr %92
  %204 = add i64 %203, 1
  store i64 %204, ptr %92
  %205 = icmp eq i32 %198, 45
  br label %206
206:
  %207 = phi i1 [ %205, %202 ], [ false, %195 ]
  %208 = call i32 @peek(ptr %0)
  %209 = add i32 %208, -48
  %210 = icmp ult i32 %209, 10
  br i1 %210, label %211, label %224
211:
  %212 = phi i32 [ %222, %211 ], [ %209, %206 ]
  %213 = phi i64 [ %218, %211 ], [ 0, %206 ]
  %214 = icmp slt i64 %213, 1099511627776
  %215 = mul i64 %213, 10
  %216 = zext i32 %212 to i64
  %217 = add i64 %215, %216
  %218 = select i1 %214, i64 %217, i64 %213
  store i8 0, ptr %91
  %219 = load i64, ptr %92
  %220 = add i64 %219, 1
  store i64 %220, ptr %92
  store i8 1, ptr %93
  %221 = call i32 @peek(ptr %0)
  %222 = add i32 %221, -48
  %223 = icmp ult i32 %222, 10
  br i1 %223, label %211, label %224
224:
  %225 = phi i64 [ 0, %206 ], [ %218, %211 ]
  %226 = sub i64 0, %225
  %227 = select i1 %207, i64 %226, i64 %225
  %228 = load i64, ptr %5
  %229 = add i64 %228, %227
  store i64 %229, ptr %5
  br label %230
230:
  %231 = phi i1 [ true, %26 ], [ true, %66 ], [ false, %24 ], [ false, %28 ], [ %68, %187 ], [ true, %224 ], [ true, %188 ]
  %232 = icmp ne ptr %1, null
  %233 = and i1 %232, %231
  br i1 %233, label %234, label %236
234:
  %235 = zext i32 %2 to i64
  call void @__symjit_round_numeral(ptr %4, ptr %1, i64 %235)
  br label %236
236:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_round_numeral(ptr, ptr, i64)
define internal zeroext i1 @parse_word(ptr %0, ptr %1) unnamed_addr {
  %3 = load i8, ptr %1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %26, label %5
5:
  %6 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  %7 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %8 = call i32 @peek(ptr %0)
  %9 = or i32 %8, 32
  %10 = load i8, ptr %1
  %11 = sext i8 %10 to i32
  %12 = icmp eq i32 %9, %11
  br i1 %12, label %19, label %29
13:
  %14 = call i32 @peek(ptr %0)
  %15 = or i32 %14, 32
  %16 = load i8, ptr %21
  %17 = sext i8 %16 to i32
  %18 = icmp eq i32 %15, %17
  br i1 %18, label %19, label %29
19:
  %20 = phi ptr [ %21, %13 ], [ %1, %5 ]
  %21 = getelementptr inbounds i8, ptr %20, i64 1
  store i8 0, ptr %6
  %22 = load i64, ptr %7
  %23 = add i64 %22, 1
  store i64 %23, ptr %7
  %24 = load i8, ptr %21
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %26, label %13
26:
  %27 = phi i1 [ %4, %2 ], [ %25, %19 ]
  %28 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 5
  store i8 1, ptr %28
  br label %29
29:
  %30 = phi i1 [ %27, %26 ], [ %4, %5 ], [ %25, %13 ]
  ret i1 %30
}
declare zeroext i1 @__symjit_long_double_is_double()
declare zeroext i1 @__symjit_long_double_is_x87()
declare i64 @llvm.umin.i64(i64, i64)
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
