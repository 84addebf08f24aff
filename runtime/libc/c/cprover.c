/* CBMC's harness. include/symjit_cprover.h declares it, and preparation replaces `nondet_*`. */
#include "text.h"

INLINE void require(long condition, const char *description) {
    if (!condition) __symjit_fail(FAULT_ASSERTION, description);
}

void __CPROVER_assume(long condition) { __symjit_assume(condition != 0, true); }
void __CPROVER_assert(long condition, const char *description) { require(condition, description); }
void __CPROVER_precondition(bool condition, const char *description) { require(condition, description); }
void __CPROVER_postcondition(bool condition, const char *description) { require(condition, description); }
void __CPROVER_cover(bool condition) {}

/* CBMC knows it without <assert.h>. */
void assert(long condition) { require(condition, NULL); }

void __CPROVER_atomic_begin(void) { begin_locked(); }
void __CPROVER_atomic_end(void) { end_locked(); }

INLINE bool has_room(enum property property, const void *start, size_t size) {
    word room = __symjit_inspect(property, start);
    return (room != UINT64_MAX) & (room >= size);
}

bool __CPROVER_r_ok(const void *start, size_t size) { return has_room(READABLE_BYTES, start, size); }
bool __CPROVER_w_ok(const void *start, size_t size) { return has_room(WRITABLE_BYTES, start, size); }
bool __CPROVER_rw_ok(const void *start, size_t size) { return has_room(WRITABLE_BYTES, start, size); }

INLINE char *object_of(const void *pointer) { return (char *)pointer - __symjit_inspect(OFFSET_IN_OBJECT, pointer); }

bool __CPROVER_same_object(const void *a, const void *b) { return object_of(a) == object_of(b); }
size_t __CPROVER_POINTER_OBJECT(const void *pointer) { return (size_t)object_of(pointer); }
ptrdiff_t __CPROVER_POINTER_OFFSET(const void *pointer) { return __symjit_inspect(OFFSET_IN_OBJECT, pointer); }

INLINE word of_live_object(enum property property, const void *pointer) {
    word value = __symjit_inspect(property, pointer);
    if (value != UINT64_MAX) return value;
    if (pointer) unsupported("a question about an object that does not exist");
    return 0;
}

bool __CPROVER_DYNAMIC_OBJECT(const void *pointer) { return of_live_object(IS_ON_HEAP, pointer); }
size_t __CPROVER_OBJECT_SIZE(const void *pointer) { return of_live_object(SIZE_OF_OBJECT, pointer); }

void __CPROVER_havoc_slice(void *start, size_t size) { __symjit_make_symbolic(start, size, "__CPROVER_havoc_slice"); }

void __CPROVER_havoc_object(void *pointer) {
    __symjit_make_symbolic(object_of(pointer), __CPROVER_OBJECT_SIZE(pointer), "__CPROVER_havoc_object");
}

/* An earlier call of an uninterpreted function. */
struct application {
    struct application *earlier;
    const char *function;
    word arguments[4], result;
};

/* Ackermann's reduction: the result is an input, which is that of each earlier call with the same arguments. */
word __symjit_uninterpreted(const char *function, word width, word a, word b, word c, word d) {
    static struct application *latest;
    word result = 0;
    __symjit_make_symbolic(&result, (width + 7) / 8, function);
    if (width < 8) __symjit_assume(result >> width == 0, true);
    begin_locked();
    for (struct application *old = latest; old; old = old->earlier) {
        if (!is_same_text(old->function, function)) continue;
        word difference = (old->arguments[0] ^ a) | (old->arguments[1] ^ b) | (old->arguments[2] ^ c) | (old->arguments[3] ^ d);
        __symjit_assume((difference != 0) | (old->result == result), true);
    }
    struct application *new = reserve(sizeof *new);
    new->earlier = latest, new->function = function, new->result = result;
    new->arguments[0] = a, new->arguments[1] = b, new->arguments[2] = c, new->arguments[3] = d;
    latest = new;
    end_locked();
    return result;
}
