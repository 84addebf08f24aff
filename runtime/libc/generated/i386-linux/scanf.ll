; Generated from c/scanf.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.anon = type { [4 x i64] }
%struct.source = type { ptr, ptr, i8, i32, i32, i32, i8 }
%struct.numeral = type { i32, i8, i8, i32, [4 x i8], i64, [800 x i8] }
@__symjit_stdin = external global %struct.FILE
@.str = private unnamed_addr constant [31 x i8] c"scanf was given a null pointer\00"
@.str.1 = private unnamed_addr constant [40 x i8] c"an unknown conversion in a scanf format\00"
@__symjit_errno = external thread_local global i32
@.str.2 = private unnamed_addr constant [4 x i8] c"inf\00"
@.str.3 = private unnamed_addr constant [6 x i8] c"inity\00"
@.str.4 = private unnamed_addr constant [4 x i8] c"nan\00"
@.str.5 = private unnamed_addr constant [40 x i8] c"this target's `long double` in a format\00"
@.str.6 = private unnamed_addr constant [33 x i8] c"a scanf format with no closing ]\00"
@.str.7 = private unnamed_addr constant [39 x i8] c"more than 8 calls of `ungetc` in a row\00"
@.str.8 = private unnamed_addr constant [32 x i8] c"sscanf was given a null pointer\00"
define i32 @scanf(ptr %0, ...) {
  %2 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %2)
  %3 = call i32 @scan(ptr @__symjit_stdin, ptr null, ptr %0, i1 zeroext false, ptr %2)
  call void @llvm.va_end(ptr %2)
  ret i32 %3
}
declare void @llvm.va_start(ptr)
define internal i32 @scan(ptr %0, ptr %1, ptr %2, i1 zeroext %3, ptr %4) unnamed_addr {
  %6 = alloca %struct.source
  store ptr %0, ptr %6
  %7 = getelementptr inbounds %struct.source, ptr %6, i32 0, i32 1
  store ptr %1, ptr %7
  %8 = getelementptr inbounds %struct.source, ptr %6, i32 0, i32 2
  store i8 0, ptr %8
  %9 = getelementptr inbounds %struct.source, ptr %6, i32 0, i32 3
  store i32 0, ptr %9
  %10 = getelementptr inbounds %struct.source, ptr %6, i32 0, i32 4
  store i32 0, ptr %10
  %11 = getelementptr inbounds %struct.source, ptr %6, i32 0, i32 5
  store i32 0, ptr %11
  %12 = getelementptr inbounds %struct.source, ptr %6, i32 0, i32 6
  store i8 0, ptr %12
  %13 = load i8, ptr %2
  %14 = icmp eq i8 %13, 0
  br i1 %14, label %256, label %15
15:
  %16 = phi i8 [ %254, %253 ], [ %13, %5 ]
  %17 = phi i32 [ %252, %253 ], [ undef, %5 ]
  %18 = phi i32 [ %251, %253 ], [ 0, %5 ]
  %19 = phi ptr [ %249, %253 ], [ %2, %5 ]
  br label %20
20:
  %21 = phi i8 [ %16, %15 ], [ %29, %27 ]
  %22 = phi ptr [ %19, %15 ], [ %28, %27 ]
  %23 = getelementptr inbounds i8, ptr %22, i32 1
  store i32 -1, ptr %11
  %24 = sext i8 %21 to i32
  %25 = call zeroext i1 @is_space(i32 %24)
  br i1 %25, label %26, label %31
26:
  call void @skip_spaces(ptr %6)
  br label %27
27:
  %28 = phi ptr [ %23, %26 ], [ %38, %48 ]
  %29 = load i8, ptr %28
  %30 = icmp eq i8 %29, 0
  br i1 %30, label %256, label %20
31:
  %32 = icmp eq i8 %21, 37
  br i1 %32, label %33, label %37
33:
  %34 = load i8, ptr %23
  switch i8 %34, label %53 [
  i8 37, label %35
  i8 42, label %51
  ]
35:
  %36 = getelementptr inbounds i8, ptr %22, i32 2
  call void @skip_spaces(ptr %6)
  br label %37
37:
  %38 = phi ptr [ %36, %35 ], [ %23, %31 ]
  %39 = call i32 @peek(ptr %6)
  %40 = icmp eq i32 %39, -1
  br i1 %40, label %41, label %44
41:
  %42 = icmp eq i32 %18, 0
  %43 = select i1 %42, i32 -1, i32 %18
  br label %256
44:
  %45 = call i32 @peek(ptr %6)
  %46 = zext i8 %21 to i32
  %47 = icmp eq i32 %45, %46
  br i1 %47, label %48, label %256
48:
  store i8 0, ptr %8
  %49 = load i32, ptr %10
  %50 = add i32 %49, 1
  store i32 %50, ptr %10
  br label %27
51:
  %52 = getelementptr inbounds i8, ptr %22, i32 2
  br label %57
53:
  %54 = call ptr @__symjit_va_arg_pointer(ptr %4)
  %55 = icmp eq ptr %54, null
  br i1 %55, label %56, label %57
56:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
57:
  %58 = phi ptr [ %23, %53 ], [ %52, %51 ]
  %59 = phi ptr [ %54, %53 ], [ null, %51 ]
  %60 = load i8, ptr %58
  %61 = sext i8 %60 to i32
  %62 = add i32 %61, -48
  %63 = icmp ult i32 %62, 10
  br i1 %63, label %64, label %76
64:
  %65 = phi i32 [ %74, %64 ], [ %62, %57 ]
  %66 = phi i32 [ %70, %64 ], [ 0, %57 ]
  %67 = phi ptr [ %71, %64 ], [ %58, %57 ]
  %68 = mul i32 %66, 10
  %69 = add i32 %68, %65
  %70 = call i32 @llvm.umin.i32(i32 %69, i32 2147483647)
  %71 = getelementptr inbounds i8, ptr %67, i32 1
  %72 = load i8, ptr %71
  %73 = sext i8 %72 to i32
  %74 = add i32 %73, -48
  %75 = icmp ult i32 %74, 10
  br i1 %75, label %64, label %76
76:
  %77 = phi ptr [ %58, %57 ], [ %71, %64 ]
  %78 = phi i32 [ 0, %57 ], [ %70, %64 ]
  br label %79
79:
  %80 = phi ptr [ %77, %76 ], [ %93, %91 ]
  %81 = phi i32 [ 4, %76 ], [ %92, %91 ]
  %82 = load i8, ptr %80
  %83 = sext i8 %82 to i32
  switch i32 %83, label %94 [
  i32 104, label %84
  i32 108, label %86
  i32 122, label %91
  i32 116, label %91
  i32 106, label %89
  i32 113, label %89
  i32 76, label %90
  ]
84:
  %85 = sdiv i32 %81, 2
  br label %91
86:
  %87 = icmp eq i32 %81, 32
  %88 = select i1 %87, i32 8, i32 32
  br label %91
89:
  br label %91
90:
  br label %91
91:
  %92 = phi i32 [ 16, %90 ], [ 8, %89 ], [ %88, %86 ], [ %85, %84 ], [ 4, %79 ], [ 4, %79 ]
  %93 = getelementptr inbounds i8, ptr %80, i32 1
  br label %79
94:
  %95 = sext i8 %82 to i32
  %96 = getelementptr inbounds i8, ptr %80, i32 1
  switch i8 %82, label %112 [
  i8 110, label %97
  i8 99, label %113
  i8 91, label %113
  ]
97:
  %98 = icmp eq ptr %59, null
  br i1 %98, label %248, label %99
99:
  %100 = load i32, ptr %10
  %101 = icmp eq i32 %81, 32
  %102 = select i1 %101, i32 4, i32 %81
  %103 = icmp sgt i32 %102, 7
  br i1 %103, label %104, label %106
104:
  %105 = zext i32 %100 to i64
  store i64 %105, ptr %59
  br label %248
106:
  switch i32 %102, label %110 [
  i32 4, label %107
  i32 2, label %108
  ]
107:
  store i32 %100, ptr %59
  br label %248
108:
  %109 = trunc i32 %100 to i16
  store i16 %109, ptr %59
  br label %248
110:
  %111 = trunc i32 %100 to i8
  store i8 %111, ptr %59
  br label %248
112:
  call void @skip_spaces(ptr %6)
  br label %113
113:
  %114 = call i32 @peek(ptr %6)
  %115 = icmp eq i32 %114, -1
  br i1 %115, label %116, label %119
116:
  %117 = icmp eq i32 %18, 0
  %118 = select i1 %117, i32 -1, i32 %18
  br label %248
119:
  %120 = icmp ne i32 %78, 0
  %121 = icmp eq i8 %82, 99
  %122 = or i1 %120, %121
  br i1 %122, label %123, label %127
123:
  %124 = load i32, ptr %10
  %125 = select i1 %120, i32 %78, i32 1
  %126 = add i32 %124, %125
  store i32 %126, ptr %11
  br label %127
127:
  store i8 0, ptr %12
  switch i32 %95, label %239 [
  i32 100, label %128
  i32 105, label %129
  i32 117, label %130
  i32 111, label %131
  i32 120, label %132
  i32 88, label %132
  i32 112, label %133
  i32 97, label %134
  i32 65, label %134
  i32 101, label %134
  i32 69, label %134
  i32 102, label %134
  i32 70, label %134
  i32 103, label %134
  i32 71, label %134
  i32 99, label %148
  i32 115, label %148
  i32 91, label %148
  ]
128:
  call void @scan_integer(ptr %6, i32 10, i1 zeroext true, i1 zeroext %3, ptr %59, i32 %81)
  br label %240
129:
  call void @scan_integer(ptr %6, i32 0, i1 zeroext true, i1 zeroext %3, ptr %59, i32 %81)
  br label %240
130:
  call void @scan_integer(ptr %6, i32 10, i1 zeroext false, i1 zeroext %3, ptr %59, i32 %81)
  br label %240
131:
  call void @scan_integer(ptr %6, i32 8, i1 zeroext false, i1 zeroext %3, ptr %59, i32 %81)
  br label %240
132:
  call void @scan_integer(ptr %6, i32 16, i1 zeroext false, i1 zeroext %3, ptr %59, i32 %81)
  br label %240
133:
  call void @scan_integer(ptr %6, i32 16, i1 zeroext false, i1 zeroext %3, ptr %59, i32 4)
  br label %240
134:
  %135 = icmp sgt i32 %81, 3
  br i1 %135, label %136, label %239
136:
  %137 = icmp eq i32 %81, 16
  br i1 %137, label %138, label %143
138:
  %139 = call zeroext i1 @__symjit_long_double_is_double()
  br i1 %139, label %146, label %140
140:
  %141 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %141, label %143, label %142
142:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
143:
  %144 = icmp eq i32 %81, 32
  %145 = select i1 %144, i32 8, i32 %81
  br label %146
146:
  %147 = phi i32 [ %145, %143 ], [ 8, %138 ]
  call void @scan_float(ptr %6, ptr %59, i32 %147)
  br label %240
148:
  %149 = icmp eq i32 %81, 4
  br i1 %149, label %150, label %239
150:
  %151 = icmp eq i8 %82, 91
  br i1 %151, label %152, label %169
152:
  %153 = load i8, ptr %96
  %154 = icmp eq i8 %153, 94
  %155 = zext i1 %154 to i32
  %156 = getelementptr inbounds i8, ptr %96, i32 %155
  %157 = load i8, ptr %156
  %158 = icmp eq i8 %157, 93
  %159 = zext i1 %158 to i32
  %160 = getelementptr inbounds i8, ptr %156, i32 %159
  br label %161
161:
  %162 = phi ptr [ %160, %152 ], [ %166, %165 ]
  %163 = load i8, ptr %162
  switch i8 %163, label %165 [
  i8 93, label %167
  i8 0, label %164
  ]
164:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
165:
  %166 = getelementptr inbounds i8, ptr %162, i32 1
  br label %161
167:
  %168 = getelementptr inbounds i8, ptr %162, i32 1
  br label %169
169:
  %170 = phi ptr [ %168, %167 ], [ %96, %150 ]
  %171 = phi ptr [ %162, %167 ], [ null, %150 ]
  %172 = call i32 @peek(ptr %6)
  %173 = icmp eq i32 %172, -1
  br i1 %173, label %230, label %174
174:
  %175 = icmp eq i8 %82, 115
  %176 = ptrtoint ptr %171 to i32
  br label %177
177:
  %178 = phi i32 [ %172, %174 ], [ %228, %224 ]
  %179 = phi ptr [ %59, %174 ], [ %225, %224 ]
  br i1 %175, label %180, label %182
180:
  %181 = call zeroext i1 @is_space(i32 %178)
  br i1 %181, label %230, label %182
182:
  br i1 %151, label %183, label %219
183:
  %184 = load i8, ptr %96
  %185 = icmp eq i8 %184, 94
  %186 = zext i1 %185 to i32
  %187 = getelementptr inbounds i8, ptr %96, i32 %186
  %188 = icmp eq ptr %187, %171
  br i1 %188, label %216, label %189
189:
  %190 = phi ptr [ %214, %206 ], [ %187, %183 ]
  %191 = phi i1 [ %213, %206 ], [ false, %183 ]
  %192 = load i8, ptr %190
  %193 = zext i8 %192 to i32
  %194 = ptrtoint ptr %190 to i32
  %195 = sub i32 %176, %194
  %196 = icmp sgt i32 %195, 2
  br i1 %196, label %197, label %206
197:
  %198 = getelementptr inbounds i8, ptr %190, i32 1
  %199 = load i8, ptr %198
  %200 = icmp eq i8 %199, 45
  br i1 %200, label %201, label %206
201:
  %202 = getelementptr inbounds i8, ptr %190, i32 2
  %203 = load i8, ptr %202
  %204 = icmp ult i8 %203, %192
  %205 = select i1 %204, ptr %190, ptr %202
  br label %206
206:
  %207 = phi ptr [ %190, %197 ], [ %190, %189 ], [ %205, %201 ]
  %208 = sub i32 %178, %193
  %209 = load i8, ptr %207
  %210 = zext i8 %209 to i32
  %211 = sub i32 %210, %193
  %212 = icmp ule i32 %208, %211
  %213 = or i1 %191, %212
  %214 = getelementptr inbounds i8, ptr %207, i32 1
  %215 = icmp eq ptr %214, %171
  br i1 %215, label %216, label %189
216:
  %217 = phi i1 [ false, %183 ], [ %213, %206 ]
  %218 = xor i1 %185, %217
  br i1 %218, label %219, label %230
219:
  %220 = icmp eq ptr %179, null
  br i1 %220, label %224, label %221
221:
  %222 = trunc i32 %178 to i8
  %223 = getelementptr inbounds i8, ptr %179, i32 1
  store i8 %222, ptr %179
  br label %224
224:
  %225 = phi ptr [ %223, %221 ], [ null, %219 ]
  store i8 0, ptr %8
  %226 = load i32, ptr %10
  %227 = add i32 %226, 1
  store i32 %227, ptr %10
  store i8 1, ptr %12
  %228 = call i32 @peek(ptr %6)
  %229 = icmp eq i32 %228, -1
  br i1 %229, label %230, label %177
230:
  %231 = phi ptr [ %59, %169 ], [ %225, %224 ], [ %179, %180 ], [ %179, %216 ]
  %232 = icmp eq ptr %231, null
  %233 = icmp eq i8 %82, 99
  %234 = or i1 %233, %232
  %235 = load i8, ptr %12
  %236 = icmp eq i8 %235, 0
  %237 = select i1 %234, i1 true, i1 %236
  br i1 %237, label %240, label %238
238:
  store i8 0, ptr %231
  br label %240
239:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
240:
  %241 = phi ptr [ %170, %238 ], [ %170, %230 ], [ %96, %146 ], [ %96, %133 ], [ %96, %132 ], [ %96, %131 ], [ %96, %130 ], [ %96, %129 ], [ %96, %128 ]
  %242 = load i8, ptr %12
  %243 = icmp eq i8 %242, 0
  br i1 %243, label %248, label %244
244:
  %245 = icmp ne ptr %59, null
  %246 = zext i1 %245 to i32
  %247 = add i32 %18, %246
  br label %248
248:
  %249 = phi ptr [ %96, %116 ], [ %241, %240 ], [ %241, %244 ], [ %96, %97 ], [ %96, %104 ], [ %96, %107 ], [ %96, %108 ], [ %96, %110 ]
  %250 = phi i32 [ 1, %116 ], [ 2, %240 ], [ 0, %244 ], [ 3, %97 ], [ 3, %104 ], [ 3, %107 ], [ 3, %108 ], [ 3, %110 ]
  %251 = phi i32 [ %18, %116 ], [ %18, %240 ], [ %247, %244 ], [ %18, %97 ], [ %18, %104 ], [ %18, %107 ], [ %18, %108 ], [ %18, %110 ]
  %252 = phi i32 [ %118, %116 ], [ %17, %240 ], [ %17, %244 ], [ %17, %97 ], [ %17, %104 ], [ %17, %107 ], [ %17, %108 ], [ %17, %110 ]
  switch i32 %250, label %256 [
  i32 0, label %253
  i32 3, label %253
  ]
253:
  %254 = load i8, ptr %249
  %255 = icmp eq i8 %254, 0
  br i1 %255, label %256, label %15
256:
  %257 = phi i32 [ 1, %41 ], [ 2, %5 ], [ 2, %44 ], [ 2, %27 ], [ %250, %248 ], [ 2, %253 ]
  %258 = phi i32 [ %18, %41 ], [ 0, %5 ], [ %18, %44 ], [ %18, %27 ], [ %251, %253 ], [ %251, %248 ]
  %259 = phi i32 [ %43, %41 ], [ undef, %5 ], [ %17, %44 ], [ %17, %27 ], [ %252, %253 ], [ %252, %248 ]
  %260 = load i8, ptr %8
  %261 = icmp eq i8 %260, 0
  br i1 %261, label %276, label %262
262:
  %263 = load i32, ptr %9
  %264 = icmp eq i32 %263, -1
  br i1 %264, label %276, label %265
265:
  %266 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 3
  %267 = load i32, ptr %266
  %268 = icmp eq i32 %267, 8
  br i1 %268, label %269, label %270
269:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
270:
  %271 = load i32, ptr %0
  %272 = and i32 %271, -17
  store i32 %272, ptr %0
  %273 = trunc i32 %263 to i8
  %274 = add i32 %267, 1
  store i32 %274, ptr %266
  %275 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 4, i32 %267
  store i8 %273, ptr %275
  br label %276
276:
  %277 = icmp eq i32 %257, 2
  %278 = select i1 %277, i32 %258, i32 %259
  ret i32 %278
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
  %8 = call i32 @scan(ptr @__symjit_stdin, ptr null, ptr %0, i1 zeroext false, ptr %7)
  ret i32 %8
}
declare zeroext i1 @__symjit_passes_cursor()
define i32 @fscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = load i32, ptr %0
  %5 = and i32 %4, 4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %13
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %18
9:
  %10 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %11 = load i32, ptr %10
  %12 = call zeroext i1 @__symjit_permits(i32 %11, i1 zeroext true)
  br i1 %12, label %18, label %15
