/* How a thread acts on pthread_cancel, and C's clean-up handlers. transform/src/preparation/cancellation.rs calls the
 * tests below from the program's code. */
#include "thread.h"
#include "unwind.h"

enum { ENABLED = ON_APPLE, DISABLED = !ENABLED, DEFERRED = ON_APPLE ? 2 : 0, ASYNCHRONOUS = !ON_APPLE };

/* The step in which the thread looks for a request. */
INLINE bool is_due(void) {
    if (!is_cancellable()) return false;
    step(own_cancellation());
    return own_cancellation()->is_due;
}

void pthread_testcancel(void) {
    if (is_due()) __symjit_cancel_hook();
}

NOINLINE void __symjit_possible_cancellation_point(void) {
    if (is_due() && ARBITRARY(unsigned char, "cancellation acts here", 1)) __symjit_cancel_hook();
}

void __symjit_test_asynchronous_cancel(void) {
    if (own_cancellation()->is_asynchronous) __symjit_possible_cancellation_point();
}

int pthread_setcancelstate(int state, int *old) {
    if (state != ENABLED && state != DISABLED) return EINVAL;
    struct cancellation *own = own_cancellation();
    if (old) GIVE(old, own->is_disabled ? DISABLED : ENABLED);
    step(own);
    own->is_disabled = state == DISABLED;
    own->is_due = own->is_requested && !own->is_disabled;
    if (own->is_due && own->is_asynchronous) __symjit_cancel_hook();
    return 0;
}

int pthread_setcanceltype(int type, int *old) {
    if (type != DEFERRED && type != ASYNCHRONOUS) return EINVAL;
    struct cancellation *own = own_cancellation();
    if (old) GIVE(old, own->is_asynchronous ? ASYNCHRONOUS : DEFERRED);
    step(own);
    own->is_asynchronous = type == ASYNCHRONOUS;
    if (own->is_due && own->is_asynchronous) __symjit_cancel_hook();
    return 0;
}

#if ON_LINUX
/* glibc's pthread_cleanup_push calls setjmp and registers the buffer. After a jump there it runs the handler, and asks
 * for the next. */
struct cleanup {
    struct jump_buffer jump;
    struct cleanup *outer;
    void *result;
};

static __thread struct cleanup *innermost;
extern void (*__symjit_cleanup_hook)(void *);

void _longjmp(const struct jump_buffer *buffer, int value);

static void run_innermost(void *result) {
    struct cleanup *cleanup = innermost;
    if (!cleanup) return;
    innermost = cleanup->outer;
    cleanup->result = result;
    _longjmp(&cleanup->jump, 1);
}

void __pthread_register_cancel(struct cleanup *cleanup) {
    __symjit_cleanup_hook = run_innermost;
    cleanup->outer = innermost;
    innermost = cleanup;
}

void __pthread_unregister_cancel(struct cleanup *cleanup) { innermost = cleanup->outer; }

NORETURN void __pthread_unwind_next(struct cleanup *cleanup) { __symjit_thread_leave(cleanup->result); }
#endif
