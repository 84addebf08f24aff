; Generated from c/format_float.c by generate.sh. Do not edit.
%struct.expansion = type { ptr, [4 x i8], i64, i64 }
%struct.field = type { i8, i8, i8, i8, i8, i32, i32 }
@.str = private unnamed_addr constant [4 x i8] c"nan\00"
@.str.1 = private unnamed_addr constant [4 x i8] c"NAN\00"
@.str.2 = private unnamed_addr constant [4 x i8] c"inf\00"
@.str.3 = private unnamed_addr constant [4 x i8] c"INF\00"
@.str.4 = private unnamed_addr constant [1 x i8] zeroinitializer
define void @__symjit_format_float(ptr %0, ptr %1, ptr %2, i1 zeroext %3) {
  %5 = alloca [16 x i8]
  %6 = alloca [8 x i8]
  %7 = alloca %struct.expansion
  %8 = alloca %struct.expansion
  %9 = alloca [8 x i8]
  %10 = alloca [4 x i8]
  %11 = select i1 %3, i32 -63, i32 -52
  %12 = select i1 %3, i32 63, i32 52
  %13 = select i1 %3, i32 32767, i32 2047
  %14 = load i64, ptr %2
  %15 = zext i32 %12 to i64
  %16 = shl i64 -1, %15
  %17 = xor i64 %16, -1
  %18 = and i64 %14, %17
  br i1 %3, label %19, label %23
19:
  %20 = getelementptr inbounds i16, ptr %2, i32 4
  %21 = load i16, ptr %20
  %22 = zext i16 %21 to i32
  br label %26
23:
  %24 = lshr i64 %14, 52
  %25 = trunc i64 %24 to i32
  br label %26
26:
  %27 = phi i32 [ %22, %19 ], [ %25, %23 ]
  %28 = and i32 %27, %13
  %29 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 4
  %30 = load i8, ptr %29
  %31 = and i8 %30, 32
  %32 = icmp eq i8 %31, 0
  %33 = icmp sgt i32 %27, %13
  br i1 %33, label %37, label %34
34:
  %35 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 3
  %36 = load i8, ptr %35
  br label %37
37:
  %38 = phi i8 [ %36, %34 ], [ 45, %26 ]
  store i8 %38, ptr %10
  %39 = getelementptr inbounds i8, ptr %10, i32 1
  store i8 0, ptr %39
  %40 = getelementptr inbounds i8, ptr %10, i32 2
  store i8 0, ptr %40
  %41 = getelementptr inbounds i8, ptr %10, i32 3
  store i8 0, ptr %41
  %42 = icmp eq i32 %28, %13
  br i1 %42, label %43, label %50
43:
  %44 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 1
  store i8 0, ptr %44
  %45 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr %10, i32 3)
  %46 = icmp eq i64 %18, 0
  %47 = select i1 %32, ptr @.str.1, ptr @.str
  %48 = select i1 %32, ptr @.str.3, ptr @.str.2
  %49 = select i1 %46, ptr %48, ptr %47
  call void @__symjit_emit(ptr %0, ptr %49, i32 3)
  call void @__symjit_repeat(ptr %0, i8 signext 32, i32 %45)
  br label %269
50:
  %51 = icmp ne i32 %28, 0
  %52 = zext i1 %51 to i64
  %53 = shl i64 %52, %15
  %54 = or i64 %53, %18
  %55 = select i1 %51, i32 %28, i32 1
  %56 = lshr i32 %13, 1
  %57 = sub i32 %11, %56
  %58 = add i32 %57, %55
  %59 = and i8 %30, -33
  %60 = icmp eq i8 %59, 65
  br i1 %60, label %212, label %61
61:
  %62 = call ptr @llvm.stacksave()
  %63 = icmp eq i64 %54, 0
  %64 = call i64 @llvm.cttz.i64(i64 %54, i1 true)
  %65 = trunc i64 %64 to i32
  %66 = add i32 %58, %65
  %67 = lshr i64 %54, %64
  %68 = select i1 %63, i32 0, i32 %66
  %69 = call i32 @llvm.abs.i32(i32 %68, i1 true)
  %70 = add i32 %69, 24
  %71 = alloca i8, i32 %70
  %72 = getelementptr inbounds i8, ptr %71, i32 %70
  %73 = icmp eq i64 %67, 0
  %74 = select i1 %63, i1 true, i1 %73
  br i1 %74, label %75, label %78