13:
  %14 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %14
  br label %15
15:
  %16 = load i32, ptr %0
  %17 = or i32 %16, 32
  store i32 %17, ptr %0
  br label %20
18:
  %19 = call i32 @scan(ptr %0, ptr null, ptr %1, i1 zeroext false, ptr %3)
  br label %20
20:
  %21 = phi i32 [ %19, %18 ], [ -1, %15 ]
  call void @llvm.va_end(ptr %3)
  ret i32 %21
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
  %9 = load i32, ptr %0
  %10 = and i32 %9, 4
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %18
12:
  %13 = call zeroext i1 @__symjit_has_files()
  br i1 %13, label %14, label %23
14:
  %15 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %16 = load i32, ptr %15
  %17 = call zeroext i1 @__symjit_permits(i32 %16, i1 zeroext true)
  br i1 %17, label %23, label %20
18:
  %19 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %19
  br label %20
20:
  %21 = load i32, ptr %0
  %22 = or i32 %21, 32
  store i32 %22, ptr %0
  br label %25
23:
  %24 = call i32 @scan(ptr %0, ptr null, ptr %1, i1 zeroext false, ptr %8)
  br label %25
25:
  %26 = phi i32 [ %24, %23 ], [ -1, %20 ]
  ret i32 %26
}
define i32 @sscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.8)
  unreachable
