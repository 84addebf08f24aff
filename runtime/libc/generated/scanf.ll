; Generated from c/scanf.c by generate.sh. Do not edit.
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.__va_list_tag = type { i32, i32, ptr, ptr }
%struct.source = type { ptr, i8, i32, i64, i64, i8 }
%struct.numeral = type { i32, i8, i8, i32, i64, [800 x i8] }
@__symjit_stdin = external global %struct.FILE
@.str = private unnamed_addr constant [31 x i8] c"scanf was given a null pointer\00"
@.str.1 = private unnamed_addr constant [40 x i8] c"an unknown conversion in a scanf format\00"
@__symjit_errno = external thread_local global i32
@.str.2 = private unnamed_addr constant [4 x i8] c"inf\00"
@.str.3 = private unnamed_addr constant [6 x i8] c"inity\00"
@.str.4 = private unnamed_addr constant [4 x i8] c"nan\00"
@.str.5 = private unnamed_addr constant [33 x i8] c"a scanf format with no closing ]\00"
@.str.6 = private unnamed_addr constant [32 x i8] c"sscanf was given a null pointer\00"
define i32 @scanf(ptr %0, ...) {
  %2 = alloca [1 x %struct.__va_list_tag]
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
  br i1 %7, label %255, label %8
8:
  %9 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 4
  %10 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  %11 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 3
  %12 = getelementptr inbounds %struct.__va_list_tag, ptr %3, i64 0, i32 2
  %13 = getelementptr inbounds %struct.__va_list_tag, ptr %3, i64 0, i32 3
  %14 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 5
  br label %15
15:
  %16 = phi i8 [ %6, %8 ], [ %253, %252 ]
  %17 = phi i32 [ undef, %8 ], [ %251, %252 ]
  %18 = phi i32 [ 0, %8 ], [ %250, %252 ]
  %19 = phi ptr [ %1, %8 ], [ %248, %252 ]
  br label %20
20:
  %21 = phi i8 [ %16, %15 ], [ %29, %27 ]
  %22 = phi ptr [ %19, %15 ], [ %28, %27 ]
  %23 = getelementptr inbounds i8, ptr %22, i64 1
  store i64 -1, ptr %9
  %24 = sext i8 %21 to i32
  %25 = call zeroext i1 @is_space(i32 %24)
  br i1 %25, label %26, label %31
26:
  call void @skip_spaces(ptr %5)
  br label %27
27:
  %28 = phi ptr [ %23, %26 ], [ %38, %48 ]
  %29 = load i8, ptr %28
  %30 = icmp eq i8 %29, 0
  br i1 %30, label %255, label %20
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
  call void @skip_spaces(ptr %5)
  br label %37
37:
  %38 = phi ptr [ %36, %35 ], [ %23, %31 ]
  %39 = call i32 @peek(ptr %5)
  %40 = icmp eq i32 %39, -1
  br i1 %40, label %41, label %44
41:
  %42 = icmp eq i32 %18, 0
  %43 = select i1 %42, i32 -1, i32 %18
  br label %255
44:
  %45 = call i32 @peek(ptr %5)
  %46 = zext i8 %21 to i32
  %47 = icmp eq i32 %45, %46
  br i1 %47, label %48, label %255
48:
  store i8 0, ptr %10
  %49 = load i64, ptr %11
  %50 = add i64 %49, 1
  store i64 %50, ptr %11
  br label %27
51:
  %52 = getelementptr inbounds i8, ptr %22, i64 2
  br label %69
53:
  %54 = load i32, ptr %3
  %55 = icmp ult i32 %54, 41
  br i1 %55, label %56, label %61
56:
  %57 = load ptr, ptr %13
  %58 = sext i32 %54 to i64
  %59 = getelementptr i8, ptr %57, i64 %58
  %60 = add i32 %54, 8
  store i32 %60, ptr %3
  br label %64
61:
  %62 = load ptr, ptr %12
  %63 = getelementptr i8, ptr %62, i64 8
  store ptr %63, ptr %12
  br label %64
64:
  %65 = phi ptr [ %59, %56 ], [ %62, %61 ]
  %66 = load ptr, ptr %65
  %67 = icmp eq ptr %66, null
  br i1 %67, label %68, label %69
68:
  call void @__symjit_fail(i64 2, ptr @.str)
  unreachable
69:
  %70 = phi ptr [ %23, %64 ], [ %52, %51 ]
  %71 = phi ptr [ %66, %64 ], [ null, %51 ]
  %72 = load i8, ptr %70
  %73 = sext i8 %72 to i32
  %74 = add i32 %73, -48
  %75 = icmp ult i32 %74, 10
  br i1 %75, label %76, label %91
76:
  %77 = phi i32 [ %87, %76 ], [ %74, %69 ]
  %78 = phi i64 [ %83, %76 ], [ 0, %69 ]
  %79 = phi ptr [ %84, %76 ], [ %70, %69 ]
  %80 = mul i64 %78, 10
  %81 = zext i32 %77 to i64
  %82 = add i64 %80, %81
  %83 = call i64 @llvm.umin.i64(i64 %82, i64 2147483647)
  %84 = getelementptr inbounds i8, ptr %79, i64 1
  %85 = load i8, ptr %84
  %86 = sext i8 %85 to i32
  %87 = add i32 %86, -48
  %88 = icmp ult i32 %87, 10
  br i1 %88, label %76, label %89
89:
  %90 = trunc i64 %83 to i32
  br label %91
91:
  %92 = phi ptr [ %84, %89 ], [ %70, %69 ]
  %93 = phi i32 [ %90, %89 ], [ 0, %69 ]
  br label %94
94:
  %95 = phi ptr [ %92, %91 ], [ %104, %102 ]
  %96 = phi i32 [ 4, %91 ], [ %103, %102 ]
  %97 = load i8, ptr %95
  %98 = sext i8 %97 to i32
  switch i32 %98, label %105 [
  i32 104, label %99
  i32 108, label %102
  i32 106, label %102
  i32 122, label %102
  i32 116, label %102
  i32 113, label %102
  i32 76, label %101
  ]
99:
  %100 = sdiv i32 %96, 2
  br label %102
101:
  br label %102
102:
  %103 = phi i32 [ 16, %101 ], [ %100, %99 ], [ 8, %94 ], [ 8, %94 ], [ 8, %94 ], [ 8, %94 ], [ 8, %94 ]
  %104 = getelementptr inbounds i8, ptr %95, i64 1
  br label %94
105:
  %106 = sext i8 %97 to i32
  %107 = getelementptr inbounds i8, ptr %95, i64 1
  switch i8 %97, label %121 [
  i8 110, label %108
  i8 99, label %122
  i8 91, label %122
  ]
108:
  %109 = icmp eq ptr %71, null
  br i1 %109, label %247, label %110
110:
  %111 = load i64, ptr %11
  %112 = icmp sgt i32 %96, 7
  br i1 %112, label %113, label %114
113:
  store i64 %111, ptr %71
  br label %247
114:
  switch i32 %96, label %119 [
  i32 4, label %115
  i32 2, label %117
  ]
115:
  %116 = trunc i64 %111 to i32
  store i32 %116, ptr %71
  br label %247
117:
  %118 = trunc i64 %111 to i16
  store i16 %118, ptr %71
  br label %247
119:
  %120 = trunc i64 %111 to i8
  store i8 %120, ptr %71
  br label %247
121:
  call void @skip_spaces(ptr %5)
  br label %122
122:
  %123 = call i32 @peek(ptr %5)
  %124 = icmp eq i32 %123, -1
  br i1 %124, label %125, label %128
125:
  %126 = icmp eq i32 %18, 0
  %127 = select i1 %126, i32 -1, i32 %18
  br label %247
128:
  %129 = icmp ne i32 %93, 0
  %130 = icmp eq i8 %97, 99
  %131 = or i1 %129, %130
  br i1 %131, label %132, label %137
132:
  %133 = load i64, ptr %11
  %134 = select i1 %129, i32 %93, i32 1
  %135 = zext i32 %134 to i64
  %136 = add i64 %133, %135
  store i64 %136, ptr %9
  br label %137
137:
  store i8 0, ptr %14
  switch i32 %106, label %238 [
  i32 100, label %138
  i32 105, label %139
  i32 117, label %140
  i32 111, label %141
  i32 120, label %142
  i32 88, label %142
  i32 112, label %143
  i32 97, label %144
  i32 65, label %144
  i32 101, label %144
  i32 69, label %144
  i32 102, label %144
  i32 70, label %144
  i32 103, label %144
  i32 71, label %144
  i32 99, label %147
  i32 115, label %147
  i32 91, label %147
  ]
138:
  call void @scan_integer(ptr %5, i32 10, i1 zeroext true, i1 zeroext %2, ptr %71, i32 %96)
  br label %239
139:
  call void @scan_integer(ptr %5, i32 0, i1 zeroext true, i1 zeroext %2, ptr %71, i32 %96)
  br label %239
140:
  call void @scan_integer(ptr %5, i32 10, i1 zeroext false, i1 zeroext %2, ptr %71, i32 %96)
  br label %239
141:
  call void @scan_integer(ptr %5, i32 8, i1 zeroext false, i1 zeroext %2, ptr %71, i32 %96)
  br label %239
142:
  call void @scan_integer(ptr %5, i32 16, i1 zeroext false, i1 zeroext %2, ptr %71, i32 %96)
  br label %239
143:
  call void @scan_integer(ptr %5, i32 16, i1 zeroext false, i1 zeroext %2, ptr %71, i32 8)
  br label %239
144:
  %145 = icmp sgt i32 %96, 3
  br i1 %145, label %146, label %238
146:
  call void @scan_float(ptr %5, ptr %71, i32 %96)
  br label %239
147:
  %148 = icmp eq i32 %96, 4
  br i1 %148, label %149, label %238
149:
  %150 = icmp eq i8 %97, 91
  br i1 %150, label %151, label %168
151:
  %152 = load i8, ptr %107
  %153 = icmp eq i8 %152, 94
  %154 = zext i1 %153 to i64
  %155 = getelementptr inbounds i8, ptr %107, i64 %154
  %156 = load i8, ptr %155
  %157 = icmp eq i8 %156, 93
  %158 = zext i1 %157 to i64
  %159 = getelementptr inbounds i8, ptr %155, i64 %158
  br label %160
160:
  %161 = phi ptr [ %159, %151 ], [ %165, %164 ]
  %162 = load i8, ptr %161
  switch i8 %162, label %164 [
  i8 93, label %166
  i8 0, label %163
  ]
163:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
164:
  %165 = getelementptr inbounds i8, ptr %161, i64 1
  br label %160
166:
  %167 = getelementptr inbounds i8, ptr %161, i64 1
  br label %168
168:
  %169 = phi ptr [ %167, %166 ], [ %107, %149 ]
  %170 = phi ptr [ %161, %166 ], [ null, %149 ]
  %171 = call i32 @peek(ptr %5)
  %172 = icmp eq i32 %171, -1
  br i1 %172, label %229, label %173
173:
  %174 = icmp eq i8 %97, 115
  %175 = ptrtoint ptr %170 to i64
  br label %176
176:
  %177 = phi i32 [ %171, %173 ], [ %227, %223 ]
  %178 = phi ptr [ %71, %173 ], [ %224, %223 ]
  br i1 %174, label %179, label %181
179:
  %180 = call zeroext i1 @is_space(i32 %177)
  br i1 %180, label %229, label %181
181:
  br i1 %150, label %182, label %218
182:
  %183 = load i8, ptr %107
  %184 = icmp eq i8 %183, 94
  %185 = zext i1 %184 to i64
  %186 = getelementptr inbounds i8, ptr %107, i64 %185
  %187 = icmp eq ptr %186, %170
  br i1 %187, label %215, label %188
188:
  %189 = phi ptr [ %213, %205 ], [ %186, %182 ]
  %190 = phi i1 [ %212, %205 ], [ false, %182 ]
  %191 = load i8, ptr %189
  %192 = zext i8 %191 to i32
  %193 = ptrtoint ptr %189 to i64
  %194 = sub i64 %175, %193
  %195 = icmp sgt i64 %194, 2
  br i1 %195, label %196, label %205
196:
  %197 = getelementptr inbounds i8, ptr %189, i64 1
  %198 = load i8, ptr %197
  %199 = icmp eq i8 %198, 45
  br i1 %199, label %200, label %205
200:
  %201 = getelementptr inbounds i8, ptr %189, i64 2
  %202 = load i8, ptr %201
  %203 = icmp ult i8 %202, %191
  %204 = select i1 %203, ptr %189, ptr %201
  br label %205
205:
  %206 = phi ptr [ %189, %196 ], [ %189, %188 ], [ %204, %200 ]
  %207 = sub i32 %177, %192
  %208 = load i8, ptr %206
  %209 = zext i8 %208 to i32
  %210 = sub i32 %209, %192
  %211 = icmp ule i32 %207, %210
  %212 = or i1 %190, %211
  %213 = getelementptr inbounds i8, ptr %206, i64 1
  %214 = icmp eq ptr %213, %170
  br i1 %214, label %215, label %188
215:
  %216 = phi i1 [ false, %182 ], [ %212, %205 ]
  %217 = xor i1 %184, %216
  br i1 %217, label %218, label %229
218:
  %219 = icmp eq ptr %178, null
  br i1 %219, label %223, label %220
220:
  %221 = trunc i32 %177 to i8
  %222 = getelementptr inbounds i8, ptr %178, i64 1
  store i8 %221, ptr %178
  br label %223
223:
  %224 = phi ptr [ %222, %220 ], [ null, %218 ]
  store i8 0, ptr %10
  %225 = load i64, ptr %11
  %226 = add i64 %225, 1
  store i64 %226, ptr %11
  store i8 1, ptr %14
  %227 = call i32 @peek(ptr %5)
  %228 = icmp eq i32 %227, -1
  br i1 %228, label %229, label %176
229:
  %230 = phi ptr [ %71, %168 ], [ %224, %223 ], [ %178, %179 ], [ %178, %215 ]
  %231 = icmp eq ptr %230, null
  %232 = icmp eq i8 %97, 99
  %233 = or i1 %232, %231
  %234 = load i8, ptr %14
  %235 = icmp eq i8 %234, 0
  %236 = select i1 %233, i1 true, i1 %235
  br i1 %236, label %239, label %237
237:
  store i8 0, ptr %230
  br label %239
238:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
239:
  %240 = phi ptr [ %169, %237 ], [ %169, %229 ], [ %107, %146 ], [ %107, %143 ], [ %107, %142 ], [ %107, %141 ], [ %107, %140 ], [ %107, %139 ], [ %107, %138 ]
  %241 = load i8, ptr %14
  %242 = icmp eq i8 %241, 0
  br i1 %242, label %247, label %243
243:
  %244 = icmp ne ptr %71, null
  %245 = zext i1 %244 to i32
  %246 = add i32 %18, %245
  br label %247
247:
  %248 = phi ptr [ %107, %125 ], [ %240, %239 ], [ %240, %243 ], [ %107, %108 ], [ %107, %113 ], [ %107, %115 ], [ %107, %117 ], [ %107, %119 ]
  %249 = phi i32 [ 1, %125 ], [ 2, %239 ], [ 0, %243 ], [ 3, %108 ], [ 3, %113 ], [ 3, %115 ], [ 3, %117 ], [ 3, %119 ]
  %250 = phi i32 [ %18, %125 ], [ %18, %239 ], [ %246, %243 ], [ %18, %108 ], [ %18, %113 ], [ %18, %115 ], [ %18, %117 ], [ %18, %119 ]
  %251 = phi i32 [ %127, %125 ], [ %17, %239 ], [ %17, %243 ], [ %17, %108 ], [ %17, %113 ], [ %17, %115 ], [ %17, %117 ], [ %17, %119 ]
  switch i32 %249, label %255 [
  i32 0, label %252
  i32 3, label %252
  ]
252:
  %253 = load i8, ptr %248
  %254 = icmp eq i8 %253, 0
  br i1 %254, label %255, label %15
255:
  %256 = phi i32 [ 1, %41 ], [ 2, %4 ], [ 2, %44 ], [ 2, %27 ], [ %249, %247 ], [ 2, %252 ]
  %257 = phi i32 [ %18, %41 ], [ 0, %4 ], [ %18, %44 ], [ %18, %27 ], [ %250, %252 ], [ %250, %247 ]
  %258 = phi i32 [ %43, %41 ], [ undef, %4 ], [ %17, %44 ], [ %17, %27 ], [ %251, %252 ], [ %251, %247 ]
  %259 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  %260 = load i8, ptr %259
  %261 = icmp eq i8 %260, 0
  br i1 %261, label %276, label %262
262:
  %263 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 2
  %264 = load i32, ptr %263
  %265 = icmp eq i32 %264, -1
  %266 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %267 = icmp eq i32 %266, 8
  %268 = select i1 %265, i1 true, i1 %267
  br i1 %268, label %276, label %269
269:
  %270 = load i32, ptr @__symjit_stdin
  %271 = and i32 %270, -17
  store i32 %271, ptr @__symjit_stdin
  %272 = trunc i32 %264 to i8
  %273 = add i32 %266, 1
  store i32 %273, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %274 = sext i32 %266 to i64
  %275 = getelementptr inbounds %struct.FILE, ptr @__symjit_stdin, i64 0, i32 4, i64 %274
  store i8 %272, ptr %275
  br label %276
276:
  %277 = icmp eq i32 %256, 2
  %278 = select i1 %277, i32 %257, i32 %258
  ret i32 %278
}
declare void @llvm.va_end(ptr)
define i32 @vscanf(ptr %0, ptr %1) {
  %3 = call i32 @scan(ptr null, ptr %0, i1 zeroext false, ptr %1)
  ret i32 %3
}
define i32 @fscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.__va_list_tag]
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
  %12 = call i32 @scan(ptr null, ptr %1, i1 zeroext false, ptr %2)
  br label %13
