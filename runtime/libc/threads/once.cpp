// pthread_once. It is C++ so that a routine which throws leaves the way open for the next.
#include "thread.h"

// Any other value, such as the signature that macOS starts with, means that the routine has not run.
enum { RUNNING = 1, DONE = 2 };

namespace {
struct Attempt {
    int *state;
    int outcome;
    __attribute__((always_inline)) ~Attempt() {
        step(state);
        *state = outcome;
    }
};
} // namespace

extern "C" int pthread_once(int *state, void (*routine)()) {
    await_other(state, RUNNING);
    if (*state == DONE) return 0;
    *state = RUNNING;
    Attempt attempt{state, 0};
    routine();
    attempt.outcome = DONE;
    return 0;
}