6:
  %7 = call i32 @scan(ptr null, ptr %0, ptr %1, i1 zeroext false, ptr %3)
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
  call void @__symjit_fail(i64 2, ptr @.str.8)
  unreachable
11:
  %12 = call i32 @scan(ptr null, ptr %0, ptr %1, i1 zeroext false, ptr %8)
  ret i32 %12
}
define i32 @__isoc99_scanf(ptr %0, ...) {
  %2 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %2)
  %3 = call i32 @scan(ptr @__symjit_stdin, ptr null, ptr %0, i1 zeroext false, ptr %2)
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
  %8 = call i32 @scan(ptr @__symjit_stdin, ptr null, ptr %0, i1 zeroext false, ptr %7)
  ret i32 %8
}
define i32 @__isoc99_fscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = load i32, ptr %0
  %5 = and i32 %4, 4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %13
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %18
9:
  %10 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %11 = load i32, ptr %10
  %12 = call zeroext i1 @__symjit_permits(i32 %11, i1 zeroext true)
  br i1 %12, label %18, label %15
13:
  %14 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %14
  br label %15
15:
  %16 = load i32, ptr %0
  %17 = or i32 %16, 32
  store i32 %17, ptr %0
  br label %20
18:
  %19 = call i32 @scan(ptr %0, ptr null, ptr %1, i1 zeroext false, ptr %3)
  br label %20
