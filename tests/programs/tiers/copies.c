/* Short copies and fills that compiled code makes by itself, at every alignment and overlap, until they are hot. */
#include <string.h>
#include <symjit.h>

enum { ROOM = 96, ROUNDS = 160000 };
static _Alignas(8) unsigned char actual[ROOM];
static volatile unsigned char expected[ROOM], saved[ROOM];

#define CASE(size)                                                   \
    case size:                                                       \
        if (to + size <= from || from + size <= to)                  \
            for (int i = 0; i < 16; i++) memcpy(to, from, size);     \
        else                                                         \
            memmove(to, from, size);                                 \
        break;

__attribute__((noinline)) static void copy(unsigned char *to, unsigned char *from, int size) {
    switch (size) {
        CASE(1) CASE(2) CASE(3) CASE(7) CASE(8) CASE(12) CASE(16) CASE(31) CASE(32) CASE(40)
    default:
        memmove(to, from, size);
    }
}

int main(void) {
    unsigned random = 1;
    for (int round = 0; round < ROUNDS; round++) {
        random = random * 1103515245 + 12345;
        int to = (random >> 8) % 48, from = (random >> 14) % 48, size = (random >> 20) % 42;
        actual[from] = expected[from] = random >> 24;
        if (round % 64 == 0) {
            memset(actual + to, round >> 6, size);
            for (int i = 0; i < size; i++) expected[to + i] = round >> 6;
        } else {
            copy(actual + to, actual + from, size);
            for (int i = 0; i < size; i++) saved[i] = expected[from + i];
            for (int i = 0; i < size; i++) expected[to + i] = saved[i];
        }
        for (int i = 0; i < ROOM; i++) symjit_assert(actual[i] == expected[i]);
    }
    return 0;
}

// RUN: run
// VERDICT: safe
