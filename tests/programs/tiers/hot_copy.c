/* A copy that is compiled in place meets each case that it must leave to the runtime. */
#include <stdlib.h>
#include <string.h>
#include <symjit.h>

typedef struct {
    long number;
    int *pointer;
} Pair;

__attribute__((noinline)) static void copy(void *to, const void *from) { memcpy(to, from, sizeof(Pair)); }

static Pair pairs[4];
static const Pair constant = {1, 0};
static void *volatile opaque;

static void *hide(const void *pointer) { return opaque = (void *)pointer, opaque; }

int main(void) {
    Pair *heap = calloc(1, sizeof(Pair));
    for (int i = 0; i < 300000; i++) copy(hide(&pairs[i & 1]), hide(heap));
#if CASE == 1
    copy(hide((char *)pairs + 15), hide(pairs));
#elif CASE == 2
    copy(hide((char *)heap + 1), hide(pairs));
#elif CASE == 3
    copy(hide(pairs), hide((char *)heap + 9));
#elif CASE == 4
    copy(hide(&constant), hide(pairs));
#elif CASE == 5
    free(heap);
    copy(hide(pairs), hide(heap));
#elif CASE == 6
    pairs[1].number = symjit_long("number");
    copy(hide(pairs), hide(&pairs[1]));
    symjit_assert(pairs[0].number != 42);
#elif CASE == 7
    Pair *blank = hide(malloc(sizeof(Pair)));
    copy(hide(pairs), blank);
    symjit_assert(pairs[0].number == blank->number);
#elif CASE == 8
    /* Only the copy keeps the block alive, and then only until a number takes its place. */
    heap->pointer = malloc(sizeof(int));
    copy(hide(pairs), hide(heap));
    if (DROP) copy(hide(pairs), hide(&pairs[1]));
    free(heap);
    opaque = 0;
#endif
    return 0;
}

// RUN: run -DCASE=1
// VERDICT: unsafe
// CHECK: `memcpy` between ranges that overlap
// RUN: run -DCASE=2
// VERDICT: unsafe
// CHECK: out-of-bounds write
// RUN: run -DCASE=3
// VERDICT: unsafe
// CHECK: out-of-bounds read
// RUN: run -DCASE=4
// VERDICT: unsafe
// RUN: run -DCASE=5
// VERDICT: unsafe
// RUN: run -DCASE=6
// VERDICT: unsafe
// CHECK: number: i64 = 42
// RUN: run -DCASE=7
// VERDICT: safe
// RUN: run -DCASE=8 -DDROP=0 --check default,leak
// VERDICT: safe
// RUN: run -DCASE=8 -DDROP=1 --check default,leak
// VERDICT: unsafe
// CHECK: leak
