// The library allocates through the program's own `malloc`.
// RUN: run -O0
// VERDICT: safe
#include <cstdio>
#include <cstring>
#include <symjit.h>

alignas(16) static char pool[1024];
static size_t used;
static int live;

extern "C" void *malloc(size_t size) {
    live++, used += (size + 15) & ~15;
    return pool + used - ((size + 15) & ~15);
}

extern "C" void free(void *block) {
    symjit_assert(block >= pool && block < pool + used);
    live--;
}

int main() {
    char *copy = strdup("x"), *printed, *line = nullptr;
    size_t room;
    asprintf(&printed, "%d", 7);
    getline(&line, &room, stdin);
    int *one = new int, *many = new int[2];
    symjit_assert(live == 5);
    free(copy), free(printed), free(line);
    delete one;
    delete[] many;
    symjit_assert(live == 0);
}