20:
  %21 = phi i32 [ %19, %18 ], [ -1, %15 ]
  call void @llvm.va_end(ptr %3)
  ret i32 %21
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
  %9 = load i32, ptr %0
  %10 = and i32 %9, 4
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %18
12:
  %13 = call zeroext i1 @__symjit_has_files()
  br i1 %13, label %14, label %23
14:
  %15 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %16 = load i32, ptr %15
  %17 = call zeroext i1 @__symjit_permits(i32 %16, i1 zeroext true)
  br i1 %17, label %23, label %20
18:
  %19 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %19
  br label %20
20:
  %21 = load i32, ptr %0
  %22 = or i32 %21, 32
  store i32 %22, ptr %0
  br label %25
23:
  %24 = call i32 @scan(ptr %0, ptr null, ptr %1, i1 zeroext false, ptr %8)
  br label %25
25:
  %26 = phi i32 [ %24, %23 ], [ -1, %20 ]
  ret i32 %26
}
define i32 @__isoc99_sscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.8)
  unreachable
6:
  %7 = call i32 @scan(ptr null, ptr %0, ptr %1, i1 zeroext false, ptr %3)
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
  call void @__symjit_fail(i64 2, ptr @.str.8)
  unreachable
11:
  %12 = call i32 @scan(ptr null, ptr %0, ptr %1, i1 zeroext false, ptr %8)
  ret i32 %12
}
define i32 @__isoc23_scanf(ptr %0, ...) {
  %2 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %2)
  %3 = call i32 @scan(ptr @__symjit_stdin, ptr null, ptr %0, i1 zeroext true, ptr %2)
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
  %8 = call i32 @scan(ptr @__symjit_stdin, ptr null, ptr %0, i1 zeroext true, ptr %7)
  ret i32 %8
}
define i32 @__isoc23_fscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = load i32, ptr %0
  %5 = and i32 %4, 4
  %6 = icmp eq i32 %5, 0
  br i1 %6, label %7, label %13
