// RUN: run
// VERDICT: safe
// RUN: run -DCLAIM=ALL(0,a[i]>1)
// VERDICT: unsafe
// CHECK: quantifiers.c:27
// RUN: run -DCLAIM=ALL(-1,i>=0)
// VERDICT: unsafe
// RUN: run "-DCLAIM=__CPROVER_forall { int i; i != 7 }"
// VERDICT: unknown
// CHECK: quantifier_without_bounds
// RUN: run "-DCLAIM=__CPROVER_forall { int i; (i >= 0 && i < 2 || i == 9) ==> i < 2 }"
// VERDICT: unknown
// RUN: run "-DCLAIM=__CPROVER_forall { int i; i < 2 ==> i >= 0 }"
// VERDICT: unknown
// RUN: run "-DCLAIM=__CPROVER_forall { int i; (i >= 0u && i < 2) ==> i >= 0 }"
// VERDICT: unknown
#define ALL(least, condition) __CPROVER_forall { int i; (least <= i && i < 4) ==> condition }

int main(void) {
    int a[4] = {nondet_int(), nondet_int(), nondet_int(), nondet_int()};
    __CPROVER_assume(__CPROVER_forall {
        unsigned j;
        j < 4 ==> a[j] > 0
    });
    __CPROVER_assert(a[0] == 5 ==> __CPROVER_exists { int k; (k >= 0 && k <= 3) && a[k] == 5 }, "a ==> b");
#ifdef CLAIM
    __CPROVER_assert(CLAIM, "claim");
#endif
    __CPROVER_assert(ALL(0, a[i] != 0 ==> a[i] >= 1), "positive");
}
