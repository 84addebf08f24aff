// `pthread_exit` unwinds the frames of its thread, as in glibc.
// RUN: run --check all
// VERDICT: safe
// RUN: run -DSWALLOW
// VERDICT: unsafe
// CHECK: caught and not rethrown
// RUN: run -DEXPECTED=1
// VERDICT: unsafe
// CHECK: error[assert]
#include <cstdlib>
#include <pthread.h>
#include <symjit.h>

#ifndef EXPECTED
#define EXPECTED 4
#endif

int unwound;

struct Guard {
    ~Guard() { unwound++; }
};

void leave() {
    Guard guard;
    try {
        pthread_exit(&unwound);
    } catch (int) {
        symjit_assert(false);
    } catch (...) {
        unwound++;
#ifndef SWALLOW
        throw;
#endif
    }
}

void *work(void *) {
    Guard guard;
    leave();
    return nullptr;
}

int main() {
    Guard guard;
    pthread_t thread;
    void *result;
    std::atexit([] { symjit_assert(unwound == EXPECTED); });
    pthread_create(&thread, nullptr, work, nullptr);
    pthread_join(thread, &result);
    symjit_assert(result == &unwound && unwound == 3);
    pthread_exit(nullptr);
}
