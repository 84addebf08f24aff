/* Sorting and searching arrays. */
#include "services.h"

typedef int comparison(const void *, const void *);

/* Merge sort never asks what earlier answers imply, so n inputs give n! paths and no wasted query. */
static void merge_sort(char *base, size_t count, size_t size, comparison *compare, char *spare) {
    if (count < 2) return;
    char *middle = base + count / 2 * size, *end = base + count * size;
    merge_sort(base, count / 2, size, compare, spare);
    merge_sort(middle, count - count / 2, size, compare, spare);

    char *left = base, *right = middle;
    size_t merged = 0;
    for (; left != middle && right != end; merged += size) {
        if (compare(left, right) <= 0) {
            __symjit_copy(spare + merged, left, size, false);
            left += size;
        } else {
            __symjit_copy(spare + merged, right, size, false);
            right += size;
        }
    }
    /* What remains on the right is already in place. */
    __symjit_copy(base + merged, left, middle - left, true);
    __symjit_copy(base, spare, merged, false);
}

void qsort(void *base, size_t count, size_t size, comparison *compare) {
    if (count < 2) return;
    merge_sort(base, count, size, compare, __builtin_alloca(count * size));
}

const void *bsearch(const void *key, const char *base, size_t count, size_t size, comparison *compare) {
    for (size_t low = 0, high = count; low < high;) {
        size_t middle = low + (high - low) / 2;
        int order = compare(key, base + middle * size);
        if (order == 0) return base + middle * size;
        if (order < 0) high = middle;
        else low = middle + 1;
    }
    return NULL;
}