13:
  %14 = phi i32 [ %12, %11 ], [ -1, %7 ]
  ret i32 %14
}
define i32 @sscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.__va_list_tag]
  call void @llvm.va_start(ptr %3)
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.6)
  unreachable
6:
  %7 = call i32 @scan(ptr %0, ptr %1, i1 zeroext false, ptr %3)
  call void @llvm.va_end(ptr %3)
  ret i32 %7
}
define i32 @vsscanf(ptr %0, ptr %1, ptr %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.6)
  unreachable
6:
  %7 = call i32 @scan(ptr %0, ptr %1, i1 zeroext false, ptr %2)
  ret i32 %7
}
define i32 @__isoc99_scanf(ptr %0, ...) {
  %2 = alloca [1 x %struct.__va_list_tag]
  call void @llvm.va_start(ptr %2)
  %3 = call i32 @scan(ptr null, ptr %0, i1 zeroext false, ptr %2)
  call void @llvm.va_end(ptr %2)
  ret i32 %3
}
define i32 @__isoc99_vscanf(ptr %0, ptr %1) {
  %3 = call i32 @scan(ptr null, ptr %0, i1 zeroext false, ptr %1)
  ret i32 %3
}
define i32 @__isoc99_fscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.__va_list_tag]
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
  %12 = call i32 @scan(ptr null, ptr %1, i1 zeroext false, ptr %2)
  br label %13
