// Tables at a symbolic index.
// RUN: run -O0 --entry functions
// VERDICT: safe
// CHECK: 3 paths,
// RUN: run -O0 --entry functions -DBUG
// VERDICT: unsafe
// CHECK: index: i32 = 200
// RUN: run -O0 --entry records
// VERDICT: safe
// RUN: run -O0 --entry records -DBUG
// VERDICT: unsafe
// RUN: run -O0 --entry texts
// VERDICT: safe
// CHECK: 1 path,
// RUN: run -O0 --entry sparse
// VERDICT: safe
// RUN: run -O0 --entry each_path --merge off
// VERDICT: safe
#include <assert.h>
#include <stdlib.h>
#include <symjit.h>

#ifndef BUG
#define BUG 0
#endif

static int zero(void) { return 0; }
static int one(void) { return 1; }
static int two(void) { return 2; }

// There is a path for each function, and not for each cell.
void functions(void) {
    static int (*const table[256])(void) = {[0 ... 255] = zero, [3] = one, [77] = two, [200] = one};
    int index = symjit_range(0, 256, "index");
    assert(table[index]() == (index == 77 ? 2 : 0) + (index == 3) + (index == 200 && !BUG));
}

// The cells between the pointers are no pointers, and some are uninitialised.
void records(void) {
    struct { int *pointer; long number; char flag; } table[5];
    for (int i = 0; i < 5; i++) {
        table[i].pointer = malloc(sizeof(int));
        table[i].number = *table[i].pointer = i;
    }
    int index = symjit_range(0, 5, "index");
    table[2].pointer = symjit_bool("shares") ? table[BUG].pointer : table[2].pointer;
    assert(*table[index].pointer == index || (index == 2 && *table[index].pointer == 0));
}

void texts(void) {
    static const char *const table[] = {"one", "two", "three"};
    for (int i = 0; i < 20; i++) assert(table[symjit_range(0, 3, "index")]);
}

void sparse(void) {
    static const short table[1 << 20] = {[5] = 1, [70000 ... 70999] = 0x202};
    int index = symjit_range(0, 1 << 20, "index");
    assert(table[index] == (index == 5) + 0x202 * (index / 1000 == 70));
}

// What one path knows of the index must not get into the selection that the next one uses.
void each_path(void) {
    static const char table[] = {0, 1, 2, 3, 4, 5, 6, 7};
    int index = symjit_range(0, 8, "index");
    if ((index & 2) >> 1 == (index & 4) >> 2) symjit_assume(index != 1);
    else symjit_assume(index != 3);
    assert(table[index] == index);
}
