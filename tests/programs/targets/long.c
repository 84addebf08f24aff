// The sizes of types follow the target, also in the library.
// RUN: run --target i386-linux-gnu
// VERDICT: unsafe
// CHECK: = 4294967295
// RUN: run --target thumbv7m-none-eabi
// VERDICT: unsafe
// CHECK: = 4294967295
// RUN: run --target x86_64-pc-windows-msvc
// VERDICT: unsafe
// CHECK: = 4294967295
// RUN: run --target aarch64-linux-gnu
// VERDICT: safe
unsigned __VERIFIER_nondet_uint(void);
long strtol(const char *, char **, int);
void reach_error(void);

int main(void) {
    char *end;
    if (strtol("4294967296!", &end, 10) != (sizeof(long) == 8 ? 4294967296 : 2147483647) || *end != '!') return *(volatile int *)0;
    unsigned long x = __VERIFIER_nondet_uint();
    if (x + 1 < x) reach_error();
}
