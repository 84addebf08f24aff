; Generated from c/scanf.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.anon = type { [4 x i64] }
%struct.source = type { ptr, ptr, i8, i32, i64, i64, i8 }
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
  %7 = getelementptr inbounds %struct.source, ptr %6, i64 0, i32 1
  store ptr %1, ptr %7
  %8 = getelementptr inbounds %struct.source, ptr %6, i64 0, i32 2
  store i8 0, ptr %8
  %9 = getelementptr inbounds %struct.source, ptr %6, i64 0, i32 3
  store i32 0, ptr %9
  %10 = getelementptr inbounds %struct.source, ptr %6, i64 0, i32 4
  store i64 0, ptr %10
  %11 = getelementptr inbounds %struct.source, ptr %6, i64 0, i32 5
  store i64 0, ptr %11
  %12 = getelementptr inbounds %struct.source, ptr %6, i64 0, i32 6
  store i8 0, ptr %12
  %13 = load i8, ptr %2
  %14 = icmp eq i8 %13, 0
  br i1 %14, label %259, label %15
15:
  %16 = phi i8 [ %257, %256 ], [ %13, %5 ]
  %17 = phi i32 [ %255, %256 ], [ undef, %5 ]
  %18 = phi i32 [ %254, %256 ], [ 0, %5 ]
  %19 = phi ptr [ %252, %256 ], [ %2, %5 ]
  br label %20
20:
  %21 = phi i8 [ %16, %15 ], [ %29, %27 ]
  %22 = phi ptr [ %19, %15 ], [ %28, %27 ]
  %23 = getelementptr inbounds i8, ptr %22, i64 1
  store i64 -1, ptr %11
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
  br i1 %30, label %259, label %20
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
  %36 = getelementptr inbounds i8, ptr %22, i64 2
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
  br label %259
44:
  %45 = call i32 @peek(ptr %6)
  %46 = zext i8 %21 to i32
  %47 = icmp eq i32 %45, %46
  br i1 %47, label %48, label %259
48:
  store i8 0, ptr %8
  %49 = load i64, ptr %10
  %50 = add i64 %49, 1
  store i64 %50, ptr %10
  br label %27
51:
  %52 = getelementptr inbounds i8, ptr %22, i64 2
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
  br i1 %63, label %64, label %79
64:
  %65 = phi i32 [ %75, %64 ], [ %62, %57 ]
  %66 = phi i64 [ %71, %64 ], [ 0, %57 ]
  %67 = phi ptr [ %72, %64 ], [ %58, %57 ]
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
  %80 = phi ptr [ %72, %77 ], [ %58, %57 ]
  %81 = phi i32 [ %78, %77 ], [ 0, %57 ]
  br label %82
82:
  %83 = phi ptr [ %80, %79 ], [ %95, %93 ]
  %84 = phi i32 [ 4, %79 ], [ %94, %93 ]
  %85 = load i8, ptr %83
  %86 = sext i8 %85 to i32
  switch i32 %86, label %96 [
  i32 104, label %87
  i32 108, label %89
  i32 122, label %93
  i32 116, label %93
  i32 106, label %93
  i32 113, label %93
  i32 76, label %92
  ]
87:
  %88 = sdiv i32 %84, 2
  br label %93
89:
  %90 = icmp eq i32 %84, 32
  %91 = select i1 %90, i32 8, i32 32
  br label %93
92:
  br label %93
93:
  %94 = phi i32 [ 16, %92 ], [ %91, %89 ], [ %88, %87 ], [ 8, %82 ], [ 8, %82 ], [ 8, %82 ], [ 8, %82 ]
  %95 = getelementptr inbounds i8, ptr %83, i64 1
  br label %82
96:
  %97 = sext i8 %85 to i32
  %98 = getelementptr inbounds i8, ptr %83, i64 1
  switch i8 %85, label %114 [
  i8 110, label %99
  i8 99, label %115
  i8 91, label %115
  ]
99:
  %100 = icmp eq ptr %59, null
  br i1 %100, label %251, label %101
101:
  %102 = load i64, ptr %10
  %103 = icmp eq i32 %84, 32
  %104 = select i1 %103, i32 4, i32 %84
  %105 = icmp sgt i32 %104, 7
  br i1 %105, label %106, label %107
106:
  store i64 %102, ptr %59
  br label %251
107:
  switch i32 %104, label %112 [
  i32 4, label %108
  i32 2, label %110
  ]
108:
  %109 = trunc i64 %102 to i32
  store i32 %109, ptr %59
  br label %251
