// The source and the target of a string function must not overlap.
// RUN: run -O0 --entry cat_self
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 --entry cat_part
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 --entry copy_self
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 --entry copy_terminator
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 --entry copy_padded
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 --entry copy_until
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 --entry print_self
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 --entry print_over_later
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 --entry print_format
// VERDICT: unsafe
// CHECK: overlap
// RUN: run --entry apart
// VERDICT: safe
// CHECK-NOT: allocator
#include <stdio.h>
#include <string.h>
#include <symjit.h>

char text[32] = "abc", other[32];

void cat_self(void) { strcat(text, text); }
void cat_part(void) { strncat(text, text, 2); }
void copy_self(void) { strcpy(text, text); }
void copy_terminator(void) { stpcpy(text + 3, text); }
void copy_padded(void) { strncpy(text, text + 2, 8); }
void copy_until(void) { memccpy(text, text + 1, 0, 8); }
void print_self(void) { sprintf(text, "%s!", text); }
void print_over_later(void) { snprintf(text, sizeof text, "%s%8d", strcpy(text + 8, "x"), 1); }
void print_format(void) { sprintf(text + 2, text); }

void apart(void) {
    char local[32] = "abc";
    strcpy(local + 4, local);
    strcat(other, local);
    strncpy(local + 8, local + 4, 4);
    snprintf(local, sizeof local, "%s", local + 8);
    symjit_assert(!strcmp(local, other));
}