7:
  %8 = call zeroext i1 @__symjit_has_files()
  br i1 %8, label %9, label %18
9:
  %10 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %11 = load i32, ptr %10
  %12 = call zeroext i1 @__symjit_permits(i32 %11, i1 zeroext true)
  br i1 %12, label %18, label %15
13:
  %14 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %14
  br label %15
15:
  %16 = load i32, ptr %0
  %17 = or i32 %16, 32
  store i32 %17, ptr %0
  br label %20
18:
  %19 = call i32 @scan(ptr %0, ptr null, ptr %1, i1 zeroext true, ptr %3)
  br label %20
20:
  %21 = phi i32 [ %19, %18 ], [ -1, %15 ]
  call void @llvm.va_end(ptr %3)
  ret i32 %21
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
  %9 = load i32, ptr %0
  %10 = and i32 %9, 4
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %18
12:
  %13 = call zeroext i1 @__symjit_has_files()
  br i1 %13, label %14, label %23
14:
  %15 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
  %16 = load i32, ptr %15
  %17 = call zeroext i1 @__symjit_permits(i32 %16, i1 zeroext true)
  br i1 %17, label %23, label %20
18:
  %19 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 9, ptr %19
  br label %20
20:
  %21 = load i32, ptr %0
  %22 = or i32 %21, 32
  store i32 %22, ptr %0
  br label %25
23:
  %24 = call i32 @scan(ptr %0, ptr null, ptr %1, i1 zeroext true, ptr %8)
  br label %25
25:
  %26 = phi i32 [ %24, %23 ], [ -1, %20 ]
  ret i32 %26
}
define i32 @__isoc23_sscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.anon]
  call void @llvm.va_start(ptr %3)
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.8)
  unreachable
6:
  %7 = call i32 @scan(ptr null, ptr %0, ptr %1, i1 zeroext true, ptr %3)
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
  call void @__symjit_fail(i64 2, ptr @.str.8)
  unreachable