110:
  %111 = trunc i64 %102 to i16
  store i16 %111, ptr %59
  br label %251
112:
  %113 = trunc i64 %102 to i8
  store i8 %113, ptr %59
  br label %251
114:
  call void @skip_spaces(ptr %6)
  br label %115
115:
  %116 = call i32 @peek(ptr %6)
  %117 = icmp eq i32 %116, -1
  br i1 %117, label %118, label %121
118:
  %119 = icmp eq i32 %18, 0
  %120 = select i1 %119, i32 -1, i32 %18
  br label %251
121:
  %122 = icmp ne i32 %81, 0
  %123 = icmp eq i8 %85, 99
  %124 = or i1 %122, %123
  br i1 %124, label %125, label %130
125:
  %126 = load i64, ptr %10
  %127 = select i1 %122, i32 %81, i32 1
  %128 = zext i32 %127 to i64
  %129 = add i64 %126, %128
  store i64 %129, ptr %11
  br label %130
130:
  store i8 0, ptr %12
  switch i32 %97, label %242 [
  i32 100, label %131
  i32 105, label %132
  i32 117, label %133
  i32 111, label %134
  i32 120, label %135
  i32 88, label %135
  i32 112, label %136
  i32 97, label %137
  i32 65, label %137
  i32 101, label %137
  i32 69, label %137
  i32 102, label %137
  i32 70, label %137
  i32 103, label %137
  i32 71, label %137
  i32 99, label %151
  i32 115, label %151
  i32 91, label %151
  ]
131:
  call void @scan_integer(ptr %6, i32 10, i1 zeroext true, i1 zeroext %3, ptr %59, i32 %84)
  br label %243
132:
  call void @scan_integer(ptr %6, i32 0, i1 zeroext true, i1 zeroext %3, ptr %59, i32 %84)
  br label %243
133:
  call void @scan_integer(ptr %6, i32 10, i1 zeroext false, i1 zeroext %3, ptr %59, i32 %84)
  br label %243
134:
  call void @scan_integer(ptr %6, i32 8, i1 zeroext false, i1 zeroext %3, ptr %59, i32 %84)
  br label %243
135:
  call void @scan_integer(ptr %6, i32 16, i1 zeroext false, i1 zeroext %3, ptr %59, i32 %84)
  br label %243
136:
  call void @scan_integer(ptr %6, i32 16, i1 zeroext false, i1 zeroext %3, ptr %59, i32 8)
  br label %243
137:
  %138 = icmp sgt i32 %84, 3
  br i1 %138, label %139, label %242
139:
  %140 = icmp eq i32 %84, 16
  br i1 %140, label %141, label %146
141:
  %142 = call zeroext i1 @__symjit_long_double_is_double()
  br i1 %142, label %149, label %143
143:
  %144 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %144, label %146, label %145
145:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
146:
  %147 = icmp eq i32 %84, 32
  %148 = select i1 %147, i32 8, i32 %84
  br label %149
149:
  %150 = phi i32 [ %148, %146 ], [ 8, %141 ]
  call void @scan_float(ptr %6, ptr %59, i32 %150)
  br label %243
151:
  %152 = icmp eq i32 %84, 4
  br i1 %152, label %153, label %242
153:
  %154 = icmp eq i8 %85, 91
  br i1 %154, label %155, label %172
155:
  %156 = load i8, ptr %98
  %157 = icmp eq i8 %156, 94
  %158 = zext i1 %157 to i64
  %159 = getelementptr inbounds i8, ptr %98, i64 %158
  %160 = load i8, ptr %159
  %161 = icmp eq i8 %160, 93
  %162 = zext i1 %161 to i64
  %163 = getelementptr inbounds i8, ptr %159, i64 %162
  br label %164
164:
  %165 = phi ptr [ %163, %155 ], [ %169, %168 ]
  %166 = load i8, ptr %165
  switch i8 %166, label %168 [
  i8 93, label %170
  i8 0, label %167
  ]
167:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
168:
  %169 = getelementptr inbounds i8, ptr %165, i64 1
  br label %164
170:
  %171 = getelementptr inbounds i8, ptr %165, i64 1
  br label %172
172:
  %173 = phi ptr [ %171, %170 ], [ %98, %153 ]
  %174 = phi ptr [ %165, %170 ], [ null, %153 ]
  %175 = call i32 @peek(ptr %6)
  %176 = icmp eq i32 %175, -1
  br i1 %176, label %233, label %177
177:
  %178 = icmp eq i8 %85, 115
  %179 = ptrtoint ptr %174 to i64
  br label %180