13:
  %14 = phi i32 [ %12, %11 ], [ -1, %7 ]
  ret i32 %14
}
define i32 @__isoc99_sscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.__va_list_tag]
  call void @llvm.va_start(ptr %3)
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.6)
  unreachable
6:
  %7 = call i32 @scan(ptr %0, ptr %1, i1 zeroext false, ptr %3)
  call void @llvm.va_end(ptr %3)
  ret i32 %7
}
define i32 @__isoc99_vsscanf(ptr %0, ptr %1, ptr %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.6)
  unreachable
6:
  %7 = call i32 @scan(ptr %0, ptr %1, i1 zeroext false, ptr %2)
  ret i32 %7
}
define i32 @__isoc23_scanf(ptr %0, ...) {
  %2 = alloca [1 x %struct.__va_list_tag]
  call void @llvm.va_start(ptr %2)
  %3 = call i32 @scan(ptr null, ptr %0, i1 zeroext true, ptr %2)
  call void @llvm.va_end(ptr %2)
  ret i32 %3
}
define i32 @__isoc23_vscanf(ptr %0, ptr %1) {
  %3 = call i32 @scan(ptr null, ptr %0, i1 zeroext true, ptr %1)
  ret i32 %3
}
define i32 @__isoc23_fscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.__va_list_tag]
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
  %12 = call i32 @scan(ptr null, ptr %1, i1 zeroext true, ptr %2)
  br label %13
13:
  %14 = phi i32 [ %12, %11 ], [ -1, %7 ]
  ret i32 %14
}
define i32 @__isoc23_sscanf(ptr %0, ptr %1, ...) {
  %3 = alloca [1 x %struct.__va_list_tag]
  call void @llvm.va_start(ptr %3)
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.6)
  unreachable
6:
  %7 = call i32 @scan(ptr %0, ptr %1, i1 zeroext true, ptr %3)
  call void @llvm.va_end(ptr %3)
  ret i32 %7
}
define i32 @__isoc23_vsscanf(ptr %0, ptr %1, ptr %2) {
  %4 = icmp eq ptr %0, null
  br i1 %4, label %5, label %6
5:
  call void @__symjit_fail(i64 2, ptr @.str.6)
  unreachable
6:
  %7 = call i32 @scan(ptr %0, ptr %1, i1 zeroext true, ptr %2)
  ret i32 %7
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
declare i64 @llvm.umin.i64(i64, i64)
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
