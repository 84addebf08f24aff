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
  br i1 %14, label %252, label %15
15:
  %16 = phi i8 [ %250, %249 ], [ %13, %5 ]
  %17 = phi i32 [ %248, %249 ], [ undef, %5 ]
  %18 = phi i32 [ %247, %249 ], [ 0, %5 ]
  %19 = phi ptr [ %245, %249 ], [ %2, %5 ]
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
  br i1 %30, label %252, label %20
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
  br label %252
44:
  %45 = call i32 @peek(ptr %6)
  %46 = zext i8 %21 to i32
  %47 = icmp eq i32 %45, %46
  br i1 %47, label %48, label %252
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
  %83 = phi ptr [ %80, %79 ], [ %92, %90 ]
  %84 = phi i32 [ 4, %79 ], [ %91, %90 ]
  %85 = load i8, ptr %83
  %86 = sext i8 %85 to i32
  switch i32 %86, label %93 [
  i32 104, label %87
  i32 108, label %90
  i32 122, label %90
  i32 116, label %90
  i32 106, label %90
  i32 113, label %90
  i32 76, label %89
  ]
87:
  %88 = sdiv i32 %84, 2
  br label %90
89:
  br label %90
90:
  %91 = phi i32 [ 16, %89 ], [ %88, %87 ], [ 8, %82 ], [ 8, %82 ], [ 8, %82 ], [ 8, %82 ], [ 8, %82 ]
  %92 = getelementptr inbounds i8, ptr %83, i64 1
  br label %82
93:
  %94 = sext i8 %85 to i32
  %95 = getelementptr inbounds i8, ptr %83, i64 1
  switch i8 %85, label %109 [
  i8 110, label %96
  i8 99, label %110
  i8 91, label %110
  ]
96:
  %97 = icmp eq ptr %59, null
  br i1 %97, label %244, label %98
98:
  %99 = load i64, ptr %10
  %100 = icmp sgt i32 %84, 7
  br i1 %100, label %101, label %102
101:
  store i64 %99, ptr %59
  br label %244
102:
  switch i32 %84, label %107 [
  i32 4, label %103
  i32 2, label %105
  ]
103:
  %104 = trunc i64 %99 to i32
  store i32 %104, ptr %59
  br label %244
105:
  %106 = trunc i64 %99 to i16
  store i16 %106, ptr %59
  br label %244
107:
  %108 = trunc i64 %99 to i8
  store i8 %108, ptr %59
  br label %244
109:
  call void @skip_spaces(ptr %6)
  br label %110
110:
  %111 = call i32 @peek(ptr %6)
  %112 = icmp eq i32 %111, -1
  br i1 %112, label %113, label %116
113:
  %114 = icmp eq i32 %18, 0
  %115 = select i1 %114, i32 -1, i32 %18
  br label %244
116:
  %117 = icmp ne i32 %81, 0
  %118 = icmp eq i8 %85, 99
  %119 = or i1 %117, %118
  br i1 %119, label %120, label %125
120:
  %121 = load i64, ptr %10
  %122 = select i1 %117, i32 %81, i32 1
  %123 = zext i32 %122 to i64
  %124 = add i64 %121, %123
  store i64 %124, ptr %11
  br label %125
125:
  store i8 0, ptr %12
  switch i32 %94, label %235 [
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
  i32 99, label %144
  i32 115, label %144
  i32 91, label %144
  ]
126:
  call void @scan_integer(ptr %6, i32 10, i1 zeroext true, i1 zeroext %3, ptr %59, i32 %84)
  br label %236
127:
  call void @scan_integer(ptr %6, i32 0, i1 zeroext true, i1 zeroext %3, ptr %59, i32 %84)
  br label %236
128:
  call void @scan_integer(ptr %6, i32 10, i1 zeroext false, i1 zeroext %3, ptr %59, i32 %84)
  br label %236
129:
  call void @scan_integer(ptr %6, i32 8, i1 zeroext false, i1 zeroext %3, ptr %59, i32 %84)
  br label %236
130:
  call void @scan_integer(ptr %6, i32 16, i1 zeroext false, i1 zeroext %3, ptr %59, i32 %84)
  br label %236
131:
  call void @scan_integer(ptr %6, i32 16, i1 zeroext false, i1 zeroext %3, ptr %59, i32 8)
  br label %236
132:
  %133 = icmp sgt i32 %84, 3
  br i1 %133, label %134, label %235
134:
  %135 = icmp eq i32 %84, 16
  br i1 %135, label %136, label %142
136:
  %137 = call zeroext i1 @__symjit_long_double_is_double()
  %138 = select i1 %137, i32 8, i32 %84
  br i1 %137, label %142, label %139
