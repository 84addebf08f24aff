// macOS numbers the kinds of mutex, the states of a thread and its errors in its own way.
// RUN: run --target arm64-apple-macosx14
// VERDICT: safe
typedef struct { long signature; char opaque[56]; } mutex, attributes;
typedef struct { long signature; char opaque[8]; } mutex_attributes;
enum { ERROR_CHECKING = 1, RECURSIVE = 2, JOINABLE = 1, DEADLOCK = 11 };
int pthread_mutexattr_init(mutex_attributes *), pthread_mutexattr_settype(mutex_attributes *, int);
int pthread_mutex_init(mutex *, const mutex_attributes *), pthread_mutex_lock(mutex *);
int pthread_attr_init(attributes *), pthread_attr_setdetachstate(attributes *, int);
int pthread_create(void **, const attributes *, void *(*)(void *), void *), pthread_join(void *, void **);
void reach_error(void);

static int second_lock(mutex *lock) { return pthread_mutex_lock(lock), pthread_mutex_lock(lock); }

static int second_lock_of(int kind) {
    mutex lock;
    mutex_attributes wanted;
    pthread_mutexattr_init(&wanted);
    pthread_mutexattr_settype(&wanted, kind);
    pthread_mutex_init(&lock, &wanted);
    return second_lock(&lock);
}

static void *echo(void *argument) { return argument; }

int main(void) {
    static mutex recursive = {0x32aaaba2};
    if (second_lock_of(RECURSIVE) || second_lock_of(ERROR_CHECKING) != DEADLOCK || second_lock(&recursive)) reach_error();
    attributes wanted;
    void *thread, *result;
    pthread_attr_init(&wanted);
    pthread_attr_setdetachstate(&wanted, JOINABLE);
    pthread_create(&thread, &wanted, echo, &wanted);
    if (pthread_join(thread, &result) || result != &wanted) reach_error();
}
