; Generated from c/scanf.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.anon = type { [4 x i64] }
%struct.source = type { ptr, i8, i32, i32, i32, i8 }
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
  call void @llvm.memset.p0.i64(ptr %5, i8 0, i64 24, i1 false)
  store ptr %0, ptr %5
  %6 = load i8, ptr %1
  %7 = icmp eq i8 %6, 0
  br i1 %7, label %254, label %8
8:
  %9 = getelementptr inbounds %struct.source, ptr %5, i32 0, i32 4
  %10 = getelementptr inbounds %struct.source, ptr %5, i32 0, i32 1
  %11 = getelementptr inbounds %struct.source, ptr %5, i32 0, i32 3
  %12 = getelementptr inbounds %struct.source, ptr %5, i32 0, i32 5
  br label %13
13:
  %14 = phi i8 [ %6, %8 ], [ %252, %251 ]
  %15 = phi i32 [ undef, %8 ], [ %250, %251 ]
  %16 = phi i32 [ 0, %8 ], [ %249, %251 ]
  %17 = phi ptr [ %1, %8 ], [ %247, %251 ]
  br label %18
18:
  %19 = phi i8 [ %14, %13 ], [ %27, %25 ]
  %20 = phi ptr [ %17, %13 ], [ %26, %25 ]
  %21 = getelementptr inbounds i8, ptr %20, i32 1
  store i32 -1, ptr %9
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
  br i1 %28, label %254, label %18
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
  %34 = getelementptr inbounds i8, ptr %20, i32 2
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
  br label %254
42:
  %43 = call i32 @peek(ptr %5)
  %44 = zext i8 %19 to i32
  %45 = icmp eq i32 %43, %44
  br i1 %45, label %46, label %254
46:
  store i8 0, ptr %10
  %47 = load i32, ptr %11
  %48 = add i32 %47, 1
  store i32 %48, ptr %11
  br label %25
49:
  %50 = getelementptr inbounds i8, ptr %20, i32 2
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
  br i1 %61, label %62, label %74
62:
  %63 = phi i32 [ %72, %62 ], [ %60, %55 ]
  %64 = phi i32 [ %68, %62 ], [ 0, %55 ]
  %65 = phi ptr [ %69, %62 ], [ %56, %55 ]
  %66 = mul i32 %64, 10
  %67 = add i32 %66, %63
  %68 = call i32 @llvm.umin.i32(i32 %67, i32 2147483647)
  %69 = getelementptr inbounds i8, ptr %65, i32 1
  %70 = load i8, ptr %69
  %71 = sext i8 %70 to i32
  %72 = add i32 %71, -48
  %73 = icmp ult i32 %72, 10
  br i1 %73, label %62, label %74
74:
  %75 = phi ptr [ %56, %55 ], [ %69, %62 ]
  %76 = phi i32 [ 0, %55 ], [ %68, %62 ]
  br label %77
77:
  %78 = phi ptr [ %75, %74 ], [ %91, %89 ]
  %79 = phi i32 [ 4, %74 ], [ %90, %89 ]
  %80 = load i8, ptr %78
  %81 = sext i8 %80 to i32
  switch i32 %81, label %92 [
  i32 104, label %82
  i32 108, label %84
  i32 122, label %89
  i32 116, label %89
  i32 106, label %87
  i32 113, label %87
  i32 76, label %88
  ]
82:
  %83 = sdiv i32 %79, 2
  br label %89
84:
  %85 = icmp eq i32 %79, 32
  %86 = select i1 %85, i32 8, i32 32
  br label %89
87:
  br label %89
88:
  br label %89
89:
  %90 = phi i32 [ 16, %88 ], [ 8, %87 ], [ %86, %84 ], [ %83, %82 ], [ 4, %77 ], [ 4, %77 ]
  %91 = getelementptr inbounds i8, ptr %78, i32 1
  br label %77
92:
  %93 = sext i8 %80 to i32
  %94 = getelementptr inbounds i8, ptr %78, i32 1
  switch i8 %80, label %110 [
  i8 110, label %95
  i8 99, label %111
  i8 91, label %111
  ]
95:
  %96 = icmp eq ptr %57, null
  br i1 %96, label %246, label %97
97:
  %98 = load i32, ptr %11
  %99 = icmp eq i32 %79, 32
  %100 = select i1 %99, i32 4, i32 %79
  %101 = icmp sgt i32 %100, 7
  br i1 %101, label %102, label %104
102:
  %103 = zext i32 %98 to i64
  store i64 %103, ptr %57
  br label %246
104:
  switch i32 %100, label %108 [
  i32 4, label %105
  i32 2, label %106
  ]
105:
  store i32 %98, ptr %57
  br label %246
