/* Signals that the program sends to itself. */
#include "services.h"

int getpid(void);
unsigned getuid(void);

enum { KILL = 9, STOP = 19, SIGNALS = 64 };
enum { WITH_INFO = 4, RESTART = 0x10000000, NO_DEFER = 0x40000000, RESET = (int)0x80000000 };
enum { FROM_KILL = 0, FROM_RAISE = -6 };

#define BIT(signal) ((word)1 << ((signal) - 1))
#define DEFAULT ((void *)0)
#define IGNORE ((void *)1)

/* glibc has room for 1024 signals, and looks only at the first 64. */
typedef struct {
    word bits __attribute__((packed, aligned(sizeof(long))));
    char unused[120];
} sigset_t;

struct sigaction {
    void *handler;
    sigset_t mask;
    int flags;
    void *restorer;
};

struct siginfo {
    int number, error, code;
    struct {
        int process;
        unsigned user;
    } sender __attribute__((aligned(sizeof(long))));
    char unused[128 - 8 - (IS_NARROW ? 12 : 16)];
};

struct action {
    void *handler;
    word mask;
    int flags;
};

/* Preparation states the assumption if this is linked. */
__attribute__((weak)) struct action __symjit_signal_actions[SIGNALS + 1];
static __thread word blocked, pending, sent_by_kill;
/* A new thread would inherit the mask, and here it does not. */
static bool has_blocked;

/* glibc keeps 32 and 33 for its threads. */
INLINE bool is_signal(int signal) { return signal >= 1 && signal <= SIGNALS && signal != 32 && signal != 33; }

INLINE word blockable(word set) { return set & ~(BIT(KILL) | BIT(STOP) | BIT(32) | BIT(33)); }

static NOINLINE void act_by_default(int signal) {
    const word ignored = BIT(17) | BIT(18) | BIT(23) | BIT(28), stopping = BIT(STOP) | BIT(20) | BIT(21) | BIT(22);
    const word crashes = BIT(3) | BIT(4) | BIT(5) | BIT(6) | BIT(7) | BIT(8) | BIT(11) | BIT(24) | BIT(25) | BIT(31);
    if (BIT(signal) & ignored) return;
    if (BIT(signal) & stopping) unsupported("a signal that stops the program");
    if (BIT(signal) & crashes) __symjit_fail(FAULT_ABORT, "the program raised a signal that dumps core");
    __symjit_exit(128 + signal);
}

static NOINLINE void deliver(void) {
    for (word due; (due = pending & ~blocked);) {
        int signal = __builtin_ctzll(due) + 1;
        if (due != BIT(signal)) unsupported("several signals that arrive at once, in an order that is not specified");
        pending &= ~due;
        struct action action = __symjit_signal_actions[signal];
        if (action.handler == DEFAULT) act_by_default(signal);
        if (action.handler == DEFAULT || action.handler == IGNORE) continue;
        if (action.flags & RESET) __symjit_signal_actions[signal].handler = DEFAULT;
        word before = blocked;
        blocked |= blockable(action.mask | (action.flags & NO_DEFER ? 0 : due));
        if (action.flags & WITH_INFO) {
            struct siginfo info = {signal, 0, sent_by_kill & due ? FROM_KILL : FROM_RAISE, {getpid(), getuid()}, {0}};
            ((void (*)(int, struct siginfo *, void *))action.handler)(signal, &info, &(char){0});
        } else {
            ((void (*)(int))action.handler)(signal);
        }
        blocked = before;
    }
}

static NOINLINE int send(int signal, bool by_kill) {
    if (!signal) return 0;
    if (!is_signal(signal)) return fail_with(EINVAL);
    if (has_blocked && __symjit_has_threads()) unsupported("a signal in a program with threads that blocks some");
    if (pending & BIT(signal) && (signal > 33 || by_kill != !!(sent_by_kill & BIT(signal)))) unsupported("a queue of signals");
    pending |= BIT(signal);
    sent_by_kill = by_kill ? sent_by_kill | BIT(signal) : sent_by_kill & ~BIT(signal);
    deliver();
    return 0;
}

int raise(int signal) { return send(signal, false); }

int kill(int process, int signal) {
    if (process != getpid() || __symjit_has_threads()) unsupported("`kill` of another process, or in a program with threads");
    return send(signal, true);
}

static NOINLINE int exchange(int signal, const struct action *new, struct action *old) {
    if (!is_signal(signal) || (new && (signal == KILL || signal == STOP))) return fail_with(EINVAL);
    begin_locked();
    *old = __symjit_signal_actions[signal];
    if (new) __symjit_signal_actions[signal] = *new;
    end_locked();
    if (new && new->handler == IGNORE) pending &= ~BIT(signal);
    return 0;
}

int sigaction(int signal, const struct sigaction *new, struct sigaction *old) {
    struct action before;
    if (exchange(signal, new ? &(struct action){new->handler, blockable(new->mask.bits), new->flags} : NULL, &before)) return -1;
    if (old) old->handler = before.handler, old->mask.bits = before.mask, old->flags = before.flags;
    return 0;
}

INLINE void *install(int signal, void *handler, word mask, int flags) {
    struct action before;
    return exchange(signal, &(struct action){handler, mask, flags}, &before) ? (void *)-1 : before.handler;
}

void *signal(int signal, void *handler) { return install(signal, handler, is_signal(signal) ? BIT(signal) : 0, RESTART); }

/* What glibc's header calls in strict ISO C. */
void *__sysv_signal(int signal, void *handler) { return install(signal, handler, 0, RESET | NO_DEFER); }

NOINLINE int pthread_sigmask(int how, const sigset_t *new, sigset_t *old) {
    enum { BLOCK, UNBLOCK, REPLACE };
    if (old && has_blocked && __symjit_has_threads()) unsupported("the signal mask in a program with threads");
    if (new && (unsigned)how > REPLACE) return EINVAL;
    word before = blocked;
    has_blocked |= new != NULL;
    if (new) blocked = blockable(how == BLOCK ? before | new->bits : how == UNBLOCK ? before & ~new->bits : new->bits);
    if (old) old->bits = before;
    deliver();
    return 0;
}

int sigprocmask(int how, const sigset_t *new, sigset_t *old) { return pthread_sigmask(how, new, old) ? fail_with(EINVAL) : 0; }

int sigpending(sigset_t *set) { return set->bits = pending, 0; }
int sigemptyset(sigset_t *set) { return set->bits = 0, 0; }
int sigfillset(sigset_t *set) { return set->bits = ~(BIT(32) | BIT(33)), 0; }
int sigaddset(sigset_t *set, int signal) { return is_signal(signal) ? set->bits |= BIT(signal), 0 : fail_with(EINVAL); }
int sigdelset(sigset_t *set, int signal) { return is_signal(signal) ? set->bits &= ~BIT(signal), 0 : fail_with(EINVAL); }

int sigismember(const sigset_t *set, int signal) {
    return signal >= 1 && signal <= SIGNALS ? (set->bits & BIT(signal)) != 0 : fail_with(EINVAL);
}
