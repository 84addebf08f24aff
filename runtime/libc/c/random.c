/* Chance. A verdict must hold whatever it gives, so it is an input. In a concrete run it is repeatable. */
#include "services.h"

/* An additive generator, x[n] = x[n - 3] + x[n - 31], with the parameters that give glibc's sequence. */
enum { LONG_LAG = 31, SHORT_LAG = 3 };
unsigned __symjit_random_state[LONG_LAG];
static unsigned position;
static bool seeded;

INLINE int step(void) {
    unsigned sum = __symjit_random_state[(position + SHORT_LAG) % LONG_LAG] += __symjit_random_state[position];
    position = (position + 1) % LONG_LAG;
    return sum >> 1;
}

static NOINLINE void seed_with(unsigned seed) {
    int64_t value = seed ? (int)seed : 1;
    for (int i = 0; i < LONG_LAG; i++) {
        __symjit_random_state[i] = value;
        value = value * 16807 % INT32_MAX;
        if (value < 0) value += INT32_MAX;
    }
    position = 0;
    seeded = true;
    for (int i = 0; i < 10 * LONG_LAG; i++) step();
}

INLINE bool follows_seed(void) { return __symjit_fixes_random() || __symjit_concrete; }

INLINE int next_of_sequence(void) {
    begin_locked();
    if (!seeded) seed_with(1);
    int value = step();
    end_locked();
    return value;
}

INLINE int next_random(const char *name) {
    enum { GREATEST = ON_WINDOWS ? INT16_MAX : INT32_MAX };
    if (follows_seed()) return next_of_sequence() & GREATEST;
    unsigned value;
    __symjit_make_symbolic(&value, sizeof value, name);
    __symjit_assume(value <= GREATEST, true);
    return value;
}

int rand(void) { return next_random("rand"); }

long random(void) { return next_random("random"); }

void srand(unsigned seed) {
    if (follows_seed()) seed_with(seed);
}

void srandom(unsigned seed) {
    if (follows_seed()) seed_with(seed);
}

long getrandom(unsigned char *target, size_t size, unsigned flags) {
    if (!__symjit_concrete) __symjit_make_symbolic(target, size, "getrandom");
    else for (size_t i = 0; i < size; i++) target[i] = next_of_sequence();
    return size;
}