139:
  %140 = call zeroext i1 @__symjit_long_double_is_x87()
  br i1 %140, label %142, label %141
141:
  call void @__symjit_fail(i64 7, ptr @.str.5)
  unreachable
142:
  %143 = phi i32 [ %138, %136 ], [ %84, %134 ], [ %84, %139 ]
  call void @scan_float(ptr %6, ptr %59, i32 %143)
  br label %236
144:
  %145 = icmp eq i32 %84, 4
  br i1 %145, label %146, label %235
146:
  %147 = icmp eq i8 %85, 91
  br i1 %147, label %148, label %165
148:
  %149 = load i8, ptr %95
  %150 = icmp eq i8 %149, 94
  %151 = zext i1 %150 to i64
  %152 = getelementptr inbounds i8, ptr %95, i64 %151
  %153 = load i8, ptr %152
  %154 = icmp eq i8 %153, 93
  %155 = zext i1 %154 to i64
  %156 = getelementptr inbounds i8, ptr %152, i64 %155
  br label %157
157:
  %158 = phi ptr [ %156, %148 ], [ %162, %161 ]
  %159 = load i8, ptr %158
  switch i8 %159, label %161 [
  i8 93, label %163
  i8 0, label %160
  ]
160:
  call void @__symjit_fail(i64 7, ptr @.str.6)
  unreachable
161:
  %162 = getelementptr inbounds i8, ptr %158, i64 1
  br label %157
163:
  %164 = getelementptr inbounds i8, ptr %158, i64 1
  br label %165
165:
  %166 = phi ptr [ %164, %163 ], [ %95, %146 ]
  %167 = phi ptr [ %158, %163 ], [ null, %146 ]
  %168 = call i32 @peek(ptr %6)
  %169 = icmp eq i32 %168, -1
  br i1 %169, label %226, label %170
170:
  %171 = icmp eq i8 %85, 115
  %172 = ptrtoint ptr %167 to i64
  br label %173
173:
  %174 = phi i32 [ %168, %170 ], [ %224, %220 ]
  %175 = phi ptr [ %59, %170 ], [ %221, %220 ]
  br i1 %171, label %176, label %178
176:
  %177 = call zeroext i1 @is_space(i32 %174)
  br i1 %177, label %226, label %178
178:
  br i1 %147, label %179, label %215
179:
  %180 = load i8, ptr %95
  %181 = icmp eq i8 %180, 94
  %182 = zext i1 %181 to i64
  %183 = getelementptr inbounds i8, ptr %95, i64 %182
  %184 = icmp eq ptr %183, %167
  br i1 %184, label %212, label %185
185:
  %186 = phi ptr [ %210, %202 ], [ %183, %179 ]
  %187 = phi i1 [ %209, %202 ], [ false, %179 ]
  %188 = load i8, ptr %186
  %189 = zext i8 %188 to i32
  %190 = ptrtoint ptr %186 to i64
  %191 = sub i64 %172, %190
  %192 = icmp sgt i64 %191, 2
  br i1 %192, label %193, label %202
193:
  %194 = getelementptr inbounds i8, ptr %186, i64 1
  %195 = load i8, ptr %194
  %196 = icmp eq i8 %195, 45
  br i1 %196, label %197, label %202
197:
  %198 = getelementptr inbounds i8, ptr %186, i64 2
  %199 = load i8, ptr %198
  %200 = icmp ult i8 %199, %188
  %201 = select i1 %200, ptr %186, ptr %198
  br label %202
202:
  %203 = phi ptr [ %186, %193 ], [ %186, %185 ], [ %201, %197 ]
  %204 = sub i32 %174, %189
  %205 = load i8, ptr %203
  %206 = zext i8 %205 to i32
  %207 = sub i32 %206, %189
  %208 = icmp ule i32 %204, %207
  %209 = or i1 %187, %208
  %210 = getelementptr inbounds i8, ptr %203, i64 1
  %211 = icmp eq ptr %210, %167
  br i1 %211, label %212, label %185
212:
  %213 = phi i1 [ false, %179 ], [ %209, %202 ]
  %214 = xor i1 %181, %213
  br i1 %214, label %215, label %226
215:
  %216 = icmp eq ptr %175, null
  br i1 %216, label %220, label %217
217:
  %218 = trunc i32 %174 to i8
  %219 = getelementptr inbounds i8, ptr %175, i64 1
  store i8 %218, ptr %175
  br label %220