106:
  %107 = trunc i32 %98 to i16
  store i16 %107, ptr %57
  br label %246
108:
  %109 = trunc i32 %98 to i8
  store i8 %109, ptr %57
  br label %246
110:
  call void @skip_spaces(ptr %5)
  br label %111
111:
  %112 = call i32 @peek(ptr %5)
  %113 = icmp eq i32 %112, -1
  br i1 %113, label %114, label %117
114:
  %115 = icmp eq i32 %16, 0
  %116 = select i1 %115, i32 -1, i32 %16
  br label %246
117:
  %118 = icmp ne i32 %76, 0
  %119 = icmp eq i8 %80, 99
  %120 = or i1 %118, %119
  br i1 %120, label %121, label %125
121:
  %122 = load i32, ptr %11
  %123 = select i1 %118, i32 %76, i32 1
  %124 = add i32 %122, %123
  store i32 %124, ptr %9
  br label %125
125:
  store i8 0, ptr %12
  switch i32 %93, label %237 [
  i32 100, label %126
  i32 105, label %127
  i32 117, label %128
  i32 111, label %129
  i32 120, label %130
  i32 88, label %130
  i32 112, label %131
  i32 97, label %132
  i32 65, label %132
  i32 101, label %132
  i32 69, label %132
  i32 102, label %132
  i32 70, label %132
  i32 103, label %132
  i32 71, label %132
  i32 99, label %146
  i32 115, label %146
  i32 91, label %146
  ]
126:
  call void @scan_integer(ptr %5, i32 10, i1 zeroext true, i1 zeroext %2, ptr %57, i32 %79)
  br label %238
127:
  call void @scan_integer(ptr %5, i32 0, i1 zeroext true, i1 zeroext %2, ptr %57, i32 %79)
  br label %238
128:
  call void @scan_integer(ptr %5, i32 10, i1 zeroext false, i1 zeroext %2, ptr %57, i32 %79)
  br label %238
129:
  call void @scan_integer(ptr %5, i32 8, i1 zeroext false, i1 zeroext %2, ptr %57, i32 %79)
  br label %238
130:
  call void @scan_integer(ptr %5, i32 16, i1 zeroext false, i1 zeroext %2, ptr %57, i32 %79)
  br label %238
131:
  call void @scan_integer(ptr %5, i32 16, i1 zeroext false, i1 zeroext %2, ptr %57, i32 4)
  br label %238
132:
  %133 = icmp sgt i32 %79, 3
  br i1 %133, label %134, label %237
134:
  %135 = icmp eq i32 %79, 16
  br i1 %135, label %136, label %141
136:
  %137 = call zeroext i1 @__symjit_long_double_is_double()
  br i1 %137, label %144, label %138
138:
  %139 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %139, label %141, label %140
140:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
141:
  %142 = icmp eq i32 %79, 32
  %143 = select i1 %142, i32 8, i32 %79
  br label %144
144:
  %145 = phi i32 [ %143, %141 ], [ 8, %136 ]
  call void @scan_float(ptr %5, ptr %57, i32 %145)
  br label %238
146:
  %147 = icmp eq i32 %79, 4
  br i1 %147, label %148, label %237
148:
  %149 = icmp eq i8 %80, 91
  br i1 %149, label %150, label %167
150:
  %151 = load i8, ptr %94
  %152 = icmp eq i8 %151, 94
  %153 = zext i1 %152 to i32
  %154 = getelementptr inbounds i8, ptr %94, i32 %153
  %155 = load i8, ptr %154
  %156 = icmp eq i8 %155, 93
  %157 = zext i1 %156 to i32
  %158 = getelementptr inbounds i8, ptr %154, i32 %157
  br label %159
159:
  %160 = phi ptr [ %158, %150 ], [ %164, %163 ]
  %161 = load i8, ptr %160
  switch i8 %161, label %163 [
  i8 93, label %165
  i8 0, label %162
  ]
162:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
163:
  %164 = getelementptr inbounds i8, ptr %160, i32 1
  br label %159
165:
  %166 = getelementptr inbounds i8, ptr %160, i32 1
  br label %167
167:
  %168 = phi ptr [ %166, %165 ], [ %94, %148 ]
  %169 = phi ptr [ %160, %165 ], [ null, %148 ]
  %170 = call i32 @peek(ptr %5)
  %171 = icmp eq i32 %170, -1
  br i1 %171, label %228, label %172
172:
  %173 = icmp eq i8 %80, 115
  %174 = ptrtoint ptr %169 to i32
  br label %175
175:
  %176 = phi i32 [ %170, %172 ], [ %226, %222 ]
  %177 = phi ptr [ %57, %172 ], [ %223, %222 ]
  br i1 %173, label %178, label %180