75:
  store ptr %72, ptr %8
  %76 = getelementptr inbounds %struct.expansion, ptr %8, i32 0, i32 2
  store i64 0, ptr %76
  %77 = getelementptr inbounds %struct.expansion, ptr %8, i32 0, i32 3
  store i64 1, ptr %77
  br label %166
78:
  %79 = phi ptr [ %86, %78 ], [ %72, %61 ]
  %80 = phi i64 [ %82, %78 ], [ %67, %61 ]
  %81 = freeze i64 %80
  %82 = udiv i64 %81, 10
  %83 = mul i64 %82, 10
  %84 = sub i64 %81, %83
  %85 = trunc i64 %84 to i8
  %86 = getelementptr inbounds i8, ptr %79, i32 -1
  store i8 %85, ptr %86
  %87 = icmp ult i64 %80, 10
  br i1 %87, label %88, label %78
88:
  %89 = icmp eq i32 %68, 0
  br i1 %89, label %100, label %90
90:
  %91 = icmp slt i32 %68, 0
  %92 = select i1 %91, i32 5, i32 2
  %93 = zext i32 %92 to i64
  br label %97
94:
  %95 = phi ptr [ %99, %137 ], [ %162, %154 ]
  %96 = icmp eq i32 %133, 0
  br i1 %96, label %100, label %97
97:
  %98 = phi i32 [ %69, %90 ], [ %133, %94 ]
  %99 = phi ptr [ %86, %90 ], [ %95, %94 ]
  br label %129
100:
  %101 = phi ptr [ %86, %88 ], [ %95, %94 ]
  store ptr %101, ptr %8
  %102 = getelementptr inbounds %struct.expansion, ptr %8, i32 0, i32 2
  %103 = ptrtoint ptr %72 to i32
  %104 = ptrtoint ptr %101 to i32
  %105 = sub i32 %103, %104
  %106 = sext i32 %105 to i64
  store i64 %106, ptr %102
  %107 = getelementptr inbounds %struct.expansion, ptr %8, i32 0, i32 3
  %108 = call i32 @llvm.smin.i32(i32 %68, i32 0)
  %109 = add i32 %105, %108
  %110 = sext i32 %109 to i64
  store i64 %110, ptr %107
  %111 = icmp eq ptr %101, %72
  br i1 %111, label %166, label %112
112:
  %113 = add i32 %105, -1
  %114 = getelementptr inbounds i8, ptr %101, i32 %113
  %115 = load i8, ptr %114
  %116 = icmp eq i8 %115, 0
  br i1 %116, label %123, label %164
117:
  %118 = trunc i64 %125 to i32
  %119 = add i32 %118, -1
  %120 = getelementptr inbounds i8, ptr %101, i32 %119
  %121 = load i8, ptr %120
  %122 = icmp eq i8 %121, 0
  br i1 %122, label %123, label %164
123:
  %124 = phi i64 [ %125, %117 ], [ %106, %112 ]
  %125 = add i64 %124, -1
  %126 = icmp eq i64 %125, 0
  br i1 %126, label %164, label %117
127:
  %128 = icmp eq ptr %99, %72
  br i1 %128, label %137, label %140
129:
  %130 = phi i64 [ 1, %97 ], [ %132, %129 ]
  %131 = phi i32 [ %98, %97 ], [ %133, %129 ]
  %132 = mul i64 %130, %93
  %133 = add i32 %131, -1
  %134 = icmp ne i32 %133, 0
  %135 = icmp ult i64 %132, 72057594037927936
  %136 = select i1 %134, i1 %135, i1 false
  br i1 %136, label %129, label %127
137:
  %138 = phi i64 [ 0, %127 ], [ %149, %140 ]
  %139 = icmp eq i64 %138, 0
  br i1 %139, label %94, label %154
140:
  %141 = phi ptr [ %143, %140 ], [ %72, %127 ]
  %142 = phi i64 [ %149, %140 ], [ 0, %127 ]
  %143 = getelementptr inbounds i8, ptr %141, i32 -1
  %144 = load i8, ptr %143
  %145 = zext i8 %144 to i64
  %146 = mul i64 %132, %145
  %147 = add i64 %146, %142
  %148 = freeze i64 %147
  %149 = udiv i64 %148, 10
  %150 = mul i64 %149, 10
  %151 = sub i64 %148, %150
  %152 = trunc i64 %151 to i8
  store i8 %152, ptr %143
  %153 = icmp eq ptr %143, %99
  br i1 %153, label %137, label %140
