// Whether the block is lost depends on an input, on which nothing branches before the program ends.
// RUN: run --check leak -DOTHER=0
// VERDICT: unsafe
// CHECK: error[leak]
// RUN: run --check leak -DOTHER=block+1
// VERDICT: safe
#include <stdlib.h>
#include <symjit.h>

char *volatile kept;

__attribute__((noinline)) static void keep(int choice) {
    char *block = malloc(8);
    kept = choice == 2 ? block : OTHER;
}

int main(void) {
    keep(symjit_int("choice"));
    exit(0);
}
