// Its test counts steps, instances and inputs that differ once the compiler marks scopes.
#include <pthread.h>
#include <symjit.h>

struct reading { long a, b, c; } sensor(void);
int counter;

static void copy(int *target, const int *source) { *target = *source; }

static void *bump(void *unused) {
    { int seen; copy(&seen, &counter); seen++; copy(&counter, &seen); }
    return NULL;
}

int main(void) {
    int stale[2];
    pthread_t thread;
    struct reading reading = sensor();
    pthread_create(&thread, NULL, bump, NULL), bump(NULL), pthread_join(thread, NULL);
    if (counter == 1 && stale[symjit_range(0, 2, "index")] == 77 && reading.b == 5) symjit_fail("all at once");
}
