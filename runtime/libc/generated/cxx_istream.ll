; Generated from cxx/istream.c by generate.sh. Do not edit.
%struct.ctype = type { [56 x i8], i8, [256 x i8] }
%struct.istream = type { ptr, i64, %struct.ios }
%struct.ios = type { ptr, i64, i64, i32, i32, i32, [180 x i8], ptr, i8, i8, ptr, ptr, [2 x ptr] }
%struct.FILE = type { i32, [6 x ptr], i32, i32, [8 x i8] }
%struct.buffer_methods = type { [9 x ptr], ptr, ptr, ptr, ptr, ptr }
%struct.string = type { ptr, i64 }
@table = internal constant [3 x i64] [i64 16, i64 0, i64 0]
@__symjit_ctype = external constant %struct.ctype
@_ZSt3cin = global %struct.istream { ptr getelementptr (i8, ptr @table, i64 24), i64 0, %struct.ios { ptr null, i64 6, i64 0, i32 4098, i32 0, i32 0, [180 x i8] zeroinitializer, ptr null, i8 32, i8 1, ptr null, ptr @__symjit_ctype, [2 x ptr] zeroinitializer } }
@__symjit_errno = external thread_local global i32
@.str = private unnamed_addr constant [57 x i8] c"reading a number of over 63 characters from a C++ stream\00"
@__symjit_stdin = external global %struct.FILE
@.str.1 = private unnamed_addr constant [39 x i8] c"more than 8 calls of `ungetc` in a row\00"
define ptr @_ZNSirsERs(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %7
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext true, i64 32767)
  %6 = trunc i64 %5 to i16
  store i16 %6, ptr %1
  br label %7
