// Some threads wait for each other, while another runs for ever.
// RUN: run --entry mutexes
// VERDICT: unsafe
// CHECK: error[deadlock]
// CHECK: thread 0 waits for thread 2, thread 2 waits for thread 0
// RUN: run --check assert,memory --entry mutexes
// VERDICT: safe
// RUN: run --entry join_under_lock
// VERDICT: unsafe
// CHECK: error[deadlock]
// RUN: run --entry upgrade
// VERDICT: unsafe
// CHECK: thread 0 waits for itself
// RUN: run --entry abandoned
// VERDICT: unsafe
// CHECK: held when it ended
// RUN: run --entry semaphores
// VERDICT: unsafe
// CHECK: threads 0, 2 wait, and no thread that runs will wake them
// RUN: run --entry lost_signal
// VERDICT: unsafe
// CHECK: error[deadlock]
// RUN: run --entry woken_late
// VERDICT: safe
// RUN: run --entry joins_endless
// VERDICT: safe
// RUN: run --entry in_order
// VERDICT: safe
// RUN: run --entry idle_worker --assume no-spurious
// VERDICT: safe
// RUN: run --entry idle_worker
// VERDICT: unsafe
// CHECK: held when it ended
#include <pthread.h>
#include <semaphore.h>

pthread_mutex_t first = PTHREAD_MUTEX_INITIALIZER, second = PTHREAD_MUTEX_INITIALIZER;
pthread_cond_t work = PTHREAD_COND_INITIALIZER;
pthread_rwlock_t lock = PTHREAD_RWLOCK_INITIALIZER;
sem_t ping, pong;
volatile int phase;

static void *spin(void *unused) {
    for (;;) phase = !phase;
}

static pthread_t start(void *(*routine)(void *)) {
    pthread_t thread;
    pthread_create(&thread, NULL, routine, NULL);
    return thread;
}

static void *take_both(pthread_mutex_t *outer, pthread_mutex_t *inner) {
    pthread_mutex_lock(outer), pthread_mutex_lock(inner);
    pthread_mutex_unlock(inner), pthread_mutex_unlock(outer);
    return NULL;
}

static void *forwards(void *unused) { return take_both(&first, &second); }
static void *backwards(void *unused) { return take_both(&second, &first); }
static void *keep(void *unused) { return pthread_mutex_lock(&first), NULL; }
static void *await_work(void *unused) { return pthread_mutex_lock(&first), pthread_cond_wait(&work, &first), NULL; }
static void *answer(void *unused) { return sem_wait(&ping), sem_post(&pong), NULL; }
static void *serve(void *unused) { return phase = 1, sem_post(&ping), spin(NULL); }

void mutexes(void) { start(spin), start(backwards), forwards(NULL); }
void join_under_lock(void) { start(spin), pthread_mutex_lock(&first), pthread_join(start(forwards), NULL); }
void upgrade(void) { start(spin), pthread_rwlock_rdlock(&lock), pthread_rwlock_wrlock(&lock); }
void abandoned(void) { start(spin), pthread_join(start(keep), NULL), forwards(NULL); }
void in_order(void) { start(spin), start(forwards), forwards(NULL); }
void idle_worker(void) { start(spin), start(await_work), forwards(NULL); }
void semaphores(void) { start(spin), start(answer), sem_wait(&pong), sem_post(&ping); }
void woken_late(void) { start(serve), start(answer), sem_wait(&pong); }
void joins_endless(void) { start(await_work), pthread_join(start(spin), NULL); }

void lost_signal(void) {
    start(spin);
    pthread_t worker = start(await_work);
    pthread_cond_signal(&work);
    pthread_join(worker, NULL);
}
