// RUN: run --check default,mutex,race
// VERDICT: safe
// RUN: run -DNO_LOOP
// VERDICT: unsafe
// CHECK: spurious wake-up: u8 = 1
// RUN: run -DNO_LOOP --assume no-spurious
// VERDICT: safe
// RUN: run -DSWAP_ONCE
// VERDICT: unsafe
// CHECK: spurious failure of a weak compare-and-swap
#include <assert.h>
#include <stdatomic.h>
#include <stdbool.h>
#include <threads.h>

static mtx_t lock;
static cnd_t changed;
static tss_t key;
static once_flag flag = ONCE_FLAG_INIT;
static bool is_ready;
static atomic_int count, destroyed;

static void destroy(void *value) { destroyed++; }
static void set_up(void) { assert(tss_create(&key, destroy) == thrd_success); }

static void add(void) {
    int seen = count;
#ifdef SWAP_ONCE
    assert(atomic_compare_exchange_weak(&count, &seen, seen + 1));
#else
    while (!atomic_compare_exchange_weak(&count, &seen, seen + 1)) {}
#endif
}

static int work(void *argument) {
    call_once(&flag, set_up);
    tss_set(key, argument);
    mtx_lock(&lock);
    is_ready = true;
    cnd_signal(&changed);
    mtx_unlock(&lock);
    thrd_exit(-3);
}

int main(void) {
    thrd_t worker;
    int result;
    mtx_init(&lock, mtx_plain);
    cnd_init(&changed);
    add();
    thrd_create(&worker, work, &key);
    call_once(&flag, set_up);
    mtx_lock(&lock);
#ifdef NO_LOOP
    if (!is_ready) cnd_wait(&changed, &lock);
#else
    while (!is_ready) cnd_wait(&changed, &lock);
#endif
    assert(is_ready && mtx_trylock(&lock) == thrd_busy && !tss_get(key));
    mtx_unlock(&lock);
    thrd_join(worker, &result);
    assert(result == -3 && count == 1 && destroyed == 1);
    cnd_destroy(&changed);
    mtx_destroy(&lock);
}
