// RUN: run
// VERDICT: safe
// RUN: run -m32
// VERDICT: safe
// RUN: run -DWRONG=__CPROVER_r_ok(block,size+1) --undefined nondet
// VERDICT: unsafe
// CHECK: assertion failed: the claim
// RUN: run -DWRONG=__CPROVER_uninterpreted_f(size)==__CPROVER_uninterpreted_f(1)
// VERDICT: unsafe
// RUN: run -DWRONG=!__CPROVER_overflow_plus(size,-2ul)
// VERDICT: unsafe
// RUN: run -DWRONG=(__CPROVER_havoc_object(zeros),!zeros[1])
// VERDICT: unsafe
// RUN: run -DWRONG=(__CPROVER_other_check(0),1) --undefined nondet
// VERDICT: unknown
// CHECK: it belongs to a verifier
#include <stdlib.h>

size_t nondet_size_t(void);
int __CPROVER_uninterpreted_f(size_t);

int main(void) {
    static const char constant[2] = "a";
    size_t size = nondet_size_t(), other = nondet_size_t();
    __CPROVER_assume(size > 0 && size < 1000);
    char *block = malloc(size), zeros[2] = {0};
    assert(__CPROVER_rw_ok(block, size) && __CPROVER_r_ok(block + size, 0) && __CPROVER_w_ok(block));
    assert(__CPROVER_r_ok(constant, 2) && !__CPROVER_w_ok(constant, 1) && !__CPROVER_r_ok(NULL, 0));
    assert(__CPROVER_OBJECT_SIZE(block) == size && __CPROVER_POINTER_OFFSET(block + size) == size);
    assert(__CPROVER_same_object(block, block + size) && !__CPROVER_same_object(block, zeros));
    assert(__CPROVER_DYNAMIC_OBJECT(block) && !__CPROVER_DYNAMIC_OBJECT(zeros));
    assert(other != size || __CPROVER_uninterpreted_f(size) == __CPROVER_uninterpreted_f(other));
#ifdef WRONG
    __CPROVER_assert(WRONG, "the claim");
#endif
    free(block);
    assert(!__CPROVER_r_ok(block, 1));
}
