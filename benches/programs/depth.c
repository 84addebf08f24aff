/* One path with N constraints, and a short one branching off at each. Safe. */
extern int __VERIFIER_nondet_int(void);
extern void __VERIFIER_error(void);

int main(void) {
    long steps = 0;
    for (int i = 0; i < N; i++) {
        if (__VERIFIER_nondet_int() <= i) return 0;
        steps++;
    }
    if (steps != N) __VERIFIER_error();
    return 0;
}
