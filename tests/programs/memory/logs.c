// Objects whose contents are a log: nothing forks over a size or an offset, and nothing costs by the size.
// RUN: run --entry stores
// VERDICT: safe
// CHECK: 1 path,
// RUN: run --entry stores -DBUG
// VERDICT: unsafe
// RUN: run --entry fills
// VERDICT: safe
// CHECK: 1 path,
// RUN: run --entry fills -DBUG
// VERDICT: unsafe
// RUN: run --entry appends
// VERDICT: safe
// RUN: run --entry appends -DBUG
// VERDICT: unsafe
// RUN: run --entry erases
// VERDICT: safe
// RUN: run --entry erases -DBUG
// VERDICT: unsafe
// RUN: run --entry grows
// VERDICT: safe
// RUN: run --entry grows -DBUG
// VERDICT: unsafe
// RUN: run --entry old_source
// VERDICT: safe
// RUN: run --entry old_source -DBUG
// VERDICT: unsafe
// RUN: run --entry unaligned
// VERDICT: safe
// RUN: run --entry unaligned -DBUG
// VERDICT: unsafe
// RUN: run --entry garbage
// VERDICT: safe
// RUN: run --entry garbage -DBUG
// VERDICT: unsafe
// CHECK: it depends on uninitialised values
// RUN: run --entry moved_garbage
// VERDICT: unsafe
// RUN: run --entry huge_replay
// VERDICT: unsafe
// RUN: run --entry huge_and_concrete
// VERDICT: safe
// RUN: run --entry other_path --merge off
// VERDICT: safe
#include <assert.h>
#include <stdlib.h>
#include <string.h>
#include <symjit.h>

#ifndef BUG
#define BUG 0
#endif

static size_t below(size_t limit) {
    size_t value = symjit_ulong("value");
    symjit_assume(value < limit);
    return value;
}

static int numbers[1 << 22];

void stores(void) {
    size_t i = below(1 << 22), j = below(1 << 22);
    numbers[17] = 1;
    numbers[i] = 2;
    numbers[18] = 3;
    assert(numbers[j] == (j == 18 && !BUG ? 3 : j == i ? 2 : j == 17));
}

void fills(void) {
    size_t size = below(1 << 30), start = below(size), count = below(size - start), i = below(size);
    char *block = calloc(size, 1);
    memset(block + start, 7, count);
    assert(block[i] == (i - start < count + BUG ? 7 : 0));
}

void appends(void) {
    size_t capacity = symjit_ulong("capacity"), count = symjit_ulong("count"), used = below(capacity);
    char *volatile buffer = malloc(capacity), *volatile more = malloc(count);
    if (!buffer || !more || capacity - used < count) return;
    size_t i = below(capacity);
    char old = buffer[i];
    memcpy(buffer + used, more, count);
    assert(buffer[i] == (i >= used && i < used + count - BUG ? more[i - used] : old));
}

void erases(void) {
    size_t length = below(1 << 20), at = below(length), i = below(length - 1);
    symjit_assume(length > 1);
    long *volatile list = malloc(length * sizeof *list), kept = list[i < at + BUG ? i : i + 1];
    memmove(list + at, list + at + 1, (length - at - 1) * sizeof *list);
    assert(list[i] == kept);
}

void grows(void) {
    size_t first = below(1 << 28), second = below(1 << 28), third = below(1 << 28), i = below(first);
    symjit_assume(second > 0 && i < third && (BUG || i < second));
    char *volatile block = calloc(first, 1);
    block = realloc(block, second);
    block = realloc(block, third);
    assert(block[i] == 0);
}

void old_source(void) {
    static char source[1000], target[1000];
    size_t count = below(1000), i = below(count);
    source[i] = 1;
    memcpy(target, source, count);
    source[i] = 2;
    assert(target[i] == 1 + BUG);
}

void unaligned(void) {
    static unsigned char bytes[5000];
    size_t i = below(4000), j = below(4000);
    unsigned written = 0x04030201;
    unsigned short found;
    memcpy(bytes + i, &written, 4);
    memcpy(&found, bytes + j, 2);
    assert(found != 0x0004 || j == i + 3);
    assert(found != 0x0100 || j + 1 == i + BUG);
}

void garbage(void) {
    size_t size = below(1 << 28), i = below(size), j = below(size);
    symjit_assume(size > 10);
    volatile unsigned *words = malloc(4 * size);
    unsigned char byte = ((volatile unsigned char *)words)[4 * j + 1];
    if (words[i] == 0x11223344 && words[5] == 9) assert(i != 5 && (i != j || byte == 0x33 + BUG));
}

void moved_garbage(void) {
    size_t size = below(1 << 28), i = below(size);
    volatile char *block = malloc(size);
    block[i] = 1;
    block = realloc((char *)block, size + 100);
    assert(block[size - 1] != 42);
}

// The replay needs a log too.
void huge_replay(void) {
    size_t size = (1 << 30) + below(1 << 29);
    char *volatile source = malloc(size), *volatile target = malloc(size);
    memcpy(target, source, size);
    target = realloc(target, size + 1);
    assert(target[size - 1] != 42);
}

void huge_and_concrete(void) {
    size_t i = below(1 << 30);
    char *volatile source = malloc(1 << 30), *volatile target = malloc(1 << 30);
    memcpy(target, source, 1 << 30);
    assert(target[i] == source[i]);
}

// The search goes back and forth between paths on which one variable has a log, and has none.
void other_path(void) {
    volatile int *all = numbers;
    size_t i = below(1 << 22);
    for (int round = 0; round < 4; round++) {
        if (symjit_bool("writes")) {
            all[i] = round + 1;
            assert(all[1000] == (i == 1000 ? round + 1 : 0));
            return;
        }
        assert(all[1000] == 0);
    }
}
