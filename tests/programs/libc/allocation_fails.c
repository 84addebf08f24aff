// Allocation succeeds unless the size overflows, or it is allowed to fail.
// RUN: run -O0 --entry unchecked
// VERDICT: safe
// CHECK: assuming: allocation succeeds
// RUN: run --malloc-may-fail -O0 --entry unchecked
// VERDICT: unsafe
// CHECK: through a null pointer
// CHECK: malloc fails: bool = 1
// CHECK-NOT: allocation succeeds
// RUN: run --malloc-may-fail -O0 --entry copy_unchecked
// VERDICT: unsafe
// CHECK: null pointer
// RUN: run --malloc-may-fail -O0 --check leak --entry lost_by_realloc
// VERDICT: unsafe
// CHECK: error[leak]
// CHECK: allocated at allocation_fails.c
// RUN: run --malloc-may-fail -O0 --check all --entry checked
// VERDICT: safe
// RUN: run -O0 --entry too_many
// VERDICT: safe
#include <errno.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <symjit.h>

void *(*volatile allocate)(size_t) = malloc;

void unchecked(void) { *(int *)allocate(sizeof(int)) = 1; }
void copy_unchecked(void) { *strdup("a") = 'b'; }

void lost_by_realloc(void) {
    char *block = malloc(4);
    block = realloc(block, 8);
    free(block);
}

void checked(void) {
    char *block = calloc(2, 2);
    if (!block) {
        symjit_assert(errno == ENOMEM);
        return;
    }
    char *larger = realloc(block, 8);
    symjit_assert(!realloc(larger ? larger : block, 0));
    void *aligned = NULL;
    symjit_assert((posix_memalign(&aligned, 16, 4) == ENOMEM) == !aligned);
    free(aligned);
}

void too_many(void) {
    volatile size_t count = SIZE_MAX;
    symjit_assert(!calloc(count, 4) && errno == ENOMEM);
    errno = 0;
    symjit_assert(!reallocarray(NULL, count, 4) && errno == ENOMEM);
}
