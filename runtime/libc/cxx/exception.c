/* Throwing and catching. See unwind.h for how control gets from one to the other. */
#include "exception.h"

#include "unwind.h"

__thread struct handler *__symjit_handlers;
__thread struct flight *__symjit_in_flight;
__thread struct flight *__symjit_caught;
static __thread int uncaught_count;

INLINE struct header *header_of(void *object) { return (struct header *)object - 1; }

INLINE bool takes(const struct clause *clause, struct flight *flight) {
    const struct type *thrown = flight->header->type;
    flight->adjusted = flight->header + 1;
    if (clause->selector > 0) return !clause->type || __symjit_catches(clause->type, thrown, &flight->adjusted);
    for (const struct type *const *allowed = clause->type; *allowed; allowed++)
        if (__symjit_catches(*allowed, thrown, &flight->adjusted)) return false;
    return true;
}

/* Marks the handler that takes the exception, and starts to unwind. `resume` becomes a call to this. */
NOINLINE void __symjit_throw(struct flight *flight) {
    struct handler *handler = __symjit_handlers;
    for (; handler; handler = handler->outer) {
        const struct clause *clause = handler->clauses;
        while (clause->selector && !takes(clause, flight)) clause++;
        if ((handler->selector = clause->selector)) break;
    }
    if (!handler && !flight->header->is_forced) __symjit_terminate("uncaught exception", flight);
    __symjit_in_flight = flight;
    __symjit_raise(THROWING);
}

INLINE void retain(struct header *header) { __atomic_add_fetch(&header->references, 1, __ATOMIC_SEQ_CST); }

static NOINLINE void release(struct header *header) {
    if (__atomic_sub_fetch(&header->references, 1, __ATOMIC_SEQ_CST)) return;
    if (header->destroy) header->destroy(header + 1);
    __symjit_free(STORAGE_MALLOC, header);
}

INLINE void launch(struct header *header) {
    struct flight *flight = __symjit_allocate(STORAGE_MALLOC, sizeof *flight, true);
    retain(flight->header = header);
    uncaught_count++;
    __symjit_throw(flight);
}

void *__cxa_allocate_exception(size_t size) {
    struct header *header = __symjit_allocate(STORAGE_MALLOC, sizeof *header + size, false);
    header->references = header->is_forced = 0;
    return header + 1;
}

void __cxa_free_exception(void *object) { __symjit_free(STORAGE_MALLOC, header_of(object)); }

struct header *__cxa_init_primary_exception(void *object, const struct type *type, void (*destroy)(void *)) {
    header_of(object)->type = type;
    header_of(object)->destroy = destroy;
    return header_of(object);
}

void __cxa_throw(void *object, const struct type *type, void (*destroy)(void *)) {
    launch(__cxa_init_primary_exception(object, type, destroy));
}

void __cxa_rethrow(void) {
    if (!__symjit_caught) __symjit_terminate("`throw;` with no exception to rethrow", NULL);
    launch(__symjit_caught->header);
}

void *__cxa_get_exception_ptr(struct flight *flight) { return flight->adjusted; }

void *__cxa_begin_catch(struct flight *flight) {
    flight->outer = __symjit_caught;
    __symjit_caught = flight;
    uncaught_count--;
    return flight->adjusted;
}

void __cxa_end_catch(void) {
    struct flight *flight = __symjit_caught;
    struct header *header = flight->header;
    __symjit_caught = flight->outer;
    __symjit_free(STORAGE_MALLOC, flight);
    release(header);
}

NORETURN void __cxa_call_unexpected(struct flight *flight) {
    __symjit_terminate("an exception specification does not allow an exception", flight);
}

/* std::uncaught_exception and std::uncaught_exceptions. */
bool _ZSt18uncaught_exceptionv(void) { return uncaught_count > 0; }
int _ZSt19uncaught_exceptionsv(void) { return uncaught_count; }

/* libstdc++'s std::exception_ptr is the address of a thrown object, or null. */

void _ZNSt15__exception_ptr13exception_ptr9_M_addrefEv(void **self) {
    if (*self) retain(header_of(*self));
}

void _ZNSt15__exception_ptr13exception_ptr10_M_releaseEv(void **self) {
    if (*self) release(header_of(*self));
    *self = NULL;
}

void _ZNSt15__exception_ptr13exception_ptrC1EPv(void **self, void *object) {
    if ((*self = object)) retain(header_of(object));
}

void _ZSt17current_exceptionv(void **result) {
    _ZNSt15__exception_ptr13exception_ptrC1EPv(result, __symjit_caught ? __symjit_caught->header + 1 : NULL);
}

void _ZSt17rethrow_exceptionNSt15__exception_ptr13exception_ptrE(void **pointer) { launch(header_of(*pointer)); }
