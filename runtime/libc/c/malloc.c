/* The heap. The runtime gives null for 2 GiB or more, and under `--malloc-may-fail` preparation lets each call fail. */
#include "services.h"

void *malloc(size_t size) { return __symjit_allocate(STORAGE_MALLOC, size, false); }

void free(void *pointer) { __symjit_free(STORAGE_MALLOC, pointer); }

/* What an allocation gives that fails. */
void *__symjit_out_of_memory(void) {
    __symjit_errno = ENOMEM;
    return NULL;
}

INLINE bool product_overflows(size_t count, size_t size) {
    size_t product;
    return __builtin_mul_overflow(count, size, &product);
}

void *calloc(size_t count, size_t size) {
    if (product_overflows(count, size)) return __symjit_out_of_memory();
    return __symjit_allocate(STORAGE_MALLOC, count * size, true);
}

/* Weak, so that the compiler keeps the calls of these, and does not take their results to be these bodies'. */
__attribute__((weak)) void *realloc(void *pointer, size_t size) {
    if (!pointer) return __symjit_allocate(STORAGE_MALLOC, size, false);
    if (size) return __symjit_reallocate(pointer, size);
    __symjit_free(STORAGE_MALLOC, pointer);
    return NULL;
}

void *reallocarray(void *pointer, size_t count, size_t size) {
    return product_overflows(count, size) ? __symjit_out_of_memory() : realloc(pointer, count * size);
}

void *aligned_alloc(size_t alignment, size_t size) {
    return aligned(__symjit_allocate(STORAGE_MALLOC, size, false), alignment);
}

__attribute__((weak)) void *memalign(size_t alignment, size_t size) {
    return aligned(__symjit_allocate(STORAGE_MALLOC, size, false), alignment);
}

int posix_memalign(void **result, size_t alignment, size_t size) {
    if (alignment < sizeof(void *) || alignment & (alignment - 1)) return EINVAL;
    void *block = memalign(alignment, size);
    if (!block) return ENOMEM;
    *result = block;
    return 0;
}
