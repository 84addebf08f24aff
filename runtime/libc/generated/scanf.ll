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
  br i1 %7, label %250, label %8
8:
  %9 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 4
  %10 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  %11 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 3
  %12 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 5
  br label %13
13:
  %14 = phi i8 [ %6, %8 ], [ %248, %247 ]
  %15 = phi i32 [ undef, %8 ], [ %246, %247 ]
  %16 = phi i32 [ 0, %8 ], [ %245, %247 ]
  %17 = phi ptr [ %1, %8 ], [ %243, %247 ]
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
  br i1 %28, label %250, label %18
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
  br label %250
42:
  %43 = call i32 @peek(ptr %5)
  %44 = zext i8 %19 to i32
  %45 = icmp eq i32 %43, %44
  br i1 %45, label %46, label %250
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
  %81 = phi ptr [ %78, %77 ], [ %90, %88 ]
  %82 = phi i32 [ 4, %77 ], [ %89, %88 ]
  %83 = load i8, ptr %81
  %84 = sext i8 %83 to i32
  switch i32 %84, label %91 [
  i32 104, label %85
  i32 108, label %88
  i32 122, label %88
  i32 116, label %88
  i32 106, label %88
  i32 113, label %88
  i32 76, label %87
  ]
85:
  %86 = sdiv i32 %82, 2
  br label %88
87:
  br label %88
88:
  %89 = phi i32 [ 16, %87 ], [ %86, %85 ], [ 8, %80 ], [ 8, %80 ], [ 8, %80 ], [ 8, %80 ], [ 8, %80 ]
  %90 = getelementptr inbounds i8, ptr %81, i64 1
  br label %80
91:
  %92 = sext i8 %83 to i32
  %93 = getelementptr inbounds i8, ptr %81, i64 1
  switch i8 %83, label %107 [
  i8 110, label %94
  i8 99, label %108
  i8 91, label %108
  ]
94:
  %95 = icmp eq ptr %57, null
  br i1 %95, label %242, label %96
96:
  %97 = load i64, ptr %11
  %98 = icmp sgt i32 %82, 7
  br i1 %98, label %99, label %100
99:
  store i64 %97, ptr %57
  br label %242
100:
  switch i32 %82, label %105 [
  i32 4, label %101
  i32 2, label %103
  ]
101:
  %102 = trunc i64 %97 to i32
  store i32 %102, ptr %57
  br label %242
103:
  %104 = trunc i64 %97 to i16
  store i16 %104, ptr %57
  br label %242
105:
  %106 = trunc i64 %97 to i8
  store i8 %106, ptr %57
  br label %242
107:
  call void @skip_spaces(ptr %5)
  br label %108
108:
  %109 = call i32 @peek(ptr %5)
  %110 = icmp eq i32 %109, -1
  br i1 %110, label %111, label %114
111:
  %112 = icmp eq i32 %16, 0
  %113 = select i1 %112, i32 -1, i32 %16
  br label %242
114:
  %115 = icmp ne i32 %79, 0
  %116 = icmp eq i8 %83, 99
  %117 = or i1 %115, %116
  br i1 %117, label %118, label %123
118:
  %119 = load i64, ptr %11
  %120 = select i1 %115, i32 %79, i32 1
  %121 = zext i32 %120 to i64
  %122 = add i64 %119, %121
  store i64 %122, ptr %9
  br label %123
123:
  store i8 0, ptr %12
  switch i32 %92, label %233 [
  i32 100, label %124
  i32 105, label %125
  i32 117, label %126
  i32 111, label %127
  i32 120, label %128
  i32 88, label %128
  i32 112, label %129
  i32 97, label %130
  i32 65, label %130
  i32 101, label %130
  i32 69, label %130
  i32 102, label %130
  i32 70, label %130
  i32 103, label %130
  i32 71, label %130
  i32 99, label %142
  i32 115, label %142
  i32 91, label %142
  ]
