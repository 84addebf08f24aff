// RUN: run
// VERDICT: safe
#include <cassert>
#include <pthread.h>
#include <unistd.h>

static int destroyed, cleaned;

struct Local {
    ~Local() { destroyed++; }
};

static void *work(void *) {
    Local local;
    pthread_cleanup_push([](void *) { cleaned += !destroyed; }, nullptr);
    for (;;) sleep(1);
    pthread_cleanup_pop(0);
}

int main() {
    pthread_t thread;
    void *result;
    pthread_create(&thread, nullptr, work, nullptr);
    pthread_cancel(thread);
    pthread_join(thread, &result);
    assert(result == PTHREAD_CANCELED && destroyed == 1 && cleaned == 1);
}
