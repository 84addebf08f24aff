// RUN: run -DREAD
// VERDICT: unknown
// CHECK: --sym-file ./in.txt N
// RUN: run -DREAD --no-file in.txt
// VERDICT: safe
// RUN: run -DREAD --sym-file in.txt 1 --check all
// VERDICT: safe
// RUN: run -DREAD --sym-file in.txt 2
// VERDICT: unsafe
// CHECK: in.txt: [u8; 2] = "42"
// RUN: run -DOWN
// VERDICT: unsafe
// CHECK: x: i32 = 12
// RUN: run -DREDIRECTED
// VERDICT: unsafe
// CHECK: x: i32 = 12
// RUN: run -DAPPENDED
// VERDICT: unknown
// RUN: run -DCLOSED
// VERDICT: unsafe
// CHECK: has been closed
// RUN: run -DMAPPED=bytes[1]==7 --sym-file in.txt 2
// VERDICT: unsafe
// CHECK: assertion failed
// RUN: run -DMAPPED=bytes[4095] --sym-file in.txt 2
// VERDICT: safe
// RUN: run -DMAPPED=bytes[4096] --sym-file in.txt 2
// VERDICT: unsafe
// RUN: run -DMAPPED=(bytes[0]=0) --sym-file in.txt 2
// VERDICT: unsafe
// CHECK: read-only object
#include <assert.h>
#include <fcntl.h>
#include <stdio.h>
#include <symjit.h>
#include <sys/mman.h>
#include <unistd.h>

static void read_number(const char *name, int wrong) {
    FILE *file = fopen(name, "r");
    int number;
    if (!file) return;
    assert(fscanf(file, "%d", &number) != 1 || number != wrong);
    fclose(file);
}

int main(void) {
#if defined READ
    read_number("./in.txt", 42);
#elif defined OWN
    FILE *file = fopen("own.txt", "w");
    fprintf(file, "%d", symjit_range(0, 20, "x"));
    fclose(file);
    read_number("own.txt", 12);
#elif defined REDIRECTED
    // Output that nothing reads is dropped, which this must not be.
    dup2(open("own.txt", O_WRONLY | O_CREAT | O_TRUNC, 0600), 1);
    printf("%d", symjit_range(0, 20, "x"));
    fflush(stdout);
    read_number("own.txt", 12);
#elif defined APPENDED
    // What the file held before is not known.
    FILE *file = fopen("log.txt", "a");
    fputs("1", file);
    fclose(file);
    read_number("log.txt", 21);
#elif defined CLOSED
    FILE *file = tmpfile();
    fclose(file);
    fputc('a', file);
#else
    volatile char *bytes = mmap(NULL, 8192, PROT_READ, MAP_PRIVATE, open("in.txt", O_RDONLY), 0);
    assert(!(MAPPED));
#endif
}