178:
  %179 = call zeroext i1 @is_space(i32 %176)
  br i1 %179, label %228, label %180
180:
  br i1 %149, label %181, label %217
181:
  %182 = load i8, ptr %94
  %183 = icmp eq i8 %182, 94
  %184 = zext i1 %183 to i32
  %185 = getelementptr inbounds i8, ptr %94, i32 %184
  %186 = icmp eq ptr %185, %169
  br i1 %186, label %214, label %187
187:
  %188 = phi ptr [ %212, %204 ], [ %185, %181 ]
  %189 = phi i1 [ %211, %204 ], [ false, %181 ]
  %190 = load i8, ptr %188
  %191 = zext i8 %190 to i32
  %192 = ptrtoint ptr %188 to i32
  %193 = sub i32 %174, %192
  %194 = icmp sgt i32 %193, 2
  br i1 %194, label %195, label %204
195:
  %196 = getelementptr inbounds i8, ptr %188, i32 1
  %197 = load i8, ptr %196
  %198 = icmp eq i8 %197, 45
  br i1 %198, label %199, label %204
199:
  %200 = getelementptr inbounds i8, ptr %188, i32 2
  %201 = load i8, ptr %200
  %202 = icmp ult i8 %201, %190
  %203 = select i1 %202, ptr %188, ptr %200
  br label %204
204:
  %205 = phi ptr [ %188, %195 ], [ %188, %187 ], [ %203, %199 ]
  %206 = sub i32 %176, %191
  %207 = load i8, ptr %205
  %208 = zext i8 %207 to i32
  %209 = sub i32 %208, %191
  %210 = icmp ule i32 %206, %209
  %211 = or i1 %189, %210
  %212 = getelementptr inbounds i8, ptr %205, i32 1
  %213 = icmp eq ptr %212, %169
  br i1 %213, label %214, label %187
214:
  %215 = phi i1 [ false, %181 ], [ %211, %204 ]
  %216 = xor i1 %183, %215
  br i1 %216, label %217, label %228
217:
  %218 = icmp eq ptr %177, null
  br i1 %218, label %222, label %219
219:
  %220 = trunc i32 %176 to i8
  %221 = getelementptr inbounds i8, ptr %177, i32 1
  store i8 %220, ptr %177
  br label %222
222:
  %223 = phi ptr [ %221, %219 ], [ null, %217 ]
  store i8 0, ptr %10
  %224 = load i32, ptr %11
  %225 = add i32 %224, 1
  store i32 %225, ptr %11
  store i8 1, ptr %12
  %226 = call i32 @peek(ptr %5)
  %227 = icmp eq i32 %226, -1
  br i1 %227, label %228, label %175
228:
  %229 = phi ptr [ %57, %167 ], [ %223, %222 ], [ %177, %178 ], [ %177, %214 ]
  %230 = icmp eq ptr %229, null
  %231 = icmp eq i8 %80, 99
  %232 = or i1 %231, %230
  %233 = load i8, ptr %12
  %234 = icmp eq i8 %233, 0
  %235 = select i1 %232, i1 true, i1 %234
  br i1 %235, label %238, label %236
236:
  store i8 0, ptr %229
  br label %238
237:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
238:
  %239 = phi ptr [ %168, %236 ], [ %168, %228 ], [ %94, %144 ], [ %94, %131 ], [ %94, %130 ], [ %94, %129 ], [ %94, %128 ], [ %94, %127 ], [ %94, %126 ]
  %240 = load i8, ptr %12
  %241 = icmp eq i8 %240, 0
  br i1 %241, label %246, label %242
242:
  %243 = icmp ne ptr %57, null
  %244 = zext i1 %243 to i32
  %245 = add i32 %16, %244
  br label %246
246:
  %247 = phi ptr [ %94, %114 ], [ %239, %238 ], [ %239, %242 ], [ %94, %95 ], [ %94, %102 ], [ %94, %105 ], [ %94, %106 ], [ %94, %108 ]
  %248 = phi i32 [ 1, %114 ], [ 2, %238 ], [ 0, %242 ], [ 3, %95 ], [ 3, %102 ], [ 3, %105 ], [ 3, %106 ], [ 3, %108 ]
  %249 = phi i32 [ %16, %114 ], [ %16, %238 ], [ %245, %242 ], [ %16, %95 ], [ %16, %102 ], [ %16, %105 ], [ %16, %106 ], [ %16, %108 ]
  %250 = phi i32 [ %116, %114 ], [ %15, %238 ], [ %15, %242 ], [ %15, %95 ], [ %15, %102 ], [ %15, %105 ], [ %15, %106 ], [ %15, %108 ]
  switch i32 %248, label %254 [
  i32 0, label %251
  i32 3, label %251
  ]