154:
  %155 = phi i64 [ %158, %154 ], [ %138, %137 ]
  %156 = phi ptr [ %162, %154 ], [ %99, %137 ]
  %157 = freeze i64 %155
  %158 = udiv i64 %157, 10
  %159 = mul i64 %158, 10
  %160 = sub i64 %157, %159
  %161 = trunc i64 %160 to i8
  %162 = getelementptr inbounds i8, ptr %156, i32 -1
  store i8 %161, ptr %162
  %163 = icmp ult i64 %155, 10
  br i1 %163, label %94, label %154
164:
  %165 = phi i64 [ %106, %112 ], [ 0, %123 ], [ %125, %117 ]
  store i64 %165, ptr %102
  br label %166
166:
  %167 = load i8, ptr %29
  %168 = or i8 %167, 32
  %169 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 6
  %170 = load i32, ptr %169
  %171 = icmp slt i32 %170, 0
  %172 = select i1 %171, i32 6, i32 %170
  %173 = zext i32 %172 to i64
  %174 = icmp eq i8 %168, 103
  br i1 %174, label %175, label %193
175:
  %176 = icmp eq i32 %172, 0
  %177 = select i1 %176, i64 1, i64 %173
  call void @round_to(ptr %8, i64 %177, i32 10)
  %178 = getelementptr inbounds %struct.expansion, ptr %8, i32 0, i32 3
  %179 = load i64, ptr %178
  %180 = icmp sgt i64 %179, -4
  %181 = icmp sle i64 %179, %177
  %182 = and i1 %180, %181
  %183 = select i1 %182, i8 102, i8 101
  %184 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 2
  %185 = load i8, ptr %184
  %186 = icmp eq i8 %185, 0
  %187 = getelementptr inbounds %struct.expansion, ptr %8, i32 0, i32 2
  %188 = load i64, ptr %187
  %189 = select i1 %186, i64 %188, i64 %177
  %190 = select i1 %182, i64 %179, i64 1
  %191 = sub i64 %189, %190
  %192 = call i64 @llvm.smax.i64(i64 %191, i64 0)
  br label %193
193:
  %194 = phi i8 [ %183, %175 ], [ %168, %166 ]
  %195 = phi i64 [ %192, %175 ], [ %173, %166 ]
  %196 = icmp eq i8 %194, 102
  %197 = getelementptr inbounds %struct.expansion, ptr %8, i32 0, i32 3
  %198 = load i64, ptr %197
  %199 = select i1 %196, i64 %198, i64 1
  %200 = add i64 %199, %195
  call void @round_to(ptr %8, i64 %200, i32 10)
  br i1 %196, label %201, label %203
201:
  %202 = load i64, ptr %197
  call void @emit_number(ptr %0, ptr %1, ptr %10, ptr %8, i64 %202, i64 %195, ptr @.str.4)
  br label %211
203:
  %204 = load i8, ptr %29
  %205 = and i8 %204, 32
  %206 = or i8 %205, 69
  %207 = load i64, ptr %197
  %208 = trunc i64 %207 to i32
  %209 = add i32 %208, -1
  %210 = call ptr @exponent_text(ptr %9, i8 signext %206, i32 %209, i32 2)
  call void @emit_number(ptr %0, ptr %1, ptr %10, ptr %8, i64 1, i64 %195, ptr %210)
  br label %211
211:
  call void @llvm.stackrestore(ptr %62)
  br label %269
212:
  %213 = icmp ne i8 %38, 0
  %214 = zext i1 %213 to i32
  %215 = getelementptr inbounds i8, ptr %10, i32 %214
  store i8 48, ptr %215
  %216 = or i8 %31, 88
  %217 = getelementptr inbounds i8, ptr %215, i32 1
  store i8 %216, ptr %217
  %218 = lshr i32 %12, 2
  br label %260
