// A table of indices into another, at an offset made of two bytes: a path for each value of the first.
// RUN: run -O0
// VERDICT: safe
// CHECK: 16 paths,
// RUN: run -O0 -DBUG
// VERDICT: unsafe
// CHECK: high: u8 = 9
// CHECK: low: u8 = 77
#include <assert.h>
#include <symjit.h>

#ifndef BUG
#define BUG 0
#endif

#define X4(f, n) f(n), f(n + 1), f(n + 2), f(n + 3)
#define X16(f, n) X4(f, n), X4(f, n + 4), X4(f, n + 8), X4(f, n + 12)
#define X64(f, n) X16(f, n), X16(f, n + 16), X16(f, n + 32), X16(f, n + 48)
#define X256(f, n) X64(f, n), X64(f, n + 64), X64(f, n + 128), X64(f, n + 192)
#define X1024(f, n) X256(f, n), X256(f, n + 256), X256(f, n + 512), X256(f, n + 768)
#define X4096(f) X1024(f, 0), X1024(f, 1024), X1024(f, 2048), X1024(f, 3072)
#define FORTH(n) ((n) * 5 & 4095)
#define BACK(n) ((n) * 3277 & 4095)

static const unsigned short forth[] = {X4096(FORTH)}, back[] = {X4096(BACK)};

int main(void) {
    unsigned char high = symjit_uchar("high"), low = symjit_uchar("low");
    symjit_assume(high < 16);
    int index = high << 8 | low;
    assert(back[forth[index]] == index + (BUG & (index == 9 * 256 + 77)));
}
