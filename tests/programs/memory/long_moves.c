// A long fill or move is done in stretches, which must not show: not in an overlap, and not in a pointer.
// RUN: run
// VERDICT: safe
#include <assert.h>
#include <stdlib.h>
#include <string.h>

enum { COUNT = 20000 };
int targets[COUNT];

int main(void) {
    int **p = malloc((COUNT + 3) * sizeof *p);
    for (int i = 0; i < COUNT; i++) p[i] = &targets[i], targets[i] = i;
    memmove(p + 3, p, COUNT * sizeof *p);
    for (int i = 0; i < COUNT; i++) assert(*p[i + 3] == i);
    memmove(p + 1, p + 3, COUNT * sizeof *p);
    p = realloc(p, 2 * COUNT * sizeof *p);
    for (int i = 0; i < COUNT; i++) assert(*p[i + 1] == i);

    char *bytes = calloc(200000, 1);
    memset(bytes + 5, 7, 199990);
    for (int i = 0; i < 200000; i++) assert(bytes[i] == (5 <= i && i < 199995 ? 7 : 0));
}
