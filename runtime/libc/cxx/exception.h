/* The state of exceptions. */
#pragma once

#include "types.h"

/* What stands just before a thrown object. */
struct header {
    const struct type *type;
    void (*destroy)(void *);
    /* One for each flight and each std::exception_ptr. */
    long references;
    /* Whether it ends the thread, and so unwinds every frame even if nothing catches it. */
    long is_forced;
};

/* One throw or rethrow of an object, until its handler ends. A landing pad gets a pointer to this. */
struct flight {
    struct header *header;
    /* The object as the handler's type. */
    void *adjusted;
    /* What was being handled when this was caught. */
    struct flight *outer;
};

/* The exception of the innermost running handler. */
extern __thread struct flight *__symjit_caught;

extern __thread struct flight *__symjit_in_flight;

void *__cxa_allocate_exception(size_t size);
void __cxa_throw(void *object, const struct type *type, void (*destroy)(void *));

/* Ends the path as std::terminate does. `flight` is the cause, or null. */
NORETURN void __symjit_terminate(const char *why, const struct flight *flight);
