// RUN: run
// VERDICT: unsafe
// CHECK: -273

#include <assert.h>
#include <stdlib.h>
#include <symjit.h>

int main(void) {
    char text[5];
    symjit_make_symbolic(text, sizeof text, "text");
    text[4] = 0;
    assert(atoi(text) != -273);
}
