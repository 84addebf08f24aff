/* What the library and transform/src/preparation/unwind agree on. A record has the same offsets on every target.
 *
 * Unwinding is a flag that is tested after every call that can set it. While it is set, functions return at once.
 * The destination is found first, on a chain of stack records, so an error is reported where it is raised. */
#pragma once

#include "services.h"

enum unwinding { NOT_UNWINDING, THROWING, JUMPING };

/* Sets the flag. A caller does not go on after this. */
void __symjit_raise(enum unwinding reason);

/* One for each running function that calls setjmp. */
struct jump_frame {
    struct jump_frame *outer;
    /* Which of its calls to setjmp is to return again, from 1, and with what. */
    word site;
    word value;
};

/* The start of a jmp_buf. */
struct jump_buffer {
    struct jump_frame *frame;
    word site;
};

/* A `catch`, whose type is null if it takes everything. A list of them ends at selector 0.
 * If the selector is negative, it is a filter: `type` is a null-terminated array of the types that it lets pass. */
struct clause {
    const void *type;
    intptr_t selector;
};

/* One for each running `invoke` whose landing pad has clauses. */
struct handler {
    struct handler *outer;
    __attribute__((aligned(8))) const struct clause *clauses;
    /* That of the clause that takes the exception in flight, or 0. */
    int64_t selector;
};
