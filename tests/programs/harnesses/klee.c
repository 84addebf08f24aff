// RUN: run
// VERDICT: safe
// RUN: run -DWRONG=klee_assert(klee_get_value_i32(x)!=77)
// VERDICT: unsafe
// RUN: run -DWRONG=klee_check_memory_access(&x,5)
// VERDICT: unsafe
// RUN: run -DWRONG=klee_assert(!klee_is_symbolic(x))
// VERDICT: unsafe
#include <klee/klee.h>

int main(void) {
    int x = klee_int("x");
    klee_assert(klee_is_symbolic(x) && !klee_is_symbolic(3));
    klee_check_memory_access(&x, sizeof x);
#ifdef WRONG
    WRONG;
#endif
}
