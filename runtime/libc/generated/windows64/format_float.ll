; Generated from c/format_float.c by generate.sh. Do not edit.
%struct.expansion = type { ptr, i64, i64 }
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
  %20 = getelementptr inbounds i16, ptr %2, i64 4
  %21 = load i16, ptr %20
  %22 = zext i16 %21 to i64
  br label %25
23:
  %24 = lshr i64 %14, 52
  br label %25
25:
  %26 = phi i64 [ %22, %19 ], [ %24, %23 ]
  %27 = trunc i64 %26 to i32
  %28 = and i32 %13, %27
  %29 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 4
  %30 = load i8, ptr %29
  %31 = and i8 %30, 32
  %32 = icmp eq i8 %31, 0
  %33 = icmp ult i32 %13, %27
  br i1 %33, label %37, label %34
34:
  %35 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 3
  %36 = load i8, ptr %35
  br label %37
37:
  %38 = phi i8 [ %36, %34 ], [ 45, %25 ]
  store i8 %38, ptr %10
  %39 = getelementptr inbounds i8, ptr %10, i64 1
  store i8 0, ptr %39
  %40 = getelementptr inbounds i8, ptr %10, i64 2
  store i8 0, ptr %40
  %41 = getelementptr inbounds i8, ptr %10, i64 3
  store i8 0, ptr %41
  %42 = icmp eq i32 %28, %13
  br i1 %42, label %43, label %50
43:
  %44 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 1
  store i8 0, ptr %44
  %45 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr %10, i32 3)
  %46 = icmp eq i64 %18, 0
  %47 = select i1 %32, ptr @.str.1, ptr @.str
  %48 = select i1 %32, ptr @.str.3, ptr @.str.2
  %49 = select i1 %46, ptr %48, ptr %47
  call void @__symjit_emit(ptr %0, ptr %49, i64 3)
  call void @__symjit_repeat(ptr %0, i8 32, i32 %45)
  br label %260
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
  br i1 %60, label %203, label %61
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
  %71 = zext i32 %70 to i64
  %72 = alloca i8, i64 %71
  %73 = getelementptr inbounds i8, ptr %72, i64 %71
  %74 = icmp eq i64 %67, 0
  %75 = select i1 %63, i1 true, i1 %74
  br i1 %75, label %76, label %79
76:
  store ptr %73, ptr %8
  %77 = getelementptr inbounds %struct.expansion, ptr %8, i64 0, i32 1
  store i64 0, ptr %77
  %78 = getelementptr inbounds %struct.expansion, ptr %8, i64 0, i32 2
  store i64 1, ptr %78
  br label %157
79:
  %80 = phi ptr [ %84, %79 ], [ %73, %61 ]
  %81 = phi i64 [ %85, %79 ], [ %67, %61 ]
  %82 = urem i64 %81, 10
  %83 = trunc i64 %82 to i8
  %84 = getelementptr inbounds i8, ptr %80, i64 -1
  store i8 %83, ptr %84
  %85 = udiv i64 %81, 10
  %86 = icmp ult i64 %81, 10
  br i1 %86, label %87, label %79
87:
  %88 = icmp eq i32 %68, 0
  br i1 %88, label %98, label %89
89:
  %90 = icmp slt i32 %68, 0
  %91 = select i1 %90, i64 5, i64 2
  br label %95
92:
  %93 = phi ptr [ %97, %132 ], [ %152, %147 ]
  %94 = icmp eq i32 %128, 0
  br i1 %94, label %98, label %95
95:
  %96 = phi i32 [ %69, %89 ], [ %128, %92 ]
  %97 = phi ptr [ %84, %89 ], [ %93, %92 ]
  br label %124
98:
  %99 = phi ptr [ %84, %87 ], [ %93, %92 ]
  store ptr %99, ptr %8
  %100 = getelementptr inbounds %struct.expansion, ptr %8, i64 0, i32 1
  %101 = ptrtoint ptr %73 to i64
  %102 = ptrtoint ptr %99 to i64
  %103 = sub i64 %101, %102
  store i64 %103, ptr %100
  %104 = getelementptr inbounds %struct.expansion, ptr %8, i64 0, i32 2
  %105 = call i32 @llvm.smin.i32(i32 %68, i32 0)
  %106 = sext i32 %105 to i64
  %107 = add i64 %103, %106
  store i64 %107, ptr %104
  %108 = icmp eq ptr %73, %99
  br i1 %108, label %157, label %109
