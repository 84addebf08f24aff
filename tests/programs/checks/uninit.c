// It is an error if a branch, an address or output depends on an uninitialised bit, and not to copy one.
// RUN: run --check default,uninit -O0 --entry branch
// VERDICT: unsafe
// CHECK: error[uninit]: uninitialised value: a branch depends on it
// RUN: run -O0 --entry branch
// VERDICT: safe
// RUN: run --check default,uninit -O0 --entry through_calls
// VERDICT: unsafe
// CHECK: a branch depends on it
// CHECK: is_set: bool = 0
// RUN: run --check default,uninit -O0 --entry address
// VERDICT: unsafe
// CHECK: an address depends on it
// RUN: run --check uninit -O0 --entry divisor
// VERDICT: unsafe
// CHECK: a divisor depends on it
// RUN: run --check default,uninit -O0 --entry printed
// VERDICT: unsafe
// CHECK: output depends on it
// RUN: run --check default,uninit -O0 --entry written
// VERDICT: unsafe
// CHECK: output depends on it
// RUN: run --check default,uninit -O0 --entry status
// VERDICT: unsafe
// CHECK: the exit status depends on it
// RUN: run --check default,uninit -O0 --entry grown
// VERDICT: unsafe
// CHECK: error[uninit]
// RUN: run --check default,uninit -O0 --entry unwritten_element
// VERDICT: unsafe
// CHECK: error[uninit]
// RUN: run --check default,uninit -O0 --entry other_bits
// VERDICT: unsafe
// CHECK: error[uninit]
// RUN: run --check default,uninit -O0 --entry carry
// VERDICT: unsafe
// CHECK: error[uninit]
// RUN: run --check default,uninit -O0 --entry swap
// VERDICT: unsafe
// CHECK: a branch depends on it
// RUN: run --check default,uninit -O0 --entry other_thread
// VERDICT: unsafe
// CHECK: error[uninit]
// RUN: run --check default,uninit --entry copies
// VERDICT: safe
// RUN: run --check default,uninit --entry own_bits
// VERDICT: safe
// RUN: run --check default,uninit --entry same_element
// VERDICT: safe
// RUN: run --check default,uninit -O0 --domain interval --entry copies
// VERDICT: safe
// RUN: exec --entry branch --check uninit -O0
// EXIT: 134
// CHECK: error[uninit]
#include <pthread.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <symjit.h>
#include <unistd.h>

volatile int sink;
int table[4];
struct padded { char tag; long value; };
struct flags { unsigned low : 3, middle : 6, high : 7; };

void branch(void) {
    int x;
    if (x) sink = 1;
}

static struct padded wrap(long value) { return (struct padded){1, value}; }

void through_calls(bool is_set) {
    long x;
    if (is_set) x = 1;
    if (wrap(x * 2).value > 5) sink = 1;
}

void address(void) {
    unsigned x;
    sink = table[x % 4];
}

void divisor(void) {
    int x;
    sink = 8 / (x | 1);
}

void printed(void) {
    double x;
    printf("%f\n", x + 1);
}

void written(void) {
    struct padded record;
    record.tag = record.value = 0;
    write(1, &record, sizeof record);
}

void status(void) {
    int x;
    exit(x);
}

void grown(void) {
    char *text = realloc(strdup("ab"), 8);
    symjit_assert(text[1] == 'b');
    if (text[4]) sink = 1;
}

void unwritten_element(unsigned char written, unsigned char read) {
    int cells[4];
    cells[written % 4] = 1;
    if (cells[read % 4]) sink = 1;
}

void other_bits(void) {
    struct flags flags;
    flags.low = flags.high = 1;
    if (flags.middle) sink = 1;
}

void carry(void) {
    unsigned x;
    if (((x & 1) + 1) >> 1) sink = 1;
}

void swap(void) {
    int x;
    __sync_bool_compare_and_swap(&x, 0, 1);
}

static void *set(void *cell) { return *(int *)cell = 1, NULL; }

void other_thread(void) {
    pthread_t thread;
    int *cell = malloc(sizeof *cell);
    pthread_create(&thread, NULL, set, cell);
    if (*cell) sink = 1;
}

void copies(void) {
    struct padded first, second, *third = malloc(sizeof *third), *zeros = calloc(1, sizeof *zeros);
    first.tag = 1, first.value = 2;
    second = first;
    memcpy(third, &second, sizeof second);
    third = realloc(third, 64);
    symjit_assert(third->tag == 1 && third->value == 2 && wrap(3).value == 3 && !zeros->value);
    char text[8], input[2];
    memset(text, 'a', 3);
    text[3] = 0;
    symjit_make_symbolic(input, sizeof input, "input");
    if (input[1]) puts(text);
}

void own_bits(unsigned char value) {
    struct flags *volatile flags = malloc(sizeof *flags);
    flags->middle = value;
    flags->middle++;
    if (flags->middle > 9) sink = 1;
    flags->high = 5;
    symjit_assert(flags->high == 5 && flags->high < 8);
}

void same_element(unsigned char index) {
    volatile int cells[4];
    cells[index % 4] = 1;
    symjit_assert(cells[index % 4]);
}
