; Generated from c/strtod.c by generate.sh. Do not edit.
%struct.source = type { ptr, ptr }
%struct.numeral = type { i32, i8, i8, i32, i64, [800 x i8] }
@.str = private unnamed_addr constant [4 x i8] c"inf\00"
@.str.1 = private unnamed_addr constant [6 x i8] c"inity\00"
@.str.2 = private unnamed_addr constant [4 x i8] c"nan\00"
define float @strtof(ptr %0, ptr %1) {
  %3 = alloca float
  call void @convert(ptr %0, ptr %1, ptr %3, i64 4)
  %4 = load float, ptr %3
  ret float %4
}
define internal void @convert(ptr %0, ptr %1, ptr %2, i64 %3) unnamed_addr {
  %5 = alloca %struct.source
  %6 = alloca %struct.numeral
  store ptr %0, ptr %5
  %7 = getelementptr inbounds %struct.source, ptr %5, i64 0, i32 1
  store ptr %0, ptr %7
  %8 = load i8, ptr %0
  %9 = zext i8 %8 to i32
  %10 = call zeroext i1 @is_space(i32 %9)
  br i1 %10, label %11, label %18
11:
  %12 = phi ptr [ %13, %11 ], [ %0, %4 ]
  %13 = getelementptr inbounds i8, ptr %12, i64 1
  %14 = load i8, ptr %13
  %15 = zext i8 %14 to i32
  %16 = call zeroext i1 @is_space(i32 %15)
  br i1 %16, label %11, label %17
17:
  store ptr %13, ptr %5
  br label %18
18:
  store i32 0, ptr %6
  %19 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 4
  store i64 0, ptr %19
  %20 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 3
  store i32 0, ptr %20
  %21 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 2
  store i8 0, ptr %21
  %22 = load ptr, ptr %5
  %23 = load i8, ptr %22
  %24 = zext i8 %23 to i32
  %25 = add i32 %24, -43
  %26 = and i32 %25, -3
  %27 = icmp eq i32 %26, 0
  br i1 %27, label %28, label %32
28:
  %29 = getelementptr inbounds i8, ptr %22, i64 1
  store ptr %29, ptr %5
  %30 = icmp eq i8 %23, 45
  %31 = zext i1 %30 to i8
  br label %32
32:
  %33 = phi i8 [ %31, %28 ], [ 0, %18 ]
  %34 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 1
  store i8 %33, ptr %34
  %35 = load ptr, ptr %5
  %36 = load i8, ptr %35
  %37 = or i8 %36, 32
  switch i8 %37, label %66 [
  i8 105, label %38
  i8 110, label %42
  ]
38:
  %39 = call zeroext i1 @parse_word(ptr %5, ptr @.str)
  br i1 %39, label %40, label %232
40:
  %41 = call zeroext i1 @parse_word(ptr %5, ptr @.str.1)
  store i32 2, ptr %6
  br label %233
42:
  %43 = call zeroext i1 @parse_word(ptr %5, ptr @.str.2)
  br i1 %43, label %44, label %232
44:
  %45 = load ptr, ptr %5
  %46 = load i8, ptr %45
  %47 = icmp eq i8 %46, 40
  br i1 %47, label %48, label %65
48:
  %49 = phi ptr [ %50, %48 ], [ %45, %44 ]
  %50 = getelementptr inbounds i8, ptr %49, i64 1
  %51 = load i8, ptr %50
  %52 = zext i8 %51 to i32
  %53 = or i32 %52, 32
  %54 = add i32 %53, -97
  %55 = icmp ult i32 %54, 26
  %56 = add i32 %52, -48
  %57 = icmp ult i32 %56, 10
  %58 = or i1 %57, %55
  %59 = icmp eq i8 %51, 95
  %60 = or i1 %59, %58
  br i1 %60, label %48, label %61
61:
  store ptr %50, ptr %5
  %62 = icmp eq i8 %51, 41
  br i1 %62, label %63, label %65
63:
  %64 = getelementptr inbounds i8, ptr %49, i64 2
  store ptr %64, ptr %5
  store ptr %64, ptr %7
  br label %65
65:
  store i32 3, ptr %6
  br label %233
66:
  %67 = icmp eq i8 %36, 48
  br i1 %67, label %68, label %79
68:
  %69 = getelementptr inbounds i8, ptr %35, i64 1
  store ptr %69, ptr %5
  store ptr %69, ptr %7
  %70 = load i8, ptr %69
  %71 = and i8 %70, -33
  %72 = icmp eq i8 %71, 88
  br i1 %72, label %73, label %75
73:
  %74 = getelementptr inbounds i8, ptr %35, i64 2
  store ptr %74, ptr %5
  store i32 1, ptr %6
  br label %75
75:
  %76 = load i32, ptr %6
  %77 = icmp eq i32 %76, 0
  %78 = zext i1 %77 to i8
  br label %79
79:
  %80 = phi i8 [ %78, %75 ], [ 0, %66 ]
  %81 = load i32, ptr %6
  %82 = icmp eq i32 %81, 0
  %83 = select i1 %82, i32 10, i32 16
  %84 = select i1 %82, i64 1, i64 4
  %85 = load ptr, ptr %5
  %86 = load ptr, ptr %7
  br label %87
87:
  %88 = phi ptr [ %86, %79 ], [ %177, %176 ]
  %89 = phi ptr [ %85, %79 ], [ %178, %176 ]
  %90 = phi i8 [ %80, %79 ], [ %179, %176 ]
  %91 = phi i8 [ 0, %79 ], [ %180, %176 ]
  %92 = phi i1 [ undef, %79 ], [ %181, %176 ]
  %93 = load i8, ptr %89
  %94 = zext i8 %93 to i32
  %95 = add i32 %94, -48
  br i1 %82, label %104, label %96
96:
  %97 = or i32 %94, 32
  %98 = add i32 %97, -97
  %99 = icmp ult i32 %95, 10
  %100 = icmp ult i32 %98, 26
  %101 = add i32 %97, -87
  %102 = select i1 %100, i32 %101, i32 36
  %103 = select i1 %99, i32 %95, i32 %102
  br label %104
104:
  %105 = phi i32 [ %103, %96 ], [ %95, %87 ]
  %106 = icmp ult i32 %105, %83
  %107 = and i8 %91, 1
  %108 = icmp eq i8 %107, 0
  br i1 %106, label %109, label %163
109:
  br i1 %108, label %113, label %110
110:
  %111 = load i64, ptr %19
  %112 = sub i64 %111, %84
  store i64 %112, ptr %19
  br label %113
113:
  %114 = load i32, ptr %20
  %115 = load i32, ptr %6
  %116 = icmp eq i32 %115, 0
  %117 = select i1 %116, i32 19, i32 16
  %118 = icmp eq i32 %114, %117
  br i1 %118, label %119, label %148
119:
  %120 = icmp sgt i32 %114, 0
  br i1 %120, label %121, label %133
121:
  %122 = zext i32 %114 to i64
  br label %123
123:
  %124 = phi i64 [ 0, %121 ], [ %129, %128 ]
  %125 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 5, i64 %124
  %126 = load i8, ptr %125
  %127 = icmp eq i8 %126, 0
  br i1 %127, label %128, label %131
128:
  %129 = add i64 %124, 1
  %130 = icmp eq i64 %129, %122
  br i1 %130, label %133, label %123
131:
  %132 = trunc i64 %124 to i32
  br label %133
133:
  %134 = phi i32 [ 0, %119 ], [ %132, %131 ], [ %114, %128 ]
  %135 = sub i32 %114, %134
  store i32 %135, ptr %20
  %136 = icmp sgt i32 %135, 0
  br i1 %136, label %137, label %148
137:
  %138 = zext i32 %134 to i64
  %139 = zext i32 %135 to i64
  br label %140
140:
  %141 = phi i64 [ 0, %137 ], [ %146, %140 ]
  %142 = add i64 %141, %138
  %143 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 5, i64 %142
  %144 = load i8, ptr %143
  %145 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 5, i64 %141
  store i8 %144, ptr %145
  %146 = add i64 %141, 1
  %147 = icmp eq i64 %146, %139
  br i1 %147, label %148, label %140
148:
  %149 = load i32, ptr %20
  %150 = icmp eq i32 %149, 800
  br i1 %150, label %151, label %158
151:
  %152 = icmp ne i32 %105, 0
  %153 = load i8, ptr %21
  %154 = zext i1 %152 to i8
  %155 = or i8 %153, %154
  store i8 %155, ptr %21
  %156 = load i64, ptr %19
  %157 = add i64 %156, %84
  store i64 %157, ptr %19
  br label %169
158:
  %159 = trunc i32 %105 to i8
  %160 = add i32 %149, 1
  store i32 %160, ptr %20
  %161 = sext i32 %149 to i64
  %162 = getelementptr inbounds %struct.numeral, ptr %6, i64 0, i32 5, i64 %161
  store i8 %159, ptr %162
  br label %169
163:
  %164 = icmp eq i8 %93, 46
  %165 = select i1 %108, i1 %164, i1 false
  br i1 %165, label %169, label %166
166:
  %167 = and i8 %90, 1
  %168 = icmp ne i8 %167, 0
  br label %176
169:
  %170 = phi i8 [ 1, %151 ], [ 1, %158 ], [ %90, %163 ]
  %171 = phi i8 [ %91, %151 ], [ %91, %158 ], [ 1, %163 ]
  %172 = getelementptr inbounds i8, ptr %89, i64 1
  %173 = and i8 %170, 1
  %174 = icmp eq i8 %173, 0
  %175 = select i1 %174, ptr %88, ptr %172
  br label %176
176:
  %177 = phi ptr [ %88, %166 ], [ %175, %169 ]
  %178 = phi ptr [ %89, %166 ], [ %172, %169 ]
  %179 = phi i8 [ %90, %166 ], [ %170, %169 ]
  %180 = phi i8 [ %91, %166 ], [ %171, %169 ]
  %181 = phi i1 [ %168, %166 ], [ %92, %169 ]
  %182 = phi i1 [ false, %166 ], [ true, %169 ]
  br i1 %182, label %87, label %183
183:
  store ptr %178, ptr %5
  store ptr %177, ptr %7
  br i1 %181, label %184, label %231
184:
  %185 = load ptr, ptr %5
  %186 = load i8, ptr %185
  %187 = or i8 %186, 32
  %188 = zext i8 %187 to i32
  %189 = load i32, ptr %6
  %190 = icmp eq i32 %189, 0
  %191 = select i1 %190, i32 101, i32 112
  %192 = icmp eq i32 %191, %188
  br i1 %192, label %193, label %233
193:
  %194 = getelementptr inbounds i8, ptr %185, i64 1
  store ptr %194, ptr %5
  %195 = load i8, ptr %194
  %196 = zext i8 %195 to i32
  %197 = add i32 %196, -43
  %198 = and i32 %197, -3
  %199 = icmp eq i32 %198, 0
  br i1 %199, label %200, label %203
200:
  %201 = getelementptr inbounds i8, ptr %185, i64 2
  store ptr %201, ptr %5
  %202 = icmp eq i8 %195, 45
  br label %203
203:
  %204 = phi i1 [ %202, %200 ], [ false, %193 ]
  %205 = load ptr, ptr %5
  %206 = load i8, ptr %205
  %207 = zext i8 %206 to i32
  %208 = add i32 %207, -48
  %209 = icmp ult i32 %208, 10
  br i1 %209, label %210, label %225
210:
  %211 = phi i32 [ %222, %210 ], [ %208, %203 ]
  %212 = phi i64 [ %218, %210 ], [ 0, %203 ]
  %213 = phi ptr [ %219, %210 ], [ %205, %203 ]
  %214 = icmp slt i64 %212, 1099511627776
  %215 = mul i64 %212, 10
  %216 = zext i32 %211 to i64
  %217 = add i64 %215, %216
  %218 = select i1 %214, i64 %217, i64 %212
  %219 = getelementptr inbounds i8, ptr %213, i64 1
  %220 = load i8, ptr %219
  %221 = zext i8 %220 to i32
  %222 = add i32 %221, -48
  %223 = icmp ult i32 %222, 10
  br i1 %223, label %210, label %224
224:
  store ptr %219, ptr %5
  store ptr %219, ptr %7
  br label %225
225:
  %226 = phi i64 [ 0, %203 ], [ %218, %224 ]
  %227 = sub i64 0, %226
  %228 = select i1 %204, i64 %227, i64 %226
  %229 = load i64, ptr %19
  %230 = add i64 %229, %228
  store i64 %230, ptr %19
  br label %233
231:
  br i1 %67, label %233, label %232
232:
  store i8 0, ptr %34
  br label %233
233:
  %234 = icmp eq ptr %1, null
  br i1 %234, label %237, label %235
235:
  %236 = load ptr, ptr %7
  store ptr %236, ptr %1
  br label %237
237:
  call void @__symjit_round_numeral(ptr %6, ptr %2, i64 %3)
  ret void
}
define double @strtod(ptr %0, ptr %1) {
  %3 = alloca double
  call void @convert(ptr %0, ptr %1, ptr %3, i64 8)
  %4 = load double, ptr %3
  ret double %4
}
define void @strtold(ptr sret(x86_fp80) %0, ptr %1, ptr %2) {
  %4 = alloca x86_fp80
  call void @convert(ptr %1, ptr %2, ptr %4, i64 16)
  %5 = load x86_fp80, ptr %4
  store x86_fp80 %5, ptr %0
  ret void
}
define double @atof(ptr %0) {
  %2 = alloca double
  call void @convert(ptr %0, ptr null, ptr %2, i64 8)
  %3 = load double, ptr %2
  ret double %3
}
declare void @__symjit_round_numeral(ptr, ptr, i64)
define internal zeroext i1 @is_space(i32 %0) unnamed_addr {
  %2 = icmp eq i32 %0, 32
  %3 = add i32 %0, -9
  %4 = icmp ult i32 %3, 5
  %5 = or i1 %2, %4
  ret i1 %5
}
define internal zeroext i1 @parse_word(ptr %0, ptr %1) unnamed_addr {
  %3 = load i8, ptr %1
  %4 = icmp eq i8 %3, 0
  br i1 %4, label %25, label %5
5:
  %6 = load ptr, ptr %0
  %7 = load i8, ptr %6
  %8 = or i8 %7, 32
  %9 = zext i8 %8 to i32
  %10 = sext i8 %3 to i32
  %11 = icmp eq i32 %9, %10
  br i1 %11, label %18, label %29
12:
  %13 = load i8, ptr %22
  %14 = or i8 %13, 32
  %15 = zext i8 %14 to i32
  %16 = sext i8 %23 to i32
  %17 = icmp eq i32 %15, %16
  br i1 %17, label %18, label %29
18:
  %19 = phi ptr [ %21, %12 ], [ %1, %5 ]
  %20 = phi ptr [ %22, %12 ], [ %6, %5 ]
  %21 = getelementptr inbounds i8, ptr %19, i64 1
  %22 = getelementptr inbounds i8, ptr %20, i64 1
  store ptr %22, ptr %0
  %23 = load i8, ptr %21
  %24 = icmp eq i8 %23, 0
  br i1 %24, label %25, label %12
25:
  %26 = phi i1 [ %4, %2 ], [ %24, %18 ]
  %27 = load ptr, ptr %0
  %28 = getelementptr inbounds %struct.source, ptr %0, i64 0, i32 1
  store ptr %27, ptr %28
  br label %29
29:
  %30 = phi i1 [ %26, %25 ], [ %4, %5 ], [ %24, %12 ]
  ret i1 %30
}
