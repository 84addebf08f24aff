// RUN: run
// VERDICT: unsafe
// CHECK: drawn != 123456
// RUN: exec

#include <assert.h>
#include <stdlib.h>
#include <time.h>

int main(void) {
    srand(time(NULL));
    int drawn = rand();
    assert(drawn >= 0);
    assert(drawn != 123456);
}
