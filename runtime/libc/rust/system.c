/* What Rust's standard library needs from the system. The allocator is malloc's, whose objects are aligned enough. */
#include "text.h"

SERVICE void *calloc(size_t count, size_t size);

INLINE void *noted(void *pointer, size_t alignment) {
    __symjit_note_alignment(pointer, alignment);
    return pointer;
}

void *__symjit_rust_alloc(size_t size, size_t alignment) { return noted(malloc(size), alignment); }

void *__symjit_rust_alloc_zeroed(size_t size, size_t alignment) { return noted(calloc(1, size), alignment); }

/* What is wrong with the pointer itself is left for `free` to say. Memory from C has no alignment noted. */
static NOINLINE void check_layout(void *pointer, size_t size, size_t alignment) {
    word own_alignment = __symjit_inspect(NOTED_ALIGNMENT, pointer);
    if (own_alignment == NO_PROPERTY) return;
    if (own_alignment != alignment) __symjit_fail(FAULT_MEMORY, "memory is given back with another alignment than it was allocated with");
    if (__symjit_inspect(SIZE_OF_OBJECT, pointer) != size) __symjit_fail(FAULT_MEMORY, "memory is given back with another size than it was allocated with");
}

void __symjit_rust_dealloc(void *pointer, size_t size, size_t alignment) {
    if (!pointer) __symjit_fail(FAULT_MEMORY, "a null pointer is deallocated");
    check_layout(pointer, size, alignment);
    free(pointer);
}

void *__symjit_rust_realloc(void *pointer, size_t size, size_t alignment, size_t new_size) {
    check_layout(pointer, size, alignment);
    return noted(realloc(pointer, new_size), alignment);
}

void __symjit_rust_check_offset(const void *start, const void *end) {
    if (start == end) return;
    if ((__symjit_inspect(READABLE_BYTES, start) == NO_PROPERTY) || (__symjit_inspect(READABLE_BYTES, end) == NO_PROPERTY))
        __symjit_fail(FAULT_MEMORY, "pointer arithmetic leaves its object");
}

bool __symjit_rust_are_apart(const void *first, const void *second, size_t size, size_t count) {
    size_t bytes;
    if (__builtin_mul_overflow(size, count, &bytes)) return false;
    word ahead = __symjit_distance(first, second), behind = __symjit_distance(second, first);
    return (ahead >= bytes) & (behind >= bytes);
}

/* No solver gets through a hash with unknown keys, so they are zero. The verdict states that. */
void __symjit_rust_fix_hash_keys(void) {
    if (!__symjit_since_revision_4() && ARBITRARY(unsigned char, "HashMap's keys are not zero", 0)) unsupported("a HashMap with random keys");
}

/* The standard library looks for one of glibc's private functions, and does without it. */
void *__symjit_rust_dlsym(void *library, const char *name) {
    if (!is_same_text(name, "__pthread_get_minstack")) unsupported("`dlsym`");
    return NULL;
}

/* The start-up code, where it is only declared: it calls a `dyn Fn() -> i32`. */
long __symjit_rust_start(void *closure, int (*const *methods)(void *)) {
    enum { CALL = 5 };
    return methods[CALL](closure);
}