219:
  store ptr %5, ptr %7
  %220 = getelementptr inbounds %struct.expansion, ptr %7, i32 0, i32 2
  %221 = add i32 %218, 1
  %222 = zext i32 %221 to i64
  store i64 %222, ptr %220
  %223 = getelementptr inbounds %struct.expansion, ptr %7, i32 0, i32 3
  store i64 1, ptr %223
  %224 = getelementptr inbounds i8, ptr %5, i32 %218
  %225 = load i8, ptr %224
  %226 = icmp eq i8 %225, 0
  br i1 %226, label %233, label %237
227:
  %228 = trunc i64 %235 to i32
  %229 = add i32 %228, -1
  %230 = getelementptr inbounds i8, ptr %5, i32 %229
  %231 = load i8, ptr %230
  %232 = icmp eq i8 %231, 0
  br i1 %232, label %233, label %237
233:
  %234 = phi i64 [ %235, %227 ], [ %222, %219 ]
  %235 = add i64 %234, -1
  %236 = icmp eq i64 %235, 0
  br i1 %236, label %237, label %227
237:
  %238 = phi i64 [ %222, %219 ], [ 0, %233 ], [ %235, %227 ]
  store i64 %238, ptr %220
  %239 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 6
  %240 = load i32, ptr %239
  %241 = zext i32 %240 to i64
  %242 = call i64 @llvm.usub.sat.i64(i64 %238, i64 1)
  %243 = icmp slt i32 %240, 0
  %244 = select i1 %243, i64 %242, i64 %241
  %245 = icmp eq i64 %54, 0
  %246 = and i32 %12, 60
  %247 = add i32 %58, %246
  %248 = add i64 %244, 1
  call void @round_to(ptr %7, i64 %248, i32 16)
  %249 = load i64, ptr %223
  %250 = shl i64 %249, 2
  %251 = zext i32 %247 to i64
  %252 = add i64 %251, 4294967292
  %253 = select i1 %245, i64 4294967292, i64 %252
  %254 = add i64 %250, %253
  %255 = trunc i64 %254 to i32
  %256 = load i8, ptr %29
  %257 = and i8 %256, 32
  %258 = or i8 %257, 80
  %259 = call ptr @exponent_text(ptr %6, i8 signext %258, i32 %255, i32 1)
  call void @emit_number(ptr %0, ptr %1, ptr %10, ptr %7, i64 1, i64 %244, ptr %259)
  br label %269
260:
  %261 = phi i64 [ %267, %260 ], [ %54, %212 ]
  %262 = phi i32 [ %266, %260 ], [ %218, %212 ]
  %263 = trunc i64 %261 to i8
  %264 = and i8 %263, 15
  %265 = getelementptr inbounds [16 x i8], ptr %5, i32 0, i32 %262
  store i8 %264, ptr %265
  %266 = add i32 %262, -1
  %267 = lshr i64 %261, 4
  %268 = icmp sgt i32 %262, 0
  br i1 %268, label %260, label %219