109:
  %110 = add i64 %103, -1
  %111 = getelementptr inbounds i8, ptr %99, i64 %110
  %112 = load i8, ptr %111
  %113 = icmp eq i8 %112, 0
  br i1 %113, label %119, label %155
114:
  %115 = add i64 %120, -1
  %116 = getelementptr inbounds i8, ptr %99, i64 %115
  %117 = load i8, ptr %116
  %118 = icmp eq i8 %117, 0
  br i1 %118, label %119, label %155
119:
  %120 = phi i64 [ %115, %114 ], [ %110, %109 ]
  %121 = icmp eq i64 %120, 0
  br i1 %121, label %155, label %114
122:
  %123 = icmp eq ptr %97, %73
  br i1 %123, label %132, label %135
124:
  %125 = phi i64 [ 1, %95 ], [ %127, %124 ]
  %126 = phi i32 [ %96, %95 ], [ %128, %124 ]
  %127 = mul i64 %125, %91
  %128 = add i32 %126, -1
  %129 = icmp ne i32 %128, 0
  %130 = icmp ult i64 %127, 72057594037927936
  %131 = select i1 %129, i1 %130, i1 false
  br i1 %131, label %124, label %122
132:
  %133 = phi i64 [ 0, %122 ], [ %145, %135 ]
  %134 = icmp eq i64 %133, 0
  br i1 %134, label %92, label %147
135:
  %136 = phi ptr [ %138, %135 ], [ %73, %122 ]
  %137 = phi i64 [ %145, %135 ], [ 0, %122 ]
  %138 = getelementptr inbounds i8, ptr %136, i64 -1
  %139 = load i8, ptr %138
  %140 = zext i8 %139 to i64
  %141 = mul i64 %127, %140
  %142 = add i64 %141, %137
  %143 = urem i64 %142, 10
  %144 = trunc i64 %143 to i8
  store i8 %144, ptr %138
  %145 = udiv i64 %142, 10
  %146 = icmp eq ptr %138, %97
  br i1 %146, label %132, label %135
147:
  %148 = phi i64 [ %153, %147 ], [ %133, %132 ]
  %149 = phi ptr [ %152, %147 ], [ %97, %132 ]
  %150 = urem i64 %148, 10
  %151 = trunc i64 %150 to i8
  %152 = getelementptr inbounds i8, ptr %149, i64 -1
  store i8 %151, ptr %152
  %153 = udiv i64 %148, 10
  %154 = icmp ult i64 %148, 10
  br i1 %154, label %92, label %147
155:
  %156 = phi i64 [ %103, %109 ], [ 0, %119 ], [ %120, %114 ]
  store i64 %156, ptr %100
  br label %157
157:
  %158 = load i8, ptr %29
  %159 = or i8 %158, 32
  %160 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 6
  %161 = load i32, ptr %160
  %162 = icmp slt i32 %161, 0
  %163 = select i1 %162, i32 6, i32 %161
  %164 = zext i32 %163 to i64
  %165 = icmp eq i8 %159, 103
  br i1 %165, label %166, label %184
166:
  %167 = icmp eq i32 %163, 0
  %168 = select i1 %167, i64 1, i64 %164
  call void @round_to(ptr %8, i64 %168, i32 10)
  %169 = getelementptr inbounds %struct.expansion, ptr %8, i64 0, i32 2
  %170 = load i64, ptr %169
  %171 = icmp sgt i64 %170, -4
  %172 = icmp sle i64 %170, %168
  %173 = and i1 %171, %172
  %174 = select i1 %173, i8 102, i8 101
  %175 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 2
  %176 = load i8, ptr %175
  %177 = icmp eq i8 %176, 0
  %178 = getelementptr inbounds %struct.expansion, ptr %8, i64 0, i32 1
  %179 = load i64, ptr %178
  %180 = select i1 %177, i64 %179, i64 %168
  %181 = select i1 %173, i64 %170, i64 1
  %182 = sub i64 %180, %181
  %183 = call i64 @llvm.smax.i64(i64 %182, i64 0)
  br label %184
