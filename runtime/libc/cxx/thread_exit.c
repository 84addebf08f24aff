/* pthread_exit in a program with destructors. As in glibc, it throws what only `catch (...)` takes. */
#include "exception.h"
#include "thread.h"
#include "unwind.h"

extern const struct type _ZTIN10__cxxabiv115__forced_unwindE;

static void swallowed(void *object) { __symjit_fail(FAULT_ABORT, "the exception of pthread_exit is caught and not rethrown"); }

void __symjit_pthread_exit_unwinding(void *result) {
    void **object = __cxa_allocate_exception(sizeof result);
    *object = result;
    ((struct header *)object)[-1].is_forced = true;
    __cxa_throw(object, &_ZTIN10__cxxabiv115__forced_unwindE, swallowed);
}

/* Called by the function that a thread starts in, when the exception gets there. */
void __symjit_thread_unwound(void) {
    struct flight *flight = __symjit_in_flight;
    void *result = *(void **)(flight->header + 1);
    __symjit_raise(NOT_UNWINDING);
    __symjit_free(STORAGE_MALLOC, flight->header);
    __symjit_free(STORAGE_MALLOC, flight);
    __symjit_thread_finish(result);
}
