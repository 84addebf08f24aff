/* The ways a program ends. */
#include "services.h"

/* Set by atexit, so that a program without handlers does not link the code that runs them. */
void (*__symjit_exit_hook)(void);

NORETURN void exit(int status) {
    if (__symjit_exit_hook) __symjit_exit_hook();
    __symjit_exit((unsigned)status);
}

NORETURN void _exit(int status) { __symjit_exit((unsigned)status); }

NORETURN void _Exit(int status) { __symjit_exit((unsigned)status); }

NORETURN void abort(void) { __symjit_fail(FAULT_ABORT, NULL); }

NORETURN void __assert_fail(const char *expression, const char *file, unsigned line, const char *function) {
    __symjit_fail(FAULT_ASSERTION, expression);
}

/* newlib. */
NORETURN void __assert_func(const char *file, int line, const char *function, const char *expression) {
    __symjit_fail(FAULT_ASSERTION, expression);
}

#if ON_WINDOWS
NORETURN void _assert(const char *expression, const char *file, unsigned line) {
    __symjit_fail(FAULT_ASSERTION, expression);
}

NORETURN void _wassert(const wchar_t *expression, const wchar_t *file, unsigned line) {
    __symjit_fail(FAULT_ASSERTION, NULL);
}
#endif

/* macOS. */
NORETURN void __assert_rtn(const char *function, const char *file, int line, const char *expression) {
    __symjit_fail(FAULT_ASSERTION, expression);
}
