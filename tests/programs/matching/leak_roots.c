// Two states differ only in a variable that nothing reads again, but which keeps a block alive at the end.
// RUN: run -O0 --check leak --search dfs -DDROPS=1
// VERDICT: unsafe
// CHECK: error[leak]
// RUN: run -O0 --check leak --search dfs -DDROPS=0
// VERDICT: unsafe
// CHECK: error[leak]
// RUN: run -O0 --check leak -DDROPS=2
// VERDICT: safe
#include <stdlib.h>
#include <symjit.h>

int main(void) {
    char *block = malloc(8);
    if (symjit_bool("first") == DROPS) block = NULL;
    if (symjit_bool("second")) exit(1);
    exit(0);
}
