; Pairs of functions with the same code, of which only one gets an input.
@clean = global i32 3
@tainted = global i32 3

declare i32 @__VERIFIER_nondet_int()

define i32 @concrete_argument(i32 %x, i32 %n) {
  %plain = mul i32 %n, %n
  %result = add i32 %x, %plain
  ret i32 %result
}

define i32 @abstract_argument(i32 %x, i32 %n) {
  %plain = mul i32 %n, %n
  %result = add i32 %x, %plain
  ret i32 %result
}

define i32 @concrete_memory(ptr %cell, i32 %n) {
  %plain = mul i32 %n, %n
  %x = load i32, ptr %cell
  %result = add i32 %x, %plain
  ret i32 %result
}

define i32 @abstract_memory(ptr %cell, i32 %n) {
  %plain = mul i32 %n, %n
  %x = load i32, ptr %cell
  %result = add i32 %x, %plain
  ret i32 %result
}

define i32 @main() {
  %input = call i32 @__VERIFIER_nondet_int()
  %known = call i32 @concrete_argument(i32 1, i32 2)
  %unknown = call i32 @abstract_argument(i32 %input, i32 %known)
  store i32 %known, ptr @clean
  store i32 %unknown, ptr @tainted
  %count = call i32 @concrete_memory(ptr @clean, i32 2)
  %result = call i32 @abstract_memory(ptr @tainted, i32 %count)
  ret i32 %result
}
