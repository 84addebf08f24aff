// An allocator that rounds each size up keeps its offset a multiple of 16.
// Parity knows only the lowest bit.
//
// RUN: run -O0 --domain bits
// VERDICT: safe
// RUN: run -O0 --domain parity
// VERDICT: unknown
#include <symjit.h>

int main(void) {
    unsigned offset = 0;
    while (symjit_bool("again"))
        offset += (symjit_uint("size") + 15) & ~15u;
    symjit_assert(offset % 16 == 0);
}