220:
  %221 = phi ptr [ %219, %217 ], [ null, %215 ]
  store i8 0, ptr %8
  %222 = load i64, ptr %10
  %223 = add i64 %222, 1
  store i64 %223, ptr %10
  store i8 1, ptr %12
  %224 = call i32 @peek(ptr %6)
  %225 = icmp eq i32 %224, -1
  br i1 %225, label %226, label %173
226:
  %227 = phi ptr [ %59, %165 ], [ %221, %220 ], [ %175, %176 ], [ %175, %212 ]
  %228 = icmp eq ptr %227, null
  %229 = icmp eq i8 %85, 99
  %230 = or i1 %229, %228
  %231 = load i8, ptr %12
  %232 = icmp eq i8 %231, 0
  %233 = select i1 %230, i1 true, i1 %232
  br i1 %233, label %236, label %234
234:
  store i8 0, ptr %227
  br label %236
235:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
236:
  %237 = phi ptr [ %166, %234 ], [ %166, %226 ], [ %95, %142 ], [ %95, %131 ], [ %95, %130 ], [ %95, %129 ], [ %95, %128 ], [ %95, %127 ], [ %95, %126 ]
  %238 = load i8, ptr %12
  %239 = icmp eq i8 %238, 0
  br i1 %239, label %244, label %240
240:
  %241 = icmp ne ptr %59, null
  %242 = zext i1 %241 to i32
  %243 = add i32 %18, %242
  br label %244
244:
  %245 = phi ptr [ %95, %113 ], [ %237, %236 ], [ %237, %240 ], [ %95, %96 ], [ %95, %101 ], [ %95, %103 ], [ %95, %105 ], [ %95, %107 ]
  %246 = phi i32 [ 1, %113 ], [ 2, %236 ], [ 0, %240 ], [ 3, %96 ], [ 3, %101 ], [ 3, %103 ], [ 3, %105 ], [ 3, %107 ]
  %247 = phi i32 [ %18, %113 ], [ %18, %236 ], [ %243, %240 ], [ %18, %96 ], [ %18, %101 ], [ %18, %103 ], [ %18, %105 ], [ %18, %107 ]
  %248 = phi i32 [ %115, %113 ], [ %17, %236 ], [ %17, %240 ], [ %17, %96 ], [ %17, %101 ], [ %17, %103 ], [ %17, %105 ], [ %17, %107 ]
  switch i32 %246, label %252 [
  i32 0, label %249
  i32 3, label %249
  ]
249:
  %250 = load i8, ptr %245
  %251 = icmp eq i8 %250, 0
  br i1 %251, label %252, label %15
252:
  %253 = phi i32 [ 1, %41 ], [ 2, %5 ], [ 2, %44 ], [ 2, %27 ], [ %246, %244 ], [ 2, %249 ]
  %254 = phi i32 [ %18, %41 ], [ 0, %5 ], [ %18, %44 ], [ %18, %27 ], [ %247, %249 ], [ %247, %244 ]
  %255 = phi i32 [ %43, %41 ], [ undef, %5 ], [ %17, %44 ], [ %17, %27 ], [ %248, %249 ], [ %248, %244 ]
  %256 = load i8, ptr %8
  %257 = icmp eq i8 %256, 0
  br i1 %257, label %273, label %258
258:
  %259 = load i32, ptr %9
  %260 = icmp eq i32 %259, -1
  br i1 %260, label %273, label %261
261:
  %262 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 3
  %263 = load i32, ptr %262
  %264 = icmp eq i32 %263, 8
  br i1 %264, label %265, label %266
265:
  call void @__symjit_fail(i64 7, ptr @.str.7)
  unreachable
266:
  %267 = load i32, ptr %0
  %268 = and i32 %267, -17
  store i32 %268, ptr %0
  %269 = trunc i32 %259 to i8
  %270 = add i32 %263, 1
  store i32 %270, ptr %262
  %271 = sext i32 %263 to i64
  %272 = getelementptr inbounds %struct.FILE, ptr %0, i64 0, i32 4, i64 %271
  store i8 %269, ptr %272
  br label %273
273:
  %274 = icmp eq i32 %253, 2
  %275 = select i1 %274, i32 %254, i32 %255
  ret i32 %275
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
  %7 = call i32 @peek(ptr %0)
  %8 = add i32 %7, -43
  %9 = and i32 %8, -3
  %10 = icmp eq i32 %9, 0
  br i1 %10, label %11, label %17
11:
  %12 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  store i8 0, ptr %12
  %13 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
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
  %34 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  store i8 0, ptr %34
  %35 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
  %36 = load i64, ptr %35
  %37 = add i64 %36, 1
  store i64 %37, ptr %35
  %38 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 6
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
  %56 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 2
  %57 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 4
  %58 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 6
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