124:
  call void @scan_integer(ptr %5, i32 10, i1 zeroext true, i1 zeroext %2, ptr %57, i32 %82)
  br label %234
125:
  call void @scan_integer(ptr %5, i32 0, i1 zeroext true, i1 zeroext %2, ptr %57, i32 %82)
  br label %234
126:
  call void @scan_integer(ptr %5, i32 10, i1 zeroext false, i1 zeroext %2, ptr %57, i32 %82)
  br label %234
127:
  call void @scan_integer(ptr %5, i32 8, i1 zeroext false, i1 zeroext %2, ptr %57, i32 %82)
  br label %234
128:
  call void @scan_integer(ptr %5, i32 16, i1 zeroext false, i1 zeroext %2, ptr %57, i32 %82)
  br label %234
129:
  call void @scan_integer(ptr %5, i32 16, i1 zeroext false, i1 zeroext %2, ptr %57, i32 8)
  br label %234
130:
  %131 = icmp sgt i32 %82, 3
  br i1 %131, label %132, label %233
132:
  %133 = icmp eq i32 %82, 16
  br i1 %133, label %134, label %140
134:
  %135 = call zeroext i1 @__symjit_long_double_is_double()
  %136 = select i1 %135, i32 8, i32 %82
  br i1 %135, label %140, label %137
137:
  %138 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %138, label %140, label %139
139:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
140:
  %141 = phi i32 [ %136, %134 ], [ %82, %132 ], [ %82, %137 ]
  call void @scan_float(ptr %5, ptr %57, i32 %141)
  br label %234
142:
  %143 = icmp eq i32 %82, 4
  br i1 %143, label %144, label %233
144:
  %145 = icmp eq i8 %83, 91
  br i1 %145, label %146, label %163
146:
  %147 = load i8, ptr %93
  %148 = icmp eq i8 %147, 94
  %149 = zext i1 %148 to i64
  %150 = getelementptr inbounds i8, ptr %93, i64 %149
  %151 = load i8, ptr %150
  %152 = icmp eq i8 %151, 93
  %153 = zext i1 %152 to i64
  %154 = getelementptr inbounds i8, ptr %150, i64 %153
  br label %155
155:
  %156 = phi ptr [ %154, %146 ], [ %160, %159 ]
  %157 = load i8, ptr %156
  switch i8 %157, label %159 [
  i8 93, label %161
  i8 0, label %158
  ]
158:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
159:
  %160 = getelementptr inbounds i8, ptr %156, i64 1
  br label %155
161:
  %162 = getelementptr inbounds i8, ptr %156, i64 1
  br label %163
163:
  %164 = phi ptr [ %162, %161 ], [ %93, %144 ]
  %165 = phi ptr [ %156, %161 ], [ null, %144 ]
  %166 = call i32 @peek(ptr %5)
  %167 = icmp eq i32 %166, -1
  br i1 %167, label %224, label %168
168:
  %169 = icmp eq i8 %83, 115
  %170 = ptrtoint ptr %165 to i64
  br label %171
171:
  %172 = phi i32 [ %166, %168 ], [ %222, %218 ]
  %173 = phi ptr [ %57, %168 ], [ %219, %218 ]
  br i1 %169, label %174, label %176
174:
  %175 = call zeroext i1 @is_space(i32 %172)
  br i1 %175, label %224, label %176
176:
  br i1 %145, label %177, label %213
177:
  %178 = load i8, ptr %93
  %179 = icmp eq i8 %178, 94
  %180 = zext i1 %179 to i64
  %181 = getelementptr inbounds i8, ptr %93, i64 %180
  %182 = icmp eq ptr %181, %165
  br i1 %182, label %210, label %183
