; Generated from c/complex.c by generate.sh. Do not edit.
define weak void @__symjit_by_formula() {
  ret void
}
