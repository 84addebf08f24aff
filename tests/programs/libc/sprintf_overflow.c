// RUN: run
// VERDICT: unsafe
// CHECK: = 1000

#include <stdio.h>
#include <symjit.h>

int main(void) {
    char text[4];
    return sprintf(text, "%d", symjit_range(0, 1001, "n"));
}
