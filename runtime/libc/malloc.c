/* The heap. Allocation succeeds, and every object is aligned to 2^32. */
#include "services.h"

void *malloc(size_t size) { return __symjit_allocate(STORAGE_MALLOC, size, false); }

void free(void *pointer) { __symjit_free(STORAGE_MALLOC, pointer); }

INLINE bool product_overflows(size_t count, size_t size) {
    size_t product;
    return __builtin_mul_overflow(count, size, &product);
}

void *calloc(size_t count, size_t size) {
    if (product_overflows(count, size)) return NULL;
    return __symjit_allocate(STORAGE_MALLOC, count * size, true);
}

INLINE void *resize(void *pointer, size_t size) {
    if (!pointer) return __symjit_allocate(STORAGE_MALLOC, size, false);
    if (size) return __symjit_reallocate(pointer, size);
    __symjit_free(STORAGE_MALLOC, pointer);
    return NULL;
}

void *realloc(void *pointer, size_t size) { return resize(pointer, size); }

void *reallocarray(void *pointer, size_t count, size_t size) {
    return product_overflows(count, size) ? NULL : resize(pointer, count * size);
}

void *aligned_alloc(size_t alignment, size_t size) { return __symjit_allocate(STORAGE_MALLOC, size, false); }

void *memalign(size_t alignment, size_t size) { return __symjit_allocate(STORAGE_MALLOC, size, false); }

int posix_memalign(void **result, size_t alignment, size_t size) {
    if (alignment < sizeof(void *) || alignment & (alignment - 1)) return EINVAL;
    *result = __symjit_allocate(STORAGE_MALLOC, size, false);
    return 0;
}