180:
  %181 = phi i32 [ %175, %177 ], [ %231, %227 ]
  %182 = phi ptr [ %59, %177 ], [ %228, %227 ]
  br i1 %178, label %183, label %185
183:
  %184 = call zeroext i1 @is_space(i32 %181)
  br i1 %184, label %233, label %185
185:
  br i1 %154, label %186, label %222
186:
  %187 = load i8, ptr %98
  %188 = icmp eq i8 %187, 94
  %189 = zext i1 %188 to i64
  %190 = getelementptr inbounds i8, ptr %98, i64 %189
  %191 = icmp eq ptr %190, %174
  br i1 %191, label %219, label %192
192:
  %193 = phi ptr [ %217, %209 ], [ %190, %186 ]
  %194 = phi i1 [ %216, %209 ], [ false, %186 ]
  %195 = load i8, ptr %193
  %196 = zext i8 %195 to i32
  %197 = ptrtoint ptr %193 to i64
  %198 = sub i64 %179, %197
  %199 = icmp sgt i64 %198, 2
  br i1 %199, label %200, label %209
200:
  %201 = getelementptr inbounds i8, ptr %193, i64 1
  %202 = load i8, ptr %201
  %203 = icmp eq i8 %202, 45
  br i1 %203, label %204, label %209
204:
  %205 = getelementptr inbounds i8, ptr %193, i64 2
  %206 = load i8, ptr %205
  %207 = icmp ult i8 %206, %195
  %208 = select i1 %207, ptr %193, ptr %205
  br label %209
209:
  %210 = phi ptr [ %193, %200 ], [ %193, %192 ], [ %208, %204 ]
  %211 = sub i32 %181, %196
  %212 = load i8, ptr %210
  %213 = zext i8 %212 to i32
  %214 = sub i32 %213, %196
  %215 = icmp ule i32 %211, %214
  %216 = or i1 %194, %215
  %217 = getelementptr inbounds i8, ptr %210, i64 1
  %218 = icmp eq ptr %217, %174
  br i1 %218, label %219, label %192
219:
  %220 = phi i1 [ false, %186 ], [ %216, %209 ]
  %221 = xor i1 %188, %220
  br i1 %221, label %222, label %233
222:
  %223 = icmp eq ptr %182, null
  br i1 %223, label %227, label %224
224:
  %225 = trunc i32 %181 to i8
  %226 = getelementptr inbounds i8, ptr %182, i64 1
  store i8 %225, ptr %182
  br label %227
227:
  %228 = phi ptr [ %226, %224 ], [ null, %222 ]
  store i8 0, ptr %8
  %229 = load i64, ptr %10
  %230 = add i64 %229, 1
  store i64 %230, ptr %10
  store i8 1, ptr %12
  %231 = call i32 @peek(ptr %6)
  %232 = icmp eq i32 %231, -1
  br i1 %232, label %233, label %180
233:
  %234 = phi ptr [ %59, %172 ], [ %228, %227 ], [ %182, %183 ], [ %182, %219 ]
  %235 = icmp eq ptr %234, null
  %236 = icmp eq i8 %85, 99
  %237 = or i1 %236, %235
  %238 = load i8, ptr %12
  %239 = icmp eq i8 %238, 0
  %240 = select i1 %237, i1 true, i1 %239
  br i1 %240, label %243, label %241
241:
  store i8 0, ptr %234
  br label %243
242:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
243:
  %244 = phi ptr [ %173, %241 ], [ %173, %233 ], [ %98, %149 ], [ %98, %136 ], [ %98, %135 ], [ %98, %134 ], [ %98, %133 ], [ %98, %132 ], [ %98, %131 ]
  %245 = load i8, ptr %12
  %246 = icmp eq i8 %245, 0
  br i1 %246, label %251, label %247
247:
  %248 = icmp ne ptr %59, null
  %249 = zext i1 %248 to i32
  %250 = add i32 %18, %249
  br label %251
251:
  %252 = phi ptr [ %98, %118 ], [ %244, %243 ], [ %244, %247 ], [ %98, %99 ], [ %98, %106 ], [ %98, %108 ], [ %98, %110 ], [ %98, %112 ]
  %253 = phi i32 [ 1, %118 ], [ 2, %243 ], [ 0, %247 ], [ 3, %99 ], [ 3, %106 ], [ 3, %108 ], [ 3, %110 ], [ 3, %112 ]
  %254 = phi i32 [ %18, %118 ], [ %18, %243 ], [ %250, %247 ], [ %18, %99 ], [ %18, %106 ], [ %18, %108 ], [ %18, %110 ], [ %18, %112 ]
  %255 = phi i32 [ %120, %118 ], [ %17, %243 ], [ %17, %247 ], [ %17, %99 ], [ %17, %106 ], [ %17, %108 ], [ %17, %110 ], [ %17, %112 ]
  switch i32 %253, label %259 [
  i32 0, label %256
  i32 3, label %256
  ]
