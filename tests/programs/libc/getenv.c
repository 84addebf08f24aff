// RUN: run
// VERDICT: unknown
// CHECK: environment variable
// RUN: exec

// The variable might be set, so this must not be called safe.
#include <assert.h>
#include <stdlib.h>

int main(void) { assert(!getenv("DEBUG")); }