269:
  ret void
}
declare i32 @__symjit_open_field(ptr, ptr, ptr, i32)
declare void @__symjit_emit(ptr, ptr, i32)
declare void @__symjit_repeat(ptr, i8 signext, i32)
declare i64 @llvm.cttz.i64(i64, i1)
define internal void @round_to(ptr %0, i64 %1, i32 %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.expansion, ptr %0, i32 0, i32 2
  %5 = load i64, ptr %4
  %6 = icmp sgt i64 %5, %1
  br i1 %6, label %7, label %95
7:
  %8 = icmp sgt i64 %1, -1
  br i1 %8, label %9, label %16
9:
  %10 = load ptr, ptr %0
  %11 = trunc i64 %1 to i32
  %12 = getelementptr inbounds i8, ptr %10, i32 %11
  %13 = load i8, ptr %12
  %14 = zext i8 %13 to i32
  %15 = shl i32 %14, 1
  br label %16
16:
  %17 = phi i32 [ %15, %9 ], [ 0, %7 ]
  %18 = icmp eq i32 %17, %2
  br i1 %18, label %19, label %34
19:
  %20 = add i64 %1, 1
  %21 = icmp slt i64 %20, %5
  br i1 %21, label %53, label %22
22:
  %23 = icmp sgt i64 %1, 0
  %24 = icmp sge i64 %5, %1
  %25 = select i1 %23, i1 %24, i1 false
  br i1 %25, label %26, label %36
26:
  %27 = load ptr, ptr %0
  %28 = trunc i64 %1 to i32
  %29 = add i32 %28, -1
  %30 = getelementptr inbounds i8, ptr %27, i32 %29
  %31 = load i8, ptr %30
  %32 = and i8 %31, 1
  %33 = icmp ne i8 %32, 0
  br label %36
34:
  %35 = icmp sgt i32 %17, %2
  br label %36
36:
  %37 = phi i1 [ %35, %34 ], [ %33, %26 ], [ false, %22 ]
  %38 = call i64 @llvm.smax.i64(i64 %1, i64 0)
  store i64 %38, ptr %4
  br i1 %37, label %55, label %39
39:
  %40 = icmp slt i64 %1, 1
  br i1 %40, label %95, label %41
41:
  %42 = load ptr, ptr %0
  br label %43
43:
  %44 = phi i64 [ %38, %41 ], [ %51, %50 ]
  %45 = trunc i64 %44 to i32
  %46 = add i32 %45, -1
  %47 = getelementptr inbounds i8, ptr %42, i32 %46
  %48 = load i8, ptr %47
  %49 = icmp eq i8 %48, 0
  br i1 %49, label %50, label %95
50:
  %51 = add i64 %44, -1
  store i64 %51, ptr %4
  %52 = icmp eq i64 %51, 0
  br i1 %52, label %95, label %43
53:
  %54 = call i64 @llvm.smax.i64(i64 %1, i64 0)
  store i64 %54, ptr %4
  br label %55
55:
  %56 = load i64, ptr %4
  %57 = icmp eq i64 %56, 0
  br i1 %57, label %90, label %58
58:
  %59 = load ptr, ptr %0
  %60 = add i32 %2, -1
  %61 = trunc i64 %56 to i32
  %62 = add i32 %61, -1
  %63 = getelementptr inbounds i8, ptr %59, i32 %62
  %64 = load i8, ptr %63
  %65 = zext i8 %64 to i32
  %66 = icmp eq i32 %60, %65
  %67 = trunc i64 %56 to i32
  br i1 %66, label %75, label %81
68:
  %69 = trunc i64 %77 to i32
  %70 = add i32 %69, -1
  %71 = getelementptr inbounds i8, ptr %59, i32 %70
  %72 = load i8, ptr %71
  %73 = zext i8 %72 to i32
  %74 = icmp eq i32 %60, %73
  br i1 %74, label %75, label %79
75:
  %76 = phi i64 [ %77, %68 ], [ %56, %58 ]
  %77 = add i64 %76, -1
  store i64 %77, ptr %4
  %78 = icmp eq i64 %77, 0
  br i1 %78, label %90, label %68
79:
  %80 = trunc i64 %77 to i32
  br label %81
81:
  %82 = phi i1 [ %78, %79 ], [ %57, %58 ]
  %83 = phi i32 [ %80, %79 ], [ %67, %58 ]
  br i1 %82, label %90, label %84
84:
  %85 = load ptr, ptr %0
  %86 = add i32 %83, -1
  %87 = getelementptr inbounds i8, ptr %85, i32 %86
  %88 = load i8, ptr %87
  %89 = add i8 %88, 1
  store i8 %89, ptr %87
  br label %95
90:
  %91 = load ptr, ptr %0
  store i64 1, ptr %4
  store i8 1, ptr %91
  %92 = getelementptr inbounds %struct.expansion, ptr %0, i32 0, i32 3
  %93 = load i64, ptr %92
  %94 = add i64 %93, 1
  store i64 %94, ptr %92
  br label %95
95:
  ret void
}
define internal void @emit_number(ptr %0, ptr %1, ptr %2, ptr %3, i64 %4, i64 %5, ptr %6) unnamed_addr {
  br label %8
8:
  %9 = phi i32 [ 0, %7 ], [ %13, %8 ]
  %10 = getelementptr inbounds i8, ptr %6, i32 %9
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  %13 = add i32 %9, 1
  br i1 %12, label %14, label %8
14:
  %15 = call i64 @llvm.smax.i64(i64 %4, i64 1)
  %16 = icmp eq i64 %5, 0
  br i1 %16, label %17, label %21
17:
  %18 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 2
  %19 = load i8, ptr %18
  %20 = icmp ne i8 %19, 0
  br label %21
21:
  %22 = phi i1 [ true, %14 ], [ %20, %17 ]
  %23 = zext i1 %22 to i64
  %24 = add i64 %15, %5
  %25 = add i64 %24, %23
  %26 = trunc i64 %25 to i32
  %27 = add i32 %9, %26
  %28 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr %2, i32 %27)
  %29 = sub i64 %4, %15
  %30 = add i64 %5, %4
  %31 = icmp slt i64 %29, %30
  br i1 %31, label %32, label %37
