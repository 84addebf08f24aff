// RUN: run --entry sum --check default,leak
// VERDICT: safe
// CHECK: up to 4 (`--entry-length N`)
// RUN: run --entry one_too_many
// VERDICT: unsafe
// RUN: run --entry second
// VERDICT: unsafe
// CHECK: null pointer
// RUN: run --entry third
// VERDICT: safe
// CHECK: past a depth of 2
// RUN: run --entry third --entry-depth 3
// VERDICT: unsafe
// CHECK: list->next->next->value: i32 = 7
// RUN: run --entry by_value
// VERDICT: unsafe
// CHECK: range.low: i16 = 3
// CHECK: range.high: i64 = 4
// RUN: run --entry by_value --target thumbv7m-none-eabi
// VERDICT: unsafe
// CHECK: range.high: i64 = 4
// RUN: run --entry greeting
// VERDICT: unsafe
// CHECK: "hi
#include <assert.h>
#include <string.h>

struct node {
    int value;
    struct node *next;
};

struct range {
    short low;
    long long high;
};

unsigned sum(const unsigned *numbers, size_t count) {
    unsigned total = 0;
    while (count) total += numbers[--count];
    return total;
}

int one_too_many(const int *numbers, size_t count) { return numbers[count]; }

int second(struct node *list) { return list->next->value; }

void third(struct node *list) { assert(!list->next || !list->next->next || list->next->next->value != 7); }

void by_value(struct range range) { assert(range.low != 3 || range.high != 4); }

void greeting(const char *text) { assert(strcmp(text, "hi")); }
