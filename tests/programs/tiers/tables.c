/* Indirect calls, sparse switches and computed gotos are looked up in tables, which must have nothing else in them. */
#include <stdio.h>

#define EACH(X) X(0) X(1) X(2) X(3) X(4) X(5) X(6) X(7) X(8) X(9)
#define DEFINE(n) static int add##n(int x) { return x + n; }
#define NAME(n) add##n,
#define CASE(n) case 24 * n + 48: return n + 1;
#define ADDRESS(n) &&label##n,
#define LABEL(n) label##n: if (x & 1) return 2 * n; return n;

EACH(DEFINE)
static int (*volatile functions[])(int) = {EACH(NAME)};

__attribute__((noinline)) static int sparse(int x) {
    switch (x) { EACH(CASE) }
    return 0;
}

__attribute__((noinline)) static int jump(int x) {
    static void *const labels[] = {EACH(ADDRESS)};
    goto *labels[x];
    EACH(LABEL)
}

int main(void) {
    int called = 0, switched = 0, jumped = 0;
    for (int i = 0; i < 400000; i++) {
        called = functions[i % 10](called);
        switched += sparse(i % 400 - 20);
        jumped += jump(i % 10);
    }
    printf("%d %d %d\n", called, switched, jumped);
    fflush(stdout);
    return ((int (*)(int))((char *)functions[3] + 1))(0);
}

// RUN: exec
// EXIT: 134
// CHECK: 1800000 55000 2800000