183:
  %184 = phi ptr [ %208, %200 ], [ %181, %177 ]
  %185 = phi i1 [ %207, %200 ], [ false, %177 ]
  %186 = load i8, ptr %184
  %187 = zext i8 %186 to i32
  %188 = ptrtoint ptr %184 to i64
  %189 = sub i64 %170, %188
  %190 = icmp sgt i64 %189, 2
  br i1 %190, label %191, label %200
191:
  %192 = getelementptr inbounds i8, ptr %184, i64 1
  %193 = load i8, ptr %192
  %194 = icmp eq i8 %193, 45
  br i1 %194, label %195, label %200
195:
  %196 = getelementptr inbounds i8, ptr %184, i64 2
  %197 = load i8, ptr %196
  %198 = icmp ult i8 %197, %186
  %199 = select i1 %198, ptr %184, ptr %196
  br label %200
200:
  %201 = phi ptr [ %184, %191 ], [ %184, %183 ], [ %199, %195 ]
  %202 = sub i32 %172, %187
  %203 = load i8, ptr %201
  %204 = zext i8 %203 to i32
  %205 = sub i32 %204, %187
  %206 = icmp ule i32 %202, %205
  %207 = or i1 %185, %206
  %208 = getelementptr inbounds i8, ptr %201, i64 1
  %209 = icmp eq ptr %208, %165
  br i1 %209, label %210, label %183
210:
  %211 = phi i1 [ false, %177 ], [ %207, %200 ]
  %212 = xor i1 %179, %211
  br i1 %212, label %213, label %224
213:
  %214 = icmp eq ptr %173, null
  br i1 %214, label %218, label %215
215:
  %216 = trunc i32 %172 to i8
  %217 = getelementptr inbounds i8, ptr %173, i64 1
  store i8 %216, ptr %173
  br label %218
218:
  %219 = phi ptr [ %217, %215 ], [ null, %213 ]
  store i8 0, ptr %10
  %220 = load i64, ptr %11
  %221 = add i64 %220, 1
  store i64 %221, ptr %11
  store i8 1, ptr %12
  %222 = call i32 @peek(ptr %5)
  %223 = icmp eq i32 %222, -1
  br i1 %223, label %224, label %171
224:
  %225 = phi ptr [ %57, %163 ], [ %219, %218 ], [ %173, %174 ], [ %173, %210 ]
  %226 = icmp eq ptr %225, null
  %227 = icmp eq i8 %83, 99
  %228 = or i1 %227, %226
  %229 = load i8, ptr %12
  %230 = icmp eq i8 %229, 0
  %231 = select i1 %228, i1 true, i1 %230
  br i1 %231, label %234, label %232
232:
  store i8 0, ptr %225
  br label %234
233:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
234:
  %235 = phi ptr [ %164, %232 ], [ %164, %224 ], [ %93, %140 ], [ %93, %129 ], [ %93, %128 ], [ %93, %127 ], [ %93, %126 ], [ %93, %125 ], [ %93, %124 ]
  %236 = load i8, ptr %12
  %237 = icmp eq i8 %236, 0
  br i1 %237, label %242, label %238
238:
  %239 = icmp ne ptr %57, null
  %240 = zext i1 %239 to i32
  %241 = add i32 %16, %240
  br label %242
242:
  %243 = phi ptr [ %93, %111 ], [ %235, %234 ], [ %235, %238 ], [ %93, %94 ], [ %93, %99 ], [ %93, %101 ], [ %93, %103 ], [ %93, %105 ]
  %244 = phi i32 [ 1, %111 ], [ 2, %234 ], [ 0, %238 ], [ 3, %94 ], [ 3, %99 ], [ 3, %101 ], [ 3, %103 ], [ 3, %105 ]
  %245 = phi i32 [ %16, %111 ], [ %16, %234 ], [ %241, %238 ], [ %16, %94 ], [ %16, %99 ], [ %16, %101 ], [ %16, %103 ], [ %16, %105 ]
  %246 = phi i32 [ %113, %111 ], [ %15, %234 ], [ %15, %238 ], [ %15, %94 ], [ %15, %99 ], [ %15, %101 ], [ %15, %103 ], [ %15, %105 ]
  switch i32 %244, label %250 [
  i32 0, label %247
  i32 3, label %247
  ]
