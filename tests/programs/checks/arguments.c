// A variable argument must be read as the type that it was passed as.
// RUN: run --entry int_as_double
// VERDICT: unsafe
// CHECK: a variable argument is passed as an integer or pointer of 4 bytes, and read as a float of 8 bytes
// RUN: run --entry double_as_int
// VERDICT: unsafe
// CHECK: passed as a float of 8 bytes
// RUN: run --entry int_as_long
// VERDICT: unsafe
// CHECK: read as an integer or pointer of 8 bytes
// RUN: run --entry long_as_int
// VERDICT: unsafe
// CHECK: read as an integer or pointer of 4 bytes
// RUN: run --entry int_as_string
// VERDICT: unsafe
// CHECK: a variable argument
// RUN: run --entry as_width
// VERDICT: unsafe
// CHECK: a variable argument
// RUN: run --entry own_function
// VERDICT: unsafe
// CHECK: a variable argument
// RUN: run --entry fitting
// VERDICT: safe
#include <stdarg.h>
#include <stdio.h>
#include <symjit.h>

char text[64];
struct halves { int low, high; };

void int_as_double(void) { printf("%f %s\n", 3, "items"); }
void double_as_int(void) { snprintf(text, sizeof text, "%d", 1.5); }
void int_as_long(int x) { printf("%ld\n", x); }
void long_as_int(void) { fprintf(stderr, "%d\n", sizeof text); }
void int_as_string(void) { printf("%s %d\n", 0, 0); }
void as_width(void) { printf("%.*s\n", sizeof text, text); }

__attribute__((noinline)) static double sum(const char *kinds, ...) {
    va_list arguments;
    va_start(arguments, kinds);
    double total = 0;
    for (; *kinds; kinds++) {
        if (*kinds == 'd') total += va_arg(arguments, double);
        else if (*kinds == 'p') total += va_arg(arguments, char *) != NULL;
        else total += va_arg(arguments, struct halves).low;
    }
    va_end(arguments);
    return total;
}

void own_function(void) { symjit_assert(sum("dd", 1.0, 2L) > 0); }

void fitting(void) {
    symjit_assert(sum("dphp", 1.0, text, (struct halves){2, 3}, 0L) == 4);
    symjit_assert(snprintf(text, sizeof text, "%c%hhd%hu%zu%lld%.*f%Lg%p", 'a', 1, 2, sizeof(int), 5LL, 1, 0.5f, 1.0L, NULL) == 14);
}
