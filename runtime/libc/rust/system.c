/* What Rust's standard library needs from the system. The allocator is malloc's, whose objects are aligned enough. */
#include "services.h"

void *__symjit_rust_alloc(size_t size) { return __symjit_allocate(STORAGE_MALLOC, size, false); }

void *__symjit_rust_alloc_zeroed(size_t size) { return __symjit_allocate(STORAGE_MALLOC, size, true); }

void __symjit_rust_dealloc(void *pointer) { __symjit_free(STORAGE_MALLOC, pointer); }

void *__symjit_rust_realloc(void *pointer, size_t size) { return __symjit_reallocate(pointer, size); }

/* A HashMap's order depends on its random keys, and no solver gets through a hash with unknown keys.
 * So one path goes on with zeros, and the loss of the others rules out `safe`. */
void __symjit_rust_fix_hash_keys(void) {
    if (__symjit_concrete) return;
    unsigned char differ;
    __symjit_make_symbolic(&differ, sizeof differ, "HashMap's keys are not zero");
    if (differ) unsupported("a HashMap with random keys (a BTreeMap or a fixed hasher can be proved safe)");
}

/* The start-up code, where it is only declared: it calls a `dyn Fn() -> i32`. */
long __symjit_rust_start(void *closure, int (*const *methods)(void *)) {
    enum { CALL = 5 };
    return methods[CALL](closure);
}
