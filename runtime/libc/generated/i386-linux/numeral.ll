; Generated from c/numeral.c by generate.sh. Do not edit.
%struct.big = type { i32, [604 x i32] }
%struct.numeral = type { i32, i8, i8, i32, [4 x i8], i64, [800 x i8] }
@.str = private unnamed_addr constant [47 x i8] c"a long double with over 800 significant digits\00"
@__symjit_errno = external thread_local global i32
define void @__symjit_round_numeral(ptr %0, ptr %1, i32 %2) {
  %4 = alloca %struct.big
  %5 = alloca %struct.big
  %6 = icmp ugt i32 %2, 8
  br i1 %6, label %7, label %12
7:
  %8 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 2
  %9 = load i8, ptr %8
  %10 = icmp eq i8 %9, 0
  br i1 %10, label %12, label %11
11:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
12:
  %13 = icmp eq i32 %2, 4
  %14 = icmp eq i32 %2, 8
  %15 = select i1 %14, i32 53, i32 64
  %16 = select i1 %14, i32 1023, i32 16383
  %17 = select i1 %13, i32 24, i32 %15
  %18 = select i1 %13, i32 127, i32 %16
  %19 = icmp ult i32 %2, 9
  br i1 %19, label %20, label %42
20:
  %21 = load i32, ptr %0
  %22 = icmp ult i32 %21, 2
  br i1 %22, label %23, label %42
23:
  %24 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 3
  %25 = load i32, ptr %24
  %26 = icmp eq i32 %21, 0
  %27 = select i1 %26, i32 19, i32 16
  %28 = icmp sgt i32 %25, %27
  br i1 %28, label %42, label %29
29:
  %30 = call i64 @__symjit_round_short_numeral(ptr %0, i32 %17, i32 %18)
  %31 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 1
  %32 = load i8, ptr %31
  %33 = zext i8 %32 to i64
  %34 = shl i32 %2, 3
  %35 = add i32 %34, -1
  %36 = zext i32 %35 to i64
  %37 = shl i64 %33, %36
  %38 = or i64 %37, %30
  br i1 %13, label %39, label %41
39:
  %40 = trunc i64 %38 to i32
  store i32 %40, ptr %1
  br label %275
41:
  store i64 %38, ptr %1
  br label %275
42:
  %43 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 3
  %44 = load i32, ptr %43
  %45 = icmp sgt i32 %44, 0
  br i1 %45, label %46, label %54
46:
  %47 = phi i32 [ %52, %51 ], [ 0, %42 ]
  %48 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 6, i32 %47
  %49 = load i8, ptr %48
  %50 = icmp eq i8 %49, 0
  br i1 %50, label %51, label %54
51:
  %52 = add i32 %47, 1
  %53 = icmp eq i32 %52, %44
  br i1 %53, label %54, label %46
54:
  %55 = phi i32 [ 0, %42 ], [ %47, %46 ], [ %44, %51 ]
  %56 = sub i32 %44, %55
  store i32 %56, ptr %43
  %57 = icmp sgt i32 %56, 0
  br i1 %57, label %58, label %66
58:
  %59 = phi i32 [ %64, %58 ], [ 0, %54 ]
  %60 = add i32 %59, %55
  %61 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 6, i32 %60
  %62 = load i8, ptr %61
  %63 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 6, i32 %59
  store i8 %62, ptr %63
  %64 = add i32 %59, 1
  %65 = icmp eq i32 %64, %56
  br i1 %65, label %66, label %58
66:
  %67 = load i32, ptr %0
  %68 = and i32 %67, -2
  %69 = icmp eq i32 %68, 2
  br i1 %69, label %70, label %76
70:
  %71 = add i32 %17, -1
  %72 = zext i32 %71 to i64
  %73 = shl i64 1, %72
  %74 = add i32 %18, 1
  %75 = zext i32 %74 to i64
  br label %235
76:
  %77 = icmp eq i32 %44, %55
  br i1 %77, label %235, label %78
78:
  %79 = icmp eq i32 %67, 0
  store i32 0, ptr %4
  %80 = getelementptr inbounds %struct.big, ptr %5, i32 0, i32 1
  store i32 1, ptr %80
  store i32 1, ptr %5
  br i1 %57, label %81, label %83
81:
  %82 = select i1 %79, i32 10, i32 16
  br label %84
83:
  br i1 %79, label %91, label %115
84:
  %85 = phi i32 [ 0, %81 ], [ %89, %84 ]
  %86 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 6, i32 %85
  %87 = load i8, ptr %86
  %88 = zext i8 %87 to i64
  call void @multiply_add(ptr %4, i32 %82, i64 %88)
  %89 = add i32 %85, 1
  %90 = icmp eq i32 %89, %56
  br i1 %90, label %83, label %84
91:
  %92 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 5
  %93 = load i64, ptr %92
  %94 = sext i32 %56 to i64
  %95 = add i64 %93, %94
  %96 = add i64 %95, 4960
  %97 = icmp ult i64 %96, 9921
  br i1 %97, label %98, label %100
98:
  %99 = icmp sgt i64 %93, 0
  br i1 %99, label %105, label %103
100:
  %101 = getelementptr inbounds %struct.big, ptr %4, i32 0, i32 1
  store i32 1, ptr %101
  store i32 1, ptr %4
  %102 = shl i64 %95, 2
  br label %113
103:
  %104 = icmp slt i64 %93, 0
  br i1 %104, label %109, label %113
105:
  %106 = phi i64 [ %107, %105 ], [ %93, %98 ]
  call void @multiply_add(ptr %4, i32 5, i64 0)
  %107 = add i64 %106, -1
  %108 = icmp sgt i64 %106, 1
  br i1 %108, label %105, label %103
109:
  %110 = phi i64 [ %111, %109 ], [ %93, %103 ]
  call void @multiply_add(ptr %5, i32 5, i64 0)
  %111 = add i64 %110, 1
  %112 = icmp slt i64 %110, -1
  br i1 %112, label %109, label %113
113:
  %114 = phi i64 [ %102, %100 ], [ undef, %103 ], [ undef, %109 ]
  br i1 %97, label %115, label %158
115:
  %116 = load i32, ptr %4
  %117 = shl i32 %116, 5
  %118 = add i32 %116, -1
  %119 = getelementptr inbounds %struct.big, ptr %4, i32 0, i32 1, i32 %118
  %120 = load i32, ptr %119
  %121 = call i32 @llvm.ctlz.i32(i32 %120, i1 true)
  %122 = sub i32 %117, %121
  %123 = load i32, ptr %5
  %124 = shl i32 %123, 5
  %125 = add i32 %123, -1
  %126 = getelementptr inbounds %struct.big, ptr %5, i32 0, i32 1, i32 %125
  %127 = load i32, ptr %126
  %128 = call i32 @llvm.ctlz.i32(i32 %127, i1 true)
  %129 = sub i32 %128, %124
  %130 = add i32 %129, %122
  %131 = icmp sgt i32 %130, 0
  br i1 %131, label %132, label %138
132:
  %133 = phi i32 [ %136, %132 ], [ %130, %115 ]
  %134 = call i32 @llvm.smin.i32(i32 %133, i32 31)
  %135 = shl i32 1, %134
  call void @multiply_add(ptr %5, i32 %135, i64 0)
  %136 = add i32 %133, -31
  %137 = icmp sgt i32 %133, 31
  br i1 %137, label %132, label %138
138:
  %139 = icmp slt i32 %130, 0
  br i1 %139, label %140, label %148
140:
  %141 = sub i32 0, %130
  br label %142
142:
  %143 = phi i32 [ %146, %142 ], [ %141, %140 ]
  %144 = call i32 @llvm.smin.i32(i32 %143, i32 31)
  %145 = shl i32 1, %144
  call void @multiply_add(ptr %4, i32 %145, i64 0)
  %146 = add i32 %143, -31
  %147 = icmp sgt i32 %143, 31
  br i1 %147, label %142, label %148
148:
  %149 = call zeroext i1 @less(ptr %4, ptr %5)
  br i1 %149, label %150, label %152
150:
  call void @multiply_add(ptr %4, i32 2, i64 0)
  %151 = add i32 %130, -1
  br label %152
152:
  %153 = phi i32 [ %151, %150 ], [ %130, %148 ]
  %154 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 5
  %155 = load i64, ptr %154
  %156 = sext i32 %153 to i64
  %157 = add i64 %155, %156
  br label %158
158:
  %159 = phi i64 [ %157, %152 ], [ %114, %113 ]
  %160 = zext i32 %17 to i64
  %161 = sub i32 1, %18
  %162 = sext i32 %161 to i64
  %163 = icmp slt i64 %159, %162
  %164 = sub i64 %159, %162
  %165 = select i1 %163, i64 %164, i64 0
  %166 = add i64 %165, %160
  %167 = call i64 @llvm.smax.i64(i64 %159, i64 %162)
  %168 = icmp sgt i64 %166, 0
  br i1 %168, label %172, label %169
169:
  %170 = phi i64 [ 0, %158 ], [ %178, %172 ]
  %171 = icmp sgt i64 %166, -1
  br i1 %171, label %181, label %183
172:
  %173 = phi i64 [ %178, %172 ], [ 0, %158 ]
  %174 = phi i64 [ %179, %172 ], [ 0, %158 ]
  %175 = shl i64 %173, 1
  %176 = call zeroext i1 @next_bit(ptr %4, ptr %5)
  %177 = zext i1 %176 to i64
  %178 = or i64 %175, %177
  %179 = add i64 %174, 1
  %180 = icmp slt i64 %179, %166
  br i1 %180, label %172, label %169
181:
  %182 = call zeroext i1 @next_bit(ptr %4, ptr %5)
  br label %183
183:
  %184 = phi i1 [ false, %169 ], [ %182, %181 ]
  %185 = load i32, ptr %4
  %186 = icmp eq i32 %185, 0
  br i1 %186, label %187, label %191
187:
  %188 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 2
  %189 = load i8, ptr %188
  %190 = icmp ne i8 %189, 0
  br label %191
191:
  %192 = phi i1 [ true, %183 ], [ %190, %187 ]
  br i1 %184, label %193, label %207
193:
  %194 = and i64 %170, 1
  %195 = icmp ne i64 %194, 0
  %196 = select i1 %192, i1 true, i1 %195
  br i1 %196, label %197, label %207
197:
  %198 = add i64 %170, 1
  %199 = add i32 %17, -1
  %200 = zext i32 %199 to i64
  %201 = shl i64 1, %200
  %202 = shl i64 2, %200
  %203 = icmp eq i64 %198, %202
  %204 = select i1 %203, i64 %201, i64 %198
  %205 = zext i1 %203 to i64
  %206 = add i64 %167, %205
  br label %207
207:
  %208 = phi i64 [ %170, %191 ], [ %170, %193 ], [ %204, %197 ]
  %209 = phi i64 [ %167, %191 ], [ %167, %193 ], [ %206, %197 ]
  %210 = add i32 %17, -1
  %211 = zext i32 %210 to i64
  %212 = icmp eq i64 %166, %211
  %213 = shl i64 1, %211
  %214 = icmp eq i64 %208, %213
  %215 = select i1 %212, i1 %214, i1 false
  br i1 %215, label %216, label %219
216:
  %217 = call zeroext i1 @next_bit(ptr %4, ptr %5)
  %218 = xor i1 %217, true
  br label %219
219:
  %220 = phi i1 [ true, %207 ], [ %218, %216 ]
  %221 = zext i32 %18 to i64
  %222 = icmp sgt i64 %209, %221
  %223 = icmp slt i64 %166, %160
  %224 = or i1 %184, %192
  %225 = select i1 %223, i1 %224, i1 false
  %226 = select i1 %225, i1 %220, i1 false
  %227 = select i1 %222, i1 true, i1 %226
  br i1 %227, label %228, label %230
228:
  %229 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  store i32 34, ptr %229
  br label %230
230:
  %231 = add i32 %18, 1
  %232 = zext i32 %231 to i64
  %233 = select i1 %222, i64 %232, i64 %209
  %234 = select i1 %222, i64 %213, i64 %208
  br label %235
235:
  %236 = phi i64 [ %73, %70 ], [ %234, %230 ], [ 0, %76 ]
  %237 = phi i64 [ %75, %70 ], [ %233, %230 ], [ 0, %76 ]
  %238 = load i32, ptr %0
  %239 = icmp eq i32 %238, 3
  br i1 %239, label %240, label %246
240:
  %241 = add i32 %17, -1
  %242 = zext i32 %241 to i64
  %243 = shl i64 1, %242
  %244 = lshr i64 %243, 1
  %245 = or i64 %236, %244
  br label %246
246:
  %247 = phi i64 [ %245, %240 ], [ %236, %235 ]
  %248 = add i32 %17, -1
  %249 = zext i32 %248 to i64
  %250 = shl i64 1, %249
  %251 = and i64 %247, %250
  %252 = icmp eq i64 %251, 0
  %253 = zext i32 %18 to i64
  %254 = add i64 %237, %253
  %255 = select i1 %252, i64 0, i64 %254
  %256 = getelementptr inbounds %struct.numeral, ptr %0, i32 0, i32 1
  %257 = load i8, ptr %256
  %258 = shl i8 %257, 1
  %259 = zext i8 %258 to i64
  %260 = add i32 %18, 1
  %261 = zext i32 %260 to i64
  %262 = mul i64 %259, %261
  %263 = add i64 %262, %255
  %264 = shl i64 %263, %249
  %265 = add i64 %250, -1
  %266 = and i64 %247, %265
  %267 = or i64 %264, %266
  br i1 %13, label %268, label %270
268:
  %269 = trunc i64 %267 to i32
  store i32 %269, ptr %1
  br label %275
270:
  br i1 %14, label %271, label %272
271:
  store i64 %267, ptr %1
  br label %275
272:
  store i64 %247, ptr %1
  %273 = trunc i64 %263 to i16
  %274 = getelementptr inbounds i16, ptr %1, i32 4
  store i16 %273, ptr %274
  br label %275
275:
  ret void
}
declare i64 @__symjit_round_short_numeral(ptr, i32, i32)
declare void @__symjit_fail(i64, ptr)
define internal zeroext i1 @next_bit(ptr %0, ptr %1) unnamed_addr {
  %3 = call zeroext i1 @less(ptr %0, ptr %1)
  br i1 %3, label %38, label %4
4:
  %5 = load i32, ptr %0
  %6 = icmp sgt i32 %5, 0
  br i1 %6, label %10, label %7
7:
  %8 = load i32, ptr %0
  %9 = icmp eq i32 %8, 0
  br i1 %9, label %38, label %30
10:
  %11 = phi i32 [ %27, %21 ], [ 0, %4 ]
  %12 = phi i64 [ %28, %21 ], [ 0, %4 ]
  %13 = getelementptr inbounds %struct.big, ptr %0, i32 0, i32 1, i32 %11
  %14 = load i32, ptr %13
  %15 = zext i32 %14 to i64
  %16 = load i32, ptr %1
  %17 = icmp slt i32 %11, %16
  br i1 %17, label %18, label %21
18:
  %19 = getelementptr inbounds %struct.big, ptr %1, i32 0, i32 1, i32 %11
  %20 = load i32, ptr %19
  br label %21
21:
  %22 = phi i32 [ %20, %18 ], [ 0, %10 ]
  %23 = zext i32 %22 to i64
  %24 = sub i64 %15, %23
  %25 = add i64 %24, %12
  %26 = trunc i64 %25 to i32
  store i32 %26, ptr %13
  %27 = add i32 %11, 1
  %28 = ashr i64 %25, 32
  %29 = icmp eq i32 %27, %5
  br i1 %29, label %7, label %10
30:
  %31 = phi i32 [ %32, %36 ], [ %8, %7 ]
  %32 = add i32 %31, -1
  %33 = getelementptr inbounds %struct.big, ptr %0, i32 0, i32 1, i32 %32
  %34 = load i32, ptr %33
  %35 = icmp eq i32 %34, 0
  br i1 %35, label %36, label %38
36:
  store i32 %32, ptr %0
  %37 = icmp eq i32 %32, 0
  br i1 %37, label %38, label %30
38:
  %39 = xor i1 %3, true
  call void @multiply_add(ptr %0, i32 2, i64 0)
  ret i1 %39
}
declare ptr @llvm.threadlocal.address.p0(ptr)
define internal void @multiply_add(ptr %0, i32 %1, i64 %2) unnamed_addr {
  %4 = load i32, ptr %0
  %5 = icmp sgt i32 %4, 0
  br i1 %5, label %6, label %8
6:
  %7 = zext i32 %1 to i64
  br label %11
8:
  %9 = phi i64 [ %2, %3 ], [ %21, %11 ]
  %10 = icmp eq i64 %9, 0
  br i1 %10, label %27, label %23
11:
  %12 = phi i32 [ 0, %6 ], [ %20, %11 ]
  %13 = phi i64 [ %2, %6 ], [ %21, %11 ]
  %14 = getelementptr inbounds %struct.big, ptr %0, i32 0, i32 1, i32 %12
  %15 = load i32, ptr %14
  %16 = zext i32 %15 to i64
  %17 = mul i64 %16, %7
  %18 = add i64 %17, %13
  %19 = trunc i64 %18 to i32
  store i32 %19, ptr %14
  %20 = add i32 %12, 1
  %21 = lshr i64 %18, 32
  %22 = icmp eq i32 %20, %4
  br i1 %22, label %8, label %11
23:
  %24 = trunc i64 %9 to i32
  %25 = add i32 %4, 1
  store i32 %25, ptr %0
  %26 = getelementptr inbounds %struct.big, ptr %0, i32 0, i32 1, i32 %4
  store i32 %24, ptr %26
  br label %27
27:
  ret void
}
define internal zeroext i1 @less(ptr %0, ptr %1) unnamed_addr {
  %3 = load i32, ptr %0
  %4 = load i32, ptr %1
  %5 = icmp eq i32 %3, %4
  br i1 %5, label %8, label %6
6:
  %7 = icmp slt i32 %3, %4
  br label %20
8:
  %9 = phi i32 [ %12, %11 ], [ %3, %2 ]
  %10 = icmp eq i32 %9, 0
  br i1 %10, label %20, label %11
11:
  %12 = add i32 %9, -1
  %13 = getelementptr inbounds %struct.big, ptr %0, i32 0, i32 1, i32 %12
  %14 = load i32, ptr %13
  %15 = getelementptr inbounds %struct.big, ptr %1, i32 0, i32 1, i32 %12
  %16 = load i32, ptr %15
  %17 = icmp eq i32 %14, %16
  br i1 %17, label %8, label %18
18:
  %19 = icmp ult i32 %14, %16
  br label %20
20:
  %21 = phi i1 [ %7, %6 ], [ %19, %18 ], [ false, %8 ]
  ret i1 %21
}
declare i32 @llvm.ctlz.i32(i32, i1)
declare i32 @llvm.smin.i32(i32, i32)
declare i64 @llvm.smax.i64(i64, i64)
