/* Copies N inputs and compares the copy: one path, with a state that grows with N. Safe. */
extern int __VERIFIER_nondet_int(void);
extern void __VERIFIER_error(void);

static int original[N], copy[N];

int main(void) {
    for (int i = 0; i < N; i++) original[i] = __VERIFIER_nondet_int();
    for (int i = 0; i < N; i++) copy[i] = original[i] + 1;
    for (int i = 0; i < N; i++)
        if (copy[i] - 1 != original[i]) __VERIFIER_error();
    return 0;
}