184:
  %185 = phi i8 [ %174, %166 ], [ %159, %157 ]
  %186 = phi i64 [ %183, %166 ], [ %164, %157 ]
  %187 = icmp eq i8 %185, 102
  %188 = getelementptr inbounds %struct.expansion, ptr %8, i64 0, i32 2
  %189 = load i64, ptr %188
  %190 = select i1 %187, i64 %189, i64 1
  %191 = add i64 %190, %186
  call void @round_to(ptr %8, i64 %191, i32 10)
  br i1 %187, label %192, label %194
192:
  %193 = load i64, ptr %188
  call void @emit_number(ptr %0, ptr %1, ptr %10, ptr %8, i64 %193, i64 %186, ptr @.str.4)
  br label %202
194:
  %195 = load i8, ptr %29
  %196 = and i8 %195, 32
  %197 = or i8 %196, 69
  %198 = load i64, ptr %188
  %199 = trunc i64 %198 to i32
  %200 = add i32 %199, -1
  %201 = call ptr @exponent_text(ptr %9, i8 %197, i32 %200, i32 2)
  call void @emit_number(ptr %0, ptr %1, ptr %10, ptr %8, i64 1, i64 %186, ptr %201)
  br label %202
202:
  call void @llvm.stackrestore(ptr %62)
  br label %260
203:
  %204 = icmp ne i8 %38, 0
  %205 = zext i1 %204 to i64
  %206 = getelementptr inbounds i8, ptr %10, i64 %205
  store i8 48, ptr %206
  %207 = or i8 %31, 88
  %208 = getelementptr inbounds i8, ptr %206, i64 1
  store i8 %207, ptr %208
  %209 = lshr i32 %12, 2
  %210 = zext i32 %209 to i64
  br label %228
211:
  store ptr %5, ptr %7
  %212 = getelementptr inbounds %struct.expansion, ptr %7, i64 0, i32 1
  %213 = add i32 %209, 1
  %214 = zext i32 %213 to i64
  store i64 %214, ptr %212
  %215 = getelementptr inbounds %struct.expansion, ptr %7, i64 0, i32 2
  store i64 1, ptr %215
  %216 = add i64 %214, -1
  %217 = getelementptr inbounds i8, ptr %5, i64 %216
  %218 = load i8, ptr %217
  %219 = icmp eq i8 %218, 0
  br i1 %219, label %225, label %237
220:
  %221 = add i64 %226, -1
  %222 = getelementptr inbounds i8, ptr %5, i64 %221
  %223 = load i8, ptr %222
  %224 = icmp eq i8 %223, 0
  br i1 %224, label %225, label %237
225:
  %226 = phi i64 [ %221, %220 ], [ %216, %211 ]
  %227 = icmp eq i64 %226, 0
  br i1 %227, label %237, label %220
228:
  %229 = phi i64 [ %210, %203 ], [ %234, %228 ]
  %230 = phi i64 [ %54, %203 ], [ %235, %228 ]
  %231 = trunc i64 %230 to i8
  %232 = and i8 %231, 15
  %233 = getelementptr inbounds [16 x i8], ptr %5, i64 0, i64 %229
  store i8 %232, ptr %233
  %234 = add i64 %229, -1
  %235 = lshr i64 %230, 4
  %236 = icmp sgt i64 %229, 0
  br i1 %236, label %228, label %211
237:
  %238 = phi i64 [ %214, %211 ], [ 0, %225 ], [ %226, %220 ]
  store i64 %238, ptr %212
  %239 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 6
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
  %249 = load i64, ptr %215
  %250 = shl i64 %249, 2
  %251 = zext i32 %247 to i64
  %252 = add i64 %251, 4294967292
  %253 = select i1 %245, i64 4294967292, i64 %252
  %254 = add i64 %250, %253
  %255 = trunc i64 %254 to i32
  %256 = load i8, ptr %29
  %257 = and i8 %256, 32
  %258 = or i8 %257, 80
  %259 = call ptr @exponent_text(ptr %6, i8 %258, i32 %255, i32 1)
  call void @emit_number(ptr %0, ptr %1, ptr %10, ptr %7, i64 1, i64 %244, ptr %259)
  br label %260