247:
  %248 = load i8, ptr %243
  %249 = icmp eq i8 %248, 0
  br i1 %249, label %250, label %13
250:
  %251 = phi i32 [ 1, %39 ], [ 2, %4 ], [ 2, %42 ], [ 2, %25 ], [ %244, %242 ], [ 2, %247 ]
  %252 = phi i32 [ %16, %39 ], [ 0, %4 ], [ %16, %42 ], [ %16, %25 ], [ %245, %247 ], [ %245, %242 ]
  %253 = phi i32 [ %41, %39 ], [ undef, %4 ], [ %15, %42 ], [ %15, %25 ], [ %246, %247 ], [ %246, %242 ]
  %254 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  %255 = load i8, ptr %254
  %256 = icmp eq i8 %255, 0
  br i1 %256, label %271, label %257
257:
  %258 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 2
  %259 = load i32, ptr %258
  %260 = icmp eq i32 %259, -1
  %261 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %262 = icmp eq i32 %261, 8
  %263 = select i1 %260, i1 true, i1 %262
  br i1 %263, label %271, label %264
264:
  %265 = load i32, ptr @__symjit_stdin
  %266 = and i32 %265, -17
  store i32 %266, ptr @__symjit_stdin
  %267 = trunc i32 %259 to i8
  %268 = add i32 %261, 1
  store i32 %268, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %269 = sext i32 %261 to i64
  %270 = getelementptr inbounds %struct.FILE, ptr @__symjit_stdin, i64 0, i32 4, i64 %269
  store i8 %267, ptr %270
  br label %271
271:
  %272 = icmp eq i32 %251, 2
  %273 = select i1 %272, i32 %252, i32 %253
  ret i32 %273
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
  %7 = call i32 @peek(ptr %0)
  %8 = add i32 %7, -43
  %9 = and i32 %8, -3
  %10 = icmp eq i32 %9, 0
  br i1 %10, label %11, label %17
11:
  %12 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  store i8 0, ptr %12
  %13 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %14 = load i64, ptr %13
  %15 = add i64 %14, 1
  store i64 %15, ptr %13
  %16 = icmp eq i32 %7, 45
  br label %17
17:
  %18 = phi i1 [ %16, %11 ], [ false, %6 ]
  %19 = icmp eq i32 %1, 0
  %20 = icmp eq i32 %1, 16
  %21 = or i1 %19, %20
  br i1 %3, label %22, label %25
22:
  %23 = icmp eq i32 %1, 2
  %24 = or i1 %19, %23
  br label %25
25:
  %26 = phi i1 [ false, %17 ], [ %24, %22 ]
  switch i32 %1, label %27 [
  i32 16, label %28
  i32 0, label %28
  ]
27:
  br i1 %26, label %28, label %31
28:
  %29 = call i32 @peek(ptr %0)
  %30 = icmp eq i32 %29, 48
  br i1 %30, label %33, label %31
31:
  %32 = select i1 %19, i32 10, i32 %1
  br label %52
33:
  %34 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  store i8 0, ptr %34
  %35 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %36 = load i64, ptr %35
  %37 = add i64 %36, 1
  store i64 %37, ptr %35
  %38 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 5
  store i8 1, ptr %38
  %39 = call i32 @peek(ptr %0)
  %40 = or i32 %39, 32
  %41 = icmp eq i32 %40, 120
  %42 = select i1 %21, i1 %41, i1 false
  br i1 %42, label %48, label %43
43:
  %44 = icmp eq i32 %40, 98
  %45 = select i1 %26, i1 %44, i1 false
  br i1 %45, label %48, label %46
46:
  %47 = select i1 %19, i32 8, i32 %1
  br label %52
