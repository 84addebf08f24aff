@cell = global i32 0

define abstract<i32> @clamp() {
start:
  %0 = abs.lift i32 *, input signed "x"
  %1 = abs.lift i32 9
  %is_large = icmp sgt abstract<i32> %0, %1
  %2 = abs.choose abstract<i1> %is_large
  br i1 %2, label %assume.true, label %assume.false

keep:
  abs.freeze abstract<i32> %0, ptr @cell
  br label %end

end:
  %kept = abs.thaw abstract<i32>, ptr @cell
  ret abstract<i32> %kept

assume.true:
  abs.assume abstract<i1> %is_large, true
  br label %end

assume.false:
  abs.assume abstract<i1> %is_large, false
  br label %keep
}
