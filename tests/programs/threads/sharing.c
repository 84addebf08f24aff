// However a local variable gets to another thread, the accesses to it are interleaved from then on.
// RUN: run -DSEND=pointer=&local -DRECEIVE=pointer
// VERDICT: unsafe
// CHECK: error[assert]
// RUN: run -DSEND=number=(long)&local -DRECEIVE=(int*)number
// VERDICT: unsafe
// CHECK: error[assert]
// RUN: run -DSEND=memcpy(bytes+1,&(void*){(void*)&local},8) -DRECEIVE=*(int**)(bytes+1)
// VERDICT: unsafe
// CHECK: error[assert]
// RUN: run -DSEND=pointer=&local-8 -DRECEIVE=pointer+8
// VERDICT: unsafe
// CHECK: error[assert]
// RUN: run -DSEND=pointer=symjit_bool(0)?&local:&other -DRECEIVE=pointer
// VERDICT: unsafe
// CHECK: error[assert]
#include <pthread.h>
#include <string.h>
#include <symjit.h>

volatile int *pointer, other;
long number;
char bytes[9];
_Atomic int is_sent;

static void *peek(void *unused) {
    if (is_sent) symjit_assert(*(RECEIVE) != 1);
    return 0;
}

int main(void) {
    pthread_t thread;
    volatile int local = 0;
    pthread_create(&thread, 0, peek, 0);
    SEND;
    is_sent = 1;
    local = 1;
    local = 0;
    pthread_join(thread, 0);
}
