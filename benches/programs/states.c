/* An endless loop that flips any of N flags: N * 2^N states at its forks, all of which must be stored. Safe. */
extern int __VERIFIER_nondet_int(void);
extern void __VERIFIER_error(void);

static volatile int flags[N];

int main(void) {
    for (;;) {
        for (int i = 0; i < N; i++) {
            if (__VERIFIER_nondet_int()) flags[i] = 1 - flags[i];
            if (flags[i] > 1) __VERIFIER_error();
        }
    }
}
