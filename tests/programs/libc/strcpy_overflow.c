// RUN: run
// VERDICT: unsafe
// CHECK: strcpy_overflow.c:

#include <string.h>
#include <symjit.h>

int main(void) {
    char name[6], copy[5];
    symjit_make_symbolic(name, sizeof name, "name");
    name[5] = 0;
    strcpy(copy, name);
    return copy[0] + copy[strlen(copy)];
}
