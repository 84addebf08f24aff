// Variable arguments of each kind, read by the program and by the library.
// RUN: run --target i386-linux-gnu
// VERDICT: safe
// RUN: run --target armv7-linux-gnueabihf
// VERDICT: safe
// RUN: run --target thumbv7m-none-eabi
// VERDICT: safe
// RUN: run --target riscv32-unknown-elf
// VERDICT: safe
// RUN: run --target wasm32-unknown-unknown
// VERDICT: safe
// RUN: run --target i686-pc-windows-msvc
// VERDICT: safe
// RUN: run --target aarch64-linux-gnu
// VERDICT: safe
// RUN: run --target arm64-apple-macosx14
// VERDICT: safe
// RUN: run --target x86_64-apple-macosx14
// VERDICT: safe
// RUN: run --target riscv64-linux-gnu
// VERDICT: safe
// RUN: run --target x86_64-pc-windows-msvc
// VERDICT: safe
// RUN: run --target aarch64-pc-windows-msvc
// VERDICT: safe
// RUN: run --target thumbv7m-none-eabi -DBUG
// VERDICT: unsafe
// CHECK: = 12
#include <stdarg.h>
#include <stddef.h>
int __VERIFIER_nondet_int(void), strcmp(const char *, const char *);
int vsnprintf(char *, size_t, const char *, va_list), vsscanf(const char *, const char *, va_list);
void reach_error(void);
#define check(condition) ((condition) ? (void)0 : reach_error())

struct small { char tag; short number; };
struct pair { double x, y; };
struct large { long long numbers[10]; int *place; };

static int read_list(va_list list) {
    int first = va_arg(list, int);
    check(va_arg(list, long long) == 1LL << 40);
    check(va_arg(list, struct small).number == 7);
    check(va_arg(list, double) == 0.5);
    check(va_arg(list, struct pair).y == 2);
    check(*va_arg(list, int *) == 3);
    check(va_arg(list, long double) == 4);
    check(*va_arg(list, struct large).place == 3);
    return first + va_arg(list, long);
}

static int read_twice(int unused, ...) {
    va_list list, again;
    va_start(list, unused);
    va_copy(again, list);
    int result = read_list(list);
    check(read_list(again) == result);
    va_end(again);
    va_end(list);
    return result;
}

static int with_library(char *text, int prints, const char *format, ...) {
    va_list list;
    va_start(list, format);
    int count = prints ? vsnprintf(text, 64, format, list) : vsscanf(text, format, list);
    va_end(list);
    return count;
}

int main(void) {
    int x = __VERIFIER_nondet_int() & 255, three = 3;
    int sum = read_twice(0, x, 1LL << 40, (struct small){1, 7}, 0.5, (struct pair){1, 2}, &three, 4.0L,
                         (struct large){{0}, &three}, 5L);
    check(sum == x + 5);
#ifdef BUG
    check(sum != 17);
#endif
    char text[64];
    with_library(text, 1, "%d %lld %ld %zu %.1f %s", 1, 1LL << 40, -2L, sizeof(int), 0.5, "end");
    check(!strcmp(text, "1 1099511627776 -2 4 0.5 end"));
    int a;
    long long b;
    struct { long value, guard; } c = {0, 9};
    size_t d;
    double e;
    check(with_library(text, 0, "%d %lld %ld %zu %lf", &a, &b, &c.value, &d, &e) == 5);
    check(a == 1 && b == 1LL << 40 && c.value == -2 && c.guard == 9 && d == 4 && e == 0.5);
}
