; What cannot be run is still read and printed.
; UNCHANGED

@indirect = ifunc void (), ptr @resolver

define ptr @resolver() {
  callbr void () asm sideeffect "", "!i"() to label %1 [label %2]

1:
  ret ptr null

2:
  ret ptr null
}

define void @thunk(ptr %f, ...) {
  musttail call void (ptr, ...) %f(ptr %f, ...)
  ret void
}

define void @windows(ptr %f, <vscale x 2 x i64> %v, target("spirv.Event") %t) personality ptr @resolver {
  invoke void %f() to label %done unwind label %dispatch

dispatch:
  %switch = catchswitch within none [label %handler] unwind label %tidy

handler:
  %catch = catchpad within %switch [ptr null, i32 64]
  catchret from %catch to label %done

tidy:
  %cleanup = cleanuppad within none []
  cleanupret from %cleanup unwind to caller

done:
  ret void
}
