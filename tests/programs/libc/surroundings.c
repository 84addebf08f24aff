// RUN: run -DCLAIM=!variable()
// VERDICT: unknown
// CHECK: --env MODE=VALUE
// RUN: run -DCLAIM=!variable() --env MODE
// VERDICT: safe
// RUN: run -DCLAIM=!variable() --env MODE=1
// VERDICT: unsafe
// RUN: run -DCLAIM=getpid()==getpid()&&sysconf(_SC_NPROCESSORS_ONLN)>0
// VERDICT: safe
// RUN: run -DCLAIM=sysconf(_SC_NPROCESSORS_ONLN)<64
// VERDICT: unsafe
// RUN: run -DCLAIM=slept(CLOCK_MONOTONIC)>=2
// VERDICT: safe
// RUN: run -DCLAIM=slept(CLOCK_MONOTONIC)<=3
// VERDICT: unsafe
// RUN: run -DCLAIM=slept(CLOCK_REALTIME)>=0
// VERDICT: unsafe
// RUN: run -DCLAIM=time(0)==86400&&slept(CLOCK_REALTIME)==2 --fixed-time 86400
// VERDICT: safe
// CHECK: the clocks start at second 86400
// RUN: run -DCLAIM=rand()==1804289383 --fixed-random
// VERDICT: safe
// CHECK: glibc's sequence
// RUN: run -DCLAIM=!raise(SIGSEGV)
// VERDICT: unsafe
// RUN: run -DCLAIM=signal(SIGINT,SIG_IGN)&&raise(SIGINT)
// VERDICT: unsafe
// RUN: run -DCLAIM=(raise(SIGTERM),0)
// VERDICT: safe
// RUN: run -DCLAIM=!isatty(1)
// VERDICT: unsafe
#include <assert.h>
#include <signal.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static char *variable(void) { return getenv("MODE"); }

static long slept(clockid_t clock) {
    struct timespec before, after;
    clock_gettime(clock, &before);
    sleep(2);
    clock_gettime(clock, &after);
    return after.tv_sec - before.tv_sec;
}

int main(void) { assert(CLAIM); }