256:
  %257 = load i8, ptr %252
  %258 = icmp eq i8 %257, 0
  br i1 %258, label %259, label %15
259:
  %260 = phi i32 [ 1, %41 ], [ 2, %5 ], [ 2, %44 ], [ 2, %27 ], [ %253, %251 ], [ 2, %256 ]
  %261 = phi i32 [ %18, %41 ], [ 0, %5 ], [ %18, %44 ], [ %18, %27 ], [ %254, %256 ], [ %254, %251 ]
  %262 = phi i32 [ %43, %41 ], [ undef, %5 ], [ %17, %44 ], [ %17, %27 ], [ %255, %256 ], [ %255, %251 ]
  %263 = load i8, ptr %8
  %264 = icmp eq i8 %263, 0
  br i1 %264, label %280, label %265
265:
  %266 = load i32, ptr %9
  %267 = icmp eq i32 %266, -1
  br i1 %267, label %280, label %268
268:
  %269 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 3
  %270 = load i32, ptr %269
  %271 = icmp eq i32 %270, 8
  br i1 %271, label %272, label %273
272:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
273:
  %274 = load i32, ptr %0
  %275 = and i32 %274, -17
  store i32 %275, ptr %0
  %276 = trunc i32 %266 to i8
  %277 = add i32 %270, 1
  store i32 %277, ptr %269
  %278 = sext i32 %270 to i64
  %279 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 4, i64 %278
  store i8 %276, ptr %279
  br label %280
280:
  %281 = icmp eq i32 %260, 2
  %282 = select i1 %281, i32 %261, i32 %262
  ret i32 %282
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
  %10 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %15 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %10 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %15 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %10 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %15 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 2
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
  %5 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  %6 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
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
  %2 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
  %3 = load i64, ptr %2
  %4 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 5
  %5 = load i64, ptr %4
  %6 = icmp eq i64 %3, %5
  br i1 %6, label %28, label %7
7:
  %8 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  %9 = load ptr, ptr %8
  %10 = icmp eq ptr %9, null
  br i1 %10, label %17, label %11
11:
  %12 = getelementptr inbounds i8, ptr %9, i64 %3
  %13 = load i8, ptr %12
  %14 = zext i8 %13 to i32
  %15 = icmp eq i8 %13, 0
  %16 = select i1 %15, i32 -1, i32 %14
  br label %28
17:
  %18 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  %19 = load i8, ptr %18
  %20 = icmp eq i8 %19, 0
  br i1 %20, label %21, label %25
21:
  %22 = load ptr, ptr %0
  %23 = call i32 @__symjit_next_byte(ptr %22)
  %24 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  store i32 %23, ptr %24
  br label %25
25:
  store i8 1, ptr %18
  %26 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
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
  %10 = select i1 %9, i64 12, i64 5
  %11 = select i1 %9, i64 -1, i64 4294967295
  %12 = call i32 @peek(ptr %0)
  %13 = add i32 %12, -43
  %14 = and i32 %13, -3
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %16, label %22
16:
  %17 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  store i8 0, ptr %17
  %18 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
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
  %39 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  store i8 0, ptr %39
  %40 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
  %41 = load i64, ptr %40
  %42 = add i64 %41, 1
  store i64 %42, ptr %40
  %43 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 6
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
  %61 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  %62 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
  %63 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 6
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
  %13 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  store i8 0, ptr %13
  %14 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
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
  %34 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  store i8 0, ptr %34
  %35 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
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
  %65 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 6
  store i8 1, ptr %65
  br label %66
66:
  store i32 3, ptr %4
  br label %230
67:
  %68 = icmp eq i32 %22, 48
  br i1 %68, label %69, label %85
69:
  %70 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  store i8 0, ptr %70
  %71 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
  %72 = load i64, ptr %71
  %73 = add i64 %72, 1
  store i64 %73, ptr %71
  %74 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 6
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
  %91 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  %92 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
  %93 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 6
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
  %6 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  %7 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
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
  %28 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 6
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
declare i64 @llvm.umin.i64(i64, i64)
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