48:
  %49 = phi i32 [ 16, %33 ], [ 2, %43 ]
  store i8 0, ptr %34
  %50 = load i64, ptr %35
  %51 = add i64 %50, 1
  store i64 %51, ptr %35
  br label %52
52:
  %53 = phi i32 [ %32, %31 ], [ %49, %48 ], [ %47, %46 ]
  %54 = icmp ult i32 %53, 11
  %55 = zext i32 %53 to i64
  %56 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  %57 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 3
  %58 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 5
  br label %59
59:
  %60 = phi i64 [ 0, %52 ], [ %83, %93 ]
  %61 = phi i64 [ 0, %52 ], [ %97, %93 ]
  %62 = phi i8 [ 0, %52 ], [ %94, %93 ]
  %63 = call i32 @peek(ptr %0)
  %64 = add i32 %63, -48
  br i1 %54, label %73, label %65
65:
  %66 = or i32 %63, 32
  %67 = add i32 %66, -97
  %68 = icmp ult i32 %64, 10
  %69 = icmp ult i32 %67, 26
  %70 = add i32 %66, -87
  %71 = select i1 %69, i32 %70, i32 36
  %72 = select i1 %68, i32 %64, i32 %71
  br label %73
73:
  %74 = phi i32 [ %72, %65 ], [ %64, %59 ]
  %75 = icmp ult i32 %74, %53
  br i1 %75, label %80, label %76
76:
  %77 = select i1 %18, i64 -9223372036854775808, i64 9223372036854775807
  %78 = select i1 %2, i64 %77, i64 -1
  %79 = icmp ugt i64 %61, 12
  br i1 %79, label %98, label %106
80:
  %81 = mul i64 %60, %55
  %82 = zext i32 %74 to i64
  %83 = add i64 %81, %82
  %84 = icmp ugt i64 %61, 11
  br i1 %84, label %85, label %93
85:
  %86 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %55, i64 %60)
  %87 = extractvalue { i64, i1 } %86, 1
  %88 = icmp ult i64 %83, %82
  %89 = or i1 %87, %88
  %90 = and i8 %62, 1
  %91 = zext i1 %89 to i8
  %92 = or i8 %90, %91
  br label %93
93:
  %94 = phi i8 [ %92, %85 ], [ %62, %80 ]
  store i8 0, ptr %56
  %95 = load i64, ptr %57
  %96 = add i64 %95, 1
  store i64 %96, ptr %57
  store i8 1, ptr %58
  %97 = add i64 %61, 1
  br label %59
98:
  %99 = and i8 %62, 1
  %100 = icmp ugt i64 %60, %78
  %101 = zext i1 %100 to i8
  %102 = or i8 %99, %101
  %103 = icmp eq i8 %102, 0
  br i1 %103, label %106, label %104
104:
  %105 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 34, ptr %105
  br label %109
106:
  %107 = sub i64 0, %60
  %108 = select i1 %18, i64 %107, i64 %60
  br label %109
109:
  %110 = phi i64 [ %78, %104 ], [ %108, %106 ]
  %111 = icmp eq ptr %4, null
  br i1 %111, label %125, label %112
112:
  %113 = load i8, ptr %58
  %114 = icmp eq i8 %113, 0
  br i1 %114, label %125, label %115
115:
  %116 = icmp sgt i32 %5, 7
  br i1 %116, label %117, label %118
117:
  store i64 %110, ptr %4
  br label %125
118:
  switch i32 %5, label %123 [
  i32 4, label %119
  i32 2, label %121
  ]
119:
  %120 = trunc i64 %110 to i32
  store i32 %120, ptr %4
  br label %125
121:
  %122 = trunc i64 %110 to i16
  store i16 %122, ptr %4
  br label %125
123:
  %124 = trunc i64 %110 to i8
  store i8 %124, ptr %4
  br label %125
125:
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
