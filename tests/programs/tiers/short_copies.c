/* Compiled code copies, fills and stores by itself where it can. The rounds decide which tier meets a case. */
#include <stdlib.h>
#include <string.h>
#include <symjit.h>

#define APART __attribute__((noinline)) static
#ifndef ROUNDS
#define ROUNDS 100
#endif

typedef struct { long number; char *pointer; } Pair;

APART void assign(Pair *to, const Pair *from) { *to = *from; }
APART void copy7(char *to, const char *from) { memcpy(to, from, 7); }
APART void move13(char *to, const char *from) { memmove(to, from, 13); }
APART void fill11(char *to, int byte) { memset(to, byte, 11); }
APART void store8(void *to, long number) { *(volatile long *)to = number; }
APART char at(const char *start, long index) { return ((const volatile char *)start)[index]; }

static const char constant[16] = "constant";
static Pair kept;

static void well(char *text) {
    for (int i = 0; i < 20; i++) text[i] = i;
    move13(text + 2, text);
    copy7(text + 13, text + 6);
    symjit_assert(text[2] == 0 && text[12] == 10 && text[13] == 4 && text[19] == 10);
    fill11(text + 1, 0x105);
    symjit_assert(text[0] == 0 && text[1] == 5 && text[11] == 5 && at(text - 3, 15) == 10);
    store8(text + 12, 0);
    Pair pair = {1, text};
    assign(&kept, &pair);
    assign(&kept, &kept);
    symjit_assert(kept.pointer[1] == 5);
}

int main(void) {
    char *text = malloc(20);
    for (int round = 0; round < ROUNDS; round++) well(text);
    switch (CASE) {
    case 1: copy7(text + 6, text); break;
    case 2: copy7(text, text + 6); break;
    case 3: copy7(text + 14, text); break;
    case 4: copy7(text, text + 14); break;
    case 5: fill11(text + 10, 0); break;
    case 6: fill11((char *)constant, 0); break;
    case 7: store8(text + 13, 0); break;
    case 8: store8(text - 1, 0); break;
    case 9: {
        /* The new block takes the place of the old one, and the index is the distance between them. */
        free(text);
        char *fresh = malloc(20);
        well(fresh);
        return at(text, 1L << 32);
    }
    case 10: {
        char *blank = malloc(20);
        copy7(text, blank);
        symjit_assert(at(text, 3) == at(blank, 3));
        fill11(text, symjit_uchar("byte"));
        copy7(text + 13, text);
        symjit_assert(at(text, 19) != 77);
    }
    }
    /* Only a copy of the pointer is left, so it must have kept its tags. */
    return 0;
}

// RUN: run -DCASE=0 --check default,leak
// VERDICT: safe
// RUN: run -O0 -DCASE=1
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 -DCASE=2
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 -DCASE=3
// VERDICT: unsafe
// CHECK: copy7
// RUN: run -O0 -DCASE=4
// VERDICT: unsafe
// CHECK: copy7
// RUN: run -O0 -DCASE=5
// VERDICT: unsafe
// CHECK: fill11
// RUN: run -O0 -DCASE=6
// VERDICT: unsafe
// CHECK: fill11
// RUN: run -O0 -DCASE=7
// VERDICT: unsafe
// CHECK: store8
// RUN: run -O0 -DCASE=8
// VERDICT: unsafe
// CHECK: store8
// RUN: run -O0 -DCASE=9
// VERDICT: unsafe
// RUN: run -O0 -DCASE=10
// VERDICT: unsafe
// CHECK: byte: u8 = 77
// RUN: run -DCASE=0 -DROUNDS=100000 --check default,leak
// VERDICT: safe
// RUN: run -O0 -DCASE=1 -DROUNDS=100000
// VERDICT: unsafe
// CHECK: overlap
// RUN: run -O0 -DCASE=3 -DROUNDS=100000
// VERDICT: unsafe
// CHECK: copy7
// RUN: run -O0 -DCASE=5 -DROUNDS=100000
// VERDICT: unsafe
// CHECK: fill11
// RUN: run -O0 -DCASE=6 -DROUNDS=100000
// VERDICT: unsafe
// CHECK: fill11
// RUN: run -O0 -DCASE=7 -DROUNDS=100000
// VERDICT: unsafe
// CHECK: store8
// RUN: run -O0 -DCASE=9 -DROUNDS=100000
// VERDICT: unsafe
// RUN: run -O0 -DCASE=10 -DROUNDS=100000
// VERDICT: unsafe
// CHECK: byte: u8 = 77
