/* What a program learns from outside: chance, the time, its environment.
 *
 * A verdict must hold whatever these give, so they are inputs. In a concrete run they are repeatable. */
#include "services.h"

INLINE long input_from(long least, const char *name) {
    long value;
    __symjit_make_symbolic(&value, sizeof value, name);
    __symjit_assume(value >= least, true);
    return value;
}

/* An additive generator, x[n] = x[n - 3] + x[n - 31], with the parameters that give glibc's sequence. */
enum { LONG_LAG = 31, SHORT_LAG = 3 };
static unsigned history[LONG_LAG];
static unsigned position;
static bool seeded;

INLINE int step(void) {
    unsigned sum = history[(position + SHORT_LAG) % LONG_LAG] += history[position];
    position = (position + 1) % LONG_LAG;
    return sum >> 1;
}

static NOINLINE void seed_with(unsigned seed) {
    int64_t value = seed ? (int)seed : 1;
    for (int i = 0; i < LONG_LAG; i++) {
        history[i] = value;
        value = value * 16807 % INT32_MAX;
        if (value < 0) value += INT32_MAX;
    }
    position = 0;
    seeded = true;
    for (int i = 0; i < 10 * LONG_LAG; i++) step();
}

INLINE int next_random(const char *name) {
    if (__symjit_concrete) {
        if (!seeded) seed_with(1);
        return step();
    }
    int value;
    __symjit_make_symbolic(&value, sizeof value, name);
    __symjit_assume(value >= 0, true);
    return value;
}

int rand(void) { return next_random("rand"); }

long random(void) { return next_random("random"); }

void srand(unsigned seed) {
    if (__symjit_concrete) seed_with(seed);
}

void srandom(unsigned seed) {
    if (__symjit_concrete) seed_with(seed);
}

long time(long *copy) {
    static long seconds;
    long now = __symjit_concrete ? seconds++ : input_from(0, "time");
    if (copy) *copy = now;
    return now;
}

long clock(void) {
    static long ticks;
    begin_locked();
    long now = ticks = __symjit_concrete ? ticks + 1 : input_from(ticks, "clock");
    end_locked();
    return now;
}

unsigned sleep(unsigned seconds) { return 0; }

int usleep(unsigned microseconds) { return 0; }

/* The path on which the variable is unset goes on. The other is lost, which rules out `safe`. */
char *getenv(const char *name) {
    if (!__symjit_concrete) {
        unsigned char is_set;
        __symjit_make_symbolic(&is_set, sizeof is_set, "getenv finds the variable");
        if (is_set) unsupported("the value of an environment variable");
    }
    return NULL;
}

long getrandom(unsigned char *target, size_t size, unsigned flags) {
    if (!__symjit_concrete) __symjit_make_symbolic(target, size, "getrandom");
    else for (size_t i = 0; i < size; i++) target[i] = next_random("");
    return size;
}