11:
  %12 = call i32 @scan(ptr null, ptr %0, ptr %1, i1 zeroext true, ptr %8)
  ret i32 %12
}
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
  %5 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  %6 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  br label %7
7:
  store i8 0, ptr %5
  %8 = load i32, ptr %6
  %9 = add i32 %8, 1
  store i32 %9, ptr %6
  %10 = call i32 @peek(ptr %0)
  %11 = call zeroext i1 @is_space(i32 %10)
  br i1 %11, label %7, label %12
12:
  ret void
}
define internal i32 @peek(ptr %0) unnamed_addr {
  %2 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  %3 = load i32, ptr %2
  %4 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 5
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %3, %5
  br i1 %6, label %28, label %7
7:
  %8 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  %9 = load ptr, ptr %8
  %10 = icmp eq ptr %9, null
  br i1 %10, label %17, label %11
11:
  %12 = getelementptr inbounds i8, ptr %9, i32 %3
  %13 = load i8, ptr %12
  %14 = zext i8 %13 to i32
  %15 = icmp eq i8 %13, 0
  %16 = select i1 %15, i32 -1, i32 %14
  br label %28
17:
  %18 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  %19 = load i8, ptr %18
  %20 = icmp eq i8 %19, 0
  br i1 %20, label %21, label %25
21:
  %22 = load ptr, ptr %0
  %23 = call i32 @__symjit_next_byte(ptr %22)
  %24 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
  store i32 %23, ptr %24
  br label %25
25:
  store i8 1, ptr %18
  %26 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
  %27 = load i32, ptr %26
  br label %28
28:
  %29 = phi i32 [ %16, %11 ], [ %27, %25 ], [ -1, %1 ]
  ret i32 %29
}
declare ptr @__symjit_va_arg_pointer(ptr)
declare void @__symjit_fail(i64, ptr)
declare i32 @__symjit_next_byte(ptr)
define internal void @scan_integer(ptr %0, i32 %1, i1 zeroext %2, i1 zeroext %3, ptr %4, i32 %5) unnamed_addr {
  %7 = icmp eq i32 %5, 32
  %8 = select i1 %7, i32 4, i32 %5
  %9 = icmp sgt i32 %8, 7
  %10 = select i1 %9, i32 12, i32 5
  %11 = select i1 %9, i64 -1, i64 4294967295
  %12 = call i32 @peek(ptr %0)
  %13 = add i32 %12, -43
  %14 = and i32 %13, -3
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %16, label %22
16:
  %17 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  store i8 0, ptr %17
  %18 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  %19 = load i32, ptr %18
  %20 = add i32 %19, 1
  store i32 %20, ptr %18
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
  %39 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  store i8 0, ptr %39
  %40 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  %41 = load i32, ptr %40
  %42 = add i32 %41, 1
  store i32 %42, ptr %40
  %43 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 6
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
  %55 = load i32, ptr %40
  %56 = add i32 %55, 1
  store i32 %56, ptr %40
  br label %57
57:
  %58 = phi i32 [ %37, %36 ], [ %54, %53 ], [ %52, %51 ]
  %59 = icmp ult i32 %58, 11
  %60 = zext i32 %58 to i64
  %61 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  %62 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  %63 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 6
  br label %64
64:
  %65 = phi i64 [ 0, %57 ], [ %90, %100 ]
  %66 = phi i32 [ 0, %57 ], [ %104, %100 ]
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
  %86 = icmp ugt i32 %66, %10
  br i1 %86, label %105, label %113
87:
  %88 = mul i64 %65, %60
  %89 = zext i32 %79 to i64
  %90 = add i64 %88, %89
  %91 = icmp ult i32 %66, %10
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
  %102 = load i32, ptr %62
  %103 = add i32 %102, 1
  store i32 %103, ptr %62
  store i8 1, ptr %63
  %104 = add i32 %66, 1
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
  %5 = getelementptr inbounds %struct.numeral, ptr %4, i32 0, i32 5
  store i64 0, ptr %5
  %6 = getelementptr inbounds %struct.numeral, ptr %4, i32 0, i32 3
  store i32 0, ptr %6
  %7 = getelementptr inbounds %struct.numeral, ptr %4, i32 0, i32 2
  store i8 0, ptr %7
  %8 = call i32 @peek(ptr %0)
  %9 = add i32 %8, -43
  %10 = and i32 %9, -3
  %11 = icmp eq i32 %10, 0
  br i1 %11, label %12, label %19
12:
  %13 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  store i8 0, ptr %13
  %14 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  %15 = load i32, ptr %14
  %16 = add i32 %15, 1
  store i32 %16, ptr %14
  %17 = icmp eq i32 %8, 45
  %18 = zext i1 %17 to i8
  br label %19
19:
  %20 = phi i8 [ %18, %12 ], [ 0, %3 ]
  %21 = getelementptr inbounds %struct.numeral, ptr %4, i32 0, i32 1
  store i8 %20, ptr %21
  %22 = call i32 @peek(ptr %0)
  %23 = or i32 %22, 32
  switch i32 %23, label %67 [
  i32 105, label %24
  i32 110, label %28
  ]
24:
  %25 = call zeroext i1 @parse_word(ptr %0, ptr @.str.2)
  br i1 %25, label %26, label %223
26:
  %27 = call zeroext i1 @parse_word(ptr %0, ptr @.str.3)
  store i32 2, ptr %4
  br label %223
28:
  %29 = call zeroext i1 @parse_word(ptr %0, ptr @.str.4)
  br i1 %29, label %30, label %223
30:
  %31 = call i32 @peek(ptr %0)
  %32 = icmp eq i32 %31, 40
  br i1 %32, label %33, label %66
33:
  %34 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  store i8 0, ptr %34
  %35 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  %36 = load i32, ptr %35
  %37 = add i32 %36, 1
  store i32 %37, ptr %35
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
  %51 = load i32, ptr %35
  %52 = add i32 %51, 1
  store i32 %52, ptr %35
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
  %63 = load i32, ptr %35
  %64 = add i32 %63, 1
  store i32 %64, ptr %35
  %65 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 6
  store i8 1, ptr %65
  br label %66
66:
  store i32 3, ptr %4
  br label %223
67:
  %68 = icmp eq i32 %22, 48
  br i1 %68, label %69, label %85
69:
  %70 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  store i8 0, ptr %70
  %71 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  %72 = load i32, ptr %71
  %73 = add i32 %72, 1
  store i32 %73, ptr %71
  %74 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 6
  store i8 1, ptr %74
  %75 = call i32 @peek(ptr %0)
  %76 = and i32 %75, -33
  %77 = icmp eq i32 %76, 88
  br i1 %77, label %78, label %81
78:
  store i8 0, ptr %70
  %79 = load i32, ptr %71
  %80 = add i32 %79, 1
  store i32 %80, ptr %71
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
  %90 = select i1 %88, i32 1, i32 4
  %91 = zext i32 %90 to i64
  %92 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  %93 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  %94 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 6
  br label %95
95:
  %96 = phi i8 [ %86, %85 ], [ %176, %175 ]
  %97 = phi i8 [ 0, %85 ], [ %177, %175 ]
  %98 = phi i1 [ undef, %85 ], [ %178, %175 ]
  %99 = call i32 @peek(ptr %0)
  %100 = add i32 %99, -48
  br i1 %88, label %109, label %101
101:
  %102 = or i32 %99, 32
  %103 = add i32 %102, -97
  %104 = icmp ult i32 %100, 10
  %105 = icmp ult i32 %103, 26
  %106 = add i32 %102, -87
  %107 = select i1 %105, i32 %106, i32 36
  %108 = select i1 %104, i32 %100, i32 %107
  br label %109
109:
  %110 = phi i32 [ %108, %101 ], [ %100, %95 ]
  %111 = icmp ult i32 %110, %89
  %112 = and i8 %97, 1
  %113 = icmp eq i8 %112, 0
  br i1 %111, label %114, label %160
114:
  br i1 %113, label %118, label %115
115:
  %116 = load i64, ptr %5
  %117 = sub i64 %116, %91
  store i64 %117, ptr %5
  br label %118
118:
  %119 = load i32, ptr %6
  %120 = load i32, ptr %4
  %121 = icmp eq i32 %120, 0
  %122 = select i1 %121, i32 19, i32 16
  %123 = icmp eq i32 %119, %122
  br i1 %123, label %124, label %146
124:
  %125 = icmp sgt i32 %119, 0
  br i1 %125, label %126, label %134
126:
  %127 = phi i32 [ %132, %131 ], [ 0, %124 ]
  %128 = getelementptr inbounds %struct.numeral, ptr %4, i32 0, i32 6, i32 %127
  %129 = load i8, ptr %128
  %130 = icmp eq i8 %129, 0
  br i1 %130, label %131, label %134
131:
  %132 = add i32 %127, 1
  %133 = icmp eq i32 %132, %119
  br i1 %133, label %134, label %126
134:
  %135 = phi i32 [ 0, %124 ], [ %127, %126 ], [ %119, %131 ]
  %136 = sub i32 %119, %135
  store i32 %136, ptr %6
  %137 = icmp sgt i32 %136, 0
  br i1 %137, label %138, label %146
138:
  %139 = phi i32 [ %144, %138 ], [ 0, %134 ]
  %140 = add i32 %139, %135
  %141 = getelementptr inbounds %struct.numeral, ptr %4, i32 0, i32 6, i32 %140
  %142 = load i8, ptr %141
  %143 = getelementptr inbounds %struct.numeral, ptr %4, i32 0, i32 6, i32 %139
  store i8 %142, ptr %143
  %144 = add i32 %139, 1
  %145 = icmp eq i32 %144, %136
  br i1 %145, label %146, label %138
146:
  %147 = load i32, ptr %6
  %148 = icmp eq i32 %147, 800
  br i1 %148, label %149, label %156
149:
  %150 = icmp ne i32 %110, 0
  %151 = load i8, ptr %7
  %152 = zext i1 %150 to i8
  %153 = or i8 %151, %152
  store i8 %153, ptr %7
  %154 = load i64, ptr %5
  %155 = add i64 %154, %91
  store i64 %155, ptr %5
  br label %167
156:
  %157 = trunc i32 %110 to i8
  %158 = add i32 %147, 1
  store i32 %158, ptr %6
  %159 = getelementptr inbounds %struct.numeral, ptr %4, i32 0, i32 6, i32 %147
  store i8 %157, ptr %159
  br label %167
160:
  br i1 %113, label %161, label %164
161:
  %162 = call i32 @peek(ptr %0)
  %163 = icmp eq i32 %162, 46
  br i1 %163, label %167, label %164
164:
  %165 = and i8 %96, 1
  %166 = icmp ne i8 %165, 0
  br label %175
167:
  %168 = phi i8 [ 1, %149 ], [ 1, %156 ], [ %96, %161 ]
  %169 = phi i8 [ %97, %149 ], [ %97, %156 ], [ 1, %161 ]
  store i8 0, ptr %92
  %170 = load i32, ptr %93
  %171 = add i32 %170, 1
  store i32 %171, ptr %93
  %172 = and i8 %168, 1
  %173 = icmp eq i8 %172, 0
  br i1 %173, label %175, label %174
174:
  store i8 1, ptr %94
  br label %175
175:
  %176 = phi i8 [ %96, %164 ], [ %168, %174 ], [ %168, %167 ]
  %177 = phi i8 [ %97, %164 ], [ %169, %174 ], [ %169, %167 ]
  %178 = phi i1 [ %166, %164 ], [ %98, %174 ], [ %98, %167 ]
  %179 = phi i1 [ false, %164 ], [ true, %174 ], [ true, %167 ]
  br i1 %179, label %95, label %180
180:
  br i1 %178, label %181, label %223
181:
  %182 = call i32 @peek(ptr %0)
  %183 = or i32 %182, 32
  %184 = load i32, ptr %4
  %185 = icmp eq i32 %184, 0
  %186 = select i1 %185, i32 101, i32 112
  %187 = icmp eq i32 %183, %186
  br i1 %187, label %188, label %223
188:
  store i8 0, ptr %92
  %189 = load i32, ptr %93
  %190 = add i32 %189, 1
  store i32 %190, ptr %93
  %191 = call i32 @peek(ptr %0)
  %192 = add i32 %191, -43
  %193 = and i32 %192, -3
  %194 = icmp eq i32 %193, 0
  br i1 %194, label %195, label %199
195:
  store i8 0, ptr %92
  %196 = load i32, ptr %93
  %197 = add i32 %196, 1
  store i32 %197, ptr %93
  %198 = icmp eq i32 %191, 45
  br label %199
199:
  %200 = phi i1 [ %198, %195 ], [ false, %188 ]
  %201 = call i32 @peek(ptr %0)
  %202 = add i32 %201, -48
  %203 = icmp ult i32 %202, 10
  br i1 %203, label %204, label %217
204:
  %205 = phi i32 [ %215, %204 ], [ %202, %199 ]
  %206 = phi i64 [ %211, %204 ], [ 0, %199 ]
  %207 = icmp slt i64 %206, 1099511627776
  %208 = mul i64 %206, 10
  %209 = zext i32 %205 to i64
  %210 = add i64 %208, %209
  %211 = select i1 %207, i64 %210, i64 %206
  store i8 0, ptr %92
  %212 = load i32, ptr %93
  %213 = add i32 %212, 1
  store i32 %213, ptr %93
  store i8 1, ptr %94
  %214 = call i32 @peek(ptr %0)
  %215 = add i32 %214, -48
  %216 = icmp ult i32 %215, 10
  br i1 %216, label %204, label %217
217:
  %218 = phi i64 [ 0, %199 ], [ %211, %204 ]
  %219 = sub i64 0, %218
  %220 = select i1 %200, i64 %219, i64 %218
  %221 = load i64, ptr %5
  %222 = add i64 %221, %220
  store i64 %222, ptr %5
  br label %223
223:
  %224 = phi i1 [ true, %26 ], [ true, %66 ], [ false, %24 ], [ false, %28 ], [ %68, %180 ], [ true, %217 ], [ true, %181 ]
  %225 = icmp ne ptr %1, null
  %226 = and i1 %225, %224
  br i1 %226, label %227, label %228
227:
  call void @__symjit_round_numeral(ptr %4, ptr %1, i32 %2)
  br label %228
228:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare void @__symjit_round_numeral(ptr, ptr, i32)
define internal zeroext i1 @parse_word(ptr %0, ptr %1) unnamed_addr {
  %3 = load i8, ptr %1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %26, label %5
5:
  %6 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  %7 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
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
  %21 = getelementptr inbounds i8, ptr %20, i32 1
  store i8 0, ptr %6
  %22 = load i32, ptr %7
  %23 = add i32 %22, 1
  store i32 %23, ptr %7
  %24 = load i8, ptr %21
  %25 = icmp eq i8 %24, 0
  br i1 %25, label %26, label %13
26:
  %27 = phi i1 [ %4, %2 ], [ %25, %19 ]
  %28 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 6
  store i8 1, ptr %28
  br label %29
29:
  %30 = phi i1 [ %27, %26 ], [ %4, %5 ], [ %25, %13 ]
  ret i1 %30
}
declare zeroext i1 @__symjit_long_double_is_double()
declare zeroext i1 @__symjit_long_double_is_x87()
declare zeroext i1 @__symjit_has_files()
declare zeroext i1 @__symjit_permits(i32, i1 zeroext)
declare i32 @llvm.umin.i32(i32, i32)
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