7:
  ret ptr %0
}
define internal zeroext i1 @prepare(ptr %0, i1 zeroext %1) unnamed_addr {
  %3 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %3, label %4, label %8
4:
  %5 = load ptr, ptr %0
  %6 = getelementptr inbounds i64, ptr %5, i64 -3
  %7 = load i64, ptr %6
  br label %8
8:
  %9 = phi i64 [ %7, %4 ], [ 16, %2 ]
  %10 = getelementptr inbounds i8, ptr %0, i64 %9
  %11 = getelementptr inbounds %struct.ios, ptr %10, i64 0, i32 5
  %12 = load i32, ptr %11
  %13 = icmp eq i32 %12, 0
  br i1 %13, label %26, label %14
14:
  %15 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %15, label %16, label %20
16:
  %17 = load ptr, ptr %0
  %18 = getelementptr inbounds i64, ptr %17, i64 -3
  %19 = load i64, ptr %18
  br label %20
20:
  %21 = phi i64 [ %19, %16 ], [ 16, %14 ]
  %22 = getelementptr inbounds i8, ptr %0, i64 %21
  %23 = getelementptr inbounds %struct.ios, ptr %22, i64 0, i32 5
  %24 = load i32, ptr %23
  %25 = or i32 %24, 4
  store i32 %25, ptr %23
  br i1 %13, label %26, label %82
26:
  br i1 %1, label %27, label %67
27:
  %28 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %28, label %29, label %33
29:
  %30 = load ptr, ptr %0
  %31 = getelementptr inbounds i64, ptr %30, i64 -3
  %32 = load i64, ptr %31
  br label %33
33:
  %34 = phi i64 [ %32, %29 ], [ 16, %27 ]
  %35 = getelementptr inbounds i8, ptr %0, i64 %34
  %36 = getelementptr inbounds %struct.ios, ptr %35, i64 0, i32 3
  %37 = load i32, ptr %36
  %38 = and i32 %37, 4096
  %39 = icmp eq i32 %38, 0
  br i1 %39, label %67, label %40
40:
  %41 = call i32 @look(ptr %0)
  %42 = call zeroext i1 @is_space(i32 %41)
  br i1 %42, label %43, label %67
43:
  %44 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %44, label %45, label %49
45:
  %46 = load ptr, ptr %0
  %47 = getelementptr inbounds i64, ptr %46, i64 -3
  %48 = load i64, ptr %47
  br label %49
49:
  %50 = phi i64 [ %48, %45 ], [ 16, %43 ]
  %51 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %51, label %52, label %56
52:
  %53 = getelementptr inbounds i8, ptr %0, i64 %50
  %54 = getelementptr inbounds %struct.ios, ptr %53, i64 0, i32 10
  %55 = load ptr, ptr %54
  br label %56
56:
  %57 = phi ptr [ %55, %52 ], [ null, %49 ]
  %58 = icmp eq ptr %57, null
  br i1 %58, label %64, label %59
59:
  %60 = load ptr, ptr %57
  %61 = getelementptr inbounds %struct.buffer_methods, ptr %60, i64 0, i32 2
  %62 = load ptr, ptr %61
  %63 = call i32 %62(ptr %57)
  br label %66
64:
  %65 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %66
66:
  br i1 %1, label %27, label %67
67:
  %68 = call i32 @look(ptr %0)
  %69 = icmp ne i32 %68, -1
  br i1 %69, label %82, label %70
70:
  %71 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %71, label %72, label %76
72:
  %73 = load ptr, ptr %0
  %74 = getelementptr inbounds i64, ptr %73, i64 -3
  %75 = load i64, ptr %74
  br label %76
76:
  %77 = phi i64 [ %75, %72 ], [ 16, %70 ]
  %78 = getelementptr inbounds i8, ptr %0, i64 %77
  %79 = getelementptr inbounds %struct.ios, ptr %78, i64 0, i32 5
  %80 = load i32, ptr %79
  %81 = or i32 %80, 4
  store i32 %81, ptr %79
  br label %82
82:
  %83 = phi i1 [ false, %20 ], [ %69, %67 ], [ %69, %76 ]
  ret i1 %83
}
define internal i64 @read_integer(ptr %0, i1 zeroext %1, i64 %2) unnamed_addr {
  %4 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  %5 = load i32, ptr %4
  %6 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %6, label %7, label %11
7:
  %8 = load ptr, ptr %0
  %9 = getelementptr inbounds i64, ptr %8, i64 -3
  %10 = load i64, ptr %9
  br label %11
11:
  %12 = phi i64 [ %10, %7 ], [ 16, %3 ]
  %13 = getelementptr inbounds i8, ptr %0, i64 %12
  %14 = getelementptr inbounds %struct.ios, ptr %13, i64 0, i32 3
  %15 = load i32, ptr %14
  %16 = call i32 @look(ptr %0)
  %17 = icmp eq i32 %16, 45
  store i32 0, ptr %4
  %18 = and i32 %15, 8
  %19 = icmp eq i32 %18, 0
  br i1 %19, label %20, label %27
20:
  %21 = and i32 %15, 64
  %22 = icmp eq i32 %21, 0
  br i1 %22, label %23, label %27
23:
  %24 = and i32 %15, 2
  %25 = icmp eq i32 %24, 0
  %26 = select i1 %25, i32 0, i32 10
  br label %27
27:
  %28 = phi i32 [ 16, %11 ], [ %26, %23 ], [ 8, %20 ]
  %29 = call i32 @look(ptr %0)
  %30 = add i32 %29, -43
  %31 = and i32 %30, -3
  %32 = icmp eq i32 %31, 0
  br i1 %32, label %33, label %58
33:
  %34 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %34, label %35, label %39
35:
  %36 = load ptr, ptr %0
  %37 = getelementptr inbounds i64, ptr %36, i64 -3
  %38 = load i64, ptr %37
  br label %39
39:
  %40 = phi i64 [ %38, %35 ], [ 16, %33 ]
  %41 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %41, label %42, label %46
42:
  %43 = getelementptr inbounds i8, ptr %0, i64 %40
  %44 = getelementptr inbounds %struct.ios, ptr %43, i64 0, i32 10
  %45 = load ptr, ptr %44
  br label %46
46:
  %47 = phi ptr [ %45, %42 ], [ null, %39 ]
  %48 = icmp eq ptr %47, null
  br i1 %48, label %54, label %49
49:
  %50 = load ptr, ptr %47
  %51 = getelementptr inbounds %struct.buffer_methods, ptr %50, i64 0, i32 2
  %52 = load ptr, ptr %51
  %53 = call i32 %52(ptr %47)
  br label %56
54:
  %55 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %56
56:
  %57 = icmp eq i32 %29, 45
  br label %58
58:
  %59 = phi i1 [ %57, %56 ], [ false, %27 ]
  %60 = and i32 %28, 10
  %61 = icmp eq i32 %60, 0
  br i1 %61, label %62, label %65
62:
  %63 = call i32 @look(ptr %0)
  %64 = icmp eq i32 %63, 48
  br i1 %64, label %68, label %65
65:
  %66 = icmp eq i32 %28, 0
  %67 = select i1 %66, i32 10, i32 %28
  br label %121
68:
  %69 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %69, label %70, label %74
70:
  %71 = load ptr, ptr %0
  %72 = getelementptr inbounds i64, ptr %71, i64 -3
  %73 = load i64, ptr %72
  br label %74
74:
  %75 = phi i64 [ %73, %70 ], [ 16, %68 ]
  %76 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %76, label %77, label %81
77:
  %78 = getelementptr inbounds i8, ptr %0, i64 %75
  %79 = getelementptr inbounds %struct.ios, ptr %78, i64 0, i32 10
  %80 = load ptr, ptr %79
  br label %81
81:
  %82 = phi ptr [ %80, %77 ], [ null, %74 ]
  %83 = icmp eq ptr %82, null
  br i1 %83, label %89, label %84
84:
  %85 = load ptr, ptr %82
  %86 = getelementptr inbounds %struct.buffer_methods, ptr %85, i64 0, i32 2
  %87 = load ptr, ptr %86
  %88 = call i32 %87(ptr %82)
  br label %91
89:
  %90 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %91
91:
  %92 = call i32 @look(ptr %0)
  %93 = and i32 %92, -33
  %94 = icmp eq i32 %93, 88
  br i1 %94, label %98, label %95
95:
  %96 = icmp eq i32 %28, 0
  %97 = select i1 %96, i32 8, i32 %28
  br label %121
98:
  %99 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %99, label %100, label %104
100:
  %101 = load ptr, ptr %0
  %102 = getelementptr inbounds i64, ptr %101, i64 -3
  %103 = load i64, ptr %102
  br label %104
104:
  %105 = phi i64 [ %103, %100 ], [ 16, %98 ]
  %106 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %106, label %107, label %111
107:
  %108 = getelementptr inbounds i8, ptr %0, i64 %105
  %109 = getelementptr inbounds %struct.ios, ptr %108, i64 0, i32 10
  %110 = load ptr, ptr %109
  br label %111
111:
  %112 = phi ptr [ %110, %107 ], [ null, %104 ]
  %113 = icmp eq ptr %112, null
  br i1 %113, label %119, label %114
114:
  %115 = load ptr, ptr %112
  %116 = getelementptr inbounds %struct.buffer_methods, ptr %115, i64 0, i32 2
  %117 = load ptr, ptr %116
  %118 = call i32 %117(ptr %112)
  br label %121
119:
  %120 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %121
121:
  %122 = phi i8 [ 1, %119 ], [ 1, %114 ], [ 1, %95 ], [ 0, %65 ]
  %123 = phi i32 [ 16, %119 ], [ 16, %114 ], [ %97, %95 ], [ %67, %65 ]
  %124 = icmp ult i32 %123, 11
  %125 = zext i32 %123 to i64
  br label %126
126:
  %127 = phi i8 [ %122, %121 ], [ 1, %185 ]
  %128 = phi i64 [ 0, %121 ], [ %151, %185 ]
  %129 = phi i64 [ 0, %121 ], [ %186, %185 ]
  %130 = phi i8 [ 0, %121 ], [ %162, %185 ]
  %131 = call i32 @look(ptr %0)
  %132 = add i32 %131, -48
  br i1 %124, label %141, label %133
133:
  %134 = or i32 %131, 32
  %135 = add i32 %134, -97
  %136 = icmp ult i32 %132, 10
  %137 = icmp ult i32 %135, 26
  %138 = add i32 %134, -87
  %139 = select i1 %137, i32 %138, i32 36
  %140 = select i1 %136, i32 %132, i32 %139
  br label %141
141:
  %142 = phi i32 [ %140, %133 ], [ %132, %126 ]
  %143 = icmp ult i32 %142, %123
  br i1 %143, label %148, label %144
144:
  %145 = select i1 %59, i64 -9223372036854775808, i64 9223372036854775807
  %146 = select i1 %1, i64 %145, i64 -1
  %147 = icmp ugt i64 %129, 12
  br i1 %147, label %187, label %194
148:
  %149 = mul i64 %128, %125
  %150 = zext i32 %142 to i64
  %151 = add i64 %149, %150
  %152 = icmp ugt i64 %129, 11
  br i1 %152, label %153, label %161
153:
  %154 = call { i64, i1 } @llvm.umul.with.overflow.i64(i64 %125, i64 %128)
  %155 = extractvalue { i64, i1 } %154, 1
  %156 = icmp ult i64 %151, %150
  %157 = or i1 %155, %156
  %158 = and i8 %130, 1
  %159 = zext i1 %157 to i8
  %160 = or i8 %158, %159
  br label %161
161:
  %162 = phi i8 [ %160, %153 ], [ %130, %148 ]
  %163 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %163, label %164, label %168
164:
  %165 = load ptr, ptr %0
  %166 = getelementptr inbounds i64, ptr %165, i64 -3
  %167 = load i64, ptr %166
  br label %168
168:
  %169 = phi i64 [ %167, %164 ], [ 16, %161 ]
  %170 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %170, label %171, label %175
171:
  %172 = getelementptr inbounds i8, ptr %0, i64 %169
  %173 = getelementptr inbounds %struct.ios, ptr %172, i64 0, i32 10
  %174 = load ptr, ptr %173
  br label %175
175:
  %176 = phi ptr [ %174, %171 ], [ null, %168 ]
  %177 = icmp eq ptr %176, null
  br i1 %177, label %183, label %178
178:
  %179 = load ptr, ptr %176
  %180 = getelementptr inbounds %struct.buffer_methods, ptr %179, i64 0, i32 2
  %181 = load ptr, ptr %180
  %182 = call i32 %181(ptr %176)
  br label %185
183:
  %184 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %185
185:
  %186 = add i64 %129, 1
  br label %126
187:
  %188 = and i8 %130, 1
  %189 = icmp ugt i64 %128, %146
  %190 = zext i1 %189 to i8
  %191 = or i8 %188, %190
  %192 = icmp eq i8 %191, 0
  br i1 %192, label %194, label %193
193:
  store i32 34, ptr %4
  br label %197
194:
  %195 = sub i64 0, %128
  %196 = select i1 %59, i64 %195, i64 %128
  br label %197
197:
  %198 = phi i64 [ %146, %193 ], [ %196, %194 ]
  %199 = and i1 %17, %1
  %200 = zext i1 %199 to i64
  %201 = add i64 %200, %2
  %202 = load i32, ptr %4
  store i32 %5, ptr %4
  %203 = icmp eq i8 %127, 0
  br i1 %203, label %204, label %216
204:
  %205 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %205, label %206, label %210
206:
  %207 = load ptr, ptr %0
  %208 = getelementptr inbounds i64, ptr %207, i64 -3
  %209 = load i64, ptr %208
  br label %210
210:
  %211 = phi i64 [ %209, %206 ], [ 16, %204 ]
  %212 = getelementptr inbounds i8, ptr %0, i64 %211
  %213 = getelementptr inbounds %struct.ios, ptr %212, i64 0, i32 5
  %214 = load i32, ptr %213
  %215 = or i32 %214, 4
  store i32 %215, ptr %213
  br i1 %203, label %234, label %216
216:
  %217 = icmp eq i32 %202, 0
  %218 = sub i64 0, %198
  %219 = select i1 %17, i64 %218, i64 %198
  %220 = icmp ule i64 %219, %201
  %221 = and i1 %217, %220
  br i1 %221, label %234, label %222
222:
  %223 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %223, label %224, label %228
224:
  %225 = load ptr, ptr %0
  %226 = getelementptr inbounds i64, ptr %225, i64 -3
  %227 = load i64, ptr %226
  br label %228
228:
  %229 = phi i64 [ %227, %224 ], [ 16, %222 ]
  %230 = getelementptr inbounds i8, ptr %0, i64 %229
  %231 = getelementptr inbounds %struct.ios, ptr %230, i64 0, i32 5
  %232 = load i32, ptr %231
  %233 = or i32 %232, 4
  store i32 %233, ptr %231
  br i1 %221, label %234, label %235
234:
  br label %235
235:
  %236 = phi i64 [ %198, %234 ], [ %201, %228 ]
  ret i64 %236
}
define ptr @_ZNSi10_M_extractIsEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERs(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERt(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %7
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext false, i64 65535)
  %6 = trunc i64 %5 to i16
  store i16 %6, ptr %1
  br label %7
7:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractItEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERt(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERi(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %7
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext true, i64 2147483647)
  %6 = trunc i64 %5 to i32
  store i32 %6, ptr %1
  br label %7
7:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIiEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERi(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERj(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %7
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext false, i64 4294967295)
  %6 = trunc i64 %5 to i32
  store i32 %6, ptr %1
  br label %7
7:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIjEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERj(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERl(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %6
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext true, i64 9223372036854775807)
  store i64 %5, ptr %1
  br label %6
6:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIlEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERl(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERm(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %6
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext false, i64 -1)
  store i64 %5, ptr %1
  br label %6
6:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractImEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERm(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERx(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %6
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext true, i64 9223372036854775807)
  store i64 %5, ptr %1
  br label %6
6:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIxEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERx(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERy(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %6
4:
  %5 = call i64 @read_integer(ptr %0, i1 zeroext false, i64 -1)
  store i64 %5, ptr %1
  br label %6
6:
  ret ptr %0
}
define ptr @_ZNSi10_M_extractIyEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERy(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERf(ptr %0, ptr %1) {
  %3 = alloca [64 x i8]
  %4 = alloca ptr
  %5 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %5, label %6, label %48
6:
  call void @read_numeral(ptr %0, ptr %3)
  %7 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  %8 = load i32, ptr %7
  %9 = call float @strtof(ptr %3, ptr %4)
  store i32 %8, ptr %7
  %10 = load ptr, ptr %4
  %11 = icmp eq ptr %10, %3
  br i1 %11, label %15, label %12
12:
  %13 = load i8, ptr %10
  %14 = icmp eq i8 %13, 0
  br i1 %14, label %27, label %15
15:
  %16 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %16, label %17, label %21
17:
  %18 = load ptr, ptr %0
  %19 = getelementptr inbounds i64, ptr %18, i64 -3
  %20 = load i64, ptr %19
  br label %21
21:
  %22 = phi i64 [ %20, %17 ], [ 16, %15 ]
  %23 = getelementptr inbounds i8, ptr %0, i64 %22
  %24 = getelementptr inbounds %struct.ios, ptr %23, i64 0, i32 5
  %25 = load i32, ptr %24
  %26 = or i32 %25, 4
  store i32 %26, ptr %24
  br label %27
27:
  %28 = phi float [ %9, %12 ], [ 0.000000e+00, %21 ]
  %29 = fcmp oge float %28, 0xC7EFFFFFE0000000
  %30 = fcmp ole float %28, 0x47EFFFFFE0000000
  %31 = and i1 %29, %30
  br i1 %31, label %44, label %32
32:
  %33 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %33, label %34, label %38
34:
  %35 = load ptr, ptr %0
  %36 = getelementptr inbounds i64, ptr %35, i64 -3
  %37 = load i64, ptr %36
  br label %38
38:
  %39 = phi i64 [ %37, %34 ], [ 16, %32 ]
  %40 = getelementptr inbounds i8, ptr %0, i64 %39
  %41 = getelementptr inbounds %struct.ios, ptr %40, i64 0, i32 5
  %42 = load i32, ptr %41
  %43 = or i32 %42, 4
  store i32 %43, ptr %41
  br label %44
44:
  %45 = fcmp olt float %28, 0.000000e+00
  %46 = select i1 %45, float 0xC7EFFFFFE0000000, float 0x47EFFFFFE0000000
  %47 = select i1 %31, float %28, float %46
  store float %47, ptr %1
  br label %48
48:
  ret ptr %0
}
define internal void @read_numeral(ptr %0, ptr %1) unnamed_addr {
  br label %7
3:
  %4 = add i64 %8, 1
  %5 = icmp eq i64 %4, 64
  br i1 %5, label %6, label %7
6:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
7:
  %8 = phi i64 [ 0, %2 ], [ %4, %3 ]
  %9 = phi i8 [ 0, %2 ], [ %71, %3 ]
  %10 = phi i8 [ 0, %2 ], [ %70, %3 ]
  %11 = phi i1 [ true, %2 ], [ %69, %3 ]
  %12 = phi i8 [ 0, %2 ], [ %68, %3 ]
  %13 = call i32 @look(ptr %0)
  %14 = icmp eq i32 %13, 43
  %15 = icmp eq i32 %13, 45
  %16 = or i1 %14, %15
  %17 = and i1 %11, %16
  %18 = add i32 %13, -48
  %19 = icmp ult i32 %18, 10
  br i1 %19, label %36, label %20
20:
  %21 = icmp eq i32 %13, 46
  %22 = and i8 %10, 1
  %23 = icmp eq i8 %22, 0
  %24 = select i1 %21, i1 %23, i1 false
  %25 = and i8 %12, 1
  %26 = icmp eq i8 %25, 0
  %27 = select i1 %24, i1 %26, i1 false
  br i1 %27, label %36, label %28
28:
  %29 = and i32 %13, -33
  %30 = icmp eq i32 %29, 69
  %31 = and i8 %9, 1
  %32 = icmp ne i8 %31, 0
  %33 = select i1 %30, i1 %32, i1 false
  %34 = select i1 %33, i1 %26, i1 false
  br i1 %34, label %36, label %35
35:
  br i1 %17, label %36, label %66
36:
  %37 = phi i8 [ %12, %35 ], [ %12, %7 ], [ %12, %20 ], [ 1, %28 ]
  %38 = phi i1 [ false, %35 ], [ false, %7 ], [ false, %20 ], [ true, %28 ]
  %39 = phi i8 [ %10, %35 ], [ %10, %7 ], [ 1, %20 ], [ %10, %28 ]
  %40 = phi i8 [ %9, %35 ], [ 1, %7 ], [ %9, %20 ], [ %9, %28 ]
  %41 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %41, label %42, label %46
42:
  %43 = load ptr, ptr %0
  %44 = getelementptr inbounds i64, ptr %43, i64 -3
  %45 = load i64, ptr %44
  br label %46
46:
  %47 = phi i64 [ %45, %42 ], [ 16, %36 ]
  %48 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %48, label %49, label %53
49:
  %50 = getelementptr inbounds i8, ptr %0, i64 %47
  %51 = getelementptr inbounds %struct.ios, ptr %50, i64 0, i32 10
  %52 = load ptr, ptr %51
  br label %53
53:
  %54 = phi ptr [ %52, %49 ], [ null, %46 ]
  %55 = icmp eq ptr %54, null
  br i1 %55, label %61, label %56
56:
  %57 = load ptr, ptr %54
  %58 = getelementptr inbounds %struct.buffer_methods, ptr %57, i64 0, i32 2
  %59 = load ptr, ptr %58
  %60 = call i32 %59(ptr %54)
  br label %63
61:
  %62 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %63
63:
  %64 = phi i32 [ %60, %56 ], [ %62, %61 ]
  %65 = trunc i32 %64 to i8
  br label %66
66:
  %67 = phi i8 [ %65, %63 ], [ 0, %35 ]
  %68 = phi i8 [ %37, %63 ], [ %12, %35 ]
  %69 = phi i1 [ %38, %63 ], [ false, %35 ]
  %70 = phi i8 [ %39, %63 ], [ %10, %35 ]
  %71 = phi i8 [ %40, %63 ], [ %9, %35 ]
  %72 = phi i1 [ true, %63 ], [ false, %35 ]
  %73 = getelementptr inbounds i8, ptr %1, i64 %8
  store i8 %67, ptr %73
  br i1 %72, label %3, label %74
74:
  ret void
}
declare ptr @llvm.threadlocal.address.p0(ptr)
declare float @strtof(ptr, ptr)
define ptr @_ZNSi10_M_extractIfEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERf(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsERd(ptr %0, ptr %1) {
  %3 = alloca [64 x i8]
  %4 = alloca ptr
  %5 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %5, label %6, label %48
6:
  call void @read_numeral(ptr %0, ptr %3)
  %7 = call ptr @llvm.threadlocal.address.p0(ptr @__symjit_errno)
  %8 = load i32, ptr %7
  %9 = call double @strtod(ptr %3, ptr %4)
  store i32 %8, ptr %7
  %10 = load ptr, ptr %4
  %11 = icmp eq ptr %10, %3
  br i1 %11, label %15, label %12
12:
  %13 = load i8, ptr %10
  %14 = icmp eq i8 %13, 0
  br i1 %14, label %27, label %15
15:
  %16 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %16, label %17, label %21
17:
  %18 = load ptr, ptr %0
  %19 = getelementptr inbounds i64, ptr %18, i64 -3
  %20 = load i64, ptr %19
  br label %21
21:
  %22 = phi i64 [ %20, %17 ], [ 16, %15 ]
  %23 = getelementptr inbounds i8, ptr %0, i64 %22
  %24 = getelementptr inbounds %struct.ios, ptr %23, i64 0, i32 5
  %25 = load i32, ptr %24
  %26 = or i32 %25, 4
  store i32 %26, ptr %24
  br label %27
27:
  %28 = phi double [ %9, %12 ], [ 0.000000e+00, %21 ]
  %29 = fcmp oge double %28, 0xFFEFFFFFFFFFFFFF
  %30 = fcmp ole double %28, 0x7FEFFFFFFFFFFFFF
  %31 = and i1 %29, %30
  br i1 %31, label %44, label %32
32:
  %33 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %33, label %34, label %38
34:
  %35 = load ptr, ptr %0
  %36 = getelementptr inbounds i64, ptr %35, i64 -3
  %37 = load i64, ptr %36
  br label %38
38:
  %39 = phi i64 [ %37, %34 ], [ 16, %32 ]
  %40 = getelementptr inbounds i8, ptr %0, i64 %39
  %41 = getelementptr inbounds %struct.ios, ptr %40, i64 0, i32 5
  %42 = load i32, ptr %41
  %43 = or i32 %42, 4
  store i32 %43, ptr %41
  br label %44
44:
  %45 = fcmp olt double %28, 0.000000e+00
  %46 = select i1 %45, double 0xFFEFFFFFFFFFFFFF, double 0x7FEFFFFFFFFFFFFF
  %47 = select i1 %31, double %28, double %46
  store double %47, ptr %1
  br label %48
48:
  ret ptr %0
}
declare double @strtod(ptr, ptr)
define ptr @_ZNSi10_M_extractIdEERSiRT_(ptr %0, ptr %1) {
  %3 = call ptr @_ZNSirsERd(ptr %0, ptr %1)
  ret ptr %0
}
define ptr @_ZNSirsEPFRSt8ios_baseS0_E(ptr %0, ptr %1) {
  %3 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %3, label %4, label %8
4:
  %5 = load ptr, ptr %0
  %6 = getelementptr inbounds i64, ptr %5, i64 -3
  %7 = load i64, ptr %6
  br label %8
8:
  %9 = phi i64 [ %7, %4 ], [ 16, %2 ]
  %10 = getelementptr inbounds i8, ptr %0, i64 %9
  %11 = call ptr %1(ptr %10)
  ret ptr %0
}
define ptr @_ZNSirsEPFRSiS_E(ptr %0, ptr %1) {
  %3 = call ptr %1(ptr %0)
  ret ptr %3
}
define ptr @_ZSt2wsIcSt11char_traitsIcEERSt13basic_istreamIT_T0_ES6_(ptr %0) {
  %2 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %2, label %3, label %7
3:
  %4 = load ptr, ptr %0
  %5 = getelementptr inbounds i64, ptr %4, i64 -3
  %6 = load i64, ptr %5
  br label %7
7:
  %8 = phi i64 [ %6, %3 ], [ 16, %1 ]
  %9 = getelementptr inbounds i8, ptr %0, i64 %8
  %10 = getelementptr inbounds %struct.ios, ptr %9, i64 0, i32 5
  %11 = load i32, ptr %10
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %25, label %13
13:
  %14 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %14, label %15, label %19
15:
  %16 = load ptr, ptr %0
  %17 = getelementptr inbounds i64, ptr %16, i64 -3
  %18 = load i64, ptr %17
  br label %19
19:
  %20 = phi i64 [ %18, %15 ], [ 16, %13 ]
  %21 = getelementptr inbounds i8, ptr %0, i64 %20
  %22 = getelementptr inbounds %struct.ios, ptr %21, i64 0, i32 5
  %23 = load i32, ptr %22
  %24 = or i32 %23, 4
  store i32 %24, ptr %22
  br i1 %12, label %25, label %54
25:
  %26 = call i32 @look(ptr %0)
  %27 = call zeroext i1 @is_space(i32 %26)
  br i1 %27, label %28, label %54
28:
  %29 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %29, label %30, label %34
30:
  %31 = load ptr, ptr %0
  %32 = getelementptr inbounds i64, ptr %31, i64 -3
  %33 = load i64, ptr %32
  br label %34
34:
  %35 = phi i64 [ %33, %30 ], [ 16, %28 ]
  %36 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %36, label %37, label %41
37:
  %38 = getelementptr inbounds i8, ptr %0, i64 %35
  %39 = getelementptr inbounds %struct.ios, ptr %38, i64 0, i32 10
  %40 = load ptr, ptr %39
  br label %41
41:
  %42 = phi ptr [ %40, %37 ], [ null, %34 ]
  %43 = icmp eq ptr %42, null
  br i1 %43, label %49, label %44
44:
  %45 = load ptr, ptr %42
  %46 = getelementptr inbounds %struct.buffer_methods, ptr %45, i64 0, i32 2
  %47 = load ptr, ptr %46
  %48 = call i32 %47(ptr %42)
  br label %51
49:
  %50 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %51
51:
  %52 = call i32 @look(ptr %0)
  %53 = call zeroext i1 @is_space(i32 %52)
  br i1 %53, label %28, label %54
54:
  ret ptr %0
}
define internal zeroext i1 @is_space(i32 %0) unnamed_addr {
  %2 = icmp eq i32 %0, 32
  %3 = add i32 %0, -9
  %4 = icmp ult i32 %3, 5
  %5 = or i1 %2, %4
  ret i1 %5
}
define internal i32 @look(ptr %0) unnamed_addr {
  %2 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %2, label %3, label %7
3:
  %4 = load ptr, ptr %0
  %5 = getelementptr inbounds i64, ptr %4, i64 -3
  %6 = load i64, ptr %5
  br label %7
7:
  %8 = phi i64 [ %6, %3 ], [ 16, %1 ]
  %9 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %9, label %10, label %14
10:
  %11 = getelementptr inbounds i8, ptr %0, i64 %8
  %12 = getelementptr inbounds %struct.ios, ptr %11, i64 0, i32 10
  %13 = load ptr, ptr %12
  br label %14
14:
  %15 = phi ptr [ %13, %10 ], [ null, %7 ]
  %16 = icmp ne ptr %15, null
  br i1 %16, label %17, label %22
17:
  %18 = load ptr, ptr %15
  %19 = getelementptr inbounds %struct.buffer_methods, ptr %18, i64 0, i32 1
  %20 = load ptr, ptr %19
  %21 = call i32 %20(ptr %15)
  br label %24
22:
  %23 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %24
24:
  %25 = phi i32 [ %21, %17 ], [ %23, %22 ]
  %26 = icmp eq i32 %25, -1
  br i1 %26, label %27, label %39
27:
  %28 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %28, label %29, label %33
29:
  %30 = load ptr, ptr %0
  %31 = getelementptr inbounds i64, ptr %30, i64 -3
  %32 = load i64, ptr %31
  br label %33
33:
  %34 = phi i64 [ %32, %29 ], [ 16, %27 ]
  %35 = getelementptr inbounds i8, ptr %0, i64 %34
  %36 = getelementptr inbounds %struct.ios, ptr %35, i64 0, i32 5
  %37 = load i32, ptr %36
  %38 = or i32 %37, 2
  store i32 %38, ptr %36
  br label %39
39:
  %40 = or i1 %16, %26
  br i1 %40, label %52, label %41
41:
  %42 = load i32, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %43 = icmp eq i32 %42, 8
  br i1 %43, label %44, label %45
44:
  call void @__symjit_fail(i64 7, ptr @.str.1)
  unreachable
45:
  %46 = load i32, ptr @__symjit_stdin
  %47 = and i32 %46, -17
  store i32 %47, ptr @__symjit_stdin
  %48 = trunc i32 %25 to i8
  %49 = add i32 %42, 1
  store i32 %49, ptr getelementptr inbounds (%struct.FILE, ptr @__symjit_stdin, i64 0, i32 3)
  %50 = sext i32 %42 to i64
  %51 = getelementptr inbounds %struct.FILE, ptr @__symjit_stdin, i64 0, i32 4, i64 %50
  store i8 %48, ptr %51
  br label %52
52:
  ret i32 %25
}
define ptr @_ZNSi6ignoreEv(ptr %0) {
  %2 = call ptr @ignore(ptr %0, i64 1, i32 -1)
  ret ptr %0
}
define internal ptr @ignore(ptr %0, i64 %1, i32 %2) unnamed_addr {
  %4 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 1
  store i64 0, ptr %4
  %5 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %5, label %6, label %10
6:
  %7 = load ptr, ptr %0
  %8 = getelementptr inbounds i64, ptr %7, i64 -3
  %9 = load i64, ptr %8
  br label %10
10:
  %11 = phi i64 [ %9, %6 ], [ 16, %3 ]
  %12 = getelementptr inbounds i8, ptr %0, i64 %11
  %13 = getelementptr inbounds %struct.ios, ptr %12, i64 0, i32 5
  %14 = load i32, ptr %13
  %15 = icmp eq i32 %14, 0
  br i1 %15, label %28, label %16
16:
  %17 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %17, label %18, label %22
18:
  %19 = load ptr, ptr %0
  %20 = getelementptr inbounds i64, ptr %19, i64 -3
  %21 = load i64, ptr %20
  br label %22
22:
  %23 = phi i64 [ %21, %18 ], [ 16, %16 ]
  %24 = getelementptr inbounds i8, ptr %0, i64 %23
  %25 = getelementptr inbounds %struct.ios, ptr %24, i64 0, i32 5
  %26 = load i32, ptr %25
  %27 = or i32 %26, 4
  store i32 %27, ptr %25
  br i1 %15, label %28, label %63
28:
  br label %29
29:
  %30 = load i64, ptr %4
  %31 = icmp slt i64 %30, %1
  br i1 %31, label %32, label %63
32:
  %33 = call i32 @look(ptr %0)
  %34 = icmp eq i32 %33, -1
  br i1 %34, label %63, label %35
35:
  %36 = load i64, ptr %4
  %37 = add i64 %36, 1
  store i64 %37, ptr %4
  %38 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %38, label %39, label %43
39:
  %40 = load ptr, ptr %0
  %41 = getelementptr inbounds i64, ptr %40, i64 -3
  %42 = load i64, ptr %41
  br label %43
43:
  %44 = phi i64 [ %42, %39 ], [ 16, %35 ]
  %45 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %45, label %46, label %50
46:
  %47 = getelementptr inbounds i8, ptr %0, i64 %44
  %48 = getelementptr inbounds %struct.ios, ptr %47, i64 0, i32 10
  %49 = load ptr, ptr %48
  br label %50
50:
  %51 = phi ptr [ %49, %46 ], [ null, %43 ]
  %52 = icmp eq ptr %51, null
  br i1 %52, label %58, label %53
53:
  %54 = load ptr, ptr %51
  %55 = getelementptr inbounds %struct.buffer_methods, ptr %54, i64 0, i32 2
  %56 = load ptr, ptr %55
  %57 = call i32 %56(ptr %51)
  br label %60
58:
  %59 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %60
60:
  %61 = phi i32 [ %57, %53 ], [ %59, %58 ]
  %62 = icmp eq i32 %61, %2
  br i1 %62, label %63, label %29
63:
  ret ptr %0
}
define ptr @_ZNSi6ignoreEl(ptr %0, i64 %1) {
  %3 = call ptr @ignore(ptr %0, i64 %1, i32 -1)
  ret ptr %0
}
define ptr @_ZNSi6ignoreEli(ptr %0, i64 %1, i32 %2) {
  %4 = call ptr @ignore(ptr %0, i64 %1, i32 %2)
  ret ptr %0
}
define ptr @_ZStrsIcSt11char_traitsIcEERSt13basic_istreamIT_T0_ES6_RS3_(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %30
4:
  %5 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %5, label %6, label %10
6:
  %7 = load ptr, ptr %0
  %8 = getelementptr inbounds i64, ptr %7, i64 -3
  %9 = load i64, ptr %8
  br label %10
10:
  %11 = phi i64 [ %9, %6 ], [ 16, %4 ]
  %12 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %12, label %13, label %17
13:
  %14 = getelementptr inbounds i8, ptr %0, i64 %11
  %15 = getelementptr inbounds %struct.ios, ptr %14, i64 0, i32 10
  %16 = load ptr, ptr %15
  br label %17
17:
  %18 = phi ptr [ %16, %13 ], [ null, %10 ]
  %19 = icmp eq ptr %18, null
  br i1 %19, label %25, label %20
20:
  %21 = load ptr, ptr %18
  %22 = getelementptr inbounds %struct.buffer_methods, ptr %21, i64 0, i32 2
  %23 = load ptr, ptr %22
  %24 = call i32 %23(ptr %18)
  br label %27
25:
  %26 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %27
27:
  %28 = phi i32 [ %24, %20 ], [ %26, %25 ]
  %29 = trunc i32 %28 to i8
  store i8 %29, ptr %1
  br label %30
30:
  ret ptr %0
}
define i32 @_ZNSi3getEv(ptr %0) {
  %2 = call zeroext i1 @prepare(ptr %0, i1 zeroext false)
  %3 = zext i1 %2 to i64
  %4 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 1
  store i64 %3, ptr %4
  br i1 %2, label %5, label %28
5:
  %6 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %6, label %7, label %11
7:
  %8 = load ptr, ptr %0
  %9 = getelementptr inbounds i64, ptr %8, i64 -3
  %10 = load i64, ptr %9
  br label %11
11:
  %12 = phi i64 [ %10, %7 ], [ 16, %5 ]
  %13 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %13, label %14, label %18
14:
  %15 = getelementptr inbounds i8, ptr %0, i64 %12
  %16 = getelementptr inbounds %struct.ios, ptr %15, i64 0, i32 10
  %17 = load ptr, ptr %16
  br label %18
18:
  %19 = phi ptr [ %17, %14 ], [ null, %11 ]
  %20 = icmp eq ptr %19, null
  br i1 %20, label %26, label %21
21:
  %22 = load ptr, ptr %19
  %23 = getelementptr inbounds %struct.buffer_methods, ptr %22, i64 0, i32 2
  %24 = load ptr, ptr %23
  %25 = call i32 %24(ptr %19)
  br label %28
26:
  %27 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %28
28:
  %29 = phi i32 [ -1, %1 ], [ %25, %21 ], [ %27, %26 ]
  ret i32 %29
}
define ptr @_ZNSi3getERc(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext false)
  %4 = zext i1 %3 to i64
  %5 = getelementptr inbounds %struct.istream, ptr %0, i64 0, i32 1
  store i64 %4, ptr %5
  br i1 %3, label %6, label %32
6:
  %7 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %7, label %8, label %12
8:
  %9 = load ptr, ptr %0
  %10 = getelementptr inbounds i64, ptr %9, i64 -3
  %11 = load i64, ptr %10
  br label %12
12:
  %13 = phi i64 [ %11, %8 ], [ 16, %6 ]
  %14 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %14, label %15, label %19
15:
  %16 = getelementptr inbounds i8, ptr %0, i64 %13
  %17 = getelementptr inbounds %struct.ios, ptr %16, i64 0, i32 10
  %18 = load ptr, ptr %17
  br label %19
19:
  %20 = phi ptr [ %18, %15 ], [ null, %12 ]
  %21 = icmp eq ptr %20, null
  br i1 %21, label %27, label %22
22:
  %23 = load ptr, ptr %20
  %24 = getelementptr inbounds %struct.buffer_methods, ptr %23, i64 0, i32 2
  %25 = load ptr, ptr %24
  %26 = call i32 %25(ptr %20)
  br label %29
27:
  %28 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %29
29:
  %30 = phi i32 [ %26, %22 ], [ %28, %27 ]
  %31 = trunc i32 %30 to i8
  store i8 %31, ptr %1
  br label %32
32:
  ret ptr %0
}
define i32 @_ZNSi4peekEv(ptr %0) {
  %2 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %2, label %3, label %7
3:
  %4 = load ptr, ptr %0
  %5 = getelementptr inbounds i64, ptr %4, i64 -3
  %6 = load i64, ptr %5
  br label %7
7:
  %8 = phi i64 [ %6, %3 ], [ 16, %1 ]
  %9 = getelementptr inbounds i8, ptr %0, i64 %8
  %10 = getelementptr inbounds %struct.ios, ptr %9, i64 0, i32 5
  %11 = load i32, ptr %10
  %12 = icmp eq i32 %11, 0
  br i1 %12, label %25, label %13
13:
  %14 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %14, label %15, label %19
15:
  %16 = load ptr, ptr %0
  %17 = getelementptr inbounds i64, ptr %16, i64 -3
  %18 = load i64, ptr %17
  br label %19
19:
  %20 = phi i64 [ %18, %15 ], [ 16, %13 ]
  %21 = getelementptr inbounds i8, ptr %0, i64 %20
  %22 = getelementptr inbounds %struct.ios, ptr %21, i64 0, i32 5
  %23 = load i32, ptr %22
  %24 = or i32 %23, 4
  store i32 %24, ptr %22
  br i1 %12, label %25, label %27
25:
  %26 = call i32 @look(ptr %0)
  br label %27
27:
  %28 = phi i32 [ %26, %25 ], [ -1, %19 ]
  ret i32 %28
}
define ptr @_ZStrsIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EE(ptr %0, ptr %1) {
  %3 = call zeroext i1 @prepare(ptr %0, i1 zeroext true)
  br i1 %3, label %4, label %89
4:
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5clearEv(ptr %1)
  %5 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %5, label %6, label %10
6:
  %7 = load ptr, ptr %0
  %8 = getelementptr inbounds i64, ptr %7, i64 -3
  %9 = load i64, ptr %8
  br label %10
10:
  %11 = phi i64 [ %9, %6 ], [ 16, %4 ]
  %12 = getelementptr inbounds i8, ptr %0, i64 %11
  %13 = getelementptr inbounds %struct.ios, ptr %12, i64 0, i32 2
  %14 = load i64, ptr %13
  %15 = icmp sgt i64 %14, 0
  br i1 %15, label %16, label %27
16:
  %17 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %17, label %18, label %22
18:
  %19 = load ptr, ptr %0
  %20 = getelementptr inbounds i64, ptr %19, i64 -3
  %21 = load i64, ptr %20
  br label %22
22:
  %23 = phi i64 [ %21, %18 ], [ 16, %16 ]
  %24 = getelementptr inbounds i8, ptr %0, i64 %23
  %25 = getelementptr inbounds %struct.ios, ptr %24, i64 0, i32 2
  %26 = load i64, ptr %25
  br label %27
27:
  %28 = phi i64 [ %26, %22 ], [ -1, %10 ]
  %29 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %30 = load i64, ptr %29
  %31 = icmp ult i64 %30, %28
  br i1 %31, label %32, label %37
32:
  %33 = call i32 @look(ptr %0)
  %34 = icmp eq i32 %33, -1
  br i1 %34, label %37, label %35
35:
  %36 = call zeroext i1 @is_space(i32 %33)
  br i1 %36, label %37, label %62
37:
  %38 = getelementptr inbounds %struct.string, ptr %1, i64 0, i32 1
  %39 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %39, label %40, label %44
40:
  %41 = load ptr, ptr %0
  %42 = getelementptr inbounds i64, ptr %41, i64 -3
  %43 = load i64, ptr %42
  br label %44
44:
  %45 = phi i64 [ %43, %40 ], [ 16, %37 ]
  %46 = getelementptr inbounds i8, ptr %0, i64 %45
  %47 = getelementptr inbounds %struct.ios, ptr %46, i64 0, i32 2
  store i64 0, ptr %47
  %48 = load i64, ptr %38
  %49 = icmp eq i64 %48, 0
  br i1 %49, label %50, label %89
50:
  %51 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %51, label %52, label %56
52:
  %53 = load ptr, ptr %0
  %54 = getelementptr inbounds i64, ptr %53, i64 -3
  %55 = load i64, ptr %54
  br label %56
56:
  %57 = phi i64 [ %55, %52 ], [ 16, %50 ]
  %58 = getelementptr inbounds i8, ptr %0, i64 %57
  %59 = getelementptr inbounds %struct.ios, ptr %58, i64 0, i32 5
  %60 = load i32, ptr %59
  %61 = or i32 %60, 4
  store i32 %61, ptr %59
  br label %89
62:
  %63 = trunc i32 %33 to i8
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9push_backEc(ptr %1, i8 signext %63)
  %64 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %64, label %65, label %69
65:
  %66 = load ptr, ptr %0
  %67 = getelementptr inbounds i64, ptr %66, i64 -3
  %68 = load i64, ptr %67
  br label %69
69:
  %70 = phi i64 [ %68, %65 ], [ 16, %62 ]
  %71 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %71, label %72, label %76
72:
  %73 = getelementptr inbounds i8, ptr %0, i64 %70
  %74 = getelementptr inbounds %struct.ios, ptr %73, i64 0, i32 10
  %75 = load ptr, ptr %74
  br label %76
76:
  %77 = phi ptr [ %75, %72 ], [ null, %69 ]
  %78 = icmp eq ptr %77, null
  br i1 %78, label %84, label %79
79:
  %80 = load ptr, ptr %77
  %81 = getelementptr inbounds %struct.buffer_methods, ptr %80, i64 0, i32 2
  %82 = load ptr, ptr %81
  %83 = call i32 %82(ptr %77)
  br label %86
84:
  %85 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %86
86:
  %87 = load i64, ptr %29
  %88 = icmp ult i64 %87, %28
  br i1 %88, label %32, label %37
89:
  ret ptr %0
}
declare void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5clearEv(ptr)
declare void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9push_backEc(ptr, i8 signext)
define ptr @_ZSt7getlineIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EES4_(ptr %0, ptr %1, i8 zeroext %2) {
  %4 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %4, label %5, label %9
5:
  %6 = load ptr, ptr %0
  %7 = getelementptr inbounds i64, ptr %6, i64 -3
  %8 = load i64, ptr %7
  br label %9
9:
  %10 = phi i64 [ %8, %5 ], [ 16, %3 ]
  %11 = getelementptr inbounds i8, ptr %0, i64 %10
  %12 = getelementptr inbounds %struct.ios, ptr %11, i64 0, i32 5
  %13 = load i32, ptr %12
  %14 = icmp eq i32 %13, 0
  br i1 %14, label %15, label %16
15:
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE5clearEv(ptr %1)
  br label %16
16:
  %17 = call zeroext i1 @prepare(ptr %0, i1 zeroext false)
  br i1 %17, label %18, label %53
18:
  %19 = call i32 @look(ptr %0)
  %20 = icmp eq i32 %19, -1
  br i1 %20, label %53, label %21
21:
  %22 = zext i8 %2 to i32
  br label %23
23:
  %24 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %24, label %25, label %29
25:
  %26 = load ptr, ptr %0
  %27 = getelementptr inbounds i64, ptr %26, i64 -3
  %28 = load i64, ptr %27
  br label %29
29:
  %30 = phi i64 [ %28, %25 ], [ 16, %23 ]
  %31 = call zeroext i1 @__symjit_has_stream_buffers()
  br i1 %31, label %32, label %36
32:
  %33 = getelementptr inbounds i8, ptr %0, i64 %30
  %34 = getelementptr inbounds %struct.ios, ptr %33, i64 0, i32 10
  %35 = load ptr, ptr %34
  br label %36
36:
  %37 = phi ptr [ %35, %32 ], [ null, %29 ]
  %38 = icmp eq ptr %37, null
  br i1 %38, label %44, label %39
39:
  %40 = load ptr, ptr %37
  %41 = getelementptr inbounds %struct.buffer_methods, ptr %40, i64 0, i32 2
  %42 = load ptr, ptr %41
  %43 = call i32 %42(ptr %37)
  br label %46
44:
  %45 = call i32 @__symjit_next_byte(ptr @__symjit_stdin)
  br label %46
46:
  %47 = phi i32 [ %43, %39 ], [ %45, %44 ]
  %48 = icmp eq i32 %47, %22
  br i1 %48, label %53, label %49
49:
  %50 = trunc i32 %47 to i8
  call void @_ZNSt7__cxx1112basic_stringIcSt11char_traitsIcESaIcEE9push_backEc(ptr %1, i8 signext %50)
  %51 = call i32 @look(ptr %0)
  %52 = icmp eq i32 %51, -1
  br i1 %52, label %53, label %23
53:
  ret ptr %0
}
define ptr @_ZSt7getlineIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EE(ptr %0, ptr %1) {
  %3 = call ptr @_ZSt7getlineIcSt11char_traitsIcESaIcEERSt13basic_istreamIT_T0_ES7_RNSt7__cxx1112basic_stringIS4_S5_T1_EES4_(ptr %0, ptr %1, i8 zeroext 10)
  ret ptr %0
}
declare void @__symjit_fail(i64, ptr)
declare zeroext i1 @__symjit_has_stream_buffers()
declare i32 @__symjit_next_byte(ptr)
declare { i64, i1 } @llvm.umul.with.overflow.i64(i64, i64)
