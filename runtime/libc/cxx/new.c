/* operator new and operator delete. Allocation succeeds, so std::bad_alloc is never thrown.
 *
 * A program may replace the basic forms, and the others must then use its versions. */
#include "services.h"

#define REPLACEABLE(original) __attribute__((weak, alias(#original)))

#define NEW SIZED(_Znw, )
#define ALIGNED_NEW SIZED(_Znw, St11align_val_t)

/* libstdc++'s operators call malloc and free, which shows only if the program has its own. */
INLINE void *obtain(word storage, size_t size) {
    if (!__symjit_has_own_malloc()) return __symjit_allocate(storage, size, false);
    void *block = malloc(size ? size : 1);
    if (!block) unsupported("operator new when the program's own malloc fails");
    return block;
}

INLINE void give_back(word storage, void *pointer) {
    __symjit_has_own_malloc() ? free(pointer) : __symjit_free(storage, pointer);
}

static void *own_new(size_t size) { return obtain(STORAGE_NEW, size); }
static void *own_aligned_new(size_t size, size_t alignment) {
    return aligned(__symjit_allocate(STORAGE_NEW, size, false), alignment);
}
static void own_delete(void *pointer) { give_back(STORAGE_NEW, pointer); }
static void own_aligned_delete(void *pointer, size_t alignment) { __symjit_free(STORAGE_NEW, pointer); }

REPLACEABLE(own_new) void *NEW(size_t size);
REPLACEABLE(own_aligned_new) void *ALIGNED_NEW(size_t size, size_t alignment);
REPLACEABLE(own_delete) void _ZdlPv(void *pointer);
REPLACEABLE(own_aligned_delete) void _ZdlPvSt11align_val_t(void *pointer, size_t alignment);

/* Arrays have their own storage class, so that `delete` in place of `delete[]` is caught. */

INLINE bool replaced(void) { return NEW != own_new || _ZdlPv != own_delete; }

INLINE bool aligned_replaced(void) {
    return ALIGNED_NEW != own_aligned_new || _ZdlPvSt11align_val_t != own_aligned_delete;
}

__attribute__((weak)) void *SIZED(_Zna, )(size_t size) { return replaced() ? NEW(size) : obtain(STORAGE_NEW_ARRAY, size); }

__attribute__((weak)) void *SIZED(_Zna, St11align_val_t)(size_t size, size_t alignment) {
    if (aligned_replaced()) return ALIGNED_NEW(size, alignment);
    return aligned(__symjit_allocate(STORAGE_NEW_ARRAY, size, false), alignment);
}

__attribute__((weak)) void _ZdaPv(void *pointer) { replaced() ? _ZdlPv(pointer) : give_back(STORAGE_NEW_ARRAY, pointer); }

__attribute__((weak)) void _ZdaPvSt11align_val_t(void *pointer, size_t alignment) {
    aligned_replaced() ? _ZdlPvSt11align_val_t(pointer, alignment) : __symjit_free(STORAGE_NEW_ARRAY, pointer);
}

/* std::nothrow. */
const char _ZSt7nothrow;

/* The forms that also take std::nothrow or a size. */
#define OTHER_FORMS(new, delete)                                                                  \
    void *SIZED(new, RKSt9nothrow_t)(size_t size, void *tag) { return SIZED(new, )(size); }       \
    void *SIZED(new, St11align_val_tRKSt9nothrow_t)(size_t size, size_t alignment, void *tag) {   \
        return SIZED(new, St11align_val_t)(size, alignment);                                      \
    }                                                                                             \
    void SIZED(delete, )(void *pointer, size_t size) { delete(pointer); }                         \
    void delete##RKSt9nothrow_t(void *pointer, void *tag) { delete(pointer); }                    \
    void SIZED(delete, St11align_val_t)(void *pointer, size_t size, size_t alignment) {           \
        delete##St11align_val_t(pointer, alignment);                                              \
    }                                                                                             \
    void delete##St11align_val_tRKSt9nothrow_t(void *pointer, size_t alignment, void *tag) {      \
        delete##St11align_val_t(pointer, alignment);                                              \
    }

OTHER_FORMS(_Znw, _ZdlPv)
OTHER_FORMS(_Zna, _ZdaPv)
