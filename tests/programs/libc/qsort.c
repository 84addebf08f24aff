// RUN: run
// VERDICT: safe

#include <assert.h>
#include <stdlib.h>
#include <symjit.h>

static int ascending(const void *a, const void *b) { return (*(int *)a > *(int *)b) - (*(int *)a < *(int *)b); }

int main(void) {
    int items[4];
    symjit_make_symbolic(items, sizeof items, "items");
    int first = items[0];
    qsort(items, 4, sizeof *items, ascending);
    for (int i = 1; i < 4; i++) assert(items[i - 1] <= items[i]);
    assert(bsearch(&first, items, 4, sizeof *items, ascending));
}
