/* Handlers that run at exit, newest first. */
#include "services.h"

struct handler {
    struct handler *older;
    void (*plain)(void);
    void (*with_argument)(void *);
    void *argument;
};

extern void (*__symjit_exit_hook)(void);

char __dso_handle;

static struct handler *newest;

/* A handler may register another, which then runs next. */
static void run_handlers(void) {
    while (newest) {
        struct handler *handler = newest;
        newest = handler->older;
        if (handler->plain) handler->plain();
        else handler->with_argument(handler->argument);
    }
}

/* The record has static storage, so that it is no leak if the program ends without running it. */
INLINE struct handler *add_handler(void) {
    struct handler *handler = __symjit_allocate(STORAGE_GLOBAL, sizeof *handler, true);
    handler->older = newest;
    __symjit_exit_hook = run_handlers;
    return newest = handler;
}

int atexit(void (*function)(void)) {
    add_handler()->plain = function;
    return 0;
}

int __cxa_atexit(void (*function)(void *), void *argument, void *library) {
    struct handler *handler = add_handler();
    handler->with_argument = function;
    handler->argument = argument;
    return 0;
}
