; Generated from cxx/cast.c by generate.sh. Do not edit.
%struct.search = type { ptr, ptr, ptr, i8, ptr, i8, i8, i8 }
%struct.table_head = type { i32, ptr }
%struct.type = type { ptr, ptr, %union.anon }
%union.anon = type { %struct.anon.0 }
%struct.anon.0 = type { i32, ptr, ptr }
%struct.base = type { ptr, i32 }
@.str = private unnamed_addr constant [42 x i8] c"catching nullptr as a pointer to a member\00"
define ptr @__dynamic_cast(ptr %0, ptr %1, ptr %2, i32 %3) {
  %5 = alloca %struct.search
  %6 = alloca %struct.search
  %7 = alloca %struct.search
  %8 = load ptr, ptr %0
  %9 = getelementptr inbounds %struct.table_head, ptr %8, i32 -1
  %10 = load i32, ptr %9
  %11 = getelementptr inbounds i8, ptr %0, i32 %10
  store ptr %1, ptr %5
  %12 = getelementptr inbounds %struct.search, ptr %5, i32 0, i32 1
  store ptr %0, ptr %12
  %13 = getelementptr inbounds %struct.search, ptr %5, i32 0, i32 2
  store ptr null, ptr %13
  %14 = getelementptr inbounds %struct.search, ptr %5, i32 0, i32 3
  store i8 0, ptr %14
  %15 = getelementptr inbounds %struct.search, ptr %5, i32 0, i32 4
  store ptr null, ptr %15
  %16 = getelementptr inbounds %struct.search, ptr %5, i32 0, i32 5
  store i8 0, ptr %16
  %17 = getelementptr inbounds %struct.search, ptr %5, i32 0, i32 6
  store i8 0, ptr %17
  %18 = getelementptr inbounds %struct.search, ptr %5, i32 0, i32 7
  store i8 0, ptr %18
  store ptr %2, ptr %6
  %19 = getelementptr inbounds %struct.search, ptr %6, i32 0, i32 1
  store ptr null, ptr %19
  %20 = getelementptr inbounds %struct.search, ptr %6, i32 0, i32 2
  store ptr %5, ptr %20
  %21 = getelementptr inbounds %struct.search, ptr %6, i32 0, i32 3
  store i8 0, ptr %21
  %22 = getelementptr inbounds %struct.search, ptr %6, i32 0, i32 4
  store ptr null, ptr %22
  %23 = getelementptr inbounds %struct.search, ptr %6, i32 0, i32 5
  store i8 0, ptr %23
  %24 = getelementptr inbounds %struct.search, ptr %6, i32 0, i32 6
  store i8 0, ptr %24
  %25 = getelementptr inbounds %struct.search, ptr %6, i32 0, i32 7
  store i8 0, ptr %25
  call void @llvm.memset.p0.i64(ptr %7, i8 0, i64 24, i1 false)
  store ptr %2, ptr %7
  %26 = getelementptr %struct.table_head, ptr %8, i32 -1, i32 1
  %27 = load ptr, ptr %26
  call void @visit(ptr %6, ptr %27, ptr %11, i1 zeroext true)
  %28 = load i8, ptr %23
  %29 = icmp ne i8 %28, 0
  %30 = load i8, ptr %24
  %31 = icmp eq i8 %30, 0
  %32 = select i1 %29, i1 %31, i1 false
  br i1 %32, label %33, label %35
33:
  %34 = load ptr, ptr %22
  br label %54
35:
  %36 = load ptr, ptr %26
  call void @visit(ptr %5, ptr %36, ptr %11, i1 zeroext true)
  %37 = load i8, ptr %18
  %38 = icmp ne i8 %37, 0
  %39 = load i8, ptr %17
  %40 = icmp eq i8 %39, 0
  %41 = select i1 %38, i1 %40, i1 false
  br i1 %41, label %42, label %54
42:
  %43 = load ptr, ptr %26
  call void @visit(ptr %7, ptr %43, ptr %11, i1 zeroext true)
  %44 = getelementptr inbounds %struct.search, ptr %7, i32 0, i32 7
  %45 = load i8, ptr %44
  %46 = icmp ne i8 %45, 0
  %47 = getelementptr inbounds %struct.search, ptr %7, i32 0, i32 6
  %48 = load i8, ptr %47
  %49 = icmp eq i8 %48, 0
  %50 = select i1 %46, i1 %49, i1 false
  br i1 %50, label %51, label %54
51:
  %52 = getelementptr inbounds %struct.search, ptr %7, i32 0, i32 4
  %53 = load ptr, ptr %52
  br label %54
54:
  %55 = phi ptr [ %34, %33 ], [ %53, %51 ], [ null, %42 ], [ null, %35 ]
  ret ptr %55
}
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1)
define internal void @visit(ptr %0, ptr %1, ptr %2, i1 zeroext %3) unnamed_addr {
  %5 = alloca %struct.search
  br label %6
6:
  %7 = phi ptr [ %1, %4 ], [ %52, %50 ]
  %8 = load ptr, ptr %0
  %9 = icmp eq ptr %8, %7
  br i1 %9, label %10, label %47
10:
  %11 = getelementptr inbounds %struct.search, ptr %0, i32 0, i32 1
  %12 = load ptr, ptr %11
  %13 = icmp eq ptr %12, null
  %14 = icmp eq ptr %12, %2
  %15 = or i1 %13, %14
  br i1 %15, label %16, label %91
16:
  %17 = getelementptr inbounds %struct.search, ptr %0, i32 0, i32 2
  %18 = load ptr, ptr %17
  %19 = icmp eq ptr %18, null
  br i1 %19, label %28, label %20
20:
  call void @llvm.memcpy.p0.p0.i32(ptr %5, ptr %18, i32 24, i1 false)
  call void @visit(ptr %5, ptr %7, ptr %2, i1 zeroext true)
  %21 = getelementptr inbounds %struct.search, ptr %5, i32 0, i32 7
  %22 = load i8, ptr %21
  %23 = icmp ne i8 %22, 0
  %24 = getelementptr inbounds %struct.search, ptr %5, i32 0, i32 6
  %25 = load i8, ptr %24
  %26 = icmp eq i8 %25, 0
  %27 = select i1 %23, i1 %26, i1 false
  br i1 %27, label %28, label %91
28:
  %29 = getelementptr inbounds %struct.search, ptr %0, i32 0, i32 5
  %30 = load i8, ptr %29
  %31 = icmp eq i8 %30, 0
  br i1 %31, label %37, label %32
32:
  %33 = getelementptr inbounds %struct.search, ptr %0, i32 0, i32 4
  %34 = load ptr, ptr %33
  %35 = icmp ne ptr %34, %2
  %36 = zext i1 %35 to i8
  br label %37
37:
  %38 = phi i8 [ 0, %28 ], [ %36, %32 ]
  %39 = getelementptr inbounds %struct.search, ptr %0, i32 0, i32 6
  %40 = load i8, ptr %39
  %41 = or i8 %40, %38
  store i8 %41, ptr %39
  %42 = getelementptr inbounds %struct.search, ptr %0, i32 0, i32 7
  %43 = load i8, ptr %42
  %44 = zext i1 %3 to i8
  %45 = or i8 %43, %44
  store i8 %45, ptr %42
  store i8 1, ptr %29
  %46 = getelementptr inbounds %struct.search, ptr %0, i32 0, i32 4
  store ptr %2, ptr %46
  br label %91
47:
  %48 = load ptr, ptr %7
  %49 = load i32, ptr %48
  switch i32 %49, label %91 [
  i32 3, label %50
  i32 4, label %53
  ]
50:
  %51 = getelementptr inbounds %struct.type, ptr %7, i32 0, i32 2
  %52 = load ptr, ptr %51
  br label %6
53:
  %54 = getelementptr inbounds %struct.type, ptr %7, i32 0, i32 2, i32 0, i32 2
  %55 = getelementptr inbounds %struct.type, ptr %7, i32 0, i32 2, i32 0, i32 1
  %56 = load i32, ptr %55
  %57 = icmp eq i32 %56, 0
  br i1 %57, label %91, label %58
58:
  %59 = getelementptr inbounds %struct.search, ptr %0, i32 0, i32 3
  %60 = ptrtoint ptr %2 to i32
  br label %61
61:
  %62 = phi ptr [ %54, %58 ], [ %87, %81 ]
  %63 = getelementptr inbounds %struct.base, ptr %62, i32 0, i32 1
  %64 = load i32, ptr %63
  %65 = ashr i32 %64, 8
  %66 = and i32 %64, 1
  %67 = icmp eq i32 %66, 0
  br i1 %67, label %68, label %71
68:
  %69 = add i32 %65, %60
  %70 = inttoptr i32 %69 to ptr
  br label %81
71:
  %72 = load i8, ptr %59
  %73 = icmp eq i8 %72, 0
  br i1 %73, label %76, label %74
74:
  %75 = load ptr, ptr %62
  br label %81
76:
  %77 = load ptr, ptr %2
  %78 = getelementptr inbounds i8, ptr %77, i32 %65
  %79 = load i32, ptr %78
  %80 = getelementptr inbounds i8, ptr %2, i32 %79
  br label %81
81:
  %82 = phi ptr [ %75, %74 ], [ %80, %76 ], [ %70, %68 ]
  %83 = load ptr, ptr %62
  %84 = and i32 %64, 2
  %85 = icmp ne i32 %84, 0
  %86 = select i1 %3, i1 %85, i1 false
  call void @visit(ptr %0, ptr %83, ptr %82, i1 zeroext %86)
  %87 = getelementptr inbounds %struct.base, ptr %62, i32 1
  %88 = load i32, ptr %55
  %89 = getelementptr inbounds %struct.base, ptr %54, i32 %88
  %90 = icmp eq ptr %87, %89
  br i1 %90, label %91, label %61
91:
  ret void
}
define zeroext i1 @__symjit_catches(ptr %0, ptr %1, ptr %2) {
  %4 = alloca ptr
  %5 = load ptr, ptr %0
  %6 = load i32, ptr %5
  switch i32 %6, label %85 [
  i32 6, label %7
  i32 5, label %87
  ]
7:
  %8 = getelementptr inbounds %struct.type, ptr %1, i32 0, i32 1
  %9 = load ptr, ptr %8
  %10 = load i8, ptr %9
  %11 = icmp eq i8 %10, 68
  br i1 %11, label %12, label %17
12:
  %13 = getelementptr inbounds i8, ptr %9, i32 1
  %14 = load i8, ptr %13
  %15 = icmp eq i8 %14, 110
  br i1 %15, label %16, label %17
16:
  call void @__symjit_fail(i64 7, ptr @.str)
  unreachable
17:
  %18 = icmp eq ptr %0, %1
  br i1 %18, label %204, label %19
19:
  %20 = load ptr, ptr %0
  %21 = load i32, ptr %20
  %22 = load ptr, ptr %1
  %23 = load i32, ptr %22
  %24 = icmp ne i32 %21, %23
  %25 = icmp ult i32 %21, 5
  %26 = or i1 %25, %24
  br i1 %26, label %204, label %35
27:
  %28 = load ptr, ptr %81
  %29 = load i32, ptr %28
  %30 = load ptr, ptr %83
  %31 = load i32, ptr %30
  %32 = icmp ne i32 %29, %31
  %33 = icmp ult i32 %29, 5
  %34 = or i1 %33, %32
  br i1 %34, label %204, label %35
35:
  %36 = phi i32 [ %29, %27 ], [ %21, %19 ]
  %37 = phi ptr [ %83, %27 ], [ %1, %19 ]
  %38 = phi i1 [ false, %27 ], [ true, %19 ]
  %39 = phi i8 [ %77, %27 ], [ 1, %19 ]
  %40 = phi ptr [ %81, %27 ], [ %0, %19 ]
  %41 = phi i1 [ %84, %27 ], [ %18, %19 ]
  %42 = icmp eq i32 %36, 6
  br i1 %42, label %43, label %49
43:
  %44 = getelementptr inbounds %struct.type, ptr %40, i32 0, i32 2, i32 0, i32 2
  %45 = load ptr, ptr %44
  %46 = getelementptr inbounds %struct.type, ptr %37, i32 0, i32 2, i32 0, i32 2
  %47 = load ptr, ptr %46
  %48 = icmp eq ptr %45, %47
  br i1 %48, label %49, label %204
49:
  %50 = getelementptr inbounds %struct.type, ptr %40, i32 0, i32 2
  %51 = load i32, ptr %50
  %52 = getelementptr inbounds %struct.type, ptr %37, i32 0, i32 2
  %53 = load i32, ptr %52
  %54 = xor i32 %51, -1
  %55 = and i32 %53, %54
  %56 = and i32 %55, 7
  %57 = icmp eq i32 %56, 0
  br i1 %57, label %58, label %76
58:
  %59 = xor i32 %53, -1
  %60 = and i32 %51, %59
  %61 = and i32 %60, 7
  %62 = icmp eq i32 %61, 0
  %63 = and i8 %39, 1
  %64 = icmp ne i8 %63, 0
  %65 = select i1 %62, i1 true, i1 %64
  %66 = and i32 %60, 64
  %67 = icmp eq i32 %66, 0
  %68 = select i1 %65, i1 %67, i1 false
  br i1 %68, label %69, label %76
69:
  %70 = and i32 %55, 64
  %71 = icmp eq i32 %70, 0
  %72 = or i1 %38, %71
  br i1 %72, label %73, label %76
73:
  %74 = trunc i32 %51 to i8
  %75 = and i8 %63, %74
  br label %76
76:
  %77 = phi i8 [ %75, %73 ], [ %39, %58 ], [ %39, %49 ], [ %39, %69 ]
  %78 = phi i1 [ true, %73 ], [ false, %58 ], [ false, %49 ], [ false, %69 ]
  br i1 %78, label %79, label %204
79:
  %80 = getelementptr inbounds %struct.type, ptr %40, i32 0, i32 2, i32 0, i32 1
  %81 = load ptr, ptr %80
  %82 = getelementptr inbounds %struct.type, ptr %37, i32 0, i32 2, i32 0, i32 1
  %83 = load ptr, ptr %82
  %84 = icmp eq ptr %81, %83
  br i1 %84, label %204, label %27
85:
  %86 = call zeroext i1 @to_base(ptr %0, ptr %1, ptr %2)
  br label %204
87:
  store ptr null, ptr %4
  %88 = getelementptr inbounds %struct.type, ptr %1, i32 0, i32 1
  %89 = load ptr, ptr %88
  %90 = load i8, ptr %89
  %91 = icmp eq i8 %90, 68
  br i1 %91, label %92, label %96
92:
  %93 = getelementptr inbounds i8, ptr %89, i32 1
  %94 = load i8, ptr %93
  %95 = icmp eq i8 %94, 110
  br i1 %95, label %200, label %96
96:
  %97 = load ptr, ptr %1
  %98 = load i32, ptr %97
  %99 = icmp eq i32 %98, 5
  br i1 %99, label %100, label %202
100:
  %101 = getelementptr inbounds %struct.type, ptr %1, i32 0, i32 2
  %102 = load i32, ptr %101
  %103 = getelementptr inbounds %struct.type, ptr %0, i32 0, i32 2
  %104 = load i32, ptr %103
  %105 = xor i32 %104, -1
  %106 = and i32 %102, 7
  %107 = and i32 %106, %105
  %108 = icmp eq i32 %107, 0
  br i1 %108, label %109, label %202
109:
  %110 = load ptr, ptr %2
  %111 = load ptr, ptr %110
  store ptr %111, ptr %4
  %112 = getelementptr inbounds %struct.type, ptr %1, i32 0, i32 2, i32 0, i32 1
  %113 = load ptr, ptr %112
  %114 = load ptr, ptr %113
  %115 = load i32, ptr %114
  %116 = icmp eq i32 %115, 1
  br i1 %116, label %130, label %117
117:
  %118 = getelementptr inbounds %struct.type, ptr %0, i32 0, i32 2, i32 0, i32 1
  %119 = load ptr, ptr %118
  %120 = getelementptr inbounds %struct.type, ptr %119, i32 0, i32 1
  %121 = load ptr, ptr %120
  %122 = load i8, ptr %121
  %123 = icmp eq i8 %122, 118
  br i1 %123, label %124, label %128
124:
  %125 = getelementptr inbounds i8, ptr %121, i32 1
  %126 = load i8, ptr %125
  %127 = icmp eq i8 %126, 0
  br i1 %127, label %200, label %128
128:
  %129 = call zeroext i1 @to_base(ptr %119, ptr %113, ptr %4)
  br i1 %129, label %200, label %130
130:
  %131 = icmp eq ptr %0, %1
  br i1 %131, label %198, label %132
132:
  %133 = load ptr, ptr %0
  %134 = load i32, ptr %133
  %135 = load ptr, ptr %1
  %136 = load i32, ptr %135
  %137 = icmp ne i32 %134, %136
  %138 = icmp ult i32 %134, 5
  %139 = or i1 %138, %137
  br i1 %139, label %198, label %148
140:
  %141 = load ptr, ptr %194
  %142 = load i32, ptr %141
  %143 = load ptr, ptr %196
  %144 = load i32, ptr %143
  %145 = icmp ne i32 %142, %144
  %146 = icmp ult i32 %142, 5
  %147 = or i1 %146, %145
  br i1 %147, label %198, label %148
148:
  %149 = phi i32 [ %142, %140 ], [ %134, %132 ]
  %150 = phi ptr [ %196, %140 ], [ %1, %132 ]
  %151 = phi i1 [ false, %140 ], [ true, %132 ]
  %152 = phi i8 [ %190, %140 ], [ 1, %132 ]
  %153 = phi ptr [ %194, %140 ], [ %0, %132 ]
  %154 = phi i1 [ %197, %140 ], [ %131, %132 ]
  %155 = icmp eq i32 %149, 6
  br i1 %155, label %156, label %162
156:
  %157 = getelementptr inbounds %struct.type, ptr %153, i32 0, i32 2, i32 0, i32 2
  %158 = load ptr, ptr %157
  %159 = getelementptr inbounds %struct.type, ptr %150, i32 0, i32 2, i32 0, i32 2
  %160 = load ptr, ptr %159
  %161 = icmp eq ptr %158, %160
  br i1 %161, label %162, label %198
162:
  %163 = getelementptr inbounds %struct.type, ptr %153, i32 0, i32 2
  %164 = load i32, ptr %163
  %165 = getelementptr inbounds %struct.type, ptr %150, i32 0, i32 2
  %166 = load i32, ptr %165
  %167 = xor i32 %164, -1
  %168 = and i32 %166, %167
  %169 = and i32 %168, 7
  %170 = icmp eq i32 %169, 0
  br i1 %170, label %171, label %189
171:
  %172 = xor i32 %166, -1
  %173 = and i32 %164, %172
  %174 = and i32 %173, 7
  %175 = icmp eq i32 %174, 0
  %176 = and i8 %152, 1
  %177 = icmp ne i8 %176, 0
  %178 = select i1 %175, i1 true, i1 %177
  %179 = and i32 %173, 64
  %180 = icmp eq i32 %179, 0
  %181 = select i1 %178, i1 %180, i1 false
  br i1 %181, label %182, label %189
182:
  %183 = and i32 %168, 64
  %184 = icmp eq i32 %183, 0
  %185 = or i1 %151, %184
  br i1 %185, label %186, label %189
186:
  %187 = trunc i32 %164 to i8
  %188 = and i8 %176, %187
  br label %189
189:
  %190 = phi i8 [ %188, %186 ], [ %152, %171 ], [ %152, %162 ], [ %152, %182 ]
  %191 = phi i1 [ true, %186 ], [ false, %171 ], [ false, %162 ], [ false, %182 ]
  br i1 %191, label %192, label %198
192:
  %193 = getelementptr inbounds %struct.type, ptr %153, i32 0, i32 2, i32 0, i32 1
  %194 = load ptr, ptr %193
  %195 = getelementptr inbounds %struct.type, ptr %150, i32 0, i32 2, i32 0, i32 1
  %196 = load ptr, ptr %195
  %197 = icmp eq ptr %194, %196
  br i1 %197, label %198, label %140
198:
  %199 = phi i1 [ %131, %130 ], [ %131, %132 ], [ %197, %140 ], [ %154, %156 ], [ %154, %189 ], [ %197, %192 ]
  br i1 %199, label %200, label %202
200:
  %201 = load ptr, ptr %4
  store ptr %201, ptr %2
  br label %202
202:
  %203 = phi i1 [ true, %200 ], [ false, %100 ], [ false, %96 ], [ false, %198 ]
  br label %204
204:
  %205 = phi i1 [ %86, %85 ], [ %203, %202 ], [ %18, %17 ], [ %18, %19 ], [ %84, %79 ], [ %41, %76 ], [ %41, %43 ], [ %84, %27 ]
  ret i1 %205
}
define internal zeroext i1 @to_base(ptr %0, ptr %1, ptr %2) unnamed_addr {
  %4 = alloca %struct.search
  call void @llvm.memset.p0.i64(ptr %4, i8 0, i64 24, i1 false)
  store ptr %0, ptr %4
  %5 = getelementptr inbounds %struct.search, ptr %4, i32 0, i32 3
  %6 = load ptr, ptr %2
  %7 = icmp eq ptr %6, null
  %8 = zext i1 %7 to i8
  store i8 %8, ptr %5
  call void @visit(ptr %4, ptr %1, ptr %6, i1 zeroext true)
  %9 = getelementptr inbounds %struct.search, ptr %4, i32 0, i32 7
  %10 = load i8, ptr %9
  %11 = icmp ne i8 %10, 0
  %12 = getelementptr inbounds %struct.search, ptr %4, i32 0, i32 6
  %13 = load i8, ptr %12
  %14 = icmp eq i8 %13, 0
  %15 = select i1 %11, i1 %14, i1 false
  br i1 %15, label %16, label %22
16:
  %17 = load ptr, ptr %2
  %18 = icmp eq ptr %17, null
  br i1 %18, label %22, label %19
19:
  %20 = getelementptr inbounds %struct.search, ptr %4, i32 0, i32 4
  %21 = load ptr, ptr %20
  store ptr %21, ptr %2
  br label %22
22:
  ret i1 %15
}
declare void @llvm.memcpy.p0.p0.i32(ptr, ptr, i32, i1)
declare void @__symjit_fail(i64, ptr)