251:
  %252 = load i8, ptr %247
  %253 = icmp eq i8 %252, 0
  br i1 %253, label %254, label %13
254:
  %255 = phi i32 [ 1, %39 ], [ 2, %4 ], [ 2, %42 ], [ 2, %25 ], [ %248, %246 ], [ 2, %251 ]
  %256 = phi i32 [ %16, %39 ], [ 0, %4 ], [ %16, %42 ], [ %16, %25 ], [ %249, %251 ], [ %249, %246 ]
  %257 = phi i32 [ %41, %39 ], [ undef, %4 ], [ %15, %42 ], [ %15, %25 ], [ %250, %251 ], [ %250, %246 ]
  %258 = getelementptr inbounds %struct.source, ptr %5, i32 0, i32 1
  %259 = load i8, ptr %258
  %260 = icmp eq i8 %259, 0
  br i1 %260, label %274, label %261
261:
  %262 = getelementptr inbounds %struct.source, ptr %5, i32 0, i32 2
  %263 = load i32, ptr %262
  %264 = icmp eq i32 %263, -1
  %265 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i32 0, i32 3)
  %266 = icmp eq i32 %265, 8
  %267 = select i1 %264, i1 true, i1 %266
  br i1 %267, label %274, label %268
268:
  %269 = load i32, ptr @__symjit_stdin
  %270 = and i32 %269, -17
  store i32 %270, ptr @__symjit_stdin
  %271 = trunc i32 %263 to i8
  %272 = add i32 %265, 1
  store i32 %272, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i32 0, i32 3)
  %273 = getelementptr inbounds %struct.FILE, ptr @__symjit_stdin, i32 0, i32 4, i32 %265
  store i8 %271, ptr %273
  br label %274
274:
  %275 = icmp eq i32 %255, 2
  %276 = select i1 %275, i32 %256, i32 %257
  ret i32 %276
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
  %4 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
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
  %9 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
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
  %4 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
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
  %9 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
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
  %4 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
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
  %9 = getelementptr inbounds %struct.FILE, ptr %0, i32 0, i32 2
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
  %5 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  %6 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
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
  %2 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
  %3 = load i32, ptr %2
  %4 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 4
  %5 = load i32, ptr %4
  %6 = icmp eq i32 %3, %5
  br i1 %6, label %26, label %7
7:
  %8 = load ptr, ptr %0
  %9 = icmp eq ptr %8, null
  br i1 %9, label %16, label %10
10:
  %11 = getelementptr inbounds i8, ptr %8, i32 %3
  %12 = load i8, ptr %11
  %13 = zext i8 %12 to i32
  %14 = icmp eq i8 %12, 0
  %15 = select i1 %14, i32 -1, i32 %13
  br label %26
16:
  %17 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  %18 = load i8, ptr %17
  %19 = icmp eq i8 %18, 0
  br i1 %19, label %20, label %23
20:
  %21 = call i32 @__symjit_next_byte()
  %22 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
  store i32 %21, ptr %22
  br label %23
23:
  store i8 1, ptr %17
  %24 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 2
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
  %10 = select i1 %9, i32 12, i32 5
  %11 = select i1 %9, i64 -1, i64 4294967295
  %12 = call i32 @peek(ptr %0)
  %13 = add i32 %12, -43
  %14 = and i32 %13, -3
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %16, label %22
16:
  %17 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  store i8 0, ptr %17
  %18 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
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
  %39 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  store i8 0, ptr %39
  %40 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
  %41 = load i32, ptr %40
  %42 = add i32 %41, 1
  store i32 %42, ptr %40
  %43 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 5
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
  %61 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  %62 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
  %63 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 5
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
  %13 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  store i8 0, ptr %13
  %14 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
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
  %34 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  store i8 0, ptr %34
  %35 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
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
  %65 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 5
  store i8 1, ptr %65
  br label %66
66:
  store i32 3, ptr %4
  br label %223
67:
  %68 = icmp eq i32 %22, 48
  br i1 %68, label %69, label %85
69:
  %70 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  store i8 0, ptr %70
  %71 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
  %72 = load i32, ptr %71
  %73 = add i32 %72, 1
  store i32 %73, ptr %71
  %74 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 5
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
  %92 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  %93 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
  %94 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 5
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
  %6 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 1
  %7 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 3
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
  %28 = getelementptr inbounds %struct.source, ptr %0, i32 0, i32 5
  store i8 1, ptr %28
  br label %29
29:
  %30 = phi i1 [ %27, %26 ], [ %4, %5 ], [ %25, %13 ]
  ret i1 %30
}
declare zeroext i1 @__symjit_long_double_is_double()
declare zeroext i1 @__symjit_long_double_is_x87()
declare i32 @llvm.umin.i32(i32, i32)
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