260:
  ret void
}
declare i32 @__symjit_open_field(ptr, ptr, ptr, i32)
declare void @__symjit_emit(ptr, ptr, i64)
declare void @__symjit_repeat(ptr, i8, i32)
declare i64 @llvm.cttz.i64(i64, i1)
define internal void @round_to(ptr %0, i64 %1, i32 %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.expansion, ptr %0, i64 0, i32 1
  %5 = load i64, ptr %4
  %6 = icmp sgt i64 %5, %1
  br i1 %6, label %7, label %85
7:
  %8 = icmp sgt i64 %1, -1
  br i1 %8, label %9, label %15
9:
  %10 = load ptr, ptr %0
  %11 = getelementptr inbounds i8, ptr %10, i64 %1
  %12 = load i8, ptr %11
  %13 = zext i8 %12 to i32
  %14 = shl i32 %13, 1
  br label %15
15:
  %16 = phi i32 [ %14, %9 ], [ 0, %7 ]
  %17 = icmp eq i32 %16, %2
  br i1 %17, label %18, label %32
18:
  %19 = add i64 %1, 1
  %20 = icmp slt i64 %19, %5
  br i1 %20, label %49, label %21
21:
  %22 = icmp sgt i64 %1, 0
  %23 = icmp sge i64 %5, %1
  %24 = select i1 %22, i1 %23, i1 false
  br i1 %24, label %25, label %34
25:
  %26 = add i64 %1, -1
  %27 = load ptr, ptr %0
  %28 = getelementptr inbounds i8, ptr %27, i64 %26
  %29 = load i8, ptr %28
  %30 = and i8 %29, 1
  %31 = icmp ne i8 %30, 0
  br label %34
32:
  %33 = icmp sgt i32 %16, %2
  br label %34
34:
  %35 = phi i1 [ %33, %32 ], [ %31, %25 ], [ false, %21 ]
  %36 = call i64 @llvm.smax.i64(i64 %1, i64 0)
  store i64 %36, ptr %4
  br i1 %35, label %51, label %37
37:
  %38 = icmp slt i64 %1, 1
  br i1 %38, label %85, label %39
39:
  %40 = load ptr, ptr %0
  br label %41
41:
  %42 = phi i64 [ %36, %39 ], [ %43, %47 ]
  %43 = add i64 %42, -1
  %44 = getelementptr inbounds i8, ptr %40, i64 %43
  %45 = load i8, ptr %44
  %46 = icmp eq i8 %45, 0
  br i1 %46, label %47, label %85
47:
  store i64 %43, ptr %4
  %48 = icmp eq i64 %43, 0
  br i1 %48, label %85, label %41
49:
  %50 = call i64 @llvm.smax.i64(i64 %1, i64 0)
  store i64 %50, ptr %4
  br label %51
51:
  %52 = load i64, ptr %4
  %53 = icmp eq i64 %52, 0
  br i1 %53, label %80, label %54
54:
  %55 = load ptr, ptr %0
  %56 = add i32 %2, -1
  %57 = add i64 %52, -1
  %58 = getelementptr inbounds i8, ptr %55, i64 %57
  %59 = load i8, ptr %58
  %60 = zext i8 %59 to i32
  %61 = icmp eq i32 %56, %60
  br i1 %61, label %68, label %71
62:
  %63 = add i64 %69, -1
  %64 = getelementptr inbounds i8, ptr %55, i64 %63
  %65 = load i8, ptr %64
  %66 = zext i8 %65 to i32
  %67 = icmp eq i32 %56, %66
  br i1 %67, label %68, label %71
68:
  %69 = phi i64 [ %63, %62 ], [ %57, %54 ]
  store i64 %69, ptr %4
  %70 = icmp eq i64 %69, 0
  br i1 %70, label %80, label %62
71:
  %72 = phi i1 [ %53, %54 ], [ %70, %62 ]
  %73 = phi i64 [ %52, %54 ], [ %69, %62 ]
  br i1 %72, label %80, label %74
74:
  %75 = load ptr, ptr %0
  %76 = add i64 %73, -1
  %77 = getelementptr inbounds i8, ptr %75, i64 %76
  %78 = load i8, ptr %77
  %79 = add i8 %78, 1
  store i8 %79, ptr %77
  br label %85
80:
  %81 = load ptr, ptr %0
  store i64 1, ptr %4
  store i8 1, ptr %81
  %82 = getelementptr inbounds %struct.expansion, ptr %0, i64 0, i32 2
  %83 = load i64, ptr %82
  %84 = add i64 %83, 1
  store i64 %84, ptr %82
  br label %85
85:
  ret void
}
define internal void @emit_number(ptr %0, ptr %1, ptr %2, ptr %3, i64 %4, i64 %5, ptr %6) unnamed_addr {
  br label %8
8:
  %9 = phi i64 [ 0, %7 ], [ %13, %8 ]
  %10 = getelementptr inbounds i8, ptr %6, i64 %9
  %11 = load i8, ptr %10
  %12 = icmp eq i8 %11, 0
  %13 = add i64 %9, 1
  br i1 %12, label %14, label %8
14:
  %15 = call i64 @llvm.smax.i64(i64 %4, i64 1)
  %16 = icmp eq i64 %5, 0
  br i1 %16, label %17, label %21
17:
  %18 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 2
  %19 = load i8, ptr %18
  %20 = icmp ne i8 %19, 0
  br label %21
21:
  %22 = phi i1 [ true, %14 ], [ %20, %17 ]
  %23 = zext i1 %22 to i64
  %24 = add i64 %15, %5
  %25 = add i64 %24, %9
  %26 = add i64 %25, %23
  %27 = trunc i64 %26 to i32
  %28 = call i32 @__symjit_open_field(ptr %0, ptr %1, ptr %2, i32 %27)
  %29 = sub i64 %4, %15
  %30 = add i64 %5, %4
  %31 = icmp slt i64 %29, %30
  br i1 %31, label %32, label %37
32:
  %33 = getelementptr inbounds %struct.expansion, ptr %3, i64 0, i32 1
  %34 = getelementptr inbounds %struct.field, ptr %1, i64 0, i32 4
  %35 = add i64 %4, -1
  %36 = zext i1 %22 to i32
  br label %38
37:
  call void @__symjit_emit(ptr %0, ptr %6, i64 %9)
  call void @__symjit_repeat(ptr %0, i8 32, i32 %28)
  ret void
38:
  %39 = phi i64 [ %29, %32 ], [ %65, %64 ]
  %40 = icmp sgt i64 %39, -1
  br i1 %40, label %41, label %49
41:
  %42 = load i64, ptr %33
  %43 = icmp sgt i64 %42, %39
  br i1 %43, label %44, label %49
44:
  %45 = load ptr, ptr %3
  %46 = getelementptr inbounds i8, ptr %45, i64 %39
  %47 = load i8, ptr %46
  %48 = zext i8 %47 to i32
  br label %49
49:
  %50 = phi i32 [ %48, %44 ], [ 0, %41 ], [ 0, %38 ]
  %51 = icmp ult i32 %50, 10
  br i1 %51, label %52, label %54
52:
  %53 = add i32 %50, 48
  br label %59
54:
  %55 = load i8, ptr %34
  %56 = zext i8 %55 to i32
  %57 = add i32 %50, -10
  %58 = add i32 %57, %56
  br label %59
59:
  %60 = phi i32 [ %53, %52 ], [ %58, %54 ]
  %61 = trunc i32 %60 to i8
  call void @__symjit_repeat(ptr %0, i8 %61, i32 1)
  %62 = icmp eq i64 %39, %35
  br i1 %62, label %63, label %64
63:
  call void @__symjit_repeat(ptr %0, i8 46, i32 %36)
  br label %64
64:
  %65 = add i64 %39, 1
  %66 = icmp eq i64 %65, %30
  br i1 %66, label %37, label %38
}
define internal ptr @exponent_text(ptr %0, i8 %1, i32 %2, i32 %3) unnamed_addr {
  %5 = getelementptr inbounds i8, ptr %0, i64 7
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
  %15 = getelementptr inbounds i8, ptr %12, i64 -1
  store i8 %14, ptr %15
  %16 = getelementptr inbounds i8, ptr %12, i64 -2
  store i8 %1, ptr %16
  ret ptr %16
17:
  %18 = phi i32 [ %25, %17 ], [ %10, %9 ]
  %19 = phi ptr [ %24, %17 ], [ %5, %9 ]
  %20 = phi i32 [ %26, %17 ], [ %3, %9 ]
  %21 = urem i32 %18, 10
  %22 = trunc i32 %21 to i8
  %23 = or i8 %22, 48
  %24 = getelementptr inbounds i8, ptr %19, i64 -1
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