32:
  %33 = getelementptr inbounds %struct.expansion, ptr %3, i32 0, i32 2
  %34 = getelementptr inbounds %struct.field, ptr %1, i32 0, i32 4
  %35 = add i64 %4, -1
  %36 = zext i1 %22 to i32
  br label %38
37:
  call void @__symjit_emit(ptr %0, ptr %6, i32 %9)
  call void @__symjit_repeat(ptr %0, i8 signext 32, i32 %28)
  ret void
38:
  %39 = phi i64 [ %29, %32 ], [ %66, %65 ]
  %40 = icmp sgt i64 %39, -1
  br i1 %40, label %41, label %50
41:
  %42 = load i64, ptr %33
  %43 = icmp sgt i64 %42, %39
  br i1 %43, label %44, label %50
44:
  %45 = load ptr, ptr %3
  %46 = trunc i64 %39 to i32
  %47 = getelementptr inbounds i8, ptr %45, i32 %46
  %48 = load i8, ptr %47
  %49 = zext i8 %48 to i32
  br label %50
50:
  %51 = phi i32 [ %49, %44 ], [ 0, %41 ], [ 0, %38 ]
  %52 = icmp ult i32 %51, 10
  br i1 %52, label %53, label %55
53:
  %54 = add i32 %51, 48
  br label %60
55:
  %56 = load i8, ptr %34
  %57 = zext i8 %56 to i32
  %58 = add i32 %51, -10
  %59 = add i32 %58, %57
  br label %60
60:
  %61 = phi i32 [ %54, %53 ], [ %59, %55 ]
  %62 = trunc i32 %61 to i8
  call void @__symjit_repeat(ptr %0, i8 signext %62, i32 1)
  %63 = icmp eq i64 %39, %35
  br i1 %63, label %64, label %65
64:
  call void @__symjit_repeat(ptr %0, i8 signext 46, i32 %36)
  br label %65
65:
  %66 = add i64 %39, 1
  %67 = icmp slt i64 %66, %30
  br i1 %67, label %38, label %37
}
define internal ptr @exponent_text(ptr %0, i8 signext %1, i32 %2, i32 %3) unnamed_addr {
  %5 = getelementptr inbounds i8, ptr %0, i32 7
  store i8 0, ptr %5
  %6 = icmp ne i32 %2, 0
  %7 = icmp sgt i32 %3, 0
  %8 = or i1 %6, %7
  br i1 %8, label %9, label %11
9:
  %10 = call i32 @llvm.abs.i32(i32 %2, i1 true)
  br label %17
11:
  %12 = phi ptr [ %5, %4 ], [ %24, %17 ]
  %13 = icmp slt i32 %2, 0
  %14 = select i1 %13, i8 45, i8 43
  %15 = getelementptr inbounds i8, ptr %12, i32 -1
  store i8 %14, ptr %15
  %16 = getelementptr inbounds i8, ptr %12, i32 -2
  store i8 %1, ptr %16
  ret ptr %16
17:
  %18 = phi i32 [ %25, %17 ], [ %10, %9 ]
  %19 = phi ptr [ %24, %17 ], [ %5, %9 ]
  %20 = phi i32 [ %26, %17 ], [ %3, %9 ]
  %21 = urem i32 %18, 10
  %22 = trunc i32 %21 to i8
  %23 = or i8 %22, 48
  %24 = getelementptr inbounds i8, ptr %19, i32 -1
  store i8 %23, ptr %24
  %25 = udiv i32 %18, 10
  %26 = add i32 %20, -1
  %27 = add i32 %18, -10
  %28 = icmp ult i32 %27, -19
  %29 = icmp sgt i32 %20, 1
  %30 = select i1 %28, i1 true, i1 %29
  br i1 %30, label %17, label %11
}
declare i32 @llvm.abs.i32(i32, i1)
declare i64 @llvm.smax.i64(i64, i64)
declare i64 @llvm.usub.sat.i64(i64, i64)
declare i32 @llvm.smin.i32(i32, i32)
declare ptr @llvm.stacksave()
declare void @llvm.stackrestore(ptr)
