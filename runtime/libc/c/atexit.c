/* Handlers that run at exit, newest first. */
#include "services.h"

struct handler {
    struct handler *older;
    void (*plain)(void);
    void (*with_argument)(void *);
    void *argument;
};

extern void (*__symjit_exit_hook)(void);

/* What a thread runs as it ends. It is set here, so that a program without such destructors links less. */
void (*__symjit_thread_local_hook)(void);

char __dso_handle;

static struct handler *newest;

/* Destructors of thread-local variables, which run first. */
static __thread struct handler *newest_of_thread;

/* Runs the newest handler of a list, and tells whether there was one. */
static bool run_newest(struct handler **list) {
    begin_locked();
    struct handler *handler = *list;
    if (handler) *list = handler->older;
    end_locked();
    if (!handler) return false;
    if (handler->plain) handler->plain();
    else handler->with_argument(handler->argument);
    return true;
}

static void run_handlers_of_thread(void) {
    while (run_newest(&newest_of_thread)) {}
}

/* A handler may register another, which then runs next. */
static void run_handlers(void) {
    while (run_newest(newest_of_thread ? &newest_of_thread : &newest)) {}
}

/* The record has static storage, so that it is no leak if the program ends without running it. */
INLINE int add(struct handler **list, void (*plain)(void), void (*with_argument)(void *), void *argument) {
    struct handler *handler = __symjit_allocate(STORAGE_GLOBAL, sizeof *handler, true);
    begin_locked();
    *handler = (struct handler){*list, plain, with_argument, argument};
    *list = handler;
    __symjit_exit_hook = run_handlers;
    end_locked();
    return 0;
}

int atexit(void (*function)(void)) { return add(&newest, function, NULL, NULL); }

int __cxa_atexit(void (*function)(void *), void *argument, void *library) { return add(&newest, NULL, function, argument); }

int __cxa_thread_atexit(void (*function)(void *), void *argument, void *library) {
    __symjit_thread_local_hook = run_handlers_of_thread;
    return add(&newest_of_thread, NULL, function, argument);
}

int __cxa_thread_atexit_impl(void (*function)(void *), void *argument, void *library) {
    return __cxa_thread_atexit(function, argument, library);
}
